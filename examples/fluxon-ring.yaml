# A bias current drives a fluxon round a damped Josephson ring. It starts at rest, and nears the
# speed 1/sqrt(1 + (4 alpha/(pi beta))^2) = 0.62 that McLaughlin and Scott predict.
#   breather run fluxon-ring.yaml
equation: custom
parameters:
  alpha: 0.05
  beta: 0.05
potential: 1 - cos(u) + beta*u
damping: alpha
mass: 0  # keeps every vacuum at rest; it changes the splitting only
domain: (-20, 20)
boundary.x.jump: 2*pi  # one fluxon in the ring
points: 256
initial:
  u: 4*atan(exp(x)) - asin(beta)
end: 200
step: 0.2
integrator: blanes-moan4

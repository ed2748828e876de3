# The terminal speed of a fluxon in a damped Josephson ring, against the bias current. McLaughlin and Scott's
# formula holds for a small bias. An observable called speed_something shares the charts of speed.
#   breather scan fluxon-speed.yaml
equation: custom
parameters:
  alpha: 0.1
  beta: linspace(0.02, 0.4, 20)
potential: 1 - cos(u) + beta*u
damping: alpha
mass: 0  # keeps every vacuum at rest; it changes the splitting only
domain: (-20, 20)
boundary.x.jump: 2*pi  # one fluxon in the ring
points: 512
initial:
  u: 4*atan(exp(x)) - asin(beta)
end: 150
step: 0.1
integrator: blanes-moan4
observe:
  speed: -integral(ut*ux)/integral(ux^2)  # exact for a wave of fixed shape
  speed_theory: 1/sqrt(1 + (4*alpha/(pi*beta))^2)
output.sample: 0.5

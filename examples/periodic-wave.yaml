# A periodic wave that is exact for every epsilon, followed to t = 1/epsilon^2: true errors in
# the long-time regime, with no computed reference.
#   breather compare periodic-wave.yaml
equation: sine-gordon
parameters:
  epsilon: [1/2, 1/4, 1/8, 1/16]
  m: sin(epsilon/2)^2          # makes the amplitude 1
  kappa: 4*ellipk(m)/(2*pi)    # one period in the box
  omega: sqrt(1 + kappa^2)
domain: (0, 2*pi)
points: 32
initial:
  u: 2*asin(sqrt(m)*sn(kappa*x, m))/epsilon
  ut: -2*omega*sqrt(m)*cn(kappa*x, m)/epsilon
end: 1/epsilon^2
step: [0.1, 0.05, 0.025]
integrator: [lei, strang, ewi, etdrk4]
reference:
  u: 2*asin(sqrt(m)*sn(kappa*x - omega*t, m))/epsilon
  ut: -2*omega*sqrt(m)*cn(kappa*x - omega*t, m)/epsilon

# A Q-ball: the complex field a + ib turns at a steady rate, and its modulus stands still. The
# exact solution is sqrt(2) kappa sech(kappa x) exp(i omega t), with kappa^2 + omega^2 = 1.
#   breather run q-ball.yaml
equation: custom
fields: a b
parameters:
  omega: 0.8
  kappa: sqrt(1 - omega^2)
potential: (a^2 + b^2)/2 - (a^2 + b^2)^2/4
domain: (-35, 35)
points: 256
initial:
  a: sqrt(2)*kappa*sech(kappa*x)
  b: 0
  bt: omega*sqrt(2)*kappa*sech(kappa*x)
end: 20
step: 0.05
integrator: blanes-moan4

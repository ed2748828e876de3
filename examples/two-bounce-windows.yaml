# Below the critical speed, phi^4 kinks still escape in windows of v, after two bounces. This finds the first three.
#   breather scan two-bounce-windows.yaml
equation: u_tt - u_xx + u^3 - u = 0
parameters:
  v: linspace(0.186, 0.242, 29)
  k: 1/sqrt(2*(1 - v^2))
functions.kink(s): tanh(k*s)
space: cosine
domain: (0, 100)
points: 400
initial:
  u: kink(x + 10) - kink(x - 10) - 1
  ut: (kink(x + 10 - v*t) - kink(x - 10 + v*t))_t
end: 190
stop: at(u, 8) > 0 and t > 50 or bounces > 2
step: 0.125
integrator: blanes-moan4
measure.bounces: count(at(u, 0) < 0)
find:
  parameter: v
  where: bounces < 3
  within: 5e-5

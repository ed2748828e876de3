# 500 small cells of equal length, with one observable.
equation: custom
force: u^3 - u
potential: (u^2 - 1)^2/4
mass: 0  # keeps the vacua u = 1 and -1 at rest; it changes the splitting only
parameters:
  v: linspace(0.18, 0.2798, 500)
  k: 1/sqrt(2*(1 - v^2))
domain: (-64, 64)
points: 512
initial:
  u: tanh(k*(x + 8)) - tanh(k*(x - 8)) - 1
  ut: -v*k*(sech(k*(x + 8))^2 + sech(k*(x - 8))^2)
end: 120
step: 0.125
integrator: blanes-moan6  # bound kinks are chaotic, and magnify every error
observe:
  centre: at(u, 0)  # 1 while the kinks are apart
output.sample: 0.25

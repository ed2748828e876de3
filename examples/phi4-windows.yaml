# A kink and an antikink of the phi^4 model collide at 250 speeds. Above v = 0.26 they part at once. Below it they
# capture each other, but for a fractal set of windows in which they bounce a few times and escape.
#   breather scan phi4-windows.yaml
equation: custom
force: u^3 - u
potential: (u^2 - 1)^2/4
mass: 0  # keeps the vacua u = 1 and -1 at rest; it changes the splitting only
parameters:
  v: linspace(0.18, 0.2796, 250)
  k: 1/sqrt(2*(1 - v^2))
domain: (-64, 64)
points: 512
initial:
  u: tanh(k*(x + 8)) - tanh(k*(x - 8)) - 1
  ut: -v*k*(sech(k*(x + 8))^2 + sech(k*(x - 8))^2)
end: 120
stop: at(u, 10) > 0  # a kink has got away
step: 0.125
integrator: blanes-moan6  # bound kinks are chaotic, and magnify every error
observe:
  centre: at(u, 0)  # 1 while the kinks are apart
measure:
  bounces: count(centre < 0)
  speed: 3/(first_time(at(u, 9) > 0) - last_time(at(u, 6) < 0))  # empty unless the kinks get that far
output.sample: 0.25

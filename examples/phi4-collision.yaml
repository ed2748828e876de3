# A kink and an antikink of the phi^4 model. At this speed they bounce twice and escape;
# at v = 0.18 they capture each other.
#   breather run phi4-collision.yaml
equation: custom
force: u^3 - u
potential: (u^2 - 1)^2/4
mass: 0  # keeps the vacua u = 1 and -1 at rest; it changes the splitting only
parameters:
  v: 0.2
  k: 1/sqrt(2*(1 - v^2))
space: cosine
domain: (-60, 60)
points: 1024
initial:
  u: tanh(k*(x + 7)) - tanh(k*(x - 7)) - 1
  ut: -v*k*(sech(k*(x + 7))^2 + sech(k*(x - 7))^2)
end: 100
step: 0.05
integrator: blanes-moan4
output:
  every: 0.25

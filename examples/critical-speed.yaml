# Above a critical speed, a kink and an antikink of the phi^4 model part after one collision. This finds it.
#   breather scan critical-speed.yaml
equation: u_tt - u_xx + (max(x - 24, 0)/24)^3*u_t + u^3 - u = 0  # the damping absorbs what they radiate
parameters:
  v: linspace(0.252, 0.276, 7)
  k: 1/sqrt(2*(1 - v^2))
functions.kink(s): tanh(k*s)
space: cosine  # the collision is symmetric, so half of it is enough
domain: (0, 60)
points: 240
initial:
  u: kink(x + 10) - kink(x - 10) - 1
  ut: (kink(x + 10 - v*t) - kink(x - 10 + v*t))_t
end: 1000  # just below the critical speed, they take long to turn back
stop: at(u, 8) > 0 and t > 40 or bounces > 1  # the kinks have parted, or have met again
step: 0.125
integrator: blanes-moan4
measure.bounces: count(at(u, 0) < 0)
find:
  parameter: v
  where: bounces < 2
  within: 5e-5

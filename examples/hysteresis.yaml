# The current-voltage curve of a small Josephson junction. Once its phase runs, it goes on at a far lower bias.
#   breather scan hysteresis.yaml
equation: u_tt - u_xx + alpha*u_t + sin(u) = bias
parameters:
  alpha: 0.3
  bias: [linspace(0, 1.2, 16), linspace(1.12, 0, 15)]
domain: (0, 1)
points: 4
initial.u: 0
mass: 0  # the phase runs on
end: 100
step: 0.1
integrator: blanes-moan4
measure.voltage: slope(mean(u), 50, end)
continuation: bias
find:
  parameter: bias
  where: voltage > 0.1
  within: 1e-4

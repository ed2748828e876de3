# Feng and Schratz, section 4.1, in time: up to t = 1/epsilon^2 the error of LEI is
# of first order in the step, and falls with epsilon. Breather finds the reference itself.
#   breather compare long-time-steps.yaml
equation: sine-gordon
parameters:
  epsilon: [1/2, 1/4, 1/8, 1/16]
domain: (0, 2*pi)
points: 128
initial:
  u: 2/(1 + cos(x)^2)
  ut: 1/(2 + sin(x))
end: 1/epsilon^2
step: [0.04, 0.02, 0.01, 0.005]
integrator: lei
norm: energy-sum

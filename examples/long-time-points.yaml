# Feng and Schratz, section 4.1, in space: the error falls exponentially with the number of
# points, whatever epsilon is. With one step and several grids, the time error drops out.
#   breather compare long-time-points.yaml
equation: sine-gordon
parameters:
  epsilon: [1, 1/2, 1/4, 1/8]
domain: (0, 2*pi)
points: [8, 16, 32, 64]
initial:
  u: 2/(1 + cos(x)^2)
  ut: 1/(2 + sin(x))
end: 1/epsilon^2
step: 0.001
integrator: lei
norm: energy-sum

# Feng and Schratz, section 4.2: the same gain from small epsilon in a box whose sides have
# an irrational ratio.
#   breather compare long-time-2d.yaml
equation: sine-gordon
parameters:
  epsilon: [1/2, 1/4, 1/8]
domain: (0, 1) x (0, 2*pi)
points: 32x32
initial:
  u: 2/(2 + cos(2*pi*x + y)^2)
  ut: 2/(2 + 2*cos(2*pi*x + y)^2)
end: 1/epsilon^2
step: [0.02, 0.01, 0.005]
integrator: lei
norm: h2  # the paper's norm in 2D and 3D

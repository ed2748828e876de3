# The oscillatory equation with steps far above its period. That is 2*pi*epsilon^2, under 0.0004,
# and phase averaging reaches t = 1 in a few steps, each of two thousand epsilon^2 or more.
#   breather compare phase-average-oscillatory.yaml
equation: oscillatory-sine-gordon
parameters:
  epsilon: [1/128, 1/256]
domain: (0, 2*pi)
points: 64
initial:
  u: 2/(1 + cos(x)^2)
  ut: 1/(2 + sin(x))/epsilon^2
end: 1
step: [1, 1/2, 1/4, 1/8]
integrator: phase-average

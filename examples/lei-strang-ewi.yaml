# Which methods gain from a weak nonlinearity? The errors of lei and strang fall about like
# epsilon^2 on both equations, while that of ewi stays.
#   breather compare lei-strang-ewi.yaml
equation: [sine-gordon, cubic-klein-gordon]
parameters:
  epsilon: [1/4, 1/8, 1/16]
domain: (0, 2*pi)
points: 128
initial:
  u: 2/(1 + cos(x)^2)
  ut: 1/(2 + sin(x))
end: 1/epsilon^2
step: [0.04, 0.02, 0.01]
integrator: [lei, strang, ewi]
norm: energy-sum

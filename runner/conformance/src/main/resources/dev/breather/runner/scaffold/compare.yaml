equation: sine-gordon
parameters:
  epsilon: [1/2, 1/4, 1/8]
domain: (0, 2*pi)
points: 128
initial:
  u: 2/(1 + cos(x)^2)
  ut: 1/(2 + sin(x))
end: 1/epsilon^2
step: [0.04, 0.02, 0.01]
integrator: [@NAME@, lei, ewi]

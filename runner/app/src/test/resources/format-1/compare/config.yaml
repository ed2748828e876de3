# Breather config, format 1
equation: sine-gordon
parameters:
  epsilon: 1
domain: '(0, 2*pi)'
points: 32
initial:
  u: 2/(1 + cos(x)^2)
  ut: 1/(2 + sin(x))
end: 1/epsilon^2
step: 0.25
integrator: strang
norm: energy-sum
reference:
  integrator: aba1064
  step: 0.25
space: fourier
dealias: false
normalization: mean

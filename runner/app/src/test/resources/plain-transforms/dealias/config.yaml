# Breather config, format 1
equation: sine-gordon
parameters:
  epsilon: 1
domain: '(0, 2*pi) x (0, pi)'
points: 20x8
space: fourier
dealias: true
initial:
  u: 2/(1 + cos(x)^2)
  ut: sin(x)*cos(2*y)
end: 0.4
step: 0.02
integrator: strang
output:
  every: 0.4
norm: energy
normalization: mean

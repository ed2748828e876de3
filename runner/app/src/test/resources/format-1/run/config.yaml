# Breather config, format 1
equation: sine-gordon
parameters:
  epsilon: 1
domain: '(0, 2*pi)'
points: 128
initial:
  u: 2/(1 + cos(x)^2)
  ut: 1/(2 + sin(x))
end: 0.4
step: 0.04
integrator: ewi
norm: energy-sum
output:
  every: 0.2
space: fourier
dealias: false
normalization: mean

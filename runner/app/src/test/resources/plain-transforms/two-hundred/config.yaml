# Breather config, format 1
equation: sine-gordon
parameters:
  epsilon: 1
domain: '(0, 2*pi)'
points: 200
space: fourier
dealias: false
initial:
  u: 2/(1 + cos(x)^2)
  ut: 1/(2 + sin(x))
end: 0.4
step: 0.02
integrator: strang
output:
  every: 0.4
norm: energy
normalization: mean

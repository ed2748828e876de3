# Breather config, format 1
equation: sine-gordon
parameters:
  epsilon: 1
domain: '(0, 2*pi)'
points: 16
initial:
  u: 0.2*cos(x)
  ut: 0.1
end: 1
tolerance: 1e-7
integrator: strang
output:
  every: 0.25
space: fourier
dealias: false
norm: energy
normalization: mean

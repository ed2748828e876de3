# Breather config, format 1
equation: sine-gordon
parameters:
  epsilon: 1
  a: [0.5, 1]
domain: '(0, 2*pi)'
points: 32
initial:
  u: a*cos(x)
end: 4
tolerance: 1e-6
observe:
  probe: 'at(u, 0)'
output:
  sample: 0.5
space: fourier
dealias: false
norm: energy
normalization: mean

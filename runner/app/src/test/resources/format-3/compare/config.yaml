# Breather config, format 1
equation: sine-gordon
parameters:
  epsilon: 1
domain: '(0, 2*pi)'
points: 32
initial:
  u: cos(x)
end: 2
integrator: strang
space: fourier
dealias: false
norm: energy
normalization: mean
step: 0.5

# Breather config, format 1
equation: sine-gordon
parameters:
  epsilon: 1
domain: '(0, 2*pi)'
points: 32
initial:
  u: cos(x)
  ut: sin(2*x)/2
end: 10
step: 0.005
integrator: strang
observe:
  probe: 'at(u, 0)'
  square: integral(u^2)
output:
  every: 5
  sample: 0.5
space: fourier
dealias: false
norm: energy
normalization: mean

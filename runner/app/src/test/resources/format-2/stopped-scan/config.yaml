# Breather config, format 1
equation: cubic-klein-gordon
parameters:
  epsilon: 1
  coupling: 0
  a: [1, 2]
damping: 0.2
domain: '(0, 2*pi)'
points: 16
initial:
  u: a*cos(x)
end: 2
step: 0.001
integrator: strang
observe:
  probe: 'at(u, 0)'
output:
  sample: 0.25
space: fourier
dealias: false
norm: energy
normalization: mean

# Breather config, format 1
equation: cubic-klein-gordon
parameters:
  epsilon: 1
  coupling: 1
damping: 0.2
domain: '(0, 2*pi)'
points: 16
initial:
  u: 0.3*cos(x)
end: 2
step: [0.1, 0.001]
integrator: strang
space: fourier
dealias: false
norm: energy
normalization: mean

# Breather config, format 1
equation: sine-gordon
parameters:
  epsilon: 1
domain: '(0, 2*pi)'
points: 16
initial:
  u: 0.5*cos(x)
  ut: 0.5
end: 4
step: 0.02
integrator: ewi
reference:
  integrator: aba1064
  step: 0.125
space: fourier
dealias: false
norm: energy
normalization: mean

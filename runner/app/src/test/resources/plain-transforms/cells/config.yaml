# Breather config, format 1
equation: cubic-klein-gordon
parameters:
  epsilon: 1
  coupling: 0
domain: '(0, pi)'
points: 40
space: cosine
dealias: true
initial:
  u: cos(x)
end: 0.4
step: 0.02
integrator: leapfrog
reference:
  u: cos(x)*cos(sqrt(2)*t)
  ut: -sqrt(2)*cos(x)*sin(sqrt(2)*t)
norm: energy
normalization: mean

# Breather config, format 1
equation: sine-gordon
parameters:
  epsilon: 1
domain: '(0, pi)'
points: 64
space: cosine
dealias: false
initial:
  u: 2/(1 + cos(x)^2)
  ut: cos(x)
end: 0.4
step: 0.02
integrator: ewi
output:
  every: 0.4
norm: energy
normalization: mean

# Breather config, format 1
equation: sine-gordon
parameters:
  epsilon: 1
domain: '(0, pi) x (0, pi)'
points: 20x12
space: sine
dealias: true
initial:
  u: sin(x)*sin(y)*(2 + cos(y))
  ut: sin(2*x)*sin(y)
end: 0.4
step: 0.02
integrator: 'exponential-adams(order=3)'
output:
  every: 0.4
norm: energy
normalization: mean

# Breather config, format 1
equation: custom
fields: a b
potential: a^2/2 + b^2
damping: 0.2
domain: '(0, 1)'
space: legendre
boundary:
  x.lower: 'ux = 0'
  x.upper: 'ux = 0'
points: 16
initial:
  a: cos(pi*x)
  b: 1
end: 0.4
step: 0.01
integrator: blanes-moan4
observe:
  edge: 'at(a, 0)'
output:
  every: 0.2
  sample: 0.1
dealias: false
norm: energy
normalization: mean

# Breather config, format 1
equation: sine-gordon
parameters:
  epsilon: 1
domain: '(0, 2*pi)'
points: 16
initial:
  u: a*cos(x)
end: 20
integrator: strang
observe:
  probe: 'at(u, 0)'
measure:
  top: 'highest(probe, 1, end)'
  swings: 'count(probe > 0)'
  level: average(probe)
output:
  every: 10
  sample: 1
tolerance: 0.001
parameters.a: [0.5, 1.0]
stop: 't > 10 and probe < 0'
space: fourier
dealias: false
norm: energy
normalization: mean

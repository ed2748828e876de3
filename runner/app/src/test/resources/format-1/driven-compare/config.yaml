# Breather config, format 1
equation: custom
force: u - cos(x)*sin(t)
potential: u^2/2 - u*cos(x)*sin(t)
domain: '(0, 2*pi)'
points: 4
initial:
  u: cos(x)
end: 0.4
step: 0.1
integrator: strang
space: fourier
dealias: false
norm: energy
normalization: mean

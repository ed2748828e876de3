# bin/breather runs this once, to learn which classes to archive for a quick start.
equation: sine-gordon
domain: (0, 2*pi)
points: 128
initial:
  u: cos(x)^2
end: 1
step: 0.25
integrator: lei

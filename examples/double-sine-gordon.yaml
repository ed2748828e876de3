# A drop-in equation: a pulse breathes and radiates under a second harmonic.
# In the package, `plugins` is in `examples`.
#   breather run double-sine-gordon.yaml --plugins plugins
equation: double-sine-gordon
parameters:
  eta: 0.2
domain: (-50, 50)
points: 1024
initial:
  u: 0
  ut: 3*sech(0.8*x)
end: 40
step: 0.05
integrator: blanes-moan4

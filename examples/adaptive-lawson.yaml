# A drop-in that divides each step as it needs: the error follows its tolerance.
# In the package, `plugins` is in `examples`.
#   breather compare adaptive-lawson.yaml --plugins plugins
equation: sine-gordon
parameters:
  epsilon: 1/2
domain: (0, 2*pi)
points: 128
initial:
  u: 2/(1 + cos(x)^2)
  ut: 1/(2 + sin(x))
end: 4
step: 1
integrator:
  - adaptive-lawson(tolerance=1e-5)
  - adaptive-lawson(tolerance=1e-7)
  - adaptive-lawson(tolerance=1e-9)

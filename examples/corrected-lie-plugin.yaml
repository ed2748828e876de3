# A drop-in that uses the force's derivative, beside the built-in form of the same method.
# In the package, `plugins` is in `examples`.
#   breather compare corrected-lie-plugin.yaml --plugins plugins
equation: sine-gordon
parameters:
  epsilon: 1/2
domain: (0, 2*pi)
points: 128
initial:
  u: 2/(1 + cos(x)^2)
  ut: 1/(2 + sin(x))
end: 4
step: [0.1, 0.05, 0.025]
integrator: [corrected-lie-plugin, corrected-lie, strang]

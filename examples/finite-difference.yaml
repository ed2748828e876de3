# A drop-in space: with leapfrog it is the classical scheme, of second order in the grid
# spacing, here against the spectral one. In the package, `plugins` is in `examples`.
#   breather compare finite-difference.yaml --plugins plugins
equation: sine-gordon
space: [finite-difference, fourier]
domain: (0, 2*pi)
points: [16, 32, 64, 128, 256]
initial:
  u: 2/(1 + cos(x)^2)
  ut: 1/(2 + sin(x))
end: 1
step: 1e-4
integrator: leapfrog
reference:
  space: fourier  # one reference for both

# A drop-in integrator beside two built-in ones of the same order, and a method that this
# file defines by its weights alone. In the package, `plugins` is in `examples`.
#   breather compare lawson-rk4.yaml --plugins plugins
equation: sine-gordon
parameters:
  epsilon: 1/4
  b: 0.1931833275037836  # McLachlan's second-order weight with the smallest error
domain: (0, 2*pi)
points: 128
initial:
  u: 2/(1 + cos(x)^2)
  ut: 1/(2 + sin(x))
end: 1/epsilon^2
step: [0.1, 0.05, 0.025]
integrator: [lawson-rk4, etdrk4, yoshida4, mclachlan]
schemes:
  mclachlan:
    flow: b 1-2*b b
    kick: 0.5 0.5
    order: 2

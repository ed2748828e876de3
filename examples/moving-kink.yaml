# A kink at half the speed of light. Its two ends differ by 2 pi, so it needs walls, not a
# periodic box. Breather finds the integrator and the step for the accuracy that is asked.
#   breather run moving-kink.yaml
equation: sine-gordon
parameters:
  v: 0.5
  gamma: 1/sqrt(1 - v^2)
space: cosine
domain: (-30, 30)
points: 512
initial:
  u: 4*atan(exp(gamma*(x + 8)))
  ut: -2*gamma*v*sech(gamma*(x + 8))
end: 32
tolerance: 1e-8
reference:  # for `breather compare`
  u: 4*atan(exp(gamma*(x + 8 - v*t)))
  ut: -2*gamma*v*sech(gamma*(x + 8 - v*t))

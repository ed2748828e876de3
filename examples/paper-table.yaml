# The table of Feng and Schratz, section 4.3: the time error of LEI for the oscillatory
# sine-Gordon equation. First order appears once the step is below about epsilon^2.
#   breather compare paper-table.yaml
equation: oscillatory-sine-gordon
parameters:
  epsilon: [1, 1/2, 1/4, 1/8, 1/16, 1/32]
domain: (0, 1)
points: 128
initial:
  u: x^2*(x-1)^2 + 3
  ut: x*(x-1)*(2*x-1)/epsilon^2
end: 1
step: [0.1, 0.1/4, 0.1/4^2, 0.1/4^3, 0.1/4^4, 0.1/4^5]
integrator: lei
norm: energy  # the norm of the paper's table; its text defines energy-sum
reference:    # the paper's own
  integrator: lei
  step: 1e-6

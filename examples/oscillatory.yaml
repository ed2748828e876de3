# The oscillatory equation of Feng and Schratz, whose period in time shrinks like epsilon^2.
# Run it for several epsilons, and see the reports side by side:
#   breather run oscillatory.yaml
#   breather run oscillatory.yaml --set parameters.epsilon=1/2 --out results/oscillatory-2
#   breather run oscillatory.yaml --set parameters.epsilon=1/8 --out results/oscillatory-8
equation: oscillatory-sine-gordon
parameters:
  epsilon: 1/4
domain: (0, 1)
points: 128
initial:
  u: x^2*(x-1)^2 + 3
  ut: x*(x-1)*(2*x-1)/epsilon^2
end: 1
step: epsilon^2/200  # the step follows the period
integrator: strang
output:
  every: 0.0025

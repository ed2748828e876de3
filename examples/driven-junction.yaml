# A long Josephson junction is driven through its ends. A magnetic field sets the slope of u at
# both walls. It is turned on smoothly, and once it passes 2, fluxons enter from both sides.
#   breather run driven-junction.yaml
equation: sine-gordon
parameters:
  field: 2.2
damping: 0.1
space: legendre
domain: (-10, 10)
boundary.x.lower: ux = field*tanh(t/10)^4
boundary.x.upper: ux = field*tanh(t/10)^4
points: 80
initial:
  u: 0
end: 50
step: 0.025
integrator: blanes-moan4

# A string between fixed ends, with no mass and a cubic term, driven so that the solution is
# sin(x) cos(2t). Every method keeps its order under a force that depends on time.
#   breather compare driven.yaml
equation: custom
force: u^3 + 3*sin(x)*cos(2*t) - (sin(x)*cos(2*t))^3
mass: 0
space: sine
domain: (0, pi)
points: 32
initial:
  u: sin(x)
end: 5
step: [0.1, 0.05, 0.025]
integrator: [lei, strang, ewi, etdrk4, blanes-moan4]
reference:
  u: sin(x)*cos(2*t)
  ut: -2*sin(x)*sin(2*t)

# A scan with numbers and texts as labels, cells that blow up, and an observable without values.
equation: custom
parameters:
  a: [0, 0.1, 0.2, 0.4, 0.8, 1.6, 3.2, 6.4, 12.8, 25.6]
  ε: [1/2, 1/3]
force: u - a*u^3
domain: (0, 2*pi)
points: 16
initial:
  u: ε
step: 0.05
integrator: [strang, blanes-moan4]
end: 8
observe:
  centre: at(u, 1)
  clock: t
  never: crossing(1 + u^2)
output.sample: 0.1

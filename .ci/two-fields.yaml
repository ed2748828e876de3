# Two fields on uneven points. The field a is damped, and its walls move; b rests between fixed values.
# The solution is a = exp(-t/10) cos(x - sqrt(1.99) t) and b = 1 + x.
equation: custom
fields: a b
parameters:
  omega: sqrt(1.99)
potential: a^2/2
damping.a: 0.2
domain: (0, 2)
boundary.a.x.lower: u = exp(-t/10)*cos(omega*t)
boundary.a.x.upper: u = exp(-t/10)*cos(2 - omega*t)
boundary.b.x.lower: u = 1
boundary.b.x.upper: u = 3
points: 20
initial:
  a: cos(x)
  at: omega*sin(x) - cos(x)/10
  b: 1 + x
end: 3
step: 0.005
integrator: blanes-moan6

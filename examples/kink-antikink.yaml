# A kink and an antikink of the sine-Gordon equation meet at t = 0, and pass through each other.
#   breather run kink-antikink.yaml
equation: sine-gordon
mass: 0  # keeps the vacuum u = 2 pi at rest; it changes the splitting only
parameters:
  v: 0.5
  gamma: 1/sqrt(1 - v^2)
domain: (-32, 32)
points: 512
initial:  # formulas see the start as t
  u: 4*atan(sinh(gamma*v*t)/(v*cosh(gamma*x)))
  ut: 4*gamma*cosh(gamma*v*t)*cosh(gamma*x)/(cosh(gamma*x)^2 + (sinh(gamma*v*t)/v)^2)
start: -20
end: 20
step: 0.05
integrator: blanes-moan4
show:
  density: (ut^2 + ux^2)/2 + 1 - cos(u)  # of the energy

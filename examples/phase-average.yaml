# Phase averaging beside splitting methods, as epsilon falls. In a step, 'cost' is the number of
# forces that the method takes for it, so each column of the table is one budget of forces.
# Read down a column for equal cost, and across work-precision.svg for equal error: the splitting
# methods need ever more forces as epsilon falls, while phase-average only gets more accurate.
#   breather compare phase-average.yaml
equation: sine-gordon
parameters:
  epsilon: [1/128, 1/256, 1/512]
  forces: [8192, 32768, 131072, 262144]
domain: (0, 2*pi)
points: 64
initial:
  u: 2/(1 + cos(x)^2)
  ut: 1/(2 + sin(x))
end: 1/epsilon^2
step: cost/(forces*epsilon^2)
integrator: [phase-average, strang, saba2]
reference:  # the runs are long, so this is chosen to be just good enough
  integrator: aba1064
  step: 0.4

# In the nonrelativistic limit the solution oscillates with the period 2*pi*epsilon^2. At a fixed step, the error
# of ewi grows like 1/epsilon^4 and that of strang-kick like 1/epsilon^2. The row "max" shows that neither is
# uniformly accurate: its order appears only once the step resolves the smallest epsilon.
#   breather compare nonrelativistic.yaml
equation: nonrelativistic-klein-gordon
parameters:
  epsilon: geomspace(1/2, 1/16, 4)
domain: (0, 2*pi)
points: 64
initial:
  u: 1/(2 + sin(x))
  ut: cos(x)/(2*epsilon^2)
end: 1
step: geomspace(1/16, 1/4096, 5)
integrator: [ewi, strang-kick]

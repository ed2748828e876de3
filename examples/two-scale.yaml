# The error of the two-scale method does not grow as epsilon falls: the row "max" keeps the order 4.
#   breather compare two-scale.yaml
equation: nonrelativistic-klein-gordon
parameters:
  epsilon: [1, 2^-2, 2^-4, 2^-10, 2^-14]
domain: (0, 2*pi)
points: 32
initial:
  u: 1/(2 + sin(x))
  ut: cos(x)/(2*epsilon^2)
end: 1
step: [1/16, 1/32, 1/64, 1/128, 1/256]
integrator: two-scale
norm: max

# A contest of fifteen built-in methods: what does each accuracy cost?
# The steps stay under the stability limit of leapfrog.
#   breather compare work-precision.yaml
equation: cubic-klein-gordon
parameters:
  epsilon: 1/2
domain: (0, 2*pi)
points: 32
initial:
  u: 2/(1 + cos(x)^2)
  ut: 1/(2 + sin(x))
end: 16
step: [0.1, 0.064, 0.04, 0.02, 0.01, 0.004]
integrator: [lei, strang, strang-kick, ewi, saba2, saba4, yoshida4, blanes-moan4, blanes-moan6,
             aba1064, exponential-euler, etdrk2, etdrk4, etdrk4-cox-matthews, leapfrog]

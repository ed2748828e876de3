# A contest of all the built-in methods: what does each accuracy cost?
# leapfrog blows up at the larger steps, as it must.
#   breather compare work-precision.yaml
equation: sine-gordon
parameters:
  epsilon: 1/4
domain: (0, 2*pi)
points: 64
initial:
  u: 2/(1 + cos(x)^2)
  ut: 1/(2 + sin(x))
end: 1/epsilon^2
step: [0.4, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005]
integrator: [lei, strang, strang-kick, ewi, saba2, saba4, yoshida4, blanes-moan4, blanes-moan6,
             aba1064, exponential-euler, etdrk2, etdrk4, etdrk4-cox-matthews, leapfrog]

# What a figure for LaTeX must cope with: many panels, long curves, formulas, and odd labels.
equation: sine-gordon
parameters:
  epsilon: [1, 2^-1, 1/π, 0.2*pi^2/8, 2.5e-1, sqrt(2)/7, 1e-1]
domain: (0, 2*pi)
points: 8
initial:
  u: cos(x)
end: 4
step: [0.1, 0.05, 0.025]
integrator: [lei, strang, saba(stages=2), saba(stages=3), leapfrog]
labels:
  leapfrog: Störmer–Verlet, O(τ²)
  saba: SABA
  saba(stages=3): '\input{x} 100% & #1_a ^ ~ $ ] "q" <b> 中'

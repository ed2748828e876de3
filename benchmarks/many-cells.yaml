# 3,600 cells of a few steps each, so that the time goes into all that surrounds the stepping.
equation: sine-gordon
parameters:
  epsilon: [1, 0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6, 0.55, 0.5, 0.45, 0.4, 0.35, 0.3, 0.25, 0.2, 0.15, 0.1, 0.05]
domain: (0, 2*pi)
points: [32, 48, 64]
initial:
  u: 2/(1 + cos(x)^2)
  ut: 1/(2 + sin(x))
end: 1
step: [1/10, 1/12, 1/16, 1/20, 1/24, 1/32, 1/40, 1/48, 1/64, 1/80]
integrator: [lei, strang, ewi, yoshida4, etdrk4, blanes-moan4]

# The work-precision study behind the guide in docs/methods.md; benchmarks/guide varies its problem.
equation: sine-gordon
parameters:
  epsilon: 1
  span: 20
  level: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]
domain: (0, 2*pi)
points: 64
initial:
  u: 2/(1 + cos(x)^2)
  ut: 1/(2 + sin(x))
end: span
step: span/ceil(1.07*span*2^(level/2)/2)
integrator: [lei, strang, strang-kick, ewi, leapfrog, mollified-impulse, hairer-lubich, grimm-hochbruck,
             corrected-lie, saba2, saba(stages=3), saba4, sbab(stages=3), force-gradient4, yoshida4,
             blanes-moan4, blanes-moan6, blanes-moan-s6, blanes-moan-s10, aba104, aba864, aba1064, kahan-li8,
             lawson(order=4), exponential-adams(order=4), exponential-adams(order=6), etdrk3, etdrk4,
             hochbruck-ostermann4, exponential-avf, crank-nicolson, gauss(stages=3), rk4]

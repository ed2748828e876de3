# A pulse settles into a breather, and its radiation leaves through absorbing layers. The damping
# is 0 in the middle, and rises smoothly beyond |x| = 40, so that little is reflected.
#   breather run absorbing-layer.yaml
equation: sine-gordon
damping: (1 + tanh((abs(x) - 48)/4))/2
domain: (-60, 60)
points: 512
initial:
  u: 0
  ut: 2.8*sech(x)
end: 100
step: 0.2
integrator: blanes-moan4
output.every: 0.4

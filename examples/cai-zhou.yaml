# Cai and Zhou's errors of Strang splitting at epsilon = 1e-4. The reference takes the two-scale method by itself,
# where any direct method would need 1e8 steps.
#   breather compare cai-zhou.yaml
equation: nonrelativistic-klein-gordon
parameters: {epsilon: 1e-4, coupling: -1}
domain: (-32, 32)
points: 1024
initial:
  u: 3*sin(x)/(exp(x^2/2) + exp(-x^2/2))
  ut: 2*exp(-x^2)/(sqrt(pi)*epsilon^2)
end: 1
step: [0.2, 0.2/4, 0.2/4^2, 0.2/4^3, 0.2/4^4, 0.2/4^5]
integrator: strang-kick
norm: l2
normalization: integral

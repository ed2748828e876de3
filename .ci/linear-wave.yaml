equation: cubic-klein-gordon
parameters:
  coupling: 0
  omega: sqrt(1 + pi^2 + 1 + 4)
domain: (-1, 1) x (0, 2*pi) x (0, pi)
points: 4x5x6
initial:
  u: cos(pi*x + y - 2*z)
  ut: omega*sin(pi*x + y - 2*z)
end: 3
step: 0.001
integrator: strang
output:
  every: 0.1

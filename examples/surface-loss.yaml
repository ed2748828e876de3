# A fluxon in a ring junction with surface loss, u_xxt, is driven by a bias to its terminal speed.
#   breather run surface-loss.yaml
equation: u_tt - u_xx + alpha*u_t - beta*u_xxt + sin(u) = gamma
parameters: {alpha: 0.05, beta: 0.02, gamma: 0.1}
domain: (-30, 30)
boundary.x.jump: 2*pi
initial.u: 4*atan(exp(x)) + asin(gamma)
end: 150
tolerance: 1e-5
measure.voltage: slope(mean(u), 100, end)

equation: sine-gordon
domain: (0, 2*pi)
points: 64
initial.u: cos(x)
end: 1
step: [0.05, 0.025]
integrator: [mine, leapfrog]
outside.mine: mine.csv

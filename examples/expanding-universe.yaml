# A scalar field in a universe of matter, whose scale factor grows like t^(2/3). Friction and redshift calm its waves.
#   breather run expanding-universe.yaml
equation: u_tt + 2/t*u_t - u_xx/t^(4/3) + u^3 - u = 0
domain: (0, 40)
initial.u: 0.1*(sin(pi*x/20) + sin(3*pi*x/10 + 1) + cos(7*pi*x/20))
start: 1
end: 20
tolerance: 1e-4
observe.order: mean(u^2)

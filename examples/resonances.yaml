# Resonances over 300 steps. A lattice in the force feeds the waves with wavenumbers near 16. Where a step spans
# nearly a whole period of them, about 0.39, the kicks of strang-kick add up and its error has spikes. The other
# three methods filter the force, which removes the spikes and costs accuracy elsewhere. See figures/error-step.svg.
#   breather compare resonances.yaml
equation: custom
force: u + (1 + cos(16*x))*u^3/8
potential: u^2/2 + (1 + cos(16*x))*u^4/32
domain: (0, 2*pi)
points: 64
initial:
  u: 1/(2 + sin(x))
end: 20
step: linspace(0.201, 0.5, 300)
keep: step  # each run takes the very step above, and ends at the whole step nearest to 20
integrator: [strang-kick, mollified-impulse, hairer-lubich, grimm-hochbruck]

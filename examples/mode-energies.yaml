# A weak nonlinearity could move energy between modes by t = 1/epsilon^2 = 25, yet each mode nearly keeps its own
# for far longer. The splitting method shows that up to t = 250,000. Under etdrk4, with the same step, the modes drift.
# By then neither method has the phases of the waves right, as a check of the error would say.
#   breather scan mode-energies.yaml --no-check
equation: custom
parameters:
  epsilon: 0.2
force: u + epsilon^2*u^3
potential: u^2/2 + epsilon^2*u^4/4
domain: (0, 2*pi)
points: 32
initial:
  u: cos(x) + cos(3*x)/2 + cos(5*x)/4
end: 10000/epsilon^2
step: 0.5
integrator: [strang, etdrk4]
observe:
  energy_1: mode_energy(1)
  energy_3: mode_energy(3)
  energy_5: mode_energy(5)
output.sample: 500

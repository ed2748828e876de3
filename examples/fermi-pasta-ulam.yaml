# The chain of Fermi, Pasta, Ulam and Tsingou: the energy leaves the longest wave, and then comes back to it.
#   breather scan fermi-pasta-ulam.yaml
equation: u_tt = Lap u + alpha*((u[+1] - u)^2 - (u - u[-1])^2)
parameters.alpha: 0.25
space: lattice
domain: (0, 32)
points: 31
boundary.x: {lower: u = 0, upper: u = 0}
initial.u: sin(pi*x/32)
end: 11000
tolerance: 1e-5
observe:
  mode_1: mode_energy(pi/32)
  mode_2: mode_energy(2*pi/32)
  mode_3: mode_energy(3*pi/32)
measure.comeback: highest(mode_1, 8000, end)/value(mode_1, 0)

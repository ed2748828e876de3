# An oval pulse spreads in a periodic box in 3D. The report shows three slices through its middle.
#   breather run pulse-3d.yaml
equation: sine-gordon
domain: (-12, 12) x (-12, 12) x (-12, 12)
points: 64
initial:
  u: 3*exp(-x^2/8 - y^2/6 - z^2/4)
end: 8
step: 0.05
integrator: strang
output:
  every: 1

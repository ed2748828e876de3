# A bubble of the phi^4 field in 3D settles into an oscillon, which lives for over a thousand periods and then dies.
#   breather run oscillon.yaml
equation: u_tt - Lap u + (max(r - 40, 0)/80)^3*u_t + u^3 - u = 0  # the damping absorbs what it sheds
space: radial-3d
domain: (0, 120)
points: 384
boundary.r.upper: u = -1
initial.u: 2*exp(-(r/2.86)^2) - 1
end: 7600
step: 0.125
integrator: blanes-moan4
observe.centre: at(u, 0)
measure.lifetime: last_time(centre > -0.5)

# A circular kink in 2D shrinks, collapses and comes back, shedding waves as it does.
#   breather run ring-soliton.yaml
equation: sine-gordon
mass: 0  # keeps the vacuum u = 2 pi at rest; it changes the splitting only
space: cosine
domain: (-20, 20) x (-20, 20)
points: 256
initial:
  u: 4*atan(exp((25 - x^2 - y^2)/10))  # radius 5, and smooth at the centre
end: 20
step: 0.1
integrator: blanes-moan4
show:
  wall: sin(u/2)  # 1 on the ring, and 0 in both vacua

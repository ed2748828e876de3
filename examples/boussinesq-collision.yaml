# Two solitary waves of the improved Boussinesq equation meet head-on, and leave a faint wake.
#   breather run boussinesq-collision.yaml
equation: u_tt - u_xx - u_xxtt = (u^2)_xx
functions:
  speed(A): sqrt(1 + 2*A/3)
  wave(A, s): A*sech(sqrt(A/6)*s/speed(A))^2
domain: (-120, 120)
initial:
  u: wave(1, x + 30) + wave(0.5, x - 30)
  ut: (wave(1, x + 30 - speed(1)*t) + wave(0.5, x - 30 + speed(0.5)*t))_t
end: 50
tolerance: 1e-6
measure.height: highest(maximum(u))

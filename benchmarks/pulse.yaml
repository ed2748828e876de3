# The README's pulse, with an observable.
equation: u_tt - u_xx + sin(u) = 0
domain: (-40, 40)
initial:
  u: 0
  ut: 3*sech(x)
end: 30
tolerance: 1e-6
observe:
  centre: at(u, 0)
measure:
  peak: highest(centre)

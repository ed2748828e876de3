# A breather of the classical sine-Gordon equation, over three periods. It is known exactly,
# so the same file also measures the error.
#   breather run breather.yaml
#   breather compare breather.yaml --set 'step=[0.2, 0.1, 0.05]' --out results/breather-errors
equation: sine-gordon
parameters:
  omega: 0.6                # its frequency
  eta: sqrt(1 - omega^2)    # its inverse width
domain: (-40, 40)           # wide enough for the tails to vanish
points: 1024
initial:
  u: 0
  ut: 4*eta*sech(eta*x)
end: 32
step: 0.04
integrator: blanes-moan4
reference:
  u: 4*atan(eta/omega*sin(omega*t)*sech(eta*x))
  ut: 4*eta*cos(omega*t)*sech(eta*x)/(1 + (eta/omega*sin(omega*t)*sech(eta*x))^2)

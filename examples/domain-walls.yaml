# Small noise in 2D falls into the two vacua u = 1 and u = -1. Under friction, the network of
# walls between them straightens and coarsens.
#   breather run domain-walls.yaml
equation: custom
potential: (u^2 - 1)^2/4
damping: 0.3
domain: (0, 48) x (0, 48)
points: 128
initial:
  noise.regularity: 0
  noise.cutoff: 1
  noise.amplitude: 0.003
  noise.seed: 1
end: 15
step: 0.2
integrator: blanes-moan4

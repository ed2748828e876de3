# Order reduction on rough data. The data is random and just short of H^1 x L^2, and the steps
# are far too long for its shortest waves. Strang splitting falls from order 2 to about 1.5, and
# corrected-lie, which is made for such data, keeps nearly 2. In the weaker norm
# sobolev(0), which is L^2 x H^-1, or with a regularity of 3, both have order 2.
#   breather compare rough-data.yaml
equation: sine-gordon
domain: (0, 2*pi)
points: 1024
initial:
  noise:
    regularity: 1
    seed: 1
end: 1
step: [1/8, 1/16, 1/32, 1/64, 1/128]
integrator: [strang, corrected-lie]
norm: sobolev(1)

"""The README's pulse by Dedalus, with no check: pulse_dedalus.py POINTS STEPS OUT.npy."""

import sys

import dedalus.public as d3
import numpy as np

points, steps = int(sys.argv[1]), int(sys.argv[2])
axis = d3.Coordinate("x")
distributor = d3.Distributor(axis, dtype=np.float64)
basis = d3.RealFourier(axis, size=points, bounds=(-40, 40))
u = distributor.Field(name="u", bases=basis)
v = distributor.Field(name="v", bases=basis)
v["g"] = 3 / np.cosh(distributor.local_grid(basis))

problem = d3.IVP([u, v], namespace={"u": u, "v": v, "lap": d3.Laplacian, "sin": np.sin})
problem.add_equation("dt(u) - v = 0")
problem.add_equation("dt(v) - lap(u) + u = u - sin(u)")
solver = problem.build_solver(d3.RK443)
for _ in range(steps):
    solver.step(30 / steps)
np.save(sys.argv[3], [u["g"], v["g"]])

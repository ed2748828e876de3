"""Reads fields.nc with SciPy, and checks it against the solution of two-fields.yaml."""

import sys

import numpy as np
from scipy.io import netcdf_file

with netcdf_file(sys.argv[1], mmap=False) as file:
    data = {name: variable[:] for name, variable in file.variables.items()}
    assert file.fields == b"a b" and file.space == b"legendre"

t, x = np.meshgrid(data["t"], data["x"], indexing="ij")
assert np.abs(data["a"] - np.exp(-t / 10) * np.cos(x - np.sqrt(1.99) * t)).max() < 1e-9
assert np.abs(data["b"] - 1 - x).max() < 1e-11
assert abs(data["x-weight"] @ np.sin(np.pi * data["x"] / 2) - 4 / np.pi) < 1e-12
assert np.abs(data["energy"] - data["energy"][0] - data["work"]).max() < 1e-6
print("SciPy reads two fields on uneven points")

"""Reads fields.nc with SciPy, and checks it against the solution of linear-wave.yaml."""

import sys

import numpy as np
from scipy.io import netcdf_file

with netcdf_file(sys.argv[1], mmap=False) as file:
    data = {name: variable[:] for name, variable in file.variables.items()}
    assert file.version_byte == 2 and file.dimensions["t"] is None
    assert file.variables["u"].dimensions == ("t", "x", "y", "z")

assert np.array_equal(data["t"], np.arange(31) / 10), data["t"]
t, x, y, z = np.meshgrid(data["t"], data["x"], data["y"], data["z"], indexing="ij")
omega = np.sqrt(1 + np.pi**2 + 1 + 4)
phase = np.pi * x + y - 2 * z - omega * t
assert np.abs(data["u"] - np.cos(phase)).max() < 1e-11
assert np.abs(data["ut"] - omega * np.sin(phase)).max() < 1e-11
assert np.allclose(data["energy"], 2 * np.pi**2 * omega**2, rtol=1e-12, atol=0)
print("SciPy reads fields.nc")

"""Starts runs from files that xarray and netCDF4 write now, and reads the results with xarray."""

import pathlib
import subprocess
import sys

import numpy as np
import xarray as xr

sys.dont_write_bytecode = True
import netcdf_samples as samples

CONFIG = """
equation: sine-gordon
domain: (0, 2*pi) x (0, 2*pi)
points: 6x8
end: 0.2
step: 0.1
integrator: strang
"""

folder = pathlib.Path(sys.argv[1])
samples.write_all(folder)
for file in sorted(folder.glob("*.nc")):
    config, out = file.with_suffix(".yaml"), file.with_suffix("")
    equation = "custom\nfields: a b\npotential: a^2 + b^2" if file.stem == "two-fields" else "sine-gordon"
    config.write_text(CONFIG.replace("sine-gordon", equation) + f"initial.file: {file.name}\n")
    run = subprocess.run(["./breather", "run", config, "--no-check", "--out", out], capture_output=True, text=True)
    if file.stem.startswith("bad"):
        assert run.returncode == 2 and "initial.file" in run.stderr, (file, run.stderr)
        continue
    assert run.returncode == 0, (file, run.stderr)
    rounding = {"packed": 5.1e-5, "floats": 2e-7}.get(file.stem.split("-")[0], 1e-13)
    with xr.open_dataset(out / "fields.nc") as fields:
        u, ut = ("a", "at") if file.stem == "two-fields" else ("u", "ut")
        assert np.abs(fields[u].isel(t=0).values - samples.U).max() < rounding, file
        assert np.abs(fields[ut].isel(t=0).values - samples.UT * (file.stem != "at-rest")).max() < rounding, file
print("Breather reads what xarray and netCDF4 write")

"""Opens the series.nc of scans with xarray, through both engines, and compares them with scan.csv.

The scans are those of scan.yaml: first as it is, and then with sweeps that change the times.
"""

import csv
import sys
from pathlib import Path

import numpy as np
import xarray as xr


def check(folder, engine, keys):
    data = xr.open_dataset(Path(folder, "series.nc"), engine=engine)
    assert data.attrs["breather_format"] == "1"
    assert data.centre.dims[:-1] == tuple(keys.values()), data.centre.dims
    assert "t" in data.centre.coords
    assert list(data.integrator.values) == ["strang", "blanes-moan4"]
    assert list(data.epsilon.values) == [0.5, 1 / 3]
    with open(Path(folder, "scan.csv"), encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == data.status.size
    assert {row["status"] for row in rows} == {"ok", "blew-up"}
    for row in rows:
        cell = data.sel({name: row[key] if key == "integrator" else float(row[key]) for key, name in keys.items()})
        assert cell.status.item() == row["status"]
        known = np.isfinite(cell.centre.values)
        times, values = cell.t.values[known], cell.centre.values[known]
        end = float(row.get("end", 8))
        if row["status"] == "ok":
            assert times[-1] == end and values[-1] == float(row["centre"])
            # The minimum is over continuous time, so it may lie between the samples.
            assert -0.01 * np.ptp(values) - 1e-12 <= float(row["centre_min"]) - values.min() <= 1e-12
            assert np.allclose(cell.clock.values[known], times, rtol=0, atol=1e-13)
        else:
            assert times[-1] < end and row["centre"] == ""
        if float(row["a"]) == 0:
            assert np.allclose(values, float(cell.epsilon) * np.cos(times), rtol=0, atol=1e-12)
    assert data.never.isnull().all()
    return data


for name in ("scipy", "netcdf4"):
    swept = {"a": "a", "epsilon": "epsilon", "integrator": "integrator"}
    assert check(sys.argv[1], name, swept).t.dims == ("t",)
    assert check(sys.argv[2], name, swept | {"end": "end"}).t.ndim == 5
    print(f"xarray reads series.nc through {name}")

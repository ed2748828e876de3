"""Writes NetCDF files for initial.file with xarray and netCDF4, into the given folder.

All hold u = sin x + 2 cos(y + 1) and ut = cos 2x - sin y on 6 x 8 points of (0, 2 pi)^2, at t = 0.1
if they have a time. Those whose names start with "bad" must be refused. The copies among the
runner's test resources were written by this script.
"""

import pathlib
import sys

import netCDF4
import numpy as np
import xarray as xr

X, Y = (2 * np.pi * np.arange(n) / n for n in (6, 8))
U = np.sin(X)[:, None] + 2 * np.cos(Y + 1)
UT = np.cos(2 * X)[:, None] - np.sin(Y)
PLAIN = xr.Dataset({"u": (("x", "y"), U), "ut": (("x", "y"), UT)}, {"x": X, "y": Y})
RECORDS = xr.concat([0 * PLAIN, -PLAIN, PLAIN], xr.DataArray([0, 0.05, 0.1], dims="t", name="t"))
CLASSIC = "NETCDF3_CLASSIC"


def with_xarray(folder):
    def write(name, data, each=None, **options):
        encoding = {variable: dict(each or {}) for variable in data.data_vars}
        data.to_netcdf(folder / f"{name}.nc", encoding=encoding, **options)

    write("timeless", PLAIN)
    write("scalar-time", RECORDS.isel(t=-1), format=CLASSIC)
    write("time-last", RECORDS.rename(t="time").transpose("y", "x", "time"))
    write("chunked", RECORDS, dict(zlib=True, shuffle=True, fletcher32=True, chunksizes=(2, 4, 3)), unlimited_dims="t")
    write("descending", RECORDS.isel(y=slice(None, None, -1)).assign(ut=lambda d: d.ut.T), format="NETCDF3_64BIT")
    floats = RECORDS.assign_coords({name: RECORDS[name].astype("f4") for name in "txy"})
    write("floats", floats, dict(dtype="f4"), format=CLASSIC, unlimited_dims="t")
    packed = dict(dtype="i2", scale_factor=1e-4, add_offset=0.25, _FillValue=-32768)
    write("packed", RECORDS, packed, format="NETCDF4_CLASSIC")
    write("at-rest", PLAIN[["u"]], format=CLASSIC)
    write("two-fields", PLAIN.rename(u="a", ut="at").assign(b=PLAIN.ut.T, bt=PLAIN.u), format=CLASSIC)
    write("nearly-on-grid", PLAIN.assign_coords(x=X * 1.001), format=CLASSIC)
    hole = PLAIN.where((PLAIN.x != X[3]) | (PLAIN.y != Y[2])).isel(x=slice(None, None, -1)).transpose()
    write("bad-nan", hole, dict(_FillValue=None), format=CLASSIC)
    write("bad-fill", hole, packed, format=CLASSIC)
    write("bad-names", PLAIN.rename(x="row", y="column"), format=CLASSIC)
    write("bad-no-coordinates", PLAIN.drop_vars("y"))
    write("bad-unsorted", PLAIN.roll(x=2, roll_coords=True), format=CLASSIC)
    write("bad-grid", PLAIN.assign_coords(y=np.linspace(0, 6, 8)), format=CLASSIC)
    write("bad-rate-name", PLAIN.rename(ut="v"), format=CLASSIC)


def with_netcdf4(folder):
    def write(name, form, kind="f8", attributes=None, stored=lambda v: v, then=lambda file: None, **options):
        """Follows MATLAB, whose nccreate(file, 'u', 'Dimensions', {'x', 'y', 't'}) makes u(t, y, x)."""
        with netCDF4.Dataset(folder / f"{name}.nc", "w", format=form) as file:
            for axis, values in (("x", X), ("y", Y), ("t", [0, 0.1])):
                file.createDimension(axis, None if axis == "t" else len(values))
                file.createVariable(axis, "f8", (axis,))[:] = values
            for field, values in (("u", U), ("ut", UT)):
                variable = file.createVariable(field, kind, ("t", "y", "x"), **options)
                variable.set_auto_maskandscale(False)
                variable.setncatts(attributes or {})
                variable[0], variable[1] = stored(0 * values.T), stored(values.T)
            then(file)

    def setting(name, index, value):
        return lambda file: file[name].__setitem__(index, value)

    def crowd(file):
        """HDF5 stores more than eight variables or attributes in another way."""
        for i in range(12):
            file.createVariable(f"extra{i}", "i2", ("t",))[:] = [i, i]
            file["u"].setncattr(f"note{i}", "text")
        file.createGroup("group")
        file.createVariable("label", str, ("t",))[0] = "text"

    write("matlab", "NETCDF4_CLASSIC", zlib=True, shuffle=False)
    write("crowded", "NETCDF4", ">f8", then=crowd, endian="big")
    write("floats-checksum", "NETCDF4", "f4", shuffle=True, fletcher32=True)
    write("cdf5", "NETCDF3_64BIT_DATA", "i8", {"scale_factor": 1e-15}, lambda v: np.round(v * 1e15))
    unsigned = {"scale_factor": 1e-4, "add_offset": -3.1, "_Unsigned": "true"}
    write("packed-unsigned", CLASSIC, "i2", unsigned, lambda v: np.round((v + 3.1) * 1e4).astype("u2").view("i2"))
    write("bad-unwritten", CLASSIC, then=setting("t", 2, 0.2))
    write("bad-unwritten-4", "NETCDF4", then=setting("t", 2, 0.2))
    write("bad-chunk", "NETCDF4", then=setting("u", (2, slice(0, 4)), 1), chunksizes=(1, 4, 6), fill_value=False)
    write("bad-missing", CLASSIC, "f4", {"missing_value": [-1e20, -999.9]}, then=setting("ut", (1, 2, 3), -999.9))
    write("bad-range", CLASSIC, attributes={"valid_range": [-5.0, 5.0]}, then=setting("u", (1, 2, 3), 6))
    write("bad-scale", CLASSIC, attributes={"scale_factor": "0.5"})


def write_all(folder):
    folder.mkdir(parents=True, exist_ok=True)
    with_xarray(folder)
    with_netcdf4(folder)


if __name__ == "__main__":
    write_all(pathlib.Path(sys.argv[1]))

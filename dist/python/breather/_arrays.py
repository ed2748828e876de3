"""Puts arrays in the files that a config would name."""

import hashlib
from collections.abc import Callable
from numbers import Real
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr
from numpy.typing import NDArray

from breather._errors import InputError
from breather._keys import is_array

Array = NDArray[np.float64]
AXES = "x", "y", "z"
_INITIAL = "initial."


def real(key: str, values: object) -> Array:
    """What is masked becomes NaN, which Breather refuses."""
    array = np.ma.asarray(values)
    if array.dtype.kind not in "biuf":
        raise InputError(f"{key}: the array holds {array.dtype}; give real numbers, and a complex field as two")
    return np.asarray(np.ma.filled(array.astype(float), np.nan))


def store(data: xr.Dataset, folder: Path, name: str) -> Path:
    """Named by its content, so that it never replaces what earlier results began with."""
    content = bytes(data.drop_encoding().drop_attrs().to_netcdf(engine="scipy"))
    file = folder / f"{name}-{hashlib.sha256(content).hexdigest()[:16]}.nc"
    folder.mkdir(parents=True, exist_ok=True)
    file.write_bytes(content)
    return file


def functions_to_files(keys: dict[str, Any], folder: Path) -> None:
    for key, value in keys.items():
        section, _, name = key.partition(".")
        if section != "functions" or not (is_array(value) or isinstance(value, tuple)):
            continue
        if isinstance(value, xr.DataArray) and value.ndim == 1 and value.dims[0] in value.coords:
            along, columns = str(value.dims[0]), [value[value.dims[0]], value]
        else:
            along, columns = "argument", list(value if isinstance(value, tuple) else np.transpose(value))
        if len(columns) != 2 or np.ndim(columns[0]) != 1 or np.shape(columns[0]) != np.shape(columns[1]):
            raise InputError(f"{key}: give the arguments and the values, as a pair of equally long arrays")
        table = xr.Dataset({name: (along, real(key, columns[1]))}, {along: real(key, columns[0])})
        keys[key] = store(table, folder, "function")


def initial_to_file(keys: dict[str, Any], folder: Path, grid: Callable[[dict[str, Any]], list[Array]]) -> None:
    """`grid` gives the positions of the points, for a config without arrays."""
    if isinstance(keys.get("initial"), xr.Dataset):
        data = keys["initial"]
        keys["initial"] = None
    else:
        given = {key[len(_INITIAL) :]: value for key, value in keys.items() if key.startswith(_INITIAL)}
        arrays = {name: value for name, value in given.items() if is_array(value)}
        if not arrays:
            return
        # Numbers beside arrays are fields too. Keys with a further dot belong to a section of their own.
        numbers = {name: value for name, value in given.items() if isinstance(value, Real) and "." not in name}
        keys.update({_INITIAL + name: None for name in (*arrays, *numbers)})
        zeros = {_INITIAL + name: 0 for name in (*arrays, *numbers) if name not in AXES}
        data = _labelled(arrays, lambda: grid({**keys, **zeros}))
        first = next(iter(data.values()))
        data = data.assign({name: xr.full_like(first, value) for name, value in numbers.items()})
    # It must come last, after whatever removes keys.
    keys.pop(_INITIAL + "file", None)
    keys[_INITIAL + "file"] = store(data, folder, "initial")


def _labelled(arrays: dict[str, Any], grid: Callable[[], list[Array]]) -> xr.Dataset:
    fields = {name: value for name, value in arrays.items() if name not in AXES}
    if not fields:
        raise InputError("initial: only positions are arrays; give the fields as arrays too, or leave them out")
    labelled = [value for value in fields.values() if isinstance(value, xr.DataArray)]
    if labelled:
        positions = {dim: real(f"initial.{dim}", labelled[0][dim]) for dim in labelled[0].dims}
        if any(dim not in labelled[0].coords for dim in positions):
            raise InputError("initial: a dimension of the DataArray has no coordinate; give it its positions")
    else:
        axes = [np.squeeze(real(_INITIAL + axis, arrays[axis])) for axis in AXES if axis in arrays] or grid()
        positions = dict(zip(AXES, axes, strict=False))
    shape = tuple(axis.size for axis in positions.values())
    data = xr.Dataset(coords=labelled[0].coords if labelled else {})
    for name, value in fields.items():
        if isinstance(value, xr.DataArray):
            if set(value.dims) != set(positions) or any(not value[dim].equals(data[dim]) for dim in positions):
                raise InputError(f"initial.{name}: its positions differ from the first array's; give the same")
            value = value.transpose(*positions)
        if np.shape(value) != shape or any(axis.ndim != 1 for axis in positions.values()):
            raise InputError(
                f"initial.{name}: the array has the shape {np.shape(value)}, and the grid {shape}; give it"
                " that shape, or give its positions along each axis, as in initial={'x': x, 'u': u}"
            )
        data[name] = tuple(positions), real(_INITIAL + name, value)
    return data if labelled else data.assign_coords(positions)

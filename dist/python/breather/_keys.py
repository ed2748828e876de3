"""Spells Python's values as a config does."""

import os
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from breather._errors import InputError

Pairs = list[tuple[str, str]]


def flatten(keys: Mapping[str, Any], section: str = "") -> Iterator[tuple[str, Any]]:
    """With a dot between a section and its keys."""
    for key, value in keys.items():
        if isinstance(value, Mapping) and not isinstance(value, xr.Dataset):
            yield from flatten(value, f"{section}{key}.")
        else:
            yield f"{section}{key}", value


def is_array(value: object) -> bool:
    return hasattr(value, "__array__") and np.ndim(value) > 0


def spell(key: str, value: object) -> str:
    """None is empty, which removes the key."""
    if isinstance(value, list | range) or is_array(value):
        items = list(value) if isinstance(value, list | range) else np.asarray(value).tolist()
        if not items or any(item is None or isinstance(item, list) for item in items):
            raise InputError(f"{key}: a sweep is a flat list of one value or more; mend {value!r}")
        return f"[{', '.join(_spell_one(key, item) for item in items)}]"
    return "" if value is None else _spell_one(key, value)


def _spell_one(key: str, value: object) -> str:
    if hasattr(value, "__array__") and not is_array(value):
        value = np.asarray(value).item()
    if isinstance(value, tuple):
        parts = [_spell_one(key, part) for part in value]
        return " x ".join(parts) if all(isinstance(part, tuple) for part in value) else f"({', '.join(parts)})"
    if isinstance(value, os.PathLike):
        return str(Path(value).absolute())
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str | int | float):
        return str(value)
    raise InputError(f"{key}: {value!r} cannot stand in a config; give a real number, or a formula as a string")


def pairs(keys: Mapping[str, object]) -> Pairs:
    for key in keys:
        if key.startswith("-") or "=" in key.rpartition(")")[2]:
            raise InputError(f"{key!r} is no key of a config; see the manual's list of keys")
    return [(key, spell(key, value)) for key, value in keys.items()]

"""Runs methods that are written in Python, and stores their results as another program would."""

import time
import uuid
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from breather._arrays import AXES, Array, real, store
from breather._errors import InputError


@dataclass(frozen=True)
class Cell:
    """What a method under `outside` is to solve: take `u` and `ut` from `start` to `end`, in `steps` steps.

    The arrays have an axis for each of x, y and z. Several fields are stacked along one more, the first.
    """

    axes: tuple[Array, ...]
    u: Array
    ut: Array
    start: float
    end: float
    steps: int
    parameters: Mapping[str, float]

    @property
    def step(self) -> float:
        return (self.end - self.start) / self.steps

    @property
    def x(self) -> Array:
        """The positions along the first axis, shaped to broadcast against u, as y and z are."""
        return np.ix_(*self.axes)[0]

    @property
    def y(self) -> Array:
        return np.ix_(*self.axes)[1]

    @property
    def z(self) -> Array:
        return np.ix_(*self.axes)[2]


Method = Callable[[Cell], Any]


def read_numbers(file: str) -> Array:
    """Of a file that Java wrote for one reading."""
    numbers = np.fromfile(file, "<f8")
    Path(file).unlink()
    return numbers


class Outside:
    """Gathers Java's description of the cells, and then solves them."""

    def __init__(self, methods: Mapping[str, Method], folder: Path) -> None:
        self._methods = {name.lower(): method for name, method in methods.items()}
        # Never the folder of an earlier call, whose function may have differed.
        self.folders = {name: folder / f"outside-{uuid.uuid4().hex[:16]}" for name in self._methods}
        self.cells: list[list[tuple[str, list[str]]]] = []
        self._open: list[tuple[str, list[str]]] = []

    def listen(self, kind: str, words: list[str]) -> None:
        self._open.append((kind, words))
        if kind == "cell":
            if words[0] in self._methods:
                self.cells.append(self._open)
            self._open = []

    def solve(self, messages: list[tuple[str, list[str]]]) -> None:
        name, start, end, steps, names, file = messages[-1][1]
        fields = names.split()
        axes = [read_numbers(words[0]) for kind, words in messages if kind == "axis"]
        keys = {words[0]: [float(words[1])] for kind, words in messages if kind == "key"}
        parameters = {words[0]: float(words[1]) for kind, words in messages if kind == "parameter"}
        grid = tuple(axis.size for axis in axes)
        shape = (len(fields), *grid) if len(fields) > 1 else grid
        u, ut = read_numbers(file).reshape(2, *shape)
        cell = Cell(tuple(axis.copy() for axis in axes), u, ut, float(start), float(end), int(steps), parameters)

        began = time.perf_counter()
        result = self._methods[name](cell)
        seconds = time.perf_counter() - began

        parts = list(result) if isinstance(result, tuple) or np.shape(result) == (2, *shape) else [result]
        if len(parts) > 2 or any(np.shape(part) != shape for part in parts):
            raise InputError(
                f"outside.{name}: the function returned the shapes {[np.shape(part) for part in parts]};"
                f" return u, or u and ut, each of the shape {shape}"
            )
        data = xr.Dataset({"seconds": seconds}, dict(zip(AXES, axes, strict=False)))
        for suffix, part in zip(("", "t"), parts, strict=False):
            for field, values in zip(fields, real(f"outside.{name}", part).reshape(-1, *grid), strict=True):
                data[field + suffix] = AXES[: len(axes)], values
        store(data.expand_dims(keys), self.folders[name], "cell")

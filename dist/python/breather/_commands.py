"""run, scan and compare."""

import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any, TypeVar

import pandas as pd
import xarray as xr

from breather import _arrays, _display, _java, _keys, _results
from breather._errors import InputError
from breather._outside import Outside, read_numbers

Place = str | os.PathLike[str]
Config = Place | Mapping[str, Any] | None
T = TypeVar("T")


def run(config: Config = None, **keys: Any) -> xr.Dataset:
    """Solves one problem, and returns its fields, observables and measures with their errors.

    `config` is a file or a dict. Keywords are further keys, with _ for -. A tuple is an interval, and None
    removes a key. These keywords are options, named after the command line's:

    out: a folder that keeps the files; with overwrite=True or resume=True if it holds results.
    plugins: jars, .java files or folders to load.
    threads, quiet, estimate_error, no_check.
    """
    return _call("run", config, keys, _results.of_run)


def scan(config: Config = None, **keys: Any) -> xr.Dataset:
    """Solves every combination of the lists, and returns series.nc with the columns of scan.csv and edges.csv.

    It takes what `run` does, and the options check and keep_fields.
    """
    return _call("scan", config, keys, _results.of_scan)


def compare(config: Config = None, **keys: Any) -> pd.DataFrame:
    """Measures every combination of the lists against a reference, and returns errors.csv.

    It takes what `run` does. Under `outside`, a method may be a function of a `Cell`.
    """
    return _call("compare", config, keys, _results.of_comparison)


@dataclass(frozen=True)
class _Options:
    out: Place | None = None
    plugins: Place | Iterable[Place] = ()
    overwrite: bool = False
    resume: bool = False
    threads: int | None = None
    quiet: bool = False
    estimate_error: bool = False
    no_check: bool = False
    check: str | None = None
    keep_fields: bool = False

    def __post_init__(self) -> None:
        if self.overwrite and self.resume:
            raise InputError("resume and overwrite contradict each other; give one")
        if self.no_check and (self.estimate_error or self.check):
            raise InputError("no_check contradicts estimate_error and check; give one")
        if self.out is None and (self.resume or self.keep_fields):
            raise InputError("resume and keep_fields need a result folder; add out=")
        if self.threads is not None and not str(self.threads).isdecimal():
            raise InputError(f"threads: {self.threads!r} is no count; give a whole number")

    def loading(self) -> _keys.Pairs:
        paths = [self.plugins] if isinstance(self.plugins, str | os.PathLike) else self.plugins
        return [("--plugins", os.fspath(path)) for path in paths]

    def working(self, shows_report: bool) -> _keys.Pairs:
        given = {
            "--overwrite": self.overwrite,
            "--resume": self.resume,
            "--fields": self.keep_fields,
            "--temporary": self.out is None,
            "--no-report": self.out is None and not shows_report,
            "--threads": self.threads,
            "--estimate-error": self.estimate_error,
            "--no-check": self.no_check,
            "--check": self.check,
        }
        return [(flag, str(value)) for flag, value in given.items() if value is not None and value is not False]


def _call(command: str, config: Config, keywords: dict[str, Any], read: Callable[[Path, bool], T]) -> T:
    options = _Options(**{one.name: keywords.pop(one.name) for one in fields(_Options) if one.name in keywords})
    keys = dict(_keys.flatten(config)) if isinstance(config, Mapping) else {}
    keys.update(_keys.flatten({_hyphenated(key): value for key, value in keywords.items()}))
    source = options.loading()
    if config is not None and not isinstance(config, Mapping):
        source.append(("--config", os.fspath(config)))
    shows_report = _display.is_notebook()

    with _java.session() as (java, scratch):
        out = scratch / "out" if options.out is None else Path(options.out)

        def describe(what: str, given: Mapping[str, Any], listener: _java.Listener) -> None:
            java.ask(what, [*source, ("--out", str(scratch)), ("--temporary", ""), *_keys.pairs(given)], listener)

        # The results' config.yaml names these files, so they stay with it.
        inputs = scratch if options.out is None else out / "inputs"
        _store_inputs(keys, inputs, describe, options.quiet)
        with _display.bar(command, 1, options.quiet) as bar:

            def listen(kind: str, words: list[str]) -> None:
                if kind == "progress":
                    bar.update(float(words[0]) - bar.n)
                else:
                    _display.log(words[0], options.quiet)

            pairs = [*source, ("--out", str(out)), *options.working(shows_report), *_keys.pairs(keys)]
            java.ask(command, pairs, listen)
        return read(out, shows_report)


def _hyphenated(keyword: str) -> str:
    """After a dot come the user's own names."""
    first, dot, rest = keyword.partition(".")
    return first.replace("_", "-") + dot + rest


def _store_inputs(
    keys: dict[str, Any],
    folder: Path,
    describe: Callable[[str, Mapping[str, Any], _java.Listener], None],
    quiet: bool,
) -> None:
    """Puts the names of files in place of arrays and of Python's functions."""
    methods = {key: value for key, value in keys.items() if key.startswith("outside.") and callable(value)}
    outside = Outside({key.removeprefix("outside."): method for key, method in methods.items()}, folder)
    keys.update({key: outside.folders[key.removeprefix("outside.").lower()] for key in methods})

    def grid(given: Mapping[str, Any]) -> list[_arrays.Array]:
        files: list[str] = []
        describe("grid", given, lambda kind, words: files.extend(words if kind == "axis" else ()))
        return [read_numbers(file) for file in files]

    _arrays.functions_to_files(keys, folder)
    _arrays.initial_to_file(keys, folder, grid)
    if methods:
        describe("outside", keys, outside.listen)
        with _display.bar("outside", len(outside.cells), quiet) as bar:
            for cell in outside.cells:
                outside.solve(cell)
                bar.update()

"""Reads a result folder into xarray and pandas."""

import html
import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr


def _frame(report: str) -> str:
    """Its styles and scripts stay apart from the notebook's."""
    style = "width: 100%; height: 44em; border: 0; background: white"
    return f'<iframe sandbox="allow-scripts" style="{style}" srcdoc="{html.escape(report)}"></iframe>'


class Result(xr.Dataset):  # type: ignore[no-untyped-call]
    """A Dataset that a notebook shows as its report. What is made from it shows as any other."""

    __slots__ = ("_report",)
    _report: str

    def _repr_html_(self) -> str:
        report = getattr(self, "_report", "")
        return _frame(report) if report else super()._repr_html_()


class Errors(pd.DataFrame):
    """The same for a DataFrame."""

    _metadata = ["_report"]  # noqa: RUF012
    _report = ""

    def _repr_html_(self) -> str | None:
        return _frame(self._report) if self._report else pd.DataFrame(self)._repr_html_()  # type: ignore[operator]


def _table(file: Path) -> pd.DataFrame:
    return pd.read_csv(file, float_precision="round_trip", keep_default_na=False, na_values=[""])


def _number(value: float | None) -> float:
    return np.nan if value is None else value


def _attributes(summary: Mapping[str, Any], section: str = "") -> Iterator[tuple[str, Any]]:
    """Flat, so that to_netcdf takes them. A list stays JSON."""
    for key, value in summary.items():
        if isinstance(value, dict):
            yield from _attributes(value, f"{section}{key}.")
        else:
            yield section + key, json.dumps(value) if isinstance(value, list | bool) else _number(value)


def _summary(folder: Path) -> Any:
    return json.loads((folder / "summary.json").read_text(encoding="utf-8"))


def _report(folder: Path, wanted: bool) -> str:
    return (folder / "report.html").read_text(encoding="utf-8") if wanted else ""


def _load(file: Path) -> xr.Dataset:
    return xr.load_dataset(file, engine="scipy", decode_times=False, decode_timedelta=False).drop_encoding()


def _free(name: str, *taken: Mapping[Any, Any]) -> str:
    """A name that is in use gets a trailing underscore."""
    while any(name in names for names in taken):
        name += "_"
    return name


def _result(data: xr.Dataset, more: dict[str, Any], summary: Any, report: str) -> Result:
    result = Result({**data.data_vars.variables, **more}, data.coords, {**data.attrs, **dict(_attributes(summary))})
    result._report = report
    return result


def of_run(folder: Path, with_report: bool) -> Result:
    data, summary = _load(folder / "fields.nc"), _summary(folder)
    more: dict[str, Any] = {}
    errors: dict[str, float | None] = {}
    observables = list(summary.get("observables", ()))
    if observables:
        series, time = _table(folder / "series.csv"), "t"
        if len(series) != data.sizes["t"] or series[observables].isna().all(axis=1).any():
            # A row with nothing but the energy is that of a record.
            series = series[series[observables].notna().any(axis=1) | ~series["t"].isin(data["t"].values)]
            time = _free("t_sample", data.variables, summary["observables"])
            data = data.assign_coords({time: series["t"].to_numpy(float)})
        for name in observables:
            own = _free(name, data.variables, more)
            more[own] = time, series[name].to_numpy(float)
            errors[own] = summary["observable_errors"][name]
    stop = [("stop_time", summary["stop"])] if "stop" in summary else []
    for name, measure in [*summary.get("measures", {}).items(), *stop]:
        own = _free(name, data.variables, more)
        more[own], errors[own] = _number(measure["value"]), measure["error"]
    for name, error in errors.items():
        more[_free(f"{name}_error", data.variables, more)] = _number(error)
    return _result(data, more, summary, _report(folder, with_report))


def _column(column: "pd.Series[Any]") -> Any:
    return column.to_numpy() if pd.api.types.is_numeric_dtype(column) else column.fillna("").to_numpy(str)


def of_scan(folder: Path, with_report: bool) -> Result:
    data, summary = _load(folder / "series.nc"), _summary(folder)
    cells = data["status"]
    table = _table(folder / "scan.csv").drop(columns=summary["sweeps"])
    more: dict[str, Any] = {}
    for name in table.columns:
        if name in summary["observables"] or name not in data:
            own = _free(f"{name}_end", data.variables, dict(table)) if name in data else name
            more[own] = cells.dims, _column(table[name]).reshape(cells.shape)
    if (folder / "edges.csv").exists():
        for name, column in _table(folder / "edges.csv").items():
            more[_free(f"edge_{name}", data.variables, more)] = _free("edge", data.variables), _column(column)
    return _result(data, more, summary, _report(folder, with_report))


def of_comparison(folder: Path, with_report: bool) -> Errors:
    errors = Errors(_table(folder / "errors.csv"))
    errors.attrs = dict(_attributes(_summary(folder)))
    errors._report = _report(folder, with_report)
    return errors

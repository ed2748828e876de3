"""Shows progress, notes and warnings."""

import inspect
import sys
import warnings
from typing import Any

from tqdm import tqdm

from breather._errors import BreatherWarning


def is_notebook() -> bool:
    ipython = sys.modules.get("IPython")
    return ipython is not None and hasattr(ipython.get_ipython(), "kernel")


class _Bar(tqdm):  # type: ignore[type-arg]
    """Without the thread that tqdm would leave running."""

    monitor_interval = 0


def bar(name: str, total: float, quiet: bool) -> "tqdm[Any]":
    """It appears only where someone watches, and only if the work takes a while."""
    watched = is_notebook() or (sys.stderr is not None and sys.stderr.isatty())
    shape = "{desc} {percentage:3.0f}% |{bar}| {elapsed}"
    return _Bar(desc=name, total=total, bar_format=shape, delay=0.5, leave=False, disable=quiet or not watched)


def log(line: str, quiet: bool) -> None:
    if line.startswith("warning: "):
        warnings.warn(line.removeprefix("warning: "), BreatherWarning, stacklevel=_own_frames())
    elif not quiet:
        _Bar.write(line, file=sys.stderr)


def _own_frames() -> int:
    """So that a warning points at the user's call."""
    frame, count = inspect.currentframe(), 0
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, count = frame.f_back, count + 1
    return count

"""Nonlinear wave equations over long times, with an error for every number."""

from breather._commands import compare, run, scan
from breather._errors import BreatherWarning, InputError, RunError
from breather._outside import Cell

__all__ = ["BreatherWarning", "Cell", "InputError", "RunError", "compare", "run", "scan"]

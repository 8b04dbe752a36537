"""An independent companion to Rukolaine's solution of the Guyer–Krumhansl heat equation."""

import importlib
from typing import TYPE_CHECKING

from gkpaper import old_homes, paper  # noqa: F401
from gkpaper.checks import AccuracyWarning
from gkpaper.data import Piecewise, Pulse, Samples
from gkpaper.problem import Boundary, Problem
from gkpaper.solver import Solution, solve

if TYPE_CHECKING:
    from gkpaper.flash import FlashFit, fit_flash, read_thermogram
else:  # hidden from a type checker, which would let any misspelt name pass

    def __getattr__(name: str) -> object:
        """Load the fit when it is first used, since nothing else needs it."""
        if name not in ("flash", "FlashFit", "fit_flash", "read_thermogram"):
            raise AttributeError(f"module 'gkpaper' has no attribute {name!r}")
        flash = importlib.import_module("gkpaper.flash")
        return flash if name == "flash" else getattr(flash, name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})


__version__ = "0.5.0"

__all__ = [
    "AccuracyWarning",
    "Boundary",
    "FlashFit",
    "Piecewise",
    "Problem",
    "Pulse",
    "Samples",
    "Solution",
    "fit_flash",
    "paper",
    "read_thermogram",
    "solve",
]

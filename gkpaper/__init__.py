"""An independent companion to Rukolaine's solution of the Guyer–Krumhansl heat equation."""

from gkpaper import paper
from gkpaper.flash import FlashFit, fit_flash, read_thermogram
from gkpaper.problem import Boundary, Piecewise, Problem, Pulse
from gkpaper.solver import AccuracyWarning, Solution, solve

__all__ = [
    "AccuracyWarning",
    "Boundary",
    "FlashFit",
    "Piecewise",
    "Problem",
    "Pulse",
    "Solution",
    "fit_flash",
    "paper",
    "read_thermogram",
    "solve",
]

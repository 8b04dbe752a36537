"""An independent companion to Rukolaine's solution of the Guyer–Krumhansl heat equation."""

from gkpaper import paper
from gkpaper.problem import Boundary, Piecewise, Problem, Pulse
from gkpaper.solver import AccuracyWarning, Solution, solve

__all__ = [
    "AccuracyWarning",
    "Boundary",
    "Piecewise",
    "Problem",
    "Pulse",
    "Solution",
    "paper",
    "solve",
]

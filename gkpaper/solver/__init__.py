"""The solution as one contour integral; docs/method.md has the mathematics."""

from gkpaper.solver.accuracy import AccuracyWarning
from gkpaper.solver.solution import Solution, solve

__all__ = ["AccuracyWarning", "Solution", "solve"]

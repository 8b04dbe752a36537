"""An independent companion to Rukolaine's solution of the Guyer–Krumhansl heat equation."""

from gkpaper.problem import Boundary, Piecewise, Problem, Pulse


class AccuracyWarning(UserWarning):
    pass


__all__ = ["AccuracyWarning", "Boundary", "Piecewise", "Problem", "Pulse"]

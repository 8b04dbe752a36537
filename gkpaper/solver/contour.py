"""The path of integration in the plane of s = −ω, and the trapezoidal rule on it.

The path is the hyperbola s = m(1 + sin(iv − a)), for real v. It crosses the real axis to the right
of every pole of K, which are the rates of the slab's modes. Its wings lean to the left of the
vertical by the angle a, so that exp(st) dies on them. The data are real, so the lower half gives
the conjugate of the upper half, and we keep only v ≥ 0. Such hyperbolas are analysed by Weideman
and Trefethen (2007), whom docs/method.md cites in full.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from gkpaper.checks import ComplexArray, FloatArray
from gkpaper.problem import Problem

MAX_C = 1e6  # the path needs about 43√C nodes
SCALE = 2.0  # m, in units of 1/(last time), so that exp(st) is never large on the path
ANGLE = math.pi / 4  # halfway between the singularities and the right half-plane
STEP = 0.115  # in v. The error is about exp(−2π·ANGLE/STEP), which is below round-off
LEAST_REACH = 100  # the path goes at least this many times as far out as m, and as the disc
MAX_V = 700  # exp(v) overflows soon after
GUESS_STEP = 0.05  # in v. Interpolating on this step places a node to 3e-4,
NEWTON_STEPS = 3  # and this many steps of Newton's method then place it to round-off


class Contour(NamedTuple):
    """Nodes s and weights, with which (1/2πi) ∫ F(s) ds = Re Σ weights·F(s)."""

    s: ComplexArray
    weights: ComplexArray


def contour(problem: Problem, last_time: float, reach: float) -> Contour:
    """The rule for every time up to `last_time`, out to |s| = `reach`."""
    m = SCALE / last_time
    has_disc = 1 < problem.C < math.inf
    if has_disc:
        reach = max(reach, LEAST_REACH * problem.C / problem.tau)
    last_v = math.log(2 * max(reach / m, LEAST_REACH))
    if not last_v < MAX_V:
        raise ValueError(
            "t spans too many decades: keep positive times, and the times in which the data "
            "change, above 1e-200 and above 1e-200 of the last"
        )

    if has_disc:
        v, angle, turning = _past_the_disc(problem, m, last_v)
    else:
        v, angle, turning = np.arange(0, last_v, STEP), ANGLE, 0.0

    # With w = exp(v + ia), we have sin(iv − a) = i(w − 1/w)/2.
    w = np.exp(v + 1j * angle)
    inverse = 1 / w
    s = m + 0.5j * m * (w - inverse)
    dv = STEP * angle / ANGLE
    # ds/dv = im(w + 1/w)(1 + i da/dv)/2. Divide by 2πi, and double for the lower half.
    weights = (w + inverse) * (m * (1 + 1j * turning) * dv / (2 * math.pi))
    weights[0] /= 2  # the node on the real axis has no twin
    return Contour(s, weights)


def _past_the_disc(problem: Problem, m: float, last_v: float) -> tuple[FloatArray, Any, Any]:
    """A path that straightens up, and takes shorter steps, only where it passes the disc.

    For C > 1 some modes oscillate, so K has complex poles. They lie in a disc, which comes within
    the angle 1/√C of the imaginary axis near |s| = √C/τ, that is, at v = ±centre. So we take

        1/a = 1/ANGLE + squeeze·(sech(v − centre) + sech(v + centre)),

    and a step in v that is proportional to a. The nodes are then evenly spaced in ∫ dv/a.
    We return v at each node, and there the angle a and its *turning* da/dv.
    """
    squeeze = 2 * math.sqrt(problem.C - 1)
    centre = math.acosh(1 + math.sqrt(problem.C) / problem.tau / m)
    centres = np.array([[centre], [-centre]])

    def angle(v: FloatArray) -> FloatArray:
        sech = 1 / np.cosh(v - centres)
        return 1 / (1 / ANGLE + squeeze * sech.sum(axis=0))

    def progress(v: FloatArray) -> FloatArray:
        """∫ dv/a, from 0 to v."""
        integral_of_sech = np.arctan(np.sinh(v - centres))
        return v / ANGLE + squeeze * integral_of_sech.sum(axis=0)

    guesses = np.arange(0, last_v, GUESS_STEP)
    progress_at_guesses = progress(guesses)
    targets = np.arange(0, progress_at_guesses[-1], STEP / ANGLE)
    v = np.interp(targets, progress_at_guesses, guesses)
    for _ in range(NEWTON_STEPS):
        v -= (progress(v) - targets) * angle(v)

    a = angle(v)
    slope_of_sech = -np.tanh(v - centres) / np.cosh(v - centres)
    return v, a, -(a**2) * squeeze * slope_of_sech.sum(axis=0)

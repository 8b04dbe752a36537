"""The pulse with a tail. The slab is linear, so a slow detector has the same effect on a curve.

A fit needs it hundreds of times. So it goes to the solver as polynomials, which need no probing.
"""

import numpy as np
from numpy.polynomial import chebyshev, polynomial

from gkpaper.checks import FloatArray
from gkpaper.data.pieces import FACTORIALS, Pieces

_TAIL = 12  # lags, after which less than 1e-5 of the energy is still to come
_DEGREE = 12  # of a polynomial that follows the tail as closely as that

_NODES = chebyshev.chebpts1(_DEGREE + 1)
_FRACTIONS = (1 + _NODES) / 2  # of the way through a piece
_FROM_TAYLOR = polynomial.polyvander(_NODES, _DEGREE) / FACTORIALS[: _DEGREE + 1]
_TO_TAYLOR = np.linalg.inv(_FROM_TAYLOR)  # from the values at the nodes


def lagged_pulse(duration: float, lag: float, end: float) -> Pieces:
    """The pulse (4.7), convolved with exp(−t/lag)/lag, from 0 until beyond the `end`."""
    slowness = 2 * np.pi * lag / duration

    def while_it_lasts(angle: FloatArray | float) -> FloatArray:
        """The solution of g + lag·g′ = (1 − cos(angle))/duration that starts from 0."""
        fading = np.exp(-angle / slowness)
        swing = (np.cos(angle) + slowness * np.sin(angle) - fading) / (1 + slowness**2)
        return (1 - fading - swing) / duration

    during = while_it_lasts(2 * np.pi * _FRACTIONS)
    tail = while_it_lasts(2 * np.pi) * np.exp(-_TAIL * _FRACTIONS)
    values = np.array([during, tail, np.zeros_like(tail)])
    faded = duration + _TAIL * lag
    edges = np.array([0, duration, faded, 2 * max(faded, end)])
    return Pieces(edges, values @ _TO_TAYLOR.T, peak=values.max(), area=1.0)

"""solve(): the responses to the terms, added up on the points that were asked for."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import reduce
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from gkpaper.checks import FloatArray, warn_of_accuracy
from gkpaper.data import sample
from gkpaper.problem import Problem
from gkpaper.solver import cattaneo
from gkpaper.solver.guards import second_opinion
from gkpaper.solver.guards.accuracy import accuracy_of
from gkpaper.solver.guards.bands import bands_of, require_a_contour
from gkpaper.solver.guards.faces import impose_faces
from gkpaper.solver.guards.grid import checked_grid
from gkpaper.solver.guards.level import with_level
from gkpaper.solver.integral import integrate
from gkpaper.solver.share import Share
from gkpaper.solver.terms import name_of_energy, terms_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def solve(problem: Problem, x: ArrayLike, t: ArrayLike) -> Solution:
    """Solve (2.1)–(2.3) by (3.33) with the row of ω₁ left out, as one contour integral.

    Parameters
    ----------
    problem : Problem
    x, t : float or array_like
        Positions in [0, length] and times ≥ 0, of any shape and in any order.

    Returns
    -------
    Solution
        e and q at every pair of a time and a position. At t = 0 they are the data (2.2).

    Warns
    -----
    AccuracyWarning
        If the estimated error exceeds 1e-10.
    """
    solution, warning = _solve(problem, x, t)
    if warning:
        warn_of_accuracy(warning)
    return solution


def solve_silently(problem: Problem, x: ArrayLike, t: ArrayLike) -> Solution:
    """`solve` for a caller that reads `error` itself, as a fit does at its trial points."""
    solution, _ = _solve(problem, x, t)
    return solution


def _solve(problem: Problem, x: ArrayLike, t: ArrayLike) -> tuple[Solution, str | None]:
    """The solution, and the words of a warning if its estimated error is too large."""
    grid = checked_grid(problem, x, t)  # which sorts x and t, and can later undo that
    x = grid.positions
    require_a_contour(problem, grid.times)  # C and t must not be too large for one

    # Round-off at a late time could swamp an early one, so each *band* of times is solved alone.
    # Usually t = 0 is one band, and all the rest another.
    bands = bands_of(problem, grid.times)
    shares = [_solve_band(problem, x, band) for band in bands]
    error, warning = accuracy_of(problem, shares)  # their budgets, as one relative error
    if warning:
        for i, band in enumerate(bands):
            shares[i] = _with_measured_error(problem, shares[i], x, band)
        error, warning = accuracy_of(problem, shares)

    e, q = np.dstack([share.fields for share in shares]) if len(bands) > 1 else shares[0].fields
    e, q = grid.arrange(e.T), grid.arrange(q.T)
    x, t = grid.x.copy(), grid.t.copy()  # the caller may go on to change its own arrays
    return Solution(x, t, e, q, error, problem.heat_capacity, problem._is_material), warning


def _solve_band(problem: Problem, x: FloatArray, t: FloatArray, stretch: float = 1.0) -> Share:
    """e and q at ascending x and t, as the sum of the terms' shares.

    The times are 0 alone, or positive and close enough to be summed on one contour. A `stretch`
    moves that contour.
    """
    if not (x.size and t.size):
        return Share.zero(x, t)
    if t[-1] == 0:
        e = sample(problem.initial_energy, name_of_energy(problem), x, problem.length)
        q = sample(problem.initial_flux, "initial_flux", x, problem.length)
        return Share(np.array([e, q])[..., None])

    with np.errstate(all="ignore"):  # dead exponentials underflow, and `with_level` sees overflow
        level, terms = terms_of(problem, x, t)
        if stretch != 1:
            terms = [term._replace(stretch=stretch) for term in terms]
        if math.isinf(problem.C):
            shares = cattaneo.shares(problem, terms, x, t)
        else:
            shares = (integrate(problem, term, x, t) for term in terms)
        total = reduce(Share.plus, shares) if terms else Share.zero(x, t)
        total = with_level(total, level)  # puts back the uniform energy that `terms_of` took out
    # On a face, (2.3) gives the less accurate of e and q from the other. It moves only last digits.
    return impose_faces(problem, total, x, t)


def _with_measured_error(problem: Problem, share: Share, x: FloatArray, t: FloatArray) -> Share:
    """A budget is cautious. So before it may warn, solve again with another fit and contour.

    The fields stay as they are. Only their budget is reset, from how far the two differ.
    """
    if not second_opinion.could_help(problem, share):
        return share
    times = second_opinion.enough_times(x, t)
    first = share if times is t else _solve_band(problem, x, times)
    refitted = second_opinion.cut_once_more(problem, t[-1])
    second = _solve_band(refitted, x, times, second_opinion.STRETCH)
    return second_opinion.corrected(share, first, second)


@dataclass(frozen=True, eq=False, repr=False)
class Solution:
    """The energy `e` and the flux `q`, each of shape ``t.shape + x.shape``.

    `error` estimates the error of both, each relative to its largest value.
    """

    x: FloatArray
    t: FloatArray
    e: FloatArray
    q: FloatArray
    error: float
    heat_capacity: float = 1.0
    _is_material: bool = False

    @property
    def temperature(self) -> FloatArray:
        """T = e/Cᵥ. It equals e unless the problem came from `Problem.from_material`."""
        return self.e / self.heat_capacity

    def plot(self, field: str | None = None, ax: Axes | None = None, **style: Any) -> Axes:
        """Draw a field: as curves if there are few positions or few times, and else as a map.

        Parameters
        ----------
        field : {"e", "q", "temperature"}, optional
            By default the temperature of a problem from `Problem.from_material`, and else e.
        ax : matplotlib.axes.Axes, optional
            Where to draw. By default, in a new figure.
        **style
            Passed on to Matplotlib, such as `label` or `color`.

        Returns
        -------
        matplotlib.axes.Axes
        """
        from gkpaper.display.plot import draw  # here, since Matplotlib is slow to import

        if field is None:
            field = "temperature" if self._is_material or self.heat_capacity != 1 else "e"
        if field not in ("e", "q", "temperature"):
            raise ValueError(f"field must be 'e', 'q' or 'temperature', not {field!r:.60}")
        return draw(self.x, self.t, getattr(self, field), field, ax, **style)

    def __repr__(self) -> str:
        return f"Solution(e and q of shape {self.e.shape}, error={self.error:.0e})"

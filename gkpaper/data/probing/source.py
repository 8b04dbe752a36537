"""Write a source as a sum of products, f(x, t) = Σ a(x) b(t).

Elimination on a table of samples picks a few positions xᵢ and times tⱼ. Then each a is a
combination of the slices f(x, tⱼ), and each b one of the slices f(xᵢ, t).
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
import scipy

from gkpaper.checks import FloatArray
from gkpaper.data.forms import unwrapped
from gkpaper.data.pieces import Pieces, Product
from gkpaper.data.probing.bisection import NOISE, SOURCE_ADVICE, TOLERANCE
from gkpaper.data.probing.breakpoints import known_edges
from gkpaper.data.probing.elimination import balanced, eliminate
from gkpaper.data.probing.interpolation import Sampler
from gkpaper.data.probing.pointwise import Rule
from gkpaper.data.probing.probes import (
    GOLDEN,
    between,
    evenly,
    overview,
    round_places,
    spread_over,
    thinned,
)
from gkpaper.data.probing.search import EVEN_PROBES, fit
from gkpaper.data.probing.spikes import warn_of_spikes

Source = Callable[[FloatArray, FloatArray], FloatArray]  # f(x, t), with a row for each x

# The even points of the first table, and of the one taken before a source is called zero.
X_POINTS = 128
T_POINTS = 384
X_POINTS_IF_ZERO = 1024
T_POINTS_IF_ZERO = 2048
POINTS_BETWEEN_EDGES = 200
MAX_TABLE = 10_000_000  # entries

ATTEMPTS = 6
FRESH_PER_PIECE = 12
MAX_FRESH = 1000  # inside pieces, on a side
LINES_ACROSS = 4  # values of x at which each round time is tried, and the other way round
WORST_POINTS = 200  # of the fresh ones on a side, which join the table
# Refining stops at this misfit. With a larger one, the solver might call a smooth source noisy.
GOOD_ENOUGH = 10 * TOLERANCE
NOISE_FLOOR = 1e-9  # a misfit below this that has stopped halving is noise in the source


class Axis(NamedTuple):
    """What is known beforehand about x or t."""

    known: FloatArray  # 0, the breakpoints, and the end
    asked: FloatArray

    def first_points(self, even: int) -> FloatArray:
        """One side of the first table."""
        usual = spread_over(self.known[-1], even, per_octave=1)
        return np.union1d(usual, between(self.known, POINTS_BETWEEN_EDGES))

    def dense_points(self, even: int, per_octave: int) -> FloatArray:
        """One side of the table that is taken if the first has only zeros."""
        end = self.known[-1]
        asked = self.asked[(self.asked > 0) & (self.asked < end)]
        others = [thinned(asked, even), thinned(between(self.known, even), even), round_places(end)]
        return np.union1d(spread_over(end, even, per_octave), np.concatenate(others))


class Factors:
    """All the a(x), or all the b(t). They are combinations of the `slices` along that axis."""

    def __init__(self, slices: Sampler, triangle: FloatArray, axis: Axis, pivots: FloatArray):
        self.slices = slices
        self.triangle = triangle
        # The slices are sure to be large at the pivots, so look there.
        self.fit = fit(slices, "source", axis.known, np.append(axis.asked, pivots))

    def _combined(self, slices: FloatArray) -> FloatArray:
        """Repeat the elimination on values or coefficients of the slices, along the last axis."""
        by_slice = slices.reshape(-1, len(self.triangle)).T
        factors = scipy.linalg.solve_triangular(
            self.triangle, by_slice, lower=True, check_finite=False
        )
        return factors.T.reshape(slices.shape)

    def __call__(self, u: FloatArray) -> FloatArray:
        return self._combined(self.slices(u))

    def pieces(self, misfit: float) -> list[Pieces]:
        """Each factor as polynomial pieces."""
        taylors = np.moveaxis(self._combined(self.fit.taylor), -1, 0)
        return [Pieces.measured(self.fit.edges, taylor, misfit) for taylor in taylors]


def _factors(
    f: Source, table: FloatArray, x: FloatArray, t: FloatArray, space: Axis, time: Axis
) -> tuple[Factors, Factors]:
    """The a(x) and the b(t), given the source's `table` on x and t."""
    table, x_scale, t_scale = balanced(table, x, t)
    i, j, lower, upper = eliminate(table)
    del table  # this copy is spent, and the fits need the memory
    shapes = Factors(lambda u: f(u, t[j]) / t_scale[j], upper.T, space, x[i])
    histories = Factors(lambda u: f(x[i], u).T / x_scale[i], lower, time, t[j])
    return shapes, histories


def _fresh_points(points: FloatArray, edges: FloatArray, fraction: float) -> FloatArray:
    """New points: one this `fraction` of the way between each two old, and some in every piece."""
    steps = (np.arange(FRESH_PER_PIECE)[:, None] + fraction) / FRESH_PER_PIECE
    inside = (edges[:-1] + steps * np.diff(edges)).ravel()
    return np.union1d(points[:-1] + fraction * np.diff(points), thinned(inside, MAX_FRESH))


def _gaps(f: Source, a: Factors, b: Factors, x: FloatArray, t: FloatArray) -> FloatArray:
    """How far the sum of products is from the source, beside the source's size there."""
    gaps, x_scale, t_scale = balanced(f(x, t), x, t)
    gaps -= np.dot(a(x) / x_scale[:, None], b(t).T / t_scale)
    return np.abs(gaps, out=gaps)


def _worst_round_place(
    f: Source, a: Factors, b: Factors, length: float, t_end: float
) -> tuple[float, float]:
    """The round x or t at which the sum errs most. A narrow feature may lie off all the slices."""
    in_x = round_places(length), t_end * evenly(LINES_ACROSS)
    in_t = length * evenly(LINES_ACROSS), round_places(t_end)
    candidates = []
    for x, t in (in_x, in_t):
        gaps = np.abs(f(x, t) - a(x) @ b(t).T)
        i, j = np.unravel_index(gaps.argmax(), gaps.shape)
        candidates.append((gaps[i, j], x[i], t[j]))
    _, x_worst, t_worst = max(candidates)
    return x_worst, t_worst


def _with_worst(points: FloatArray, fresh: FloatArray, gaps: FloatArray) -> FloatArray:
    return np.union1d(points, fresh[np.argsort(gaps)[-WORST_POINTS:]])


def _first_table(f: Source, space: Axis, time: Axis) -> tuple[FloatArray, FloatArray, FloatArray]:
    """Some x and t, and the source on them."""
    x = space.first_points(X_POINTS)
    t = time.first_points(T_POINTS)
    if x.size * t.size > MAX_TABLE:
        raise ValueError(
            f"the breakpoints of source need a table of {x.size:,} by {t.size:,} samples, and the "
            f"limit is {MAX_TABLE:,} in all: use fewer, or solve over a shorter time"
        )
    table = f(x, t)
    if not table.any():
        x = space.dense_points(X_POINTS_IF_ZERO, per_octave=2)
        t = time.dense_points(T_POINTS_IF_ZERO, per_octave=8)
        table = f(x, t)
    return x, t, table


def _separated(f: Source, space: Axis, time: Axis) -> list[Product]:
    """Eliminate, test the sum at fresh points, add the worst of them to the table, and repeat."""
    x, t, table = _first_table(f, space, time)
    if not table.any():
        return []
    misfit = np.inf
    for attempt in range(1, ATTEMPTS + 1):
        shapes, histories = _factors(f, table, x, t, space, time)
        fraction = attempt * GOLDEN % 1
        x_round, t_round = _worst_round_place(f, shapes, histories, space.known[-1], time.known[-1])
        x_fresh = np.union1d(_fresh_points(x, shapes.fit.edges, fraction), x_round)
        t_fresh = np.union1d(_fresh_points(t, histories.fit.edges, fraction), t_round)
        gaps = _gaps(f, shapes, histories, x_fresh, t_fresh)
        previous = misfit
        misfit = gaps.max()
        stalled = attempt > 2 and previous / 2 < misfit < NOISE_FLOOR
        if misfit < GOOD_ENOUGH or stalled:
            break
        x = _with_worst(x, x_fresh, gaps.max(axis=1))
        t = _with_worst(t, t_fresh, gaps.max(axis=0))
        table = f(x, t)
    if misfit > NOISE:
        raise ValueError(f"source was not resolved within the limit on its terms: {SOURCE_ADVICE}")
    misfit = max(misfit, shapes.fit.misfit, histories.fit.misfit)  # each history carries it all
    return list(map(Product, shapes.pieces(0.0), histories.pieces(misfit)))


def products_of(
    function: Callable[..., Any],
    length: float,
    t_end: float,
    x_asked: FloatArray | None,
    t_asked: FloatArray | None,
) -> list[Product]:
    """The terms a(x) b(t) of a function, on [0, length] and [0, t_end]."""
    x, t = overview(length), overview(t_end)
    rule = Rule(unwrapped(function), "source", x[:, None], t[None, :])
    ends = {"x": length, "t": t_end}
    x_edges, t_edges = known_edges(function, "source", ends, {"x": X_POINTS, "t": T_POINTS})

    def f(x: FloatArray, t: FloatArray) -> FloatArray:
        return rule(x[:, None], t[None, :])

    space = Axis(x_edges, thinned(x_asked, EVEN_PROBES))
    time = Axis(t_edges, thinned(t_asked, EVEN_PROBES))
    products = rule.consistently(lambda: _separated(f, space, time))

    if products:  # they all have the same edges
        x_edges, t_edges = (factor.edges for factor in products[0])
    peak = sum(shape.peak * history.peak for shape, history in products)
    warn_of_spikes(lambda u: f(u, t), "source", "x", x_edges, peak)
    warn_of_spikes(lambda u: f(x, u).T, "source", "t", t_edges, peak)
    return products

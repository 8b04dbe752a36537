"""Halve intervals until a polynomial on each matches a function that can only be sampled."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from gkpaper.checks import FloatArray
from gkpaper.data.pieces import horner, locate
from gkpaper.data.probing.interpolation import (
    EPS,
    GROWTH,
    KEPT,
    ORDERS,
    TO_TAYLOR,
    TYPICAL_NOISE,
    WORST_NOISE,
    Interpolant,
    Intervals,
    Sampler,
    interpolate,
    trimmed,
)
from gkpaper.data.probing.probes import cell_widths

MAX_PIECES = 20_000  # beside those that were declared
MAX_WORK = 400_000  # pieces tried, times the functions that share them
SPARED_HALVINGS = 3  # a jump often falls on an edge this much sooner than it must

TOLERANCE = 1e-14  # of a polynomial, relative to the size of the function
NOISE = 1e-5  # a datum that is rougher than this on every scale is refused
FEW_INTERVALS = 32  # with more than these open at once, the tolerance is eased
EASING = 0.75  # by this power of their number, so that 10,000 of them still get 1e-12
AREA_SLACK = 10.0  # a wide piece may err in its area by this many tolerances of the whole area
NOISE_PER_JITTER = 8.0  # noisy terms that add up to this move a polynomial's mean by less than 1
# In powers of ξ, the terms of a polynomial may add up to this many times the function's size, and
# to this many tolerances more, which is what noise in its last terms grows to.
MAX_CANCELLING = 100.0
NOISE_GROWTH = 1e8
PROBE_ALLOWANCE = 10.0  # between the nodes, the errors of many terms add up
PINPOINT = 1e-7  # an interval this narrow beside its position has closed in on a jump or a kink
# Toward a singularity at 0, halving stops at the first of these fractions of the first known
# interval if the area that is left is negligible, and at the second in any case.
SLIVER = 1e-43
LAST_SLIVER = 1e-100
SINGULAR_AREA = 10.0  # the sliver at 0 may hold this many times its constant, as t^(−0.9) does

SOURCE_ADVICE = (
    "a sharp edge that moves, a very narrow spot or noise has no short sum of products. "
    "Smooth or widen it, or solve over a shorter time. If it is only round-off, pass 0"
)


class Extent(NamedTuple):
    """How large a function is, as far as its samples show."""

    area: float  # the integral of |f|
    typical: float  # the mean of |f|, weighted by |f|: neither pauses nor a singularity sway it

    def floor(self, intervals: Intervals) -> FloatArray:
        """The least size beside which an error on each interval is judged.

        It is the typical size, unless the interval is so wide that a small error has much area.
        """
        return np.minimum(self.typical, AREA_SLACK * self.area / intervals.width)


class Fit(NamedTuple):
    """Polynomials for several functions on common edges, as in `Pieces`."""

    edges: FloatArray
    taylor: FloatArray  # indexed by piece, order and function
    misfit: float

    def __call__(self, u: FloatArray) -> FloatArray:
        piece, xi = locate(self.edges, u)
        return horner(self.taylor, piece, xi[..., None])


class Trial(NamedTuple):
    """A polynomial on each of some intervals, and how well it does."""

    low: FloatArray
    taylor: FloatArray
    size: FloatArray  # the function's largest modulus on the interval
    error: FloatArray  # the polynomial's largest distance from the function, but for the jitter
    relative_error: FloatArray  # the same, over the size that it was judged against
    jitter: FloatArray  # the random error of its mean, which comes from rounding the points
    tolerance: FloatArray
    converged: Any

    def only(self, chosen: Any) -> Trial:
        """The part that concerns the `chosen` intervals."""
        return Trial(*(column[chosen] for column in self))


def too_rough(name: str, columns: int) -> ValueError:
    """The refusal of a function, or of a source's many, that needs too many pieces."""
    if columns > 1:
        return ValueError(
            f"{name} passes the limit of {MAX_WORK:,} terms times pieces: {SOURCE_ADVICE}"
        )
    return ValueError(
        f"{name} needs more than the limit of {MAX_PIECES:,} polynomial pieces: it is noisy, or "
        "it oscillates or jumps too often. Pass measured values as gk.Samples(points, values), a "
        "SciPy spline as it is and not inside a lambda, and a train of pulses as a gk.Pulse with "
        "a period. Or solve over a shorter range. If it is only round-off, pass 0"
    )


def _extent(sizes: FloatArray, widths: FloatArray) -> Extent:
    areas = sizes * widths
    area = areas.sum()
    return Extent(area, sizes @ (areas / area) if area else 0.0)


def _try(interpolant: Interpolant, low: FloatArray, floor: FloatArray, last_chance: bool) -> Trial:
    """Judge each interval's polynomial by the last terms of its series."""
    noise = interpolant.noise
    scale = np.maximum(interpolant.size, floor)

    # Many open intervals whose terms have stopped falling mean noise, which halving cannot cure.
    eased = TOLERANCE * max(1, scale.size / FEW_INTERVALS) ** EASING
    relative = NOISE if last_chance else np.where(interpolant.level, eased, TOLERANCE)
    tolerance = relative * scale + WORST_NOISE * noise

    # Leave out the last four terms, and any that is negligible.
    round_off = 2 * EPS * scale
    moduli = np.abs(interpolant.series).max(axis=2)
    kept = (moduli > (round_off + TYPICAL_NOISE * noise)[:, None]) & (ORDERS < KEPT)
    dropped = (moduli * ~kept).sum(axis=1)
    stable = (moduli * kept) @ GROWTH <= MAX_CANCELLING * scale + NOISE_GROWTH * tolerance

    # What the rounding of the points can explain is random, and so counts for less.
    explicable = np.where(noise > round_off, ORDERS.size * WORST_NOISE * noise, 0.0)
    from_rounding = np.minimum(dropped, explicable)
    error = dropped - from_rounding
    return Trial(
        low=low,
        taylor=TO_TAYLOR @ (interpolant.series * kept[..., None])[:, :KEPT],
        size=interpolant.size,
        error=error,
        relative_error=error / np.where(scale > 0, scale, 1),
        jitter=from_rounding / NOISE_PER_JITTER,
        tolerance=tolerance,
        converged=stable & (interpolant.tail <= tolerance),
    )


def _meets_probes(
    trial: Trial, intervals: Intervals, probes: FloatArray, values: FloatArray, owner: Any
) -> Any:
    """Which polynomials have converged and match the values. Probe i is on interval `owner[i]`."""
    tested = trial.converged[owner]
    if not tested.any():
        return trial.converged
    piece = owner[tested]
    xi = 2 * (probes[tested] - intervals.low[piece]) / intervals.width[piece] - 1
    taylor = trimmed(trial.taylor * trial.converged[:, None, None])  # fewer orders, less work
    gaps = np.abs(horner(taylor, piece, xi[:, None]) - values.compress(tested, axis=0)).max(axis=1)
    passed = trial.converged.copy()
    passed[piece[gaps > PROBE_ALLOWANCE * trial.tolerance[piece]]] = False
    return passed


def _too_narrow(intervals: Intervals, size: FloatArray, area: float, first: float) -> Any:
    """Which intervals are not to be halved again, though no polynomial fits them."""
    one_float = intervals.width <= np.spacing(intervals.low)
    negligible = (intervals.high <= SLIVER * first) & (size * intervals.width <= EPS * area)
    return one_float | negligible | (intervals.high <= LAST_SLIVER * first)


def _divided(intervals: Intervals) -> Intervals:
    """The halves. Closing in on a few jumps takes many rounds, so there we take the eighths."""
    are_few = intervals.low.size < FEW_INTERVALS
    are_narrow = (intervals.width < PINPOINT * intervals.low).all()
    return intervals.split(8 if are_few and are_narrow else 2)


def _work_on_jumps(tails: FloatArray, earlier: FloatArray, intervals: Intervals) -> float:
    """The pieces yet to be tried, if the last halving showed that these intervals hold jumps.

    A jump stays in one half and keeps its size, until its interval is one float wide.
    """
    are_more = tails.size > 1.1 * earlier.size
    have_shrunk = tails.sum() < 0.8 * earlier.sum()  # at a kink they would have halved
    if are_more or have_shrunk:
        return 0.0
    halvings = np.log2(intervals.width / np.spacing(intervals.high))
    return 2 * (halvings - SPARED_HALVINGS).sum()


def _as_constants(low: FloatArray, centre: FloatArray) -> Trial:
    """A constant stands for a sliver. Its error is as large as its value, but has little area."""
    taylor = np.zeros((len(centre), KEPT, centre.shape[1]))
    taylor[:, 0] = centre
    size = np.abs(centre).max(axis=1)
    zero = np.zeros_like(size)
    return Trial(
        low=low,
        taylor=taylor,
        size=size,
        error=np.where(low == 0, SINGULAR_AREA * size, size),
        relative_error=zero,
        jitter=zero,
        tolerance=zero,
        converged=zero,
    )


def _joined(accepted: list[Trial], end: float) -> Fit:
    """Put the pieces in order. The misfit is the larger of the mean error and the worst."""
    pieces = Trial(*(np.concatenate(columns) for columns in zip(*accepted, strict=True)))
    pieces = pieces.only(np.argsort(pieces.low))
    edges = np.append(pieces.low, end)
    widths = np.diff(edges)
    # The area of a Gaussian's far tail may be too small to have a reciprocal, so divide last.
    area = pieces.size @ widths or 1
    mean_error = pieces.error @ widths / area
    mean_jitter = np.linalg.norm(pieces.jitter * widths / area)  # random errors add in squares
    misfit = max(mean_error + mean_jitter, pieces.relative_error.max())
    return Fit(edges, trimmed(pieces.taylor), float(misfit))


def bisect(
    function: Sampler, name: str, known: FloatArray, probes: FloatArray, values: FloatArray
) -> Fit:
    """Halve the intervals between the `known` edges until each has a polynomial that will do.

    It must also match the function's `values` at the ascending `probes`.
    """
    columns = values.shape[1]
    extent = _extent(np.abs(values).max(axis=1), cell_widths(probes))
    most = MAX_PIECES + known.size
    intervals = Intervals(known[:-1], known[1:])
    accepted: list[Trial] = []
    work = 0
    earlier_tails = np.empty(0)
    while intervals.low.size:
        count = intervals.low.size
        work += count * columns
        if count > most or work > MAX_WORK:
            raise too_rough(name, columns)
        interpolant = interpolate(function, intervals, known, extent.floor(intervals))
        # The probes may have seen only the foot of a peak. The extent with more area knows better.
        extent = max(extent, _extent(interpolant.median, intervals.width))
        last_chance = bool(accepted) and 2 * count > most
        trial = _try(interpolant, intervals.low, extent.floor(intervals), last_chance)
        owner = intervals.owners(probes)
        passed = _meets_probes(trial, intervals, probes, values, owner)
        accepted.append(trial.only(passed))
        if passed.all():
            break

        sliver = ~passed & _too_narrow(intervals, trial.size, extent.area, first=known[1])
        if sliver.any():
            accepted.append(_as_constants(intervals.low[sliver], interpolant.centre[sliver]))

        unsettled = ~passed & ~sliver
        intervals = intervals.only(unsettled)
        tails = interpolant.tail[unsettled]
        if work + _work_on_jumps(tails, earlier_tails, intervals) > MAX_WORK:
            raise too_rough(name, columns)
        earlier_tails = tails
        intervals = _divided(intervals)
        probes = probes[unsettled[owner]]
        values = values.compress(unsettled[owner], axis=0)
    return _joined(accepted, known[-1])

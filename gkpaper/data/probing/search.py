"""Fit a function that can only be sampled, and look closer if it proves to have narrow features."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from gkpaper.checks import FloatArray, warn_of_accuracy
from gkpaper.data.forms import unwrapped
from gkpaper.data.pieces import FACTORIALS, Pieces, horner
from gkpaper.data.probing.bisection import MAX_PIECES, PINPOINT, Fit, bisect, too_rough
from gkpaper.data.probing.breakpoints import known_edges
from gkpaper.data.probing.interpolation import Sampler
from gkpaper.data.probing.pointwise import Rule
from gkpaper.data.probing.probes import (
    between,
    evenly,
    overview,
    round_places,
    scattered,
    spread_over,
    thinned,
)
from gkpaper.data.probing.spikes import warn_of_spikes
from gkpaper.data.probing.watching import watched

EVEN_PROBES = 4096
PROBES_PER_OCTAVE = 16
PROBES_BETWEEN_EDGES = 2000

QUICK_LOOK = 2**15  # values sampled, to learn whether there is more than one narrow feature
CLOSEST_LOOK = 2**21  # values sampled at most, to find them all
ROUND_STEPS = 1000  # probes on either side of a feature, a power of ten apart
# A feature is this tall beside the function's peak, and this many misfits. Less may be noise.
FAINTEST = 1e-9
MISFITS = 100
# The widths that a feature is tested for, as fractions of the whole: from the even probes' spacing
# down to one that is too narrow for the closest look.
_REACHES = 2.0 ** -np.arange(10) / EVEN_PROBES


class Feature(NamedTuple):
    """A peak or a dip."""

    position: float
    probes_needed: int  # so many even points cannot miss another as wide
    is_declared: bool  # whether it lies beside a known breakpoint


def _without(points: FloatArray, edges: FloatArray) -> FloatArray:
    """The points that are none of these ascending edges, and lie between the first and last."""
    points = points[(points > edges[0]) & (points < edges[-1])]
    return points[points != edges[edges.searchsorted(points)]] if edges.size > 2 else points


def _pinpointed(edges: FloatArray) -> FloatArray:
    """The edges of each very narrow piece that has no narrower neighbour."""
    widths = np.diff(edges)
    is_narrow = widths < PINPOINT * edges[1:]
    if not is_narrow.any():
        return np.empty(0)
    padded = np.concatenate([[np.inf], widths, [np.inf]])
    is_narrowest = widths <= np.minimum(padded[:-2], padded[2:])
    pieces = np.flatnonzero(is_narrowest & is_narrow)
    return edges[np.union1d(pieces, pieces + 1)]


def _bounds(result: Fit) -> FloatArray:
    """A bound on the modulus of the functions, on each piece."""
    return np.abs(result.taylor).max(axis=2) @ (1 / FACTORIALS[: result.taylor.shape[1]])


def _doubt_about_jumps(result: Fit, found: FloatArray) -> float:
    """The fraction of the area that is in doubt, as each jump `found` lies between two floats."""
    after = result.edges.searchsorted(found)
    xi = np.ones((found.size, 1))
    jumps = horner(result.taylor, after, -xi) - horner(result.taylor, after - 1, xi)
    doubt = np.abs(jumps).max(axis=1) @ np.spacing(found) / 2
    return float(doubt / (_bounds(result) @ np.diff(result.edges) or 1))


def _fit_tidily(function: Sampler, name: str, known: FloatArray, points: FloatArray) -> Fit:
    """Closing in on a jump or a kink leaves dozens of pieces. Keep the narrowest, and refit."""
    points = np.sort(_without(points, known), kind="stable")  # an edge belongs to neither side
    values = function(points)
    result = bisect(function, name, known, points, values)
    found = _without(_pinpointed(result.edges), known)
    if 0 < found.size <= MAX_PIECES:
        result = bisect(function, name, np.union1d(known, found), points, values)
        result = result._replace(misfit=result.misfit + _doubt_about_jumps(result, found))
    if len(result.taylor) > MAX_PIECES + known.size:
        raise too_rough(name, values.shape[1])
    return result


def _faintest(result: Fit) -> float:
    """The least height that counts as a feature."""
    return (FAINTEST + MISFITS * result.misfit) * _bounds(result).max()


def _heights(result: Fit, centres: FloatArray) -> FloatArray:
    """How far the fit at each centre stands above or below both its values a reach away.

    There is a row for each of the reaches. Beside an end, both values come from the inner side.
    """
    end = result.edges[-1]
    reach = end * _REACHES[:, None]
    before = result(np.where(centres > reach, centres - reach, centres + reach))
    after = result(np.where(centres + reach < end, centres + reach, centres - reach))
    here = result(centres)
    nearest_between = np.clip(here, np.minimum(before, after), np.maximum(before, after))
    return np.abs(here - nearest_between).max(axis=-1)


def _narrowest_feature(result: Fit, known: FloatArray) -> Feature | None:
    """The narrowest peak or dip that could have fitted between two probes, if there is one.

    One that was declared counts only if there is no other.
    """
    end = result.edges[-1]
    widths = np.diff(result.edges)
    narrow = widths < end / EVEN_PROBES
    if not narrow.any():
        return None
    centres = (result.edges[:-1] + widths / 2)[narrow]
    heights = _heights(result, centres)
    full_heights = heights.max(axis=0)
    # A feature is as wide as the least reach at which it shows half of its height.
    shows = (heights > full_heights / 2) & (full_heights > _faintest(result))
    if not shows.any():
        return None
    inner = known[1:-1]
    spacing = end / EVEN_PROBES
    declared = inner.searchsorted(centres - spacing) < inner.searchsorted(centres + spacing)
    if shows[:, ~declared].any():
        shows[:, declared] = False
    least = np.flatnonzero(shows.any(axis=1))[-1]
    boldest = np.argmax(shows[least] * full_heights * widths[narrow])
    return Feature(centres[boldest], int(2 / _REACHES[least]), declared[boldest])


def _missed(function: Sampler, result: Fit, points: FloatArray) -> FloatArray:
    """Those of the points at which the function has a feature that the fit lacks."""
    points = _without(points, result.edges)
    gaps = np.abs(function(points) - result(points)).max(axis=1)
    return points[gaps > _faintest(result)]


def _likely_places(feature: Feature, end: float, count: int) -> FloatArray:
    """Where a feature may come again: anywhere, soon after it, or after a round period."""
    anywhere = end * scattered(count)
    soon_after = np.geomspace(feature.position, end, count)
    step = 10 ** np.ceil(np.log10(end / ROUND_STEPS))
    round_steps = feature.position + step * np.arange(-ROUND_STEPS, ROUND_STEPS)
    return np.concatenate([anywhere, soon_after, round_steps])


def _folds_its_argument(function: Sampler, end: float) -> bool:
    """Whether the function takes a remainder or a whole part, as a periodic one does."""
    seen: set[str] = set()
    function(watched(overview(end), seen))
    return "folded" in seen


def _look_closer(function: Sampler, name: str, result: Fit, feature: Feature) -> FloatArray:
    """Points on the features that the fit lacks, if they are as wide as one that it has."""
    end = result.edges[-1]
    columns = result.taylor.shape[2]
    count = feature.probes_needed
    quick = _likely_places(feature, end, min(count, QUICK_LOOK // columns))
    missed = _missed(function, result, quick)
    if feature.is_declared and not missed.size:
        return missed
    if count * columns <= CLOSEST_LOOK:
        return np.append(missed, _missed(function, result, end * evenly(count)))
    if missed.size or _folds_its_argument(function, end):
        has = "has" if missed.size else "may have"
        warn_of_accuracy(
            f"{name} {has} several features that are too narrow to search for, as at "
            f"{feature.position:.6g}, so others may have been missed. Declare where each starts "
            "and stops with gk.Piecewise, or use a gk.Pulse with a period"
        )
    return missed


def fit(function: Sampler, name: str, known: FloatArray, also: FloatArray) -> Fit:
    """Fit the columns that `function` returns, from 0 to the last of the `known` edges.

    The points `also` are probed beside the usual ones.
    """
    end = known[-1]
    usual = np.append(spread_over(end, EVEN_PROBES, PROBES_PER_OCTAVE), round_places(end))
    points = np.concatenate([usual, between(known, PROBES_BETWEEN_EDGES), also])
    result = _fit_tidily(function, name, known, points)

    # Where one narrow feature has been seen, there may be a train of them.
    looked = 0
    while True:
        feature = _narrowest_feature(result, known)
        if feature is None or feature.probes_needed <= looked:
            return result
        looked = feature.probes_needed
        missed = _look_closer(function, name, result, feature)
        if not missed.size:
            return result
        centres = (result.edges[:-1] + result.edges[1:]) / 2  # so that nothing found is lost
        points = np.concatenate([points, missed, centres])
        result = _fit_tidily(function, name, known, points)


def pieces_of(
    function: Callable[..., Any], name: str, variable: str, end: float, asked: FloatArray | None
) -> Pieces:
    """A function of the `variable` "x" or "t" as pieces on [0, end]."""
    rule = Rule(unwrapped(function), name, overview(end))
    (known,) = known_edges(function, name, {variable: end}, {variable: EVEN_PROBES})
    also = thinned(asked, EVEN_PROBES)
    result = rule.consistently(lambda: fit(lambda u: rule(u)[:, None], name, known, also))
    pieces = Pieces.measured(result.edges, result.taylor[..., 0], result.misfit)
    warn_of_spikes(rule, name, variable, pieces.edges, pieces.peak)
    return pieces

"""Where to look at a function that can only be sampled, so that its features are seen."""

from functools import cache

import numpy as np

from gkpaper.checks import FloatArray

GOLDEN = (5**0.5 - 1) / 2
OFF_ROUND = 0.382  # an offset that avoids the round numbers, where jumps like to be

# Toward either end, probes crowd from this fraction of the interval down to 2e-11 of it.
CROWDING_STARTS = 0.3
CROWDING_OCTAVES = 34
# Toward 0 they go on, more thinly, down to 2e-43: the end may be 1e30 times the slab's own time.
DEEP_OCTAVES = 140
DEEP_THINNING = 4
# People put a narrow feature at a round number, or at a round fraction such as half of the slab.
ROUND_DECADES = 10  # below the end of the interval,
USUAL_END = 1e4  # and below this too, since a final state is asked for at a huge time
TWO_DIGITS = np.arange(10.0, 100.0)
TWENTIETHS = np.arange(1, 20) / 20
JUST_PAST = 1 + 1e-13  # inside a feature that starts there, whether its test is > or >=


def evenly(count: int) -> FloatArray:
    """Points in (0, 1) that are 1/count apart."""
    return (np.arange(count) + OFF_ROUND) / count


def scattered(count: int) -> FloatArray:
    """Points in (0, 1) that fall in step with no period. No gap is wider than 2/count."""
    return (OFF_ROUND + GOLDEN * np.arange(count)) % 1


# Where to look between two known edges, the most telling places first: a few all over, then ever
# nearer to both edges, and then more all over.
_NEAR_AN_EDGE = 4.0 ** -np.arange(2, 22)
_NEAR_BOTH_EDGES = np.column_stack([_NEAR_AN_EDGE, 1 - _NEAR_AN_EDGE]).ravel()
_ALL_OVER = scattered(256)
_BETWEEN = np.concatenate([_ALL_OVER[:8], _NEAR_BOTH_EDGES, _ALL_OVER[8:]])
_OVERVIEW = np.append(np.geomspace(1e-10, 3e-3, 20), evenly(80))


@cache
def _spread(even: int, per_octave: int) -> FloatArray:
    near = CROWDING_STARTS * np.exp2(-np.arange(0, CROWDING_OCTAVES, 1 / per_octave))
    deep_octaves = np.arange(CROWDING_OCTAVES, DEEP_OCTAVES, DEEP_THINNING / per_octave)
    deep = CROWDING_STARTS * np.exp2(-deep_octaves)
    return np.sort(np.concatenate([deep, near, evenly(even), 1 - near]))


def spread_over(end: float, even: int, per_octave: int) -> FloatArray:
    """Points inside (0, end): even ones, and ones that crowd toward both ends."""
    return end * _spread(even, per_octave)


def round_places(end: float) -> FloatArray:
    """Points in (0, end), just past each number of two digits and each twentieth of the way."""
    highest = np.floor(np.log10([end, min(end, USUAL_END)]))
    exponents = np.unique(highest[:, None] + np.arange(-ROUND_DECADES, 0))
    numbers = np.outer(10.0**exponents, TWO_DIGITS)
    points = np.append(numbers, end * TWENTIETHS) * JUST_PAST
    return points[points < end]


def overview(end: float) -> FloatArray:
    """A hundred points in (0, end), for a first impression."""
    return end * _OVERVIEW


def between(known: FloatArray, budget: int) -> FloatArray:
    """Points between each two known edges: at least one, and more while the `budget` lasts."""
    if known.size == 2:  # nothing but 0 and the end
        return np.empty(0)
    # Beside an interval that spans many decades, look just past its lower edge as well.
    is_long = known[1:] > 4 * known[:-1]
    known = np.union1d(known, 2 * known[:-1][is_long])
    low = known[:-1, None]
    high = known[1:, None]
    each = max(1, budget // low.size)
    points = low + (high - low) * _BETWEEN[:each]
    return np.clip(points, np.nextafter(low, high), np.nextafter(high, low)).ravel()


def thinned(points: FloatArray | None, most: int) -> FloatArray:
    """No more than so many of the points, if there are any."""
    return np.empty(0) if points is None else points[:: 1 + points.size // most]


def cell_widths(points: FloatArray) -> FloatArray:
    """The width that each ascending point stands for. A spike gets none of the gap beside it."""
    gaps = np.diff(points)
    return np.concatenate([gaps[:1], np.minimum(gaps[:-1], gaps[1:]), gaps[-1:]])

"""The few rows and columns of a source's table that determine all the rest of it.

The idea is that of Townsend and Trefethen (2013), whom docs/method.md cites in full.
"""

import numpy as np
import scipy  # it loads scipy.linalg, which is slow, at the first use

from gkpaper.checks import FloatArray
from gkpaper.data.probing.bisection import SOURCE_ADVICE, TOLERANCE
from gkpaper.data.probing.probes import cell_widths

MAX_TERMS = 400
# Pivots that are this small beside the first, and have not halved in so many steps, are noise.
STALL_LEVEL = 1e-12
STALL_STEPS = 5
SPIKE = 100.0  # a peak this many times the mean would hide what lies around it


def _only_round_off_is_left(pivots: list[float]) -> bool:
    """Whether the last of these pivots is no longer worth taking."""
    if pivots[-1] <= 2 * TOLERANCE * pivots[0]:
        return True
    if len(pivots) <= STALL_STEPS + 1:
        return False
    return pivots[-1 - STALL_STEPS] / 2 < pivots[-1] < STALL_LEVEL * pivots[0]


def eliminate(table: FloatArray) -> tuple[list[int], list[int], FloatArray, FloatArray]:
    """Gaussian elimination with complete pivoting, in place, until only round-off is left.

    Returns the pivots' rows and columns, and the triangles L and U. Where those rows and columns
    meet, the table was L @ U.
    """
    rest = np.ascontiguousarray(table)
    # Near its ends a source's grid is so dense that only noise can have full rank on it.
    most_terms = min(MAX_TERMS, min(rest.shape) - 1)
    rows: list[int] = []
    columns: list[int] = []
    lower: list[FloatArray] = []
    upper: list[FloatArray] = []
    pivots = []
    while True:
        largest = int(scipy.linalg.blas.idamax(rest.ravel()))
        row, column = divmod(largest, rest.shape[1])
        pivots.append(abs(rest[row, column]))
        if _only_round_off_is_left(pivots):
            return rows, columns, np.array(lower).T[rows], np.array(upper)[:, columns]
        if len(rows) == most_terms:
            raise ValueError(
                f"source needs more than the limit of {MAX_TERMS} terms: {SOURCE_ADVICE}"
            )
        rows.append(row)
        columns.append(column)
        lower.append(rest[:, column].copy())
        upper.append(rest[row] / rest[row, column])
        # rest −= np.outer(lower[-1], upper[-1]), in place. BLAS wants the transpose.
        rest = scipy.linalg.blas.dger(-1.0, upper[-1], lower[-1], a=rest.T, overwrite_a=True).T


def _scale(table: FloatArray, axis: int, points: FloatArray) -> FloatArray:
    """The size to judge an error by at each point: the peak, unless that is a narrow spike.

    An error that lasts from 0 to the point must also be small beside the whole area.
    """
    sizes = np.maximum(table.max(axis), -table.min(axis))  # with no copy of the table
    area = sizes @ cell_widths(points)
    floor = np.minimum(sizes.max(), SPIKE * area / points)
    return np.maximum(sizes, floor) if area else np.ones_like(sizes)


def balanced(table: FloatArray, x: FloatArray, t: FloatArray) -> tuple[FloatArray, ...]:
    """The table divided by a scale for each x and each t, and those scales.

    One tolerance then suits every entry.
    """
    t_scale = _scale(table, 0, t)
    table = table / t_scale
    x_scale = _scale(table, 1, x)
    table /= x_scale[:, None]
    return table, x_scale, t_scale

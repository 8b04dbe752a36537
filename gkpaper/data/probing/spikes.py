"""On a grid, a value at one point fills a cell. Here it has no width, and so no effect."""

import numpy as np

from gkpaper.checks import FloatArray, warn_of_accuracy
from gkpaper.data.probing.interpolation import OFF_THE_EDGE, Sampler

FLOATS_AWAY = 2  # a test such as 10 * x == 3 may hold at two floats in a row
LOWEST_SPIKE = 1e-4  # as a fraction of the function's peak. Less may be noise
LOWEST_JUMP = 1e-9  # likewise. Less may be round-off


def warn_of_spikes(
    function: Sampler, name: str, variable: str, edges: FloatArray, peak: float
) -> None:
    """Warn if the value at an edge stands out, though the function does not jump there.

    Bisection has put an edge at every such point that it saw. Past the ends the function counts
    as zero, so that a step such as t > 0 is no spike.
    """
    end = edges[-1]
    points = edges[:-1] if variable == "t" else edges  # a step may fall on the last time
    step = np.maximum(FLOATS_AWAY * np.spacing(points), OFF_THE_EDGE * edges[1])
    around = np.concatenate([points - step, points, points + step])
    try:
        values = function(around.clip(0, end)).reshape(around.size, -1)
    except (TypeError, ValueError):  # it need have no value at the very ends, as 1/√t has none
        return
    is_inside = (around >= 0) & (around <= end)
    before, here, after = np.split(values * is_inside[:, None], 3)
    nearest_between = here.clip(np.minimum(before, after), np.maximum(before, after))
    is_a_jump = np.abs(after - before) > LOWEST_JUMP * peak  # at which any value will do
    if variable == "x":  # a datum starts at t = 0, but the slab just ends at a face
        is_a_jump[[0, -1]] = False
    heights = np.abs((here - nearest_between) * ~is_a_jump).max(axis=1)
    if heights.max() > LOWEST_SPIKE * peak:
        warn_of_accuracy(
            f"{name} stands out at the single point {variable} = {points[heights.argmax()]:.6g}. "
            "A point has no width and carries no heat, so that value has no effect on the others. "
            "For a concentrated load use a narrow Gaussian, or in time a gk.Pulse"
        )

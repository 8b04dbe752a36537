"""A field on a grid, drawn as curves or as a map. What the user has set on the Axes stays."""

from typing import Any, Literal

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.lines import Line2D
from matplotlib.ticker import ScalarFormatter

from gkpaper.checks import FloatArray, warn_the_caller
from gkpaper.display.curves import FEW_CURVES, LABELS, MOST_CURVES, draw_curves, variable_for

WIDE_SPAN = 100  # times that span this factor may get a logarithmic axis, in a map
PLAIN_TICKS = (-2, 4)  # outside these powers of ten, ticks share a factor, lest they overlap
LEAST_REACH = 0.02  # a value is painted this far, as a fraction of the axis, or one usual step


def draw(
    x: FloatArray, t: FloatArray, values: FloatArray, field: str, ax: Axes | None, **style: Any
) -> Axes:
    """Draw the `values` of a field, whose shape is ``t.shape + x.shape``."""
    if np.size(values) == 0:
        raise ValueError("there is nothing to plot: x or t is empty")
    positions, columns = np.unique(x, return_index=True)
    times, rows = np.unique(t, return_index=True)
    table = np.reshape(values, (np.size(t), np.size(x)))[np.ix_(rows, columns)]

    if style.get("label") is None:  # which is Matplotlib's way to say that there is none
        style.pop("label", None)
    suits_curves = all(hasattr(Line2D, f"set_{key}") for key in style)  # as cmap does not
    is_a_map = min(table.shape) > (MOST_CURVES if suits_curves else FEW_CURVES)
    if is_a_map and {"color", "facecolor"} & set(style):
        warn_the_caller(
            f"this solution is drawn as a map, which one color may hide. Pass a cmap, or solve "
            f"at no more than {MOST_CURVES} positions or times to get curves"
        )
    if ax is None:
        _, ax = plt.subplots()
        if is_a_map:  # on a linear axis, the rows of the early times could be too thin to see
            _scale_for_times(ax, times)
    if is_a_map:
        _prepare(ax, "x", "x")
        _prepare(ax, "y", "t")
        _draw_map(ax, positions, times, table, field, style)
    elif variable_for(ax, positions.size, times.size) == "t":
        _prepare(ax, "x", "t")
        draw_curves(ax, "t", times, positions, table.T, field, style)
    else:
        _prepare(ax, "x", "x")
        draw_curves(ax, "x", positions, times, table, field, style)
    return ax


def _span_decades(times: FloatArray) -> bool:
    """Whether ascending times would lie more evenly on a logarithmic axis."""
    times = times[times > 0]
    if not times.size or times[-1] < WIDE_SPAN * times[0]:
        return False
    logarithms = np.log(times)
    return np.diff(logarithms).max() / np.ptp(logarithms) < np.diff(times).max() / np.ptp(times)


def _scale_for_times(ax: Axes, times: FloatArray) -> None:
    """Make the vertical axis logarithmic, if that suits the ascending times."""
    if not _span_decades(times):
        return
    if times[0] > 0:
        ax.set_yscale("log")
    else:
        ax.set_yscale("symlog", linthresh=times[1])  # linear from 0 to the first time after it


def _prepare(ax: Axes, side: Literal["x", "y"], variable: str) -> None:
    """Give the "x" or "y" side of the Axes the label and ticks that it does not yet have."""
    axis = ax.xaxis if side == "x" else ax.yaxis
    if not axis.get_label_text():
        axis.set_label_text(LABELS[variable])
    has_limits = not (ax.get_autoscalex_on() if side == "x" else ax.get_autoscaley_on())
    has_own_ticks = type(axis.get_major_formatter()) is not ScalarFormatter
    if not (ax.has_data() or has_limits or has_own_ticks):
        ax.ticklabel_format(axis=side, scilimits=PLAIN_TICKS, useMathText=True)


def _cells(axis: Axis, points: FloatArray) -> tuple[FloatArray, Any]:
    """The edges of a cell around each point, and the places of blank cells in the wide gaps."""
    scale = axis.get_transform()
    on_axis = scale.transform(points)
    gaps = np.diff(on_axis)
    reach = max(np.median(gaps), LEAST_REACH * np.ptp(on_axis))
    edges = np.concatenate([on_axis[:1], on_axis[:-1] + gaps / 2, on_axis[-1:]])
    steps = np.diff(points)  # a logarithmic axis stretches the first, though they may be the least
    after_gaps = 1 + np.flatnonzero((gaps > 2 * reach) & (steps > 2 * steps.min()))
    edges[after_gaps] = on_axis[after_gaps] - reach
    edges = np.insert(edges, after_gaps, on_axis[after_gaps - 1] + reach)
    return scale.inverted().transform(edges), after_gaps


def _draw_map(
    ax: Axes, x: FloatArray, t: FloatArray, table: FloatArray, field: str, style: dict[str, Any]
) -> None:
    if "shading" not in style:  # with which Matplotlib lays its own cells
        style = {"shading": "flat", **style}  # whatever rcParams say, since these are edges
        x, blank_columns = _cells(ax.xaxis, x)
        t, blank_rows = _cells(ax.yaxis, t)
        table = np.insert(table, blank_columns, np.nan, axis=1)
        table = np.insert(table, blank_rows, np.nan, axis=0)
    # As a bitmap, since a PDF of a million small rectangles would hardly open.
    mesh = ax.pcolormesh(x, t, table, **{"rasterized": True, **style})
    ticks = ScalarFormatter(useOffset=False)
    ax.figure.colorbar(mesh, ax=ax, label=LABELS[field], format=ticks)

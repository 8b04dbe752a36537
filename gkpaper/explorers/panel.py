"""What the explorers share: their sliders, and a picture that follows them."""

from collections.abc import Callable, Iterable, Sequence
from io import BytesIO
from typing import Any

import ipywidgets as widgets
import matplotlib.style
import numpy as np
import PIL.Image
from IPython.display import Image, display
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from gkpaper.problem import Problem

BLUE = "#0072B2"
RED = "#D55E00"
GREEN = "#009E73"
GREY = "#666666"

DPI = 100
STILL_DPI = 2 * DPI  # the still picture is drawn only once, and may be printed
WIDTH = 720  # pixels; with its sliders, a panel fits a projector's 1280 × 720
HEIGHT = 340
WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"  # the type of an output that is a widget

# Decorates an explorer, so that its figure ignores the user's own Matplotlib settings.
in_our_style = matplotlib.style.context(["default", "gkpaper.notebook"])

# A panel is followed by two ordinary outputs: a still picture and its caption. This rule hides
# them. It is part of the widget, so they come back wherever the widget cannot be shown.
LIVE = "gkpaper-live"
OUTPUT = ".jp-OutputArea-child"
# Outputs can be nested, in a user's own Output widget. The panel's is the innermost that holds it.
OURS = f"{OUTPUT}:has(.{LIVE}):not(:has({OUTPUT} .{LIVE}))"
HIDE_STILL = f"<style>{OURS} + {OUTPUT}, {OURS} + {OUTPUT} + {OUTPUT} {{ display: none; }}</style>"


def steps(low: float, high: float) -> list[float]:
    """Round numbers, ten to a decade. Sliders that share them can be set exactly equal."""
    digits = (1, 1.25, 1.6, 2, 2.5, 3.2, 4, 5, 6.3, 8)
    numbers = (float(f"{digit}e{power}") for power in range(-4, 4) for digit in digits)
    return [number for number in numbers if low <= number <= high]


def slider(label: str, values: Iterable[float], start: float) -> widgets.SelectionSlider:
    """A slider that stops at each of the values."""
    return widgets.SelectionSlider(
        description=label,
        options=[(f"{value:g}", value) for value in values],
        value=start,
        readout=False,  # it can be typed over, to no effect. A Panel shows the number instead
        layout={"width": "290px"},
        style={"description_width": "95px"},
    )


def material(tau: float, mu2: float) -> list[widgets.SelectionSlider]:
    """Sliders for τ and μ², which between them take C from 0.01 to 20."""
    return [slider("τ", steps(0.005, 0.1), tau), slider("μ²", steps(0.005, 0.5), mu2)]


def ratio(problem: Problem) -> str:
    """How a caption begins."""
    return f"C = ατ/μ² = {problem.C:.3g}"


def new_figure(columns: int, **options: Any) -> tuple[Figure, Any]:
    """A figure that pyplot does not know of, so that no notebook shows it a second time."""
    figure = Figure((WIDTH / DPI, HEIGHT / DPI), DPI, layout="constrained")
    return figure, figure.subplots(1, columns, **options)


def compress(ax: Axes, label: str, ticks: Sequence[int], limits: tuple[float, float]) -> None:
    """Make the y-axis linear near 0 and logarithmic beyond, to hold small values and large."""
    ax.set_yscale("asinh", linear_width=2)
    ax.set_yticks(ticks, [f"{tick}".replace("-", "−") for tick in ticks])
    ax.set_yticks([], minor=True)
    ax.set(ylim=limits, ylabel=f"{label} (compressed scale)")


class Panel(widgets.VBox):
    """Sliders, a picture and a caption.

    `update` takes the sliders' values, changes the `moving` artists and returns the caption.
    The rest of the figure is drawn once, which keeps the axes still and a redraw short.
    """

    def __init__(
        self,
        figure: Figure,
        moving: Sequence[Artist],
        update: Callable[..., str],
        controls: Sequence[widgets.Widget],
    ) -> None:
        self.figure = figure
        self.moving = moving
        self.update = update
        self.sliders = [item for item in controls if isinstance(item, widgets.SelectionSlider)]
        self.picture = widgets.Image(
            format="png", layout={"width": f"{WIDTH}px", "max_width": "100%"}
        )
        self.caption = widgets.HTML(layout={"min_height": "2.2em"})
        clear_of_the_handle = {"width": "52px", "padding": "0 0 0 6px"}
        self.numbers = {item: widgets.Label(layout=clear_of_the_handle) for item in self.sliders}
        items = [widgets.HBox([item, number]) for item, number in self.numbers.items()]
        items += [item for item in controls if item not in self.sliders]
        rows = widgets.Box(items, layout={"flex_flow": "row wrap", "max_width": f"{WIDTH}px"})
        # The caption comes last, so that nothing jumps when it wraps.
        super().__init__([rows, self.picture, self.caption])

        for artist in moving:
            artist.set(animated=True, in_layout=False)
        self._canvas = FigureCanvasAgg(figure)
        self._canvas.draw()
        figure.set_layout_engine("none")  # or drawing the still picture would move the axes
        self._background = self._canvas.copy_from_bbox(figure.bbox)
        self.redraw()
        # The browser sends a slider's next value only when the kernel has finished with the last,
        # and drops those in between. So a redraw that blocks builds up no backlog.
        for control in self.sliders:
            control.observe(lambda change: self.redraw(), "value")

    def redraw(self) -> None:
        caption = self.update(*(control.value for control in self.sliders))
        self._canvas.restore_region(self._background)
        for artist in self.moving:
            self.figure.draw_artist(artist)
        pixels = PIL.Image.fromarray(np.asarray(self._canvas.buffer_rgba()))
        png = BytesIO()
        pixels.save(png, "PNG", compress_level=1)  # the fastest level
        self.picture.value = png.getvalue()
        self.caption.value = caption
        for control, number in self.numbers.items():
            number.value = f"{control.value:g}"

    @in_our_style
    def _still(self) -> Image:
        png = BytesIO()
        self.figure.savefig(png, format="png", dpi=STILL_DPI)
        return Image(png.getvalue(), format="png", retina=True)

    def _ipython_display_(self) -> None:
        """Show the widget, then a still picture for whoever reads without a running kernel."""
        rule = widgets.HTML(HIDE_STILL, layout={"display": "none"})
        live = widgets.VBox([self, rule]).add_class(LIVE)
        # Written out, since ipywidgets 7 has no method that returns it.
        view = {"model_id": live.model_id, "version_major": 2, "version_minor": 0}
        display({WIDGET_VIEW: view, "text/plain": repr(self)}, raw=True)
        display(self._still())

        # Not `item.label`, which ipywidgets leaves empty for a slider that starts at its left end.
        settings = ", ".join(f"{item.description} = {item.value:g}" for item in self.sliders)
        caption = (
            f"{self.caption.value} This is a still picture, at {settings}. "
            "To get the sliders in JupyterLab, choose Run → Run All Cells."
        )
        display({"text/markdown": caption, "text/plain": caption}, raw=True)

    def __repr__(self) -> str:
        """What stands in for the widget where the notebook is not running."""
        names = ", ".join(control.description for control in self.sliders)
        return f"Sliders for {names}: run this cell in JupyterLab to move them."

"""What the explorers share: their sliders, and a picture that follows them."""

from collections.abc import Callable, Iterable, Sequence
from io import BytesIO
from typing import Any

import ipywidgets as widgets
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.image import imsave

BLUE, RED, GREEN, GREY = "#0072B2", "#D55E00", "#009E73", "#666666"
WIDTH, HEIGHT, DPI = 7.6, 3.4, 100


def steps(low: float, high: float) -> list[float]:
    """Round numbers, ten to a decade. Sliders that share them can be set exactly equal."""
    digits = (1, 1.25, 1.6, 2, 2.5, 3.2, 4, 5, 6.3, 8)
    numbers = (float(f"{digit}e{power}") for power in range(-4, 4) for digit in digits)
    return [number for number in numbers if low <= number <= high]


def slider(label: str, values: Iterable[float], start: float) -> widgets.SelectionSlider:
    return widgets.SelectionSlider(
        description=label,
        options=[(f"{value:g}", value) for value in values],
        value=start,
        layout={"width": "350px"},
        style={"description_width": "95px"},
    )


def material(tau: float, mu2: float) -> list[widgets.SelectionSlider]:
    """Sliders for τ and μ², which between them take C from 0.01 to 20."""
    return [slider("τ", steps(0.005, 0.1), tau), slider("μ²", steps(0.005, 0.5), mu2)]


def new_figure(columns: int, **options: Any) -> tuple[Figure, Any]:
    """A figure that pyplot does not know of, so that no notebook shows it a second time."""
    figure = Figure((WIDTH, HEIGHT), DPI, layout="constrained")
    return figure, figure.subplots(1, columns, **options)


def compress(ax: Axes, label: str, ticks: Sequence[int], low: float, high: float) -> None:
    """Make the y-axis linear near 0 and logarithmic beyond, to hold small values and large."""
    ax.set_yscale("asinh", linear_width=2)
    ax.set_yticks(ticks, [f"{tick}".replace("-", "−") for tick in ticks])
    ax.set_yticks([], minor=True)
    ax.set(ylim=(low, high), ylabel=f"{label} (compressed scale)")


class Panel(widgets.VBox):
    """Sliders, a caption and a picture.

    `update` takes the sliders' values, changes the `moving` artists and returns the caption.
    The rest of the figure is drawn once, which keeps the axes still and a redraw short.
    """

    def __init__(
        self,
        figure: Figure,
        moving: Sequence[Artist],
        update: Callable[..., str],
        sliders: Sequence[widgets.SelectionSlider],
        buttons: Sequence[widgets.Widget] = (),
    ) -> None:
        self.figure, self.moving, self.update, self.sliders = figure, moving, update, sliders
        self.caption = widgets.HTML(layout={"min_height": "2.2em"})
        self.picture = widgets.Image(
            format="png", layout={"width": f"{WIDTH * DPI:.0f}px", "max_width": "100%"}
        )
        controls = widgets.Box(
            [*sliders, *buttons], layout={"flex_flow": "row wrap", "max_width": "760px"}
        )
        # The caption comes last, so that nothing jumps when it wraps.
        super().__init__([controls, self.picture, self.caption])

        for artist in moving:
            artist.set(animated=True, in_layout=False)
        self._canvas = FigureCanvasAgg(figure)
        self._canvas.draw()
        self._background = self._canvas.copy_from_bbox(figure.bbox)
        self.redraw()
        # The browser sends a slider's next value only when the kernel has finished with the last,
        # and drops those in between. So a redraw that blocks builds up no backlog.
        for control in sliders:
            control.observe(lambda change: self.redraw(), "value")

    def redraw(self) -> None:
        caption = self.update(*(control.value for control in self.sliders))
        self._canvas.restore_region(self._background)
        for artist in self.moving:
            self.figure.draw_artist(artist)
        png = BytesIO()
        imsave(png, self._canvas.buffer_rgba(), format="png", pil_kwargs={"compress_level": 1})
        self.picture.value, self.caption.value = png.getvalue(), caption

    def __repr__(self) -> str:
        """What a reader sees where the notebook is not running."""
        names = ", ".join(control.description for control in self.sliders)
        return f"Sliders for {names}: run this cell in JupyterLab to move them."

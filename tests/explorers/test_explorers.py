"""Every corner of the sliders gives a picture, and what it shows is right."""

import base64
import subprocess
import sys
from io import BytesIO
from itertools import product

import ipywidgets
import numpy as np
import pytest
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output
from matplotlib import rc_context, rcParams
from matplotlib.image import imread
from matplotlib.lines import Line2D

import gkpaper as gk
from gkpaper import explorers
from tests.reference import DATA

# Any warning is a failure, but for an old matplotlib's own use of a new pyparsing.
pytestmark = pytest.mark.filterwarnings("error", "ignore::DeprecationWarning:matplotlib._")
FIGURES = np.genfromtxt(DATA / "figures.csv", delimiter=",", names=True, encoding="utf-8")
WIDGET = "application/vnd.jupyter.widget-view+json"


def move(panel, *values):
    for slider, value in zip(panel.sliders, values, strict=True):
        slider.value = value
    return panel


def ends(sliders):
    return [(slider.options[0][1], slider.options[-1][1]) for slider in sliders]


def corners(panel):
    """The corners of the sliders' ranges, then those of the others at C = 1."""
    resonance = [1.0] if panel.sliders[0].description == "C" else [0.02, 0.02]
    rest = product(*ends(panel.sliders[len(resonance) :]))
    return [*product(*ends(panel.sliders)), *((*resonance, *others) for others in rest)]


def pixels(panel):
    return imread(BytesIO(panel.picture.value))


def curves(panel, column, label):
    lines = panel.figure.axes[column].lines
    return [line.get_xydata().T for line in lines if line.get_label().startswith(label)]


def points(panel, label):
    ((x, y),) = curves(panel, 0, label)
    return x + 1j * y


def cosine_series(x, t, terms):
    """e and q of a flash under Fourier's law, after a pulse that lasts 0.04."""
    k, turn = np.pi * np.arange(1, terms + 1), 2 * np.pi / 0.04
    heat = np.expm1(-0.04 * k**2) / (-0.04 * k**2) * turn**2 / (turn**2 + k**4)
    modes = 2 * heat * np.exp(-np.multiply.outer(t - 0.04, k**2))
    return 1 + modes @ np.cos(np.outer(k, x)), (k * modes) @ np.sin(np.outer(k, x))


@pytest.mark.parametrize("name", explorers.__all__)
def test_every_corner_is_drawn_on_the_same_axes(name):
    panel = getattr(explorers, name)()
    start, first = [slider.value for slider in panel.sliders], pixels(panel)
    frames = [ax.axis() for ax in panel.figure.axes]
    for corner in corners(panel):
        picture = pixels(move(panel, *corner))
        assert (picture != first).any(), corner
        for ax in panel.figure.axes:
            left, bottom, right, top = ax.bbox.extents.astype(int)
            inside = picture[-top:-bottom, left:right]
            assert (inside[..., 2] - inside[..., 0] > 0.4).sum() > 50, f"no blue curve at {corner}"
        for line in (artist for artist in panel.moving if isinstance(artist, Line2D)):
            y, (low, high) = line.get_xydata()[:, 1], line.axes.get_ylim()
            assert np.isfinite(y).all(), corner
            unbounded = name == "contours" or line.get_label() == "$ω_1$"
            assert unbounded or low < y.min() <= y.max() < high, corner
        assert [ax.axis() for ax in panel.figure.axes] == frames
        assert panel.caption.value.startswith("C = ")
        assert [float(number.value) for number in panel.numbers.values()] == list(corner)
    assert (pixels(move(panel, *start)) == first).all(), "an earlier curve has left a trace"


@pytest.mark.parametrize("name", explorers.__all__)
def test_the_users_settings_do_not_change_the_picture(name):
    def after_a_move():
        panel = getattr(explorers, name)()
        panel.sliders[0].index = 3
        return pixels(panel)

    plain = after_a_move()
    settings = {
        "image.origin": "lower",
        "font.size": 30,
        "text.usetex": True,
        "axes.facecolor": "black",
        "figure.dpi": 300,
        "lines.marker": "o",
        "savefig.transparent": True,
    }
    with rc_context(settings):
        assert np.array_equal(after_a_move(), plain)
        assert {key: rcParams[key] for key in settings} == settings


@pytest.fixture
def shell():
    yield InteractiveShell.instance()
    InteractiveShell.clear_instance()


def test_a_panel_is_shown_as_a_widget_and_as_a_still_picture(shell):
    panel = explorers.flash()
    assert isinstance(panel, ipywidgets.Widget)
    before = pixels(panel)
    with capture_output() as shown:
        shell.display_formatter.format(panel)
    live, still, caption = (output.data for output in shown.outputs)
    assert WIDGET in live
    sharp = imread(BytesIO(base64.b64decode(still["image/png"])))
    assert sharp[::2, ::2].shape == before.shape
    is_blue = [(picture[..., 2] - picture[..., 0] > 0.4) for picture in (sharp[::2, ::2], before)]
    assert (is_blue[0] & is_blue[1]).sum() > 0.7 * is_blue[1].sum()
    panel.redraw()
    assert np.array_equal(pixels(panel), before)
    assert "τ = 0.02, μ² = 0.2, γ = 0, pulse length = 0.04." in caption["text/markdown"]
    assert "Run All Cells" in caption["text/markdown"]


def test_a_panel_is_shown_without_the_method_that_ipywidgets_7_lacks(shell, monkeypatch):
    box = ipywidgets.VBox()
    expected = box._repr_mimebundle_()[WIDGET]
    monkeypatch.delattr(ipywidgets.Widget, "_repr_mimebundle_")
    with capture_output() as shown:
        shell.display_formatter.format(explorers.flash())
    live, still, _ = (output.data for output in shown.outputs)
    assert live[WIDGET] | {"model_id": box.model_id} == expected
    assert "image/png" in still


@pytest.mark.parametrize("C", [0.01, 1, 20])
def test_the_arrows_run_rightwards_above_and_leftwards_below(C):
    for ax in move(explorers.contours(), C, 0).figure.axes:
        arrows = [patch.get_xy()[:3] @ [1, 1j] for patch in ax.patches if patch.get_alpha() is None]
        assert len(arrows) == 4
        for tip, *base in arrows:
            tail = np.mean(base)
            assert np.sign((tip - tail).real) == np.sign((tip + tail).imag)


def test_an_error_in_a_redraw_reaches_the_test():
    panel = explorers.flash()
    panel.update = lambda *values: 1 / 0
    with pytest.raises(ZeroDivisionError):
        move(panel, 0.1, 0.1, 0, 0.1)


@pytest.mark.parametrize(("gamma", "face"), [(0, "insulated"), (0.2, "cooled")])
def test_flash_draws_the_papers_figures(gamma, face):
    panel = move(explorers.flash(), 0.02, 0.2, gamma, 0.04)
    for label, figure in (("Guyer", "figure2"), ("Fourier", "figure1")):
        drawn = np.interp(FIGURES["t"], *curves(panel, 0, label)[0])
        assert drawn == pytest.approx(FIGURES[f"{figure}_{face}"], abs=1e-10)
    assert "= 0.1." in panel.caption.value
    assert "= 1, so the two laws agree" in move(panel, 0.05, 0.05, gamma, 0.1).caption.value


def test_flash_gives_both_laws_the_pulse():
    panel = move(explorers.flash(), 0.05, 0.05, 0, 0.2)
    problem = gk.Problem(1, 0.05, 0.05, left=gk.Boundary.flux(gk.Pulse(0.2)))
    for label in ("Guyer", "Fourier"):
        ((t, e),) = curves(panel, 0, label)
        assert e[100] == pytest.approx(gk.paper.flash_solution(problem, 1, t[100]).e, abs=1e-9)


def test_profiles_draws_both_fields_at_the_chosen_time():
    panel = move(explorers.profiles(), 0.1, 0.05, 0.1)
    problem = gk.Problem(1, 0.1, 0.05, left=gk.Boundary.flux(gk.Pulse(0.04)))
    for column, field in enumerate("eq"):
        ((x, fourier),), ((_, ours),) = (curves(panel, column, law) for law in ("Fourier", "Guyer"))
        assert fourier == pytest.approx(cosine_series(x, 0.1, 20)[column], abs=1e-10)
        true = gk.paper.flash_solution(problem, x[20::20], 0.1)
        assert ours[20::20] == pytest.approx(getattr(true, field), abs=1e-8)


def test_series_draws_the_partial_sum_and_its_limit():
    panel = move(explorers.series(), 0.02, 0.02, 2)
    for label, terms in (("partial", 2), ("integral", 40)):
        ((t, e),) = curves(panel, 0, label)
        assert e[t > 0.04] == pytest.approx(cosine_series(1, t[t > 0.04], terms)[0][:, 0], abs=1e-9)
    move(panel, 0.02, 0.2, 100)
    ((x, integral),), ((_, partial),) = (curves(panel, 1, name) for name in ("integral", "partial"))
    assert (integral[0], partial[0]) == pytest.approx((50, 0))  # no sum of sines is g at x = 0
    assert partial[x > 0.5] == pytest.approx(integral[x > 0.5], abs=0.3)


def test_branches_draws_the_roots_of_the_dispersion_relation():
    panel = move(explorers.branches(), 0.1, 0.05)
    k = curves(panel, 0, "$ω_1")[0][0]
    w1, w2 = (curves(panel, 0, w)[0][1] + 1j * curves(panel, 1, w)[0][1] for w in ("$ω_1", "$ω_2"))
    assert w1 + w2 == pytest.approx(10 + 0.5 * k**2)
    assert w1 * w2 == pytest.approx(10 * k**2)
    assert curves(panel, 0, "$1/τ")[0][1] == pytest.approx([10, 10])
    assert curves(panel, 0, "$α/μ")[0][1] == pytest.approx([20, 20])
    assert "1.85 < k < 10.8" in panel.caption.value  # (√0.1 ∓ √0.05)/0.05
    assert "cross at k = 10." in move(panel, 0.01, 0.01).caption.value
    assert "never meet" in move(panel, 0.01, 0.0125).caption.value


def test_contours_draws_the_boundary_and_its_fold():
    panel = move(explorers.contours(), 0.2, 0)
    for x, y in curves(panel, 0, "contour"):
        w = gk.paper.omega(gk.Problem(1, 0.04, 0.2), x + 1j * y)
        assert abs(w.real).min(axis=0) == pytest.approx(0, abs=1e-8)
    assert "folds back" in panel.caption.value
    assert "no fold" in move(panel, 0.25, 0).caption.value


def test_contours_draws_the_zeros():
    panel = move(explorers.contours(), 0.1, 0)
    assert points(panel, "other") == pytest.approx(np.pi * np.array([-3, -2, -1, 1, 2, 3]))
    assert not points(panel, "zeros").size
    assert points(move(panel, 0.1, 2), "zeros") == pytest.approx([-3.66186433j, 3.66186433j])
    assert "±25.2i (out of view)" in move(panel, 0.1, 0.2).caption.value
    assert "No surface pole" in move(panel, 0.1, 50).caption.value  # γ = l/τ

    k = points(move(panel, 20, 0.5), "zeros")
    w = gk.paper.omega(gk.Problem(1, 4, 0.2), k)
    assert k.size == 4 and (w[1].real < 0).all()
    assert 0.5 * k == pytest.approx(w[0] * np.tan(k))
    assert "Complex zeros" in panel.caption.value


def test_without_ipywidgets_the_error_names_the_extra():
    code = "import sys; sys.modules['ipywidgets'] = None; from gkpaper import explorers"
    run = subprocess.run([sys.executable, "-c", code], capture_output=True, encoding="utf-8")
    assert "`notebooks` extra" in run.stderr.splitlines()[-1]

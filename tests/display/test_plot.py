"""Solution.plot draws the numbers that the solution holds."""

from itertools import pairwise

import matplotlib.pyplot as plt
import numpy as np
import pytest

import gkpaper as gk

SLAB = gk.Problem(1, 0.02, 0.2, left=gk.Boundary.flux(1.0))
MANY = np.linspace(0.1, 1, 19)


@pytest.fixture(autouse=True)
def no_window():
    plt.switch_backend("agg")
    yield
    plt.close("all")


def legend(ax):
    return [text.get_text() for text in ax.get_legend().get_texts()]


def test_a_curve_in_time_is_drawn_in_order():
    solution = gk.solve(SLAB, x=1, t=MANY[::-1])
    ax = solution.plot()
    (line,) = ax.lines
    assert np.array_equal(line.get_xydata().T, [MANY, solution.e[::-1]])
    assert (ax.get_xlabel(), ax.get_ylabel(), legend(ax)) == ("time $t$", "energy $e$", ["$x$ = 1"])


def test_a_few_profiles_are_told_apart():
    solution = gk.solve(SLAB, x=MANY, t=[1, 1.00001])
    ax = solution.plot("q")
    assert np.array_equal([line.get_ydata() for line in ax.lines], solution.q)
    assert (ax.get_xlabel(), legend(ax)) == ("position $x$", ["$t$ = 1", "$t$ = 1.00001"])


def test_a_large_grid_is_a_map_with_a_colour_bar():
    solution = gk.solve(SLAB, x=MANY[:13], t=MANY)
    ax = solution.plot()
    assert np.array_equal(ax.collections[0].get_array().ravel(), solution.e.ravel())
    assert ax.figure.axes[1].get_ylabel() == "energy $e$"


def test_a_dozen_profiles_are_curves_coloured_in_order():
    solution = gk.solve(SLAB, x=MANY, t=[0, *MANY[:10], 100])
    brightness = [np.sum(line.get_color()[:2]) for line in solution.plot().lines]
    assert len(brightness) == 12 and brightness == sorted(set(brightness))
    assert solution.plot(cmap="hot").collections  # a style for a map still gets one
    assert {line.get_color() for line in solution.plot(c="red").lines} == {"red"}


@pytest.mark.parametrize(
    "t, scale",
    [
        (np.linspace(0, 1, 501), "linear"),
        (np.geomspace(1e-3, 1e3, 30), "log"),
        ([0, *MANY / 5, 100], "symlog"),
    ],
)
def test_only_a_map_on_new_axes_gets_a_logarithmic_axis(t, scale):
    assert gk.solve(SLAB, MANY, t).plot().get_yscale() == scale
    assert gk.solve(SLAB, MANY, t).plot(ax=plt.subplots()[1]).get_yscale() == "linear"
    ax = gk.solve(SLAB, 1, t).plot()
    ax.ticklabel_format(useOffset=False)  # which a logarithmic axis refuses
    assert ax.get_xscale() == "linear"


@pytest.mark.parametrize("scale", ["linear", "log"])
def test_curves_on_a_twin_leave_the_users_scale(scale):
    _, ax = plt.subplots()
    ax.plot([0.1, 1], [0, 1])
    ax.set_xscale(scale)
    gk.solve(SLAB, 1, np.geomspace(1e-3, 1, 50)).plot(ax=ax.twinx())
    assert ax.get_xscale() == scale


@pytest.mark.parametrize("shading", ["nearest", "gouraud", "flat"])
def test_a_map_is_drawn_whatever_the_default_shading(shading):
    solution = gk.solve(SLAB, MANY, MANY)
    with plt.rc_context({"pcolor.shading": shading}):
        (mesh,) = solution.plot().collections
    assert np.array_equal(mesh.get_array().ravel(), solution.e.ravel())


def test_a_label_of_none_is_no_label():
    assert legend(gk.solve(SLAB, [0.5, 1], MANY).plot(label=None)) == ["$x$ = 0.5", "$x$ = 1"]


def test_a_map_with_one_colour_warns():
    with pytest.warns(UserWarning, match="drawn as a map, which one color may hide"):
        assert gk.solve(SLAB, x=MANY, t=MANY).plot(color="r").collections


@pytest.mark.parametrize("last", [5, 100])
def test_a_map_paints_nothing_far_from_where_it_was_computed(last):
    t = np.append(MANY, last)
    (mesh,) = gk.solve(SLAB, MANY, t).plot().collections
    edges = np.asarray(mesh.get_coordinates())[:, 0, 1]
    is_painted = ~np.ma.getmaskarray(mesh.get_array()).reshape(edges.size - 1, -1)[:, 0]
    assert edges[:-1][is_painted] == pytest.approx(t, rel=0.25)
    assert edges[1:][is_painted] == pytest.approx(t, rel=0.25)


@pytest.mark.parametrize("length", [1.86e-3, 0.02, 0.2, 2e3, 2e4])
def test_the_ticks_of_a_map_stand_apart(length):
    slab = gk.Problem(length**2, 0, 0, length, left=gk.Boundary.flux(1e3))
    ax = gk.solve(slab, np.linspace(0, length, 50), 5 * MANY).plot()
    ax.figure.canvas.draw()
    boxes = [label.get_window_extent().padded(3) for label in ax.get_xticklabels()]
    assert not any(one.overlaps(other) for one, other in pairwise(boxes))


def test_a_point_lies_on_its_profile():
    ax = gk.solve(SLAB, x=MANY, t=0.3).plot()
    gk.solve(SLAB, x=MANY[8], t=0.3).plot(ax=ax)
    profile, point = (line.get_xydata() for line in ax.lines)
    assert point[0] == pytest.approx(profile[8]) and ax.get_xlabel() == "position $x$"
    with pytest.warns(UserWarning, match="run along x, but the new ones run along t"):
        gk.solve(SLAB, x=1, t=MANY).plot(ax=ax)


@pytest.mark.parametrize("x", [1, MANY])
def test_what_the_user_set_stays(x):
    _, ax = plt.subplots()
    ax.plot([0, 1], [0, 1], label="measured")
    ax.set(xlabel="across", ylabel="up", xlim=(0, 7), ylim=(0, 9))
    own = ax.legend(title="mine")
    gk.solve(SLAB, x, np.geomspace(1e-3, 1e3, 30)).plot(ax=ax)
    assert (ax.get_xlabel(), ax.get_ylabel(), ax.get_legend()) == ("across", "up", own)
    assert (ax.get_xlim(), ax.get_ylim()) == ((0, 7), (0, 9))
    assert ax.get_xscale() == ax.get_yscale() == "linear"


def test_the_entries_of_a_legend_differ():
    solution = gk.solve(SLAB, 1, MANY)
    ax = solution.plot()
    solution.plot("q", ax)
    solution.plot("q", ax)
    assert legend(ax) == ["energy $e$, $x$ = 1", "flux $q$, $x$ = 1", "flux $q$, $x$ = 1 (2)"]
    assert ax.get_ylabel() == "energy $e$, flux $q$"
    ax.lines[0].set_label("mine")
    assert legend(solution.plot(ax=ax))[0] == "mine"


@pytest.mark.parametrize("heat_capacity", [1, 3.5e6])
def test_a_material_shows_its_temperature_and_one_point_can_be_seen(heat_capacity):
    steel = gk.Problem.from_material(15, heat_capacity, initial_temperature=300)
    ax = gk.solve(steel, x=0, t=1).plot()
    assert ax.get_ylabel() == "temperature $T$"
    assert ax.lines[0].get_ydata() == pytest.approx([300]) and ax.lines[0].get_marker() == "o"


def test_solutions_can_share_a_picture():
    ax = gk.solve(SLAB, x=0, t=MANY).plot(label="first", color="red")
    assert gk.solve(SLAB, x=[0.5, 1], t=MANY).plot(ax=ax, label="second") is ax
    assert legend(ax) == ["first", "second, $x$ = 0.5", "second, $x$ = 1"]
    assert ax.lines[0].get_color() == "red"


def test_what_cannot_be_drawn_is_refused():
    with pytest.raises(ValueError, match="'e', 'q' or 'temperature', not 'T'"):
        gk.solve(SLAB, x=0, t=1).plot("T")
    with pytest.raises(ValueError, match="nothing to plot"):
        gk.solve(SLAB, x=[], t=1).plot()

"""Pickles that versions 0.1.0 to 0.4.0 wrote still load, whole, and can be used."""

import base64
import dataclasses
import json
import pickle

import numpy as np
import pytest

import gkpaper as gk
from tests.reference import DATA

PICKLES = json.loads((DATA / "released_pickles.json").read_text("utf-8"))
FLASH = gk.Problem(1, 0.02, 0.2, left=gk.Boundary.flux(gk.Pulse(0.04)), right=gk.Boundary(0.2))
FIGURES = np.loadtxt(DATA / "figures.csv", delimiter=",", skiprows=1)
REAR_FACE = FIGURES[[9, 99], 4]  # at t = 0.1 and 1
each_release = pytest.mark.parametrize("release", PICKLES)


def load(release, name):
    stored = base64.b64decode(PICKLES[release][name])
    if np.__version__.startswith("1."):  # they were written under NumPy 2
        stored = stored.replace(b"numpy._core", b"numpy.core")
    return pickle.loads(stored)


@pytest.mark.parametrize(
    ("release", "name"), [(release, name) for release in PICKLES for name in PICKLES[release]]
)
def test_nothing_is_missing(release, name):
    loaded = load(release, name)
    assert repr(pickle.loads(pickle.dumps(loaded))) == repr(loaded)
    if dataclasses.is_dataclass(loaded):
        assert all(hasattr(loaded, field.name) for field in dataclasses.fields(loaded))


@each_release
def test_a_problem_and_its_parts(release):
    assert load(release, "Pulse") == gk.Pulse(0.5, 2)
    assert load(release, "Piecewise") == gk.Piecewise(gk.Pulse(0.5), t=[0.5])
    assert load(release, "Boundary") == gk.Boundary.newton(2, gk.Piecewise(gk.Pulse(0.5)))
    assert load(release, "Problem") == FLASH
    assert gk.solve(load(release, "Problem"), 1, [0.1, 1]).e == pytest.approx(REAR_FACE, abs=1e-11)


@each_release
def test_results(release):
    solution = load(release, "Solution")
    fields = load(release, "Fields")
    assert type(solution) is gk.Solution and type(fields) is gk.paper.Fields
    assert solution.temperature == pytest.approx(REAR_FACE, abs=1e-11)
    assert fields.e == pytest.approx(REAR_FACE, abs=1e-11)
    assert type(load(release, "AccuracyWarning")) is gk.AccuracyWarning


@each_release
def test_a_fit(release):
    """The curve was that of FLASH, with noise of 0.001."""
    fit = load(release, "FlashFit")
    assert type(fit) is type(fit.fourier) is gk.FlashFit and fit.non_fourier
    assert (fit.tau, fit.mu2) == pytest.approx((0.02, 0.2), rel=0.05)
    assert fit.rms == pytest.approx(0.001, rel=0.3)
    assert np.isnan(fit.advised_alpha) and fit.systematic == {}  # it was made without them


@pytest.mark.parametrize("release", ["0.2.0", "0.3.0", "0.4.0"])
def test_forms_and_temperatures(release):
    samples = gk.Samples([0, 1, 2], [0, 4, 0])
    assert load(release, "Samples") == samples
    assert load(release, "sum") == 300 + 2 * gk.Pulse(0.5, start=1, period=2) - samples
    left = gk.Boundary.convection(10, 300, gk.Pulse(1e-3, 5e3))
    right = gk.Boundary.temperature(300)
    steel = gk.Problem.from_material(
        15, 3.5e6, 2e-3, left=left, right=right, initial_temperature=300
    )
    assert load(release, "material") == steel
    assert load(release, "material")._repr_latex_() == steel._repr_latex_()


def test_a_solution_that_was_saved_by_numpy():
    """It was that of the steel above, which has settled at 300 K."""
    with np.load(DATA / "released_solution.npz") as kept:
        solution = gk.Solution(**kept)
    assert solution.temperature == pytest.approx([300, 300]) and solution.x.tolist() == [0, 2e-3]

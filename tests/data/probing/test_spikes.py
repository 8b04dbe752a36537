"""A value at a single point has no effect. If we see one, we say so."""

import numpy as np
import pytest

import gkpaper as gk

X = np.linspace(0, 2, 11)
T = [0, 1, 5]

# Without its spike, a datum may leave nothing but round-off.
pytestmark = pytest.mark.filterwarnings("ignore:. here is zero:gkpaper.AccuracyWarning")


def solved(flux=0.0, **data):
    return gk.solve(gk.Problem(0.05, 0, 0, 2, gk.Boundary.flux(flux), **data), X, T)


@pytest.mark.parametrize(
    "data, place",
    [
        ({"initial_energy": lambda x: np.where(x == 1, 32.0, 0)}, "x = 1"),
        ({"initial_energy": lambda x: np.where(x == 0.4, 32.0, 0)}, "x = 0.4"),
        ({"initial_energy": lambda x: 300 + np.sin(x) - (x == 0.4)}, "x = 0.4"),
        ({"initial_energy": lambda x: 400 if x == 0 else 300}, "x = 0"),
        ({"initial_energy": lambda x: 1.0 * (x >= 2)}, "x = 2"),
        ({"initial_energy": gk.Piecewise(lambda x: 1.0 * (x == 0.77), x=[0.77])}, "x = 0.77"),
        ({"flux": lambda t: 100 if t == 0 else 0}, "t = 0"),
        ({"flux": lambda t: -100.0 * (t == 1)}, "t = 1"),
        ({"source": lambda x, t: np.where(x == 0, 100, 0 * t)}, "x = 0"),
        ({"source": lambda x, t: np.where(x == 0.4, 100, 0 * t)}, "x = 0.4"),
        ({"source": lambda x, t: np.sin(x) * (t == 0)}, "t = 0"),
    ],
)
def test_a_spike_warns(data, place):
    with pytest.warns(gk.AccuracyWarning, match=rf"single point {place}\. .* Gaussian.* gk.Pulse"):
        solved(**data)


def test_a_spike_carries_no_heat():
    with pytest.warns(gk.AccuracyWarning, match="single point"):
        e = solved(initial_energy=lambda x: np.where(x == 1, 32.0, 0)).e
    assert e[:, 5] == pytest.approx([32, 0, 0], abs=1e-12)


@pytest.mark.parametrize(
    "flux",
    [
        lambda t: t > 0,
        lambda t: np.heaviside(t - 1, 0.5),
        lambda t: t >= 5,
        lambda t: 1 / t**0.5,
        lambda t: np.where(t > 0, np.sin(0.3 * t) / t, 0.3),
        lambda t: np.floor(t),
    ],
)
def test_a_step_or_a_singular_start_is_no_spike(flux, recwarn):
    solved(flux)
    assert not [warning for warning in recwarn if "single point" in str(warning.message)]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "data",
    [
        {"flux": lambda t: 77 if t > 0 else 300},
        {"flux": lambda t: 1e4 * (t < 0.5) + 2e4 * (t > 0.5)},
        {"flux": lambda t: 300 * (t < 0.5) + 300.01 * (t > 0.5)},
        {"flux": lambda t: 1 * (t <= 1) + 2 * (t >= 1)},
        {"initial_energy": lambda x: 300 * (x < 1) + 400 * (x > 1)},
        {"initial_energy": lambda x: 300 * (0 < x < 2) + x},
        {"initial_flux": lambda x: 1 * (x < 1) + 2 * (x > 1), "flux": 1},
        {"source": lambda x, t: (1 * (x < 1) + 2 * (x > 1)) * (3 * (t <= 1) + 4 * (t >= 1))},
    ],
)
def test_at_a_jump_any_value_will_do(data):
    assert solved(**data).error < 1e-10

import numpy as np
import pytest
from scipy.integrate import quad

import gkpaper as gk

GOOD = {"alpha": 1, "tau": 0.02, "mu2": 0.2, "length": 1}


@pytest.mark.parametrize("name", GOOD)
@pytest.mark.parametrize("value", [-1, np.nan, np.inf, "1", None, 1j, True, [1, 2]])
def test_bad_parameters(name, value):
    with pytest.raises((ValueError, TypeError), match=f"{name} must be a finite number >"):
        gk.Problem(**{**GOOD, name: value})


@pytest.mark.parametrize(
    "change, message",
    [
        ({"alpha": 0}, "alpha must be a finite number > 0"),
        ({"length": 0}, "length must be a finite number > 0"),
        ({"left": 0.2}, "left must be a Boundary"),
        ({"right": gk.Pulse(1)}, "right must be a Boundary"),
        ({"initial_energy": [1, 2]}, r"initial_energy must be .* function of \(x\)"),
        ({"initial_flux": lambda x, t: x}, "initial_flux .* another number of arguments"),
        ({"source": lambda x: x}, r"source must be .* function of \(x, t\)"),
        ({"source": np.sin}, "source .* another number of arguments"),
        ({"source": gk.Pulse(1)}, "source .* another number of arguments"),
        ({"initial_energy": gk.Piecewise(np.sin, t=[1])}, "initial_energy .* with x="),
    ],
)
def test_bad_problems(change, message):
    with pytest.raises((ValueError, TypeError), match=message):
        gk.Problem(**{**GOOD, **change})


@pytest.mark.parametrize(
    "build, message",
    [
        (lambda: gk.Boundary(0, 0), "gamma and delta must not both be zero"),
        (lambda: gk.Boundary(-1), "gamma/delta must be >= 0"),
        (lambda: gk.Boundary(1, -1), "gamma/delta must be >= 0"),
        (lambda: gk.Boundary(delta="1"), "delta must be a finite number"),
        (lambda: gk.Boundary(value=np.nan), "value must be a finite number"),
        (lambda: gk.Boundary(value=lambda: 1), "value .* another number of arguments"),
        (lambda: gk.Pulse(0), "duration must be a finite number > 0"),
        (lambda: gk.Piecewise(1), "function must be callable"),
        (lambda: gk.Piecewise(np.sin, t=[np.nan]), "t must be a list of finite numbers"),
    ],
)
def test_bad_parts(build, message):
    with pytest.raises((ValueError, TypeError), match=message):
        build()


def test_the_pulse_carries_its_energy():
    pulse = gk.Pulse(0.04, energy=3)
    assert quad(pulse, -1, 1, points=[0, 0.04])[0] == pytest.approx(3)
    assert pulse(0.02) == pytest.approx(150)


def test_named_faces():
    assert gk.Boundary.insulated() == gk.Boundary(0, 1, 0)
    assert gk.Boundary.flux(2) == gk.Boundary(0, 1, 2)
    assert gk.Boundary.newton(3, 2) == gk.Boundary(3, 1, 2)
    assert gk.Boundary.energy(2) == gk.Boundary(1, 0, 2)


@pytest.mark.parametrize("tau, mu2, c", [(0, 0, 0), (0, 1, 0), (3, 4, 1.5), (1, 0, np.inf)])
def test_c(tau, mu2, c):
    assert c == gk.Problem(2, tau, mu2).C

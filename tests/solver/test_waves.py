"""Cattaneo's limit. Its two reference tables are in test_reference.py."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.special import i0e, i1e

import gkpaper as gk
from tests.reference import distance

FLASH = gk.Problem(1, 0.04, 0, 1, gk.Boundary.flux(gk.Pulse(0.04)), gk.Boundary.newton(0.2))


def test_nothing_runs_ahead_of_the_front():
    x, t = np.linspace(0, 1, 21), np.linspace(0, 0.3, 32)
    solution, ahead = gk.solve(FLASH, x, t), x > 5 * t[:, None]
    assert not solution.e[ahead].any() and not solution.q[ahead].any()
    assert (solution.e[x < 5 * t[:, None] - 0.01] > 0).all()


@pytest.mark.parametrize("t", [0.1 + 1e-9, 0.15, 3])
def test_the_telegraph_equations_step_response(t):
    problem = gk.Problem(1, 0.04, 0, 100, gk.Boundary.energy(1))
    delay, rate = 0.1, 12.5

    def wake(u):
        root = np.sqrt(u * u - delay * delay)
        return rate * delay * i1e(rate * root) * np.exp(rate * (root - u)) / root

    e = np.exp(-rate * delay) + quad(wake, delay, t, epsabs=1e-13)[0]
    root = np.sqrt(t * t - delay * delay)
    q = 5 * i0e(rate * root) * np.exp(rate * (root - t))
    solution = gk.solve(problem, 0.5, t)
    assert distance(solution, e, q) < 1e-12 and solution.error < 1e-10


@pytest.mark.parametrize("left", [(0, 1), (1, 0), (5, 1)])
@pytest.mark.parametrize("right", [(0, 1), (1, 0), (-6, -2)])
def test_it_is_the_limit_of_small_mu2(left, right):
    problem = replace(
        FLASH,
        left=gk.Boundary(*left, lambda t: np.sin(5 * t) ** 4),
        right=gk.Boundary(*right, lambda t: t**4),
    )
    x, t = [0.2, 0.7], [0.3, 0.9, 2]
    a, b = (gk.solve(replace(problem, mu2=mu2), x, t) for mu2 in (2e-7, 2e-7 / 4))
    # A flux face has a boundary layer of width μ, but its effect outside is of order μ².
    assert distance(gk.solve(problem, x, t), (4 * b.e - a.e) / 3, (4 * b.q - a.q) / 3) < 1e-9


@pytest.mark.parametrize("name", ["initial_energy", "initial_flux", "source"])
def test_other_data_are_refused(name):
    with pytest.raises(ValueError, match=f"{name} must be.*small mu2"):
        gk.solve(replace(FLASH, **{name: 1}), 1, 1)


def test_too_many_reflections_are_refused():
    with pytest.raises(ValueError, match="reflections and the limit is 2,000"):
        gk.solve(FLASH, 1, 1e6)
    with pytest.raises(ValueError, match="limit is 500,000.*small mu2"):
        gk.solve(FLASH, np.linspace(0, 1, 10**5), 1)

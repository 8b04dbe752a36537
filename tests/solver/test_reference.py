"""Against tables and methods that owe nothing to the solver."""

import numpy as np
import pytest
from scipy.linalg import expm
from scipy.optimize import brentq
from scipy.special import erfc

import gkpaper as gk
from tests.collocation import collocate
from tests.exact import manufactured, moving_spot, random_case, wave
from tests.reference import DATA, TABLES, distance, problem_of


@pytest.mark.parametrize("name", TABLES)
def test_table(name):
    table = TABLES[name]
    solution = gk.solve(problem_of(table), table["x"], table["t"])
    error = distance(solution, table["e"], table["q"])
    assert error < 2e-12  # the tables' own accuracy
    assert solution.error < 1e-11


@pytest.mark.parametrize(
    "column, mu2, gamma", [(1, 0.02, 0), (2, 0.02, 0.2), (3, 0.2, 0), (4, 0.2, 0.2)]
)
def test_figure_curves(column, mu2, gamma):
    table = np.loadtxt(DATA / "figures.csv", delimiter=",", skiprows=1)
    problem = gk.Problem(1, 0.02, mu2, 1, gk.Boundary.flux(gk.Pulse(0.04)), gk.Boundary(gamma))
    assert gk.solve(problem, 1, table[:, 0]).e == pytest.approx(table[:, column], abs=1e-12)


@pytest.mark.parametrize(
    "share, time",
    [(0.1, 0.066110), (0.25, 0.092725), (0.5, 0.138785), (0.75, 0.210492), (0.9, 0.303518)],
)
def test_parkers_rise_times(share, time):
    problem = gk.Problem(1, 0, 0, 1, gk.Boundary.flux(gk.Pulse(1e-9)))
    found = brentq(lambda t: gk.solve(problem, 1, t).e - share, 0.05, 0.5, xtol=1e-10)
    assert found == pytest.approx(time, abs=5.1e-7)


@pytest.mark.parametrize(
    "biot, zeta, c",
    [
        (0.1, 0.3111, 1.0161),
        (0.2, 0.4328, 1.0311),
        (1, 0.8603, 1.1191),
        (10, 1.4289, 1.2620),
        (100, 1.5552, 1.2731),
    ],
)
def test_one_term_cooling_table(biot, zeta, c):
    problem = gk.Problem(1, 0, 0, right=gk.Boundary.newton(biot), initial_energy=1)
    early, late = gk.solve(problem, 0, [2, 3]).e
    assert np.sqrt(np.log(early / late)) == pytest.approx(zeta, abs=5.1e-5)
    assert early**3 / late**2 == pytest.approx(c, abs=5.1e-5)


@pytest.mark.parametrize("mu2", [0.2, 0.02, 0.005])
def test_collocation(mu2):
    problem = gk.Problem(
        *(1, 0.02, mu2, 1),
        gk.Boundary(0.5, 1, lambda t: np.sin(4 * t) ** 2),
        gk.Boundary(2, 1, lambda t: -(t**2)),
        lambda x: np.sin(np.pi * x) ** 4,
        lambda x: np.sin(np.pi * x) ** 3,
        lambda x, t: np.sin(3 * x * t),
    )
    x, t = np.linspace(0, 1, 7), np.array([0.1, 0.3, 0.6])
    assert distance(gk.solve(problem, x, t), *collocate(problem, x, t, 40, 1e-12)) < 1e-10


@pytest.mark.filterwarnings("ignore::gkpaper.AccuracyWarning")
def test_the_estimate_is_honest_in_every_regime_and_unit():
    estimates = []
    for seed in range(150):
        problem, x, t, e, q = random_case(seed)
        solution = gk.solve(problem, x, t)
        assert distance(solution, e, q) <= 10 * solution.error, seed
        estimates.append(solution.error)
    assert np.median(estimates) < 1e-11


@pytest.mark.parametrize(
    "tau, mu2", [(0, 0), (0, 0.2), (0.02, 0.2), (0.02, 0.02), (0.02, 2e-6), (0.02, 2e-8)]
)
@pytest.mark.parametrize("left", [(0, 1), (1, 0), (-3, -2)])
def test_closed_form_on_and_next_to_the_faces(tau, mu2, left):
    e, q, source = wave(1, tau, mu2, s=-0.5 + 6j, kappa=0.5 + 3j)
    problem = manufactured(1, tau, mu2, 1, left, (2, 1), e, q, source)
    x, t = np.array([0, 1e-12, 1e-6, 0.4, 1 - 1e-9, 1]), np.geomspace(1e-5, 1, 6)
    assert distance(gk.solve(problem, x, t), e(x, t[:, None]), q(x, t[:, None])) < 1e-10


def test_a_flux_that_is_the_derivative_of_a_far_larger_energy_warns():
    e, q, source = wave(1, 0.02, 20, s=-0.5 + 6j, kappa=0.5 + 3j)
    problem = manufactured(1, 0.02, 20, 1, (1, 0), (2, 1), e, q, source)
    x, t = np.array([0, 0.4, 1]), np.geomspace(1e-5, 1, 6)
    with pytest.warns(gk.AccuracyWarning, match="error of q"):
        solution = gk.solve(problem, x, t)
    # This estimate compares two round-off errors, so it varies with the BLAS. The manual allows 3.
    assert distance(solution, e(x, t[:, None]), q(x, t[:, None])) < 3 * solution.error
    assert solution.error < 1e-8


@pytest.mark.parametrize("c", [1.01, 3, 100, 1e4])
@pytest.mark.parametrize("last", [1e-4, 0.02, 0.3])
def test_the_contour_clears_every_oscillating_mode(c, last):
    """Between insulated faces a cosine keeps its shape, and its amplitudes obey (2.4)."""
    k = np.pi * np.array([0, 1, 3, 20, 150])
    problem = gk.Problem(1, 0.02, 0.02 / c, initial_energy=lambda x: np.cos(np.outer(x, k)).sum(1))
    x, t = np.array([0, 0.123, 0.7]), last * np.array([1e-3, 0.3, 1])
    rates = np.array([[[0, -n], [n / 0.02, -1 / 0.02 - n * n / c]] for n in k])
    rates = np.pad(rates, [(0, 0), (0, 1), (0, 1)])  # SciPy 1.10's formula for 2 × 2 overflows
    e, q, _ = np.moveaxis(expm(t[:, None, None, None] * rates)[..., 0], -1, 0)
    solution = gk.solve(problem, x, t)
    assert distance(solution, e @ np.cos(np.outer(k, x)), q @ np.sin(np.outer(k, x))) < 1e-11


@pytest.mark.parametrize("width", [0.05, 0.01])  # of about 60 and 250 terms
def test_a_moving_hot_spot_is_right_and_draws_no_warning(width):
    e, q, source = moving_spot(1, 0.02, 0.2, width)
    problem = manufactured(1, 0.02, 0.2, 1, (0, 1), (2, 1), e, q, source)
    x, t = np.linspace(0, 1, 41), np.linspace(0, 1, 6)
    assert distance(gk.solve(problem, x, t), e(x, t[:, None]), q(x, t[:, None])) < 1e-12


def test_a_jump_in_the_initial_energy_stays_and_fades():
    problem = gk.Problem(1, 0.02, 0.2, initial_energy=lambda x: x < 0.3)
    before, after = gk.solve(problem, [0.3 - 1e-13, 0.3], 0.1).e
    assert before - after == pytest.approx(np.exp(-0.1 / 0.2), abs=1e-11)


def test_a_face_held_at_a_fixed_energy_from_the_first_instant():
    problem = gk.Problem(1, 0, 0, 50, gk.Boundary.energy(1))
    x, t = np.array([0, 1e-5, 0.01, 1]), np.geomspace(1e-10, 1, 11)[:, None]
    e, q = erfc(x / 2 / np.sqrt(t)), np.exp(-(x**2) / 4 / t) / np.sqrt(np.pi * t)
    assert distance(gk.solve(problem, x, t[:, 0]), e, q) < 1e-12

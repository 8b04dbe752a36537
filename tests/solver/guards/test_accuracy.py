"""When the solver warns, and that what it says is true and in the user's own terms."""

import re
from dataclasses import replace

import numpy as np
import pytest
from scipy.linalg import expm
from scipy.special import erfc

import gkpaper as gk
from gkpaper.checks import apart_from
from gkpaper.solver import solve_silently
from tests.benchmarks.estimates import error_and_estimate
from tests.exact import random_case
from tests.reference import distance

B = gk.Boundary
STEEL = gk.Problem.from_material(35, 3.17e6, 0.1, left=B.temperature(100))
NUMBER = r"([-+.e\d]+)"


def solution_and_warning(problem, x, t):
    with pytest.warns(gk.AccuracyWarning) as caught:
        solution = gk.solve(problem, x, t)
    (warning,) = caught
    assert warning.filename == __file__
    return solution, str(warning.message)


def on_a_half_line(x, t):
    """The temperature and the flux in the steel, until the heat reaches its far face."""
    depth = np.sqrt(STEEL.alpha * t)
    flux = 35 * 100 * np.exp(-((x / depth) ** 2) / 4) / (np.sqrt(np.pi) * depth)
    return 100 * erfc(x / depth / 2), flux


def test_heat_that_has_not_arrived_is_zero_to_within_so_many_kelvins():
    solution, message = solution_and_warning(STEEL, 0.1, 1)
    within = re.match(f"the temperature here is zero to within {NUMBER} K. This is usual", message)
    assert solution.temperature == 0
    assert 2 * on_a_half_line(0.1, 1)[0] < float(within[1]) < 1e-13
    assert "error" not in message


@pytest.mark.parametrize("t", np.geomspace(0.1, 1.2, 12))
def test_the_kelvins_and_watts_cover_the_true_errors(t):
    solution, message = solution_and_warning(STEEL, 0.03, t)
    kelvins = re.search(f"temperature (?:may be|here is zero to within) {NUMBER} K", message)
    watts = re.search(f"heat flux (?:may be|here is zero to within) {NUMBER} W/m2", message)
    temperature, flux = on_a_half_line(0.03, t)
    assert abs(solution.temperature - temperature) <= float(kelvins[1]) < 1e-12
    assert abs(solution.q - flux) <= float(watts[1]) < 1e-7


def test_heat_that_has_gone_is_zero_too():
    problem = gk.Problem(1, 0, 0, left=B.energy(0), initial_energy=1)
    _, message = solution_and_warning(problem, 0.5, 30)
    assert re.match(f"e here is zero to within {NUMBER}, and q here is zero .* died away", message)


def test_a_flux_that_is_lost_beside_an_accurate_energy_is_not_blamed_on_absent_heat():
    problem = gk.Problem(1, 0, 0, left=B.energy(lambda t: t), right=B.energy(lambda t: t))
    _, message = solution_and_warning(problem, 0.3, [1, 1e20])
    assert message.startswith("the error of q may be")
    assert "but e is accurate" in message and "heat arrives" not in message


@pytest.mark.parametrize(
    "ramp", [lambda t: min(t / 0.1, 1), lambda t: np.interp(t, [0, 0.1, 1], [0, 1, 1])]
)
def test_a_kink_on_a_face_is_given_remedies_that_work(ramp):
    def flux_on_the_face(value):
        return gk.solve(gk.Problem(1, 0, 0, left=B.energy(value)), 0, [0.1, 1]).q

    with pytest.warns(gk.AccuracyWarning, match="small difference.*gk.Piecewise.*gk.Samples"):
        flux_on_the_face(ramp)
    rates = (np.pi * (np.arange(50) + 0.5)) ** 2  # of the slab's modes
    at_the_kink = 10 * (1 - 2 * np.sum(np.exp(-0.1 * rates) / rates))
    for cure in (gk.Piecewise(ramp, t=[0.1]), gk.Samples([0, 0.1, 1], [0, 1, 1])):
        assert flux_on_the_face(cure)[0] == pytest.approx(at_the_kink, rel=1e-10)


def test_a_noisy_temperature_is_called_by_the_name_that_it_was_given():
    problem = gk.Problem.from_material(
        35, 3.17e6, initial_temperature=lambda x: np.cos(x).astype(np.float32)
    )
    _, message = solution_and_warning(problem, [0, 0.5], 1e3)
    assert re.match(f"the error of the temperature may be {NUMBER} K", message)
    assert "initial_temperature is noisy" in message


@pytest.mark.parametrize(
    "value, limit, text",
    [
        (1.04e-10, 1e-10, "1.04e-10"),
        (3.456e-9, 1e-10, "3.5e-09"),
        (1_000_001, 1e6, "1000001"),
        (12_346, 12_345, "1.235e+04"),
        (np.nextafter(1, 2), 1, "1.0000000000000002"),
        (np.inf, 1e6, "inf"),
    ],
)
def test_a_number_has_enough_digits_to_differ_from_its_limit(value, limit, text):
    assert apart_from(value, limit) == text


def test_values_just_over_their_limits_are_seen_to_be_so():
    problem = gk.Problem(1, 1.0004, 1e-6, left=B.flux(1))
    with pytest.raises(ValueError, match=r"is 1.0004e\+06 and the limit is 1e\+06"):
        gk.solve(problem, 0, 1)
    with pytest.raises(ValueError, match=r"makes 20003 reflections .* limit is 20,000"):
        gk.solve(replace(problem, tau=1, mu2=0, length=1 / 20_003), 0, 1)


def test_an_error_just_over_the_target_is_seen_to_be_so(monkeypatch):
    problem = gk.Problem(1, 0, 0, initial_energy=lambda x: np.cos(x).astype(np.float32))
    target = solution_and_warning(problem, 0.5, 0.1)[0].error / 1.001
    monkeypatch.setattr("gkpaper.solver.guards.accuracy.TARGET", target)
    _, message = solution_and_warning(problem, 0.5, 0.1)
    error, aim = re.search(f"error of {NUMBER}, where the aim is {NUMBER}", message).groups()
    assert float(error) > float(aim)


def test_a_flux_that_vanishes_is_no_cause_for_a_warning():
    solution = gk.solve(gk.Problem(1, 0.02, 0.2, initial_energy=1), [0, 0.3], [1e-6, 1])
    assert solution.e == pytest.approx(1, abs=1e-13)
    assert not solution.q.any()
    assert solution.error < 1e-12


@pytest.mark.parametrize("tau", [0, 1e-13])
@pytest.mark.parametrize("t", np.geomspace(2e-5, 1.5e-2, 12))
def test_values_that_have_not_arrived_warn(t, tau):
    with pytest.warns(gk.AccuracyWarning, match="before the heat arrives"):
        solution = gk.solve(gk.Problem(1, tau, 0, 50, gk.Boundary.energy(1)), 1.1, t)
    e = erfc(0.55 / np.sqrt(t))
    assert abs(solution.e - e) <= 10 * solution.error * e


@pytest.mark.parametrize("t", np.linspace(0.015, 0.03, 16))
def test_a_value_that_is_just_arriving_is_within_its_error(t):
    solution = solve_silently(gk.Problem(1, 0, 0, 50, gk.Boundary.energy(1)), 1.1, t)
    e = erfc(0.55 / np.sqrt(t))
    q = np.exp(-(0.55**2) / t) / np.sqrt(np.pi * t)
    assert distance(solution, e, q) <= 2 * solution.error


def test_a_faint_value_that_is_accurate_draws_no_warning():
    solution = gk.solve(gk.Problem(1, 0, 0, 50, gk.Boundary.energy(1)), 1.1, 0.025)
    assert solution.e == pytest.approx(erfc(0.55 / np.sqrt(0.025)), rel=1e-10, abs=0)  # 9e-7


@pytest.mark.parametrize("t", [2, 3, 30])
def test_values_that_have_died_away_warn(t):
    problem = gk.Problem(1, 0, 0, initial_energy=lambda x: np.cos(np.pi * x))
    with pytest.warns(gk.AccuracyWarning, match="died away"):
        solution = gk.solve(problem, 0.25, t)
    e = np.exp(-(np.pi**2) * t) / np.sqrt(2)
    assert distance(solution, e, np.pi * e) <= 10 * solution.error


@pytest.mark.parametrize("mu2", [0, 0.2])
def test_a_nearly_level_energy_casts_no_doubt_on_a_large_flux(mu2):
    """One mode, e = 1 + a(t) cos kx and q = b(t) sin kx, which starts from a = 1e-6 and b = 1."""
    k, tau = np.pi, 0.04
    problem = gk.Problem(
        1,
        tau,
        mu2,
        initial_energy=lambda x: 1 + 1e-6 * np.cos(k * x),
        initial_flux=lambda x: np.sin(k * x),
    )
    rates = np.array([[0, -k], [k / tau, -(1 + mu2 * k**2) / tau]])
    a, b = expm(0.05 * rates) @ [1e-6, 1]
    x = np.linspace(0, 1, 5)
    solution = gk.solve(problem, x, 0.05)
    assert distance(solution, 1 + a * np.cos(k * x), b * np.sin(k * x)) < 1e-12
    assert solution.error < 1e-11


@pytest.mark.parametrize("seed, cattaneo", [(10, False), (96, True), (246, True), (467, True)])
def test_two_opinions_that_agree_by_chance_hide_no_miss(seed, cattaneo):
    error, estimate = error_and_estimate(*random_case(seed, cattaneo))
    assert error <= 1e-10 or estimate > 1e-10

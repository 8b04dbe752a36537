"""Data as people type them."""

import math
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from scipy import interpolate

import gkpaper as gk
from tests.reference import distance

X, T = np.array([0, 0.3, 1]), np.array([5e-4, 0.01, 0.3, 1])
PULSE = gk.Pulse(1e-3)


def heated(value=0, **data):
    return gk.Problem(1, 0.02, 0.2, 1, gk.Boundary.flux(value), gk.Boundary.newton(0.2), **data)


def assert_same(a, b, t=T, tolerance=1e-11):
    expected = gk.solve(b, X, t)
    assert distance(gk.solve(a, X, t), expected.e, expected.q) < tolerance


def overwrites_its_argument(t):
    t *= 2
    return np.cos(t / 2)


@pytest.mark.parametrize(
    "typed, meant",
    [
        (math.cos, np.cos),
        (overwrites_its_argument, np.cos),
        (lambda t: np.cos(t.clip(0)), np.cos),
        (lambda t: np.mean(np.cos(t)), np.cos),
        (lambda t: Fraction(t) ** 2, np.square),
        (lambda t: Decimal(t).exp(), np.exp),
        (np.frompyfunc(math.cos, 1, 1), np.cos),
        (lambda t: 2, 2),
        (lambda t: 1 if t < 0.2 else 0, lambda t: t < 0.2),
        (lambda t: np.sin(t) / t, lambda t: np.sinc(t / np.pi)),
        (np.polynomial.Polynomial([1, 2]), lambda t: 1 + 2 * t),
    ],
)
def test_any_callable(typed, meant):
    assert_same(heated(typed), heated(meant))


@pytest.mark.parametrize(
    "typed, meant",
    [
        (lambda x, t: 3, 3),
        (lambda x, t: np.cos(x), lambda x, t: np.cos(x) + 0 * t),
        (lambda x, t: t, lambda x, t: t + 0 * x),
        (lambda x, t: math.cos(x * t), lambda x, t: np.cos(x * t)),
    ],
)
def test_any_source(typed, meant):
    assert_same(heated(source=typed), heated(source=meant))


@pytest.mark.parametrize(
    "spline",
    [
        interpolate.CubicSpline,
        interpolate.make_interp_spline,
        interpolate.InterpolatedUnivariateSpline,
    ],
)
def test_splines(spline):
    t = np.linspace(0, 1, 30)
    assert_same(heated(spline(t, t**3 - t)), heated(lambda t: t**3 - t))


def test_a_spline_of_5000_samples_brings_in_its_integral():
    t = np.linspace(0, 1, 5000)
    spline = interpolate.CubicSpline(t, np.random.default_rng(0).random(t.size))
    problem = gk.Problem(1, 0.02, 0.2, 1, gk.Boundary.flux(spline))
    x, weights = np.polynomial.legendre.leggauss(200)
    energy = gk.solve(problem, (x + 1) / 2, 1).e @ weights / 2
    assert energy == pytest.approx(spline.integrate(0, 1), abs=1e-11)


def test_jumps_and_kinks_are_found():
    step, ramp = (gk.solve(heated(g), X, [1 - 0.123, 1 - 0.7]) for g in (1, lambda t: t))
    found = gk.solve(heated(lambda t: 2 * (t > 0.123) + np.maximum(t - 0.7, 0)), X, 1)
    assert distance(found, 2 * step.e[0] + ramp.e[1], 2 * step.q[0] + ramp.q[1]) < 1e-12


@pytest.mark.parametrize("step", [lambda t: t >= 0.3, lambda t: t > 0.3])
def test_nothing_has_happened_at_the_instant_of_a_jump(step):
    solution = gk.solve(heated(step), 0, [0.3, 0.1 * 3, 1])
    assert np.abs(solution.e[:2]).max() < 1e-14
    assert list(solution.q) == [step(0.3), 1, 1]


@pytest.mark.parametrize("t", [[5e-4, 0.01, 1, 50], [25, 50]])
def test_a_short_pulse_is_found_in_a_long_window(t):
    assert_same(heated(lambda t: PULSE(t)), heated(PULSE), t)
    insulated = gk.Problem(1, 0.02, 0.2, source=lambda x, t: PULSE(t))
    assert gk.solve(insulated, X, t).e[-1] == pytest.approx(1, abs=1e-12)


def test_a_pulse_that_outlasts_the_window():
    assert_same(heated(gk.Pulse(1e4, 3)), heated(lambda t: 6e-4 * np.sin(np.pi * t / 1e4) ** 2))


def test_declared_breakpoints_reveal_what_probing_misses():
    def spike(u):
        return 2.0**20 * ((u > 0.5) & (u < 0.5 + 2.0**-20))

    ends = [0.5, 0.5 + 2.0**-20]
    for data in (
        {"left": gk.Boundary.flux(gk.Piecewise(spike, t=ends))},
        {"initial_energy": gk.Piecewise(spike, x=ends)},
        {"source": gk.Piecewise(lambda x, t: spike(x) * spike(t), x=ends, t=ends)},
    ):
        assert gk.solve(gk.Problem(1, 0.02, 0.2, **data), 0.1, 20).e == pytest.approx(1, abs=1e-11)
    for name in "xt":
        declared = gk.Piecewise(spike, **{name: ends})
        assert gk.paper.tilde(declared, 0, 1) == pytest.approx(1, abs=1e-11)
        assert gk.paper.hat(heated(), declared, 0) == pytest.approx(1, abs=1e-11)


@pytest.mark.parametrize("power, e", [(0.5, np.sqrt(np.pi) / 2), (-0.5, np.sqrt(np.pi))])
def test_a_flux_that_is_singular_at_the_start(power, e):
    problem = gk.Problem(1, 0, 0, 50, gk.Boundary.flux(lambda t: t**power))
    assert gk.solve(problem, 0, 1).e == pytest.approx(e, rel=1e-10)


@pytest.mark.filterwarnings("ignore::gkpaper.AccuracyWarning")
@pytest.mark.parametrize("power", [0.8, 0.89, 0.9, 0.91])
def test_a_flux_that_is_barely_integrable_is_within_its_error(power):
    flux = gk.Boundary.flux(lambda t: t**-power * (t < 1))
    solution = gk.solve(gk.Problem(1, 0, 0, left=flux), 0.5, 10)
    assert solution.e == pytest.approx(1 / (1 - power), rel=solution.error)


def test_a_long_table_behind_np_interp_is_pointed_to_samples():
    hours = 3600.0 * np.arange(90 * 24 + 1)
    values = 290 + 5 * np.random.default_rng(0).random(hours.size)

    def wall(ambient):
        outside = gk.Boundary.convection(25, ambient)
        return gk.Problem.from_material(1, 2e6, 0.3, left=outside, initial_temperature=290)

    with pytest.warns(gk.AccuracyWarning, match="as np.interp does, use gk.Samples"):
        probed = gk.solve(wall(lambda t: np.interp(t, hours, values)), 0.1, hours[-3:])
    exact = gk.solve(wall(gk.Samples(hours, values)), 0.1, hours[-3:])
    assert probed.temperature == pytest.approx(exact.temperature, rel=1e-10)


def test_single_precision_data_warn_and_say_so():
    problem = heated(initial_energy=lambda x: np.cos(x).astype(np.float32))
    with pytest.warns(gk.AccuracyWarning, match="initial_energy is noisy"):
        solution = gk.solve(problem, X, 0.1)
    exact = gk.solve(heated(initial_energy=np.cos), X, 0.1)
    assert distance(solution, exact.e, exact.q) < 10 * solution.error < 1e-4


@pytest.mark.parametrize(
    "function, on_arrays",
    [
        (lambda x: (x[:, None] ** np.arange(3)) @ np.ones(4), "raised ValueError.*mismatch"),
        (lambda x: x[:, None] ** np.arange(3), r"gave the shape \(\d+, 3\)"),
    ],
)
def test_a_bug_in_a_function_for_arrays_is_shown(function, on_arrays):
    with pytest.raises(TypeError, match=f"not subscriptable.*With an array.*{on_arrays}"):
        gk.solve(gk.Problem(1, 0, 0, initial_energy=function), 0, 1)


@pytest.mark.parametrize(
    "data",
    [
        {"source": lambda x, t: 3 * np.sin(x + t) / 3 - np.sin(x + t)},
        {"initial_energy": lambda x: np.sin(x) ** 2 + np.cos(x) ** 2 - 1},
    ],
)
def test_a_datum_of_round_off_is_told_to_be_zero(data):
    with pytest.raises(ValueError, match="If it is only round-off, pass 0"):
        gk.solve(gk.Problem(1, 0, 0, **data), 0, 1)

"""Forms inside a user's function. Each pulse, tent and box here holds one unit of heat."""

import numpy as np
import pytest

import gkpaper as gk
from tests.data.integrals import integral
from tests.data.probing.test_search import BOX, LATE, TENT, fitted, heated, released_heat

FLASH = gk.Pulse(1e-8)
TRAIN = gk.Pulse(1e-8, start=0.005, period=0.01)


@pytest.mark.parametrize(
    "flux, heat",
    [
        (lambda t: LATE(t) if t < 5 else 0, 1),
        (lambda t: FLASH(t - 3) if t > 3 else 0, 1),
        (lambda t: FLASH(t - 3.1) if 3 < t < 3.2 else 0, 1),
        (lambda t: TENT(t) if t < 1 else BOX(t - 4), 2),
        (lambda t: (LATE(t) if t < 5 else 0) + FLASH(t - 7), 2),
        (lambda t: TRAIN(t) if t < 1 else 0, 100),
        (lambda t: gk.Pulse(1e-8, energy=2 + 0 * t)(t - 3) if t > 2 else 0, 2),
        (np.vectorize(lambda t: FLASH(t - 3) if t > 3 else 0.0), 1),
        (lambda t: np.piecewise(t, [t < 5], [LATE, 0]), 1),
    ],
)
def test_a_form_keeps_its_breakpoints_behind_an_if(flux, heat):
    assert gk.solve(heated(flux), 0.5, 10).e == pytest.approx(heat, rel=1e-10)


@pytest.mark.parametrize("end", [1e3, 1e9, 1e30])
def test_an_early_branch_is_seen_from_a_late_time(end):
    pieces = fitted(lambda t: LATE(t) if t < 1 else 0, end)
    assert integral(pieces) == pytest.approx(1, rel=1e-10)


@pytest.mark.parametrize("seed", range(20))
def test_a_branch_may_lie_anywhere(seed):
    rng = np.random.default_rng(seed)
    end = 10 ** rng.uniform(-6, 6)
    width = end * rng.uniform(1 / 64, 0.1)
    opens = rng.uniform(0, end - width)
    pulse = gk.Pulse(end * 10 ** rng.uniform(-9, -4), start=rng.uniform(0, width / 2))
    pieces = fitted(lambda t: pulse(t - opens) if opens < t < opens + width else 0, end)
    assert integral(pieces) == pytest.approx(1, rel=1e-10)


def test_a_source_may_be_pulsed_in_one_layer_only():
    heat = released_heat(lambda x, t: LATE(t) if 0.45 < x < 0.5 else 0, 10)
    assert heat == pytest.approx(0.05, rel=1e-10)


def test_a_noisy_log_may_stop_early():
    t = np.linspace(0, 1, 2000)
    values = np.random.default_rng(0).uniform(size=t.size)
    log = gk.Samples(t, values)
    trapezoids = np.diff(t) @ (values[1:] + values[:-1]) / 2
    pieces = fitted(lambda t: log(t) if t < 1 else 0, 10)
    assert integral(pieces) == pytest.approx(trapezoids, rel=1e-12)


# If the probes happen to hit some of the pulses, the search for the others warns as well, and so
# may the fit of pulses so steep.
may_hit_some = pytest.mark.filterwarnings("ignore:.*(too narrow to search for|too steep)")


@may_hit_some
@pytest.mark.parametrize(
    "flux",
    [
        lambda t: LATE(t % 1),
        lambda t: FLASH(t % 0.937),
        lambda t: LATE(t % 9.999),
        lambda t: gk.Pulse(1e-2, start=0.3)(1e5 * t % 1e5),
        lambda t: TENT(t % 1),
        lambda t: BOX(np.sqrt(t)),
        lambda t: LATE(np.maximum(t - 8, 0)),
        lambda t: LATE(t) if t < 5 else LATE(t - 5),
        gk.Piecewise(lambda t: LATE(t % 1), t=[5]),
    ],
)
def test_a_narrow_form_that_cannot_be_located_warns(flux):
    with pytest.warns(gk.AccuracyWarning, match="g calls a Pulse.*not linear in t"):
        fitted(flux, 10)


@may_hit_some
def test_such_a_form_warns_in_a_source_and_in_an_initial_state():
    with pytest.warns(gk.AccuracyWarning, match="source calls a Pulse.*not linear in t"):
        gk.solve(gk.Problem(1, 0, 0, source=lambda x, t: x * LATE(t % 1)), 0, 10)
    with pytest.warns(gk.AccuracyWarning, match="initial_energy calls a Pulse.*not linear in x"):
        gk.solve(gk.Problem(1, 0, 0, initial_energy=lambda x: LATE(x % 0.5)), 0, 10)


@pytest.mark.filterwarnings("error")
def test_there_is_no_warning_if_the_form_is_wide_or_the_advice_is_followed():
    wide = gk.Pulse(0.01, start=0.37)
    ends = np.add.outer(np.arange(10), [0.37, 0.37 + 1e-9])
    for flux in (lambda t: wide(t % 1), gk.Piecewise(lambda t: LATE(t % 1), t=ends)):
        assert integral(fitted(flux, 10)) == pytest.approx(10, rel=1e-10)

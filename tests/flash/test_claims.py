"""The fit claims only what it knows. Times x are in units of l²/α, as in `shots`."""

import re
from pathlib import Path

import numpy as np
import pytest

import gkpaper as gk
from gkpaper.flash.model import energy
from tests.flash import shots
from tests.flash.shots import ALPHA, DIFFUSION_TIME, Shot, T, curve, noise, truth

X = np.linspace(-0.1, 2, 1500)
INSULATED = 1e-9  # a Biot number


def shot(signal, pulse, size, x=X):
    return Shot(x, signal + noise(0, size, points=x.size), pulse)


def advised(fit):
    return [fit.advised_alpha, fit.advised_alpha_statistical, fit.advised_alpha_systematic]


@pytest.mark.parametrize("pulse, lag", [(0.005, 0.04), (0.05, 0.01), (0.2, 0.002)])
def test_the_model_of_a_lag_is_a_convolution(pulse, lag):
    seen = energy({"alpha": 1, "biot": 0.1, "lag": lag}, X, pulse, diffusion_time=1)
    convolved = shots.slowly(
        X - shots.STEP / 2, pulse, 0.1, lag=lag
    )  # its filter is half a step early
    assert seen == pytest.approx(convolved, abs=2e-5)


@pytest.mark.parametrize(
    "pulse, shape, lag, size",
    [(0.005, "sin2", 0.025, 1e-3), (0.14, "lamp", 0, 5e-4), (0.2, "square", 0.01, 5e-4)],
)
def test_a_slow_instrument_makes_no_discovery(pulse, shape, lag, size):
    found = shot(shots.slowly(X, pulse, INSULATED, shape, lag), pulse, size).fit()
    assert not found.non_fourier and found.systematic == {}
    assert found.rival.alpha == pytest.approx(ALPHA, rel=0.03)


def test_an_early_flash_is_told_what_else_it_may_be():
    found = shot(shots.slowly(X, 0.14, INSULATED, "lamp"), 0.14, 5e-4).fit()
    assert re.search("seems early.*skewed pulse.*light that penetrates", found.verdict)


def test_the_systematic_errors_cover_a_late_flash():
    true = truth(0.04, 8 / 11) | {"C": 8 / 11}
    signal = shots.slowly(X - 0.0035, 0.005, INSULATED, relaxation=0.04, C=true["C"])
    found = shot(signal, 0.005, 0.003).fit()
    assert abs(found.tau - true["tau"]) > 4 * found.stderr["tau"]
    assert list(found.systematic) == ["alpha", "tau", "mu2", "C"]
    for name, error in found.systematic.items():
        assert abs(getattr(found, name) - true[name]) < 2 * error < 0.4 * true[name]
        assert re.search(rf"{name} .* \+/- \S+ \+/- {error:.2g}", repr(found))
    assert f"+/- {found.systematic['C']:.2g} (systematic)" in found.verdict
    assert advised(found) == [found.alpha, found.stderr["alpha"], found.systematic["alpha"]]


@pytest.mark.parametrize("points", [1500, 700, 300])
def test_a_front_that_the_model_misses_gets_no_verdict(points):
    x = np.linspace(-0.1, 2, points)
    wave = gk.Problem(1, 0.03, 0, left=gk.Boundary.flux(gk.Pulse(0.002)))
    found = shot(gk.solve(wave, 1, x.clip(0)).e, 0.002, 0.003, x).fit()
    assert found.verdict.startswith("No verdict") and np.isnan(advised(found)).all()
    where = re.search(r"misses this curve .* (\S+) s after the flash", found.warnings[-1])
    assert float(where[1]) == pytest.approx(np.sqrt(0.03) * DIFFUSION_TIME, rel=0.06)  # l/c


def test_a_fit_that_tests_nothing_advises_nothing():
    found = shots.fit(curve(truth()) + noise(0), model="fourier")
    assert np.isnan(advised(found)).all() and found.systematic == {}


@pytest.mark.parametrize(
    "sample, alpha", [(truth(), ALPHA), (truth(0.02, 0.3), ALPHA), (truth(0.1, 0.1), np.nan)]
)
def test_the_manuals_first_example(sample, alpha, tmp_path, monkeypatch):
    """The last sample has a long memory, and Fourier's law gives it ten times its α."""
    manual = (Path(__file__).parents[2] / "docs" / "fitting.md").read_text("utf-8")
    monkeypatch.chdir(tmp_path)
    np.savetxt("curve.csv", np.c_[T, curve(sample) + noise(1)], delimiter=",")
    names = {}
    exec(re.search(r"```python\n(.*?)```", manual, re.S)[1], names)
    assert names["alpha"] == pytest.approx(alpha, rel=0.02, nan_ok=True)


def test_a_slight_pattern_in_a_long_record_is_no_sharp_miss():
    """Nearly all of this record lies at its final level."""
    x = np.linspace(0, 12, 3000)
    signal = shots.fourier(x, 0.01, INSULATED) + 0.004 * np.sin(x)
    found = shot(signal, 0.01, 1e-4, x).fit("fourier")
    assert not found.warnings and found.alpha == pytest.approx(ALPHA, rel=0.02)

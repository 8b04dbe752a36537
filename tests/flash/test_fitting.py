import re
import warnings
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import gkpaper as gk
from gkpaper.flash import fit_flash
from gkpaper.flash.record import Record, variance
from tests.flash.shots import (
    ALPHA,
    DIFFUSION_TIME,
    LENGTH,
    PULSE,
    T,
    curve,
    fit,
    noise,
    scores,
    truth,
)

X = T / DIFFUSION_TIME


def test_fourier_fit_of_the_cosine_series():
    """The curve comes from the textbook series for insulated faces, not from the solver."""
    t = np.linspace(0.005, 0.5, 300)
    n = np.arange(1, 60)[:, None]
    rate, omega = ALPHA * (n * np.pi / LENGTH) ** 2, 2 * np.pi / PULSE
    weight = -np.expm1(-rate * PULSE) / (rate * PULSE * (1 + (rate / omega) ** 2))
    signal = 1 + 2 * np.sum((-1.0) ** n * weight * np.exp(-rate * (t - PULSE)), axis=0)
    found = fit(3 * signal - 7, t, model="fourier")
    assert (found.alpha, found.amplitude, found.baseline) == pytest.approx((ALPHA, 3, -7), rel=1e-4)
    assert found.biot == pytest.approx(0, abs=1e-4)
    assert (found.tau, found.mu2, found.non_fourier, found.fourier) == (0, 0, False, None)


@pytest.mark.parametrize(
    ("relaxation", "C"), [(0.02, 0.1), (0.02, 1 / 1.3), (0.1, 0.5), (0.02, 3), (0.1, 30)]
)
def test_recovers_a_non_fourier_sample(relaxation, C):
    sample = truth(relaxation, C)
    signal = curve(sample) + noise(1)
    found = fit(signal)
    assert found.non_fourier and found.determined
    assert ("wave-like" if C > 1 else "over-diffusive") in repr(found)
    for name, value in (sample | {"amplitude": 1, "baseline": 0}).items():
        assert abs(getattr(found, name) - value) < 3.5 * found.stderr[name] < np.inf
    np.testing.assert_allclose(found.curve + found.residuals, signal, atol=1e-14)
    assert found.rms == pytest.approx(np.std(noise(1)), rel=0.01)


@pytest.mark.parametrize(("relaxation", "C"), [(0.08, 0.065), (0.09, 0.05)])
def test_search_reaches_a_sample_with_a_long_memory(relaxation, C):
    """With μ² > l², Fourier's α is many times too large, and its Biot number as much too small."""
    scatter = noise(3, size=0.001)
    found = fit(curve(truth(relaxation, C, biot=0.25)) + scatter)
    assert found.rms <= np.std(scatter)  # what the true parameters leave


def test_a_memory_that_a_curved_drift_can_mimic_is_inconclusive():
    verdict = fit(curve(truth(0.3, 0.5)) + noise(1)).verdict
    assert verdict.startswith("Inconclusive") and "a thicker sample may decide" in verdict
    assert "No alpha is advised" in verdict and "Take alpha" not in verdict
    assert "If Fourier's law holds, alpha = " in verdict
    if_gk = re.findall(
        r"(alpha|tau|mu2) = (\S+) \+/- (\S+) (mm)?", verdict.partition("If Guyer")[2]
    )
    assert len(if_gk) == 3
    for name, value, error, in_mm in if_gk:
        true = truth(0.3, 0.5)[name] * (1e6 if in_mm else 1)
        assert abs(float(value) - true) < 3 * float(error) < true
    assert re.search(r"systematic errors of \S+ mm\^2/s, \S+ s and \S+ mm\^2", verdict)
    assert fit(curve(truth(0.3 / 2**2, 0.5)) + noise(1)).determined  # twice as thick


def test_units_do_not_matter():
    signal = curve(truth(0.02, 0.3)) + noise(2)
    one = fit(signal)
    other = fit_flash(T * 1e-6, 1e-9 * (signal + 1e3), length=LENGTH * 1e-3, pulse=PULSE * 1e-6)
    for name, scale in {"alpha": 1, "tau": 1e-6, "mu2": 1e-6, "biot": 1, "amplitude": 1e-9}.items():
        assert getattr(other, name) / scale == pytest.approx(getattr(one, name), rel=1e-4)
        assert other.stderr[name] / scale == pytest.approx(one.stderr[name], rel=1e-2)


@pytest.mark.parametrize(
    ("sample", "seeds", "options"),
    [
        (truth(), 40, {"model": "fourier"}),
        (truth(), 40, {"model": "fourier", "correlation": 0.9}),
        (truth(0.02, 1 / 1.3), 6, {}),
    ],
)
def test_standard_errors_match_the_scatter(sample, seeds, options):
    for z in scores(sample, seeds, **options)[1].values():
        assert np.sqrt(np.mean(z**2)) == pytest.approx(1, abs=3 / np.sqrt(2 * seeds))


def test_variance_of_correlated_noise():
    """A first-order process with correlation ρ disturbs a mean (1 + ρ)/(1 − ρ) times as much."""
    residuals = noise(0, size=1.0, correlation=0.8, points=200_000)
    assert variance(residuals - residuals.mean(), 1) == pytest.approx(9, rel=0.1)


@pytest.mark.parametrize(
    "signal",
    [
        lambda: curve(truth(0.02)),
        lambda: curve(truth(0.02)) + noise(17),  # its least squares lie at a tenth of the true α
        lambda: curve(truth()) + noise(4, correlation=0.9),
    ],
)
def test_finds_nothing_at_c_equal_to_one(signal):
    found = fit(signal())
    assert not found.non_fourier and not found.determined
    assert "No evidence" in found.verdict and "not determined" in found.verdict
    assert found.stderr["tau"] == found.stderr["mu2"] == np.inf
    assert found.alpha == pytest.approx(ALPHA, rel=0.01)


@pytest.mark.parametrize(
    ("signal", "verdict"),
    [
        (lambda: curve(truth()) + 0.05 * X, "No evidence"),  # τ and μ² cannot mimic this drift
        (lambda: curve(truth(), pulse=2 * PULSE), "Inconclusive"),
        (lambda: curve(truth(), T + 0.01 * DIFFUSION_TIME), "Inconclusive"),
    ],
)
def test_an_imperfect_instrument_is_not_a_discovery(signal, verdict):
    found = fit(signal() + noise(0, size=0.001))
    assert not found.non_fourier and found.verdict.startswith(verdict)


def test_mu2_alone_is_found_and_tau_is_left_open():
    found = fit(curve(truth() | {"mu2": 1e-7}) + noise(1))
    assert found.non_fourier and not found.determined
    assert found.systematic["tau"] == found.systematic["C"] == np.inf > found.systematic["mu2"]
    assert found.stderr["tau"] == np.inf and "tau is not determined" in found.verdict
    assert found.mu2 == pytest.approx(1e-7, rel=0.05)


@pytest.mark.parametrize("model", ["gk", "fourier"])
@pytest.mark.parametrize(
    ("t", "signal", "message"),
    [
        (T, np.ones_like(T), "flat"),
        (T, noise(0), "flat"),
        (T, noise(0) - np.tanh(5 * np.maximum(X, 0)) ** 2, "falling"),
        (T, np.exp(-3 * X), "falling"),
        (T, np.where(np.arange(T.size) == 7, np.nan, X), "signal is NaN or infinite at index 7"),
        (T, np.ma.masked_greater(X, 0.5), "NaN"),
        (T[:100], X[:100], "too few points"),
        ([], [], "too few points"),
        (T[::-1], X, "must increase"),
        (T, X[1:], "equally long"),
        (T, X + 1j, "real"),
        (T / 1e3, X, "outlasts"),
    ],
)
def test_refuses_what_is_no_flash_curve(t, signal, message, model):
    with pytest.raises(ValueError, match=message):
        fit(signal, t, model=model)


@pytest.mark.parametrize(
    "wrong",
    [{"length": 0}, {"pulse": np.nan}, {"model": "cattaneo"}, {"skip": -1}, {"flash_at": np.inf}],
)
def test_refuses_bad_arguments(wrong):
    with pytest.raises(ValueError, match=f"{next(iter(wrong))} must be"):
        fit_flash(T, X, **{"length": LENGTH, "pulse": PULSE} | wrong)


@pytest.mark.parametrize(
    ("t", "sample", "message"),
    [
        (T / 5, truth(), "ends before"),
        (T, truth(0.02, 30), "misses this curve"),
        (np.linspace(0, 6, 40), truth(biot=0), "Fewer than 3 points"),
    ],
)
def test_warns_of_a_doubtful_fit(t, sample, message):
    with pytest.warns(gk.AccuracyWarning, match=message):
        assert message in fit(curve(sample, t), t, model="fourier").verdict


def test_warns_when_the_descent_is_cut_short(monkeypatch):
    descend = Record.descend
    monkeypatch.setattr(Record, "descend", lambda self, start, **_: descend(self, start, steps=1))
    with pytest.warns(gk.AccuracyWarning) as caught:
        fit(curve(truth()), model="fourier")
    assert "did not converge" in str(caught[0].message)


def test_fits_on_threads_leave_the_warning_filters_alone():
    signals = [curve(truth()) + noise(seed) for seed in range(8)]
    alone = [fit(signal, model="fourier").alpha for signal in signals]
    filters = list(warnings.filters)
    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(lambda signal: fit(signal, model="fourier").alpha, signals))
    assert together == alone
    assert warnings.filters == filters
    with pytest.raises(gk.AccuracyWarning):  # pytest's own filter makes it an error
        fit(curve(truth(), T / 5), T / 5, model="fourier")

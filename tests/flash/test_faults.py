"""Shots as a laboratory makes them. The benchmark `fit_coverage` tries many more of each kind."""

import re

import numpy as np
import pytest

import gkpaper as gk
from tests.flash import shots
from tests.flash.shots import ALPHA, DIFFUSION_TIME, PULSE, Shot, T, curve, fit, noise, truth

X = T / DIFFUSION_TIME


@pytest.mark.parametrize("kind", shots.SOUND)
def test_a_sound_shot_draws_no_warning(kind):
    for seed in range(6):
        found = shots.ordinary(kind, seed).fit("fourier")
        assert not found.warnings and not found.clipped.any()
        assert abs(found.alpha - ALPHA) < max(4 * found.stderr["alpha"], 1e-3 * ALPHA)


@pytest.mark.parametrize("kind", shots.SPOILT)
def test_a_spoilt_shot_is_named_and_gets_no_verdict(kind):
    found = shots.ordinary(kind, 0).fit()
    assert shots.SPOILT[kind] in found.warnings[0]
    assert found.verdict.startswith("No verdict") and "Take alpha" not in found.verdict
    assert not found.non_fourier and not found.determined


@pytest.mark.parametrize("kind", ["saturated", "floored", "spike", "late", "early"])
def test_a_fourier_fit_names_the_fault_too(kind):
    for seed in range(1, 4):
        assert shots.SPOILT[kind] in shots.ordinary(kind, seed).fit("fourier").warnings[0]


def test_the_clipped_points_are_marked():
    signal = curve(truth()) + noise(0)
    found = Shot(X, np.minimum(signal, 0.75), 0.01).fit("fourier")
    assert np.mean(found.clipped != (signal >= 0.75)) < 0.01


@pytest.mark.parametrize(
    ("low", "high", "word"), [(-1, 0.8, "saturates"), (0.12, 2, "bottoms out"), (-1, 2, None)]
)
def test_a_coarse_digitiser_neither_hides_clipping_nor_feigns_it(low, high, word):
    x = np.linspace(0, 1, 3000)
    step = 0.04
    signal = shots.fourier(x, 0.01, 0.1) + noise(0, size=0.45 * step, points=x.size)
    found = Shot(x, np.clip(step * np.round(signal / step), low, high), 0.01).fit("fourier")
    assert word in found.warnings[0] if word else not found.warnings


@pytest.mark.parametrize("biot", [1e-6, 0.5])
@pytest.mark.parametrize("share", [0.85, 1])
def test_a_corner_betrays_a_ceiling_where_there_is_no_noise(share, biot):
    signal = shots.fourier(X, 0.01, biot)
    readings = np.round(200 * np.minimum(signal / signal.max(), share))
    assert Shot(X, readings, 0.01).fit("fourier").clipped.any() == (share < 1)


@pytest.mark.parametrize("kind", shots.IMPERFECT)
def test_no_imperfect_instrument_makes_a_discovery(kind):
    found = shots.ordinary(kind, 0).fit()
    assert not found.non_fourier
    assert abs(found.rival.alpha - ALPHA) < 3 * found.rival.stderr["alpha"]


def test_the_rival_shows_the_systematic_error():
    found = fit(shots.fourier(X - 0.007, 0.01, 0.1) + noise(0, size=0.001))
    assert found.fourier.alpha < 0.95 * ALPHA and not found.non_fourier
    assert found.rival.alpha == pytest.approx(ALPHA, rel=0.02)
    assert re.search(r"moves the Fourier alpha by \+[4-8]\.\d%", found.verdict)


def test_a_gross_bias_with_no_name_is_warned_of():
    with pytest.warns(gk.AccuracyWarning, match="plain alpha may be far off"):
        found = fit(shots.fourier(X, 0.01, 0.1) + 0.4 * X + noise(0, size=0.001))
    assert not found.non_fourier


def test_a_rival_that_is_unsure_of_alpha_does_not_excuse_the_plain_one():
    signal = shots.fourier(X, 0.01, 0.1)
    found = Shot(X, np.tanh((signal / 0.7) ** 4) ** 0.25 + noise(0), 0.01).fit()  # a soft ceiling
    assert found.fourier.alpha > 1.15 * ALPHA and found.warnings


def test_no_alpha_is_advised_if_a_better_fit_lies_far_from_it():
    """The top of this saturated shot sags and rises, which no model follows."""
    x = np.linspace(-0.1, 2, 400)
    ceiling = 0.5 - 0.05 * np.sin(np.pi * np.maximum(x - 0.15, 0) / 0.7)
    signal = np.minimum(shots.fourier(x, 0.01, 0.05), ceiling) + noise(0, 0.03, points=400)
    found = Shot(x, signal, 0.01).fit()
    assert found.fourier.alpha > 1.5 * ALPHA and not found.non_fourier
    assert "may be far off" in found.warnings[0]
    assert "No alpha is advised" in found.verdict and "Take alpha" not in found.verdict


@pytest.mark.parametrize("name", shots.SAMPLES)
def test_plausible_samples_are_still_found(name):
    shot, true = shots.non_fourier(name, 0)
    found = shot.fit()
    assert found.non_fourier and found.determined and not found.warnings
    assert "Take alpha from the Guyer-Krumhansl fit" in found.verdict
    assert "cannot explain the curve alone" in found.verdict and "Not tested: " in found.verdict
    assert abs(found.C - true["alpha"] * true["tau"] / true["mu2"]) < 3 * found.C_stderr < 0.1


@pytest.mark.parametrize("size", [1, 3, 30, -1])
def test_the_advice_on_a_spike_mends_the_fit(size):
    x = np.linspace(0.002, 1, 800)
    signal = shots.fourier(x, 0.002, 0.1) + noise(0, points=800)
    shot = Shot(x, signal + size * np.exp(-x / 0.004), 0.002)
    skip = float(re.search(r"skip=(\S+)", shot.fit("fourier").verdict)[1])
    mended = shot.fit("fourier", skip=skip)
    assert not mended.warnings and mended.alpha == pytest.approx(ALPHA, rel=0.005)
    np.testing.assert_array_equal(mended.skipped, x * DIFFUSION_TIME < skip)
    np.testing.assert_allclose(mended.curve + mended.residuals, shot.signal, atol=1e-12)
    assert mended.rms == pytest.approx(0.003, rel=0.1)


def test_flash_at_moves_the_clock_and_skip_counts_from_it():
    signal = curve(truth()) + noise(0)
    here = fit(signal, model="fourier", skip=0.01)
    later = fit(signal, T + 0.15, model="fourier", flash_at=0.15, skip=0.01)
    assert later.alpha == pytest.approx(here.alpha, rel=1e-6)
    np.testing.assert_array_equal(later.skipped, (T >= 0) & (T < 0.01))
    with pytest.warns(gk.AccuracyWarning) as caught:
        fit(signal, T + 0.15, model="fourier", flash_at=0.1)
    advised = re.search(r"seems late.* t = (\S+) s", str(caught[0].message))
    assert float(advised[1]) == pytest.approx(0.15, abs=5e-4)


@pytest.mark.parametrize(("end", "biot"), [(6, 0.1), (6, 0.5), (15, 0.05), (3, 2)])
def test_a_long_cooling_is_no_falling_signal(end, biot):
    x = np.linspace(0, end, 1000)
    found = Shot(x, shots.fourier(x, 0.01, biot) + noise(0, size=0.001), 0.01).fit("fourier")
    assert found.alpha == pytest.approx(ALPHA, rel=0.02) and not found.warnings


@pytest.mark.parametrize("start", [-0.1, 0])
def test_an_inverted_detector_is_named(start):
    x = np.linspace(start, 2, 1000)
    with pytest.raises(ValueError, match="inverted"):
        Shot(x, noise(0) - shots.fourier(x, 0.01, 0.2), 0.01).fit("fourier")


@pytest.mark.parametrize(("points", "size"), [(60, 0), (1000, 0.01)])
def test_parker_is_right_where_no_heat_is_lost(points, size):
    x = np.linspace(-0.2, 1.2, points)
    signal = shots.fourier(x, 0.01, 1e-6) + noise(0, size, points=points)
    found = Shot(x, signal, PULSE / DIFFUSION_TIME).fit("fourier")
    assert found.half_rise_time == pytest.approx(0.1388 * DIFFUSION_TIME, rel=0.01)
    assert found.parker_alpha == pytest.approx(ALPHA, rel=0.01)


@pytest.mark.parametrize("skip", [0.04, 0.08])
def test_parker_is_right_when_the_whole_baseline_is_skipped(skip):
    x = np.linspace(0, 1.2, 1000)
    shot = Shot(x, shots.fourier(x, 0.01, 1e-6) + noise(0, size=0.001), 0.01)
    found = shot.fit("fourier", skip=skip * DIFFUSION_TIME)
    assert found.parker_alpha == pytest.approx(ALPHA, rel=0.01)

"""Measure `fit_flash` on synthetic curves: the figures in docs/fitting.md.

python tests/benchmarks/fit_coverage.py {coverage,ordinary,range} [SEEDS]
"""

import argparse
import time
import warnings

import numpy as np
from scipy.signal import lfilter

import gkpaper as gk
from gkpaper.flash import fit_flash

LENGTH, ALPHA, PULSE = 2e-3, 1e-5, 4e-3  # the pulse lasts 0.01 of the diffusion time
DIFFUSION_TIME = LENGTH**2 / ALPHA
T = np.linspace(-0.1, 1.0, 1000) * DIFFUSION_TIME


def truth(relaxation=0.0, C=1.0, biot=0.1):
    """The parameters of a sample with ατ/l² = relaxation."""
    tau, mu2 = relaxation * DIFFUSION_TIME, relaxation * LENGTH**2 / C
    return {"alpha": ALPHA, "tau": tau, "mu2": mu2, "biot": biot}


def curve(sample, t=T, pulse=PULSE):
    """The rear face, with amplitude 1 and baseline 0."""
    gamma = sample["biot"] * ALPHA / LENGTH
    left, right = gk.Boundary.newton(gamma, gk.Pulse(pulse, LENGTH)), gk.Boundary.newton(gamma)
    problem = gk.Problem(ALPHA, sample["tau"], sample["mu2"], LENGTH, left, right)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", gk.AccuracyWarning)
        solution = gk.solve(problem, LENGTH, np.maximum(t, 0))
    assert solution.error < 1e-7  # far below any noise that is added
    return solution.e


def noise(seed, size=0.003, correlation=0.0, points=T.size):
    white = np.random.default_rng(seed).normal(size=points + 500)
    return size * lfilter([np.sqrt(1 - correlation**2)], [1, -correlation], white)[500:]


def fit(signal, t=T, pulse=PULSE, model="gk"):
    return fit_flash(t, signal, length=LENGTH, pulse=pulse, model=model)


def scores(sample, seeds, model="gk", **kind):
    """Fit noisy copies; return the fits, and each parameter's errors in standard errors."""
    clean = curve(sample)
    fits = [fit(clean + noise(seed, **kind), model=model) for seed in range(seeds)]
    return fits, {
        name: np.array([(getattr(f, name) - value) / f.stderr[name] for f in fits])
        for name, value in sample.items()
        if value
    }


def coverage(seeds):
    print("Within 1 and 2 standard errors (68 % and 95 % are right); median relative error")
    for name, sample, options in [
        ("Fourier, fitted as such", truth(), {"model": "fourier"}),
        ("the same, correlation 0.9", truth(), {"model": "fourier", "correlation": 0.9}),
        ("mild, C = 1/1.3", truth(0.02, 1 / 1.3), {}),
        ("over-diffusive, C = 0.1", truth(0.02, 0.1), {}),
        ("wave-like, C = 5", truth(0.02, 5), {}),
    ]:
        fits, z = scores(sample, seeds, **options)
        print(f"{name}: non-Fourier {sum(f.non_fourier for f in fits)}", end=", ")
        print(f"determined {sum(f.determined for f in fits)} of {seeds}")
        for key, values in z.items():
            errors = np.array([f.stderr[key] for f in fits])
            within = [np.mean(np.abs(values[np.isfinite(errors)]) < k) for k in (1, 2)]
            relative = np.median(errors) / sample[key]
            print(f"  {key:6}{within[0]:5.0%}{within[1]:5.0%}{relative:8.2%}", flush=True)


def ordinary(seeds):
    print("Fourier samples and an imperfect instrument: how many are called non-Fourier")
    sample, x = truth(), T / DIFFUSION_TIME
    clean = curve(sample)
    lag = np.exp(-(x[1] - x[0]) / 0.01)
    for name, signal, options in [
        ("white noise", clean, {}),
        ("C = 1, tau > 0", curve(truth(0.02)), {}),
        ("noise of 3 %", clean, {"size": 0.03}),
        ("correlation 0.9", clean, {"correlation": 0.9}),
        ("correlation 0.99", clean, {"correlation": 0.99}),
        ("drift +5 %", clean + 0.05 * x, {}),
        ("drift -5 %", clean - 0.05 * x, {}),
        ("pulse twice as long", curve(sample, pulse=2 * PULSE), {}),
        ("pulse half as long", curve(sample, pulse=PULSE / 2), {}),
        ("trigger early by 0.01", curve(sample, T - 0.01 * DIFFUSION_TIME), {}),
        ("trigger late by 0.01", curve(sample, T + 0.01 * DIFFUSION_TIME), {}),
        ("detector lag 0.01", lfilter([1 - lag], [1, -lag], clean), {}),
        ("curved drift 2 %", clean + 0.02 * x**2, {}),
        ("detector nonlinear by +5 %", clean + 0.05 * clean**2, {}),
        ("detector nonlinear by -5 %", clean - 0.05 * clean**2, {}),
        ("step of 2 % at the flash", clean + 0.02 * (x > 0) * np.exp(-x / 0.1), {}),
    ]:
        fits = [fit(signal + noise(seed, **options)) for seed in range(seeds)]
        bias = np.median([f.fourier.alpha / ALPHA - 1 for f in fits])
        count = sum(f.non_fourier for f in fits)
        print(f"{name:28}{count:3} of {seeds}; Fourier alpha off by {bias:+.1%}", flush=True)


def search_range(seeds):
    print("Fits that are non-Fourier / determined / worse than the true parameters")
    ratios = (0.01, 0.1, 0.5, 1 / 1.3, 0.9, 1.1, 1.3, 3, 10, 30)
    print("alpha tau/l^2, C" + "".join(f"{C:8.2g}" for C in ratios))
    for relaxation in (0.003, 0.01, 0.02, 0.1, 0.3):
        print(f"{relaxation:<16}", end="")
        for C in ratios:
            fits, _ = scores(truth(relaxation, C), seeds)
            missed = sum(f.rms > 1.001 * np.std(noise(seed)) for seed, f in enumerate(fits))
            found = f"{sum(f.non_fourier for f in fits)}/{sum(f.determined for f in fits)}/{missed}"
            print(f"{found:>8}", end="", flush=True)
        print()


if __name__ == "__main__":
    parts = {"coverage": coverage, "ordinary": ordinary, "range": search_range}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=parts)
    parser.add_argument("seeds", type=int, nargs="?", default=10)
    args = parser.parse_args()
    start = time.process_time()
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        parts[args.part](args.seeds)
    print(f"{len(caught)} warnings, {time.process_time() - start:.0f} s of processor time")

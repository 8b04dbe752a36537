"""Measure `fit_flash` on made-up curves: the figures in docs/fitting.md.

python -m tests.benchmarks.fit_coverage {coverage,ordinary,instruments,samples,range} [SEEDS]
python -m tests.benchmarks.fit_coverage speed [SEEDS] --against CHECKOUT
"""

import argparse
import importlib
import re
import sys
import time
import warnings
from functools import partial
from itertools import product

import numpy as np

import gkpaper as gk
from gkpaper.flash.result import standard_error
from tests.flash import shots
from tests.flash.shots import ALPHA, DIFFUSION_TIME, LENGTH, PULSE, curve, noise, scores, truth

FIRST_SEED = 1000  # the tests use lower ones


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
    print(f"Of {seeds} ordinary solids: non-Fourier, warned, the fault named, 15 % off unwarned,")
    print("given an alpha, and given one within two total errors; then the median and largest")
    print("error of the plain and the rival alpha")
    advised = []
    for kind in [*shots.SOUND, *shots.IMPERFECT, *shots.SLOW, *shots.SPOILT]:
        make = shots.slow if kind in shots.SLOW else shots.ordinary
        made = [make(kind, FIRST_SEED + seed) for seed in range(seeds)]
        fits = [shot.fit() for shot in made]
        of_kind = [_advised(f) for f in fits if np.isfinite(f.advised_alpha)]
        advised += of_kind
        word = shots.SPOILT.get(kind)
        counts = [
            sum(f.non_fourier for f in fits),
            sum(bool(f.warnings) for f in fits),
            sum(word in " ".join(f.warnings) for f in fits) if word else "",
            sum(abs(f.fourier.alpha / ALPHA - 1) > 0.15 and not f.warnings for f in fits),
            len(of_kind),
            sum(abs(value - 1) < 2 * error for value, error in of_kind),
        ]
        plain = _errors(f.fourier for f in fits)
        rival = _errors(f.rival for f in fits)
        print(f"{kind:22}", *(f"{count:>4}" for count in counts), plain, rival, flush=True)
        if kind == "spike":
            advice = [re.search(r"skip=(\S+)", f.verdict) for f in fits]
            pairs = zip(made, advice, strict=True)
            mended = [shot.fit("fourier", skip=float(skip[1])) for shot, skip in pairs if skip]
            warned = sum(bool(f.warnings) for f in mended)
            print(f"{'  skipped as advised':27}{warned:5}{'':15}", _errors(mended))
    print("The advised alpha:", _covered(advised))


def _advised(fit):
    """The advised α and its total error, both over the true α."""
    total = np.hypot(fit.advised_alpha_statistical, fit.advised_alpha_systematic)
    return fit.advised_alpha / ALPHA, total / ALPHA


def _covered(results):
    """Of values and their errors, both over the truth."""
    values, errors = np.transpose(results)
    off = np.abs(values - 1) / errors
    return (
        f"{np.sum(off < 2)} of {off.size} within two errors, the worst {off.max():.1f} off; "
        f"median error {np.median(errors):.1%}"
    )


def instruments(seeds):
    print(f"Of {seeds} shots of each sample: non-Fourier, determined, and given an alpha")
    print("With lags and pulses as long as those of the imperfect shots of ordinary solids:")
    _through_instruments(seeds, longest_lag=0.004, longest_pulse=0.05)
    print("With those of the slow shots:")
    _through_instruments(seeds)


def _through_instruments(seeds, **limits):
    advised = []
    total = {"tau": [], "mu2": [], "C": []}
    statistical = {"alpha": [], "tau": [], "mu2": [], "C": []}
    for name, (relaxation, C) in shots.GK_SAMPLES.items():
        true = truth(relaxation, C) | {"C": C}
        make = partial(shots.slow, "slow, and more", relaxation=relaxation, C=C, **limits)
        fits = [make(FIRST_SEED + seed).fit() for seed in range(seeds)]
        of_sample = [_advised(f) for f in fits if np.isfinite(f.advised_alpha)]
        advised += of_sample
        determined = [f for f in fits if f.determined]
        print(f"{name:10}", sum(f.non_fourier for f in fits), len(determined), len(of_sample))
        for f, key in product(determined, statistical):
            value, error = getattr(f, key), standard_error(f, key)
            statistical[key].append((value / true[key], error / true[key]))
            if key in total:
                total[key].append(
                    (value / true[key], np.hypot(error, f.systematic[key]) / true[key])
                )
    for key, results in {"alpha": advised, **total}.items():
        print(f"{key:6}total error: {_covered(results)}")
        print(f"{'':6}standard error alone: {_covered(statistical[key])}")


def _errors(fits):
    errors = np.abs([f.alpha / ALPHA - 1 for f in fits])
    return f"{np.median(errors):8.1%}{errors.max():7.1%}"


def samples(seeds):
    print(f"Of {seeds} shots: non-Fourier, determined, warned, and within 3 errors of the truth")
    for name in shots.SAMPLES:
        counts = np.zeros(4, int)
        for seed in range(seeds):
            shot, true = shots.non_fourier(name, FIRST_SEED + seed)
            f = shot.fit()
            is_near = all(abs(getattr(f, key) - true[key]) < 3 * f.stderr[key] for key in true)
            counts += [f.non_fourier, f.determined, bool(f.warnings), is_near]
        print(f"{name:10}", *counts, flush=True)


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


def speed(seeds, checkout):
    print(f"Seconds of processor time for a fit, here and in {checkout}, taken in turn")
    ours = gk.fit_flash
    for name in [name for name in sys.modules if name.partition(".")[0] == "gkpaper"]:
        del sys.modules[name]
    sys.path.insert(0, checkout)
    theirs = importlib.import_module("gkpaper").fit_flash
    assert theirs.__code__.co_filename != ours.__code__.co_filename

    for name, sample, ceiling, model in [
        ("Fourier's law alone", truth(), 1, "fourier"),
        ("ordinary", truth(), 1, "gk"),
        ("saturated", truth(), 0.7, "gk"),
        ("inconclusive", truth(0.1, 0.1), 1, "gk"),
        ("over-diffusive", truth(0.02, 0.5), 1, "gk"),
        ("wave-like", truth(0.02, 5), 2, "gk"),
    ]:
        for points in (300, 5000):
            t = np.linspace(-0.1, 1, points) * DIFFUSION_TIME
            seconds = np.zeros((seeds, 2))
            for seed, turn in np.ndindex(seeds, 2):
                signal = np.minimum(curve(sample, t) + noise(seed, points=points), ceiling)
                start = time.process_time()
                (ours, theirs)[turn](t, signal, length=LENGTH, pulse=PULSE, model=model)
                seconds[seed, turn] = time.process_time() - start
            here, there = np.median(seconds, axis=0)
            print(
                f"{name:20}{points:5} points{here:6.2f}{there:6.2f}{here / there:6.2f}", flush=True
            )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "part", choices=["coverage", "ordinary", "instruments", "samples", "range", "speed"]
    )
    parser.add_argument("seeds", type=int, nargs="?", default=10)
    parser.add_argument("--against", metavar="CHECKOUT", help="another version, for speed")
    args = parser.parse_args()
    if args.part == "speed" and not args.against:
        parser.error("speed needs --against")
    parts = {
        "coverage": coverage,
        "ordinary": ordinary,
        "instruments": instruments,
        "samples": samples,
        "range": search_range,
        "speed": partial(speed, checkout=args.against),
    }
    start = time.process_time()
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        parts[args.part](args.seeds)
    print(f"{len(caught)} warnings, {time.process_time() - start:.0f} s of processor time")

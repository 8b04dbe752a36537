"""Made-up flash curves with the faults of real ones. Each is fixed by its kind and its seed.

The amplitude is 1. The time x of a `Shot` is in units of l²/α, and any t is in seconds. The shots
of ordinary solids come from the series of the slab's modes, so they owe nothing to the solver.
"""

from typing import NamedTuple

import numpy as np
from scipy.signal import fftconvolve, lfilter
from scipy.special import j0, j1, jn_zeros

import gkpaper as gk
from gkpaper.flash.curve import Setup
from gkpaper.flash.fitting import fit_silently
from gkpaper.solver import solve_silently

LENGTH, ALPHA = 2e-3, 1e-5
DIFFUSION_TIME = LENGTH**2 / ALPHA
HALF_RISE = 0.139

# The standard record: 1,000 points, and a pulse that lasts 0.01 of the diffusion time
T = np.linspace(-0.1, 1.0, 1000) * DIFFUSION_TIME
PULSE = 4e-3

# l in mm, α in mm²/s, τ in s and μ² in mm², of three published fits: see docs/fitting.md
SAMPLES = {
    "capacitor": (3.9, 1.958, 0.51, 1.53),
    "rock": (1.86, 0.61, 0.211, 0.168),
    "foam": (5.1, 2.373, 0.402, 2.9),
}


def truth(relaxation=0.0, C=1.0, biot=0.1):
    """The parameters of a sample with ατ/l² = relaxation."""
    tau, mu2 = relaxation * DIFFUSION_TIME, relaxation * LENGTH**2 / C
    return {"alpha": ALPHA, "tau": tau, "mu2": mu2, "biot": biot}


def curve(sample, t=T, pulse=PULSE):
    """The rear face, with amplitude 1 and baseline 0."""
    gamma = sample["biot"] * ALPHA / LENGTH
    left, right = gk.Boundary.newton(gamma, gk.Pulse(pulse, LENGTH)), gk.Boundary.newton(gamma)
    problem = gk.Problem(ALPHA, sample["tau"], sample["mu2"], LENGTH, left, right)
    solution = solve_silently(problem, LENGTH, np.maximum(t, 0))
    assert solution.error < 1e-7  # far below any noise that is added
    return solution.e


def noise(seed, size=0.003, correlation=0.0, points=T.size):
    white = np.random.default_rng(seed).normal(size=points + 500)
    return size * lfilter([np.sqrt(1 - correlation**2)], [1, -correlation], white)[500:]


def fit(signal, t=T, pulse=PULSE, **options):
    return gk.fit_flash(t, signal, length=LENGTH, pulse=pulse, **options)


def scores(sample, seeds, model="gk", **kind):
    """Fit noisy copies; return the fits, and each parameter's errors in standard errors."""
    clean = curve(sample)
    fits = [fit(clean + noise(seed, **kind), model=model) for seed in range(seeds)]
    return fits, {
        name: np.array([(getattr(f, name) - value) / f.stderr[name] for f in fits])
        for name, value in sample.items()
        if value
    }


class Shot(NamedTuple):
    x: np.ndarray
    signal: np.ndarray
    pulse: float

    def fit(self, model="gk", **options):
        setup = Setup(LENGTH, self.pulse * DIFFUSION_TIME, **options)
        return fit_silently(self.x * DIFFUSION_TIME, self.signal, setup, model)[0]


def _instant(end, biot):
    """Times up to the end, and the rear face at them after a pulse of no length."""
    n = np.arange(40)
    k = np.maximum(n * np.pi, np.sqrt(2 * biot))
    for _ in range(20):  # Newton's method on k = nπ + 2 arctan(Bi/k)
        k -= (k - n * np.pi - 2 * np.arctan(biot / k)) / (1 + 2 * biot / (k**2 + biot**2))
    weights = (-1.0) ** n * 2 * k**2 / (k**2 + biot**2 + 2 * biot)
    grid = np.r_[0, np.geomspace(0.004, end, 4000)]
    return grid, np.r_[0, np.exp(-np.outer(grid[1:], k**2)) @ weights]


def fourier(x, pulse, biot, lag=0.0):
    """The rear face after the sin² pulse, seen by a detector with a short time constant `lag`."""
    grid, instant = _instant(x.max() + 2, biot)
    share = (np.arange(16) + 0.5) / 16
    delays = np.add.outer(pulse * share, -lag * np.log(share) if lag else [0.0])
    strengths = np.broadcast_to(np.sin(np.pi * share)[:, None] ** 2, delays.shape)
    return (
        np.interp(x[:, None] - delays.ravel(), grid, instant) @ strengths.ravel() / strengths.sum()
    )


STEP = 1e-4  # of the grid on which a slow instrument is applied
PULSES = {  # as functions of the time over the stated length
    "sin2": lambda u: np.sin(np.pi * u) ** 2 * (u < 1),
    "square": lambda u: np.clip((1 - u) / u[1], 0, 1),
    "triangle": lambda u: np.interp(u, [0, 0.2, 1], [0, 1, 0]),
    "lamp": lambda u: u * np.exp(-5.6 * u),  # it has fallen to 6 % of its peak at u = 1
}


def slowly(x, pulse, biot, shape="sin2", lag=0.0, relaxation=0.0, C=1.0):
    """The rear face after any of PULSES, and with a lag of any length, by a fine convolution."""
    grid = np.arange(0, x.max() + STEP, STEP)
    if relaxation:
        faces = gk.Boundary.newton(biot, gk.Pulse(STEP)), gk.Boundary.newton(biot)
        e = solve_silently(
            gk.Problem(1, relaxation, relaxation / C, 1, *faces), 1, grid + STEP / 2
        ).e
    else:
        e = np.interp(grid, *_instant(grid[-1], biot))
    heating = PULSES[shape](grid / pulse)
    e = fftconvolve(e, heating / heating.sum())[: grid.size]
    if lag:
        kept = np.exp(-STEP / lag)
        e = lfilter([1 - kept], [1, -kept], e)
    return np.interp(x, grid, e)


def _log_uniform(random, low, high):
    return np.exp(random.uniform(np.log(low), np.log(high)))


def _signed(random, low, high):
    return random.choice([-1, 1]) * random.uniform(low, high)


def _times(random):
    """From 5 to 40 half-rise times; evenly spaced or denser on the rise; with or without a lead."""
    end = _log_uniform(random, 5, 40) * HALF_RISE
    points = int(_log_uniform(random, max(200, 120 * end), 2500))
    style = random.integers(3)
    if style == 0:
        return np.linspace(0, end, points + 1)[1:]
    if style == 1:
        return np.linspace(-0.1 * end, end, points)
    before = np.linspace(-end / 2, 0, 30, endpoint=False)
    rise = np.linspace(0, 0.3, points // 4, endpoint=False)
    return np.r_[before, rise, np.linspace(0.3, end, points * 3 // 4)]


def _white(random, x):
    return random.normal(size=x.size)


def _correlated(random, x):
    rho = random.uniform(0.5, 0.98)
    return lfilter([np.sqrt(1 - rho**2)], [1, -rho], random.normal(size=x.size + 300))[300:]


def _hum(random, x):
    period = _log_uniform(random, 0.005, 0.1)
    return 0.5 * _white(random, x) + 1.2 * np.sin(2 * np.pi * (x / period + random.uniform()))


def _interference(random, x):
    """Bursts, and single wild points."""
    bursts = 1 + np.cos(x / random.uniform(0.005, 0.03)) ** 8
    return _white(random, x) * bursts * np.where(random.uniform(size=x.size) < 0.01, 6, 1) / 1.5


NOISES = {"white": _white, "correlated": _correlated, "hum": _hum, "interference": _interference}
SOUND = [*NOISES, "digitised"]
IMPERFECT = ["beam", "side losses", "drift", "nonlinear", "glow", "timing", "everything"]
SPOILT = {  # and a word of the warning that each must draw
    "saturated": "saturates",
    "saturated, noise kept": "saturates",
    "saturated, digitised": "saturates",
    "floored": "bottoms out",
    "spike": "spike",
    "late": "seems late",
    "early": "seems early",
}


def ordinary(kind, seed):
    """A solid that obeys Fourier's law. Its shot is SOUND, IMPERFECT or SPOILT."""
    random = np.random.default_rng([seed, *kind.encode()])
    x = _times(random)
    pulse = _log_uniform(random, 0.001, 0.05)
    biot = _log_uniform(random, 0.003, 0.5)
    # A slight fault passes for a discovery only where there is little noise.
    size = _log_uniform(random, 3e-4, 0.005 if kind in IMPERFECT else 0.03)
    noise = size * NOISES.get(kind, random.choice(list(NOISES.values())))(random, x)

    def has(fault):
        return kind == fault or (kind == "everything" and random.uniform() < 0.6)

    flash = lag = 0.0
    true_pulse = pulse
    if has("timing"):
        flash = random.uniform(-0.008, 0.004)
        lag = random.uniform(0, 0.004)
        true_pulse = pulse + min(pulse, 0.004) * random.uniform(-0.5, 1)
    if kind == "late":
        flash = _log_uniform(random, 0.03, x[-1] / 2)
    if kind == "early":
        flash = -random.uniform(0.025, 0.06)
    age = np.maximum(x - flash, 0)
    e = fourier(x - flash, true_pulse, biot, lag)
    height = e.max()

    radius = _log_uniform(random, 2, 10)
    if has("beam"):  # a spot or a ring, with the first four of its radial modes
        roots = jn_zeros(1, 4)
        spot = random.uniform(0.5, 0.9)
        modes = 2 * j1(roots * spot) / (roots * spot * j0(roots) ** 2)
        modes *= 2 * j1(roots * 0.5) / (roots * 0.5)  # the detector sees half the radius
        modes *= _signed(random, 0.03, 0.25) / abs(modes[0])
        e = e * (1 + np.exp(-np.outer(age, (roots / radius) ** 2)) @ modes)
    if has("side losses"):
        e = e * np.exp(-2 * biot * age / radius)
    if has("nonlinear"):
        e = e + _signed(random, 0.02, 0.08) * e**2
    if has("glow"):
        e = e + random.uniform(0.003, 0.03) * (x > 0) * np.exp(-age / _log_uniform(random, 0.1, 3))
    if has("drift"):
        u = x / x[-1]
        curved = random.choice([u**2, 1 - np.exp(-2 * u), np.sin(2 * u)])
        e = e + height * (random.uniform(-0.03, 0.03) * u + _signed(random, 0.01, 0.04) * curved)
    if kind == "spike":
        width = _log_uniform(random, 0.002, 0.012)
        first = x[x > 0][0]
        tail = random.choice([np.exp(-(age - first) / width), (width + first) / (width + age)])
        peak = _log_uniform(random, max(0.1, 25 * size), 3) * random.choice([1, 1, 1, -0.5])
        e = e + height * peak * (x > 0) * tail**2

    signal = e + height * noise
    if kind == "digitised":
        step = height / _log_uniform(random, 12, 250)
        signal = step * np.round(signal / step + random.uniform())
    if kind == "saturated":  # the top may sag or wander, smoothly
        wander = random.choice([0, 0.01]) * np.sin(x / random.uniform(0.1, 1))
        signal = np.minimum(signal, height * (random.uniform(0.5, 0.95) + wander))
    if kind == "saturated, noise kept":
        signal = np.minimum(e, height * random.uniform(0.5, 0.9)) + height * noise
    if kind == "saturated, digitised":  # so coarsely that many readings repeat
        step = height * size * random.uniform(1, 2.5)
        signal = step * np.round(np.minimum(signal, height * random.uniform(0.5, 0.9)) / step)
    if kind == "floored":
        signal = np.maximum(signal, height * random.uniform(0.05, 0.5))
    return Shot(x, signal, pulse)


def non_fourier(name, seed):
    """One of SAMPLES, with white noise of 0.3 %, and its true τ and μ² at the scale of a Shot."""
    random = np.random.default_rng([seed, *name.encode()])
    length, alpha, tau, mu2 = SAMPLES[name]
    relaxation = alpha * tau / length**2
    end = random.uniform(0.8, 3)
    x = np.linspace(random.choice([0, -0.1 * end]), end, random.integers(1000, 2500))
    pulse = 0.01 * alpha / length**2
    biot = random.uniform(0.02, 0.3)
    faces = gk.Boundary.newton(biot, gk.Pulse(pulse)), gk.Boundary.newton(biot)
    e = gk.solve(gk.Problem(1, relaxation, mu2 / length**2, 1, *faces), 1, np.maximum(x, 0)).e
    truth = {
        "alpha": ALPHA,
        "tau": relaxation * DIFFUSION_TIME,
        "mu2": mu2 * (LENGTH / length) ** 2,
    }
    return Shot(x, e + 0.003 * random.normal(size=x.size), pulse), truth


SLOW = ["lag", "skewed pulse", "square pulse", "slow, and more"]
GK_SAMPLES = {  # ατ/l² and C
    **{name: (a * tau / l**2, a * tau / mu2) for name, (l, a, tau, mu2) in SAMPLES.items()},
    "wave-like": (0.04, 4.0),
}


def slow(kind, seed, relaxation=0.0, C=1.0, longest_lag=0.04, longest_pulse=0.2):
    """A shot with a lag, or a pulse of another shape, or both and more.

    The sample is an ordinary solid, unless it is given a `relaxation`.
    """
    random = np.random.default_rng([seed, int(1e4 * relaxation), *kind.encode()])
    end = random.uniform(1, 3)
    x = np.linspace(-0.1 * end, end, random.integers(800, 2500))

    def has(fault):
        return kind == fault or (kind == "slow, and more" and random.uniform() < 0.5)

    lag = _log_uniform(random, longest_lag / 20, longest_lag) if has("lag") else 0.0
    flash = random.uniform(-0.005, 0.005) if has("timing") else 0.0
    shapes = {"lag": ["sin2"], "skewed pulse": ["lamp", "triangle"], "square pulse": ["square"]}
    shape = random.choice(shapes.get(kind, list(PULSES)))
    pulse = _log_uniform(random, 0.02 if "pulse" in kind else 0.003, longest_pulse)
    e = slowly(x - flash, pulse, _log_uniform(random, 0.01, 0.3), shape, lag, relaxation, C)
    if has("nonlinear"):
        e = e + _signed(random, 0.005, 0.03) * e**2
    if has("glow"):
        fading = np.exp(-np.maximum(x, 0) / _log_uniform(random, 0.1, 3))
        e = e + random.uniform(0.003, 0.02) * (x > 0) * fading
    if has("drift"):
        e = e + _signed(random, 0.003, 0.02) * x / end
    return Shot(x, e + _log_uniform(random, 3e-4, 0.005) * _white(random, x), pulse)

"""Problems that the tests of the paper's formulas share."""

import numpy as np

import gkpaper as gk

K = np.array([0.7 + 0.3j, -2.1 + 1.2j, 3.0 - 0.8j, -1.3 - 0.4j, 1.9])
T = 0.3


def five_data(tau, mu2, gamma_0, gamma_l, alpha=1.0, l=1.0):
    """Smooth data of every kind. τ, μ² and the γ's are in units of l²/α, l² and α/l."""
    time, speed = l**2 / alpha, alpha / l
    return gk.Problem(
        alpha,
        tau * time,
        mu2 * l**2,
        l,
        gk.Boundary(gamma_0 * speed, 1, lambda t: speed * np.cos(3 * t / time)),
        gk.Boundary(-2 * gamma_l * speed, -2, lambda t: speed * (1 + t / time)),
        lambda x: np.exp(x / l),
        lambda x: speed * np.sin(2 * x / l + 1),
        lambda x, t: (np.cos(x / l) * np.exp(-t / time) + x / l) / time,
    )


def flash(mu2, gamma):
    return gk.Problem(
        1, 0.02, mu2, left=gk.Boundary(value=gk.Pulse(0.04)), right=gk.Boundary(gamma)
    )


def cooling(tau, mu2, gamma):
    return gk.Problem(1, tau, mu2, right=gk.Boundary(gamma), initial_energy=1)


def wave(x, t):
    """With q = RATIO·e and the source below, e = exp(0.8x − 1.5t) solves (2.1)."""
    return np.exp(0.8 * x - 1.5 * t)


RATIO = -1.3 * 0.8 / (1 - 0.4 * 1.5 - 0.2 * 0.8**2)
EXACT = gk.Problem(
    1.3,
    0.4,
    0.2,
    1.2,
    gk.Boundary(0.5, 1, lambda t: (0.5 + RATIO) * wave(0, t)),
    gk.Boundary(2.0, 1, lambda t: (2.0 - RATIO) * wave(1.2, t)),
    lambda x: wave(x, 0),
    lambda x: RATIO * wave(x, 0),
    lambda x, t: (0.8 * RATIO - 1.5) * wave(x, t),
)
STATE = (lambda x: wave(x, T)), (lambda x: RATIO * wave(x, T))


def close(ours, true, tolerance=1e-11):
    return np.abs(np.asarray(ours) - true).max() <= tolerance * np.abs(true).max()

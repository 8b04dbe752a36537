"""Sections 3.2 and 3.3: the transforms in x and t, and the terms of the global relation (3.5).

That relation reads U − Φ + a − exp(−ikl) b = F̃. Each term has the shape (2, *k.shape).
"""

import numpy as np
from numpy.typing import ArrayLike

from gkpaper.checks import ComplexArray, FloatArray, checked_positive
from gkpaper.data import (
    Datum,
    Pieces,
    Product,
    approximate,
    convolve,
    refuse_array,
    require_variables,
    separate,
)
from gkpaper.paper.sec_3_1_local_relation import beta_theta, both_branches, omega, signed
from gkpaper.problem import Problem


def checked_time(t: float) -> float:
    """One time t ≥ 0, as a float."""
    return checked_positive("t", t, or_zero=True)


def convolved(pieces: Pieces, rate: ArrayLike, ends: ArrayLike) -> ComplexArray:
    """∫₀ᵘ exp(−rate (u − v)) p(v) dv for sorted ends u, of shape ends.shape + rate.shape."""
    rate = np.asarray(rate, complex)
    ends = np.asarray(ends, float)
    table = convolve(pieces, rate.ravel(), ends.ravel())
    return table.reshape(ends.shape + rate.shape)


def convolved_from_right(pieces: Pieces, rate: ArrayLike, starts: FloatArray) -> ComplexArray:
    """∫ᵤˡ exp(−rate (v − u)) p(v) dv for sorted starts u, of shape starts.shape + rate.shape."""
    # Mirror about 0, which is exact. About l/2, a narrow piece would be rounded to another width.
    return convolved(pieces.mirrored(0.0), rate, -starts[::-1])[::-1]


def hat_of_pieces(pieces: Pieces, k: ArrayLike) -> ComplexArray:
    """∫₀ˡ exp(−ikx) p(x) dx."""
    return convolved_from_right(pieces, 1j * np.asarray(k), np.zeros(1))[0]


def split_transform(pieces: Pieces, k: ComplexArray, x: FloatArray) -> ComplexArray:
    """The sum and the difference, as [k, x], of ∫ exp(ik|x − x′|) p(x′) dx′ left and right of x.

    The part of exp(ikx) p̂(k) from the left of x decays above the real axis, so we sum it at k. The
    other decays below, at −k. So an even factor takes their sum, and an odd one their difference.
    """
    left = convolved(pieces, -1j * k, x).T
    right = convolved_from_right(pieces, -1j * k, x).T
    return np.array([left + right, left - right])


def hat(problem: Problem, function: Datum, k: ArrayLike) -> ComplexArray:
    """The Fourier transform (3.6), (3.7), (3.11) of a function of x on [0, l]."""
    refuse_array("function", function)
    require_variables("function", function, "x")
    pieces = approximate(function, "function", "x", problem.length)
    return hat_of_pieces(pieces, k)


def tilde(function: Datum, omega: ArrayLike, t: float) -> ComplexArray:
    """The time transform (3.9), (3.20), (3.24): ∫₀ᵗ exp(−ω(t − t′)) function(t′) dt′."""
    refuse_array("function", function)
    if checked_time(t) == 0:
        return np.zeros(np.shape(omega), complex)
    require_variables("function", function, "t")
    pieces = approximate(function, "function", "t", t)
    return convolved(pieces, omega, t)


def source_terms(problem: Problem, t: float) -> list[Product]:
    """The source up to the time t, as a sum of products of a shape in x and a history in t."""
    if checked_time(t) == 0:
        return []
    return separate(problem.source, problem.length, t)


def U(problem: Problem, k: ArrayLike, e: Datum, q: Datum) -> ComplexArray:
    """The vector S⁻¹û of (3.16), from e and q at one time, as functions of x."""
    refuse_array("e", e)
    refuse_array("q", q)
    wave = both_branches(problem, k)
    e_hat = hat(problem, e, k)
    q_hat = hat(problem, q, k)
    return signed(-wave.other * e_hat + 1j * wave.k * q_hat)


def Phi(problem: Problem, k: ArrayLike, t: float) -> ComplexArray:
    """The vector Φ of (3.17), which carries the initial state."""
    decay = np.exp(-omega(problem, k) * checked_time(t))
    return decay * U(problem, k, problem.initial_energy, problem.initial_flux)


def F_tilde(problem: Problem, k: ArrayLike, t: float) -> ComplexArray:
    """The vector F̃ of (3.10), which carries the source."""
    wave = both_branches(problem, k)
    transform = np.zeros_like(wave.omega)
    for shape, history in source_terms(problem, t):
        transform += hat_of_pieces(shape, k) * convolved(history, wave.omega, t)
    return signed(-wave.other * transform)


def face_vector(
    problem: Problem, k: ArrayLike, t: float, e: Datum, q: Datum, q_x: Datum
) -> ComplexArray:
    """The vector a of (3.8a) or b of (3.8b), from e, q and ∂ₓq on its face as functions of t."""
    refuse_array("e", e)
    refuse_array("q", q)
    refuse_array("q_x", q_x)
    beta, theta = beta_theta(problem)
    wave = both_branches(problem, k)
    ik = 1j * wave.k
    from_e = -ik * beta * tilde(e, wave.omega, t)
    from_q = (wave.other - theta * wave.k**2) * tilde(q, wave.omega, t)
    from_q_x = ik * theta * tilde(q_x, wave.omega, t)
    return signed(from_e + from_q + from_q_x)

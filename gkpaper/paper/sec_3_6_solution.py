"""Section 3.6: the vectors a′ and b′ of (3.34), which hold the data alone, and the solution (3.33).

Two changes to (3.35) keep every number finite. Each σ has the factor ρ = 1/τ − ω, which is zero
on one branch at C = 1, so we solve for ρẽ. And we multiply above and below by exp(ikl).
"""

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from gkpaper.checks import ComplexArray, FloatArray, checked_positive
from gkpaper.data import Datum, refuse_array
from gkpaper.paper.fields import Fields, arranged
from gkpaper.paper.numerics.evaluation import Formula, around_poles, evaluate, least_distance
from gkpaper.paper.numerics.fitted import FittedData, Release, fitted
from gkpaper.paper.numerics.poles import zeros_above_axis
from gkpaper.paper.numerics.quadrature import FIRST, circles
from gkpaper.paper.sec_3_1_local_relation import (
    Branches,
    beta_theta,
    both_branches,
    evolution,
    plateau,
    signed,
    times_S,
)
from gkpaper.paper.sec_3_2_global_relation import (
    checked_time,
    convolved,
    hat_of_pieces,
    split_transform,
)
from gkpaper.paper.sec_3_4_contours import in_D
from gkpaper.paper.sec_3_5_elimination import bounded_Delta, gammas, reduced_sigma, rho
from gkpaper.problem import Problem
from gkpaper.solver import checked_grid

Pair = tuple[ComplexArray, ComplexArray]  # of first components, each as [t, ...]


def _L_and_R(problem: Problem, releases: list[Release]) -> Pair:
    """(3.27). The *releases* are the terms shape(x)·amplitude(t) of φ exp(−ωt) + f̃."""
    faces = np.array([0, problem.length])
    terms = [np.multiply.outer(shape(faces), amplitude) for shape, amplitude in releases]
    L, R = np.sum(terms, axis=0)
    return L, R


def _V(data: FittedData, wave: Branches, rho_g_and_h: Pair, releases: list[Release]) -> Pair:
    """(3.29): exp(ikl) V₁(k), and V₁(−k). It is Section 3.5's `V`, safe from overflow."""
    l = data.problem.length
    ik = 1j * wave.k
    rho_g, rho_h = rho_g_and_h
    at_k = -np.exp(ik * l) * rho_g - rho_h
    at_minus_k = -rho_g - np.exp(ik * l) * rho_h
    decay = data.decay(wave.omega)
    at_k += ik * decay * convolved(data.psi, -ik, l)
    at_minus_k -= ik * decay * hat_of_pieces(data.psi, -wave.k)
    for shape, amplitude in releases:
        at_k -= wave.other * amplitude * convolved(shape, -ik, l)
        at_minus_k -= wave.other * amplitude * hat_of_pieces(shape, -wave.k)
    return at_k, at_minus_k


def _W(problem: Problem, wave: Branches, L: ComplexArray, R: ComplexArray) -> Pair:
    """The equation after (3.29): exp(ikl) W₁(k), and W₁(−k)."""
    _, theta = beta_theta(problem)
    ik = 1j * wave.k
    shift = np.exp(ik * problem.length)
    return -ik * theta * (shift * L - R), ik * theta * (L - shift * R)


def _rho_e(problem: Problem, wave: Branches, V: Pair, W: Pair) -> Pair:
    """(3.35), by Cramer's rule: ρẽ on the two faces."""
    gamma_0, gamma_l = gammas(problem)
    shift = np.exp(1j * wave.k * problem.length)
    at_k = V[0] + W[0]
    at_minus_k = V[1] + W[1]
    Delta = bounded_Delta(problem, wave)
    left = reduced_sigma(-wave, gamma_l) * at_minus_k - shift * reduced_sigma(wave, gamma_l) * at_k
    right = reduced_sigma(-wave, gamma_0) * at_k - shift * reduced_sigma(wave, gamma_0) * at_minus_k
    return left / Delta, right / Delta


def _primes(data: FittedData, for_a: Branches, for_b: Branches) -> Pair:
    """(3.34): a′ and b′. The two waves differ at most in sign."""
    problem = data.problem
    _, theta = beta_theta(problem)
    gamma_0, gamma_l = gammas(problem)
    wave = for_a.upper()  # ẽ is even in k
    rho_g = rho(problem, wave) * data.g_tilde(wave.omega)
    rho_h = rho(problem, wave) * data.h_tilde(wave.omega)
    releases = data.releases(wave.omega)
    L, R = _L_and_R(problem, releases)
    V = _V(data, wave, (rho_g, rho_h), releases)
    rho_e_0, rho_e_l = _rho_e(problem, wave, V, _W(problem, wave, L, R))
    a = -reduced_sigma(for_a, gamma_0) * rho_e_0 + rho_g + 1j * for_a.k * theta * L
    b = reduced_sigma(-for_b, gamma_l) * rho_e_l - rho_h + 1j * for_b.k * theta * R
    return a, b


def a_prime(problem: Problem, k: ArrayLike, t: float) -> ComplexArray:
    """The vector a′ of (3.34a), with (3.35). It is finite at C = 1 too."""
    wave = both_branches(problem, k)
    a, _ = _primes(fitted(problem, checked_time(t)), wave, wave)
    return signed(a[0])


def b_prime(problem: Problem, k: ArrayLike, t: float) -> ComplexArray:
    """The vector b′ of (3.34b), with (3.35). It is finite at C = 1 too."""
    wave = both_branches(problem, k)
    _, b = _primes(fitted(problem, checked_time(t)), wave, wave)
    return signed(b[0])


def unknowns(problem: Problem, e: Datum, q: Datum) -> Problem:
    """A stand-in problem for the terms that Section 3.6 drops, which are a′ − a and b′ − b.

    `e` and `q` are the true solution at one time, as functions of x. Taken as an initial state
    they give V = U and W = (−E, E), so `integrand` and `residues` at t = 0 give those terms.
    """
    refuse_array("e", e)
    refuse_array("q", q)
    return replace(problem, initial_energy=e, initial_flux=q)


def integrand(problem: Problem, k: ArrayLike, x: float, t: float, face: str) -> ComplexArray:
    """An integrand of (3.33), without its factor −1/2π, of shape (2, 2, *k.shape).

    The face "left" gives exp(ikx) S a′ and "right" gives exp(ik(x − l)) S b′. The first axis is
    (e, q). The second holds the parts from ω₁ and ω₂, and their sum has no branch cut.
    """
    if face not in ("left", "right"):
        raise ValueError(f"face must be 'left' or 'right', not {face!r:.60}")
    x = checked_positive("x", x, or_zero=True)
    t = checked_time(t)
    checked_grid(problem, x, t)
    wave = both_branches(problem, k)
    a, b = _primes(fitted(problem, t), wave, wave)
    if face == "left":
        return np.exp(1j * wave.k * x) * times_S(a[0], wave)
    return np.exp(1j * wave.k * (x - problem.length)) * times_S(b[0], wave)


def _line_integrals(data: FittedData, wave: Branches, dk: ComplexArray) -> ComplexArray:
    """The first two terms of (3.33) as [field, t, x], less the `_plateau_part`.

    The first is what ψ and the first release, φ, do on an endless line. The second is what the
    other releases do, which come from f. The diagonal of exp(−Λt) is even in k, and the rest odd.
    """
    e_from_q, q_from_q = evolution(data.problem, wave, data.decay(wave.omega))[:, 1]
    even, odd = split_transform(data.psi, wave.k, data.x)
    e = (e_from_q * dk) @ odd
    q = (q_from_q * dk) @ even
    limits = data.releases(np.array([plateau(data.problem)], complex))
    for (shape, amplitude), (_, limit) in zip(data.releases(wave.omega), limits, strict=True):
        e_from_e, q_from_e = evolution(data.problem, wave, amplitude)[:, 0]
        even, odd = split_transform(shape, wave.k, data.x)
        e += ((e_from_e - limit) * dk) @ even
        q += (q_from_e * dk) @ odd
    return np.stack([e, q]) / (2 * np.pi)


def _plateau_part(data: FittedData) -> FloatArray:
    """What exp(−Λt)'s limit at large k adds to e. Its integral would converge too slowly."""
    limits = data.releases(np.array([plateau(data.problem)], complex))
    return np.sum([amplitude.real * shape(data.x) for shape, amplitude in limits], axis=0)


def fourier_sum(
    vector: ComplexArray, wave: Branches, dk: ComplexArray, x: FloatArray
) -> ComplexArray:
    """(1/2π) ∫ exp(ikx) S vector dk as [field, t, x], from the first component [t, branch, k]."""
    fields = times_S(vector, wave).sum(axis=2)  # over the branches
    return (fields * dk) @ np.exp(1j * np.outer(wave.k, x)) / (2 * np.pi)


def _contour_integrals(data: FittedData, wave: Branches, dk: ComplexArray) -> ComplexArray:
    """The last two terms of (3.33). ∂D₀⁺ has the nodes k and weights dk, and ∂D₀⁻ has −k, −dk."""
    a, b = _primes(data, wave, -wave)
    upper = fourier_sum(a, wave, dk, data.x)
    lower = fourier_sum(b, -wave, -dk, data.x - data.problem.length)
    return -upper - lower


def solution(problem: Problem, x: ArrayLike, t: ArrayLike, as_printed: bool = False) -> Fields:
    """Evaluate (3.33) in the k-plane, with both branches of ω, and without `gk.solve`.

    Parameters
    ----------
    problem : Problem
        With τ > 0, μ² > 0 and δ ≠ 0 on both faces.
    x, t : array_like
        Positions 0 < x < l and times t > 0. Every x is paired with every t.
    as_printed : bool
        Take a detour ∂D₀± that is smaller than every zero of Δ₁ in D±, and so keep their
        residues. The true solution does not have them.

    Returns
    -------
    Fields
        `e` and `q`, of shape ``np.shape(t) + np.shape(x)``, and their estimated `error`.

    Warns
    -----
    AccuracyWarning
        If the error may exceed 1e-8.
    """
    grid = checked_grid(problem, x, t)
    to_nearer_face = np.minimum(grid.positions, problem.length - grid.positions)
    distance = least_distance(problem, to_nearer_face)  # the nearer a face, the longer the path
    formula = Formula(_contour_integrals, distance, as_printed, _line_integrals, _plateau_part)
    return evaluate(formula, problem, grid)  # which sums the integrals, and adds the plateau


def residues(problem: Problem, x: ArrayLike, t: ArrayLike) -> Fields:
    """What the zeros of Δ in D± add to (3.33): the printed solution less the true one.

    It is summed around the poles alone, so it keeps its digits however small it is. Any
    0 ≤ x ≤ l and t ≥ 0 will do.
    """
    grid = checked_grid(problem, x, t)
    poles = zeros_above_axis(problem)
    data = fitted(problem, grid.times, grid.positions)
    nodes = circles(problem, poles, in_D(problem, poles), FIRST)
    e, q = around_poles(_contour_integrals, data, nodes)
    return arranged(grid, e, q)

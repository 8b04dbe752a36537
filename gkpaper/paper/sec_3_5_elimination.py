"""Section 3.5: the coefficients and right-hand sides of the systems (3.28) for ẽ on the faces.

The faces obey (3.21). A face with δ ≠ 1 is first divided by its δ.
"""

import numpy as np
from numpy.typing import ArrayLike

from gkpaper.checks import ComplexArray
from gkpaper.data import Datum, refuse_array, sample
from gkpaper.paper.numerics.scope import require_flux_faces
from gkpaper.paper.sec_3_1_local_relation import Branches, beta_theta, both_branches, omega, signed
from gkpaper.paper.sec_3_2_global_relation import (
    F_tilde,
    Phi,
    checked_time,
    convolved,
    source_terms,
    tilde,
)
from gkpaper.problem import Problem


def gammas(problem: Problem) -> tuple[float, float]:
    """Return γ₀ and γₗ of (3.21)."""
    require_flux_faces(problem)
    gamma_0 = problem.left.gamma / problem.left.delta
    gamma_l = problem.right.gamma / problem.right.delta
    return gamma_0, gamma_l


def rho(problem: Problem, wave: Branches) -> ComplexArray:
    """The factor ρ = ω₂ − θk² = 1/τ − ω₁, in whichever form does not cancel."""
    _, theta = beta_theta(problem)
    is_long = problem.mu2 * abs(wave.k) ** 2 < 1  # the wave is longer than μ
    return np.where(is_long, wave.other - theta * wave.k**2, 1 / problem.tau - wave.omega)


def sigma(problem: Problem, k: ArrayLike, gamma: float) -> ComplexArray:
    """The pair (σ⁽¹⁾, σ⁽²⁾) of (3.26), for a face with the coefficient `gamma`."""
    beta, theta = beta_theta(problem)
    wave = both_branches(problem, k)
    return 1j * wave.k * (beta - theta * wave.omega) + gamma * rho(problem, wave)


def reduced_sigma(wave: Branches, gamma: float) -> ComplexArray:
    """σ/ρ = γ + iω/k. At C = 1 one branch has ρ = 0, and only this form stays useful."""
    return gamma + 1j * wave.omega / wave.k


def reduced_product(problem: Problem, wave: Branches) -> ComplexArray:
    """σ₀σₗ/ρ², of which Δ is built."""
    gamma_0, gamma_l = gammas(problem)
    return reduced_sigma(wave, gamma_0) * reduced_sigma(wave, gamma_l)


def bounded_Delta(problem: Problem, wave: Branches) -> ComplexArray:
    """exp(ikl) Δ/ρ², which has the zeros of Δ and does not overflow for Im k ≥ 0."""
    round_trip = np.exp(2j * wave.k * problem.length)
    return round_trip * reduced_product(problem, wave) - reduced_product(problem, -wave)


def Delta(problem: Problem, k: ArrayLike, reduced: bool = False) -> ComplexArray:
    """The pair (Δ₁, Δ₂) of (3.31).

    With `reduced`, each lacks its factor (1/τ − ω)², which at C = 1 makes one of them vanish.
    """
    gamma_0, gamma_l = gammas(problem)
    k = np.asarray(k, complex)

    def term(k: ComplexArray) -> ComplexArray:
        if reduced:
            product = reduced_product(problem, both_branches(problem, k))
        else:
            product = sigma(problem, k, gamma_0) * sigma(problem, k, gamma_l)
        return np.exp(1j * k * problem.length) * product

    return term(k) - term(-k)


def V(problem: Problem, k: ArrayLike, t: float) -> ComplexArray:
    """The pair (V₁, V₂) of (3.29)."""
    require_flux_faces(problem)
    wave = both_branches(problem, k)
    g = tilde(problem.left.value, wave.omega, t) / problem.left.delta
    h = tilde(problem.right.value, wave.omega, t) / problem.right.delta
    shift = np.exp(-1j * wave.k * problem.length)
    from_faces = signed(rho(problem, wave) * (g + shift * h))
    return Phi(problem, k, t) + F_tilde(problem, k, t) - from_faces


def W(problem: Problem, k: ArrayLike, t: float) -> ComplexArray:
    """The pair (W₁, W₂) that stands between (3.29) and (3.30)."""
    roots = omega(problem, k)
    # ikθ (L − exp(−ikl) R) is E, with φ and f̃ in the place of e.
    total = E(problem, k, problem.initial_energy) * np.exp(-roots * checked_time(t))
    for shape, history in source_terms(problem, t):
        total += E(problem, k, shape) * convolved(history, roots, t)
    return -signed(total)


def E(problem: Problem, k: ArrayLike, e: Datum) -> ComplexArray:
    """The term E of (3.30), from e at one time, as a function of x."""
    refuse_array("e", e)
    _, theta = beta_theta(problem)
    ik = 1j * np.asarray(k, complex)
    e_0, e_l = sample(e, "e", np.array([0, problem.length]), problem.length)
    return ik * theta * (e_0 - np.exp(-ik * problem.length) * e_l)

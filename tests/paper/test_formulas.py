"""The formulas of Sections 1 to 4 that hold as printed, and our functions against them."""

import numpy as np
import pytest
import sympy as sp
from scipy.linalg import expm

import gkpaper as gk
from gkpaper import paper
from tests.paper.cases import EXACT, RATIO, STATE, K, T, close, flash, wave

L, BETA, THETA = 1.2, 1.3 / 0.4, 0.2 / 0.4
SIGN = np.array([[1], [-1]])


def apply(matrix, vector):
    return np.einsum("kij,jk->ik", matrix, vector)


def face_vectors(k):
    return [
        paper.face_vector(
            EXACT, k, T, *(lambda t, c=c, x=x: c * wave(x, t) for c in (1, RATIO, 0.8 * RATIO))
        )
        for x in (0, L)
    ]


def test_equations_1_4_and_1_7_follow_from_the_system():
    x, t, alpha, tau, mu2 = sp.symbols("x t alpha tau mu2")
    e, q, f = (sp.Function(name)(x, t) for name in "eqf")

    def damping(u):
        return tau * u.diff(t) + u - mu2 * u.diff(x, 2)

    def heat(u):
        return damping(u.diff(t)) - alpha * u.diff(x, 2)

    balance, law = e.diff(t) + q.diff(x) - f, damping(q) + alpha * e.diff(x)
    assert sp.expand(damping(balance) - law.diff(x) - heat(e) + damping(f)) == 0
    assert sp.expand(law.diff(t) - alpha * balance.diff(x) - heat(q) - alpha * f.diff(x)) == 0


def test_roots_diagonalise_lambda():
    w, S, inverse = paper.omega(EXACT, K), paper.S(EXACT, K), paper.S_inverse(EXACT, K)
    root = np.sqrt((1 + 0.2 * K**2) ** 2 - 4 * 1.3 * 0.4 * K**2)
    assert close(w, (1 + 0.2 * K**2 + SIGN * root) / 0.8)
    assert close(S @ inverse, np.eye(2))
    assert close(S * w.T[:, None] @ inverse, paper.Lambda(EXACT, K))
    assert close(paper.wavenumber(EXACT, w) ** 2, K**2)


def test_small_root_keeps_its_digits():
    assert paper.omega(EXACT, 1e-9)[1] == pytest.approx(1.3e-18, rel=1e-14, abs=0)
    assert paper.omega(EXACT, 1e9)[1] == pytest.approx(1.3 / 0.2, rel=1e-14)


@pytest.mark.parametrize("mu2", [0, 0.01, 0.02, 0.2])
def test_roots_meet_at_the_branch_points(mu2):
    problem = gk.Problem(1, 0.02, mu2)
    assert close(*paper.omega(problem, paper.branch_points(problem)), 1e-7)


def test_local_relation():
    u, (X0, X1) = np.array([1, RATIO]), paper.X(EXACT, K)
    in_time = (paper.Lambda(EXACT, K) - 1.5 * np.eye(2)) @ u
    in_space = (0.8 - 1j * K)[:, None] * ((X0 + 0.8 * X1) @ u)
    assert close(in_time - in_space, [0.8 * RATIO - 1.5, 0])


def test_transforms_of_exponentials():
    assert close(paper.hat(EXACT, np.exp, K), np.expm1((1 - 1j * K) * L) / (1 - 1j * K))
    assert close(paper.tilde(np.exp, K, T), (np.exp(T) - np.exp(-K * T)) / (1 + K))
    initial = np.array([1, RATIO]) * paper.hat(EXACT, EXACT.initial_energy, K)[:, None]
    evolved = [expm(-m * T) @ u for m, u in zip(paper.Lambda(EXACT, K), initial, strict=True)]
    assert close(apply(paper.S(EXACT, K), paper.Phi(EXACT, K, T)).T, evolved)


@pytest.mark.parametrize("k", [K, -K])
def test_global_relation(k):
    a, b = face_vectors(k)
    left = paper.U(EXACT, k, *STATE) - paper.Phi(EXACT, k, T) + a - np.exp(-1j * k * L) * b
    assert close(left, paper.F_tilde(EXACT, k, T))


def test_a_prime_and_b_prime_are_3_34_with_3_35():
    w, shift = paper.omega(EXACT, K), np.exp(1j * K * L)
    s0, s0_, sl, sl_ = (paper.sigma(EXACT, k, gamma) for gamma in (0.5, 2) for k in (K, -K))
    Y, Y_ = (paper.V(EXACT, k, T) + paper.W(EXACT, k, T) for k in (K, -K))
    e0 = SIGN * (-shift * sl * Y + sl_ * Y_ / shift) / paper.Delta(EXACT, K)
    el = SIGN * (s0_ * Y - s0 * Y_) / paper.Delta(EXACT, K)
    rho = w[::-1] - THETA * K**2
    g, h = (paper.tilde(face.value, w, T) for face in (EXACT.left, EXACT.right))
    left, right = (
        wave(x, 0) * np.exp(-w * T) + paper.tilde(lambda t, x=x: EXACT.source(x, t), w, T)
        for x in (0, L)
    )
    assert close(s0, rho * (0.5 + 1j * w / K))
    assert close(paper.Delta(EXACT, K, reduced=True) * rho**2, paper.Delta(EXACT, K))
    assert close(paper.a_prime(EXACT, K, T), SIGN * (-s0 * e0 + rho * g + 1j * K * THETA * left))
    assert close(paper.b_prime(EXACT, K, T), SIGN * (sl_ * el - rho * h + 1j * K * THETA * right))


def test_unknowns_make_up_the_true_a_and_b():
    dropped = paper.unknowns(EXACT, *STATE)
    for prime, true in zip((paper.a_prime, paper.b_prime), face_vectors(K), strict=True):
        assert close(prime(EXACT, K, T) - prime(dropped, K, 0), true)


def test_integrands():
    for face, prime, x in (("left", paper.a_prime, 0.4), ("right", paper.b_prime, 0.4 - L)):
        true = np.exp(1j * K * x) * apply(paper.S(EXACT, K), prime(EXACT, K, T))
        assert close(paper.integrand(EXACT, K, 0.4, T, face).sum(axis=1), true)


@pytest.mark.parametrize("gamma", [0, 0.2])
def test_4_6_holds_in_both_its_equalities(gamma):
    problem = flash(0.2, gamma)
    w, ahead = paper.omega(problem, K), paper.sigma(problem, K, gamma) * np.exp(1j * K)
    behind = paper.sigma(problem, -K, gamma) * np.exp(-1j * K)
    a = SIGN * 2 * behind / (ahead + behind) * (w[::-1] - 10 * K**2)
    a *= paper.tilde(problem.left.value, w, T)
    assert close(paper.a_prime(problem, K, T), a)
    assert close(paper.b_prime(problem, K, T) * np.exp(-1j * K), a)
    true = paper.integrand(problem, K, 0.6, T, "left")
    assert close(paper.flash_integrand(problem, K, 0.6, T), true)


def test_a_single_k_and_a_grid_of_k():
    for function in (paper.V, paper.W, paper.Phi, paper.F_tilde, paper.a_prime, paper.b_prime):
        row = function(EXACT, K, T)
        assert close(function(EXACT, K[2], T), row[:, 2])
        assert close(function(EXACT, K[:4].reshape(2, 2), T), row[:, :4].reshape(2, 2, 2))
    assert paper.S(EXACT, 1j).shape == (2, 2)

"""The boundary of D, the path, and the zeros of Δ."""

import numpy as np
import pytest
import sympy as sp

import gkpaper as gk
from gkpaper import paper
from tests.paper.cases import close, cooling, five_data

EVERY_C = [1e-3, 0.1, 1, 5, 1e3]


def test_algebra_of_appendix_a():
    x, y, C = sp.symbols("x y C", real=True)
    z, real = x + sp.I * y, x**2 - y**2 + 1
    xi, eta = real**2 - 4 * x**2 * y**2 - 4 * C * (x**2 - y**2), 4 * x * y * (real - 2 * C)
    A1 = y**6 + (x**2 - 2) * y**4 - (x**4 - 4 * C * x**2 - 1) * y**2 - (x**6 + 2 * x**4 + x**2)
    ring = (x**2 + y**2 - 1) ** 2
    assert sp.expand((1 + z**2) ** 2 - 4 * C * z**2 - xi - sp.I * eta) == 0
    assert sp.expand(xi**2 + eta**2 - (2 * real**2 - xi) ** 2 - 16 * C * A1) == 0
    assert sp.expand((y**2 - x**2) * (ring + 4 * x**2) + 4 * (C - 1) * x**2 * y**2 - A1) == 0


@pytest.mark.parametrize("C", EVERY_C)
def test_boundary_solves_3_14_and_cardano_finds_it(C):
    problem = gk.Problem(1, 0.2 * C, 0.2)
    k = paper.boundary(problem, 9.0)
    assert k.size == 401 and abs(k[[0, -1]]) == pytest.approx(9) and k[0].real < 0 == k[200]
    assert abs(np.diff(k)).max() < 1.5 * abs(np.diff(k)).mean()
    z = np.sqrt(0.2) * k[201:]
    ring = (abs(z) ** 2 - 1) ** 2
    assert close(z.real * np.sqrt((ring + 4 * z.real**2) / (ring + 4 * C * z.real**2)), z.imag)
    assert abs(paper.cardano(C, z.real) - z.imag**2).min(axis=0).max() < 1e-9
    left = 1e-3j * np.gradient(k)[201:]
    assert paper.in_D(problem, k[201:] + left).all()
    assert not paper.in_D(problem, k[201:] - left).any()


@pytest.mark.parametrize("C", EVERY_C)
def test_path_passes_over_the_origin_and_leaves_d(C):
    problem = cooling(0.2 * C, 0.2, 0.7)
    k, dk = paper.path(problem, 0.5, 200 * max(1, C**0.5))
    assert (np.exp(1j * k) / (k - 30j) * dk).sum() == pytest.approx(0, abs=1e-11)
    assert (np.exp(1j * k) / (k + 1j) * dk).sum() == pytest.approx(0, abs=1e-11)
    assert paper.omega(problem, k).real.min() * 0.5 > -1


@pytest.mark.parametrize(
    ("tau", "mu2", "gammas", "count"),
    [
        (0.02, 0.2, (0, 0), 0),
        (0.02, 0.2, (0, 49), 1),
        (0.02, 0.2, (0, 51), 0),
        (0.02, 0.2, (1e-9, 0), 1),
        (0.02, 0.2, (0.01, 0.01), 2),
        (0.02, 0.2, (1e6, 1e6), 1),
        (0.02, 0.02, (1, 3), 2),
        (1, 0.1, (0, 1.05), 2),
        (1, 1e-3, (0.3, 0.4), 2),
    ],
)
def test_surface_poles(tau, mu2, gammas, count):
    problem = five_data(tau, mu2, *gammas)
    kappa = paper.surface_poles(problem)
    zeta = paper.omega(problem, 1j * kappa)[0].real / kappa
    assert kappa.size == count
    assert (zeta**2 + np.prod(gammas)) * np.tanh(kappa) == pytest.approx(zeta * sum(gammas), 1e-12)


def test_zeros_are_the_modes_of_a_discretised_slab():
    """Finite volumes for e, with q between them and q = ∓γe on the faces."""
    problem, n = five_data(1, 0.02, 0.3, 1.0), 300
    q = np.zeros((n + 1, 2 * n - 1))
    q[1:-1, n:] = np.eye(n - 1)
    q[0, :2], q[-1, n - 2 : n] = -0.3 * np.array([1.5, -0.5]), np.array([-0.5, 1.5])
    law = q[1:-1] - 0.02 * n**2 * np.diff(q, 2, axis=0) + n * np.diff(np.eye(n, 2 * n - 1), axis=0)
    k = paper.wavenumber(problem, np.linalg.eigvals(np.vstack([n * np.diff(q, axis=0), law])))
    k = abs(k.real) + 1j * k.imag
    surface = 1j * paper.surface_poles(problem)
    ours = np.concatenate([surface, paper.real_zeros(problem, 30), paper.complex_zeros(problem)])
    gaps = abs(k[:, None] / ours - 1)
    assert gaps[abs(k) < 25].min(axis=1).max() < 5e-3
    assert gaps[:, abs(ours) < 25].min(axis=0).max() < 5e-3


@pytest.mark.parametrize("C", EVERY_C[:4])
def test_real_zeros_are_the_sign_changes_of_delta(C):
    problem = five_data(0.2 * C, 0.2, 0.4, 3)
    k = np.linspace(1e-3, 40, 20_000)
    real = paper.omega(problem, k)[0].imag == 0
    changes = np.diff(paper.Delta(problem, k, reduced=True).imag > 0) & real[1:] & real[:-1]
    assert paper.real_zeros(problem, 40) == pytest.approx(
        np.sort(k[changes.nonzero()[1]]), abs=3e-3
    )
    assert paper.real_zeros(cooling(0.2 * C, 0.2, 0), 10) == pytest.approx(np.pi * np.arange(1, 4))


def test_zeros_next_to_the_origin():
    assert paper.real_zeros(cooling(1, 0.02, 1), 0.1).size == 0
    assert paper.surface_poles(cooling(1, 0.02, 1)).min() > 7
    assert paper.real_zeros(cooling(1, 0.02, 1e-20), 0.1) == pytest.approx([1e-10], abs=1e-20)

"""Each step of Chapter 5's argument, for any faces and all five data, on an exact solution."""

import re
from dataclasses import dataclass

import numpy as np
import pytest

import gkpaper as gk
from gkpaper import paper
from tests.exact import manufactured, wave
from tests.test_reused_cells import chapter_5
from tools.lecture_times import parts_of
from tools.run_notebooks import FOLDER

GROWTH, FADING, T = -1.5, 0.8, 0.1  # every field is a multiple of exp(GROWTH t − FADING x)
FLUX, NEWTON, HELD = (0, 1), (2, 1), (1, 0)
any_law = pytest.mark.parametrize("law", [(1, 0.02, 0.2), (1, 0.1, 0.1), (0.7, 2, 0.1)])
any_faces = pytest.mark.parametrize(
    "faces", [(FLUX, NEWTON), (HELD, HELD), (NEWTON, HELD), ((0.3, 2), FLUX)]
)


@dataclass
class Waves:
    """The chapter's letters at the rates `omega`, for the exact solution in a slab with l = 1."""

    law: tuple
    faces: tuple
    omega: np.ndarray

    def __post_init__(self):
        alpha, tau, mu2 = self.law
        self.e, self.q, self.f = wave(*self.law, GROWTH, FADING)
        self.problem = manufactured(*self.law, 1, *self.faces, self.e, self.q, self.f)
        self.k = paper.wavenumber(self.problem, self.omega)
        self.z = 1j * self.k / self.omega
        self.rho, self.theta = 1 / tau - self.omega, mu2 / tau
        self.other = alpha / tau * self.k**2 / self.omega
        self.across = np.exp(1j * self.k)
        self.decay = np.exp(-self.omega * T)

    def tilde(self, at_first):
        return at_first * (np.exp(GROWTH * T) - self.decay) / (self.omega + GROWTH)

    def present(self):
        """e and q on the front face. Both fade like exp(−FADING x)."""
        return self.e(0, T), self.q(0, T)

    def data(self):
        """What a warm slab adds to those."""
        return -self.e(0, 0) * self.decay - self.tilde(self.f(0, 0)), -self.q(0, 0) * self.decay

    def J(self, e, q):
        """exp(ikl) J(k) and J(−k)."""
        ik, at_rear = 1j * self.k, np.exp(-FADING)
        forth = (self.across - at_rear) / (FADING + ik) * (ik * q - self.other * e)
        forth -= ik * self.theta * e * (self.across - at_rear)
        back = (1 - self.across * at_rear) / (FADING - ik) * (-ik * q - self.other * e)
        back += ik * self.theta * e * (1 - self.across * at_rear)
        return forth / (2 * self.rho), back / (2 * self.rho)

    def leaving(self, e, q, with_faces):
        """P₀ and P_l by (S.3), with the J of e and q."""
        left, right = self.problem.left, self.problem.right
        G, r_0 = chapter_5()["reflect"](left, self.z, with_faces * self.tilde(left.value(0)))
        H, r_l = chapter_5()["reflect"](right, self.z, with_faces * self.tilde(right.value(0)))
        forth, back = self.J(e, q)
        G, H = G + r_0 * back, H + r_l * forth
        echoes = 1 - r_0 * r_l * self.across**2
        return (G + r_0 * self.across * H) / echoes, (H + r_l * self.across * G) / echoes

    def face_integrals(self, x, weights, e, q, with_faces):
        """The last two terms of (S.4), with the steps (S.6)."""
        P_0, P_l = self.leaving(e, q, with_faces)
        a = -2 * self.rho * P_0 + 1j * self.k * self.theta * e
        b = 2 * self.rho * P_l - 1j * self.k * self.theta * e * np.exp(-FADING)
        front, rear = -a * np.exp(1j * self.k * x), b * np.exp(1j * self.k * (1 - x))
        steps = self.z / (2 * self.rho) * weights
        return (np.array([front + rear, (front - rear) / self.z]) @ steps).real


@any_law
@any_faces
def test_the_true_tildes_obey_the_crossings_and_the_echoes(law, faces):
    w = Waves(law, faces, np.array([-0.5, -3 + 8j, 20j, -1 - 40j]))
    e, q = np.add(w.data(), np.array(w.present())[:, None])
    (e_0, q_0), (e_l, q_l) = ((w.tilde(w.e(x, 0)), w.tilde(w.q(x, 0))) for x in (0, 1))
    P_0, Q_0 = (e_0 / w.z + q_0) / 2, (e_0 / w.z - q_0) / 2
    P_l, Q_l = (e_l / w.z - q_l) / 2, (e_l / w.z + q_l) / 2

    def face(k, x):
        histories = (lambda t: w.e(x, t), lambda t: w.q(x, t), lambda t: -FADING * w.q(x, t))
        return paper.face_vector(w.problem, k, T, *histories)[1]

    edge = 1j * w.k * w.theta * e
    assert face(w.k, 0) == pytest.approx(-2 * w.rho * P_0 + edge, rel=1e-10)
    assert face(w.k, 1) == pytest.approx(-2 * w.rho * Q_l + edge * np.exp(-FADING), rel=1e-10)
    assert face(-w.k, 1) == pytest.approx(2 * w.rho * P_l - edge * np.exp(-FADING), rel=1e-10)

    forth, back = w.J(e, q)
    assert w.across * P_0 + forth == pytest.approx(Q_l, rel=1e-10)
    assert w.across * P_l + back == pytest.approx(Q_0, rel=1e-10)
    assert np.array(w.leaving(e, q, True)) == pytest.approx(np.array([P_0, P_l]), rel=1e-10)


@any_law
@any_faces
def test_the_present_state_integrates_to_zero(law, faces):
    """Along Re ω = −1, just inside D⁺. A piece of that path does not give zero."""
    u, du = np.linspace(-14, 14, 5601, retstep=True)
    omega, weights = 1j * np.sinh(u) - 1, np.cosh(u) * du / (2 * np.pi)
    w = Waves(law, faces, omega)
    assert abs(w.face_integrals(0.4, weights, *w.present(), False)).max() < 1e-10
    assert abs(w.face_integrals(0.4, weights * (u > 1), *w.present(), False)).max() > 1e-3


@any_law
@any_faces
def test_the_one_row_formula_gives_a_warm_slab_with_any_faces(law, faces):
    x = 0.5
    omega, _, weights = chapter_5()["path"](gk.Problem(*law), T)
    w = Waves(law, faces, omega)
    k = np.arange(-400, 400, 0.1) + 0.05
    roots = paper.omega(w.problem, k)
    shares = (paper.Phi(w.problem, k, T) + paper.F_tilde(w.problem, k, T)) / (roots[0] - roots[1])
    dk = 0.1 * np.exp(1j * k * x - (k / 200) ** 8)  # fading the tail blurs only the faces
    first = (np.array([shares, shares * roots / (1j * k)]).sum(axis=1) @ dk).real / (2 * np.pi)
    ours = first + w.face_integrals(x, weights, *w.data(), True)
    assert ours == pytest.approx([w.e(x, T), w.q(x, T)], abs=1e-8)


@any_law
def test_the_paper_s_n_u_is_twice_rho_j(law):
    w = Waves(law, (FLUX, NEWTON), np.array([-0.5, -3 + 8j]))
    e, q = (lambda x: w.e(x, T)), (lambda x: w.q(x, T))
    N_U = -paper.U(w.problem, -w.k, e, q)[1] - paper.E(w.problem, -w.k, e)
    assert 2 * w.rho * w.J(*w.present())[1] == pytest.approx(N_U, rel=1e-10)


@pytest.mark.parametrize("t", [0.01, 0.04, 0.3])
@pytest.mark.parametrize("omega", [-2, 30 + 100j, 1e3 - 2e3j])
def test_the_flash_s_tilde(omega, t):
    duration, m = 0.04, min(t, 0.04)
    c, nu = np.array([1, -0.5, -0.5]), np.array([0, 2, -2]) * np.pi / duration
    top = np.exp(1j * nu * m - omega * (t - m)) - np.exp(-omega * t)

    def integrand(past):
        return np.exp(-omega * (t - past)) * 2 / duration * np.sin(np.pi * past / duration) ** 2

    nodes, weights = np.polynomial.legendre.leggauss(100)
    expected = integrand(m * (nodes + 1) / 2) @ weights * m / 2
    assert c / duration @ (top / (omega + 1j * nu)) == pytest.approx(expected, abs=1e-12)


@any_law
def test_between_the_two_paths_im_k_grows_like_a_square_root(law):
    slab = gk.Problem(*law)
    lean = np.linspace(0, 0.4 / np.sqrt(max(slab.C, 1)), 9)
    omega = 1e8 * np.exp(1j * (np.pi / 2 - lean))
    k = paper.wavenumber(slab, np.append(omega, omega.conj()))
    assert (k.imag > 0.5 * np.sqrt(1e8 * slab.tau / slab.mu2)).all()


def test_the_core_route_is_short_and_the_paper_s_part_keeps_its_order():
    core, letters = parts_of("05_solution")
    assert core.minutes <= 55
    before, _, after = (FOLDER / "05_solution.py").read_text("utf-8").rpartition(letters.title)
    tag = re.compile(r"\\tag\{3\.(\d+)\}")
    assert tag.findall(before) == ["23"]
    assert tag.findall(after) == [str(n) for n in range(15, 36) if n != 23]

"""Each entry of docs/errata.md, shown by a computation."""

from dataclasses import replace

import numpy as np
import pytest
import sympy as sp

import gkpaper as gk
from gkpaper import paper
from tests.paper.cases import EXACT, STATE, K, T, close, cooling, five_data, flash, wave

AT_REST = gk.Problem(1, 0.02, 0.2)
UNIFORM = cooling(0.02, 0.2, 0)


@pytest.mark.parametrize(
    ("data", "kappa", "true", "printed"),
    [
        (
            {"initial_energy": 1, "right": gk.Boundary(2)},
            3.66186433,
            0.768343885435,
            0.660513898960,
        ),
        (
            {"left": gk.Boundary(value=1), "right": gk.Boundary(2)},
            3.66186433,
            0.048952422072,
            0.045957662406,
        ),
        ({"right": gk.Boundary(0.2, value=1)}, 25.17858148, 0.143663736045, 0.143482726815),
    ],
)
def test_a_surface_pole_spoils_3_33(data, kappa, true, printed):
    problem = replace(AT_REST, **data)
    assert paper.surface_poles(problem) == pytest.approx([kappa], abs=1e-8)
    assert gk.solve(problem, 0.8, 0.1).e == pytest.approx(true, abs=2e-12)
    assert paper.solution(problem, 0.8, 0.1).e == pytest.approx(true, abs=2e-12)
    assert paper.solution(problem, 0.8, 0.1, True).e == pytest.approx(printed, abs=2e-12)


def face_integrals(problem, k, dk, x, t):
    """The last two terms of (3.33), with the axes (e, q) and (row of ω₁, row of ω₂)."""
    upper = paper.integrand(problem, k, x, t, "left") @ dk
    lower = paper.integrand(problem, -k, x, t, "right") @ -dk
    return -(upper + lower).real / (2 * np.pi)


def inside_D(problem):
    """A path just inside D⁺, where the two rows keep their labels, with a low detour."""
    u, du = np.linspace(-15, 15, 24001, retstep=True)
    w = 0.05 * (1j * np.sinh(u) - 1)
    tau, mu2, alpha = problem.tau, problem.mu2, problem.alpha
    k = 1j * np.sqrt(w * (tau * w - 1) / (alpha - mu2 * w))
    slope = k / 2 * (1 / w + tau / (tau * w - 1) + mu2 / (alpha - mu2 * w))
    return k, slope * 0.05j * np.cosh(u) * du


@pytest.mark.parametrize(
    "problem",
    [five_data(0.02, 0.2, 0.5, 2), five_data(0.1, 0.1, 0, 2), five_data(2, 0.1, 0, 1)],
    ids=["C=0.1", "C=1", "C=20"],
)
def test_the_one_row_formula_is_exact_and_the_other_row_is_the_error(problem):
    x, t = 0.5, 0.1
    rows = face_integrals(problem, *inside_D(problem), x, t)
    printed, true = paper.solution(problem, x, t, as_printed=True), gk.solve(problem, x, t)
    k = np.arange(-400, 400, 0.1) + 0.05
    w = paper.omega(problem, k)
    shares = (paper.Phi(problem, k, t) + paper.F_tilde(problem, k, t)) / (w[0] - w[1])
    dk = 0.1 * np.exp(1j * k * x - (k / 200) ** 8)  # fading the tail blurs only the faces
    first = (np.array([shares, shares * w / (1j * k)]).sum(axis=1) @ dk).real / (2 * np.pi)
    assert close(first + rows[:, 1], [true.e, true.q], 1e-9)
    assert close(first + rows.sum(axis=1), [printed.e, printed.q], 1e-9)
    assert abs(rows[0, 0]) > 1e-5


@pytest.mark.parametrize(
    ("height", "expected"), [(1, 0.045957662406), (3, 0.045957662406), (4, 0.048952422072)]
)
def test_3_33_is_exact_once_its_detour_clears_the_pole(height, expected):
    problem = replace(AT_REST, left=gk.Boundary(value=1), right=gk.Boundary(2))
    across, step = np.linspace(-100, 100, 4001, retstep=True)
    up = np.sqrt(height**2 + across**2 / 4)
    rows = face_integrals(problem, across + 1j * up, (1 + 0.25j * across / up) * step, 0.8, 0.1)
    assert rows[0].sum() == pytest.approx(expected, abs=2e-12)


def test_with_a_low_detour_3_33_misses_the_initial_state():
    early = paper.solution(cooling(0.02, 0.2, 2), 0.8, 1e-5, as_printed=True).e
    assert early == pytest.approx(0.7755, abs=5e-5)


def test_no_fixed_detour_clears_the_pole():
    for gamma, kappa in ((0.2, 25.2), (0.02, 250.0)):
        assert paper.surface_poles(cooling(0.02, 0.2, gamma)) == pytest.approx([kappa], abs=0.05)


def test_a_face_can_have_two_surface_poles():
    assert paper.surface_poles(cooling(1, 0.1, 1.05)) == pytest.approx([0.325, 2.624], abs=5e-4)


def random_slab(rng):
    mu2, C, *gammas = 10 ** rng.uniform([-3, -3, -2, -2], [0, 3, 2, 2])
    left, right = (gk.Boundary(gamma * rng.integers(2)) for gamma in gammas)
    return gk.Problem(1, C * mu2, mu2, left=left, right=right)


@pytest.mark.parametrize("seed", range(10))
def test_steps_3_and_5_bound_the_determinants(seed):
    rng = np.random.default_rng(seed)
    problem = random_slab(rng)
    angles = np.append(rng.uniform(-1, 1, 200), [-1, 1] * 50) * np.pi / 2  # D⁺, then its edge
    s = 10 ** rng.uniform(-2, 2, 300) * np.exp(1j * angles)
    k = 1j * np.sqrt(s * (1 + problem.tau * s) / (1 + problem.mu2 * s))
    k = k[k.imag < 300]
    z = 1j * k / paper.omega(problem, k)
    assert (z[0].real < 0).all() and (z[1].real > 0).all()

    gammas = np.array([problem.left.gamma, problem.right.gamma])[:, None, None]
    r = (1 - gammas * z) / (1 + gammas * z)
    echoes = 1 - r.prod(axis=0) * np.exp(2j * k)
    bounded = np.exp(1j * k) * paper.Delta(problem, k, reduced=True)
    assert bounded == pytest.approx(-(gammas + 1 / z).prod(axis=0) * echoes, rel=1e-8)
    assert (abs(bounded[1] * z[1] ** 2) >= (1 - abs(np.exp(2j * k))) * (1 - 1e-9)).all()


@pytest.mark.parametrize(("gamma", "limit"), [(0, 25), (2, 10)])
def test_far_out_delta_1_falls_at_most_like_1_over_k_squared(gamma, limit):
    """Each σ(−k) tends to γ, or to ω₁/ik if γ = 0, and here ω₁ → 5."""
    k = 600 * np.exp(1j * np.radians([50, 90, 130]))
    bounded = np.exp(1j * k) * paper.Delta(cooling(0.02, 0.2, gamma), k, reduced=True)[0]
    assert abs(bounded * k ** (1 if gamma else 2)) == pytest.approx(limit, rel=0.01)


def test_a_zero_can_lie_on_the_path():
    problem, k = cooling(2, 0.1, 1.7964642), 1.434962 + 0.414841j
    assert abs(paper.Delta(problem, k, reduced=True)[0]) < 1e-5
    assert abs(paper.omega(problem, k)[1].real) < 1e-6


@pytest.mark.parametrize("t", [0.05, 0.13])
def test_step_7_the_flash_is_the_difference_of_two_smooth_fluxes(t):
    def energy(flux, t):
        problem = replace(AT_REST, left=gk.Boundary.flux(flux), right=gk.Boundary(2))
        return paper.solution(problem, 0.8, t).e

    def endless(t):
        return 2 / 0.04 * np.sin(np.pi * t / 0.04) ** 2

    difference = energy(endless, t) - energy(endless, t - 0.04)
    assert energy(gk.Pulse(0.04), t) == pytest.approx(difference, abs=1e-10)


def test_a_sudden_start_is_the_limit_of_gradual_ones():
    """With h = 2 at first, φ = 1 agrees with the cooled face."""
    for time in (1e-3, 1e-5):
        face = gk.Boundary(2, value=gk.Samples([0, time, 1], [2, 0, 0]))
        gradual = paper.solution(replace(UNIFORM, right=face), 0.8, 0.1, as_printed=True)
        assert gradual.e == pytest.approx(0.660513898960, abs=2 * time)


@pytest.mark.parametrize("time", [1e-2, 1e-4])
def test_step_7_a_brief_change_moves_a_tilde_little_on_the_whole_path(time):
    change = gk.Samples([0, time, 1], [2, 0, 0])  # its integral is `time`
    rates = paper.omega(AT_REST, inside_D(AT_REST)[0])
    assert abs(paper.tilde(change, rates, T)).max() <= time * np.exp(-rates.real.min() * T)


@pytest.mark.parametrize("mu2", [0.02, 0.2])
def test_step_8_on_the_rear_face_4_6_still_decays_exponentially(mu2):
    """Far out its largest entry is 2g exp(−l|Im k|)/|k|, and at the flash's peak g = 50."""
    problem = flash(mu2, 0.2)
    upper = paper.wavenumber(problem, 1j * np.outer([-1, 1], np.geomspace(1e4, 3e5, 30)))
    for k in (upper, -upper):
        size = abs(paper.flash_integrand(problem, k, 1, 0.02))
        scaled = (size * abs(k) * np.exp(abs(k.imag))).max(axis=(0, 1))
        assert scaled == pytest.approx(np.full(k.shape, 2 * 50), rel=0.05)


def test_for_c_up_to_1_the_quadratic_has_real_roots():
    I_0, I_1, K, alpha, tau, mu2, w = sp.symbols("I_0 I_1 K alpha tau mu2 w")
    quadratic = (alpha - mu2 * w) * (I_1 - w * K) - w * (1 - tau * w) * I_0
    stated = (tau * I_0 + mu2 * K) * w**2 - (I_0 + alpha * K + mu2 * I_1) * w + alpha * I_1
    square = (I_0 + alpha * K - mu2 * I_1) ** 2
    assert sp.expand(quadratic - stated) == 0
    assert sp.expand(sp.discriminant(stated, w) - square - 4 * (mu2 - alpha * tau) * I_0 * I_1) == 0


@pytest.mark.parametrize(("tau", "mu2", "gamma"), [(0.02, 0.2, 2), (0.1, 0.1, 2), (2, 0.1, 1)])
def test_a_zero_of_delta_1_gives_a_mode_that_obeys_the_identity(tau, mu2, gamma):
    """At C = 1 too, where the dispersion relation says nothing about k."""
    problem = cooling(tau, mu2, gamma)
    k = 1j * paper.surface_poles(problem)[0] if problem.C <= 1 else paper.complex_zeros(problem)[0]
    nodes, weights = np.polynomial.legendre.leggauss(30)
    x, dx = (nodes + 1) / 2, weights / 2
    I_0, I_1 = abs(np.sin(k * x)) ** 2 @ dx, abs(k * np.cos(k * x)) ** 2 @ dx
    on_face = abs(np.sin(k)) ** 2 / gamma
    assert k**2 * I_0 == pytest.approx(I_1 - paper.omega(problem, k)[0] * on_face, rel=1e-9)


def test_the_conditions_for_one_unknown_lose_the_initial_value():
    """The condition on e lets γe − q fade from its initial 2, and the one on q keeps it at 2."""
    fading = replace(UNIFORM, right=gk.Boundary(2, value=lambda t: 2 * np.exp(-t / 0.02)))
    assert gk.solve(fading, 0.8, 0.1).e == pytest.approx(0.805717, abs=5e-7)
    dx, dt = 1e-4, 1e-4
    e = gk.solve(fading, 1 - dx * np.arange(3)[::-1], 0.03 + dt * np.arange(-1, 2)).e
    on_face, slope = e[:, 2], e @ [0.5, -2, 1.5] / dx
    in_time = np.array([-0.5, 0, 0.5]) / dt
    assert (
        abs(2 * (on_face[1] + 0.02 * in_time @ on_face) + slope[1] + 0.2 * in_time @ slope) < 1e-3
    )
    kept = replace(UNIFORM, right=gk.Boundary(2, value=2))
    assert abs(paper.solution(kept, 0.8, 0.1).q) < 1e-12


def test_newton_s_law_implies_a_condition_on_one_unknown():
    """Two waves that meet q = γe at x = 0, with any rate, meet both conditions of the remark."""
    x, t, k, w, tau, mu2, gamma = sp.symbols("x t k w tau mu2 gamma")
    alpha = mu2 * w + w * (1 - tau * w) / k**2  # the dispersion relation
    e = (sp.cos(k * x) - gamma * k / w * sp.sin(k * x)) * sp.exp(-w * t)
    q = (w / k * sp.sin(k * x) + gamma * sp.cos(k * x)) * sp.exp(-w * t)
    assert sp.expand(e.diff(t) + q.diff(x)) == 0
    assert sp.expand(tau * q.diff(t) + q - mu2 * q.diff(x, 2) + alpha * e.diff(x)) == 0
    for_e = gamma * (e + tau * e.diff(t)) + alpha * e.diff(x) + mu2 * e.diff(x, t)
    for_q = q.diff(t) + gamma * q.diff(x)
    for condition in (q - gamma * e, for_e, for_q):
        assert sp.expand(condition.subs(x, 0)) == 0


def test_the_printed_formula_loses_the_surface_mode_whole():
    (kappa,) = paper.surface_poles(cooling(0.02, 0.2, 2))
    rate = paper.omega(AT_REST, 1j * kappa)[0].real
    assert rate == pytest.approx(7.333398, abs=5e-7)
    mode = replace(
        cooling(0.02, 0.2, 2),
        initial_energy=lambda x: np.cosh(kappa * x),
        initial_flux=lambda x: rate / kappa * np.sinh(kappa * x),
    )
    assert close(paper.solution(mode, 0.8, 0.1).e, np.cosh(0.8 * kappa) * np.exp(-0.1 * rate))
    assert abs(paper.solution(mode, 0.8, 0.1, as_printed=True).e) < 1e-12


def test_the_dropped_integrals_are_those_residues():
    dropped = paper.residues(paper.unknowns(EXACT, *STATE), 0.8, 0).e
    assert abs(dropped) > 0.1
    assert close(paper.solution(EXACT, 0.8, T, as_printed=True).e - dropped, wave(0.8, T))


def test_complex_zeros_spoil_3_33_where_there_is_no_surface_pole():
    problem = cooling(2, 0.1, 1)
    zeros = paper.complex_zeros(problem)
    assert paper.surface_poles(problem).size == 0
    assert zeros[paper.in_D(problem, zeros)] == pytest.approx([1.18342822 + 0.90556551j])
    assert abs(paper.Delta(problem, zeros[0])[0]) < 1e-12
    assert gk.solve(problem, 0.8, 0.5).e == pytest.approx(0.506573904219, abs=1e-11)
    assert paper.solution(problem, 0.8, 0.5, True).e == pytest.approx(-0.035730606336, abs=1e-11)


@pytest.mark.parametrize("problem", [cooling(2, 0.1, 1), cooling(1, 0.1, 1.05), flash(0.2, 2)])
def test_the_surplus_is_the_share_of_omega_1_along_the_paper_s_own_contour(problem):
    """No zero is located here. The share of ω₂ is analytic in D±, and gives the true solution."""
    step = 0.01
    w = 1j * np.exp(np.arange(-60, 16, step))
    k = paper.wavenumber(problem, w)
    dk = step * k / 2 * (1 + 1 / (1 - 1 / (problem.tau * w)) + w / (1 / problem.mu2 - w))
    upper = paper.integrand(problem, k, 0.8, 0.5, "left")[0, 0]
    lower = paper.integrand(problem, -k, 0.8, 0.5, "right")[0, 0]
    surplus = ((lower - upper) * dk).sum().real / np.pi
    printed = paper.solution(problem, 0.8, 0.5, as_printed=True).e
    assert close(printed - gk.solve(problem, 0.8, 0.5).e, surplus, 1e-8)
    assert close(paper.residues(problem, 0.8, 0.5).e, surplus, 1e-8)


def test_4_4_holds_at_the_parameters_of_both_figures():
    t = np.linspace(0, 1, 101)
    assert paper.surface_poles(flash(0.02, 0.2)) == pytest.approx([250])
    assert abs(paper.residues(flash(0.02, 0.2), 1, t).e).max() < 1e-100
    assert 7e-12 < abs(paper.residues(flash(0.2, 0.2), 1, t).e).max() < 8e-12


@pytest.mark.parametrize(
    ("problem", "e", "state"), [(UNIFORM, lambda x, t: 1 + 0 * t, (1, 0)), (EXACT, wave, STATE)]
)
def test_e_has_the_wrong_sign_in_3_28b(problem, e, state):
    w, l = paper.omega(problem, K), problem.length
    at_0, at_l = (paper.tilde(lambda t, x=x: e(x, t), w, T) for x in (0, l))
    left = paper.sigma(problem, K, problem.left.gamma) * at_0
    left += np.exp(-1j * K * l) * paper.sigma(problem, -K, problem.right.gamma) * at_l
    rest = paper.U(problem, K, *state) - paper.V(problem, K, T) - paper.W(problem, K, T)
    E = paper.E(problem, K, state[0])
    assert close(left[0], rest[0] - E)
    assert close(left[1], -(rest[1] + E))
    assert not close(left[1], -(rest[1] - E), 0.1)


def test_the_cubic_can_have_three_positive_roots():
    heights = np.sqrt(np.sort(paper.cardano(0.1, 0.33).real))
    assert heights == pytest.approx([0.43398, 0.85657, 0.98440], abs=5e-6)
    assert close(np.sort(np.roots(paper.cubic(0.1, 0.33))), heights**2)
    rates = paper.omega(AT_REST, (0.33 + 1j * heights) / np.sqrt(0.2))
    assert abs(rates[1].real).max() < 1e-11


def test_the_fold_opens_at_c_0_2205():
    s, x2, C = sp.symbols("s x2 C")
    cubic = s**3 + (x2 - 2) * s**2 - (x2**2 - 4 * C * x2 - 1) * s - x2 * (x2 + 1) ** 2
    cusp = 224 * C**3 + 261 * C**2 + 54 * C - 27
    assert sp.rem(sp.discriminant(sp.cancel(sp.discriminant(cubic, s) / x2), x2), cusp) == 0
    assert float(sp.real_roots(cusp)[0]) == pytest.approx(0.220508, abs=1e-6)
    for value, folds in ((0.2200, True), (0.2210, False)):
        k = paper.boundary(gk.Problem(1, value, 1), 2, 2001)
        assert (np.diff(k.real) < 0).any() == folds


def test_the_cubic_has_a_root_off_the_boundary_at_x_0():
    assert np.polyval(paper.cubic(0.1, 0), 1) == 0
    assert close(paper.omega(AT_REST, 1j / np.sqrt(0.2)), [np.sqrt(250), -np.sqrt(250)])


def test_at_c_1_the_printed_quotients_are_0_over_0():
    problem, k = flash(0.02, 0.2), 1 + 2j
    assert abs(paper.sigma(problem, k, 0.2)[0]) < 1e-13 < abs(paper.sigma(problem, k, 0.2)[1])
    assert abs(paper.Delta(problem, k)[0]) < 1e-25
    assert close(paper.a_prime(problem, k, T), paper.a_prime(flash(0.02 + 1e-10, 0.2), k, T), 1e-7)


def test_the_factors_2_and_2i_in_appendix_b_2_are_l_and_il():
    l, k = 3, np.pi / 3
    problem = replace(
        AT_REST,
        length=l,
        initial_energy=lambda x: np.cos(k * x),
        initial_flux=lambda x: 0.7 * np.sin(k * x),
    )
    w1, w2 = w = paper.omega(problem, k)
    (e1, e2), both = np.exp(-w * T), paper.Phi(problem, k, T) + paper.Phi(problem, -k, T)
    assert close(both.sum(), l * (w1 * e2 - w2 * e1 + k * (e1 - e2) * 0.7))
    assert close(w @ both / (1j * k), 1j * l * (k * 50 * (e1 - e2) - (w1 * e1 - w2 * e2) * 0.7))


def test_the_terms_that_appendix_b_2_omits_cancel():
    problem = replace(UNIFORM, initial_energy=np.exp, initial_flux=np.cos)
    V, V_, shift = paper.V(problem, K, T), paper.V(problem, -K, T), np.exp(1j * K)
    assert abs(paper.W(problem, K, T)[1]).min() > 1
    assert close(paper.a_prime(problem, K, T), (shift * V + V_ / shift) / (shift - 1 / shift))
    assert close(paper.b_prime(problem, K, T), (V + V_) / (shift - 1 / shift))


@pytest.mark.parametrize("n", [0, 1, -2])
def test_the_residues_of_appendix_b_1_are_right(n):
    problem, k = flash(0.2, 0), n * np.pi
    arms = 0.1 * np.exp(2j * np.pi * np.arange(32) / 32)
    ours = (paper.flash_integrand(problem, k + arms, 0.3, T).sum(axis=1) * arms).mean(axis=1)
    w = paper.omega(problem, k)
    g = paper.tilde(problem.left.value, w, T)
    e, q = np.diff((w[::-1] - 10 * k**2) * g), -1j * k * np.diff((50 - 10 * w) * g)
    printed = np.exp(0.3j * k) / (1j * (w[0] - w[1])) * np.append(e, q) if n else [-1j, 0]
    assert close(ours, printed)


def test_ell_names_two_lengths():
    tau_R, tau_N, c, C_v = sp.symbols("tau_R tau_N c C_v", positive=True)
    kappa, ell2 = tau_R * c**2 * C_v / 3, tau_R * tau_N * c**2 / 5
    assert (c * tau_R) ** 2 * C_v / (3 * tau_R) == kappa
    assert ell2 * C_v / (3 * tau_R) / kappa == tau_N / (5 * tau_R)

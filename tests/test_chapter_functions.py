"""A reader calls the chapters' functions with new numbers. They must be right, or else refuse."""

import ast
from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.linalg import expm
from scipy.optimize import brentq

import gkpaper as gk
from gkpaper import paper
from tests.collocation import collocate
from tools.run_notebooks import FOLDER


def definitions_in(name):
    statements = ast.parse((FOLDER / f"{name}.py").read_text("utf-8")).body
    return [node for node in statements if isinstance(node, ast.FunctionDef)]


def functions_of(name, **constants):
    """A notebook's functions, with other constants, and without running its examples."""
    names = {"np": np, "gk": gk, "paper": paper, "brentq": brentq, "pulse": None, **constants}
    exec(compile(ast.Module(definitions_in(name), []), name, "exec"), names)
    return names


@pytest.mark.parametrize("t", [1e-5, 1e-3, 10])
def test_the_primer_s_series_takes_enough_terms(t):
    problem = gk.Problem(1, 0, 0, right=gk.Boundary.newton(2), initial_energy=1)
    series = functions_of("00a_primer")["series"]
    assert series(1, t) == pytest.approx(gk.solve(problem, 1, t).e, abs=1e-10)


@pytest.mark.parametrize("t", [1e-4, 0.1, 10])
def test_the_series_of_exercise_7_1_takes_enough_terms(t):
    images = np.exp(-(np.arange(1, 200, 2) ** 2) / (4 * t)).sum() * 2 / np.sqrt(np.pi * t)
    assert functions_of("solutions/07_series")["rear_face"](t) == pytest.approx(images, abs=1e-12)


def along_the_edge(name, mu2, x, t):
    """Chapter 4's integral along the edge of D⁺, and the same on the real axis."""
    slab = gk.Problem(1, 0.02, mu2)
    chapter = functions_of("04_contours", slab=slab, x=x, t=t)
    upper = chapter["with_mirror_image"](chapter["wavenumber"](1j * np.geomspace(0.1, 1e7, 4000)))
    ours = functions_of(name)["along"](upper, chapter["front"])
    on_axis, _ = quad(lambda k: (1 - chapter["M"](k)).real / k, 1e-9, np.inf, weight="sin", wvar=x)
    return ours, on_axis / np.pi


@pytest.mark.parametrize("name", ["04_contours", "solutions/04_contours"])
@pytest.mark.parametrize(("mu2", "x", "t"), [(0.2, 0.3, 0.1), (0.2, 0.9, 1), (0.002, 0.5, 0.01)])
def test_chapter_4_s_path_gives_what_the_real_axis_does(name, mu2, x, t):
    ours, on_axis = along_the_edge(name, mu2, x, t)
    assert ours == pytest.approx(on_axis, abs=1e-7)


@pytest.mark.parametrize("name", ["04_contours", "solutions/04_contours"])
@pytest.mark.parametrize(("x", "t", "cause"), [(0.001, 0.1, "too short"), (0.3, 300, "too coarse")])
def test_chapter_4_refuses_a_path_that_does_not_suit(name, x, t, cause):
    with pytest.raises(AssertionError, match=cause):
        along_the_edge(name, 0.2, x, t)


LASER = gk.Boundary.flux(gk.Pulse(0.04))


def rear_face(slab, t):
    return functions_of("06_laser_flash")["rear_face"](slab, t)


def test_chapter_6_is_right_for_a_large_c():
    """Collocation shares nothing with the integral. An angle fixed at 0.3 gives 1.808491."""
    slab = gk.Problem(1, 0.16, 0.001, left=LASER, right=gk.Boundary.newton(0.2))
    e, _ = collocate(slab, [1.0], np.array([0.45]), count=90, tolerance=1e-9)
    assert rear_face(slab, 0.45) == pytest.approx(e.item(), abs=1e-6)


@pytest.mark.parametrize("t", [1e-3, 0.45, 30])
@pytest.mark.parametrize("rear", [(0, 1), (3, 2), (1, 0)])
@pytest.mark.parametrize(
    "constants", [(1, 0, 0), (1, 1e-3, 1), (2, 0.02, 0.2, 0.5), (1, 0.16, 1e-3), (1, 1, 2e-4)]
)
def test_chapter_6_solves_any_flash(constants, rear, t):
    laser = gk.Boundary(0, 2, gk.Pulse(0.1))
    slab = gk.Problem(*constants, left=laser, right=gk.Boundary(*rear))
    solution = gk.solve(slab, [0, slab.length], [t, 0.05])  # the flash itself sets its scale
    assert rear_face(slab, t) == pytest.approx(solution.e[0, 1], abs=1e-9)


@pytest.mark.parametrize(
    ("changes", "t", "cause"),
    [
        ({"mu2": 0}, 0.1, "C is too large"),
        ({"initial_energy": 1}, 0.1, "only the front"),
        ({"right": LASER}, 0.1, "only the front"),
        ({"left": gk.Boundary.energy(1)}, 0.1, "needs a flux"),
        ({}, 0, "t > 0"),
        ({}, 1e12, "too late"),
    ],
)
def test_chapter_6_refuses_what_it_cannot_solve(changes, t, cause):
    with pytest.raises(AssertionError, match=cause):
        rear_face(replace(gk.Problem(1, 0.02, 0.2, left=LASER), **changes), t)


@pytest.mark.parametrize(("tau", "mu2"), [(0, 0), (0.02, 0.2), (1, 0.01), (1e-3, 1)])
def test_chapter_6_reaches_as_late_a_time_as_it_says(tau, mu2):
    theta = mu2 / tau if tau else 0
    level = rear_face(gk.Problem(1, tau, mu2, left=LASER), 1e8 / (1 + theta))
    assert level == pytest.approx(1, abs=1e-9)  # the flash's unit of heat, spread evenly


def test_chapter_6_keeps_chapter_5_s_path():
    def path(name):
        return next(ast.dump(node) for node in definitions_in(name) if node.name == "path")

    assert path("06_laser_flash") == path("05_solution")


def test_chapter_8_s_roots_take_any_diffusivity():
    roots = functions_of("08_three_laws")["roots"](gk.Problem(3, 0.5, 0), 2)
    assert np.sort(roots) == pytest.approx([1 - 1j * np.sqrt(23), 1 + 1j * np.sqrt(23)])


def test_chapter_10_s_integration_by_parts():
    k, x = 1.3 + 0.7j, 0.4

    def waves(function, start, end):
        nodes, weights = np.polynomial.legendre.leggauss(20)
        places = start + (end - start) * (nodes + 1) / 2
        return np.exp(1j * k * abs(x - places)) * function(places) @ weights * (end - start) / 2

    def A(x):
        return 2 + np.sin(x)

    ends = np.exp(1j * k * (1 - x)) * A(1) - np.exp(1j * k * x) * A(0)
    by_parts = 1j * k * (waves(A, 0, x) - waves(A, x, 1)) + ends
    assert waves(np.cos, 0, x) + waves(np.cos, x, 1) == pytest.approx(by_parts, abs=1e-13)


@pytest.mark.parametrize(("ripple", "psi_0"), [(0, 0), (0.7, 0), (0.7, -0.4)])
def test_chapter_11_s_start_with_no_warming_gives_the_texts_answer(ripple, psi_0):
    """The texts solve τ ∂ₜ²T + ∂ₜT = ∂ₓ²(T + τ_T ∂ₜT) + f, from T = ∂ₜT = 0, with ∂ₓT = 0 on
    the faces. For f = 1 + ripple cos πx, each of the two modes obeys an ordinary equation."""
    tau, tau_T, t, x = 0.5, 0.01, 1.0, np.array([0, 0.3, 1])

    def mode(k):
        change = [[0, tau, 0], [-(k**2), -1 - tau_T * k**2, 1], [0, 0, 0]]  # of T, ∂ₜT and f
        return expm(np.array(change) * t / tau)[0, 2]

    def f(x):
        return 1 + ripple * np.cos(np.pi * x)

    def psi(x):
        return psi_0 + x + ripple * np.sin(np.pi * x) / np.pi

    insulated = gk.Problem(
        1,
        tau,
        tau_T,
        source=lambda x, t: f(x) + 0 * t,
        initial_energy=lambda x: tau_T * f(x),
        initial_flux=psi,
    )
    recipe = replace(
        insulated,
        left=gk.Boundary.flux(lambda t: psi(0) * np.exp(-t / tau)),
        right=gk.Boundary.flux(lambda t: -psi(1) * np.exp(-t / tau)),
    )
    texts = mode(0) + ripple * mode(np.pi) * np.cos(np.pi * x)
    assert gk.solve(recipe, x, t).e - tau_T * f(x) == pytest.approx(texts, abs=1e-9)
    assert abs(gk.solve(insulated, x, t).e - tau_T * f(x) - texts).max() > 0.1

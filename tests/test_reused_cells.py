"""Students reuse the cells of the primer and Chapters 5 and 10. They are right, or else say so."""

import ast
import math
from dataclasses import replace
from functools import cache

import jupytext
import numpy as np
import pytest
from scipy.special import erfc

import gkpaper as gk
from tests.collocation import collocate, system
from tools.run_notebooks import FOLDER


@cache
def code_cells(name):
    cells = jupytext.read(FOLDER / f"{name}.py").cells
    return [cell.source for cell in cells if cell.cell_type == "code"]


def functions_of(name, **constants):
    """A chapter's functions, with other constants, and without running its examples."""
    statements = ast.parse("\n".join(code_cells(name))).body
    definitions = [node for node in statements if isinstance(node, ast.FunctionDef)]
    names = {"np": np, "gk": gk, "upper": None, **constants}
    exec(compile(ast.Module(definitions, []), name, "exec"), names)
    return names


@cache
def chapter_5():
    """The names of the cell to keep, run with nothing before it."""
    cells = jupytext.read(FOLDER / "05_solution.py").cells
    (source,) = [cell.source for cell in cells if "keep" in cell.metadata.get("tags", [])]
    names = {}
    exec(source, names)
    return names


def fields(problem, x, t):
    return chapter_5()["fields"](problem, x, t)


def warm_fields(problem, x, t, *source):
    return functions_of("10_two_roads", paper=gk.paper)["warm_fields"](problem, x, t, *source)


def test_chapter_10_copies_chapter_5_faithfully():
    def written(chapter):
        nodes = ast.parse("\n".join(code_cells(chapter))).body
        return {ast.dump(node) for node in nodes if getattr(node, "name", "") in copied}

    copied = ("path", "reflect")
    assert len(written("05_solution")) == 2
    assert written("10_two_roads") == written("05_solution")


def random_history(rng, t):
    size, moment = rng.normal(), t * rng.uniform(0.1, 1.2)
    return [
        size,
        gk.Pulse(moment * 10 ** rng.uniform(-3, 0), energy=size * t),
        lambda time: size * (time < moment),
        lambda time: math.sin(9 * time / moment),
        gk.Samples([0, moment, 2 * t], rng.normal(size=3)),
    ][rng.integers(5)]


def random_shape(rng, length):
    size, place = rng.normal(), length * rng.uniform(0.1, 0.9)
    return [
        size,
        lambda x: size * (0 < x < place),
        lambda x: math.cos(9 * x / place),
        gk.Samples([0, place, length], rng.normal(size=3)),
    ][rng.integers(4)]


def random_case(rng):
    """A cold slab with any two faces, a place inside it, and a time."""
    C, tau, length, t, gamma = 10 ** rng.uniform([-3, -3, -0.5, -3, -2], [2.5, 0, 0.5, 1, 2])
    kinds = [(0, 1), (gamma, 1), (1, 0), (-gamma, -0.5)]
    faces = [gk.Boundary(*kinds[rng.integers(4)], random_history(rng, t)) for _ in range(2)]
    return gk.Problem(1, tau, tau / C, length, *faces), length * rng.uniform(0.01, 0.99), t


def solved(problem, x, t):
    """Beside an inner point we ask for the faces, so that no value is too small to vouch for."""
    solution = gk.solve(problem, [0, x, problem.length], [t / 2, t])
    return pytest.approx((solution.e[1, 1], solution.q[1, 1]), rel=1e-9, abs=1e-9)


@pytest.mark.parametrize("seed", range(40))
def test_chapter_5_solves_any_cold_slab(seed):
    case = random_case(np.random.default_rng(seed))
    assert fields(*case) == solved(*case)


@pytest.mark.parametrize("seed", range(12))
def test_chapter_10_solves_any_warm_slab(seed):
    rng = np.random.default_rng(seed)
    cold, x, t = random_case(rng)
    phi, psi = (random_shape(rng, cold.length) for _ in range(2))
    warm = replace(cold, initial_energy=phi, initial_flux=psi)
    heated = replace(warm, source=lambda x, time: np.exp(x) * (time < 0.7 * t))
    assert warm_fields(warm, x, t, np.exp, lambda time: time < 0.7 * t) == solved(heated, x, t)


@pytest.mark.parametrize("x", [0.5, 0.9])
def test_chapter_10_sees_a_declared_spike_from_either_side(x):
    spike = gk.Piecewise(lambda x: 1e5 * (0.8 < x < 0.80001), x=[0.8, 0.80001])
    warm = gk.Problem(1, 0.02, 0.2, right=gk.Boundary(2), initial_energy=spike)
    assert warm_fields(warm, x, 0.1) == solved(warm, x, 0.1)


@pytest.mark.parametrize("constants", [(1, 0.02, 0.2), (0.5, 0.3, 0.1, 2), (1, 1, 0.1)])
def test_both_solvers_agree_with_collocation(constants):
    faces = {"left": gk.Boundary(0.5, value=lambda t: t**4), "right": gk.Boundary(2)}
    cold = gk.Problem(*constants, **faces)
    expected = np.ravel(collocate(cold, np.array([0.3]), np.array([0.5])))
    assert fields(cold, 0.3, 0.5) == pytest.approx(expected, abs=1e-8)

    # This initial state obeys both conditions, which collocation needs.
    at_rear = 2 * np.exp(cold.length) + 0.5
    warm = replace(
        cold, initial_energy=np.exp, initial_flux=lambda x: at_rear * x / cold.length - 0.5
    )
    heated = replace(warm, source=lambda x, t: np.cos(x) * t**2)
    expected = np.ravel(collocate(heated, np.array([0.3]), np.array([0.5]), count=48))
    assert warm_fields(warm, 0.3, 0.5, np.cos, np.square) == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("solver", [fields, warm_fields])
@pytest.mark.parametrize("size", [1e-20, 1, 1e20])
@pytest.mark.parametrize("x", [0, 1e-12, 1e-7, 1e-5, 1e-3, 0.5])
def test_beside_a_held_face_the_solvers_are_right_or_say_so(solver, size, x):
    """Fourier's law at an early time, when the slab is as good as a half-line."""
    problem, t = gk.Problem(1, 0, 0, left=gk.Boundary.energy(size)), 0.01
    try:
        ours = np.array(solver(problem, x, t)) / size
    except AssertionError as refusal:
        assert x < 1e-4 and "too near a face" in str(refusal)
    else:
        exact = erfc(x / np.sqrt(4 * t)), np.exp(-(x**2) / (4 * t)) / np.sqrt(np.pi * t)
        assert ours == pytest.approx(exact, abs=1e-10)


@pytest.mark.parametrize("solver", [fields, warm_fields])
@pytest.mark.parametrize("face", [gk.Boundary.flux(1), gk.Boundary.energy(1)])
@pytest.mark.parametrize(
    ("tau", "mu2", "t"), [(0, 0, 0.1), (0.02, 0.2, 1e-3), (0.02, 0.2, 1e3), (1e-8, 1e-10, 100)]
)
def test_the_solvers_come_as_near_to_a_face_as_the_chapters_say(solver, face, tau, mu2, t):
    theta = mu2 / tau if tau else 0
    case = gk.Problem(1, tau, mu2, left=face), 1e-4 * np.sqrt((1 + theta) * t), t
    assert solver(*case) == solved(*case)


@pytest.mark.parametrize(("datum", "t"), [(lambda t: 1 - t, 1), (gk.Pulse(0.04), 0.04)])
def test_a_datum_that_is_zero_only_now_is_still_acting(datum, t):
    with pytest.raises(AssertionError, match="too near a face"):
        fields(gk.Problem(1, 0.02, 0.2, left=gk.Boundary.energy(datum)), 0, t)


@pytest.mark.parametrize("solver", [fields, warm_fields])
@pytest.mark.parametrize("rear", [gk.Boundary.energy(0), gk.Boundary.flux(0)])
@pytest.mark.filterwarnings("ignore:the error of q may be")  # gk.solve's own, about 1e-9
def test_with_a_held_face_and_a_tiny_tau_only_the_flux_loses_digits(solver, rear):
    problem = gk.Problem(1, 1e-10, 1, left=gk.Boundary.energy(1), right=rear)
    e, q = solver(problem, 0.0101, 1e-6)
    solution = gk.solve(problem, 0.0101, 1e-6)
    assert e == pytest.approx(solution.e, abs=1e-12)
    assert q == pytest.approx(solution.q, abs=1e-3)  # the error is round-off, about 4e-5


@pytest.mark.parametrize("x", [0, 1])
def test_chapter_5_reaches_both_faces_after_a_flash(x):
    flash = gk.Problem(1, 0.02, 0.2, left=gk.Boundary.flux(gk.Pulse(0.04)), right=gk.Boundary(0.2))
    solution = gk.solve(flash, [0, 0.5, 1], 0.1)
    assert fields(flash, x, 0.1) == pytest.approx((solution.e[2 * x], solution.q[2 * x]), abs=1e-11)


@pytest.mark.parametrize("C", [0.1, 1, 1.5, 20, 300])
@pytest.mark.parametrize("gammas", [(0, 0), (0, 1), (0.3, 30)])
def test_the_rates_keep_the_angle_that_chapter_5a_proves(C, gammas):
    left, right = map(gk.Boundary, gammas)
    _, matrix, *_ = system(gk.Problem(1, 0.3, 0.3 / C, left=left, right=right), 40)
    rates = -np.linalg.eigvals(matrix)
    rates = rates[(abs(rates) > 1e-6) & (abs(rates) < 50)]  # those that 40 points resolve
    assert (rates.real / abs(rates)).min() >= min(1, 1 / np.sqrt(C)) - 1e-6


HELD = gk.Problem(1, 0.02, 0.2, left=gk.Boundary.energy(1))


@pytest.mark.parametrize("solver", [fields, warm_fields])
@pytest.mark.parametrize(
    ("change", "x", "t", "cause"),
    [
        ({}, -0.1, 0.1, "in the slab"),
        ({}, 1.1, 0.1, "in the slab"),
        ({}, np.nan, 0.1, "in the slab"),
        ({}, 0.5, 0, "t > 0"),
        ({}, 0, 0.1, "too near a face"),
        ({"mu2": 0}, 0.5, 0.1, "C is too large"),
        ({"mu2": 1e-7}, 0.5, 0.1, "C is too large"),
        ({"tau": 0}, 0.5, 0.1, "t/τ is too large"),
        ({}, 0.5, 1e12, "t/τ is too large"),
        ({"source": 1}, 0.5, 0.1, "source"),
        ({"left": gk.Boundary.flux(lambda t: np.nan * t)}, 0.5, 0.1, "finite"),
    ],
)
def test_the_solvers_refuse_what_they_cannot_reach(solver, change, x, t, cause):
    with pytest.raises((AssertionError, ValueError), match=cause):
        solver(replace(HELD, **change), x, t)


@pytest.mark.parametrize("datum", ["initial_energy", "initial_flux"])
@pytest.mark.parametrize("value", [1, np.sin])
def test_chapter_5_refuses_a_warm_slab(datum, value):
    with pytest.raises(AssertionError, match="cold"):
        fields(replace(HELD, **{datum: value}), 0.5, 0.1)


@pytest.mark.parametrize("t", [1e-7, 1e-4, 1, 100, 200, 1000, 1e6])
@pytest.mark.parametrize("x", [0, 0.003, 0.03, 0.1, 0.5, 20])
def test_the_primer_is_right_or_says_so(x, t):
    try:
        ours = functions_of("00a_primer")["half_line"](x, t)
    except AssertionError:
        assert x < 0.1
    else:
        assert ours == pytest.approx(erfc(x / np.sqrt(4 * t)), abs=1e-5)


@pytest.mark.parametrize("t", [0.01, 1, 100, 1e4, 1e6])
@pytest.mark.parametrize("gamma", [0, 1e-4, 2])
def test_the_primer_s_slab_is_right_at_late_times_too(gamma, t):
    problem = gk.Problem(1, 0, 0, right=gk.Boundary(gamma), initial_energy=1)
    exact = gk.solve(problem, 0.5, [0, t]).e[1]
    assert functions_of("00a_primer")["slab"](0.5, t, gamma) == pytest.approx(exact, abs=1e-8)


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@pytest.mark.parametrize("t", [0.2, 5, 100, 1e4])
@pytest.mark.parametrize("speed", [-1, 2])
def test_the_primer_s_other_symmetry_is_right_or_says_so(speed, t):
    """Heat carried at this speed: the worked example has −1, and Exercise P.4 has 2."""
    names, x = functions_of("00a_primer"), 0.5

    def known_part_of_a(k):
        omega = k**2 + 1j * speed * k
        return (2j * k - speed) * (1 - np.exp(-omega * t)) / omega

    carried = erfc((x - speed * t) / np.sqrt(4 * t))
    image = np.exp(speed * x) * erfc((x + speed * t) / np.sqrt(4 * t))
    try:
        ours = -names["integral"](known_part_of_a, x, names["path"](np.pi / 8, t))
    except AssertionError:
        assert speed > 0 and t >= 100
    else:
        assert ours == pytest.approx((carried + image) / 2, abs=1e-5)

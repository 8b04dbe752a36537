"""Shapes, order, refusals and limits."""

import dataclasses
import pickle
import tracemalloc
from dataclasses import replace

import numpy as np
import pytest
from scipy.interpolate import CubicSpline

import gkpaper as gk
from tests.reference import TABLES, distance, problem_of

FLASH = gk.Problem(1, 0.02, 0.2, 1, gk.Boundary.flux(gk.Pulse(0.04)), gk.Boundary.newton(0.2))


def test_any_shape_and_order():
    table = TABLES["all five data"]
    i, j = np.array([[4, 0], [2, 4]]), [3, 0, 4, 3]
    solution = gk.solve(problem_of(table), [table["x"][n] for n in j], np.array(table["t"])[i])
    assert solution.e.shape == solution.q.shape == (2, 2, 4)
    assert distance(solution, *(np.array(table[f])[i][..., j] for f in "eq")) < 1e-12


@pytest.mark.parametrize("x, t", [(1, 0.5), ([1], 0.5), (1, [0.5, 0]), ([], 1), ([0, 1], [])])
def test_shapes(x, t):
    solution = gk.solve(FLASH, x, t)
    assert solution.e.shape == solution.q.shape == np.shape(t) + np.shape(x)
    assert isinstance(solution.error, float)


@pytest.mark.parametrize("t", [0, [0, 0.1]])
def test_the_initial_state(t):
    x = np.linspace(0, 1, 5)
    solution = gk.solve(replace(FLASH, initial_energy=np.exp, initial_flux=np.sin), x, t)
    assert np.array_equal(np.atleast_2d(solution.e)[0], np.exp(x))
    assert np.array_equal(np.atleast_2d(solution.q)[0], np.sin(x))


def test_even_and_uneven_grids_agree():
    problem, grid = problem_of(TABLES["all five data"]), np.linspace(0, 1, 301)
    some = np.arange(18) ** 2
    even = gk.solve(problem, grid, grid)
    pick = np.ix_(some, some)
    assert distance(gk.solve(problem, grid[some], grid[some]), even.e[pick], even.q[pick]) < 1e-13


RANDOM = np.random.default_rng(0)


def noise(*points):
    return RANDOM.random(np.broadcast(*points).shape)


@pytest.mark.filterwarnings("ignore:.*depends on the other points")  # as noise does
@pytest.mark.parametrize(
    "change, message",
    [
        ({"initial_energy": lambda x: np.sqrt(x - 0.5)}, r"initial_energy\(.*\) is nan"),
        ({"initial_flux": lambda x: None}, "initial_flux must return real numbers"),
        ({"initial_flux": lambda x: 1j * x}, "initial_flux must return real numbers"),
        ({"initial_flux": lambda x: [x, x]}, "initial_flux must return one number"),
        ({"right": gk.Boundary(value=lambda t: np.nan)}, "right.value must be finite"),
        ({"left": gk.Boundary(value=lambda t: 1 / 0)}, "left.value.*ZeroDivisionError"),
        ({"source": lambda x, t: np.log(x - t)}, "source must be finite"),
        ({"source": CubicSpline([0, 1], [0, 1])}, "source must"),
        ({"initial_energy": noise}, "initial_energy needs more than the limit of 20,000"),
        ({"source": noise}, "source needs more than the limit of 400 terms"),
        ({"source": lambda x, t: abs(x - t) < 0.1}, "source.*limit.*sharp edge that moves"),
        ({"mu2": 1e-9}, r"limit is 1e\+06: use mu2 = 0"),
        ({"initial_energy": 1e308, "source": 1e308}, "overflows"),
    ],
)
def test_bad_data_and_limits(change, message):
    with pytest.raises((ValueError, TypeError), match=message):
        gk.solve(replace(FLASH, **change), [0, 0.5], [0.5, 1])


@pytest.mark.parametrize("positions, times", [(1, 10**6), (2000, 2000)])
def test_large_grids_are_worked_in_chunks(positions, times):
    x, t = np.linspace(1, 0, positions), np.linspace(0, 0.6, times)
    tracemalloc.start()
    solution = gk.solve(FLASH, x, t)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak - 2 * solution.e.nbytes < 200e6
    assert solution.e[-1, 0] == pytest.approx(TABLES["figure 2, cooled"]["e"][-1][-1], abs=1e-12)


def test_problems_and_solutions_pickle():
    spline = CubicSpline([0, 0.5, 1], [1, 2, 0])
    problem = replace(FLASH, initial_energy=spline, initial_flux=gk.Piecewise(np.sin, x=[0.5]))
    solution = gk.solve(pickle.loads(pickle.dumps(problem)), 1, 0.5)
    assert pickle.loads(pickle.dumps(solution)).e == gk.solve(problem, 1, 0.5).e


def test_a_solution_can_be_kept_in_a_file(tmp_path):
    steel = gk.Problem.from_material(15, 3.5e6, 2e-3, initial_temperature=300)
    np.savez(tmp_path / "run.npz", **dataclasses.asdict(gk.solve(steel, [0, 1e-3], 1)))
    with np.load(tmp_path / "run.npz") as kept:
        solution = gk.Solution(**kept)
    assert solution.temperature == pytest.approx([300, 300]) and "error=" in repr(solution)


def test_a_solution_can_be_rebuilt_from_its_fields():
    steel = gk.Problem.from_material(15, 3.5e6, 2e-3, initial_temperature=300)
    fields = dataclasses.astuple(gk.solve(steel, 0, 1))
    assert gk.Solution(*fields).temperature == pytest.approx(300)

"""No public function takes an array for a datum, and no result shares one with its caller."""

import inspect
from dataclasses import is_dataclass

import numpy as np
import pytest

import gkpaper as gk
from gkpaper import paper
from tests.flash.shots import T, curve, fit, noise, truth

FLASH = gk.Problem(1, 0.02, 0.2, left=gk.Boundary.flux(gk.Pulse(0.04)))
REQUIRED = {"problem": FLASH, "k": 1.0, "omega": 1.0, "t": 1.0, "x": 0.5}
MAKERS = [
    *(getattr(paper, name) for name in paper.__all__),
    *(getattr(gk.Boundary, name) for name in ("flux", "newton", "energy", "convection")),
    *(gk.Boundary, gk.Boundary.temperature, gk.Problem, gk.Problem.from_material),
]
DATA = [
    pytest.param(function, name, id=f"{function.__name__}-{name}")
    for function in MAKERS
    for name, parameter in inspect.signature(function).parameters.items()
    if "Datum" in str(parameter.annotation) or "Callable" in str(parameter.annotation)
]


def required(function):
    parameters = inspect.signature(function).parameters.values()
    return {p.name: REQUIRED.get(p.name, 1.0) for p in parameters if p.default is p.empty}


def test_the_functions_that_take_a_datum_are_found():
    assert {"hat-function", "U-q", "face_vector-q_x", "Problem-source"} <= {p.id for p in DATA}


@pytest.mark.parametrize("array", [np.ones(101), np.ones(2), [1.0, 2.0]])
@pytest.mark.parametrize("function, name", DATA)
def test_an_array_is_no_datum(function, name, array):
    with pytest.raises(TypeError, match=f"^{name} must be .* not an array.*gk.Samples"):
        function(**required(function) | {name: array})


@pytest.mark.parametrize("one", [1, True, np.array(1.0), gk.Samples([0, 1], [1, 1])])
def test_the_transform_of_one(one):
    assert paper.hat(FLASH, one, 1.0) == pytest.approx(np.sin(1) + 1j * (np.cos(1) - 1))


def arrays_in(result):
    if is_dataclass(result):
        result = list(vars(result).values())
    if isinstance(result, (list, tuple)):
        return [array for part in result for array in arrays_in(part)]
    return [result] if isinstance(result, np.ndarray) else []


def shares(result, given):
    return any(np.shares_memory(ours, theirs) for ours in arrays_in(result) for theirs in given)


def test_a_solution_keeps_its_points():
    x, t = np.array([0.5, 1]), np.array([0, 0.5])
    solution = gk.solve(FLASH, x, t)
    x *= 1000
    t *= 1000
    assert (solution.x.tolist(), solution.t.tolist()) == ([0.5, 1], [0, 0.5])


def test_the_papers_results_own_their_arrays():
    x, t, k = np.array([0.3, 0.5]), np.array([0.1, 0.5]), np.array([1 + 1j, 2 + 1j])
    for function in (paper.solution, paper.flash_solution, paper.residues):
        assert not shares(function(FLASH, x, t), [x, t])
    assert not shares(paper.flash_series(FLASH, x, t, 5), [x, t])
    for name in paper.__all__:
        arguments = required(getattr(paper, name))
        if "k" in arguments and "face" not in arguments:
            assert not shares(getattr(paper, name)(**arguments | {"k": k}), [k])


def test_a_fit_and_samples_own_their_arrays():
    signal = curve(truth()) + noise(0)
    assert not shares([fit(signal, model="fourier"), gk.Samples(T, signal)], [T, signal])

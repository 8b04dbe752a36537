"""What releases 0.1.0 to 0.4.0 promised: their names, signatures, commands and results.

A later version may add an optional argument or flag. It may not remove, rename or reorder one, or
change a default. So add to these tables, and never edit what they hold. The released
answers to the exercises are pinned in tests/exercises, and the pickles in test_pickles.py.
"""

import argparse
import dataclasses
import importlib
import inspect
from operator import attrgetter

import matplotlib.style
import pytest

import gkpaper as gk
from gkpaper.cli import main
from tests import habits

SIGNATURES = {
    "gkpaper": [
        "Boundary(gamma=0.0, delta=1.0, value=0.0)",
        "Boundary.energy(value)",
        "Boundary.flux(value)",
        "Boundary.insulated()",
        "Boundary.newton(gamma, value=0.0)",
        "FlashFit(model, alpha, tau, mu2, biot, amplitude, baseline, stderr, curve, residuals, "
        "non_fourier=False, determined=False, "
        'verdict="Fourier\'s law was assumed, not tested.", fourier=None)',
        "Piecewise(function, x=(), t=())",
        "Problem(alpha, tau, mu2, length=1.0, left=gk.Boundary(), right=gk.Boundary(), "
        "initial_energy=0.0, initial_flux=0.0, source=0.0)",
        "Pulse(duration, energy=1.0)",
        "Solution(x, t, e, q, error)",
        "fit_flash(t, signal, *, length, pulse, model='gk')",
        "read_thermogram(path, time_unit=None)",
        "solve(problem, x, t)",
    ],
    "gkpaper.paper": [
        "Delta(problem, k, reduced=False)",
        "E(problem, k, e)",
        "F_tilde(problem, k, t)",
        "Fields(e, q, error=None)",
        "Lambda(problem, k)",
        "Phi(problem, k, t)",
        "S(problem, k)",
        "S_inverse(problem, k)",
        "U(problem, k, e, q)",
        "V(problem, k, t)",
        "W(problem, k, t)",
        "X(problem, k)",
        "a_prime(problem, k, t)",
        "b_prime(problem, k, t)",
        "boundary(problem, k_max, points=401)",
        "branch_points(problem)",
        "cardano(C, x)",
        "complex_zeros(problem, k_max=None)",
        "cubic(C, x)",
        "face_vector(problem, k, t, e, q, q_x)",
        "flash_integrand(problem, k, x, t)",
        "flash_series(problem, x, t, terms)",
        "flash_solution(problem, x, t, as_printed=False)",
        "hat(problem, function, k)",
        "in_D(problem, k)",
        "initial_series(problem, x, t, terms)",
        "integrand(problem, k, x, t, face)",
        "omega(problem, k)",
        "path(problem, t, k_max)",
        "real_zeros(problem, k_max)",
        "residues(problem, x, t)",
        "sigma(problem, k, gamma)",
        "solution(problem, x, t, as_printed=False)",
        "surface_poles(problem)",
        "tilde(function, omega, t)",
        "unknowns(problem, e, q)",
        "wavenumber(problem, omega)",
    ],
    "gkpaper.explorers": ["branches()", "contours()", "flash()", "profiles()", "series()"],
    "gkpaper.exercises": ["check(exercise, answer)"],
}
ADDED_IN_0_2 = [
    "Boundary.convection(h, ambient, flux=0.0)",
    "Boundary.temperature(value)",
    "Problem.from_material(conductivity, heat_capacity, length=1.0, *, tau=0.0, mu2=0.0, "
    "left=gk.Boundary(), right=gk.Boundary(), initial_temperature=0.0, initial_flux=0.0, "
    "source=0.0)",
    "Pulse(duration, energy=1.0, start=0.0, period=None)",
    "Samples(points, values)",
    "Solution(x, t, e, q, error, heat_capacity=1.0)",
    "fit_flash(t, signal, *, length, pulse, model='gk', flash_at=0.0, skip=0.0)",
    "read_thermogram(path, time_unit=None, columns=None)",
]
ADDED_IN_0_3 = ["Solution.plot(self, field=None, ax=None, **style)"]
# Since 0.4.0 the manual saves a Solution by its fields, so this name is in users' files.
ADDED_IN_0_4 = ["Solution(x, t, e, q, error, heat_capacity=1.0, *, _is_material=False)"]
FIELDS_OF_A_FIT_ADDED_IN_0_2 = [
    "warnings",
    "rival",
    "C_stderr",
    "half_rise_time",
    "parker_alpha",
    "skipped",
    "clipped",
]
RELEASED = [(module, text) for module, texts in SIGNATURES.items() for text in texts]
RELEASED += [("gkpaper", text) for text in ADDED_IN_0_2 + ADDED_IN_0_3 + ADDED_IN_0_4]
RECORDS = [
    "Boundary",
    "FlashFit",
    "Piecewise",
    "Problem",
    "Pulse",
    "Samples",
    "Solution",
    "paper.Fields",
]

# For each command: how many positional arguments it takes, and its flags with their defaults.
REQUIRED = object()
COMMANDS = {
    "figures": (0, {"--out": "figures"}),
    "notebooks": (1, {"--solutions": False}),
    "fit": (
        1,
        {
            "--length": REQUIRED,
            "--pulse": REQUIRED,
            "--time-unit": None,
            "--json": None,
            "--plot": None,
            "--force": False,
            "--f": False,
            "--flash-at": 0.0,
            "--skip": 0.0,
            "--columns": None,
            "--csv": None,
        },
    ),
}


def parameters(text):
    """The parameters of a signature that is written as "name(a, b=1)"."""
    arguments = text[text.index("(") + 1 : -1]
    return inspect.signature(eval(f"lambda {arguments}: None", {"gk": gk})).parameters


def broken_promises(old, new):
    """The names of the parameters by which a call that fitted `old` may not fit `new`."""
    broken = []
    for place, (name, was) in enumerate(old.items()):
        now = new.get(name)
        if now is None or now.kind not in (was.kind, was.POSITIONAL_OR_KEYWORD):
            broken.append(name)
            continue
        moved = was.kind != was.KEYWORD_ONLY and list(new).index(name) != place
        changed = was.default is not was.empty and now.default != was.default
        if moved or changed:
            broken.append(name)
    for name, now in new.items():
        is_variadic = now.kind in (now.VAR_POSITIONAL, now.VAR_KEYWORD)
        if name not in old and now.default is now.empty and not is_variadic:
            broken.append(name)
    return broken


@pytest.mark.parametrize(
    ("new", "broken"),
    [
        ("f(a, b=1, *, c)", []),
        ("f(a, b=1, d=2, *, e=3, c)", []),
        ("f(a=0, b=1, c=2)", []),
        ("f(a, *, c)", ["b"]),
        ("f(z, b=1, *, c)", ["a", "z"]),
        ("f(a, d=2, b=1, *, c)", ["b"]),
        ("f(a, b=2, *, c)", ["b"]),
        ("f(a, b, *, c)", ["b"]),
        ("f(a, *, b=1, c)", ["b"]),
        ("f(a, /, b=1, *, c)", ["a"]),
        ("f(a, b=1, *, c, d)", ["d"]),
    ],
)
def test_what_counts_as_a_break(new, broken):
    assert broken_promises(parameters("f(a, b=1, *, c)"), parameters(new)) == broken


@pytest.mark.parametrize(("module", "text"), RELEASED, ids=[t.split("(")[0] for _, t in RELEASED])
def test_signatures(module, text):
    package = importlib.import_module(module)
    name = text.split("(")[0]
    now = inspect.signature(attrgetter(name)(package)).parameters
    assert broken_promises(parameters(text), now) == []
    assert name.split(".")[0] in getattr(package, "__all__", dir(package))


@pytest.mark.parametrize("name", RECORDS)
def test_records_are_frozen_and_keep_their_fields(name):
    record = attrgetter(name)(gk)
    *_, text = [text for _, text in RELEASED if text.startswith(f"{record.__name__}(")]
    assert set(parameters(text)) <= {field.name for field in dataclasses.fields(record)}
    assert record.__dataclass_params__.frozen


def test_the_other_names():
    assert {"AccuracyWarning", "paper"} <= set(gk.__all__)
    assert issubclass(gk.AccuracyWarning, UserWarning)
    assert gk.Problem(2, 3, 4).C == 1.5
    assert isinstance(gk.FlashFit.rms, property)
    with matplotlib.style.context("gkpaper.notebook"):
        assert matplotlib.rcParams["figure.figsize"] != matplotlib.rcParamsDefault["figure.figsize"]


def test_the_other_names_of_0_2():
    fields = [field.name for field in dataclasses.fields(gk.FlashFit)]
    added = fields[fields.index("fourier") + 1 :]
    assert added[: len(FIELDS_OF_A_FIT_ADDED_IN_0_2)] == FIELDS_OF_A_FIT_ADDED_IN_0_2
    assert isinstance(gk.FlashFit.C, property)
    assert gk.Problem.from_material(2, 4).heat_capacity == 4
    assert gk.Solution(0, 0, 6, 0, 0, heat_capacity=3).temperature == 2
    assert (1 + 4 * gk.Pulse(1) / 2 - gk.Samples([0, 1], [0, 2]))(0.5) == pytest.approx(4)


def test_the_other_names_of_0_3():
    assert r"\partial_t e" in gk.Problem(1, 0, 0)._repr_latex_()
    assert tuple(map(int, gk.__version__.split("."))) >= (0, 3, 0)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("role, function, heat", habits.cases(habits.PLAIN, habits.PLAIN_SOURCES))
def test_a_plain_function_is_solved_in_silence(role, function, heat):
    assert habits.heat(role, function) == pytest.approx(heat, rel=1e-10)


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize(
    "role, function, heat", habits.cases(habits.SUSPECT, habits.SUSPECT_SOURCES)
)
def test_a_suspect_function_is_still_solved(role, function, heat):
    assert habits.heat(role, function) == pytest.approx(heat, rel=1e-10)


@pytest.fixture
def commands(monkeypatch):
    """The parser of each command, by name, as `main` builds it."""
    parsers = []

    def stop(parser, argv):
        parsers.append(parser)
        raise SystemExit

    monkeypatch.setattr(argparse.ArgumentParser, "parse_args", stop)
    with pytest.raises(SystemExit):
        main([])
    (choice,) = [action for action in parsers[0]._actions if not action.option_strings]
    return choice.choices


@pytest.mark.parametrize("name", COMMANDS)
def test_commands_and_flags(commands, name):
    positional, flags = COMMANDS[name]
    actions = commands[name]._actions
    by_flag = {flag: action for action in actions for flag in action.option_strings}
    assert sum(action.required and not action.option_strings for action in actions) == positional
    for flag, default in flags.items():
        is_switch = default is False
        values = 2 if flag == "--columns" else None  # None stands for one
        assert by_flag[flag].nargs == (0 if is_switch else values), flag
        assert default is REQUIRED or str(by_flag[flag].default) == str(default), flag
    for flag, action in by_flag.items():
        assert not action.required or flags.get(flag) is REQUIRED, flag

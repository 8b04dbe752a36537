"""What `check` tells a student."""

import io
import json

import numpy as np
import pytest

import gkpaper as gk
from gkpaper.exercises import check
from gkpaper.exercises.keys import load_keys, parse_key
from gkpaper.exercises.marking import verdict
from tests.reference import DATA

RELEASED = json.loads((DATA / "released_answers.json").read_text("utf-8"))
PI = 3.14159265


def told(answer, right, mistake=None):
    mistakes = [] if mistake is None else [{"answer": mistake, "hint": "You forgot the 3."}]
    return verdict(answer, parse_key({"answer": right, "hint": "Think.", "mistakes": mistakes}))


@pytest.mark.parametrize(
    "answer, right", [(3.142, PI), (1 + 2j, "1+2j"), ([1e-15, 2], [0, 2]), ([[1], [2]], [1, 2])]
)
def test_a_right_answer_gets_no_hint(answer, right):
    assert told(answer, right) == "correct."


@pytest.mark.parametrize("answer, right", [(None, 1), ([None, None], [1, 2]), ([1, None], [1, 2])])
def test_a_blank_gets_no_hint(answer, right):
    assert told(answer, right).startswith("not answered yet")
    assert "Hint" not in told(answer, right)


@pytest.mark.parametrize(
    "answer, right, complaint",
    [
        (4, PI, "not yet."),
        (-3.142, PI, "sign"),
        ([1, 3], [1, 2], "number 2 of 2"),
        ([3.1, 3], [PI, 2], "number 2 of 2"),
        (1, [1, 2], "should hold 2"),
        ("three", 3, "should be a number"),
        pytest.param(10**400, 3, "should be a number", id="huge"),
        (np.nan, 3, "not finite"),
    ],
)
def test_a_wrong_answer_of_unknown_cause_gets_the_hint(answer, right, complaint):
    first, second = told(answer, right).splitlines()
    assert complaint in first
    assert second == "Hint: Think."


@pytest.mark.parametrize(
    "answer, right",
    [
        (3.1, PI),
        (58.9, 58.948987),
        (59, 58.948987),
        (np.float32(58.9), 58.948987),
        (0.55, 0.55555556),
        (1.065, 1.0658696),
        (-0.257, -0.25787763),
        (1.0, 0.99853563),
        (0.67 + 2.13j, "0.67419986+2.1320072j"),
        (27.5 + 11.3j, "27.5+11.25j"),
        ([0.0014, 150.99446], [0.0014142136, 150.99446]),
    ],
)
def test_a_key_that_is_too_short_needs_more_digits(answer, right):
    assert told(answer, right) == "close: give at least four significant digits."


@pytest.mark.parametrize(
    "answer, right",
    [
        (58.276778433089966, 58.948987),
        (58.61, 58.948987),
        (58.8, 58.948987),
        (3.13, PI),
        (3.15, PI),
        (0.1, 0.1903268),
        (-3.1, PI),
        (3.1 + 0.1j, PI),
        ([3.1, 2.02], [PI, 2]),
    ],
)
def test_no_other_near_miss_is_blamed_on_digits(answer, right):
    assert told(answer, right).startswith("not yet")


@pytest.mark.parametrize(
    "answer, right, mistake",
    [
        (1.6667, 0.55555556, 1.6666667),
        (1.67, 0.55555556, 1.6666667),
        (1.0, 1.0404, 1.0),  # although it is also the key, rounded
        (-2, 2, -2),
        ([1, 6], [1, 2], [3, 6]),
        (2j, "-2j", "2j"),
    ],
)
def test_a_typical_mistake_is_named(answer, right, mistake):
    assert told(answer, right, mistake) == "not yet. You forgot the 3."


def test_nonsense_is_not_taken_for_the_typical_mistake():
    assert "forgot" not in told(1.5, 0.55555556, 1.6666667)
    assert "forgot" not in told([1, 7], [1, 2], [1, 6])


@pytest.mark.parametrize("number", RELEASED)
def test_a_released_key_keeps_its_answer(number, capsys):
    released = np.array(RELEASED[number]).astype(complex).ravel()
    assert load_keys()[number].answer.tolist() == released.tolist()
    check(number, released)
    assert capsys.readouterr().out == f"Exercise {number}: correct.\n"


def test_an_unknown_exercise():
    with pytest.raises(ValueError, match=r"exercise must be one of .*1\.1, 1\.2"):
        check("0.1", 1)


def test_a_whole_solution_is_told_which_number_to_pass(capsys):
    check("5.5", gk.solve(gk.Problem(1, 0, 0, initial_energy=1), 1, 1))
    assert "Pass a number from it, such as its .e" in capsys.readouterr().out


def test_every_hint_can_be_redirected_on_windows(monkeypatch):
    output = io.TextIOWrapper(io.BytesIO(), "cp1252")
    monkeypatch.setattr("sys.stdout", output)
    keys = load_keys()
    for exercise in keys:
        check(exercise, "wrong")
    output.seek(0)
    text = output.read()
    assert text.count("Hint: ") == sum(bool(key.hint) for key in keys.values())
    assert "GREEK SMALL LETTER" in text

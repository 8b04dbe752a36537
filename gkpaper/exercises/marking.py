"""Compare an answer with its key, and say what is wrong with it."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gkpaper.checks import ComplexArray
from gkpaper.exercises.keys import Key

TOLERANCE = 5e-4  # a value rounded to four significant digits passes
SIZE_OF_ZERO = 1e-5  # a key of 0 is given the slack of a key this large, for round-off
TOO_FEW_DIGITS = (2, 3, 4)  # one digit is a guess; four can fail if they are cut, not rounded
ROUND_OFF = 1e-7  # relative; covers a decimal typed in single precision


def _agrees(given: ComplexArray, expected: ComplexArray) -> NDArray[np.bool_]:
    """Which numbers are right to four significant digits."""
    size = np.where(expected == 0, SIZE_OF_ZERO, np.abs(expected))
    return np.abs(given - expected) <= TOLERANCE * size


def _is_short_for(given: float, expected: float) -> bool:
    """Whether a real number is right, or is the right one rounded or cut to a few digits."""
    if expected == 0:
        return abs(given) <= TOLERANCE * SIZE_OF_ZERO
    if abs(given - expected) <= TOLERANCE * abs(expected):
        return True
    first_place = math.floor(math.log10(abs(expected)))
    for digits in TOO_FEW_DIGITS:
        last_unit = math.copysign(10.0 ** (first_place + 1 - digits), expected)
        units = expected / last_unit + ROUND_OFF
        cut = math.floor(units) * last_unit
        rounded = math.floor(units + 0.5) * last_unit
        if any(math.isclose(given, short, rel_tol=ROUND_OFF) for short in (cut, rounded)):
            return True
    return False


def _roughly_agrees(given: ComplexArray, expected: ComplexArray) -> NDArray[np.bool_]:
    """Which numbers are right but for being too short."""
    short = [
        _is_short_for(ours.real, theirs.real) and _is_short_for(ours.imag, theirs.imag)
        for ours, theirs in zip(given, expected, strict=True)
    ]
    return _agrees(given, expected) | np.array(short)


def _diagnosis(given: ComplexArray, key: Key) -> str:
    """What is wrong with a wrong answer. The surest explanation is tried first."""
    for mistake in key.mistakes:
        if _agrees(given, mistake.answer).all():
            return f"not yet. {mistake.hint}"

    nearly_right = _roughly_agrees(given, key.answer)
    if nearly_right.all():
        return "close: give at least four significant digits."

    # The mistake's numbers may have been rounded, or it may have spoilt only some of a list.
    for mistake in key.mistakes:
        if (nearly_right | _roughly_agrees(given, mistake.answer)).all():
            return f"not yet. {mistake.hint}"

    if _agrees(-given, key.answer).all():
        return _with_hint("not yet: check the sign.", key)
    if given.size > 1:
        first_wrong = nearly_right.argmin() + 1
        return _with_hint(f"not yet: look again at number {first_wrong} of {given.size}.", key)
    return _with_hint("not yet.", key)


def _with_hint(complaint: str, key: Key) -> str:
    return f"{complaint}\nHint: {key.hint}" if key.hint else complaint


def verdict(answer: Any, key: Key) -> str:
    """What to tell the student. A wrong answer gets the key's hint, unless its cause is known."""
    if answer is None:
        return "not answered yet."
    if hasattr(answer, "e") and hasattr(answer, "q"):
        return "this is a whole solution. Pass a number from it, such as its .e or .q."
    try:
        given = np.array(answer, dtype=complex).ravel()
    except (TypeError, ValueError, OverflowError):
        complaint = f"the answer should be a number or a list of numbers, not {answer!r:.40}."
        return _with_hint(complaint, key)
    if given.size != key.answer.size:
        complaint = (
            f"the answer should hold {key.answer.size} number(s), and yours holds {given.size}."
        )
        return _with_hint(complaint, key)
    if not np.isfinite(given).all():
        # NumPy turns None, which marks a blank in a list, into nan.
        complaint = "not answered yet, or not finite."
        has_blank = any(value is None for value in np.array(answer, dtype=object).flat)
        return complaint if has_blank else _with_hint(complaint, key)
    if _agrees(given, key.answer).all():
        return "correct."
    return _diagnosis(given, key)

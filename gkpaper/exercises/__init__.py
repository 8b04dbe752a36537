"""Check a student's answer to an exercise of the chapters."""

import sys
from typing import Any

from gkpaper.exercises.keys import load_keys
from gkpaper.exercises.marking import verdict

__all__ = ["check"]


def check(exercise: str, answer: Any) -> None:
    """Print whether `answer` is right to four significant digits, and a hint if it is not.

    Parameters
    ----------
    exercise : str
        Its number, such as "5.2", or "P.1" in the primer.
    answer : number, sequence of numbers, or None
        None means that it has not been tried.
    """
    keys = load_keys()
    if exercise not in keys:
        raise ValueError(f"exercise must be one of {', '.join(keys)} as text, not {exercise!r}")
    text = f"Exercise {exercise}: {verdict(answer, keys[exercise])}"
    # Output that is redirected on Windows has no Greek letters, so there they go by their names.
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
    print(text.encode(encoding, "namereplace").decode(encoding))

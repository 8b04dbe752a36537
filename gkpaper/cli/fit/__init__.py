"""What the user types after `gkpaper fit`. The work is in `command.py`."""

import argparse
import os
import re
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

_PER_METRE = {"m": 1.0, "cm": 1e2, "mm": 1e3, "um": 1e6, "nm": 1e9}
_QUANTITY = re.compile(r"\s*([+-]?[\d._]+(?:[eE][+-]?\d+)?)\s*([a-z]*)\s*")
_NEGATIVE = re.compile(r"-\.?\d")


def run(args: argparse.Namespace) -> None:
    """Do what the arguments ask. A failure is a ValueError or an OSError of one line."""
    from gkpaper.cli.fit.command import fit_files  # no other command loads the fit

    fit_files(args)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the arguments that `run` reads."""
    add = parser.add_argument
    add("files", type=_path, nargs="+", metavar="FILE", help="a table of time and rear-face signal")
    add("--length", type=_length, required=True, help="thickness: 2mm, or 2e-3 in metres")
    add("--pulse", type=_time, required=True, help="pulse duration: 1.5ms, or 1.5e-3 in seconds")
    add(
        "--flash-at",
        type=_time,
        default=0.0,
        metavar="T",
        help="when the pulse starts; default: 0",
    )
    add("--skip", type=_time, default=0.0, metavar="T", help="leave out this long after the flash")
    add(
        "--columns",
        type=_unshielded,
        nargs=2,
        metavar=("TIME", "SIGNAL"),
        help="by name, or by number from 1",
    )
    add("--time-unit", metavar="U", help="s, ms, us, ns or min, if a file names none (default: s)")
    add("--csv", type=_path, metavar="PATH", help="write a table with one row for each file")
    add("--json", type=_path, metavar="PATH", help="write the results as JSON")
    add("--plot", type=_path, metavar="PATH", help="draw fits and residuals (.png, .pdf or .svg)")
    add("--force", action="store_true", help="let --csv, --json and --plot replace existing files")
    # A flag may be abbreviated, and this one stood for --force before there was a --flash-at.
    add("--f", dest="force", action="store_true", help=argparse.SUPPRESS)


def shielded(words: Sequence[str]) -> list[str]:
    """argparse would take -5ms or -20C.csv for a flag, but not with a space before it."""
    return [f" {word}" if _NEGATIVE.match(word) else word for word in words]


def _unshielded(text: str) -> str:
    return text.removeprefix(" ") if _NEGATIVE.match(text, 1) else text


def _path(text: str) -> Path:
    return Path(os.path.expanduser(_unshielded(text)))


def _length(text: str) -> float:
    return _quantity(text, _PER_METRE)


def _time(text: str) -> float:
    from gkpaper.flash.reading.labels import PER_SECOND  # no other command loads the fit

    return _quantity(text, PER_SECOND)


def _quantity(text: str, per_si_unit: dict[str, float]) -> float:
    """Read a number with one of these units, or with none for the SI unit."""
    found = _QUANTITY.fullmatch(unicodedata.normalize("NFKC", text).replace("μ", "u"))
    if found and found[2] in ("", *per_si_unit):
        with suppress(ValueError):  # as for 1.2.3
            return float(found[1]) / per_si_unit.get(found[2], 1.0)
    raise argparse.ArgumentTypeError(
        f"{text!r} is not a number with a decimal point, alone or followed by one of "
        + ", ".join(per_si_unit)
    )

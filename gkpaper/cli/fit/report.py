"""The results as text for a reader, and as JSON and CSV for a program."""

import csv
import io
import json
import math
import re
import textwrap
from pathlib import Path
from typing import Any, NamedTuple

from gkpaper.flash.curve import Setup
from gkpaper.flash.reading import Thermogram
from gkpaper.flash.result import MM2, NAMES, TWO_ERRORS, UNITS, FlashFit, parameter, with_error
from gkpaper.flash.wording import Verdict

FORMAT_VERSION = 1  # fields may be added; it changes only if one is removed or changes its meaning
_WIDTH = 79

_SYSTEMATIC_FIELDS = {
    "alpha": "gk_alpha_systematic",
    "tau": "tau_systematic",
    "mu2": "mu2_systematic",
    "C": "C_systematic",
}
_FIELDS = (
    *("file", "time_column", "signal_column", "time_unit", "points"),
    *("length", "pulse", "flash_at", "skip"),
    *("alpha", "alpha_stderr", "biot", "biot_stderr", "rival_alpha", "rival_alpha_stderr"),
    *("half_rise_time", "parker_alpha", "non_fourier", "determined"),
    *("gk_alpha", "gk_alpha_stderr", "tau", "tau_stderr", "mu2", "mu2_stderr", "C", "C_stderr"),
    *("verdict", "warnings", "error"),
    *("advised_alpha", "advised_alpha_statistical", "advised_alpha_systematic"),
    *_SYSTEMATIC_FIELDS.values(),
)
_PARAMETER_FIELDS = {  # where the JSON has them
    "alpha": ("fourier", "alpha"),
    "biot": ("fourier", "biot"),
    "rival_alpha": ("rival", "alpha"),
    "gk_alpha": ("gk", "alpha"),
    "tau": ("gk", "tau"),
    "mu2": ("gk", "mu2"),
}
# A spreadsheet runs a cell that begins as a formula does, and turns 007 or 1-2 into a number.
_NOT_TEXT = re.compile(r"[\s\"'=+\-@＝＋－＠]|[\d.,(][\d\s.,:/eE%()+-]*$|(?i:true|false)$")
# Where the list separator is a semicolon or a tab, a new cell begins after each.
_FORMULA_WITHIN = re.compile(r"(?<=[;\t\r\n])(?=[ \"]*[=+\-@＝＋－＠])")


class Shot(NamedTuple):
    """A file that was fitted."""

    file: Path
    thermogram: Thermogram
    setup: Setup
    fourier: FlashFit
    rival: FlashFit
    gk: FlashFit
    verdict: Verdict
    warnings: list[str]


class Failure(NamedTuple):
    """A file that was not."""

    file: Path
    cause: str


def _pointer(shot: Shot) -> str:
    """Where to look next. A doubt about how the file was read says nothing against the shot."""
    if shot.warnings == shot.thermogram.warnings:
        return "check how the file was read" if shot.warnings else ""
    return "see the warning"


def headline(shot: Shot) -> str:
    """The α to take."""
    pointer = _pointer(shot)
    return shot.verdict.advice + (pointer and f" {pointer.capitalize()}.")


def reasons(shot: Shot) -> str:
    """The verdict, without the sentence that the headline has taken from it."""
    return " ".join([shot.verdict.opening, *shot.verdict.remarks])


def as_text(shot: Shot) -> str:
    """The answer and the verdict, then what was read, and the fits."""
    verdict = f"Verdict: {reasons(shot)}"
    paragraphs = [
        [headline(shot)],
        textwrap.wrap(verdict, _WIDTH, subsequent_indent=" " * 9, break_on_hyphens=False),
        _inputs(shot),
        _fits(shot),
        [
            "Imperfect instrument is Fourier's law, with the faults of an instrument set free.",
            _half_rise(shot.gk),
            TWO_ERRORS if shot.gk.systematic else "+/- is one standard error.",
            "Amplitude, baseline and rms are in the signal's unit.",
        ],
    ]
    return "\n\n".join("\n".join(lines) for lines in paragraphs)


def _inputs(shot: Shot) -> list[str]:
    t = shot.thermogram.t
    time, signal = shot.thermogram.columns
    unread = ", ".join(map(str, shot.thermogram.unread))
    length, pulse, flash_at, skip = shot.setup
    lines = [
        f"File:    {shot.file}",
        f"Time:    read in {shot.thermogram.unit}; {t.size} points from {t[0]:g} s to {t[-1]:g} s",
        f"Length:  {length:g} m = {length * 1e3:g} mm",
        f"Pulse:   {pulse:g} s = {pulse * 1e3:g} ms",
        f"Columns: time in {time}, signal in {signal}" + (unread and f"; not read: {unread}"),
        f"Flash:   at t = {flash_at:g} s",
    ]
    if skip:
        lines.append(f"Skipped: {shot.gk.skipped.sum()} points, in the {skip:g} s after the flash")
    return lines


def _fits(shot: Shot) -> list[str]:
    """A column for each fit."""
    gk = shot.gk
    fits = (shot.fourier, shot.rival, gk)
    rows = [
        ["", *(NAMES[fit.model] for fit in fits)],
        ["alpha, mm^2/s", *(parameter(fit, "alpha", MM2) for fit in fits)],
        ["tau, s", "", "", parameter(gk, "tau")],
        ["mu2, mm^2", "", "", parameter(gk, "mu2", MM2)],
        ["C", "", "", parameter(gk, "C")],
    ]
    for name in ("biot", "amplitude", "baseline"):
        rows.append([name, *(parameter(fit, name) for fit in fits)])
    rows.append(["rms", *(f"{fit.rms:.4g}" for fit in fits)])
    return _aligned(rows)


def _half_rise(fit: FlashFit) -> str:
    if math.isnan(fit.half_rise_time):
        return "The record does not show the half-rise time, which Parker's rule needs."
    return (
        f"Parker's rule, with no heat loss: {fit.parker_alpha / MM2:.4g} mm^2/s, "
        f"from a half-rise time of {fit.half_rise_time:.4g} s."
    )


def as_table(results: list[Shot | Failure]) -> str:
    """The main results, for a terminal."""
    header = ["File", "Alpha to take", "Fourier", "Imperfect", "Parker", "Columns", "Verdict"]
    legend = [
        "The numbers are alpha in mm^2/s. The first +/- is statistical, the second systematic.",
        "Imperfect is Fourier's law with an imperfect instrument.",
    ]
    return "\n".join([*_aligned([header, *map(_summary, results)]), "", *legend])


def _summary(result: Shot | Failure) -> list[str]:
    if isinstance(result, Failure):
        return [str(result.file), "", "", "", "", "", "Failed: see the error"]
    to_take = "none"
    if answer := result.verdict.answer:
        to_take = with_error(answer.alpha / MM2, answer.statistical / MM2)
        to_take += f" +/- {answer.systematic / MM2:.2g}"
    pointer = _pointer(result)
    others = (result.fourier.alpha, result.rival.alpha, result.gk.parker_alpha)
    return [
        str(result.file),
        to_take,
        *(f"{alpha / MM2:.4g}" for alpha in others),
        ", ".join(column.name or str(column.number) for column in result.thermogram.columns),
        result.verdict.finding.label + (pointer and f"; {pointer}"),
    ]


def _aligned(rows: list[list[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def as_json(results: list[Shot | Failure]) -> bytes:
    """One object for one file, and a list of them for several."""
    objects = [_object(result) for result in results]
    text = json.dumps(objects if len(objects) > 1 else objects[0], indent=2, allow_nan=False)
    return f"{text}\n".encode("ascii")


def _object(result: Shot | Failure) -> dict[str, Any]:
    head = {"format_version": FORMAT_VERSION, "file": str(result.file)}
    if isinstance(result, Failure):
        return head | {"error": result.cause}
    gk = result.gk
    time, signal = result.thermogram.columns
    systematic = {name: _known(gk.systematic.get(name, math.nan)) for name in _SYSTEMATIC_FIELDS}
    return head | {
        "time_unit": result.thermogram.unit,
        "columns": {"time": time._asdict(), "signal": signal._asdict()},
        "points": result.thermogram.t.size,
        "skipped_points": int(gk.skipped.sum()),
        "clipped_points": int(gk.clipped.sum()),
        **result.setup._asdict(),
        "advised_alpha": _known(gk.advised_alpha),
        "advised_alpha_statistical": _known(gk.advised_alpha_statistical),
        "advised_alpha_systematic": _known(gk.advised_alpha_systematic),
        "non_fourier": gk.non_fourier,
        "determined": gk.determined,
        "verdict": gk.verdict,
        "warnings": result.warnings,
        "half_rise_time": _known(gk.half_rise_time),
        "parker_alpha": _known(gk.parker_alpha),
        "C": _known(gk.C, gk.C_stderr),
        "C_stderr": _known(gk.C_stderr),
        "fourier": _parameters(result.fourier),
        "rival": _parameters(result.rival),
        "gk": _parameters(gk) | {"systematic": systematic},
    }


def _parameters(fit: FlashFit) -> dict[str, Any]:
    return {
        **{name: _known(getattr(fit, name), fit.stderr[name]) for name in UNITS},
        "stderr": {name: _known(fit.stderr[name]) for name in UNITS},
        "rms": fit.rms,
    }


def _known(value: float, error: float = 0.0) -> float | None:
    """None for what is not determined, so that no program can take it for a result."""
    return float(value) if math.isfinite(value + error) else None


def as_csv(results: list[Shot | Failure]) -> bytes:
    """In SI units, and in UTF-8 with the mark by which Excel knows it."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(_FIELDS)
    for result in results:
        row = _flattened(_object(result))
        writer.writerow(_inert(row.get(field)) for field in _FIELDS)
    return text.getvalue().encode("utf-8-sig", errors="backslashreplace")


def _flattened(found: dict[str, Any]) -> dict[str, Any]:
    """A JSON object, with what it nests under the names that the CSV gives it."""
    if "error" in found:
        return found
    row = found | {"warnings": " ".join(found["warnings"])}
    for role, column in found["columns"].items():
        row[f"{role}_column"] = column["name"] or column["number"]
    for field, (model, name) in _PARAMETER_FIELDS.items():
        row[field] = found[model][name]
        row[f"{field}_stderr"] = found[model]["stderr"][name]
    for name, field in _SYSTEMATIC_FIELDS.items():
        row[field] = found["gk"]["systematic"][name]
    return row


def _inert(cell: object) -> object:
    """Keep text as text in a spreadsheet, by an apostrophe before it where that is needed."""
    if not isinstance(cell, str):
        return cell
    cell = _FORMULA_WITHIN.sub("'", cell)
    return f"'{cell}" if _NOT_TEXT.match(cell) else cell

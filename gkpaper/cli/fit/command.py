"""Read each curve, fit both laws, and report."""

import argparse
import glob
from pathlib import Path

from gkpaper.cli.fit.outputs import check_outputs, write
from gkpaper.cli.fit.report import Failure, Shot, as_csv, as_json, as_table, as_text
from gkpaper.cli.messages import one_line, say
from gkpaper.flash.curve import Setup
from gkpaper.flash.fitting import fit_silently
from gkpaper.flash.reading import read_silently
from gkpaper.flash.result import MM2

_USUAL_ALPHA = (1e-8, 1e-2)  # m²/s; beyond polymers on one side, and diamond on the other


def fit_files(args: argparse.Namespace) -> None:
    """One file gets a report, and several get a table."""
    setup = Setup(args.length, args.pulse, args.flash_at, args.skip).checked()
    files = input_files(args.files)
    check_outputs(args, files)
    if len(files) == 1:
        shot = fit_file(files[0], setup, args.time_unit, args.columns)
        for message in shot.warnings:
            say("warning", message)
        print(as_text(shot))
        results: list[Shot | Failure] = [shot]
    else:
        results = _fit_each(files, setup, args)
        print(as_table(results))
    _save(results, args)
    failures = sum(isinstance(result, Failure) for result in results)
    if failures:
        raise ValueError(f"{failures} of {len(files)} files could not be fitted")


def input_files(paths: list[Path]) -> list[Path]:
    """Expand *.csv, which the shells of Windows leave to the program."""
    files = []
    for path in paths:
        matches = []
        if not path.exists():  # a bracket is first taken as it stands, as in "run [1]/*.csv"
            matches = glob.glob(str(path).replace("[", "[[]")) or glob.glob(str(path))
        files += [Path(match) for match in sorted(matches)] or [path]
    return files


def fit_file(file: Path, setup: Setup, time_unit: str | None, columns: list[str] | None) -> Shot:
    thermogram = read_silently(file, time_unit, columns)
    fit, verdict = fit_silently(thermogram.t, thermogram.signal, setup)
    messages = [*thermogram.warnings, *fit.warnings]
    if not _USUAL_ALPHA[0] < fit.alpha < _USUAL_ALPHA[1]:
        messages.append(
            f"alpha = {fit.alpha / MM2:.2g} mm^2/s is unusual for a solid; "
            f"is --length in metres, and is the file's time in {thermogram.unit}?"
        )
    assert fit.fourier and fit.rival and verdict
    return Shot(file, thermogram, setup, fit.fourier, fit.rival, fit, verdict, messages)


def _fit_each(files: list[Path], setup: Setup, args: argparse.Namespace) -> list[Shot | Failure]:
    """Show the progress, and go on after a bad file."""
    results: list[Shot | Failure] = []
    for count, file in enumerate(files, 1):
        say(f"[{count}/{len(files)}]", file)
        try:
            shot = fit_file(file, setup, args.time_unit, args.columns)
        except (ValueError, OSError) as error:
            cause = one_line(error).removeprefix(f"{file}: ")
            say("error", f"{file}: {cause}")
            results.append(Failure(file, cause))
            continue
        for message in shot.warnings:
            say("warning", f"{file}: {message}")
        results.append(shot)
    return results


def _save(results: list[Shot | Failure], args: argparse.Namespace) -> None:
    shots = [result for result in results if isinstance(result, Shot)]
    if not shots:  # --force must not trade earlier results for none
        return
    if args.csv:
        write(args.csv, as_csv(results), args.force)
    if args.json:
        write(args.json, as_json(results), args.force)
    if args.plot:
        from gkpaper.cli.fit.plot import as_picture  # Matplotlib is slow to import

        write(args.plot, as_picture(shots, args.plot.suffix[1:].lower()), args.force)

"""The files that the command writes. None replaces a curve, and none another file unasked."""

import argparse
import itertools
import os
import re
from pathlib import Path

from gkpaper.cli.writing import log_at, require_writable, write_whole
from gkpaper.flash.reading.table import BINARY, COMMENT, MAX_BYTES, NUMBER, to_lines

_PICTURES = (".png", ".pdf", ".svg")
# How a picture begins, and our own JSON and CSV. These are full of numbers, but hold no curve.
_RESULTS = re.compile(r'%PDF|.?PNG|.*<svg|[\s\[{]*"format_version"|\W*file\W+time_column', re.S)
_HEAD = 10  # lines
_BETWEEN_CELLS = re.compile(r"""[\s,;"'(){}\[\]\x00]+""")
_LIKE_A_NUMBER = re.compile(r"[+-]?\.?\d")  # as 10:15:02 and 1.5ms are
_MIN_NUMBERS = 6  # three points of a curve


def check_outputs(args: argparse.Namespace, files: list[Path]) -> None:
    """Refuse before the fit, so that nobody waits for a result that cannot be saved."""
    flags = {"--csv": args.csv, "--json": args.json, "--plot": args.plot}
    outputs = {flag: path for flag, path in flags.items() if path}
    for flag, path in outputs.items():
        if any(_same(path, file) for file in files):
            raise ValueError(f"{path} is the input file; choose another name for the output")
        if path.is_dir():
            raise IsADirectoryError(f"{path} is a directory; name a file to write")
        # `--json *.csv` makes the first curve the output, and the rest the input.
        if path.is_file() and not log_at(path) and may_hold_curve(path):
            raise FileExistsError(
                f"{path} exists, and seems to hold a curve, which not even --force replaces; "
                f"choose another name for {flag}"
            )
        _require_free(path, args.force)
        if not path.parent.is_dir():
            raise FileNotFoundError(f"cannot write {path}: there is no directory {path.parent}")
        require_writable(path)
    for one, other in itertools.combinations(outputs, 2):
        if _same(outputs[one], outputs[other]):
            raise ValueError(f"{one} and {other} name the same file")
    if args.plot and args.plot.suffix.lower() not in _PICTURES:
        raise ValueError(f"--plot must end in .png, .pdf or .svg, and {args.plot} does not")
    if args.plot and len(files) > 1 and args.plot.suffix.lower() != ".pdf":
        raise ValueError("for several files, --plot must end in .pdf: each gets a page")


def _require_free(path: Path, force: bool) -> None:
    if (path.exists() or path.is_symlink()) and not force:
        raise FileExistsError(f"{path} exists; choose another name, or add --force")


def _same(a: Path, b: Path) -> bool:
    if a.exists() and b.exists():
        return a.samefile(b)
    return os.path.realpath(a).casefold() == os.path.realpath(b).casefold()


def may_hold_curve(path: Path) -> bool:
    """Whether a file has a table of numbers, be it too large, damaged or unclear to be read."""
    with path.open("rb") as file:
        lines = to_lines(file.read(MAX_BYTES))
    head = "\n".join(lines[:_HEAD])
    if _RESULTS.match(head):
        return False
    if BINARY.search(head) and path.suffix.lower() not in (".csv", ".json", *_PICTURES):
        return True  # we cannot look into a workbook or an archive
    in_succession = 0
    for line in lines:
        cells = [cell for cell in _BETWEEN_CELLS.split(line) if cell]
        numbers = sum(bool(NUMBER.fullmatch(cell)) for cell in cells)
        if all(map(_LIKE_A_NUMBER.match, cells)):
            in_succession += len(cells)
        elif not COMMENT.match(line):
            in_succession = in_succession + numbers if numbers >= 2 else 0
        if in_succession >= _MIN_NUMBERS:
            return True
    return False


def write(path: Path, content: bytes, force: bool) -> None:
    _require_free(path, force)  # again, since the name may have been taken during the fit
    write_whole(path, content)
    print(f"Wrote {path}")

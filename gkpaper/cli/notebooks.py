"""Copy the chapters and the errata to a folder of the user's."""

import json
import re
import sys
from importlib.util import find_spec
from pathlib import Path

from gkpaper.cli.messages import say
from gkpaper.cli.writing import write_whole

# In reading order. They go by name, since a used checkout also holds its user's own notebooks.
CHAPTERS = (
    "00_start_here",
    "00a_primer",
    "01_model",
    "02_local_relation",
    "03_global_relations",
    "04_contours",
    "05_solution",
    "05a_lost_mode",
    "06_laser_flash",
    "07_series",
    "08_three_laws",
    "09_fitting",
    "10_two_roads",
    "11_your_own_problem",
)
_NEEDED = ("jupyterlab", "ipywidgets", "sympy")
_PACKAGE = Path(__file__).parents[1]
_SOLUTIONS_LINK = re.compile(rb"\[worked solutions\]\(solutions/\w+\.ipynb\)")
_NO_LINK = b"worked solutions, which `gkpaper notebooks DIR --solutions` puts in `DIR/solutions`,"


def _as_notebook(markdown: str) -> bytes:
    """JupyterLab typesets a notebook as it opens, but shows a .md file in its editor."""
    cell = {"cell_type": "markdown", "metadata": {}, "source": markdown}
    kernel = {"name": "python3", "display_name": "Python 3"}
    metadata = {"kernelspec": kernel, "language_info": {"name": "python"}}  # or Jupyter would ask
    notebook = {"cells": [cell], "metadata": metadata, "nbformat": 4, "nbformat_minor": 4}
    return json.dumps(notebook).encode()


def _originals(root: Path, solutions: bool) -> dict[str, bytes]:
    """Only .ipynb files are handed out: without its jupytext twin, nothing undoes an edit."""
    names = [f"{name}.ipynb" for name in CHAPTERS]
    if solutions:
        names += [f"solutions/{name}" for name in names[1:]]
    paths = {name: root / "notebooks" / name for name in names}
    paths["errata.ipynb"] = root / "docs" / "errata.md"
    originals = {}
    for name, path in paths.items():
        if not path.is_file():
            say("warning", f"{path} is missing, so it is not handed out")
        elif path.suffix == ".md":
            originals[name] = _as_notebook(path.read_text("utf-8").replace("](../notebooks/", "]("))
        else:
            originals[name] = path.read_bytes().replace(b"](../docs/errata.md", b"](errata.ipynb")
    if not originals:
        raise FileNotFoundError(f"there are no notebooks in {root}: reinstall gkpaper")
    return originals


def hand_out(folder: Path, solutions: bool = False) -> None:
    """Copy each notebook that `folder` lacks, and say how to open them. No file is replaced."""
    # The build puts the notebooks inside the package; in a clone they lie beside it.
    root = _PACKAGE if (_PACKAGE / "notebooks").is_dir() else _PACKAGE.parent
    originals = _originals(root, solutions)
    if root != _PACKAGE:
        print(f"The notebooks come from {root / 'notebooks'}, with any edits that you made there.")
    copied = 0
    kept = 0
    for name, linked in originals.items():
        target = folder / name
        unlinked = _SOLUTIONS_LINK.sub(_NO_LINK, linked)
        has_solutions = solutions or (folder / "solutions" / name).is_file()
        is_taken = target.exists() or target.is_symlink()
        if not is_taken:
            target.parent.mkdir(parents=True, exist_ok=True)
            write_whole(target, linked if has_solutions else unlinked)
            copied += 1
        elif not target.is_file() or target.read_bytes() not in (linked, unlinked):
            print(f"kept {target}: it differs from ours (rename it to get a fresh copy)")
            kept += 1

    same = len(originals) - copied - kept
    print(f"{folder}: {copied} notebooks copied, {same} already there, {kept} kept as they were.")
    if not all(find_spec(name) for name in _NEEDED):
        print(f"They need more packages:  python -m pip install {' '.join(_NEEDED)}")
    print(f'Open them with:  python -m jupyter lab "{folder}"')
    print(f"Here python stands for {sys.executable}")  # its environment need not be active
    print(f"Then start with {CHAPTERS[0]}.ipynb.")

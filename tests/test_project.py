"""Packaging, and the examples in the README and the docs."""

import re
import subprocess
import sys
import zipfile
from importlib import metadata
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent


def run(*arguments, cwd):
    done = subprocess.run([sys.executable, *arguments], cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_the_conda_environment_matches_pyproject():
    project = (ROOT / "pyproject.toml").read_text("utf-8")
    lists = re.findall(r"^(?:dependencies|notebooks|test) = \[(.*?)\]", project, re.M | re.S)
    wanted = re.findall(r'"(.+?)"', "".join(lists))
    wanted += ["python" + re.search(r'requires-python = "(.+)"', project)[1]]
    environment = (ROOT / "environment.yml").read_text("utf-8")
    assert len(lists) == 3 and "- conda-forge" in environment
    assert sorted(re.findall(r"^  - (\S+>=\S+)", environment, re.M)) == sorted(wanted)


def test_importing_loads_nothing_that_draws(tmp_path):
    loaded = run("-c", "import gkpaper, sys; print(*sys.modules)", cwd=tmp_path).split()
    assert not {"matplotlib", "ipywidgets", "sympy"} & set(loaded)


@pytest.mark.parametrize(
    "page", ["README.md", "docs/api.md", "docs/paper.md", "docs/performance.md"]
)
def test_the_examples_print_what_they_say(page, tmp_path):
    code = "\n".join(re.findall(r"```python\n(.*?)```", (ROOT / page).read_text("utf-8"), re.S))
    (tmp_path / "example.py").write_text(code, "utf-8")
    promised = re.findall(r"print\(.*\)  # (.*)", code)
    assert (
        promised
        and run("-W", "error::UserWarning", "example.py", cwd=tmp_path).splitlines() == promised
    )


def test_links_in_the_docs():
    for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        for target in re.findall(r"\]\((?!http|#)([^)#\s]+)", page.read_text("utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"


def test_the_wheel_works_away_from_the_checkout(tmp_path):
    build = pytest.importorskip("hatchling.builders.wheel")
    (wheel,) = build.WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    assert metadata.version("gkpaper") in wheel
    with zipfile.ZipFile(wheel) as archive:
        assert {"gkpaper/py.typed", "gkpaper/notebook.mplstyle"} <= set(archive.namelist())
        archive.extractall(tmp_path)
    assert str(tmp_path) in run("-c", "import gkpaper; print(gkpaper.__file__)", cwd=tmp_path)
    run("-m", "gkpaper", "figures", cwd=tmp_path)
    run("-m", "gkpaper", "notebooks", "course", "--solutions", cwd=tmp_path)
    assert (tmp_path / "figures" / "figure1.pdf").exists()
    assert (tmp_path / "course" / "solutions" / "05_solution.ipynb").exists()

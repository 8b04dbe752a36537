"""Packaging, and the examples in the README and the docs."""

import os
import re
import shlex
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import nbclient
import nbformat
import pytest

import gkpaper as gk
from gkpaper.cli.notebooks import CHAPTERS

ROOT = Path(__file__).parent.parent
needs_make = pytest.mark.skipif(os.name == "nt" or not shutil.which("make"), reason="no make here")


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


def make_figures(folder):
    """Run `make figures` beside a pyproject.toml that pip refuses, so that nothing is fetched."""
    shutil.copy(ROOT / "Makefile", folder)
    (folder / "pyproject.toml").write_text("not TOML", "utf-8")
    command = ["make", "figures", f"PYTHON={shlex.quote(sys.executable)}"]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True)


@needs_make
def test_make_refuses_an_old_python_and_says_how_to_name_another(tmp_path, monkeypatch):
    project = (ROOT / "pyproject.toml").read_text("utf-8")
    minor = int(re.search(r'requires-python = ">=3\.(\d+)"', project)[1])
    disguise = f"import sys; sys.version_info = (3, {minor - 1}, 9)"
    (tmp_path / "sitecustomize.py").write_text(disguise, "utf-8")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    done = make_figures(tmp_path)
    assert done.returncode != 0
    assert f"Python 3.{minor} or newer" in done.stderr and "make figures PYTHON=" in done.stderr
    assert not list(tmp_path.glob("*venv*"))


@needs_make
def test_make_does_not_keep_the_python_of_a_failed_try(tmp_path):
    python = tmp_path / "venv-figures" / "bin" / "python"
    python.parent.mkdir(parents=True)
    python.symlink_to(shutil.which("false"))
    make_figures(tmp_path)
    assert subprocess.run([python, "-c", "import pip"]).returncode == 0


def test_a_kernel_imports_this_checkout_before_any_installed_copy(tmp_path):
    code = "import importlib.util; print(importlib.util.find_spec('gkpaper').origin)"
    origin = run("-S", "-c", code, cwd=tmp_path)  # -S hides all that is installed
    assert Path(origin.strip()).samefile(ROOT / "gkpaper" / "__init__.py")


def test_importing_loads_nothing_that_draws_or_is_slow_to_load(tmp_path):
    loaded = run("-c", "import gkpaper, sys; print(*sys.modules)", cwd=tmp_path).split()
    assert not {"matplotlib", "ipywidgets", "sympy"} & set(loaded)
    assert not {"scipy.linalg", "scipy.optimize", "scipy.special"} & set(loaded)


@pytest.mark.parametrize(
    "page", ["README.md", "docs/api.md", "docs/method.md", "docs/paper.md", "docs/performance.md"]
)
def test_the_examples_print_what_they_say(page, tmp_path):
    code = "\n".join(re.findall(r"```python\n(.*?)```", (ROOT / page).read_text("utf-8"), re.S))
    # An old Matplotlib draws warnings from a new pyparsing.
    lenient = "import warnings; warnings.filterwarnings('ignore', module='matplotlib')\n"
    (tmp_path / "example.py").write_text(lenient + code, "utf-8")
    promised = re.findall(r"print\(.*\)  # (.*)", code)
    assert (
        promised
        and run("-W", "error::UserWarning", "example.py", cwd=tmp_path).splitlines() == promised
    )


def test_the_citation_names_this_version():
    assert f"\nversion: {gk.__version__}\n" in (ROOT / "CITATION.cff").read_text("utf-8")


def test_links_in_the_docs():
    for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        for target in re.findall(r"\]\((?!http|#)([^)#\s]+)", page.read_text("utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"


def test_the_wheel_works_away_from_the_checkout(tmp_path):
    build = pytest.importorskip("hatchling.builders.wheel")
    (wheel,) = build.WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    assert f"gkpaper-{gk.__version__}-" in wheel
    with zipfile.ZipFile(wheel) as archive:
        assert {"gkpaper/py.typed", "gkpaper/notebook.mplstyle"} <= set(archive.namelist())
        archive.extractall(tmp_path)
    assert str(tmp_path) in run("-c", "import gkpaper; print(gkpaper.__file__)", cwd=tmp_path)
    run("-m", "gkpaper", "figures", cwd=tmp_path)
    said = run("-m", "gkpaper", "notebooks", "course", "--solutions", cwd=tmp_path)
    assert (tmp_path / "figures" / "figure1.pdf").exists()
    assert (tmp_path / "course" / "solutions" / "05_solution.ipynb").exists()
    assert (tmp_path / "course" / "errata.ipynb").exists()
    assert "any edits" not in said


def test_a_used_checkout_ships_and_hands_out_only_our_files(tmp_path):
    build = pytest.importorskip("hatchling.builders.wheel")
    checkout = tmp_path / "checkout"
    shutil.copytree(ROOT / "gkpaper", checkout / "gkpaper")
    shutil.copytree(ROOT / "docs", checkout / "docs")
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, checkout)
    ours = {f"{name}.ipynb" for name in CHAPTERS}
    ours |= {f"solutions/{name}.ipynb" for name in CHAPTERS[1:]}
    strays = {
        ".ipynb_checkpoints/01_model-checkpoint.ipynb",
        "01_model-Copy1.ipynb",
        "05_my_notes.ipynb",
        "my_curve.csv",
        "course/01_model.ipynb",
        "solutions/01_model-Copy1.ipynb",
    }
    for name in ours | strays:
        (checkout / "notebooks" / name).parent.mkdir(parents=True, exist_ok=True)
        (checkout / "notebooks" / name).write_text("{}", "utf-8")
    (checkout / "gkpaper" / "my_curve.csv").touch()

    builder = build.WheelBuilder(str(checkout))
    (wheel,) = builder.build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        shipped = archive.namelist()
    assert {name for name in shipped if "notebooks/" in name} == {
        f"gkpaper/notebooks/{name}" for name in ours
    }
    assert "gkpaper/my_curve.csv" not in shipped
    assert [name for name in shipped if "docs/" in name] == ["gkpaper/docs/errata.md"]

    course = tmp_path / "course"
    run("-m", "gkpaper", "notebooks", str(course), "--solutions", cwd=checkout)
    handed_out = {path.relative_to(course).as_posix() for path in course.rglob("*.*")}
    assert handed_out == ours | {"errata.ipynb"}


@pytest.mark.parametrize("backend", ["TkAgg", "nonsense"])
def test_the_tests_choose_their_own_backends(backend, monkeypatch):
    monkeypatch.setenv("MPLBACKEND", backend)
    monkeypatch.delenv("MATPLOTLIBRC")
    run("-m", "pytest", f"{__file__}::test_a_script_draws_unseen_and_a_kernel_inline", cwd=ROOT)


def test_a_script_draws_unseen_and_a_kernel_inline(tmp_path):
    code = "import matplotlib.pyplot as plt; plt.plot(); print(plt.get_backend())"
    assert run("-c", code, cwd=tmp_path) == "agg\n"
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(code)])
    nbclient.execute(notebook, cwd=tmp_path)
    assert "image/png" in notebook.cells[0].outputs[-1].data

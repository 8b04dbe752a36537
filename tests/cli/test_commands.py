"""`gkpaper figures`, and what the commands share."""

import os
import re
import signal
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import gkpaper as gk
from gkpaper.cli import main
from tests.reference import DATA

ROOT = Path(__file__).parents[2]


def contents(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def one_line(capsys):
    (line,) = capsys.readouterr().err.splitlines()
    return line


def test_figures(tmp_path, capsys):
    assert main(["figures", "--out", str(tmp_path / "new")]) == 0
    assert float(re.search(r"largest difference (\S+)", capsys.readouterr().out)[1]) < 1e-10
    first = contents(tmp_path / "new")
    assert set(first) == set(contents(ROOT / "figures"))
    assert main(["figures", "--out", str(tmp_path / "new")]) == 0
    assert contents(tmp_path / "new") == first

    reference = np.loadtxt(DATA / "figures.csv", delimiter=",", skiprows=1)
    for folder in (tmp_path / "new", ROOT / "figures"):
        one, two = (np.loadtxt(folder / f"figure{n}.csv", delimiter=",", skiprows=1) for n in "12")
        assert np.hstack([one, two[:, 1:]])[5::5] == pytest.approx(reference, abs=6e-11)


def test_figures_leave_a_users_file_alone(tmp_path, capsys):
    (tmp_path / "figure2.pdf").write_bytes(b"mine")
    assert main(["figures", "--out", str(tmp_path)]) == 1
    assert "figure2.pdf was not made by this command" in one_line(capsys)
    assert contents(tmp_path) == {Path("figure2.pdf"): b"mine"}


@pytest.mark.parametrize(
    "edit",
    [
        lambda table: table.replace(b"\n", b",7\n"),
        lambda table: table[:-1] + b",7\n",
        lambda table: table + b"1.002,1,1\n",
        lambda table: table + b"# mine\n",
        lambda table: table.replace(b"\n0.500,", b"\n0.501,"),
    ],
)
def test_figures_leave_an_edited_table_alone(edit, tmp_path, capsys):
    mine = edit((ROOT / "figures" / "figure1.csv").read_bytes())
    (tmp_path / "figure1.csv").write_bytes(mine)
    assert main(["figures", "--out", str(tmp_path)]) == 1
    assert "figure1.csv was not made by this command, or was edited" in one_line(capsys)
    assert contents(tmp_path) == {Path("figure1.csv"): mine}


def test_ctrl_c_takes_one_line(tmp_path, capsys, monkeypatch):
    def interrupt(*arguments):
        raise KeyboardInterrupt

    monkeypatch.setattr("os.fsync", interrupt)
    assert main(["notebooks", str(tmp_path)]) == 130
    assert "interrupted" in capsys.readouterr().err and not contents(tmp_path)


@pytest.mark.skipif(os.name != "posix", reason="Windows has no such signals")
def test_the_process_dies_of_ctrl_c_so_that_a_shells_loop_stops(tmp_path):
    os.mkfifo(tmp_path / "curve.csv")  # the command waits at it
    line = ["-m", "gkpaper", "fit", "curve.csv", "--length", "2mm", "--pulse", "4ms"]
    with (
        subprocess.Popen(
            [sys.executable, *line],
            cwd=tmp_path,
            stderr=subprocess.PIPE,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # as in a terminal
        ) as process,
        open(tmp_path / "curve.csv", "w"),
    ):
        process.send_signal(signal.SIGINT)
        assert process.stderr.read() == b"gkpaper: error: interrupted\n"
    assert process.returncode == -signal.SIGINT
    assert 'gkpaper = "gkpaper.__main__:run"' in (ROOT / "pyproject.toml").read_text("utf-8")


def test_version(capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["--version"])
    assert capsys.readouterr().out == f"gkpaper {gk.__version__}\n"


@pytest.mark.parametrize("length", ["1.2.3mm", ".", "1__0", "2 inches"])
def test_a_length_that_is_no_number(length, capsys):
    with pytest.raises(SystemExit, match="2"):
        main(["fit", "curve.csv", "--length", length, "--pulse", "1ms"])
    assert f"{length!r} is not a number" in one_line(capsys)


@pytest.mark.parametrize("command", [["notebooks"], ["figures", "--out"]])
def test_a_folder_that_cannot_be_written(command, tmp_path, capsys):
    (tmp_path / "file").touch()
    assert main([*command, str(tmp_path / "file" / "folder")]) == 1
    assert one_line(capsys).startswith(f"gkpaper: error: cannot use {tmp_path}")


@pytest.mark.parametrize("arguments", [[], ["nonsense"], ["fit", "curve.csv"]])
def test_usage_errors_take_one_line(arguments, capsys):
    with pytest.raises(SystemExit, match="2"):
        main(arguments)
    assert "--help" in one_line(capsys)


def test_fit_of_a_missing_file(tmp_path, capsys):
    assert main(["fit", str(tmp_path / "none.csv"), "--length", "2e-3", "--pulse", "1e-3"]) == 1
    assert "none.csv" in one_line(capsys)
    assert main(["fit", "-20C.csv", "--length", "2mm", "--pulse", "1ms", "--flash-at", "-5ms"]) == 1
    assert "cannot use -20C.csv" in one_line(capsys)

import argparse
import csv
import gzip
import io
import json
import os
import re
import subprocess
import sys

import matplotlib
import numpy as np
import pytest

from gkpaper.cli import main
from gkpaper.cli.fit import add_arguments, run, shielded
from gkpaper.cli.fit.command import fit_file, input_files
from gkpaper.cli.fit.outputs import may_hold_curve
from gkpaper.cli.fit.plot import as_picture, draw
from gkpaper.cli.fit.report import _inert, as_csv, as_json, as_table, as_text
from gkpaper.flash import read_thermogram
from gkpaper.flash.curve import Setup
from gkpaper.flash.reading.table import MAX_BYTES
from tests.flash.shots import ALPHA, T, curve, fit, noise, truth

FORMAT_1 = {"format_version", "file", "points", "length", "pulse", "time_unit", "non_fourier"}
FORMAT_1 |= {"determined", "verdict", "warnings", "fourier", "gk"}
FORMAT_1_FIT = {"alpha", "tau", "mu2", "biot", "amplitude", "baseline", "rms", "stderr"}


def command(*words, length="2e-3"):
    parser = argparse.ArgumentParser()
    add_arguments(parser)
    run(parser.parse_args(shielded([*map(str, words), "--length", length, "--pulse", "4e-3"])))


def save(path, sample):
    table = np.c_[T * 1e6, curve(sample) + noise(0)]
    np.savetxt(path, table, "%.5f", ";", header="Zeit [µs];Signal", comments="", encoding="cp1252")
    return path


def strict(path):
    return json.loads(path.read_text(encoding="ascii"), parse_constant=pytest.fail)


def test_report_json_and_plot(tmp_path, capsys):
    sample = truth(0.02, 0.3)
    path = save(tmp_path / "curve.csv", sample)
    outputs = [("--json", "fit.json"), ("--plot", "fit.png"), ("--csv", "fit.csv")]
    command(path, *(f"{flag}={tmp_path / name}" for flag, name in outputs))
    out = capsys.readouterr().out
    for text in ("read in us", "0.002 m = 2 mm", "0.004 s = 4 ms", "m^2/s", "Verdict: Non-Fourier"):
        assert text in out
    assert out.startswith("Take alpha from the Guyer-Krumhansl fit: ")
    results = strict(tmp_path / "fit.json")
    assert (results["format_version"], results["time_unit"], results["points"]) == (1, "us", 1000)
    assert results["non_fourier"] is results["determined"] is True
    assert {name: results["gk"][name] for name in sample} == pytest.approx(sample, rel=0.05)
    assert abs(results["C"] - 0.3) < 3 * results["C_stderr"] < 0.01
    assert results["advised_alpha"] == results["gk"]["alpha"] != results["fourier"]["alpha"]
    assert results["advised_alpha_statistical"] == results["gk"]["stderr"]["alpha"]
    assert f"+/- {results['advised_alpha_systematic'] * 1e6:.2g} (systematic)" in out
    assert "Imperfect instrument is Fourier's law" in out
    assert results["columns"]["signal"] == {"number": 2, "name": "Signal"}
    assert set(results) >= FORMAT_1 and set(results["gk"]) & set(results["fourier"]) >= FORMAT_1_FIT
    assert results["fourier"]["rms"] > 5 * results["gk"]["rms"]
    assert (tmp_path / "fit.png").read_bytes().startswith(b"\x89PNG")

    in_python = fit(*read_thermogram(path)[::-1])
    assert results["advised_alpha_systematic"] == in_python.advised_alpha_systematic
    assert results["gk"]["systematic"] == in_python.systematic
    assert re.search(rf"tau, s .* \+/- {in_python.systematic['tau']:.2g}\n", out)
    header, row = csv.reader((tmp_path / "fit.csv").read_text("utf-8-sig").splitlines())
    new = ["gk_alpha_systematic", "tau_systematic", "mu2_systematic", "C_systematic"]
    assert header[-5:] == ["advised_alpha_systematic", *new]
    assert list(map(float, row[-4:])) == list(in_python.systematic.values())


def test_an_ordinary_solid_in_millimetres_on_a_legacy_console(tmp_path, capsys, monkeypatch):
    path = save(tmp_path / "试样.csv", truth())
    (old := tmp_path / "old.json").write_bytes(b"old")
    console = io.TextIOWrapper(io.BytesIO(), encoding="cp437", write_through=True)
    monkeypatch.setattr(sys, "stdout", console)
    options = ["--json", str(old), "--force", "--length", "2", "--pulse", "4e-3"]
    assert main(["fit", str(path), *options]) == 0
    assert "is --length in metres" in capsys.readouterr().err
    assert b"2 m = 2000 mm" in console.buffer.getvalue()
    results = strict(old)
    assert results["non_fourier"] is False and "is --length in metres" in results["warnings"][0]
    assert results["gk"]["tau"] is results["gk"]["stderr"]["mu2"] is None
    assert results["gk"]["systematic"] == dict.fromkeys(["alpha", "tau", "mu2", "C"])
    assert results["fourier"]["alpha"] == pytest.approx(1e6 * ALPHA, rel=0.005)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--json in.png --force", "is the input file"),
        ("--plot ./sub/../in.png --force", "is the input file"),
        ("--plot link.png --force", "is the input file"),
        ("--json mine.png", "exists"),
        ("--plot mine.png", "exists"),
        ("--json sub --force", "is a directory"),
        ("--json absent/fit.json", "no directory"),
        ("--json new.png --plot new.png", "the same file"),
        ("--csv in.png --force", "is the input file"),
        ("--csv mine.png", "exists"),
        ("mine.png --plot new.png", "must end in .pdf"),
        ("--skip -1ms", "skip must be"),
        ("--plot new.txt", "must end in"),
        ("--json mine.png --force", "no two columns"),
        ("--time-unit h", "time_unit must be"),
    ],
)
def test_refusals_are_one_line_and_touch_no_file(tmp_path, monkeypatch, options, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "sub").mkdir()
    for name in ("in.png", "mine.png"):
        (tmp_path / name).write_bytes(b"mine")
    os.link("in.png", "link.png")
    with pytest.raises((ValueError, OSError), match=message) as caught:
        command("in.png", *options.split())
    assert "\n" not in str(caught.value)
    assert [path.read_bytes() for path in tmp_path.iterdir() if path.is_file()] == [b"mine"] * 3


def test_importing_does_not_load_matplotlib():
    code = "import sys, gkpaper.cli.fit.command; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "matplotlib" not in loaded


def parsed(line):
    parser = argparse.ArgumentParser()
    add_arguments(parser)
    return parser.parse_args(shielded(["--length", "1", "--pulse", "1", *line.split(), "-20C.csv"]))


def test_flags_take_units():
    args = parsed("--length 2mm --pulse 1500µs --flash-at -5ms --skip 3e-2")
    assert (args.length, args.pulse, args.flash_at, args.skip) == (2e-3, 1.5e-3, -5e-3, 0.03)
    assert [file.name for file in args.files] == ["-20C.csv"]


@pytest.mark.parametrize("flag", ["--length 2ms", "--pulse 2mm", "--length 2,5mm", "--skip ms"])
def test_flags_refuse_other_units(flag, capsys):
    with pytest.raises(SystemExit):
        parsed(flag)
    assert "is not a number" in capsys.readouterr().err


def test_several_files_make_one_table(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    signal = curve(truth()) + noise(0)
    for name, column in {"=good.csv": signal, "clipped.csv": np.minimum(signal, 0.7)}.items():
        table = np.c_[T + 0.1, noise(1), column]
        np.savetxt(name, table, delimiter=",", header="t,trigger,@U", comments="")
    (tmp_path / "bad.csv").write_text("no curve", "utf-8")
    line = "fit =good.csv bad.csv clipped.csv --length 2mm --pulse 4ms --flash-at 100ms"
    outputs = "--columns t 3 --csv all.csv --json all.json --plot all.pdf"
    assert main([*line.split(), *outputs.split()]) == 1
    out, err = capsys.readouterr()
    assert "[2/3]: bad.csv" in err and "1 of 3 files" in err
    assert [row.split()[0] for row in out.splitlines()[1:4]] == line.split()[1:4]

    with open("all.csv", encoding="utf-8-sig", newline="") as file:
        good, bad, clipped = csv.DictReader(file)
    assert (good["file"], good["signal_column"], good["tau"]) == ("'=good.csv", "'@U", "")
    for field in ("alpha", "rival_alpha"):
        assert abs(float(good[field]) - ALPHA) < 3 * float(good[f"{field}_stderr"]) < 0.1 * ALPHA
    assert "no two columns" in bad["error"] and not bad["alpha"]
    assert "clipped" in clipped["warnings"]
    assert good["advised_alpha"] == good["alpha"] and float(good["advised_alpha_systematic"]) > 0
    assert [clipped[name] for name in clipped if name.startswith("advised")] == [""] * 3
    assert ["error" in one for one in strict(tmp_path / "all.json")] == [False, True, False]
    assert b"/Count 2" in (tmp_path / "all.pdf").read_bytes()


ROWS = "".join(f"{row / 8},{row % 7}\n" for row in range(30))
CURVES = {
    "plain.csv": lambda: f"t,U\n{ROWS}".encode(),
    "short.csv": lambda: b"0.1;5\n0.2;6\n0.3;7",
    "large.csv": lambda: ROWS.replace(",", "0" * 1000 + ",").encode() * (MAX_BYTES // 30_000 + 1),
    "wide.csv": lambda: ROWS.replace("\n", ",").encode() * 200,
    "lone_column.csv": lambda: ROWS.replace(",", "\n").encode(),
    "needs_columns.csv": lambda: ROWS.replace(",", ",steel,1,").encode(),
    "clock.csv": lambda: b"10:15:01,0.5\n10:15:02,0.6\n10:15:03,0.7\n",
    "damaged.csv": lambda: b"\0\1\n" + ROWS.encode() + bytes(50),
    "utf16.csv": lambda: ROWS.replace("\n", "\r\n# ok\r\n").encode("utf-16"),
    "curve.json": lambda: json.dumps({"t": list(T), "U": list(T)}, indent=1).encode(),
    "curve.png": lambda: ROWS.encode(),
    "curve.csv.gz": lambda: gzip.compress(ROWS.encode()),
}


@pytest.mark.parametrize("name", CURVES)
def test_no_output_replaces_a_curve(tmp_path, name):
    """The shell turns `--json *.csv` into an output and the inputs."""
    first = tmp_path / name
    first.write_bytes(content := CURVES[name]())
    for flag in ("--csv", "--json", "--plot"):
        with pytest.raises(FileExistsError, match="hold a curve"):
            command("--force", flag, first, tmp_path / "second.csv")
    assert first.read_bytes() == content


@pytest.fixture(scope="module")
def shot(tmp_path_factory):
    path = save(tmp_path_factory.mktemp("shot") / "試料 $1_a&b$.csv", truth())
    return fit_file(path, Setup(2e-3, 4e-3), None, None)


def test_force_replaces_anything_else(tmp_path, shot):
    others = {
        "all.csv": as_csv([shot] * 30),
        "resaved.csv": as_csv([shot] * 30).replace(b",", b";"),
        "one.json": as_json([shot]),
        "all.json": as_json([shot] * 30),
        **{f"fit.{form}": as_picture([shot], form) for form in ("png", "pdf", "svg")},
        "empty.txt": b"",
        "notes.txt": b"Run 1 of 3 was good.\nSo was run 2.\n" * 30,
        "settings.csv": b"gain,10\n" * 30,
        "large.json": b"x" * (MAX_BYTES + 1),
    }
    for name, content in others.items():
        (tmp_path / name).write_bytes(content)
        assert not may_hold_curve(tmp_path / name), name


def test_the_report_and_the_plot_lead_with_the_alpha_to_take(shot):
    first = as_text(shot).splitlines()[0]
    form = r"Take alpha from the Fourier fit: (\S+) \+/- (\S+) .statistical. \+/- (\S+) .syst"
    alpha, statistical, systematic = (1e-6 * float(x) for x in re.match(form, first).groups())
    assert abs(alpha - ALPHA) < 3 * statistical < 0.01 * ALPHA
    gain = shot.rival.stderr["alpha"] ** 2 - shot.fourier.stderr["alpha"] ** 2
    shift = shot.rival.alpha - shot.fourier.alpha
    assert systematic == pytest.approx(np.sqrt(shift**2 + gain), rel=0.05)
    assert first.endswith("mm^2/s.") and first in shot.gk.verdict
    assert [text.get_text() for text in draw(shot).texts] == [first]
    assert re.search(r"fit: (\S+ \S+ \S+)", first)[1] in as_table([shot, shot])


def test_a_doubt_about_the_columns_does_not_blame_the_shot(tmp_path):
    table = np.c_[T, np.arange(T.size) == 100, 20 + curve(truth()) + noise(0), 20 + T + noise(1)]
    header = "Time (s),Trigger (V),T_rear (°C),T_ambient (°C)"
    np.savetxt(
        tmp_path / "a.csv", table, delimiter=",", header=header, comments="", encoding="utf8"
    )
    shot = fit_file(tmp_path / "a.csv", Setup(2e-3, 4e-3), None, None)
    assert as_text(shot).splitlines()[0].endswith("mm^2/s. Check how the file was read.")
    assert "; check how the file was read" in as_table([shot, shot])


@pytest.mark.filterwarnings("error")
def test_the_plot_needs_neither_tex_nor_a_font_for_the_name(shot):
    with matplotlib.rc_context({"text.usetex": True}):
        assert rb"\u8a66\u6599 $1_a&amp;b$.csv" in as_picture([shot], "svg")
        assert matplotlib.rcParams["text.usetex"]


def test_patterns_that_the_shell_left_are_expanded(tmp_path):
    (folder := tmp_path / "run [1]").mkdir()
    files = [folder / name for name in ("a[1].csv", "a1.csv")]
    for file in files:
        file.touch()
    assert input_files([folder / "*.csv"]) == sorted(files, key=str)
    assert input_files(files) == files
    assert input_files([tmp_path / "*" / "?[0-9].csv"]) == files[1:]
    assert input_files([folder / "*.txt"]) == [folder / "*.txt"]


@pytest.mark.parametrize("name", ["=1+1", "+U", "-U", "@A1", "\t=1", " =1", "007", "1-2", "TRUE"])
def test_a_name_stays_text_in_a_spreadsheet(name):
    assert _inert(name).startswith("'")
    assert _inert("a;=1+1") == "a;'=1+1" and _inert("run 1.csv") == "run 1.csv"


def test_the_plot_marks_faults_and_keeps_the_residuals_in_scale(tmp_path, monkeypatch):
    signal = np.minimum(curve(truth()) + noise(0), 0.8) + 5 * (T > 0) * np.exp(-np.abs(T) / 1e-3)
    np.savetxt(tmp_path / "shot.txt", np.c_[T, signal])
    figures = []
    monkeypatch.setattr(
        "gkpaper.cli.fit.plot.draw", lambda shot: figures.append(draw(shot)) or figures[-1]
    )
    command(tmp_path / "shot.txt", "--skip", "1ms", "--plot", tmp_path / "shot.svg")
    top, *below = figures[0].axes
    assert {"skipped", "clipped"} <= set(top.get_legend_handles_labels()[1])
    assert all(axes.get_ylim()[1] < 0.1 for axes in below)  # the spike is still above 1

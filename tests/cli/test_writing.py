"""A write is whole, or does not happen."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from gkpaper.cli import main
from gkpaper.cli.writing import write_whole
from tests.cli.test_commands import ROOT, contents, one_line
from tests.flash.shots import T, curve, noise, truth

ROOM = 100  # bytes that a file may have
FIT = "fit a.csv --length 2mm --pulse 4ms --force"
posix_only = pytest.mark.skipif(os.name != "posix", reason="it needs links, modes or a shell")


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """The current folder, with a curve and an earlier report."""
    np.savetxt(tmp_path / "a.csv", np.c_[T, curve(truth()) + noise(0)][::4])
    (tmp_path / "r.json").write_bytes(b"earlier")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def on_a_full_disk(folder, line):
    resource = pytest.importorskip("resource")  # Windows has no limit on a file's size to set

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (ROOM, ROOM))

    command = [sys.executable, "-B", "-m", "gkpaper", *line.split()]
    return subprocess.run(command, cwd=folder, preexec_fn=limit, capture_output=True, text=True)


@pytest.mark.parametrize(
    "line, name",
    [
        (f"{FIT} --json r.json", "r.json"),
        ("figures", "figure1.pdf"),
        ("notebooks course", ".ipynb"),
    ],
)
def test_a_full_disk_loses_nothing_and_leaves_no_half(folder, line, name):
    import matplotlib.font_manager  # noqa: F401  (so that its cache is not first written there)

    shutil.copytree(ROOT / "figures", folder / "figures")
    before = contents(folder)
    run = on_a_full_disk(folder, line)
    assert run.returncode == 1 and f"{name}, so it is left as it was" in run.stderr
    assert contents(folder) == before


@pytest.mark.parametrize("step", ["os.fsync", "pathlib.Path.replace"])
def test_a_write_that_fails_late_loses_nothing(folder, step, monkeypatch):
    def fail(*arguments):
        raise OSError(28, "No space left on device")

    before = contents(folder)
    monkeypatch.setattr(step, fail)
    with pytest.raises(OSError, match="r.json, so it is left as it was: No space"):
        write_whole(folder / "r.json", b"new")
    assert contents(folder) == before


@pytest.mark.parametrize("method, name", [("open", "r.json"), ("touch", ".gkpaper")])
def test_a_held_file_or_a_closed_folder_is_refused_before_the_fit(
    folder, method, name, monkeypatch, capsys
):
    allowed = getattr(Path, method)

    def refusing(path, *mode, **options):
        if path.name.startswith(name) and mode != ("rb",):
            raise PermissionError(13, "Permission denied")
        return allowed(path, *mode, **options)

    monkeypatch.setattr(Path, method, refusing)
    assert main(f"{FIT} --json r.json".split()) == 1
    report, error = capsys.readouterr()
    assert not report and "cannot write r.json" in error and "Close the file" in error


@posix_only
def test_a_loop_of_links_takes_one_line(folder, capsys):
    (folder / "loop").symlink_to("loop")
    assert main(f"{FIT} --json loop".split()) == 1
    assert "cannot write loop" in one_line(capsys) and (folder / "loop").is_symlink()


@posix_only
@pytest.mark.parametrize(
    "output, redirection",
    [("/dev/stdout", ">>"), ("/dev/stdout", ">"), ("job.log", ">>"), ("/dev/fd/3", ">>")],
)
def test_a_jobs_log_keeps_all_that_the_job_prints(folder, output, redirection):
    command = f'"{sys.executable}" -m gkpaper {FIT} --json {output} 3>&1'
    job = f"{{ echo 1 2 3 4 5 6; {command}; echo more; }} {redirection} job.log"
    subprocess.run(["sh", "-c", job], check=True)
    log = (folder / "job.log").read_text()
    places = [log.index(text) for text in ("1 2 3", "Take alpha", "format_version", "\nmore\n")]
    assert places == sorted(places)


@posix_only
def test_a_link_stays_a_link_and_a_private_file_private(tmp_path):
    (target := tmp_path / "target").write_bytes(b"old")
    target.chmod(0o600)
    (link := tmp_path / "link").symlink_to(target)
    write_whole(link, b"new")
    assert link.is_symlink() and target.read_bytes() == b"new"
    assert target.stat().st_mode & 0o777 == 0o600

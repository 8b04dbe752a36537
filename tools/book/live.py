"""The live edition: JupyterLite, with the notebooks that are handed out, and docs/book/live."""

import json
import shutil
import subprocess
import sys
from importlib.metadata import files, version
from pathlib import Path

import nbformat

from tools.book.contents import ROOT, TITLE

# It must suit the jupyterlite-pyodide-kernel that pyproject.toml pins.
PYODIDE = "https://cdn.jsdelivr.net/pyodide/v0.27.7/full/"
# Pyodide fetches a package of its own when a cell imports it, but not when gkpaper does.
FROM_PYODIDE = ["numpy", "scipy", "matplotlib", "ipython", "micropip"]
# Pyodide lacks these, so the site carries them beside gkpaper.
FROM_THE_SITE = ["ipywidgets", "comm"]
# JupyterLite's kernel comes as three wheels, which the site carries too.
KERNEL = ["piplite", "ipykernel", "pyodide_kernel"]
# The kernel installs these one by one, unless it is told that it has them. Nothing needs the last
# two, and python.js loads the rest.
ALREADY_THERE = [*KERNEL, "micropip", "comm", "ipython", "sqlite3", "ssl", "jedi"]
# "notebooks" shows a notebook alone, and its File menu leads to "tree" and "edit".
APPS = ["notebooks", "tree", "edit", "lab"]
PREFERENCES = {
    # In seconds. At the usual 120, a student who closes the tab can lose a whole answer.
    "@jupyterlab/docmanager-extension:plugin": {"autosaveInterval": 5},
    "@jupyter-notebook/notebook-extension:full-width-notebook": {"fullWidthNotebook": True},
    # The bar of page.js takes the place of Jupyter's heading.
    "@jupyter-notebook/application-extension:top": {"visible": "no"},
    "@jupyterlab/notebook-extension:tracker": {"codeCellConfig": {"lineWrap": True}},
    "@jupyterlab/mainmenu-extension:plugin": {
        "menus": [{"id": "jp-mainmenu-file", "items": [{"command": "docmanager:download"}]}]
    },
}
# Two badges that would alarm for nothing: "Not Trusted", and "Kernel Unknown" as Python starts.
BADGES = ["trusted", "kernel-status"]
TURNED_OFF = [f"@jupyter-notebook/notebook-extension:{badge}" for badge in BADGES]
# Our extension in docs/book/live, and the part of Jupyter that it replaces.
EXTENSION = {"name": "gkpaper", "load": "plugins.js", "extension": "plugins"}
STOCK_EXECUTOR = "@jupyterlab/notebook-extension:cell-executor"
ADDITIONS = '<link rel="stylesheet" href="../page.css"><script defer src="../page.js"></script>'
# A link that names a notebook shows it alone, even if it leads to JupyterLab or to the files.
REDIRECT = """<script>
if (new URLSearchParams(location.search).get("path")?.endsWith(".ipynb"))
  location.replace("../notebooks/index.html" + location.search + location.hash);
</script>"""


def build(live: Path, work: Path) -> None:
    """Write the edition into `live`, from the files that are first gathered in `work`."""
    _run(["gkpaper", "notebooks", str(work / "files"), "--solutions"], ROOT)
    for copy in (work / "files").rglob("*.ipynb"):
        # This joins the lines of each output, or JupyterLite would print commas between them.
        nbformat.write(nbformat.read(copy, as_version=4), copy, split_lines=False)

    pinned = [f"{name}=={version(name)}" for name in FROM_THE_SITE]
    _run(["pip", "wheel", "--no-deps", "--wheel-dir", "wheels", str(ROOT), *pinned], work)
    for file in files("jupyterlite-pyodide-kernel"):
        if any(file.match(f"{name}-*.whl") for name in KERNEL):
            shutil.copy(file.locate(), work / "wheels")
    wheels = sorted(f"wheels/{wheel.name}" for wheel in (work / "wheels").iterdir())
    (work / "jupyter-lite.json").write_text(json.dumps(_settings(wheels)), "utf-8")

    options = [*(f"--apps={app}" for app in APPS), "--no-sourcemaps", "--no-unused-shared-packages"]
    _run(["jupyterlite_core", "build", "--output-dir", str(live), *options], work)
    shutil.copytree(work / "wheels", live / "wheels")
    shutil.copytree(ROOT / "docs" / "book" / "live", live, dirs_exist_ok=True)
    _add_to_head(live / "notebooks" / "index.html", ADDITIONS)
    _add_to_head(live / "lab" / "index.html", REDIRECT)
    _add_to_head(live / "tree" / "index.html", REDIRECT)


def _add_to_head(page: Path, html: str) -> None:
    page.write_text(page.read_text("utf-8").replace("</head>", f"{html}</head>"), "utf-8")


def _settings(wheels: list[str]) -> dict:
    """The kernel loads the packages as it starts, so that no notebook needs a cell to install."""
    options = {  # for docs/book/live/python.js
        "indexURL": PYODIDE,
        "siteURL": ".",  # JupyterLite makes a whole address of it
        "fromPyodide": FROM_PYODIDE,
        "fromTheSite": wheels,
        "packages": ALREADY_THERE,
    }
    kernel = {"pyodideUrl": "./python.js", "loadPyodideOptions": options}
    return {
        "jupyter-lite-schema-version": 0,
        "jupyter-config-data": {
            "appName": TITLE,
            "exposeAppInBrowser": True,  # for page.js
            "settingsOverrides": PREFERENCES,
            "disabledExtensions": [*TURNED_OFF, STOCK_EXECUTOR],
            "federated_extensions": [EXTENSION],
            "litePluginSettings": {"@jupyterlite/pyodide-kernel-extension:kernel": kernel},
        },
    }


def _run(arguments: list[str], folder: Path) -> None:
    """Run a Python module, and show its long log only if it fails."""
    command = [sys.executable, "-m", *arguments]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"{done.stdout}{done.stderr}\n{' '.join(arguments[:2])} failed.")

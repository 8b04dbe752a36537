# Each target makes its own virtual environment, and refills it when pyproject.toml changes.
# The folder's name has no dot, or iCloud would hide its files and Python would not find gkpaper.
PYTHON ?= python3
TOO_OLD := gkpaper needs Python 3.10 or newer. Name one, as in: make $(MAKECMDGOALS) PYTHON=python3.13

EXTRAS_figures :=
EXTRAS_lab := [notebooks]
EXTRAS_test := [notebooks,test,dev]
EXTRAS_book := [book]

.PHONY: figures lab test lint notebooks bench book test-book

figures: venv-figures/ready
	venv-figures/bin/gkpaper figures --out figures

# JupyterLab is given the whole clone, since the chapters link to docs/errata.md. Jupytext
# stays off: it takes a chapter's cells from the .py, and so can erase an edit made in VS Code.
lab: venv-lab/ready
	PATH="$(CURDIR)/venv-lab/bin:$$PATH" venv-lab/bin/jupyter lab . \
		--LabApp.default_url=/lab/tree/notebooks/00_start_here.ipynb \
		--ServerApp.jpserver_extensions=jupyterlab_jupytext=False

test: venv-test/ready
	venv-test/bin/python -m pytest --nbval --nbval-current-env -n auto --dist loadscope

lint: venv-test/ready
	venv-test/bin/ruff check .
	venv-test/bin/ruff format --check .
	venv-test/bin/mypy

notebooks: venv-lab/ready
	venv-lab/bin/python tools/run_notebooks.py

bench: venv-test/ready
	venv-test/bin/python -m tests.benchmarks

book: venv-book/ready
	venv-book/bin/python -m tools.book

test-book: book venv-test/ready build/node_modules/axe-core
	venv-test/bin/python -m pytest tests/book -n auto

build/node_modules/axe-core:
	npm install --no-save --ignore-scripts --no-audit --no-fund --prefix build axe-core@4.14.1

# What a failed try has left is cleared, or the environment would keep that try's Python.
venv-%/ready: pyproject.toml
	@test -e $@ || $(PYTHON) -c 'import sys; sys.exit("$(TOO_OLD)" if sys.version_info < (3, 10) else 0)'
	test -e $@ || $(PYTHON) -m venv --clear venv-$*
	venv-$*/bin/python -m pip install --quiet --editable ".$(EXTRAS_$*)"
	touch $@

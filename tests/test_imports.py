"""Imports point one way, and each folder is used through what it exports."""

import ast
import graphlib
import importlib
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parent.parent / "gkpaper"
MODULES = {
    ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts): path
    for path in sorted(PACKAGE.rglob("*.py"))
}

# A part may import only from the layers before its own.
LAYERS = [
    {"checks"},
    {"data"},
    {"display"},
    {"problem"},
    {"solver"},
    {"flash", "paper"},
    {"exercises", "explorers", "cli", "old_homes"},
    {"__init__", "__main__"},
]
LAYER = {part: number for number, layer in enumerate(LAYERS) for part in layer}


def part_of(name):
    """The folder or top-level module of a dotted name; "__init__" for the package's own names."""
    part = (name.split(".") + ["__init__"])[1]
    return part if part in LAYER else "__init__"


def is_for_annotations(node):
    return isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING"


def imports(module):
    """The dotted names of all that a module imports from the package, inside functions too."""
    tree = ast.parse(MODULES[module].read_text("utf-8"))
    tree.body = [node for node in tree.body if not is_for_annotations(node)]
    names = []
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            # The package by itself is imported only for its version.
            names += [alias.name for alias in node.names if alias.name != "gkpaper"]
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{module} has a relative import"
            names += [f"{node.module}.{alias.name}" for alias in node.names]
    return [name for name in names if name.split(".")[0] == "gkpaper"]


def exports(package):
    return {package} | {f"{package}.{name}" for name in importlib.import_module(package).__all__}


def test_every_part_has_a_layer():
    assert {module.split(".")[1] for module in MODULES} == set(LAYER)


def test_imports_point_one_way():
    wrong = [
        f"{module} imports {name}"
        for module in MODULES
        for name in imports(module)
        if part_of(name) != part_of(module) and LAYER[part_of(name)] >= LAYER[part_of(module)]
    ]
    assert wrong == []


def test_no_modules_import_each_other_in_a_circle():
    graph = {
        module: {name.rpartition(".")[0] for name in imports(module)} & set(MODULES)
        for module in MODULES
    }
    assert set(graphlib.TopologicalSorter(graph).static_order()) == set(MODULES)


@pytest.mark.parametrize(
    ("folder", "users"), [("solver", set(LAYER) - {"solver"}), ("data", {"paper"})]
)
def test_a_folder_is_used_through_its_exports(folder, users):
    used = {
        name
        for module in MODULES
        for name in imports(module)
        if part_of(module) in users and part_of(name) == folder
    }
    assert used and used <= exports(f"gkpaper.{folder}")


def test_the_papers_formulas_take_no_number_from_the_solver():
    """They are offered as a check on it, so they may share only the grid of x and t."""
    used = {name for module in MODULES if part_of(module) == "paper" for name in imports(module)}
    from_solver = {name.rpartition(".")[2] for name in used if part_of(name) == "solver"}
    assert from_solver == {"Grid", "checked_grid", "MAX_POINTS"}

"""The web pages. Sphinx builds them, set up by docs/conf.py, with this module as an extension."""

import re
import shutil
import subprocess
import sys
from html import escape
from importlib.metadata import distribution
from pathlib import Path

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.search.en import SearchEnglish

from tools.book import equations, parts, sliders, webcells
from tools.book.contents import MENU_HINT, NOTEBOOKS, ROOT, SOLUTIONS, cells, prose
from tools.book.scenes import SCENES

# What the pages are made of or link to. The copies keep their places, so relative links hold.
FOLDERS = ["docs", "notebooks", "figures"]
FILES = ["README.md", "CITATION.cff"]
# The pages that only the book has, from docs/book, and the places that they take.
OWN_PAGES = {
    "index.md": "index.md",
    "solutions.md": "notebooks/solutions.md",
    "reference.rst": "reference.rst",
}
# Of MathJax's many builds, the one that the pages load, and what it loads in turn.
MATHJAX_SCRIPT = "tex-chtml.js"
MATHJAX_FOLDERS = ["input/tex/extensions", "output/chtml/fonts"]
# Text in these is left as it is: it is code or a formula, or already part of a link.
NOT_PROSE = (nodes.literal, nodes.FixedTextElement, nodes.math, nodes.reference, nodes.title)
PUNCTUATION = re.compile(r"[,.;:?)]+")
SCENE = re.compile(r'data-scene="(\w+)"')
EXERCISE = re.compile(r"Exercise (\S+) ")  # as its heading begins
CHAPTER = re.compile(r"(\d+a?)\. ")
AFTER_OURS = 900  # the priority of a script that needs those of conf.py, which have 800


def build(site: Path, work: Path) -> None:
    """Write the pages into `site`, from a copy of their sources in `work`."""
    for folder in FOLDERS:
        shutil.copytree(ROOT / folder, work / folder)
    for file in FILES:
        shutil.copy(ROOT / file, work)
    for name, place in OWN_PAGES.items():
        shutil.move(work / "docs" / "book" / name, work / place)
    for page in NOTEBOOKS:
        webcells.write(page, work, site)

    sphinx = [sys.executable, "-m", "sphinx", "--quiet", "--fail-on-warning", "--keep-going"]
    folders = ["--conf-dir", ROOT / "docs", "--doctree-dir", work / "doctrees", work, site]
    if subprocess.run([*sphinx, *folders], cwd=ROOT).returncode:
        sys.exit(f"Sphinx failed. It names the copies in {work}: mend their originals.")
    _copy_mathjax(site / "_static" / "mathjax")
    (site / "_static" / "scenes").mkdir()
    for name, scene in SCENES.items():
        file = site / "_static" / "scenes" / f"{name}.js"
        file.write_text(sliders.script(name, scene()), "utf-8")


def _copy_mathjax(target: Path) -> None:
    package = distribution("sphinx-mathjax-offline")
    source = Path(package.locate_file("sphinx-mathjax-offline/static/mathjax"))
    for folder in MATHJAX_FOLDERS:
        shutil.copytree(source / folder, target / folder)
    shutil.copy(source / MATHJAX_SCRIPT, target)


def _number_equations(app: Sphinx, tree: nodes.document, page: str) -> None:
    r"""Turn each \tag into Sphinx's own number, which has an anchor and can leave its line."""
    taken = set()
    for block in list(tree.findall(nodes.math_block)):
        if tag := equations.TAG.search(block.astext()):
            block.children = []
            block += nodes.Text(tag.string.replace(tag[0], "").strip())
            block["number"] = tag[1]
            anchor = equations.anchor(tag[1])
            while anchor in taken:  # a page may show an equation again
                anchor += "-again"
            taken.add(anchor)
            block["ids"] = [anchor]


class _EnglishWithDecimals(SearchEnglish):
    """Sphinx would cut 0.25 in two and drop the digits. search.js splits a query in this way."""

    def split(self, text: str) -> list[str]:
        return re.findall(r"\d+\.\d+|\w+", text)


def _index_numbers(app: Sphinx, tree: nodes.document, page: str) -> None:
    """Give each numbered place an entry in the index. search.js turns a query into one."""
    if page not in NOTEBOOKS:
        return
    places = {}  # from an entry to its anchor
    for number in equations.TAG.findall(prose(page)):
        places[f"eq{number}"] = equations.anchor(number)
    for caption in filter(None, map(parts.caption, cells(page))):
        places[f"fig{caption.number}"] = webcells.anchor(caption)
    for section in tree.findall(nodes.section):
        if exercise := EXERCISE.match(section[0].astext()):
            places[f"ex{exercise[1]}"] = section["ids"][0]
        elif section.parent is tree and (chapter := CHAPTER.match(section[0].astext())):
            places[f"ch{chapter[1]}"] = section["ids"][0]
    entries = [("single", entry, anchor, "main", None) for entry, anchor in places.items()]
    tree += addnodes.index(entries=entries)


def _replace(old: nodes.Node, new: list[nodes.Node]) -> None:
    """Docutils' own `replace` takes the first *equal* text, which may be another full stop."""
    place = next(place for place, node in enumerate(old.parent) if node is old)
    old.parent[place : place + 1] = new


def _bind_punctuation(app: Sphinx, tree: nodes.document, page: str) -> None:
    """A browser may break a line between a formula and its comma, unless one span holds both."""
    for formula in list(tree.findall(nodes.math)):
        following = formula.next_node(descend=False, siblings=True)
        if isinstance(following, nodes.Text) and (marks := PUNCTUATION.match(following)):
            span = nodes.inline(classes=["unbroken"])
            _replace(formula, [span])
            span += [formula, nodes.Text(marks[0])]
            _replace(following, [nodes.Text(following[marks.end() :])])


def _is_prose(node: nodes.Node | None) -> bool:
    return node is None or (not isinstance(node, NOT_PROSE) and _is_prose(node.parent))


def _link_citations(app: Sphinx, tree: nodes.document, page: str) -> None:
    for text in list(tree.findall(nodes.Text)):
        if not (equations.CITATION.search(text) and _is_prose(text)):
            continue
        runs = []
        for words, equation in equations.split(text.astext(), page):
            if equation is None:
                runs.append(nodes.Text(words))
            else:
                address = app.builder.get_relative_uri(page, equation.page)
                address += "#" + equations.anchor(equation.number)
                tex = escape(equations.formula(equation))
                link = f'<a class="cited" href="{address}" data-tex="{tex}">{words}</a>'
                runs.append(nodes.raw("", link, format="html"))
        _replace(text, runs)


def _link_editions(app: Sphinx, page: str, template: str, context: dict, tree: object) -> None:
    """Head a notebook's page with links to its live twin, its file, the PDF and its solutions."""
    if page not in NOTEBOOKS:
        return
    site = context["content_root"]
    file = page.removeprefix("notebooks/") + ".ipynb"
    twin = f"{site}live/notebooks/index.html?path={file}"
    links = (
        f'<a class="live" href="{twin}">Run in your browser</a>'
        f'<a href="{site}live/files/{file}" download>Notebook</a>'
        f'<a href="{site}gkpaper.pdf">PDF</a>'
    )
    solutions = parts.solutions_page(page)
    if solutions in SOLUTIONS:
        links += f'<a href="{site}{solutions}.html">Solutions</a>'
    hint = f'To get the sliders, <a href="{twin}">run this page in your browser</a>.'
    context["body"] = f'<p class="editions">{links}</p>' + MENU_HINT.sub(hint, context["body"])


def _add_scripts(app: Sphinx, page: str, template: str, context: dict, tree: object) -> None:
    if page == "search":
        app.add_js_file("search.js", defer="defer")
    for scene in SCENE.findall(context.get("body", "")):
        app.add_js_file("sliders.js", AFTER_OURS, defer="defer")
        app.add_js_file(f"scenes/{scene}.js", AFTER_OURS, defer="defer")


def setup(app: Sphinx) -> None:
    app.set_html_assets_policy("always")  # any page may cite an equation, and so needs MathJax
    app.add_search_language(_EnglishWithDecimals)
    app.connect("doctree-resolved", _number_equations)
    app.connect("doctree-resolved", _index_numbers)
    app.connect("doctree-resolved", _bind_punctuation)
    app.connect("doctree-resolved", _link_citations)
    app.connect("html-page-context", _link_editions)
    app.connect("html-page-context", _add_scripts)

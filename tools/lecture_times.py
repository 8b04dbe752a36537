"""Count each chapter's core route and estimate its time, for the plans in docs/teaching.md.

The route ends with the summary. A later section that is not optional gets a row of its own.
With a chapter's name, such as 05_solution, it lists that chapter's sections instead.
"""

import re
import sys
from dataclasses import dataclass
from pathlib import Path

import jupytext

from gkpaper.cli.notebooks import CHAPTERS

FOLDER = Path(__file__).parent.parent / "notebooks"
WORDS_A_MINUTE = 100  # unhurried speech; an equation and a cell get a minute each
OFF_THE_ROUTE = ("Optional", "Exercises", "Further reading", "Symbols")
SUMMARY = "What we learnt"
DISPLAYED = re.compile(r"\$\$.*?\$\$", re.S)
INLINE = re.compile(r"\$[^$]+\$")
ALT_TEXT = re.compile(r"<!--.*?-->", re.S)  # a lecturer does not read it out


@dataclass
class Count:
    title: str
    words: int = 0
    equations: int = 0
    cells: int = 0

    def add_text(self, text):
        prose, equations = DISPLAYED.subn("", ALT_TEXT.sub("", text))
        self.equations += equations
        self.words += len(INLINE.sub("formula", prose).split())

    @property
    def minutes(self):
        return self.words / WORDS_A_MINUTE + self.equations + self.cells

    def row(self):
        words = round(self.words, -1)
        return (
            f"| {self.title} | {words:,} | {self.equations} | {self.cells} | {self.minutes:.0f} |"
        )


def sections_of(name):
    sections = [Count("(opening)")]
    for cell in jupytext.read(FOLDER / f"{name}.py").cells:
        if cell.cell_type == "code":
            is_folded = "hide-input" in cell.metadata.get("tags", [])
            sections[-1].cells += not is_folded
            continue
        continued, *new_sections = re.split(r"^## ", cell.source, flags=re.M)
        sections[-1].add_text(continued)
        for text in new_sections:
            sections.append(Count(title=text.splitlines()[0]))
            sections[-1].add_text(text)
    return [section for section in sections if not section.title.startswith(OFF_THE_ROUTE)]


def parts_of(name):
    """The core route as one count, and then each section that follows it."""
    sections = sections_of(name)
    titles = [section.title for section in sections]
    end = titles.index(SUMMARY) + 1 if SUMMARY in titles else len(titles)
    core = Count(
        title=name,
        words=sum(section.words for section in sections[:end]),
        equations=sum(section.equations for section in sections[:end]),
        cells=sum(section.cells for section in sections[:end]),
    )
    return [core, *sections[end:]]


if __name__ == "__main__":
    if sys.argv[1:]:
        counts = sections_of(sys.argv[1])
    else:
        counts = [part for name in CHAPTERS for part in parts_of(name)]
    print("| Part | Words | Equations | Cells | Minutes |")
    for count in counts:
        print(count.row())

"""The sliders, the play button and `make lab` work in JupyterLab, in a real browser."""

import os
import re
import shutil
from importlib.util import find_spec
from pathlib import Path

import nbformat
import pytest

from tests import browser

ROOT = Path(__file__).parents[1]
CHAPTER = ROOT / "notebooks" / "06_laser_flash.ipynb"
PICTURE = "img.widget-image"
STILL = ".jp-RenderedImage img"


@pytest.fixture(autouse=True)
def needs_a_browser():
    if not (browser.find_chromium() and find_spec("playwright")):
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop("this test needs Playwright (the dev extra), and Chromium on the PATH")


@pytest.fixture
def lab(tmp_path):
    """A function that opens a copy of a notebook and returns the page."""
    folder = tmp_path / "notebooks"
    folder.mkdir()
    with browser.jupyterlab(folder, tmp_path / "home") as url, browser.chromium() as page:

        def lab(notebook):
            shutil.copy(notebook, folder)
            browser.open_notebook(page, url(notebook.name))
            return page

        yield lab


@pytest.fixture
def run(lab):
    """A function that opens a copy of a notebook, runs it and returns the page."""

    def run(notebook):
        page = lab(notebook)
        browser.run_all(page)
        assert not complaints(page)
        return page

    return run


def one_cell(path, code):
    cell = nbformat.v4.new_code_cell(f"from gkpaper import explorers\n{code}")
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    nbformat.write(nbformat.v4.new_notebook(cells=[cell], metadata=kernel), path)
    return path


def complaints(page):
    """Errors and warnings. A slow machine may also say that it is building a font cache."""
    texts = page.locator("[data-mime-type='application/vnd.jupyter.stderr']").all_inner_texts()
    return [text for text in texts if "Error" in text or "Warning" in text or "Traceback" in text]


def picture(page, other_than=None):
    """The pixels that the explorer shows, once they are loaded and differ from `other_than`."""
    return page.wait_for_function(
        """([selector, old]) => {
            const image = document.querySelector(selector);
            if (!image?.complete || !image.naturalWidth) return false;
            const canvas = document.createElement("canvas");
            [canvas.width, canvas.height] = [image.naturalWidth, image.naturalHeight];
            canvas.getContext("2d").drawImage(image, 0, 0);
            return canvas.toDataURL() !== old && canvas.toDataURL();
        }""",
        arg=[PICTURE, other_than],
        polling=100,
    ).json_value()


def test_dragging_a_slider_changes_the_plot(run):
    page = run(CHAPTER)
    before = picture(page)
    slider = page.locator(".widget-slider", has_text="μ²")
    slider.locator(".noUi-handle").hover()
    track = slider.locator(".noUi-base").bounding_box()
    page.mouse.down()
    page.mouse.move(track["x"] - 20, track["y"], steps=20)

    # The button is still down: the picture follows the hand.
    page.locator(".widget-html", has_text="C = ατ/μ² = 4.").wait_for()
    assert picture(page, other_than=before) != before
    page.mouse.up()
    assert slider.locator("+ .widget-label").inner_text() == "0.005"
    assert not complaints(page)


def test_typing_over_a_sliders_number_cannot_make_it_differ_from_the_picture(run, tmp_path):
    page = run(one_cell(tmp_path / "typed.ipynb", "explorers.branches()"))
    before = picture(page)
    panel = page.locator(".gkpaper-live")
    number = panel.get_by_text("0.02", exact=True).locator("visible=true").element_handle()
    number.click(click_count=3)
    page.keyboard.type("0.1")
    page.keyboard.press("Enter")
    assert number.inner_text() == "0.02"
    assert picture(page) == before
    assert not panel.locator("[contenteditable=true]:visible, input:visible").count()


def test_the_play_button_runs_the_clock(run, tmp_path):
    page = run(one_cell(tmp_path / "play.ipynb", "explorers.profiles()"))
    before = picture(page)
    page.locator(".widget-html", has_text="The pulse is on").wait_for()

    page.locator(".widget-play button").first.click()
    page.locator(".widget-html", has_text="The pulse is over").wait_for()
    assert picture(page, other_than=before) != before
    assert not complaints(page)


IN_AN_OUTPUT_WIDGET = """
from ipywidgets import Output
box = Output()
display(box)
with box:
    display(explorers.flash())
display(6 * 7, 6 * 8)
"""


def test_an_explorer_hides_its_still_picture_and_no_output_of_the_user(run, tmp_path):
    page = run(one_cell(tmp_path / "nested.ipynb", IN_AN_OUTPUT_WIDGET))
    picture(page)
    page.locator(STILL).wait_for(state="attached")
    assert not page.locator(STILL).is_visible()
    for ours in ("42", "48"):
        assert page.locator(".jp-OutputArea").get_by_text(ours, exact=True).is_visible()


def test_a_saved_notebook_shows_its_picture_the_next_day(lab, run, tmp_path):
    page = run(one_cell(tmp_path / "today.ipynb", "explorers.contours()"))
    picture(page)
    page.locator(STILL).wait_for(state="attached")
    assert not page.locator(STILL).is_visible()
    assert not page.get_by_text("a still picture").is_visible()
    page.evaluate("jupyterapp.shell.currentWidget.context.save()")

    # Under another name it gets a fresh kernel, which knows nothing of the widget.
    page = lab(shutil.copy(tmp_path / "notebooks" / "today.ipynb", tmp_path / "tomorrow.ipynb"))
    page.get_by_text("Run All Cells").wait_for()
    assert page.locator(STILL).bounding_box()["width"] > 500
    assert not page.locator(PICTURE).count()

    browser.run_all(page)
    picture(page)
    page.locator(STILL).wait_for(state="hidden")


@pytest.mark.parametrize("older", [".py", ".ipynb"])
def test_make_lab_opens_chapter_0_with_an_edit_from_vs_code_and_the_errata(older, tmp_path):
    clone = tmp_path / "clone"
    for name in ("notebooks", "docs"):
        shutil.copytree(ROOT / name, clone / name)
    chapter = clone / "notebooks" / "00_start_here.ipynb"
    chapter.write_bytes(chapter.read_bytes().replace(b"Start here", b"My own title"))
    os.utime(chapter.with_suffix(older), (0, 0))
    options = re.findall(r"--\w+App\.\S+", (ROOT / "Makefile").read_text("utf-8"))

    with browser.jupyterlab(clone, tmp_path / "home", *options) as url, browser.chromium() as page:
        browser.open_notebook(page, url("").replace("/lab/tree/?reset&", "/?"))
        page.evaluate("jupyterapp.shell.currentWidget.context.save()")
        assert "My own title" in page.locator(".jp-Notebook h1").inner_text()
        assert b"My own title" in chapter.read_bytes()
        page.get_by_role("link", name="errata").first.click()
        page.locator(".jp-MarkdownViewer mjx-container").first.wait_for()

"""The live edition, in Chromium. GKPAPER_PYODIDE names a folder that stands in for the CDN.

Without that folder Python cannot start, and only the page around it is tested.
"""

import json
import os
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests import browser as tools
from tests.book.pages import NOTEBOOKS, ROOT, SITE

CDN = "https://cdn.jsdelivr.net/pyodide/v0.27.7/full/"
PYODIDE = os.environ.get("GKPAPER_PYODIDE")
PATIENCE = 900  # seconds; Python is several times slower in a browser
AUTOSAVE_PATIENCE = 60  # seconds: half of what JupyterLab would take by itself
TWO_AUTOSAVES = 10  # seconds
NOTEBOOK = "jupyterapp.shell.currentWidget"
WIDGET = "application/vnd.jupyter.widget-view+json"

needs_python = pytest.mark.skipif(not PYODIDE, reason="GKPAPER_PYODIDE names no Pyodide folder")


@pytest.fixture
def live(page, address):
    """A function that follows a page's link to its live twin, and waits for the kernel."""
    unanswered = []

    def answer(route):
        url = route.request.url
        file = Path(PYODIDE) / url.removeprefix(CDN)
        if url.startswith(CDN) and file.is_file():
            route.fulfill(path=file, headers={"Access-Control-Allow-Origin": "*"})
        else:
            unanswered.append(url)
            route.abort()

    def live(name, wait=True):
        page.goto(f"{address}/{name}.html")
        twin = page.locator(".editions .live").evaluate("(link) => link.href")
        page.goto(twin)
        if wait:
            page.locator("#book-bar:not(.starting)").wait_for()
            expect(status(page)).to_contain_text("Python is ready")

    page.set_default_timeout(PATIENCE * 1000)
    page.context.route(re.compile("^https:"), answer)
    yield live
    assert unanswered == []


def status(page):
    return page.locator("#book-bar").get_by_role("status")


def open_without_python(page, address, path, app="notebooks"):
    page.goto(f"{address}/live/{app}/index.html?path={path}")
    page.locator(".jp-Notebook h1").wait_for()


def code_cells(notebook):
    return [cell for cell in notebook["cells"] if cell["cell_type"] == "code"]


def printed(cell):
    streams = [output for output in cell["outputs"] if output["output_type"] == "stream"]
    return "".join("".join(stream["text"]) for stream in streams)


def pictures(cell):
    return sum("image/png" in output.get("data", {}) for output in cell["outputs"])


def shown(page):
    return code_cells(page.evaluate(f"{NOTEBOOK}.model.toJSON()"))


def choose(page, menu, item):
    page.get_by_role("menuitem", name=menu, exact=True).click()
    page.get_by_role("menuitem", name=item, exact=True).click()


def rewrite_the_first_cell(page, code):
    page.locator(".jp-CodeCell .cm-content").first.click()
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.insert_text(code)


def wait_for_autosave(page):
    page.wait_for_function(f"!{NOTEBOOK}.model.dirty", timeout=AUTOSAVE_PATIENCE * 1000)


def read_to_the_end(page):
    """Look at every cell, and stay for long enough that a change would be saved."""
    page.locator(".jp-Notebook h1").click()
    for index in range(page.evaluate(f"{NOTEBOOK}.model.cells.length")):
        page.evaluate(f"{NOTEBOOK}.content.scrollToItem({index})")
    page.wait_for_timeout(TWO_AUTOSAVES * 1000)


def go_back_to_the_book(page):
    """Follow the bar's link. The browser must not ask whether to leave."""
    questions = []

    def leave(dialog):
        questions.append(dialog.type)
        dialog.accept()

    page.on("dialog", leave)
    page.get_by_role("link", name="Back to the book").click()
    page.locator(".bd-article").wait_for()
    assert questions == []


def publish_a_correction(page, path):
    """From now on, the site's copy of a notebook has the title "Corrected"."""
    notebook = json.loads((SITE / "live" / "files" / path).read_text("utf-8"))
    heading = next(cell for cell in notebook["cells"] if cell["cell_type"] == "markdown")
    heading["source"] = "# Corrected"
    page.context.route(f"**/live/files/{path}*", lambda route: route.fulfill(json=notebook))


def run_afresh(page):
    """Run every cell, with the stored output cleared first, and return the code cells."""
    page.evaluate("jupyterapp.commands.execute('notebook:clear-all-cell-outputs')")
    tools.run_all(page)
    return shown(page)


def move_every_slider(page, cell):
    """Drag each slider of a cell's explorer to an end. Each must change the picture.

    Then an arrow key must move it back by a step, and its spoken value must be the one shown.
    """
    page.evaluate(
        f"""(id) => {{
            const notebook = {NOTEBOOK}.content;
            notebook.activeCellIndex = notebook.widgets.findIndex((cell) => cell.model.id === id);
            return notebook.scrollToItem(notebook.activeCellIndex);
        }}""",
        cell["id"],
    )
    panel = page.locator(".jp-Cell.jp-mod-active .gkpaper-live")
    picture = panel.locator("img.widget-image[src]")
    picture.wait_for()
    expect(picture).to_have_attribute("alt", re.compile(r"\w"))
    sliders = panel.locator(".widget-slider").all()
    assert sliders
    for slider in sliders:
        track = slider.locator(".noUi-base")
        before = picture.get_attribute("src")
        handle = track.locator(".noUi-handle")
        at_the_start = float(handle.get_attribute("aria-valuenow")) == 0
        handle.hover()
        box = track.bounding_box()
        page.mouse.down()
        page.mouse.move(box["x"] + (box["width"] if at_the_start else 0), box["y"])
        page.mouse.up()
        expect(picture).not_to_have_attribute("src", before, timeout=tools.PATIENCE * 1000)

        readout = slider.locator("+ .widget-label")
        at_the_end = readout.inner_text()
        handle.press("ArrowLeft" if at_the_start else "ArrowRight")
        expect(readout).not_to_have_text(at_the_end, timeout=tools.PATIENCE * 1000)
        expect(handle).to_be_focused()
        expect(handle).to_have_attribute("aria-valuetext", readout.inner_text())
        expect(handle).to_have_accessible_name(slider.locator(".widget-label").inner_text())
    expect(page.locator(".jp-Cell.jp-mod-active").get_by_text("still picture")).to_be_hidden()


@pytest.mark.parametrize("width", [390, 1280])
def test_a_notebook_fills_the_screen_and_is_there_after_a_reload(page, address, width):
    page.set_viewport_size({"width": width, "height": 800})
    open_without_python(page, address, "00_start_here.ipynb")
    page.reload()
    heading = page.locator(".jp-Notebook h1")
    heading.wait_for()
    expect(heading).to_contain_text("Start here")
    expect(heading).to_be_in_viewport()
    assert heading.bounding_box()["width"] > 0.8 * width
    assert page.evaluate("document.documentElement.scrollWidth") == width


def test_a_link_to_jupyterlab_shows_the_notebook_alone_with_a_way_back(page, address):
    open_without_python(page, address, "solutions/01_model.ipynb", app="lab")
    assert "/live/notebooks/" in page.url
    page.get_by_role("link", name="Back to the book").click()
    page.wait_for_url(f"{address}/notebooks/solutions/01_model.html")


def test_a_link_to_another_notebook_shows_it_alone(page, address):
    open_without_python(page, address, "solutions/01_model.ipynb")
    with page.context.expect_page() as opened:
        page.get_by_role("link", name="Chapter 1").first.click()
    opened.value.wait_for_url(f"{address}/live/notebooks/index.html?path=01_model.ipynb")


def test_stored_output_is_shown_as_it_is_and_the_notebook_can_be_downloaded(page, address):
    stored = code_cells(json.loads((ROOT / "notebooks/01_model.ipynb").read_text("utf-8")))
    open_without_python(page, address, "01_model.ipynb")
    assert list(map(printed, shown(page))) == list(map(printed, stored))

    page.get_by_role("menuitem", name="File").click()
    with page.expect_download() as download:
        page.get_by_role("menuitem", name="Download").click()
    saved = code_cells(json.loads(download.value.path().read_text("utf-8")))
    assert list(map(printed, saved)) == list(map(printed, stored))


def test_the_page_says_that_python_is_starting_and_why_it_cannot(page, address):
    held = []
    page.context.route(f"{CDN}**", lambda route: held.append(route))
    open_without_python(page, address, "00_start_here.ipynb")
    while not held:
        page.wait_for_timeout(100)
    expect(status(page)).to_contain_text(re.compile("Python is starting.* minute"))
    held[0].abort()
    reason = re.compile(f"Python cannot start: {CDN}.* could not be downloaded")
    expect(status(page)).to_contain_text(reason, timeout=tools.PATIENCE * 1000)


def test_a_page_from_a_filter_gets_the_plain_message(page, address):
    headers = {"Access-Control-Allow-Origin": "*"}
    refusal = {"body": "\n<html>Blocked</html>", "content_type": "text/html", "headers": headers}
    page.context.route(f"{CDN}**", lambda route: route.fulfill(**refusal))
    open_without_python(page, address, "00_start_here.ipynb")
    page.locator("#book-bar.failed").wait_for()
    expect(status(page)).to_contain_text("If a filter blocks cdn.jsdelivr.net")


@pytest.mark.parametrize("python", ["has failed", "is starting", "is shut down"])
def test_running_without_python_loses_no_output_and_no_edit(page, address, python):
    held = []
    if python == "is starting":
        page.context.route(f"{CDN}**", lambda route: held.append(route))
    open_without_python(page, address, "01_model.ipynb")
    stored = [cell["outputs"] for cell in shown(page)]
    assert any(map(pictures, shown(page)))
    if python == "is starting":
        while not held:
            page.wait_for_timeout(100)
    else:
        page.locator("#book-bar.failed").wait_for()
    if python == "is shut down":
        choose(page, "Kernel", "Shut Down Kernel")
        page.wait_for_function(f"{NOTEBOOK}.sessionContext.hasNoKernel")

    rewrite_the_first_cell(page, "mine = 1")
    choose(page, "Run", "Run All Cells")
    page.get_by_text("[*]").last.wait_for(state="attached")
    for request in held:
        request.abort()
    page.locator("#book-bar.failed").wait_for()
    wait_for_autosave(page)

    open_without_python(page, address, "01_model.ipynb")
    assert [cell["outputs"] for cell in shown(page)] == stored
    assert shown(page)[0]["source"] == "mine = 1"


@pytest.mark.parametrize("path", ["01_model.ipynb", "errata.ipynb"])
def test_a_notebook_that_was_only_read_does_not_hide_a_correction(page, address, path):
    open_without_python(page, address, path)
    page.locator("#book-bar.failed").wait_for()
    # A kernel that does start also writes its version into the notebook.
    page.evaluate(
        f"{NOTEBOOK}.model.setMetadata('language_info', {{name: 'python', version: '3'}})"
    )
    read_to_the_end(page)
    go_back_to_the_book(page)

    publish_a_correction(page, path)
    open_without_python(page, address, path)
    expect(page.locator(".jp-Notebook h1")).to_contain_text("Corrected")


def test_the_way_back_saves_an_edit_and_a_correction_leaves_it_alone(page, address):
    open_without_python(page, address, "01_model.ipynb")
    page.locator("#book-bar.failed").wait_for()
    page.evaluate(
        "jupyterapp.commands.execute('docmanager:toggle-autosave')"
    )  # or it might be first
    rewrite_the_first_cell(page, "mine = 1")
    go_back_to_the_book(page)

    publish_a_correction(page, "01_model.ipynb")
    open_without_python(page, address, "01_model.ipynb")
    assert shown(page)[0]["source"] == "mine = 1"


def test_the_errata_are_typeset_and_lead_back_to_their_page(page, address):
    open_without_python(page, address, "errata.ipynb")
    page.locator(".jp-Notebook mjx-container").first.wait_for()
    assert "$" not in page.locator(".jp-RenderedMarkdown").inner_text()
    page.get_by_role("link", name="Back to the book").click()
    page.wait_for_url(f"{address}/docs/errata.html")


def test_on_a_phone_an_equation_shows_its_number_or_a_scroll_bar(page, address):
    page.set_viewport_size({"width": 390, "height": 800})
    open_without_python(page, address, "05_solution.ipynb")
    cells = page.evaluate(f"{NOTEBOOK}.model.toJSON().cells")
    numbered = [index for index, cell in enumerate(cells) if r"\tag" in cell["source"]]
    assert numbered
    for index in numbered:
        page.evaluate(f"{NOTEBOOK}.content.scrollToItem({index})")
        cell = page.locator(f".jp-Cell[data-windowed-list-index='{index}']")
        equations = cell.locator("mjx-container[display]:has(mjx-labels)")
        equations.first.wait_for()
        for equation in equations.all():
            frame = equation.bounding_box()
            formula = equation.locator("mjx-table").first.bounding_box()
            number = equation.locator("mjx-labels > mjx-itable").bounding_box()
            assert frame["x"] <= formula["x"] < formula["x"] + formula["width"] <= number["x"]
            assert frame["x"] + frame["width"] <= 390
            if equation.evaluate("(box) => box.scrollWidth > box.clientWidth"):
                assert formula["x"] == frame["x"]  # no room is wasted
                expect(equation).to_have_css("overflow-x", "auto")


def test_a_picture_has_the_alt_text_of_its_caption(page, address):
    stored = json.loads((ROOT / "notebooks/00_start_here.ipynb").read_text("utf-8"))["cells"]
    caption = next(cell for cell in stored if "caption" in cell["metadata"].get("tags", []))
    alt = "".join(caption["source"]).partition("<!-- alt:")[2].partition("-->")[0]
    open_without_python(page, address, "00_start_here.ipynb")
    page.evaluate(f"{NOTEBOOK}.content.scrollToItem({stored.index(caption)})")
    picture = page.locator(".jp-OutputArea img").first
    picture.wait_for()
    expect(picture).to_have_accessible_name(" ".join(alt.split()))


@needs_python
@pytest.mark.parametrize("name", NOTEBOOKS)
def test_a_notebook_prints_and_draws_what_is_stored(name, live, page, subtests):
    live(name)
    stored = code_cells(json.loads((ROOT / f"{name}.ipynb").read_text("utf-8")))
    for cell, expected in zip(run_afresh(page), stored, strict=True):
        with subtests.test(cell=expected["execution_count"]):
            assert [output["evalue"] for output in cell["outputs"] if "evalue" in output] == []
            assert cell["execution_count"]
            assert printed(cell) == printed(expected)
            assert pictures(cell) == pictures(expected)
            if "explorers." in "".join(cell["source"]):
                assert any(WIDGET in output.get("data", {}) for output in cell["outputs"])
                move_every_slider(page, cell)


@needs_python
def test_an_answer_is_checked_while_the_kernel_starts_and_is_kept(live, page):
    live("notebooks/00_start_here", wait=False)
    page.wait_for_function("window.jupyterapp?.shell.currentWidget?.sessionContext?.session")
    cell = page.locator(".jp-CodeCell").first
    code = "from gkpaper.exercises import check; check('P.1', 7)"
    rewrite_the_first_cell(page, code)
    assert page.evaluate(f"{NOTEBOOK}.sessionContext.kernelDisplayStatus") != "idle"
    page.keyboard.press("Shift+Enter")
    cell.get_by_text("Exercise P.1: not").wait_for()

    wait_for_autosave(page)  # nobody presses Save
    live("notebooks/00_start_here", wait=False)
    expect(cell.locator(".cm-content")).to_have_text(code, timeout=tools.PATIENCE * 1000)


@needs_python
@pytest.mark.parametrize("chapter", ["00_start_here", "01_model"])  # the second has sliders
def test_a_kernel_that_ran_nothing_does_not_hide_a_correction(chapter, live, page):
    live(f"notebooks/{chapter}")
    read_to_the_end(page)
    go_back_to_the_book(page)

    publish_a_correction(page, f"{chapter}.ipynb")
    live(f"notebooks/{chapter}", wait=False)
    page.locator(".jp-Notebook h1").wait_for()
    expect(page.locator(".jp-Notebook h1")).to_contain_text("Corrected")


@needs_python
def test_cells_that_wait_for_a_new_kernel_run_in_order(live, page):
    live("notebooks/00_start_here")
    page.evaluate(
        f"""{NOTEBOOK}.model.sharedModel.cells
            .filter((cell) => cell.cell_type === "code")
            .forEach((cell) => cell.setSource("pass"))"""
    )
    choose(page, "Kernel", "Shut Down Kernel")
    page.wait_for_function(f"{NOTEBOOK}.sessionContext.hasNoKernel")
    counts = [cell["execution_count"] for cell in run_afresh(page)]
    assert counts == list(range(1, len(counts) + 1))


@needs_python
def test_the_quick_start_costs_no_part_of_scipy_and_no_completion(live, page):
    live("notebooks/00_start_here")
    kernel = f"{NOTEBOOK}.sessionContext.session.kernel"
    code = "import scipy; parts = [getattr(scipy, name) for name in scipy.submodules]"
    reply = page.evaluate(f"(code) => {kernel}.requestExecute({{code}}).done", code)
    assert reply["content"]["status"] == "ok", reply["content"]
    reply = page.evaluate(f"{kernel}.requestComplete({{code: 'scipy.lina', cursor_pos: 10}})")
    assert reply["content"]["matches"] == ["scipy.linalg"]

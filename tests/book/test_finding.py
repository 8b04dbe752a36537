"""A student finds a place in the web pages, and does not lose it. On a laptop and on a phone."""

import re
from urllib.parse import urlsplit

import pytest

from tests.book.pages import PAGES, SITE, visit

HEIGHT = 800  # of the window, in pixels
CHAPTER_5 = "notebooks/05_solution.html"
AT_REST = """() => new Promise((resolve) => {
    const check = (last) => (last === scrollY ? resolve(last) : setTimeout(check, 400, scrollY));
    check();
})"""
IN_VIEW = """(elements) => elements.some((element) => {
    const box = element.getClientRects()[0];
    if (!box) return false;
    return element.contains(document.elementFromPoint(box.left + box.width / 2, box.top + 5));
})"""
# As on a busy machine: the timer that marks the words fires well after the formulas are set.
MARK_LATE = """{
    const wait = setTimeout;
    window.setTimeout = (work, ...rest) => {
        if (!`${work}`.includes("_highlightText")) return wait(work, ...rest);
        fitted.then(() => wait(() => { work(); window.markedLate = true; }, 1000));
    };
}"""
both_widths = pytest.mark.parametrize("page", [1280, 390], indirect=True)


@pytest.fixture
def page(page, request):
    page.set_viewport_size({"width": getattr(request, "param", 1280), "height": HEIGHT})
    return page


def place(page):
    """How far down the page is, once its formulas are set and it has stopped scrolling."""
    page.locator("body[data-fitted]").wait_for(state="attached")
    return pytest.approx(page.evaluate(AT_REST), abs=2)


def read_on(page, pixels):
    before = place(page)
    page.mouse.move(page.viewport_size["width"] / 2, HEIGHT / 2)
    page.mouse.wheel(0, pixels)
    page.wait_for_function(f"scrollY !== {before.expected}")
    return place(page).expected


def read_on_to(page, link):
    return read_on(page, link.bounding_box()["y"] - HEIGHT / 2)


def search(page, address, words):
    """Type into the search box of the front page. Returns the links of the results."""
    visit(page, f"{address}/index.html")
    page.locator(".search-button-field:visible, .search-button:visible").first.click()
    page.locator("input[type=search]:visible").fill(words)
    page.keyboard.press("Enter")
    page.get_by_text("Search finished").wait_for()
    return page.locator("#search-results li > a")


def follow(page, link):
    with page.expect_navigation():
        link.click()
    place(page)


def is_in_view(locator):
    """Whether one of these is in the window, with nothing over it."""
    return locator.evaluate_all(IN_VIEW)


@both_widths
def test_reload_and_back_keep_the_place_on_a_page_opened_at_an_anchor(page, address):
    visit(page, f"{address}/{CHAPTER_5}#equation-3-33")
    assert is_in_view(page.locator("#equation-3-33"))
    reached = read_on(page, 2000)
    page.reload()
    assert place(page) == reached

    link = page.locator("article section a.reference[href*='.html']:visible").last
    reached = read_on_to(page, link)
    follow(page, link)
    page.go_back()
    assert place(page) == reached


@both_widths
def test_back_from_a_cited_equation_keeps_the_place_after_a_search(page, address):
    follow(page, search(page, address, "3.33").first)
    link = page.locator("a.cited[href^='#']:not([href$='3-33']):visible").last
    reached = read_on_to(page, link)
    follow(page, link)
    cited = place(page).expected
    assert abs(cited - reached) > HEIGHT
    page.go_back()
    assert place(page) == reached
    page.go_forward()
    assert place(page) == cited


@both_widths
def test_a_reload_keeps_a_worked_solution_open(page, address):
    visit(page, f"{address}/{CHAPTER_5}")
    fold = page.locator("details.solution").first
    fold.get_by_text("Worked solution", exact=True).click()
    reached = read_on(page, 400)
    page.reload()
    assert place(page) == reached
    assert fold.get_attribute("open") is not None


@both_widths
def test_a_word_is_marked_and_in_view_in_each_result_that_is_opened(page, address):
    results = search(page, address, "Newton")
    pages = [urlsplit(link.get_attribute("href")).path for link in results.all()]
    in_reference = [path.endswith("reference.html") for path in pages]
    assert any(in_reference) and in_reference == sorted(in_reference)

    for chapter in ("01_model", "06_laser_flash"):
        follow(page, results.and_(page.locator(f"[href*='notebooks/{chapter}']")).first)
        assert is_in_view(page.locator("article .highlighted", has_text="Newton"))
        page.go_back()


def test_a_page_opens_at_the_word_however_late_it_is_marked(page, address):
    page.add_init_script(MARK_LATE)
    results = search(page, address, "Newton")
    follow(page, results.and_(page.locator("[href*='notebooks/06_laser_flash']")).first)
    page.wait_for_function("window.markedLate")
    assert place(page).expected > 0
    assert is_in_view(page.locator("article .highlighted", has_text="Newton"))


def test_a_decimal_that_is_no_equation_is_found_like_a_word(page, address):
    results = search(page, address, "0.768344")
    follow(page, results.and_(page.locator("[href*='docs/errata']")))
    assert is_in_view(page.locator("article .highlighted", has_text="0.768344"))


def test_a_page_opens_at_a_decimal_that_it_has_only_in_a_formula(page, address):
    results = search(page, address, "1.7964642")
    follow(page, results.and_(page.locator("[href*='docs/errata']")))
    assert is_in_view(page.locator("article mjx-container:has(.highlighted)", has_text="1.7964642"))


def test_marking_a_word_spoils_no_formula(page, address):
    visit(page, f"{address}/{CHAPTER_5}?highlight=omega")
    page.locator("article .highlighted").first.wait_for(state="attached")
    assert page.locator(".math:not(:has(mjx-math)), mjx-merror").count() == 0


@pytest.mark.parametrize(
    ("words", "chapter", "begins"),
    [
        ("equation 3.33", "05_solution", "(3.33)"),
        ("formula 3.33", "05_solution", "(3.33)"),
        ("3.33.", "05_solution", "(3.33)"),
        ("3.28b", "05_solution", "(3.28)"),
        ("equation 2.1b", "01_model", "(2.1)"),
        ("Eq. (3.2)", "02_local_relation", "(3.2)"),
        ("Exercise 4.2", "04_contours", "Exercise 4.2 "),
        ("exercise p.1", "00a_primer", "Exercise P.1 "),
        ("Figure 4.2", "04_contours", "Figure 4.2."),
        ("fig 5a.1", "05a_lost_mode", "Figure 5a.1."),
        ("Chapter 1", "01_model", "1. "),
    ],
)
def test_a_numbered_place_comes_first(words, chapter, begins, page, address):
    follow(page, search(page, address, words).first)
    assert urlsplit(page.url).path.endswith(f"/notebooks/{chapter}.html")
    found = page.locator(":target")
    assert is_in_view(found)
    name = found.locator(".eqno, h1, h3, figcaption").first
    assert name.text_content().strip().startswith(begins)


def test_every_equation_number_that_the_book_prints_is_found(page, address):
    html = "".join((SITE / f"{name}.html").read_text("utf-8") for name in PAGES)
    shown = re.findall(r'class="eqno">\((.+?)\)', html)
    cited = re.findall(r'class="cited"[^>]*>\((.+?)\)', html)
    assert shown and set(cited) - set(shown)
    results = search(page, address, "3.33")
    for number in sorted({*shown, *cited}):
        page.evaluate("Search.output.replaceChildren(); Search.status.replaceChildren()")
        page.evaluate("(number) => Search.query(number)", number)
        page.get_by_text(re.compile("Search finished|did not match")).wait_for()
        whole = number if number in shown else number[:-1]  # without its letter
        anchor = "#equation-" + whole.replace(".", "-")
        assert results.count() and results.first.get_attribute("href").endswith(anchor), number


@pytest.mark.parametrize("page", [390], indirect=True)
def test_on_a_phone_a_result_shows_the_whole_equation(page, address):
    search(page, address, "3.33")
    formula = page.locator("#search-results .context mjx-math").first
    formula.wait_for()
    page.evaluate("MathJax.startup.promise")
    box = formula.bounding_box()
    frame = formula.locator("..").bounding_box()
    assert frame["x"] <= box["x"] < box["x"] + box["width"] <= frame["x"] + frame["width"] <= 390


@pytest.mark.parametrize("page", [390], indirect=True)
def test_a_phone_opens_the_contents_and_they_close_on_a_choice(page, address):
    visit(page, f"{address}/docs/errata.html")
    page.locator(".primary-toggle:visible").click()
    follow(page, page.locator(".bd-sidenav a[href$='01_model.html']").first)

    page.locator(".secondary-toggle:visible").click()
    follow(page, page.get_by_role("dialog").get_by_role("link", name="Exercises"))
    assert page.locator("dialog[open]").count() == 0
    assert is_in_view(page.locator(":target > h2"))

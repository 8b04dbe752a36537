"""What the web pages' sliders draw, read off the screen by its own axes, against the library."""

import numpy as np
import pytest

import gkpaper as gk
from gkpaper import paper
from tests.book.pages import SITE, visit

ROUNDING = 0.00051  # of an axis's length, since a point is stored to a thousandth of it
# A panel's ticks, as pixels and numbers, and the pixels of the mark with a given label.
READ = """(panel, label) => {
    const ticks = (axis, shift) => [...panel.querySelectorAll(`g.${axis}`)].map((tick) =>
        [tick.transform.baseVal[0].matrix[shift], Number(tick.textContent.replace("−", "-"))]);
    const path = panel.querySelector(`[data-label="${label}"] path`).getAttribute("d");
    const points = [...path.matchAll(/[ML]([-\\d.e]+),([-\\d.e]+)/g)].map(([, x, y]) => [+x, +y]);
    return [ticks("x", "e"), ticks("y", "f"), points];
}"""


def open_from_disk(page, name):
    visit(page, (SITE / f"{name}.html").as_uri())


def set_by_keys(page, **values):
    """Press the arrow keys until a screen reader would say each value."""
    for name, value in values.items():
        slider = page.locator(f"[data-scene] [name={name}]")
        slider.press("Home")
        for _ in range(int(slider.get_attribute("max"))):
            if float(slider.get_attribute("aria-valuetext")) < value:
                page.keyboard.press("ArrowRight")
        assert slider.get_attribute("aria-valuetext") == f"{value:g}"
        assert slider.locator("+ span").text_content() == f"{value:g}"


def drawn(page, label, panel=0, scale=np.asarray):
    """The x and y of a mark's points. Where y has a `scale`, it is returned on that scale."""
    svg = page.locator("[data-scene] .panels > svg").nth(panel)
    across, up, points = map(np.array, svg.evaluate(READ, label))
    x, y = points.reshape(-1, 2).T
    return (
        np.polyval(np.polyfit(across[:, 0], across[:, 1], 1), x),
        np.polyval(np.polyfit(up[:, 0], scale(up[:, 1]), 1), y),
    )


def drawn_in_plane(page, label):
    x, y = drawn(page, label)
    return x + 1j * y


def note(page):
    return page.locator("[data-scene] .note").text_content()


def flashes(tau, mu2, gamma=0, pulse=0.04):
    faces = {"left": gk.Boundary.flux(gk.Pulse(pulse)), "right": gk.Boundary.newton(gamma)}
    ours, fourier = gk.Problem(1, tau, mu2, **faces), gk.Problem(1, 0, 0, **faces)
    return {"Guyer–Krumhansl": ours, "Fourier": fourier}.items()


@pytest.mark.parametrize("name", ["index", "notebooks/06_laser_flash"])
def test_the_rear_face(name, page):
    open_from_disk(page, name)
    start = {"tau": 0.02, "mu2": 0.2, "gamma": 0, "pulse": 0.04}
    for change in [{}, {"tau": 0.1, "mu2": 0.005, "gamma": 0.5}, {"mu2": 0.014, "pulse": 0.2}]:
        set_by_keys(page, **change)
        start |= change
        for law, problem in flashes(**start):
            t, e = drawn(page, law)
            assert t == pytest.approx(np.linspace(0, 1, t.size), abs=ROUNDING)
            # The ticks are rounded too.
            assert e == pytest.approx(gk.solve(problem, 1, t.round(3)).e, abs=2 * ROUNDING * 2.1)
        assert f"= {start['tau'] / start['mu2']:.3g}." in note(page)


def test_mouse_and_finger_move_a_slider(browser):
    with browser.new_context(viewport={"width": 390, "height": 900}, has_touch=True) as context:
        page = context.new_page()
        open_from_disk(page, "index")
        slider = page.get_by_role("slider", name="smoothing μ²")
        box = slider.bounding_box()
        slider.tap(position={"x": 3, "y": box["height"] / 2})
        assert "= 4." in note(page)
        start, end = ({"x": x, "y": box["height"] / 2} for x in (8, box["width"] - 3))
        slider.drag_to(slider, source_position=start, target_position=end)
        assert "= 0.04." in note(page)


def test_a_swipe_that_starts_on_a_slider_only_scrolls_the_page(browser):
    with browser.new_context(viewport={"width": 390, "height": 900}, has_touch=True) as context:
        page = context.new_page()
        open_from_disk(page, "index")
        slider = page.get_by_role("slider", name="smoothing μ²")
        slider.scroll_into_view_if_needed()
        value, words, top = slider.input_value(), note(page), page.evaluate("scrollY")
        box = slider.bounding_box()
        x, y = box["x"] + 3, box["y"] + box["height"] / 2

        screen = context.new_cdp_session(page)  # Playwright itself can only tap
        for kind, rise in [("touchStart", 0), *(("touchMove", rise) for rise in (20, 60, 120))]:
            finger = {"x": x, "y": y - rise}
            screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [finger]})
        screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
        page.wait_for_function(f"scrollY > {top}")
        assert (slider.input_value(), note(page)) == (value, words)


def test_the_profiles(page):
    def compressed(value):
        return np.arcsinh(value / 2)

    open_from_disk(page, "notebooks/01_model")
    for tau, mu2, t in [(0.02, 0.2, 0.02), (0.1, 0.005, 0.35)]:
        set_by_keys(page, tau=tau, mu2=mu2, t=t)
        for law, problem in flashes(tau, mu2):
            for panel, (field, span) in enumerate([("e", 3), ("q", 5.3)]):
                x, height = drawn(page, law, panel, compressed)
                even = np.linspace(0, 1, x.size)
                assert x == pytest.approx(even, abs=ROUNDING)
                true = getattr(gk.solve(problem, even, [t, 0.01]), field)[0]
                assert height == pytest.approx(compressed(true), abs=2 * ROUNDING * span)

    page.locator("[data-scene] button").click()
    page.locator("[name=t]:not([aria-valuetext='0.35'])").wait_for()
    page.get_by_role("button", name="Pause").click()


def test_the_contours(page):
    open_from_disk(page, "notebooks/04_contours")
    near = 0.02  # the rounding of a point in the wide view
    circle = np.exp(2j * np.pi * np.arange(65) / 64)
    for C, gamma, words in [(0.1, 2, "folds back"), (0.5, 0, "No surface"), (20, 0.5, "Complex")]:
        set_by_keys(page, C=C, gamma=gamma)
        assert words in note(page)
        problem = gk.Problem(1, 0.2 * C, 0.2, right=gk.Boundary.newton(gamma))

        # Close to each point of the contour are points of D, and points outside it.
        edge = drawn_in_plane(page, "contour ∂D±")
        around = paper.in_D(problem, edge[:, None] + near * circle)
        assert edge[0].real < 0 and around.any(axis=1).all() and not around.all(axis=1).any()

        # Δ₁Δ₂ winds around each mark, so it has a zero there.
        inside, others = (drawn_in_plane(page, f) for f in ("zeros of Δ in D±", "other zeros of Δ"))
        assert paper.in_D(problem, inside).all() and bool(inside.size) == bool(gamma)
        for zero in [*inside, *others]:
            product = paper.Delta(problem, zero + near * circle).prod(axis=0)
            assert np.angle(product[1:] / product[:-1]).sum() > np.pi


def integral_along(path, problem, x, t):
    """(3.33) along the straight pieces of a path. Its two ends are continued outside D."""
    tail = path[-1] + np.geomspace(0.5, 300, 40) * np.exp(1j * np.pi / 6)
    corners = np.concatenate([-tail[::-1].conj(), path, tail])
    nodes, weights = np.polynomial.legendre.leggauss(8)
    half = np.diff(corners)[:, None] / 2
    k = corners[:-1, None] + half * (nodes + 1)
    front = paper.integrand(problem, k, x, t, "left")[0].sum(axis=0)
    rear = paper.integrand(problem, -k, x, t, "right")[0].sum(axis=0)
    return -((front - rear) * half * weights).sum().real / (2 * np.pi)


def test_the_error_is_that_of_the_integral_along_the_detour_shown(page):
    open_from_disk(page, "notebooks/05a_lost_mode")
    for gamma, height, clears in [(2, 1, False), (2, 3.5, False), (2, 4, True), (10, 1.5, False)]:
        set_by_keys(page, gamma=gamma, height=height)
        problem = gk.Problem(1, 0.02, 0.2, left=gk.Boundary.flux(1), right=gk.Boundary(gamma))
        printed = integral_along(drawn_in_plane(page, "path"), problem, 0.8, 0.1)
        error = printed - gk.solve(problem, 0.8, 0.1).e
        assert (abs(error) < 1e-9) == clears == ("is exact" in note(page))
        assert f"e = {printed:.5f}" in note(page)
        (r,), (shown,) = drawn(page, "this path", panel=1)
        assert r == pytest.approx(height, abs=0.01) and shown == pytest.approx(error, abs=2e-5)
        pole = drawn_in_plane(page, "pole")
        assert pole == pytest.approx(1j * paper.surface_poles(problem), abs=0.01)

"""A narrow feature at a round number is found, in any datum. The truth is the heat put in."""

import numpy as np
import pytest

import gkpaper as gk

HEAT = 1e4  # J/m², which warms 2 mm of this steel by 1.25 K
B = gk.Boundary


def box(u, start, width):
    return np.where((u > start) & (u < start + width), 1 / width, 0)


def bell(u, centre, width):
    return np.exp(-(((u - centre) / width) ** 2)) / (width * np.sqrt(np.pi))


def rise(t=10, length=2e-3, **data):
    steel = gk.Problem.from_material(15, 4e6, length, **{"initial_temperature": 300, **data})
    return gk.solve(steel, length, t).temperature - 300


@pytest.mark.parametrize("face", ["left", "right"])
@pytest.mark.parametrize("shape", [box, bell])
@pytest.mark.parametrize("start, width", [(0.5, 1e-3), (1e-3, 1e-8), (2.5e-5, 1e-9), (4.7, 1e-5)])
def test_a_flash_after_a_baseline(face, shape, start, width):
    flash = B.flux(lambda t: HEAT * shape(t, start, width))
    assert rise(**{face: flash}) == pytest.approx(1.25, rel=1e-8)


def test_a_flash_that_is_written_for_numbers_and_asked_for_at_a_huge_time():
    flash = B.flux(lambda t: 1e7 if 0.5 <= t < 0.501 else 0)
    assert rise(1e12, left=flash) == pytest.approx(1.25, rel=1e-8)


@pytest.mark.parametrize("length", [2e-3, 3.9e-3])
def test_a_film_in_the_middle(length):
    def film(x):
        return HEAT * bell(x, length / 2, 1e-8)

    expected = pytest.approx(HEAT / 4e6 / length, rel=1e-8)
    assert rise(100, length, initial_temperature=lambda x: 300 + film(x) / 4e6) == expected
    assert rise(100, length, source=lambda x, t: film(x) * box(t, 0.5, 1e-3)) == expected


def test_a_narrow_initial_flux():
    def jet(x):
        return box(x, 0.3, 2e-5)

    found, declared = (
        gk.solve(gk.Problem(1, 0.02, 0.2, initial_flux=psi), 1, 0.1).e
        for psi in (jet, gk.Piecewise(jet, x=[0.3, 0.3 + 2e-5]))
    )
    assert found == pytest.approx(declared, rel=1e-8) and abs(found) > 0.01


@pytest.mark.parametrize(
    "feature",
    [
        lambda x, t: box(x, 1e-3, 1e-3) * box(t, 0.5, 1e-5),
        lambda x, t: box(x, 1e-3, 1e-8) * box(t, 1, 4),
    ],
)
def test_a_feature_on_top_of_a_steady_source(feature):
    steady = 4e5  # W/m³, which adds 1 K in 10 s
    assert rise(source=lambda x, t: steady + HEAT * feature(x, t)) == pytest.approx(2.25, rel=1e-8)

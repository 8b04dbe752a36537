"""What must hold for every problem."""

from dataclasses import replace

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.special import roots_legendre

import gkpaper as gk
from tests.reference import distance

seeded = settings(max_examples=15, derandomize=True, deadline=None, database=None)
X, T = np.linspace(0, 1, 6), np.array([0.01, 0.1, 0.5])


@st.composite
def problems(draw):
    tau = draw(st.floats(0.005, 0.5))
    tau, mu2 = draw(
        st.sampled_from([(0, 0), (0, tau), (tau, tau), (tau, 9 * tau), (tau, tau / 30)])
    )
    faces = st.sampled_from([(0, 1), (1, 0), (0.3, 1), (20, 2)])
    a, b, c = (draw(st.floats(0.5, 5)) for _ in range(3))
    return gk.Problem(
        *(1, tau, mu2, 1),
        gk.Boundary(*draw(faces), lambda t: np.sin(a * t)),
        gk.Boundary(*draw(faces), lambda t: b * np.exp(-t)),
        lambda x: np.cos(b * x),
        lambda x: c * x**2,
        lambda x, t: np.cos(c * x - t),
    )


@seeded
@given(problems(), st.floats(0.1, 10))
def test_linearity(p, factor):
    faces = replace(p, initial_energy=0, initial_flux=0, source=0)
    inside = replace(
        p,
        left=replace(p.left, value=0),
        right=replace(p.right, value=0),
        initial_energy=lambda x: factor * p.initial_energy(x),
        initial_flux=lambda x: factor * p.initial_flux(x),
        source=lambda x, t: factor * p.source(x, t),
    )
    a, b = gk.solve(faces, X, T), gk.solve(inside, X, T)
    assert distance(gk.solve(p, X, T), a.e + b.e / factor, a.q + b.q / factor) < 1e-11


@seeded
@given(problems())
def test_mirror_symmetry(p):
    mirrored = replace(
        p,
        left=p.right,
        right=p.left,
        initial_energy=lambda x: p.initial_energy(1 - x),
        initial_flux=lambda x: -p.initial_flux(1 - x),
        source=lambda x, t: p.source(1 - x, t),
    )
    image = gk.solve(mirrored, 1 - X, T)
    assert distance(gk.solve(p, X, T), image.e, -image.q) < 1e-11


@seeded
@given(problems())
def test_energy_balance(p):
    nodes, weights = roots_legendre(200)
    x, dx, t, dt = (nodes + 1) / 2, weights / 2, 0.3 + nodes / 10, weights / 10
    before, after = gk.solve(p, x, [0.2, 0.4]).e @ dx
    inflow, outflow = dt @ gk.solve(p, [0, 1], t).q
    assert abs(after - before - (inflow - outflow + dt @ p.source(x, t[:, None]) @ dx)) < 1e-10


@seeded
@given(problems(), st.floats(-6, 2), st.floats(-9, 4), st.floats(-9, 9))
def test_change_of_units(p, metres, seconds, joules):
    l, s, e = 10.0**metres, 10.0**seconds, 10.0**joules
    q = e * l / s

    def face(f):
        return gk.Boundary(f.gamma / e, f.delta / q, lambda t: f.value(t / s))

    scaled = gk.Problem(
        *(l * l / s, p.tau * s, p.mu2 * l * l, l, face(p.left), face(p.right)),
        lambda x: e * p.initial_energy(x / l),
        lambda x: q * p.initial_flux(x / l),
        lambda x, t: e / s * p.source(x / l, t / s),
    )
    plain = gk.solve(p, X, T)
    assert distance(gk.solve(scaled, l * X, s * T), e * plain.e, q * plain.q) < 1e-11


@settings(seeded, max_examples=4)
@given(problems())
def test_restart_from_a_computed_state(p):
    start = 0.2
    restarted = replace(
        p,
        left=replace(p.left, value=lambda t: p.left.value(start + t)),
        right=replace(p.right, value=lambda t: p.right.value(start + t)),
        initial_energy=lambda x: gk.solve(p, x, start).e,
        initial_flux=lambda x: gk.solve(p, x, start).q,
        source=lambda x, t: p.source(x, start + t),
    )
    direct = gk.solve(p, X, start + T)
    assert distance(gk.solve(restarted, X, T), direct.e, direct.q) < 1e-10

"""An independent method: Chebyshev collocation in x, stepped in time. Needs τ > 0 and δ ≠ 0."""

import numpy as np
from scipy.integrate import solve_ivp
from scipy.interpolate import BarycentricInterpolator


def _call(datum, *arguments):
    return datum(*arguments) if callable(datum) else datum + 0 * arguments[0]


def system(problem, count):
    """The points, and matrices with u′ = A u + B (g, h) + f and q = Q (u, g, h).

    The state u is e at all `count` points, then q at the inner ones.
    """
    x = problem.length * (1 - np.cos(np.pi * np.arange(count) / (count - 1))) / 2
    weights = (-1.0) ** np.arange(count)
    weights[[0, -1]] /= 2
    d = weights / weights[:, None] / (x[:, None] - x + np.eye(count))
    d -= np.diag(d.sum(axis=1))

    left, right, size = problem.left, problem.right, 2 * count - 2
    e, q = np.eye(count, size + 2), np.eye(count, size + 2, count - 1)
    q[[0, -1]] = 0
    q[0, [0, -2]] = -left.gamma / left.delta, 1 / left.delta
    q[-1, [count - 1, -1]] = right.gamma / right.delta, -1 / right.delta
    slope = d @ q
    law = (d @ (problem.mu2 * slope - problem.alpha * e) - q) / problem.tau
    rates = np.vstack([-slope, law[1:-1]])
    return x, rates[:, :size], rates[:, size:], q


def collocate(problem, x, t, count=24, tolerance=1e-11):
    """e and q, by Radau's method with the exact Jacobian."""
    nodes, a, b, flux = system(problem, count)
    g, h = problem.left.value, problem.right.value

    def rate(time, u):
        change = a @ u + b @ (_call(g, time), _call(h, time))
        change[:count] += _call(problem.source, nodes, time)
        return change

    start = np.append(
        _call(problem.initial_energy, nodes), _call(problem.initial_flux, nodes[1:-1])
    )
    span = (0, 1.0001 * t[-1])  # Radau can give up a rounding error short of its end
    u = solve_ivp(rate, span, start, "Radau", t, rtol=tolerance, atol=tolerance, jac=a).y
    q = flux @ np.vstack([u, _call(g, t), _call(h, t)])
    to_x = BarycentricInterpolator(nodes, np.eye(count))(x)
    return (to_x @ u[:count]).T, (to_x @ q).T

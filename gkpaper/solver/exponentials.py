"""Tables of exp(−λu), where most of the solver's time would otherwise go."""

import math
from typing import Any, NamedTuple

import numpy as np

from gkpaper.problem import ComplexArray, FloatArray

DEAD = 38.0  # exp(−DEAD) is below round-off


def leading(alive: Any) -> int:
    """How many leading entries it takes to include every true one."""
    last = alive.size - int(alive[::-1].argmax()) if alive.size else 0
    return last if last and alive[last - 1] else 0


def spacing(u: FloatArray) -> float:
    """The step of u if it is evenly spaced to within rounding, or else 0."""
    if u.size < 9:
        return 0.0
    step = (u[-1] - u[0]) / (u.size - 1)
    even = np.abs(u[0] + step * np.arange(u.size) - u) <= 1e-15 * (np.abs(u) + abs(u[0]))
    return step if even.all() else 0.0


def real_product(a: ComplexArray, b: ComplexArray) -> FloatArray:
    """Re(a @ conj(b).T), at half the cost: a complex number is a pair of reals."""
    return a.view(float) @ b.view(float).T


class Exponentials(NamedTuple):
    """A table of `rows` rows: each row of `starts` times each row of `offsets` in turn."""

    starts: ComplexArray
    offsets: ComplexArray
    rows: int

    def table(self) -> ComplexArray:
        return (self.starts[:, None] * self.offsets).reshape(-1, self.starts.shape[1])[: self.rows]

    def dot(self, conjugates: ComplexArray) -> FloatArray:
        """`real_product` of the table and as many columns of `conjugates`, in the cheaper order."""
        conjugates = conjugates[:, : self.starts.shape[1]]
        if len(conjugates) >= len(self.starts) or len(self.offsets) == 1:
            return real_product(self.table(), conjugates)
        shifted = (self.offsets.conj()[:, None] * conjugates).reshape(-1, conjugates.shape[1])
        return real_product(self.starts, shifted).reshape(-1, len(conjugates))[: self.rows]


def exponentials(lam: ComplexArray, u: FloatArray, step: float, factor: Any) -> Exponentials:
    """factor·exp(−λu), with a row for each ascending u ≥ 0; `step` is their `spacing`.

    n evenly spaced points are √n starts plus √n offsets, so they take 2√n exponentials.
    """
    size = math.isqrt(u.size) if step else 1
    both = np.exp(np.concatenate([step * np.arange(size), u[::size]])[:, None] * -lam)
    return Exponentials(factor * both[size:], both[:size], u.size)

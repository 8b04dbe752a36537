"""What each step of the solver returns: a `Share` of e and q, with a `Budget` of its errors."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gkpaper.checks import FloatArray

ENERGY, FLUX = 0, 1  # their places on the first axis of every array that holds both fields
ROUND_OFF = 2e-15  # the error of a sum, as a fraction of its terms' moduli: about ten roundings
NOISY = 100  # a datum is blamed if its misfit is this many times the round-off

_NONE = np.zeros(2)


class Budget(NamedTuple):
    """The sources of absolute error. Each array holds one number for e and one for q."""

    magnitude: FloatArray = _NONE
    """The sum of the moduli of all that was added up. Round-off is proportional to it."""
    quadrature: FloatArray = _NONE
    """The error of Gauss's rule in Duhamel's principle. That of the contour is below round-off."""
    misfit: FloatArray = _NONE
    """The error from replacing the data by polynomials."""
    datum: str = ""
    """The name of the datum with the largest part in `misfit`."""

    @property
    def error(self) -> FloatArray:
        return ROUND_OFF * self.magnitude + self.quadrature + self.misfit

    @property
    def blames_datum(self) -> NDArray[np.bool_]:
        """For each field, whether the misfit of a datum is far above the round-off."""
        return self.misfit > NOISY * ROUND_OFF * self.magnitude

    def plus(self, other: Budget) -> Budget:
        """The budget of a sum of two results on the same points."""
        return self._combined(other, np.add)

    def worse(self, other: Budget) -> Budget:
        """One budget for two results at different points."""
        return self._combined(other, np.maximum)

    def _combined(self, other: Budget, rule: Callable[..., FloatArray]) -> Budget:
        fits_worse = max(self.misfit) > max(other.misfit)
        return Budget(
            rule(self.magnitude, other.magnitude),
            rule(self.quadrature, other.quadrature),
            rule(self.misfit, other.misfit),
            self.datum if fits_worse else other.datum,
        )

    def mapped(self, change: Callable[[FloatArray], FloatArray]) -> Budget:
        """The same change made to each of the three arrays."""
        return Budget(
            change(self.magnitude), change(self.quadrature), change(self.misfit), self.datum
        )


class Share(NamedTuple):
    """Some part of the solution, as `fields[field, x, t]`, and its `budget`."""

    fields: FloatArray
    budget: Budget = Budget()

    @classmethod
    def zero(cls, x: FloatArray, t: FloatArray) -> Share:
        return cls(np.zeros((2, x.size, t.size)))

    def plus(self, other: Share) -> Share:
        """The sum of two shares on the same points."""
        return Share(self.fields + other.fields, self.budget.plus(other.budget))


def largest(fields: FloatArray) -> FloatArray:
    """The largest |e| and the largest |q|, found without a copy of either."""
    highest = fields.max(axis=(1, 2), initial=0)
    lowest = fields.min(axis=(1, 2), initial=0)
    return np.maximum(highest, -lowest)

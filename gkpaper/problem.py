"""Section 2: the problem, its data, and what is refused."""

from __future__ import annotations

import inspect
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

FloatArray = NDArray[np.float64]
ComplexArray = NDArray[np.complex128]
Datum = float | Callable[..., Any]


def checked_number(name: str, value: Any, allowed: str = "a finite number") -> float:
    """Return `value` as a float, or say that `name` must be `allowed`."""
    if isinstance(value, np.ndarray) and value.ndim == 0:
        value = value.item()
    if isinstance(value, bool) or not isinstance(value, (float, int, Real)):
        raise TypeError(f"{name} must be {allowed}, not {value!r:.60}")
    if not math.isfinite(value):
        raise ValueError(f"{name} must be {allowed}, not {value}")
    return float(value)


def checked_positive(name: str, value: Any, or_zero: bool = False) -> float:
    """Return `value` as a float, or say that `name` must be positive."""
    allowed = "a finite number >= 0" if or_zero else "a finite number > 0"
    number = checked_number(name, value, allowed)
    if number < 0 or (number == 0 and not or_zero):
        raise ValueError(f"{name} must be {allowed}, not {value}")
    return number


def _takes(function: Callable[..., Any], count: int) -> bool:
    if isinstance(function, Pulse):
        return count == 1
    if isinstance(function, np.ufunc):  # it would take a spare argument as its output
        return function.nin == count
    try:
        bound = inspect.signature(function).bind(*range(count))
    except TypeError:
        return False
    except ValueError:  # no signature to read; the first call will tell
        return True
    # A spline in one variable would take t as the order of a derivative.
    return not ("nu" in bound.arguments and type(function).__module__.startswith("scipy."))


def _checked_datum(name: str, datum: Any, variables: str) -> Datum:
    allowed = f"a finite number or a function of ({', '.join(variables)})"
    if not callable(datum):
        return checked_number(name, datum, allowed)
    function = datum
    if isinstance(datum, Piecewise):
        function = datum.function
        for other in set("xt") - set(variables):
            if getattr(datum, other):
                raise ValueError(
                    f"{name} is a function of {variables} alone, so declare its breakpoints "
                    f"with {variables}=, not {other}="
                )
    if not _takes(function, len(variables)):
        raise TypeError(f"{name} must be {allowed}; this one takes another number of arguments")
    return datum


@dataclass(frozen=True)
class Pulse:
    """The laser pulse (4.7): (2 energy / duration) sin²(πt / duration) while it lasts.

    Parameters
    ----------
    duration : float
        The paper's τ_Δ.
    energy : float
        The integral of the pulse over time; 1 in the paper.
    """

    duration: float
    energy: float = 1.0

    def __post_init__(self) -> None:
        object.__setattr__(self, "duration", checked_positive("duration", self.duration))
        object.__setattr__(self, "energy", checked_number("energy", self.energy))

    def __call__(self, t: ArrayLike) -> FloatArray:
        phase = np.asarray(t, dtype=float) / self.duration
        on = (phase > 0) & (phase < 1)
        return 2 * self.energy / self.duration * np.sin(np.pi * phase) ** 2 * on


@dataclass(frozen=True)
class Piecewise:
    """A function with its breakpoints declared, so that no narrow feature is missed.

    Parameters
    ----------
    function : callable
        Of x, of t, or of (x, t).
    x, t : sequence of float
        Where it jumps or kinks, and where a narrow feature starts and ends.
    """

    function: Callable[..., Any]
    x: Sequence[float] = ()
    t: Sequence[float] = ()

    def __post_init__(self) -> None:
        if not callable(self.function):
            raise TypeError(f"function must be callable, not {self.function!r:.60}")
        for name in "xt":
            points = np.ravel(getattr(self, name)).tolist()
            checked = tuple(checked_number(name, p, "a list of finite numbers") for p in points)
            object.__setattr__(self, name, checked)

    def __call__(self, *arguments: Any) -> Any:
        return self.function(*arguments)


@dataclass(frozen=True)
class Boundary:
    """A condition (2.3) on either face: gamma·e + delta·(flux into the slab) = value(t).

    The default is an insulated face, and ``delta=1`` gives (3.21).

    Parameters
    ----------
    gamma, delta : float
        Not both zero, and not of opposite signs.
    value : float or callable
        The paper's g(t) on the left and h(t) on the right.
    """

    gamma: float = 0.0
    delta: float = 1.0
    value: Datum = 0.0

    def __post_init__(self) -> None:
        gamma, delta = checked_number("gamma", self.gamma), checked_number("delta", self.delta)
        if gamma == delta == 0:
            raise ValueError("gamma and delta must not both be zero: that is no condition at all")
        if min(gamma, delta) < 0 < max(gamma, delta):
            raise ValueError(
                f"gamma/delta must be >= 0, not {gamma}/{delta}: "
                "on both faces delta multiplies the flux into the slab"
            )
        object.__setattr__(self, "gamma", gamma)
        object.__setattr__(self, "delta", delta)
        object.__setattr__(self, "value", _checked_datum("value", self.value, "t"))

    @classmethod
    def insulated(cls) -> Boundary:
        """No heat crosses the face."""
        return cls()

    @classmethod
    def flux(cls, value: Datum) -> Boundary:
        """The flux into the slab is value(t)."""
        return cls(value=value)

    @classmethod
    def newton(cls, gamma: float, value: Datum = 0.0) -> Boundary:
        """Newton's law (3.21): the flux into the slab is value(t) − gamma·e."""
        return cls(gamma=gamma, value=value)

    @classmethod
    def energy(cls, value: Datum) -> Boundary:
        """The energy on the face is value(t)."""
        return cls(gamma=1.0, delta=0.0, value=value)


@dataclass(frozen=True)
class Problem:
    """The system (2.1) on 0 ≤ x ≤ length, with the conditions (2.2) and (2.3).

    Parameters
    ----------
    alpha : float
        The diffusivity α > 0.
    tau, mu2 : float
        The relaxation time τ ≥ 0 and the squared length μ² ≥ 0. Both zero is Fourier's law.
    length : float
        The thickness l > 0.
    left, right : Boundary
        The faces x = 0 and x = l.
    initial_energy, initial_flux : float or callable
        φ(x) and ψ(x).
    source : float or callable
        f(x, t).
    """

    alpha: float
    tau: float
    mu2: float
    length: float = 1.0
    left: Boundary = Boundary()
    right: Boundary = Boundary()
    initial_energy: Datum = 0.0
    initial_flux: Datum = 0.0
    source: Datum = 0.0

    def __post_init__(self) -> None:
        for name in ("alpha", "tau", "mu2", "length"):
            number = checked_positive(name, getattr(self, name), or_zero=name in ("tau", "mu2"))
            object.__setattr__(self, name, number)
        for name in ("left", "right"):
            if not isinstance(face := getattr(self, name), Boundary):
                raise TypeError(
                    f"{name} must be a Boundary, such as Boundary(gamma=0.2) or "
                    f"Boundary(value=...), not {face!r:.60}"
                )
        for name, variables in (("initial_energy", "x"), ("initial_flux", "x"), ("source", "xt")):
            object.__setattr__(self, name, _checked_datum(name, getattr(self, name), variables))

    @property
    def C(self) -> float:
        """The paper's C = ατ/μ² of (3.14): 0 if τ = 0, and infinite in Cattaneo's limit."""
        if self.tau == 0:
            return 0.0
        return self.alpha * self.tau / self.mu2 if self.mu2 else math.inf

"""The values of a user's function as an array of finite floats, or what is wrong with them."""

import math
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache
from typing import Any

import numpy as np

from gkpaper.checks import FloatArray, refuse_units


@lru_cache
def _scipy_ancestors(kind: type) -> set[str]:
    return {
        parent.__name__
        for parent in kind.__mro__
        if parent.__module__.startswith("scipy.interpolate")
    }


def is_scipy(function: object, *classes: str) -> bool:
    """Whether this is one of these classes of scipy.interpolate, or of any if none is named."""
    kind: type = type(function)
    ancestors = _scipy_ancestors(kind)  # by name, since that package is slow to import
    return bool(ancestors.intersection(classes) if classes else ancestors)


def points_at(points: tuple[FloatArray, ...], indices: Any) -> list[list[float]]:
    """Some of the points, counted row by row after they have been broadcast together."""
    return np.array([axis[indices] for axis in np.broadcast(*points).iters]).T.tolist()


def _call(name: str, points: tuple[FloatArray, ...], index: int) -> str:
    """The call at one of the points, as a user would write it."""
    (point,) = points_at(points, [index])
    return f"{name}({', '.join(map(str, point))})"


def advice_on_a_delta(culprit: object) -> str:
    """What to add to an error, if SymPy's DiracDelta is behind it."""
    if "DiracDelta" not in repr(culprit):
        return ""
    return ". A DiracDelta has no values to sample: use a narrow Gaussian, or in time a gk.Pulse"


def at_one_point(function: Callable[..., Any], point: list[float]) -> float | None:
    """The value for plain numbers, or None if the function is written for arrays only."""
    try:
        return np.asarray(function(*point), float).item()
    except Exception:
        return None


def on_arrays(function: Callable[..., Any], name: str, points: tuple[FloatArray, ...]) -> Any:
    """Call `function` on whole arrays; return None unless it gives a real value for each point."""
    shape = np.broadcast(*points).shape
    # Some versions of NumPy let math.cos take an array of one entry, with a DeprecationWarning.
    # All refuse a longer array, so a lone entry is repeated.
    padded = (*shape[:-1], 2) if math.prod(shape) == 1 else shape
    arguments = [np.full(padded, p.item()) if p.size == 1 else p.copy() for p in points]
    try:
        with np.errstate(all="ignore"):  # np.where evaluates the branch that it discards, too
            result = function(*arguments)
    except Exception:
        return None
    refuse_units(f"the values of {name}", result)
    if isinstance(result, np.ma.MaskedArray):
        result = np.where(np.ma.getmaskarray(result), np.nan, result.data)
    try:
        values = np.asarray(result)
        if values.ndim != len(shape) or values.dtype.kind not in "fiub":
            return None
        if values.shape != padded:
            values = np.broadcast_to(values, padded)
    except (TypeError, ValueError):  # it is no array of that shape
        return None
    return values[..., : shape[-1]]


def _fate_of_arrays(function: Callable[..., Any], points: tuple[FloatArray, ...]) -> str:
    """What to add to an error for numbers. A function may be meant for arrays, and have a bug."""
    try:
        with np.errstate(all="ignore"):
            shape = np.shape(function(*(p.copy() for p in points)))
    except Exception as error:
        return f". With an array it raised {error!r}"
    return f". With an array of shape {np.broadcast(*points).shape} it gave the shape {shape}"


def one_by_one(function: Callable[..., Any], name: str, points: tuple[FloatArray, ...]) -> Any:
    """Call `function` on each point in turn."""
    arrays = np.broadcast_arrays(*points)
    if not arrays[0].size:
        return arrays[0]
    results = map(function, *(array.ravel().tolist() for array in arrays))
    values: list[Any] = []
    try:
        with np.errstate(all="ignore"):
            values.append(next(results))
            is_symbolic = hasattr(values[0], "free_symbols")
            if not is_symbolic:  # SymPy would take seconds over the rest
                values.extend(results)
    except Exception as error:
        kind = TypeError if isinstance(error, TypeError) else ValueError
        call = _call(name, points, len(values))
        advice = advice_on_a_delta(error)
        if not (advice or values):  # it has taken no number at all
            advice = _fate_of_arrays(function, points)
        raise kind(f"{name} must return a number, but {call} raised {error!r}{advice}") from error
    if is_symbolic:
        raise TypeError(
            f"{name} must return real numbers, not SymPy expressions. Make a function of "
            "your expression with sympy.lambdify"
        )
    refuse_units(f"the values of {name}", values)
    try:
        return np.reshape(values, arrays[0].shape)
    except ValueError:
        raise TypeError(f"{name} must return one number a point, not {values[0]!r:.60}") from None


def _as_float(value: Any, name: str) -> float:
    """A real number of any kind, such as a Fraction or one of mpmath's."""
    if not isinstance(value, (str, bytes, np.complexfloating, np.timedelta64)):
        with suppress(TypeError, ValueError, OverflowError):
            return float(value)
    raise TypeError(f"{name} must return real numbers, not {value!r:.60}")


def checked_values(values: Any, name: str, points: tuple[FloatArray, ...]) -> FloatArray:
    """The values as floats, or an error that names the first point where there is none."""
    if values.dtype.kind not in "fiub":
        values = np.reshape([_as_float(value, name) for value in values.flat], values.shape)
    finite = np.isfinite(values)
    if not finite.all():
        first = int(np.argmin(finite))
        call = _call(name, points, first)
        raise ValueError(f"{name} must be finite, but {call} is {values.flat[first]}")
    return values.astype(float, copy=False)

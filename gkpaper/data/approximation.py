"""From a datum of any form to its pieces: exactly if the form is known, and else by probing."""

from collections.abc import Callable
from typing import Any

import numpy as np

from gkpaper.checks import FloatArray
from gkpaper.data.exact import pulse_pieces, samples_pieces
from gkpaper.data.forms import Datum, Pulse, Samples, Sum, unwrapped
from gkpaper.data.pieces import Pieces, Product, constant, summed
from gkpaper.data.probing.pointwise import Rule
from gkpaper.data.probing.probes import overview
from gkpaper.data.probing.search import pieces_of
from gkpaper.data.probing.source import products_of


def _one_function(
    function: Callable[..., Any], name: str, variable: str, end: float, asked: FloatArray | None
) -> Pieces:
    """The pieces of a function that is no sum."""
    form = unwrapped(function)
    if isinstance(form, Pieces):  # the fit makes its own
        return form
    if isinstance(form, Pulse):
        return pulse_pieces(form, name, end, asked)
    if isinstance(form, Samples):
        return samples_pieces(form, name, end)
    return pieces_of(function, name, variable, end, asked)


def approximate(
    datum: Datum, name: str, variable: str, end: float, asked: FloatArray | None = None
) -> Pieces:
    """A datum in the `variable` "x" or "t", on [0, end] and to round-off.

    `name` is what the user called it. `asked` holds the ascending points at which the solution is
    wanted.
    """
    if not callable(datum):
        return constant(datum, end)
    if not isinstance(unwrapped(datum), Sum):
        return _one_function(datum, name, variable, end, asked)
    whole = Sum.of(datum)
    parts = [
        _one_function(function, name, variable, end, asked).scaled_by(factor)
        for factor, function in whole.multiples
    ]
    if whole.constant or not parts:
        parts.append(constant(whole.constant, end))
    return summed(parts)


def separate(
    source: Datum,
    length: float,
    t_end: float,
    x_asked: FloatArray | None = None,
    t_asked: FloatArray | None = None,
) -> list[Product]:
    """A source as terms a(x) b(t), on [0, length] and [0, t_end]; none if it is zero."""
    whole = Sum.of(source)
    products = []
    if whole.constant:
        products.append(Product(constant(whole.constant, length), constant(1.0, t_end)))
    for factor, function in whole.multiples:
        for shape, history in products_of(function, length, t_end, x_asked, t_asked):
            products.append(Product(shape.scaled_by(factor), history))
    return products


def sample(datum: Datum, name: str, points: FloatArray, end: float) -> FloatArray:
    """The values of any datum at points in [0, end]."""
    if not callable(datum):
        return np.full(points.shape, datum)
    whole = Sum.of(datum)
    total = np.full(points.shape, whole.constant)
    for factor, function in whole.multiples:
        function = unwrapped(function)
        if isinstance(function, (Pulse, Samples)):
            total += factor * function(points)
        else:
            total += factor * Rule(function, name, overview(end))(points)
    return total

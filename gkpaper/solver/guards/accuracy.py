"""From a budget of absolute errors to one relative error, and the words of the warning."""

from collections.abc import Sequence
from functools import reduce

import numpy as np

from gkpaper.checks import apart_from
from gkpaper.data.forms import Form, Sum
from gkpaper.problem import Problem
from gkpaper.solver.share import ENERGY, FLUX, Budget, Share, largest

TARGET = 1e-10
NEGLIGIBLE_FLUX = 1e-4  # as a fraction of the flux that e could drive across the slab
CLEAR_OF_ERROR = 1e3  # a flux that is this many times its error is really there


def accuracy_of(problem: Problem, bands: Sequence[Share]) -> tuple[float, str | None]:
    """The larger of the errors of e and q in any band of times, relative to the field's scale.

    With it comes what to tell the user if that misses the target, or else None.
    """
    budget = reduce(Budget.worse, (band.budget for band in bands))
    errors = budget.error.tolist()
    band_sizes = [largest(band.fields) for band in bands]
    sizes = reduce(np.maximum, band_sizes).tolist()
    # Ask band by band, since e may grow without end, and would then dwarf an early flux.
    heat_flows = any(
        _heat_flows(problem, size.tolist(), band.budget)
        for size, band in zip(band_sizes, bands, strict=True)
    )
    scales = [
        _scale_of_energy(problem, sizes, budget),
        _scale_of_flux(problem, sizes, budget, heat_flows),
    ]
    ratios = [
        error / max(scale, error) if error else 0.0
        for error, scale in zip(errors, scales, strict=True)
    ]
    worst = max(ratios)
    return worst, _warning(problem, budget, sizes, ratios) if worst > TARGET else None


def _conductance(problem: Problem) -> float:
    """Roughly the flux that a unit difference of e drives across the slab."""
    return problem.alpha / (problem.length + problem.mu2 / problem.length)


def _scale_of_energy(problem: Problem, sizes: list[float], budget: Budget) -> float:
    """What the error of e is measured against. `sizes` are the largest |e| and |q|."""
    e, q = sizes
    if e or budget.error[FLUX] >= TARGET * q:
        return e
    # e is zero beside an accurate q, as midway between opposite faces. Compare its error with
    # the terms that cancelled in it, or with the e that would drive this q.
    return min(budget.magnitude[ENERGY], q / _conductance(problem))


def _scale_of_flux(problem: Problem, sizes: list[float], budget: Budget, heat_flows: bool) -> float:
    """What the error of q is measured against: its largest value, unless no heat flows."""
    e, q = sizes
    if budget.error[ENERGY] >= TARGET * e:  # an inaccurate e can lend no scale
        return q
    if heat_flows:
        return q

    # q has died away beside an accurate e, as in a slab that has settled.
    least_scale = NEGLIGIBLE_FLUX * _conductance(problem) * e
    if q:
        return max(q, least_scale)
    # q is zero, as in a uniform slab. Compare its error with the terms that cancelled in it.
    fourier_flux = problem.alpha * e / problem.length
    return max(min(budget.magnitude[FLUX], fourier_flux), least_scale)


def _heat_flows(problem: Problem, sizes: list[float], budget: Budget) -> bool:
    """Whether q is neither negligible beside e, nor lost in its own error."""
    e, q = sizes
    is_negligible = q <= NEGLIGIBLE_FLUX * _conductance(problem) * e
    return not is_negligible and q > CLEAR_OF_ERROR * budget.error[FLUX]


def _remedy_for_a_face(problem: Problem) -> str:
    """What to add if a face's datum is a bare function, whose kinks are known only to round-off."""
    multiples = Sum.of(problem.left.value).multiples + Sum.of(problem.right.value).multiples
    if all(isinstance(multiple.function, Form) for multiple in multiples):
        return ""
    return (
        ". If the function on a face has a kink at one of these times, declare it with "
        "gk.Piecewise(function, t=[...]), or pass gk.Samples(points, values)"
    )


def _warning(problem: Problem, budget: Budget, sizes: list[float], ratios: list[float]) -> str:
    """How far off each field that misses the target may be, in the user's own units, and why."""
    names, units = ("e", "q"), ("", "")
    if problem._is_material:
        names, units = ("the temperature", "the heat flux"), (" K", " W/m2")
    per_unit = (problem.heat_capacity, 1)

    missed = [field for field in (ENERGY, FLUX) if ratios[field] > TARGET]
    findings = []
    for field in missed:
        error = f"{budget.error[field] / per_unit[field]:.2g}{units[field]}"
        size = f"{sizes[field] / per_unit[field]:.2g}{units[field]}"
        if sizes[field]:
            findings.append(f"the error of {names[field]} may be {error}, in values up to {size}")
        else:
            findings.append(f"{names[field]} here is zero to within {error}")
    message = ", and ".join(findings)
    if any(sizes[field] for field in missed):
        relative = apart_from(max(ratios), TARGET)
        message += f" (a relative error of {relative}, where the aim is {TARGET:g})"

    if budget.blames_datum[missed].any():
        return (
            f"{message}: {budget.datum} is noisy, singular or too steep to be approximated more "
            "closely. If it interpolates a table, as np.interp does, use gk.Samples(points, values)"
        )
    accurate = [names[field] for field in (ENERGY, FLUX) if sizes[field] and field not in missed]
    if accurate:
        cause = f"it is a small difference of far larger terms, but {accurate[0]} is accurate"
        return f"{message}: {cause}{_remedy_for_a_face(problem)}"
    return (
        f"{message}. This is usual before the heat arrives, after it has died away, and where "
        "heating and cooling cancel"
    )

"""Fit a flash curve, put errors on the parameters, and decide whether Fourier's law fails."""

from dataclasses import replace
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from gkpaper.checks import warn_of_accuracy
from gkpaper.flash.curve import Curve, Setup, check_rise, checked_curve
from gkpaper.flash.estimate import estimate, half_rise_time
from gkpaper.flash.faults import find_faults, miss
from gkpaper.flash.record import MAX_PATTERN, Descent
from gkpaper.flash.result import FlashFit
from gkpaper.flash.search import fit_all
from gkpaper.flash.verdict import doubts, judge
from gkpaper.flash.wording import Verdict


def fit_flash(
    t: ArrayLike,
    signal: ArrayLike,
    *,
    length: float,
    pulse: float,
    model: str = "gk",
    flash_at: float = 0.0,
    skip: float = 0.0,
) -> FlashFit:
    """Fit the rear-face signal of a slab that the pulse (4.7) heats, with no starting values.

    Parameters
    ----------
    t : array_like
        Increasing times in seconds. Times before the flash are allowed.
    signal : array_like
        Rises with the temperature of the rear face, in any unit and from any level.
    length : float
        The thickness in metres.
    pulse : float
        The full duration of the sin² pulse in seconds.
    model : {"gk", "fourier"}
        Both fit α, one Biot number for the two faces, an amplitude and a baseline.
        "gk" fits τ and μ² too, and tests whether they are needed.
    flash_at : float
        The time at which the pulse starts, on the clock of `t`.
    skip : float
        Leave out the points from the flash until this many seconds after it.

    Raises
    ------
    ValueError
        If the data are not a flash curve. A faulty shot or a doubtful fit gives an
        `AccuracyWarning`.
    """
    fit, _ = fit_silently(t, signal, Setup(length, pulse, flash_at, skip), model)
    for message in fit.warnings:
        warn_of_accuracy(message)
    return fit


def fit_silently(
    t: ArrayLike, signal: ArrayLike, setup: Setup, model: str = "gk"
) -> tuple[FlashFit, Verdict | None]:
    """`fit_flash` for a caller that reports the fit's `warnings` and its verdict itself."""
    if model not in ("gk", "fourier"):
        raise ValueError(f"model must be 'gk' or 'fourier', not {model!r:.60}")
    curve = checked_curve(t, signal, setup.checked())
    fits = fit_all(curve.record(), model)
    check_rise(fits)
    faults, clipped = find_faults(fits, curve)
    half_rise = half_rise_time(fits.best)
    with_errors = partial(estimate, curve=curve, half_rise=half_rise, clipped=clipped)

    fourier = with_errors(fits.fourier, "fourier")
    if not (fits.gk and fits.rival):
        messages = (*faults, *doubts(fits.fourier), *_where_it_misses(fits.fourier, curve))
        text = " ".join([fourier.verdict, *messages])
        return replace(fourier, warnings=messages, verdict=text), None

    gk = with_errors(fits.gk, "gk")
    rival = with_errors(fits.rival, "rival")
    gk = replace(gk, fourier=fourier, rival=rival, warnings=tuple(faults))
    fit, verdict = judge(gk, fits, with_errors)
    chosen = fits.gk if fit.non_fourier else fits.fourier
    messages = (*fit.warnings, *doubts(chosen), *_where_it_misses(fits.gk, curve))
    verdict = verdict._replace(remarks=verdict.remarks + messages)
    if answer := verdict.answer:
        fit = replace(
            fit,
            advised_alpha=answer.alpha,
            advised_alpha_statistical=answer.statistical,
            advised_alpha_systematic=answer.systematic,
        )
    return replace(fit, warnings=messages, verdict=str(verdict)), verdict


def _where_it_misses(fit: Descent, curve: Curve) -> list[str]:
    """A warning, if the model does not describe the curve."""
    size = miss(fit)
    if size <= MAX_PATTERN:
        return []
    worst = fit.record.t[np.abs(fit.residuals).argmax()] * curve.duration
    return [
        f"The model misses this curve by {size:.0%} of its height, most of all "
        f"{abs(worst):.3g} s {'after' if worst >= 0 else 'before'} the flash."
    ]

"""Is the curve non-Fourier, which α should be taken, and is there reason to doubt the fit?"""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from gkpaper.flash.estimate import systematic_errors
from gkpaper.flash.faults import miss
from gkpaper.flash.model import PARAMETERS, Values
from gkpaper.flash.record import MAX_PATTERN, MIN_EVIDENCE, Descent, variance
from gkpaper.flash.result import NAMES, FlashFit, standard_error
from gkpaper.flash.search import Fits, freed
from gkpaper.flash.wording import (
    FAR_OFF,
    NOT_EXPLAINED,
    Answer,
    Finding,
    Verdict,
    departure,
    if_gk_holds,
    shift_of,
)

_MAX_RELATIVE_ERROR = 1 / 3  # of a τ or μ² that counts as determined
_VISIBLY_BETTER = 0.95  # the ratio of two fits' r.m.s.
_STRAYED = 3  # standard errors
_FAR = 0.15  # of α; the faults of a sound instrument move it by up to 0.1
_MIN_POINTS_ON_RISE = 3  # between 5 % and 95 % of the height

Estimator = Callable[[Descent, str], FlashFit]  # gives a descent of the named model its errors


def judge(gk: FlashFit, fits: Fits, estimate: Estimator) -> tuple[FlashFit, Verdict]:
    """The GK fit as the verdict leaves it, and that verdict. So far its warnings are the faults."""
    assert fits.gk and fits.rival and gk.fourier and gk.rival
    finding = _classify(fits.gk, fits.fourier, fits.rival, is_spoilt=bool(gk.warnings))
    if finding is Finding.NON_FOURIER:
        return _under_gk(gk, fits.gk, estimate)

    fit = _widened(finding, gk, gk.fourier)
    is_discredited = _discredits(fits.rival, fits.fourier)
    if is_discredited and not fit.warnings:
        fit = replace(fit, warnings=(FAR_OFF,))
    if finding in (Finding.SPOILT, Finding.NEITHER_FITS):
        return fit, Verdict(finding)

    answer = _answer(gk.fourier, gk.rival)
    remarks = [shift_of(gk.fourier, gk.rival)]
    is_contested = False
    if finding is Finding.INCONCLUSIVE:
        # GK's α is a candidate too. It contests the answer, or else its error must reach that far.
        is_contested = _lie_apart(fits.gk, fits.fourier)
        if not is_contested:
            distance = abs(gk.alpha - answer.alpha)
            answer = answer._replace(systematic=max(answer.systematic, distance))
        elif not is_discredited:
            remarks.append(f"If Fourier's law holds, alpha = {answer}.")
        systematic = systematic_errors(gk, estimate(freed(fits.gk), "gk"))
        ending = "; a thicker sample may decide." if is_contested else "."
        remarks.append(if_gk_holds(gk, systematic) + ending)
    return fit, Verdict(finding, None if is_discredited or is_contested else answer, tuple(remarks))


def _under_gk(gk: FlashFit, descent: Descent, estimate: Estimator) -> tuple[FlashFit, Verdict]:
    """The fit and the verdict of a curve that is non-Fourier."""
    with_faults = freed(descent)
    excused = estimate(with_faults, "gk")
    fit = _as_non_fourier(gk, descent.values)
    systematic = {
        name: error if np.isfinite(standard_error(fit, name)) else np.inf
        for name, error in systematic_errors(gk, excused).items()
    }
    fit = replace(fit, systematic=systematic)
    answer: Answer | None = _answer(gk, excused)
    if _discredits(with_faults, descent):
        fit = replace(fit, warnings=(FAR_OFF,))
        answer = None
    remarks = (shift_of(gk, excused), NOT_EXPLAINED)
    return fit, Verdict(Finding.NON_FOURIER, answer, remarks, departure(fit))


def _answer(plain: FlashFit, excused: FlashFit) -> Answer:
    systematic = systematic_errors(plain, excused)["alpha"]
    return Answer(NAMES[plain.model], plain.alpha, plain.stderr["alpha"], systematic)


def _classify(gk: Descent, fourier: Descent, rival: Descent, is_spoilt: bool) -> Finding:
    """The rule of docs/fitting.md. The rival is Fourier's law with an imperfect instrument."""
    if is_spoilt:
        return Finding.SPOILT
    if miss(gk) > MAX_PATTERN:
        return Finding.NEITHER_FITS
    if not gk.beats(fourier):
        return Finding.NO_EVIDENCE
    if gk.beats(rival):
        return Finding.NON_FOURIER
    matters = gk.misfit < _VISIBLY_BETTER**2 * fourier.misfit or _lie_apart(gk, fourier)
    return Finding.INCONCLUSIVE if matters else Finding.NO_EVIDENCE


def _lie_apart(one: Descent, other: Descent) -> bool:
    """Whether two fits differ in α by more than a sound instrument can explain."""
    return max(one.alpha, other.alpha) > (1 + _FAR) * min(one.alpha, other.alpha)


def _discredits(other: Descent, fit: Descent) -> bool:
    """Whether a better fit lies far from this one.

    That asks less than `beats`: a pattern that both leave forbids a discovery, but not a doubt.
    """
    mean_square = other.misfit / other.record.t.size
    return _lie_apart(other, fit) and fit.misfit - other.misfit > MIN_EVIDENCE * mean_square


def _as_non_fourier(gk: FlashFit, values: Values) -> FlashFit:
    """A τ or μ² that has a large error, or rests on an end of the search, is not determined."""
    too_short = PARAMETERS["relaxation"].at_lower(values["relaxation"])
    too_long = PARAMETERS["relaxation"].at_upper(values["relaxation"])
    is_bound = {
        "tau": too_long or too_short or PARAMETERS["C"].at_lower(values["C"]),
        "mu2": too_long or PARAMETERS["C"].at_upper(values["C"]),
    }
    unknown = {
        name: np.inf
        for name in is_bound
        if is_bound[name] or gk.stderr[name] > _MAX_RELATIVE_ERROR * getattr(gk, name)
    }
    if unknown:
        gk = replace(gk, stderr=gk.stderr | unknown, C_stderr=np.inf)
    return replace(gk, non_fourier=True, determined=not unknown)


def _widened(finding: Finding, gk: FlashFit, fourier: FlashFit) -> FlashFit:
    """A GK fit that has not won: τ and μ² are not determined, and its errors reach Fourier's."""
    has_strayed = abs(gk.alpha - fourier.alpha) > _STRAYED * fourier.stderr["alpha"]
    if finding is Finding.NO_EVIDENCE and has_strayed:
        # A long τ mimics Fourier's law with μ²/τ in place of α, and noise has led the fit there.
        # C = 1 fits as well, and leaves α its meaning.
        mu2 = fourier.alpha * gk.tau
        gk = replace(fourier, model="gk", tau=gk.tau, mu2=mu2, fourier=fourier, rival=gk.rival)
    stderr = {"tau": np.inf, "mu2": np.inf}
    for name in ("alpha", "biot", "amplitude", "baseline"):
        # Linearised errors mean little along the valley that τ and μ² leave open.
        error = max(gk.stderr[name], fourier.stderr[name])
        distance = getattr(gk, name) - getattr(fourier, name)
        stderr[name] = float(np.hypot(error, distance))
    return replace(gk, stderr=stderr, C_stderr=np.inf)


def doubts(descent: Descent) -> list[str]:
    """The reasons not to trust a fit."""
    record = descent.record
    residuals = descent.residuals
    at_upper = {name for name, value in descent.values.items() if PARAMETERS[name].at_upper(value)}
    at_limit = at_upper & {"alpha", "biot"} or PARAMETERS["alpha"].at_lower(descent.alpha)
    leaves_pattern = variance(residuals) > 2 * np.mean(residuals**2)

    rise = descent.shape / descent.shape.max()
    still_rises = np.interp(0.8, record.t, rise) < 0.9 * rise[-1]  # by a tenth in the last fifth
    before_peak = rise[: rise.argmax()]
    on_rise = np.sum((before_peak > 0.05) & (before_peak < 0.95))

    reasons = {
        "The fit did not converge.": not descent.converged,
        "The fit ran into the limit of alpha or of the Biot number.": at_limit,
        "The fronts may be sharper than the limit C = 1000 allows, which biases the fit.": (
            "C" in at_upper and leaves_pattern
        ),
        "The record ends before the signal levels off.": still_rises,
        f"Fewer than {_MIN_POINTS_ON_RISE} points lie on the rise.": on_rise < _MIN_POINTS_ON_RISE,
        "The pulse is longer than the diffusion time; is it in seconds?": (
            descent.alpha * record.pulse > 1
        ),
    }
    return [reason for reason, holds in reasons.items() if holds]

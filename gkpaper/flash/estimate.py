"""The numbers to report, in the caller's units: each parameter with its error, and Parker's α."""

import math
from dataclasses import replace

import numpy as np

from gkpaper.checks import FloatArray
from gkpaper.flash.curve import Curve
from gkpaper.flash.faults import running_mean
from gkpaper.flash.model import FAULTS, HALF_RISE, PARAMETERS, tau_and_mu2
from gkpaper.flash.record import Descent, variance
from gkpaper.flash.result import FlashFit, Mask, standard_error

_STEP = 1e-5  # of a finite difference, in the search's coordinate
_SINGULAR = 1e-15  # a direction that the curve does not feel gets a huge error, not a NaN

# Both are in units of the half-rise time.
_STILL_COLD = 0.25  # by then Fourier's law has risen by less than 1 %
_REACH = 0.4  # a cubic follows the rise this far on either side of half height

_MIN_TO_SMOOTH = 11  # points; among fewer, a straight line joins the two beside half height


def estimate(
    descent: Descent, model: str, curve: Curve, half_rise: float, clipped: Mask
) -> FlashFit:
    """The fit, with errors from the linearised model. `half_rise` is in the record's unit."""
    values = descent.values
    kept = curve.signal[~curve.skipped]
    height = float(np.ptp(kept))  # the record's unit of the signal
    area = curve.setup.length**2

    alpha = descent.alpha * area / curve.duration
    tau, mu2 = tau_and_mu2(values)
    tau *= curve.duration
    mu2 *= area
    amplitude = height * float(descent.record.project(descent.shape)[0])
    baseline = float(np.mean(kept - amplitude * descent.shape))
    every_point = replace(descent.record, t=curve.t / curve.duration)
    fitted = baseline + amplitude * every_point.shape(values)

    # The error of a logarithm is a relative one.
    vectors = _error_vectors(descent)
    relaxation = vectors.get("relaxation", 0.0)
    ratio = vectors.get("C", 0.0)
    errors = {
        "alpha": alpha * vectors["alpha"],
        "tau": tau * (relaxation - vectors["alpha"]),
        "mu2": mu2 * (relaxation - ratio),
        "biot": vectors["biot"],
        "amplitude": height * vectors["amplitude"],
        "baseline": height * vectors["baseline"],
    }
    return FlashFit(
        model=model,
        alpha=alpha,
        tau=tau,
        mu2=mu2,
        biot=float(values["biot"]),
        amplitude=amplitude,
        baseline=baseline,
        stderr={name: float(np.linalg.norm(error)) for name, error in errors.items()},
        curve=fitted,
        residuals=curve.signal - fitted,
        C_stderr=float(values["C"] * np.linalg.norm(ratio)) if "C" in values else np.inf,
        half_rise_time=half_rise * curve.duration,
        parker_alpha=HALF_RISE * area / (half_rise * curve.duration),
        skipped=curve.skipped,
        clipped=clipped,
    )


def systematic_errors(plain: FlashFit, excused: FlashFit) -> dict[str, float]:
    """What the instrument may cost each parameter. `excused` is `plain` with the faults set free.

    Two parts add in squares: how far the parameter moves, and what its standard error gains. The
    first alone can be near zero by luck.
    """
    errors = {}
    for name in ("alpha", "tau", "mu2", "C") if plain.model == "gk" else ("alpha",):
        shift = getattr(excused, name) - getattr(plain, name)
        gain = standard_error(excused, name) ** 2 - standard_error(plain, name) ** 2
        errors[name] = math.sqrt(shift**2 + max(gain, 0))
    return errors


def _error_vectors(descent: Descent) -> dict[str, FloatArray]:
    """A vector for each parameter, such that the dot product of two is their covariance.

    So a vector's length is a standard error, and a sum of parameters has the sum of their vectors.
    """
    amplitude, _ = descent.record.project(descent.shape)
    slopes = {name: amplitude * _slope(descent, name) for name in descent.values}
    slopes |= {"amplitude": descent.shape, "baseline": np.ones_like(descent.shape)}
    noise = np.sqrt(variance(descent.residuals, len(slopes)))
    # To expect a fault within its spread is as good as one more reading, of that fault alone.
    expected = [noise / PARAMETERS[name].spread if name in FAULTS else 0.0 for name in slopes]
    jacobian = np.vstack([np.column_stack(list(slopes.values())), np.diag(expected)])
    _, sizes, directions = np.linalg.svd(jacobian, full_matrices=False)
    vectors = noise * directions.T / np.maximum(sizes, _SINGULAR)
    return dict(zip(slopes, vectors, strict=True))


def _slope(descent: Descent, name: str) -> FloatArray:
    """The derivative of the shape by one parameter's coordinate."""
    parameter = PARAMETERS[name]
    values = descent.values
    moved = values | {name: parameter.value(parameter.coordinate(values[name]) + _STEP)}
    return (descent.record.shape(moved) - descent.shape) / _STEP


def half_rise_time(fit: Descent) -> float:
    """From the middle of the pulse until the signal is halfway to its peak; NaN if that is unseen.

    The fit only says where to look, and how warm a record already is that has no baseline.
    """
    t = fit.record.t
    signal = fit.record.signal
    guess = t[np.argmax(fit.shape >= fit.shape.max() / 2)]
    if t[0] < -_STILL_COLD * guess:
        baseline = np.median(signal[t < 0])
    else:
        amplitude, _ = fit.record.project(fit.shape)
        is_early = t <= t[0] + _STILL_COLD * abs(guess)
        baseline = np.median((signal - amplitude * fit.shape)[is_early])
    on_shoulder = (t > 2 * guess) & (t < 3 * guess)
    peak = running_mean(signal, on_shoulder.sum() // 2 + 1)[t >= guess].max()
    above_half = signal - (baseline + peak) / 2

    near = np.abs(t - guess) < _REACH * guess
    if near.sum() >= _MIN_TO_SMOOTH:
        above_half = np.polynomial.Polynomial.fit(t[near], above_half[near], 3)(t)
    else:
        near = t > _STILL_COLD * guess
    time = _first_zero(t[near], above_half[near]) - fit.record.pulse / 2
    return time if time > 0 else math.nan


def _first_zero(t: FloatArray, values: FloatArray) -> float:
    """Where the values first pass from negative to positive, or NaN."""
    after = np.argmax(values >= 0) if values.size else 0
    if after == 0:
        return math.nan
    pair = slice(after - 1, after + 1)
    return float(np.interp(0, values[pair], t[pair]))

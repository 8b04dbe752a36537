"""The best parameters of each law, and of Fourier's law with excuses, from no starting values."""

import itertools
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from gkpaper.checks import FloatArray
from gkpaper.flash.model import FAULTS, HALF_RISE, Values
from gkpaper.flash.record import Descent, Record, variance

_ROUGH = 1e-3  # the tolerance of a descent that only has to find the right hollow
_TOP = 0.95  # a start ignores what stands above this quantile of the signal, as a spike does
_NODES = 150  # of a solution in which a grid of starts is interpolated
_ALPHAS = np.geomspace(0.03, 1000, 100)
_BIOTS = (0.001, 0.03, 0.3)

# Each region of C and ατ/l² gets a descent of its own, or the starts near Fourier's law would win.
_RATIOS = ((0.01, 0.1), (0.3, 0.7), (1.5, 3.0), (8.0, 30.0, 100.0))
_RELAXATIONS = ((0.003, 0.01), (0.03, 0.07), (0.15, 0.4, 1.0))
_NEAR_FOURIER = 0.3  # in ln α
_NEAR_FINALISTS = 2  # so many descents go on after their first steps
_FAR_FINALISTS = 3
_STRETCHES = np.geomspace(1 / 8, 8, 141)  # the factors by which a start's α is adjusted
_SLOWEST_MODE = 10  # its k², which is π² between insulated faces
_MAX_START_BIOT = 0.3  # a larger one is more likely Fourier's law straining to fit
_TINY = 1e-6  # keeps a shape that has not begun to rise from making a matrix singular

_LEADS = np.geomspace(0.01, 3, 50)  # from the flash to half height, over the time of half height
_USUAL_BIOT = 0.03
_USUAL_CEILING = 0.8  # a rise that is cut off there seems faster by about the inverse of this
_UNEVEN_BEAMS = ({"beam": -0.2, "radius": 2.0}, {"beam": 0.2, "radius": 2.0})  # a ring, a spot
_SHORT = 0.01  # a blur near its lower limit
_SLOW_DETECTOR = 0.02  # a lag, which makes α seem smaller
_SLOWING = 1.2  # by about this factor


class Fits(NamedTuple):
    """The fits of one record. The last three are made only if Fourier's law is to be tested."""

    start: Descent  # a rough fit to the beheaded record, which a spike does not mislead
    fourier: Descent
    retimed: Descent
    saturated: Descent | None = None
    gk: Descent | None = None
    rival: Descent | None = None

    def of_whole_record(self) -> list[Descent]:
        return [fit for fit in self if fit and fit is not self.start]

    @property
    def best(self) -> Descent:
        return best_of(self.of_whole_record())


def fit_all(record: Record, model: str) -> Fits:
    """Make the fits that `model` asks for, and those that it takes to judge them."""
    start = rough_fourier(_beheaded(record))
    fourier = record.descend(record.averaged().descend(start.values, tolerance=_ROUGH).values)
    retimed = _retimed(record)
    if model == "fourier":
        return Fits(start, fourier, retimed)

    gk = _best_gk(fourier)
    saturated = _saturated(fourier)
    suspects = [fit for fit in (retimed, saturated) if fit.beats(fourier)]
    rival = _rival([fourier, *suspects], gk)
    return Fits(start, fourier, retimed, saturated, gk, rival)


def best_of(descents: Iterable[Descent]) -> Descent:
    return min(descents, key=lambda descent: descent.misfit)


def _shapes_at(record: Record, values: Values, times: FloatArray) -> FloatArray:
    """The model at a whole array of times since the flash, interpolated in one solution."""
    nodes = np.geomspace(times[times > 0].min(), times.max(), _NODES)
    shape = replace(record, t=nodes).shape(values)
    return np.interp(times, np.r_[0, nodes], np.r_[0, shape])


def _beheaded(record: Record) -> Record:
    """The record without its highest points."""
    return replace(record, signal=np.minimum(record.signal, np.quantile(record.signal, _TOP)))


def _instant(record: Record) -> Record:
    """The record with so short a pulse that, from α = 1, any other α only stretches the time."""
    return replace(record, pulse=HALF_RISE / 100)


def rough_fourier(record: Record) -> Descent:
    """Descend from the best of a grid of α and the Biot number."""
    short = record.averaged()
    times = np.outer(_ALPHAS, short.t)
    trials = []
    for biot in _BIOTS:
        misfits = short.misfits(_shapes_at(_instant(short), {"alpha": 1.0, "biot": biot}, times))
        start = {"alpha": _ALPHAS[misfits.argmin()], "biot": biot}
        trials.append(Descent(short, start, misfits.min()))
    return short.descend(best_of(trials).values, tolerance=_ROUGH).on(record)


def _best_gk(fourier: Descent) -> Descent:
    """Begin a descent in each region, go on with the most promising, and finish the best."""
    short = fourier.record.averaged()
    trials = []
    for ratios, relaxations in itertools.product(_RATIOS, _RELAXATIONS):
        region = itertools.product(ratios, relaxations)
        start = best_of(_gk_start(short, fourier.values, C, relaxation) for C, relaxation in region)
        trials.append(short.descend(start.values, steps=4, tolerance=_ROUGH))
    finalists = _most_promising(trials, fourier.alpha)
    best = best_of(short.descend(trial.values, steps=12, tolerance=_ROUGH) for trial in finalists)
    gk = fourier.record.descend(short.descend(best.values, steps=100).values)
    if gk.misfit > fourier.misfit:  # C = 1 gives Fourier's curve, at any τ
        return replace(fourier, values=fourier.values | {"relaxation": 0.01, "C": 1.0})
    return gk


def _most_promising(trials: list[Descent], alpha: float) -> list[Descent]:
    """The best of those near Fourier's α, and the best of the others, which improve more slowly."""
    near: list[Descent] = []
    far: list[Descent] = []
    for trial in sorted(trials, key=lambda trial: trial.misfit):
        is_near = abs(np.log(trial.alpha / alpha)) < _NEAR_FOURIER
        (near if is_near else far).append(trial)
    return near[:_NEAR_FINALISTS] + far[:_FAR_FINALISTS]


def _gk_start(record: Record, fourier: Values, C: float, relaxation: float) -> Descent:
    """The α and the Biot number that suit this C and ατ/l²."""
    # The slowest mode decays about this much faster than by Fourier's law.
    memory = _SLOWEST_MODE * relaxation
    speed = max((1 + memory / C) / (1 + memory), 1)
    biot = min(fourier["biot"] * speed, _MAX_START_BIOT)  # the same γ cools at the same rate
    start = {"alpha": fourier["alpha"] / speed, "biot": biot, "relaxation": relaxation, "C": C}
    # But for the length of the pulse, a change of α only stretches the time.
    times = np.outer(_STRETCHES, record.t)
    shapes = _shapes_at(record, start, times)
    # A slightly larger Biot number only multiplies the curve by exp(−2 ΔBi αt).
    cooling = 2 * start["alpha"] * times
    biots = np.clip(biot - _best_multiple(record, shapes, cooling * shapes), 0, _MAX_START_BIOT)
    exponents = (biot - biots[:, None]) * cooling
    misfits = record.misfits(shapes * np.exp(np.clip(exponents, -1, 1)))
    best = misfits.argmin()
    start |= {"alpha": start["alpha"] * _STRETCHES[best], "biot": biots[best]}
    return Descent(record, start, misfits[best])


def _best_multiple(record: Record, shapes: FloatArray, changes: FloatArray) -> FloatArray:
    """For each row, the s with which shape + s × change fits best, by linear least squares."""
    basis = np.stack([shapes, changes, np.ones_like(shapes)], axis=1)
    weighted = basis * record.count
    matrix = weighted @ basis.transpose(0, 2, 1) + _TINY * np.eye(3)
    amplitude, change, _ = np.linalg.solve(matrix, weighted @ record.signal[:, None]).T[0]
    return change / np.maximum(amplitude, _TINY)


def _retimed(record: Record) -> Descent:
    """Fourier's law with the flash at any time. That time is the `flash` of the result's record."""
    short = _beheaded(record).averaged()
    half_time = max(_time_of_half_height(short), record.pulse)
    leads = half_time * _LEADS
    ages = HALF_RISE * (1 + (short.t - half_time) / leads[:, None])
    shapes = _shapes_at(_instant(short), {"alpha": 1.0, "biot": _USUAL_BIOT}, ages)
    lead = leads[short.misfits(shapes).argmin()]

    flash = half_time - lead - record.pulse / 2
    trial = replace(record, flash=flash, diffusion_time=lead / HALF_RISE)
    start = {"alpha": HALF_RISE / lead, "biot": _USUAL_BIOT, "delay": 0.0}
    values = trial.averaged().descend(start, steps=15, tolerance=_ROUGH).values
    flash += values.pop("delay") * trial.diffusion_time
    record = replace(record, flash=flash)
    return Descent(record, values, record.misfit(values))


def _time_of_half_height(record: Record) -> float:
    """The time that best divides the way up to the peak into a lower and an upper half."""
    peak = np.flatnonzero(record.signal == record.signal.max())[-1]
    way_up = record.signal[: peak + 1]
    middle = (way_up.min() + way_up.max()) / 2
    return float(record.t[np.cumsum(way_up - middle).argmin()])


def _saturated(fourier: Descent) -> Descent:
    """Fourier's law with a detector that goes no higher than a ceiling."""
    record = fourier.record
    alpha = fourier.alpha * _USUAL_CEILING
    start = {"alpha": alpha, "biot": _USUAL_BIOT, "ceiling": _USUAL_CEILING}
    return record.averaged().descend(start, steps=15, tolerance=_ROUGH).on(record)


def _rival(origins: list[Descent], gk: Descent) -> Descent:
    """Fourier's law with every fault free. The better GK does, the harder it tries."""
    fourier = origins[0]
    best = best_of([gk, *origins])
    noise = np.sqrt(variance(best.residuals, len(best.values)))
    trials = [_with_faults(origin, FAULTS, noise) for origin in origins]
    if best_of([gk, *trials]).beats(fourier):  # there is something to explain
        trials += [_with_faults(fourier, FAULTS | start, noise) for start in _suspicions(fourier)]
    rival = _continued(best_of(trials))
    if gk.beats(rival):  # its last word: on every point, and with no fault thought unlikely
        unbound = _continued(replace(rival, record=replace(rival.record, noise=0.0)))
        rival = best_of([rival, unbound.record.descend(unbound.values, steps=2)])
    return rival


def _suspicions(fourier: Descent) -> list[Values]:
    """Starts at gross faults, which a descent from a sound instrument may not reach."""
    pulse = fourier.record.pulse * fourier.alpha  # over l²/α
    # A lamp's pulse is short and early, with a long tail.
    lamp = {"blur": _SHORT, "delay": -pulse / 3, "lag": pulse / 4}
    slow_detector = {"lag": _SLOW_DETECTOR, "alpha": _SLOWING * fourier.alpha}
    return [*_UNEVEN_BEAMS, lamp, slow_detector]


def freed(gk: Descent) -> Descent:
    """The GK fit with the rival's faults, which shows how far they could move its parameters."""
    return _with_faults(gk, FAULTS, noise=np.sqrt(variance(gk.residuals, len(gk.values))))


def _with_faults(origin: Descent, faults: Values, noise: float) -> Descent:
    """Go on from a fit, with the faults starting at these values."""
    record = replace(origin.record, diffusion_time=1 / origin.alpha, noise=noise)
    return record.averaged().descend(origin.values | faults, steps=7, tolerance=_ROUGH).on(record)


def _continued(trial: Descent) -> Descent:
    record = trial.record
    return record.averaged().descend(trial.values, steps=20, tolerance=_ROUGH).on(record)

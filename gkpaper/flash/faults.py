"""Look at the shot before judging the sample: name each fault, and say what to do about it."""

import math

import numpy as np
from scipy.ndimage import maximum_filter1d, median_filter, uniform_filter1d

from gkpaper.checks import FloatArray
from gkpaper.flash.curve import Curve
from gkpaper.flash.model import HALF_RISE
from gkpaper.flash.record import MAX_PATTERN, Descent, Record
from gkpaper.flash.result import Mask
from gkpaper.flash.search import Fits, best_of

# Clipping
_WINDOW = 11  # points over which the noise is measured
_QUIET = 6  # at a limit of the detector, the noise is smaller by at least this factor
_MIN_NOISE = 2e-4  # of the height; a curve that is smoother than this has no noise to lose
_MIN_FLICKER = 0.6  # of a digitiser's step; with less noise, a sound signal can stand still
_NOISE_DOUBT = 4  # the noise of n points may be overrated by this fraction, over √n
_MAX_REPEATS = 0.35  # the fraction of readings that equal the one before, at that much noise
_BAND = 0.02  # of the height: so near to the highest or lowest level, a point is at that end
_MIN_AT_END = 8  # points
_MIN_TURNS = 0.3  # the fraction of readings at which a signal turns back, with noise of 0.35 steps
_MIN_STILL = 80  # readings; with that much noise, so many are not equal by chance
_STILLER = 3  # times the longest run at any other level, since a digitiser's steps may be uneven
_LAST_STEPS = 3  # of a digitiser; heat takes about a rise time to climb these, below the peak
_ABRUPT = 0.25  # of the rise time
_MAX_CUT = 0.95  # a ceiling above this fraction of the peak takes too little off it to tell

# A spike
_FOOT = 0.4  # of the half-rise time: until then Fourier's law has risen by 5 % at most
_ONSET = 0.1  # of the half-rise time: a spike peaks by then, and the front of a wave comes later
_PARTS_OF_FOOT = 8  # the noise is averaged over one of these
_MIN_SPIKE = 0.01  # of the height
_STANDS_OUT = 5  # times the noise
_FADED = 0.001  # of the height
_MAX_SHIFT = 0.01  # of the height; a baseline that is off by this much moves α about as much
_MAX_SWELLING = 0.3  # as a fraction of the noise's sum of squares

# A sharp miss
_BEYOND_NOISE = 10  # the r.m.s. of the residuals, over their usual jitter from point to point

# An error of timing
_MAX_MISTIMING = 0.13  # the change in ln α; sound instruments reach 0.1
_EXPLAINED = 1 / 3  # a fault explains a pattern if it leaves less than this fraction
_LOOKALIKES = {
    "late": "A slow detector looks much the same, and so can a wave of heat.",
    "early": "A skewed pulse looks much the same, and so does light that penetrates the sample.",
}


def find_faults(fits: Fits, curve: Curve) -> tuple[list[str], Mask]:
    """A message for each fault, and the points of the curve that are clipped.

    Each of these faults can move α by tens of per cent, or counterfeit another law.
    """
    record = fits.fourier.record
    residuals = fits.best.residuals
    half_rise = HALF_RISE / fits.start.alpha + record.pulse / 2
    floor, ceiling = _find_clipping(record, residuals, half_rise)
    if not ceiling.any() and not floor.any():
        ceiling = ceiling | _cut_off(fits)

    messages = []
    if ceiling.any():
        messages.append(
            f"The signal is clipped: the detector saturates at {ceiling.sum()} points, so alpha "
            "may be far off. Repeat the shot with a lower gain or a weaker flash."
        )
    if floor.any():
        messages.append(
            f"The signal is clipped: the detector bottoms out at {floor.sum()} points, so alpha "
            "may be far off. Repeat the shot with the baseline raised above the detector's floor."
        )
    if spike_end := _find_spike(record, residuals, half_rise):
        skip = _rounded_up(spike_end * curve.duration)
        messages.append(
            f"A spike from the flash lasts about {skip:g} s, and biases alpha. "
            f"Leave it out with skip={skip:g} (--skip {skip:g})."
        )
    if not messages and _is_mistimed(fits):  # clipping and a spike distort the timing too
        shift = fits.retimed.record.flash * curve.duration
        flash_at = f"{curve.setup.flash_at + float(f'{shift:.3g}'):.12g}"
        when = "late" if shift > 0 else "early"
        messages.append(
            f"The flash seems {when}: Fourier's law fits a flash at "
            f"t = {flash_at} s, and then alpha is {_mistiming(fits):+.0%} different. Look up when "
            f"the pulse started, and give it as flash_at (--flash-at). {_LOOKALIKES[when]}"
        )
    clipped = np.zeros_like(curve.skipped)
    clipped[~curve.skipped] = floor | ceiling
    return messages, clipped


def miss(fit: Descent) -> float:
    """How far a fit is from its curve, smoothly or in a few sharp places, over the curve's height.

    Noise does not count.
    """
    rms = np.std(fit.residuals)
    noise = max(np.median(_roughness(fit.residuals)), _finest_step(fit.record.signal))
    if rms < _BEYOND_NOISE * noise:
        return fit.pattern
    # A narrow peak, far above the level at which the curve would settle, is no part of the height.
    amplitude, _ = fit.record.project(fit.shape)
    return float(rms / min(fit.height, amplitude or np.inf))


def running_mean(values: FloatArray, width: int) -> FloatArray:
    """The mean of about `width` values around each, or of fewer near the ends."""
    odd = width // 2 * 2 + 1
    fraction_inside = uniform_filter1d(np.ones_like(values), odd, mode="constant")
    return uniform_filter1d(values, odd, mode="constant") / fraction_inside


def _roughness(values: FloatArray) -> FloatArray:
    """The noise around each point. Third differences keep it, and drop a smooth curve."""
    jitter = np.pad(np.abs(np.diff(values, 3)), (1, 2), mode="edge")
    # Those of white noise have 1 + 9 + 9 + 1 times its variance.
    return running_mean(jitter, _WINDOW - 2) * math.sqrt(math.pi / 2 / 20)


def _find_clipping(record: Record, residuals: FloatArray, half_rise: float) -> tuple[Mask, Mask]:
    """The points at the detector's floor, and those at its ceiling: there the noise vanishes."""
    signal = record.signal
    level = median_filter(signal, _WINDOW // 2, mode="mirror")
    risen = record.t >= min(_FOOT * half_rise, record.t[-1])  # a spike is not the top
    top = median_filter(signal, _WINDOW, mode="mirror")[risen].max()
    bottom = median_filter(signal, _WINDOW, mode="mirror").min()
    margin = _BAND * (top - bottom)
    between = (level > bottom + 2 * margin) & (level < top - 2 * margin)
    noise = _noise_to_lose(signal, residuals, between)
    at_bottom = level < bottom + margin + noise / 2
    at_top = level > top - margin - noise / 2
    ends = (signal.min(), signal[risen].max())
    floor, ceiling = _stuck(signal, ends, between)
    if _has_corner(record.t[risen], signal[risen], bottom):
        ceiling |= signal == ends[1]
    if noise > _MIN_NOISE * (top - bottom):
        is_calm = _roughness(signal) < noise / _QUIET
        in_calm = maximum_filter1d(is_calm, _WINDOW)
        floor |= _clipped(at_bottom, in_calm | (signal == ends[0]))
        ceiling |= _clipped(at_top, in_calm | (signal == ends[1]))
    # Some instruments average or blank what comes before the flash. A true floor lasts beyond it.
    foot = at_bottom & (record.t > 0)
    return floor & (np.sum(floor & foot) >= foot.sum() / 2), ceiling


def _stuck(signal: FloatArray, ends: tuple[float, float], between: Mask) -> list[Mask]:
    """For each end, the readings that equal it, if they stop flickering there for long.

    This is all that a coarse digitiser shows of clipping.
    """
    starts = np.flatnonzero(np.diff(signal, prepend=np.inf))  # of the runs of equal readings
    lengths = np.diff(starts, append=signal.size)
    levels = signal[starts]
    directions = np.sign(np.diff(levels))
    turns = starts[1:-1][directions[1:] != directions[:-1]]
    flickers = between[turns].sum() > _MIN_TURNS * between.sum()
    usual = lengths[~np.isin(levels, ends)].max(initial=0)
    long_runs = levels[lengths >= max(_MIN_STILL, _STILLER * usual)]
    return [(signal == end) & (flickers and end in long_runs) for end in ends]


def _has_corner(t: FloatArray, signal: FloatArray, bottom: float) -> bool:
    """Whether the signal runs at full speed into its highest value, and stays exactly there."""
    top = signal.max()
    edges = np.flatnonzero(np.diff(signal == top, prepend=False, append=False))
    runs = edges.reshape(-1, 2)
    first, end = runs[np.diff(runs).argmax()]
    if end - first < _MIN_AT_END or first == 0:
        return False

    def last_before(level: float) -> float:
        return float(t[max(int(np.argmax(signal >= level)) - 1, 0)])

    quarter = (top - bottom) / 4
    rise_time = last_before(top - quarter) - last_before(bottom + quarter)
    approach = t[first] - last_before(top - (_LAST_STEPS + 0.5) * _finest_step(signal))
    return bool(t[end - 1] - t[first] > rise_time and approach < _ABRUPT * rise_time)


def _finest_step(signal: FloatArray) -> float:
    steps = np.abs(np.diff(signal))
    return float(np.quantile(steps[steps > 0], 0.1))  # a few may be finer, by rounding


def _noise_to_lose(signal: FloatArray, residuals: FloatArray, between: Mask) -> float:
    """The noise between the two ends, or 0 if the digitiser is so coarse that it may hide it."""
    if not between[1:].any():
        return 0.0
    noise = np.median(np.minimum(_roughness(residuals), _roughness(signal))[between])
    repeats = np.mean(np.diff(signal)[between[1:]] == 0)
    surely = noise / (1 + _NOISE_DOUBT / math.sqrt(between.sum()))
    is_coarse = surely < _MIN_FLICKER * _finest_step(signal) or repeats > _MAX_REPEATS
    return 0.0 if is_coarse else float(noise)


def _clipped(at_end: Mask, is_quiet: Mask) -> Mask:
    """The quiet points at one end of the range, if they are most of the points there."""
    clipped = at_end & is_quiet
    return clipped & (clipped.sum() >= max(_MIN_AT_END, at_end.sum() / 2))


def _cut_off(fits: Fits) -> Mask | bool:
    """The points at a ceiling that only the shape betrays, as when there is no noise to vanish."""
    if not (fits.saturated and fits.gk):
        return False
    values = dict(fits.saturated.values)
    ceiling = values.pop("ceiling")
    uncut = fits.saturated.record.shape(values)
    others = [fit for fit in fits.of_whole_record() if "ceiling" not in fit.values]
    if ceiling > _MAX_CUT * uncut.max() or not fits.saturated.beats(best_of(others)):
        return False
    return uncut > ceiling


def _find_spike(record: Record, residuals: FloatArray, half_rise: float) -> float | None:
    """The time until which a spike from the flash lasts, if there is one that harms a fit."""
    t = record.t
    foot = (t >= 0) & (t < _FOOT * half_rise + record.pulse)
    if foot.sum() < 3:
        return None
    times = t[foot]
    later = t > _FOOT * half_rise
    scatter = np.std(residuals[later] if later.any() else residuals)
    noise = max(scatter, np.median(_roughness(record.signal)[foot]))
    rise = np.quantile(record.signal, 0.9) - np.median(record.signal[foot])
    width = times.size // _PARTS_OF_FOOT + 1
    latest_peak = max(2 * record.pulse + _ONSET * half_rise, times[1])

    for excess in _beyond_heat(record, foot, width):
        peak = excess.argmax()
        if times[peak] > latest_peak or excess[peak] < max(_STANDS_OUT * noise, _MIN_SPIKE * rise):
            continue
        has_faded = running_mean(excess, width)[peak:] < max(noise / 4, _FADED * rise)
        end = int(peak + np.argmax(np.r_[has_faded, True]))
        spike = excess[: end + 1]
        shifts_baseline = spike.sum() / np.sum(t <= times[-1]) > _MAX_SHIFT * rise
        swells_misfit = spike @ spike > _MAX_SWELLING * t.size * noise**2
        if shifts_baseline or swells_misfit:
            return float(times[min(end + 1, times.size - 1)])
    return None


def _beyond_heat(record: Record, foot: Mask, width: int) -> tuple[FloatArray, FloatArray]:
    """How far the foot stands above what follows it, and below the baseline. Heat does neither."""
    signal = record.signal[foot]
    ahead = np.minimum(np.flatnonzero(foot) + width // 2, foot.size - 1)
    coming = running_mean(record.signal, width)[ahead]
    lowest_to_come = np.minimum.accumulate(coming[::-1])[::-1]

    _, second, third = (np.median(part) for part in np.array_split(signal, 3))
    baseline = second - 2 * abs(third - second)  # the foot, continued backwards, on the low side
    before = record.signal[record.t < 0][-signal.size :]
    if before.size:
        baseline = min(baseline, np.median(before))
    return signal - lowest_to_come, baseline - signal


def _rounded_up(time: float) -> float:
    """To two digits."""
    digit = 10.0 ** (math.floor(math.log10(time)) - 1)
    return math.ceil(time / digit) * digit


def _mistiming(fits: Fits) -> float:
    return fits.retimed.alpha / fits.fourier.alpha - 1


def _is_mistimed(fits: Fits) -> bool:
    """Whether a flash at another time changes α greatly, and is what explains the curve."""
    if abs(math.log1p(_mistiming(fits))) < _MAX_MISTIMING or not fits.retimed.beats(fits.fourier):
        return False
    if fits.gk and fits.rival:
        may_be_gk = fits.gk.beats(fits.retimed) and not fits.rival.beats(fits.gk)
        return fits.rival.pattern < MAX_PATTERN and not may_be_gk
    return fits.retimed.pattern <= min(_EXPLAINED * fits.fourier.pattern, MAX_PATTERN)

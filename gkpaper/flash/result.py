"""What a fit returns."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from gkpaper.checks import FloatArray

Mask = NDArray[np.bool_]

UNITS = {"alpha": "m^2/s", "tau": "s", "mu2": "m^2", "biot": "", "amplitude": "", "baseline": ""}
NAMES = {"fourier": "Fourier", "rival": "Imperfect instrument", "gk": "Guyer-Krumhansl"}
MM2 = 1e-6  # m²; a report gives α in mm²/s, as laboratories do
TWO_ERRORS = "The first +/- is one standard error, and a second is the systematic error."
_MAX_DIGITS = 8  # a curve without noise has errors of round-off


@dataclass(frozen=True, eq=False, repr=False)
class FlashFit:
    """The result of `fit_flash`, in SI units.

    Attributes
    ----------
    model : str
        "gk" or "fourier"; "rival" for the fit of that name below.
    alpha, tau, mu2 : float
        α, τ and μ² of that model, even if it has not won: the α to take is `advised_alpha`. The
        last two are 0 in a Fourier fit, and mean nothing unless `determined`.
    biot : float
        γl/α, on both faces.
    amplitude, baseline : float
        The rise that the signal would reach if no heat were lost, and its level before the flash.
    stderr : dict
        The standard error of each of those six, by name; infinite for one that is not determined.
    curve, residuals : ndarray
        The model at the given times, and the signal minus the model.
    non_fourier : bool
        Whether the curve departs from Fourier's law, by the rule in docs/fitting.md.
    determined : bool
        Whether the curve determines both τ and μ².
    verdict : str
        The conclusion in words.
    fourier : FlashFit or None
        For a "gk" fit, the Fourier fit that it was compared with.
    warnings : tuple of str
        The reasons to distrust the fit, which also end the verdict.
    rival : FlashFit or None
        For a "gk" fit, Fourier's law with the faults of the instrument set free.
    C, C_stderr : float
        ατ/μ² and its standard error, which is infinite unless `determined`.
    half_rise_time, parker_alpha : float
        The time from the middle of the pulse to half the rise, and 0.1388 l² over that time.
    skipped, clipped : ndarray of bool
        The points that `skip` left out, and those at a limit of the detector.
    advised_alpha, advised_alpha_statistical, advised_alpha_systematic : float
        The α to take, its standard error and its systematic error. NaN if no α is advised.
    systematic : dict
        The systematic errors of "alpha", "tau", "mu2" and "C". Empty unless `non_fourier`.
    """

    model: str
    alpha: float
    tau: float
    mu2: float
    biot: float
    amplitude: float
    baseline: float
    stderr: dict[str, float]
    curve: FloatArray
    residuals: FloatArray
    non_fourier: bool = False
    determined: bool = False
    verdict: str = "Fourier's law was assumed, not tested."
    fourier: FlashFit | None = None
    warnings: tuple[str, ...] = ()
    rival: FlashFit | None = None
    C_stderr: float = np.inf
    half_rise_time: float = np.nan
    parker_alpha: float = np.nan
    skipped: Mask = field(default_factory=lambda: np.zeros(0, bool))
    clipped: Mask = field(default_factory=lambda: np.zeros(0, bool))
    advised_alpha: float = np.nan
    advised_alpha_statistical: float = np.nan
    advised_alpha_systematic: float = np.nan
    systematic: dict[str, float] = field(default_factory=dict)

    def __setstate__(self, state: dict[str, object]) -> None:
        """Load a pickle. Older ones lack these fields, and the class has no default for them."""
        no_points = np.zeros(0, bool)
        self.__dict__.update(
            {"skipped": no_points, "clipped": no_points, "systematic": {}, **state}
        )

    @property
    def C(self) -> float:
        """ατ/μ², or NaN in a fit of Fourier's law."""
        return self.alpha * self.tau / self.mu2 if self.mu2 else np.nan

    @property
    def rms(self) -> float:
        """The root mean square of the residuals, without those that were skipped."""
        residuals = self.residuals[~self.skipped] if self.skipped.any() else self.residuals
        return float(np.hypot.reduce(residuals) / np.sqrt(residuals.size))

    def __repr__(self) -> str:
        lines = [f"FlashFit, model={self.model!r}"]
        for name, unit in UNITS.items():
            if self.model == "gk" or name not in ("tau", "mu2"):
                unit = unit if np.isfinite(self.stderr[name]) else ""
                lines.append(f"  {name:<10} {parameter(self, name)} {unit}".rstrip())
        if self.model == "gk":
            lines.append(f"  {'C':<10} {parameter(self, 'C')}")
        lines.append(f"  {'rms':<10} {self.rms:.4g}")
        if self.systematic:
            lines.append(TWO_ERRORS)
        return "\n".join([*lines, self.verdict])


def standard_error(fit: FlashFit, name: str) -> float:
    """That of C too, which `stderr` does not hold."""
    return fit.C_stderr if name == "C" else fit.stderr[name]


def parameter(fit: FlashFit, name: str, unit: float = 1.0) -> str:
    """One parameter, its standard error and any systematic error, as multiples of `unit`."""
    text = with_error(getattr(fit, name) / unit, standard_error(fit, name) / unit)
    if np.isfinite(fit.systematic.get(name, np.inf)):
        text += f" +/- {fit.systematic[name] / unit:.2g}"
    return text


def with_error(value: float, error: float) -> str:
    """A value down to the second digit of its error, as in "38.45 +/- 0.16"."""
    if not np.isfinite(error):
        return "not determined"
    value = round(value, 1 - _exponent(error))
    count = min(max(_exponent(value) - _exponent(error) + 2, 1), _MAX_DIGITS)
    digits = f"{value:#.{count}g}"  # the # keeps the zero of 2.50, but also the point of 25.
    digits = digits.removesuffix(".").replace(".e", "e")
    return f"{digits if value else 0} +/- {error:.2g}"


def _exponent(number: float) -> int:
    return int(np.floor(np.log10(max(abs(number), np.finfo(float).tiny))))

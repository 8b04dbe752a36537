"""A verdict in its parts, and the words for each."""

from enum import Enum
from typing import NamedTuple

import numpy as np

from gkpaper.flash.result import MM2, NAMES, FlashFit, parameter, with_error

FAR_OFF = (
    "The plain alpha may be far off: check the detector's range and speed, the time of the flash, "
    "the length of the pulse, the beam and the baseline."
)
NOT_EXPLAINED = (
    "An error of timing, a lag, a drift, an uneven beam and a nonlinear detector cannot explain "
    "the curve alone, but may add to it. Not tested: other shapes of pulse, light that penetrates, "
    "layers, a coating, and radiation through the sample."
)


class Finding(Enum):
    """What a curve says about the law: a label, and what follows it in the verdict."""

    NON_FOURIER = "Non-Fourier", "the curve is"
    INCONCLUSIVE = (
        "Inconclusive",
        "Guyer-Krumhansl fits better than Fourier's law, but a fault of the instrument explains "
        "the curve as well, so tau and mu2 are not determined.",
    )
    NO_EVIDENCE = "No evidence against Fourier's law", "tau and mu2 are not determined."
    NEITHER_FITS = "No verdict", "neither law fits, and tau and mu2 are not determined."
    SPOILT = "No verdict", "the shot seems faulty, so tau and mu2 are not determined."

    def __init__(self, label: str, meaning: str) -> None:
        self.label = label
        self.meaning = meaning


class Answer(NamedTuple):
    """The α to take, in m²/s."""

    law: str
    alpha: float
    statistical: float  # one standard error
    systematic: float

    def __str__(self) -> str:
        return (
            f"{_with_both(self.alpha / MM2, self.statistical / MM2, self.systematic / MM2)} mm^2/s"
        )


class Verdict(NamedTuple):
    """What was found, the α to take if there is one, and the sentences that follow."""

    finding: Finding
    answer: Answer | None = None
    remarks: tuple[str, ...] = ()
    departure: str = ""  # how a non-Fourier curve departs

    @property
    def opening(self) -> str:
        return f"{self.finding.label}: {self.finding.meaning} {self.departure}".rstrip()

    @property
    def advice(self) -> str:
        if self.answer is None:
            return "No alpha is advised."
        return f"Take alpha from the {self.answer.law} fit: {self.answer}."

    def __str__(self) -> str:
        return " ".join([self.opening, self.advice, *self.remarks])


def _with_both(value: float, statistical: float, systematic: float) -> str:
    return f"{with_error(value, statistical)} (statistical) +/- {systematic:.2g} (systematic)"


def departure(gk: FlashFit) -> str:
    """The kind of a non-Fourier curve, and its C."""
    kind = "wave-like" if gk.C > 1 else "over-diffusive"
    unknown = [name for name in ("tau", "mu2") if np.isinf(gk.stderr[name])]
    if not unknown:
        return (
            f"{kind}, with C = alpha*tau/mu2 = {_with_both(gk.C, gk.C_stderr, gk.systematic['C'])}."
        )
    verb = "is" if len(unknown) == 1 else "are"
    return f"{kind}, but {' and '.join(unknown)} {verb} not determined."


def shift_of(plain: FlashFit, excused: FlashFit) -> str:
    """How far α moves when the faults are set free."""
    return (
        f"Allowing for an imperfect instrument moves the {NAMES[plain.model]} alpha "
        f"by {excused.alpha / plain.alpha - 1:+.1%}."
    )


def if_gk_holds(gk: FlashFit, systematic: dict[str, float]) -> str:
    """The parameters of a GK fit that has neither won nor lost."""
    return (
        f"If Guyer-Krumhansl holds, alpha = {parameter(gk, 'alpha', MM2)} mm^2/s, "
        f"tau = {parameter(gk, 'tau')} s and mu2 = {parameter(gk, 'mu2', MM2)} mm^2, with "
        f"systematic errors of {systematic['alpha'] / MM2:.2g} mm^2/s, {systematic['tau']:.2g} s "
        f"and {systematic['mu2'] / MM2:.2g} mm^2"
    )

"""The parameters of a flash curve, and the curve that they give.

Times are in units of the record's length, and lengths in units of the thickness. A fit is a dict of
`Values`: what it names is free, and what it leaves out has no effect. The amplitude and the
baseline enter linearly, so they are not searched for: `Record.project` solves for them.
"""

import math
from typing import NamedTuple

import numpy as np

from gkpaper.checks import FloatArray
from gkpaper.data import Datum, Pulse
from gkpaper.flash.lag import lagged_pulse
from gkpaper.problem import Boundary, Problem
from gkpaper.solver import solve_silently

Values = dict[str, float]

HALF_RISE = 0.138785  # αt/l² at half height, for Fourier's law with no losses and a short pulse
_RADIAL_ROOT = 3.832  # of J₁: a disc of radius R has the radial mode J₀(3.832 r/R)
_SHORTEST_PULSE = 0.1  # of the stated one; the rest of a lamp's pulse may be its tail
_MOST_BLUR = 0.08  # of l²/α; the pulse may be this much longer than twice the stated one
_NEAR_LIMIT = 0.01  # in the search's coordinate; a descent stops a little short of a limit


class Parameter(NamedTuple):
    """The range in which a parameter is sought.

    A fault of the instrument also has a `usual` value, and is expected within about `spread` of it.
    That costs a fit next to nothing, but keeps faults that mimic each other from running away.
    """

    lower: float
    upper: float
    logarithmic: bool = False
    usual: float | None = None
    spread: float = 1.0  # in the search's coordinate
    moves_heat: bool = True  # whether it acts in `energy`, which is slow, or in `detected`

    def coordinate(self, value: float) -> float:
        """What the search moves."""
        return math.log(value) if self.logarithmic else value

    def value(self, coordinate: float) -> float:
        return math.exp(coordinate) if self.logarithmic else float(coordinate)

    def at_lower(self, value: float) -> bool:
        return self.coordinate(value) < self.coordinate(self.lower) + _NEAR_LIMIT

    def at_upper(self, value: float) -> bool:
        return self.coordinate(value) > self.coordinate(self.upper) - _NEAR_LIMIT


# A new fault of the instrument is a row here, and its effect in `energy` or `detected` below.
PARAMETERS = {
    # Fourier's law
    "alpha": Parameter(1e-3, 1e4, logarithmic=True),
    "biot": Parameter(0.0, 100.0),
    # Guyer–Krumhansl adds ατ/l² and C
    "relaxation": Parameter(1e-5, 3.0, logarithmic=True),
    "C": Parameter(1e-4, 1e3, logarithmic=True),
    # The pulse comes late, by this much of l²/α, and has another length (0 is the shortest)
    "delay": Parameter(-1.0, 1.0, usual=0.0, spread=0.01),
    "blur": Parameter(0.0, 1.0, usual=0.05, spread=0.5),
    # The detector is slow, or the pulse has a tail, with a time constant of this much of l²/α
    "lag": Parameter(1e-4, 0.1, usual=0.001, spread=0.01),
    # An uneven beam: the size of one radial mode, and the sample's radius over its thickness
    "beam": Parameter(-0.3, 0.3, usual=0.0, spread=0.15, moves_heat=False),
    "radius": Parameter(1.5, 15.0, logarithmic=True, usual=3.0, moves_heat=False),
    # The baseline drifts by this much in the course of the record, as t and as t²
    "drift": Parameter(-2.0, 2.0, usual=0.0, spread=0.01, moves_heat=False),
    "curvature": Parameter(-2.0, 2.0, usual=0.0, spread=0.01, moves_heat=False),
    # The flash shifts the signal by `glow`, which fades in this much of l²/α
    "glow": Parameter(-0.05, 0.05, usual=0.0, spread=0.01, moves_heat=False),
    "fading": Parameter(0.005, 10.0, logarithmic=True, usual=0.05, spread=2.0, moves_heat=False),
    # The detector is nonlinear, or it saturates
    "bend": Parameter(-0.1, 0.1, usual=0.0, spread=0.01, moves_heat=False),
    "ceiling": Parameter(0.01, 2.0, logarithmic=True, moves_heat=False),
}
FAULTS = {name: row.usual for name, row in PARAMETERS.items() if row.usual is not None}


def energy(values: Values, t: FloatArray, pulse: float, diffusion_time: float) -> FloatArray:
    """e(l, t), which would settle at 1 if no heat were lost.

    `diffusion_time` is a fixed estimate of l²/α, in which the faults of timing are measured.
    """
    if "delay" in values:
        t = t - values["delay"] * diffusion_time
    if "blur" in values:
        shortest = _SHORTEST_PULSE * pulse
        longest = 2 * pulse + _MOST_BLUR * diffusion_time
        middle = pulse / 2
        # The curve feels the square of the length.
        pulse = math.sqrt(shortest**2 + values["blur"] * (longest**2 - shortest**2))
        t = t + pulse / 2 - middle

    heating: Datum = Pulse(pulse)
    if "lag" in values:
        heating = lagged_pulse(pulse, values["lag"] * diffusion_time, end=t.max())

    tau, mu2 = tau_and_mu2(values)
    gamma = values["biot"] * values["alpha"]
    front = Boundary.newton(gamma, heating)
    problem = Problem(values["alpha"], tau, mu2, left=front, right=Boundary.newton(gamma))
    e = np.zeros_like(t)
    if np.any(t > 0):
        e[t > 0] = solve_silently(problem, 1.0, t[t > 0]).e  # a fit needs far less than 1e-10
    return e


def detected(values: Values, t: FloatArray, e: FloatArray) -> FloatArray:
    """What the detector makes of the energy e."""
    age = values["alpha"] * np.maximum(t, 0)
    if "beam" in values:
        e = e * (1 + values["beam"] * np.exp(-age * (_RADIAL_ROOT / values["radius"]) ** 2))
    if "drift" in values:
        e = e + values["drift"] * t + values["curvature"] * t**2
    if "glow" in values:
        e = e + values["glow"] * (t > 0) * np.exp(-age / values["fading"])
    if "bend" in values:
        e = e + values["bend"] * e**2
    if "ceiling" in values:
        e = np.minimum(e, values["ceiling"])
    return e


def tau_and_mu2(values: Values) -> tuple[float, float]:
    """Both are zero under Fourier's law."""
    if "C" not in values:
        return 0.0, 0.0
    return values["relaxation"] / values["alpha"], values["relaxation"] / values["C"]

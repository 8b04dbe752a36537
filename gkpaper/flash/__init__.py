"""Read a measured laser-flash curve, and fit it.

`fitting.py` calls the rest in this order: `curve`, `search`, `faults`, `estimate`, `verdict`.
Beneath them lie the `model` with its `lag`, and least squares on a `record`. The verdict has its
`wording` apart.
"""

from gkpaper.flash.fitting import fit_flash
from gkpaper.flash.reading import read_thermogram
from gkpaper.flash.result import FlashFit

__all__ = ["FlashFit", "fit_flash", "read_thermogram"]

"""The formulas of the paper, in its notation: a second route to the answer, in the k-plane."""

from gkpaper.paper.contours import boundary, cardano, cubic, in_D
from gkpaper.paper.elimination import Delta, E, V, W, a_prime, b_prime, sigma, unknowns
from gkpaper.paper.laser_flash import flash_integrand, flash_solution
from gkpaper.paper.local import Lambda, S, S_inverse, X, branch_points, omega, wavenumber
from gkpaper.paper.quadrature import path
from gkpaper.paper.representation import Fields, integrand, residues, solution
from gkpaper.paper.series import flash_series, initial_series
from gkpaper.paper.transforms import F_tilde, Phi, U, face_vector, hat, tilde
from gkpaper.paper.zeros import complex_zeros, real_zeros, surface_poles

__all__ = [
    "Delta",
    "E",
    "F_tilde",
    "Fields",
    "Lambda",
    "Phi",
    "S",
    "S_inverse",
    "U",
    "V",
    "W",
    "X",
    "a_prime",
    "b_prime",
    "boundary",
    "branch_points",
    "cardano",
    "complex_zeros",
    "cubic",
    "face_vector",
    "flash_integrand",
    "flash_series",
    "flash_solution",
    "hat",
    "in_D",
    "initial_series",
    "integrand",
    "omega",
    "path",
    "real_zeros",
    "residues",
    "sigma",
    "solution",
    "surface_poles",
    "tilde",
    "unknowns",
    "wavenumber",
]

# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # 5. The solution: solutions
#
# These are the worked exercises of [Chapter 5](../05_solution.ipynb).
# Throughout, $\alpha = l = 1$, $\tau = 0.02$ and $\mu^2 = 0.2$. We need three
# of the chapter's functions again.

# %%
import numpy as np
from scipy.optimize import brentq

import gkpaper as gk
from gkpaper import paper
from gkpaper.exercises import check

alpha, tau, mu2 = 1.0, 0.02, 0.2


def sigma(slab, face, k, omega):
    """σ(k) of (3.26)."""
    assert face.delta == 1, "the face must obey (3.21)"
    return (1 / slab.tau - omega) * (face.gamma + 1j * omega / k)


def cramer(slab, k, omega, N_shifted, N_minus):
    """The two unknowns, by (3.32), from exp(ikl) N(k) and N(−k)."""
    shift = np.exp(1j * k * slab.length)
    front, front_minus = (sigma(slab, slab.left, p, omega) for p in (k, -k))
    rear, rear_minus = (sigma(slab, slab.right, p, omega) for p in (k, -k))
    bottom = shift**2 * front * rear - front_minus * rear_minus  # exp(ikl) Δ
    top_front = shift * rear * N_shifted - rear_minus * N_minus
    top_rear = shift * front * N_minus - front_minus * N_shifted
    return top_front / bottom, top_rear / bottom


def path(slab, t):
    """The points ω and k, and the weights dω/2πi, by (S.8) and (S.9)."""
    assert slab.C <= 1e4, "C is too large: the path needs too many points"
    chi = 0.4 / np.sqrt(max(slab.C, 1))
    du = chi / 5
    u = np.arange(-30, 30, du)
    omega = (np.sin(chi + 1j * u) - 1) / t
    k_squared = omega * (1 - slab.tau * omega) / (slab.alpha - slab.mu2 * omega)
    weights = np.cos(chi + 1j * u) * du / (2 * np.pi * t)
    return omega, 1j * np.sqrt(-k_squared), weights


def omega_1(kappa):
    """The root ω₁ at k = iκ."""
    return paper.omega(gk.Problem(alpha, tau, mu2), 1j * kappa)[0].real


# %% [markdown]
# ## Exercises
#
# ### Exercise 5.1 (easy): a mode at a cooled face
#
# *Find the condition for a mode at $k = i\kappa$, and solve it for
# $\gamma_l = 0.5$ and $10$.*
#
# Here $z = -\kappa/\omega_1$ and $r_0 = 1$. So the wave comes back unchanged if
#
# $$
# \frac{\omega_1 + \gamma_l\kappa}{\omega_1 - \gamma_l\kappa}
# \exp(-2\kappa l) = 1 .
# $$
#
# Solving for $\gamma_l$ gives the condition. For large $\kappa$ the hyperbolic
# tangent is 1, and so $\kappa \approx \alpha/(\mu^2\gamma_l)$. The estimates
# for our two values are 10 and 0.5, and we should trust only the first.


# %%
def pole(gamma):
    def mismatch(kappa):
        return omega_1(kappa) / kappa * np.tanh(kappa) - gamma

    return brentq(mismatch, 0.1, 100)


answer = [pole(0.5), pole(10)]
print(f"κ = {answer[0]:.6f} and {answer[1]:.6f}")
check("5.1", answer)

# %% [markdown]
# As $\gamma_l \to 0$ the pole escapes to infinity, which is how the insulated
# slab comes to have none. As $\gamma_l \to l/\tau = 50$ it falls into the
# origin.
#
# ### Exercise 5.2 (medium): two cooled faces
#
# *Split the condition for $\gamma_0 = \gamma_l = \gamma$ in two, and find both
# poles for $\gamma = 2$.*
#
# Both faces have the same $r$, so the condition is $r\exp(-\kappa l) = \pm 1$.
# The plus sign is Exercise 5.1 for half the slab, and gives the $\tanh$. Its
# mode is even about the middle, $e = \cosh\kappa(x - l/2)$. The minus sign
# gives the $\coth$, and the odd mode $e = \sinh\kappa(x - l/2)$.
#
# Both left sides tend to zero as $\kappa \to \infty$. As $\kappa \to 0$, the
# first tends to $l/(2\tau)$, but the second grows without bound. So the odd
# mode exists for every $\gamma > 0$.


# %%
def mismatch(kappa, power):
    return omega_1(kappa) / kappa * np.tanh(kappa / 2) ** power - 2


even, odd = (brentq(mismatch, 0.1, 100, args=power) for power in (1, -1))
print(f"even: κ = {even:.7f}, odd: κ = {odd:.7f}")
check("5.2", [even, odd])

# %% [markdown]
# The two are close, because each face holds a mode of its own, and they feel
# each other only faintly across the slab.
#
# ### Exercise 5.3 (medium): a short cut
#
# *Find $e(1, 0.3)$ for $\varphi = 1$ and $\gamma_l = 2$.*
#
# The uniform state has $\gamma_l e - q = \gamma_l$ on the rear face, where we
# want zero. So we add the response to $h = -\gamma_l$. With $G = 0$ and
# $r_0 = 1$, (S.3) gives $P_0 = \exp(ikl)\,P_l$, and the two waves add up to a
# cosine:
#
# $$
# e = 1 + \frac{1}{2\pi i}\int
# \frac{z\cos kx}{\gamma_l z\cos kl - i\sin kl}\,\tilde h\,d\omega .
# $$
#
# At $x = l$ we divide the top and the bottom by $\cos kl$, which would
# overflow.

# %%
warm = gk.Problem(alpha, tau, mu2, right=gk.Boundary(2), initial_energy=1)
omega, k, weights = path(warm, 0.3)
z = 1j * k / omega
h_tilde = -2 * (1 - np.exp(-omega * 0.3)) / omega
answer = 1 + (z / (2 * z - 1j * np.tan(k)) * h_tilde @ weights).real
print(f"our integral {answer:.5f}, gk.solve {gk.solve(warm, 1, 0.3).e:.5f}")
check("5.3", answer)

# %% [markdown]
# On the face the flux's integrand falls only like $\tilde h$, that is, like
# $1/\omega$, so `fields` refuses. The energy's has the further factor $z$,
# which falls like $1/\sqrt\omega$ and makes it converge.
#
# ### Exercise 5.4 (hard): the amplitude of that mode
#
# *Find the coefficient $A$ of $\cosh(\kappa x)\exp(-\omega_1 t)$, for
# $\varphi = 1$ and $\gamma_l = 10$.*
#
# In the integral of Exercise 5.3, the part of $\tilde h$ that depends on the
# time is $\gamma_l\exp(-\omega t)/\omega$. Close its path to the right. That is
# clockwise, so each pole adds *minus* its residue. At our pole $\cos kx$ is
# $\cosh\kappa x$, and what is left is
#
# $$
# A = -\operatorname{Res}_{\omega = \omega_1}
# \frac{\gamma_l z/\omega}{\gamma_l z\cos kl - i\sin kl}.
# $$
#
# On a circle around a pole, multiply the function by the arm from the centre:
# the mean of that product is the residue. We give the circle a quarter of the
# distance to $\alpha/\mu^2$.

# %%
strong = gk.Problem(alpha, tau, mu2, right=gk.Boundary(10), initial_energy=1)
rate = omega_1(paper.surface_poles(strong)[0])
arms = (rate - alpha / mu2) / 4 * np.exp(2j * np.pi * np.arange(32) / 32)
omega = rate + arms
k = 1j * np.sqrt(-omega * (1 - tau * omega) / (alpha - mu2 * omega))
z = 1j * k / omega
function = 10 * z / omega / (10 * z * np.cos(k) - 1j * np.sin(k))
answer = -(function * arms).mean().real
print(f"the pole is at ω = {rate:.6f}, and A = {answer:.7f}")
check("5.4", answer)

# %% [markdown]
# This is the term that (3.33) loses if its detour passes under the pole, as
# [Chapter 5a](../05a_lost_mode.ipynb) shows.
#
# ### Exercise 5.5 (medium): a Dirichlet face, by hand
#
# *A cold slab has its front face held at $e = 1$, and its rear face insulated.
# Find $P_0$ and $P_l$, and $e(0.8, 0.1)$.*
#
# The front face has $\gamma = 1$ and $\delta = 0$, so $r_0 = -1$ and
# $G = \tilde g/z$. The rear face has $r_l = 1$ and $H = 0$. By (S.3),
#
# $$
# P_0 = \frac{\tilde g/z}{1 + \exp(2ikl)}, \qquad P_l = \exp(ikl)\,P_0 .
# $$
#
# In the plane of $k$ the poles are the zeros of $\cos kl$, which are all real.
# In the energy, $z$ cancels.

# %%
x, t = 0.8, 0.1
held = gk.Problem(alpha, tau, mu2, left=gk.Boundary.energy(1))
omega, k, weights = path(held, t)
g_tilde = (1 - np.exp(-omega * t)) / omega
wave, echo = np.exp(1j * k * x), np.exp(1j * k * (2 - x))
answer = ((wave + echo) / (1 + np.exp(2j * k)) * g_tilde @ weights).real
print(f"our formula {answer:.8f}, gk.solve {gk.solve(held, x, t).e:.8f}")
check("5.5", answer)

# %% [markdown]
# The chapter's `fields(held, x, t)` gives the same energy.
#
# ### Exercise 5.6 (hard): an initial state
#
# *Find $e(0.8, 0.1)$ for $\varphi = 1$ and $\gamma_l = 4$, with both rows and
# with one.*
#
# Here $\hat\varphi = (1 - \exp(-ikl))/ik$, and $L = R = \exp(-\omega t)$. By
# (3.17) and (3.29),
#
# $$
# \begin{aligned}
# N_V &= \left(\frac{\omega_{\mathrm{other}}}{ik} + ik\theta\right) \\
# &\quad \times (1 - \exp(-ikl))\exp(-\omega t).
# \end{aligned}
# $$
#
# The first bracket is odd in $k$. So $\exp(ikl)\,N_V(k)$ and $N_V(-k)$, which
# `cramer` asks for, are equal. We put its results into (3.34), where $L$ and
# $R$ enter once more. The weights of `path` are $d\omega/2\pi i$, and (S.6)
# turns them into the steps $dk/2\pi(\omega_1 - \omega_2)$.
#
# The path leaves $D^+$, and there formula (3.1) may swap the names of the
# roots. So we do not use it. We keep the root that `path` gives, and get the
# other from their product, $\beta k^2$.

# %%
x, t, beta, theta = 0.8, 0.1, alpha / tau, mu2 / tau
warm = gk.Problem(alpha, tau, mu2, right=gk.Boundary(4), initial_energy=1)
growing, k, weights = path(warm, t)
decaying = beta * k**2 / growing
steps = 1j * weights / (2 * k * (beta - theta * growing))


def face_integrals(eps, omega, other):
    L = R = np.exp(-omega * t)
    N = (other / (1j * k) + 1j * k * theta) * (np.exp(1j * k) - 1) * L
    e_0, e_l = cramer(warm, k, omega, N, N)
    a = eps * (-sigma(warm, warm.left, k, omega) * e_0 + 1j * k * theta * L)
    b = eps * (sigma(warm, warm.right, k, omega) * e_l - 1j * k * theta * R)
    waves = -np.exp(1j * k * x) * a + np.exp(1j * k * (1 - x)) * b  # b′(−k)
    return (waves @ steps).real


one_row = 0.8365675 + face_integrals(-1, growing, decaying)
both_rows = one_row + face_integrals(1, decaying, growing)
print(f"both rows {both_rows:.6f}, one row {one_row:.6f}")
print(f"gk.solve gives {gk.solve(warm, x, t).e:.6f}")
check("5.6", [both_rows, one_row])

# %% [markdown]
# The one-row formula is right. With both rows the result is a fifth too small,
# because our path passes under a zero of $\Delta_1$.
#
# Back to [Chapter 5](../05_solution.ipynb), or on to
# [6. The laser flash](../06_laser_flash.ipynb).

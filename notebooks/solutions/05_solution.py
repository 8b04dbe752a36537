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
# Throughout, $\alpha = l = 1$, $\tau = 0.02$ and $\mu^2 = 0.2$. On the imaginary axis
# $k = i\kappa$, we write $\zeta = \omega_1/\kappa$, where $\omega_1$ is the positive root of
# (3.1).

# %%
import matplotlib.pyplot as plt
import numpy as np
import sympy as sp
from scipy.optimize import brentq

import gkpaper as gk
from gkpaper import paper
from gkpaper.exercises import check

plt.style.use("gkpaper.notebook")
slab = gk.Problem(alpha=1, tau=0.02, mu2=0.2)

# %% [markdown]
# ### Exercise 5.1 (easy): which way does the pole move?
#
# *Predict how $\kappa$ depends on $\gamma_l$, and find it for $\gamma_l = 0.5$ and $10$.*
#
# For large $\kappa$ the root levels off at $\alpha/\mu^2$ and the hyperbolic tangent is 1. The
# condition $\zeta\tanh\kappa l = \gamma_l$ then gives $\kappa \approx \alpha/(\mu^2\gamma_l)$. So
# *weak* cooling makes a thin mode, and stronger cooling a thicker one. The estimates for our two
# values are 10 and 0.5, and we should trust only the first.


# %%
def zeta(kappa):
    return paper.omega(slab, 1j * kappa)[0].real / kappa


def pole(gamma):
    return brentq(lambda kappa: zeta(kappa) * np.tanh(kappa) - gamma, 1e-3, 1e3)


# %%
answer = [pole(0.5), pole(10)]
print(f"κ = {answer[0]:.6f} and {answer[1]:.6f}")
check("5.1", answer)

# %% [markdown]
# The estimate is good for the weak cooling and far too small for the strong, as we feared. At
# so small a $\kappa$ the root is still far above the level $\alpha/\mu^2$.
#
# To see the whole journey we need solve nothing: each $\kappa$ tells us its $\gamma_l$.

# %%
kappas = np.geomspace(0.05, 200, 300)
fig, ax = plt.subplots()
ax.loglog(zeta(kappas) * np.tanh(kappas), kappas, label="the surface pole")
ax.loglog(5 / kappas, kappas, label=r"$\alpha/(\mu^2\gamma_l)$")
ax.set(xlabel=r"$\gamma_l$", ylabel=r"$\kappa$")
ax.legend()
plt.show()

# %% [markdown]
# As $\gamma_l \to 0$ the pole escapes to infinity, which is how the insulated slab comes to have
# none. As $\gamma_l \to l/\tau = 50$ it falls into the origin. For stronger cooling the zero
# moves out along the real axis, where it does no harm.

# %% [markdown]
# ### Exercise 5.2 (medium): two cooled faces
#
# *Split the condition for $\gamma_0 = \gamma_l = \gamma$ in two, and find both poles for
# $\gamma = 2$.*
#
# Put $T = \tanh(\kappa l/2)$, so that $\tanh\kappa l = 2T/(1 + T^2)$. The condition
# $(\zeta^2 + \gamma^2)\tanh\kappa l = 2\gamma\zeta$ then factorises.

# %%
Z, gamma, T = sp.symbols("zeta gamma T")
condition = (Z**2 + gamma**2) * 2 * T / (1 + T**2) - 2 * gamma * Z
assert sp.cancel(condition - 2 * T / (1 + T**2) * (Z * T - gamma) * (Z / T - gamma)) == 0
print("Either ζT = γ or ζ/T = γ.")

# %% [markdown]
# The slab is symmetric, so its modes are even or odd about the middle. Let $\xi = x - l/2$. The
# even mode has $e \propto \cosh\kappa\xi$ and, by the energy balance,
# $q \propto \zeta\sinh\kappa\xi$. Newton's law $q = \gamma e$ at $\xi = l/2$ gives
# $\zeta T = \gamma$. The odd mode has the two functions exchanged, and gives $\zeta/T = \gamma$.
#
# Both left sides tend to zero as $\kappa \to \infty$. As $\kappa \to 0$, $\zeta T$ tends to
# $l/2\tau$, but $\zeta/T$ grows without bound. So the odd mode exists for every $\gamma > 0$, and
# (3.33) as printed always loses it.

# %%
even = brentq(lambda kappa: zeta(kappa) * np.tanh(kappa / 2) - 2, 0.1, 100)
odd = brentq(lambda kappa: zeta(kappa) / np.tanh(kappa / 2) - 2, 0.1, 100)
print(f"even: κ = {even:.7f}, odd: κ = {odd:.7f}")
check("5.2", [even, odd])

# %% [markdown]
# They lie on either side of the 3.661864 that we found for a single face. Each face holds a mode
# of its own, and the two feel each other only faintly across the slab.

# %% [markdown]
# ### Exercise 5.3 (medium): write your own solver
#
# *Find $U_h$, and use it to compute $e(1, 0.3)$ for $\varphi = 1$ and $\gamma_l = 2$.*
#
# A wave that travels to the right has $e = zq$, with $z = ik/\omega$, and one that travels to the
# left has $e = -zq$. The insulated face needs $q = 0$, so the wave from the right face and its
# reflection have equal energies:
#
# $$
# e = Az\,\big[\exp(ik(l - x)) + \exp(ik(l + x))\big], \qquad
# q = A\,\big[\exp(ik(l + x)) - \exp(ik(l - x))\big].
# $$
#
# The condition $\gamma_l e - q = 1$ at $x = l$ fixes $A$, and gives
#
# $$
# U_h = z\,\frac{\exp(ik(l - x)) + \exp(ik(l + x))}{(1 + \gamma_l z) - (1 -
# \gamma_l z)\exp(2ikl)}.
# $$


# %%
def U_h(x, s, gamma):
    ik = -np.sqrt(s * (1 + slab.tau * s) / (slab.alpha + slab.mu2 * s))
    z = -ik / s
    waves = np.exp(ik * (1 - x)) + np.exp(ik * (1 + x))
    return z * waves / (1 + gamma * z - (1 - gamma * z) * np.exp(2 * ik))


# %% [markdown]
# The resting state has $\gamma_l e - q = \gamma_l$ on the right face, where we want zero. So we
# add the response to $h = -\gamma_l$. That datum is constant, so its transform is $-\gamma_l/s$,
# and what remains is the integral of $U_h\exp(st)/s$. We take it along a hyperbola that passes to
# the right of the origin and opens to the left, where $\exp(st)$ dies quickly. The trapezoidal rule
# with 61 points is all the numerical method that we need.

# %%
t, u = 0.3, np.linspace(-4, 4, 61)
s = 2 / t * (1 + np.sin(1j * u - np.pi / 4))
ds = 2j / t * np.cos(1j * u - np.pi / 4) * (u[1] - u[0])
answer = 1 - 2 * (U_h(1, s, gamma=2) * np.exp(s * t) / s @ ds / (2j * np.pi)).real
cooled = gk.Problem(1, 0.02, 0.2, right=gk.Boundary(gamma=2), initial_energy=1)
print(f"our integral {answer:.8f}, gk.solve {gk.solve(cooled, 1, t).e:.8f}")
check("5.3", answer)

# %% [markdown]
# Notice that we are on the face itself. There the factor $\exp(-ik(l - x))$ of (3.33) has stopped
# decaying, but our integral does not mind, since $\exp(st)$ makes it converge.

# %% [markdown]
# ### Exercise 5.4 (hard): the size of the lost mode
#
# *Find the coefficient $c$ of $\cosh(\kappa x)\exp(-\omega_1 t)$, for $\varphi = 1$ and
# $\gamma_l = 10$.*
#
# The hyperbola goes anticlockwise around all the poles, so each adds its residue to the solution.
# At the surface pole $ik = -\kappa$, and the numerator of $U_h$ is proportional to
# $\cosh\kappa x$. Setting $x = 0$ and $t = 0$ leaves the coefficient:
#
# $$
# c = \operatorname{Res}_{s = -\omega_1} \Big[ -\gamma_l\,\frac{U_h(0,s)}{s} \Big].
# $$
#
# A residue is the mean of $(s - s_0)$ times the function, over a circle around the pole $s_0$. We
# give the circle a quarter of the distance to $-\alpha/\mu^2 = -5$. It crosses the real axis,
# where our square root may jump between $k$ and $-k$, but that is harmless: $U_h$ is even in $k$.

# %%
kappa = pole(10)
rate = kappa * zeta(kappa)
arms = (rate - 5) / 4 * np.exp(2j * np.pi * (np.arange(32) + 0.5) / 32)
answer = (-10 * U_h(0, arms - rate, gamma=10) / (arms - rate) * arms).mean().real
print(f"the pole is at s = {-rate:.6f}, and c = {answer:.7f}")
check("5.4", answer)

# %% [markdown]
# If this is what the printed formula loses, then adding it back must give the true solution.

# %%
strong = gk.Problem(1, 0.02, 0.2, right=gk.Boundary(gamma=10), initial_energy=1)
printed = paper.solution(strong, 0.8, 0.1, as_printed=True).e
lost = answer * np.cosh(0.8 * kappa) * np.exp(-0.1 * rate)
print(f"printed {printed:.7f} + lost {lost:.7f} = {printed + lost:.7f}")
print(f"gk.solve gives {gk.solve(strong, 0.8, 0.1).e:.7f}")

# %% [markdown]
# It does. A residue in the $s$-plane has accounted for the error of an integral in the $k$-plane.
# Notice too what kind of error it was. The lost term is itself a solution of the equations, and it
# meets both boundary conditions. So the printed formula passes those tests, and only the initial
# state can give it away.
#
# Back to [Chapter 5](../05_solution.ipynb), or on to
# [6. The laser flash](../06_laser_flash.ipynb).

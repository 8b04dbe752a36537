# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # 2. The local relation: solutions
#
# These are the worked exercises of [Chapter 2](../02_local_relation.ipynb).

# %%
import numpy as np
import sympy as sp
from scipy.linalg import expm

import gkpaper as gk
from gkpaper import paper
from gkpaper.exercises import check

# %% [markdown]
# ### Exercise 2.1 (easy): which modes ring?
#
# *Which modes $k = n\pi$ oscillate, when $\alpha = l = 1$, $\tau = 0.02$ and $\mu^2 = 0.002$?*
#
# Here $C = 10$, so the branch points are real: the positive ones are $\mu k = \sqrt{10} \pm 3$.
# The square root in (3.1) is imaginary between them and nowhere else on the positive axis. So we
# predict that a mode oscillates if $n\pi$ lies between the two, and then we look at the rates
# themselves.

# %%
ringing = gk.Problem(1, 0.02, 0.002)
low, high = (np.sqrt(10) + np.array([-3, 3])) / np.sqrt(0.002)
print(f"predicted: {low / np.pi:.5f} < n < {high / np.pi:.5f}")
n = np.arange(1, 200)
oscillating = n[abs(paper.omega(ringing, n * np.pi)[0].imag) > 1e-6]
print(f"found: n = {oscillating[0]} to {oscillating[-1]}")
check("2.1", [oscillating[0], oscillating[-1]])

# %% [markdown]
# The prediction holds, and only finitely many modes ring. To see why, think of each mode as an
# oscillator with mass $\tau$, friction $1 + \mu^2k^2$ and stiffness $\alpha k^2$. It rings if the
# friction is less than $2\sqrt{\alpha\tau}\,k$. The longest wave has too weak a spring. For the
# very short waves, viscous friction grows like $k^2$ and overtakes a threshold that grows only
# like $k$. So even on the wave-like side, the finest details of a pulse do not travel. They stay
# where they are and fade.
#
# ### Exercise 2.2 (medium): the recipe on another equation
#
# *Find the local relation of $\partial_tu + \partial_x^3u = 0$.*
#
# The recipe uses nothing about heat. It needs only a linear equation with constant coefficients,
# so that the difference of two values of a polynomial can be divided by $k - p$. A wave
# $\exp(ikx - \omega t)$ needs $\omega = (ik)^3 = -ik^3$. This scalar takes the place of
# $\Lambda(k)$ in the recipe:
#
# $$
# X = i\,\frac{-ik^3 + ip^3}{k - p} = k^2 + kp + p^2 = k^2 - ik\partial_x - \partial_x^2,
# $$
#
# since $p = -i\partial_x$. With this $X$, the divergence form should be exactly the weight times
# the equation.

# %%
x, t, k = sp.symbols("x t k")
u, weight = sp.Function("u")(x, t), sp.exp(-sp.I * k * x - sp.I * k**3 * t)
coefficients = [k**2, -sp.I * k, sp.Integer(-1)]
Xu = sum(c * u.diff(x, order) for order, c in enumerate(coefficients))
divergence = (weight * u).diff(t) - (weight * Xu).diff(x)
assert sp.expand(divergence - weight * (u.diff(t) + u.diff(x, 3))) == 0
check("2.2", [complex(c.subs(k, 2)) for c in coefficients])

# %% [markdown]
# Each face would be left with $u$, $\partial_xu$ and $\partial_x^2u$. In general an equation of
# order $n$ in $x$ leaves $n$ functions on each face, because the recipe lowers the degree by one.
# Here that makes six functions on the two faces, while the equation takes only three boundary
# conditions. The local relation always asks for more than we are given, and the rest of the method
# is about closing that gap.
#
# ### Exercise 2.3 (medium): exactly at a branch point
#
# *Find the top left entry of $\exp(-\Lambda t)$ where the two rates coincide.*
#
# The matrix exponential is continuous in $k$, so we may find it at a branch point as a limit from
# points nearby, where $S$ exists. Put $\omega_2 = \omega$ and $\omega_1 = \omega + \varepsilon$ in
# the fraction from the chapter, and let $\varepsilon \to 0$. The numerator is
# $\varepsilon(1 + \omega t)\exp(-\omega t)$ to first order, and the denominator is $\varepsilon$.

# %%
w, gap = sp.symbols("omega epsilon")
entry = ((w + gap) * sp.exp(-w * t) - w * sp.exp(-(w + gap) * t)) / gap
assert sp.simplify(sp.limit(entry, gap, 0) - (1 + w * t) * sp.exp(-w * t)) == 0

# %% [markdown]
# The common rate is half the trace of $\Lambda$, that is $(1 + \mu^2k^2)/(2\tau)$. We evaluate the
# limit at the branch point `low` of Exercise 2.1, and compare it with the matrix exponential.

# %%
rate = (1 + 0.002 * low**2) / (2 * 0.02)
limit = (1 + 0.05 * rate) * np.exp(-0.05 * rate)
direct = expm(-0.05 * paper.Lambda(ringing, low))[0, 0].real
print(f"the limit: {limit:.8f}; the matrix exponential: {direct:.8f}")
check("2.3", limit)

# %% [markdown]
# This is critical damping, the border between creeping and ringing. The two eigenvectors have
# become one, which is why $S$ fails, and the factor $t$ supplies the missing second solution.
# Nothing special happens to the slab at this wavenumber. It is only our way of writing the answer
# that breaks down, which is why a path of integration need not avoid a branch point.
#
# ### Exercise 2.4 (hard): one rate gives the other
#
# *Find $\omega_1$ as a function of $\omega_2$, interpret its pole and its fixed points, and find
# the partner of $\omega_2 = -3 + 4i$.*
#
# The sum and the product of the rates are both linear in $k^2$, so no root is needed to eliminate
# it. The product gives $k^2 = \omega_1\omega_2/\beta$. Put this into the sum, and write
# $r = \beta/\theta = \alpha/\mu^2$. Then $\omega_1 + \omega_2 = 1/\tau + \omega_1\omega_2/r$,
# which is linear in $\omega_1$:
#
# $$
# \omega_1 = r\,\frac{1/\tau - \omega_2}{r - \omega_2}.
# $$
#
# The equation that we solved treats the two rates alike, so the same function must lead back from
# $\omega_1$ to $\omega_2$. We check that it satisfies the equation, and that it undoes itself.

# %%
r, tau = sp.symbols("r tau", positive=True)
other = r * (1 / tau - w) / (r - w)
assert sp.simplify(w + other - 1 / tau - w * other / r) == 0
assert sp.simplify(other.subs(w, other) - w) == 0

# %% [markdown]
# The pole is at $\omega_2 = \alpha/\mu^2$. It stands for the very short waves, whose slow rate
# levels off at that value while the fast one grows without limit. A fixed point is a rate that is
# its own partner, so it should belong to a branch point. We test that on the common rate of
# Exercise 2.3, where $r = 500$.
#
# For the number that was asked for, $r = 5$. As a check, we find the $k$ that belongs to this
# pair from their product, and evaluate (3.1) there.

# %%
assert np.isclose(float(other.subs({r: 500, tau: 0.02, w: rate})), rate, rtol=1e-12)
partner = complex(other.subs({r: 5, tau: 0.02, w: -3 + 4j}))
rates = paper.omega(gk.Problem(1, 0.02, 0.2), np.sqrt(partner * (-3 + 4j) / 50))
print(f"the formula: {partner:.6f}; (3.1): {rates[0]:.6f} and {rates[1]:.6f}")
check("2.4", partner)

# %% [markdown]
# Both checks pass. The lesson is that $\omega$ can be a better variable than $k$: one rate gives
# both its partner and $k^2$, with no square root and no cuts. Chapters 4 and 5 make good use of
# that. Notice also that our $\omega_2$ is a growing wave, while its partner decays. Exercise 4.2
# shows that this is always so.
#
# Back to [Chapter 2](../02_local_relation.ipynb), or on to
# [3. The global relations](../03_global_relations.ipynb).

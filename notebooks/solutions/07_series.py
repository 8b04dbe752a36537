# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # 7. Series: solutions
#
# These are the worked exercises of [Chapter 7](../07_series.ipynb). As there, $\alpha = l = 1$, and
# the coefficients of the series (B.5) are the values at the poles of
#
# $$
# \mathbf N = \begin{pmatrix} N_e \\ N_q \end{pmatrix}
# = \sum_{\omega = \omega_1,\,\omega_2}\begin{pmatrix} 1 \\ \omega/ik \end{pmatrix}
# \frac{1/\tau - \omega}{\omega' - \omega}\,\tilde g,
# $$
#
# where $\omega'$ is the other root.

# %%
from dataclasses import replace

import matplotlib.pyplot as plt
import numpy as np
import sympy as sp
from scipy.optimize import brentq
from scipy.special import sici

import gkpaper as gk
from gkpaper import paper
from gkpaper.exercises import check

plt.style.use("gkpaper.notebook")
pulse = gk.Pulse(duration=0.04)
figure_2 = gk.Problem(1, 0.02, 0.2, left=gk.Boundary.flux(pulse))

# %% [markdown]
# ### Exercise 7.1 (easy): the half-rise time
#
# *At $C = 1$, when does the rear face reach one half after an instantaneous pulse?*
#
# The roots are $1/\tau$ and $k^2$. The first has no share in $\mathbf N$. For the second,
# $\omega' = 1/\tau$ and the fraction is $1$, so $N_e = \exp(-k^2 t)$. With $\cos k_n l = (-1)^n$
# this gives the stated series. Its first term alone gives $1 - 2\exp(-\pi^2 t) = 1/2$, or
# $t = \ln 4/\pi^2$.

# %%
n = np.arange(1, 20)
one = np.log(4) / np.pi**2
whole = brentq(lambda t: 0.5 + 2 * ((-1) ** n * np.exp(-((n * np.pi) ** 2) * t)).sum(), 0.05, 0.3)
print(f"one term {one:.7f}, the whole sum {whole:.7f}")
check("7.1", [one, whole])

# %% [markdown]
# One term is already within 1.3 %. That is the series at its best: each term decays at a rate that
# grows like $n^2$, so by this time the second is only a sixtieth of the first. The full value is
# the constant in the rule of Exercise 6.1.
#
# ### Exercise 7.2 (medium): an overshoot that will not go
#
# *What becomes of the highest peak of the partial sums of $q$ at $t = 0.02$?*
#
# For large $k$ the fast root has $\tilde g \approx g/\omega$, and its fraction in $\mathbf N$ tends
# to $1$. So it gives $g(t)$ to $ikN_q$. The slow root stays bounded while $\omega'$ grows, and
# gives nothing in the limit. The far terms of the series are therefore $2g\sin(n\pi x)/(n\pi)$,
# those of a jump from $0$ to $g$.
#
# Near the face, a sum of $m$ such terms is a Riemann sum for the sine integral,
# $(2g/\pi)\,\mathrm{Si}(m\pi x)$. So we expect a peak at $x = 1/m$ that moves towards the face and
# does not fade. If we plot against $mx$, the curves should settle down.

# %%
fig, ax = plt.subplots()
scaled = np.linspace(0, 5, 501)
for terms in (20, 200, 2000):
    q = paper.flash_series(figure_2, scaled / terms, 0.02, terms).q
    ax.plot(scaled, q, label=f"m = {terms}")
    print(f"{terms:4} terms: peak {q.max():.5f} at mx = {scaled[q.argmax()]:.2f}")
ax.set(xlabel="mx", ylabel="partial sum of q")
ax.legend(loc="lower right")
plt.show()

# %% [markdown]
# The peak even grows, because it moves to where the true flux is larger. Its limit is
# $(2g/\pi)\,\mathrm{Si}(\pi)$, with $g = 50$.

# %%
limit = 2 * pulse(0.02) / np.pi * sici(np.pi)[0]
print(f"limit {limit:.5f}")
check("7.2", limit)

# %% [markdown]
# This is Gibbs's phenomenon. The overshoot is 18 % rather than the familiar 9 %, since the sine
# series sees a jump from $-g$ to $g$. Every term vanishes on the face, while the true flux there is
# $g$, so no number of terms can converge uniformly near it. The contour integral has no such
# trouble.
#
# ### Exercise 7.3 (medium): a branch point on a pole
#
# *With $\tau = 0.25$, put a branch point at $k = \pi$, and solve for $\varphi = \cos\pi x$.*
#
# The roots (3.1) meet where $1 + \mu^2k^2 = 2k\sqrt{\alpha\tau}$. With $k = \pi$ and
# $\sqrt{\alpha\tau} = 1/2$ this gives $\mu^2 = (\pi - 1)/\pi^2$. The product of the roots is
# $\alpha k^2/\tau$, so the double root is $\omega = 2\pi$. Only $\varphi_1 = 1$ is not zero, and we
# let the roots merge in its amplitude $e_1$.

# %%
t, w, gap = sp.symbols("t omega epsilon", positive=True)
e_1 = ((w + gap) * sp.exp(-w * t) - w * sp.exp(-(w + gap) * t)) / gap
merged = (1 + w * t) * sp.exp(-w * t)
assert sp.simplify(sp.limit(e_1, gap, 0) - merged) == 0

# %% [markdown]
# The limit is $(1 + \omega t)\exp(-\omega t)$. The solver knows nothing of modes, so it makes a
# fair check.

# %%
mu2, value = (np.pi - 1) / np.pi**2, float(merged.subs({w: 2 * np.pi, t: 0.2}))
slab = gk.Problem(1, 0.25, mu2, initial_energy=lambda x: np.cos(np.pi * x))
print(f"μ² = {mu2:.7f}: by hand {value:.8f}, by gk.solve {gk.solve(slab, 0, 0.2).e:.8f}")
check("7.3", [mu2, value])

# %% [markdown]
# An engineer would call this *critical damping*. With less viscosity the mode oscillates, and with
# more it creeps. Nothing singular happens to the solution, which is what it means for the branch
# point to be removable.
#
# ### Exercise 7.4 (hard): a series that is not in the paper
#
# *Derive the series for a flash when the rear face is held at $e = 0$.*
#
# Since $\sigma_l(\pm k) = (1/\tau - \omega)(\gamma \pm i\omega/k)$, the ratio
# $\sigma_l(-k)/\Delta'$ in (4.6) tends to $1/(2\cos kl)$. It no longer depends on the root, so it
# comes out of the sum, and the common integrand is
#
# $$
# \mathbf G = -\frac{\exp(ik(x-l))}{\cos kl}\,\mathbf N.
# $$
#
# The poles are now at $\pm k_n$, with $k_n = (n - \tfrac12)\pi/l$ for $n \ge 1$. They are all real,
# so no surface pole troubles us. The paths fold as before, and $\mathbf u$ is $i$ times the sum of
# the residues. We check the limit, and then the share of one pair of poles.

# %%
k, x, l, gamma = sp.symbols("k x l gamma", positive=True)
P, z = sp.exp(sp.I * k * l), sp.I * w / k
ratio = sp.limit((gamma - z) / (P * (gamma + z) + (gamma - z) / P), gamma, sp.oo)
assert sp.simplify((2 * sp.cos(k * l) * ratio).rewrite(sp.exp)) == 1

k_n = (sp.Symbol("n", integer=True) - sp.S.Half) * sp.pi / l
at_pole = -sp.exp(sp.I * k * (x - l)) / sp.cos(k * l).diff(k)
pair = sp.I * (at_pole.subs(k, k_n) + at_pole.subs(k, -k_n))
assert sp.simplify(sp.expand((pair - 2 / l * sp.cos(k_n * x)).rewrite(sp.exp))) == 0

# %% [markdown]
# So the series has the same form as (B.5), with new wavenumbers:
#
# $$
# e = \frac{2}{l}\sum_{n=1}^\infty N_e(k_n)\cos k_n x.
# $$
#
# Its terms fall like $1/n^2$, so we take plenty.

# %%
k = (np.arange(1, 4001) - 0.5) * np.pi
w = paper.omega(figure_2, k)
N_e = ((1 / 0.02 - w) / (w[::-1] - w) * paper.tilde(pulse, w, 0.1)).sum(axis=0).real
value, cold = 2 * N_e @ np.cos(0.5 * k), replace(figure_2, right=gk.Boundary.energy(0))
print(f"series {value:.6f}, gk.solve {gk.solve(cold, 0.5, 0.1).e:.6f}")
check("7.4", value)

# %% [markdown]
# The term for the heat delivered came from the pole at the origin, the one mode that never decays.
# There is no pole there now, and rightly so: all the heat leaves through the cold face in the end.
#
# Back to [Chapter 7](../07_series.ipynb), or on to
# [8. Three laws, one flash](../08_three_laws.ipynb).

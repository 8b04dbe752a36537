# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # 8. Three laws, one flash: solutions
#
# These are the worked exercises of [Chapter 8](../08_three_laws.ipynb). As there, $\alpha = l = 1$,
# the speed of a front is $c = \sqrt{\alpha/\tau}$, and a mode $\exp(st - \kappa x)$ has
# $\kappa^2 = s(1 + \tau s)/(\alpha + \mu^2 s)$.

# %%
import matplotlib.pyplot as plt
import numpy as np
import sympy as sp
from scipy.integrate import simpson
from scipy.special import ndtr

import gkpaper as gk
from gkpaper.exercises import check

plt.style.use("gkpaper.notebook")


def slab(tau, mu2, flux, gamma=0.0):
    return gk.Problem(1.0, tau, mu2, left=gk.Boundary.flux(flux), right=gk.Boundary.newton(gamma))


# %% [markdown]
# ### Exercise 8.1 (easy): the second visit
#
# *With $\tau = 0.25$, $\mu^2 = 0$ and $\gamma = 0.5$, when does the rear face jump for the second
# time, and by what fraction of the first jump?*
#
# The speed is $c = 2$. The front first arrives at $l/c = 0.5$, and is back after two more
# crossings, at $t = 1.5$. In between it has been reflected at the rear face, with the factor
# $r = (c - \gamma)/(c + \gamma) = 0.6$, and at the front face, with the factor 1. It has also faded
# for one unit of time at the rate $1/(2\tau) = 2$.
#
# On each visit the face feels the arriving and the departing wave together, which gives a factor
# $1 + r$. That cancels from the ratio, and leaves $0.6\exp(-2)$. We measure both jumps to
# be sure.

# %%
times = np.array([[0.5], [1.5]]) + [-1e-9, 1e-9]
first, second = np.diff(gk.solve(slab(0.25, 0, 1.0, gamma=0.5), 1.0, times).e).ravel()
print(f"jumps {first:.6f} and {second:.6f}, ratio {second / first:.6f}")
print(f"predicted ratio {0.6 * np.exp(-2):.6f}")
check("8.1", [1.5, second / first])

# %% [markdown]
# The two agree. Even in this strongly wavelike slab the second jump is under a tenth of the first,
# and most of that loss is the fading on the way, not the cooling. Since the fading is exponential
# in time, a shorter $\tau$ soon hides the echo altogether.
#
# ### Exercise 8.2 (medium): the circle
#
# *Show that the roots that are not real lie on a circle, and find the band of $k$ that has them.*
#
# For real $k$ the quadratic has real coefficients, so two roots that are not real are conjugates.
# Their product is then $|\omega|^2 = \alpha k^2/\tau$, and their sum is
# $2\,\mathrm{Re}\,\omega = (1 + \mu^2k^2)/\tau$. For any real $a$,
#
# $$
# |\omega - a|^2 = |\omega|^2 - 2a\,\mathrm{Re}\,\omega + a^2
# = \frac{(\alpha - a\mu^2)\,k^2 - a}{\tau} + a^2.
# $$
#
# The choice $a = \alpha/\mu^2$ removes $k$, and what remains is $a^2(1 - 1/C)$.
#
# The roots are not real when the discriminant in (3.1) is negative, which for $k > 0$ means
# $1 + \mu^2k^2 < 2\sqrt{\alpha\tau}\,k$. This holds between
# $k = (\sqrt{\alpha\tau} \pm \sqrt{\alpha\tau - \mu^2})/\mu^2$, two of the branch points of
# $\omega$. Sympy checks both steps.

# %%
alpha, tau, mu2, k, s = sp.symbols("alpha tau mu2 k s", positive=True)
a, C = alpha / mu2, alpha * tau / mu2
distance_squared = alpha * k**2 / tau - a * (1 + mu2 * k**2) / tau + a**2
assert sp.simplify(distance_squared - a**2 * (1 - 1 / C)) == 0

ends = [(sp.sqrt(alpha * tau) + sign * sp.sqrt(alpha * tau - mu2)) / mu2 for sign in (-1, 1)]
assert all(sp.expand(1 + mu2 * end**2 - 2 * sp.sqrt(alpha * tau) * end) == 0 for end in ends)
low, high = (float(end.subs({alpha: 1, tau: 0.16, mu2: 0.01})) for end in ends)
print(f"{low:.6f} < k < {high:.5f}, or {low / np.pi:.2f} < n < {high / np.pi:.2f}")
check("8.2", [low, high])

# %% [markdown]
# The band holds the modes $n = 1$ to $25$, the 25 that the chapter counted. It closes at $C = 1$,
# and below that nothing travels. Outside the band a mode is overdamped for one of two reasons. A
# long wave would swing so slowly that the relaxation stops it first, and a short one is stopped by
# the viscous term, which grows like $k^2$.
#
# ### Exercise 8.3 (medium): which law is quickest?
#
# *Put in order the areas between 1 and the four rear-face curves, and explain the result.*
#
# It is tempting to say that $C = 1/4$ has the smallest area, since its curve starts first, or that
# Cattaneo's has, since its peak counts negatively. Let us integrate.

# %%
t, pulse = np.linspace(0, 12, 6001), gk.Pulse(0.1)
laws = {"Fourier": (0, 0), "Cattaneo": (0.16, 0), "C = 16": (0.16, 0.01), "C = 1/4": (0.16, 0.64)}
areas = [simpson(1 - gk.solve(slab(*law, pulse), 1.0, t).e, x=t) for law in laws.values()]
for name, area in zip(laws, areas, strict=True):
    print(f"{name:9} {area:.5f}")
check("8.3", areas)

# %% [markdown]
# It is a dead heat. The area is the limit, as $s \to 0$, of the transform of $1 - e(l, t)$. The
# pulse has unit energy and is symmetric about its middle, so $G(s) = 1 - s\tau_\Delta/2 + \dots$,
# and with $l = 1$ we have $\kappa/\sinh\kappa = 1 - \kappa^2/6 + \dots$ Both are needed only to
# first order in $s$, and to that order $\kappa^2 = s/\alpha$ under every law.

# %%
duration = sp.symbols("tau_Delta", positive=True)
kappa_squared = s * (1 + tau * s) / (alpha + mu2 * s)
transform = (1 - s * duration / 2) * sp.series(k / sp.sinh(k), k, 0, 4).removeO() / s
area = sp.limit(1 / s - transform.subs(k**2, kappa_squared), s, 0)
assert sp.simplify(area - duration / 2 - 1 / (6 * alpha)) == 0
print(f"area = tau_Delta/2 + 1/(6 alpha) = {float(area.subs({duration: 0.1, alpha: 1})):.5f}")

# %% [markdown]
# With the thickness restored, the area is $\tau_\Delta/2 + l^2/(6\alpha)$. A law that gains time
# early pays it back later. So, between insulated faces, this area gives $\alpha$ without our having
# to know which law holds.
#
# ### Exercise 8.4 (hard): the width of a blurred front
#
# *Find the width $\sigma$ of the front for a small $\mu^2$, and predict the steepest slope of $q$
# at $x = 0.5$.*
#
# The $\kappa$ of GK is Cattaneo's times $(1 + \mu^2s/\alpha)^{-1/2} \approx 1 - \mu^2s/(2\alpha)$.
# Cattaneo's is about $s/c$, so $\kappa$ changes by $-\mu^2s^2/(2\alpha c)$, and
# $\exp(-\kappa x)$ gains the factor $\exp(\sigma^2s^2/2)$ with
#
# $$
# \sigma^2 = \frac{\mu^2 x}{\alpha c}.
# $$
#
# The values of $s$ that shape the front are of order $1/\sigma$. For small $\mu^2$ they are indeed
# large, and yet well below $\alpha/\mu^2$.

# %%
change = sp.diff(sp.sqrt(kappa_squared), mu2).subs(mu2, 0)
assert sp.simplify(sp.limit(change / s**2, s, sp.oo) + 1 / (2 * alpha * sp.sqrt(alpha / tau))) == 0
print("To first order in mu2, and for large s, kappa changes by -mu2 s^2/(2 alpha c).")

# %% [markdown]
# Cattaneo's $q$ jumps by $J = \exp(-x/(2c\tau))$. Once blurred, it climbs along $J$ times
# the normal distribution function, whose steepest slope is $J/(\sigma\sqrt{2\pi})$. We set that
# beside the true solution.

# %%
c = 2.5
sigma, jump = np.sqrt(1e-5 * 0.5 / c), np.exp(-0.5 / (2 * c * 0.16))
slope = jump / (sigma * np.sqrt(2 * np.pi))
lag = np.linspace(-5, 5, 200)
t = 0.5 / c + sigma * lag
q = gk.solve(slab(0.16, 1e-5, 1.0), 0.5, t).q
print(f"sigma {sigma:.6e}, slope predicted {slope:.3f}, true {np.gradient(q, t).max():.3f}")
check("8.4", [sigma, slope])

fig, ax = plt.subplots()
ax.plot(lag, q, label=r"GK, $\mu^2 = 10^{-5}$")
ax.plot(lag, jump * ndtr(lag), label="error function")
ax.plot(lag, gk.solve(slab(0.16, 0, 1.0), 0.5, t).q, label="Cattaneo")
ax.set(xlabel=r"$(t - x/c)/\sigma$", ylabel="flux $q$ at $x = 0.5$")
ax.legend()
plt.show()

# %% [markdown]
# The prediction is within one per cent. As $\mu^2 \to 0$ this picture stays much the same, while
# its unit of time $\sigma$ shrinks in proportion to $\mu$. At the front itself GK is about half way
# up the jump, so the largest gap tends to $J/2$ and not to zero. The convergence holds at every
# other time, but it is not uniform.
#
# Back to [Chapter 8](../08_three_laws.ipynb), or on to
# [9. Fitting a flash curve](../09_fitting.ipynb).

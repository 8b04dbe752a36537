# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # 6. The laser flash: solutions
#
# These are the worked exercises of [Chapter 6](../06_laser_flash.ipynb). As there, $\alpha = l = 1$
# and $\tau = 0.02$, and the pulse lasts $0.04$. Figure 1 has $\mu^2 = 0.02$, and Figure 2 has
# $\mu^2 = 0.2$.

# %%
import matplotlib.pyplot as plt
import numpy as np
import sympy as sp
from scipy.integrate import simpson
from scipy.optimize import brentq

import gkpaper as gk
from gkpaper import paper
from gkpaper.exercises import check

plt.style.use("gkpaper.notebook")
pulse = gk.Pulse(duration=0.04)


def flash(mu2, gamma=0.0):
    return gk.Problem(1, 0.02, mu2, left=gk.Boundary.flux(pulse), right=gk.Boundary(gamma))


# %% [markdown]
# ### Exercise 6.1 (easy): a misleading measurement
#
# *What diffusivity does the rule $t_{1/2} = 0.138785\,l^2/\alpha$ give for each insulated curve?*
#
# The curve of Figure 2 passes one half during its first quick rise, long before Fourier's curve
# does. A short time means a large diffusivity, so we expect the laboratory to report too much. We
# find each crossing, and count from $t = 0.02$.

# %%
reported = []
for number, mu2 in ((1, 0.02), (2, 0.2)):
    half = brentq(lambda t, m=mu2: gk.solve(flash(m), 1, [t, 1]).e[0] - 0.5, 0.03, 0.3)
    reported.append(0.138785 / (half - 0.02))
    print(f"Figure {number}: one half at t = {half:.7f}, reported α = {reported[-1]:.6f}")
check("6.1", reported)

# %% [markdown]
# For Figure 1 the rule is right to 0.15 %, and that remainder is due to the length of the pulse.
# For Figure 2 it gives nearly five times the true $\alpha$. The value lies between $\alpha = 1$ and
# the $\mu^2/\tau = 10$ that fast signals feel, and is neither. One point of a curve cannot show
# that the law is wrong: it takes the whole shape.
#
# ### Exercise 6.2 (medium): two areas
#
# *Find $\int_0^\infty e\,dt$ on both faces of a cooled slab.*
#
# Let $E(x)$ and $Q(x)$ be the integrals of $e$ and $q$ over all time. Both fields start at zero
# and, with a cooled face, return to zero. So the time derivatives in (4.1) integrate to nothing,
# and
#
# $$
# Q' = 0, \qquad Q - \mu^2 Q'' + \alpha E' = 0.
# $$
#
# The time $\tau$ has already gone, and since $Q$ is constant, $\mu^2$ goes too. The front face
# gives $Q = 1$: all the heat crosses every plane in the end. The rear face gives $\gamma E(l) = 1$.

# %%
x, l, alpha, gamma = sp.symbols("x l alpha gamma", positive=True)
E = 1 / gamma + (l - x) / alpha
assert 1 + alpha * E.diff(x) == 0 and gamma * E.subs(x, l) == 1
predicted = [float(E.subs({x: face, l: 1, alpha: 1, gamma: 0.2})) for face in (0, 1)]
check("6.2", predicted)

# %% [markdown]
# So $E = 1/\gamma + (l - x)/\alpha$, which is $6$ in front and $5$ behind. To confirm it we
# integrate the curves, with short steps during the pulse and far enough for the slow decay to end.

# %%
spans = np.linspace(0, 0.04, 2001), 0.04 + np.linspace(0, 11, 4001) ** 2
for number, mu2 in ((1, 0.02), (2, 0.2)):
    areas = sum(simpson(gk.solve(flash(mu2, 0.2), [0, 1], t).e, x=t, axis=0) for t in spans)
    print(f"Figure {number}: front {areas[0]:.5f}, rear {areas[1]:.5f}")

# %% [markdown]
# The two materials have very different curves and the same areas. The rear one measures $\gamma$,
# and the difference of the two measures $\alpha$, whatever $\tau$ and $\mu^2$ may be. The reason is
# that an integral over all time obeys the steady equations, and in a steady state without a source
# the GK law is Fourier's. So these areas give the true diffusivity where the rule of Exercise 6.1
# failed.
#
# ### Exercise 6.3 (medium): unmasking the material of Figure 1
#
# *At $C = 1$, solve the insulated problem with $e = \cos\pi x$ and $q = 0$ at the start.*
#
# Fourier's law would have a flux from the first instant. Ours has to build up, so the front face
# should cool more slowly. At the start $r = q + \partial_x e = -\pi\sin\pi x$, and at $C = 1$ it
# fades on the spot:
#
# $$
# r = -\pi\sin(\pi x)\exp(-t/\tau).
# $$
#
# With $q = r - \partial_x e$, the balance is a heat equation with a source,
# $\partial_t e = \partial_x^2 e - \partial_x r$. Put $e = A(t)\cos\pi x$. Then
# $A' = -\pi^2 A + \pi^2\exp(-t/\tau)$ with $A(0) = 1$, and
#
# $$
# A = \frac{\exp(-\pi^2 t) - \pi^2\tau\exp(-t/\tau)}{1 - \pi^2\tau}.
# $$

# %%
t, tau = sp.symbols("t tau", positive=True)
A = (sp.exp(-(sp.pi**2) * t) - sp.pi**2 * tau * sp.exp(-t / tau)) / (1 - sp.pi**2 * tau)
e, r = A * sp.cos(sp.pi * x), -sp.pi * sp.sin(sp.pi * x) * sp.exp(-t / tau)
assert sp.simplify(e.diff(t) - e.diff(x, 2) + r.diff(x)) == 0 and sp.simplify(A.subs(t, 0)) == 1
answer = [float(f.subs({x: place, t: 0.05, tau: 0.02})) for f, place in ((r, 0.5), (e, 0))]
check("6.3", answer)

# %% [markdown]
# Now the comparison with the solver. We also try the initial flux $\psi = \pi\sin\pi x$, which
# makes $r$ zero from the start. It is the flux that Fourier's law assigns to our initial energy, so
# there is nothing to relax, and that curve should be Fourier's own $\exp(-\pi^2 t)$.

# %%
times = np.linspace(0, 0.3, 61)
fig, ax = plt.subplots()
for name, psi in {"ψ = 0": 0, "ψ = π sin πx": lambda x: np.pi * np.sin(np.pi * x)}.items():
    slab = gk.Problem(1, 0.02, 0.02, initial_energy=lambda x: np.cos(np.pi * x), initial_flux=psi)
    front = gk.solve(slab, 0, times).e
    ax.plot(times, front, label=name)
    print(f"{name:13} e(0, 0.05) = {front[10]:.7f}")
ax.plot(times[::4], np.exp(-(np.pi**2) * times[::4]), "k.", label="Fourier's law")
ax.set(xlabel="time t", ylabel="e(0, t)")
ax.legend()
print(f"by hand {answer[1]:.7f}, and by Fourier's law {np.exp(-(np.pi**2) * 0.05):.7f}")
plt.show()

# %% [markdown]
# With no initial flux the curve starts flat, and then runs about $\tau$ behind Fourier's. That
# delay is what a flash cannot reveal. A flash starts from rest, where $r = 0$, and at $C = 1$
# nothing that we do to the faces can make $r$ grow. To measure $\tau$ in such a material we must
# prepare its interior.
#
# ### Exercise 6.4 (hard): repair the formula
#
# *Take the residue of the rear-face integral at the surface pole, and correct the printed value.*
#
# On the branch $\omega = \omega_1$ the integrand is
#
# $$
# \frac{i}{\pi}\,\frac{1/\tau - \omega}{\omega - \omega'}\,\frac{\omega\tilde g}{M(k)}, \qquad
# M = \gamma k\cos kl - \omega\sin kl.
# $$
#
# Our path runs from left to right beneath the pole. The true solution has its path above the pole.
# The first less the second is an anticlockwise loop, so the printed value is too large by $2\pi i$
# times the residue, and
#
# $$
# \text{true} - \text{printed}
# = 2\,\frac{1/\tau - \omega}{\omega - \omega'}\,\frac{\omega\tilde g}{dM/dk}
# \quad\text{at } k = i\kappa.
# $$
#
# For $dM/dk$ we need the slope of the root. Differentiating
# $\tau\omega^2 - (1 + \mu^2k^2)\omega + \alpha k^2 = 0$, and using the sum of the roots, we get
# $d\omega/dk = 2k(\mu^2\omega - \alpha)/[\tau(\omega - \omega')]$.

# %%
k, w, mu2 = sp.symbols("k omega mu2")
relation, other = tau * w**2 - (1 + mu2 * k**2) * w + alpha * k**2, (1 + mu2 * k**2) / tau - w
slope = 2 * k * (mu2 * w - alpha) / (tau * (w - other))
assert sp.simplify(relation.diff(k) + relation.diff(w) * slope) == 0
M = gamma * k * sp.cos(k) - w * sp.sin(k)
factor = 2 * (1 / tau - w) / (w - other) * w / (M.diff(k) + M.diff(w) * slope)

# %% [markdown]
# It remains to put in the numbers, and to multiply by $\tilde g$. The pole is at $k = i\kappa$,
# where the root $\omega_1$ is real and positive. If we have the sign of the loop right, the printed
# value and the correction will add up to the value from `gk.solve`, whose path never meets this
# pole.

# %%
slab = flash(0.2, gamma=2)
(kappa,) = paper.surface_poles(slab)
root = paper.omega(slab, 1j * kappa)[0].real
values = {k: 1j * kappa, w: root, alpha: 1, tau: 0.02, mu2: 0.2, gamma: 2}
correction = (complex(factor.subs(values)) * paper.tilde(pulse, root, 0.1)).real
printed, true = paper.flash_solution(slab, 1, 0.1, as_printed=True).e, gk.solve(slab, 1, 0.1).e
assert abs(printed + correction - true) < 1e-9
print(f"printed {printed:.8f} + correction {correction:.8f} = true {true:.8f}")
check("6.4", correction)

# %% [markdown]
# After the pulse, $\tilde g$ is a constant times $\exp(-\omega t)$, so the correction is one
# decaying mode: the one that the printed formula lost.
#
# At $C = 1$ the pole belongs to the root $\omega = 1/\tau$, and the factor $1/\tau - \omega$ makes
# the correction exactly zero. A flash does not excite that branch at all. So Figure 1 would stand
# however strong the cooling.
#
# Back to [Chapter 6](../06_laser_flash.ipynb), or on to [7. Series](../07_series.ipynb).

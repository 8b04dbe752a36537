# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # 3. The global relations: solutions
#
# These are the worked exercises of [Chapter 3](../03_global_relations.ipynb). Throughout,
# $\alpha = l = 1$, and the GK slabs have $\tau = 0.02$ and $\mu^2 = 0.2$. Most of the checks need
# an integral, so we begin with Gauss's rule for an interval.

# %%
import numpy as np
import sympy as sp

import gkpaper as gk
from gkpaper import paper
from gkpaper.exercises import check


# %%
def gauss(start, end):
    nodes, weights = np.polynomial.legendre.leggauss(80)
    return start + (end - start) * (nodes + 1) / 2, (end - start) * weights / 2


xs, dx = gauss(0, 1)

# %% [markdown]
# ### Exercise 3.1 (easy): the budget at k = 0
#
# *What does (3.5) say at $k = 0$, and how much heat has the flash lost by $t = 0.5$?*
#
# At $k = 0$ the rates are $\omega_1 = 1/\tau$ and $\omega_2 = 0$. The first row of $S^{-1}$ is
# then $(0, 0)$, so the first row of (3.5) says only that $0 = 0$. The second row of $S^{-1}$ is
# $(1/\tau, 0)$, and a tilde at the rate zero is a plain integral over time. Multiplied by $\tau$,
# the second row of (3.5) is
#
# $$
# \int_0^l e\,dx - \int_0^l \varphi\,dx - \int_0^t q(0,s)\,ds + \int_0^t q(l,s)\,ds
# = \int_0^t\int_0^l f\,dx\,ds.
# $$
#
# This is the energy budget. The flash delivers one unit, and the rear face loses $q = \gamma e$,
# with $\gamma = 0.2$. We split the time integral where the pulse ends, since the solution is not
# smooth there.

# %%
flash = gk.Problem(
    1, 0.02, 0.2, left=gk.Boundary.flux(gk.Pulse(0.04)), right=gk.Boundary.newton(0.2)
)
times, ds = np.hstack([gauss(0, 0.04), gauss(0.04, 0.5)])
lost = 0.2 * ds @ gk.solve(flash, 1, times).e
kept = dx @ gk.solve(flash, xs, 0.5).e
print(f"lost {lost:.7f} + kept {kept:.7f} = {lost + kept:.7f}")
check("3.1", lost)

# %% [markdown]
# What was lost and what was kept add up to the one unit that went in. The two numbers come from
# different places, one from the history of a face and the other from a snapshot of the inside, and
# that is the pattern of every global relation. The value $k = 0$ is special only because the
# energies on the faces drop out, and leave just the fluxes.
#
# ### Exercise 3.2 (easy): on the faces themselves
#
# *What does (3.12) give at $x = 0$ and $x = l$, for $e = \exp(x - t)$ at $t = 0.3$?*
#
# The formula is the inverse Fourier transform of a function that is $e$ in the slab and zero
# outside. At a jump, such an integral converges to the mean of the two sides. So we predict *half*
# the true value on each face.
#
# With the true face values, the integrand of (3.12) is just $\exp(ikx)\,\hat e$, by the global
# relation. We can therefore look at it directly, and move the cut-off outwards to see the limit.

# %%
ks = np.arange(-50000, 50000, 0.5) + 0.25
e_hat = np.exp(-0.3) * np.expm1(1 - 1j * ks) / (1 - 1j * ks)
for cut_off in (200, 2000, 20000):
    dk = 0.5 * np.exp(-((ks / cut_off) ** 4))
    values = (np.exp(1j * np.outer([0, 1], ks)) @ (e_hat * dk)).real / (2 * np.pi)
    print(f"cut-off {cut_off:5}: {values[0]:.6f} and {values[1]:.6f}")
print(f"half of e:     {np.exp(-0.3) / 2:.6f} and {np.exp(0.7) / 2:.6f}")
check("3.2", values)

# %% [markdown]
# The values close in on half of $e$. So (3.12) represents the solution for $0 < x < l$, and a
# value on a face must be taken as a limit from inside. This matters in a flash experiment, where
# the rear face is the very place that we measure.
#
# ### Exercise 3.3 (medium): a missing history, found
#
# *Under the heat equation, with $q = 1$ at the front and $q = 0$ at the rear, find the Laplace
# transform of $e(1,s)$.*
#
# The global relation holds for every complex $k$, so we are free to choose one at which the
# unwanted term is negligible. Since $q = -\partial_xe$, we have $Xe = ike - q$. Multiplied by
# $\exp(\omega t)$, the global relation is
#
# $$
# \begin{aligned}
# \exp(\omega t)\,\hat e(k,t) &+ \int_0^t \exp(\omega s)\left[ike(0,s) - 1\right] ds \\
# &- \exp(-ik)\int_0^t \exp(\omega s)\,ike(1,s)\,ds = 0.
# \end{aligned}
# $$
#
# At $k = \pm i\kappa$ the rate is $\omega = -\kappa^2$, which is negative. The energy grows only
# in proportion to $t$, so the first term dies as $t \to \infty$, and takes the present state with
# it. The integrals become Laplace transforms $E_0$ and $E_1$ of the energies on the two faces.
# They are the same for both signs of $k$, so we have two equations for two unknowns:
#
# $$
# \mp\kappa E_0 - \frac{1}{\kappa^2} \pm \kappa\exp(\pm\kappa)\,E_1 = 0.
# $$

# %%
kappa, E0, E1 = sp.symbols("kappa E_0 E_1", positive=True)
equations = [-z * E0 - 1 / kappa**2 + z * sp.exp(z) * E1 for z in (kappa, -kappa)]
rear = sp.solve(equations, [E0, E1])[E1]
assert sp.simplify((rear * kappa**3 * sp.sinh(kappa)).rewrite(sp.exp)) == 1

# %% [markdown]
# So $E_1 = 1/(\kappa^3\sinh\kappa)$, and we want it at $\kappa = 2$. Let us compare it with the
# integral of the computed history.

# %%
fourier = gk.Problem(1, 0, 0, left=gk.Boundary.flux(1))
times, ds = np.hstack([gauss(0, 0.5), gauss(0.5, 10)])
direct = (ds * np.exp(-4 * times)) @ gk.solve(fourier, 1, times).e
print(f"from the global relation: {float(rear.subs(kappa, 2)):.8f}; directly: {direct:.8f}")
check("3.3", float(rear.subs(kappa, 2)))

# %% [markdown]
# We have found a missing history without solving for the inside of the slab. This is the rest of
# the method in miniature: go where $\operatorname{Re}\omega < 0$, use both $k$ and $-k$, and solve
# a linear system.
#
# ### Exercise 3.4 (hard): where the cosine series comes from
#
# *For a GK slab with the same faces, add (3.5) at $k = \pm n\pi$, and find the cosine transform of
# $e$.*
#
# The idea is to choose $k$ so that we never need the unknown histories. Look at the face vector
# (3.8). The tildes and the rates are even in $k$. The unknowns $\tilde e_0$ and $\tilde q_1$ carry
# a factor $ik$, which is odd, while the known $\tilde q_0$ has an even coefficient. So the
# unknowns cancel from $\mathbf a(k) + \mathbf a(-k)$. They cancel on the rear face too,
# provided that $\exp(-ikl) = \exp(ikl)$, which is to say that $k = n\pi$. There $q = 0$, and
# nothing is left at all.
#
# Write $c = \int_0^1 \cos(kx)\,e\,dx$ and $d = \int_0^1 \sin(kx)\,q\,dx$. Then
# $\hat e(k) + \hat e(-k) = 2c$ and $ik[\hat q(k) - \hat q(-k)] = 2kd$. With $g_m$ for the tilde of
# the front flux at the rate $\omega_m$, the two rows become
#
# $$
# -\omega_2c + kd + (\omega_2 - \theta k^2)\,g_1 = 0, \qquad
# \omega_1c - kd - (\omega_1 - \theta k^2)\,g_2 = 0.
# $$
#
# Adding them removes $d$:
#
# $$
# c = \frac{(\omega_1 - \theta k^2)\,g_2 - (\omega_2 - \theta k^2)\,g_1}{\omega_1 - \omega_2}.
# $$
#
# We let sympy confirm the cancellation in the first row. The second differs only by an exchange of
# the branches and a sign.

# %%
k, w2, beta, theta, g1 = sp.symbols("k omega_2 beta theta g_1")
e_front, slope_front, e_rear, slope_rear = sp.symbols("e_front slope_front e_rear slope_rear")
a = -sp.I * k * beta * e_front + (w2 - theta * k**2) * g1 + sp.I * k * theta * slope_front
b = -sp.I * k * beta * e_rear + sp.I * k * theta * slope_rear
faces, n = a - sp.exp(-sp.I * k) * b, sp.Symbol("n", integer=True)
both = (faces + faces.subs(k, -k) - 2 * (w2 - theta * k**2) * g1).rewrite(sp.cos)
assert sp.expand(both.subs(k, n * sp.pi)) == 0

# %% [markdown]
# For a constant unit flux, $g_m = (1 - \exp(-\omega_mt))/\omega_m$. Here is the formula at $n = 1$
# and $t = 0.1$, beside the integral of the computed solution.

# %%
heated = gk.Problem(1, 0.02, 0.2, left=gk.Boundary.flux(1))
w = paper.omega(heated, np.pi).real
g, shifted = -np.expm1(-0.1 * w) / w, w - 10 * np.pi**2  # θ = 10
c = (shifted[0] * g[1] - shifted[1] * g[0]) / (w[0] - w[1])
direct = (dx * np.cos(np.pi * xs)) @ gk.solve(heated, xs, 0.1).e
print(f"from the global relation: {c:.8f}; directly: {direct:.8f}")
check("3.4", c)

# %% [markdown]
# Twice $c$ is the coefficient of $\cos n\pi x$ in the paper's series (B.5). So the classical
# method is the global relation, sampled at the special $k$ where the unknowns happen to cancel.
#
# Under Newton's law, $\tilde q_0 = \gamma\tilde e_0$ on the rear face is unknown too, and its
# coefficient is even, so it survives the sum. We could look for other $k$ at which it cancels, but
# the condition involves the rate, and so differs between the two rows. Those are the two families
# of wavenumbers from Chapter 1. Each gives one equation where we need two.
#
# Back to [Chapter 3](../03_global_relations.ipynb), or on to
# [4. The contours](../04_contours.ipynb).

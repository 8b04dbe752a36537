# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # 1. The model: solutions
#
# These are the worked exercises of [Chapter 1](../01_model.ipynb). In the numbers,
# $\alpha = l = 1$, $\tau = 0.02$ and $\mu^2 = 0.2$.

# %%
import matplotlib.pyplot as plt
import numpy as np
import sympy as sp
from scipy.integrate import quad
from scipy.optimize import brentq

import gkpaper as gk
from gkpaper import paper
from gkpaper.exercises import check

plt.style.use("gkpaper.notebook")

# %% [markdown]
# ### Exercise 1.1 (easy): a crystal that imitates Fourier
#
# *For what ratio of the collision times is $C = 1$?*
#
# A flash follows Fourier's law when $C = 1$, so the task is to trace the three constants in $C$
# back to the crystal. We have $\tau = \tau_R$ and $\alpha = \kappa/C_v = \tau_R c^2/3$. For
# $\mu^2 = 3\ell^2$ we must take the $\ell$ of (1.3), with $\ell^2 = \tau_R\tau_N c^2/5$, and not
# the mean free path. The speed of the phonons then cancels from $C = \alpha\tau/\mu^2$.

# %%
c, tau_R, tau_N = sp.symbols("c tau_R tau_N", positive=True)
C = (tau_R * c**2 / 3) * tau_R / (3 * tau_R * tau_N * c**2 / 5)
assert 5 * tau_R / (9 * tau_N) == C
check("1.1", float(sp.solve(C - 1, tau_N)[0] / tau_R))

# %% [markdown]
# So $C = 5\tau_R/(9\tau_N)$, which is $1$ when $\tau_N/\tau_R = 5/9$. The wave-like side,
# $C \gg 1$, needs $\tau_N \ll \tau_R$: most collisions must conserve momentum. That makes sense,
# since a wave of heat is a drift of the phonons that outlives many collisions. Notice too that a
# crystal can imitate Fourier's law by coincidence. A flash curve of the classical shape does not
# prove that the two new terms are absent.
#
# ### Exercise 1.2 (medium): the fate of a jump
#
# *An insulated slab starts from a unit step in $e$. How high is the jump at $t = 0.1$, and why?*
#
# Viscosity smooths the flux, so it is tempting to predict that it smooths the energy too. Let us
# look before we argue. The declared breakpoint tells the solver where the step is.

# %%
step = gk.Problem(1, 0.02, 0.2, initial_energy=gk.Piecewise(lambda x: 1.0 * (x < 0.5), x=[0.5]))
xs, times = np.linspace(0, 1, 400), [0, 0.1, 0.3]
fig, ax = plt.subplots()
ax.plot(xs, gk.solve(step, xs, times).e.T, label=[f"t = {time}" for time in times])
ax.set(xlabel="x", ylabel="energy e")
ax.legend()
plt.show()

# %% [markdown]
# The jump neither moves nor spreads. It only shrinks.
#
# To see why, write $[v]$ for the jump of a quantity $v$, and integrate (2.1b) over a short
# interval around $x = 1/2$. The terms $\tau\partial_t q + q$ are bounded, and contribute nothing
# as the interval closes. The other two are exact derivatives, and they leave
# $\mu^2[\partial_x q] = \alpha[e]$: the flux has a kink where the energy has a jump. The balance
# (2.1a) holds on each side, so
#
# $$
# \frac{d[e]}{dt} = -[\partial_x q] = -\frac{\alpha}{\mu^2}[e].
# $$
#
# The jump should therefore fade as $\exp(-\alpha t/\mu^2)$, whatever $\tau$ may be. We measure it
# on the solution.

# %%
before, after = gk.solve(step, [0.5 - 1e-10, 0.5 + 1e-10], 0.1).e
print(f"measured {before - after:.7f}, predicted {np.exp(-0.1 / 0.2):.7f}")
check("1.2", before - after)

# %% [markdown]
# The measured jump is the predicted one. The flux is smooth over a length $\mu$, so it cannot
# change sharply enough to fill in a step, and can only drain one side into the other. The rate
# $\alpha/\mu^2$ will return in Chapter 2, as the rate at which the finest details decay.
#
# ### Exercise 1.3 (medium): the last mode to die
#
# *Find the slowest rate of a slab with $\gamma = 2$, under Fourier's law and under the GK law.*
#
# Every mode decays, so whatever the initial state, the one with the smallest rate is what remains
# in the end. To find it we solve $\omega(k)\sin k = \gamma k\cos k$ between $0$ and $\pi/2$. For
# Fourier's law $\omega = k^2$, and for GK we take the slow root. The fast root has no mode in this
# interval, because $\omega_1 \ge 50$ makes the left side too large. The search starts a little
# above zero, since $k = 0$ satisfies the equation without being a mode.


# %%
def slowest(rate):
    k = brentq(lambda k: rate(k) * np.sin(k) - 2 * k * np.cos(k), 0.01, np.pi / 2)
    return k, rate(k)


cooled = gk.Problem(1, 0.02, 0.2, right=gk.Boundary.newton(2), initial_energy=1)
_, fourier_rate = slowest(lambda k: k**2)
k, rate = slowest(lambda k: paper.omega(cooled, k)[1].real)
print(f"Fourier {fourier_rate:.6f}, GK {rate:.6f}")
check("1.3", [fourier_rate, rate])

# %% [markdown]
# The GK slab cools more slowly in the end. Its flux must vary from zero at the front to $\gamma e$
# at the rear, and viscosity resists a curved profile of flux. We can see this in the chapter's
# quadratic, rearranged as $\omega = \alpha k^2/(1 + \mu^2k^2 - \tau\omega)$: viscosity enlarges
# the denominator, and inertia reduces it. Here viscosity wins. Anyone who read this late cooling
# with Fourier's law would underestimate the loss at the face.
#
# ### Exercise 1.4 (hard): what replaces orthogonality
#
# *Prove the relation between two modes, and use it to find the amplitude of the slowest mode when
# $\varphi = 1$ and $\psi = 0$.*
#
# We copy the proof of orthogonality for the heat equation: multiply the equation of each mode by
# the other mode, subtract, and look for a derivative. The one new thing is the choice of weights,
# $\alpha$ for the energies and $-\tau$ for the fluxes. The shape of a mode with the rate $\omega$
# obeys $\omega e = q'$ and $\tau\omega q = q - \mu^2 q'' + \alpha e'$, where a prime is $d/dx$.
# Use these once for mode $m$ and once for mode $n$, and subtract. We claim that what remains is an
# exact derivative:
#
# $$
# (\omega_m - \omega_n)(\alpha e_m e_n - \tau q_m q_n)
# = \left[\alpha(q_m e_n - q_n e_m) + \mu^2(q_m' q_n - q_n' q_m)\right]'.
# $$
#
# In the cell, `times_rate` is $\omega_m(\alpha e_m e_n - \tau q_m q_n)$ with the equations of mode
# $m$ put in.

# %%
x, alpha, tau, mu2 = sp.symbols("x alpha tau mu2")
e_m, q_m, e_n, q_n = (sp.Function(name)(x) for name in ("e_m", "q_m", "e_n", "q_n"))


def times_rate(e, q, other_e, other_q):
    return alpha * q.diff(x) * other_e - (q - mu2 * q.diff(x, 2) + alpha * e.diff(x)) * other_q


bracket = alpha * (q_m * e_n - q_n * e_m) + mu2 * (q_m.diff(x) * q_n - q_n.diff(x) * q_m)
difference = times_rate(e_m, q_m, e_n, q_n) - times_rate(e_n, q_n, e_m, q_m)
assert sp.expand(difference - bracket.diff(x)) == 0

# %% [markdown]
# Now integrate over the slab. At $x = 0$ the bracket vanishes, because both fluxes do. At $x = l$
# we have $q = \gamma e$ and $q' = \omega e$, so its first part vanishes and its second is
# $\mu^2\gamma(\omega_m - \omega_n)e_m e_n$. Divide by $\omega_m - \omega_n$, and the relation
# follows.
#
# Call its left side $B(\mathbf u_m, \mathbf u_n)$. It is symmetric and bilinear, but it is
# no inner product: a state with a flux and no energy has $B(\mathbf u, \mathbf u) < 0$. So
# the usual theorems, which promise real rates and a complete set of modes, do not apply.
#
# Still, $B$ with the slowest mode $\mathbf v$ annihilates every other mode. If the initial
# state $\mathbf u_0$ is a sum of modes, the amplitude of $\mathbf v$ must be
# $B(\mathbf u_0, \mathbf v)/B(\mathbf v, \mathbf v)$. Let us test that against the
# solution at a late time.


# %%
def B(u, v):
    inside = quad(lambda x: u(x)[0] * v(x)[0] - 0.02 * u(x)[1] * v(x)[1], 0, 1)[0]
    return inside - 0.2 * 2 * u(1)[0] * v(1)[0]


def mode(x):
    return np.cos(k * x), rate / k * np.sin(k * x)


# %%
amplitude = B(lambda x: (1, 0), mode) / B(mode, mode)
late = gk.solve(cooled, 0, [1, 7]).e[-1] * np.exp(7 * rate)
print(f"from B: {amplitude:.6f}; from the solution at t = 7: {late:.6f}")
check("1.4", amplitude)

# %% [markdown]
# The two agree. The amplitude exceeds $1$ because the mode is largest at the insulated face,
# whereas the initial state is level. Notice how much was special to this problem: we had to
# discover $B$, and we assumed that the modes are complete. The unified transform asks for neither.
#
# Back to [Chapter 1](../01_model.ipynb), or on to
# [2. The local relation](../02_local_relation.ipynb).

# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # 1. The model
#
# The heat equation on an interval is the first problem that most of us solve by separating
# variables. The paper adds two terms to it, and then reaches for a quite different method. What do
# the two terms do, and what goes wrong with the method that we know?
#
# This chapter follows Sections 1 and 2 of the paper. We derive the equation, watch it at work, and
# then try separation of variables until it breaks.

# %%
import matplotlib.pyplot as plt
import numpy as np
import sympy as sp
from scipy.integrate import quad
from scipy.optimize import brentq

import gkpaper as gk
from gkpaper import explorers, paper
from gkpaper.exercises import check

plt.style.use("gkpaper.notebook")

# %% [markdown]
# ## A balance and a law
#
# Every model of heat conduction has two parts. The first is bookkeeping: energy is conserved. If
# $T$ is the temperature, $C_v$ the heat capacity of a unit volume, $\mathbf q$ the heat flux
# and $f$ the heat released by sources, then (1.1) holds:
#
# $$
# C_v \partial_t T + \nabla\cdot\mathbf q = f.
# $$
#
# The second part says how the flux responds to the temperature, and here we have a choice.
# Fourier's law is $\mathbf q = -\kappa\nabla T$, with $\kappa$ the conductivity. The flux at a
# point depends on the gradient at that very point and that very instant.
#
# In an insulating crystal, heat is carried by phonons, the quanta of its vibrations, which travel
# at a speed $c$ between collisions. Some collisions destroy momentum, and they come a time
# $\tau_R$ apart. Others, a time $\tau_N$ apart, only pass it from phonon to phonon, as in a
# viscous gas. Guyer and Krumhansl's law (1.2) allows for both kinds:
#
# $$
# \partial_t\mathbf q + \frac{\mathbf q}{\tau_R} + \frac{c^2 C_v}{3}\nabla T
# = \frac{\tau_N c^2}{5}\left(\Delta\mathbf q + 2\nabla\nabla\cdot\mathbf q\right).
# $$
#
# Here $\Delta$ is the Laplacian. Read the law as an equation of motion for the flux: acceleration,
# friction and a driving force on the left, viscosity on the right. Multiply by $\tau_R$, and it
# becomes (1.3):
#
# $$
# \tau\partial_t\mathbf q + \mathbf q + \kappa\nabla T
# = \ell^2\left(\Delta\mathbf q + 2\nabla\nabla\cdot\mathbf q\right),
# $$
#
# with $\tau = \tau_R$, $\kappa = \tau_R c^2 C_v/3$ and $\ell^2 = \tau_R\tau_N c^2/5$. Fourier's
# law is still there in the middle, with one new term on each side of it.
#
# **A slip in the paper.** The lines after (1.3) also call $\ell$ the mean free path $c\tau$, and
# write $\kappa = \ell^2 C_v/(3\tau_R)$. Can one length do both jobs? We put each candidate into
# that formula, and divide by the true $\kappa$.

# %%
c, C_v, tau_R, tau_N = sp.symbols("c C_v tau_R tau_N", positive=True)
kappa = tau_R * c**2 * C_v / 3
for name, ell2 in {
    "mean free path": (c * tau_R) ** 2,
    "ℓ of (1.3)": tau_R * tau_N * c**2 / 5,
}.items():
    print(f"{name}: {ell2 * C_v / (3 * tau_R) / kappa}")

# %% [markdown]
# The formula for $\kappa$ needs the mean free path. The $\ell$ of (1.3) is another length, and the
# two agree only if $\tau_N = 5\tau_R$. Nothing later is affected, provided that we keep $\ell$ for
# the length in (1.3).
#
# ## One equation for the temperature
#
# To be rid of $\mathbf q$, take the divergence of (1.3). The flux then appears only as
# $\nabla\cdot\mathbf q$, which the balance gives us, and the two viscous terms merge into
# $3\ell^2\Delta(\nabla\cdot\mathbf q)$. With the diffusivity $\alpha = \kappa/C_v$ and
# $\mu^2 = 3\ell^2$, we get (1.4):
#
# $$
# C_v\left(\tau\partial_t^2 T + \partial_t T - \mu^2\partial_t\Delta T - \alpha\Delta T\right)
# = \tau\partial_t f + f - \mu^2\Delta f.
# $$
#
# With no source the right side is zero, and this is the **Guyer–Krumhansl heat equation** (1.5),
# GK for short.
#
# From now on we work in a slab, where everything depends on one coordinate $x$, and we use the
# energy density $e = C_v T$ in place of the temperature. The balance and the law become the system
# (2.1), which is to say (2.1a) and (2.1b):
#
# $$
# \partial_t e + \partial_x q = f, \qquad
# \tau\partial_t q + q - \mu^2\partial_x^2 q + \alpha\partial_x e = 0.
# $$
#
# Let us give both to sympy, each as an expression that should vanish. It helps to name the
# operator $R = \tau\partial_t + 1 - \mu^2\partial_x^2$, for then the law is just
# $Rq = -\alpha\partial_x e$.

# %%
x, t, alpha, tau, mu2 = sp.symbols("x t alpha tau mu2")
e, q, f = (sp.Function(name)(x, t) for name in "eqf")


def R(u):
    return tau * u.diff(t) + u - mu2 * u.diff(x, 2)


balance, law = e.diff(t) + q.diff(x) - f, R(q) + alpha * e.diff(x)

# %% [markdown]
# Apply $R$ to the balance and subtract the $x$-derivative of the law: the flux should cancel, and
# leave (1.4) in one dimension. To cancel the energy instead, take the $t$-derivative of the law
# and subtract $\alpha$ times the $x$-derivative of the balance.

# %%
for_e = R(e.diff(t)) - alpha * e.diff(x, 2) - R(f)
for_q = R(q.diff(t)) - alpha * q.diff(x, 2) + alpha * f.diff(x)
assert sp.expand(R(balance) - law.diff(x) - for_e) == 0
assert sp.expand(law.diff(t) - alpha * balance.diff(x) - for_q) == 0

# %% [markdown]
# Both assertions pass. (A cell that holds assertions and prints nothing has succeeded.) So when
# $f = 0$, the energy and the flux obey one and the same equation. It is (1.6) for the temperature,
# and (1.7) for the flux:
#
# $$
# \tau\partial_t^2 q + \partial_t q - \mu^2\partial_t\partial_x^2 q - \alpha\partial_x^2 q = 0.
# $$
#
# ## The problem to be solved
#
# The slab fills $0 < x < l$. Since the flux now has a time derivative of its own, the initial
# state (2.2) must give both fields: $e = \varphi(x)$ and $q = \psi(x)$ at $t = 0$. Each face takes
# one condition, (2.3):
#
# $$
# \gamma_0 e + \delta_0 q = g(t) \quad\text{at } x = 0, \qquad
# \gamma_l e + \delta_l q = h(t) \quad\text{at } x = l.
# $$
#
# The constants choose the kind of face. With $\delta = 0$ we prescribe its energy, and with
# $\gamma = 0$ the flux through it. With neither zero we have **Newton's law of cooling**: the face
# loses heat in proportion to its excess over the surroundings. The paper soon fixes $\delta_0 = 1$
# and $\delta_l = -1$, so that on both faces the condition involves the flux *into* the slab. Our
# `gk.Boundary` uses that sign too.
#
# Finally, stack the two fields in a vector $\mathbf u = (e, q)$, and put
# $\mathbf F = (f, 0)$. The system then takes the matrix form (2.4), from which the next
# chapter starts:
#
# $$
# \partial_t\mathbf u + \Lambda(-i\partial_x)\mathbf u = \mathbf F, \qquad
# \Lambda(k) = \begin{pmatrix} 0 & ik \\ ik\beta & \theta k^2 + 1/\tau \end{pmatrix}.
# $$
#
# Here $\beta = \alpha/\tau$ and $\theta = \mu^2/\tau$. To read $\Lambda(-i\partial_x)$, replace
# $ik$ by $\partial_x$ and $k^2$ by $-\partial_x^2$. The first row is then (2.1a), and the second
# is (2.1b) divided by $\tau$.
#
# ## What τ and μ² do
#
# The paper's example is a laser flash. A slab at rest takes in one unit of heat through its front
# face $x = 0$, in a pulse that lasts until $t = 0.04$. We keep the rear face insulated, and choose
# units in which $\alpha = l = 1$. For now we borrow the answer from `gk.solve`, which evaluates
# the formula that these chapters will derive.


# %%
def flash(tau, mu2):
    return gk.Problem(alpha=1, tau=tau, mu2=mu2, left=gk.Boundary.flux(gk.Pulse(0.04)))


xs = np.linspace(0, 1, 201)

# %% [markdown]
# Here is the slab at $t = 0.08$, under Fourier's law and under two GK laws. In one, $\mu^2$ is
# small, so that we see the effect of $\tau$ almost alone. In the other it is $\mu^2$ that
# dominates.

# %%
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.5))
for pair in [(0, 0), (0.05, 0.005), (0.02, 0.2)]:
    u, label = gk.solve(flash(*pair), xs, 0.08), "τ = {}, μ² = {}".format(*pair)
    left.plot(xs, u.e, label=label)
    right.plot(xs, u.q)
    print(f"{label:21} e peaks at x = {xs[u.e.argmax()]:.3f}, at a height of {u.e.max():.6f}")
left.set(xlabel="x", ylabel="energy e")
right.set(xlabel="x", ylabel="flux q")
fig.legend(loc="outside upper center", ncols=3)
plt.show()

# %% [markdown]
# Under Fourier's law, the solid curve, the slab is hottest where the heat went in.
#
# **The time τ gives the flux inertia.** On the dashed curve the heat has kept moving after the
# push has ended, and its peak is well inside the slab. With $\mu^2 = 0$, (1.6) is a damped wave
# equation, whose waves travel at the speed $\sqrt{\alpha/\tau} \approx 4.5$. The middle of the
# pulse left the face $0.06$ ago, so we expect it near $x = 0.27$. The flux peaks about there, and
# the energy a little behind.
#
# **The length μ gives the flux viscosity.** The term $\mu^2\partial_x^2 q$ drags neighbouring
# layers along, so the flux spreads through the whole slab very quickly. On the third curve the
# rear face is already far warmer than under Fourier's law. But look at the flux: now that the
# pulse is over, it is small, although the energy is far from level. The same viscosity that
# hurried the heat in is slow to even it out.
#
# How do these profiles come about? The sliders below start on the third slab, with Fourier's law
# dashed beside it and the vertical scales compressed. Press play. Then set $\tau = 0.1$ and
# $\mu^2 = 0.005$, and play to the end: the pulse bounces off the rear face, and the flux there
# turns negative. How much $\mu^2$ does it take to wipe the bounce out?

# %% tags=["nbval-ignore-output"]
explorers.profiles()

# %% [markdown]
# The two terms pull in opposite directions, and they can cancel. Their contest is measured by one
# number, which will be with us in every chapter:
#
# $$
# C = \frac{\alpha\tau}{\mu^2}.
# $$
#
# At $C = 1$, equation (1.6) factors as
# $(\tau\partial_t + 1)(\partial_t - \alpha\partial_x^2)T = 0$. The heat equation has reappeared as
# a factor. Does a flash then behave just as Fourier would have it, although neither new term is
# zero?

# %%
fourier, balanced = (gk.solve(flash(value, value), xs, 0.08).e for value in (0, 0.02))
assert abs(balanced - fourier).max() < 1e-10
print(f"e on the rear face: {fourier[-1]:.7f} by Fourier, {balanced[-1]:.7f} by GK with C = 1")

# %% [markdown]
# It does, all through the slab. So $C > 1$ is the wave-like side, where inertia wins, and $C < 1$
# the viscous side. The paper's Figure 1 has $C = 1$, and its Figure 2 has $C = 0.1$.
#
# ## Separating the variables
#
# Now let us try to solve the problem ourselves. We drop the source, insulate the front face, and
# look for **modes**: solutions that keep their shape as they decay. Since $q$ must vanish at
# $x = 0$, we try
#
# $$
# e = \cos(kx)\exp(-\omega t), \qquad q = \frac{\omega}{k}\sin(kx)\exp(-\omega t),
# $$
#
# where $k$ is a wavenumber and $\omega$ a rate of decay. The factor $\omega/k$ is chosen to
# satisfy the balance. What does the law require?

# %%
k, omega = sp.symbols("k omega")
decay = sp.exp(-omega * t)
mode = {e: sp.cos(k * x) * decay, q: omega / k * sp.sin(k * x) * decay, f: 0}
quadratic = tau * omega**2 - (1 + mu2 * k**2) * omega + alpha * k**2
assert sp.simplify(balance.subs(mode).doit()) == 0
assert sp.simplify(law.subs(mode).doit() + quadratic * sp.sin(k * x) * decay / k) == 0

# %% [markdown]
# It requires that
#
# $$
# \tau\omega^2 - (1 + \mu^2 k^2)\omega + \alpha k^2 = 0.
# $$
#
# Fourier's law would give the single rate $\alpha k^2$. Now each wavenumber has two rates, a fast
# one $\omega_1$ and a slow one $\omega_2$, which `paper.omega` computes. Two is the number that we
# need, since there are two initial functions to match.
#
# The rear face picks the wavenumbers. If it is insulated, then $\sin kl = 0$, and $k = n\pi/l$ for
# a whole number $n$, *whatever the rate*. Each cosine carries both rates, and the cosines are
# orthogonal. So we expand $\varphi$ in cosines and $\psi$ in sines, solve for two amplitudes at
# each $n$, and are done. [Chapter 7](07_series.ipynb) has the result.
#
# Now let the rear face cool by Newton's law, $q = \gamma e$ at $x = l$. The condition on the mode
# becomes
#
# $$
# \omega\sin kl = \gamma k\cos kl,
# $$
#
# and the rate has got into it. For the heat equation that does no harm: put $\omega = \alpha k^2$,
# and there is still one condition on $k$. But we have two rates, and hence two conditions. Do they
# pick the same wavenumbers? We solve each near $k = n\pi$, with the $\tau$ and $\mu^2$ of the
# paper's Figure 2.

# %%
slab = gk.Problem(alpha=1, tau=0.02, mu2=0.2)
laws = {
    "Fourier": lambda k: k**2,
    "GK, fast": lambda k: paper.omega(slab, k)[0].real,
    "GK, slow": lambda k: paper.omega(slab, k)[1].real,
}


# %%
def wavenumber(rate, gamma, n):
    bracket = n * np.pi - 0.1, n * np.pi + 1.6
    return brentq(lambda k: rate(k) * np.sin(k) - gamma * k * np.cos(k), *bracket)


for gamma in (0, 2):
    for name, rate in laws.items():
        row = (f"{wavenumber(rate, gamma, n):9.6f}" for n in (1, 2, 3))
        print(f"γ = {gamma}, {name:9} k =", *row)

# %% [markdown]
# With $\gamma = 0$ every row holds $\pi$, $2\pi$ and $3\pi$. With $\gamma = 2$ the fast and the
# slow modes have parted company. No cosine carries both rates any more, so we cannot treat the
# initial state one cosine at a time.
#
# Might the shapes at least be orthogonal, so that an integral would pick out each amplitude? Let
# us compute $\int_0^l \cos(k_1 x)\cos(k_2 x)\,dx$ for the first two wavenumbers in each row with
# $\gamma = 2$. We divide by the norms of the two shapes, so that $0$ means orthogonal and $1$
# means identical.


# %%
def overlap(k1, k2):
    pairs = [(k1, k2), (k1, k1), (k2, k2)]
    both, one, two = (
        quad(lambda x, a, b: np.cos(a * x) * np.cos(b * x), 0, 1, p)[0] for p in pairs
    )
    return abs(both) / np.sqrt(one * two)


for name, rate in laws.items():
    print(f"{name:9} {overlap(wavenumber(rate, 2, 1), wavenumber(rate, 2, 2)):.6f}")

# %% [markdown]
# Fourier's modes are orthogonal, as Sturm–Liouville theory promises. Neither family of GK modes
# is. That theory needs a boundary condition that does not depend on the eigenvalue, and we no
# longer have one.
#
# We can watch the failure happen. Start the slab with no flux, and with its energy in the shape of
# the first fast mode of our table. If the variables separate, the profile can only change in
# height, so $e(x,t)/e(0,t)$ must stay the same curve.

# %%
fig, axes = plt.subplots(1, 2, figsize=(9, 3.4), sharey=True)
times = [0, 0.3, 0.8]
for ax, gamma in zip(axes, (0, 2), strict=True):
    k1, rear = wavenumber(laws["GK, fast"], gamma, 1), gk.Boundary.newton(gamma)
    problem = gk.Problem(1, 0.02, 0.2, right=rear, initial_energy=lambda x, k=k1: np.cos(k * x))
    profiles = gk.solve(problem, xs, times).e.T
    lines = ax.plot(xs, profiles / profiles[0])
    ax.set(xlabel="x", ylabel="e(x, t) / e(0, t)", title=f"γ = {gamma}")
    print(f"γ = {gamma}: e(l, t) / e(0, t) =", *(f"{r:.6f}" for r in profiles[-1] / profiles[0]))
fig.legend(lines, [f"t = {time}" for time in times], loc="outside upper center", ncols=3)
plt.show()

# %% [markdown]
# Between insulated faces the three curves coincide. The fast mode alone would need an initial
# flux, but the slow mode with the same cosine can cancel that flux. With a cooled face there is no
# such partner. Modes of other shapes are stirred up instead, and the profile drifts away from the
# cosine. (Try the slow mode's shape too. Its drift is too small to see, but the printed ratios
# show it.)
#
# Nor does it help to go back to a single equation. To write $q = \gamma e$ in terms of $q$ alone,
# we must differentiate it in time and use the balance. That gives
# $\partial_t q + \gamma\partial_x q = 0$ on the face, and the time derivative brings the rate
# straight back into the condition.
#
# To be fair to the old method, the modes still exist, and with work one can expand in them
# (Exercise 1.4). But we should have to find them all, and prove that none is missing. That is a
# real risk: this very slab has a mode with imaginary $k$, which our search along the real axis
# could never find, and which we shall meet in Chapters 4 and 5. We would prefer a method that
# needs no modes at all.
#
# ## The plan
#
# The **unified transform** of Fokas is such a method. It keeps every wave $\exp(ikx - \omega t)$,
# for all complex $k$, and leaves the boundary conditions until late. Its four steps, which
# [Chapter 0](00_start_here.ipynb) listed, take us through Chapters 2 to 5, and only the last of
# them asks what kind of faces the slab has. Newton's law, which has just cost us our orthogonal
# modes, will change only a few coefficients in a small linear system. But we shall have to watch
# the zeros of its determinant.
#
# ## What we learnt
#
# - The GK law adds inertia ($\tau$) and viscosity ($\mu^2$) to the heat flux. The number
#   $C = \alpha\tau/\mu^2$ says which wins, and at $C = 1$ a flash follows Fourier's law exactly.
# - Each wavenumber has two rates of decay, and the initial state has two functions.
# - Newton's law ties $e$ to $q$, which puts the rate into the boundary condition. The two rates
#   then choose different wavenumbers, and the shapes of the modes are not orthogonal.
#
# ## Exercises
#
# Replace `None` by your answer and run the cell. Four significant digits are enough. Unless an
# exercise says otherwise, $\alpha = l = 1$, $\tau = 0.02$ and $\mu^2 = 0.2$.
#
# ### Exercise 1.1 (easy): a crystal that imitates Fourier
#
# Express $C$ in terms of the collision times of (1.2). For what ratio $\tau_N/\tau_R$ does a flash
# follow Fourier's law exactly?

# %%
answer = None  # the ratio τ_N / τ_R
check("1.1", answer)

# %% [markdown]
# ### Exercise 1.2 (medium): the fate of a jump
#
# An insulated slab starts with no flux, with $e = 1$ in its left half and $e = 0$ in its right
# half. The heat equation would smooth this step at once. Predict what the GK equation does, and
# then plot the profile at a few times. How high is the jump at $t = 0.1$? Explain the number,
# given that $q$ stays continuous. (Hint: integrate (2.1b) across the jump, and then use (2.1a).)

# %%
step = gk.Problem(1, 0.02, 0.2, initial_energy=gk.Piecewise(lambda x: 1.0 * (x < 0.5), x=[0.5]))
answer = None  # e just left of x = 0.5, less e just right of it, at t = 0.1
check("1.2", answer)

# %% [markdown]
# ### Exercise 1.3 (medium): the last mode to die
#
# Our table began at $n = 1$, but a slab with an insulated front face and a cooled rear face also
# has a mode with $0 < k < \pi/2$. It decays most slowly of all, and so it governs the late
# cooling. Find its rate $\omega$ for $\gamma = 2$, under Fourier's law and under the GK law. Which
# slab cools faster in the end?

# %%
answer = None  # [Fourier's rate, the GK rate]
check("1.3", answer)

# %% [markdown]
# ### Exercise 1.4 (hard): what replaces orthogonality
#
# Let $(e_m, q_m)$ and $(e_n, q_n)$ be the shapes of two modes of the cooled slab, with different
# rates. Write out the two equations that each shape obeys, and integrate by parts to show that
#
# $$
# \int_0^l \left(\alpha e_m e_n - \tau q_m q_n\right) dx - \mu^2\gamma\, e_m(l)\, e_n(l) = 0.
# $$
#
# Why is the left side not an inner product? Use it all the same to pick out one amplitude. A slab
# with $\gamma = 2$ starts from $\varphi = 1$ and $\psi = 0$, and at late times
# $e(0,t) \approx A\exp(-\omega t)$, with the GK rate of Exercise 1.3. Find $A$.

# %%
answer = None  # the amplitude A
check("1.4", answer)

# %% [markdown]
# Worked solutions are in the `solutions` folder, if your copy has one. Next:
# [2. The local relation](02_local_relation.ipynb).

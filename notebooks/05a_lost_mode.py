# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # 5a. The lost mode
#
# [Chapter 5](05_solution.ipynb) gave us two formulas. The one-row formula (S.4)
# leaves out the row of $\omega_1$, and holds for any detour. The paper's (3.33)
# keeps that row, and divides it by $\Delta_1$, which can be zero inside
# $D^\pm$. **When is (3.33) right, and what does it lose when it is not?**
#
# The answer is a condition on the path, which the paper does not state, and an
# unusual mode that clings to a cooled face. These findings are ours, and the
# paper's author has not reviewed them. The [errata](../docs/errata.md) state
# them in brief, with a proof.
#
# **Core route:** this whole chapter is optional, and you can go straight on to
# [Chapter 6](06_laser_flash.ipynb). For the main point, read the first section.
# The chapter rests on Chapter 5's "The same in the paper's letters".

# %%
import matplotlib.pyplot as plt
import numpy as np
from scipy.optimize import brentq

import gkpaper as gk
from gkpaper import paper
from gkpaper.exercises import check

plt.style.use("gkpaper.notebook")


def arrow(ax, tail, head, color):
    pen = {"arrowstyle": "-|>", "color": color, "mutation_scale": 18}
    ax.annotate("", *((z.real, z.imag) for z in (head, tail)), arrowprops=pen)


# %% [markdown]
# ## The height of the detour
#
# The path $\partial D_0^+$ is the edge of $D^+$, with a detour that passes over
# the origin. The paper says that the detour is "in the vicinity of the origin",
# and does not give its height. In (3.13) the height cannot matter, since that
# integrand has no poles. Does it matter in (3.33)?
#
# Take the slab for which (3.33) failed in Chapter 5. It starts cold, and from
# $t = 0$ a constant flux $g = 1$ enters its front face. Its rear face loses
# heat by Newton's law, with $\gamma_l = 2$. We ask for the energy at $x = 0.8$
# and $t = 0.1$. There is no initial state and no source, so (3.33) has only its
# two face integrals. The library's `paper.integrand` builds their integrands
# from (3.34) and (3.35), as we did in Chapter 5.

# %%
constants = {"alpha": 1, "tau": 0.02, "mu2": 0.2}  # and l = 1
newton = gk.Boundary.newton(2)
heated = gk.Problem(**constants, left=gk.Boundary.flux(1), right=newton)
x, t = 0.8, 0.1


def face_integrals(k, dk, rows=(0, 1)):
    """What these rows add to e in (3.33). The lower path is −k."""
    upper = paper.integrand(heated, k, x, t, "left")[0] @ dk
    lower = paper.integrand(heated, -k, x, t, "right")[0] @ -dk
    return -sum(upper[row] + lower[row] for row in rows).real / (2 * np.pi)


# %% [markdown]
# On the edge of $D$ the integrand oscillates quickly. So we sum along a
# hyperbola whose ends are lower, but which crosses the imaginary axis where the
# detour does.


# %%
def hyperbola(height):
    across, step = np.linspace(-100, 100, 4001, retstep=True)
    up = np.sqrt(height**2 + across**2 / 4)
    return across + 1j * up, (1 + 1j * across / (4 * up)) * step


true = gk.solve(heated, x, t).e
heights = np.array([0.5, 1, 2, 3, 4, 4.5])
sums = np.array([face_integrals(*hyperbola(height)) for height in heights])
for height, value in zip(heights, sums, strict=True):
    print(f"height {height}: {value:.7f}")
print(f"gk.solve:   {true:.7f}")

# %% [markdown]
# A low detour gives a value that is 6% too small, and a high one gives the true
# value. Between the heights 3 and 4 the path must have crossed a pole.

# %% jupyter={"source_hidden": true} tags=["hide-input", "detour"]
# A low and a high detour, and the error of each.
(pole,) = paper.surface_poles(heated)
edge, real = paper.boundary(heated, 10, 2001), paper.real_zeros(heated, 6)
fig, (plane, errors) = plt.subplots(1, 2, figsize=(6.4, 3), width_ratios=[3, 2])
plane.fill_between(edge.real, edge.imag, 10, alpha=0.12, linewidth=0)
plane.plot(edge.real, edge.imag, "C0-", linewidth=0.5)
for height, color, style in [(1, "C1", "--"), (4.5, "C0", "-")]:
    side = edge[(edge.real > 0) & (abs(edge) >= height)]
    turn = np.linspace(1, -1, 99) * np.angle(1j / side[0])
    arc = 1j * height * np.exp(1j * turn)
    route = np.concatenate([-side[::-1].conj(), arc, side])
    plane.plot(route.real, route.imag, color=color, linestyle=style)
    arrow(plane, arc[74], arc[78], color)
    errors.plot(height, sums[heights == height] - true, "o", color=color)
plane.axhline(0, color="0.6", linewidth=0.8)
plane.plot([*real, *-real, 0, 0], [*0 * real, *0 * real, 0, pole], "kx")
plane.text(0.35, pole - 0.5, "pole")
plane.text(0, 6, "$D^+$", ha="center")
plane.set(xlim=(-6, 6), ylim=(-0.5, 7), xlabel="Re $k$", ylabel="Im $k$")
low = sums[0] - true
errors.plot([0, pole, pole, 5], [low, low, 0, 0], "-", color="0.5", zorder=0)
errors.set(xlabel="height of the detour", ylabel="error of (3.33)")
errors.set(yticks=[-0.003, -0.002, -0.001, 0])
plt.show()

# %% [markdown] tags=["caption"]
# **Figure 5a.1.** The path $\partial D_0^+$ with its detour, and the error of
# (3.33). The crosses are zeros of $\Delta$. The error vanishes as soon as the
# detour clears the one on the imaginary axis.
# <!-- alt: Two panels. The first shows the upper half of the k-plane, with the
# region D shaded and a pole on the imaginary axis inside it. A low detour
# passes under the pole, and a high one passes over it. The second shows the
# error against the height of the detour. It is constant while the detour is
# under the pole, and then steps to zero. -->

# %% [markdown]
# Here is why. Formula (3.33) is the true solution (S.4), plus the row of
# $\omega_1$. So that row is its error. The row's tildes are bounded in $D^+$,
# and we can close its path there, as in Chapter 5. But now it has been divided
# by $\Delta_1$. So the loop does not shrink to nothing, but to small
# anticlockwise circles round the zeros of $\Delta_1$ that lie above the path.
# The lower path does the same in $D^-$. That gives us the condition:
#
# **Formula (3.33) is exact if its detours pass beyond every zero of $\Delta_1$
# in $D^\pm$ or on their edges, other than $k = 0$. If they leave some zeros
# inside, its error is its own two face terms, taken round those zeros.**
#
# Let us take the row of $\omega_1$ round a circle that holds our pole.

# %%
arms = 0.8 * np.exp(2j * np.pi * np.arange(64) / 64)
circle = 3.5j + arms, 1j * arms * 2 * np.pi / 64
print(f"round the pole:          {face_integrals(*circle, rows=[0]):.7f}")
print(f"error with a low detour: {sums[0] - true:.7f}")

# %% [markdown]
# From here on, **as printed** means (3.33) with a detour that is smaller than
# every zero. That is how we read "in the vicinity of the origin", and it is
# what `paper.solution` computes if you give it `as_printed=True`.
#
# ## Where the zeros are
#
# To meet the condition, we have to know where the zeros are. First we can set
# aside a factor. Each $\sigma$ holds $\rho$, so $\Delta$ holds $\rho^2$. But
# (3.34) multiplies $\tilde e_V$ by a $\sigma$, and (3.35) has another on top,
# so this $\rho^2$ cancels. Only the zeros of $\Delta/\rho^2$ are poles.
#
# With a given flux on both faces, these are the zeros of $\sin kl$. They are
# all real, and any detour will do. So let a face be cooled, as in (3.21).
#
# A zero of $\Delta$ is a mode. For $C \le 1$ every mode has a real rate, as
# the optional section below proves. The dispersion relation then makes $k^2$
# real. (At $C = 1$ the rate $1/\tau$ goes with every $k$. There the boundary
# conditions make $k^2$ real, as the errata show.) So $k$ is real or imaginary.
# The real zeros lie under the path and do no harm. For the others, put
# $k = i\kappa$ with $\kappa > 0$, so that $z = -\kappa/\omega$. The condition
# for a mode,
# $r_0r_l\exp(-2\kappa l) = 1$, then works out to
#
# $$
# \left(\frac{\omega^2}{\kappa^2} + \gamma_0\gamma_l\right)\tanh\kappa l
# = \frac{\omega}{\kappa}\,(\gamma_0 + \gamma_l). \tag{L.1}
# $$
#
# On this axis $\omega_1$ is positive and $\omega_2$ is negative. With
# $\omega_2$ the left side is positive and the right side is not, so only
# $\omega_1$ can meet the condition, as we expected. Each zero has a twin at
# $-i\kappa$, in $D^-$, because $\Delta$ is odd in $k$.
#
# The two faces enter (L.1) alike, so it does not matter which is the cooled
# one. Our slab has $\gamma_0 = 0$, which leaves
#
# $$
# \frac{\omega_1}{\kappa}\tanh\kappa l = \gamma_l .
# $$
#
# As $\kappa \to 0$, $\omega_1 \to 1/\tau$ and the left side tends to $l/\tau$.
# As $\kappa \to \infty$, $\omega_1 \to \alpha/\mu^2$ and it tends to zero. On
# the way it takes every value in between. So **there is a pole whenever
# $0 < \gamma_l < l/\tau$**, however gentle the cooling. We call it the
# **surface pole**.


# %%
def omega_1(kappa):
    return paper.omega(heated, 1j * kappa)[0].real


def surface_pole(gamma):
    def mismatch(kappa):
        return omega_1(kappa) / kappa * np.tanh(kappa) - gamma

    return brentq(mismatch, 0.01, 1000)


for gamma in (2, 0.2, 0.02):
    print(f"γ = {gamma:4}: κ = {surface_pole(gamma):10.6f}")

# %% [markdown]
# The first is the pole that we crossed. The weaker the cooling, the higher the
# pole stands. So **no fixed vicinity of the origin will do** for all problems,
# and that is why the condition matters.
#
# A high detour also has a cost. It climbs the mountain of Chapter 4, where
# $\exp(-\omega_2 t)$ is roughly $\exp(\theta\kappa^2 t)$, and the large terms
# of the sum have to cancel. In our example that did no harm. To clear
# $\kappa = 25$ at the same time $t$, the terms would have hundreds of digits,
# and round-off would swamp the sum. The one-row formula has no such trouble,
# since it has no pole to clear.
#
# ## The surface mode
#
# Which mode does this zero belong to? With an insulated front face, the mode of
# a real zero is $\cos kx$. Ours has $k = i\kappa$, so it is
#
# $$
# \begin{aligned}
# e &= \cosh(\kappa x)\exp(-\omega_1 t), \\
# q &= \frac{\omega_1}{\kappa}\sinh(\kappa x)\exp(-\omega_1 t).
# \end{aligned} \tag{L.2}
# $$
#
# The condition for the pole is just Newton's law for this mode,
# $q = \gamma_l e$ at $x = l$. The mode clings to the cooled face, within a
# depth of about $1/\kappa$, so we call it the **surface mode**.
#
# Under Fourier's law there is no such mode. Heat would flow from the warm face
# into the slab, while Newton's law wants it to flow out. In (L.2) the flux does
# run *up* the gradient of $e$, towards the warm face. In our slab it is the
# term $\mu^2\partial_x^2 q$ that drives it.
#
# This also explains how the pole came to be in $D$. For the heat equation, a
# zero in $D$ would be a mode that grows, so the usual argument need not look
# for one. But with two roots, $D$ is the set where *either* of them grows. The
# root $\omega_2$ puts the whole imaginary axis into $D$, and with it a decaying
# mode that belongs to $\omega_1$.
#
# A residue at $k = \pm i\kappa$ depends on $x$ through $\exp(\mp\kappa x)$. So
# the error of the printed formula should have the shape of this mode. We fit
# one multiple of $\cosh\kappa x$ to the error at the middle of the slab, and
# compare them everywhere else.

# %%
kappa = surface_pole(2)
xs = np.linspace(0.1, 0.9, 9)
printed = paper.solution(heated, xs, t, as_printed=True).e
lost = gk.solve(heated, xs, t).e - printed
multiple = lost[4] / np.cosh(kappa * xs[4])
misfit = lost - multiple * np.cosh(kappa * xs)
print(f"lost in the middle: {multiple:.8f} cosh κx")
print(f"largest misfit:     {abs(misfit).max():.8f}")

# %% jupyter={"source_hidden": true} tags=["hide-input"]
# The lost energy, beside the surface mode.
line = np.linspace(0, 1, 101)
fig, ax = plt.subplots(figsize=(5.6, 2.8))
ax.plot(line, multiple * np.cosh(kappa * line), label="the surface mode")
ax.plot(xs, lost, "o", label="what the printed formula lacks")
ax.set(xlabel="$x$", ylabel=f"$e$ at $t = {t}$")
ax.legend()
plt.show()

# %% [markdown] tags=["caption"]
# **Figure 5a.2.** What must be added to the printed (3.33) to get the true
# energy, beside a multiple of the surface mode.
# <!-- alt: Energy against position across the slab. A curve starts near zero at
# the front face and rises ever more steeply towards the cooled rear face. Nine
# dots lie exactly on it. -->

# %% [markdown]
# The printed formula loses this one mode, and gets the rest right. Chapter 10
# confirms the loss in two more ways, neither of which uses `gk.solve`.
#
# ## How large can the error be?
#
# That depends on how strongly the data excite the surface mode. We try a warm
# slab left to cool, our heated slab, and a slab warmed through a weakly cooled
# rear face.

# %%
warm = gk.Problem(**constants, right=newton, initial_energy=1)
warmed = gk.Problem(**constants, right=gk.Boundary(gamma=0.2, value=1))
print("datum  as printed    gk.solve")
for name, slab in {"φ = 1": warm, "g = 1": heated, "h = 1": warmed}.items():
    printed = paper.solution(slab, x, t, as_printed=True).e
    print(f"{name} {printed:11.7f} {gk.solve(slab, x, t).e:11.7f}")

# %% [markdown]
# The errors are 14%, 6% and 0.1%. The last is small because its mode is thin,
# and has almost died out at $x = 0.8$.
#
# You need not trust our solver to see such an error. A moment after the start,
# the warm slab must still have $e = 1$ inside. And a slab that starts in the
# surface mode has the exact solution (L.2).

# %%
early = paper.solution(warm, x, 1e-5, as_printed=True).e
print(f"the warm slab at t = 0.00001, as printed: {early:.6f}")

rate = omega_1(kappa)
mode = gk.Problem(
    **constants,
    right=newton,
    initial_energy=lambda x: np.cosh(kappa * x),
    initial_flux=lambda x: rate / kappa * np.sinh(kappa * x),
)
printed = paper.solution(mode, x, t, as_printed=True).e
print(f"the mode, exactly:    {np.cosh(kappa * x) * np.exp(-rate * t):.6f}")
print(f"the mode, as printed: {abs(printed):.6f}")

# %% [markdown]
# With a low detour, the formula misses the warm slab's initial state. For the
# mode it gives zero, so the whole solution is lost.
#
# **The paper's own example is safe.** It heats the front face by a short flash,
# and cools the rear face weakly. With the constants of its Figure 2 the mode is
# thin, $\kappa l = 25$, and the flash barely reaches it. With those of its
# Figure 1, $C = 1$, and the flash does not excite the mode at all. So its
# formula (4.4) holds at the parameters of both figures, to ten decimals, as
# Chapter 6 will confirm.
#
# ## More zeros when waves can travel
#
# For $C > 1$ two more things can happen. First,
# $(\omega_1/\kappa)\tanh\kappa l$ may rise before it falls. A face with
# $\gamma_l$ a little above $l/\tau$ then has *two* surface poles.
#
# Second, some modes are damped waves, with complex rates. If a cooled face
# absorbs part of such a wave, the wave's zero leaves the real axis. If the face
# reflects very little, the zero can rise into $D^+$. The library can search for
# both kinds, and here is an example of each.

# %%
double = gk.Problem(alpha=1, tau=1, mu2=0.1, right=gk.Boundary(gamma=1.05))
print("C = 10: κ =", *(f"{pole:.6f}" for pole in paper.surface_poles(double)))

wavy = gk.Problem(1, 2, 0.1, right=gk.Boundary(gamma=1), initial_energy=1)
zeros = paper.complex_zeros(wavy)
(inside,) = zeros[paper.in_D(wavy, zeros)]
print(f"C = 20: {paper.surface_poles(wavy).size} surface poles,", end=" ")
print(f"but a zero in D⁺ at {inside:.6f}")

# %% jupyter={"source_hidden": true} tags=["hide-input"]
# The complex zeros, and the edge of D⁺.
edge, both = paper.boundary(wavy, 20), np.append(zeros, -zeros.conj())
fig, ax = plt.subplots(figsize=(5.6, 2.8))
ax.fill_between(edge.real, edge.imag, 10, alpha=0.12)
ax.plot(edge.real, edge.imag, "C0-")
ax.plot(both.real, both.imag, "kx")
arrow(ax, edge[120], edge[121], "C0")
arrow(ax, edge[-122], edge[-121], "C0")
ax.text(0, 2.4, "$D^+$", ha="center")
ax.text(0, inside.imag + 0.2, "two zeros inside", ha="center")
ax.set(xlabel="Re $k$", ylabel="Im $k$", xlim=(-12, 12), ylim=(0, 3))
plt.show()

# %% [markdown] tags=["caption"]
# **Figure 5a.3.** The complex zeros of $\Delta$ for $C = 20$. Most stay beneath
# the edge of $D^+$, but the innermost pair has crossed it.
# <!-- alt: The upper half of the k-plane. The edge of the shaded region D is a
# wide bowl, with a notch at the origin. A row of crosses lies beneath it on
# both sides, except for the two nearest the imaginary axis, which lie above it,
# inside the shaded region. -->

# %% [markdown]
# So the printed formula should fail for this slab, although it has no surface
# pole. The function `paper.residues` takes the face terms round the zeros in
# $D^\pm$, as we did with our circle.

# %%
printed = paper.solution(wavy, x, 0.5, as_printed=True).e
error = paper.residues(wavy, x, 0.5).e
print(f"as printed:        {printed:10.7f}")
print(f"less the residues: {printed - error:10.7f}")
print(f"gk.solve:          {gk.solve(wavy, x, 0.5).e:10.7f}")

# %% [markdown]
# The lost pair is the slab's longest wave, and without it even the sign of $e$
# is wrong. A detour that passes over both zeros would keep it. So does the
# one-row formula, with no search at all.
#
# ## What we learnt
#
# - Formula (3.33) is exact if its detours clear every zero of $\Delta_1$ in
#   $D^\pm$ or on their edges. What the paper lacks is that condition.
# - With given fluxes there is no such zero. A cooled face usually has one on
#   the imaginary axis, and it stands higher as the cooling gets weaker. For
#   $C > 1$ there can be complex ones too.
# - Each such zero is a decaying mode. A detour that passes under it loses that
#   mode, and nothing else.
#
# ## Optional: the angle of the rates
#
# Chapter 5's path avoids the poles because every mode's rate is real if
# $C \le 1$, and otherwise keeps an angle of at least $1/\sqrt C$ from the
# imaginary axis. Here is the proof, for any faces. We write them as Chapter 5
# does, with no $\gamma$ or $\delta$ negative.
#
# A mode has $\omega e = \partial_x q$, by the balance. Put that into the law
# (2.1b):
#
# $$
# \omega\,(1 - \tau\omega)\,q + (\alpha - \mu^2\omega)\,\partial_x^2 q = 0 .
# $$
#
# Multiply by the conjugate of $q$, and integrate over the slab, by parts. A
# face with $\gamma = 0$ has $q = 0$, and gives no term. Any other has
# $\partial_x q = \pm\omega\,(\delta/\gamma)\,q$, with the plus sign at the
# rear. Let $I_0$ and $I_1$ be the integrals of $\lvert q\rvert^2$ and
# $\lvert\partial_x q\rvert^2$, and let $K$ be the sum of
# $(\delta/\gamma)\,\lvert q\rvert^2$ over those faces. Then
#
# $$
# \begin{aligned}
# & (\tau I_0 + \mu^2 K)\,\omega^2 - (I_0 + \alpha K + \mu^2 I_1)\,\omega \\
# &\quad + \alpha I_1 = 0 .
# \end{aligned}
# $$
#
# Call this $c_2\omega^2 - c_1\omega + c_0 = 0$. No $c$ is negative, so a real
# rate is not negative either. The square of a sum of two numbers is at least
# four times their product, so
#
# $$
# \begin{aligned}
# c_1^2 &\ge 4\,(I_0 + \alpha K)\,\mu^2 I_1, \\
# 4c_0c_2 &= 4\,(CI_0 + \alpha K)\,\mu^2 I_1 .
# \end{aligned}
# $$
#
# If $C \le 1$, then $c_1^2 \ge 4c_0c_2$, and $\omega$ is real. If $C > 1$, we
# still have $Cc_1^2 \ge 4c_0c_2$. So a complex rate has
#
# $$
# \frac{\operatorname{Re}\omega}{\lvert\omega\rvert}
# = \frac{c_1}{2\sqrt{c_0c_2}} \ge \frac{1}{\sqrt C}.
# $$
#
# The left side is the sine of its angle from the imaginary axis, and the angle
# is larger than its sine.
#
# ## Exercises
#
# Throughout, $\alpha = l = 1$ and $\gamma_0 = 0$.
#
# ### Exercise 5a.1 (easy): the price of a high detour
#
# The paper's Figure 2 has $\tau = 0.02$, $\mu^2 = 0.2$ and $\gamma_l = 0.2$. A
# detour that just clears its surface pole meets the factor
# $\exp(-\omega_2 t)$ there. How many digits must cancel at $t = 0.1$? Give the
# logarithm of that factor, to the base 10.

# %%
answer = None  # the logarithm
check("5a.1", answer)

# %% [markdown]
# ### Exercise 5a.2 (medium): a zero on the path
#
# Take $\tau = 2$ and $\mu^2 = 0.1$, as in Figure 5a.3. As $\gamma_l$ rises from
# 1 to 2, the innermost zeros sink out of $D^+$. For which $\gamma_l$ are they
# on its edge? What becomes of the printed (3.33) then?

# %%
answer = None  # γ of the rear face
check("5a.2", answer)

# %% [markdown]
# The [worked solutions](solutions/05a_lost_mode.ipynb) are in a notebook of
# their own. Next: [6. The laser flash](06_laser_flash.ipynb).

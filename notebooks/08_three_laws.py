# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # 8. Three laws, one flash
#
# **If heat in a sample obeyed Fourier's law, Cattaneo's, or that of Guyer and
# Krumhansl, how would we see the difference?**
#
# This chapter goes beyond the paper, and needs only
# [Chapter 1](01_model.ipynb). The energy $e$ and the heat flux $q$ obey (2.1),
# here without a source:
#
# $$
# \begin{aligned}
# \partial_t e + \partial_x q &= 0, \\
# \tau\,\partial_t q + q - \mu^2 \partial_x^2 q + \alpha\,\partial_x e &= 0.
# \end{aligned}
# $$
#
# The paper takes $\tau$ and $\mu^2$ to be positive, but the second equation
# holds two older laws within it.
#
# - With $\tau = \mu^2 = 0$, the flux follows the gradient at once. That is
#   **Fourier's law**.
# - With only $\mu^2 = 0$, the flux needs a time $\tau$ to catch up. That is
#   **Cattaneo's law**.
# - In the **Guyer–Krumhansl law** (GK), the term in $\mu^2$ also evens out the
#   flux from place to place, much as viscosity evens out the velocity of a
#   fluid.
#
# We shall give the same flash to all three, and explain what we see with waves
# and their echoes.

# %%
import matplotlib.pyplot as plt
import numpy as np
import sympy as sp

import gkpaper as gk
from gkpaper.exercises import check

plt.style.use("gkpaper.notebook")

# %% [markdown]
# ## The same flash, four times
#
# A slab of thickness $l = 1$ and diffusivity $\alpha = 1$ starts at rest. A
# smooth pulse of flux $g(t)$, which lasts for a time $\tau_\Delta = 0.1$, puts
# one unit of energy into its front face. The rear face loses heat by Newton's
# law, $q = \gamma e$, and for now $\gamma = 0$. We choose $\tau = 0.16$, eight
# times the paper's value, so that the differences are easy to see.
#
# GK behaves differently for $C = \alpha\tau/\mu^2$ above and below 1, so we try
# both.

# %%
pulse = gk.Pulse(duration=0.1)


def slab(tau, mu2, gamma=0.0, flux=pulse):
    front = gk.Boundary.flux(flux)
    rear = gk.Boundary.newton(gamma)
    return gk.Problem(alpha=1.0, tau=tau, mu2=mu2, left=front, right=rear)


tau = 0.16
laws = {
    "Fourier": slab(0, 0),
    "Cattaneo": slab(tau, 0),
    "GK, C = 16": slab(tau, 0.01),
    "GK, C = 1/4": slab(tau, 0.64),
}

# %% [markdown]
# A laboratory sees only the rear face, so we look there first.

# %%
for name, problem in laws.items():
    values = gk.solve(problem, 1.0, [0.2, 0.45, 8.0]).e
    print(f"{name:12} at t = 0.2, 0.45, 8:", *(f"{e:10.6f}" for e in values))

# %% jupyter={"source_hidden": true} tags=["hide-input"]
# Plot: the four rear faces.
t = np.linspace(0, 1.5, 301)
looks = dict(zip(laws, ["C1--", "C2-.", "C0-", "C0:"], strict=True))
fig, ax = plt.subplots()
for name, problem in laws.items():
    ax.plot(t, gk.solve(problem, 1.0, t).e, looks[name], label=name)
ax.set(xlabel="time $t$", ylabel="rear face, $e(l, t)$")
ax.legend()
plt.show()

# %% [markdown] tags=["caption"]
# **Figure 8.1.** The rear face after the same flash, in four materials.
# <!-- alt: Energy against time. Fourier's curve rises smoothly to 1. Cattaneo's
# stays at 0 until t = 0.4, spikes above 5, and has a small second peak near t =
# 1.25. GK with C = 16 has one rounded hump. GK with C = 1/4 rises first, and
# then creeps towards 1. -->

# %% [markdown]
# All four end at 1, because no heat escapes. But Cattaneo's curve does nothing
# at all until $t = 0.4$, then shoots up to several times its final value, and
# later has a second peak. With $C = 16$ the first peak survives as a rounded
# hump. With $C = 1/4$ there is no peak, and the rear face starts to warm
# *sooner* than under Fourier's law.
#
# To see where the peaks come from we must look inside.


# %% jupyter={"source_hidden": true} tags=["hide-input"]
# Plot: maps of the energy in space and time.
def space_time(problems):
    from matplotlib.colors import TwoSlopeNorm

    x = np.linspace(0, 1, 81)
    t = np.linspace(0, 1.5, 301)
    scale = TwoSlopeNorm(vmin=-0.4, vcenter=0, vmax=3)  # cold waves are weak
    colours = {"cmap": "RdBu_r", "norm": scale, "shading": "gouraud"}
    fig, axes = plt.subplots(2, 2, figsize=(6.4, 5.6), sharex=True, sharey=True)
    for ax, (name, problem) in zip(axes.flat, problems.items(), strict=True):
        image = ax.pcolormesh(x, t, gk.solve(problem, x, t).e, **colours)
        ax.set(title=name, xlabel="position $x$", ylabel="time $t$")
        ax.set(xticks=[0, 0.5, 1], yticks=[0, 0.5, 1, 1.5])
        ax.label_outer()
    bar = {"extend": "both", "shrink": 0.7, "ticks": [-0.4, -0.2, 0, 1, 2, 3]}
    fig.colorbar(image, ax=axes, label="energy $e$", **bar)
    plt.show()


space_time(laws)

# %% [markdown] tags=["caption"]
# **Figure 8.2.** The energy inside the four slabs. Time runs upwards, so
# anything that travels at a steady speed draws a straight line.
# <!-- alt: Four maps of energy over position and time. Under Fourier's law,
# heat spreads from the bottom left corner. Under Cattaneo's, a narrow red band
# zigzags between the faces and fades. For GK with C = 16 the band is blurred.
# For C = 1/4 there is no band, and the whole slab warms almost at once. -->

# %% [markdown]
# Under Fourier's law the heat soaks in. Under Cattaneo's the pulse crosses the
# slab as a narrow band, bounces off the rear face, returns, and bounces again,
# fading as it goes. It leaves a wake of warmth behind it, while the triangle
# ahead of it is untouched. The edge of that triangle is the **wave front**, or
# front for short. The two peaks were this one pulse, on its first and second
# visits to the rear face.
#
# With $C = 16$ the band is blurred. With $C = 1/4$ there is no band at all:
# much of the heat spreads very quickly, and the rest follows slowly.
#
# ## Which waves travel?
#
# Try a wave in which $e$ and $q$ are both multiples of $\exp(ikx - \omega t)$.
# Then $\partial_t$ becomes $-\omega$ and $\partial_x$ becomes $ik$. The first
# equation gives $q = \omega e/(ik)$, and with that the second becomes
#
# $$
# \tau\omega^2 - (1 + \mu^2k^2)\,\omega + \alpha k^2 = 0.
# $$
#
# This is the **dispersion relation**, which
# [Chapter 2](02_local_relation.ipynb) studies at length. The real part of a
# root $\omega$ is the rate at which the wave decays. An imaginary part makes it
# travel, at the speed $\mathrm{Im}\,\omega/k$.
#
# Between insulated faces $q$ is a sum of sines that vanish on both, so the
# wavenumbers are $k_n = n\pi/l$. Let us find the roots for the first thirty of
# them.


# %%
def roots(problem, k):
    friction = 1 + problem.mu2 * k**2
    return np.roots([problem.tau, -friction, problem.alpha * k**2])


wavenumbers = np.pi * np.arange(1, 31)
rates = {
    name: np.array([roots(problem, k) for k in wavenumbers])
    for name, problem in laws.items()
}
slow = rates["GK, C = 1/4"].min(axis=1)
print(f"C = 1/4: the slow roots run from {slow[0]:.6f} to {slow[-1]:.6f}")

# %% jupyter={"source_hidden": true} tags=["hide-input"]
# Plot: the roots in the complex plane.
fig, ax = plt.subplots(figsize=(6.4, 4.2))
markers = ["C1s", "C2.", "C0+", "C0^"]
for (name, omega), marker in zip(rates.items(), markers, strict=True):
    omega = omega.ravel()
    ax.plot(omega.real, omega.imag, marker, label=name, fillstyle="none")
ax.set(xlabel="decay rate, Re ω", xlim=(-5, 220), aspect="equal")
ax.set(ylabel="Im ω", ylim=(-120, 120))
fig.legend(loc="outside right center")
plt.show()

# %% [markdown] tags=["caption"]
# **Figure 8.3.** The roots $\omega$ in the complex plane. Those off the real
# axis belong to waves that travel.
# <!-- alt: The complex plane of omega. Fourier's roots, and those of GK with C
# = 1/4, lie on the real axis. Cattaneo's stand on a vertical line just right of
# the origin. Those of GK with C = 16 start along that line, and bend round into
# a circle centred at 100. -->

# %% [markdown]
# Fourier's roots $\alpha k^2$ are real and soon leave the picture: nothing
# travels, and fine detail dies at once.
#
# The roots for $C = 1/4$ are real too. What looks like one triangle beside the
# origin is thirty roots, one from each pair. However short the wave, they stay
# below $\alpha/\mu^2 = 1.5625$. They are the heat that followed slowly.
#
# Cattaneo's roots stand on a vertical line. With $\mu^2 = 0$ the quadratic
# gives
#
# $$
# \omega = \frac{1}{2\tau} \pm i\sqrt{c^2k^2 - \frac{1}{4\tau^2}},
# \qquad c = \sqrt{\frac{\alpha}{\tau}}.
# $$
#
# However short a wave is, it decays at the same rate $1/(2\tau)$, and all short
# waves travel at nearly the same speed $c$. A sharp feature is made of short
# waves, so it keeps its shape as it moves and merely fades. Here $c = 2.5$, and
# a crossing takes $l/c = 0.4$, which is just when the rear face began to warm.
#
# For $C = 16$ the line has bent into a circle (Exercise 8.2). The long waves
# lie close to Cattaneo's line, and travel much as his do. The shorter ones lie
# further round the circle and die sooner, and the shortest do not travel at
# all. Without its short waves, the band is blurred.
#
# ## Following a signal into the slab
#
# So far we chose a shape in $x$, and asked how it changes in time. A flash is
# the other way round: we choose a signal in time, and ask how it changes with
# depth. So write $s = -\omega$ and $\kappa = -ik$, which turns the wave into
# $\exp(st - \kappa x)$, and solve the dispersion relation for $\kappa$:
#
# $$
# \kappa^2 = \frac{s\,(1 + \tau s)}{\alpha + \mu^2 s}.
# $$
#
# A signal $\exp(st)$ that enters at $x = 0$ reaches the depth $x$ multiplied by
# $\exp(-\kappa x)$. Our pulse is not an exponential, but it can be built from
# them, as a function can be built from sines. The amount of $\exp(st)$ that it
# holds is measured by its **Laplace transform**,
#
# $$
# \mathcal{L}g(s) = \int_0^\infty \exp(-st)\,g(t)\,dt.
# $$
#
# We need just three facts about it.
#
# 1. *Depth.* In a slab that starts at rest, an integration by parts turns
#    $\partial_t$ into $s$, just as for the exponential. So, if there were no
#    rear face, $\mathcal{L}q = \exp(-\kappa x)\,\mathcal{L}g$.
# 2. *Delay.* Delaying a signal by a time $t_0$ multiplies its transform by
#    $\exp(-st_0)$. To see it, shift the variable of integration.
# 3. *First moments.* For large $s$, the weight $\exp(-st)$ sees only the start
#    of the signal. So large $s$ tells us when and how a signal begins.
#
# To learn when the heat first arrives, then, we ask how $\kappa$ grows with
# $s$.

# %%
s, alpha_, tau_, mu2_, c_ = sp.symbols("s alpha tau mu2 c", positive=True)
kappa = sp.sqrt(s * (1 + tau_ * s) / (alpha_ + mu2_ * s))
cattaneo = kappa.subs({mu2_: 0, alpha_: c_**2 * tau_})

print("Cattaneo: κ - s/c tends to", sp.limit(cattaneo - s / c_, s, sp.oo))
print("GK:       κ²/s tends to", sp.limit(kappa**2 / s, s, sp.oo))

# %% [markdown]
# Under Cattaneo's law, for large $s$,
#
# $$
# \exp(-\kappa x) \approx \exp\left(-\frac{sx}{c}\right)
# \exp\left(-\frac{x}{2c\tau}\right).
# $$
#
# The first factor is a delay by $x/c$: before that time, nothing at all has
# arrived. The second says how much of the front is left when it does arrive.
#
# Under Fourier's law $\kappa = \sqrt{s/\alpha}$ grows too slowly to make a
# delay, and every point feels the flash at once. The same holds for GK, however
# small $\mu^2$ is. In its first moments it behaves like Fourier's law with the
# diffusivity $\mu^2/\tau = \alpha/C$. That is why the curve for $C = 1/4$
# started early.
#
# To see a front clearly, we switch on a unit flux at $t = 0$ and leave it on.

# %%
c = np.sqrt(1 / tau)
x = np.linspace(0, 1, 334)
step = slab(tau, 0, flux=1.0)
ax = gk.solve(step, x, [0.1, 0.2, 0.3]).plot("q", color="C2")
ax.plot(x, np.exp(-x / (2 * c * tau)), "k:")
plt.show()

# %% [markdown] tags=["caption"]
# **Figure 8.4.** A step of flux under Cattaneo's law. The front stands at
# $x = ct$, and its top slides down the dotted curve $\exp(-x/(2c\tau))$.
# <!-- alt: Flux against position at three times. Each profile starts from 1 on
# the front face, slopes down, and drops straight to 0, at x = 0.25, 0.5 and
# 0.75. Each drop begins on a dotted exponential curve. -->

# %% [markdown]
# What about the energy? For the wave $\exp(st - \kappa x)$ the first of our two
# equations says $se = \kappa q$. So
#
# $$
# e = zq, \qquad z = \frac{\kappa}{s},
# $$
#
# and at a front, where $s$ is large, $z = 1/c$.
#
# ## Echoes
#
# What happens when a wave meets the rear face? It sends back an echo,
# $\exp(st + \kappa x)$, which runs the other way and so has $e = -zq$. Let a
# wave of energy 1 arrive, and an echo of energy $r$ leave. On the face, then,
# $e = 1 + r$ and $q = (1 - r)/z$. Newton's law $q = \gamma e$ fixes the
# **reflection factor**:
#
# $$
# r = \frac{1 - \gamma z}{1 + \gamma z}.
# $$
#
# A front has $z = 1/c$, so it is reflected with the factor
# $(c - \gamma)/(c + \gamma)$. This makes three predictions. An insulated face,
# $\gamma = 0$, returns the front whole. A face with $\gamma = c$ returns no
# front, like a cable that ends in a matched resistor. And a face cooled harder
# still should return it *upside down*, as a wave of cold.

# %%
faces = {
    "Cattaneo, γ = 0": slab(tau, 0),
    "Cattaneo, γ = c": slab(tau, 0, gamma=c),
    "Cattaneo, γ = 9c": slab(tau, 0, gamma=9 * c),
    "GK, μ² = 0.001, γ = 9c": slab(tau, 0.001, gamma=9 * c),
}
for name, problem in faces.items():
    print(f"{name:23} e(0.8, 0.53) = {gk.solve(problem, 0.8, 0.53).e:9.6f}")

# %% jupyter={"source_hidden": true} tags=["hide-input"]
# Plot: the same maps, with echoes.
space_time(faces)

# %% [markdown] tags=["caption"]
# **Figure 8.5.** The flash meets an insulated, a matched and a strongly cooled
# rear face. The last map adds a little $\mu^2$. The scale is finer below zero.
# <!-- alt: Four maps of energy over position and time. In each a red band
# crosses to the rear face. From the insulated face it returns red. From the
# matched face no band returns. From the strongly cooled face it returns blue,
# and under GK that blue band is wider and fades sooner. -->

# %% [markdown]
# All three predictions hold, and with a little $\mu^2$ the cold echo is weaker,
# but still there. Blue means colder than the slab was at the start, and colder
# than its surroundings, although we have only ever put heat in. Fourier's law
# can never do that, since its heat always flows from hot to cold.
#
# How cold can the echo be? So far $e$ was counted from the starting state. Let
# us count it from absolute zero, with the slab and its surroundings at $e = 1$,
# and double the pulse.

# %%
laser = gk.Boundary.flux(gk.Pulse(duration=0.1, energy=2))
cooled = gk.Boundary.newton(9 * c, value=9 * c)  # q = γ(e − 1)
warm = gk.Problem(1, tau, 0.001, left=laser, right=cooled, initial_energy=1)
print(f"e(0.915, 0.49) = {gk.solve(warm, 0.915, 0.49).e:.6f}")

# %% [markdown]
# That is a **negative absolute temperature**. The computation is right, and the
# law is at fault. Under Cattaneo's law and under GK the echo is in proportion
# to the pulse, so it can fall below any level. Trust these laws only for
# changes that are small beside the absolute temperature.
#
# Now follow the echo to the front face. The flux there is prescribed, so an
# echo may not change it, and that face reflects like an insulated one. Each
# round trip therefore multiplies the transform by $r\exp(-2\kappa l)$, and the
# whole solution is a geometric series of echoes. Under Cattaneo's law only
# finitely many have arrived at any given time.
#
# The series holds under the other two laws as well, with their own $\kappa$.
# Let us sum it on an insulated rear face. The first wave brings the energy
# $z\exp(-\kappa l)\,\mathcal{L}g$, and its echo doubles that. With all the
# later visits,
#
# $$
# \mathcal{L}e = \frac{2z\exp(-\kappa l)}{1 - \exp(-2\kappa l)}\,\mathcal{L}g
# = \frac{z\,\mathcal{L}g}{\sinh\kappa l}.
# $$
#
# The law enters only through $\kappa$. These are the same echoes that the Fokas
# method finds in [Chapter 5](05_solution.ipynb).
#
# ## A bump that splits in two
#
# So far the heat came in through a face. What if it is inside from the start?
# We put a narrow bump of energy in the middle of an insulated slab, with no
# flux, and let go.


# %%
def bump(x):
    return np.exp(-(((x - 0.5) / 0.04) ** 2))


profiles = {}
for name in ("Fourier", "Cattaneo", "GK, C = 16"):
    law = laws[name]
    problem = gk.Problem(1.0, law.tau, law.mu2, initial_energy=bump)
    profiles[name] = gk.solve(problem, x, 0.12).e
    print(f"{name:12} highest e at t = 0.12: {profiles[name].max():.6f}")

# %% jupyter={"source_hidden": true} tags=["hide-input"]
# Plot: the bump under three laws.
fig, ax = plt.subplots()
ax.fill_between(x, bump(x), fc="0.88", ec="0.4", label="at the start")
for name, e in profiles.items():
    ax.plot(x, e, looks[name], label=name)
ax.set(xlabel="position $x$", ylabel="energy $e$")
ax.legend()
plt.show()

# %% [markdown] tags=["caption"]
# **Figure 8.6.** A bump of energy at the start, and at $t = 0.12$ under three
# laws.
# <!-- alt: Energy against position. A tall narrow bump stands in the middle.
# Under Fourier's law it has become almost flat. Under Cattaneo's it has become
# two narrow peaks, a third as high, at x = 0.2 and 0.8. Under GK there are two
# lower, wider peaks. -->

# %% [markdown]
# Under Fourier's law the bump spreads out where it stands. Under Cattaneo's it
# splits into two copies of itself, which run apart and leave a low wake between
# them. With $C = 16$ it splits too, but the copies blur as they go.
#
# Why two? A front that runs to the right has $q = ce$, and one that runs to the
# left has $q = -ce$. Our bump has $q = 0$, so it is half of the one and half of
# the other. So each of Cattaneo's peaks has moved the distance $ct = 0.3$, and
# has the height $\frac12\exp(-t/(2\tau)) = 0.34$, on top of the wake.
#
# ## What we learnt
#
# - Fourier's law damps short waves at once. Cattaneo's carries them at the
#   speed $c = \sqrt{\alpha/\tau}$ and damps them all at the rate $1/(2\tau)$,
#   which is why it has fronts.
# - Ahead of the first front the solution is exactly zero. A cooled face
#   reflects a front with the factor $(c - \gamma)/(c + \gamma)$.
# - GK has no travelling front. For $C > 1$ it can carry a blurred wave, and for
#   $C < 1$ it starts out faster than Fourier's law.
# - Under both Cattaneo's law and GK, a strongly cooled face can turn a pulse of
#   heat into an echo of cold, even below absolute zero.
#
# [Chapter 10](10_two_roads.ipynb) takes the Laplace transform further, and
# compares it with the paper's method.
#
# ## Optional: from one law to another
#
# The older laws are GK with a coefficient set to zero. But that coefficient
# multiplies a highest derivative, so it is not obvious that the solutions
# converge as it shrinks. Let us watch them.

# %% jupyter={"source_hidden": true} tags=["hide-input"]
# Plot: from one law to another.
early = np.linspace(0, 0.8, 401)
panels = {
    "GK to Cattaneo": [
        ("μ² = 0.01", slab(tau, 0.01), "C0:"),
        ("μ² = 0.001", slab(tau, 0.001), "C0-"),
        ("Cattaneo", laws["Cattaneo"], "C2-."),
    ],
    "Cattaneo to Fourier": [
        ("τ = 0.04", slab(0.04, 0), "C2:"),
        ("τ = 0.005", slab(0.005, 0), "C2-."),
        ("Fourier", laws["Fourier"], "C1--"),
    ],
}
fig, axes = plt.subplots(2, figsize=(6.4, 5), sharex=True)
for ax, (title, curves) in zip(axes, panels.items(), strict=True):
    for label, problem, look in curves:
        ax.plot(early, gk.solve(problem, 1.0, early).e, look, label=label)
    ax.set(title=title, ylabel="$e(l, t)$")
    ax.legend(loc="center right" if ax is axes[1] else "upper left")
axes[1].set(xlabel="time $t$")
plt.show()

# %% [markdown] tags=["caption"]
# **Figure 8.7.** The rear face as $\mu^2 \to 0$ with $\tau = 0.16$, and as
# $\tau \to 0$ with $\mu^2 = 0$.
# <!-- alt: Two plots of energy against time. In the first, GK's hump grows
# taller and narrower as mu squared falls, towards Cattaneo's spike. In the
# second, Cattaneo's curve has a peak for tau = 0.04, but for tau = 0.005 it has
# none, and lies close to Fourier's. -->

# %% [markdown]
# As $\mu^2$ shrinks, the hump sharpens into Cattaneo's peak. As $\tau$ shrinks,
# that peak comes earlier, but it also fades, by the factor
# $\exp(-l/(2\sqrt{\alpha\tau}))$. Cattaneo's front never goes away; it becomes
# too faint to see.
#
# Our pulse is smooth. A step has a jump, which no continuous curve can approach
# uniformly, and Exercise 8.4 finds out what happens then.
#
# ## Exercises
#
# ### Exercise 8.1 (easy): the second visit
#
# A slab obeys Cattaneo's law with $\alpha = l = 1$ and $\tau = 0.25$. A unit
# flux is switched on at the front face, and the rear face has $\gamma = 0.5$.
# Each time the front reaches the rear face, $e(l, t)$ jumps. Without solving
# anything, find the time of the second jump, and its size divided by that of
# the first. Then check with `gk.solve`.

# %%
answer = None  # [time of the second jump, second jump / first jump]
check("8.1", answer)

# %% [markdown]
# ### Exercise 8.2 (medium): the circle
#
# Use the sum and the product of the two roots of the dispersion relation to
# show that, for real $k$, every root that is not real lies on the circle with
# centre $\alpha/\mu^2$ and radius $(\alpha/\mu^2)\sqrt{1 - 1/C}$. Which $k > 0$
# have such roots? Give the two ends of that band for $\alpha = 1$,
# $\tau = 0.16$ and $\mu^2 = 0.01$, and count the modes that travel.

# %%
answer = None  # [smallest k, largest k]
check("8.2", answer)

# %% [markdown]
# ### Exercise 8.3 (medium): which law is quickest?
#
# The area $\int_0^\infty (1 - e(l, t))\,dt$ measures how late, on average, the
# heat reaches an insulated rear face. Look at Figure 8.1 and predict the order
# of the four areas. Then compute them. Explain the result by expanding our
# formula for $\mathcal{L}e$ for small $s$. (The transform of 1 is $1/s$, and an
# area is a transform at $s = 0$.)

# %%
long_times = np.linspace(0, 12, 6001)
answer = None  # the four areas, in the order of Figure 8.1's legend
check("8.3", answer)

# %% [markdown]
# ### Exercise 8.4 (hard): the width of a blurred front
#
# Let $\mu^2$ be small, and let $s$ be large but well below $\alpha/\mu^2$. Show
# that the main effect of $\mu^2$ is to multiply Cattaneo's $\exp(-\kappa x)$ by
# $\exp(s^2t_{\mathrm{blur}}^2/2)$, and find the time $t_{\mathrm{blur}}$. This
# factor is the average of $\exp(-st_0)$ over delays $t_0$ that are normally
# distributed, with mean 0 and standard deviation $t_{\mathrm{blur}}$. So it
# turns a jump into an error function.
#
# Hence predict the steepest slope $\partial_t q$ at $x = 0.5$ after a unit flux
# is switched on, for $\alpha = 1$, $\tau = 0.16$ and $\mu^2 = 10^{-5}$. How
# close is the true slope? What happens to the largest gap between GK and
# Cattaneo as $\mu^2 \to 0$?

# %%
blurred = slab(tau, 1e-5, flux=1.0)
answer = None  # [the blurring time, predicted steepest slope]
check("8.4", answer)

# %% [markdown]
# The [worked solutions](solutions/08_three_laws.ipynb) are in a notebook of
# their own. Next: [9. Fitting a flash curve](09_fitting.ipynb).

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
# **If heat in a sample obeyed Fourier's law, Cattaneo's, or that of Guyer and Krumhansl, how would
# we see the difference?**
#
# This chapter goes beyond the paper. The paper takes $\tau$ and $\mu^2$ to be positive, but its
# equations (2.1a) and (2.1b),
#
# $$
# \partial_t e + \partial_x q = 0, \qquad
# \tau\,\partial_t q + q - \mu^2 \partial_x^2 q + \alpha\,\partial_x e = 0,
# $$
#
# hold two older laws within them. Here $e$ is the energy and $q$ the heat flux. Put
# $\tau = \mu^2 = 0$, and the flux follows the gradient at once: that is Fourier's law. Put only
# $\mu^2 = 0$, and the flux needs a time $\tau$ to catch up: that is Cattaneo's. The term in $\mu^2$
# also evens out the flux from place to place, much as viscosity evens out the velocity of a fluid.
#
# We shall give the same flash to all three, explain what we see from the dispersion relation (3.1),
# and then measure how quickly one law turns into another.

# %%
import matplotlib.pyplot as plt
import numpy as np
import sympy as sp

import gkpaper as gk
from gkpaper import paper
from gkpaper.exercises import check

plt.style.use("gkpaper.notebook")

# %% [markdown]
# ## The same flash, four times
#
# The experiment is that of Section 4. A slab of thickness $l = 1$ and diffusivity $\alpha = 1$
# starts at rest, and the pulse (4.7) puts one unit of energy into its front face. The rear face
# loses heat at the rate $\gamma e$, and for now $\gamma = 0$. We choose a pulse of length
# $\tau_\Delta = 0.1$ and a relaxation time $\tau = 0.16$, eight times the paper's, so that the
# differences are easy to see.
#
# The Guyer–Krumhansl (GK) law has two characters, according as $C = \alpha\tau/\mu^2$ is above or
# below 1, so it gets two turns.

# %%
pulse = gk.Pulse(duration=0.1)


def slab(tau, mu2, gamma=0.0, flux=pulse):
    return gk.Problem(1.0, tau, mu2, left=gk.Boundary.flux(flux), right=gk.Boundary.newton(gamma))


tau = 0.16
laws = {"Fourier": slab(0, 0), "Cattaneo": slab(tau, 0)}
laws |= {"GK, C = 16": slab(tau, 0.01), "GK, C = 1/4": slab(tau, 0.64)}

# %% [markdown]
# A laboratory sees only the rear face, so we look there first. We also print the energy on that
# face at an early time, a middling one and a late one.

# %%
t = np.linspace(0, 1.5, 301)
fig, ax = plt.subplots()
for name, problem in laws.items():
    ax.plot(t, gk.solve(problem, 1.0, t).e, label=name)
    values = gk.solve(problem, 1.0, [0.2, 0.45, 8.0]).e
    print(f"{name:12} e(l, t) at t = 0.2, 0.45, 8:", *(f"{e:10.6f}" for e in values))
ax.set(xlabel="time $t$", ylabel="rear face, $e(l, t)$")
ax.legend()
plt.show()

# %% [markdown]
# All four end at 1, because no heat escapes. They get there in very different ways. Fourier's curve
# rises steadily. Cattaneo's does nothing at all until $t = 0.4$, then shoots up to several times
# its final value, and has a second, smaller peak at about $t = 1.25$. With $C = 16$ the first peak
# survives as a rounded hump. With $C = 1/4$ there is no peak, and the rear face starts to warm
# *sooner* than Fourier's law allows.
#
# To see where the peaks come from we must look inside. In the next pictures position runs to the
# right and time runs upwards, so anything that travels at a steady speed draws a straight line.


# %%
def space_time(problems, width):
    x = np.linspace(0, 1, 81)
    fig, axes = plt.subplots(1, len(problems), figsize=(width, 3.8), sharey=True)
    for ax, (name, problem) in zip(axes, problems.items(), strict=True):
        e = gk.solve(problem, x, t).e
        image = ax.pcolormesh(x, t, e, cmap="RdBu_r", vmin=-3, vmax=3, shading="gouraud")
        ax.set(title=name, xlabel="position $x$", xticks=[0, 0.5, 1])
    axes[0].set(ylabel="time $t$")
    fig.colorbar(image, label="energy $e$", extend="both")


space_time(laws, width=9)
plt.show()

# %% [markdown]
# Under Fourier's law the heat soaks in from the bottom left corner. Under Cattaneo's the pulse
# crosses the slab as a narrow band, bounces off the rear face, returns, and bounces again, fading
# as it goes. It leaves a wake of warmth behind it, while the triangle ahead of it stays white. The
# two peaks were this one pulse, on its first and second visits to the rear face.
#
# The third picture is the second one out of focus. The fourth has no band at all: most of the heat
# is spread across the slab even sooner than in the first, and the rest follows slowly.
#
# ## What the dispersion relation says
#
# A mode $\exp(ikx - \omega t)$ solves the equations if
#
# $$
# \tau\omega^2 - (1 + \mu^2k^2)\,\omega + \alpha k^2 = 0,
# $$
#
# whose roots are (3.1). The real part of $\omega$ is the rate at which the mode decays. An
# imaginary part makes it travel, at the speed $\mathrm{Im}\,\omega/k$. Between insulated faces the
# wavenumbers are $k_n = n\pi/l$, as in (B.5), so let us mark the roots for the first thirty of them
# in the complex plane.

# %%
k = np.pi * np.arange(1, 31)
fig, ax = plt.subplots(figsize=(6.4, 4.4), subplot_kw={"aspect": "equal"})
for (name, problem), marker in zip(laws.items(), "s.+x", strict=True):
    roots = np.concatenate([np.roots([problem.tau, -1 - problem.mu2 * n**2, n**2]) for n in k])
    ax.plot(roots.real, roots.imag, marker, label=name, fillstyle="none")
ax.set(xlabel=r"decay rate, Re $\omega$", ylabel=r"Im $\omega$", xlim=(-5, 220), ylim=(-120, 120))
fig.legend(loc="outside right center")
plt.show()

# %% [markdown]
# Fourier's roots $\alpha k^2$ are real and soon leave the picture: nothing travels, and fine detail
# dies at once. The roots for $C = 1/4$ are real too, but one of each pair stays close to
# $\alpha/\mu^2$, in the cluster next to the origin: those are the slow remainder. Cattaneo's stand
# on a vertical line, and (3.1) tells us which. With $\mu^2 = 0$ it reads
#
# $$
# \omega = \frac{1}{2\tau} \pm i\sqrt{c^2k^2 - \frac{1}{4\tau^2}},
# \qquad c = \sqrt{\frac{\alpha}{\tau}}.
# $$
#
# However short a wave is, it decays at the same rate $1/(2\tau)$, and all short waves travel at
# nearly the same speed $c$. A sharp feature is made of short waves, so it keeps its shape as it
# moves and merely fades. Here $c = 2.5$, and a crossing takes $l/c = 0.4$, which is just when the
# rear face woke up.
#
# For $C = 16$ the line has bent into a circle, with centre $\alpha/\mu^2$ and radius
# $(\alpha/\mu^2)\sqrt{1 - 1/C}$. We can check both the line and the circle.

# %%
cattaneo_roots = np.roots([tau, -1, k[-1] ** 2])
omega = paper.omega(laws["GK, C = 16"], k)[0]
travelling = omega[np.abs(omega.imag) > 1e-6]
assert np.allclose(np.abs(travelling - 100), 100 * np.sqrt(1 - 1 / 16), rtol=1e-12)
print(f"Cattaneo, n = 30: decay rate {cattaneo_roots.real.max():.6f}", end=", ")
print(f"speed {cattaneo_roots.imag.max() / k[-1]:.6f}")
print(f"GK, C = 16: {travelling.size} of the {k.size} modes travel, all on the circle")

# %% [markdown]
# The long waves of GK lie close to Cattaneo's line, and travel much as his do. The shorter ones lie
# further round the circle and die sooner, and the shortest do not travel at all. Take the short
# waves out of a picture and you have blurred it.
#
# ## Why Cattaneo's law has a front
#
# A flash is a signal in time, so it is more natural to fix $\omega$ and ask for $k$. Write
# $s = -\omega$ and $k = i\kappa$ (this $\kappa$ is not the conductivity of Section 1), so that the
# mode is $\exp(st - \kappa x)$. The dispersion relation becomes
#
# $$
# \kappa^2 = \frac{s\,(1 + \tau s)}{\alpha + \mu^2 s}.
# $$
#
# This $s$ is the variable of the Laplace transform, as at the end of
# [Chapter 5](05_solution.ipynb). A signal that enters at $x = 0$ reaches the depth $x$ with its
# transform multiplied by $\exp(-\kappa x)$. The first moments of any signal are governed by
# large $s$, so we ask how $\kappa$ grows under each law.

# %%
s, alpha_, tau_, mu2_, c_ = sp.symbols("s alpha tau mu2 c", positive=True)
kappa = sp.sqrt(s * (1 + tau_ * s) / (alpha_ + mu2_ * s))
cattaneo = kappa.subs({mu2_: 0, alpha_: c_**2 * tau_})

assert sp.limit(cattaneo - s / c_, s, sp.oo) == 1 / (2 * c_ * tau_)
assert sp.limit(kappa**2 / s, s, sp.oo) == tau_ / mu2_
print("Cattaneo: kappa - s/c tends to 1/(2 c tau).  GK: kappa^2/s tends to tau/mu2.")

# %% [markdown]
# Under Cattaneo's law, then, for large $s$,
#
# $$
# \exp(-\kappa x) \approx \exp(-sx/c)\exp(-x/(2c\tau)).
# $$
#
# The first factor is a delay by $x/c$. Before that time the inversion contour can be closed on the
# right, where there is no singularity, and the solution is exactly zero. The second factor says how
# much of the front is left when it arrives.
#
# Under Fourier's law $\kappa = \sqrt{s/\alpha}$ grows too slowly to make a delay, and every point
# feels the flash at once. The same holds for GK, however small $\mu^2$ is: in its first moments it
# behaves like Fourier's law with the diffusivity $\theta = \mu^2/\tau = \alpha/C$. That is why the
# curve for $C = 1/4$ started early.
#
# The cleanest test of a front is a step. We switch on a unit flux at $t = 0$ and look at the
# profile of $q$ at three later times. The front should stand at $x = ct$, and its top should slide
# down the curve $\exp(-x/(2c\tau))$.

# %%
c, x = np.sqrt(1 / tau), np.linspace(0, 1, 334)
step = slab(tau, 0, flux=1.0)
fig, ax = plt.subplots()
ax.plot(x, gk.solve(step, x, [0.1, 0.2, 0.3]).q.T, label=["$t = 0.1$", "$t = 0.2$", "$t = 0.3$"])
ax.plot(x, np.exp(-x / (2 * c * tau)), "k:", label=r"$\exp(-x/2c\tau)$")
ax.set(xlabel="position $x$", ylabel="flux $q$")
fig.legend(loc="outside right center")
plt.show()

# %% [markdown]
# So it does. For a sharper test we stand at $x = 0.5$ and look just before and just after the front
# goes by. The balance of energy across a moving jump requires $q = ce$ there, so we can predict $e$
# as well.

# %%
passing = gk.solve(step, 0.5, 0.5 / c + np.array([-1e-9, 1e-9]))
height = np.exp(-0.5 / (2 * c * tau))
assert passing.e[0] == passing.q[0] == 0
print(f"just after the front: q = {passing.q[1]:.6f}, e = {passing.e[1]:.6f}")
print(f"predicted:            q = {height:.6f}, e = {height / c:.6f}")

# %% [markdown]
# ## Echoes
#
# What happens when the front meets the rear face? In a mode $\exp(st - \kappa x)$ the energy
# balance (2.1a) gives $se = \kappa q$, so $e = zq$ with $z = \kappa/s$. In the mode that runs the
# other way, $e = -zq$. Let a wave of unit energy arrive at $x = l$, and a wave of energy $r$ leave.
# Together they must obey Newton's law $q = \gamma e$ of (4.3):
#
# $$
# \frac{1 - r}{z} = \gamma\,(1 + r), \qquad\text{so}\qquad r = \frac{1 - \gamma z}{1 + \gamma z}.
# $$
#
# The front is the part with large $s$, so the limit of $r$ tells us how a front is reflected.

# %%
r, gamma_ = sp.symbols("r"), sp.symbols("gamma", positive=True)
z = sp.limit(cattaneo / s, s, sp.oo)
(reflection,) = sp.solve((1 - r) / z - gamma_ * (1 + r), r)
assert sp.simplify(reflection - (c_ - gamma_) / (c_ + gamma_)) == 0
print("A front is reflected with the factor (c - gamma)/(c + gamma).")

# %% [markdown]
# This makes three predictions. An insulated face, $\gamma = 0$, returns the front whole. A face
# with $\gamma = c$ returns no front, like a cable that ends in a matched resistor. And a face
# cooled harder still should return it *upside down*, as a wave of cold.

# %%
faces = {r"$\gamma = 0$": 0, r"$\gamma = c$": c, r"$\gamma = 9c$": 9 * c}
space_time({name: slab(tau, 0, gamma) for name, gamma in faces.items()}, width=8)
plt.show()
print(f"gamma = 9c: e(0.8, 0.53) = {gk.solve(slab(tau, 0, 9 * c), 0.8, 0.53).e:.6f}")

# %% [markdown]
# The echo is warm on the left, missing in the middle, and cold on the right. Blue means colder than
# the slab was at the start, and colder than its surroundings, although we have only ever put heat
# in. Fourier's law can never do that; its maximum principle forbids it.
#
# To measure the echo we return to the step and to $x = 0.5$. The reflected front passes after
# travelling the distance $d = 1.5$, and the jump in $e$ should then be
# $r\exp(-d/(2c\tau))/c$.

# %%
for gamma in (0, c / 3, 9 * c):
    e = gk.solve(slab(tau, 0, gamma, flux=1.0), 0.5, 1.5 / c + np.array([-1e-9, 1e-9])).e
    predicted = (c - gamma) / (c + gamma) * np.exp(-1.5 / (2 * c * tau)) / c
    print(f"gamma/c = {gamma / c:.3f}: jump {e[1] - e[0]:9.6f}, predicted {predicted:9.6f}")

# %% [markdown]
# Each further round trip multiplies the transform by $r\exp(-2\kappa l)$, so the whole
# solution is a geometric series of echoes, of which only finitely many have arrived at any given
# time. That is how `gk.solve` treats $\mu^2 = 0$. The single contour of Chapter 5 will not do,
# because it has to bend to the left around all the poles, and we saw that Cattaneo's run up a
# vertical line for ever.
#
# ## From one law to another
#
# Setting a coefficient to zero in an equation is easy. It does not follow that the solutions
# converge, especially when, as here, that coefficient multiplies a highest derivative. So let us
# watch them do it, beginning with GK as $\mu^2 \to 0$ and Cattaneo as $\tau \to 0$.

# %%
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.4))
early = np.linspace(0, 0.8, 401)
for mu2 in (0, 1e-2, 1e-3, 1e-4):
    left.plot(early, gk.solve(slab(tau, mu2), 1.0, early).e, label=rf"$\mu^2 = {mu2:g}$")
for small in (0, 0.04, 0.02, 0.005):
    right.plot(early, gk.solve(slab(small, 0), 1.0, early).e, label=rf"$\tau = {small:g}$")
for ax, title in ((left, r"GK to Cattaneo, $\tau = 0.16$"), (right, "Cattaneo to Fourier")):
    ax.set(title=title, xlabel="time $t$", ylabel="rear face, $e(l, t)$")
    ax.legend()
plt.show()

# %% [markdown]
# On the left the hump sharpens into Cattaneo's peak. On the right the peak comes earlier as $\tau$
# shrinks, but it also fades, by the factor $\exp(-l/(2\sqrt{\alpha\tau}))$, and soon nothing
# is left of it. Cattaneo's front never goes away; it becomes too faint to see.
#
# How fast is the convergence? Between these faces the transform of $e$ depends on the law only
# through $\kappa$, and we can rearrange $\kappa^2$ to show how far it is from Fourier's value and
# from Cattaneo's:
#
# $$
# \kappa^2 = \frac{s}{\alpha}\left(1 + \frac{(\alpha\tau - \mu^2)\,s}{\alpha + \mu^2 s}\right)
# = \frac{s\,(1 + \tau s)}{\alpha}\left(1 - \frac{\mu^2 s}{\alpha + \mu^2 s}\right).
# $$

# %%
damping = alpha_ + mu2_ * s
from_fourier = s / alpha_ * (1 + (alpha_ * tau_ - mu2_) * s / damping)
from_cattaneo = s * (1 + tau_ * s) / alpha_ * (1 - mu2_ * s / damping)
assert sp.simplify(kappa**2 - from_fourier) == sp.simplify(kappa**2 - from_cattaneo) == 0
print("Both forms equal kappa^2.")

# %% [markdown]
# For a smooth pulse, in which large $s$ matters little, we therefore expect a distance from
# Cattaneo's curve in proportion to $\mu^2$, and a distance from Fourier's in proportion to
# $\alpha\tau - \mu^2$. The second can vanish in three ways: $\tau \to 0$ with $\mu^2 = 0$, or
# $\mu^2 \to 0$ with $\tau = 0$, or $\mu^2 \to \alpha\tau$ with neither of them small.
#
# We follow all four routes with a small parameter $\varepsilon$, and take the largest gap between
# the two rear-face curves. If the convergence is of first order, the gap divided by $\varepsilon$
# will settle to a constant.


# %%
def gap(one, other):
    return np.abs(gk.solve(one, 1.0, early).e - gk.solve(other, 1.0, early).e).max()


routes = {
    "GK to Cattaneo, mu2 = eps": lambda eps: gap(slab(tau, eps), laws["Cattaneo"]),
    "Cattaneo to Fourier, tau = eps": lambda eps: gap(slab(eps, 0), laws["Fourier"]),
    "GK to Fourier, tau = 0, mu2 = eps": lambda eps: gap(slab(0, eps), laws["Fourier"]),
    "GK to Fourier, mu2 = tau - eps": lambda eps: gap(slab(tau, tau - eps), laws["Fourier"]),
}

# %% [markdown]
# The table lists that quotient as $\varepsilon$ falls by factors of ten.

# %%
sizes = (1e-2, 1e-3, 1e-4, 1e-5)
print(f"{'gap / eps, for eps =':34}", *(f"{eps:9.0e}" for eps in sizes))
for name, route in routes.items():
    print(f"{name:34}", *(f"{route(eps) / eps:#9.5g}" for eps in sizes))

# %% [markdown]
# Every row levels off, so each limit is reached at first order. The first row takes longest, and
# its constant is by far the largest: a narrow peak is very sensitive to blurring. It also owes its
# rate to the smoothness of the pulse. A step has a jump, which no continuous curve can approach
# uniformly, and Exercise 8.4 finds out what happens instead.
#
# The second and third rows tend to the *same* constant. To first order, a small $\tau$ and a small
# $\mu^2$ change the curve by the same shape, with opposite signs. The last row says that the two
# can cancel even when they are large. At $C = 1$ the cancellation should be exact, whatever $\tau$
# may be.

# %%
for large in (0.02, 0.16, 5.0):
    assert gap(slab(large, large), laws["Fourier"]) < 1e-10
    print(f"tau = mu2 = {large:4}: e(l, 0.2) = {gk.solve(slab(large, large), 1.0, 0.2).e:.7f}")

# %% [markdown]
# This is the value that Fourier's law gave in our first table. The paper's Figure 1 has $C = 1$, so
# its curves are also Fourier's. For anyone who hopes to measure $\tau$ it is a warning: a flash
# cannot tell such a material from an ordinary one.
#
# ## What we learnt
#
# - Fourier's law damps short waves at once. Cattaneo's carries them at the speed
#   $c = \sqrt{\alpha/\tau}$ and damps them all at the rate $1/(2\tau)$, which is why it has fronts.
# - Ahead of the first front the solution is exactly zero. A cooled face reflects a front with the
#   factor $(c - \gamma)/(c + \gamma)$.
# - GK has no travelling front. For $C > 1$ it can carry a blurred wave, and for $C < 1$ it starts
#   out faster than Fourier's law.
# - For a smooth pulse the distance from Cattaneo's curve is of first order in $\mu^2$, and the
#   distance from Fourier's is of first order in $\alpha\tau - \mu^2$. At $C = 1$ it is zero.
#
# ## Exercises
#
# ### Exercise 8.1 (easy): the second visit
#
# A slab obeys Cattaneo's law with $\alpha = l = 1$ and $\tau = 0.25$. A unit flux is switched on at
# the front face, and the rear face has $\gamma = 0.5$. Each time the front reaches the rear face,
# $e(l, t)$ jumps. Without solving anything, find the time of the second jump, and its size divided
# by that of the first. (The front face, whose flux is prescribed, reflects like an insulated one.)
# Then check with `gk.solve`.

# %%
answer = None  # [time of the second jump, second jump / first jump]
check("8.1", answer)

# %% [markdown]
# ### Exercise 8.2 (medium): the circle
#
# Show from the sum and the product of the roots (3.1) that, for real $k$, every root that is not
# real lies on the circle with centre $\alpha/\mu^2$ and radius $(\alpha/\mu^2)\sqrt{1 - 1/C}$.
# Which $k > 0$ have such roots? Give the two ends of that band for $\alpha = 1$, $\tau = 0.16$ and
# $\mu^2 = 0.01$, and compare with the number of travelling modes that we counted.

# %%
answer = None  # [smallest k, largest k]
check("8.2", answer)

# %% [markdown]
# ### Exercise 8.3 (medium): which law is quickest?
#
# The area $\int_0^\infty \big(1 - e(l, t)\big)\,dt$ measures how late, on average, the heat reaches
# an insulated rear face. Look at the first figure and predict the order of the four areas. Then
# compute them. Explain the result by expanding the transform of $e(l, t)$, which is
# $G(s)\,\kappa/(s \sinh \kappa l)$, for small $s$. Here $G$ is the transform of the pulse.

# %%
long_times = np.linspace(0, 12, 6001)
answer = None  # the four areas, in the order of `laws`
check("8.3", answer)

# %% [markdown]
# ### Exercise 8.4 (hard): the width of a blurred front
#
# Let $\mu^2$ be small, and let $s$ be large but well below $\alpha/\mu^2$. Show that the main
# effect of $\mu^2$ is to multiply Cattaneo's $\exp(-\kappa x)$ by
# $\exp(\sigma^2s^2/2)$, and find $\sigma$. This factor is the two-sided Laplace transform of
# a Gaussian of standard deviation $\sigma$ in time, so it turns a jump into an error function.
#
# Hence predict the steepest slope $\partial_t q$ at $x = 0.5$ after a unit flux is switched on, for
# $\alpha = 1$, $\tau = 0.16$ and $\mu^2 = 10^{-5}$. How close is the true slope? What happens to
# the largest gap between GK and Cattaneo as $\mu^2 \to 0$?

# %%
blurred = slab(tau, 1e-5, flux=1.0)
answer = None  # [sigma, predicted steepest slope]
check("8.4", answer)

# %% [markdown]
# Worked solutions are in the `solutions` folder, if your copy has one. Next:
# [9. Fitting a flash curve](09_fitting.ipynb).

# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # 6. The laser flash
#
# Fire a short pulse of light at one face of a thin sample, and record the
# temperature of the other face. The quicker it rises, the better the sample
# conducts: this is how diffusivities are measured. **What would the record look
# like if the sample obeyed Guyer and Krumhansl's law (GK) rather than
# Fourier's?**
#
# This chapter follows Section 4 of the paper, and puts the method to work. We
# reduce the two waves of [Chapter 5](05_solution.ipynb) to one short integral,
# redraw the paper's two figures, and ask why they look as they do.
#
# **Core route:** read as far as "What we learnt", and try Exercises 6.1 and
# 6.2. The section after the summary is optional. "Step 4, for a flash" rests on
# Chapter 5's "The same in the paper's letters".

# %%
import matplotlib.pyplot as plt
import numpy as np
from scipy.integrate import simpson
from scipy.optimize import brentq

import gkpaper as gk
from gkpaper import explorers, paper
from gkpaper.exercises import check

plt.style.use("gkpaper.notebook")

# %% [markdown]
# ## The experiment
#
# The slab $0 < x < l$ holds no source of heat, so its energy $e$ and its flux
# $q$ obey
#
# $$
# \begin{aligned}
# \partial_t e + \partial_x q &= 0, \\
# \tau\partial_t q + q - \mu^2\partial_x^2 q + \alpha\partial_x e &= 0.
# \end{aligned} \tag{4.1}
# $$
#
# It starts at rest:
#
# $$
# e(x,0) = 0, \qquad q(x,0) = 0. \tag{4.2}
# $$
#
# The laser sets the flux through the front face, and the rear face loses heat
# to its surroundings by Newton's law:
#
# $$
# q(0,t) = g(t), \qquad q(l,t) = \gamma\, e(l,t). \tag{4.3}
# $$
#
# Only one face is cooled, so we write $\gamma$ for the paper's $\gamma_l$. The
# pulse is a smooth bump that delivers one unit of heat in a time $\tau_\Delta$,
# and is zero afterwards:
#
# $$
# g(t) = \frac{2}{\tau_\Delta}\sin^2\frac{\pi t}{\tau_\Delta},
# \quad 0 < t < \tau_\Delta. \tag{4.7}
# $$
#
# For this model of a flash the paper cites R. Kovács (2018), whose article we
# have not opened.
#
# The paper takes $\alpha = l = 1$, $\tau = 0.02$ and $\tau_\Delta = 0.04$. Its
# Figure 1 has $\mu^2 = 0.02$ and its Figure 2 has $\mu^2 = 0.2$, so that
# $C = \alpha\tau/\mu^2$ is $1$ and $0.1$. Each figure shows an insulated rear
# face, $\gamma = 0$, and a cooled one, $\gamma = 0.2$.

# %%
pulse = gk.Pulse(duration=0.04)


def flash(mu2, gamma=0.0, tau=0.02, alpha=1.0):
    front = gk.Boundary.flux(pulse)
    rear = gk.Boundary.newton(gamma)
    return gk.Problem(alpha, tau, mu2, left=front, right=rear)


# %% [markdown]
# Before we derive anything, let us watch the two insulated slabs.


# %% jupyter={"source_hidden": true} tags=["hide-input"]
# Animation: the flash crosses the slab.
def film():
    from io import BytesIO

    import IPython.display
    import PIL.Image

    x = np.linspace(0, 1, 101)
    moments = 0.4 * np.linspace(0.05, 1, 39) ** 2
    fig, (inside, rear) = plt.subplots(1, 2, figsize=(6.4, 2.9), dpi=200)
    actors = []
    for name, mu2 in (("C = 0.1", 0.2), ("C = 1", 0.02)):
        e = gk.solve(flash(mu2), x, moments).e
        (profile,) = inside.plot(x, e[0], label=name)
        rear.plot(moments, e[:, -1])
        dot = {"color": profile.get_color(), "ls": "", "clip_on": False}
        (on_face,) = inside.plot(1, 0, marker="o", **dot)
        (on_record,) = rear.plot(0, 0, marker="o", **dot)
        actors.append((e, profile, on_face, on_record))
    inside.set(xlabel="position $x$", ylabel="$e(x, t)$", xlim=(0, 1))
    inside.set(ylim=(-0.2, 8), title="t = 0")
    inside.legend(loc="upper right")
    rear.set(xlabel="time $t$", ylabel="$e(l, t)$", title="the rear face")
    fig.canvas.draw()
    fig.set_layout_engine("none")  # so that the axes stand still

    frames = []
    for i in np.roll(range(moments.size), -10):  # begin with the laser on
        laser = ", laser on" if moments[i] < 0.04 else ""
        inside.set_title(f"t = {moments[i]:.3f}{laser}")
        for e, profile, on_face, on_record in actors:
            profile.set_ydata(e[i])
            on_face.set_ydata([e[i, -1]])
            on_record.set_data([moments[i]], [e[i, -1]])
        fig.canvas.draw()
        pixels = np.array(fig.canvas.buffer_rgba())
        frames.append(PIL.Image.fromarray(pixels).convert("RGB"))
    plt.close(fig)

    # The Pillow that runs in a browser cannot animate 16 colours or fewer.
    palette = frames[0].quantize(20, method=PIL.Image.Quantize.FASTOCTREE)
    levels = palette.getpalette()
    palette.putpalette([255 if level > 250 else level for level in levels])
    first, *rest = (f.quantize(palette=palette, dither=0) for f in frames)
    png = BytesIO()
    options = {"append_images": rest, "duration": 150, "loop": 0}
    first.save(png, "PNG", save_all=True, **options)
    return IPython.display.Image(png.getvalue(), retina=True)


film()

# %% [markdown] tags=["caption"]
# **Figure 6.1.** The energy inside the slab, and on its rear face, which is all
# that a laboratory sees. The film runs slowly while the laser is on.
# <!-- alt: A film in two panels. On the left, the profile for C = 1 climbs
# steeply at the front face and then levels out, while that for C = 0.1 is lower
# and reaches across the slab almost at once. On the right, a dot moves along
# each record of the rear face. The record for C = 0.1 leaps and then creeps;
# that for C = 1 rises later, in an S, and overtakes it. -->

# %% [markdown]
# With $C = 1$ the heat piles up under the front face, and then soaks through.
# With $C = 0.1$ the rear face is warm before the laser is off, but the heat
# that stays behind is slow to follow. We want a formula that explains both.
#
# ## Step 4, for a flash
#
# The only datum is the pulse, so most of Chapter 5's formulas fall away. With
# no source and no initial state, the integral over the real line in (3.33) is
# zero. What remains for $\mathbf u = (e, q)$ is one integral for each face:
#
# $$
# \begin{aligned}
# 2\pi\,\mathbf u &= -\int_{\partial D_0^+} \exp(ikx)\,S\mathbf a'\,dk \\
# &\quad - \int_{\partial D_0^-} \exp(ik(x-l))\,S\mathbf b'\,dk.
# \end{aligned} \tag{4.4}
# $$
#
# The paper keeps both roots, and for now so do we. As before, we work on one
# root at a time. The root in hand is $\omega$, the sign $\varepsilon$ is $+1$
# for $\omega_1$ and $-1$ for $\omega_2$, and $\rho = 1/\tau - \omega$. The
# pulse enters through its time transform,
#
# $$
# \tilde g = \int_0^t \exp(-\omega(t-t'))\,g(t')\,dt'.
# $$
#
# The unknowns are the same transforms of the energy on the two faces,
# $\tilde e(0)$ and $\tilde e(l)$. We need only their parts made of data,
# $\tilde e_V$, which obey the pair (3.28) with $\rho\tilde g$ on the right. The
# front face has no cooling, so its coefficient $\sigma$ is odd,
# $\sigma_0(-k) = -\sigma_0(k)$, and we have
#
# $$
# \begin{aligned}
# \sigma_0(k)\,\tilde e_V(0) + \exp(-ikl)\,\sigma_l(-k)\,\tilde e_V(l)
# &= \rho\tilde g, \\
# -\sigma_0(k)\,\tilde e_V(0) + \exp(ikl)\,\sigma_l(k)\,\tilde e_V(l)
# &= \rho\tilde g.
# \end{aligned}
# $$
#
# Add the two, and the first unknown drops out. Either equation then gives it
# back:
#
# $$
# \begin{aligned}
# \tilde e_V(l) &= \frac{2\rho\tilde g}{\Delta'}, \\
# \sigma_0(k)\,\tilde e_V(0)
# &= \rho\tilde g - \exp(-ikl)\,\sigma_l(-k)\,\tilde e_V(l).
# \end{aligned} \tag{4.5}
# $$
#
# Here $\Delta'$ is the paper's name for $\Delta/\sigma_0(k)$, and not a
# derivative:
#
# $$
# \Delta' = \exp(ikl)\,\sigma_l(k) + \exp(-ikl)\,\sigma_l(-k).
# $$
#
# For our data, (3.34) says that
#
# $$
# \begin{aligned}
# \varepsilon a' &= \rho\tilde g - \sigma_0(k)\,\tilde e_V(0), \\
# \varepsilon b' &= \sigma_l(-k)\,\tilde e_V(l).
# \end{aligned}
# $$
#
# Compare these with the second half of (4.5). It says that
# $a' = \exp(-ikl)\,b'$, and (4.4) supplies exactly that factor. So its two
# integrals have *the same integrand*.
#
# It remains to multiply by $S$. That gives each root the column
# $(1, \omega/ik)$, divides by $\omega_1 - \omega_2$, and adds. Since
# $\varepsilon/(\omega_1 - \omega_2) = 1/(\omega - \omega_{\mathrm{other}})$,
# the sum over the two roots is
#
# $$
# \begin{aligned}
# S\mathbf b' &= 2\sum_{\omega}
# \begin{pmatrix} 1 \\ \omega/ik \end{pmatrix}
# \frac{\sigma_l(-k)}{\Delta'}\,
# \frac{\rho\,\tilde g}{\omega - \omega_{\mathrm{other}}}, \\
# S\mathbf a' &= \exp(-ikl)\,S\mathbf b'.
# \end{aligned} \tag{4.6}
# $$
#
# ## One short integral
#
# Chapter 5's echoes are hiding in (4.6). A wave has $e = zq$, and the rear face
# reflects it with the factor $r$:
#
# $$
# z = \frac{ik}{\omega}, \qquad r = \frac{1 - \gamma z}{1 + \gamma z}.
# $$
#
# Since $\sigma_l(k) = -r\,\sigma_l(-k)$, the fraction in the middle of (4.6) is
#
# $$
# \frac{\sigma_l(-k)}{\Delta'} = \frac{\exp(ikl)}{1 - r\exp(2ikl)}.
# $$
#
# That is one crossing of the slab, and then any number of round trips. The
# front face has a given flux, so its own reflection factor is 1.
#
# The laboratory wants only $e$, and only at $x = l$. There we can read the
# answer off Chapter 5's waves, which need only the growing root. The flash
# sends out $\tilde g$, so the wave that arrives at the rear is $\tilde g$ times
# our fraction. The face feels that wave and its echo together, with the energy
# $z\,(1 + r)$ for each unit that arrives. Summing over the rates, as in (S.7),
# gives the **rear-face integral**:
#
# $$
# e(l,t) = \frac{1}{2\pi i}\int
# \frac{z\,(1 + r)\exp(ikl)}{1 - r\exp(2ikl)}\,\tilde g\,d\omega.
# $$
#
# So Chapter 5's solver, `fields`, shrinks to a few lines. Its `path` stays as
# it was. It takes the same laws, Fourier's included, and any time up to
# $10^8\,l^2/(\alpha + \theta)$, where $\theta = \mu^2/\tau$.


# %%
def path(slab, t):
    """The points ω and k, and the weights dω/2πi, by (S.8) and (S.9)."""
    assert slab.C <= 1e4, "C is too large: the path needs too many points"
    chi = 0.4 / np.sqrt(max(slab.C, 1))
    du = chi / 5
    u = np.arange(-30, 30, du)
    omega = (np.sin(chi + 1j * u) - 1) / t
    k_squared = omega * (1 - slab.tau * omega) / (slab.alpha - slab.mu2 * omega)
    weights = np.cos(chi + 1j * u) * du / (2 * np.pi * t)
    return omega, 1j * np.sqrt(-k_squared), weights


def rear_face(slab, t):
    """e(l, t) after a flash: Chapter 5's `fields`, with r₀ = 1 and H = 0."""
    data = slab.initial_energy, slab.initial_flux, slab.source, slab.right.value
    assert data == (0, 0, 0, 0), "only the front face may have data"
    assert slab.left.gamma == 0 and t > 0, "the front needs a flux, and t > 0"
    omega, k, weights = path(slab, t)
    z = 1j * k / omega
    rear = slab.right
    r = (rear.delta - rear.gamma * z) / (rear.delta + rear.gamma * z)
    G = paper.tilde(slab.left.value, omega, t) / slab.left.delta
    across = np.exp(1j * k * slab.length)
    assert abs(across[0]) < 1e-12, "t is too late, or τ too small"
    arriving = G * across / (1 - r * across**2)
    return (z * (1 + r) * arriving @ weights).real


slab = flash(mu2=0.2, gamma=0.2)
print(f"rear-face integral: e(l, 0.1) = {rear_face(slab, 0.1):.8f}")
print(f"gk.solve:           e(l, 0.1) = {gk.solve(slab, 1, 0.1).e:.8f}")

# %% [markdown]
# ## The two figures
#
# The paper drew its figures from (4.4) with both roots, and so shall we. The
# function `paper.flash_solution` evaluates that formula, and with
# `as_printed=True` it keeps the term of $\omega_1$ and makes only a small
# detour round the origin. We check every point against `gk.solve`.

# %%
times = np.linspace(0, 1, 501)[1:]
curves = {}
for mu2 in (0.02, 0.2):
    for gamma in (0, 0.2):
        slab = flash(mu2, gamma)
        e = paper.flash_solution(slab, 1, times, as_printed=True).e
        assert abs(e - gk.solve(slab, 1, times).e).max() < 1e-10
        curves[mu2, gamma] = e
        print(f"μ² = {mu2:<4}  γ = {gamma:<3}  e(l, 1) = {e[-1]:.8f}")

# %% jupyter={"source_hidden": true} tags=["hide-input"]
# Plot: the paper's two figures.
fig, axes = plt.subplots(1, 2, figsize=(6.4, 3.2), sharey=True)
for ax, mu2 in zip(axes, (0.02, 0.2), strict=True):
    ax.plot(times, curves[mu2, 0], "C0-", label="γ = 0")
    ax.plot(times, curves[mu2, 0.2], "C3:", linewidth=2.2, label="γ = 0.2")
    ax.set(xlabel="time $t$", title=f"μ² = {mu2}, C = {flash(mu2).C:g}")
    ax.legend(loc="lower right")
axes[0].set(ylabel="$e(l, t)$")
plt.show()

# %% [markdown] tags=["caption"]
# **Figure 6.2.** The rear face by (4.4), with the parameters of the paper's
# Figure 1 (left) and Figure 2 (right). We have not seen the paper's images, so
# the range of $t$ is our choice.
# <!-- alt: Two panels of the rear face's energy against time, from 0 to 1. On
# the left the curves wait, then rise in an S. On the right they leap to just
# over one half and then climb slowly. In both, the insulated curve tends to 1,
# and the cooled one peaks below 0.9 and falls gently. -->

# %% [markdown]
# With $C = 1$ the rear face waits, rises in an S, and settles. This is the
# Fourier resonance of [Chapter 1](01_model.ipynb): both curves are exactly
# those of Fourier's law. With $C = 0.1$ the face hardly waits at all, but then
# its rise slows to a creep. In both panels the cooled curve follows the
# insulated one at first, since a face can lose heat only after it has become
# warm.
#
# The assertion shows that (4.4) holds at these parameters, to ten decimals.
# Under stronger cooling the term of $\omega_1$ can spoil it, as the optional
# [Chapter 5a](05a_lost_mode.ipynb) explains.
#
# ## Why a small C makes an early start
#
# Ask how the slab responds to a signal that varies in time like $\exp(st)$, so
# that a large $s$ means a fast signal. Then $\partial_t$ becomes $s$. The first
# equation of (4.1) gives $\partial_x q = -se$, and with that the second becomes
#
# $$
# q = -\frac{\alpha + \mu^2 s}{1 + \tau s}\,\partial_x e.
# $$
#
# This is Fourier's law, with a diffusivity that depends on how fast the signal
# is. Slow signals feel $\alpha$, and fast ones feel $\mu^2/\tau = \alpha/C$.
# With $C = 0.1$ that is ten times more. The first heat to arrive is the fastest
# part of the signal, so we expect the curve to set off like Fourier's with
# $\alpha = 10$, and then to fall behind it.

# %%
slabs = {
    "GK, C = 0.1": flash(mu2=0.2),
    "Fourier, α = 1": flash(mu2=0, tau=0),
    "Fourier, α = 10": flash(mu2=0, tau=0, alpha=10),
}
for name, slab in slabs.items():
    values = abs(gk.solve(slab, 1, [0.005, 0.04, 0.5]).e)
    print(f"{name:15} at t = 0.005, 0.04, 0.5:", *(f"{e:.7f}" for e in values))

# %% jupyter={"source_hidden": true} tags=["hide-input"]
# Plot: GK between two Fourier curves.
during = np.linspace(0, 0.04, 201)
fig, (early, whole) = plt.subplots(1, 2, figsize=(6.4, 3.4))
looks = ("C0-", "C1--", "C1:")
for (name, slab), look in zip(slabs.items(), looks, strict=True):
    early.semilogy(during, gk.solve(slab, 1, during).e, look)
    whole.plot(times, gk.solve(slab, 1, times).e, look, label=name)
early.set(xlabel="time $t$", xticks=[0, 0.02, 0.04], title="during the pulse")
early.set(ylabel="$e(l, t)$", ylim=(1e-6, 1))
whole.set(xlabel="time $t$", title="the whole record")
whole.legend(loc="lower right")
plt.show()

# %% [markdown] tags=["caption"]
# **Figure 6.3.** An insulated rear face under GK, and under Fourier's law with
# the slow and with the fast diffusivity. The left scale is logarithmic.
# <!-- alt: Two panels of energy against time. During the pulse the GK curve
# runs just below Fourier's for a diffusivity of 10, and far above Fourier's for
# a diffusivity of 1. Over the whole record the GK curve falls behind both, and
# is the last to reach 1. -->

# %% [markdown]
# The GK curve does start out beside the one for $\alpha = 10$. But later it is
# overtaken even by the curve for $\alpha = 1$, and finishes last. The finish
# belongs to the slow root, and we saw in [Chapter 2](02_local_relation.ipynb)
# that this root levels off at $\alpha/\mu^2$, here only 5.
#
# When can a flash tell GK from Fourier? With the sliders below, reduce $\mu^2$
# until the curves merge. Then go on, to $C > 1$: which curve starts first now?
# Finally lengthen the pulse, and see how much of the difference survives.

# %% tags=["nbval-ignore-output"]
explorers.flash()

# %% [markdown] tags=["caption"]
# **Figure 6.4.** The rear face under both laws. The sliders start at the
# insulated curve of the paper's Figure 2.
# <!-- alt: The rear face's energy against time, with sliders for tau, mu
# squared, the cooling and the length of the pulse. At the start the
# Guyer–Krumhansl curve rises first, and Fourier's crosses it and reaches 1
# sooner. -->

# %% [markdown]
# ## What we learnt
#
# - For a flash, the two integrals of (4.4) share one integrand, (4.6). On the
#   rear face they become one short integral: a wave and all its echoes.
# - The paper's (4.4) holds at the parameters of both its figures.
# - Slow signals feel the diffusivity $\alpha$, and fast ones $\alpha/C$. So
#   with $C = 0.1$ the curve starts sooner than Fourier's. It also finishes
#   later.
#
# ## Optional: the slow part of the record
#
# With $C = 0.1$, does the heat arrive earlier *on average*? The mean time of
# arrival is the area between an insulated curve and its final level,
# $\int_0^\infty (1 - e)\,dt$. We print it beside the decay rate of the slowest
# mode that decays at all, $\cos(\pi x/l)$.

# %%
long = np.union1d(np.arange(400) / 2000, np.linspace(0.2, 10, 1001))
for slab in (flash(0.02), flash(0.2)):
    rate = paper.omega(slab, np.pi)[1].real
    mean = simpson(1 - gk.solve(slab, 1, long).e, x=long)
    print(f"C = {slab.C:<3g}  slowest rate {rate:.6f}, mean time {mean:.6f}")

# %% [markdown]
# With $C = 0.1$ the last of the heat comes nearly three times more slowly, and
# yet the mean times are equal. An integral over all time is the slowest signal
# there is, $s = 0$, and so it feels $\alpha$ alone. The term in $\mu^2$ brings
# some heat early and the rest late, and the two curves have to cross.
#
# Now for the cooled curves. How fast do they fall in the end? If the slab were
# at a uniform temperature, it would cool at the rate $\gamma/l = 0.2$.
#
# The rear-face integral has the exact answer. Its denominator vanishes at the
# modes of [Chapter 1](01_model.ipynb), where $\omega\tan kl = \gamma k$. With
# $\gamma = 0$ one of them has $k = 0$ and $\omega = 0$. This is the level that
# the insulated curve keeps for ever. Cooling moves that mode out along the real
# axis, and so gives it a rate of decay. We find it, and compare with the slope
# of $\log e$ at a late time.


# %%
def slow_root(k, slab):
    return paper.omega(slab, k)[1].real


def condition(k, slab):
    return slow_root(k, slab) * np.tan(k) - slab.right.gamma * k


for slab in (flash(0.02, gamma=0.2), flash(0.2, gamma=0.2)):
    k = brentq(condition, 0.01, 1.5, args=(slab,))
    at_8, at_9 = gk.solve(slab, 1, [8, 9]).e
    omega, slope = slow_root(k, slab), np.log(at_9 / at_8)
    print(f"C = {slab.C:<3g}  ω = {omega:.7f}, late slope {slope:.7f}")

# %% [markdown]
# The mode predicts the slope. Both rates are a little under $0.2$, because the
# face that does the cooling is colder than the slab as a whole. And they are
# nearly equal: the cooling is a slow signal, so it says much about $\gamma$ and
# very little about $\tau$ and $\mu^2$.
#
# ## Exercises
#
# ### Exercise 6.1 (easy): a misleading measurement
#
# The **half-rise time** is the time that an insulated rear face takes to reach
# half its final level, counted from the middle of the pulse. Under Fourier's
# law, and for a very short pulse, it is proportional to $l^2/\alpha$. So a
# laboratory can measure $\alpha$ by comparing a sample's half-rise time with
# that of the `standard` below, which has $\alpha = 1$.
#
# Predict whether it will report too much or too little for the sample of the
# paper's Figure 2. Then find what it reports for each insulated curve.

# %%
standard = gk.Problem(1, 0, 0, left=gk.Boundary.flux(gk.Pulse(1e-4)))
answer = None  # [the α reported for Figure 1, the α reported for Figure 2]
check("6.1", answer)

# %% [markdown]
# ### Exercise 6.2 (medium): two areas
#
# Integrate both equations (4.1) over all time, for a slab with $\gamma > 0$.
# Deduce $\int_0^\infty e(x,t)\,dt$ as a function of $x$, and show that it
# depends neither on $\tau$ nor on $\mu^2$. What is it on the two faces of the
# cooled slab of Figure 2?

# %%
answer = None  # [the area on the front face, the area on the rear face]
check("6.2", answer)

# %% [markdown]
# ### Exercise 6.3 (medium): unmasking the material of Figure 1
#
# No flash can tell this material from Fourier's, but another experiment can.
# Let the **excess flux** $q_{\mathrm{ex}} = q + \alpha\partial_x e$ measure the
# departure from Fourier's law. Show from (4.1) that at $C = 1$ it obeys
# $\tau\partial_t q_{\mathrm{ex}} + q_{\mathrm{ex}} = 0$.
#
# Now insulate both faces, and start with $e = \cos\pi x$ and $q = 0$. Predict
# whether the front face cools faster or more slowly than by Fourier's law. Then
# find $q_{\mathrm{ex}}(x,t)$, use it to solve for $e$ by hand, and compare with
# `gk.solve`. Which initial flux would have restored Fourier's solution?

# %%
cosine = gk.Problem(1, 0.02, 0.02, initial_energy=lambda x: np.cos(np.pi * x))
answer = None  # [the excess flux at (0.5, 0.05), e(0, 0.05)]
check("6.3", answer)

# %% [markdown]
# ### Exercise 6.4 (hard): the term that we left out
#
# Keeping $\omega_1$ in (4.6) adds a second rear-face integral to ours, with
# $\omega = \omega_1$. Write it with sines and cosines, and go back from
# $\omega$ to $k$ by (S.6), to show that it is
#
# $$
# \begin{aligned}
# & \frac{i}{\pi}\int_{\partial D_0^+}
# \frac{\rho}{\omega - \omega_{\mathrm{other}}} \\
# &\quad\times\frac{\omega\,\tilde g}{\gamma k\cos kl - \omega\sin kl}\,dk.
# \end{aligned}
# $$
#
# For our cooled faces, its last denominator has a zero in $D^+$, at a point
# $k = i\kappa$ that the cell below finds. Let the path run beneath that pole,
# close it across $D^+$, and take the residue by hand. Remember that $\omega$
# depends on $k$. For $\mu^2 = 0.2$ and $\gamma = 2$, what must be added to
# (4.4) as printed, to get the true $e(l, 0.1)$? Why does $\gamma = 0.2$ need
# next to no correction?

# %%
(kappa,) = paper.surface_poles(flash(0.2, gamma=2))
answer = None  # the true e(l, 0.1) less the printed one
check("6.4", answer)

# %% [markdown]
# The [worked solutions](solutions/06_laser_flash.ipynb) are in a notebook of
# their own. Next: [7. Series](07_series.ipynb).

# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # 7. Series
#
# When neither face is cooled, separation of variables works, and the solution
# is a Fourier series. The Fokas method gives a contour integral for the same
# problem. **How can the two be equal, and which should we compute with?**
#
# This chapter follows the paper's Appendix B. We fold the paths of integration
# back down onto the real axis, where the integrand has a row of poles. Each
# pair of poles leaves one term of the series.
#
# **Core route:** read as far as "What we learnt", and try Exercises 7.1 and
# 7.2. The section after the summary is optional. We build on Chapter 6, and so
# on Chapter 5's "The same in the paper's letters".

# %%
import matplotlib.pyplot as plt
import numpy as np

import gkpaper as gk
from gkpaper import explorers, paper
from gkpaper.exercises import check

plt.style.use("gkpaper.notebook")


def arrow(ax, tail, head, color="C0"):
    style = {"arrowstyle": "-|>", "color": color, "shrinkA": 0, "shrinkB": 0}
    ends = (head.real, head.imag), (tail.real, tail.imag)
    ax.annotate("", *ends, arrowprops=style | {"mutation_scale": 16})


# %% [markdown]
# ## The flash again
#
# We take the flash of [Chapter 6](06_laser_flash.ipynb), with an insulated rear
# face. The appendix numbers its equations afresh:
#
# $$
# \begin{aligned}
# \partial_t e + \partial_x q &= 0, \\
# \tau\partial_t q + q - \mu^2\partial_x^2 q + \alpha\partial_x e &= 0,
# \end{aligned} \tag{B.1}
# $$
#
# $$
# e(x,0) = 0, \qquad q(x,0) = 0, \tag{B.2}
# $$
#
# $$
# q(0,t) = g(t), \qquad q(l,t) = 0. \tag{B.3}
# $$
#
# We found that the two integrals of (4.4) have the same integrand. Call it
# $\mathbf G$, so that the solution $\mathbf u = (e, q)$ is
#
# $$
# \mathbf u = -\frac{1}{2\pi}
# \left(\int_{\partial D_0^+} + \int_{\partial D_0^-}\right)
# \mathbf G(k)\,dk. \tag{B.4}
# $$
#
# An insulated face has $r = 1$, so the ratio $2\sigma_l(-k)/\Delta'$ in (4.6)
# is simply $i/\sin kl$. So $\mathbf G$ is a factor that holds $x$ and the
# poles, times a factor $\mathbf H$ that holds the history of the pulse:
#
# $$
# \begin{aligned}
# \mathbf G &= \frac{\exp(ik(x-l))}{i\sin kl}\,\mathbf H, \\
# \mathbf H &= \begin{pmatrix} H_e \\ H_q \end{pmatrix}
# = \sum_{\omega}\begin{pmatrix} 1 \\ \omega/ik \end{pmatrix}
# \frac{\rho\,\tilde g}{\omega_{\mathrm{other}} - \omega}.
# \end{aligned}
# $$
#
# This time we keep both roots, as the paper does. The term of $\omega_1$ has no
# pole in $D^\pm$, so it adds nothing to the integral. But we are about to leave
# $D^\pm$, and outside it only the sum of the two terms is free of cuts.
#
# Here are the energy components of $\mathbf H$ and $\mathbf G$, for the slab of
# the paper's Figure 2. We look at $x = 0.7$ and $t = 0.1$.

# %%
pulse = gk.Pulse(duration=0.04)
figure_2 = gk.Problem(1, 0.02, 0.2, left=gk.Boundary.flux(pulse))


def H(k, t=0.1):
    omega = paper.omega(figure_2, k)  # one row for each root
    other = omega[::-1]
    rho = 1 / figure_2.tau - omega
    return (rho * paper.tilde(pulse, omega, t) / (other - omega)).sum(axis=0)


def G(k, x=0.7):
    return np.exp(1j * k * (x - 1)) / (1j * np.sin(k)) * H(k)


# %% [markdown]
# ## Folding the paths
#
# The upper path runs from left to right, and the lower one from right to left.
# We fold both onto the real axis, where the sine has its zeros, $k_n = n\pi/l$.
# Between two of these poles the paths then run along the same segment in
# opposite directions, and cancel. At each pole they cannot meet, and a small
# clockwise circle remains.


# %% jupyter={"source_hidden": true} tags=["hide-input"]
# Sketch: the paths fold onto the poles.
def sketch():
    poles = np.pi * np.arange(-2, 3)
    branch = paper.branch_points(figure_2)
    edge = paper.boundary(figure_2, 8)
    edge = edge[abs(edge) > 0.8]  # pass over the origin
    lowered = 2 * np.sinh(np.linspace(-2.1, 2.1, 99) + 0.25j)
    turn = np.exp(-1j * np.linspace(0, 2 * np.pi, 60) + 0.6j)
    fig, axes = plt.subplots(1, 2, figsize=(6.4, 3.1), sharey=True)
    stages = {"folding": [edge, -edge], "folded": poles[:, None] + turn}
    for ax, (title, paths) in zip(axes, stages.items(), strict=True):
        for path in paths:
            ax.plot(path.real, path.imag, "C0-")
            i = len(path) * 5 // 6
            arrow(ax, path[i - 4], path[i + 4])
        ax.plot(poles, 0 * poles, "kx")
        ax.plot(branch.real, branch.imag, "C1.")
        ax.set(title=title, xlabel="Re $k$", aspect="equal")
        ax.set(xlim=(-8, 8), ylim=(-6.5, 6.5))
    for path in (lowered, -lowered):
        axes[0].plot(path.real, path.imag, "C0:")
    axes[0].set(ylabel="Im $k$")
    plt.show()


sketch()

# %% [markdown] tags=["caption"]
# **Figure 7.1.** The paths of (B.4) fold down, through the dotted curves, to a
# circle round each pole. Crosses mark the poles. Dots mark the branch points,
# just outside $D^\pm$.
# <!-- alt: Two views of the complex k-plane, with five poles in a row on the
# real axis and four branch points off it. In the first, a funnel-shaped path
# above the axis and its mirror image below pass close by the branch points, and
# are lowered towards the axis. In the second, only a clockwise circle round
# each pole remains. -->

# %% [markdown]
# Is that allowed? Two things could go wrong.
#
# **The far ends.** We are undoing the move of [Chapter 4](04_contours.ipynb).
# Outside $D^\pm$ both roots have a positive real part, so $\tilde g$ stays
# bounded, and the rest of the integrand decays away from the real axis.
#
# **The branch points.** At these four points the two roots meet, and the
# denominator of $\mathbf H$ vanishes. But going round one of them only swaps
# the roots, and so only swaps the two terms of $\mathbf H$. And where the roots
# meet, the two terms make a difference quotient, which has a finite limit. So
# they are no obstacle.
#
# To test that, we integrate round a branch point, and then round a pole.


# %%
def residue(function, centre, radius=0.3):
    arms = radius * np.exp(2j * np.pi * (np.arange(64) + 0.5) / 64)
    return (function(centre + arms) * arms).mean(axis=-1)


branch_point = paper.branch_points(figure_2)[1]
print(f"round a branch point: {abs(residue(G, branch_point)):.8f}")
print(f"round the pole at π:  {abs(residue(G, np.pi)):.8f}")

# %% [markdown]
# ## From residues to the series
#
# So only the poles count. Each clockwise circle gives $-2\pi i$ times a
# residue, and with the factor $-1/(2\pi)$ in front,
#
# $$
# \mathbf u = i\sum_{n=-\infty}^{\infty}\ \mathrm{Res}_{k = k_n}\,\mathbf G.
# $$
#
# The poles are simple, so we need only replace the sine by its derivative,
# $l\cos k_n l = (-1)^n l$. The factor $\exp(-ik_nl)$ on top is $(-1)^n$ too,
# and the signs cancel:
#
# $$
# \mathbf u = \frac{1}{l}\sum_{n=-\infty}^{\infty} \exp(ik_nx)\,\mathbf H(k_n).
# $$
#
# This is already a Fourier series. To make it real, pair $k_n$ with $-k_n$. The
# roots are even in $k$, so $H_e$ is even, and its two exponentials make a
# cosine. But $H_q$, with its extra $1/k$, is odd, and makes a sine.
#
# The pole at the origin has no partner. There the roots are $1/\tau$ and $0$.
# The first has $\rho = 0$, and for the second $\tilde g$ is just the heat
# delivered so far. Altogether,
#
# $$
# \begin{aligned}
# e &= \frac{1}{l}\int_0^t g\,dt'
# + \frac{2}{l}\sum_{n=1}^\infty H_e(k_n)\cos k_n x, \\
# q &= \frac{2}{l}\sum_{n=1}^\infty iH_q(k_n)\sin k_n x.
# \end{aligned} \tag{B.5}
# $$
#
# Separation of variables would have started from these cosines and sines. The
# paper credits Kovács (2018) with this series, for the pulse (4.7).
#
# Let us add up residues, each found on its own circle, and compare with the
# partial sums of (B.5).

# %%
for terms in (0, 1, 2, 10):
    residues = [residue(G, n * np.pi) for n in range(-terms, terms + 1)]
    k_n = np.pi * np.arange(1, terms + 1)
    series = 1 + 2 * sum(H(k).real * np.cos(k * 0.7) for k in k_n)
    circles = (1j * sum(residues)).real
    print(f"|n| ≤ {terms:<2}  residues {circles:.8f}   (B.5) {series:.8f}")
print(f"gk.solve: {gk.solve(figure_2, 0.7, 0.1).e:.8f}")

# %% [markdown]
# They agree term by term. But even ten terms give only two decimals of the true
# value.
#
# ## Which is quicker?
#
# Under Fourier's law the $n$th term would die at the rate $\alpha k_n^2$ once
# the pulse was over, and ten terms would be far more than enough. Here only the
# fast root grows with $k$. The slow one levels off at $\alpha/\mu^2$, so
# however short a wave is, a part of it fades only at that modest rate. Every
# cosine is flat at $x = 0$, while the true profile keeps a slope there, and so
# the terms fall only like $1/n^2$.
#
# Is the integral quicker? For its upper path we take a hyperbola, cut off near
# $|k| = k_{\max}$, and for the lower path the same with $-k$ for $k$. We add up
# both in equal steps of the parameter $u$. Each of these nodes costs about as
# much as a term of the series: two roots and their two transforms.


# %%
def integral(x, nodes, k_max):
    """The angle 0.4 suits this slab. A large C needs a smaller one."""
    reach = np.log(2 * k_max)
    u, du = np.linspace(-reach, reach, nodes, retstep=True)
    k = np.sinh(u + 0.4j)
    dk = np.cosh(u + 0.4j) * du
    both = G(k, x) * dk + G(-k, x) * -dk
    return -both.sum().real / (2 * np.pi)


counts = np.geomspace(4, 400, 16).round().astype(int)
errors = {}
for x in (1, 0.05):
    exact = gk.solve(figure_2, x, 0.1).e
    sums = [paper.flash_series(figure_2, x, 0.1, n).e for n in counts]
    errors[x, "series"] = abs(sums - exact)
    for k_max in (100, 1000):
        integrals = [integral(x, n, k_max) for n in counts]
        errors[x, k_max] = abs(integrals - exact)
    assert errors[x, 1000][-1] < 1e-10
    print(f"x = {x:<4}  e = {exact:.8f}, with 400 terms {sums[-1]:.8f}")

# %% jupyter={"source_hidden": true} tags=["hide-input"]
# Plot: the errors of the series and the integral.
fig, axes = plt.subplots(1, 2, figsize=(6.4, 3.6), sharey=True)
for ax, x in zip(axes, (1, 0.05), strict=True):
    ax.loglog(counts, errors[x, "series"], "C3.-", label="series")
    for k_max, look in ((100, "C0:"), (1000, "C0-")):
        label = rf"$k_\max$ = {k_max}"
        ax.loglog(counts, errors[x, k_max], look, label=label)
    ax.set(xlabel="terms or nodes", title=f"x = {x}", ylim=(1e-12, 10))
axes[0].set(ylabel="error of $e(x, 0.1)$")
fig.legend(handles=ax.lines, loc="outside upper center", ncols=3)
plt.show()

# %% [markdown] tags=["caption"]
# **Figure 7.2.** The errors of the series, and of the integral with two lengths
# of path, on the rear face and close to the heated one.
# <!-- alt: Two logarithmic plots of error against the number of terms or nodes,
# up to 400. The error of the series falls slowly, steadily at x = 1 and
# raggedly at x = 0.05. At x = 1 both integrals plunge past it, to twelve
# decimals. At x = 0.05 only the integral with the longer path does so; the
# other levels off near two ten-thousandths. -->

# %% [markdown]
# On the rear face, each further digit costs the series about three times as
# many terms. The integral starts badly, but then its error falls exponentially.
#
# Near the heated face there is a catch. The integrand dies away quickly only
# through its factor $\exp(ikx)$, so the smaller $x$ is, the longer the path
# must be. At $x = 0.05$ the shorter path stalls at three decimals, and the
# series overtakes it.
#
# What do the errors of the series look like? In a running notebook, move the
# sliders and see how few terms the record needs.

# %% tags=["nbval-ignore-output"]
explorers.series()

# %% [markdown] tags=["caption"]
# **Figure 7.3.** A partial sum of (B.5) beside the true solution: the record of
# the rear face, and the flux in the middle of the pulse, when $g = 50$. The
# sliders start at five terms.
# <!-- alt: Two panels. The partial sum for the rear face's energy follows the
# true curve closely. The true flux falls smoothly from 50 on the front face to
# 0 on the rear, but its partial sum starts from 0, overshoots, and wiggles
# about it. -->

# %% [markdown]
# With five terms the record already looks right to the eye. But the series for
# the flux does not even meet the boundary condition. Every sine is zero at
# $x = 0$, where the flux should be $50$. The sum is right at each $x > 0$ in
# the limit, and yet it overshoots and rings as it tries to climb. The integral
# too gives the flux on that face only as a limit from inside.
#
# The series is the best way to *see* the solution: it lists the modes and their
# rates. The integral is the quicker way to many digits. It also never asks
# where the poles are, which helps once a cooled face has moved them.
# [Chapter 10](10_two_roads.ipynb) finds the series for that case too.
#
# ## What we learnt
#
# - Without cooling, the only singularities are simple poles at $k_n = n\pi/l$.
#   Folding the paths onto them turns the integral into a Fourier series, with
#   one term for each pair $\pm k_n$.
# - Because one root levels off, the series generally converges only like a
#   power of the number of terms.
# - The error of the integral falls exponentially with the number of nodes, if
#   its path is long enough.
#
# ## Optional: a slab left to itself
#
# The second half of Appendix B has no laser. The equations are the same,
#
# $$
# \begin{aligned}
# \partial_t e + \partial_x q &= 0, \\
# \tau\partial_t q + q - \mu^2\partial_x^2 q + \alpha\partial_x e &= 0,
# \end{aligned} \tag{B.6}
# $$
#
# but the slab starts from any state, and both its faces are insulated:
#
# $$
# e(x,0) = \varphi(x), \qquad q(x,0) = \psi(x), \tag{B.7}
# $$
#
# $$
# q(0,t) = 0, \qquad q(l,t) = 0. \tag{B.8}
# $$
#
# The initial state brings back the integral over the real line:
#
# $$
# \begin{aligned}
# 2\pi\,\mathbf u &= \int_{-\infty}^\infty
# \exp(ikx)\,S\boldsymbol\Phi\,dk \\
# &\quad - \int_{\partial D_0^+} \exp(ikx)\,S\mathbf a'\,dk \\
# &\quad - \int_{\partial D_0^-} \exp(ik(x-l))\,S\mathbf b'\,dk.
# \end{aligned} \tag{B.9}
# $$
#
# Here $S\boldsymbol\Phi$, from (3.17), is the Fourier transform of the initial
# state, carried forward in time as if the slab had no faces. Both faces have
# the same coefficient $\sigma = ik(\beta - \theta\omega)$, which is odd in $k$.
# Like the paper, we leave out Chapter 5's terms $L$, $R$ and $W$, which cancel
# between insulated faces. Then, for each root,
#
# $$
# a' = -\varepsilon\sigma\,\tilde e_V(0), \qquad
# b' = -\varepsilon\sigma\,\tilde e_V(l), \tag{B.10}
# $$
#
# and the global relation at $k$ and at $-k$ gives
#
# $$
# \begin{aligned}
# -\varepsilon\sigma\,\tilde e_V(0)
# &= \frac{\exp(ikl)\,\Phi(k) + \exp(-ikl)\,\Phi(-k)}{2i\sin kl}, \\
# -\varepsilon\sigma\,\tilde e_V(l) &= \frac{\Phi(k) + \Phi(-k)}{2i\sin kl}.
# \end{aligned} \tag{B.11}
# $$
#
# This time the two face integrands are not equal. Subtracting, we find instead
#
# $$
# \mathbf a' - \exp(-ikl)\,\mathbf b' = \boldsymbol\Phi.
# $$
#
# Fold the paths as before. Each becomes a set of half circles, joined by
# straight pieces along the real axis.

# %% jupyter={"source_hidden": true} tags=["hide-input"]
# Sketch: the three paths along the real axis.
line = np.linspace(-8.5, 8.5, 1201)
from_pole = line - np.pi * np.round(line / np.pi)
bumps = line + 1j * np.sqrt(np.maximum(0.7**2 - from_pole**2, 0))
paths = {"a′": bumps + 0.2j, "b′": -bumps - 0.2j, "Φ": line + 0j}
fig, ax = plt.subplots(figsize=(6.4, 2.1))
for i, (name, path) in enumerate(paths.items()):
    ax.plot(path.real, path.imag, f"C{i}-", label=f"path of {name}")
    arrow(ax, *path[940 + 220 * (i // 2) :][:2], color=f"C{i}")
ax.plot(np.pi * np.arange(-2, 3), np.zeros(5), "kx")
ax.set(xlabel="Re $k$", ylabel="Im $k$", aspect="equal", ylim=(-1.5, 1.5))
fig.legend(loc="outside upper center", ncols=3)
plt.show()

# %% [markdown] tags=["caption"]
# **Figure 7.4.** The three paths of (B.9) after folding, drawn slightly apart.
# Crosses mark the poles.
# <!-- alt: Three paths along the real axis. That of a′ runs to the right and
# hops over each pole in a half circle. That of b′ runs to the left and dips
# under each pole. That of Phi runs straight to the right between them. -->

# %% [markdown]
# An integral along the straight pieces alone, as the half circles shrink, is
# called a *principal value*, PV. Each half circle gives half a residue. With
# the signs of (B.9) and of the arrows,
#
# $$
# \begin{aligned}
# \mathbf u &= \frac{1}{2\pi}\,\mathrm{PV}\!\int_{-\infty}^\infty
# \exp(ikx) \\
# &\quad\times S\left(\boldsymbol\Phi - \mathbf a'
# + \exp(-ikl)\,\mathbf b'\right) dk \\
# &\quad + \frac{i}{2}\sum_n \mathrm{Res}_{k = k_n}\exp(ikx) \\
# &\quad\times S\left(\mathbf a' + \exp(-ikl)\,\mathbf b'\right).
# \end{aligned} \tag{B.12}
# $$
#
# The first bracket is zero, as we have just seen, so once again only the poles
# survive. Replacing the sine by its derivative, we get
#
# $$
# \mathbf u = \frac{1}{2l}\sum_{n=-\infty}^\infty \exp(ik_n x)\,
# S\left[\boldsymbol\Phi(k_n) + \boldsymbol\Phi(-k_n)\right].
# $$
#
# The term $n = 0$ needs care, because the second row of $S$ holds $1/k$. But
# the product $S\boldsymbol\Phi = \exp(-\Lambda t)\,\hat{\mathbf u}_0$ has no
# singularity, and $S(k)$ differs from $S(-k)$ only in the sign of that row. So
# we may take $S\boldsymbol\Phi$ at $k$ and at $-k$, add their first components,
# and subtract their second. At $k = 0$ the second gives zero. The first gives
# twice the total heat, which never changes. So this term is $(\varphi_0, 0)$,
# where $\varphi_0$ is the mean of $\varphi$.
#
# For the other terms we need the Fourier coefficients of the data,
#
# $$
# \begin{aligned}
# \varphi_n &= \frac{2}{l}\int_0^l \varphi\cos k_n x\,dx, \\
# \psi_n &= \frac{2}{l}\int_0^l \psi\sin k_n x\,dx.
# \end{aligned}
# $$
#
# The poles pair up as before, and give the last series of the paper:
#
# $$
# e = \varphi_0 + \sum_{n=1}^\infty e_n\cos k_n x, \qquad
# q = \sum_{n=1}^\infty q_n\sin k_n x.
# $$
#
# Its amplitudes are sums over the two roots at $k = k_n$:
#
# $$
# \begin{aligned}
# e_n &= \sum_\omega \frac{k_n\psi_n - \omega_{\mathrm{other}}\,\varphi_n}
# {\omega - \omega_{\mathrm{other}}}\,\exp(-\omega t), \\
# q_n &= \sum_\omega \frac{\omega\,\psi_n - \beta k_n\varphi_n}
# {\omega - \omega_{\mathrm{other}}}\,\exp(-\omega t).
# \end{aligned}
# $$
#
# (On the way, the paper prints the factors $2$ and $2i$ where $l$ and $il$
# belong. Its final series is right all the same.)
#
# Let us start with the left half of the slab hot. We build the second integrand
# of (B.12) from (B.10) and (B.11), and compare its residues with the series.

# %%
step = gk.Piecewise(lambda x: 1.0 * (x < 0.5), x=[0.5])
slab = gk.Problem(1, 0.02, 0.2, initial_energy=step)


def faces(k, x=0.3):
    Phi, Phi_minus = paper.Phi(slab, k, 0.1), paper.Phi(slab, -k, 0.1)
    phase = np.exp(1j * k)
    a = (phase * Phi + Phi_minus / phase) / (2j * np.sin(k))
    b = (Phi + Phi_minus) / (2j * np.sin(k))
    S = paper.S(slab, k)  # one matrix for each k
    e_and_q = np.einsum("kij,jk->ik", S, a + b / phase)
    return np.exp(1j * k * x) * e_and_q


for terms in (0, 1):
    residues = [residue(faces, n * np.pi) for n in range(-terms, terms + 1)]
    e, q = (0.5j * sum(residues)).real
    series = paper.initial_series(slab, 0.3, 0.1, terms)
    print(f"|n| ≤ {terms}  residues e = {e:.7f}, q = {abs(q):.7f}")
    print(f"         series   e = {series.e:.7f}, q = {series.q:.7f}")

# %% [markdown]
# How fast does this series converge? For large $n$ the fast root's term has
# gone, and $e_n \approx \varphi_n\exp(-\alpha t/\mu^2)$. All the short waves
# fade *at the same rate*. So a rough initial state stays rough, and its series
# stays slow.

# %%
for terms in (20, 200, 2000):
    partial_sum = paper.initial_series(slab, 0, 0.1, terms).e
    print(f"{terms:4} terms  e(0, 0.1) = {partial_sum:.8f}")
print(f"  gk.solve  e(0, 0.1) = {gk.solve(slab, 0, 0.1).e:.8f}")

# %% jupyter={"source_hidden": true} tags=["hide-input"]
# Plot: the half-hot slab.
xs = np.linspace(0, 1, 401)
ax = gk.solve(slab, xs, 0.1).plot(label="GK")
partial_sum = paper.initial_series(slab, xs, 0.1, 20).e
ax.plot(xs, partial_sum, "C3-", linewidth=1, label="GK, 20 terms")
fourier = gk.solve(gk.Problem(1, 0, 0, initial_energy=step), xs, 0.1)
fourier.plot(ax=ax, color="C1", linestyle="--", label="Fourier")
plt.show()

# %% [markdown] tags=["caption"]
# **Figure 7.5.** The half-hot slab at $t = 0.1$. Fourier's law has erased the
# step, and GK has only lowered it.
# <!-- alt: Energy against position. The Guyer–Krumhansl profile still jumps in
# the middle of the slab, and the sum of 20 terms wiggles on both sides of the
# jump. Fourier's profile is a smooth slope. -->

# %% [markdown]
# The partial sum rings round the jump. Even at $x = 0$, far from it, ten times
# the terms give only one more digit.
#
# ## Exercises
#
# Throughout, $\alpha = l = 1$.
#
# ### Exercise 7.1 (easy): the half-rise time
#
# Let $C = 1$, and let the pulse be instantaneous, so that
# $\tilde g = \exp(-\omega t)$. Show that on the rear face (B.5) becomes
# $1 + 2\sum_{n \ge 1}(-1)^n\exp(-n^2\pi^2 t)$. When does it reach one half?
# Find the time by hand from the term $n = 1$ alone, and then from the whole
# sum.

# %%
answer = None  # [the time from one term, the time from all]
check("7.1", answer)

# %% [markdown]
# ### Exercise 7.2 (medium): an overshoot that will not go
#
# Take the partial sums of $q$ for the slab of the paper's Figure 2, at
# $t = 0.02$. Predict what happens to their highest peak as the number of terms
# grows: where does it go, and how high is it? Then look, with up to a few
# thousand terms. The peak gets narrow, so the grid in the cell below shrinks
# with it.
#
# Find the exact limit by showing that $ikH_q \to g(t)$ for large $k$, and by
# reading the sum near $x = 0$ as a Riemann sum for an integral.

# %%
terms = 20
near_face = np.linspace(0, 5 / terms, 501)
peak = paper.flash_series(figure_2, near_face, 0.02, terms).q.max()
answer = None  # the limit of the height of the peak
check("7.2", answer)

# %% [markdown]
# ### Exercise 7.3 (medium): a branch point on a pole
#
# This uses the amplitude $e_n$ of the optional section "A slab left to itself".
#
# For $C > 1$ the two roots meet at real values of $k$, and one of these branch
# points may fall on a pole. With $\tau = 0.25$, which $\mu^2$ puts a branch
# point at $k_1 = \pi$? Our formula for $e_1$ is then $0/0$. Take the limit, and
# find $e(0, 0.2)$ for $\varphi = \cos\pi x$ and $\psi = 0$. What would an
# engineer call this choice of $\mu^2$?

# %%
answer = None  # [μ², e(0, 0.2)]
check("7.3", answer)

# %% [markdown]
# ### Exercise 7.4 (hard): a series that is not in the paper
#
# Let $\gamma \to \infty$ in (4.6), so that the rear face is held at $e = 0$.
# Where are the poles now? Fold the paths, and derive the series for $e$. Use it
# to find $e(0.5, 0.1)$ with the pulse, $\tau$ and $\mu^2$ of the paper's
# Figure 2. Why is there no term for the heat delivered?

# %%
answer = None  # e(0.5, 0.1)
check("7.4", answer)

# %% [markdown]
# The [worked solutions](solutions/07_series.ipynb) are in a notebook of their
# own. Next: [8. Three laws, one flash](08_three_laws.ipynb).

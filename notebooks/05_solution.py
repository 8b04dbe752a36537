# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # 5. The solution
#
# [Chapter 4](04_contours.ipynb) left us with formula (3.13). It is exact, but
# its vectors $\mathbf a$ and $\mathbf b$ contain boundary values that nobody
# has given us. **How do we get rid of them?**
#
# This chapter takes **Step 4, eliminate the unknowns**. Two waves, which echo
# between the faces, give us a solver to keep. Then we follow the paper's
# Sections 3.5 and 3.6.
#
# **What is new for GK:** each face has one more boundary value, and there are
# two roots. But only one of them will matter.
#
# **Core route:** read as far as "What we learnt", and try Exercise 5.5. For the
# paper, and for Chapters 5a, 6 and 7, you need the section after it too.

# %%
from functools import partial

import matplotlib.pyplot as plt
import numpy as np

import gkpaper as gk
from gkpaper import paper
from gkpaper.exercises import check

plt.style.use("gkpaper.notebook")


def arrow(ax, tail, head, color):
    pen = {"arrowstyle": "-|>", "color": color, "mutation_scale": 20}
    ax.annotate("", *((z.real, z.imag) for z in (head, tail)), arrowprops=pen)


# %% [markdown]
# ## Only the growing root matters
#
# The vectors $\mathbf a$ and $\mathbf b$ have one row for each root. Chapter 4
# showed that $\omega_1$ decays throughout $D$, so that its share of (3.13) has
# no mountain there, and no pole. We can close its paths across $D^\pm$. So
# inside the slab **the row of $\omega_1$ integrates to zero, whatever happens
# on the faces**. Only the row of the growing root, $\omega_2$, needs Step 4.
#
# ## The face formula
#
# By (3.8), the front face brings three tildes to the row of the root $\omega$:
#
# $$
# \varepsilon a = -ik\beta\,\tilde e(0) + \rho\,\tilde q(0) +
# ik\theta\,\widetilde{\partial_x q}(0).
# $$
#
# Recall that $\beta = \alpha/\tau$, $\theta = \mu^2/\tau$ and
# $\rho = 1/\tau - \omega$, and that $\varepsilon$ is $+1$ for $\omega_1$ and
# $-1$ for $\omega_2$. To remove the last tilde, put a tilde on the balance,
# $\partial_x q = f - \partial_t e$, and integrate by parts:
#
# $$
# \begin{aligned}
# \widetilde{\partial_x q}(x) &= \omega\,\tilde e(x) - e(x,t) \\
# &\quad + \varphi(x)\exp(-\omega t) + \tilde f(x).
# \end{aligned} \tag{3.23}
# $$
#
# This has a price: the present energy $e(x,t)$ has come in. Put (3.23) into
# $\varepsilon a$, and $\tilde e(0)$ has the factor
# $-ik\,(\beta - \theta\omega)$. The dispersion relation says that
# $k^2(\beta - \theta\omega) = \omega\rho$, so that factor is
# $-\rho\,i\omega/k$. That gives the **face formula**, for any boundary
# condition:
#
# $$
# \boxed{\begin{aligned}
# \varepsilon a &= \rho\left[\tilde q(0) -
# \frac{i\omega}{k}\,\tilde e(0)\right] - ik\theta\,e(0,t) \\
# &\quad + ik\theta\left(\varphi(0)\exp(-\omega t) + \tilde f(0)\right).
# \end{aligned}} \tag{S.1}
# $$
#
# For $\varepsilon b$, put $l$ for $0$. (An S marks an equation of our own.)
#
# ## Two waves and their echoes
#
# Take the easy case first, a **cold** slab: it starts at $e = q = 0$, and has
# no source. From here on $\omega$ is $\omega_2$, so $\varepsilon = -1$. For $k$
# in $D^+$, the wave $\exp(ikx - \omega t)$ fades towards the rear. By the
# balance it has $e = zq$, where $z = ik/\omega$. Its mirror image, with $-k$,
# fades towards the front and has $e = -zq$. So at each face one wave *leaves*,
# with an amplitude $P$, and one *arrives*, with an amplitude $Q$.

# %% jupyter={"source_hidden": true} tags=["hide-input"]
# Sketch: the waves that leave each face, and that arrive there.
fig, ax = plt.subplots(figsize=(5.6, 3.2))
ax.axvspan(0, 1, facecolor="0.93", edgecolor="0.4")
for n, (leaves, arrives) in enumerate([("P_0", "Q_l"), ("P_l", "Q_0")] * 2):
    face, color = n % 2, f"C{n % 2}"
    ends = np.array([face - n * 1j, 1 - face - (n + 1) * 1j])
    ax.plot(ends.real, ends.imag, "-", color=color, linewidth=3.2 * 0.65**n)
    arrow(ax, ends @ [0.46, 0.54], ends @ [0.45, 0.55], color)
    words = {"color": color, "ha": "center", "size": 13}
    ax.text(1.14 * face - 0.07, -n, f"${leaves}$", va="top", **words)
    ax.text(1.07 - 1.14 * face, -n - 1, f"${arrives}$", va="bottom", **words)
ax.set(xlim=(-0.2, 1.2), ylim=(-4.2, 0.2), yticks=[], ylabel="← bounces")
ax.set_xticks([0, 1], ["front", "rear"])
ax.spines[:].set_visible(False)
plt.show()

# %% [markdown] tags=["caption"]
# **Figure 5.1.** A wave and its echoes. The blue rays add up to one wave, which
# leaves as $P_0$ and arrives as $Q_l$. The orange rays make the other.
# <!-- alt: A ray zigzags down the page between the two faces, thinner at each
# bounce. It is marked P where it leaves a face, and Q where it arrives. -->

# %% [markdown]
# We write the two tildes of a face as the $e$ and $q$ of its two waves. This is
# only a change of unknowns. At the rear we use $-\tilde q(l)$, the flux *into*
# the slab:
#
# $$
# \begin{aligned}
# \tilde e(0) &= z\,(P_0 + Q_0), & \tilde q(0) &= P_0 - Q_0, \\
# \tilde e(l) &= z\,(P_l + Q_l), & -\tilde q(l) &= P_l - Q_l .
# \end{aligned}
# $$
#
# **A face reflects.** We write its condition as a `gk.Boundary` does:
# $\gamma_0 e + \delta_0 q = g$ or $\gamma_l e - \delta_l q = h$, with no
# $\gamma$ or $\delta$ negative. Our $\delta_l$ is thus minus that of (2.3).
# With tildes, the first condition reads
# $\gamma_0 z\,(P_0 + Q_0) + \delta_0\,(P_0 - Q_0) = \tilde g$, and the rear is
# alike. Solve for the waves that leave:
#
# $$
# \begin{aligned}
# P_0 &= G + r_0\,Q_0, & G &= \frac{\tilde g}{\delta_0 + \gamma_0 z}, \\
# P_l &= H + r_l\,Q_l, & H &= \frac{\tilde h}{\delta_l + \gamma_l z}.
# \end{aligned} \tag{S.2}
# $$
#
# So a face sends out a wave of its own, $G$ or $H$, and sends back whatever
# arrives, multiplied by its **reflection factor**
#
# $$
# r = \frac{\delta - \gamma z}{\delta + \gamma z}.
# $$
#
# A given flux ($\gamma = 0$) has $r = 1$, and a Dirichlet face has $r = -1$.
#
# **A wave crosses the slab.** The square bracket of (S.1) is
# $\tilde q + \tilde e/z$, so it picks out one wave on each face:
#
# $$
# \begin{aligned}
# a &= -2\rho P_0 + ik\theta\,e(0,t), \\
# b &= -2\rho Q_l + ik\theta\,e(l,t).
# \end{aligned}
# $$
#
# Put these into the second row of the global relation (3.5), which is
# $a - \exp(-ikl)\,b = ik\,\hat q - \omega_1\hat e$. It becomes
# $\exp(-ikl)\,Q_l - P_0 = J(k)$, where $J$ gathers the present state:
#
# $$
# \begin{aligned}
# 2\rho\,J(k) &= ik\,\hat q(k) - \omega_1\hat e(k) \\
# &\quad - ik\theta\left(e(0,t) - \exp(-ikl)\,e(l,t)\right).
# \end{aligned}
# $$
#
# A tilde depends on $k$ only through $\omega$, and $\omega$ depends only on
# $k^2$. At $-k$ we therefore get a *different* equation for the *same* tildes.
# There $z$ changes sign. That turns each $P$ into $-Q$, and each $Q$ into $-P$,
# since $2P_0 = \tilde e/z + \tilde q$ and $2Q_0 = \tilde e/z - \tilde q$. So
#
# $$
# \begin{aligned}
# Q_l &= \exp(ikl)\,P_0 + \exp(ikl)\,J(k), \\
# Q_0 &= \exp(ikl)\,P_l + J(-k).
# \end{aligned}
# $$
#
# What arrives at one face is what left the other, faded by the crossing, plus a
# term from the inside of the slab.
#
# **The echoes.** The trouble is that $J$ contains the very solution that we
# want. Leave it out for now, put the two crossings into (S.2), and solve:
#
# $$
# \boxed{\begin{aligned}
# P_0 &= \frac{G + r_0\exp(ikl)\,H}{1 - r_0r_l\exp(2ikl)}, \\
# P_l &= \frac{H + r_l\exp(ikl)\,G}{1 - r_0r_l\exp(2ikl)}.
# \end{aligned}} \tag{S.3}
# $$
#
# One round trip multiplies a wave by $r_0r_l\exp(2ikl)$, and the denominator
# sums the geometric series of the echoes in Figure 5.1. So **a pole is a wave
# that comes back from a round trip unchanged**. It is a **mode**: a solution
# that needs no data, and keeps its shape.
#
# ## Strike out the present state
#
# Now put $J$ back. Each face reflects it with the wave that arrives, so (S.3)
# is exact if we write $G + r_0\,J(-k)$ for $G$, and $H + r_l\exp(ikl)\,J(k)$
# for $H$. Let $P_0^{\mathrm{data}}$ be (S.3) without $J$. Then
#
# $$
# \begin{aligned}
# a &= -2\rho P_0^{\mathrm{data}} + ik\theta\,e(0,t) \\
# &\quad - 2\rho r_0\,\frac{J(-k) + r_l\exp(2ikl)\,J(k)}{1 - r_0r_l\exp(2ikl)}.
# \end{aligned}
# $$
#
# In the last integral of (3.13) we put $-k$ for $k$, which lays the lower path
# on the upper one. It then needs $b(-k) = 2\rho P_l - ik\theta\,e(l,t)$, which
# splits in the same way.
#
# The last two terms of $a$ hold the present state. Look at what is *missing*
# from them: they have no tilde, and no factor $\exp(-\omega t)$. Those made the
# mountain that kept us out of $D^+$. So with these terms we may go in, and
# close the path with a large arc, as in the [primer](00a_primer.ipynb)'s Figure
# P.7. There are two things to check.
#
# **Is there no pole inside?** We have divided by $\rho$, and $S$ divides by $k$
# and $\omega_1 - \omega_2$. By Chapter 4, none of them is zero above the path.
# That leaves $\delta + \gamma z$ and the denominator of (S.3). We shall show
# that $\operatorname{Re}z > 0$, because then $\lvert r\rvert \le 1$, and
# neither can vanish.
#
# Put $s = -\omega$ and $\kappa = -ik$. In $D^+$ and on its edge,
# $\operatorname{Re}s \ge 0$ and $\operatorname{Re}\kappa > 0$, and the
# dispersion relation says that
#
# $$
# \kappa^2 = s\,\frac{1 + \tau s}{\alpha + \mu^2 s}.
# $$
#
# The top and the bottom of this fraction lie in the same quadrant, as in
# Chapter 4's lemma. So the fraction has an angle $A$ of less than 90° in size.
# The angle $B$ of $s$ is at most 90° in size. Then $\kappa$ has the angle
# $(A + B)/2$. So $z = \kappa/s$ has the angle $(A - B)/2$, less than 90° in
# size.
#
# Hence $\operatorname{Re}z > 0$. So $\delta + \gamma z \ne 0$, and
# $\lvert\delta - \gamma z\rvert \le \lvert\delta + \gamma z\rvert$. That makes
# $\lvert r\rvert \le 1$: no face gives back more than it gets. And every
# crossing makes a wave smaller, since $\lvert\exp(ikl)\rvert < 1$. So **every
# round trip loses**, and the denominator of (S.3) cannot vanish: no mode grows.
#
# **Does the arc give nothing?** $J(-k)$ and $\exp(ikl)\,J(k)$ are made of
# $\exp(ikx')$ and $\exp(ik(l - x'))$, with $0 \le x' \le l$, and in $D^+$
# neither exceeds 1 in size. Far out, the denominator of (S.3) tends to 1. So
# our terms grow at most like a power of $k$. In (3.13) they are multiplied by
# $\exp(ikx)$ or $\exp(ik(l - x))$. The whole arc is far above the real axis, so
# these are exponentially small on it, and beat any power.
#
# By Cauchy's theorem, then, these terms integrate to zero. We strike them out,
# and put a prime on what remains: $a_2'(k) = -2\rho P_0$ and
# $b_2'(-k) = 2\rho P_l$. From now on each $P$ is (S.3), without $J$. So (3.13)
# becomes the **one-row formula**, for any faces:
#
# $$
# \boxed{\begin{aligned}
# 2\pi\,\mathbf u &= \int_{-\infty}^{\infty} \exp(ikx)\,
# S\left(\boldsymbol\Phi + \tilde{\mathbf F}\right) dk \\
# &\quad - \int_{\partial D_0^+} \exp(ikx)\,
# S\begin{pmatrix} 0 \\ a_2' \end{pmatrix} dk \\
# &\quad - \int_{\partial D_0^-} \exp(-ik(l-x))\,
# S\begin{pmatrix} 0 \\ b_2' \end{pmatrix} dk .
# \end{aligned}} \tag{S.4}
# $$
#
# It holds inside the slab. In a cold slab it also holds on a face whose datum,
# $g$ or $h$, is zero around the time $t$.
#
# **A warm slab**, with an initial state or a source, obeys (S.4) too. Its (S.1)
# and (3.5) have $e - \varphi\exp(-\omega t) - \tilde f$ in place of the present
# $e$, and $q - \psi\exp(-\omega t)$ in place of $q$. Make these changes in $a$,
# $b$ and $J$, under the hats too. Strike out $e$ and $q$ as before. What
# remains is $a_2'$ and $b_2'$.
#
# ## A solver to keep
#
# ### One integral
#
# In a cold slab the first integral of (S.4) is zero. The matrix $S$ multiplies
# $a_2'(k)$ by its second column, $(1, 1/z)/(\omega_1 - \omega_2)$. In the last
# integral we put $-k$ for $k$, so $1/z$ and $dk$ change sign. So
#
# $$
# \begin{aligned}
# \mathbf u &= \frac{1}{2\pi}\int_{\partial D_0^+} \mathbf v\,
# \frac{2\rho}{z}\,\frac{dk}{\omega_1 - \omega_2}, \\
# \mathbf v &= \begin{pmatrix} z \\ 1 \end{pmatrix} P_0\exp(ikx) \\
# &\quad + \begin{pmatrix} z \\ -1 \end{pmatrix} P_l\exp(ik(l - x)).
# \end{aligned} \tag{S.5}
# $$
#
# The vector $\mathbf v$ is just the $e$ and $q$ of our two waves, at the place
# $x$. The factors after it go away if we integrate over $\omega$. The
# differential of $k^2(\beta - \theta\omega) = \omega\rho$ is
#
# $$
# 2k\,(\beta - \theta\omega)\,dk = (1/\tau + \theta k^2 - 2\omega)\,d\omega .
# $$
#
# The last bracket is $\omega_1 - \omega_2$, since the roots add up to
# $1/\tau + \theta k^2$. Therefore
#
# $$
# \frac{dk}{\omega_1 - \omega_2} = \frac{d\omega}{2k\,(\beta - \theta\omega)}
# = \frac{z}{2\rho}\,\frac{d\omega}{i}, \tag{S.6}
# $$
#
# and the whole solution is **the sum of the two waves over all rates**:
#
# $$
# \boxed{\begin{pmatrix} e \\ q \end{pmatrix}
# = \frac{1}{2\pi i}\int \mathbf v\,d\omega .} \tag{S.7}
# $$
#
# With $s = -\omega$, this is an inverse Laplace transform (see Chapter 10).
#
# ### The path
#
# Where does $\omega$ go, as $k$ runs along $\partial D_0^+$? On the edge of
# $D^+$ our root is imaginary, and on the detour its real part is negative. So
# $\omega$ climbs the imaginary axis, and passes to the left of the origin.
#
# On that axis $\exp(-\omega t)$ only oscillates, so we bend the path to the
# right, where it decays. The arcs that join the two paths give nothing: the
# tildes are bounded there, and the waves die, since $\operatorname{Im}k$ grows
# like $\sqrt{\lvert\omega\rvert}$. But we must not cross the real point
# $\alpha/\mu^2$, where $k$ can be infinite, nor a pole, the rate of a mode.

# %% jupyter={"source_hidden": true} tags=["hide-input"]
# Sketch: the two paths in the planes of k and of ω.
slab, up = gk.Problem(alpha=1, tau=1, mu2=0.5), np.linspace(-1, 1, 801)
axis = 9j * up - np.sqrt(np.clip(0.4**2 - (9 * up) ** 2, 0, None))
bent = np.sin(0.4 / np.sqrt(slab.C) + 3.2j * up) - 1
fig, (of_k, of_omega) = plt.subplots(1, 2, figsize=(6.4, 3.3))
for rates, color, style in (axis, "C0", "-"), (bent, "C2", "--"):
    for ax, points in (of_k, paper.wavenumber(slab, rates)), (of_omega, rates):
        ax.plot(points.real, points.imag, color + style)
        arrow(ax, points[600], points[604], color)
        ax.set_aspect("equal")
edge = paper.boundary(slab, 8)
of_k.fill_between(edge.real, edge.imag, 8, alpha=0.2, lw=0)
of_k.legend([r"$\partial D_0^+$", "bent path"], loc="upper center")
of_k.set(xlabel="Re $k$", ylabel="Im $k$", xlim=(-3, 3), ylim=(-1, 5))
of_omega.axvspan(-7, 0, alpha=0.2, lw=0)
of_omega.fill([9, 0, 9], [9, 0, -9], "C1", alpha=0.25, lw=0)
of_omega.text(slab.alpha / slab.mu2 - 0.35, 0, "× α/μ²", va="center")
of_omega.set(xlabel="Re ω", ylabel="Im ω", xlim=(-7, 9), ylim=(-8, 8))
plt.show()

# %% [markdown] tags=["caption"]
# **Figure 5.2.** Two paths in two planes, for $C = 2$ and $t = 1$. The blue
# region $D^+$ becomes a half-plane. The wedge on the right holds every pole,
# and the cross is the point $\alpha/\mu^2$.
# <!-- alt: One path follows the edge of D plus, and its image climbs the
# imaginary axis, passing left of the origin. The bent path leans right at both
# ends, clear of a wedge round the positive real axis. -->

# %% [markdown]
# The rates of the modes are real if $C \le 1$. For a larger $C$ they keep an
# angle of at least $1/\sqrt C$, in radians, from the imaginary axis.
# ([Chapter 5a](05a_lost_mode.ipynb) proves both.) So we take a hyperbola whose
# ends lean by a smaller angle, $\chi$:
#
# $$
# \begin{aligned}
# \omega &= \frac{\sin(\chi + iu) - 1}{t}, \qquad
# \chi = \frac{0.4}{\sqrt{\max(C, 1)}}, \\
# \frac{d\omega}{2\pi i} &= \frac{\cos(\chi + iu)}{2\pi t}\,du .
# \end{aligned} \tag{S.8}
# $$
#
# As in the primer, a plain sum over equal steps in $u$ is very accurate. We
# take the step $du = \chi/5$, from $u = -30$ to $30$. For each $\omega$, the
# dispersion relation gives
#
# $$
# k = i\,\sqrt{-\frac{\omega\,(1 - \tau\omega)}{\alpha - \mu^2\omega}}.
# \tag{S.9}
# $$
#
# This sign has $\operatorname{Im}k > 0$, so that no wave can overflow. The
# other sign would turn $z$ into $-z$, and $P_0$ into $-Q_0 = -\exp(ikl)\,P_l$.
# That only exchanges the two terms of $\mathbf v$, so the square root's cut
# does no harm.
#
# ### The data and the code
#
# The data enter only through their tildes. Far out the rates are huge, so a
# tilde must be integrated exactly. For $g = 1$ it is
# $(1 - \exp(-\omega t))/\omega$. The paper's flash lasts for a time
# $\tau_\Delta$, and is a sum of three exponentials:
#
# $$
# g = \frac{2}{\tau_\Delta}\sin^2\frac{\pi t}{\tau_\Delta}
# = \sum \frac{w}{\tau_\Delta}\exp(i\nu t).
# $$
#
# One has $w = 1$ and $\nu = 0$, and two have $w = -1/2$ and
# $\nu = \pm 2\pi/\tau_\Delta$. Integrate each up to $m = \min(t, \tau_\Delta)$:
#
# $$
# \tilde g = \sum \frac{w}{\tau_\Delta}\,
# \frac{\exp(i\nu m - \omega(t - m)) - \exp(-\omega t)}{\omega + i\nu}.
# $$
#
# `paper.tilde` does this for any datum, but can silently miss a very narrow
# spike that is not a `gk.Pulse`. The solver's cell needs only NumPy and
# gkpaper, so you can copy it.

# %% tags=["keep"]
import numpy as np

import gkpaper as gk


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


def reflect(face, z, tilde):
    """The face's own wave, and its reflection factor, by (S.2)."""
    bottom = face.delta + face.gamma * z
    return tilde / bottom, (face.delta - face.gamma * z) / bottom


def fields(slab, x, t):
    """e and q at one place and time, by (S.3), (S.5) and (S.7)."""
    is_cold = slab.initial_energy == slab.initial_flux == slab.source == 0
    assert is_cold, "the slab must start cold, and have no source"
    assert 0 <= x <= slab.length and t > 0, "x must be in the slab, and t > 0"
    omega, k, weights = path(slab, t)
    z = 1j * k / omega
    G, r_0 = reflect(slab.left, z, gk.paper.tilde(slab.left.value, omega, t))
    H, r_l = reflect(slab.right, z, gk.paper.tilde(slab.right.value, omega, t))

    across = np.exp(1j * k * slab.length)
    echoes = 1 - r_0 * r_l * across**2
    P_0 = (G + r_0 * across * H) / echoes
    P_l = (H + r_l * across * G) / echoes
    from_front = P_0 * np.exp(1j * k * x)
    from_rear = P_l * np.exp(1j * k * (slab.length - x))

    size = (abs(from_front) + abs(from_rear)) * abs(weights)
    has_died = size[0] <= 1e-12 * size.max()  # by the end of the path
    assert has_died, "x is too near a face that has data, or t/τ is too large"
    e, q = z * (from_front + from_rear), from_front - from_rear
    return (e @ weights).real, (q @ weights).real


# %% [markdown]
# Now we can compute the paper's Figure 2, which opened this book. (This cell
# needs `plt` too.)

# %%
laser, times = gk.Boundary.flux(gk.Pulse(0.04)), np.linspace(0, 1, 201)[1:]
fig, ax = plt.subplots(figsize=(5.6, 3.2))
for gamma, style in {0: "C0-", 0.2: "C0--"}.items():
    flash = gk.Problem(1, 0.02, 0.2, left=laser, right=gk.Boundary(gamma))
    e, q = np.transpose([fields(flash, 1, time) for time in times])
    ax.plot(times, e, style, label=rf"$\gamma_l$ = {gamma}")
ax.set(xlabel="time $t$", ylabel="$e(l, t)$")
ax.legend(loc="lower right")
plt.show()

solved = gk.solve(flash, 1, 1)
print(f"at t = 1, fields: e = {e[-1]:.8f}, q = {q[-1]:.8f}")
print(f"and gk.solve:     e = {solved.e:.8f}, q = {solved.q:.8f}")

# %% [markdown] tags=["caption"]
# **Figure 5.3.** The paper's Figure 2, from two waves and their echoes.
# <!-- alt: The rear face's energy against time, from 0 to 1. Both curves leap
# to just over one half, and then climb slowly. The insulated one tends to 1,
# and the cooled one peaks below 0.9. -->

# %% [markdown]
# Notice that both curves make the same leap. The cooling shows only later.
#
# For a cold slab of your own, change only the `gk.Problem`. It may obey
# Fourier's law, $\tau = \mu^2 = 0$, or have $\tau > 0$ and $C \le 10^4$. But
# `fields` may refuse an $x$ very near a face whose datum is still acting. And
# with a Dirichlet face and a tiny $\tau$, its $q$ silently loses digits.
# [Chapter 10](10_two_roads.ipynb) puts numbers on both limits, and adds an
# initial state and a source.
#
# ## What we learnt
#
# - Only the growing root needs Step 4.
# - The boundary values are two waves. A boundary condition reflects them, and
#   the global relation carries them across.
# - Every round trip loses, so there is no pole in $D^\pm$, and we may strike
#   out the present state.
# - That leaves the one-row formula (S.4). In a cold slab it is (S.7), the sum
#   of the two waves over all rates.
#
# ## The same in the paper's letters
#
# The paper asks the primer's question: **what are $\tilde e(0)$ and
# $\tilde e(l)$?** It keeps both rows, so let $\omega$ be either root again, and
# $\omega_{\mathrm{other}}$ the other one. Its two equations are the global
# relation (3.5), and the same at $-k$:
#
# $$
# \begin{aligned}
# & S^{-1}(-k)\,\hat{\mathbf u}(-k) - \boldsymbol\Phi(-k) \\
# &\quad + \mathbf a(-k) - \exp(ikl)\,\mathbf b(-k) = \tilde{\mathbf F}(-k).
# \end{aligned} \tag{3.15}
# $$
#
# In one row, the present state and the initial state give
#
# $$
# U = \varepsilon\left(ik\,\hat q - \omega_{\mathrm{other}}\,\hat e\right),
# \tag{3.16}
# $$
#
# $$
# \Phi = \varepsilon\left(ik\,\hat\psi -
# \omega_{\mathrm{other}}\,\hat\varphi\right)\exp(-\omega t). \tag{3.17}
# $$
#
# So a row of either equation reads
#
# $$
# a - \exp(-ikl)\,b = -U + \Phi + \tilde F . \tag{3.18}
# $$
#
# But $a$ and $b$ hold other tildes too. To remove $\tilde q$, use the boundary
# conditions (2.3), with the paper's sign of $\delta_l$,
#
# $$
# \begin{aligned}
# \gamma_0\,\tilde e(0) + \delta_0\,\tilde q(0) &= \tilde g, \\
# \gamma_l\,\tilde e(l) + \delta_l\,\tilde q(l) &= \tilde h ,
# \end{aligned} \tag{3.19}
# $$
#
# whose right sides are known:
#
# $$
# \tilde g = \int_0^t \exp(-\omega(t - t'))\,g(t')\,dt'. \tag{3.20}
# $$
#
# The paper keeps to a given flux or Newton's law,
#
# $$
# \begin{aligned}
# \gamma_0\,e + q &= g(t) \quad\text{at } x = 0, \\
# \gamma_l\,e - q &= h(t) \quad\text{at } x = l,
# \end{aligned} \tag{3.21}
# $$
#
# so that
#
# $$
# \begin{aligned}
# \tilde q(0) &= \tilde g - \gamma_0\,\tilde e(0), \\
# \tilde q(l) &= \gamma_l\,\tilde e(l) - \tilde h .
# \end{aligned} \tag{3.22}
# $$
#
# To remove $\widetilde{\partial_x q}$, use (3.23), in which
#
# $$
# \tilde f(x) = \int_0^t \exp(-\omega(t - t'))\,f(x,t')\,dt'. \tag{3.24}
# $$
#
# That gave the face formula. With (3.22), one unknown is left on each face:
#
# $$
# \begin{aligned}
# \varepsilon a &= -\sigma_0(k)\,\tilde e(0) + \rho\,\tilde g \\
# &\quad + ik\theta\left(L - e(0,t)\right), \\
# \varepsilon b &= \sigma_l(-k)\,\tilde e(l) - \rho\,\tilde h \\
# &\quad + ik\theta\left(R - e(l,t)\right).
# \end{aligned} \tag{3.25}
# $$
#
# Each $\sigma$ takes the $\gamma$ of its own face:
#
# $$
# \sigma(k) = \rho\left(\gamma + \frac{i\omega}{k}\right), \tag{3.26}
# $$
#
# and $L$ and $R$ are the data of (S.1), on the left and the right face:
#
# $$
# \begin{aligned}
# L &= \varphi(0)\exp(-\omega t) + \tilde f(0), \\
# R &= \varphi(l)\exp(-\omega t) + \tilde f(l).
# \end{aligned} \tag{3.27}
# $$
#
# ### Solve for the two unknowns
#
# Put (3.25) into $-\varepsilon$ times (3.18), at $k$ and at $-k$. Gather the
# data in $N_V$ and the present state in $N_U$, and write $N = N_V + N_U$:
#
# $$
# \begin{aligned}
# & \begin{pmatrix}
# \sigma_0(k) & \exp(-ikl)\,\sigma_l(-k) \\
# \sigma_0(-k) & \exp(ikl)\,\sigma_l(k)
# \end{pmatrix}
# \begin{pmatrix} \tilde e(0) \\ \tilde e(l) \end{pmatrix} \\
# &\quad = \begin{pmatrix} N(k) \\ N(-k) \end{pmatrix}.
# \end{aligned} \tag{3.28}
# $$
#
# Here $N_V = -\varepsilon\,(V + W)$ and $N_U = \varepsilon U - E$, where
#
# $$
# \begin{aligned}
# V &= \Phi + \tilde F -
# \varepsilon\rho\left(\tilde g + \exp(-ikl)\,\tilde h\right), \\
# W &= -\varepsilon\,ik\theta\left(L - \exp(-ikl)\,R\right),
# \end{aligned} \tag{3.29}
# $$
#
# $$
# E = ik\theta\left(e(0,t) - \exp(-ikl)\,e(l,t)\right). \tag{3.30}
# $$
#
# For $\omega_2$ our $N_U$ is $2\rho J$. There the paper has the other sign for
# $E$, a harmless slip. Each root has its own determinant, $\Delta_1$ or
# $\Delta_2$:
#
# $$
# \begin{aligned}
# \Delta(k) &= \exp(ikl)\,\sigma_0(k)\,\sigma_l(k) \\
# &\quad - \exp(-ikl)\,\sigma_0(-k)\,\sigma_l(-k).
# \end{aligned} \tag{3.31}
# $$
#
# Since $\sigma(k) = -r\,\sigma(-k)$, this is the denominator of the echoes,
# times $-\exp(-ikl)\,\sigma_0(-k)\,\sigma_l(-k)$. Cramer's rule gives
#
# $$
# \begin{aligned}
# \Delta\,\tilde e(0) &= \exp(ikl)\,\sigma_l(k)\,N(k) \\
# &\quad - \exp(-ikl)\,\sigma_l(-k)\,N(-k), \\
# \Delta\,\tilde e(l) &= \sigma_0(k)\,N(-k) - \sigma_0(-k)\,N(k).
# \end{aligned} \tag{3.32}
# $$
#
# To avoid overflow, the code multiplies both sides by $\exp(ikl)$.


# %%
def sigma(slab, face, k, omega):
    """σ(k) of (3.26)."""
    assert face.delta == 1, "the face must obey (3.21)"
    return (1 / slab.tau - omega) * (face.gamma + 1j * omega / k)


def cramer(slab, k, omega, N_shifted, N_minus):
    """The two unknowns, by (3.32), from exp(ikl) N(k) and N(−k)."""
    shift = np.exp(1j * k * slab.length)
    front, front_minus = (sigma(slab, slab.left, p, omega) for p in (k, -k))
    rear, rear_minus = (sigma(slab, slab.right, p, omega) for p in (k, -k))
    bottom = shift**2 * front * rear - front_minus * rear_minus  # exp(ikl) Δ
    top_front = shift * rear * N_shifted - rear_minus * N_minus
    top_rear = shift * front * N_minus - front_minus * N_shifted
    return top_front / bottom, top_rear / bottom


# %% [markdown]
# Have we lost a sign? Let us test both rows on Chapter 3's exact solution,
# which has a source and a warm start. The gap between the two sides of each
# equation should be zero.


# %%
def exact(factor):
    return lambda x, t=0: factor * np.exp(x - t)


ratio = -1 / (1 - 0.02 - 0.2)  # q/e
e, q, f = exact(1), exact(ratio), exact(ratio - 1)  # and ∂ₓq = q
front = gk.Boundary(1, value=lambda t: e(0, t) + q(0, t))  # (3.21)
rear = gk.Boundary(2, value=lambda t: 2 * e(1, t) - q(1, t))
warm = gk.Problem(1, 0.02, 0.2, 1, front, rear, e, q, f)
t, eps, theta = 0.3, np.array([1, -1]), warm.mu2 / warm.tau

for k in 1 + 2j, -1 - 2j:
    omega, shift = paper.omega(warm, k), np.exp(-1j * k)
    tilde = partial(paper.tilde, omega=omega, t=t)
    e_0, q_0, f_0 = (tilde(partial(field, 0)) for field in (e, q, f))
    e_l, q_l, f_l = (tilde(partial(field, 1)) for field in (e, q, f))
    g, h, rho = tilde(front.value), tilde(rear.value), 1 / warm.tau - omega
    L, R = e(0) * np.exp(-omega * t) + f_0, e(1) * np.exp(-omega * t) + f_l

    from_0 = sigma(warm, front, k, omega) * e_0
    from_l = sigma(warm, rear, -k, omega) * e_l
    a = eps * (-from_0 + rho * g + 1j * k * theta * (L - e(0, t)))  # (3.25)
    b = eps * (from_l - rho * h + 1j * k * theta * (R - e(1, t)))

    U = paper.U(warm, k, partial(e, t=t), partial(q, t=t))
    data = paper.Phi(warm, k, t) + paper.F_tilde(warm, k, t)
    N = eps * (U - paper.V(warm, k, t) - paper.W(warm, k, t))
    N -= paper.E(warm, k, partial(e, t=t))

    gaps = {
        "(3.15), (3.18)": a - shift * b + U - data,
        "(3.19), (3.22)": [e_0 + q_0 - g, 2 * e_l - q_l - h],
        "(3.23)": q_0 - (omega * e_0 - e(0, t) + L),
        "(3.28)": from_0 + shift * from_l - N,
    }
    for name, gap in gaps.items():
        print(f"k = {k:+.0f}   {name:16}{np.abs(gap).max():.8f}")

# %% [markdown]
# ### Both rows
#
# The paper strikes out the present state from both rows. So (3.13) becomes
#
# $$
# \begin{aligned}
# 2\pi\,\mathbf u &= \int_{-\infty}^{\infty} \exp(ikx)\,
# S\left(\boldsymbol\Phi + \tilde{\mathbf F}\right) dk \\
# &\quad - \int_{\partial D_0^+} \exp(ikx)\,S\mathbf a'\,dk \\
# &\quad - \int_{\partial D_0^-} \exp(-ik(l-x))\,S\mathbf b'\,dk .
# \end{aligned} \tag{3.33}
# $$
#
# The rows of $\mathbf a'$ and $\mathbf b'$ are (3.25) without $e(0,t)$ and
# $e(l,t)$,
#
# $$
# \begin{aligned}
# a' &= \varepsilon\left[-\sigma_0(k)\,\tilde e_V(0) + \rho\,\tilde g +
# ik\theta L\right], \\
# b' &= \varepsilon\left[\sigma_l(-k)\,\tilde e_V(l) - \rho\,\tilde h +
# ik\theta R\right],
# \end{aligned} \tag{3.34}
# $$
#
# and $\tilde e_V$ is Cramer's rule (3.32), with the data alone:
#
# $$
# \tilde e_V = \tilde e\,\big|_{N \to N_V}. \tag{3.35}
# $$
#
# Our proof covered only $\omega_2$. **May we strike the present state out of
# the row of $\omega_1$ too?** Let us try (3.33) on a cold slab, heated by the
# flux $g = 1$. To get the energy, $S$ adds the two rows and divides by
# $\omega_1 - \omega_2$. The upper path is the primer's hyperbola, and the lower
# path has the points $-k$ and the steps $-dk$.

# %%
x, t, eps = 0.8, 0.1, np.array([[1], [-1]])
u, du = np.linspace(-7, 7, 701, retstep=True)
k, dk = np.sinh(u + 1j * np.pi / 8), np.cosh(u + 1j * np.pi / 8) * du


def N_V(slab, k):
    return -eps * (paper.V(slab, k, t) + paper.W(slab, k, t))


for gamma in 0, 2:
    front, rear = gk.Boundary.flux(1), gk.Boundary(gamma)
    slab = gk.Problem(1, 0.02, 0.2, left=front, right=rear)
    omega = paper.omega(slab, k)
    N_shifted = np.exp(1j * k) * N_V(slab, k)
    e_0, e_l = cramer(slab, k, omega, N_shifted, N_V(slab, -k))
    rho_g = (1 / slab.tau - omega) * paper.tilde(1, omega, t)
    a = eps * (rho_g - sigma(slab, front, k, omega) * e_0)  # a′(k)
    b = eps * sigma(slab, rear, k, omega) * e_l  # b′(−k)
    rows = -np.exp(1j * k * x) * a + np.exp(1j * k * (1 - x)) * b
    e = (rows[0] + rows[1]) / (omega[0] - omega[1]) @ dk / (2 * np.pi)
    true = gk.solve(slab, x, t).e
    print(f"γₗ = {gamma}   (3.33): {e.real:.7f}   gk.solve: {true:.7f}")

# %% [markdown]
# With an insulated rear face we may. With a cooled one, (3.33) is 6% too small.
# Since $\omega_1\omega_2 = \beta k^2$, the two roots' values of $z = ik/\omega$
# have the product $-1/\beta$. So $\omega_1$ has $\operatorname{Re}z < 0$. A
# cooled face then has $\lvert r\rvert > 1$, and a round trip need not lose.
# Here $\Delta_1$ is zero at $k = 3.66i$, in $D^+$, and our path passed under
# it.
#
# Did we not say that the row of $\omega_1$ integrates to zero? The true $a_1$
# does. But Cramer's rule splits it into $a_1'$ and $a_1 - a_1'$, and each part
# has a pole at that zero. Their residues are equal and opposite, and the paper
# keeps one and drops the other. So (3.33) is exact if its detours pass beyond
# the zeros of $\Delta_1$ in $D^\pm$ or on their edges, a condition that the
# paper does not state. Chapter 5a takes this up.
#
# ## Exercises
#
# Throughout, $\alpha = l = 1$, $\tau = 0.02$ and $\mu^2 = 0.2$. All but
# Exercise 5.6 need only the core route.
#
# ### Exercise 5.1 (easy): a mode at a cooled face
#
# Let $\gamma_0 = 0$, and cool the rear face. Show that at $k = i\kappa$ a wave
# of the root $\omega_1$ comes back from its round trip unchanged if
# $(\omega_1/\kappa)\tanh\kappa l = \gamma_l$. Use $\omega_1 \to \alpha/\mu^2$
# to estimate $\kappa$ for a small $\gamma_l$. Then find $\kappa$ exactly, for
# $\gamma_l = 0.5$ and for $\gamma_l = 10$. For which is the estimate good?

# %%
answer = None  # [κ for γ = 0.5, κ for γ = 10]
check("5.1", answer)

# %% [markdown]
# ### Exercise 5.2 (medium): two cooled faces
#
# Let $\gamma_0 = \gamma_l = \gamma$. Show that the condition for a mode splits
# into $(\omega_1/\kappa)\tanh(\kappa l/2) = \gamma$ and
# $(\omega_1/\kappa)\coth(\kappa l/2) = \gamma$, and find the shape of each
# mode. Which of the two exists for every $\gamma > 0$? Find both values of
# $\kappa$ for $\gamma = 2$.

# %%
answer = None  # [the smaller κ, the larger κ]
check("5.2", answer)

# %% [markdown]
# ### Exercise 5.3 (medium): a short cut
#
# A slab with $\varphi = 1$, $\gamma_0 = 0$ and $\gamma_l = 2$ is left to cool.
# It is the uniform state $e = 1$, plus a cold slab's response to a constant
# $h$. Which constant? Write out the energy's half of (S.7), and sum it along
# `path` to find $e(1, 0.3)$. Why does it converge on this face, where `fields`
# refuses?

# %%
answer = None  # e(1, 0.3)
check("5.3", answer)

# %% [markdown]
# ### Exercise 5.4 (hard): the amplitude of that mode
#
# Take $\gamma_l = 10$ in Exercise 5.3. The solution then contains the mode of
# Exercise 5.1, as a term $A\cosh(\kappa x)\exp(-\omega_1 t)$. Find $A$ from a
# residue in the plane of $\omega$. Keep your circle clear of $\alpha/\mu^2$,
# where other poles crowd.

# %%
answer = None  # A
check("5.4", answer)

# %% [markdown]
# ### Exercise 5.5 (medium): a Dirichlet face, by hand
#
# A slab starts cold, and its rear face is insulated. From $t = 0$ its front
# face is held at $e = 1$. Find $P_0$ and $P_l$ with a pencil. Where are their
# poles, in the plane of $k$? Sum (S.7) along `path` to find $e(0.8, 0.1)$, and
# compare it with `fields`.

# %%
answer = None  # e(0.8, 0.1)
check("5.5", answer)

# %% [markdown]
# ### Exercise 5.6 (hard): an initial state
#
# A slab with $\varphi = 1$, $\gamma_0 = 0$ and $\gamma_l = 4$ is left to cool.
# Write out $N_V$ for either root, and get $a'$ and $b'$ from `cramer`. Multiply
# $N_V(k)$ by $\exp(ikl)$ by hand, or it overflows. Take $\omega_2$ from `path`,
# and $\omega_1 = \beta k^2/\omega_2$. Sum the face integrals with the steps
# (S.6), once for each row, at $x = 0.8$ and $t = 0.1$. The first integral adds
# $0.8365675$ to $e$. What do (3.33) and (S.4) give on this path?

# %%
answer = None  # [e with both rows, e with one row]
check("5.6", answer)

# %% [markdown]
# The [worked solutions](solutions/05_solution.ipynb) are in a notebook of their
# own. Next: the optional [5a. The lost mode](05a_lost_mode.ipynb), or go
# straight to [6. The laser flash](06_laser_flash.ipynb).

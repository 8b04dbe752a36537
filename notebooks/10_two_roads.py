# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # 10. Two other roads
#
# Most of us learn two ways to solve a linear problem on a slab: Fourier's
# series of modes, and Laplace's transform in time. The paper's introduction
# says that under Newton's law Fourier's method is "not applicable", and
# Laplace's is "problematic". **Are those two roads really closed?**
#
# This chapter goes beyond the paper to find out. Each road has a real obstacle,
# and each obstacle has a way round. At the end, Chapter 5's solver gains an
# initial state and a source. You need Chapters 1 to 5, but you need not know
# Laplace transforms.

# %%
import matplotlib.pyplot as plt
import numpy as np
from scipy.linalg import expm
from scipy.optimize import brentq
from scipy.special import roots_legendre

import gkpaper as gk
from gkpaper import paper
from gkpaper.exercises import check

plt.style.use("gkpaper.notebook")

# %% [markdown]
# Our test case is a warm slab left to cool. It starts with $\varphi = 1$ and
# $\psi = 0$. Its front face is insulated, and its rear face obeys Newton's law
# with $\gamma_l = 2$. We ask for the energy at $x = 0.8$ and $t = 0.1$.

# %%
alpha, tau, mu2, l, gamma = 1.0, 0.02, 0.2, 1.0, 2.0
slab = gk.Problem(alpha, tau, mu2, right=gk.Boundary(gamma), initial_energy=1)
x, t = 0.8, 0.1
solved = gk.solve(slab, x, t).e
print(f"gk.solve: {solved:.9f}")

# %% [markdown]
# ## Fourier's road
#
# A **mode** is a solution with no data that keeps its shape, and only decays:
# $e_n(x)\exp(-\omega_n t)$ and $q_n(x)\exp(-\omega_n t)$. In this half of the
# chapter a subscript counts modes, and we call the two roots of (3.1) *fast*
# and *slow*.
#
# Newton's law ties $e$ to $q$. For a mode we can remove $q$, with (2.1b) and
# the balance, but then the rear face's condition holds the rate:
#
# $$
# \gamma_l\,(1 - \tau\omega_n)\,e_n
# + (\alpha - \mu^2\omega_n)\,\partial_x e_n = 0 .
# $$
#
# So each mode obeys a different condition. Because of that, as
# [Chapter 1](01_model.ipynb) explained, $\int e_m e_n\,dx$ is not zero, and
# cannot pick out an amplitude. The paper is right that the usual method fails.
# But that integral looks at only half of the state. Perhaps the modes are
# orthogonal in some other sense.
#
# ### A better pair of unknowns
#
# With no source, the balance turns $-\partial_x^2 q$ into
# $\partial_t\partial_x e$. So the law (2.1b) has two time derivatives in it,
# and we can gather them into one. Put
#
# $$
# v = \tau q + \mu^2\,\partial_x e. \tag{R.1}
# $$
#
# The equations become $\partial_t e = -\partial_x q$ and
# $\partial_t v = -q - \alpha\,\partial_x e$. For a mode, they read
#
# $$
# \begin{aligned}
# \omega_n e_n &= \partial_x q_n, \\
# \omega_n v_n &= q_n + \alpha\,\partial_x e_n .
# \end{aligned} \tag{R.2}
# $$
#
# ### The inner product
#
# Let us try a product of two states that uses both $e$ and $v$, with a constant
# $\lambda$ that we are still free to choose:
#
# $$
# \langle \mathbf u_m, \mathbf u_n \rangle
# = \int_0^l \left(e_m e_n + \lambda\,v_m v_n\right) dx. \tag{R.3}
# $$
#
# We follow the usual proof of orthogonality. Multiply by $\omega_n$, and use
# (R.2):
#
# $$
# \begin{aligned}
# \omega_n\langle \mathbf u_m, \mathbf u_n \rangle
# &= \int_0^l e_m\,\partial_x q_n\,dx \\
# &\quad + \lambda\int_0^l v_m\,(q_n + \alpha\,\partial_x e_n)\,dx .
# \end{aligned}
# $$
#
# Integrate the first term by parts. On the faces, Newton's law says that
# $q_n(l) = \gamma_l e_n(l)$ and $q_n(0) = -\gamma_0 e_n(0)$. In the second
# term, write out $v_m$ by (R.1). We get
#
# $$
# \begin{aligned}
# & \omega_n\langle \mathbf u_m, \mathbf u_n \rangle \\
# &= \gamma_0\,e_m(0)\,e_n(0) + \gamma_l\,e_m(l)\,e_n(l) \\
# &\quad + \lambda\int_0^l \left(\tau q_m q_n
# + \alpha\mu^2\,\partial_x e_m\,\partial_x e_n\right) dx \\
# &\quad + \lambda\alpha\tau\int_0^l q_m\,\partial_x e_n\,dx \\
# &\quad + (\lambda\mu^2 - 1)\int_0^l q_n\,\partial_x e_m\,dx .
# \end{aligned}
# $$
#
# If we exchange $m$ and $n$, nothing on the right changes, except that the last
# two integrals change places. So we make their coefficients equal, by choosing
#
# $$
# \lambda = \frac{1}{\mu^2 - \alpha\tau} = \frac{1}{\mu^2\,(1 - C)}. \tag{R.4}
# $$
#
# Now $\omega_n\langle \mathbf u_m, \mathbf u_n \rangle$ equals
# $\omega_m\langle \mathbf u_m, \mathbf u_n \rangle$. Therefore **modes with
# different rates are orthogonal in (R.3)**, whatever $\gamma_0$ and $\gamma_l$
# are.
#
# For $C = \alpha\tau/\mu^2 < 1$ we have $\lambda > 0$, so this is a true inner
# product: every real state has a positive squared length. And every rate is
# real, as Chapter 5a shows. Our slab has $C = 0.1$.
#
# ### Finding all the modes
#
# These shapes obey the equations, if $\omega$ is either root at $k$, and they
# obey Newton's law on the front face:
#
# $$
# \begin{aligned}
# e &= \cos kx + \frac{\gamma_0 k}{\omega}\sin kx, \\
# q &= \frac{\omega}{k}\sin kx - \gamma_0\cos kx .
# \end{aligned} \tag{R.5}
# $$
#
# They are a cosine and a sine, both shifted by the angle
# $\arctan(\gamma_0 k/\omega)$. So Newton's law on the rear face holds if, for
# some whole number $n$,
#
# $$
# kl - \arctan\frac{\gamma_0 k}{\omega} - \arctan\frac{\gamma_l k}{\omega}
# = n\pi. \tag{R.6}
# $$
#
# From here on $\gamma_0 = 0$. The remaining arctangent lies between $0$ and
# $\pi/2$, which tells us where to look for each $k$. We must solve (R.6) twice,
# on the slow branch and on the fast one.
#
# A real rate makes $k^2$ real, so $k$ may also be imaginary. That gives the
# **surface mode**, $e = \cosh\kappa x$, with $k = i\kappa$ and
# $(\omega/\kappa)\tanh\kappa l = \gamma_l$. While $\gamma_l < l/\tau$, it takes
# the place of the fast mode with $n = 0$.


# %%
def fast(k):
    total = (1 + mu2 * k**2) / tau
    return (total + np.sqrt(total**2 - 4 * alpha / tau * k**2)).real / 2


def slow(k):
    return alpha / tau * k**2 / fast(k)  # from the product of the roots


def wavenumber(branch, n):
    """The solution of (R.6) on one branch."""

    def mismatch(k):
        return k * l - np.arctan(gamma * k / branch(k)) - n * np.pi

    low, high = (n + 1e-9) * np.pi / l, (n + 0.5) * np.pi / l
    return brentq(mismatch, low, high, xtol=1e-14)


def surface_mismatch(kappa):
    return fast(1j * kappa) / kappa * np.tanh(kappa * l) - gamma


# %%
kappa = brentq(surface_mismatch, 0.1, 100, xtol=1e-14)
modes = [("surface", 1j * kappa, fast(1j * kappa))]
for n in range(321):
    for branch in (fast, slow) if n else (slow,):
        k = wavenumber(branch, n)
        modes.append((branch.__name__, k, branch(k)))
kinds, ks, rates = (np.array(column) for column in zip(*modes, strict=True))

print(f"{len(modes)} modes, of which the first are\n")
print("                 k              ω")
for kind, k, rate in modes[:6]:
    print(f"{kind:8} {abs(k):11.8f}{'i' if k.imag else ' '} {rate:13.8f}")

# %% [markdown]
# The fast rates grow like $k^2$, as the heat equation's do. The slow ones level
# off at $\alpha/\mu^2 = 5$.
#
# To test the orthogonality, we take the product of every mode with every other,
# and divide by their lengths. For orthogonal modes this **Gram matrix** is the
# identity.


# %%
def shapes(problem, ks, rates, x):
    """e and v of the modes (R.5) with γ₀ = 0, one row for each mode."""
    k, rate = ks[:, None], rates[:, None]
    e = np.cos(k * x)
    q = rate / k * np.sin(k * x)
    slope = -k * np.sin(k * x)
    return e, problem.tau * q + problem.mu2 * slope


nodes, weights = roots_legendre(800)
xs, dx = l * (nodes + 1) / 2, l * weights / 2
e, v = (field.real for field in shapes(slab, ks, rates, xs))


def products(problem, e, v):
    """(R.3), for every pair of rows."""
    weight = 1 / (problem.mu2 - problem.alpha * problem.tau)
    return (e * dx) @ e.T + weight * (v * dx) @ v.T


def normalised(matrix):
    lengths = np.sqrt(matrix.diagonal())
    return matrix / np.outer(lengths, lengths)


gram = products(slab, e, v)
plain = normalised((e * dx) @ e.T)
print(f"By e alone, modes 2 and 3 overlap by {plain[2, 3]:.6f}.")
assert abs(normalised(gram) - np.eye(len(modes))).max() < 1e-10
print("In (R.3), the whole Gram matrix is the identity to ten decimals.")

# %% jupyter={"source_hidden": true} tags=["hide-input"]
# The Gram matrices of the first twelve modes.
fig, axes = plt.subplots(1, 2, figsize=(6.4, 3), sharey=True)
panels = {"by $e$ alone": plain, "by (R.3)": normalised(gram)}
for ax, (title, matrix) in zip(axes, panels.items(), strict=True):
    image = ax.imshow(abs(matrix[:12, :12]), "Blues", origin="upper")
    ax.set(title=title, xlabel="mode", xticks=range(0, 12, 2))
    image.set_clim(0, 1)
axes[0].set(ylabel="mode")
fig.colorbar(image, label="size of the overlap")
plt.show()

# %% [markdown] tags=["caption"]
# **Figure 10.1.** The Gram matrix of the first twelve modes. A fast and a slow
# mode can have nearly the same $e$, but $v$ tells them apart.
# <!-- alt: Two grids of twelve by twelve squares, shaded by overlap. By the
# energy alone, many squares off the diagonal are shaded, most strongly in
# blocks of two by two. By the new product, only the diagonal is. -->

# %% [markdown]
# ### Summing the series
#
# The rest is Fourier's method as you know it. With $\mathbf u_{\mathrm{init}}$
# for the initial state,
#
# $$
# \begin{aligned}
# e(x,t) &= \sum_n A_n\,e_n(x)\exp(-\omega_n t), \\
# A_n &= \frac{\langle \mathbf u_{\mathrm{init}}, \mathbf u_n \rangle}
# {\langle \mathbf u_n, \mathbf u_n \rangle}.
# \end{aligned} \tag{R.7}
# $$
#
# The initial $v$ is $\tau\psi + \mu^2\,d\varphi/dx$, so this needs a $\varphi$
# without jumps. For our slab it is zero, and the numerator is just
# $\int e_n\,dx$.
#
# Have we found *all* the modes? Parseval's identity gives a test. If none is
# missing, $\sum A_n^2\langle \mathbf u_n, \mathbf u_n \rangle$ must reach the
# squared length of the initial state, which is 1.

# %%
amplitudes = (e @ dx) / gram.diagonal()
terms = amplitudes * np.cos(ks * x).real * np.exp(-rates * t)
sums = np.cumsum(terms)
parseval = np.cumsum(amplitudes**2 * gram.diagonal())

print("modes   e(0.8, 0.1)   off by   Parseval's sum")
for count in (12, 42, 162, 642):
    total = sums[count - 1]
    miss = abs(total - solved)
    print(f"{count:5} {total:13.9f} {miss:9.1e} {parseval[count - 1]:13.9f}")

# %% [markdown]
# The series tends to the value of `gk.solve`, and Parseval's sum tends to 1. So
# this initial state needs no mode that we lack. That is evidence that the modes
# are complete, though it is not a proof.
#
# Four times as many modes make the error only about 64 times smaller. The slow
# modes never decay faster than $\exp(-5t)$, so the series converges only as
# fast as their amplitudes fall, which here is like $1/k^3$.
#
# ### What changes for C ≥ 1
#
# At $C = 1$ there is no $\lambda$, and we need none: $v$ decays by itself, like
# $\exp(-t/\tau)$, and the modes with $v = 0$ are those of the heat equation.
#
# For $C > 1$, $\lambda$ is negative. The proof of orthogonality still holds,
# but a squared length may now be negative or zero, so nothing keeps the rates
# real. Modes can **ring**: they oscillate as they decay, in conjugate pairs. If
# no two modes merge, we can still try (R.7), with no conjugate in (R.3). It
# works for this slab with $C = 20$, whose modes we let the library find.

# %%
wavy = gk.Problem(1, 2, 0.1, right=gk.Boundary(gamma=1), initial_energy=1)
ringing = paper.complex_zeros(wavy)
wavy_ks = np.concatenate([ringing, ringing.conj(), paper.real_zeros(wavy, 500)])

# Each k goes with the root that meets Newton's law, q = e, on the rear face.
roots = paper.omega(wavy, wavy_ks)
misfit = abs(roots / wavy_ks * np.sin(wavy_ks * l) - np.cos(wavy_ks * l))
wavy_rates = np.choose(misfit.argmin(axis=0), roots)
print(f"{ringing.size} pairs ring. The longest has ω = {wavy_rates[0]:.6f}.")

wavy_e, wavy_v = shapes(wavy, wavy_ks, wavy_rates, xs)
wavy_amplitudes = (wavy_e @ dx) / products(wavy, wavy_e, wavy_v).diagonal()
wavy_terms = wavy_amplitudes * np.cos(wavy_ks * x) * np.exp(-wavy_rates * 0.5)
print(f"the series at t = 0.5: {wavy_terms.sum().real:.7f}")
print(f"gk.solve:              {gk.solve(wavy, x, 0.5).e:.7f}")

# %% [markdown]
# ## Two witnesses to the erratum
#
# The paper's (3.33) is exact if its detours pass beyond the zeros of $\Delta_1$
# in $D^\pm$ or on their edges, a condition that it does not state. As in
# [Chapter 5a](05a_lost_mode.ipynb), *the printed (3.33)* means a detour under
# them all. Here are two tests that owe nothing to `gk.solve`.
#
# ### The first witness: the series
#
# A zero of $\Delta_1$ is a mode. In our first slab the one in $D^+$ is the
# surface mode, and in the ringing slab it is the pair with the longest wave. We
# leave those terms out of the series.

# %%
printed = paper.solution(slab, x, t, as_printed=True).e
print(f"the surface mode's term: {terms[0]:.9f}")
print(f"the series without it:   {sums[-1] - terms[0]:.7f}")
print(f"the printed (3.33):      {printed:.7f}\n")

without = wavy_terms.sum().real - 2 * wavy_terms[0].real
printed = paper.solution(wavy, x, 0.5, as_printed=True).e
print(f"ringing, without the pair: {without:.7f}")
print(f"the printed (3.33):        {printed:.7f}")

# %% [markdown]
# So the printed formula loses exactly those modes.
#
# ### The second witness: finite differences
#
# Cut the slab into equal cells. Keep $e$ at the centre of each cell, and $q$ on
# the walls between cells, and replace each derivative in $x$ by a difference.
# On the front face $q = 0$. On the rear face $q = \gamma_l e$, with $e$
# extrapolated from the last two cells. That leaves a linear system of ordinary
# differential equations, which a matrix exponential solves exactly.


# %%
def finite_differences(cells):
    width = l / cells

    def change(state):
        """The time derivative of e in the cells, and of q between them."""
        e, inner = state[:cells], state[cells:]
        on_rear_face = 1.5 * e[-1] - 0.5 * e[-2]
        q = np.concatenate([[0], inner, [gamma * on_rear_face]])
        de_dt = -np.diff(q) / width
        pull = mu2 * np.diff(q, 2) / width**2 - alpha * np.diff(e) / width
        return np.concatenate([de_dt, (pull - inner) / tau])

    matrix = np.column_stack([change(unit) for unit in np.eye(2 * cells - 1)])
    start = np.concatenate([np.ones(cells), np.zeros(cells - 1)])
    centres = (np.arange(cells) + 0.5) * width
    return np.interp(x, centres, (expm(matrix * t) @ start)[:cells])


values = {cells: finite_differences(cells) for cells in (20, 40, 80, 160)}
for cells, value in values.items():
    print(f"{cells:3} cells:    {value:.6f}")
print(f"extrapolated: {values[160] + (values[160] - values[80]) / 3:.6f}")

# %% [markdown]
# Each doubling of the cells cuts the change to a quarter, so we can
# extrapolate. The limit is that of the whole series, and not the printed
# 0.6605.
#
# ## Laplace's road
#
# The Laplace transform of a function of time, and its inverse, are
#
# $$
# \begin{aligned}
# \mathcal L g(s) &= \int_0^\infty \exp(-st')\,g(t')\,dt', \\
# g(t) &= \frac{1}{2\pi i}\int \exp(st)\,\mathcal L g(s)\,ds .
# \end{aligned}
# $$
#
# The second integral runs up a vertical line, to the right of every
# singularity. If $e$ starts at zero, the transform of $\partial_t e$ is
# $s\,\mathcal L e$.
#
# ### Transforming is easy
#
# Now take a heated slab. It starts cold, a flux $g(t)$ enters its front face,
# and its rear face is cooled. The equations transform to
#
# $$
# \begin{aligned}
# s\,\mathcal L e + \partial_x\mathcal L q &= 0, \\
# (1 + \tau s - \mu^2\partial_x^2)\,\mathcal L q
# + \alpha\,\partial_x\mathcal L e &= 0 .
# \end{aligned}
# $$
#
# Use the first to remove $\mathcal L e$ from the second. What is left is
# $\partial_x^2\mathcal L q = \kappa^2\mathcal L q$, with
#
# $$
# \kappa = \sqrt{\frac{s\,(1 + \tau s)}{\alpha + \mu^2 s}}. \tag{R.8}
# $$
#
# This is our dispersion relation, with $s = -\omega$ and $\kappa = -ik$. So we
# have met Chapter 5's two waves again, with the same $z = \kappa/s$ and the
# same reflections. Put $r_0 = 1$ and $H = 0$ into (S.3), and add the waves. You
# get $\mathcal L e = K_g\,\mathcal L g$, with the **kernel**
#
# $$
# K_g = z\,\frac{\exp(-\kappa x) + r_l\exp(-\kappa(2l - x))}
# {1 - r_l\exp(-2\kappa l)}. \tag{R.9}
# $$


# %%
def K_g(x, s):
    kappa = np.sqrt(s * (1 + tau * s) / (alpha + mu2 * s))
    z = kappa / s
    r = (1 - gamma * z) / (1 + gamma * z)
    both = np.exp(-kappa * x) + r * np.exp(-kappa * (2 * l - x))
    return z * both / (1 - r * np.exp(-2 * kappa * l))


# %% [markdown]
# ### Inverting is the obstacle
#
# The trouble comes when we want $e$ back. The textbook's way is to add up
# residues, but the poles of $K_g$ are the modes, at $s = -\omega_n$. We should
# have to find them all, and infinitely many of them crowd towards the one point
# $s = -\alpha/\mu^2$, where $\kappa$ is infinite. If we want a closed formula,
# "problematic" is a fair word.
#
# If we want numbers, there is a way round. Leave the poles alone, and do the
# integral. On a vertical line $\exp(st)$ only oscillates, so we bend both ends
# to the left, where it decays. For $C \le 1$ every pole is on the real axis at
# $s \le 0$, and a hyperbola keeps clear of them all:
#
# $$
# s = \frac2t\left(1 + \sin\left(iu - \frac\pi4\right)\right). \tag{R.10}
# $$
#
# We take equal steps in the real parameter $u$. For $g = 1$ we have
# $\mathcal L g = 1/s$, and here is the whole solver.

# %%
u, step = np.linspace(-4, 4, 61, retstep=True)
s = 2 / t * (1 + np.sin(1j * u - np.pi / 4))
ds = 2j / t * np.cos(1j * u - np.pi / 4) * step


def invert(transform):
    """The function at the time t, from its Laplace transform at the nodes s."""
    return ((np.exp(s * t) * transform) @ ds / (2j * np.pi)).real


faces = {"left": gk.Boundary(value=1), "right": gk.Boundary(gamma)}
heated = gk.Problem(alpha, tau, mu2, **faces)
print(f"61 points: {invert(K_g(x, s) / s):.9f}")
print(f"gk.solve:  {gk.solve(heated, x, t).e:.9f}")

# %% jupyter={"source_hidden": true} tags=["hide-input"]
# Sketch: the hyperbola and the poles.
style = {"arrowstyle": "-|>", "color": "C0", "mutation_scale": 20}
pointer = {"arrowstyle": "-", "color": "0.4"}
fig, ax = plt.subplots(figsize=(6.4, 3.2))
ax.plot(s.real, s.imag, ".-", linewidth=0.8, markersize=5)
ax.plot(-rates, 0 * rates, "kx", markersize=5)
tail, tip = ((point.real, point.imag) for point in s[[32, 33]])
ax.annotate("", tip, tail, arrowprops=style)
ax.annotate("surface mode", (-7.3, 0.4), (-9.5, 5), arrowprops=pointer)
ax.annotate("slow modes", (-4.6, -0.5), (-5, -5), arrowprops=pointer)
ax.set(xlim=(-10, 7), ylim=(-9, 9), xlabel="Re $s$", ylabel="Im $s$")
plt.show()

# %% [markdown] tags=["caption"]
# **Figure 10.2.** The tip of the hyperbola (R.10), and the nearest poles of
# $K_g$. The fast modes lie far to the left.
# <!-- alt: The complex s-plane. A curve of dots runs upwards, to the right of
# the origin. Crosses mark poles on the negative real axis. They pile up at
# minus 5, and the surface mode stands alone near minus 7. -->

# %% [markdown]
# ### The Fokas formula is the same integral
#
# Put $s = -\omega$ into Chapter 5's (S.7). That reverses both the differential
# and the direction, and so changes no sign. For the heated slab it reads
#
# $$
# \begin{aligned}
# e(x,t) &= \frac{1}{2\pi i}\int_{-i\infty}^{i\infty} K_g(x,s)\,\tilde g\,ds, \\
# \tilde g &= \int_0^t \exp(s(t - t'))\,g(t')\,dt',
# \end{aligned} \tag{R.11}
# $$
#
# and its path passes to the right of the origin. This is Laplace's inverse. Its
# $\tilde g$ is $\exp(st)$ times the Laplace transform of $g$, except that the
# integral stops at $t' = t$. That makes no difference. A later time $t'$ would
# bring the factor $\exp(-s(t' - t))$, which decays to the right. No mode grows,
# so $K_g$ has no poles there, and that part would integrate to zero.
#
# ## A solver for a warm slab
#
# Laplace's road is the shorter way to add an initial state and a source to our
# solver. The transform of $\partial_t e$ is now $s\,\mathcal L e - \varphi$, so
# $\varphi$ joins the source on the right side of the balance. Likewise
# $\tau\psi$ stands on the right side of the law. Multiply by $\exp(st)$, and go
# back to Chapter 5's letters. The two right sides are then
#
# $$
# A = \varphi\exp(-\omega t) + \tilde f, \qquad
# B = \tau\psi\exp(-\omega t).
# $$
#
# The balance is now $\omega\tilde e = \partial_x\tilde q - A$. Use it to remove
# $\tilde e$ from the law, which leaves
#
# $$
# \partial_x^2\tilde q + k^2\tilde q
# = \frac{\alpha\,\partial_x A + \omega B}{\alpha - \mu^2\omega}.
# $$
#
# Forget the faces for a moment. Each point $x'$ then sends a wave each way,
# $\exp(ik\lvert x - x'\rvert)/2ik$ times its right side. (On either side of
# $x'$ this wave solves the equation with zero on the right, and at $x'$ its
# slope jumps by 1.)
#
# So $\tilde q$ is the integral of these waves over $x'$. We split it at $x$,
# and remove the derivative of $A$ by parts:
#
# $$
# \begin{aligned}
# & \int_0^l \exp(ik\lvert x - x'\rvert)\,\partial_{x'} A\,dx' \\
# &= ik\int_0^x \exp(ik(x - x'))\,A\,dx' \\
# &\quad - ik\int_x^l \exp(ik(x' - x))\,A\,dx' \\
# &\quad + \exp(ik(l - x))\,A(l) - \exp(ikx)\,A(0).
# \end{aligned}
# $$
#
# The end terms at $x$ have cancelled. The last two terms are waves from the
# faces. We may drop them, since we shall choose such waves afresh to meet the
# boundary conditions. Now multiply by $\alpha$, add the integral of $\omega B$,
# and divide by $2ik\,(\alpha - \mu^2\omega)$. Since $\omega/ik = 1/z$, the
# points behind $x$ give $p_+$, and those ahead of it give $-p_-$:
#
# $$
# \begin{aligned}
# p_+ &= \int_0^x \frac{\alpha A + B/z}{2\,(\alpha - \mu^2\omega)}
# \exp(ik(x - x'))\,dx', \\
# p_- &= \int_x^l \frac{\alpha A - B/z}{2\,(\alpha - \mu^2\omega)}
# \exp(ik(x' - x))\,dx'.
# \end{aligned}
# $$
#
# They make the **free solution**. Its energy comes from the balance, which
# needs $\partial_x\tilde q$. The exponentials give $ik\,(p_+ + p_-)$. The limit
# $x$ of the two integrals gives $\alpha A(x)/(\alpha - \mu^2\omega)$, which
# joins the balance's own $-A$:
#
# $$
# \begin{aligned}
# \tilde q_{\mathrm{free}} &= p_+ - p_-, \\
# \tilde e_{\mathrm{free}} &= z\,(p_+ + p_-)
# + \frac{\mu^2 A(x)}{\alpha - \mu^2\omega}.
# \end{aligned} \tag{R.12}
# $$
#
# Now remember the faces. The free solution already puts something into each
# boundary condition. Take that from $\tilde g$ and $\tilde h$, and Chapter 5's
# two waves supply the rest. So we copy its `path` and `reflect`.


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


def reflect(face, z, tilde):
    """The face's own wave, and its reflection factor, by (S.2)."""
    bottom = face.delta + face.gamma * z
    return tilde / bottom, (face.delta - face.gamma * z) / bottom


# %% [markdown]
# The integrals in $p_\pm$ are tildes in disguise, with $x$ for the time and
# $-ik$ for the rate, so `paper.tilde` can do them. For that, the source must be
# a product, `shape(x) * history(t)`. (Any other is close to a sum of products,
# whose responses add up.)


# %%
def spread(datum, x, k, l):
    """A datum's integrals in p₊ and in p₋, and its value at x."""

    def at(y):
        return datum(y) if callable(datum) else datum

    behind = paper.tilde(at, -1j * k, x)
    ahead = paper.tilde(lambda y: at(l - y), -1j * k, l - x)
    inside = np.clip(x, 1e-14 * l, l - 1e-14 * l)  # it may jump at a face
    return np.array([behind, ahead, np.full_like(k, at(inside))])


def warm_fields(slab, x, t, shape=0, history=1):
    """e and q, with an initial state, and the source shape(x) history(t)."""
    assert slab.source == 0, "give the source as its shape and its history"
    assert 0 <= x <= slab.length and t > 0, "x must be in the slab, and t > 0"
    omega, k, weights = path(slab, t)
    z, l, decay = 1j * k / omega, slab.length, np.exp(-omega * t)

    def free(x):
        """e and q of (R.12)."""
        A = spread(slab.initial_energy, x, k, l) * decay
        A += spread(shape, x, k, l) * paper.tilde(history, omega, t)
        B = spread(slab.initial_flux, x, k, l) * decay * slab.tau
        (A_behind, A_ahead, A_here), (B_behind, B_ahead, _) = A, B
        plus = (slab.alpha * A_behind + B_behind / z) / 2
        minus = (slab.alpha * A_ahead - B_ahead / z) / 2
        tops = [z * (plus + minus) + slab.mu2 * A_here, plus - minus]
        return np.array(tops) / (slab.alpha - slab.mu2 * omega)

    def rest(face, place, inwards):
        """The face's tilde, less what the free solution puts in."""
        e, q = free(place)
        met = face.gamma * e + face.delta * inwards * q
        return paper.tilde(face.value, omega, t) - met

    G, r_0 = reflect(slab.left, z, rest(slab.left, 0, inwards=1))
    H, r_l = reflect(slab.right, z, rest(slab.right, l, inwards=-1))
    across = np.exp(1j * k * l)
    echoes = 1 - r_0 * r_l * across**2
    from_front = (G + r_0 * across * H) / echoes * np.exp(1j * k * x)
    from_rear = (H + r_l * across * G) / echoes * np.exp(1j * k * (l - x))

    size = (abs(from_front) + abs(from_rear)) * abs(weights)
    has_died = size[0] <= 1e-12 * size.max()  # by the end of the path
    assert has_died, "x is too near a face, or t/τ is too large"
    e, q = free(x) + [z * (from_front + from_rear), from_front - from_rear]
    return (e @ weights).real, (q @ weights).real


# %% [markdown]
# We try all five data at once, with a rear face that the paper leaves out. It
# is held at $e = 1/2$.

# %%
data = {
    "left": gk.Boundary(gamma=2, value=np.cos),
    "right": gk.Boundary.energy(0.5),
    "initial_energy": np.square,
    "initial_flux": np.sin,
}
warm = gk.Problem(alpha, tau, mu2, **data)
e_warm, q_warm = warm_fields(warm, x, t, shape=np.exp, history=np.cos)
print(f"ours:     e = {e_warm:.9f}, q = {q_warm:.9f}")

data["source"] = lambda x, t: np.exp(x) * np.cos(t)
theirs = gk.solve(gk.Problem(alpha, tau, mu2, **data), x, t)
print(f"gk.solve: e = {theirs.e:.9f}, q = {theirs.q:.9f}")

# %% [markdown]
# Our function takes the same laws as `fields`, and the two have the same
# limits. A datum or a source that is still acting at the time $t$, or has only
# that instant stopped, has a tilde that falls slowly. Then only $\exp(ikx)$
# makes the wave die, and both functions may refuse an $x$ within
# $10^{-4}\sqrt{(\alpha + \theta)\,t}$ of a face. Here $\theta = \mu^2/\tau$, or
# 0 for Fourier's law.
#
# With a Dirichlet face and a tiny $\tau$, the flux is a small difference of
# large terms, and loses digits with no warning. With $\alpha = \mu^2 = 1$ and
# $\tau = 10^{-10}$, a face held at $e = 1$ can leave an error of about
# $4 \cdot 10^{-5}$ in $q$ at $t = 10^{-6}$. The energy stays accurate.
#
# `gk.solve` evaluates this same integral, but reaches the faces, and splits a
# source into products by itself.
#
# ## So what did the Fokas method give us?
#
# For this equation on a slab, it gave no solution that Laplace's road cannot
# reach, and Laplace's road is the shorter way to numbers. The Fokas method gave
# us these things:
#
# - **A formula in ordinary transforms of the data.** With an initial state,
#   Laplace's road must solve a differential equation in $x$ with that state on
#   its right side. In (3.33) the state enters through its Fourier transform,
#   and the rest is algebra.
# - **No question about the distant future.** A tilde stops at the present, so
#   we need not assume that the data have Laplace transforms.
# - **A plane in which the modes are spread out.** The slow modes pile up at one
#   point of the $s$-plane, but in the $k$-plane they stand in a row. That is
#   how [Chapter 7](07_series.ipynb) could turn the integral into a series.
# - **A recipe that carries over.** Our kernel was easy to guess, because there
#   was just one wave in each direction. With higher derivatives in $x$ there
#   are more, but the four steps stay the same.
#
# Only Fourier's road needs a list of the modes:
#
# | Road | What we must know | What we get |
# |---|---|---|
# | Fourier | every mode, and the product (R.3) | a slow but explicit series |
# | Laplace | that no mode grows | one integral in $s$ |
# | Fokas | that no mode grows | three integrals in $k$ |
#
# To bend either path, as we did for speed, we must also know roughly where the
# rates lie.
#
# ## What we learnt
#
# - Under Newton's law the modes are not orthogonal in the usual sense, but they
#   are in (R.3). For $C < 1$ that is an inner product, and all rates are real.
#   For $C > 1$ modes can ring.
# - The Laplace transform is easy to find and hard to invert in closed form. A
#   hyperbola inverts it numerically with a few dozen points.
# - The one-row formula is that same inverse, written in the variable $k$.
# - An initial state or a source sends a wave each way from every point.
#
# ## Exercises
#
# Unless an exercise says otherwise, the slab has $\alpha = l = 1$,
# $\tau = 0.02$, $\mu^2 = 0.2$, $\gamma_0 = 0$ and $\gamma_l = 2$.
#
# ### Exercise 10.1 (easy): another initial state
#
# The slab starts with $\varphi = x^2$ and $\psi = 0$. Use (R.7) to predict how
# much the printed (3.33) loses at $x = 0.8$ and $t = 0.1$. Then compare
# `gk.solve` with `paper.solution`, given `as_printed=True`.

# %%
answer = None  # the surface mode's term
check("10.1", answer)

# %% [markdown]
# ### Exercise 10.2 (easy): a kernel for the flux
#
# Write down the kernel that gives $q$ for the heated slab, as $K_g$ gives $e$.
# What must it be at $x = 0$? Use `invert` to find $q$ at $x = 0.8$ and
# $t = 0.1$, if the flux into the front face grows steadily, $g = t$.

# %%
answer = None  # q(0.8, 0.1)
check("10.2", answer)

# %% [markdown]
# ### Exercise 10.3 (medium): where the surface mode goes
#
# For $\gamma_l = 100$, which is more than $l/\tau$, there is no surface mode.
# Sum Parseval's series for $\varphi = 1$, over the slow modes with $n \ge 0$
# and the fast modes with $n \ge 1$. It falls short of 1. Find the mode that is
# missing, and show that it fills the gap. Does the printed (3.33) lose it?

# %%
answer = None  # [its k, its rate ω]
check("10.3", answer)

# %% [markdown]
# ### Exercise 10.4 (hard): a series for the heated slab
#
# The slab starts cold, and a flux $g(t)$ enters its front face. Repeat the
# integration by parts that led to (R.4), with the solution $\mathbf u$ in place
# of one of the modes, to show that
#
# $$
# \frac{d}{dt}\langle \mathbf u, \mathbf u_n \rangle
# = -\omega_n\langle \mathbf u, \mathbf u_n \rangle + e_n(0)\,g(t).
# $$
#
# Deduce the series for $g = 1$. How much does the printed (3.33) lose at
# $x = 0.9$ and $t = 0.3$? Does its error die away as $t \to \infty$?

# %%
answer = None  # the surface mode's term
check("10.4", answer)

# %% [markdown]
# The [worked solutions](solutions/10_two_roads.ipynb) are in a notebook of
# their own. Next: [11. Your own problem](11_your_own_problem.ipynb).

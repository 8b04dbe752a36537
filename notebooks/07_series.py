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
# When neither face is cooled, separation of variables works, and the solution is a Fourier series.
# The unified transform gives a contour integral for the same problem. How can the two be equal, and
# which should we compute with?
#
# This chapter follows the paper's last appendix. Appendix B.1 treats a slab at rest that is heated
# through one face, and Appendix B.2 an insulated slab that is left to settle. In both we fold the
# paths of integration down onto the real axis, where they catch on a row of poles. Each pair of
# poles leaves one term of the series.

# %%
import matplotlib.pyplot as plt
import numpy as np
import sympy as sp

import gkpaper as gk
from gkpaper import explorers, paper
from gkpaper.exercises import check

plt.style.use("gkpaper.notebook")

# %% [markdown]
# ## The flash again
#
# The first problem consists of the equations (B.1) with no source, the state of rest (B.2), and the
# conditions (B.3): $q = g(t)$ at $x = 0$ and $q = 0$ at $x = l$. This is the flash of
# [Chapter 6](06_laser_flash.ipynb) with $\gamma = 0$, so we can take over its solution. In (B.4),
# as in (4.4), both integrals have the same integrand $\mathbf G$:
#
# $$
# \mathbf u = \begin{pmatrix} e \\ q \end{pmatrix}
# = -\frac{1}{2\pi}\left(\int_{\partial D_0^+} + \int_{\partial D_0^-}\right)\mathbf G(k)\,dk.
# $$
#
# Without cooling, $\sigma_l$ is odd in $k$, and the ratio $\sigma_l(-k)/\Delta'$ in (4.6) is simply
# $-1/(2i\sin kl)$. So
#
# $$
# \mathbf G = \frac{\exp(ik(x-l))}{i\sin kl}\,\mathbf N, \qquad
# \mathbf N = \sum_{\omega = \omega_1,\,\omega_2}\begin{pmatrix} 1 \\ \omega/ik \end{pmatrix}
# \frac{1/\tau - \omega}{\omega' - \omega}\,\tilde g.
# $$
#
# As before, $\omega$ is either root of the dispersion relation (3.1), $\omega'$ is the other, and
# $\tilde g$ is the time transform (3.20a) of the pulse at the rate $\omega$. The paper writes
# $\omega' - \theta k^2$ for our $1/\tau - \omega$, with $\theta = \mu^2/\tau$.
#
# Here are the energy components of $\mathbf N$ and $\mathbf G$. We use the slab of Figure 2, with
# $\alpha = l = 1$, and unless we say otherwise we look at $x = 0.7$ and $t = 0.1$.

# %%
pulse = gk.Pulse(duration=0.04)
figure_1, figure_2 = (gk.Problem(1, 0.02, mu2, left=gk.Boundary.flux(pulse)) for mu2 in (0.02, 0.2))


def N(k, t=0.1, slab=figure_2):
    w = paper.omega(slab, k)
    return ((1 / slab.tau - w) / (w[::-1] - w) * paper.tilde(pulse, w, t)).sum(axis=0)


def G(k, x=0.7, t=0.1, slab=figure_2):
    return np.exp(1j * k * (x - 1)) / (1j * np.sin(k)) * N(k, t, slab)


# %% [markdown]
# ## Folding the paths
#
# Before we move a path, we must know what lies in its way. The sine gives poles at
# $k_n = n\pi/l$ for every integer $n$. There are also four branch points, where
# $\omega_1 = \omega_2$ and the denominator of $\mathbf N$ vanishes:
#
# $$
# k = \frac{\pm\sqrt{\alpha\tau} \pm \sqrt{\alpha\tau - \mu^2}}{\mu^2}.
# $$
#
# The paper says that these are removable. Going round one of them swaps the roots, which leaves
# their sum $\mathbf N$ unchanged, so there is no cut. And where the roots meet, the two terms make
# a difference quotient, which has a finite limit. We can test this by integrating round a small
# circle, first about a branch point and then, for contrast, about a pole.


# %%
def residue(function, centre, radius=0.3):
    arm = radius * np.exp(2j * np.pi * (np.arange(64) + 0.5) / 64)
    return (function(centre + arm) * arm).mean()


branch_points = paper.branch_points(figure_2)
assert all(abs(residue(G, k)) < 1e-12 for k in branch_points)
for name, centre in (("a branch point", branch_points[1]), ("the pole π", np.pi)):
    print(f"the residue at {name} has modulus {abs(residue(G, centre)):.8f}")

# %% [markdown]
# Only the poles count. Now picture the two paths as the jaws of a trap. The upper one runs from
# left to right, and the lower one from right to left. We close them on the real axis. Between two
# poles they then run along the same segment in opposite directions, and cancel. At each pole they
# cannot meet, and a small clockwise circle remains.


# %%
def draw(ax, path, colour="C0"):
    ax.plot(path.real, path.imag, "-", color=colour)
    tail, tip = (path[len(path) * 3 // 4 + i] for i in (0, 1))
    arrow = {"arrowstyle": "-|>", "color": colour, "mutation_scale": 15}
    ax.annotate("", (tip.real, tip.imag), (tail.real, tail.imag), arrowprops=arrow)


# %%
poles, turn = np.pi * np.arange(-3, 4), np.exp(-1j * np.linspace(0, 2 * np.pi, 60))
edge, lowered = paper.boundary(figure_2, 11), 2 * np.sinh(np.linspace(-2.4, 2.4, 99) + 0.25j)
edge = edge[abs(edge) > 0.8]  # pass over the origin
stages = {"the paths of (B.4)": [edge, -edge], "closing": [lowered, -lowered]}
stages["closed"] = poles[:, None] + 0.9 * turn
fig, axes = plt.subplots(1, 3, figsize=(9, 3.2), sharey=True)
for ax, (title, paths) in zip(axes, stages.items(), strict=True):
    for path in paths:
        draw(ax, path)
    ax.plot(poles, 0 * poles, "kx", branch_points.real, branch_points.imag, "C1.")
    ax.set(xlabel="Re k", title=title, aspect="equal", xlim=(-11, 11), ylim=(-8, 8))
axes[0].set(ylabel="Im k")
plt.show()

# %% [markdown]
# The crosses are the poles, and the dots are the branch points, which the paths sweep over
# unharmed. (The neck in the first panel is the fold of [Chapter 4](04_contours.ipynb).) The far
# ends of the paths may swing down as well. Outside $D^\pm$ both roots have a positive real part, so
# $\tilde g$ stays bounded, and the rest of the integrand decays away from the real axis. If the
# picture is right, the integral cannot depend on how far the jaws have closed.
#
# To check, we take for the upper path the hyperbola $k = \sinh(u + ia)$, with $u$ real. Its arms
# rise at the angle $a$. The lower path is the same with $-k$ for $k$, and we add up both by the
# trapezoidal rule in $u$.


# %%
def integral(nodes, a=0.4, **where):
    u, du = np.linspace(-1, 1, nodes, retstep=True)
    reach = np.log(100 / a)  # far enough for the integrand to die away
    k, dk = np.sinh(reach * u + 1j * a), np.cosh(reach * u + 1j * a) * reach * du
    return -((G(k, **where) - G(-k, **where)) * dk).sum().real / (2 * np.pi)


for a in (0.6, 0.2, 0.02):
    print(f"angle {a:<4}  e = {integral(4000, a):.8f}")
print(f"gk.solve    e = {gk.solve(figure_2, 0.7, 0.1).e:.8f}")

# %% [markdown]
# ## From residues to the series
#
# The value holds while the jaws close. In the end each clockwise circle gives $-2\pi i$ times a
# residue, and with the factor $-1/2\pi$ in front,
#
# $$
# \mathbf u = i\sum_{n=-\infty}^{\infty}\ \mathop{\mathrm{Res}}_{k = k_n}\mathbf G.
# $$
#
# The paper counts the upper and the lower half of each circle separately, and so has two equal sums
# with $i/2$ before each.
#
# The poles are simple, so we need only divide by the derivative of the sine. The roots are even in
# $k$. Hence the energy component $N_e$ is even, and the flux component $N_q$, with its extra
# $1/k$, is odd. What do the poles at $k_n$ and $-k_n$ give together?

# %%
k, x, l, t = sp.symbols("k x l t", positive=True)
n = sp.Symbol("n", integer=True, positive=True)
k_n, at_pole = n * sp.pi / l, sp.exp(sp.I * k * (x - l)) / (sp.I * sp.sin(k * l)).diff(k)
right, left = (sp.I * sp.expand(at_pole.subs(k, pole)) for pole in (k_n, -k_n))
assert sp.expand((right + left - 2 / l * sp.cos(k_n * x)).rewrite(sp.exp)) == 0  # times N_e
assert sp.expand((right - left - 2 * sp.I / l * sp.sin(k_n * x)).rewrite(sp.exp)) == 0  # times N_q

# %% [markdown]
# A cosine for the energy and a sine for the flux: the shapes that separation of variables would
# have started from have come out at the end.
#
# The pole at the origin has no partner. There the roots are $1/\tau$ and $0$. The first has no
# share in $\mathbf N$, and for the second $\tilde g$ is $\int_0^t g\,ds$, the heat delivered so
# far. Altogether,
#
# $$
# e = \frac{1}{l}\int_0^t g\,ds + \frac{2}{l}\sum_{n=1}^\infty N_e(k_n)\cos k_n x, \qquad
# q = \frac{2}{l}\sum_{n=1}^\infty iN_q(k_n)\sin k_n x.
# $$
#
# This is (B.5). To get the paper's form of the second row, use the dispersion relation in the form
# $\omega(1/\tau - \omega) = k^2(\beta - \theta\omega)$, where $\beta = \alpha/\tau$. Let us add up
# residues, each found on its own circle, and compare with the partial sums of (B.5), which
# `paper.flash_series` provides.

# %%
for terms in (0, 1, 2, 10):
    circles = 1j * sum(residue(G, m * np.pi) for m in range(-terms, terms + 1))
    series = paper.flash_series(figure_2, 0.7, 0.1, terms).e
    print(f"|n| ≤ {terms:<2}  residues {circles.real:.8f}   (B.5) {series:.8f}")

# %% [markdown]
# They agree term by term. The first line is the final level, with the unit of heat spread evenly.
# But even after ten terms we have only two decimals of the value that the integral gave.
#
# ## How fast does it converge?
#
# Under Fourier's law the $n$th term would die like $\exp(-\alpha k_n^2 t)$ once the pulse was over,
# and ten terms would be far more than enough. Here only the fast root grows with $k$, like
# $\theta k^2$. The slow one levels off at $\alpha/\mu^2$, so however short a wave is, a part of it
# fades only at that modest rate.
#
# For the fast root, $\tilde g \approx g(t)/\omega$, because the transform remembers only the last
# instant. Put this and the limit of the slow root into $\mathbf N$, and for large $k$ we expect
#
# $$
# k^2 N_e \to \frac{\tau g(t) + (1 - C)\,\tilde g(\alpha/\mu^2, t)}{\mu^2},
# \qquad C = \frac{\alpha\tau}{\mu^2}.
# $$

# %%
for time in (0.02, 0.1):
    limit = (0.02 * pulse(time) + (1 - figure_2.C) * paper.tilde(pulse, 1 / 0.2, time).real) / 0.2
    scaled = [(m * np.pi) ** 2 * N(m * np.pi, time).real for m in (10, 100, 1000)]
    print(f"t = {time:<4}  n = 10, 100, 1000:", *(f"{v:.5f}" for v in scaled), f"→ {limit:.5f}")

# %% [markdown]
# So the terms fall off only like $1/n^2$, both during the pulse and after it. There is a plain
# reason. Every cosine is flat at $x = 0$, while the true profile has a slope there. Integrate a
# Fourier coefficient by parts twice, and you will find that our limit is minus that slope. Under
# Fourier's law the slope would vanish with the flux, when the pulse ends; here it lingers. The
# exception is $C = 1$ with the pulse over, when the limit is zero.
#
# Now for a race. We plot the error of the series against its number of terms, and that of our
# integral against its number of nodes on the hyperbola. A term and a node cost about the same: two
# roots and their two transforms. The point is on the rear face, where the experiment looks.

# %%
counts = np.unique(np.geomspace(3, 400, 24).astype(int))
fig, axes = plt.subplots(1, 2, figsize=(9, 3.7), sharey=True)
for ax, slab in zip(axes, (figure_1, figure_2), strict=True):
    for time in (0.03, 0.1):
        exact = gk.solve(slab, 1, [time, 1]).e[0]
        sums = np.array([paper.flash_series(slab, 1, time, m).e for m in counts])
        rules = np.array([integral(m, x=1, t=time, slab=slab) for m in counts])
        ax.loglog(counts, abs(sums - exact), label=f"series, t = {time}")
        ax.loglog(counts, abs(rules - exact), label=f"integral, t = {time}")
        assert abs(rules - exact)[counts >= 130].max() < 1e-10
        print(f"C = {slab.C:<3g}  t = {time:<4}  e = {exact:.8f}, with 400 terms {sums[-1]:.8f}")
    ax.set(xlabel="terms or nodes", title=f"C = {slab.C:g}", ylim=(1e-12, 1))
axes[0].set(ylabel="error of e(l, t)")
fig.legend(*ax.get_legend_handles_labels(), loc="outside upper center", ncols=4)
plt.show()

# %% [markdown]
# For the slab of Figure 1, after the pulse, the series wins easily: it is Fourier's, and a handful
# of terms give every digit. In the other three cases its error follows a straight line of slope
# $-2$, so that each further digit costs three times as many terms. The integral starts badly, but
# its error falls exponentially, and some 130 nodes give ten decimals in all four cases.
#
# The rear face even flatters the series, because $\cos k_n l = (-1)^n$ makes the terms alternate.
# On the front face they end up with one sign, and the error falls only like the reciprocal of their
# number. The flux is worse still: its terms fall like $1/n$ while the pulse is on.
#
# What do these errors look like? On the left we plot the record of the rear face, and on the right
# the flux in the middle of the pulse, when $g = 50$.

# %%
xs, times = np.linspace(0, 1, 801), np.linspace(0, 0.2, 201)
fig, (rear, flux) = plt.subplots(1, 2, figsize=(9, 3.4))
rear.plot(times, gk.solve(figure_2, 1, times).e)
flux.plot(xs, gk.solve(figure_2, xs, 0.02).q, label="integral")
for terms in (2, 20):
    rear.plot(times, paper.flash_series(figure_2, 1, times, terms).e)
    flux.plot(xs, q := paper.flash_series(figure_2, xs, 0.02, terms).q, label=f"{terms} terms")
    print(f"{terms:2} terms: the flux peaks at {q.max():.6f}")
rear.set(xlabel="time t", ylabel="e(l, t)", xticks=[0, 0.1, 0.2])
flux.set(xlabel="x", ylabel="q(x, 0.02)")
flux.legend()
plt.show()

# %% [markdown]
# For a picture of the rear face, twenty terms are plenty: slow convergence hurts only when we want
# digits. But the series for the flux does not even meet the boundary condition. Every sine is zero
# at $x = 0$, where the flux should be $50$. The sum is right at each $x > 0$ in the limit, and yet
# it overshoots and rings as it tries to climb. The integral has no such trouble, since it is not
# built from shapes that belong to an insulated face.
#
# The sliders ask how many terms are enough. How many make the curve on the rear face look right?
# Set $\mu^2 = \tau$, and see at which times the last errors linger. Then watch whether more terms
# make the overshoot of the flux any lower.

# %% tags=["nbval-ignore-output"]
explorers.series()

# %% [markdown]
# ## A slab left to itself
#
# The second problem has the same equations, now numbered (B.6). It starts from $e = \varphi(x)$ and
# $q = \psi(x)$, which is (B.7), and both faces are insulated, (B.8). The initial state brings back
# the integral over the real line, so the solution (B.9) has three parts:
#
# $$
# \mathbf u = \frac{1}{2\pi}\int_{-\infty}^\infty \exp(ikx) S\boldsymbol\Phi\,dk -
# \frac{1}{2\pi}\int_{\partial D_0^+} \exp(ikx) S\mathbf a'\,dk -
# \frac{1}{2\pi}\int_{\partial D_0^-} \exp(ik(x-l)) S\mathbf b'\,dk.
# $$
#
# Here $\boldsymbol\Phi$ is the vector (3.17), and
# $S\boldsymbol\Phi = \exp(-\Lambda t)\hat{\mathbf u}_0$ is the Fourier transform of the
# initial state, carried forward in time as if the slab had no faces. Formulas (B.10) and (B.11)
# give the other two vectors. Putting (B.11a) and (B.11b) into (B.10a) and (B.10b), we find
#
# $$
# \mathbf a'
# = \frac{\exp(ikl)\boldsymbol\Phi(k) + \exp(-ikl)\boldsymbol\Phi(-k)}{2i\sin kl},
# \qquad
# \mathbf b' = \frac{\boldsymbol\Phi(k) + \boldsymbol\Phi(-k)}{2i\sin kl}.
# $$
#
# A careful reader may worry here. The general formulas (3.34) and (3.35) have terms $L$, $R$ and
# $W$, which hold the values of $\varphi$ on the faces. They need not be zero, and yet (B.10) and
# (B.11) leave them out. Let us keep them, and solve (3.28) for the first component. In the code,
# `P` is $\exp(ikl)$, the symbols `L` and `R` include their factor $ik\theta$, and `sigma` is
# the coefficient (3.26), now odd in $k$ on both faces.

# %%
P, sigma, L, R, Phi_plus, Phi_minus = sp.symbols("P sigma L R Phi_+ Phi_-")
known = sp.Matrix([Phi_plus - (L - R / P), Phi_minus + (L - R * P)])  # V + W, at k and at −k
e_0, e_l = sp.Matrix([[sigma, -sigma / P], [-sigma, sigma * P]]).solve(-known)
a_prime, b_prime = -sigma * e_0 + L, -sigma * e_l + R
assert sp.simplify(a_prime - (P * Phi_plus + Phi_minus / P) / (P - 1 / P)) == 0
assert sp.simplify(b_prime - (Phi_plus + Phi_minus) / (P - 1 / P)) == 0
assert sp.simplify(a_prime - b_prime / P - Phi_plus) == 0

# %% [markdown]
# The face values have cancelled: what $W$ adds to $\tilde e$, the terms $L$ and $R$ take away
# again. So the two omissions make up for each other, and the paper's $\mathbf a'$ and $\mathbf b'$
# are right.
#
# The last assertion is the key to the next step. This time the two integrands are not equal, but
#
# $$
# \mathbf a' - \exp(-ikl)\mathbf b' = \boldsymbol\Phi.
# $$
#
# Fold the paths as before. Each becomes a set of half circles, joined by straight pieces along the
# real axis. The straight pieces make the principal-value integrals of (B.12), and the half circles
# make its sums of residues.

# %%
line = np.linspace(-8.5, 8.5, 1201)
bumps = line + 1j * np.sqrt(np.maximum(0.7**2 - (line - np.pi * np.round(line / np.pi)) ** 2, 0))
fig, ax = plt.subplots(figsize=(8, 2.2))
for i, (name, path) in enumerate({"a′": bumps + 0.15j, "b′": -bumps - 0.15j, "Φ": line}.items()):
    draw(ax, path, f"C{i}")
    ax.lines[-1].set_label(f"path of {name}")
ax.plot(poles[1:-1], 0 * poles[1:-1], "kx")
ax.set(xlabel="Re k", ylabel="Im k", aspect="equal", ylim=(-1.5, 1.5))
fig.legend(loc="outside upper center", ncols=3)
plt.show()

# %% [markdown]
# We have drawn the three paths slightly apart. Along the straight pieces their integrands add up,
# with the signs of (B.9) and of the arrows, to
# $\exp(ikx)S(\boldsymbol\Phi - \mathbf a' + \exp(-ikl)\mathbf b')$, and that is zero.
# The integral over the real line is used up in cancelling the other two, and once again only the
# poles survive. The upper and the lower integrand differ by $\exp(ikx)S\boldsymbol\Phi$,
# which has no poles. So they have the same residues, and two half circles make a whole one.
# Dividing by the derivative of the sine, as before, we get
#
# $$
# \mathbf u = \frac{1}{2l}\sum_{n=-\infty}^\infty \exp(ik_n x)\,
# S(k_n)\left[\boldsymbol\Phi(k_n) + \boldsymbol\Phi(-k_n)\right].
# $$
#
# ## Two misprints, and the second series
#
# It remains to write this in terms of the Fourier coefficients of the data. For $n \ge 1$ the paper
# defines
#
# $$
# \varphi_n = \frac{2}{l}\int_0^l \varphi\cos k_n x\,dx, \qquad
# \psi_n = \frac{2}{l}\int_0^l \psi\sin k_n x\,dx,
# $$
#
# and $\varphi_0$ is the mean of $\varphi$. With $E_m = \exp(-\omega_m t)$, the amplitudes of the
# $n$th cosine and sine turn out to be
#
# $$
# e_n
# = \frac{(\omega_1 E_2 - \omega_2 E_1)\,\varphi_n + k_n(E_1 - E_2)\,\psi_n}{\omega_1 - \omega_2},
# $$
#
# $$
# q_n = \frac{-k_n\beta(E_1 - E_2)\,\varphi_n + (\omega_1 E_1 - \omega_2 E_2)\,\psi_n}
# {\omega_1 - \omega_2}.
# $$
#
# On the way, the paper works out two sums of $\Phi$'s. Divided by $\omega_1 - \omega_2$, they are
# the two components of $S[\boldsymbol\Phi(k_n) + \boldsymbol\Phi(-k_n)]$, and as printed these come
# to $2e_n$ and $-2iq_n$. We can test that in a slab of any thickness, with $\varphi$ a single
# cosine and $\psi$ a single sine. The first cell enters the two amplitudes. The second takes the
# Fourier transforms, builds $\boldsymbol\Phi$ and $S$ from their definitions, and divides each
# component by its amplitude.

# %%
w1, w2, phi_n, psi_n = sp.symbols("omega_1 omega_2 phi_n psi_n")
E1, E2, beta = sp.exp(-w1 * t), sp.exp(-w2 * t), w1 * w2 / k_n**2
e_n = ((w1 * E2 - w2 * E1) * phi_n + k_n * (E1 - E2) * psi_n) / (w1 - w2)
q_n = (-k_n * beta * (E1 - E2) * phi_n + (w1 * E1 - w2 * E2) * psi_n) / (w1 - w2)


# %%
def Phi(k):
    state = phi_n * sp.cos(k_n * x), psi_n * sp.sin(k_n * x)
    waves = (sp.expand(f.rewrite(sp.exp) * sp.exp(-sp.I * k * x)) for f in state)
    phi_hat, psi_hat = (sp.integrate(f, (x, 0, l)) for f in waves)
    return sp.Matrix([-w2 * E1, w1 * E2]) * phi_hat + sp.I * k * sp.Matrix([E1, -E2]) * psi_hat


S = sp.Matrix([[1, 1], [w1 / (sp.I * k_n), w2 / (sp.I * k_n)]]) / (w1 - w2)
first, second = S * (Phi(k_n) + Phi(-k_n))
print(f"the factors are {sp.simplify(first / e_n)} and {sp.simplify(second / -q_n)}")

# %% [markdown]
# The factors are $l$ and $il$ (sympy writes `I` for $i$), where the paper has $2$ and $2i$. The
# slip goes no further. With the right factors, the $l$ cancels against the $1/2l$ in front of the
# sum, the poles pair up as before, and we reach the last series of the paper just as it is printed:
#
# $$
# e = \varphi_0 + \sum_{n=1}^\infty e_n\cos k_n x, \qquad q = \sum_{n=1}^\infty q_n\sin k_n x.
# $$
#
# A result like this can be checked without any contours. Each term must solve (B.6), and start from
# the right values; the sines take care of (B.8). On the $n$th sine, the law divided by $\tau$ reads
# $\partial_t q + (1/\tau + \theta k_n^2)\,q + \beta\,\partial_x e = 0$. The bracket is the sum of
# the roots, and $\beta k_n^2$ is their product, so we can write everything in terms of $\omega_1$
# and $\omega_2$.

# %%
e, q = e_n * sp.cos(k_n * x), q_n * sp.sin(k_n * x)
assert sp.simplify(e.diff(t) + q.diff(x)) == 0
assert sp.simplify(q.diff(t) + (w1 + w2) * q + beta * e.diff(x)) == 0
assert sp.simplify(e_n.subs(t, 0)) == phi_n and sp.simplify(q_n.subs(t, 0)) == psi_n

# %% [markdown]
# Both equations and both initial values hold.
#
# How fast does this series converge? For large $n$ the fast root is huge, so $E_1$ has gone and
# $e_n \approx \varphi_n\exp(-\alpha t/\mu^2)$. All the short waves fade *at the same rate*. Waiting
# makes the terms smaller, but it does not make them fall off any faster with $n$: a rough initial
# state stays rough, and its series stays slow. Let us start with the left half of the slab hot, and
# compare with Fourier's law, which would erase the step at once.

# %%
step = gk.Piecewise(lambda x: 1.0 * (x < 0.5), x=[0.5])
slab = gk.Problem(1, 0.02, 0.2, initial_energy=step)
fig, ax = plt.subplots()
ax.plot(xs, gk.solve(slab, xs, 0.1).e, label="integral")
ax.plot(xs, paper.initial_series(slab, xs, 0.1, terms=20).e, label="series, 20 terms")
ax.plot(xs, gk.solve(gk.Problem(1, 0, 0, initial_energy=step), xs, 0.1).e, label="Fourier's law")
ax.set(xlabel="x", ylabel="e(x, 0.1)")
ax.legend()
plt.show()

# %% [markdown]
# The jump is still there, and the partial sum rings round it. Even at a point far from the jump,
# the series is slow to settle.

# %%
for terms in (20, 200, 2000):
    print(f"{terms:4} terms  e(0, 0.1) = {paper.initial_series(slab, 0, 0.1, terms).e:.8f}")
print(f"  integral  e(0, 0.1) = {gk.solve(slab, 0, 0.1).e:.8f}")

# %% [markdown]
# Ten times the terms buy one more digit. The series is still the best way to *see* the solution:
# it lists the modes and their rates, and at late times tells us which matter. But for numbers the
# integral is the safer tool. It also never asks where the poles on the real axis are, which is a
# great convenience once a face is cooled and they are no longer at $n\pi/l$.
#
# ## What we learnt
#
# - Without cooling, the only singularities are simple poles at $k_n = n\pi/l$. Folding the paths
#   onto them turns the integral into a Fourier series, with one term for each pair $\pm k_n$.
# - With an initial state, the integral over the real line cancels the straight parts of the folded
#   paths.
# - Both series of Appendix B are right. Two factors on the way to the second should read $l$ and
#   $il$.
# - The series generally converge only like a power of the number of terms, and because one root
#   levels off, waiting does not cure this. The error of the integral falls exponentially with the
#   number of nodes.
#
# ## Exercises
#
# Replace `None` by your answer and run the cell. Four significant digits are enough. Throughout,
# $\alpha = l = 1$.
#
# ### Exercise 7.1 (easy): the half-rise time
#
# Let $C = 1$, and let the pulse be instantaneous, so that $\tilde g = \exp(-\omega t)$. Show that
# on the rear face (B.5) becomes $1 + 2\sum_{n \ge 1}(-1)^n\exp(-n^2\pi^2 t)$. When does it reach
# one half? Find the time by hand from the term $n = 1$ alone, and then from the whole sum.

# %%
answer = None  # [the time from one term, the time from all]
check("7.1", answer)

# %% [markdown]
# ### Exercise 7.2 (medium): an overshoot that will not go
#
# Take the partial sums of $q$ for the slab of Figure 2, at $t = 0.02$. Predict what happens to
# their highest peak as the number of terms grows: where does it go, and how high is it? Then look,
# with up to a few thousand terms. Explain the limit by showing that $ikN_q \to g(t)$.

# %%
peak = paper.flash_series(figure_2, xs, 0.02, terms=20).q.max()
answer = None  # the limit of the height of the peak
check("7.2", answer)

# %% [markdown]
# ### Exercise 7.3 (medium): a branch point on a pole
#
# For $C > 1$ the branch points are real, and one of them may fall on a pole. With $\tau = 0.25$,
# which $\mu^2$ puts a branch point at $k_1 = \pi$? Our formula for $e_1$ is then $0/0$. Take the
# limit, and find $e(0, 0.2)$ for $\varphi = \cos\pi x$ and $\psi = 0$. What would an engineer call
# this choice of $\mu^2$?

# %%
answer = None  # [μ², e(0, 0.2)]
check("7.3", answer)

# %% [markdown]
# ### Exercise 7.4 (hard): a series that is not in the paper
#
# Let $\gamma \to \infty$ in (4.6), so that the rear face is held at $e = 0$. Where are the poles
# now? Fold the paths, and derive the series for $e$. Use it to find $e(0.5, 0.1)$ with the pulse,
# $\tau$ and $\mu^2$ of Figure 2. Why is there no term for the heat delivered?

# %%
answer = None  # e(0.5, 0.1)
check("7.4", answer)

# %% [markdown]
# Worked solutions are in the `solutions` folder, if your copy has one. Next:
# [8. Three laws, one flash](08_three_laws.ipynb).

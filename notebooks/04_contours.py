# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # 4. The contours
#
# [Chapter 3](03_global_relations.ipynb) ended with formula (3.12), which gives the solution as
# integrals along the real $k$-axis. The last two contain the vectors $\mathbf a$ and $\mathbf b$,
# and so contain boundary values that nobody has given us. The Fokas method answers with a move
# that looks, at first, like no help at all: it lifts those two integrals off the real axis and
# into the complex plane.
#
# **Where may the path go, and what stops it from going further?** This chapter follows Section
# 3.4 and Appendix A of the paper. We shall map the forbidden ground, move a path and watch its
# integral stay the same, and then find the exact shape of the frontier. It turns out to have a
# fold that the paper overlooks.

# %%
import matplotlib.pyplot as plt
import numpy as np
import sympy as sp
from scipy.integrate import quad

import gkpaper as gk
from gkpaper import explorers, paper
from gkpaper.exercises import check

plt.style.use("gkpaper.notebook")

# %% [markdown]
# ## Where waves grow
#
# A wave $\exp(ikx - \omega t)$ solves the equations when $\omega$ is one of the two roots
# $\omega_1(k)$, $\omega_2(k)$ of (3.1). For real $k \ne 0$ both have a positive real part, and
# every wave dies away. For complex $k$ that is no longer promised, and it matters, because
# $\mathbf a$ and $\mathbf b$ are made of the time transforms (3.9), such as
#
# $$
# \tilde e_0^{(m)}(0,t) = \int_0^t \exp(-\omega_m(k)\,(t-s))\, e(0,s)\, ds .
# $$
#
# We do not know $e(0,s)$, but we know this much: where $\operatorname{Re}\omega_m \ge 0$ the
# exponential is at most 1, so the transform is bounded. Where $\operatorname{Re}\omega_m$ is
# large and negative, the transform is enormous. So the paper gives a name to the dangerous set,
#
# $$
# D = \{\, k : \operatorname{Re}\omega_1(k) < 0
# \ \text{ or } \ \operatorname{Re}\omega_2(k) < 0 \,\},
# $$
#
# and calls its parts above and below the real axis $D^+$ and $D^-$. With the principal square root
# in (3.1), $\omega_2$ is the root with the smaller real part, so it is the only one we need to
# test. (Exercise 4.2 shows that the other never grows at all.)
#
# For the heat equation, $\omega = \alpha k^2$, and $D$ is the pair of quarter-planes around the
# imaginary axis. Our equation has three constants, but if we measure $k$ in units of $1/\mu$ and
# $\omega$ in units of $1/\tau$, only one is left:
#
# $$
# w^2 - (1 + z^2)\, w + C z^2 = 0,
# \qquad z = \mu k, \quad w = \tau\omega, \quad C = \frac{\alpha\tau}{\mu^2}.
# $$
#
# Let us shade $D$ for a $C$ below 1, equal to 1 and above 1. Taking $\alpha = \mu = 1$ makes $k$
# equal to $z$ and $\tau$ equal to $C$.

# %%
z = np.linspace(-3, 3, 400) + 1j * np.linspace(-3, 3, 400)[:, None]
fig, axes = plt.subplots(1, 3, figsize=(9, 3.3), sharey=True)
for ax, C in zip(axes, [0.1, 1, 10], strict=True):
    slowest = paper.omega(gk.Problem(alpha=1, tau=C, mu2=1), z)[1]
    ax.contourf(z.real, z.imag, slowest.real, [-np.inf, 0], colors="C0", alpha=0.35)
    ax.plot([-3, 3], [[-3, 3], [3, -3]], "k:", linewidth=1)
    ax.text(0, 2, "$D^+$", ha="center")
    ax.text(0, -2.2, "$D^-$", ha="center")
    ax.set(title=f"$C = {C}$", xlabel=r"Re $\mu k$", ylabel=r"Im $\mu k$", aspect="equal")
plt.show()

# %% [markdown]
# The dotted diagonals are the heat equation's boundary. At $C = 1$, the case of the paper's
# Figure 1, they are ours too, because the roots are then exactly $\alpha k^2$ and $1/\tau$. For
# $C < 1$, as in its Figure 2, $D$ lies within the diagonals, and here each half has a narrow neck.
# For $C > 1$ it spreads towards the real axis: the medium now carries damped waves, and a small
# imaginary part of $k$ is enough to undo their damping.
#
# In all three pictures $D^+$ and $D^-$ meet at the origin, and a white wedge lies between them
# and each half of the real axis. Those wedges are the room we have to move in.

# %% [markdown]
# ## An integrand that we know completely
#
# To watch a path move we need an integrand, so we borrow a problem whose answer is obvious. An
# insulated slab starts with the energy $e = 1$ and the flux $q = 0$, and stays that way for ever.
# Formula (3.12) does not find this obvious at all. Its first integral treats the initial state as
# a warm block on an infinite cold rod, from which heat leaks at both ends. The two face integrals
# have to put that heat back.
#
# On the faces $e = 1$ and $q = \partial_x q = 0$, so the transforms are elementary, and (3.8)
# gives $\mathbf a = \mathbf b$. The first row of $S$, the matrix of eigenvectors, adds the two
# components and divides by $\omega_1 - \omega_2$. With $\omega_1\omega_2 = \alpha k^2/\tau$, the
# energy component of $S\mathbf a$ becomes
#
# $$
# (S\mathbf a)_e = \frac{i\,(1 - M)}{k}, \qquad
# M(k,t) = \frac{\omega_1 \exp(-\omega_2 t) - \omega_2 \exp(-\omega_1 t)}{\omega_1 - \omega_2}.
# $$
#
# We met $M$ in [Chapter 2](02_local_relation.ipynb), as the top left entry of $\exp(-\Lambda t)$.
# It is the fraction of a wave of energy that survives to the time $t$. We take the constants of
# Figure 2, for which $C = 0.1$, fix $x = 0.3$ and $t = 0.1$, and check our short formula against
# (3.8a) at a complex $k$.

# %%
slab = gk.Problem(alpha=1, tau=0.02, mu2=0.2, initial_energy=1)
x, t = 0.3, 0.1


def M(k):
    w1, w2 = paper.omega(slab, k)
    return (w1 * np.exp(-w2 * t) - w2 * np.exp(-w1 * t)) / (w1 - w2)


def Sa(k):
    return 1j * (1 - M(k)) / k


# %%
from_3_8 = paper.S(slab, 2 + 1j) @ paper.face_vector(slab, 2 + 1j, t, e=1, q=0, q_x=0)
print(f"from (3.8a): {from_3_8[0]:.7f}    short formula: {Sa(2 + 1j):.7f}")

# %% [markdown]
# They agree. Before moving anything, we should ask what singularities lie in the way, and the
# answer is none. We know that $M$ has no cuts or poles, since it treats the two roots alike. And
# $M = 1$ at $k = 0$, which cancels the $1/k$.
#
# This is no accident of the example. By (3.8a), $S\mathbf a$ is an integral over time of
# $\exp(-\Lambda(k)(t-s)) X(k)\mathbf u(0,s)$, and the entries of $\Lambda$ and $X$ are polynomials
# in $k$. So $S\mathbf a$ is an *entire* function, analytic for every $k$, whatever the boundary
# values are. Our only concern is its size. Here is the modulus of the whole integrand
# $\exp(ikx)(S\mathbf a)_e$, on a logarithmic scale.

# %%
k = np.linspace(-16, 16, 400) + 1j * np.linspace(-12, 16, 350)[:, None]
size, edge = np.log10(abs(np.exp(1j * k * x) * Sa(k))), paper.boundary(slab, 22)
fig, ax = plt.subplots(figsize=(6.4, 4.6))
shades = ax.contourf(k.real, k.imag, size, np.arange(-4, 4.1, 0.5), cmap="RdBu_r", extend="both")
ax.plot(edge.real, edge.imag, "k-", -edge.real, -edge.imag, "k-", linewidth=1)
ax.set(xlabel="Re $k$", ylabel="Im $k$", ylim=(-12, 15), aspect="equal")
fig.colorbar(shades, label=r"$\log_{10}$ of the modulus")
plt.show()

# %% [markdown]
# Read it as a landscape, with blue valleys and red mountains; the black lines are the boundaries
# $\partial D^\pm$. The mountains stand in $D^\pm$, where $\exp(-\omega_2 t)$ grows like the
# exponential of $|k|^2$, and they soon leave the colour scale. Outside $D$ the factor $\exp(ikx)$
# is in charge. Its modulus is $\exp(-x \operatorname{Im} k)$, so for $x > 0$ the ground falls as
# we go up and rises as we go down. The upper halves of the two wedges are valleys, and the real
# axis runs along the hillside above them.

# %% [markdown]
# ## Moving the path
#
# Cauchy's theorem lets us move any *finite* part of the path as we like, since there is no
# singularity to cross. The ends are another matter. To swing an end from the real axis to a new
# direction, we join the two by an arc of radius $R$, and need the integral over the arc to vanish
# as $R \to \infty$. Jordan's lemma promises this for an arc in the upper half-plane, if $x > 0$
# and the factor beside $\exp(ikx)$ tends to zero on the arc. In the valleys our $(S\mathbf a)_e$
# does so, because $M$ is bounded there.
#
# Let us test that. First we need the value on the real axis. There the integrand falls off only
# as $1/k$, and converges only because it oscillates, so we use a routine made for Fourier
# integrals. Since $(S\mathbf a)_e$ is odd and imaginary for real $k$, only the sine in
# $\exp(ikx)$ contributes. We include the factor $-1/2\pi$ of (3.12).


# %%
def sine_integral(f, x):
    options = {"weight": "sin", "wvar": x, "epsabs": 1e-10}
    return quad(lambda k: f(max(k, 1e-9)), 0, np.inf, **options)[0] / np.pi


on_axis = sine_integral(lambda k: Sa(k).imag, x)
print(f"along the real axis: {on_axis:.7f}")

# %% [markdown]
# That is the energy which the left face has restored at $x = 0.3$. Off the axis no special routine
# is needed. We describe a path by a list of points, join them by straight lines, and use Gauss's
# rule on each line. The function `along` includes the factor $-1/2\pi$ too.


# %%
def along(points, f):
    nodes, weights = np.polynomial.legendre.leggauss(16)
    middle, half = (points[1:] + points[:-1]) / 2, np.diff(points) / 2
    return -(f(middle[:, None] + half[:, None] * nodes) @ weights) @ half / (2 * np.pi)


def left_face(k):
    return np.exp(1j * k * x) * Sa(k)


# %% [markdown]
# Now three very different paths, each running from left to right: a shallow V, the boundary
# $\partial D^+$ itself, and a curve that dips below the real axis and cuts through a part of
# $D^-$ on its way. Each goes on until $\exp(ikx)$ has died.

# %%
u = np.linspace(-300, 300, 3001)
paths = {
    "a shallow V": u + 0.25j * abs(u),
    "the boundary of D⁺": paper.boundary(slab, 100, 4001),
    "a detour through D⁻": u + 0.5j * abs(u) - 3j * np.exp(-(u**2) / 20),
}

# %%
fig, ax = plt.subplots()
ax.contourf(k.real, k.imag, paper.omega(slab, k)[1].real, [-np.inf, 0], colors="0.88")
for name, points in paths.items():
    print(f"along {name + ':':21} {along(points, left_face).real:.7f}")
    ax.plot(points.real, points.imag, label=name)
ax.set(xlabel="Re $k$", ylabel="Im $k$", xlim=(-12, 12), ylim=(-5, 10))
fig.legend(loc="outside upper center", ncols=3)
plt.show()

# %% [markdown]
# All three give the real axis's value to every digit shown. The detour makes a point that is easy
# to miss: the grey set $D$ is no wall. A path may enter it, so long as its ends go off to
# infinity through the valleys.
#
# What if the ends go too far? Far from the origin $\partial D^+$ rises at 45°. Let us integrate
# over the arc itself, from the real axis up to 40°, to 45° and to 50°, and let the radius grow.

# %%
print("     R    to 40°    to 45°    to 50°")
for R in (10, 20, 30, 40):
    arcs = [R * np.exp(1j * np.linspace(0, np.radians(end), 2000)) for end in (40, 45, 50)]
    print(f"{R:6}", *(f"{abs(along(arc, left_face)):9.2e}" for arc in arcs))

# %% [markdown]
# Up to 45° the arc's contribution dwindles, roughly as $1/R$. Five degrees further on it
# explodes. So $\partial D^+$ marks the steepest direction that the ends may take, and that is why
# the paper chooses it.

# %% [markdown]
# ## The deformed formula
#
# The integral with $\mathbf b$ is the mirror image. Its exponential is $\exp(-ik(l-x))$, with
# $l - x > 0$, which decays *below* the real axis, so its path moves down to $\partial D^-$. The
# paper walks along every boundary with the domain on its left. That means from left to right
# along $\partial D^+$, but from right to left along $\partial D^-$, and the reversal turns the
# last plus sign of (3.12) into a minus. The result is (3.13):
#
# $$
# \begin{aligned}
# \mathbf u(x,t) = {} & \frac{1}{2\pi}\int_{-\infty}^{\infty} \exp(ikx)
# \Big[ \exp(-\Lambda t)\,\hat{\mathbf u}_0 +
# \int_0^t \exp(-\Lambda (t-s))\,\hat{\mathbf F}(k,s)\, ds \Big]\, dk \\
# & - \frac{1}{2\pi}\int_{\partial D_0^+} \exp(ikx)\, S\mathbf a\, dk -
# \frac{1}{2\pi}\int_{\partial D_0^-} \exp(-ik(l-x))\, S\mathbf b\, dk .
# \end{aligned}
# $$
#
# The subscript 0 marks a small detour at the origin, to which we return below. We can check the
# formula on our slab, where the terms must add up to 1. There is no source, and the transform of
# the initial energy is $(1 - \exp(-ikl))/ik$, which turns the first term into two sine integrals
# of $M/k$. Negating the points of $\partial D^+$ gives $\partial D^-$, already in its proper
# direction.

# %%
upper = paths["the boundary of D⁺"]
block = sum(sine_integral(lambda k: M(k).real / k, distance) for distance in (x, 1 - x))
left = along(upper, left_face).real
right = along(-upper, lambda k: np.exp(-1j * k * (1 - x)) * Sa(k)).real
print(f"block {block:.7f} + left {left:.7f} + right {right:.7f} = {block + left + right:.7f}")

# %% [markdown]
# The block has lost some of its energy, and the faces return exactly that much, the nearer face
# giving more. Is the first term really a warm block on a cold rod? Let us build such a rod for
# `gk.solve`. We put the block in the middle of a slab eleven times as thick, whose faces are too
# far away to matter yet.

# %%
warm = gk.Piecewise(lambda y: 1.0 * (abs(y - 5.5) < 0.5), x=[5, 6])
rod = gk.Problem(alpha=1, tau=0.02, mu2=0.2, length=11, initial_energy=warm)
print(f"the first term: {block:.7f}    gk.solve on the rod: {gk.solve(rod, 5 + x, t).e:.7f}")

# %% [markdown]
# It is. The first term knows nothing of the faces, and all their influence is in the two integrals
# that we have moved.
#
# The subscript in $\partial D_0^\pm$ means that each path avoids the origin by a small arc
# through its own domain: $\partial D_0^+$ passes over it and $\partial D_0^-$ under it. For an
# entire integrand this changes nothing. It is a precaution for the next chapter, where
# $S\mathbf a$ is broken into pieces that may each have a pole at $k = 0$. Exercise 4.3 gives a
# foretaste.
#
# What have we gained, if the integrals have not changed? To eliminate the unknown boundary values
# we shall divide by a determinant, which has a row of zeros on or near the real axis. From
# $\partial D^\pm$ those zeros are behind us. Ahead lies $D^\pm$, where only terms containing
# $\exp(-\omega t)$ grow. If we can arrange that the unknown terms contain no such factor, their
# paths can be closed there, and Cauchy's theorem will deal with them.

# %% [markdown]
# ## The equation of the boundary
#
# Appendix A asks for the exact shape of $\partial D^\pm$. As there, we write
# $z = \mu k = x + iy$; in this section and the next, $x$ is *not* the position in the slab. The
# appendix separates the square root in (3.1) into its real and imaginary parts. We can take a
# shorter road that needs no square root, and so have an independent check.
#
# On the boundary one root is purely imaginary, say $w = iv$ with $v$ real. Put that into the
# quadratic for $w$. Its real and imaginary parts are two equations, and eliminating $v$ between
# them leaves one condition on $x$ and $y$. The paper's result is (A.1):
#
# $$
# y^6 + (x^2 - 2)\,y^4 - (x^4 - 4Cx^2 - 1)\,y^2 - (x^6 + 2x^4 + x^2) = 0 .
# $$
#
# The *resultant* of two polynomials vanishes when they share a root, so it does the elimination
# for us.

# %%
X, Y, v, C = sp.symbols("x y v C", real=True)
w, z = sp.I * v, X + sp.I * Y
real, imaginary = sp.expand(w**2 - (1 + z**2) * w + C * z**2).as_real_imag()
A1 = Y**6 + (X**2 - 2) * Y**4 - (X**4 - 4 * C * X**2 - 1) * Y**2 - (X**6 + 2 * X**4 + X**2)
assert sp.cancel(sp.resultant(real, imaginary, v) / A1) in (C, -C)
print("The resultant is (A.1), apart from a constant factor.")

# %% [markdown]
# The two roads meet. The paper then regroups the polynomial as (A.2),
#
# $$
# y = \pm\, |x|\, \sqrt{\frac{(x^2 + y^2 - 1)^2 + 4x^2}{(x^2 + y^2 - 1)^2 + 4Cx^2}} ,
# $$
#
# which is (3.14) once $x$ and $y$ are replaced by $\mu\operatorname{Re}k$ and
# $\mu\operatorname{Im}k$. We check it by squaring and clearing the fraction.

# %%
ring = (X**2 + Y**2 - 1) ** 2
assert sp.expand(Y**2 * (ring + 4 * C * X**2) - X**2 * (ring + 4 * X**2) - A1) == 0
print("(A.2) is (A.1), regrouped.")

# %% [markdown]
# This form explains our first picture. The numerator and the denominator differ only by the $C$.
# If $C = 1$ they cancel, and $|y| = |x|$. If $C < 1$ the fraction exceeds 1, so $\partial D^+$
# lies above the diagonals; if $C > 1$ it lies below them. Very near the origin and very far from
# it the squared bracket outweighs the other term, and the slope tends to 1 whatever $C$ is.

# %% [markdown]
# ## The fold
#
# What (A.2) cannot tell us is how many values of $y$ belong to one $x$, since $y$ stands on both
# sides. The appendix concludes that there is just one, up to its sign. To find it, it treats (A.1)
# as a cubic $s^3 + as^2 + bs + c$ in $s = y^2$, whose coefficients depend on $x$ and $C$, and
# removes the square term by the shift $s = u - a/3$. That gives (A.3),
#
# $$
# u^3 + Pu + Q = 0, \qquad P = b - \frac{a^2}{3}, \qquad Q = \frac{2a^3}{27} - \frac{ab}{3} + c ,
# $$
#
# which Cardano's formula solves. A cubic of this form has a single real root when
# $(P/3)^3 + (Q/2)^2$ is positive, and three when it is negative. Let us try the $C$ of the
# paper's own Figure 2, at $x = 0.33$. We ask Cardano's formula for all its roots, and test each
# one directly in (3.1).

# %%
heights = np.sqrt(np.sort(paper.cardano(0.1, 0.33).real))
for y in heights:
    rate = paper.omega(slab, (0.33 + 1j * y) / np.sqrt(slab.mu2))[1]
    assert abs(rate.real) < 1e-10
    print(f"y = {y:.6f}: the root ω₂ is purely imaginary, {rate.imag:.5f}i")

# %% [markdown]
# There are three heights, and each is a true point of the boundary. So on this point the appendix
# is mistaken: $\partial D^+$ need not be a graph over the real axis. Its rule, to choose the cube
# roots that make the answer real, is met by all three and cannot decide among them.
#
# The last column suggests the remedy. The three points share an $x$, but each has its own
# $\omega$. So let $\omega$ be the parameter. The dispersion relation is linear in $k^2$, and
# solving it the other way round takes no cubic:
#
# $$
# k^2 = \frac{\omega\,(1 - \tau\omega)}{\alpha - \mu^2\omega},
# \qquad\text{or}\qquad z^2 = \frac{w\,(1 - w)}{C - w}.
# $$
#
# As $w = iv$ climbs the positive imaginary axis, $z$ traces the right half of $\partial D^+$, one
# point for each $v$.

# %%
w = 1j * np.geomspace(1e-6, 5, 1000)
fig, ax = plt.subplots(figsize=(6.4, 4))
for value in (0.03, 0.1, 0.2205, 0.5):
    z = np.sqrt(w * (1 - w) / (value - w))
    ax.plot(z.real, z.imag, label=f"$C = {value}$")
ax.plot([0.33] * 3, heights, "ko:", markersize=5, linewidth=1, label="the three roots")
ax.set(xlabel=r"$x$ = Re $\mu k$", ylabel=r"$y$ = Im $\mu k$", xlim=(0, 1.2), ylim=(0, 1.5))
ax.legend(loc="lower right")
plt.show()

# %% [markdown]
# For small $C$ the curve leans out, folds back towards the point $z = i$, and only then sets off
# for infinity. The vertical line through our three roots crosses the curve for $C = 0.1$ three
# times. At $C = 0.5$ there is no fold.
#
# The fold is born when the three crossings merge into one with a vertical tangent. That is a
# triple root of (A.3), so $P = Q = 0$: two equations for $x$ and $C$. Another resultant
# eliminates $x$.

# %%
_, a, b, c = sp.Poly(A1, Y).all_coeffs()[::2]
P, Q = b - a**2 / 3, 2 * a**3 / 27 - a * b / 3 + c
(birth,) = [root for root in set(sp.real_roots(sp.resultant(P, Q, X))) if root > 0]
print(f"C = {float(birth):.6f}, a root of the polynomial with coefficients", end=" ")
print(*sp.Poly(sp.minimal_polynomial(birth, C)).all_coeffs())

# %% [markdown]
# So the boundary folds when $C < 0.220508$, the real root of $224C^3 + 261C^2 + 54C = 27$. Above
# that value the appendix's recipe is sound. Below it, (3.14) is still true as an implicit
# equation, and no solution in the paper changes: we have already seen that the folded boundary
# and a plain V give the same integral. Only a program that steps along $x$ and takes one root at
# each step needs to beware, for it will leap across the fold.
#
# One small trap remains. At $x = 0$, (A.1) reads $y^2(y^2 - 1)^2 = 0$, for every $C$. The points
# $z = \pm i$ solve it, but there $w = \pm\sqrt C$ is real, so they lie inside $D^\pm$ and not on
# the boundary.

# %% [markdown]
# ## A look ahead
#
# We said that the determinant of the next chapter, which the paper calls $\Delta$, has a row of
# zeros on or near the real axis, and that we hope to close paths across $D^\pm$. **Is $D^\pm$ free
# of zeros?** The zeros are the wavenumbers of the slab's modes, so unlike the domains they depend
# on the boundary conditions. Let us mark them for our slab, with its right face now cooled by
# Newton's law, $q = \gamma e$, and $\gamma = 2$.

# %%
cooled = gk.Problem(alpha=1, tau=0.02, mu2=0.2, right=gk.Boundary.newton(2))
on_real, (kappa,) = paper.real_zeros(cooled, 10), paper.surface_poles(cooled)
print(f"the first real zero is at k = {on_real[0]:.6f}, and there is one at k = {kappa:.6f}i")

# %%
fig, ax = plt.subplots(figsize=(6.4, 3.8))
ax.contourf(k.real, k.imag, paper.omega(slab, k)[1].real, [-np.inf, 0], colors="C0", alpha=0.15)
ax.plot(edge.real, edge.imag, "C0-", -edge.real, -edge.imag, "C0-")
ax.plot([*on_real, *-on_real], np.zeros(2 * on_real.size), "k.", label=r"real zeros of $\Delta$")
ax.plot([0, 0], [kappa, -kappa], "C1X", markersize=8, label=r"zeros of $\Delta$ in $D^\pm$")
ax.set(xlabel="Re $k$", ylabel="Im $k$", xlim=(-10, 10), ylim=(-6, 6), aspect="equal")
fig.legend(loc="outside upper center", ncols=2)
plt.show()

# %% [markdown]
# The dots include the fast and the slow wavenumbers that we found in [Chapter 1](01_model.ipynb).
# But two more zeros lie on the imaginary axis, well inside $D^\pm$. Their mode is largest at the
# cooled face, so we call them **surface poles**, and they will give us some trouble. The sliders
# below redraw this picture, with a close view of the fold beside it. Some things to try:
#
# - Raise $C$ from 0.1, and watch the fold straighten out and the wedges close in on the real
#   axis.
# - Go back to $C = 0.1$ and set $\gamma$ to zero, which insulates the face. Is anything left in
#   $D^\pm$? Then raise $\gamma$ slowly, and see where the two zeros come from and where they go.
# - Take the largest $C$, and $\gamma$ near 0.5. Do the other zeros stay on the real axis?

# %% tags=["nbval-ignore-output"]
explorers.contours()

# %% [markdown]
# ## What we learnt
#
# - $D^\pm$ are the parts of the $k$-plane where a root has $\operatorname{Re}\omega < 0$, so that
#   the time transforms grow. Their shape depends on $C = \alpha\tau/\mu^2$ alone, and at $C = 1$
#   it is that of the heat equation.
# - The face integrands of (3.12) are entire, and each decays in the wedges on its own side of the
#   real axis. So their paths can move as far as $\partial D^\pm$ without knowledge of the
#   boundary values. That is (3.13).
# - Only the directions of a path's ends are restricted. Any path through the same valleys gives
#   the same number.
# - The boundary obeys (3.14), but for $C < 0.220508$ it folds, and the cubic of Appendix A has
#   three positive roots over a range of $x$. Tracing the curve as $k(\omega)$, with $\omega$
#   imaginary, always works.

# %% [markdown]
# ## Exercises

# %% [markdown]
# ### Exercise 4.1 (easy): a point that needs no cubic
#
# Use (A.2) to find where $\partial D^+$ crosses the circle $|\mu k| = 1$, for any $C$. Show that
# the ratio $y/x$ is further from 1 there than anywhere else on the curve. Give the crossing in
# the first quadrant as a complex number $k$, for $\alpha = 1$, $\tau = 0.02$ and $\mu^2 = 0.2$.

# %%
answer = None  # the complex number k
check("4.1", answer)

# %% [markdown]
# ### Exercise 4.2 (medium): only one root can grow
#
# The definition of $D$ says "$\omega_1$ or $\omega_2$". Show that it is never both. Start from the
# sum and the product of the scaled roots $w_1$ and $w_2$, and show that $(w_1 - C)(w_2 - C)$ does
# not depend on $k$. Then suppose that $\operatorname{Re} w_2 \le 0$, and find where $w_1$ must
# lie, taking $C \le 1$ and $C > 1$ in turn. (This is the relation of Exercise 2.4, in scaled
# form.) The next chapter leans on this fact.

# %% [markdown]
# ### Exercise 4.3 (medium): over or under the origin
#
# Split our integrand into $i \exp(ikx)/k$ and $-iM \exp(ikx)/k$. Each piece has a pole at the
# origin, though their sum has none. Take $x = 0.5$ and $t = 0.1$, and two paths with their ends in
# the upper valleys, one passing over the origin and one under it. Predict what the first piece
# gives on each path, with the factor $-1/2\pi$, and by how much the two values of the second piece
# differ. Then compute those two values, with `along` and `M`.

# %%
over, under = u + 0.5j * abs(u) + 1j, u + 0.5j * abs(u) - 1j
answer = None  # [the second piece along `over`, the second piece along `under`]
check("4.3", answer)

# %% [markdown]
# ### Exercise 4.4 (hard): the width of the fold
#
# For $C = 0.1$, find the interval of $x = \mu\operatorname{Re}k > 0$ over which $\partial D^+$
# has three heights. Do it without the cubic, by finding where the curve $z(iv)$ has a vertical
# tangent. Then confirm that $(P/3)^3 + (Q/2)^2$ changes sign at both ends of your interval.

# %%
answer = None  # [the smaller x, the larger x]
check("4.4", answer)

# %% [markdown]
# Worked solutions are in the `solutions` folder, if your copy has one. Next:
# [5. The solution](05_solution.ipynb).

# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # 3. The global relations
#
# [Chapter 2](02_local_relation.ipynb) turned the GK system into conservation laws that hold at
# each point. What do they say about the slab as a whole, and is that enough to give us the
# solution?
#
# This chapter follows Sections 3.2 and 3.3 of the paper. We integrate the local relation, test the
# result on true solutions, and invert it. We shall get a formula for $e$ and $q$ that is correct
# but cannot yet be used, and we shall see exactly what it lacks.

# %%
from dataclasses import replace

import matplotlib.pyplot as plt
import numpy as np
import sympy as sp

import gkpaper as gk
from gkpaper import paper
from gkpaper.exercises import check

plt.style.use("gkpaper.notebook")

# %% [markdown]
# ## The heat equation first
#
# Recall the local relation of the heat equation, with $\omega = \alpha k^2$ and
# $X = \alpha(ik + \partial_x)$. We shall want $t$ for the present moment, so we write $s$ for the
# running time:
#
# $$
# \partial_s\left[\exp(-ikx + \omega s)\,e\right] - \partial_x\left[\exp(-ikx + \omega s)\,Xe\right]
# = \exp(-ikx + \omega s)\,f.
# $$
#
# Integrate it over the rectangle $0 < x < l$, $0 < s < t$, which is the whole history of the slab
# so far. The $s$-derivative leaves integrals along the top and the bottom of the rectangle, and
# the $x$-derivative leaves integrals along its two sides. (This is Green's theorem, which on a
# rectangle is just the fundamental theorem of calculus used twice.)
#
# Two kinds of integral appear, and each gets a mark. A **hat** is a Fourier transform across the
# slab, and a **tilde** is a transform over the past:
#
# $$
# \hat v(k) = \int_0^l \exp(-ikx)\,v(x)\,dx, \qquad
# \tilde v(\omega, t) = \int_0^t \exp(-\omega(t - s))\,v(s)\,ds.
# $$
#
# You can think of $\tilde v$ as a memory of $v$ that fades at the rate $\omega$. After we divide
# by $\exp(\omega t)$, the integrated relation reads
#
# $$
# \hat e(k, t) - \exp(-\omega t)\,\hat\varphi(k) + a - \exp(-ikl)\,b = \tilde F.
# $$
#
# This is the **global relation**. Each of its five terms comes from one part of the rectangle:
#
# | Term | Comes from | What it is |
# |---|---|---|
# | $\hat e$ | the top, $s = t$ | the present state, which we want |
# | $\hat\varphi$ | the bottom, $s = 0$ | the initial state |
# | $a$ | the side $x = 0$ | the tilde of $Xe$ on the front face |
# | $b$ | the side $x = l$ | the tilde of $Xe$ on the rear face |
# | $\tilde F$ | the inside | the tilde of $\hat f$, the source |
#
# Signs are easily lost here, so let us try it. Any function solves the heat equation with a
# suitable source. We take $e = (1 + x)^2(1 + s)$, and let sympy do all the integrals.

# %%
x, s, t, k, l, alpha = sp.symbols("x s t k l alpha", positive=True)
ik, omega = sp.I * k, alpha * k**2


def hat(v):
    return sp.integrate(sp.expand(sp.exp(-ik * x) * v), (x, 0, l))


def tilde(v):
    return sp.exp(-omega * t) * sp.integrate(sp.expand(sp.exp(omega * s) * v), (s, 0, t))


# %%
e = (1 + x) ** 2 * (1 + s)
f, Xe = e.diff(s) - alpha * e.diff(x, 2), alpha * (ik * e + e.diff(x))
states = hat(e.subs(s, t)) - sp.exp(-omega * t) * hat(e.subs(s, 0))
faces = tilde(Xe.subs(x, 0)) - sp.exp(-ik * l) * tilde(Xe.subs(x, l))
assert sp.expand(states + faces - tilde(hat(f))) == 0

# %% [markdown]
# The terms cancel identically in $k$. At $k = 0$ the relation is a plain budget: the energy now,
# less the energy at the start, is what came in through the faces plus what the source supplied.
# The global relation is that budget, drawn up once for every $k$.
#
# ## The same for the GK system
#
# Nothing new is needed. Each row of the local relation (3.3) has the form that we have just
# integrated, with $\omega_1$ or $\omega_2$ as its rate. So the two rows together give (3.5):
#
# $$
# S^{-1}\hat{\mathbf u}(k,t) - \exp(-\Omega t)\,S^{-1}\hat{\mathbf u}_0(k) +
# \mathbf a(k,t) - \exp(-ikl)\,\mathbf b(k,t) = \tilde{\mathbf F}(k,t).
# $$
#
# As before, $\Omega = \operatorname{diag}(\omega_1, \omega_2)$, and $S^{-1}$ has the rows
# $(-\omega_2, ik)$ and $(\omega_1, -ik)$. The present state is
# $\hat{\mathbf u} = (\hat e, \hat q)$, which is (3.6), and the initial state is
# $\hat{\mathbf u}_0 = (\hat\varphi, \hat\psi)$, which is (3.7). The source has the transform
# $\hat{\mathbf F} = (\hat f, 0)$ of (3.11), and enters through (3.10):
#
# $$
# \tilde{\mathbf F}(k,t) = \int_0^t
# \begin{pmatrix} -\omega_2\exp(-\omega_1(t - s)) \\ \omega_1\exp(-\omega_2(t - s)) \end{pmatrix}
# \hat f(k,s)\,ds.
# $$
#
# The two face vectors (3.8) are the tildes of $S^{-1}X\mathbf u$, each row with its own rate.
# On the front face this is $\mathbf a$, (3.8a), and on the rear face it is $\mathbf b$,
# (3.8b). Written out, both are
#
# $$
# \begin{pmatrix}
# -ik\beta\,\tilde e_0^{(1)} + (\omega_2 - \theta k^2)\,\tilde q_0^{(1)} +
# ik\theta\,\tilde q_1^{(1)} \\
# ik\beta\,\tilde e_0^{(2)} - (\omega_1 - \theta k^2)\,\tilde q_0^{(2)} -
# ik\theta\,\tilde q_1^{(2)}
# \end{pmatrix},
# $$
#
# with $\beta = \alpha/\tau$ and $\theta = \mu^2/\tau$. The notation is that of (3.9), where (3.9a)
# is for $e$ and (3.9b) for $q$. The superscript names the branch whose rate is in the tilde. The
# subscript counts $x$-derivatives, and does *not* name the face. Thus $\tilde q_1^{(2)}$ is the
# tilde of $\partial_xq$ at the rate $\omega_2$.
#
# Let us confirm the coefficients, by multiplying out $S^{-1}X\mathbf u$.

# %%
w1, w2, beta, theta, e0, q0, q1 = sp.symbols("omega_1 omega_2 beta theta e_0 q_0 q_1")
Xu = sp.Matrix([-q0, -beta * e0 + theta * (ik * q0 + q1)])
rows = sp.Matrix([[-w2, ik], [w1, -ik]]) * Xu
first = -ik * beta * e0 + (w2 - theta * k**2) * q0 + ik * theta * q1
assert sp.expand(rows - sp.Matrix([first, -first.subs(w2, w1)])) == sp.zeros(2, 1)

# %% [markdown]
# The second row is the first with the branches exchanged and the sign reversed. Every term of
# (3.5) follows that pattern, which halves the work of checking the paper.
#
# To undo the diagonalisation, multiply (3.5) by $S$. This gives the other global relation, (3.4),
# which we could also have had by integrating (3.2):
#
# $$
# \hat{\mathbf u} - \exp(-\Lambda t)\,\hat{\mathbf u}_0 +
# S\mathbf a - \exp(-ikl)\,S\mathbf b
# = \int_0^t \exp(-\Lambda(t - s))\,\hat{\mathbf F}(k,s)\,ds.
# $$
#
# The two say the same thing. Form (3.4) is the one to invert, since $\hat{\mathbf u}$ stands
# alone in it. Form (3.5) is the one for algebra, since each row has a single rate in its tildes.
#
# Both hold for **every complex** $k$. All our integrals run over finite intervals, so they
# converge however fast the exponentials grow, and we need assume nothing about decay. The next two
# chapters depend on this freedom.
#
# ## A test at complex k
#
# Let us test (3.5) with numbers. We need a true solution, and once more we make one to order. Take
# $e = \exp(x - t)$ and let $q$ be a constant $r$ times $e$. The law (2.1b) holds if
# $r = -\alpha/(1 - \tau - \mu^2)$, and the balance (2.1a) holds if the source is $f = (r - 1)e$.
# We use the parameters of the paper's Figure 2, with $l = 1$.


# %%
def exact(x, t):
    return np.exp(x - t)


r, now = -1 / (1 - 0.02 - 0.2), 0.3
slab = gk.Problem(1, 0.02, 0.2, source=lambda x, t: (r - 1) * exact(x, t))
slab = replace(slab, initial_energy=np.exp, initial_flux=lambda x: r * np.exp(x))

# %% [markdown]
# We leave the faces of `slab` unspecified, because the global relation knows nothing of boundary
# conditions. It asks only what $e$, $q$ and $\partial_xq$ actually did on each face. Here they are
# $1$, $r$ and $r$ times the same exponential, and `paper.face_vector` turns those three histories
# into (3.8).
#
# The paper later names the first two terms of (3.5) $\mathbf U$ and $\boldsymbol\Phi$, and the
# library uses those names. We collect all five terms, with their signs, so that they should add up
# to zero.


# %%
def face(k, x):
    histories = (lambda s, c=c: c * exact(x, s) for c in (1, r, r))
    return paper.face_vector(slab, k, now, *histories)


def terms(k):
    U = paper.U(slab, k, lambda x: exact(x, now), lambda x: r * exact(x, now))
    Phi, F = paper.Phi(slab, k, now), paper.F_tilde(slab, k, now)
    return np.array([U, -Phi, face(k, 0), -np.exp(-1j * k) * face(k, 1), -F])


# %% [markdown]
# Here they are at $k = 1 + 2i$, a point chosen for no good reason.

# %%
values = terms(1 + 2j)
for name, (one, two) in zip(["U", "−Φ", "a", "−exp(−ikl) b", "−F̃"], values, strict=True):
    print(f"{one:26.6f} {two:26.6f}   {name}")
assert abs(values.sum(axis=0)).max() < 1e-10
print("Each column adds up to zero.")

# %% [markdown]
# The columns are the two rows of (3.5). In each, five unrelated-looking complex numbers cancel.
#
# One point might be luck, so let us cover a patch of the plane. We measure the **residual**: the
# sum of the terms divided by the largest of them, in the worse of the two rows. And since a test
# is worth little unless it can fail, we also try two forgeries. In one, the history of the front
# face is 1% too large, and in the other, that of the rear face.

# %%
side = np.linspace(-6, 6, 60)
values = terms(side + 1j * side[:, None])
factors = {
    "true": [1, 1, 1, 1, 1],
    "a is 1% off": [1, 1, 1.01, 1, 1],
    "b is 1% off": [1, 1, 1, 1.01, 1],
}
residuals = {
    name: (abs(np.tensordot(factor, values, 1)) / abs(values).max(axis=0)).max(axis=0)
    for name, factor in factors.items()
}
assert residuals["true"].max() < 1e-11

# %%
fig, axes = plt.subplots(1, 3, figsize=(9, 3.1), sharey=True)
for ax, (name, residual) in zip(axes, residuals.items(), strict=True):
    image = ax.pcolormesh(side, side, np.log10(residual + 1e-17), vmin=-6, vmax=-2)
    ax.set(xlabel="Re k", title=name, aspect="equal")
axes[0].set(ylabel="Im k")
fig.colorbar(image, label="log₁₀ of the residual", extend="min")
plt.show()
for name, residual in list(residuals.items())[1:]:
    print(f"{name}: {residual[0, -1]:.3e} at k = 6 − 6i, {residual[-1, -1]:.3e} at k = 6 + 6i")

# %% [markdown]
# The true solution is off the bottom of the scale everywhere: the assertion says that its residual
# is below $10^{-11}$. Both forgeries are caught, but in different places. The weight $\exp(-ikx)$
# has the size $\exp(x\operatorname{Im}k)$, so the upper half-plane listens mostly to the rear of
# the slab, and the lower half-plane to the front. By choosing $k$, we choose which part of the
# slab to question.
#
# ## A test on the laser flash
#
# That solution was made to order. Does the relation hold for one that has no simple formula? We
# take the flash of the paper's Figure 2, with a cooled rear face, and stop it at $t = 0.03$ while
# the pulse is still on. This time we do the integrals ourselves, by Gauss's rule on values from
# `gk.solve`. The times are squares of the nodes, so that they crowd towards the start, where the
# solution is least smooth.

# %%
flash = gk.Problem(
    1, 0.02, 0.2, left=gk.Boundary.flux(gk.Pulse(0.04)), right=gk.Boundary.newton(0.2)
)
nodes, weights = np.polynomial.legendre.leggauss(60)
xs, dx = (nodes + 1) / 2, weights / 2
times, ds = 0.03 * xs**2, 0.06 * xs * dx
inside, edges = gk.solve(flash, xs, 0.03), gk.solve(flash, [0, 1], times)

# %% [markdown]
# The solver gives us $e$ and $q$, but we need $\partial_xq$ on the faces too. The balance provides
# it. With no source $\partial_xq = -\partial_te$, and for a slab that starts from rest, an
# integration by parts gives
#
# $$
# \tilde q_1 = \omega\,\tilde e_0 - e(x,t).
# $$
#
# With no initial state and no source, the second row of (3.5) should reduce to
# $\omega_1\hat e - ik\hat q = \exp(-ikl)\,b_2 - a_2$, where $a_2$ and $b_2$ are the second
# components of the face vectors. The left side looks only at the present, inside the slab. The
# right side looks only at the faces, and their history.

# %%
for k in (2, 1 + 2j, -3 - 4j):
    w1, w2 = paper.omega(flash, k)
    present = (dx * np.exp(-1j * k * xs)) @ (w1 * inside.e - 1j * k * inside.q)
    e0, q0 = (ds * np.exp(-w2 * (0.03 - times))) @ np.array([edges.e, edges.q])
    q1 = w2 * e0 - gk.solve(flash, [0, 1], 0.03).e
    a, b = 1j * k * 50 * e0 - (w1 - 10 * k**2) * q0 - 1j * k * 10 * q1  # β = 50, θ = 10
    assert abs(present - (np.exp(-1j * k) * b - a)) < 1e-9 * abs(present)
    print(f"inside: {present:23.6f}    faces: {np.exp(-1j * k) * b - a:23.6f}")

# %% [markdown]
# They agree, at a real $k$ and in both half-planes. The history of the two faces gives us the
# transform of the inside, for every $k$. It remains to undo the transform.
#
# ## A formula for the solution
#
# Extend $\mathbf u$ by zero outside the slab. Its hat is then an ordinary Fourier transform,
# which we can invert along the real axis. For the heat equation we solve the global relation for
# $\hat e$, and get
#
# $$
# e(x,t) = \frac{1}{2\pi}\int_{-\infty}^{\infty} \exp(ikx)
# \left[\exp(-\omega t)\,\hat\varphi + \tilde F - a + \exp(-ikl)\,b\right] dk.
# $$
#
# For the GK system we do the same with (3.4), and get (3.12):
#
# $$
# \begin{aligned}
# \mathbf u(x,t) ={}& \frac{1}{2\pi}\int_{-\infty}^{\infty} \exp(ikx)
# \left[\exp(-\Lambda t)\,\hat{\mathbf u}_0 +
# \int_0^t \exp(-\Lambda(t - s))\,\hat{\mathbf F}\,ds\right] dk \\
# &- \frac{1}{2\pi}\int_{-\infty}^{\infty} \exp(ikx)\,S\mathbf a\,dk +
# \frac{1}{2\pi}\int_{-\infty}^{\infty} \exp(ik(x - l))\,S\mathbf b\,dk.
# \end{aligned}
# $$
#
# The first line is what the initial state and the source would do on an infinite line. The second
# line is the correction made by the two faces.
#
# Let us evaluate it for our made-to-order solution. The bracket on the first line is
# $S(\boldsymbol\Phi + \tilde{\mathbf F})$, so a single factor $S$ serves for all the terms.
# The extended function jumps at the faces, so its transform decays only like $1/k$, and the
# integral converges slowly. We help it with a smooth cut-off near $|k| = 200$, which blurs the
# result over a distance of about $0.01$.

# %%
ks = np.arange(-500, 500, 0.25) + 0.125  # midpoints, which avoid k = 0
dk = 0.25 * np.exp(-((ks / 200) ** 4))
known = paper.Phi(slab, ks, now) + paper.F_tilde(slab, ks, now)


def energy(x, a, b):
    """The first component of (3.12)."""
    e_hat = (paper.S(slab, ks)[:, 0].T * (known - a + np.exp(-1j * ks) * b)).sum(axis=0)
    return (np.exp(1j * np.multiply.outer(x, ks)) @ (e_hat * dk)).real / (2 * np.pi)


# %%
true_faces = face(ks, 0), face(ks, 1)
print(f"e at x = 0.5: {energy(0.5, *true_faces):.7f} by (3.12), {exact(0.5, now):.7f} exactly")

# %% [markdown]
# So (3.12) is right. But we have cheated: to compute $\mathbf a$ and $\mathbf b$, we used
# the solution that we were supposed to be finding.
#
# ## What (3.12) still lacks
#
# Let us count. The vectors $\mathbf a$ and $\mathbf b$ need three histories on each face:
# $e$, $q$ and $\partial_xq$. The boundary condition (2.3) gives one relation between them. The
# balance gives another, as we saw for the flash. That leaves **one unknown function of time on
# each face**, which we may take to be the energy there. The heat equation has the same gap: its
# $a$ needs both $e$ and $\partial_xe$, and a boundary condition supplies one combination.
#
# Could we simply guess the missing functions? Suppose that our problem had come with prescribed
# fluxes, so that we know $q$ on both faces. We guess that the energy on each face stays at its
# initial value. The balance then says that $\partial_xq = f$ there. This guess respects the
# boundary conditions, the initial state and the balance. We put it into (3.12), and look outside
# the slab as well as inside.


# %%
def guessed(x):
    q, q_x = (lambda s: r * exact(x, s)), (lambda s: slab.source(x, s))
    return paper.face_vector(slab, ks, now, exact(x, 0), q, q_x)


guessed_faces = guessed(0), guessed(1)
for point in (0.5, 1.25):
    print(f"with the guess, e at x = {point} is {energy(point, *guessed_faces):.6f}")
assert abs(energy(1.25, *true_faces)) < 1e-9

# %%
line = np.linspace(-0.75, 1.75, 501)
fig, ax = plt.subplots()
ax.axvspan(0, 1, color="0.93", label="the slab")
ax.plot(line, energy(line, *true_faces), label="true face values")
ax.plot(line, energy(line, *guessed_faces), label="guessed face values")
ax.set(xlabel="x", ylabel="e from (3.12)")
fig.legend(loc="outside upper center", ncols=3)
plt.show()

# %% [markdown]
# With the true face values, the formula gives $\exp(x - t)$ in the slab and zero outside. (The
# small spikes at the faces come from the cut-off.) With the guess it gives the wrong answer
# inside, and it also *leaks*: it is no longer zero outside, although we defined it to be.
#
# That leak is good news. It shows that the missing functions are not ours to choose. The global
# relation constrains them, because the $\hat{\mathbf u}$ in it must be the transform of
# something that lives on $0 < x < l$. To get (3.12) we used the relation only for real $k$, and
# only to find $\hat{\mathbf u}$. It has more to tell us.
#
# Here is how the count will come out. Each of the two unknown histories enters through its tildes
# at the two rates, which makes four unknowns. The relation (3.5) has two rows. But the tildes
# depend on $k$ only through $\omega_1$ and $\omega_2$, which are even, so the same relation at
# $-k$ gives two more equations for the *same* four unknowns.
#
# There is a catch: those equations also contain the present state, which is what we set out to
# find. On the real axis we should merely go round in a circle. The way out is to move the paths of
# integration first, to a part of the complex plane where the present state can be dealt with by
# Cauchy's theorem.
#
# ## What we learnt
#
# - Integrating the local relation over the slab and its past gives the global relations (3.4) and
#   (3.5). They tie the present state to the initial state, the source and the two faces, for every
#   complex $k$.
# - Inverting the Fourier transform gives (3.12), a true formula for the solution.
# - It needs $e$, $q$ and $\partial_xq$ on both faces, and one history on each face is still
#   unknown. The global relation itself, at $k$ and $-k$, will supply what is missing.
#
# ## Exercises
#
# Throughout, $\alpha = l = 1$, and the GK slabs have $\tau = 0.02$ and $\mu^2 = 0.2$.
#
# ### Exercise 3.1 (easy): the budget at k = 0
#
# What do the two rows of (3.5) say at $k = 0$? For the chapter's `flash`, use the history of the
# rear face to find how much heat has been lost by $t = 0.5$. Check your result against the energy
# that is still in the slab.

# %%
answer = None  # the heat lost through the rear face by t = 0.5
check("3.1", answer)

# %% [markdown]
# ### Exercise 3.2 (easy): on the faces themselves
#
# Predict what (3.12), with the true face values, gives for $e$ exactly at $x = 0$ and at $x = l$.
# Then look, with `energy` and `true_faces`. The cut-off spoils the third digit, so answer with the
# values that (3.12) would give without it, for the solution $e = \exp(x - t)$ at $t = 0.3$.

# %%
answer = None  # [the value at x = 0, the value at x = 1]
check("3.2", answer)

# %% [markdown]
# ### Exercise 3.3 (medium): a missing history, found
#
# Under the plain heat equation, a slab at rest is heated through its front face by a constant flux
# $q = 1$. Its rear face is insulated. Multiply the global relation by $\exp(\omega t)$, put
# $k = \pm i\kappa$ with $\kappa > 0$, and let $t \to \infty$. Why does the present state drop out?
# Solve the two equations to find the Laplace transform of the energy on the rear face, and
# evaluate $\int_0^\infty \exp(-4s)\,e(1,s)\,ds$.

# %%
answer = None  # the integral
check("3.3", answer)

# %% [markdown]
# ### Exercise 3.4 (hard): where the cosine series comes from
#
# A GK slab at rest has the same two faces as in Exercise 3.3. Add (3.5) at $k$ to (3.5) at $-k$,
# and show that all the unknown face values cancel if $k = n\pi$. Deduce a formula for
# $\int_0^1 \cos(n\pi x)\,e(x,t)\,dx$, and evaluate it for $n = 1$ and $t = 0.1$. Which step fails
# if the rear face obeys Newton's law?

# %%
answer = None  # the integral
check("3.4", answer)

# %% [markdown]
# Worked solutions are in the `solutions` folder, if your copy has one. Next:
# [4. The contours](04_contours.ipynb).

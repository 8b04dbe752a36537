# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # 2. The local relation
#
# [Chapter 1](01_model.ipynb) left us with a system of two equations and no convenient modes. So we
# put the boundary conditions aside, and ask two questions about the system alone. Which waves does
# it carry? And can we write it in a form that is easy to integrate over the whole slab?
#
# This chapter follows Section 3.1 of the paper. Each idea comes first for the plain heat equation,
# where it takes a few lines, and then for the GK system, where numbers turn into $2\times2$
# matrices.

# %%
import matplotlib.pyplot as plt
import numpy as np
import sympy as sp
from scipy.linalg import expm

import gkpaper as gk
from gkpaper import explorers, paper
from gkpaper.exercises import check

plt.style.use("gkpaper.notebook")

# %% [markdown]
# ## Waves, and two rates for each
#
# Put the wave $e = \exp(ikx - \omega t)$ into the heat equation
# $\partial_t e = \alpha\partial_x^2 e$. It is a solution if
#
# $$
# \omega = \alpha k^2.
# $$
#
# This link between the wavenumber $k$ and the rate $\omega$ is the **dispersion relation**. Mind
# the sign convention: $\operatorname{Re}\omega > 0$ means decay, and an imaginary part means
# oscillation. Nothing obliges $k$ to be real. A complex $k$ gives a wave that grows towards one
# side, which would be absurd on an infinite line but is harmless in a slab.
#
# For the GK system (2.4),
# $\partial_t\mathbf u + \Lambda(-i\partial_x)\mathbf u = \mathbf F$, the unknown
# $\mathbf u = (e, q)$ is a vector. So we drop the source $\mathbf F$ and try
# $\mathbf u = \mathbf v\exp(ikx - \omega t)$, with a constant vector $\mathbf v$. Each
# $-i\partial_x$ turns into $k$, and we are left with
# $\Lambda(k)\mathbf v = \omega\mathbf v$, where
#
# $$
# \Lambda(k) = \begin{pmatrix} 0 & ik \\ ik\beta & \theta k^2 + 1/\tau \end{pmatrix},
# \qquad \beta = \frac{\alpha}{\tau}, \quad \theta = \frac{\mu^2}{\tau}.
# $$
#
# The rates are the eigenvalues of $\Lambda(k)$. The paper gives them as (3.1):
#
# $$
# \omega_{1,2}(k) = \frac{1 + \mu^2k^2 \pm \sqrt{(1 + \mu^2k^2)^2 - 4\alpha\tau k^2}}{2\tau}.
# $$
#
# Two numbers are the eigenvalues of a $2\times2$ matrix if their sum is its trace and their
# product is its determinant. Let us check that.

# %%
x, t, k, alpha, tau, mu2 = sp.symbols("x t k alpha tau mu2")
beta, theta = alpha / tau, mu2 / tau
Lambda = sp.Matrix([[0, sp.I * k], [sp.I * k * beta, theta * k**2 + 1 / tau]])
root = sp.sqrt((1 + mu2 * k**2) ** 2 - 4 * alpha * tau * k**2)
w1, w2 = ((1 + mu2 * k**2 + sign * root) / (2 * tau) for sign in (1, -1))
assert sp.expand(w1 + w2 - Lambda.trace()) == 0
assert sp.expand(w1 * w2 - Lambda.det()) == 0

# %% [markdown]
# These two identities are often more useful than (3.1) itself, because they have no square root:
#
# $$
# \omega_1 + \omega_2 = \frac{1}{\tau} + \theta k^2, \qquad \omega_1\omega_2 = \beta k^2.
# $$
#
# Notice also that only $k^2$ appears, so the waves $k$ and $-k$ have the same rates. That modest
# symmetry will do the decisive work in Chapter 5.
#
# What do the two **branches** $\omega_1$ and $\omega_2$ look like for real $k$? We fix
# $\alpha = 1$ and $\tau = 0.02$, and choose $\mu^2$ so that $C = \alpha\tau/\mu^2$ is below, at
# and above $1$.

# %%
slabs = {C: gk.Problem(alpha=1, tau=0.02, mu2=0.02 / C) for C in (0.1, 1, 2)}
ks = np.geomspace(0.3, 100, 600)
fig, axes = plt.subplots(1, 3, figsize=(9, 3.4), sharey=True)
for ax, (C, slab) in zip(axes, slabs.items(), strict=True):
    lines = ax.loglog(ks, paper.omega(slab, ks).real.T)
    lines += ax.loglog(ks, ks**2, ":", color="black", linewidth=1)
    ax.set(xlabel="k", title=f"C = {C}")
axes[0].set(ylabel="Re ω", ylim=(0.1, 1e4))
fig.legend(lines, ["ω₁", "ω₂", "Fourier's αk²"], loc="outside upper center", ncols=3)
plt.show()

# %% [markdown]
# Start at the left of any panel, with the long waves. The slow branch $\omega_2$ follows Fourier's
# $\alpha k^2$, while the fast branch $\omega_1$ sits at $1/\tau = 50$. That fast decay is the flux
# forgetting its initial value, after which heat diffuses in the ordinary way. This is why
# Fourier's law serves so well for thick samples.
#
# Now look to the right, at the short waves. The fast branch grows like $\theta k^2$, but the slow
# one levels off. Since the product of the two is $\beta k^2$, it must level off at
# $\beta/\theta = \alpha/\mu^2$. Let us check both limits for $C = 0.1$, where $\alpha/\mu^2 = 5$.

# %%
for wavenumber in (0.1, 1, 10, 1000):
    fast, slow = paper.omega(slabs[0.1], wavenumber).real
    print(f"k = {wavenumber:<5} ω₁ = {fast:<12.8g} ω₂ = {slow:.7g}")

# %% [markdown]
# The slow rate starts near $k^2$ and ends near $5$. So however fine a detail of the initial state
# may be, a part of it decays only like $\exp(-\alpha t/\mu^2)$. The heat equation wipes out fine
# detail at once; the GK equation does not. That is why the jump of Exercise 1.2 stays sharp.
#
# Between the two ends, the panels differ. For $C < 1$ the branches keep apart. At $C = 1$ they are
# exactly $\alpha k^2$ and $1/\tau$, and they cross. For $C > 1$ their real parts merge over a band
# of wavenumbers. There the square root in (3.1) is imaginary, the two rates are complex
# conjugates, and heat travels as a damped wave.
#
# When does such a band exist, and how wide is it? The sliders start at $C = 2$, and show the
# imaginary parts as well. Raise $\mu^2$ until the band closes, and note the value of $C$. Then
# change $\tau$ alone. Which of the two level stretches moves, and which stays where it is?

# %% tags=["nbval-ignore-output"]
explorers.branches()

# %% [markdown]
# ## Branch points
#
# We are going to integrate over complex $k$, so we must know where these functions are analytic.
# For the heat equation there is nothing to know, since $\alpha k^2$ is a polynomial. But (3.1) has
# a square root, and it has **branch points** where the quantity under the root has a simple zero.
# Setting $1 + \mu^2k^2 = \pm2\sqrt{\alpha\tau}\,k$ gives two quadratics, and four points at which
# $\omega_1 = \omega_2$:
#
# $$
# \mu k = \pm\sqrt{C} \pm \sqrt{C - 1}.
# $$
#
# For $C > 1$ they are real, and they are the ends of the band of waves. For $C < 1$ they lie on
# the circle $|\mu k| = 1$. At $C = 1$ they merge in pairs, and the root can be taken exactly.

# %%
for C in (0.1, 2):
    points = paper.branch_points(slabs[C])
    assert np.allclose(*paper.omega(slabs[C], points), rtol=1e-6)
    print(f"C = {C}: k =", " and ".join(f"±({point + 0j:.6f})" for point in points[:2]))

# %% [markdown]
# To give the labels 1 and 2 a meaning everywhere, we must choose a square root. `paper.omega`
# takes the principal one, so that $\operatorname{Re}\omega_1 \ge \operatorname{Re}\omega_2$
# always. The price is a set of **cuts**, across which the two labels change places. To see them,
# we colour the $k$-plane by the argument of $\omega_1 - \omega_2$, which jumps between $\pi/2$ and
# $-\pi/2$ at a cut.

# %%
side = np.linspace(-3, 3, 400)
fig, axes = plt.subplots(1, 2, figsize=(9, 4), sharey=True)
for ax, C in zip(axes, (0.1, 2), strict=True):
    mu = np.sqrt(slabs[C].mu2)
    first, second = paper.omega(slabs[C], (side + 1j * side[:, None]) / mu)
    image = ax.pcolormesh(side, side, np.angle(first - second), cmap="RdBu", vmin=-1.6, vmax=1.6)
    points = mu * paper.branch_points(slabs[C])
    ax.plot(points.real, points.imag, "o", color="gold", markeredgecolor="black")
    ax.set(xlabel="Re μk", ylabel="Im μk", title=f"C = {C}", aspect="equal")
fig.colorbar(image, label="arg(ω₁ − ω₂)")
plt.show()

# %% [markdown]
# The dots are the branch points, and the cuts are the sharp edges where dark red meets dark blue.
# For $C = 0.1$ one cut runs from each branch point to infinity. For $C = 2$ the band of waves is
# itself a cut, and another crosses it.
#
# Another choice of root would move the cuts, but no choice can remove them. Let us walk once round
# a branch point, and follow one rate continuously. At each small step we take whichever of the two
# roots is nearer to the one that we had.

# %%
loop = paper.branch_points(slabs[0.1])[1] + 0.5 * np.exp(2j * np.pi * np.linspace(0, 1, 200))
pairs = paper.omega(slabs[0.1], loop).T
followed = pairs[0, 0]
for pair in pairs:
    followed = pair[abs(pair - followed).argmin()]
print(f"at the start: ω₁ = {pairs[0, 0]:.5f}, ω₂ = {pairs[0, 1]:.5f}")
print(f"after one turn, ω₁ has become {followed:.5f}")

# %% [markdown]
# We set out on $\omega_1$ and came home on $\omega_2$. They are two sheets of a single function.
# This looks like bad news for contour integration, and the next section shows why it is not.
#
# ## Diagonalising Λ
#
# Under the heat equation, the amplitude of a wave is multiplied by $\exp(-\alpha k^2t)$ in a time
# $t$. Under the GK system, the pair of amplitudes is multiplied by the matrix
# $\exp(-\Lambda(k)t)$. To get at that matrix, we diagonalise: $\Lambda = S\,\Omega\,S^{-1}$, where
# $\Omega = \operatorname{diag}(\omega_1, \omega_2)$ and the columns of $S$ are eigenvectors.
#
# The first row of $\Lambda\mathbf v = \omega\mathbf v$ says that $ikq = \omega e$, so the
# eigenvectors are $(1, \omega/ik)$. The paper scales them to make the *inverse* simple:
#
# $$
# S = \frac{1}{\omega_1 - \omega_2}\begin{pmatrix} 1 & 1 \\ \omega_1/ik & \omega_2/ik \end{pmatrix},
# \qquad
# S^{-1} = \begin{pmatrix} -\omega_2 & ik \\ \omega_1 & -ik \end{pmatrix}.
# $$
#
# Are these really inverses, and do they diagonalise $\Lambda$?

# %%
ik, Omega = sp.I * k, sp.diag(w1, w2)
S = sp.Matrix([[1, 1], [w1 / ik, w2 / ik]]) / (w1 - w2)
S_inverse = sp.Matrix([[-w2, ik], [w1, -ik]])
assert sp.simplify(S * S_inverse) == sp.eye(2)
assert sp.expand(S_inverse * Lambda - Omega * S_inverse) == sp.zeros(2)

# %% [markdown]
# They are, and they do. So $\exp(-\Lambda t) = S\exp(-\Omega t)S^{-1}$. Read it from the right:
# $S^{-1}$ splits a state into its two branches, each decays at its own rate, and $S$ puts them
# together again.
#
# Let us try that on a real slab. With insulated faces, an initial energy $\cos\pi x$ and no
# initial flux, the only waves present are $k = \pm\pi$. The energy at $x = 0$ should then be the
# top left entry of the matrix,
#
# $$
# \frac{\omega_1\exp(-\omega_2t) - \omega_2\exp(-\omega_1t)}{\omega_1 - \omega_2}.
# $$


# %%
def evolution(slab, k, t):
    decay = np.diag(np.exp(-paper.omega(slab, k) * t))
    return paper.S(slab, k) @ decay @ paper.S_inverse(slab, k)


cosine = gk.Problem(1, 0.02, 0.2, initial_energy=lambda x: np.cos(np.pi * x))
print(f"from the matrix: {evolution(cosine, np.pi, 0.1)[0, 0].real:.8f}")
print(f"from gk.solve:   {gk.solve(cosine, 0, 0.1).e:.8f}")

# %% [markdown]
# They agree. Now look at that fraction again, and exchange $\omega_1$ with $\omega_2$. It does not
# change, so it cannot notice a cut. Its denominator vanishes at a branch point, but so does its
# numerator. Let us approach a branch point, and compare our product with SciPy's matrix
# exponential, which never computes an eigenvalue. We print the size of the largest entry of each
# matrix.

# %%
slab = slabs[0.1]
for distance in (1e-2, 1e-4, 1e-6):
    near = paper.branch_points(slab)[1] + distance
    product = evolution(slab, near, 0.1)
    assert abs(product - expm(-0.1 * paper.Lambda(slab, near))).max() < 1e-9
    size = abs(paper.S(slab, near)).max()
    print(f"distance {distance:.0e}: S reaches {size:8.4f}, the product {abs(product).max():.6f}")

# %% [markdown]
# The matrix $S$ blows up, about tenfold for each hundredfold step closer, while the product
# settles down. It has to: $\exp(-\Lambda t)$ is a power series in a matrix of polynomials, so it
# is analytic for every $k$. We brought in the branch points ourselves, by diagonalising.
#
# Here is the rule to take away. **An expression that treats the two branches alike has no cuts.**
# Each branch alone has them, but the integrands of the coming chapters are sums over both, and
# their paths may cross the cuts freely.
#
# ## The divergence form
#
# Now for the second question. An equation of the form
# $\partial_t(\text{density}) - \partial_x(\text{something}) = \text{source}$ is in **divergence
# form**. It is easy to integrate over a region, since each derivative leaves only values on the
# boundary. The energy balance is one such equation. The first step of Fokas's method is to find
# infinitely many.
#
# Take the heat equation with a source, $\partial_t e - \alpha\partial_x^2 e = f$, and multiply it
# by the weight $\exp(-ikx + \omega t)$, the reciprocal of a wave. If $\omega = \alpha k^2$, we
# claim that the result is
#
# $$
# \partial_t\left[\exp(-ikx + \omega t)\,e\right] -
# \partial_x\left[\exp(-ikx + \omega t)\,\alpha(ik + \partial_x)e\right]
# = \exp(-ikx + \omega t)\,f.
# $$
#
# To see where the dispersion relation comes in, we leave $\omega$ free, and ask sympy what is left
# over.

# %%
e, q, f = (sp.Function(name)(x, t) for name in "eqf")
omega = sp.Symbol("omega")
weight = sp.exp(-ik * x + omega * t)
divergence = (weight * e).diff(t) - (weight * alpha * (ik * e + e.diff(x))).diff(x)
left_over = divergence / weight - (e.diff(t) - alpha * e.diff(x, 2))
assert sp.expand(left_over - (omega - alpha * k**2) * e) == 0

# %% [markdown]
# What is left over is $(\omega - \alpha k^2)e$, and the dispersion relation removes it. The result
# is called the **local relation**, because it holds at each point $(x, t)$. It is a conservation
# law for every complex $k$. At $k = 0$ it is the conservation of energy, and the other values of
# $k$ weigh the energy in other ways.
#
# We were handed the operator $\alpha(ik + \partial_x)$, but there is a recipe for it, which works
# for systems too. Take the weight $\exp(-ikx)\exp(\Lambda(k)t)$, now a matrix, and differentiate
# its product with $\mathbf u$ in time. By (2.4), we get the weight times
#
# $$
# \left[\Lambda(k) - \Lambda(p)\right]\mathbf u + \mathbf F,
# $$
#
# where $p$ stands for $-i\partial_x$. (The paper writes $l$ for it, in this one place.) The
# bracket is a polynomial in $p$ that vanishes at $p = k$, so it has a factor $k - p$. And that
# factor is an $x$-derivative in disguise: for any $\mathbf v$,
#
# $$
# \exp(-ikx)\,(k - p)\mathbf v = \partial_x\left[i\exp(-ikx)\,\mathbf v\right].
# $$
#
# So the operator that we want is what remains when the factor is divided out:
#
# $$
# X(k) = i\,\frac{\Lambda(k) - \Lambda(p)}{k - p}.
# $$
#
# For the heat equation this is $i\alpha(k + p) = \alpha(ik + \partial_x)$, as it should be. For
# the GK system the paper finds
#
# $$
# X(k) = \begin{pmatrix} 0 & -1 \\ -\beta & \theta(ik + \partial_x) \end{pmatrix}.
# $$
#
# We carry out the division, remembering that $\partial_x = ip$.

# %%
p = sp.Symbol("p")
quotient = sp.I * (Lambda - Lambda.subs(k, p)) / (k - p)
X = sp.Matrix([[0, -1], [-beta, theta * (ik + sp.I * p)]])
assert sp.simplify(quotient - X) == sp.zeros(2)

# %% [markdown]
# We have reached the local relation (3.2):
#
# $$
# \partial_t\left[\exp(-ikx + \Lambda t)\,\mathbf u\right] -
# \partial_x\left[\exp(-ikx + \Lambda t)\,X\mathbf u\right]
# = \exp(-ikx + \Lambda t)\,\mathbf F.
# $$
#
# A matrix in an exponent is awkward to work with. So multiply on the left by $S^{-1}$, which
# depends on neither $x$ nor $t$, and use $S^{-1}\exp(\Lambda t) = \exp(\Omega t)S^{-1}$. This
# gives the diagonal form (3.3):
#
# $$
# \partial_t\left[\exp(-ikx + \Omega t)\,S^{-1}\mathbf u\right] -
# \partial_x\left[\exp(-ikx + \Omega t)\,S^{-1}X\mathbf u\right]
# = \exp(-ikx + \Omega t)\,S^{-1}\mathbf F.
# $$
#
# Let us test it on arbitrary functions $e$ and $q$. Its left side less its right should be the
# weight times what is left of (2.1a) and (2.1b), with everything moved to one side.

# %%
u, F = sp.Matrix([e, q]), sp.Matrix([f, 0])
Xu = sp.Matrix([-q, -beta * e + theta * (ik * q + q.diff(x))])
law = q.diff(t) + q / tau - theta * q.diff(x, 2) + beta * e.diff(x)
system = sp.Matrix([e.diff(t) + q.diff(x) - f, law])

weight = sp.diag(sp.exp(-ik * x + w1 * t), sp.exp(-ik * x + w2 * t)) * S_inverse
local = (weight * u).diff(t) - (weight * Xu).diff(x) - weight * F
assert sp.expand(local - weight * system) == sp.zeros(2, 1)

# %% [markdown]
# So (3.3) holds for every solution of the system. And since the weight is invertible, except at
# $k = 0$ and the branch points, it holds for nothing else: we have lost no information.
#
# Each row of (3.3) is a scalar conservation law, just like that of the heat equation, with its own
# rate in the weight. The first row concerns the mixture $-\omega_2e + ikq$, and the second
# $\omega_1e - ikq$. Look, too, at what $X\mathbf u$ contains: $e$, $q$ and $\partial_xq$. When
# we integrate over the slab, those are the three functions that will be left on each face.
#
# ## What we learnt
#
# - The GK system has two rates for each wavenumber, the eigenvalues (3.1) of $\Lambda(k)$. For
#   long waves the slow one is Fourier's, and for short waves it levels off at $\alpha/\mu^2$.
# - The rates meet at four branch points, and change places across cuts. Whatever treats them
#   alike, such as $\exp(-\Lambda t)$, has no cuts.
# - The system is equivalent to the local relation (3.2), or (3.3) in diagonal form: a pair of
#   conservation laws for each complex $k$. We have not yet used any initial or boundary condition.
#
# ## Exercises
#
# ### Exercise 2.1 (easy): which modes ring?
#
# An insulated slab has $\alpha = l = 1$, $\tau = 0.02$ and $\mu^2 = 0.002$. Its modes have
# $k = n\pi$. Predict from the branch points which of them oscillate as they decay, and then look
# at the imaginary parts of their rates. What are the smallest and the largest such $n$? Why do the
# very short waves not oscillate?

# %%
ringing = gk.Problem(1, 0.02, 0.002)
answer = None  # [smallest n, largest n]
check("2.1", answer)

# %% [markdown]
# ### Exercise 2.2 (medium): the recipe on another equation
#
# Find the dispersion relation of $\partial_tu + \partial_x^3u = 0$, and use the recipe to find its
# operator $X = c_0 + c_1\partial_x + c_2\partial_x^2$. Verify the local relation. Which functions
# would be left on each face? Give the three coefficients at $k = 2$.

# %%
answer = None  # [c0, c1, c2]; Python writes 3i as 3j
check("2.2", answer)

# %% [markdown]
# ### Exercise 2.3 (medium): exactly at a branch point
#
# At a branch point $S$ does not exist, but $\exp(-\Lambda t)$ does. Find its top left entry there,
# by letting $\omega_1$ and $\omega_2$ tend to a common value. Evaluate it at $t = 0.05$, at the
# smaller positive branch point of the slab in Exercise 2.1. What would you call this behaviour in
# a damped oscillator?

# %%
answer = None  # the top left entry of exp(−Λt)
check("2.3", answer)

# %% [markdown]
# ### Exercise 2.4 (hard): one rate gives the other
#
# If you know one rate, you can find the other with no square root, and without knowing $k$. Take
# $C \ne 1$, and eliminate $k^2$ between the sum and the product of the rates, to get $\omega_1$ as
# a function of $\omega_2$ alone. Show that this function is its own inverse. What do its pole and
# its two fixed points stand for? For $\alpha = 1$, $\tau = 0.02$ and $\mu^2 = 0.2$, what is
# $\omega_1$ where $\omega_2 = -3 + 4i$?

# %%
answer = None  # ω₁, a complex number
check("2.4", answer)

# %% [markdown]
# Worked solutions are in the `solutions` folder, if your copy has one. Next:
# [3. The global relations](03_global_relations.ipynb).

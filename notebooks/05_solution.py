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
# [Chapter 4](04_contours.ipynb) left us with formula (3.13), whose paths now run along
# $\partial D^\pm$. It is exact, but we still cannot use it. Its vectors $\mathbf a$ and
# $\mathbf b$ need the histories of $e$, $q$ and $\partial_x q$ on both faces. That makes six
# functions of time, and the boundary conditions give us two.
#
# **How do we get rid of the boundary values that we do not know?** This chapter follows Sections
# 3.5 and 3.6 of the paper to its main result, (3.33). The first half is algebra. The second is
# one application of Cauchy's theorem, which the paper leaves to its references. We shall carry it
# out, find that under Newton's law a pole is in the way, and repair the formula. The repair then
# leads us to something simpler than we began with: the single integral that `gk.solve` evaluates.

# %%
from dataclasses import replace

import matplotlib.pyplot as plt
import numpy as np
import sympy as sp
from scipy.optimize import brentq

import gkpaper as gk
from gkpaper import paper
from gkpaper.exercises import check

plt.style.use("gkpaper.notebook")

# %% [markdown]
# ## From six unknowns to two
#
# Every vector in Section 3.5 has two components, one for each root of (3.1), and the second is
# always the first with the roots exchanged and the sign reversed. So we can do the work once. Let
# $\omega$ be the root of the component in hand and $\bar\omega$ the other root (the bar is not a
# complex conjugate). Let $\varepsilon$ be $+1$ for the first component and $-1$ for the second.
# With $\beta = \alpha/\tau$ and $\theta = \mu^2/\tau$ as before, (3.8) says that on either face
# the vector has the component
#
# $$
# -\varepsilon\,\big[\, ik\beta\,\tilde e_0 - \rho\,\tilde q_0 - ik\theta\,\tilde q_1 \big],
# \qquad \rho = \bar\omega - \theta k^2 = \frac1\tau - \omega .
# $$
#
# A tilde is the time transform (3.9) at the rate $\omega$, and its subscript counts derivatives
# in $x$. The abbreviation $\rho$ is ours. We have three unknown transforms on each face, and two
# ways to remove some.
#
# The first is the boundary condition. Transforming (2.3) gives (3.19), with $\tilde g$ and
# $\tilde h$ defined in (3.20), that is, by (3.20a) and (3.20b). From here on the paper keeps to a
# given flux or Newton's law, (3.21), for which the transformed conditions are (3.22):
#
# $$
# \tilde q_0(0) = \tilde g - \gamma_0\,\tilde e_0(0),
# \qquad \tilde q_0(l) = \gamma_l\,\tilde e_0(l) - \tilde h .
# $$
#
# The second is the energy balance, $\partial_x q = f - \partial_t e$. Transform it, and integrate
# the time derivative by parts. With $\tilde f$ the transform (3.24) of the source, we get (3.23):
#
# $$
# \tilde q_1(x) = \omega\,\tilde e_0(x) - e(x,t) + \big[\varphi(x)\exp(-\omega t) +
# \tilde f(x)\big].
# $$
#
# The bracket is known; (3.27) calls it $L$ on the left face and $R$ on the right. The integration
# by parts has a price, the present value $e(x,t)$ on the face, and we shall have to keep an eye
# on it. Let us substitute both relations. In the code `e0` and `el` are the two remaining
# transforms, and `now0` and `nowl` are the present values.

# %%
k, w, beta, theta, rho, l, gamma0, gammal, eps = sp.symbols("k w beta theta rho l g_0 g_l eps")
e0, el, now0, nowl, g, h, L, R = sp.symbols("e0 el now0 nowl g h L R")
ik = sp.I * k
a = -eps * (ik * beta * e0 - rho * (g - gamma0 * e0) - ik * theta * (w * e0 - now0 + L))
b = -eps * (ik * beta * el - rho * (gammal * el - h) - ik * theta * (w * el - nowl + R))

# %% [markdown]
# The paper collects the terms as (3.25), with $\mathbf a$ in (3.25a), $\mathbf b$ in (3.25b) and
# the coefficient $\sigma$ in (3.26):
#
# $$
# \begin{aligned}
# a &= \varepsilon\,\big[ -\sigma_0(k)\,\tilde e_0(0) + \rho\,\tilde g +
# ik\theta\,\big(L - e(0,t)\big) \big], \\
# b &= \varepsilon\,\big[\ \sigma_l(-k)\,\tilde e_0(l) - \rho\,\tilde h +
# ik\theta\,\big(R - e(l,t)\big) \big], \\
# \sigma_{0,l}(k) &= ik\,(\beta - \theta\omega) + \gamma_{0,l}\,\rho .
# \end{aligned}
# $$


# %%
def sigma(k, gamma):
    return sp.I * k * (beta - theta * w) + gamma * rho


assert sp.expand(a - eps * (-sigma(k, gamma0) * e0 + rho * g + ik * theta * (L - now0))) == 0
assert sp.expand(b - eps * (sigma(-k, gammal) * el - rho * h + ik * theta * (R - nowl))) == 0
print("(3.25) holds, for both components.")

# %% [markdown]
# ## One equation becomes two
#
# For each root, two transforms remain unknown: $\tilde e_0(0)$ and $\tilde e_0(l)$. The global
# relation (3.5) is one equation between them. Where is the second to come from?
#
# Here is the central idea of the method. The roots depend on $k$ only through $k^2$, and the time
# transforms depend on $k$ only through a root. So if we replace $k$ by $-k$ in the global
# relation, which holds for every complex $k$, we get a *different* equation, (3.15), in the
# *same* unknowns. Physically, a wave running left and a wave running right decay at the same
# rate, and we may test the solution against either.
#
# Write $\mathbf U = S^{-1}\hat{\mathbf u}$ for the transform of the present state, (3.16), and
# $\boldsymbol\Phi = \exp(-\Omega t) S^{-1}\hat{\mathbf u}_0$ for the term with the initial state,
# (3.17). The pair of relations is then (3.18): equation (3.18a) is
#
# $$
# \mathbf a - \exp(-ikl)\,\mathbf b = -\mathbf U + \boldsymbol\Phi + \tilde{\mathbf F},
# $$
#
# and (3.18b) is the same at $-k$. When we put (3.25) into it, the terms fall into three groups.
# These are $V$ of (3.29), $W$, which follows it without a number, and $E$ of (3.30):
#
# $$
# \begin{aligned}
# V &= \Phi + \tilde F - \varepsilon\rho\,\big(\tilde g + \exp(-ikl)\,\tilde h\big), \\
# W &= -\varepsilon\, ik\theta\,\big(L - \exp(-ikl) R\big), \\
# E &= ik\theta\,\big(e(0,t) - \exp(-ikl)\, e(l,t)\big).
# \end{aligned}
# $$
#
# $V$ and $W$ are made of data; $U$ and $E$ are made of the solution at the time $t$. We claim
# that each component of (3.18a) becomes
#
# $$
# \sigma_0(k)\,\tilde e_0(0) + \exp(-ikl)\,\sigma_l(-k)\,\tilde e_0(l) = \varepsilon\,(U -
# V - W) - E .
# $$

# %%
U, Phi, F = sp.symbols("U Phi F")
shift = sp.exp(-ik * l)
V, W = Phi + F - eps * rho * (g + shift * h), -eps * ik * theta * (L - shift * R)
E = ik * theta * (now0 - shift * nowl)
claim = sigma(k, gamma0) * e0 + shift * sigma(-k, gammal) * el - (eps * (U - V - W) - E)
for sign in (1, -1):
    assert sp.expand((claim + eps * (a - shift * b + U - Phi - F)).subs(eps, sign)) == 0
print("The claim is (3.18a), for both components.")

# %% [markdown]
# This equation and its twin at $-k$ make the $2\times2$ systems (3.28). For $\varepsilon = 1$ our
# right side is $U - V - W - E$, as in (3.28a). For $\varepsilon = -1$ it is $-(U - V - W + E)$,
# whereas (3.28b) has $-E$ inside that bracket. One of us has a sign wrong, so let a true solution
# decide. The insulated slab resting at $e = 1$ will do. We evaluate both sides of the second
# component at an arbitrary complex $k$.

# %%
slab, k1, t = gk.Problem(alpha=1, tau=0.02, mu2=0.2, initial_energy=1), 2 + 1j, 0.1
sigmas = paper.sigma(slab, k1, 0) + np.exp(-1j * k1) * paper.sigma(slab, -k1, 0)
left_side = sigmas * paper.tilde(1, paper.omega(slab, k1), t)
rest = paper.U(slab, k1, e=1, q=0) - paper.V(slab, k1, t) - paper.W(slab, k1, t)
print(f"left side:            {left_side[1]:.5f}")
print(f"right side, with +E:  {-(rest[1] + paper.E(slab, k1, e=1)):.5f}")
print(f"right side, printed:  {-(rest[1] - paper.E(slab, k1, e=1)):.5f}")

# %% [markdown]
# The printed sign is a slip. It does no harm, because $E$ is about to be dropped.
#
# Now we solve the system. Its determinant is (3.31),
#
# $$
# \Delta(k) = \exp(ikl)\,\sigma_0(k)\,\sigma_l(k) - \exp(-ikl)\,\sigma_0(-k)\,\sigma_l(-k),
# $$
#
# and there is one for each root, $\Delta_1$ and $\Delta_2$. If $N(k)$ stands for the right side,
# Cramer's rule gives (3.32):
#
# $$
# \begin{pmatrix} \tilde e_0(0) \\ \tilde e_0(l) \end{pmatrix}
# = \frac{N(k)}{\Delta} \begin{pmatrix} \exp(ikl)\sigma_l(k) \\ -\sigma_0(-k) \end{pmatrix} +
# \frac{N(-k)}{\Delta} \begin{pmatrix} -\exp(-ikl)\sigma_l(-k) \\ \sigma_0(k) \end{pmatrix}.
# $$
#
# The first component is (3.32a). The second is (3.32b), which inherits the wrong sign of $E$. We
# check the two columns by multiplying them by the system's matrix.

# %%
row = sp.Matrix([[sigma(k, gamma0), shift * sigma(-k, gammal)]])
Delta = sigma(k, gamma0) * sigma(k, gammal) / shift - shift * sigma(-k, gamma0) * sigma(-k, gammal)
first = sp.Matrix([sigma(k, gammal) / shift, -sigma(-k, gamma0)])
second = sp.Matrix([-shift * sigma(-k, gammal), sigma(k, gamma0)])
assert sp.expand(
    row.col_join(row.subs(k, -k)) * first.row_join(second) - Delta * sp.eye(2)
).is_zero_matrix
print("(3.32) solves (3.28).")

# %% [markdown]
# ## The terms that ought to vanish
#
# We seem to have gone round in a circle. The boundary transforms are now written in terms of $U$
# and $E$, and those contain the very solution that we are looking for. Section 3.6 breaks the
# circle by stating that their integrals are zero, so that we may simply strike them out. Striking
# them from (3.32) gives (3.35), that is, (3.35a) and (3.35b). Using those in (3.25), and striking
# out $e(0,t)$ and $e(l,t)$ too, gives the vectors (3.34): $\mathbf a'$ in (3.34a) and
# $\mathbf b'$ in (3.34b). They contain only data, and the paper's solution (3.33) is
#
# $$
# \begin{aligned}
# \mathbf u(x,t) = {} & \frac{1}{2\pi}\int_{-\infty}^{\infty} \exp(ikx)
# \Big[ \exp(-\Lambda t)\,\hat{\mathbf u}_0 +
# \int_0^t \exp(-\Lambda (t-s))\,\hat{\mathbf F}(k,s)\, ds \Big]\, dk \\
# & - \frac{1}{2\pi}\int_{\partial D_0^+} \exp(ikx)\, S\mathbf a'\, dk -
# \frac{1}{2\pi}\int_{\partial D_0^-} \exp(-ik(l-x))\, S\mathbf b'\, dk .
# \end{aligned}
# $$
#
# Why should the discarded integrals vanish? Because $U$ and $E$ contain no time transform, and no
# factor $\exp(-\omega t)$. The mountains that stood in $D^+$ in the last chapter are absent, and
# $\exp(ikx)$ makes the integrand decay there too. So we can close $\partial D_0^+$ by a large arc
# across $D^+$, and Cauchy's theorem gives zero, *provided that the integrand has no pole inside*.
# The same goes for $D^-$. We have divided by $\Delta$, so the proviso is that $\Delta_1$ and
# $\Delta_2$ have no zeros in $D^\pm$.
#
# We need not take this on trust. Given the true solution, from `gk.solve`, we can compute the
# discarded integrals. There is even a short cut. If we take the state at the time $t$ as the
# initial state of a new problem, and set that problem's clock to zero, its $V$ and $W$ are
# exactly our $U$ and $-\varepsilon E$. Its $\mathbf a'$ and $\mathbf b'$ are therefore our
# $\mathbf a' - \mathbf a$ and $\mathbf b' - \mathbf b$. The function `paper.unknowns` builds that
# problem, and `paper.integrand` returns an integrand of (3.33), indexed by the field ($e$ or $q$)
# and then by the root. For the path we take `paper.path`, a smooth curve that passes over the
# origin and then runs between $\partial D^+$ and the real axis.


# %%
def dropped(problem, k, face):
    """The energy component of a discarded integrand, summed over both roots."""
    e, q = (lambda y: gk.solve(problem, y, t).e), (lambda y: gk.solve(problem, y, t).q)
    return paper.integrand(paper.unknowns(problem, e, q), k, x, 0, face)[0].sum(axis=0)


def dropped_integrals(problem):
    k, dk = paper.path(problem, t, k_max=600)
    upper, lower = dropped(problem, k, "left") @ dk, dropped(problem, -k, "right") @ -dk
    return -(upper + lower).real / (2 * np.pi)


# %% [markdown]
# Their sum is the amount by which (3.33) exceeds the truth. We try two slabs with the constants
# of Figure 2, at $x = 0.8$ and $t = 0.1$. One is insulated, and starts with the uneven energy
# $\varphi = x^2$. The other starts with $\varphi = 1$, and cools through its right face by
# Newton's law, with $\gamma_l = 2$.

# %%
x, t = 0.8, 0.1
insulated = replace(slab, initial_energy=lambda y: y**2)
cooled = replace(slab, right=gk.Boundary(gamma=2))
assert abs(dropped_integrals(insulated)) < 1e-9
print(f"insulated: zero to nine places\ncooled:    {dropped_integrals(cooled):.7f}")

# %% [markdown]
# Between insulated faces the argument works perfectly. With a cooled face the integrals are not
# zero, and not even small. Let us look for the cause. We draw the modulus of the right face's
# integrand over the lower half-plane, where its path is closed.

# %%
K = np.linspace(-9, 9, 180) + 1j * np.linspace(-7, 1, 90)[:, None]
edge, levels = -paper.boundary(slab, 12), np.arange(-1.6, 0.7, 0.2)
fig, axes = plt.subplots(1, 2, figsize=(9, 3), sharey=True)
for ax, problem, name in zip(axes, [insulated, cooled], ["insulated", "cooled"], strict=True):
    size = np.log10(abs(dropped(problem, K, "right")))
    shades = ax.contourf(K.real, K.imag, size, levels, cmap="RdBu_r", extend="both")
    ax.plot(edge.real, edge.imag, "k-", linewidth=1)
    ax.set(title=name, xlabel="Re $k$", ylabel="Im $k$", ylim=(-7, 1))
fig.colorbar(shades, label=r"$\log_{10}$ of the modulus")
plt.show()

# %% [markdown]
# The black line is $\partial D^-$. As promised, there are no mountains beneath it. The red spots
# are poles, at zeros of $\Delta$. For the insulated slab they are all on the real axis, at
# multiples of $\pi/l$, and the small arc of $\partial D_0^-$ keeps even the one at the origin
# outside. But the cooled slab has one more, near $k = -3.7i$, in the middle of $D^-$. Since
# $\Delta$ is odd in $k$, it has a twin in $D^+$.

# %% [markdown]
# ## The surface pole
#
# To find these zeros, we first simplify $\sigma$. The dispersion relation can be written
# $k^2(\beta - \theta\omega) = \omega\rho$, so that
#
# $$
# \sigma_{0,l}(k) = \rho\,(\gamma_{0,l} + \zeta), \qquad \zeta = \frac{i\omega}{k}.
# $$
#
# The factor $\rho$ cancels from the solution and makes no pole, so we ignore it. On the imaginary
# axis, $k = i\kappa$ with $\kappa > 0$, the product of the roots is $-\beta\kappa^2$, so one root
# is positive and one negative, and $\zeta = \omega/\kappa$ is real. We expect $\Delta = 0$ to
# become
#
# $$
# (\zeta^2 + \gamma_0\gamma_l)\,\tanh\kappa l = \zeta\,(\gamma_0 + \gamma_l).
# $$

# %%
kappa, zeta = sp.symbols("kappa zeta")
on_axis = Delta.subs(beta, theta * w + w * rho / k**2).subs({k: sp.I * kappa, w: zeta * kappa})
condition = (zeta**2 + gamma0 * gammal) * sp.sinh(kappa * l)
condition -= zeta * (gamma0 + gammal) * sp.cosh(kappa * l)
assert sp.expand(on_axis + 2 * rho**2 * condition.rewrite(sp.exp)) == 0
print("On the imaginary axis, Δ vanishes where the condition holds.")

# %% [markdown]
# For the negative root the left side is positive and the right side is not, so $\Delta_2$ is
# innocent. If both faces are insulated, the right side is zero, and $\Delta_1$ is innocent too.
# But take the positive root $\omega_1$, with one face cooled. The condition is then
# $\zeta\tanh\kappa l = \gamma_l$. As $\kappa \to 0$ we have $\omega_1 \to 1/\tau$, and the left
# side tends to $l/\tau$. As $\kappa \to \infty$ we have $\omega_1 \to \alpha/\mu^2$, and it tends
# to zero. On the way it must pass through every value between, so **there is a pole whenever
# $0 < \gamma_l < l/\tau$**, however gentle the cooling. With two cooled faces there is always at
# least one (see Exercise 5.2). Let us find ours.

# %%
kappa = brentq(lambda v: paper.omega(slab, 1j * v)[0].real / v * np.tanh(v) - 2, 0.1, 100)
rate, other = paper.omega(slab, 1j * kappa).real
print(f"κ = {kappa:.7f}, where ω₁ = {rate:.6f} and ω₂ = {other:.4f}")

# %% [markdown]
# Here we see how the pole slipped through. It belongs to $\omega_1$, a respectable, decaying
# root. But $D$ is the set where *either* root has a negative real part, and $\omega_2$ puts the
# whole imaginary axis inside it. The heat equation has only one root, and so offers no such
# hiding place.
#
# If this pole is the culprit, small circles around $\pm i\kappa$ must give the same number as the
# two long paths. We integrate anticlockwise, since both domains lie to the left of their paths.
# This time we use the integrands of (3.33) itself, which contain only data: the full $S\mathbf a$
# is entire, so $S\mathbf a'$ and $S(\mathbf a' - \mathbf a)$ have the same residues. And we keep
# only the share of $\omega_1$. That of $\omega_2$ has no pole here, and its growth would only
# cost us digits.

# %%
arms = 0.5 * np.exp(2j * np.pi * np.arange(32) / 32)
upper = paper.integrand(cooled, 1j * kappa + arms, x, t, "left")[0, 0]
lower = paper.integrand(cooled, -1j * kappa + arms, x, t, "right")[0, 0]
surplus = -(1j * arms * (upper + lower)).mean().real  # dk = i·arm·dθ, and θ runs over 2π
print(f"around the two poles: {surplus:.7f}")

# %% [markdown]
# It is the same number, and this time we did not need the solution to find it. That gives the
# repair:
#
# > The true solution is (3.33) less the contributions of the zeros of $\Delta$ in $D^\pm$.
# Equivalently, the paths must be drawn so as to leave those zeros outside.
#
# `paper.residues` computes those contributions, and `paper.solution` evaluates (3.33), either
# repaired or as printed. Let us test the repair on three kinds of data: our cooling slab, a slab
# heated steadily on the left, and one warmed through a weakly cooled right face.

# %%
heated = replace(cooled, initial_energy=0, left=gk.Boundary(value=1))
warmed = replace(slab, initial_energy=0, right=gk.Boundary(gamma=0.2, value=1))
print("datum          κ   as printed     repaired     gk.solve")
for name, problem in {"φ = 1": cooled, "g = 1": heated, "h = 1": warmed}.items():
    printed = paper.solution(problem, x, t, as_printed=True).e
    values = printed, printed - paper.residues(problem, x, t).e, gk.solve(problem, x, t).e
    print(f"{name} {paper.surface_poles(problem)[0]:10.6f}", *(f"{v:12.8f}" for v in values))

# %% [markdown]
# The last two columns agree in every row. The printed formula is too low by 14% in the first row,
# by 6% in the second, and by about 0.1% in the third.

# %% [markdown]
# ## What the printed formula loses
#
# A zero of $\Delta$ is a way for the slab to decay on its own, with no data to drive it: a
# *mode*. A real $k$ gives a cosine. Ours, with $k = i\kappa$, gives
#
# $$
# e = \cosh(\kappa x)\exp(-\omega_1 t), \qquad q = \zeta \sinh(\kappa x)\exp(-\omega_1 t),
# $$
#
# and the condition $\zeta\tanh\kappa l = \gamma_l$ is just Newton's law, $q = \gamma_l e$, at
# $x = l$. The mode clings to the cooled face, within a depth of about $1/\kappa$, which is why we
# call this a *surface pole*. Let us draw the true and the printed profiles of the cooling slab,
# and test whether the gap between them has the mode's shape.

# %%
xs = np.linspace(0.02, 0.98, 49)
true, printed = gk.solve(cooled, xs, t).e, paper.solution(cooled, xs, t, as_printed=True).e
multiple = (true - printed) / np.cosh(kappa * xs)
assert np.ptp(multiple) < 1e-8
print(f"true − printed = {multiple.mean():.8f} cosh κx")

# %%
fig, ax = plt.subplots()
ax.plot(xs, true, label="true")
ax.plot(xs, printed, label="(3.33) as printed")
ax.plot(xs, true - printed, label="the difference")
ax.set(xlabel="$x$", ylabel="$e$ at $t = 0.1$")
ax.legend(loc="center left")
plt.show()

# %% [markdown]
# The gap is a pure multiple of $\cosh\kappa x$. There is a sharper test. If the slab starts in
# this mode and nothing else, the printed formula should have nothing left to say.

# %%
mode = replace(cooled, initial_energy=lambda y: np.cosh(kappa * y))
mode = replace(mode, initial_flux=lambda y: rate / kappa * np.sinh(kappa * y))
exact = np.cosh(kappa * x) * np.exp(-rate * t)
print(f"exact {exact:.6f}, repaired {paper.solution(mode, x, t).e:.6f}")
assert abs(paper.solution(mode, x, t, as_printed=True).e) < 1e-9
print("As printed, (3.33) gives zero.")

# %% [markdown]
# So the printed formula loses this one mode, whole. How much that matters depends on how strongly
# the data excite it. In the paper's own example the cooling is weak, so $\kappa l$ is large (250
# in Figure 1 and 25 in Figure 2), and the flash arrives on the far face, where the mode is
# smaller by a factor of order $\exp(-\kappa l)$. Both figures stand, as
# [Chapter 6](06_laser_flash.ipynb) shows.

# %% [markdown]
# ## More zeros when waves can travel
#
# For $C = \alpha\tau/\mu^2 \le 1$ every mode decays without oscillating, and surface poles are
# the whole story. For $C > 1$ two more things can happen. The function $\zeta\tanh\kappa l$ may
# rise before it falls, so that a single face with $\gamma_l$ a little above $l/\tau$ has *two*
# surface poles. And the slab has modes that are damped waves, whose zeros leave the real axis
# when a face absorbs them. If it absorbs well, they can rise into $D^+$. Here is an example of
# each.

# %%
double = gk.Problem(alpha=1, tau=1, mu2=0.1, right=gk.Boundary(gamma=1.05))
print("C = 10, one cooled face: κ =", *(f"{v:.6f}" for v in paper.surface_poles(double)))
wavy = replace(cooled, tau=2, mu2=0.1, right=gk.Boundary(gamma=1))
zeros = paper.complex_zeros(wavy)
(inside,) = zeros[paper.in_D(wavy, zeros)]
print(f"C = 20: {paper.surface_poles(wavy).size} surface poles, but a zero in D⁺ at {inside:.6f}")

# %%
edge, both = paper.boundary(wavy, 20), np.append(zeros, -zeros.conj())
fig, ax = plt.subplots(figsize=(6.4, 3))
ax.fill_between(edge.real, edge.imag, 10, alpha=0.25, label="$D^+$")
ax.plot(both.real, both.imag, "C1o", label=r"complex zeros of $\Delta$")
ax.set(xlabel="Re $k$", ylabel="Im $k$", xlim=(-12, 12), ylim=(0, 3))
ax.legend(loc="upper center")
plt.show()

# %% [markdown]
# Most of the zeros stay beneath $\partial D^+$, where they belong, but the innermost pair has
# crossed it. This slab has no surface pole, and yet (3.33) should fail for it. The same repair
# should cure it. (The choice of path now matters: a lower one, such as `paper.path`, may have
# more zeros above it than $\partial D^+$ has. Whichever path we take, the zeros to remove are
# those beyond it.)

# %%
printed = paper.solution(wavy, x, 0.5, as_printed=True).e
repaired = printed - paper.residues(wavy, x, 0.5).e
print(f"printed {printed:.7f}, repaired {repaired:.7f}, gk.solve {gk.solve(wavy, x, 0.5).e:.7f}")

# %% [markdown]
# The pair that was lost is the slab's longest wave, and without it even the sign of $e$ is wrong.

# %% [markdown]
# ## From the repair to a single integral
#
# Hunting for zeros is delicate work, and we should prefer a formula that needs none. Look again
# at how the two roots share the integrand. Take the heated slab, whose only datum is $g$, so that
# the integrals over the real line are absent.
#
# Throughout $D^+$ we have $\operatorname{Re}\omega_2 < 0 < \operatorname{Re}\omega_1$ (Exercise
# 4.2), so the roots never meet there, and we may treat their shares separately. The share of
# $\omega_1$ has a bounded time transform. Its path can be closed across $D^+$, and its integral
# is just the sum of its residues. But those are the very residues that the repair removes! So the
# repaired formula is simply this: **integrate along $\partial D_0^\pm$, and keep only the share
# of $\omega_2$.**
#
# With one root left, we can use it as the variable. From now on $\omega$ means $\omega_2$. Three
# steps remain.
#
# 1. Replace $k$ by $-k$ in the lower integral. This lays $\partial D_0^-$ on top of
#    $\partial D_0^+$, and leaves $\omega$ alone.
# 2. Change the variable from $k$ to $\omega$. As we saw in Chapter 4,
#    $k^2 = \omega(1 - \tau\omega)/(\alpha - \mu^2\omega)$, and $\partial D^+$ is the image of the
#    imaginary $\omega$-axis.
# 3. Write $s = -\omega$ (we no longer need $s$ for the running time), so that $\exp(-\omega t)$
#    becomes $\exp(st)$. The arc over the origin now passes to the right of $s = 0$.
#
# The second step has a pleasant surprise. The other root survives only in the factor
# $1/(\omega - \bar\omega)$ of the matrix $S$, and the Jacobian cancels it:
#
# $$
# \frac{2\rho\, dk}{\omega - \bar\omega} = -\frac{k}{\omega}\, d\omega .
# $$
#
# To check this we use $2k\,dk = d(k^2)$, and take the other root from the product
# $\omega\bar\omega = \beta k^2$.

# %%
alpha, tau, mu2 = sp.symbols("alpha tau mu2")
k_squared = w * (1 - tau * w) / (alpha - mu2 * w)
w_bar = alpha / tau * k_squared / w
assert sp.cancel((1 / tau - w) * k_squared.diff(w) / (w - w_bar) + k_squared / w) == 0
print("The other root cancels.")

# %% [markdown]
# What remains, for a slab with $\gamma_0 = 0$, is
#
# $$
# e(x,t) = \frac{1}{2\pi i}\int_{-i\infty}^{i\infty} U_g(x,s)\,\tilde g\; ds, \qquad
# U_g = z\,\frac{\exp(ikx) + r\exp(ik(2l - x))}{1 - r\exp(2ikl)},
# $$
#
# $$
# z = \frac{ik}{\omega}, \qquad r = \frac{1 - \gamma_l z}{1 + \gamma_l z}, \qquad
# \operatorname{Im} k > 0 .
# $$
#
# Every part of the kernel $U_g$ has a meaning. (It is no relation of the $U$ in (3.16).) A wave
# $\exp(ikx - \omega t)$ carries energy and flux in the ratio $z$. It leaves the heated face,
# reflects from the cooled one with the factor $r$, and comes back, having travelled $2l - x$. The
# denominator sums all the further round trips, and is $\Delta$ in disguise.


# %%
def U_g(x, s, gamma=2):
    ik = -np.sqrt(s * (1 + slab.tau * s) / (slab.alpha + slab.mu2 * s))  # so that Im k > 0
    z = -ik / s
    r = (1 - gamma * z) / (1 + gamma * z)
    return z * (np.exp(ik * x) + r * np.exp(ik * (2 - x))) / (1 - r * np.exp(2 * ik))


# %% [markdown]
# We have skipped some algebra, so let us test it. At a point of $D^+$ we compare the share of
# $\omega_2$ in the paper's two integrands, laid one on the other, with the new integrand times
# $d\omega/dk$. (Going from $\omega$ to $s$ reverses both the differential and the direction, and
# so changes nothing.)

# %%
k1 = 0.5 + 2.5j
w1, w2 = paper.omega(heated, k1)
old = paper.integrand(heated, -k1, x, t, "right") - paper.integrand(heated, k1, x, t, "left")
jacobian = -2 * w2 * (1 / slab.tau - w2) / (k1 * (w2 - w1))
new = U_g(x, -w2) * paper.tilde(1, w2, t) * jacobian / 1j
print(f"the paper's integrands: {old[0, 1]:.7f}\nthe single integrand:   {new:.7f}")

# %% [markdown]
# They are the same function. For $g = 1$ the transform is $\tilde g = (\exp(st) - 1)/s$. The term
# $-1/s$ contributes nothing, since its path can be closed to the right, where $U_g$ is analytic
# and decays. We are left with the integral of $U_g\exp(st)/s$, and you may recognise an inverse
# Laplace transform.
#
# On the imaginary axis $\exp(st)$ only oscillates, so we move the path one last time, bending
# both ends to the left, where it decays. For $C \le 1$ all the singularities lie on the real axis
# at $s \le 0$, and a hyperbola around them will do:
#
# $$
# s(u) = m\,\big(1 + \sin(iu - \pi/4)\big), \qquad m = 2/t .
# $$
#
# The integrand is analytic and dies very fast at both ends, and for such a function equal steps
# in $u$ converge exponentially. Here is the whole solver.

# %%
u = np.linspace(-4, 4, 61)
s = 2 / t * (1 + np.sin(1j * u - np.pi / 4))
ds = 2j / t * np.cos(1j * u - np.pi / 4) * (u[1] - u[0])
ours = (U_g(x, s) * np.exp(s * t) / s @ ds / (2j * np.pi)).real
assert abs(ours - gk.solve(heated, x, t).e) < 1e-10
print(f"our integral {ours:.9f}, gk.solve {gk.solve(heated, x, t).e:.9f}")

# %% [markdown]
# Sixty-one points give ten decimal places, in a case where the printed formula was 6% out, and we
# never looked for a pole. Where has it gone? Let us carry the zeros of $\Delta$ over to the
# $s$-plane, each by the root to which it belongs.

# %%
real = paper.real_zeros(heated, 100)
which = abs(paper.Delta(heated, real, reduced=True)).argmin(axis=0)
modes = -np.choose(which, paper.omega(heated, real).real)
print(f"the slowest mode is at s = {modes.max():.6f}, the surface pole at s = {-rate:.6f}")

# %%
fig, axes = plt.subplots(1, 2, figsize=(9, 3.2))
for ax, reach in zip(axes, [300, 9], strict=True):
    ax.plot(s.real, s.imag, ".-", linewidth=0.8, label="the hyperbola and its nodes")
    ax.plot(modes, 0 * modes, "kx", label="modes with real $k$")
    ax.plot(-rate, 0, "C1*", markersize=12, label="the surface pole")
    ax.set(xlabel="Re $s$", ylabel="Im $s$", xlim=(-reach, 7 + reach / 20), ylim=(-reach, reach))
fig.legend(handles=ax.lines, loc="outside upper center", ncols=3)
plt.show()

# %% [markdown]
# The right panel is a close-up of the left. The surface pole sits on the negative real axis with
# the other modes, just beyond the point $s = -\alpha/\mu^2 = -5$ where the short waves crowd
# together. The hyperbola goes round them all alike. In this plane there is nothing special about
# it.
#
# `gk.solve` is this calculation, made general. A datum $h$ sends its wave from the other face. An
# initial state, or a source, sends waves both ways from every point: splitting its Fourier
# transform at $x$ lets the integrals over the real line join the same path. In each case two
# waves from the faces are then added to meet the boundary conditions, so any $\gamma$ and
# $\delta$ in (2.3) will do, and nothing goes wrong at $\tau = 0$ or $C = 1$. For $C > 1$ the
# oscillating modes lie off the real axis, and the path stays closer to the imaginary axis until
# it has cleared them.

# %% [markdown]
# ## What we learnt
#
# - The boundary conditions and the energy balance leave two unknown transforms for each root. The
#   symmetry $k \to -k$ gives two equations for them, (3.28). In (3.28b) and (3.32b) the sign of
#   $E$ should be reversed.
# - The terms that still contain the solution integrate to zero if $\Delta$ has no zeros in
#   $D^\pm$. Between insulated faces it has none, and (3.33) is right as printed.
# - Under Newton's law it usually has: a surface pole at $k = \pm i\kappa$, and for $C > 1$
#   sometimes complex zeros. The printed formula loses those modes. Taking out their residues
#   repairs it.
# - The repair amounts to keeping only the root with $\operatorname{Re}\omega < 0$. With that root
#   as the variable, the solution is one integral, which a few dozen points evaluate.

# %% [markdown]
# ## Exercises

# %% [markdown]
# ### Exercise 5.1 (easy): which way does the pole move?
#
# Keep $\alpha = l = 1$, $\tau = 0.02$, $\mu^2 = 0.2$ and $\gamma_0 = 0$. Before computing,
# predict whether stronger cooling makes the surface mode thinner or thicker, and use the limit of
# $\omega_1$ to estimate $\kappa$ for a small $\gamma_l$. Then solve
# $\zeta\tanh\kappa l = \gamma_l$ for $\gamma_l = 0.5$ and for $\gamma_l = 10$. Where does the
# pole go as $\gamma_l \to 0$, and as $\gamma_l \to l/\tau$?

# %%
answer = None  # [κ for γ = 0.5, κ for γ = 10]
check("5.1", answer)

# %% [markdown]
# ### Exercise 5.2 (medium): two cooled faces
#
# Let $\gamma_0 = \gamma_l = \gamma$. Show that the condition for a surface pole splits into
# $\zeta\tanh(\kappa l/2) = \gamma$ and $\zeta\coth(\kappa l/2) = \gamma$, and find the shape of
# the mode that belongs to each. Which of the two has a solution for every $\gamma > 0$? Find both
# values of $\kappa$ for $\gamma = 2$, with the other constants as above.

# %%
answer = None  # [the smaller κ, the larger κ]
check("5.2", answer)

# %% [markdown]
# ### Exercise 5.3 (medium): write your own solver
#
# Find the kernel $U_h$ for a slab that is insulated on the left and obeys $\gamma_l e - q = h$ on
# the right. Start from a wave $\exp(ik(l-x))$ that leaves the right face, and add its reflection.
# Our cooling slab, with $\varphi = 1$ and $\gamma_l = 2$, is the resting state $e = 1$ plus the
# response to a constant $h$. Which constant? Use the hyperbola to find $e$ on the cooled face
# itself, at $t = 0.3$.

# %%
u = np.linspace(-4, 4, 61)
s = 2 / 0.3 * (1 + np.sin(1j * u - np.pi / 4))
answer = None  # e(1, 0.3)
check("5.3", answer)

# %% [markdown]
# ### Exercise 5.4 (hard): the size of the lost mode
#
# The solution of Exercise 5.3 contains the term $c\,\cosh(\kappa x)\exp(-\omega_1 t)$, which the
# printed formula loses. Find $c$ as a residue in the $s$-plane, for $\gamma_l = 10$. Take care:
# the other modes crowd towards $s = -\alpha/\mu^2$, so a circle around your pole must keep well
# clear of that point.

# %%
answer = None  # c
check("5.4", answer)

# %% [markdown]
# Worked solutions are in the `solutions` folder, if your copy has one. Next:
# [6. The laser flash](06_laser_flash.ipynb).

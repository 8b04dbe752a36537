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
# Fire a short pulse of light at one face of a thin sample, and record the temperature of the other
# face. The quicker it rises, the better the sample conducts: this is how diffusivities are
# measured. What would the record look like if the sample obeyed Guyer and Krumhansl's law (GK)
# rather than Fourier's?
#
# This chapter follows Section 4 of the paper. We reduce the general solution to one short integral,
# draw the paper's two figures from it, and then ask why they look as they do.

# %%
import matplotlib.pyplot as plt
import numpy as np
import sympy as sp
from scipy.integrate import simpson
from scipy.optimize import brentq

import gkpaper as gk
from gkpaper import explorers, paper
from gkpaper.exercises import check

plt.style.use("gkpaper.notebook")

# %% [markdown]
# ## The experiment
#
# The slab $0 < x < l$ holds no source of heat, so its energy $e$ and its flux $q$ obey (4.1):
#
# $$
# \partial_t e + \partial_x q = 0, \qquad
# \tau\partial_t q + q - \mu^2\partial_x^2 q + \alpha\partial_x e = 0.
# $$
#
# It starts at rest, with $e = q = 0$, which is (4.2). The laser sets the flux through the front
# face, and the rear face loses heat to its surroundings by Newton's law. These are the conditions
# (4.3):
#
# $$
# q(0,t) = g(t), \qquad q(l,t) = \gamma\, e(l,t).
# $$
#
# Only one face is cooled, so we write $\gamma$ for the paper's $\gamma_l$. The pulse (4.7) is a
# smooth bump that lasts for a time $\tau_\Delta$, and delivers one unit of heat:
#
# $$
# g(t) = \frac{2}{\tau_\Delta}\sin^2\frac{\pi t}{\tau_\Delta} \quad\text{for } 0 < t < \tau_\Delta,
# \qquad g(t) = 0 \quad\text{afterwards}.
# $$
#
# The paper takes $\alpha = l = 1$, $\tau = 0.02$ and $\tau_\Delta = 0.04$. Its Figure 1 has
# $\mu^2 = 0.02$ and its Figure 2 has $\mu^2 = 0.2$, so that $C = \alpha\tau/\mu^2$ is $1$ and
# $0.1$. Each figure shows an insulated rear face, $\gamma = 0$, and a cooled one, $\gamma = 0.2$.

# %%
pulse = gk.Pulse(duration=0.04)


def flash(mu2, gamma=0.0, tau=0.02, alpha=1.0):
    return gk.Problem(alpha, tau, mu2, left=gk.Boundary.flux(pulse), right=gk.Boundary(gamma))


# %% [markdown]
# ## From the general solution to (4.6)
#
# With no source and no initial state, the two integrals over the real line drop out of the general
# solution (3.33). What remains for $\mathbf u = (e, q)$ is (4.4), with one integral for each face:
#
# $$
# \mathbf u = -\frac{1}{2\pi}\int_{\partial D_0^+} \exp(ikx) S\mathbf a'\,dk -
# \frac{1}{2\pi}\int_{\partial D_0^-} \exp(ik(x-l)) S\mathbf b'\,dk.
# $$
#
# The paths are those of [Chapter 4](04_contours.ipynb), and the columns of $S$ are the eigenvectors
# of [Chapter 2](02_local_relation.ipynb). We need the vectors $\mathbf a'$ and $\mathbf b'$.
#
# Each has one component for each root $\omega_1$, $\omega_2$ of the dispersion relation (3.1), and
# the algebra is the same for both. So let $\omega$ be either root and $\omega'$ the other. Recall
# that $\beta = \alpha/\tau$ and $\theta = \mu^2/\tau$, and put $\rho = \omega' - \theta k^2$. Since
# the roots add up to $1/\tau + \theta k^2$, this is also $\rho = 1/\tau - \omega$.
#
# The only datum is the pulse, and it enters through its time transform (3.20a),
#
# $$
# \tilde g = \int_0^t \exp(-\omega(t-s)) g(s)\,ds.
# $$
#
# The unknowns are the same transforms of the energy on the two faces, $\tilde e(0)$ and
# $\tilde e(l)$. They solve the system (3.28), whose right sides are now both $\rho\tilde g$. Its
# coefficients (3.26) are $\sigma_0 = ik(\beta - \theta\omega)$, which is odd in $k$, and
# $\sigma_\pm = \sigma_l(\pm k)$. We write $P$ for $\exp(ikl)$, and let sympy solve.

# %%
P, sigma_0, plus, minus, rho, g = sp.symbols("P sigma_0 sigma_+ sigma_- rho g")
system = sp.Matrix([[sigma_0, minus / P], [-sigma_0, P * plus]])
e_0, e_l = system.solve(sp.Matrix([rho * g, rho * g]))
Delta = P * plus + minus / P
assert sp.simplify(sigma_0 * e_0 - (P * plus - minus / P) * rho * g / Delta) == 0
assert sp.simplify(e_l - 2 * rho * g / Delta) == 0

# %% [markdown]
# The two assertions are the two rows of (4.5), which is (4.5a) when $\omega = \omega_1$ and (4.5b)
# when $\omega = \omega_2$. Their denominator is the paper's
# $\Delta' = \exp(ikl)\sigma_+ + \exp(-ikl)\sigma_-$.
#
# Now we put them into (3.34). The first components of $\mathbf a'$ and $\mathbf b'$ are
# $\rho\tilde g - \sigma_0\tilde e(0)$ and $\sigma_-\tilde e(l)$, and the second components have the
# same form with the opposite sign. How do the two faces compare?

# %%
a_prime, b_prime = rho * g - sigma_0 * e_0, minus * e_l
assert sp.simplify(a_prime - 2 * minus * rho * g / (P * Delta)) == 0
assert sp.simplify(a_prime - b_prime / P) == 0

# %% [markdown]
# They differ only by the factor $\exp(-ikl)$, and (4.4) supplies exactly that factor. So its
# two integrals have *the same integrand*. Multiplying by $S$ gives (4.6), which we write as a sum
# over the two roots:
#
# $$
# S\mathbf a' = \exp(-ikl) S\mathbf b'
# = 2\exp(-ikl)\sum_{\omega = \omega_1,\,\omega_2}
# \begin{pmatrix} 1 \\ \omega/ik \end{pmatrix}
# \frac{\sigma_-}{\Delta'}\,\frac{\rho\,\tilde g}{\omega - \omega'}.
# $$
#
# The opposite sign of the second component has gone into $\omega - \omega'$. Swapping the roots
# leaves the sum as it is, so we need not care which branch of the square root we are on.
#
# ## A formula that we can evaluate
#
# There is a trap on the way to Figure 1. At $C = 1$ one of the roots is $1/\tau$ for every $k$.
# Look at what that does to its $\sigma_\pm$.

# %%
roots, sigmas = paper.omega(flash(0.02), 2 + 1j), paper.sigma(flash(0.02), 2 + 1j, gamma=0.2)
for root, size in zip(roots, abs(sigmas), strict=True):
    print(f"at k = 2 + i, the root with real part {root.real:4.1f} has |σ| = {size:.6f}")

# %% [markdown]
# For the root $1/\tau = 50$ it vanishes, and so does $\Delta'$. Formula (4.6) is then $0/0$, and a
# computer would divide one rounding error by another. The formula is not wrong, but it hides a
# common factor. The dispersion relation can be written $k^2(\beta - \theta\omega) = \omega\rho$,
# which turns (3.26) into
#
# $$
# \sigma_\pm = \rho\left(\gamma \pm \frac{i\omega}{k}\right),
# $$
#
# and $\rho$ cancels from $\sigma_-/\Delta'$.
#
# One more step shortens the formula. The lower path is the upper one turned through half a circle,
# so the substitution $k \to -k$ lays one on the other. It leaves the roots alone and changes the
# sign of $dk$. What is left of $\sigma_-/\Delta'$ on the rear face, where
# $\exp(ik(x-l)) = 1$?

# %%
k, l, omega, gamma = sp.symbols("k l omega gamma", positive=True)
z = sp.I * omega / k
ratio = (minus / Delta).subs(
    {plus: rho * (gamma + z), minus: rho * (gamma - z), P: sp.exp(sp.I * k * l)}
)
folded = -(ratio - ratio.subs(k, -k)) / sp.pi
short = sp.I / sp.pi * omega / (gamma * k * sp.cos(k * l) - omega * sp.sin(k * l))
assert sp.simplify((folded - short).rewrite(sp.exp)) == 0

# %% [markdown]
# So the record of the experiment is
#
# $$
# e(l,t) = \frac{i}{\pi}\int_{\partial D_0^+}\ \sum_{\omega = \omega_1,\,\omega_2}
# \frac{1/\tau - \omega}{\omega - \omega'}\;
# \frac{\omega\,\tilde g}{\gamma k\cos kl - \omega\sin kl}\,dk.
# $$
#
# We shall call this the **rear-face integral**. Its last denominator is an old acquaintance: it
# vanishes on the modes of the cooled slab, which we met in [Chapter 1](01_model.ipynb). Away from
# the real axis it grows like $\exp(l\,\mathrm{Im}\,k)$, and that makes the integral converge fast.
#
# The code is the formula, with $l = 1$. The nodes `k` and weights `dk` lie on a hyperbola between
# $\partial D_0^+$ and the real axis, and `w[::-1]` is $\omega'$.


# %%
def rear_face(problem, t):
    k, dk = paper.path(problem, t, k_max=120)
    w = paper.omega(problem, k)
    share = (1 / problem.tau - w) / (w - w[::-1])
    modes = problem.right.gamma * k * np.cos(k) - w * np.sin(k)
    return (1j / np.pi * share * w * paper.tilde(pulse, w, t) / modes * dk).sum().real


# %% [markdown]
# We try it on all four cases at $t = 0.1$. For comparison, `gk.solve` integrates in another
# variable, along another path.

# %%
for mu2, cooling in [(0.02, 0), (0.02, 0.2), (0.2, 0), (0.2, 0.2)]:
    ours, solver = rear_face(flash(mu2, cooling), 0.1), gk.solve(flash(mu2, cooling), 1, 0.1).e
    assert abs(ours - solver) < 1e-10
    print(f"μ² = {mu2:<4}  γ = {cooling:<3}  by (4.4): {ours:.8f}   by gk.solve: {solver:.8f}")

# %% [markdown]
# ## The two figures
#
# The two routes agree, so we can draw the figures. The lines come from `gk.solve`, and the dots
# from our rear-face integral. The parameters are the paper's, but the range $0 \le t \le 1$ is our
# choice: the paper's text gives none, and its images were not at hand. We therefore make no claim
# that the pictures look alike.

# %%
times, dots = np.linspace(0, 1, 501), [0.03, 0.06, 0.1, 0.15, 0.2, 0.3, 0.5, 0.7, 0.9]
fig, axes = plt.subplots(1, 2, figsize=(9, 3.6), sharey=True)
for number, ax, mu2 in zip((1, 2), axes, (0.02, 0.2), strict=True):
    for cooling in (0, 0.2):
        e = gk.solve(flash(mu2, cooling), 1, times).e
        ax.plot(times, e, label=f"γ = {cooling}")
        ax.plot(dots, [rear_face(flash(mu2, cooling), t) for t in dots], "k.")
        print(f"Figure {number}, γ = {cooling:<3}  e(l, 0.04) = {e[20]:.7f}, e(l, 1) = {e[-1]:.7f}")
    ax.set(xlabel="time t", ylabel="e(l, t)", title=f"Figure {number}: μ² = {mu2}")
    ax.legend(loc="lower right")
plt.show()

# %% [markdown]
# (The command `gkpaper figures` writes versions for print, as PDF and PNG, with their numbers as
# CSV.)
#
# In Figure 1 the rear face waits, rises in an S, and settles. In Figure 2 it hardly waits at all:
# when the pulse ends it is already well on its way, but then it slows to a creep. In both, the
# cooled curve follows the insulated one at first, and then falls away. We take these features one
# at a time.
#
# ## Why Figure 1 is Fourier's curve
#
# At $C = 1$ the two roots are $1/\tau$ and $\alpha k^2$. Look at the first fraction of the
# rear-face integral. For the root $1/\tau$ it is zero, and for the root $\alpha k^2$ it is $-1$.
# No $\tau$ or $\mu^2$ is left anywhere! The curve must be the same all along the line
# $\mu^2 = \alpha\tau$, right down to Fourier's law at $\tau = \mu^2 = 0$.

# %%
for value in (0.02, 5):
    e, fourier = (gk.solve(flash(v, 0.2, tau=v), 1, times).e for v in (value, 0))
    assert abs(e - fourier).max() < 1e-10
    print(f"τ = μ² = {value:<4}  e(l, 0.2) = {e[100]:.8f}; by Fourier's law {fourier[100]:.8f}")

# %% [markdown]
# The whole curves agree to ten decimals, even with a relaxation time five times as long as the
# experiment. Such a coincidence ought to have a reason that needs no integrals. Let
# $r = q + \alpha\partial_x e$ measure how far the flux departs from Fourier's law. We claim that
# (4.1) implies
#
# $$
# \tau\partial_t r + r = (\mu^2 - \alpha\tau)\,\partial_x^2 q.
# $$

# %%
x, t, alpha, tau, mu2 = sp.symbols("x t alpha tau mu2")
e, q = sp.Function("e")(x, t), sp.Function("q")(x, t)
balance, r = e.diff(t) + q.diff(x), q + alpha * e.diff(x)
law = tau * q.diff(t) + q - mu2 * q.diff(x, 2) + alpha * e.diff(x)
claim = tau * r.diff(t) + r - (mu2 - alpha * tau) * q.diff(x, 2)
assert sp.expand(claim - law - alpha * tau * balance.diff(x)) == 0

# %% [markdown]
# The claim is a combination of the two equations, so it holds. At $C = 1$ its right side vanishes:
# any departure from Fourier's law simply fades, at each point separately, and nothing can create
# one. A slab at rest starts with $r = 0$ and keeps it, whatever we do at its faces. So Figure 1
# shows a GK material, but no flash could tell it from an ordinary one.
#
# ## Why Figure 2 rises sooner
#
# For $C \ne 1$, ask how the slab responds to a signal that varies in time like $\exp(st)$.
# The balance turns $\partial_x^2 q$ into $-s\,\partial_x e$, and the GK law becomes
#
# $$
# q = -\frac{\alpha + \mu^2 s}{1 + \tau s}\,\partial_x e.
# $$
#
# This is Fourier's law with a diffusivity that depends on how fast the signal is. Slow signals
# feel $\alpha$, and fast ones feel $\mu^2/\tau = \alpha/C$. In Figure 2 that is ten times more. The
# first heat to arrive is the fastest part of the signal, so we expect the curve to set off like
# Fourier's with $\alpha = 10$, and then to fall behind it.

# %%
slabs = {"Figure 2": flash(0.2), "Figure 1": flash(0.02), "Fourier, α = 10": flash(0, 0, 0, 10)}
fig, (early, whole) = plt.subplots(1, 2, figsize=(9, 3.6))
for name, slab in slabs.items():
    for ax, span in ((early, times / 25), (whole, times)):
        ax.plot(span, gk.solve(slab, 1, span).e, label=name if ax is whole else None)
        ax.set(xlabel="time t", ylabel="e(l, t)")
    first, second, third = gk.solve(slab, 1, [0.005, 0.04, 0.5]).e
    print(
        f"{name:15}  e(l, t) = {abs(first):.7f}, {second:.7f}, {third:.7f} at t = 0.005, 0.04, 0.5"
    )
early.set(yscale="log", ylim=(1e-6, 1), xticks=[0, 0.02, 0.04], title="during the pulse")
whole.legend(loc="lower right")
plt.show()

# %% [markdown]
# On the left, with its logarithmic scale, Figure 2 starts out beside the curve for $\alpha = 10$,
# long before Figure 1 shows anything. On the right comes a surprise. The curve that started first
# is overtaken, and finishes last.
#
# The finish belongs to the slowest mode that decays, $\cos(\pi x/l)$, and viscosity hinders it. We
# can compare its rates. We can also compute the *mean* time at which the heat arrives, which is
# the area between the curve and its final level, $\int_0^\infty (1 - e)\,dt$.

# %%
long = np.concatenate([np.linspace(0, 0.2, 2000, endpoint=False), np.linspace(0.2, 10, 4001)])
for name in ("Figure 1", "Figure 2"):
    rate = paper.omega(slabs[name], np.pi)[1].real
    mean = simpson(1 - gk.solve(slabs[name], 1, long).e, x=long)
    print(f"{name}: slowest rate {rate:.6f}, mean time of arrival {mean:.6f}")

# %% [markdown]
# The last of the heat comes nearly three times more slowly in Figure 2, and yet the mean times are
# equal. Both are $l^2/6\alpha$, plus $0.02$ for the middle of the pulse. An integral over all time
# is the slowest signal there is, $s = 0$, and so it feels $\alpha$ alone. **Viscosity does not make
# the heat arrive earlier on average.** It brings some early and the rest late, and the two curves
# have to cross.
#
# The sliders ask when a flash can tell GK from Fourier. Start from Figure 2, and reduce $\mu^2$
# until the curves merge. Then go on, to $C > 1$: which curve starts first now? Finally lengthen the
# pulse, and see how much of the difference survives.

# %% tags=["nbval-ignore-output"]
explorers.flash()

# %% [markdown]
# ## What the cooled face does
#
# Integrate the balance over the slab and over time. Once the pulse is over, the heat that is still
# inside and the heat that has left through the rear face must add up to one:
#
# $$
# \int_0^l e(x,t)\,dx + \gamma\int_0^t e(l,s)\,ds = 1.
# $$
#
# A face can lose heat only after it has become warm, which is why the cooled curves begin like the
# insulated ones. Let us do the accounts at $t = 1$.

# %%
xs = np.linspace(0, 1, 501)
for number, mu2 in ((1, 0.02), (2, 0.2)):
    inside = simpson(gk.solve(flash(mu2, 0.2), xs, 1).e, x=xs)
    lost = 0.2 * simpson(gk.solve(flash(mu2, 0.2), 1, times).e, x=times)
    print(f"Figure {number}: inside {inside:.6f} + lost {lost:.6f} = {inside + lost:.6f}")

# %% [markdown]
# About a seventh of the heat has gone, and the rest will follow. How fast? If the slab were at a
# uniform temperature, it would cool at the rate $\gamma/l = 0.2$.
#
# The rear-face integral has the exact answer. With $\gamma = 0$ its denominator has a zero at
# $k = 0$, where the slow root is $\omega = 0$: this is the level that the insulated curve keeps for
# ever. Cooling moves that mode out along the real axis, to where $\omega\tan kl = \gamma k$, and so
# gives it a rate of decay. We find it, and compare with the slope of $\log e$ at a late time.

# %%
for number, slab in ((1, flash(0.02, 0.2)), (2, flash(0.2, 0.2))):
    k_0 = brentq(lambda k, p=slab: paper.omega(p, k)[1].real * np.tan(k) - 0.2 * k, 0.01, 1.5)
    rate, (slope,) = paper.omega(slab, k_0)[1].real, np.diff(np.log(gk.solve(slab, 1, [8, 9]).e))
    print(f"Figure {number}: zero at k = {k_0:.6f}, rate {rate:.7f}, late slope {slope:.7f}")

# %% [markdown]
# The zero predicts the slope. Both rates are a little under $0.2$, because the face that does the
# cooling is colder than the slab as a whole. And they are nearly equal: the cooling is a slow
# signal, so it says much about $\gamma$ and very little about $\tau$ and $\mu^2$.
#
# ## The surface pole, and why the figures stand
#
# Cooling does something else to the denominator. As [Chapter 5](05_solution.ipynb) found, for
# $0 < \gamma < l/\tau$ it has a zero on the *imaginary* axis, at $k = i\kappa$, where $\omega_1$
# obeys $\omega\tanh\kappa l = \gamma\kappa$. This **surface pole** lies inside $D^+$, where the
# paper's argument needs there to be none. So (4.4) as printed, and our rear-face integral with it,
# includes a residue that the true solution does not have. Why did we see no sign of it?
#
# First let us see where the pole is, for the slab of Figure 2 with more and more cooling.

# %%
fig, ax = plt.subplots(figsize=(6.4, 3.8))
edge, path = paper.boundary(flash(0.2), 45), paper.path(flash(0.2), 1, 45)[0]
ax.fill(edge.real, edge.imag, color="0.9", label="$D^+$")
ax.plot(path.real, path.imag, label="our path")
for cooling in (0.2, 0.5, 2):
    (kappa,) = paper.surface_poles(flash(0.2, cooling))
    ax.plot(0, kappa, "kx")
    ax.text(1, kappa, f"γ = {cooling}", va="center")
    print(f"γ = {cooling:<3}  κ = {kappa:9.6f},  exp(−κl) = {np.exp(-kappa):.3e}")
ax.set(xlabel="Re k", ylabel="Im k", xlim=(-30, 30), ylim=(0, 29))
fig.legend(loc="outside upper center", ncols=2)
plt.show()

# %% [markdown]
# Weak cooling puts the pole far up the axis, here near $\kappa = \alpha/(\mu^2\gamma)$. Up there
# the sine and cosine in our denominator are as large as $\exp(\kappa l)$, so the residue carries
# the factor $\exp(-\kappa l)$. In physical terms, the mode $\cosh\kappa x$ lives in a skin of depth
# $1/\kappa$ on the rear face, and a laser on the front face can barely reach it.
#
# The function `paper.residues` gives the printed solution less the true one. It integrates round
# the pole alone, so it can resolve a difference too small to find by subtraction.

# %%
for mu2, cooling in [(0.02, 0.2), (0.2, 0.2), (0.2, 0.5), (0.2, 2)]:
    (kappa,) = paper.surface_poles(flash(mu2, cooling))
    shift = abs(paper.residues(flash(mu2, cooling), 1, times).e).max()
    size = f"{shift:.2e}" if shift > 1e-100 else "less than 1e-100"
    print(f"μ² = {mu2:<4}  γ = {cooling:<3}  κl = {kappa:5.1f}  the curve moves by {size}")

# %% [markdown]
# The first two rows are the cooled curves of Figures 1 and 2, and the insulated curves have no such
# pole. **Both figures stand**: no curve moves by as much as $10^{-11}$. But the margin shrinks very
# quickly as $\gamma$ grows. Here is the last row as a picture: the slab of Figure 2, with ten times
# the cooling.

# %%
slab, some = flash(0.2, gamma=2), times[1::10]
true, printed = gk.solve(slab, 1, some).e, np.array([rear_face(slab, t) for t in some])
assert abs(printed - true - paper.residues(slab, 1, some).e).max() < 1e-10
fig, ax = plt.subplots()
ax.plot(times, gk.solve(slab, 1, times).e, label="true")
ax.plot(some, printed, ".", label="(4.4) as printed")
ax.set(xlabel="time t", ylabel="e(l, t)", title="μ² = 0.2, γ = 2")
ax.legend(loc="lower right")
print(f"at t = {some[2]:.3f}: true {true[2]:.7f}, as printed {printed[2]:.7f}")
plt.show()

# %% [markdown]
# Now the printed formula is plainly off, and the assertion confirms that the residue accounts for
# all of the gap. The gap closes as the lost mode decays.
#
# Weak cooling is no guarantee either. It protects the flash only because the heat enters on the far
# side. Keep the $\gamma = 0.2$ of Figure 2, but fire the pulse at the cooled face, and watch that
# same face. This case needs the general formula (3.33).

# %%
turned = gk.Problem(1, 0.02, 0.2, right=gk.Boundary.newton(0.2, value=pulse))
true, shift = gk.solve(turned, 1, 0.1).e, paper.residues(turned, 1, 0.1).e
print(f"e(l, 0.1): true {true:.6f}, as printed {true + shift:.6f}")

# %% [markdown]
# The pole has not moved, but the factor $\exp(-\kappa l)$ is gone, and the printed value is 13 %
# too low.
#
# ## What we learnt
#
# - For a flash, the two integrals of (4.4) share one integrand, (4.6). Once a common factor
#   $1/\tau - \omega$ is cancelled, a few lines of code evaluate it.
# - Figure 1 has $C = 1$, where a slab that starts at rest obeys Fourier's law exactly.
# - In Figure 2 fast signals feel ten times the diffusivity. The curve starts sooner and finishes
#   later, with the same mean time of arrival.
# - A cooled face turns the final level into a slow decay, and adds a surface pole. The printed
#   formula mishandles that pole, by an amount of the order of $\exp(-\kappa l)$. This is invisible
#   in the figures, but not under strong cooling.
#
# ## Exercises
#
# Replace `None` by your answer and run the cell. Four significant digits are enough.
#
# ### Exercise 6.1 (easy): a misleading measurement
#
# Under Fourier's law, the rear face of an insulated slab reaches half its final level at
# $t_{1/2} = 0.138785\,l^2/\alpha$ after an instantaneous flash. A laboratory uses this rule to find
# $\alpha$, and counts $t_{1/2}$ from the middle of the pulse. Predict whether it will report too
# much or too little for the sample of Figure 2. Then find what it reports for each insulated curve.

# %%
answer = None  # [the α reported for Figure 1, the α reported for Figure 2]
check("6.1", answer)

# %% [markdown]
# ### Exercise 6.2 (medium): two areas
#
# Integrate both equations (4.1) over all time, for a slab with $\gamma > 0$. Deduce
# $\int_0^\infty e(x,t)\,dt$ as a function of $x$, and show that it depends neither on $\tau$ nor on
# $\mu^2$. What is it on the two faces of the cooled slab of Figure 2?

# %%
answer = None  # [the area on the front face, the area on the rear face]
check("6.2", answer)

# %% [markdown]
# ### Exercise 6.3 (medium): unmasking the material of Figure 1
#
# No flash can tell this material from Fourier's, but another experiment can. Insulate both faces,
# and start with $e = \cos\pi x$ and $q = 0$. Predict whether the front face cools faster or more
# slowly than by Fourier's law. Then find $r(x,t)$, use it to solve for $e$ by hand, and compare
# with `gk.solve`. Which initial flux would have restored Fourier's solution?

# %%
cosine = gk.Problem(1, 0.02, 0.02, initial_energy=lambda x: np.cos(np.pi * x))
answer = None  # [r(0.5, 0.05), e(0, 0.05)]
check("6.3", answer)

# %% [markdown]
# ### Exercise 6.4 (hard): repair the formula
#
# Take the residue of the rear-face integral at the surface pole by hand, and so correct
# `rear_face`. Only $\omega_1$ has the pole. Remember that $\omega$ depends on $k$, and
# differentiate the dispersion relation to find out how. For $\mu^2 = 0.2$ and $\gamma = 2$, what
# must be added to the printed value at $t = 0.1$? Why is the correction exactly zero when $C = 1$?

# %%
(kappa,) = paper.surface_poles(flash(0.2, gamma=2))
answer = None  # the true e(l, 0.1) less the printed one
check("6.4", answer)

# %% [markdown]
# Worked solutions are in the `solutions` folder, if your copy has one. Next:
# [7. Series](07_series.ipynb).

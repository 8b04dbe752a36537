# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # 0. Start here
#
# **A laser heats one face of a slab for an instant. How does the other face
# warm up, if heat does not quite obey Fourier's law?**
#
# *Heat beyond Fourier's law* works through one paper's answer to that question,
# and teaches the method behind it:
#
# > S. A. Rukolaine, *Integral representation of solutions to initial-boundary
# > value problems in the framework of the Guyer–Krumhansl heat equation*,
# > arXiv:2502.20057.
#
# The book is an independent companion, which the paper's author has neither
# written nor endorsed. You can read it alone. If you do fetch the paper, check
# the title, because version 1 under that number treats a different equation.
#
# **What you need.** Fourier series and the Fourier transform, Cauchy's theorem
# and residues, and the eigenvalues of a $2\times2$ matrix. A little Python
# helps. You need not have met the Fokas method.
#
# ## A result in a minute
#
# In a running notebook, **Shift+Enter** runs a cell. The first one only loads
# the tools.

# %%
import matplotlib.pyplot as plt
import numpy as np

import gkpaper as gk

plt.style.use("gkpaper.notebook")

# %% [markdown]
# Fourier's law says that the heat flux follows the gradient of temperature, at
# once and on the spot. Under the law of Guyer and Krumhansl, the flux takes a
# time $\tau$ to respond, and is smoothed over a length $\mu$.
#
# Here is the experiment of the paper's Figure 2. A short pulse puts one unit of
# heat into the left or *front* face. The right or *rear* face loses heat to its
# surroundings. A `gk.Problem` holds all this, and shows its equations for the
# energy $e$, which is proportional to the temperature, and the flux $q$.

# %%
laser = gk.Boundary.flux(gk.Pulse(duration=0.04))
cooled = gk.Boundary.newton(0.2)
flash = gk.Problem(alpha=1, tau=0.02, mu2=0.2, left=laser, right=cooled)
flash

# %% [markdown]
# `gk.solve` solves it. We record the rear face, under both laws.

# %%
fourier = gk.Problem(alpha=1, tau=0, mu2=0, left=laser, right=cooled)
t = np.linspace(0, 1, 501)
rear = gk.solve(flash, x=1, t=t)
classical = gk.solve(fourier, x=1, t=t)

ax = rear.plot(label="Guyer–Krumhansl", color="C0", linestyle="-")
classical.plot(ax=ax, label="Fourier", color="C1", linestyle="--")
print(f"at t = {t[25]}: e = {rear.e[25]:.6f}, Fourier's {classical.e[25]:.6f}")

# %% [markdown] tags=["caption"]
# **Figure 0.1.** The rear face after a flash.
# <!-- alt: Energy against time, from 0 to 1. Fourier's curve waits, rises
# smoothly to about 0.87 and slowly falls. The Guyer–Krumhansl curve leaps to
# 0.5 by the time 0.05, and then climbs slowly to a lower and later peak. -->

# %% [markdown]
# Under Fourier's law the rear face waits a little, rises in one smooth sweep,
# and then cools. Under the other law it warms in two stages: a leap that begins
# while the pulse is still on, and then a slow climb. Now set `mu2=0.002` in
# `flash`, and run both cells again: the leap gives way to a delay.
#
# There is no grid behind these curves, and no stepping through time. Each point
# is a contour integral, and the Fokas method is how one finds the integrand.
#
# ## The map
#
# | Chapter | Paper | What it is about |
# |---|---|---|
# | [Primer](00a_primer.ipynb) | | The whole method, on the heat equation |
# | [1. The model](01_model.ipynb) | 1, 2 | The slab, the law, and its uses |
# | [2. The local relation](02_local_relation.ipynb) | 2, 3.1 | Step 1 |
# | [3. The global relations](03_global_relations.ipynb) | 3.2 | Step 2 |
# | [4. The contours](04_contours.ipynb) | 3.3, 3.4, A | Step 3 |
# | [5. The solution](05_solution.ipynb) | 3.5, 3.6 | Step 4, and a solver |
# | [5a. The lost mode](05a_lost_mode.ipynb) | 3.6 | Optional: an erratum |
# | [6. The laser flash](06_laser_flash.ipynb) | 4 | The paper's two figures |
# | [7. Series](07_series.ipynb) | B | When the integral becomes a series |
# | [8. Three laws](08_three_laws.ipynb) | | Diffusion, waves and between |
# | [9. Fitting](09_fitting.ipynb) | | Which law a sample obeys |
# | [10. Two other roads](10_two_roads.ipynb) | | Laplace's and Fourier's |
# | [11. Your own problem](11_your_own_problem.ipynb) | | SI units, kelvins |
#
# Choose a route:
#
# - **To learn the Fokas method,** read the primer, and then Chapters 1 to 5.
#   The primer alone will let you solve new problems for the heat equation.
# - **To follow the whole paper,** read on past Chapter 5's summary, through
#   "The same in the paper's letters". Chapters 5a, 6 and 7 come next, and rest
#   on that section.
# - **To compare with Laplace's and Fourier's methods,** read Chapter 10 after
#   Chapter 5. It also gives that chapter's solver an initial state and a
#   source.
# - **To use the results,** read Chapter 1. Then go to Chapter 8 for the
#   physics, 9 to fit a measured curve, or 11 to compute for a real sample.
#
# Each of Chapters 1 to 7 names its **core route** at the top. You can skip the
# sections headed *Optional*. The routes of Chapters 4 and 5 each quote a result
# from one, which you may take on trust.
#
# We differ from the paper in one place that matters. Its final formula (3.33)
# is exact if its path passes over certain poles, a condition that the paper
# does not state. [Chapter 5a](05a_lost_mode.ipynb) explains this finding, which
# the author has not reviewed. The [errata](../docs/errata.md) prove it, and
# list some misprints.
#
# ## How to use the chapters
#
# **Cells.** Each notebook runs by itself. Run its cells from the top, and
# change whatever you like. If it gets into a muddle, choose *Restart Kernel and
# Run All Cells* from the *Kernel* menu. A line that begins with `assert` is a
# check, and is silent when it passes.
#
# **Pictures.** Their code is often folded away: click on it if you are curious.
# If a figure should have sliders and you see none, run its cell in a notebook.
#
# **Exercises.** In a notebook, replace `None` in the line `answer = None`, and
# run the cell. The function `check` tells you whether you are right to four
# significant digits, and gives a hint if you are not. The command
# `gkpaper notebooks DIR --solutions` copies the chapters, with worked
# solutions, into a folder of your choice.
#
# ## Symbols, for looking up
#
# Each symbol is explained where it first appears, and the common ones are
# listed here. Equations such as (3.33) or (A.1) are the paper's. Those with P,
# S, L or R are ours, from the primer and Chapters 5, 5a and 10.
#
# In the code, the module `paper` holds the paper's formulas one by one. We
# often write just `gk.Problem(1, 0.02, 0.2)`, for $\alpha$, $\tau$ and $\mu^2$.
# Unless we say more, the slab has $l = 1$ and insulated faces, and starts *at
# rest*, with $e = q = 0$.
#
# | The problem | Meaning | In the code |
# |---|---|---|
# | $e$, $q$ | energy, and heat flux towards larger $x$ | `.e`, `.q` |
# | $\alpha$ | diffusivity | `alpha` |
# | $\tau$ | relaxation time of the flux | `tau` |
# | $\mu^2$ | square of the smoothing length | `mu2` |
# | $l$ | thickness of the slab | `length` |
# | $\varphi$, $\psi$ | initial $e$ and $q$ | `initial_energy`, `initial_flux` |
# | $f$ | source of heat | `source` |
# | $\gamma_0$, $\delta_0$, $g$ | the front face in (2.3) | `left` |
# | $\gamma_l$, $\delta_l$, $h$ | the rear face in (2.3) | `right` |
# | $\tau_\Delta$ | length of the pulse | `Pulse(duration=...)` |
# | $C$ | $\alpha\tau/\mu^2$; waves can travel if $C > 1$ | `problem.C` |
# | $\beta$, $\theta$ | $\alpha/\tau$ and $\mu^2/\tau$ | |
# | $c$ | $\sqrt{\alpha/\tau}$, the speed of a wave of heat | |
#
# One sign needs care. In a `gk.Boundary`, `delta` multiplies the flux *into*
# the slab, so that it means the same physics on either face. On the right,
# `delta` is therefore **minus** the paper's $\delta_l$.
#
# | The method | Meaning |
# |---|---|
# | $k$, $\kappa$ | wavenumber, often complex, and $\kappa = -ik$ |
# | $\omega_1$, $\omega_2$ | the two rates, or roots, (3.1) |
# | $\omega$, $\omega_{\mathrm{other}}$ | either rate, and the other one |
# | $\varepsilon$ | $+1$ for $\omega_1$, and $-1$ for $\omega_2$ |
# | $\rho$ | $1/\tau - \omega$ |
# | $\Lambda$, $\Omega$, $S$ | the system's matrix, eigenvalues, eigenvectors |
# | $M$ | the fraction of a wave of energy that is left at the time $t$ |
# | $\hat e$, $\tilde g$ | transforms across the slab, and over the past |
# | $x'$, $t'$ | the running position and time in an integral |
# | $a$, $b$ | what the front and the rear face give to the global relation |
# | $a'$, $b'$ | their known parts; a prime is never a derivative |
# | $\Phi$, $\tilde F$ | what the initial state and the source give to it |
# | $D^\pm$, $\partial D^\pm$ | where some wave grows, and the boundary |
# | $\sigma$, $\Delta$ | a face's coefficient, and the determinant, in Step 4 |
# | $z$ | $ik/\omega$, the ratio $e/q$ in a wave |
# | $r$ | the factor by which a face reflects a wave |
# | $P$, $Q$ | the waves that leave a face, and that arrive there |
# | $J$ | what the inside of the slab adds to a wave that crosses it |
# | $s$ | $-\omega$, the Laplace variable |

# %% [markdown]
# Next: [Primer. The Fokas method on the heat equation](00a_primer.ipynb).

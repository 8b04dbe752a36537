# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # 9. Fitting a flash curve
#
# **Given a record of the rear face, which law does the sample obey, and how
# well do we know its coefficients?**
#
# This chapter goes beyond the paper, whose Section 4 starts from $\alpha$,
# $\tau$ and $\mu^2$ and computes a curve. An experimenter starts from the
# curve, with noise on it, and wants the three numbers. We shall find them, and
# then ask when they can be trusted.
#
# **Every curve here is synthetic.** We compute it from the model and add random
# noise, so it describes no real material. In return we know the right answer.
#
# **Core route:** read as far as "What we learnt", and try Exercises 9.1 and
# 9.2. The two sections after the summary, on standard errors, are optional.

# %%
import textwrap
import warnings

import matplotlib.pyplot as plt
import numpy as np

import gkpaper as gk
from gkpaper.exercises import check

plt.style.use("gkpaper.notebook")

# %% [markdown]
# ## An imaginary experiment
#
# We work in metres and seconds now. The sample is $l = 2$ mm thick, and the
# pulse (4.7) lasts 5 ms. Both faces lose heat by Newton's law (3.21) with the
# same $\gamma$, which is usually quoted as the *Biot number*
# $\mathrm{Bi} = \gamma l/\alpha$. We scale the pulse so that $e$ would settle
# at 1 if nothing were lost. The recorder takes 1000 readings, and starts 50 ms
# before the flash.

# %%
length = 2e-3
pulse = 5e-3
t = np.arange(-100, 900) * 0.5e-3


def rear_face(alpha, tau, mu2, biot, t=t):
    gamma = biot * alpha / length
    front = gk.Boundary.newton(gamma, gk.Pulse(pulse, energy=length))
    rear = gk.Boundary.newton(gamma)
    problem = gk.Problem(alpha, tau, mu2, length, left=front, right=rear)
    return gk.solve(problem, length, np.maximum(t, 0)).e


# %% [markdown]
# A detector does not report $e$. It reports a voltage, with a baseline and an
# amplitude that we do not know beforehand, and with noise. Ours has a baseline
# of 0.35 V, an amplitude of 2 V, and independent Gaussian noise of
# $\sigma_V = 10$ mV on each reading, which is 0.5 % of the amplitude. The
# sample obeys the Guyer–Krumhansl (GK) law, with $C = \alpha\tau/\mu^2 = 1/2$.


# %%
def detector(e, sigma=0.01):
    noise = np.random.default_rng(1).standard_normal(e.size)
    return 0.35 + 2.0 * e + sigma * noise


truth = {"alpha": 2e-5, "tau": 0.02, "mu2": 8e-7, "biot": 0.1}
signal = detector(rear_face(**truth))
print(f"the exact e(l, t) at t = 30 ms is {rear_face(**truth, t=0.03):.7f}")

# %% [markdown]
# ## Two fits
#
# To fit a law is to choose the parameters that make the sum of the squared
# *residuals*, signal minus model, as small as possible. Fourier's law has four
# parameters: $\alpha$, Bi, the amplitude and the baseline. GK adds $\tau$ and
# $\mu^2$. `gk.fit_flash` fits both laws, and gives the root mean square
# (r.m.s.) of each one's residuals.

# %%
fit = gk.fit_flash(t, signal, length=length, pulse=pulse)
for name, one in {"Fourier": fit.fourier, "GK": fit}.items():
    print(f"{name:8} alpha = {1e6 * one.alpha:.1f} mm^2/s", end=", ")
    print(f"r.m.s. residual {1e3 * one.rms:.0f} mV")

# %% jupyter={"source_hidden": true} tags=["hide-input"]
# Plot: the two fits, and their residuals.
fig, (top, bottom) = plt.subplots(2, sharex=True, figsize=(6.4, 5))
top.plot(1e3 * t, signal, ".", color="0.6", markersize=2, label="data")
top.plot(1e3 * t, fit.fourier.curve, "C1--", label="Fourier")
top.plot(1e3 * t, fit.curve, "C0-", label="GK")
bottom.plot(1e3 * t, 1e3 * fit.fourier.residuals, "C1.", markersize=2)
bottom.plot(1e3 * t, 1e3 * fit.residuals, "C0.", markersize=2)
top.set(ylabel="signal (V)")
bottom.set(xlabel="time (ms)", ylabel="residual (mV)")
top.legend()
plt.show()

# %% [markdown] tags=["caption"]
# **Figure 9.1.** The synthetic record with both fits, and below it their
# residuals.
# <!-- alt: A noisy signal is level before the flash, rises steeply, and then
# slowly falls. Both fitted curves follow it roughly. Below, Fourier's residuals
# swing by more than 100 millivolts, while those of GK stay in a narrow level
# band. -->

# %% [markdown]
# Fourier's curve looks tolerable, but its residuals swing above and below zero
# in a pattern, while GK leaves a level band whose r.m.s. is the 10 mV of noise
# that we put in. The wrong law is costly, too: its $\alpha$ is two thirds too
# large.
#
# Here are the GK parameters, beside the true ones. Each has a *standard error*,
# which says how much it would scatter if we repeated the shot with fresh noise.

# %%
for name, scale, unit in [
    ("alpha", 1e6, "mm^2/s"),
    ("tau", 1e3, "ms"),
    ("mu2", 1e6, "mm^2"),
    ("biot", 1, "(no unit)"),
]:
    value = scale * getattr(fit, name)
    error = scale * fit.stderr[name]
    true = scale * truth[name]
    assert abs(value - true) < 2 * error
    print(f"{name:6} {value:#6.3g} +/- {error:<6.1g} true {true:#6.3g}", unit)
print(textwrap.fill(fit.verdict, 78))

# %% [markdown]
# Each lies within two standard errors of the truth. *Over-diffusive* is the
# name for $C < 1$, where the rear face starts to warm early, as in
# [Chapter 8](08_three_laws.ipynb). A curve with $C > 1$ is called *wave-like*.
# We shall come to the systematic error, and to the faults that the verdict
# names.
#
# ## An ordinary solid, and the valley at $C = 1$
#
# Most solids obey Fourier's law in a flash experiment. So we give the fit a
# curve made with $\tau = \mu^2 = 0$.

# %%
ordinary = truth | {"tau": 0.0, "mu2": 0.0}
sound = detector(rear_face(**ordinary))
plain = gk.fit_flash(t, sound, length=length, pulse=pulse)
print(plain.verdict.partition(". ")[0])
print(f"Fourier's alpha = {1e6 * plain.fourier.alpha:.2f} mm^2/s")
print(f"standard error of tau = {plain.stderr['tau']}")

# %% [markdown]
# The verdict does not say that $\tau$ is zero, or even small, but that it is
# *not determined*. To see why, we compute the curve of each pair
# $(\tau, \mu^2)$ on a grid, and ask how far it lies from the curves of our two
# samples. We leave the noise out, and hold the other parameters at their true
# values.

# %%
taus = np.linspace(2.5e-3, 40e-3, 16)
mu2s = np.linspace(0.5e-7, 12e-7, 24)
few = t[::5]
curves = [[rear_face(2e-5, tau, mu2, 0.1, few) for tau in taus] for mu2 in mu2s]

distances = {}  # the r.m.s. difference of the signals, in mV
for name, sample in {"GK sample": truth, "ordinary solid": ordinary}.items():
    difference = 2000 * (np.array(curves) - rear_face(**sample, t=few))
    distances[name] = np.sqrt(np.mean(difference**2, axis=-1))
    exact = np.sum(distances[name] < 1e-5)
    print(f"pairs that give exactly the {name}'s curve: {exact}")

# %% jupyter={"source_hidden": true} tags=["hide-input"]
# Plot: maps of the distance.
fig, axes = plt.subplots(1, 2, figsize=(6.4, 3.3), sharey=True)
for ax, (name, distance) in zip(axes, distances.items(), strict=True):
    image = ax.pcolormesh(1e3 * taus, 1e6 * mu2s, distance, vmin=0, vmax=80)
    ax.plot(1e3 * taus, 20 * taus, ":", color="C1")
    ax.set(xlabel=r"$\tau$ (ms)", title=name)
axes[0].plot(20, 0.8, "*", color="cyan", markersize=11)
axes[0].set(ylabel=r"$\mu^2$ (mm$^2$)")
fig.colorbar(image, label="r.m.s. distance (mV)", extend="max")
plt.show()

# %% [markdown] tags=["caption"]
# **Figure 9.2.** How far each pair's curve lies from a sample's. Purple is a
# good match. The star is the truth, and the dotted line is $C = 1$.
# <!-- alt: Two maps over tau and mu squared. For the GK sample a short,
# slanting purple hollow surrounds the star, away from the dotted line. For the
# ordinary solid a purple valley runs along the whole of the dotted line. -->

# %% [markdown]
# For the GK sample there is one best point, at the bottom of a slanting hollow.
# For the ordinary solid there is a whole valley, and its floor is perfectly
# level. This is the Fourier resonance of [Chapter 1](01_model.ipynb). No number
# of readings could choose a point on that line, so *no evidence* against
# Fourier's law is not proof of it.
#
# ## A better fit is not a discovery
#
# The opposite mistake is worse. GK contains Fourier's law, so its best fit can
# never be the poorer one, and its two spare parameters can imitate a flaw in
# the experiment. Take the ordinary solid again, and let the laser fire 2 ms
# later than the recorder believes.
#
# The usual test compares the two sums of squares, in units of $\sigma_V^2$. If
# Fourier's law and the rest of our model were right, two more parameters would
# gain only a few units.

# %%
late = detector(rear_face(**ordinary, t=t - 2e-3))
fooled = gk.fit_flash(t, late, length=length, pulse=pulse)
gain = t.size * (fooled.fourier.rms**2 - fooled.rms**2) / 0.01**2
print(f"GK gains about {round(gain, -1):.0f} units")
print("non-Fourier:", fooled.non_fourier)

# %% [markdown]
# By the usual test we have discovered a new kind of heat conduction, in a
# sample that we know to have none. `gk.fit_flash` is not taken in, because it
# sets GK a harder task. It also fits a **rival**: Fourier's law with an
# imperfect instrument. The rival's pulse may come at the wrong time, its beam
# may be uneven, its baseline may drift, and its detector may be slow or
# nonlinear. GK must beat the rival, by more than 20 units, before the curve is
# called non-Fourier.
#
# A fault that cannot explain a curve may still bend it. Let the laser fire 1 ms
# late on our GK sample. The curve is still non-Fourier, but how good is $\tau$?

# %%
delayed = detector(rear_face(**truth, t=t - 1e-3))
bent = gk.fit_flash(t, delayed, length=length, pulse=pulse)
print(f"tau              {1e3 * bent.tau:4.1f} ms, and the truth is 20")
print(f"standard error   {1e3 * bent.stderr['tau']:4.1f} ms")
print(f"systematic error {1e3 * bent.systematic['tau']:4.1f} ms")

# %% [markdown]
# The fit misses by many standard errors, for those describe only the noise. So
# it is made once more, with the rival's faults set free. How far $\tau$ then
# moves, and how much less certain it becomes, make up its *systematic error*.
# That one is about as large as the miss. Quote both errors.
#
# The rival has a price: a real but short $\tau$ looks much like an error of
# timing, and may be missed (Exercise 9.4). And the rival knows only the faults
# that we gave it. A layered sample, or radiation passing through it, might
# still pass for GK.
#
# ## A saturated detector imitates a wave
#
# Every amplifier has a highest voltage that it can give. Turn the gain up too
# far, and it *saturates*: the top of the curve is cut off. We do that to the
# ordinary solid's record, at 1.6 V, and silence the fit's warning to see what
# it finds.

# %%
clipped = np.minimum(sound, 1.6)
with warnings.catch_warnings():
    warnings.simplefilter("ignore", gk.AccuracyWarning)
    forged = gk.fit_flash(t, clipped, length=length, pulse=pulse)
for name, one in {"Fourier": forged.fourier, "GK": forged}.items():
    print(f"{name:8} alpha = {1e6 * one.alpha:.0f} mm^2/s", end=", ")
    print(f"r.m.s. residual {1e3 * one.rms:.0f} mV")
print(f"GK finds C = {forged.C:.0f}")
print(textwrap.fill(forged.verdict, 78))

# %% jupyter={"source_hidden": true} tags=["hide-input"]
# Plot: the clipped record.
fig, ax = plt.subplots()
ax.plot(1e3 * t, sound, ".", color="0.6", markersize=3, label="unclipped")
ax.plot(1e3 * t, clipped, "C3.", markersize=4, label="clipped")
ax.plot(1e3 * t, forged.fourier.curve, "C1--", label="Fourier")
ax.plot(1e3 * t, forged.curve, "C0-", label="GK")
ax.set(xlabel="time (ms)", ylabel="signal (V)", xlim=(-10, 150))
ax.legend()
plt.show()

# %% [markdown] tags=["caption"]
# **Figure 9.3.** The ordinary solid's record, clipped at 1.6 V, and both fits
# to it.
# <!-- alt: The signal rises and turns a sharp corner at 1.6 volts, where the
# unclipped one goes on rising. Fourier's fit rounds the corner off. GK's
# follows it much more closely. -->

# %% [markdown]
# Diffusion always rounds off towards its final level, so Fourier's law cannot
# turn the corner. A damped wave nearly can: it arrives late, rises steeply, and
# stops. So GK fits far better, with the $C > 1$ of a wave. Both laws get
# $\alpha$ badly wrong, since a rise that is cut short seems to be over sooner.
#
# How can we tell this from a real wave? On the flat top the noise vanishes, and
# no law of heat conduction can switch off a detector's noise. That is what
# `gk.fit_flash` looks for, and having found it, it gives no verdict on the law.
#
# ## A curve of your own
#
# `gk.read_thermogram(path)` returns the times and the signal from an
# instrument's text file. Or type, in a terminal,
#
# ```
# gkpaper fit curve.csv --length 2mm --pulse 5ms --plot fit.png
# ```
#
# It begins with the $\alpha$ to take, which in Python is `fit.advised_alpha`.
# Check the units that it reports, for a wrong one can give an excellent fit
# with the wrong numbers. The manual's page "Fitting a flash curve" has the
# rest.
#
# ## What we learnt
#
# - Judge a fit by its residuals. The wrong law can look tolerable and still be
#   far out in $\alpha$.
# - At $C = 1$ a flash cannot determine $\tau$ or $\mu^2$. No evidence against
#   Fourier's law is not proof of it.
# - A standard error covers the noise only. A fault of the instrument can cost
#   many times as much, and can make GK fit better than Fourier's law.
#
# ## Optional: where the errors come from
#
# A parameter can be measured only if changing it changes the curve. So for each
# parameter $p$ we compute the *sensitivity* $p\,\partial e/\partial p$, the
# change in the curve per relative change in $p$.


# %%
def sensitivity(sample, name, step=1e-4):
    up = rear_face(**sample | {name: sample[name] * np.exp(step)})
    down = rear_face(**sample | {name: sample[name] * np.exp(-step)})
    return (up - down) / (2 * step)


# %% jupyter={"source_hidden": true} tags=["hide-input"]
# Plot: the sensitivities.
symbols = {"alpha": r"$\alpha$", "tau": r"$\tau$", "mu2": r"$\mu^2$"}
fig, ax = plt.subplots()
for name in truth:
    ax.plot(1e3 * t, sensitivity(truth, name), label=symbols.get(name, "Bi"))
ax.set(xlabel="time (ms)", ylabel=r"sensitivity $p\,\partial e/\partial p$")
ax.legend(ncols=4)
plt.show()

# %% [markdown] tags=["caption"]
# **Figure 9.4.** How the GK sample's curve responds to each parameter.
# <!-- alt: Four curves against time. Those for tau and mu squared are sharp
# peaks of opposite sign during the rise. That for alpha has a broad positive
# hump and then turns negative, alongside that for the Biot number, which falls
# steadily. -->

# %% [markdown]
# The curves for $\tau$ and $\mu^2$ are large only on the rise, and are close to
# mirror images: raise both together and the two changes largely cancel. On the
# tail it is $\alpha$ and Bi that look alike, because the loss of heat depends
# on their product. The noise can push such a pair a long way without much harm
# to the fit.
#
# Least squares makes this exact. Near the best fit the signal is nearly linear
# in the parameters. Put its six sensitivities, those of the amplitude and the
# baseline included, into the columns of a matrix $J$. A change in the readings
# then moves the parameters by $(J^{\mathsf T}J)^{-1}J^{\mathsf T}$ times that
# change. For independent noise of size $\sigma_V$, their covariance is
# therefore
#
# $$
# \sigma_V^2\,(J^{\mathsf T}J)^{-1}.
# $$
#
# The square roots of its diagonal are the standard errors; with our
# sensitivities the first four are relative ones. This needs no data, so it can
# be worked out before an experiment is done.


# %%
def covariance(sample, sigma=0.01):
    columns = [2.0 * sensitivity(sample, name) for name in sample]
    J = np.column_stack([*columns, rear_face(**sample), np.ones_like(t)])
    return sigma**2 * np.linalg.inv(J.T @ J)[:4, :4]


errors = np.sqrt(np.diag(covariance(truth)))
for name, error in zip(truth, errors, strict=True):
    assert abs(fit.stderr[name] / (error * truth[name]) - 1) < 0.05
    print(f"{name:6} predicted standard error {error:.3%}")

# %% [markdown]
# These are the errors that the fit reported. The rest of the matrix says how
# the errors go together. Dividing each entry by the two standard errors gives a
# *correlation*, which would be $\pm 1$ if one error fixed the other completely.

# %%
correlation = covariance(truth) / np.outer(errors, errors)
print(f"{'':6}", *(f"{name:>7}" for name in truth))
for name, row in zip(truth, correlation, strict=True):
    print(f"{name:6}", *(f"{value:7.3f}" for value in row))

# %% [markdown]
# The errors are far from independent. A fit that overestimates $\tau$ almost
# always overestimates $\mu^2$ too, which is the slant of the hollow in our map.
# One that overestimates $\alpha$ almost always underestimates Bi. So if you
# compute anything from fitted values, do not add their errors as if they were
# independent.
#
# ## Optional: near the valley, noise decides
#
# Close to $C = 1$ the departure from Fourier's curve is in proportion to
# $C - 1$, and only this departure depends on $\tau$. We therefore expect the
# error of $\tau$ to grow as $\sigma_V/|C - 1|$.

# %%
gaps = np.geomspace(0.002, 0.5, 10)
ratios = np.concatenate([1 - gaps[::-1], 1 + gaps])  # values of C
samples = [truth | {"mu2": 4e-7 / C} for C in ratios]
spread = np.sqrt([covariance(sample)[1, 1] for sample in samples])
for index in (0, 9):
    print(f"at 10 mV and C = {ratios[index]:.3f}: {spread[index]:.1%}")

# %% jupyter={"source_hidden": true} tags=["hide-input"]
# Plot: the error of τ against C.
fig, ax = plt.subplots()
for sigma, look in ((60, "C0:"), (10, "C0-"), (2, "C0--")):
    label = rf"$\sigma_V$ = {sigma} mV"
    ax.semilogy(ratios, 100 * spread * sigma / 10, look, label=label)
ax.set(xlabel="$C$", ylabel=r"standard error of $\tau$ (%)")
ax.legend()
plt.show()

# %% [markdown] tags=["caption"]
# **Figure 9.5.** The predicted error of $\tau$, for three levels of noise.
# <!-- alt: Three parallel curves on a logarithmic scale, for C from 0.5 to 1.5.
# Each rises to a sharp spike at C = 1, hundreds of times higher than its
# ends. -->

# %% [markdown]
# Every curve has a spike at $C = 1$, which would be infinitely high if our
# values of $C$ did not step over it. Less noise makes the blind region
# narrower, but never removes it.
#
# ## Exercises
#
# ### Exercise 9.1 (easy): the half-rise time
#
# The classic way to read a flash curve, Parker's rule, needs no fit. Find the
# time $t_{1/2}$ that the rear face takes to reach half its final level, counted
# from the middle of the pulse. Then
#
# $$
# \alpha = \text{constant}\times\frac{l^2}{t_{1/2}},
# $$
#
# if Fourier's law holds and no heat is lost. Find the constant, from Exercise
# 7.1 or from `gk.solve` with a very short pulse. Then apply the rule to our GK
# sample, without noise or heat loss. Will the estimate be too high or too low?

# %%
insulated = truth | {"biot": 0.0}
answer = None  # [the constant, the estimated alpha over the true one]
check("9.1", answer)

# %% [markdown]
# ### Exercise 9.2 (medium): a wrong thickness
#
# Rewrite (2.1) and (3.21) with $x/l$ in place of $x$, keeping the time in
# seconds. On which combinations of $\alpha$, $\tau$, $\mu^2$, $\gamma$ and $l$
# does the shape of the rear-face curve depend? Suppose that you give the fit a
# thickness 2 % too large. By what factor does each result change, and would the
# residuals warn you? Predict first, then try it on `signal`.

# %%
answer = None  # the factors for [alpha, tau, mu2, Biot number, C]
check("9.2", answer)

# %% [markdown]
# ### Exercise 9.3 (medium): how many flashes?
#
# A sample is like ours, except that $\mu^2 = 1.02\,\alpha\tau$. Use
# `covariance`, from the optional sections, to find the relative standard error
# of $\tau$ from one flash with $\sigma_V = 10$ mV. How many flashes must be
# averaged to bring it down to 5 %? Predict how that number changes for
# $\mu^2 = 1.01\,\alpha\tau$, and check.

# %%
faint = truth | {"mu2": 1.02 * truth["alpha"] * truth["tau"]}
answer = None  # [relative error from one flash, number of flashes, unrounded]
check("9.3", answer)

# %% [markdown]
# ### Exercise 9.4 (hard): why a short relaxation time looks like a delay
#
# Take $\alpha = l = 1$, insulated faces and an instantaneous pulse, and let
# $e_F$ be the rear face under Fourier's law:
#
# $$
# e_F(t) = 1 + 2\sum_{n=1}^\infty (-1)^n\exp(-n^2\pi^2 t).
# $$
#
# From Chapter 8, the Laplace transform of $e(l, t)$ is $\kappa/(s\sinh\kappa)$,
# with $\kappa^2 = s(1 + \tau s)/(1 + \mu^2 s)$. Show that, to first order in
# $\tau$ and $\mu^2$,
#
# $$
# e(l, t) = e_F - (\tau - \mu^2)\,\partial_t\big(t\,\partial_t e_F\big).
# $$
#
# A Fourier fit can absorb any multiples of $1$, $e_F$ and $t\,\partial_t e_F$.
# Why? At the times below, what fraction of the correction's Euclidean norm is
# left after a least-squares fit by those three shapes? What fraction is left if
# a delay is allowed too?

# %%
times = np.linspace(0.01, 1, 100)
answer = None  # [fraction left without a delay, fraction left with one]
check("9.4", answer)

# %% [markdown]
# The [worked solutions](solutions/09_fitting.ipynb) are in a notebook of their
# own. Next: [10. Two other roads](10_two_roads.ipynb).

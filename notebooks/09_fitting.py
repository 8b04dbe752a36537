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
# **Given a record of the rear face, which law does the sample obey, and how well do we know its
# coefficients?**
#
# This chapter goes beyond the paper. Section 4 starts from $\alpha$, $\tau$ and $\mu^2$ and
# computes a curve. An experimenter starts from the curve, with noise on it, and wants the three
# numbers. We shall make that return journey from a file to a verdict, and then ask the more
# important question of when the verdict can be trusted.
#
# **Every curve here is synthetic.** We compute it from the model and add random noise, so it
# describes no real material. In return we know the right answer, and can see whether the fit finds
# it.

# %%
import json
import subprocess
import sys
import tempfile
import textwrap
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np

import gkpaper as gk
from gkpaper.exercises import check

plt.style.use("gkpaper.notebook")

# %% [markdown]
# ## An imaginary experiment
#
# We work in metres and seconds now. The sample is $l = 2$ mm thick, and the pulse (4.7) lasts 5 ms.
# Both faces lose heat by Newton's law (3.21) with the same $\gamma$, which is usually quoted as the
# *Biot number* $\mathrm{Bi} = \gamma l/\alpha$. We scale the pulse so that $e$ would settle at 1 if
# nothing were lost. The recorder takes 1000 readings, and starts 50 ms before the flash.

# %%
length, pulse = 2e-3, 5e-3
t = np.arange(-100, 900) * 0.5e-3


def rear_face(alpha, tau, mu2, biot, t=t):
    gamma = biot * alpha / length
    front = gk.Boundary.newton(gamma, gk.Pulse(pulse, energy=length))
    problem = gk.Problem(alpha, tau, mu2, length, left=front, right=gk.Boundary.newton(gamma))
    return gk.solve(problem, length, np.maximum(t, 0)).e


# %% [markdown]
# A detector does not report $e$. It reports a voltage, with a baseline and an amplitude that we do
# not know beforehand, and with noise. Ours has a baseline of 0.35 V, an amplitude of 2 V, and
# independent Gaussian noise of $\sigma = 10$ mV on each reading, which is 0.5 % of the amplitude.
# The sample obeys the Guyer–Krumhansl (GK) law, with $C = \alpha\tau/\mu^2 = 1/2$.


# %%
def detector(e, sigma=0.01):
    return 0.35 + 2.0 * e + sigma * np.random.default_rng(1).standard_normal(e.size)


truth = {"alpha": 2e-5, "tau": 0.02, "mu2": 8e-7, "biot": 0.1}
volts = detector(rear_face(**truth))
print(f"the exact e(l, t) at t = 30 ms is {rear_face(**truth, t=0.03):.7f}")

# %% [markdown]
# ## From a file to a curve
#
# Instruments seldom save a tidy table. To be realistic we write ours with a title, a line of
# settings, semicolons between the columns, decimal commas, and the time in milliseconds. The file
# goes into a temporary folder, which disappears when the notebook is shut down.

# %%
rows = [f"{1e3 * time:.1f};{v:.4f}".replace(".", ",") for time, v in zip(t, volts, strict=True)]
lines = ["Synthetic flash curve, not a measurement", "Thickness/mm;2,00", "Time/ms;Signal/V", *rows]
folder = tempfile.TemporaryDirectory()
path = Path(folder.name) / "synthetic.csv"
path.write_text("\n".join(lines) + "\n", encoding="utf-8")
print(*lines[:6], "...", sep="\n")

# %% [markdown]
# `gk.read_thermogram` works out the layout, takes the unit of time from the header, and returns
# seconds. It does not take the thickness or the pulse from the file: those we must supply
# ourselves. The first thing to do with any record is to look at it.

# %%
time, signal = gk.read_thermogram(path)
assert np.allclose(time, t, rtol=0, atol=1e-12) and np.allclose(signal, volts, rtol=0, atol=1e-4)
print(f"{time.size} readings from {time[0]} s to {time[-1]} s")

fig, ax = plt.subplots()
ax.plot(1e3 * time, signal, ".", markersize=2)
ax.set(xlabel="time (ms)", ylabel="signal (V)", title="A synthetic record")
plt.show()

# %% [markdown]
# This record has all that a fit needs. The flat stretch before the flash fixes the baseline, the
# rise is well sampled, and the slow fall at the end shows how much heat is being lost.
#
# ## Two fits
#
# To fit a law is to choose the parameters that make the sum of the squared *residuals*, signal
# minus model, as small as possible. Fourier's law has four: $\alpha$, Bi, the amplitude and the
# baseline. GK adds $\tau$ and $\mu^2$. `gk.fit_flash` finds its own starting values, and a GK fit
# brings with it the Fourier fit of the same curve.

# %%
fit = gk.fit_flash(time, signal, length=length, pulse=pulse, model="gk")

fig, (top, bottom) = plt.subplots(2, sharex=True, figsize=(6.4, 5))
top.plot(1e3 * time, signal, ".", color="0.7", markersize=2, label="synthetic data")
for name, one in (("Fourier", fit.fourier), ("GK", fit)):
    top.plot(1e3 * time, one.curve, label=name)
    bottom.plot(1e3 * time, 1e3 * one.residuals, ".", markersize=2)
    print(f"{name:8} alpha = {1e6 * one.alpha:.1f} mm^2/s, r.m.s. residual {1e3 * one.rms:.0f} mV")
top.set(ylabel="signal (V)")
bottom.set(xlabel="time (ms)", ylabel="residual (mV)")
top.legend()
plt.show()

# %% [markdown]
# In the upper panel Fourier's law looks tolerable. The lower panel is the one to read. Fourier's
# residuals swing above and below zero in a pattern, while GK leaves a level band whose r.m.s. is
# the 10 mV of noise that we put in. The wrong law is costly, too: its $\alpha$ is two thirds too
# large.
#
# Here are the GK parameters, each with its standard error, beside the values from which we made the
# curve.

# %%
units = {"alpha": (1e6, "mm^2/s"), "tau": (1e3, "ms"), "mu2": (1e6, "mm^2"), "biot": (1, "")}
for name, (scale, unit) in units.items():
    value, error, true = (scale * v for v in (getattr(fit, name), fit.stderr[name], truth[name]))
    assert abs(value - true) < 2 * error
    print(f"{name:6} {value:#6.3g} +/- {error:<6.1g} true {true:#6.3g} {unit}".rstrip())
print(fit.verdict)

# %% [markdown]
# Each lies within two standard errors of the truth. *Over-diffusive* is the name for $C < 1$, where
# the rear face starts to warm early, as we saw in [Chapter 8](08_three_laws.ipynb). A curve with
# $C > 1$ is called *wave-like*.
#
# ## Where the errors come from
#
# A parameter can be measured only if changing it changes the curve. So for each parameter $p$ we
# compute the *sensitivity* $p\,\partial e/\partial p$, the change in the curve per relative change
# in $p$. A central difference is accurate enough.


# %%
def sensitivity(sample, name):
    up, down = (rear_face(**sample | {name: sample[name] * np.exp(h)}) for h in (1e-4, -1e-4))
    return (up - down) / 2e-4


fig, ax = plt.subplots()
for name, symbol in zip(truth, (r"$\alpha$", r"$\tau$", r"$\mu^2$", "Bi"), strict=True):
    ax.plot(1e3 * t, sensitivity(truth, name), label=symbol)
ax.set(xlabel="time (ms)", ylabel=r"sensitivity $p\,\partial e/\partial p$")
ax.legend(ncols=4)
plt.show()

# %% [markdown]
# The curves for $\tau$ and $\mu^2$ live on the rise, and are close to mirror images: raise both
# together and the two changes largely cancel. On the tail it is $\alpha$ and Bi that look alike,
# because the loss of heat depends on their product. Such likenesses should worry us, for the noise
# can then push two parameters a long way without much harm to the fit.
#
# Least squares makes this exact. Near the best fit the signal is nearly linear in the parameters.
# Put its six sensitivities, those of the amplitude and the baseline included, into the columns of a
# matrix $J$. Noise $n$ then moves the parameters by $(J^{\mathsf T}J)^{-1}J^{\mathsf T}n$, and for
# independent noise of size $\sigma$ their covariance is
#
# $$
# \sigma^2\,(J^{\mathsf T}J)^{-1}.
# $$
#
# The square roots of its diagonal are the standard errors; with our sensitivities the first four
# are relative ones. This needs no data, so it can be worked out before an experiment is done.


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
# The assertion confirms that these are the errors which the fit reported, to within a twentieth of
# their size. The rest of the matrix says how the errors go together. Dividing each entry by the two
# standard errors gives a *correlation*, which would be $\pm 1$ if one error fixed the other
# completely.

# %%
correlation = covariance(truth) / np.outer(errors, errors)
print(f"{'':6}", *(f"{name:>7}" for name in truth))
for name, row in zip(truth, correlation, strict=True):
    print(f"{name:6}", *(f"{value:7.3f}" for value in row))

powers = np.array([0, -1, 1, 0])  # ln(mu2/tau) in terms of the four logarithms
print(f"relative error of mu2/tau: {np.sqrt(powers @ covariance(truth) @ powers):.3%}")

# %% [markdown]
# The errors are far from independent. A fit that overestimates $\tau$ almost always overestimates
# $\mu^2$ too, and one that overestimates $\alpha$ almost always underestimates Bi. So some
# combinations are known better than their ingredients. One is $\mu^2/\tau$, and Chapter 8 tells us
# why: it is the diffusivity of the first moments, which the start of the rise measures directly. If
# you compute anything from fitted values, do not add their errors as if they were independent.
#
# ## An ordinary solid, and the valley at $C = 1$
#
# Most solids obey Fourier's law in a flash experiment, and a fitting program must be able to say
# so. We give it a curve made with $\tau = \mu^2 = 0$.

# %%
ordinary = truth | {"tau": 0.0, "mu2": 0.0}
plain = gk.fit_flash(t, detector(rear_face(**ordinary)), length=length, pulse=pulse)
print(plain.verdict)
print(f"Fourier's alpha = {1e6 * plain.fourier.alpha:.2f} mm^2/s")
print(f"standard errors of tau and mu2: {plain.stderr['tau']}, {plain.stderr['mu2']}")

# %% [markdown]
# Notice that it does not say that $\tau$ is zero, or even that it is small. It says that $\tau$ is
# *not determined*, and gives it an infinite error. To see why, we map how far the curve of each
# pair $(\tau, \mu^2)$ lies from the curves of our two samples. We leave the noise out, hold the
# other parameters at their true values, and measure the r.m.s. distance in units of $\sigma$.

# %%
taus, mu2s = np.linspace(2e-3, 40e-3, 20), np.linspace(0.4e-7, 12e-7, 30)
curves = np.array([[rear_face(2e-5, tau, mu2, 0.1, t[::5]) for tau in taus] for mu2 in mu2s])

fig, axes = plt.subplots(1, 2, figsize=(9, 3.9), sharey=True)
for ax, sample, title in zip(axes, (truth, ordinary), ("C = 1/2", "ordinary"), strict=True):
    distance = np.sqrt(np.mean((curves - rear_face(**sample, t=t[::5])) ** 2, axis=-1)) * 2 / 0.01
    image = ax.pcolormesh(1e3 * taus, 1e6 * mu2s, distance, vmin=0, vmax=8, cmap="magma")
    ax.set(xlabel=r"$\tau$ (ms)", title=f"{title} sample")
    print(f"{title}: {np.sum(distance < 1e-6)} of {distance.size} pairs give the sample's curve")
axes[0].set(ylabel=r"$\mu^2$ (mm$^2$)")
fig.colorbar(image, label=r"r.m.s. distance / $\sigma$", extend="max")
plt.show()

# %% [markdown]
# Dark means a good match. For the first sample there is one best point, at the bottom of a slanting
# hollow; the slant is the correlation that we have just computed. For the ordinary solid there is a
# whole valley, along the line $\mu^2 = \alpha\tau$, and its floor is perfectly level. This is the
# line $C = 1$, on which a flash gives exactly Fourier's curve, whatever $\tau$ is. No number of
# readings could choose a point on it.
#
# ## Near the valley, noise decides
#
# Close to $C = 1$ the departure from Fourier's curve is in proportion to $C - 1$, and it is only
# this departure that knows about $\tau$. We therefore expect the error of $\tau$ to grow as
# $\sigma/|C - 1|$. Our covariance matrix can show it without any fitting.

# %%
ratios = np.linspace(0.5, 1.5, 30)  # values of C, which step over 1
spread = np.array([covariance(truth | {"mu2": 4e-7 / C})[1, 1] for C in ratios]) ** 0.5

fig, ax = plt.subplots()
for sigma in (60, 10, 2):
    ax.semilogy(ratios, 100 * spread * sigma / 10, label=rf"$\sigma$ = {sigma} mV")
ax.set(xlabel="$C$", ylabel=r"standard error of $\tau$ (%)")
ax.legend()
plt.show()
print(f"at 10 mV: {spread[0]:.2%} for C = 0.5, and {spread[14]:.2%} for C = {ratios[14]:.3f}")

# %% [markdown]
# Every curve has a spike at $C = 1$, which would be infinitely high if our values of $C$ did not
# step over it. Less noise makes the blind region narrower but never removes it. Let us try a sample
# on its edge, with $\mu^2 = 1.1\,\alpha\tau$, first with our usual detector and then with one six
# times as noisy.

# %%
mild = rear_face(**truth | {"mu2": 4.4e-7})
for sigma in (0.01, 0.06):
    one = gk.fit_flash(t, detector(mild, sigma), length=length, pulse=pulse)
    alpha, error = 1e6 * one.fourier.alpha, 1e6 * one.fourier.stderr["alpha"]
    print(f"sigma = {1e3 * sigma:.0f} mV: non-Fourier {one.non_fourier}", end=", ")
    print(f"determined {one.determined}, Fourier's alpha {alpha:.1f} +/- {error:.1f} mm^2/s")

# %% [markdown]
# The same sample gets two different verdicts, and both are fair statements about the data. Finding
# no evidence against Fourier's law does not prove it. Look also at Fourier's $\alpha$ for the noisy
# record, which is several of its standard errors above the true 20 mm²/s. A standard error measures
# the effect of noise *if the law is right*, and says nothing of the cost of a wrong law.
#
# ## A better fit is not a discovery
#
# The opposite mistake is worse. GK contains Fourier's law, so its best fit can never be the poorer
# one, and its two spare parameters will seize on any flaw in the experiment. Take the ordinary
# solid again, and let the laser fire 2 ms later than the recorder believes.
#
# The usual test compares the two sums of squares in units of $\sigma^2$. If Fourier's law and the
# rest of our model were right, two more parameters would gain only a few units.

# %%
late = detector(rear_face(**ordinary, t=t - 2e-3))
fooled = gk.fit_flash(t, late, length=length, pulse=pulse)
gain = t.size * (fooled.fourier.rms**2 - fooled.rms**2) / 0.01**2
print(f"GK gains about {round(gain, -1):.0f} units")
print(textwrap.fill(fooled.verdict, 90))

# %% [markdown]
# By the usual test we have discovered a new kind of heat conduction, in a sample that we know to
# have none. `gk.fit_flash` is not taken in, because it sets GK a harder task. It also fits a
# *rival*: Fourier's law with an imperfect instrument, which may have a steady drift, a delay, and a
# pulse of the wrong length. A curve is called non-Fourier only if
#
# 1. GK beats the rival by more than 20 units, after allowing for any correlation in the noise;
# 2. that gain, as an r.m.s., is more than 0.03 % of the height of the curve; and
# 3. GK itself leaves no pattern larger than 2 % of that height.
#
# The rule has a price and a limit. The price is that a real but short $\tau$ looks much like an
# error of timing, and may be missed (Exercise 9.4). The limit is that the rival knows only three
# faults. A curved drift, a layered sample or radiation passing through it might still pass for GK.
# The verdict *non-Fourier* says that the curve has a shape which the rival cannot make; why it has
# that shape is a question for further experiments.
#
# ## The same from a terminal
#
# For a curve of your own you need no notebook. With the thickness in metres and the pulse in
# seconds, type
#
# ```
# gkpaper fit synthetic.csv --length 2e-3 --pulse 5e-3 --json fit.json
# ```
#
# Add `--plot fit.png` for a picture with the residuals, and `--force` to replace the results of an
# earlier run. We run the command here on our file, and show the top of its report. Below that it
# lists both fits and the verdict, which we read from the JSON file instead, as another program
# would.

# %%
command = "gkpaper fit synthetic.csv --length 2e-3 --pulse 5e-3 --json fit.json --force"
words = [sys.executable, "-m", *command.split()]
report = subprocess.check_output(words, cwd=folder.name, text=True)
result = json.loads(path.with_name("fit.json").read_text(encoding="utf-8"))
print(*report.splitlines()[:4], "...", sep="\n")
print(f"non_fourier: {result['non_fourier']}, tau = {1e3 * result['gk']['tau']:.1f} ms")

# %% [markdown]
# It finds the $\tau$ that we found above. A parameter that is not determined would be `null` in
# that file, so that no program can mistake it for a result. Always read the first lines of the
# report: a mistake in a unit can give an excellent fit with the wrong numbers.
#
# ## What we learnt
#
# - Judge a fit by its residuals. The wrong law can look tolerable and still be far out in $\alpha$.
# - The standard errors follow from the sensitivities. They cover noise only, and they are strongly
#   correlated: $\tau$ with $\mu^2$, and $\alpha$ with the Biot number.
# - At $C = 1$ a flash cannot determine $\tau$ or $\mu^2$, and near it the noise decides. No
#   evidence against Fourier's law is not proof of it.
# - A fault in the instrument can make GK fit better. Before believing in a new law, give the old
#   one every reasonable excuse.
#
# ## Exercises
#
# ### Exercise 9.1 (easy): the half-rise time
#
# The classic way to read a flash curve needs no fit. For Fourier's law, insulated faces and an
# instantaneous pulse, the series (B.5) reduces on the rear face to
#
# $$
# e(l, t) = 1 + 2\sum_{n=1}^\infty (-1)^n\exp(-n^2\pi^2\alpha t/l^2).
# $$
#
# Find the constant $K = \alpha t_{1/2}/l^2$ at which this reaches one half. Then estimate $\alpha$
# as $Kl^2/t_{1/2}$ for our GK sample, without noise or heat loss, counting $t_{1/2}$ from the
# middle of the pulse. Before you compute it, will the estimate be too high or too low?

# %%
insulated = truth | {"biot": 0.0}
answer = None  # [K, estimated alpha / true alpha]
check("9.1", answer)

# %% [markdown]
# ### Exercise 9.2 (medium): a wrong thickness
#
# Rewrite (2.1) and (3.21) with $x/l$ in place of $x$, keeping the time in seconds. On which
# combinations of $\alpha$, $\tau$, $\mu^2$, $\gamma$ and $l$ does the shape of the rear-face curve
# depend? Suppose that you give the fit a thickness 2 % too large. By what factor does each result
# change, and would the residuals warn you? Predict first, then try it on `signal`.

# %%
answer = None  # the factors for [alpha, tau, mu2, Biot number, C]
check("9.2", answer)

# %% [markdown]
# ### Exercise 9.3 (medium): how many flashes?
#
# A sample is like ours, except that $\mu^2 = 1.02\,\alpha\tau$. Find the relative standard error of
# $\tau$ from one flash with $\sigma = 10$ mV. How many flashes must be averaged to bring it down to
# 5 %? Predict how that number changes for $\mu^2 = 1.01\,\alpha\tau$, and check.

# %%
faint = truth | {"mu2": 1.02 * truth["alpha"] * truth["tau"]}
answer = None  # [relative error from one flash, number of flashes before rounding up]
check("9.3", answer)

# %% [markdown]
# ### Exercise 9.4 (hard): why a short relaxation time looks like a delay
#
# Take $\alpha = l = 1$, insulated faces and an instantaneous pulse, and let $e_F(t)$ be the Fourier
# curve of Exercise 9.1. From Chapter 8, the Laplace transform of $e(l, t)$ is
# $\kappa/(s\sinh\kappa)$, with $\kappa^2 = s(1 + \tau s)/(1 + \mu^2 s)$. Show that, to first order
# in $\tau$ and $\mu^2$,
#
# $$
# e(l, t) = e_F - (\tau - \mu^2)\,\frac{d}{dt}\big(t\,e_F'\big).
# $$
#
# A Fourier fit can absorb any multiples of $1$, $e_F$ and $t\,e_F'$. Why? At the times below, what
# fraction of the correction's Euclidean norm is left after a least-squares fit by those three
# shapes? What fraction is left if a delay is allowed too?

# %%
times = np.linspace(0.01, 1, 100)
answer = None  # [fraction left without a delay, fraction left with one]
check("9.4", answer)

# %% [markdown]
# Worked solutions are in the `solutions` folder, if your copy has one. This is the last chapter;
# the map of them all is in [0. Start here](00_start_here.ipynb).

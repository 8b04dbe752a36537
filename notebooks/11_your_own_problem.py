# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # 11. Your own problem
#
# **You have a plate, a wall or a film, and a sheet of numbers in SI units. How
# do you get its temperature, and how do you know that it is right?**
#
# This chapter needs none of the derivation. It poses five made-up problems of a
# realistic size, and checks each by a method that shares nothing with
# `gk.solve`. That habit is worth copying: the solver can estimate its own
# error, but it cannot know whether you asked for the problem that you meant.

# %%
import matplotlib.pyplot as plt
import numpy as np
from scipy.integrate import fixed_quad, solve_ivp, trapezoid
from scipy.optimize import brentq
from scipy.signal import lsim
from scipy.special import erfc

import gkpaper as gk
from gkpaper.exercises import check

plt.style.use("gkpaper.notebook")

# %% [markdown]
# ## From kelvins to the paper's letters
#
# The paper works with the energy $e = C_v T$ and the diffusivity
# $\alpha = \kappa_T/C_v$. You will more likely know a temperature and a
# conductivity, and `gk.Problem.from_material` converts them for you.
#
# | You know | Unit | Argument |
# |---|---|---|
# | the conductivity $\kappa_T$ | W/(m K) | `conductivity` |
# | $C_v$, the density times the specific heat | J/(m³ K) | `heat_capacity` |
# | the thickness $l$ | m | `length` |
# | $T$ at the start | K | `initial_temperature` |
# | the heat $f$ released inside | W/m³ | `source` |
# | $\tau$ and $\mu^2$, if any | s, m² | `tau`, `mu2` |
#
# If you leave out $\tau$ and $\mu^2$, the law is Fourier's. The two faces are
# `left`, at $x = 0$, and `right`, at $x = l$. Each is insulated, unless you
# give it one of these conditions.
#
# | The face | `gk.Boundary.` |
# |---|---|
# | is held at a temperature | `temperature(value)` |
# | takes in a flux, in W/m² | `flux(value)` |
# | meets a fluid | `convection(h, ambient)` |
#
# In the last, `ambient` is the fluid's temperature and `h` is the
# **heat-transfer coefficient**: the flux that crosses the face for each kelvin
# of difference. We write it $h_c$, since the paper's $h$ is something else.
#
# ## A quenched plate
#
# A plate of stainless steel, 20 mm thick, leaves a furnace at 1100 K and is
# dropped into oil at 330 K. Each face loses the flux $h_c(T - 330\,\mathrm K)$,
# with $h_c = 1200$ W/(m² K). How far does the centre lag behind the surface?

# %%
steel = {"conductivity": 15.0, "heat_capacity": 4.0e6}
hot = {"length": 0.02, "initial_temperature": 1100.0}
oil = gk.Boundary.convection(1200.0, ambient=330.0)
plate = gk.Problem.from_material(**steel, **hot, left=oil, right=oil)
plate

# %% [markdown]
# A problem displays its equations, so that you can see whether it is the one
# you meant. One trap is that the paper's $\gamma$ multiplies the energy, so it
# is $h_c/C_v$ and not $h_c$. `Boundary.convection` does that division, while
# `Boundary.newton` takes $\gamma$ as it stands.

# %%
t = np.linspace(0, 180, 361)
quench = gk.solve(plate, x=[0.0, 0.01], t=t)
quench.plot()
plt.show()

surface, centre = quench.temperature.T  # a row for each t, a column for each x
lag = centre - surface
print(f"largest difference: {lag.max():.1f} K, after {t[lag.argmax()]:.1f} s")

# %% [markdown] tags=["caption"]
# **Figure 11.1.** The surface ($x = 0$) and the centre of the plate, in kelvins
# and seconds. The surface cools at once, and then the two fall together.
# <!-- alt: Two temperatures fall from 1100 K towards 330 K over three minutes.
# The surface drops steeply at first. The centre stays level for a few seconds,
# and is always the warmer. -->

# %% [markdown]
# **The check.** Under Fourier's law this plate has a classical series. Its
# modes are $\cos k_n(x - l/2)$, and each decays like $\exp(-\alpha k_n^2 t)$.
# The oil allows those wavenumbers for which
#
# $$
# k_n \tan\frac{k_n l}{2} = \frac{h_c}{\kappa_T}.
# $$
#
# We find twenty of them, expand the initial excess of 770 K in their modes, and
# sum the series at the centre after 30 s.


# %%
def mismatch(angle):  # angle = k l / 2
    return angle * np.tan(angle) - 1200.0 * 0.01 / 15.0


starts = np.pi * np.arange(20)
angles = np.array([brentq(mismatch, start, start + 1.5) for start in starts])
shares = 4 * np.sin(angles) / (2 * angles + np.sin(2 * angles))
plate_rates = 15.0 / 4.0e6 * (angles / 0.01) ** 2
decays = np.exp(-plate_rates * 30.0)

print(f"series:   {330 + 770 * shares @ decays:.5f} K")
print(f"gk.solve: {gk.solve(plate, 0.01, 30.0).temperature:.5f} K")

# %% [markdown]
# ### The mean temperature
#
# Integrate across the plate with Gauss's rule, which is SciPy's `fixed_quad`.
# (A steep profile needs a larger `n`.) As a check, we average each mode of the
# series.


# %%
def profile(x):
    return gk.solve(plate, x, 30.0).temperature


mean = fixed_quad(profile, 0, 0.02, n=40)[0] / 0.02
by_series = 330 + 770 * (shares * np.sin(angles) / angles) @ decays
print(f"mean after 30 s: {mean:.5f} K, by the series {by_series:.5f} K")

# %% [markdown]
# ### The time at which a temperature is reached
#
# When is the centre down to 500 K? Give `brentq` two times with just one
# crossing between them. By then only the first mode is left, so the check is a
# logarithm.


# %%
def above_500(t):
    return gk.solve(plate, 0.01, t).temperature - 500.0


when = brentq(above_500, 1.0, 180.0)
one_mode = np.log(770 * shares[0] / (500 - 330)) / plate_rates[0]
print(f"500 K after {when:.5f} s, by one mode {one_mode:.5f} s")

# %% [markdown]
# ### The heat that has crossed a face
#
# This is the integral of $q$ over time, and it needs care. Let a fiercer quench
# hold both faces at 330 K. The flux then starts out infinite, like $1/\sqrt t$,
# and equal steps in $t$ miss much of it. Substitute $t = u^2$, and the
# integrand $2uq$ is smooth. For the first 2 s each face acts alone, so we can
# check against the textbook's $2(770\,\mathrm K)\sqrt{\kappa_T C_v t/\pi}$.

# %%
held = gk.Boundary.temperature(330.0)
plunged = gk.Problem.from_material(**steel, **hot, left=held, right=held)


def outflow(t):
    return gk.solve(plunged, 0.02, t).q


steps = np.linspace(0, 2.0, 101)
by_steps = trapezoid(outflow(steps), steps)
by_u = fixed_quad(lambda u: 2 * u * outflow(u**2), 0, np.sqrt(2.0), n=20)[0]
textbook = 2 * 770 * np.sqrt(15.0 * 4.0e6 * 2.0 / np.pi)
print(f"100 equal steps: {by_steps / 1e6:.5f} MJ/m²")
print(f"20 nodes in u:   {by_u / 1e6:.5f} MJ/m²")
print(f"the textbook:    {textbook / 1e6:.5f} MJ/m²")

# %% [markdown]
# The trapezoidal rule is 7 % short. If your data jump at later times too, split
# the integral there.
#
# ## A wall driven by a log
#
# A thermometer on the outside of a concrete wall was read every three hours for
# two days. The wall is 20 cm thick, and the room behind it is kept at 293 K.
# How much heat does the room lose, and when?
#
# `gk.Samples` joins the readings by straight lines. It can serve for an initial
# profile too. Nobody measured the inside of the wall, so we start it on a
# straight line from the first reading to 289 K.

# %%
HOUR = 3600.0
logged_times = HOUR * np.arange(0, 49, 3)
day_one = [279.1, 277.4, 276.8, 281.5, 288.9, 291.2, 286.0, 281.7]
day_two = [279.6, 277.0, 275.1, 277.9, 282.3, 283.4, 280.2, 276.6, 274.8]
readings = day_one + day_two

wall = gk.Problem.from_material(
    conductivity=1.4,
    heat_capacity=2.0e6,
    length=0.2,
    left=gk.Boundary.temperature(gk.Samples(logged_times, readings)),
    right=gk.Boundary.convection(8.0, ambient=293.0),
    initial_temperature=gk.Samples([0.0, 0.2], [readings[0], 289.0]),
)
t = np.linspace(0, 48 * HOUR, 289)
hours = t[1:] / HOUR
loss = -gk.solve(wall, x=0.2, t=t[1:]).q  # q counts towards larger x
print(f"least loss: {loss.min():.3f} W/m², at {hours[loss.argmin()]:.1f} h")

# %% jupyter={"source_hidden": true} tags=["hide-input"]
# Plot: the log, and the room's loss.
fig, (top, bottom) = plt.subplots(2, sharex=True, figsize=(6.4, 4.4))
top.plot(logged_times / HOUR, readings, "o-")
top.set(ylabel="outside face (K)")
bottom.plot(hours, loss)
bottom.set(xlabel="time (h)", ylabel="room's loss (W/m²)")
bottom.set(xticks=range(0, 49, 6))
plt.show()

# %% [markdown] tags=["caption"]
# **Figure 11.2.** The log of the outside face, and the heat that the room
# loses.
# <!-- alt: Two plots over 48 hours. The outside temperature has a high peak at
# 15 hours and a lower one at 39. The room's loss is a smooth curve, which dips
# a few hours after each peak. -->

# %% [markdown]
# The outside is warmest at 15 h, but the room feels it about three hours later,
# and the corners of the log have been smoothed away. We skip $t = 0$, where
# `gk.solve` just returns the initial flux, zero by default. A time beyond the
# end of the log would be refused.
#
# **The check.** This time we cut the wall into equal cells. Heat passes between
# neighbours in proportion to their difference in temperature. That gives one
# ordinary differential equation for each cell, and SciPy's `lsim` solves them.
# The error of such a scheme falls like the square of the cells' width. So if
# `gk.solve` is right, the gap should fall fourfold when we halve them.


# %%
def loss_by_cells(cells):
    width = 0.2 / cells
    links = np.full(cells + 1, 1.4 / width)  # W/(m² K), across each edge
    links[0] = 1.4 / (width / 2)
    links[-1] = 1 / (width / 2 / 1.4 + 1 / 8.0)  # half a cell, then the air
    # The temperatures in a row: the outside face, the cells, the room.
    fluxes = -links[:, None] * np.diff(np.eye(cells + 2), axis=0)
    warming = -np.diff(fluxes, axis=0) / (2.0e6 * width)
    inner, ends = slice(1, -1), [0, -1]
    last = fluxes[-1:]
    system = warming[:, inner], warming[:, ends], last[:, inner], last[:, ends]

    outside = np.interp(t, logged_times, readings)
    drive = np.column_stack([outside, np.full(t.size, 293.0)])
    centres = (np.arange(cells) + 0.5) * width
    start = np.interp(centres, [0.0, 0.2], [readings[0], 289.0])
    return -lsim(system, drive, t, start)[1][1:]


for cells in (20, 40, 80, 160):
    gap = np.abs(loss_by_cells(cells) - loss).max()
    print(f"{cells:3} cells: largest gap {gap:.5f} W/m²")

# %% [markdown]
# It does, so the cells are converging to our curve.
#
# ## A thick body
#
# A torch puts 1 MW/m² into a block of the same steel for 2 s. The block is so
# thick that its far side plays no part, and a textbook would call it a
# half-line, $0 < x < \infty$. The library knows only slabs. How thick must ours
# be?
#
# In a time $t$, heat spreads over a depth of about $\sqrt{\alpha t}$, which is
# 2.7 mm here. We measure the thickness in that unit.
#
# **The check** comes first this time. For a flux $g$ and an initial temperature
# $T_0$, the half-line has a closed form:
#
# $$
# \begin{aligned}
# T &= T_0 + \frac{2g}{\kappa_T}\sqrt{\frac{\alpha t}{\pi}}\,
# \exp\left(-\frac{x^2}{4\alpha t}\right) \\
# &\quad - \frac{gx}{\kappa_T}\,\mathrm{erfc}\frac{x}{2\sqrt{\alpha t}}.
# \end{aligned}
# $$

# %%
depth = np.sqrt(15.0 / 4.0e6 * 2.0)


def half_line(x):
    gaussian = 2 * depth / np.sqrt(np.pi) * np.exp(-((x / depth) ** 2) / 4)
    return 300.0 + 1e6 / 15.0 * (gaussian - x * erfc(x / (2 * depth)))


def block(length):
    torch = gk.Boundary.flux(1e6)
    return gk.Problem.from_material(
        **steel, length=length, left=torch, initial_temperature=300.0
    )


for depths in (1, 2, 4, 20):
    surface = gk.solve(block(depths * depth), 0.0, 2.0).temperature
    print(f"l = {depths:2} depths: surface at {surface:.4f} K")
print(f"half-line:     surface at {half_line(0.0):.4f} K")

# %% jupyter={"source_hidden": true} tags=["hide-input"]
# Plot: three slabs and the half-line.
fig, ax = plt.subplots()
for depths, look in ((1, "C3:"), (2, "C4-."), (4, "C1--")):
    x = np.linspace(0, depths * depth, 81)
    inside = gk.solve(block(depths * depth), x, 2.0).temperature
    ax.plot(1e3 * x, inside, look, label=rf"$l = {depths}\sqrt{{\alpha t}}$")
ax.plot(1e3 * x[::5], half_line(x[::5]), "ko", markersize=3, label="half-line")
ax.set(xlabel="depth (mm)", ylabel="temperature (K)")
ax.legend()
plt.show()

# %% [markdown] tags=["caption"]
# **Figure 11.3.** Three slabs and the half-line, after 2 s of the torch.
# <!-- alt: Temperature against depth, falling from about 500 K to 300 K. The
# thinnest slab is well above the dots of the half-line, the next departs from
# them only near its rear face, and the thickest lies on them. -->

# %% [markdown]
# A thin slab is too hot, because its heat has nowhere to go. At four depths the
# surface is already right in every digit shown. The solver has no mesh, so a
# thicker slab costs little.
#
# The Guyer–Krumhansl law can also spread heat over the length $\mu$ very
# quickly. A rule that serves every law in this book, up to the last time $t$,
# is
#
# $$
# l = 20\sqrt{\alpha t + \mu^2}.
# $$
#
# If there is no closed form to compare with, double $l$ and see that nothing
# changes.
#
# ## A laser absorbed in a film
#
# A gold film, 200 nm thick, absorbs 10 J/m² from a laser pulse that lasts 10
# ps. On this scale the light does not stop at the surface. It fades like
# $\exp(-x/d)$, with $d = 15$ nm, and so it is a source and not a face's flux:
#
# $$
# f(x, t) = \frac{\exp(-x/d)}{d}\,q_{\mathrm{abs}}(t).
# $$
#
# Here $q_{\mathrm{abs}}$ is the absorbed power in W/m², which has the shape of
# the pulse (4.7). A source is an ordinary function of $x$ and $t$.

# %%
PS = 1e-12
pulse = gk.Pulse(duration=10 * PS, energy=10.0)
gold = {"conductivity": 315.0, "heat_capacity": 2.5e6, "length": 200e-9}
d = 15e-9


def laser(x, t):
    return np.exp(-x / d) / d * pulse(t)


film = gk.Problem.from_material(**gold, initial_temperature=300, source=laser)

t = PS * np.linspace(0, 150, 1201)
faces = gk.solve(film, x=[0.0, 200e-9], t=t).temperature
plt.plot(t / PS, faces, label=["lit face", "rear face"])
plt.gca().set(xlabel="time (ps)", ylabel="temperature (K)")
plt.legend()
plt.show()
print(f"the lit face peaks at {faces.max():.2f} K")

# %% [markdown] tags=["caption"]
# **Figure 11.4.** The two faces of the film. The lit face peaks before the
# pulse is over.
# <!-- alt: Two temperatures over 150 picoseconds. The lit face leaps from 300 K
# to a sharp peak, and then falls. The rear face rises slowly to meet it near
# 320 K. -->

# %% [markdown]
# **The check.** The cheapest check of any problem is to count the heat. Both
# faces are insulated, so the final rise is the absorbed energy over $C_v l$.

# %%
l, C_v, alpha = 200e-9, 2.5e6, 315.0 / 2.5e6
absorbed = 10.0 * (1 - np.exp(-l / d))
print(f"by counting: {300 + absorbed / (C_v * l):.5f} K")
print(f"gk.solve:    {gk.solve(film, 0.0, 1e-6).temperature:.5f} K")

# %% [markdown]
# ## The dual-phase-lag law
#
# Over picoseconds Fourier's law is doubtful. One common replacement, the
# **dual-phase-lag** law, gives the flux a lag $\tau$ and the gradient a lag
# $\tau_T$. (It is the subject of M. Gandolfi and others,
# [arXiv:1908.07612](https://arxiv.org/abs/1908.07612), whose abstract we have
# read.) To first order in the lags it is Jeffreys' law,
#
# $$
# \tau\,\partial_t q + q =
# -\alpha\left(\partial_x e + \tau_T\,\partial_x\partial_t e\right).
# $$
#
# The balance of energy (2.1a) says that $\partial_t e = f - \partial_x q$. Put
# that into the last term, and it becomes
#
# $$
# \begin{aligned}
# &\tau\,\partial_t q + q - \alpha\tau_T\,\partial_x^2 q \\
# &\quad + \alpha\,\partial_x\left(e + \tau_T f\right) = 0.
# \end{aligned}
# $$
#
# Compare this with the Guyer–Krumhansl law (2.1b). **Where there is no source,
# the two laws are the same, with $\mu^2 = \alpha\tau_T$.** So if the heat comes
# in through the faces, set `mu2` and you are done.
#
# With a source they differ, for $e + \tau_T f$ stands where $e$ should. The
# cure is to take that sum as the unknown. It obeys the Guyer–Krumhansl
# equations with the same $q$, and with these data:
#
# | | Dual-phase-lag | Give to `gk.solve` |
# |---|---|---|
# | source | $f$ | $f + \tau_T\,\partial_t f$ |
# | initial energy | $\varphi$ | $\varphi + \tau_T f(x, 0)$ |
# | initial flux | $\psi$ | $\psi$ |
# | value on the left face | $g$ | $g + \gamma_0\tau_T f(0, t)$ |
# | value on the right face | $h$ | $h + \gamma_l\tau_T f(l, t)$ |
#
# Afterwards, subtract $\tau_T f$ from the energy that comes back. The source
# must not jump after $t = 0$, since we need its derivative.
#
# Take care with the start, too. Some texts prescribe $\partial_t T = 0$ there,
# not the flux. By (2.1a) that means $\partial_x\psi = f(x, 0)$, so $\psi = 0$
# will not do if the source is already on. Then $\psi$ need not vanish on a
# face, and a face with $\partial_x T = 0$ is no longer insulated: by the law,
# it has $q = \psi\exp(-t/\tau)$. To get such a text's answer, give those faces
# a `Boundary.flux`, of $\psi(0)\exp(-t/\tau)$ on the left and
# $-\psi(l)\exp(-t/\tau)$ on the right. We know only the slope of $\psi$, so a
# constant is left free. Unless a face obeys Newton's law, any constant gives
# the same temperature.
#
# Our film starts in the dark and has insulated faces, with $\gamma = 0$, so
# only the source changes. We take $\tau = 8.5$ ps and $\tau_T = 90$ ps. These
# lags are quoted for gold, but we have not checked their source. To see whether
# the conversion matters, we also solve the problem without it.
#
# We write the pulse's slope as a formula. The solver can only sample a formula,
# and a very brief pulse might fall between its samples. So we say when ours
# starts and stops, with `gk.Piecewise`.

# %%
tau, tau_T = 8.5 * PS, 90 * PS


def laser_slope(x, t):  # the derivative of laser(x, t) in t
    angle = 2 * np.pi * t / pulse.duration
    slope = 2 * np.pi * pulse.energy / pulse.duration**2 * np.sin(angle)
    return np.exp(-x / d) / d * slope * (t < pulse.duration)


def lagging_film(source):
    return gk.Problem.from_material(
        **gold,
        tau=tau,
        mu2=alpha * tau_T,
        initial_temperature=300.0,
        source=source,
    )


def dual_phase_lag(x, t):
    """The temperature, for one x and many t, or for many x and one t."""
    converted = laser + tau_T * gk.Piecewise(laser_slope, t=[0, 10 * PS])
    shifted = gk.solve(lagging_film(converted), x, t).temperature
    return shifted - tau_T * laser(x, t) / C_v


t = PS * np.linspace(0, 60, 481)
curves = {
    "Fourier": gk.solve(film, 0.0, t).temperature,
    "dual-phase-lag": dual_phase_lag(0.0, t),
    "Guyer–Krumhansl": gk.solve(lagging_film(laser), 0.0, t).temperature,
}
for name, curve in curves.items():
    print(f"{name:16} peak rise {curve.max() - 300:6.2f} K")

# %% jupyter={"source_hidden": true} tags=["hide-input"]
# Plot: the lit face under three laws.
fig, ax = plt.subplots()
looks = ("C1--", "C3:", "C0-")
for (name, curve), look in zip(curves.items(), looks, strict=True):
    ax.plot(t / PS, curve, look, label=name)
ax.set(xlabel="time (ps)", ylabel="lit face (K)")
ax.legend(loc="center right", bbox_to_anchor=(1, 0.35))
plt.show()

# %% [markdown] tags=["caption"]
# **Figure 11.5.** The lit face under three laws.
# <!-- alt: Temperature over 60 picoseconds. The Guyer–Krumhansl curve rises far
# higher than Fourier's, and stays high. The dual-phase-lag curve has the lowest
# peak. -->

# %% [markdown]
# It matters a great deal. With the very same $\tau$ and $\mu^2$, the two peaks
# fall on opposite sides of Fourier's. Under dual-phase-lag, fast heating drives
# a flux of its own, which carries the heat inwards while the pulse is still on.
# Under Guyer–Krumhansl, a thin hot layer fades only at about the rate
# $\alpha/\mu^2$, and so the heat stays near the face.
#
# **The check** must not use the conversion, since that is what we want to test.
# So we go back to the law as first written, and follow a single mode,
# $e_1\cos kx$ and $q_1\sin kx$ with $k = \pi/l$. If $f_1$ is the source's share
# of that mode, then
#
# $$
# \begin{aligned}
# \frac{de_1}{dt} &= f_1 - k q_1, \\
# \tau\frac{dq_1}{dt} + q_1
# &= \alpha k\left(e_1 + \tau_T\frac{de_1}{dt}\right).
# \end{aligned}
# $$
#
# We integrate these to the middle of the pulse, and pick the same mode out of
# our profile.


# %%
k = np.pi / l
share = 2 / l * (1 + np.exp(-l / d)) / (1 + (k * d) ** 2)  # of exp(-x/d)/d


def rates(t, mode):
    e_1, q_1 = mode
    warming = share * pulse(t) - k * q_1
    return warming, (alpha * k * (e_1 + tau_T * warming) - q_1) / tau


mode = solve_ivp(rates, [0, 5 * PS], [0.0, 0.0], rtol=1e-11, max_step=PS / 10)

points, weights = np.polynomial.legendre.leggauss(40)
x = l * (1 + points) / 2
ours = weights @ (dual_phase_lag(x, 5 * PS) * np.cos(k * x))
print(f"first mode at 5 ps, from the law: {mode.y[0, -1] / C_v:.5f} K")
print(f"              from our profile:   {ours:.5f} K")

# %% [markdown]
# ## What is not offered
#
# The paper solves one linear problem, with constant coefficients, on one flat
# slab. The library does the same, and these lie outside it.
#
# | Not offered | For example |
# |---|---|
# | Layers | a coating on a substrate, or a contact resistance |
# | Radial geometry, or more dimensions | a wire, or a narrow laser spot |
# | Coefficients that vary | $\kappa_T(x)$, $\kappa_T(T)$ or $h_c(t)$ |
# | Loss terms | Pennes' term for blood flow in tissue, or the sides of a fin |
# | Anything nonlinear | melting, or radiation in proportion to $T^4$ |
#
# A loss term cannot be passed off as a source, because a source is given in
# advance and a loss depends on the unknown $T$. For all of these, use a general
# solver with a mesh.
#
# ## What we learnt
#
# - `Problem.from_material` takes SI units, and `Solution.temperature` gives
#   kelvins back.
# - Without a source, dual-phase-lag is Guyer–Krumhansl. With one, convert the
#   data first.
# - Check each problem by another method: count its heat, find a special case
#   with a closed form, or refine a crude scheme.
#
# ## Exercises
#
# ### Exercise 11.1 (easy): one face in the oil
#
# The hot plate of the first problem now lies on an insulating bed, so that the
# oil reaches only one face. What is the temperature of the other face after 60
# s? Before you compute it, decide which plate, quenched on both faces, has the
# same temperature at its centre.

# %%
answer = None  # the temperature, in kelvins
check("11.1", answer)

# %% [markdown]
# ### Exercise 11.2 (medium): a train of pulses
#
# A sheet of the same steel, 1 mm thick, starts at 300 K, and its rear face is
# held there. From $t = 0$ its front face absorbs a pulse (4.7) every 50 ms.
# Each lasts 1 ms and brings 2000 J/m². A `gk.Pulse` takes a `period`.
#
# How far above 300 K is the front face at $t = 2$ s, as the next pulse is about
# to start? Compare this with the rise that the mean flux would give.

# %%
answer = None  # the rise, in kelvins
check("11.2", answer)

# %% [markdown]
# ### Exercise 11.3 (medium): a thick body that is not Fourier's
#
# A thick block of rock has $\kappa_T = 2.5$ W/(m K), $C_v = 2 \times 10^6$
# J/(m³ K), $\tau = 0.5$ s and $\mu = 1.5$ mm. It is at rest at 295 K, until a
# lamp starts to put 20 kW/m² into its face. By how much has it warmed after 1
# s, at a depth of 1 mm? The closed form above is Fourier's, so find two other
# ways to check your number.

# %%
answer = None  # the rise, in kelvins
check("11.3", answer)

# %% [markdown]
# ### Exercise 11.4 (hard): dual-phase-lag with a cooled face
#
# A layer of gel, 5 mm thick, has $\kappa_T = 0.5$ W/(m K) and
# $C_v = 4 \times 10^6$ J/(m³ K). It obeys the dual-phase-lag law with
# $\tau = 4$ s and $\tau_T = 8$ s. It starts at 310 K with no flux. Its rear
# face is insulated, and its front face meets water at 310 K, with $h_c = 500$
# W/(m² K). From $t = 0$ on, a laser gives the steady source
# $f = (q_{\mathrm{abs}}/d)\exp(-x/d)$, with $q_{\mathrm{abs}} = 20$ kW/m² and
# $d = 1$ mm.
#
# By how much has the front face warmed after 10 s? This time the initial state
# and the face need converting too. As a check, what must the rise be in the
# end, whatever the two lags are?

# %%
answer = None  # the rise after 10 s, in kelvins
check("11.4", answer)

# %% [markdown]
# The [worked solutions](solutions/11_your_own_problem.ipynb) are in a notebook
# of their own. This is the last chapter. [Start here](00_start_here.ipynb) has
# the map of the others.

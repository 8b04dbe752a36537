# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # 4. The contours: solutions
#
# These are the worked exercises of [Chapter 4](../04_contours.ipynb). As there,
# $z = \mu k = x + iy$, $w = \tau\omega$ and $C = \alpha\tau/\mu^2$, and the slab has the constants
# of the paper's Figure 2.

# %%
import matplotlib.pyplot as plt
import numpy as np
import sympy as sp
from scipy.optimize import brentq

import gkpaper as gk
from gkpaper import paper
from gkpaper.exercises import check

plt.style.use("gkpaper.notebook")
slab = gk.Problem(alpha=1, tau=0.02, mu2=0.2)

# %% [markdown]
# ### Exercise 4.1 (easy): a point that needs no cubic
#
# *Find where $\partial D^+$ crosses $|\mu k| = 1$, and show that $y/x$ is furthest from 1 there.*
#
# Equation (A.2) is awkward because $y$ stands on both sides. But on the unit circle its squared
# bracket vanishes, and the right side then gives the slope outright. To compare that slope with
# the others, write $B = (x^2 + y^2 - 1)^2$ for the bracket in (A.2), so that
# $y^2/x^2 = (B + 4x^2)/(B + 4Cx^2)$. This is a weighted mean of 1 and $1/C$, with the weights $B$
# and $4Cx^2$:
#
# $$
# \frac{y^2}{x^2} = \frac{B \cdot 1 + 4Cx^2 \cdot (1/C)}{B + 4Cx^2}.
# $$
#
# So it lies between 1 and $1/C$, and reaches $1/C$ only where $B = 0$, which is the unit circle.
# There $y = x/\sqrt C$, and $x^2 + y^2 = 1$ gives $z = (\sqrt C + i)/\sqrt{1 + C}$. If this is on
# the boundary, the quadratic for $w$ must have an imaginary root. It has: $w = i\sqrt C$.

# %%
C = sp.symbols("C", positive=True)
z, w = (sp.sqrt(C) + sp.I) / sp.sqrt(1 + C), sp.I * sp.sqrt(C)
assert sp.simplify(w**2 - (1 + z**2) * w + C * z**2) == 0
answer = complex(z.subs(C, slab.C)) / np.sqrt(slab.mu2)
print(f"k = {answer:.6f}")
check("4.1", answer)

# %% [markdown]
# We divided by $\mu$ to turn $z$ back into $k$. With $C = 0.1$ the point lies on the neck of
# $D^+$, about three times as high as it is far from the imaginary axis. This one point bounds the
# whole curve, which must stay between the diagonal and the ray through it. For large $C$ that ray
# is shallow, and $\partial D^+$ comes within an angle of about $1/\sqrt C$ of the real axis. The
# valleys narrow, and any quadrature along them needs more points.

# %% [markdown]
# ### Exercise 4.2 (medium): only one root can grow
#
# *Show that $\omega_1$ and $\omega_2$ never both have a negative real part.*
#
# Estimating the real part of the square root in (3.1) would be hard work. It is easier to find a
# relation between the roots that does not mention $k$, and ask where it sends the left half-plane.
# The quadratic gives $w_1 + w_2 = 1 + z^2$ and $w_1 w_2 = Cz^2$. In the product
# $(w_1 - C)(w_2 - C) = w_1w_2 - C(w_1 + w_2) + C^2$ the terms in $z^2$ cancel, and leave
# $C(C - 1)$. We confirm it with the roots themselves.

# %%
z, w = sp.symbols("z w")
w1, w2 = sp.solve(w**2 - (1 + z**2) * w + C * z**2, w)
assert sp.expand((w1 - C) * (w2 - C) - C * (C - 1)) == 0
print("(w₁ − C)(w₂ − C) = C(C − 1)")

# %% [markdown]
# Now let $\operatorname{Re} w_2 \le 0$. Then $C - w_2$ has a real part of at least $C$, and
#
# $$
# w_1 = C + \frac{C\,(1 - C)}{C - w_2}.
# $$
#
# The reciprocal of a number with a positive real part has a positive real part. So for $C \le 1$
# we have $\operatorname{Re} w_1 \ge C$. For $C > 1$ we use $|C - w_2| \ge C$ instead, which gives
# $|w_1 - C| \le C - 1$, and hence $\operatorname{Re} w_1 \ge 1$. In both cases
#
# $$
# \operatorname{Re}\omega_1 \ge \min\big(\alpha/\mu^2,\ 1/\tau\big) > 0
# $$
#
# throughout $D$ and on its boundary. Here is a test on a grid of points in $D$.

# %%
k = np.linspace(-6, 6, 200) + 1j * np.linspace(-6, 6, 200)[:, None]
for value in (0.1, 10):
    w1, w2 = value * paper.omega(gk.Problem(alpha=1, tau=value, mu2=1), k)
    least = w1.real[w2.real < 0].min()
    print(f"C = {value}: the least Re w₁ found in D is {least:.5f}; the bound is {min(value, 1)}")

# %% [markdown]
# The least values lie just above the bounds, so the bounds cannot be much improved. It follows
# that the two roots never meet in $D$. No branch point lies there, and no cut either, since on a
# cut their real parts are equal. So in $D$ each root is analytic on its own.
#
# This is what the next chapter needs. It can split an integrand into the share of $\omega_1$,
# whose time transforms stay bounded in $D$, and the share of $\omega_2$, which carries all the
# growth. Then it can treat the two in different ways.

# %% [markdown]
# ### Exercise 4.3 (medium): over or under the origin
#
# *Integrate $i\exp(ikx)/k$ and $-iM\exp(ikx)/k$, times $-1/2\pi$, over and under the origin, at
# $x = 0.5$ and $t = 0.1$.*
#
# The first piece has no $\exp(-\omega t)$ in it, so nothing stops us from closing its path across
# $D^+$. The path over the origin then encloses no pole, and gives 0. The path under it encloses
# the residue $i$, and gives $(-1/2\pi)(2\pi i)(i) = 1$. The sum of the pieces is entire, and
# cannot tell the paths apart. So the second piece must give exactly 1 less under the origin than
# over it.
#
# We cannot find the second piece itself by residues, because $M$ grows in $D^+$ and forbids us to
# close the path. So we integrate it numerically, with the chapter's two functions, and test the
# prediction for the first piece on the way.


# %%
def M(k, t=0.1):
    w1, w2 = paper.omega(slab, k)
    return (w1 * np.exp(-w2 * t) - w2 * np.exp(-w1 * t)) / (w1 - w2)


def along(points, f):
    nodes, weights = np.polynomial.legendre.leggauss(16)
    middle, half = (points[1:] + points[:-1]) / 2, np.diff(points) / 2
    return -(f(middle[:, None] + half[:, None] * nodes) @ weights) @ half / (2 * np.pi)


# %%
u = np.linspace(-300, 300, 3001)
paths = u + 0.5j * abs(u) + 1j, u + 0.5j * abs(u) - 1j
first = [along(points, lambda k: 1j * np.exp(0.5j * k) / k) for points in paths]
assert np.allclose(first, [0, 1], rtol=0, atol=1e-10)
answer = [along(points, lambda k: -1j * M(k) * np.exp(0.5j * k) / k).real for points in paths]
print(f"second piece: {answer[0]:.7f} over, {answer[1]:.7f} under")
check("4.3", answer)

# %% [markdown]
# The two values differ by 1, as predicted. So a pole that we made ourselves, by splitting an
# entire function, only moves a contribution from one piece to the other. Either path is right, if
# we use it for both pieces. But only on the path over the origin may we *discard* the first piece.
# That is the reason for the arc in $\partial D_0^+$: Section 3.6 discards terms in just this way.

# %% [markdown]
# ### Exercise 4.4 (hard): the width of the fold
#
# *For $C = 0.1$, find the interval of $x$ over which $\partial D^+$ has three heights.*
#
# Walk up the boundary and watch $x$. It increases, turns back at one edge of the fold, and turns
# forward again at the other. So the ends of the interval are the turning points of $x$, and we can
# find them along a parameter that never doubles back. The curve is $z^2 = w(1 - w)/(C - w)$ with
# $w = iv$. Taking the logarithmic derivative,
#
# $$
# v\,\frac{dz}{dv} = \frac z2 \Big( 1 - \frac{w}{1 - w} + \frac{w}{C - w} \Big),
# $$
#
# and the tangent is vertical where the real part of this vanishes. A plot of $x$ against $v$
# shows us where to look.


# %%
def curve(v):
    return np.sqrt(1j * v * (1 - 1j * v) / (0.1 - 1j * v))


def drift(v):
    return (curve(v) * (1 - 1j * v / (1 - 1j * v) + 1j * v / (0.1 - 1j * v))).real


# %%
v = np.geomspace(1e-3, 2, 300)
fig, ax = plt.subplots()
ax.semilogx(v, curve(v).real)
ax.set(xlabel="$v$", ylabel=r"$x$ = Re $\mu k$")
plt.show()

# %% [markdown]
# There is a maximum below $v = 0.15$ and a minimum above it. Between their two values, each $x$ is
# reached three times. The function `drift` has the sign of the slope of this curve, so we bracket
# each of its zeros and let a root finder close in. The minimum gives the smaller end of the
# interval.

# %%
answer = [curve(brentq(drift, *bracket)).real for bracket in [(0.15, 1), (0.01, 0.15)]]
print(f"three heights for {answer[0]:.7f} < x < {answer[1]:.7f}")
check("4.4", answer)

# %% [markdown]
# Finally we ask the cubic, which has played no part so far. At a vertical tangent two of its roots
# merge, and beyond it they become complex. So $(P/3)^3 + (Q/2)^2$ should change sign there. We
# look a millionth to either side of each end.

# %%
x = np.add.outer(answer, [-1e-6, 1e-6]).ravel()
_, a, b, c = paper.cubic(0.1, x)
P, Q = b - a**2 / 3, 2 * a**3 / 27 - a * b / 3 + c
for point, value in zip(x, (P / 3) ** 3 + (Q / 2) ** 2, strict=True):
    print(f"x = {point:.6f}:", "one real root" if value > 0 else "three real roots")

# %% [markdown]
# The sign changes at both ends, and the chapter's $x = 0.33$ lies between them. The fold is only
# about $0.07$ wide, so a coarse table of the boundary could easily step over it. It is also a
# fault of the description alone: as a function of $v$ the curve is perfectly smooth, and only our
# wish to write $y$ in terms of $x$ makes trouble.
#
# Back to [Chapter 4](../04_contours.ipynb), or on to [5. The solution](../05_solution.ipynb).

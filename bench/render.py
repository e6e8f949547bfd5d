"""Draws the figure of bench/render.bench.mjs with matplotlib: python render.py FILE.pdf"""

import sys

import numpy as np
from matplotlib.figure import Figure

A = np.array([[3.0, 2.0], [2.0, 6.0]])
B = np.array([2.0, -8.0])
X0 = np.array([-2.0, -2.0])


def iterates(conjugate: bool) -> np.ndarray:
    path = [X0]
    r = d = B - A @ X0
    enough = 1e-8 * np.linalg.norm(r)
    while np.linalg.norm(r) > enough:
        alpha = r @ r / (d @ A @ d)
        path.append(path[-1] + alpha * d)
        r, before = r - alpha * A @ d, r
        d = r + (r @ r / (before @ before) * d if conjugate else 0)
    return np.array(path)


# Without pyplot, which would only add to the time.
figure = Figure(figsize=(12 / 2.54, 8 / 2.54))
axes = figure.add_axes((0.07, 0.08, 0.92, 0.91), aspect="equal")
solution = np.linalg.solve(A, B)
x, y = np.meshgrid(np.linspace(-3, 5, 120), np.linspace(-4.5, 0.8, 80))
error = np.stack([x, y], axis=-1) - solution
distance = np.sqrt(np.einsum("...i,ij,...j", error, A, error))
axes.contourf(x, y, distance, 12, cmap="Blues_r", alpha=0.25)
axes.contour(x, y, distance, 12, colors="steelblue", linewidths=0.3)
for name, conjugate, colour in [("Steepest descent", False, "C1"), ("CG", True, "C0")]:
    path = iterates(conjugate)
    axes.plot(*path.T, "o-", color=colour, markersize=3)
    axes.annotate(f"{name}: {len(path) - 1} steps", path[1 if conjugate else 2], color=colour, size=9)
axes.annotate("$x_0$", X0, size=9)
axes.annotate("$x^*$", solution, size=9)
figure.savefig(sys.argv[1])

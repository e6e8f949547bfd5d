"""Prints the time in ms of one step of SciPy's CG on the 2D Poisson matrix."""

import json
import sys
import time

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import cg

case = json.load(sys.stdin)
side = case["side"]
line = sparse.diags([-1.0, 2.0, -1.0], [-1, 0, 1], shape=(side, side))
a = sparse.kronsum(line, line, format="csr")
b = np.sin(np.arange(side * side, dtype=float) ** 2)


def seconds(steps):
    start = time.perf_counter()
    _, taken = cg(a, b, rtol=0, maxiter=steps)
    assert taken == steps, "CG converged before the end of the measurement"
    return time.perf_counter() - start


seconds(case["short"])
difference = seconds(case["long"]) - seconds(case["short"])
print(json.dumps(1000 * difference / (case["long"] - case["short"])))

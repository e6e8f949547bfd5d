"""Times SciPy's nonlinear CG (PR+) on the logistic loss. JSON in, JSON out."""

import json
import sys
import time

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit

problem = json.load(sys.stdin)
a, y, x0, mu = np.array(problem["x"]), np.array(problem["y"], float), np.array(problem["x0"]), problem["mu"]


def loss(x):
    margins = y * (a @ x)
    value = 0.5 * mu * (x @ x) + np.logaddexp(0, -margins).mean()
    return value, mu * x - a.T @ (y * expit(-margins)) / len(y)


target = problem["tol"] * np.linalg.norm(loss(x0)[1])
times = []
for _ in range(problem["repeats"]):
    start = time.perf_counter()
    result = minimize(loss, x0, jac=True, method="CG", options={"gtol": target, "norm": 2})
    times.append(1000 * (time.perf_counter() - start))

reached = bool(np.linalg.norm(result.jac) <= target)
print(json.dumps({"ms": float(np.median(times)), "f": float(result.fun), "reached": reached}))

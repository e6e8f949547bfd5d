"""What each method did, as the figure reports it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Stop = Literal[
    "converged",
    "iteration-limit",
    "not-positive-definite",
    "diverged",
    "stalled",
    "line-search-failed",
    "undefined",
]


@dataclass(frozen=True, eq=False)
class Run:
    """One method's run. Its arrays are read-only, and a missing or overflowed value is NaN."""

    steps: int
    """The steps taken."""
    stop: Stop
    """Why it ended."""
    x: Floats
    """The answer, or how far the method got."""
    f: Floats = field(repr=False)
    """f at each iterate: `steps + 1` values."""
    residual: Floats = field(repr=False)
    """The length of the residual or gradient at each iterate."""
    alpha: Floats = field(repr=False)
    """α of each step."""
    beta: Floats = field(repr=False)
    """β of each step, in the methods that have one."""
    path: Floats = field(repr=False)
    """Every iterate, one a row. It has no rows in a large problem, or in the scene `spectrum`."""
    notes: tuple[str, ...] = ()
    """Sentences about the problem or the run."""
    bad_direction: Floats | None = field(default=None, repr=False)
    """A unit direction with dᵀAd ≤ 0, if one stopped the run."""
    h: Floats | None = field(default=None, repr=False)
    """The inverse Hessians H₀, H₁, … of a quasi-Newton method, where the scene keeps them."""
    exact: Mapping[str, Any] | None = field(default=None, repr=False)
    """In exact arithmetic, `path`, `alpha`, `beta` and any `h` as text such as "-46/75"."""


def read_runs(runs: Mapping[str, Any], numbers: bytes) -> dict[str, Run]:
    """The reverse of frontend/runs.ts: each array is a start and a shape within `numbers`."""
    values = np.frombuffer(numbers, dtype="<f8")

    def array(start: int, shape: list[int]) -> Floats:
        return values[start : start + int(np.prod(shape))].reshape(shape)

    return {
        method: Run(
            steps=run["steps"],
            stop=run["stop"],
            notes=tuple(run["notes"]),
            exact=run.get("exact"),
            **{name: array(**place) for name, place in run["arrays"].items()},
        )
        for method, run in runs.items()
    }

"""Checks arrays and sparse matrices, and writes them in the formats that the figure reads."""

import io
import math
import sys
from fractions import Fraction
from numbers import Integral, Rational, Real
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray

# The figure's own limits, from src/input/limits.rs. Checking them here spares writing a file in vain.
MAX_BYTES = 256_000_000
MAX_DENSE_ORDER = 2_000
MAX_SPARSE_ORDER = 200_000
MAX_ENTRIES = 5_000_000
MAX_SAMPLES = 1_000_000
MAX_FEATURES = 200_000


def is_sparse(value: object) -> bool:
    """Whether it is one of SciPy's. Whoever has one has imported SciPy, so this need not."""
    sparse = sys.modules.get("scipy.sparse")
    return sparse is not None and bool(sparse.issparse(value))


def at_most(name: str, count: int, things: str, limit: int, advice: str = "") -> None:
    if count > limit:
        raise ValueError(f"{name} has {count:,} {things}, and the limit is {limit:,}. {advice}".rstrip())


def write_number(number: Any) -> str:
    """The shortest text that reads back as the same number. Integers and fractions stay exact."""
    if isinstance(number, float):
        return repr(float(number)).removesuffix(".0")
    if isinstance(number, Integral):
        return str(int(number))
    if isinstance(number, Rational):
        return str(Fraction(int(number.numerator), int(number.denominator)))
    return write_number(float(number))


def dense(name: str, value: object) -> NDArray[Any]:
    """An array of finite real numbers: float64, integers, or objects such as fractions."""
    if np.ma.isMaskedArray(value) and np.ma.is_masked(value):
        raise ValueError(f"{name} has masked entries. Fill them first.")
    if hasattr(value, "matvec"):
        raise TypeError(f"{name} is a linear operator, and the figure needs the entries of a matrix.")
    try:
        array = np.asarray(value)
    except ValueError:
        raise ValueError(f"{name} has rows of different lengths.") from None
    if array.size == 0:
        raise ValueError(f"{name} is empty.")
    if array.dtype.kind == "O":
        for index, entry in np.ndenumerate(array):
            if not isinstance(entry, Real):
                raise TypeError(f"{_entry(name, index)} is a {type(entry).__name__}, not a real number.")
            if not abs(cast("float", entry)) <= sys.float_info.max:
                raise ValueError(f"{_entry(name, index)} is not a finite number within ±1.8e308.")
        return array
    _require_real(name, array.dtype)
    if array.dtype.kind in "iu":
        return array
    with np.errstate(over="ignore"):
        array = array.astype(np.float64, copy=False)
    finite = np.isfinite(array)
    if not finite.all():
        index = np.unravel_index(finite.argmin(), array.shape)
        raise ValueError(f"{_entry(name, index)} is {array[index]}, and every entry must be finite.")
    return array


def sparse(name: str, value: Any) -> Any:
    """A float64 copy in CSR form, with finite entries, none of them zero or repeated."""
    _require_real(name, value.dtype)
    matrix = value.astype(np.float64).tocsr()
    matrix.sum_duplicates()
    matrix.eliminate_zeros()
    at_most(name, matrix.nnz, "nonzero entries", MAX_ENTRIES)
    finite = np.isfinite(matrix.data)
    if not finite.all():
        first, entries = finite.argmin(), matrix.tocoo()
        place = _entry(name, (entries.row[first], entries.col[first]))
        raise ValueError(f"{place} is {entries.data[first]}, and every entry must be finite.")
    return matrix


def _require_real(name: str, dtype: np.dtype[Any]) -> None:
    if dtype.kind == "c":
        raise TypeError(f"{name} is complex, and the figure works with real numbers.")
    if dtype.kind not in "biuf":
        raise TypeError(f"{name} holds {'text' if dtype.kind in 'SUT' else dtype}, not numbers.")


def _entry(name: str, index: tuple[Any, ...]) -> str:
    return f"{name}[{', '.join(map(str, index))}]" if index else name


def require_vector(name: str, shape: tuple[int, ...]) -> None:
    """One row or one column will do."""
    if len(shape) > 2 or (len(shape) == 2 and 1 not in shape):
        raise ValueError(f"{name} must be a vector, but its shape is {shape}.")
    at_most(name, math.prod(shape), "entries", MAX_SPARSE_ORDER)


def require_square(name: str, shape: tuple[int, ...]) -> None:
    if len(shape) != 2 or shape[0] != shape[1]:
        raise ValueError(f"{name} must be a square matrix, but its shape is {shape}.")
    if shape[0] == 0:
        raise ValueError(f"{name} is empty.")


def write_rows(array: NDArray[Any], separator: str = "; ") -> str:
    """A vector or a matrix as it would be typed: `3 2; 2 6`."""
    return separator.join(" ".join(map(write_number, row)) for row in np.atleast_2d(array).tolist())


def write_dense_market(array: NDArray[Any]) -> bytes:
    """Matrix Market's array format, which lists only one triangle of a symmetric matrix."""
    array = array.astype(np.float64, copy=False).reshape(len(array), -1)
    rows, columns = array.shape
    symmetric = np.array_equal(array, array.T)
    lines = [f"%%MatrixMarket matrix array real {'symmetric' if symmetric else 'general'}\n{rows} {columns}"]
    lines += ("\n".join(map(repr, array[j if symmetric else 0 :, j].tolist())) for j in range(columns))
    return "\n".join(lines).encode()


def write_sparse_market(matrix: Any) -> bytes:
    """Matrix Market's coordinate format."""
    from scipy.io import mmwrite

    file = io.BytesIO()
    mmwrite(file, matrix, precision=17, symmetry="general" if (matrix != matrix.T).nnz else "symmetric")
    return file.getvalue()


def write_libsvm(name: str, features: Any, labels: Any) -> bytes:
    """Samples by rows, and their labels. As in a file, the lesser of the two labels becomes −1."""
    shape = np.shape(features if is_sparse(features) else (features := dense(f"{name}[0]", features)))
    if len(shape) != 2 or 0 in shape:
        raise ValueError(f"{name}[0] must have a row for each sample, but its shape is {shape}.")
    at_most(name, shape[0], "samples", MAX_SAMPLES)
    at_most(name, shape[1], "features", MAX_FEATURES)
    signs = _signs(f"{name}[1]", labels, shape[0])
    if is_sparse(features):
        listed = sparse(f"{name}[0]", features).tocoo()
        rows, columns, values = listed.row, listed.col, listed.data
    else:
        at_most(name, int(np.count_nonzero(features)), "nonzero entries", MAX_ENTRIES)
        rows, columns = np.nonzero(features)
        values = features[rows, columns].astype(np.float64)
    starts = np.searchsorted(rows, np.arange(shape[0] + 1)).tolist()
    lines = [
        " ".join([sign, *map("{}:{!r}".format, (columns[i:j] + 1).tolist(), values[i:j].tolist())])
        for sign, i, j in zip(signs, starts, starts[1:], strict=False)
    ]
    # The format has no header, so only an entry can tell of last features that are all zero.
    if not (columns == shape[1] - 1).any():
        lines[0] += f" {shape[1]}:0"
    return "\n".join(lines).encode()


def _signs(name: str, labels: Any, samples: int) -> list[str]:
    array = np.asarray(labels)
    if array.shape not in ((samples,), (samples, 1)):
        raise ValueError(
            f"{name} must have a label for each of {samples} samples, but its shape is {array.shape}."
        )
    array = array.ravel()
    if not all(isinstance(label, str) for label in array.tolist()):
        array = dense(name, array)
    kinds = np.unique(array)
    if len(kinds) != 2:
        raise ValueError(f"{name} must have two different labels, but has {len(kinds)}.")
    return ["-1" if lesser else "+1" for lesser in (array == kinds[0]).tolist()]

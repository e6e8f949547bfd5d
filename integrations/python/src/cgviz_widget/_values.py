"""Python's values as the text of attributes, and that text as Python's values."""

import gzip
import json
import os
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from numbers import Real
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _arrays as arrays
from ._scenes import Attribute, suggestion

MAX_TEXT = 20_000
"""The characters of an attribute. Only one that takes a file may have more."""
SMALL = 400
"""The entries of an array that is written as it would be typed, even where a file would do."""

_NUMBER = re.compile(r"[+-]?(\d{1,400}/\d{1,400}|(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?)", re.ASCII)


@dataclass(frozen=True)
class Encoded:
    """A value as it travels to the figure: as text, or as a packed file if it is long."""

    content: str | bytes
    value: Any = field(compare=False)
    """What reading the attribute gives."""

    @property
    def given(self) -> Any:
        """What can be encoded again with nothing lost: text keeps its fractions exact."""
        return self.content if isinstance(self.content, str) else self.value


def encode(attribute: Attribute, value: Any) -> Encoded:
    """Raises a TypeError or a ValueError that names the attribute and what is wrong with the value."""
    if attribute.kind == "source":
        return _source(attribute, value)
    text = _text(attribute, value)
    arrays.at_most(attribute.name, len(text), "characters", MAX_TEXT)
    return Encoded(text, decode(attribute, text))


def _text(attribute: Attribute, value: Any) -> str:
    name = attribute.name
    match attribute.kind:
        case "choice" | "set":
            return _choices(attribute, value)
        # The figure reads many notations, and says what is wrong with one that it cannot.
        case _ if isinstance(value, str):
            return value
        case "switch":
            if not isinstance(value, bool | np.bool_):
                raise TypeError(f"{name} must be True or False, not {_described(value)}.")
            return "true" if value else "false"
        case "number" | "whole":
            return _number(attribute, value)
        case "text":
            return _words(name, value)
        case _:
            return arrays.write_rows(_small_array(attribute, value))


def _described(value: object) -> str:
    return repr(value) if isinstance(value, Real) else f"a {type(value).__name__}"


def _choices(attribute: Attribute, value: Any) -> str:
    words = _words(attribute.name, value).replace(",", " ").split()
    for word in words:
        if word not in attribute.choices:
            raise ValueError(f"{attribute.name} cannot be {word!r}. {suggestion(word, attribute.choices)}")
    if attribute.kind == "choice" and len(words) != 1:
        raise ValueError(f"{attribute.name} must be exactly one of: {', '.join(attribute.choices)}.")
    return " ".join(words)


def _number(attribute: Attribute, value: Any) -> str:
    name, (low, high) = attribute.name, attribute.limits
    if isinstance(value, np.generic | np.ndarray) and value.ndim == 0:
        value = value.item()
    if isinstance(value, bool) or not isinstance(value, Real):
        raise TypeError(f"{name} must be a number, not {_described(value)}.")
    number: Any = value
    if not low <= number <= high:
        raise ValueError(f"{name} must be from {low:g} to {high:g}, not {value}.")
    if attribute.kind == "whole" and number % 1:
        raise ValueError(f"{name} must be a whole number, not {value}.")
    return arrays.write_number(value)


def _words(name: str, value: Any) -> str:
    # SymPy prints an expression as the figure reads one.
    if isinstance(value, str) or hasattr(value, "free_symbols"):
        return str(value)
    if isinstance(value, Real) and not isinstance(value, bool):
        return arrays.write_number(value)
    if callable(value):
        raise TypeError(f"{name} must be text, such as 'x^2 + 10y^2': the browser cannot call a function.")
    words = list(value) if isinstance(value, Iterable) else [value]
    if not all(isinstance(word, str) for word in words):
        raise TypeError(f"{name} must be text or a list of names, not {_described(value)}.")
    return " ".join(words)


def _small_array(attribute: Attribute, value: Any) -> NDArray[Any]:
    name = attribute.name
    array: Any = value if arrays.is_sparse(value) else arrays.dense(name, value)
    shape = array.shape
    if attribute.kind == "vector":
        arrays.require_vector(name, shape)
    elif name == "a":
        arrays.require_square(name, shape)
    elif len(shape) > 2:
        raise ValueError(f"{name} must be a matrix, but its shape is {shape}.")
    if attribute.kind == "matrix" and np.prod(shape, dtype=float) > SMALL:
        size = "×".join(map(str, shape))
        raise ValueError(
            f"{name} is {size}, too large for this scene. The scene 'spectrum' takes large ones."
        )
    if arrays.is_sparse(array):
        array = arrays.dense(name, array.toarray())
    return np.ravel(array) if attribute.kind == "vector" else np.asarray(array)


def _source(attribute: Attribute, value: Any) -> Encoded:
    name = attribute.name
    if isinstance(value, str):
        return _file(name, value.encode(), decode(attribute, value))
    if isinstance(value, os.PathLike):
        path = Path(value)
        arrays.at_most(name, path.stat().st_size, "bytes", arrays.MAX_BYTES)
        # The figure finds the file's encoding itself.
        return Encoded(_packed(path.read_bytes()), path)
    if name == "data":
        return _data(name, value)
    if name == "b":
        if arrays.is_sparse(value):
            arrays.require_vector(name, value.shape)
            value = value.toarray()
        array = arrays.dense(name, value)
        arrays.require_vector(name, array.shape)
        return _dense_file(name, array.ravel())
    if arrays.is_sparse(value):
        arrays.require_square(name, value.shape)
        arrays.at_most(name, value.shape[0], "rows", arrays.MAX_SPARSE_ORDER)
        matrix = arrays.sparse(name, value)
        return _file(name, arrays.write_sparse_market(matrix), matrix)
    array = arrays.dense(name, value)
    arrays.require_square(name, array.shape)
    arrays.at_most(name, len(array), "rows", arrays.MAX_DENSE_ORDER, "A SciPy sparse matrix may have more.")
    return _dense_file(name, array)


def _dense_file(name: str, array: NDArray[Any]) -> Encoded:
    content = arrays.write_rows(array).encode() if array.size <= SMALL else arrays.write_dense_market(array)
    return _file(name, content, frozen(array))


def _data(name: str, value: Any) -> Encoded:
    if hasattr(value, "to_csv"):
        return _file(name, value.to_csv(index=False).encode(), value)
    if not isinstance(value, tuple | list) or len(value) != 2:
        raise TypeError(
            f"{name} must be a pair (X, y), a DataFrame, a Path or text, not {_described(value)}."
        )
    return _file(name, arrays.write_libsvm(name, *value), value)


def _file(name: str, content: bytes, value: Any) -> Encoded:
    arrays.at_most(name, len(content), "bytes as text", arrays.MAX_BYTES)
    return Encoded(content.decode() if len(content) <= MAX_TEXT else _packed(content), value)


def _packed(content: bytes) -> bytes:
    # Without a time stamp, the same file gives the same bytes, and so is not sent twice.
    return content if content.startswith(b"\x1f\x8b") else gzip.compress(content, compresslevel=1, mtime=0)


def frozen(values: Any) -> NDArray[np.float64]:
    """A read-only copy, since writing to it would not reach the figure."""
    array = np.array(values, dtype=np.float64)
    array.flags.writeable = False
    return array


def decode(attribute: Attribute, text: str) -> Any:
    """The value of an attribute's text. What is not in a plain notation stays text."""
    try:
        match attribute.kind:
            case "switch":
                return {"": True, "true": True, "false": False}.get(text, text)
            case "set":
                return tuple(text.replace(",", " ").split())
            case "number":
                return _read_number(text.strip())
            case "whole":
                number = _read_number(text.strip())
                return int(number) if number.is_integer() else text
            case "matrix" | "vector" | "source" if attribute.name != "data" and len(text) <= MAX_TEXT:
                array = _read_rows(text)
                if attribute.kind == "vector" or attribute.name == "b":
                    return array.ravel() if 1 in array.shape else text
                return array
    except (ValueError, ArithmeticError):
        pass
    return text


def _read_number(text: str) -> float:
    if not _NUMBER.fullmatch(text):
        raise ValueError(text)
    number = float(Fraction(text)) if "/" in text else float(text)
    if not np.isfinite(number):
        raise ValueError(text)
    return number


def _read_rows(text: str) -> NDArray[np.float64]:
    """Reads what drags and presets write, and Python's lists. Other commas may be decimal ones."""
    if re.fullmatch(r"\s*\[[^\[\]]*(\[[^\[\]]*\][^\[\]]*)*\]\s*", text) and "," in text:
        lists = json.loads(text)
        rows = [
            list(map(str, row)) for row in (lists if all(isinstance(r, list) for r in lists) else [lists])
        ]
    else:
        rows = [row.split() for row in re.split(r"[;\n]", text) if row.strip()]
    if not rows:
        raise ValueError(text)
    return frozen([[_read_number(entry) for entry in row] for row in rows])

"""What is sent for each kind of value, read back by SciPy where it can be, and what is refused."""

import gzip
import io
import subprocess
import sys
from fractions import Fraction
from pathlib import Path
from typing import Any

import numpy as np
import pytest
import scipy.io
import scipy.sparse as sp
from scipy.sparse.linalg import aslinearoperator

import cgviz_widget
from cgviz_widget import Figure, _arrays

A = np.array([[3, 2], [2, 6]])


def sent(figure: Figure, name: str) -> str:
    state = figure.get_state(["_files", "_script"])
    if name in state["_files"]:
        return gzip.decompress(state["_files"][name]).decode()
    return str(state["_script"]["texts"][name])


def market(figure: Figure, name: str) -> Any:
    return sp.csr_array(scipy.io.mmread(io.BytesIO(sent(figure, name).encode()), spmatrix=False))


@pytest.mark.parametrize(
    ("scene", "name", "value", "text"),
    [
        ("descent", "a", A, "3 2; 2 6"),
        ("descent", "a", A.astype(np.float32), "3 2; 2 6"),
        ("descent", "a", sp.csc_matrix(A), "3 2; 2 6"),
        ("descent", "a", np.eye(2, dtype=bool), "1 0; 0 1"),
        ("descent", "a", "diag(1, 100)", "diag(1, 100)"),
        ("descent", "b", np.array([[2], [-8]]), "2 -8"),
        ("descent", "x0", (0.1 + 0.2, 5e-324), "0.30000000000000004 5e-324"),
        ("descent", "methods", ["sd", "cg"], "sd cg"),
        ("descent", "details", np.False_, "false"),
        ("descent", "maxiter", np.int8(7), "7"),
        ("descent", "tol", np.array(1e-12), "1e-12"),
        ("descent", "panels", ("main", "convergence"), "main convergence"),
        ("directions", "b", [Fraction(1, 3), 10**30], f"1/3 {10**30}"),
        ("directions", "h0", 2, "2"),
        ("nonlinear", "restart", 20, "20"),
        ("spectrum", "a", A, "3 2; 2 6"),
        ("spectrum", "b", sp.csr_array([[1, 0, 2]]), "1 0 2"),
        ("logistic", "m", 50, "50"),
        ("logistic", "data", ([[1.5, 0], [0, 2]], ["yes", "no"]), "+1 1:1.5\n-1 2:2.0"),
        ("logistic", "data", (sp.csr_array([[0, 0], [3, 0]]), [0, 1]), "-1 2:0\n+1 1:3.0"),
    ],
)
def test_a_value_becomes_its_attribute(scene: str, name: str, value: Any, text: str) -> None:
    assert sent(Figure(scene, **{name: value}), name) == text


@pytest.mark.parametrize("symmetric", [True, False])
@pytest.mark.parametrize("form", ["dense", "csr", "csc", "coo", "lil", "dok", "bsr"])
def test_a_large_matrix_arrives_bit_for_bit(form: str, symmetric: bool) -> None:
    random = np.random.default_rng(1)
    a = random.normal(size=(70, 70)) * 10.0 ** random.integers(-300, 300, (70, 70))
    a = a + a.T if symmetric else a
    given: Any = sp.coo_array(a)
    figure = Figure("spectrum", a=a if form == "dense" else given.asformat(form), b=np.resize(a, 5000))
    assert np.array_equal(market(figure, "a").toarray(), a)
    assert np.array_equal(market(figure, "b").toarray().ravel(), np.resize(a, 5000))


def test_a_sparse_matrix_of_the_largest_order_stays_sparse_and_is_left_as_it_was() -> None:
    n = _arrays.MAX_SPARSE_ORDER
    a = sp.coo_array(([1.0, 2.0, 0.0, 5.0], ([0, 0, 1, n - 1], [0, 0, 1, n - 1])))
    figure = Figure("spectrum", a=a)
    assert a.nnz == 4
    assert market(figure, "a").shape == (n, n)
    assert list(market(figure, "a").data) == [3, 5]
    assert sp.issparse(figure.a)


def test_a_file_is_sent_as_it_is(tmp_path: Path) -> None:
    (tmp_path / "a.txt").write_text("3 2\n2 6")
    (tmp_path / "a.txt.gz").write_bytes(gzip.compress(b"3 2\n2 6"))
    for path in tmp_path.iterdir():
        assert sent(Figure("spectrum", a=path), "a").split() == ["3", "2", "2", "6"]


@pytest.mark.parametrize(
    ("scene", "name", "value", "error", "cause"),
    [
        ("decent", "a", A, ValueError, "scene cannot be 'decent'. Did you mean 'descent'?"),
        ("descent", "methds", "cg", TypeError, "no attribute 'methds'. Did you mean 'methods'?"),
        ("descent", "A", A, TypeError, "Did you mean 'a'?"),
        ("descent", "eigenvalues", [1], TypeError, "It belongs to: spectrum"),
        ("descent", "preset", "hilbert", ValueError, "Choose from: valley, "),
        ("descent", "methods", ["cg", "bfgs"], ValueError, "methods cannot be 'bfgs'"),
        ("descent", "theme", "light dark", ValueError, "exactly one of"),
        ("descent", "a", [[1, 2], [3]], ValueError, "a has rows of different lengths"),
        ("descent", "a", [[1, 2], [np.nan, 4]], ValueError, "a[1, 0] is nan"),
        ("descent", "a", [[1, None], [3, 4]], TypeError, "a[0, 1] is a NoneType"),
        ("descent", "a", [["1", "2"], ["3", "4"]], TypeError, "a holds text"),
        ("descent", "a", A * 1j, TypeError, "a is complex"),
        ("descent", "a", np.ones((2, 3)), ValueError, "square matrix, but its shape is (2, 3)"),
        ("descent", "a", np.ma.masked_array(A, A == 2), ValueError, "a has masked entries"),
        ("descent", "a", sp.eye_array(100_000), ValueError, "a is 100000×100000, too large for this scene"),
        ("descent", "b", A, ValueError, "b must be a vector, but its shape is (2, 2)"),
        ("descent", "b", [], ValueError, "b is empty"),
        ("descent", "b", [10**400, 1], ValueError, "b[0] is not a finite number"),
        ("descent", "tol", 2, ValueError, "tol must be from 0 to 1, not 2"),
        ("descent", "tol", np.nan, ValueError, "not nan"),
        ("descent", "tol", [1], TypeError, "tol must be a number, not a list"),
        ("descent", "maxiter", 2.5, ValueError, "maxiter must be a whole number"),
        ("descent", "details", 1, TypeError, "details must be True or False"),
        ("descent", "caption", "x" * 20_001, ValueError, "caption has 20,001 characters"),
        ("nonlinear", "f", lambda x: x, TypeError, "the browser cannot call a function"),
        ("spectrum", "a", aslinearoperator(np.eye(2)), TypeError, "a is a linear operator"),
        ("spectrum", "a", sp.diags_array([1, np.inf]), ValueError, "a[1, 1] is inf"),
        ("spectrum", "a", sp.diags_array([1, 1j]), TypeError, "a is complex"),
        ("spectrum", "a", sp.eye_array(200_001), ValueError, "a has 200,001 rows, and the limit is 200,000"),
        ("spectrum", "a", np.broadcast_to(1.0, (2001, 2001)), ValueError, "A SciPy sparse matrix may"),
        ("spectrum", "a", Path("no-such.mtx"), FileNotFoundError, "no-such.mtx"),
        ("logistic", "data", A, TypeError, "data must be a pair (X, y)"),
        ("logistic", "data", (A, [1, 1]), ValueError, "two different labels, but has 1"),
        ("logistic", "data", (A, [0, 1, 1]), ValueError, "a label for each of 2 samples"),
        ("logistic", "data", (A, [0, np.nan]), ValueError, "data[1][1] is nan"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "",
)
def test_bad_input_names_its_cause(
    scene: str, name: str, value: Any, error: type[Exception], cause: str
) -> None:
    with pytest.raises(error) as raised:
        Figure(scene, **{name: value})
    assert cause in str(raised.value)


def test_the_limits_are_those_of_the_readers() -> None:
    source = (Path(__file__).parents[3] / "src/input/limits.rs").read_text("utf-8")
    limits = {name: value for name, value in vars(_arrays).items() if name.startswith("MAX_")}
    assert limits
    for name, value in limits.items():
        assert f"{name}: usize = {value:_};" in source


def test_scipy_is_not_needed() -> None:
    code = "import sys; sys.modules['scipy'] = None; import cgviz_widget as w; w.Figure('spectrum', a=[[1]])"
    subprocess.run([sys.executable, "-c", code], check=True, cwd=Path(cgviz_widget.__file__).parents[1])

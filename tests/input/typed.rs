//! Numbers, vectors and matrices as people type and paste them.

use crate::{A, assert_refused, keys, matrix};
use cgviz::input::*;

#[test]
fn numbers_in_every_spelling() {
    for (text, value) in [
        ("1/4", 0.25),
        (" -1 / 4 ", -0.25),
        ("1//4", 0.25),
        ("+1.5", 1.5),
        ("3.", 3.0),
        (".5", 0.5),
        ("1.5D+02", 150.0),
        ("−2", -2.0),
        ("–2e−1", -0.2),
        ("۱۲٫۵", 12.5),
        ("\u{200e}−٣", -3.0),
        ("１２", 12.0),
        ("1,5", 1.5),
        ("1{,}5", 1.5),
        ("0,125", 0.125),
        ("1,234.5", 1234.5),
        ("1.234,5", 1234.5),
        ("1,000,000", 1e6),
        ("1\u{a0}234,5", 1234.5),
        ("1'234.5", 1234.5),
        ("10^6", 1e6),
        ("-10^(-2)", -0.01),
        ("2.5×10⁻³", 0.0025),
        ("2.5 \\times 10^{-3}", 0.0025),
        ("2*^3", 2000.0),
        ("-\\frac{1}{4}", -0.25),
        ("\\frac{−۱}{4}", -0.25),
        ("\\frac{1ｅ2}{4}", 25.0),
        ("\\dfrac12", 0.5),
        ("-¾", -0.75),
        ("1e-999", 0.0),
    ] {
        assert_eq!(read_number(text), Ok(value), "{text}");
    }
}

#[test]
fn bad_numbers_are_refused_by_name() {
    for (text, cause) in [
        (" ", "no numbers"),
        ("nan", "“nan” is a missing or infinite"),
        ("-Inf", "missing or infinite"),
        ("1e999", "“1e999” is too large"),
        ("1/1e999", "too large"),
        ("1/0", "divides by zero"),
        ("1,000", "decimals or thousands"),
    ] {
        assert_refused(read_number(text), cause);
    }
    for text in [
        "1 2",
        "1/2/3",
        "2^3",
        "210^3",
        "1e",
        "--1",
        "1.2.3",
        "50%",
        "2½",
        "1\\frac12",
        "\\frac123",
        "0x10",
        "1{2}",
        "5}",
    ] {
        assert_refused(read_number(text), "is not a number");
    }
}

#[test]
fn the_reference_matrix_in_every_form() {
    for text in [
        "3 2; 2 6",
        "3,2;2,6",
        "3,2; 2, 6",
        "3 2\n2 6\n",
        "3 2;\r\n2 6;\r\n",
        "3, 2;\n2, 6",
        "[3, 2; 2, 6]",
        "A = [3 2 % first row\n     2 6];",
        "[[3,2],[2,6]]",
        "[[3 2];[2 6]]",
        "((3, 2), (2, 6))",
        "(3, 2), (2, 6)",
        "[3 2]\n[2 6]",
        "np.array([[3, 2], [2, 6]])",
        "A = np.array([\n  [3, 2],  # first\n  [2, 6],\n], dtype=np.float64)",
        "array([[3., 2.],\n       [2., 6.]], dtype=float32)",
        "[[3. 2.]\n [2. 6.]]",
        "[[3.\n  2.]\n [2.\n  6.]]",
        "[[np.float64(3.0), np.float64(2.0)], [np.int64(2), np.int64(6)]]",
        "[[\"3\", \"2\"], [\"2\", \"6\"]]",
        "{{3,2},{2,6}}",
        "Matrix([[3, 2], [2, 6]])",
        "⎡3  2⎤\n⎢    ⎥\n⎣2  6⎦",
        "\\begin{pmatrix} 3 & 2 \\\\ 2 & 6 \\end{pmatrix}",
        "$$A = \\begin{bmatrix}\n\\frac{6}{2} & 2 \\\\[2pt]\n2 &\n\\tfrac {12} {2} \\\\\n\\end{bmatrix}$$",
        "\\[ \\mathbf{A} = \\left(\\begin{array}{cc}3&2\\\\2&6\\end{array}\\right) \\]",
        "\\frac{1}{2}\\begin{pmatrix}6&4\\\\4&12\\end{pmatrix}",
        "\\begin{pmatrix}3&2\\\\2&6\\end{pmatrix}.",
        "3 & 2 \\\\ 2 & 6",
        "1/2 * [6 4; 4 12]",
        "A =\n\n     3     2\n     2     6\n",
        "ans =\n\n   1.0e+03 *\n\n    0.0030    0.0020\n    0.0020    0.0060\n",
        "     [,1] [,2]\n[1,]    3    2\n[2,]    2    6",
        "A <- rbind(c(3, 2), c(2, 6))",
        "2×2 Matrix{Int64}:\n 3  2\n 2  6",
        "۳ ۲؛ ۲ ۶",
        "3\u{a0}2\n2\u{a0}6",
        "3\t2\r\n2\t6\r\n",
        "3\t\t2\n2\t6",
        "\u{feff}3,2\n\n2,6\n,\n",
        "3;2;\n2;6;",
        ",,\n,3,2\n,2,6",
        "\"3\",\"2\"\r\"2\",\"6\"",
        "```csv\n3,2\n2,6\n```",
        "```python\n[[3, 2],\n [2, 6]]\n```",
        "# a comment\n3 2\n2 6",
        "| 3 | 2 |\n| 2 | 6 |",
    ] {
        assert_eq!(matrix(text), A, "{text}");
    }
}

#[test]
fn titles_headers_and_indices_are_set_aside_with_a_note() {
    for (text, notes) in [
        ("x,y\n3,2\n2,6", &["header"][..]),
        ("x (m),\"y, z\"\n3,2\n2,6", &["header"]),
        ("0,1\n3,2\n2,6", &["header"]),
        ("| x | y |\n|---|--:|\n| 3 | 2 |\n| 2 | 6 |", &["header"]),
        ("0,3,2\n1,2,6", &["index"]),
        ("1号机组,3,2\n2号机组,2,6", &["index"]),
        ("x,3,2\ny,2,6", &["index"]),
        (",0,1\n0,3,2\n1,2,6", &["header", "index"]),
        (",a,b\n10,3,2\n20,2,6", &["header", "index"]),
        ("\"\",\"V1\",\"V2\"\n\"1\",3,2\n\"2\",2,6", &["header", "index"]),
        ("\"V1\" \"V2\"\n\"1\" 3 2\n\"2\" 2 6", &["header", "index"]),
        ("id;a;b\n1;3;2\n2;2;6", &["header", "index"]),
        ("   0  1\n0  3  2\n1  2  6", &["header", "index"]),
        ("\tx\ty\nx\t3\t2\ny\t2\t6", &["header", "index"]),
        ("Stiffness\n3 2\n2 6", &["title"]),
        ("Problem 4 (from the notes)\n[3 2; 2 6]", &["title"]),
        ("Матрица жёсткости;\n\nx;y\n3;2\n2;6", &["title", "header"]),
    ] {
        assert_eq!(matrix(text), A, "{text}");
        assert_eq!(keys(&read_matrix_noted(text).unwrap().notes), notes, "{text}");
    }
}

#[test]
fn data_is_not_mistaken_for_names() {
    assert_eq!(matrix("0,1\n1,6"), [0.0, 1.0, 1.0, 6.0]);
    assert_eq!(matrix("My matrix\n1 0 0\n2 1 0\n3 0 1").len(), 9);
    assert_refused(read_matrix("1,2\n3,4\n5,6"), "3 rows and 2 columns");
    assert_refused(read_matrix("x 2\n2 6"), "“x” is not a number");
    assert_refused(read_matrix("3,x\n2,6"), "“x” is not a number");
    assert_refused(read_matrix("a b; 3 2; 2 6"), "“a” is not a number");
    assert_refused(read_vector("nan\n1\n2"), "“nan”");
    assert_refused(read_vector("1\n#DIV/0!\n2"), "Line 2: “#DIV/0!”");
}

#[test]
fn commas_are_decimal_where_only_that_reading_fits() {
    for text in ["1,5 2; 2 6,5", "1,5;2\n2;6,5", "1,5\t2\n2\t6,5", "\"1,5\",2\n2,\"6,5\"", "1,5 2,0\n2,0 6,5"]
    {
        assert_eq!(matrix(text), [1.5, 2.0, 2.0, 6.5], "{text}");
        assert_eq!(keys(&read_matrix_noted(text).unwrap().notes), ["decimal-comma"]);
    }
    for text in ["1,5 2,5", "(1,5; 2,5)", "\"1,5\",\"2,5\"", "1,5\n2,5", "b\n1,5\n2,5"] {
        assert_eq!(read_vector(text), Ok(vec![1.5, 2.5]), "{text}");
    }
    assert_eq!(read_vector("1,5"), Ok(vec![1.0, 5.0]));
    assert_eq!(read_vector("1,5,-2"), Ok(vec![1.0, 5.0, -2.0]));
    assert_eq!(read_vector("\\begin{pmatrix}1{,}5\\\\2\\end{pmatrix}"), Ok(vec![1.5, 2.0]));
    assert_eq!(read_vector("1,100"), Ok(vec![1.0, 100.0]));
    assert_eq!(matrix("1,5\n2,5"), [1.0, 5.0, 2.0, 5.0]);
    assert_eq!(matrix("1,234.5\t0\n0\t2,000"), [1234.5, 0.0, 0.0, 2000.0]);
    assert_refused(read_matrix("1,234\t0\n0\t1"), "decimals or thousands");
    assert_refused(read_vector("1,000 2,000"), "decimals or thousands");
    assert_refused(read_vector("1,500 2,500"), "decimals or thousands");
    assert_refused(read_vector("1,5, 2,5"), "one number or two");
    assert_refused(read_matrix("1,5;0\n0;2.5"), "mixed at “2.5”");
}

#[test]
fn vectors_are_rows_or_columns() {
    for text in [
        "2 -8",
        "2,-8",
        "(2, -8)",
        "[2; -8]",
        "(2,-8)^T",
        "[2 -8]'",
        "(2, −8)ᵀ",
        "$\\left(2, -8\\right)^{\\top}$",
        "b = [2, -8]",
        "x_0 = 2 -8",
        "2\n-8",
        "[[2], [-8]]",
        "[2,\n -8]",
        "c(2, -8)",
        "[1]  2 -8",
        "[1]  2\n[2] -8",
        "2-element Vector{Float64}:\n  2.0\n -8.0",
        "\\begin{pmatrix} 2 \\\\ - 8 \\end{pmatrix}",
        ",0\n0,2\n1,-8",
        "x,y\n2,-8",
    ] {
        assert_eq!(read_vector(text), Ok(vec![2.0, -8.0]), "{text}");
    }
    let wrapped = format!("[{}\r\n 0.25 0.25]", "0.25 ".repeat(14));
    assert_eq!(read_vector(&wrapped), Ok(vec![0.25; 16]));
    assert_refused(read_vector("3 2; 2 6"), "this is 2 × 2");
}

#[test]
fn grids_diagonals_and_transposes() {
    let grid = Grid { rows: 3, columns: 2, values: vec![1.0, 4.0, 2.0, 5.0, 3.0, 6.0] };
    assert_eq!(read_grid("[1 2 3; 4 5 6]'"), Ok(grid));
    for text in [
        "diag(1, 100)",
        "diag(1,100)",
        "np.diag([1, 100])",
        "diag(c(1, 100))",
        "2×2 Diagonal{Int64, Vector{Int64}}:\n 1    ⋅\n ⋅  100",
    ] {
        assert_eq!(matrix(text), [1.0, 0.0, 0.0, 100.0], "{text}");
    }
}

#[test]
fn bad_matrices_are_refused_by_name() {
    for (text, cause) in [
        ("", "no numbers"),
        ("[]", "no numbers"),
        ("[[1. 0. ... 0.]\n ...\n [0. 0. ... 1.]]", "“...” stands for entries"),
        ("1 0 … 0\n⋮ ⋱\n0 0 … 1", "“…” stands for entries"),
        ("3 2; 2", "Row 2 has 1 entry, but the first has 2."),
        ("3,2\n2,6,1", "Line 2: Row 2 has 3 entries"),
        ("3 nan; 2 6", "“nan” is a missing"),
        ("3 2; 2 1e999", "“1e999” is too large"),
        ("1e200 * [1e200]", "too large"),
        ("1 2 3; 4 5 6", "2 rows and 3 columns"),
        ("3,,2;2,6", "is empty"),
        ("1\t\t2\n3\t4\t", "Line 1: An entry is empty"),
        ("[3 2; 2 6", "“[” is never closed"),
        ("[3 2; 2 6)", "do not fit at “)”"),
        ("[3, [2, 6]]", "do not fit at “2”"),
        ("[[1; 2] [3; 4]]", "do not fit at “;”"),
        ("[[[1, 2]], [[3, 4]]]", "nested too deeply"),
        ("3,(2)\n(2),6", "do not fit"),
        ("［3 ＼2］", "“＼2” is not a number"),
        ("np.eye(3)", "“np.eye(3)” is not a number"),
        ("[sqrt(2) 0; 0 1]", "“sqrt” is not a number"),
        ("[1+2i 0; 0 1]", "“1+2i” is not a number"),
        ("matrix(c(1, 2, 3, 4), 2, 2)", "do not fit"),
        ("[3 2; 2 6]^-1", "“^-1” is not a number"),
        ("Columns 1 through 2\n1 2\n3 4\nColumns 3 through 4\n5 6\n7 8", "several blocks"),
        ("[,1]\n[1,] 1\n[2,] 2\n[,2]\n[1,] 3\n[2,] 4", "several blocks"),
    ] {
        assert_refused(read_matrix(text), cause);
    }
}

#[test]
fn errors_point_at_a_character_and_quote_briefly() {
    assert_eq!(read_matrix("−3 ۲; 2 six").unwrap_err().position(), Some(8));
    assert_refused(read_matrix("3 2\r\n\r\n2 six"), "Line 3: “six”");
    assert_refused(read_matrix("3 2\r2 six"), "Line 2: “six”");
    assert!(read_matrix(&"é".repeat(10_000)).unwrap_err().to_string().chars().count() < 60);
}

#[test]
fn fractions_and_decimals_are_read_exactly() {
    let show = |values: Vec<cgviz::linalg::Fraction>| values.iter().map(|v| v.text()).collect::<Vec<_>>();
    let vector = read_exact_vector("0.1 -46/75 1.5e-3 2D2 0.5/0.3 12345678901234567890123").unwrap();
    assert_eq!(show(vector), ["1/10", "-46/75", "3/2000", "200", "5/3", "12345678901234567890123"]);
    assert_eq!(show(read_exact_grid("1/3 * [1 2]").unwrap().values), ["1/3", "2/3"]);
    assert_eq!(show(read_exact_matrix("diag(0,1; 2)").unwrap().values), ["1/10", "0", "0", "2"]);
    assert_refused(read_exact_vector("1e-999999999"), "more than 400 digits");
    assert_refused(read_exact_vector(&format!("0.{}", "3".repeat(400))), "more than 400 digits");
    assert_refused(read_exact_vector("1/0"), "divides by zero");
}

#[test]
fn a_start_is_read_as_exercises_write_it() {
    let starts = [
        "[1 2]T",
        "[1, 2]t",
        "(1, 2)ᵀ",
        "(1,2)T",
        "[1;2]'",
        "[1 2]^T",
        "x0 = (1, 2)",
        "x₀ = (1, 2)ᵀ",
        "x^(0) = [1 2]T.",
        "x⁽⁰⁾=(1;2)",
        "x(0) = [1, 2] T",
        "$x^{(0)} = (1, 2)^{\\top}$",
        "X_1 = {1, 2}",
        "(x1, x2) = (1, 2)",
        "x = 1, y = 2",
        "x₁=1; x_2=2",
        "x1 = 1\nx2 = 2",
    ];
    for text in starts {
        assert_eq!(read_vector(text), Ok(vec![1.0, 2.0]), "{text}");
    }
    for out_of_order in
        ["y = 2, x = 1", "x = 1, z = 2", "x2 = 2; x1 = 1", "(y, x) = (2, 1)", "(x2, x1) = (2, 1)"]
    {
        assert_refused(read_vector(out_of_order), "is not a number");
    }
}

#[test]
fn names_and_factors_are_read_as_on_paper() {
    for start in
        ["(x₀, y₀) = (0, 3)", "(x0, y0) = (0, 3)", "x₀ = 0, y₀ = 3", "x0 = 0 3", "3/2 (0, 2)", "½[0 6]"]
    {
        assert_eq!(read_vector(start).unwrap(), [0.0, 3.0], "{start}");
    }
    assert_eq!(read_grid("½[1 -1; -1 3]").unwrap().values, [0.5, -0.5, -0.5, 1.5]);
    for number in ["α = 0.1", "α₀ = 0.1", "≈ 0.1", "alpha_0≈1/10"] {
        assert_eq!(read_number(number).unwrap(), 0.1, "{number}");
    }
    assert_refused(read_number("2α = 1"), "not a number");
}

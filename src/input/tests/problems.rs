//! The one text that may be a formula, equations, or A and b.

use super::{assert_refused, expression, texts};
use crate::{
    input::{
        Notation, Problem,
        formula::{Equations, Formula, MAX_EQUATIONS_LENGTH},
        read_problem,
    },
    linalg::Fraction,
};

#[test]
fn each_notation_goes_to_its_reader() {
    assert!(matches!(read_problem("min x1^2 + x1x2 + x2^2"), Ok(Problem::Formula(_))));
    assert!(matches!(read_problem("2x + y = 1; x + 2y = 0"), Ok(Problem::Equations(_))));
    assert!(matches!(read_problem("A = [2 1; 1 2], b = [1; 0]"), Ok(Problem::Matrix { b: Some(_), .. })));
}

#[test]
fn equations_give_their_exact_a_and_b() {
    let system = Equations::parse("4x1+3x2=24; 3x1+4x2-x3=30; -x2+4x3=-24").unwrap();
    assert_eq!([texts(system.a()), texts(system.b())], ["4 3 0 3 4 -1 0 -1 4", "24 30 -24"]);
    let moved = Equations::parse("4x + 3y = 24; 3x = 30 - 4y").unwrap();
    assert_eq!([texts(moved.a()), texts(moved.b())], ["4 3 3 4", "24 30"]);
    let layouts = [
        "2x + y/3 = 0.1; x/3 + y = 2",
        "2x + y/3 = 0.1, x/3 + y = 2.",
        "\r\n2x + y/3 = 0.1\r\n\r\nx/3 +\n y =\n 2\n",
        "2x + y/3 = 0.1   (1)\nx/3 + y = 2   (2)",
        "2x + y/3 == 0.1 and x/3 + y == 2",
        "{2x + y/3 = 0.1; x/3 + y = 2}",
        "{ 2x + y/3 = 0.1,\n x/3 + y = 2",
        "2(x - 1) + 2 = 0.1 - y/3; y - 2 = -x/3;",
        "2x(1) + x(2)/3 = 0.1; x(1)/3 + x(2) = 2",
        "\\begin{cases} 2x_1 + \\frac{1}{3}x_2 &= 0.1 \\\\ x_1/3 + x_2 &= 2 \\end{cases}",
        "\\left\\{\\begin{array}{rl} 2x + y/3 &= 0.1 \\\\ x/3 + y &= 2 \\\\ \\end{array}\\right.",
        "۲x + y/۳ = ۰٫۱؛ x/۳ + y = ۲",
    ];
    for text in layouts {
        let Ok(Problem::Equations(system)) = read_problem(text) else {
            panic!("{text}: {:?}", read_problem(text))
        };
        assert_eq!([texts(system.a()), texts(system.b())], ["2 1/3 1/3 1", "1/10 2"], "{text}");
    }
    let full = (1..=12).map(|i| {
        (1..=12).map(|j| format!("{}.125x_{{{j}}}", i + j)).collect::<Vec<_>>().join(" + ") + " = 1\n"
    });
    assert_eq!(Equations::parse(&full.collect::<String>()).unwrap().dimension(), 12);
}

#[test]
fn a_wrong_problem_gets_its_cause_and_position() {
    let cases = [
        ("x1 + x13", "12 at most", 5),
        ("x0^2 + x1^2", "“x0” is not a known name", 0),
        ("a^2 + b^2", "“a” is not a known name", 0),
        ("f(u, v) = u w", "“w” is not a known name", 12),
        ("f(t) = t + x", "those listed", 11),
        ("f(t) = t2", "“t2” is not a known name", 7),
        ("f(u, u) = u", "in their order", 5),
        ("t^2 - sin t", "begin as in f(t)", 0),
        ("x^T A x - b^T x, A = [2 0; 0 2]", "after the formula", 10),
        ("x^T A x - b^T x, A = [2 0; 0 2], b = [1 2 3]", "3 unknowns, but an earlier term is for 2", 10),
        ("x^T A x, A = [2 0; 0 nan]", "nan", 21),
        ("12, b = x^T", "after the formula", 0),
        ("y x^T [2 0; 0 2] x", "after the formula", 0),
        ("x^T [2 0; 0 2] x +", "after the formula", 17),
        ("f(y, x) = x - y", "in their order", 2),
        ("min ", "Type a formula", 3),
        ("min x^2 + ", "ends where", 10),
        ("min x^2 s.t. x + y = 1", "no constraints", 8),
        ("x + y >= 1", "no constraints", 6),
        ("x + y = 3", "1 equation in 2 unknowns", 9),
        ("x = 1; y = 2; x + y = 3", "3 equations in 2 unknowns", 14),
        ("x + z = 1; x - z = 0", "No equation has y", 0),
        ("x + y = 1; xy = 2", "Equation 2 is not linear", 11),
        ("x + y = 1; x/0 = 2", "Equation 2 is not linear", 11),
        ("x + y = 1; x - y", "no equals sign", 11),
        ("x + y = 1; x - y =", "ends where", 18),
        ("x + y = 0,5; x - y = 1", "decimals with a point", 9),
        ("4x + 3y = 24 3x + 4y = 30", "semicolon", 13),
        (
            "x + 2y = 3; 3x + y = 4",
            "y has the coefficient 2 in equation 1, while x has the coefficient 3",
            12,
        ),
        ("A = [3 2; 2 6], b = [1 2 3]", "b has 3 entries", 16),
        ("A = [3 2; 2 6]\nb = [1 q]", "Line 2", 22),
        ("3 2; 2", "Row 2", 5),
        ("", "no numbers", 0),
    ];
    for (text, cause, position) in cases {
        let error = read_problem(text).unwrap_err();
        assert!(error.to_string().contains(cause), "{text}: {error}");
        assert_eq!(error.position(), Some(position), "{text}");
    }
    assert_refused(Equations::parse(&"x=1;".repeat(MAX_EQUATIONS_LENGTH)), "4000 characters");
    for text in ["x + y + z", "x1 + x3", "x(1) + x(3)", "f(x, y, z) = x"] {
        assert_refused(Formula::parse(text), "Only two variables can be drawn");
    }
}

#[test]
fn numbers_are_not_taken_for_algebra() {
    let matrices = [
        "3 2; 2 6",
        "x = [3 2; 2 6]",
        "x = [3 2; 2",
        "x = 3",
        "x,y\n3,2\n2,6",
        "Coefficients of x and y\n3 2\n2 6",
        "np.array([[3, 2], [2]])",
        "2x10^3 0; 0 1",
        "\\begin{bmatrix} 3 & 2 \\\\ 2 \\end{bmatrix}",
    ];
    for text in matrices {
        assert_eq!(Notation::of(text), Notation::Matrix, "{text}");
    }
    for text in ["A = [3 2; 2 6], b = [2; -8]", "3 2\n2 6\nb = 2 -8", "A=[3,2;2,6]; b=(2,-8)T"] {
        let Ok(Problem::Matrix { a, b }) = read_problem(text) else { panic!("{text}") };
        assert_eq!((a.rows, b), (2, Some(vec![Fraction::whole(2), Fraction::whole(-8)])), "{text}");
    }
    assert_eq!(
        ["z = xy", "y = 2x; x + y = 3", "2x = 6"].map(Notation::of),
        [Notation::Formula, Notation::Equations, Notation::Equations]
    );
}

#[test]
fn what_does_not_belong_in_a_problem_is_named() {
    for (text, cause) in [
        ("½xᵀAx − bᵀx", "after the formula"),
        ("A = [4 1; 1 3], b = [1 2], x0 = [2 1]", "its own field"),
        ("x² + y², x₀ = (1, 1)", "its own field"),
        ("f(x) = x1^2 + 2x2^2, x0 = (1, 1)", "its own field"),
        ("4x + y = 1, x + 3y = 2, M = diag(4, 3)", "M has its own field"),
        ("A = [4 1; 1 3], b = [1; 2], M = [2 0; 0 1]", "M has its own field"),
        ("‖Ax − b‖, A = [1 0; 0 1], b = [1 2]", "after the formula"),
        ("‖Ax + b‖², A = [1 0; 0 1], b = [1 2]", "after the formula"),
        ("⟨Ax, x⟩², A = [1 0; 0 1], b = [1 2]", "after the formula"),
        ("‖x‖²", "after the formula"),
        ("‖Ax − b‖², A = [1 0; 0 1], b = [1 2 3]", "3 entries, but the matrix has 2 rows"),
        ("J(θ₀, θ₁) = θ₂", "“θ₂” is not a known name"),
        ("x^2 + y^2 = 4; xy = 1", "must be linear"),
    ] {
        assert_refused(read_problem(text), cause);
    }
}

#[test]
fn a_quadratic_may_be_written_with_matrices() {
    for (text, c) in [
        ("f(x) = ½xᵀ[4 2; 2 2]x − xᵀ[−1; 1]", "0"),
        ("minimize f(x) = 1/2 x^T Q x - b^T x, where Q = [4 2; 2 2], b = [-1; 1].", "0"),
        ("(1/2) x^T A x - x^T b + c with A = [4 2; 2 2] and b = (-1, 1)^T, c = -7/2", "-7/2"),
        ("0.5*x'*A*x + a'*x + 3; A = [4 2; 2 2]; a = [1; -1]", "3"),
        ("xᵀAx + [1 -1]x\nA = [2 2; 0 1]", "0"),
        (
            r"\frac{1}{2} x^\top \begin{bmatrix} 4 & 2 \\ 2 & 2 \end{bmatrix} x - b^{\top} x, \quad b = [-1, 1]",
            "0",
        ),
        ("f(x) = ½⟨Ax, x⟩ − ⟨b, x⟩, A = [4 2; 2 2], b = [-1; 1]", "0"),
        (r"\frac{1}{2}\langle x, Ax \rangle + \langle x, [1, -1] \rangle, A = [4 2; 2 2]", "0"),
        ("<Ax,x> - <b,x> + <x,x> -> min, A = [1 1; 1 0], b = (-1, 1)", "0"),
        ("½‖Ax − b‖², A = [1 1; 1 1; 1 0; 1 0], b = [1; 0; -1; -1]", "3/2"),
        ("||y - Bx||_2^2, B = [1 1; 1 0], y = [1/2; -1]", "5/4"),
        ("‖x − a‖² + xᵀMx, a = (-1/2, 1/2), M = [1 1; 1 0]", "1/2"),
        ("max -1/2 x^T A x + b^T x - 1, b = [-1 1], A = [4 2; 2 2]", "1"),
    ] {
        let Problem::Formula(f) = read_problem(text).unwrap_or_else(|error| panic!("{text}: {error}")) else {
            panic!("{text}")
        };
        let form = f.to_minimize().quadratic().unwrap();
        assert_eq!([texts(&form.a), texts(&form.b), form.c.text()], ["4 2 2 2", "-1 1", c], "{text}");
    }
    assert_eq!(Formula::parse("x'Ax, A = diag(1, 3)").unwrap().jet([1.0, 2.0]).value, 13.0);
    assert_refused(Formula::parse("x'Ax, A = diag(1, 2, 3)"), "Only two variables");
    assert_eq!(expression("x^tan(y)").dimension(), 2);
}

#[test]
fn a_system_may_be_a_matrix_times_x() {
    let named = read_problem("A = [4 1; 1 3], b = [1 2]").unwrap();
    for text in ["[4 1; 1 3]x = [1; 2]", "[[4, 1], [1, 3]] x = (1, 2)^T"] {
        assert_eq!(read_problem(text), Ok(named.clone()), "{text}");
    }
    assert!(matches!(read_problem("(2)x = 4"), Ok(Problem::Equations(_))));
    assert_eq!(expression("||x| - 1| + \\|y\\|"), expression("abs(abs(x) - 1) + abs(y)"));
}

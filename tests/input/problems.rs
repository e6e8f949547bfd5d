//! Exercises as they are posed: formulas in many variables, equations, and their starts.

use crate::assert_refused;
use cgviz::{
    input::{
        Notation, Problem,
        formula::{Equations, Expression, Formula, Goal, MAX_EQUATIONS_LENGTH},
        read_exact_vector, read_problem, read_vector,
    },
    linalg::{Fraction, Number, Random, Scalar},
    problems::objective::{Objective, Ray},
    words::markup,
};

#[track_caller]
fn expression(text: &str) -> Expression {
    Expression::parse(text).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn texts(numbers: &[Number]) -> String {
    numbers.iter().map(Number::text).collect::<Vec<_>>().join(" ")
}

fn point(text: &str) -> Vec<Number> {
    read_exact_vector(text).unwrap().into_iter().map(Number::from).collect()
}

fn plain(math: &str) -> String {
    markup::plain(&format!("${math}$"))
}

#[test]
fn every_spelling_of_a_variable_is_the_same_variable() {
    let spellings = [
        "x1 + 10x2 + 100x3",
        "x_1 + 10x_2 + 100x_{3}",
        "x₁ + 10x₂ + 100X₃",
        "x(1) + 10*x(2) + 100x(3)",
        "x(0) + 10x(1) + 100x(2)",
        "x[0] + 10x[1] + 100x[2]",
        "x[1] + 10x[2] + 100x[3]",
        "x + 10y + 100z",
        "𝑥 + 10𝑦 + 100𝑧",
        "x۱ + ۱۰x۲ + ۱۰۰x۳",
    ];
    for text in spellings {
        let f = expression(text);
        assert_eq!((f.dimension(), f.value(&point("1 2 3")).text()), (3, "321".into()), "{text}");
    }
    for text in ["x12", "x₁₂", "x_{12}", "x(12)", "x[12]", "x1x12"] {
        assert_eq!(expression(text).dimension(), 12, "{text}");
    }
}

#[test]
fn a_round_bracket_is_a_subscript_only_in_matlab() {
    let cases = [
        ("x(1)^2+x(2)^2", 34.0),
        ("exp(0*x(2)) + x(2)^2", 26.0),
        ("x(1)^2 + y", 14.0),
        ("x(y+1)", 18.0),
        ("x(2) + y", 11.0),
        ("x (2)", 6.0),
        ("x(2.5)", 7.5),
        ("x(20)", 60.0),
        ("max(1, x)", 3.0),
    ];
    for (text, value) in cases {
        assert_eq!(Formula::parse(text).unwrap().jet([3.0, 5.0]).value, value, "{text}");
    }
}

#[test]
fn the_goal_and_the_name_are_read_and_shown() {
    let cases = [
        ("min x^2+y^2", "min f(x, y) = x² + y²"),
        ("Minimize: f(x1,x2) = x1^2+x2^2.", "min f(x₁, x₂) = x₁² + x₂²"),
        ("minimise (x-1)^2", "min f(x) = (x − 1)²"),
        ("min(x-1)^2+y^2", "min f(x, y) = (x − 1)² + y²"),
        ("min .5x^2", "min f(x) = 0.5x²"),
        ("MAX z = 3x1 - x3^2", "max f(x₁, x₂, x₃) = 3x₁ − x₃²"),
        ("$\\min_{x \\in \\mathbb{R}^2} f(\\mathbf{x}) := x_1x_2$", "min f(x₁, x₂) = x₁x₂"),
        ("f(x₁, x₂, x₃) = x₁ → max", "max f(x₁, x₂, x₃) = x₁"),
        ("x^2 \\to \\min", "min f(x) = x²"),
        ("Максимизировать φ(x) = -x^2", "max f(x) = −x²"),
        ("z = f(x, y) = xy", "f(x, y) = xy"),
        ("y = x^2 - 2x", "f(x) = x² − 2x"),
        ("f(x1, ..., x6) = x6", "f(x₁, …, x₆) = x₆"),
        ("fun = @(x) x(1)^2 + x(2)^2;", "f(x₁, x₂) = x₁² + x₂²"),
        ("lambda x, y: x**2", "f(x, y) = x²"),
        ("max(x, y) + min (x, 1)", "f(x, y) = max(x, y) + min(x, 1)"),
        ("min max(x, y)", "min f(x, y) = max(x, y)"),
    ];
    for (text, shown) in cases {
        assert_eq!(plain(&expression(text).statement()), shown, "{text}");
    }
    assert_eq!(expression("3/2x1^2").markup(), "\\frac{3}{2}x_{1}^{2}");
}

#[test]
fn a_maximum_is_the_minimum_of_the_negative() {
    let f = expression("max 6x1+2x1x2-2x2-2x1^2-x2^2");
    let (negative, x) = (f.to_minimize(), point("8/5 4/5"));
    assert_eq!((f.goal(), negative.goal()), (Goal::Maximize, Goal::Minimize));
    assert_eq!(texts(&[f.value(&x), negative.value(&x)]), "24/5 -24/5");
    assert_eq!(Formula::parse("max 1 - x^2").unwrap().markup(), "−(1 − x^{2})");
}

#[test]
fn a_quadratic_gives_its_exact_a_b_and_c() {
    let cases = [
        ("3/2x1^2+2x2^2+3/2x3^2+x1x3+2x2x3-3x1-x3", "3 0 1 0 4 2 1 2 3", "3 0 1", "0"),
        ("x1-x2+2x1^2+2x1x2+x2^2", "4 2 2 2", "-1 1", "0"),
        ("x1^2+1/2x2^2+3", "2 0 0 1", "0 0", "3"),
        ("0.1(x - ⅓)^2 + y/7", "1/5 0 0 0", "1/15 -1/7", "1/90"),
        ("(x + 1)^3 - x^3", "6", "-3", "1"),
        ("sqrt(9/4) x^2 + 2^-1", "3", "0", "1/2"),
        ("0.12345678901234567891x", "0", "-12345678901234567891/100000000000000000000", "0"),
    ];
    for (text, a, b, c) in cases {
        let form = expression(text).quadratic().unwrap();
        assert_eq!([texts(&form.a), texts(&form.b), form.c.text()], [a, b, c], "{text}");
        assert_eq!(form.expression().quadratic(), Some(form), "{text}");
    }
    let shown = expression("x^2 - xy/2 + y").quadratic().unwrap().markup().map(|part| plain(&part));
    assert_eq!(shown, ["A = [2 −1/2; −1/2 0]", "b = [0; −1]", "c = 0"]);
    assert!(!Number::all_exact(&expression("pi x^2").quadratic().unwrap().a));
    for text in
        ["x^2 + 1e-300x^3", "|x|^2", "x^2y/y", "x^2.5", "2^x", "x^2/0", "x^2 + log(-1)", "(x1+x2+x3+x4)^99"]
    {
        assert_eq!(expression(text).quadratic(), None, "{text}");
    }
    assert_eq!(
        ["x^2+3(y-1)^4", "7", "sin(x)"].map(|text| expression(text).degree()),
        [Some(4), Some(0), None]
    );
}

#[test]
fn derivatives_are_fractions_while_they_are_rational() {
    let cases = [
        ("2x1^4+x2^2-4x1x2+5x2", "5/4 0", "625/128", "125/8 0", "75/2 -4 -4 2"),
        ("x/y", "1 3", "1/3", "1/3 -1/9", "0 -1/9 -1/9 2/27"),
        ("sqrt(x^2+y^2)", "3 4", "5", "3/5 4/5", "16/125 -12/125 -12/125 9/125"),
        ("e^x + exp(2x) + sin(x) - log(y)", "0 1", "2", "4 -1", "5 0 0 1"),
        ("x^(2/3) + max(|y|, 1/3)", "8 -1/2", "9/2", "1/3 -1", "-1/72 0 0 0"),
    ];
    for (text, x, value, gradient, hessian) in cases {
        let at = expression(text).derivatives(&point(x));
        assert_eq!(
            [at.value.text(), texts(&at.gradient), texts(&at.hessian)],
            [value, gradient, hessian],
            "{text}"
        );
        assert!(Number::all_exact(&[vec![at.value], at.gradient, at.hessian].concat()), "{text}");
    }
    let (value, gradient) = expression("exp(x) + y^2").gradient(&point("1 1/3"));
    assert_eq!([&value, &gradient[0], &gradient[1]].map(|n| n.fraction().is_some()), [false, false, true]);
    assert!(expression("exp(-1000x)").gradient(&point("1")).1[0].fraction().is_none());
    for text in ["1/x", "log(x - 1)", "sqrt(x - 1)", "max(log(x - 1), 1)", "x^-2"] {
        assert!(!expression(text).value(&point("0")).is_finite(), "{text}");
    }
}

#[test]
fn floats_fractions_and_finite_differences_agree_in_twelve_variables() {
    let chain: Vec<_> = (1..12).map(|i| format!("(x{}-x{i}^2)^2/(1+x{i})", i + 1)).collect();
    let f = expression(&(chain.join("+") + "+ x1^x12 + tanh(x3x7)softplus(x5) + atan(x2/x9)"));
    let mut random = Random::new(3);
    let x: Vec<f64> = (0..12).map(|_| (1 + random.below(20)) as f64 / 16.0).collect();
    let (at, exact) = (f.at(&x), f.derivatives(&x.iter().map(|&x| Number::meant(x)).collect::<Vec<_>>()));
    let hessian = f.hessian(&at);
    let close =
        |a: f64, b: f64, tolerance: f64| assert!((a - b).abs() <= tolerance * (1.0 + a.abs()), "{a} {b}");
    close(at.f, exact.value.value(), 1e-13);
    for i in 0..12 {
        let d: Vec<f64> = (0..12).map(|j| f64::from(i == j)).collect();
        let ray = Ray::new(&f, &at, &d);
        let [ahead, behind] = [1e-6, -1e-6].map(|alpha| f.arrive(&ray, alpha));
        assert_eq!(f.along(&ray, 1e-6), (ahead.f, ahead.g[i]));
        close(at.g[i], exact.gradient[i].value(), 1e-13);
        close(at.g[i], (ahead.f - behind.f) / 2e-6, 1e-6);
        for j in 0..12 {
            close(hessian[12 * i + j], exact.hessian[12 * i + j].value(), 1e-12);
            close(hessian[12 * i + j], (ahead.g[j] - behind.g[j]) / 2e-6, 1e-6);
        }
    }
}

#[test]
fn equations_give_their_exact_a_and_b() {
    let system = Equations::parse("4x1+3x2=24; 3x1+4x2-x3=30; -x2+4x3=-24").unwrap();
    assert_eq!([texts(system.a()), texts(system.b())], ["4 3 0 3 4 -1 0 -1 4", "24 30 -24"]);
    assert_eq!(plain(&system.markup()[2]), "−x₂ + 4x₃ = −24");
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
fn a_lone_argument_needs_no_brackets_and_a_variable_may_be_raised() {
    for (short, full) in [
        ("sin x + ln y", "sin(x) + ln(y)"),
        ("sin x cos y - ln 2", "sin(x)cos(y) - ln(2)"),
        ("eˣy + e⁻ʸ", "e^x y + e^-y"),
    ] {
        assert_eq!(expression(short).markup(), expression(full).markup(), "{short}");
    }
    assert!(matches!(read_problem("eˣ"), Ok(Problem::Formula(_))));
    for unclear in ["sin 2x", "sin x^2", "sin x/2", "sin x y", "log20", "eˣ⁻¹", "eˣʸ", "ˣ", "sin"] {
        assert!(Expression::parse(unclear).is_err(), "{unclear}");
    }
}

#[test]
fn names_and_factors_are_read_as_on_paper() {
    for start in
        ["(x₀, y₀) = (0, 3)", "(x0, y0) = (0, 3)", "x₀ = 0, y₀ = 3", "x0 = 0 3", "3/2 (0, 2)", "½[0 6]"]
    {
        assert_eq!(read_vector(start).unwrap(), [0.0, 3.0], "{start}");
    }
    assert_eq!(cgviz::input::read_grid("½[1 -1; -1 3]").unwrap().values, [0.5, -0.5, -0.5, 1.5]);
    for number in ["α = 0.1", "α₀ = 0.1", "≈ 0.1", "alpha_0≈1/10"] {
        assert_eq!(cgviz::input::read_number(number).unwrap(), 0.1, "{number}");
    }
    assert_refused(cgviz::input::read_number("2α = 1"), "not a number");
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
fn listed_letters_are_the_variables_in_their_order() {
    for (own, usual) in [
        ("f(t) = t^2/2 - sin t + tan(t)", "x^2/2 - sin x + tan(x)"),
        ("min g(u, v) = uv + e^u", "min xy + e^x"),
        ("φ(α) = (1 - 2α)²", "(1 - 2x)²"),
        ("f(𝐱) = x^2 + y", "x^2 + y"),
        ("f(t, x) = t - x^2", "x - y^2"),
        ("@(s) sqrt(s) + s", "sqrt(x) + x"),
        ("J(θ₀, θ₁) = ½(θ₀ + 2θ₁ − 2)²", "½(x1 + 2x2 - 2)²"),
        ("L(w1, w2) = (w1 + w_2 - 1)^2 + w₂w_{1}", "(x1 + x2 - 1)^2 + x2x1"),
        ("f(x0, x1) = x0^2 + 2x1^2", "x1^2 + 2x2^2"),
        ("f(y1, y2) = y1 - y2", "x1 - x2"),
        ("L(w) = w1^2 + 3w3^2", "x1^2 + 3x3^2"),
        ("J(θ) = θ0 + θ1²", "x1 + x2²"),
    ] {
        assert_eq!(expression(own), expression(usual), "{own}");
    }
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

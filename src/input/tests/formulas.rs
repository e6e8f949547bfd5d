//! Formulas in many variables, as exercises pose them.

use super::{expression, texts};
use crate::{
    input::{
        Problem,
        formula::{Expression, Formula, Goal},
        read_exact_vector, read_problem,
    },
    linalg::{Number, Random, Scalar},
    problems::objective::{Objective, Ray},
    words::markup,
};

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
        ("x^2 - xy/2 + y", "2 -1/2 -1/2 0", "0 -1", "0"),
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
    let f = expression("min f(x1, x2) = 3/2x1^2 + x1x2 + x2^2 - x1");
    assert_eq!(texts(&f.quadratic().unwrap().a), "3 1 1 2");
    assert_eq!(f.value(&[0.2, 0.0].map(Number::meant)).text(), "-7/50");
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
        let (f, x) = (expression(text), point(x));
        let ((at, slopes), curvatures) = (f.gradient(&x), f.exact_hessian(&x));
        assert_eq!([at.text(), texts(&slopes), texts(&curvatures)], [value, gradient, hessian], "{text}");
        assert!(Number::all_exact(&[vec![at], slopes, curvatures].concat()), "{text}");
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
    let (at, fractions) = (f.at(&x), x.iter().map(|&x| Number::meant(x)).collect::<Vec<_>>());
    let ((value, gradient), exact_hessian) = (f.gradient(&fractions), f.exact_hessian(&fractions));
    let hessian = f.hessian(&at);
    let close =
        |a: f64, b: f64, tolerance: f64| assert!((a - b).abs() <= tolerance * (1.0 + a.abs()), "{a} {b}");
    close(at.f, value.value(), 1e-13);
    for i in 0..12 {
        let d: Vec<f64> = (0..12).map(|j| f64::from(i == j)).collect();
        let ray = Ray::new(&f, &at, &d);
        let [ahead, behind] = [1e-6, -1e-6].map(|alpha| f.arrive(&ray, alpha));
        assert_eq!(f.along(&ray, 1e-6), (ahead.f, ahead.g[i]));
        close(at.g[i], gradient[i].value(), 1e-13);
        close(at.g[i], (ahead.f - behind.f) / 2e-6, 1e-6);
        for j in 0..12 {
            close(hessian[12 * i + j], exact_hessian[12 * i + j].value(), 1e-12);
            close(hessian[12 * i + j], (ahead.g[j] - behind.g[j]) / 2e-6, 1e-6);
        }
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

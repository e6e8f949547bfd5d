use super::common::*;
use crate::input::formula::{Formula, MAX_LENGTH, MAX_NESTING, MAX_TOWER};
use crate::linalg::Random;
use crate::words::markup;
use std::f64::consts::{E, PI};

#[test]
fn what_people_type_has_its_usual_meaning() {
    let (x, y) = (3.0_f64, 0.5_f64);
    let cases = [
        ("-x^2", -9.0),
        ("2^3^2", 512.0),
        ("x**2 + x.^2 + x²", 27.0),
        ("x.*y./2", 0.75),
        ("2.^x", 8.0),
        ("2x", 6.0),
        ("xy", 1.5),
        ("x(y+1)", 4.5),
        ("(x+1)(x-1)", 8.0),
        ("1/2 x^2", 4.5),
        ("x^2y", 4.5),
        ("2e-3", 0.002),
        ("2e-x", 2.0 * E - x),
        ("2exp(y)", 2.0 * y.exp()),
        ("xe^-y", x * (-y).exp()),
        ("x1 - x2", 2.5),
        ("x_1 x_2 + x_{1} + x₁x₂", 6.0),
        ("x[0] - x[1]", 2.5),
        ("x[1] - x[2]", 2.5),
        ("np.exp(y) + math.sin(x) + numpy.pi", y.exp() + x.sin() + PI),
        ("log(e) + ln(e) + log10(100) + log2(8)", 7.0),
        ("x - y - 1", 1.5),
        ("x / y / 2", 3.0),
        ("x * -y", -1.5),
        ("y⁻² − 2·x × 1", -2.0),
        ("|y - x| + ||y| - 2*|x||", 8.0),
        ("2√(x + 1)", 4.0),
        ("max(x, y) - min(x, y) + pow(x, 2)", 11.5),
        ("f(x, y) = ۲X + Sin[0]", 6.0),
        ("$\\frac{x}{2} \\cdot \\left(y + \\sqrt{4}\\right)^{2}$", 9.375),
        ("softplus(1000) + softplus(-1000)", 1000.0),
        ("tan(y) + asin(y) + acos(-y) + atan(x)", y.tan() + y.asin() + (-y).acos() + x.atan()),
        ("sinh(y) + 2cosh(y) + tanh(-y) + tanh(999)", y.sinh() + 2.0 * y.cosh() - y.tanh() + 1.0),
    ];
    for (text, expected) in cases {
        let value = formula(text).jet([x, y]).value;
        assert!((value - expected).abs() <= 1e-14 * expected.abs(), "{text} is {value}, not {expected}");
    }
    assert_eq!((formula("x^4").dimension(), formula("x_2").dimension()), (1, 2));
}

#[test]
fn a_formula_is_shown_as_understood() {
    let cases = [
        (ROSENBROCK, "(1 − x)^{2} + 100(y − x^{2})^{2}"),
        ("-x^2 + (-x)^2", "−x^{2} + (−x)^{2}"),
        ("2^3^2 - (2^3)^2", "2^{3^{2}} − (2^{3})^{2}"),
        ("1/2x + 1/(2x)", "\\frac{1}{2}x + \\frac{1}{2x}"),
        ("x/y/2", "\\frac{(\\frac{x}{y})}{2}"),
        ("((x)) - (y - 1) + (y * -2)", "x − (y − 1) + y(−2)"),
        ("2*3*(1/2)", "2·3·\\frac{1}{2}"),
        ("x sin(pi y)^2", "x(\\t{sin}(πy))^{2}"),
        ("x ln(y) + abs(x) + sqrt(e)", "x \\t{log}(y) + |x| + \\sqrt{e}"),
        ("2e-9^x + 0.1", "(2×10^{−9})^{x} + 0.1"),
    ];
    for (text, expected) in cases {
        assert_eq!(formula(text).markup(), expected);
    }
}

#[test]
fn an_error_names_its_cause_and_position() {
    let cases = [
        ("  ", "empty", 0),
        ("x + ", "ends-early", 4),
        ("x + * y", "unexpected", 4),
        ("x² + z", "unknown-name", 5),
        ("1 + expo(x)", "unknown-name", 4),
        ("x3", "unknown-name", 0),
        ("x + x12", "unknown-name", 4),
        ("2 (x + (y)", "unclosed", 2),
        ("(x]", "unexpected", 2),
        ("x)", "unexpected", 1),
        ("x 2", "missing-operator", 2),
        ("1.2.3", "missing-operator", 3),
        ("0,5x", "comma", 1),
        ("sin 2x", "needs-brackets", 4),
        ("max(x)", "needs-two", 5),
        ("1e999", "huge-number", 0),
        ("π😀", "unexpected", 1),
        ("x^2 = 1", "unexpected", 4),
        ("x; window", "unexpected", 1),
        ("alert(1)", "unknown-name", 0),
    ];
    for (text, key, position) in cases {
        let error = Formula::parse(text).unwrap_err();
        assert_eq!((error.key(), error.position()), (&*format!("formula.{key}"), Some(position)), "{text}");
        assert!(error.to_string().ends_with('.'));
    }
    assert!(Formula::parse("1 + Expo(x)").unwrap_err().to_string().contains("Expo"));
}

#[test]
fn limits_hold_from_both_sides() {
    let nested = |depth: usize| "(".repeat(depth) + "x" + &")".repeat(depth);
    let tower = |height: usize| "x^".repeat(height) + "x";
    let long = |length: usize| "x".repeat(length);
    for text in [nested(MAX_NESTING), tower(MAX_TOWER), long(MAX_LENGTH), "x/".repeat(499) + "x"] {
        assert!(markup::plain(&format!("${}$", formula(&text).markup())).contains('x'));
    }
    for text in [nested(MAX_NESTING + 1), tower(MAX_TOWER + 1), "-".repeat(999) + "x"] {
        assert_eq!(Formula::parse(&text).unwrap_err().key(), "formula.too-deep");
    }
    assert_eq!(Formula::parse(&long(MAX_LENGTH + 1)).unwrap_err().key(), "formula.too-long");
}

#[test]
fn the_power_rule_holds_at_zero() {
    assert_eq!(formula(ROSENBROCK).jet([1.0, 1.0]).hessian, [802.0, -400.0, 200.0]);
    let jet = formula("x^1 + x^0 + y^2 + y^2.5 + (x - 1)^(1 + 2)").jet([0.0, 0.0]);
    assert_eq!((jet.value, jet.gradient, jet.hessian), (0.0, [4.0, 0.0], [-6.0, 0.0, 2.0]));
}

#[test]
fn nothing_hides_an_undefined_part() {
    for text in ["max(log(x), 1)", "log(x)^0", "0 sqrt(x)", "1^log(x)"] {
        assert!(formula(text).values(&[[-1.0, 0.0]])[0].is_nan(), "{text}");
    }
}

#[test]
fn derivatives_match_finite_differences() {
    let unary = "sqrt abs exp log log2 log10 sin cos tan asin acos atan sinh cosh tanh softplus -";
    let others = [ROSENBROCK, BEALE, LOG_SUM_EXP, "x^y", "2^(xy)", "x/(y + x^2)", "y^-1.5", "max(x^2, y)"];
    let texts = unary.split(' ').map(|name| format!("{name}(xy + x^2/5)")).chain(others.map(String::from));
    let (mut random, h) = (Random::new(1), 1e-6);
    for text in texts {
        let f = formula(&text);
        for _ in 0..20 {
            let [x, y] = [0; 2].map(|_| 0.2 + 0.6 * random.uniform());
            let jet = f.jet([x, y]);
            let [east, west, north, south] =
                [[x + h, y], [x - h, y], [x, y + h], [x, y - h]].map(|p| f.jet(p));
            let pairs = [
                (jet.gradient[0], east.value - west.value),
                (jet.gradient[1], north.value - south.value),
                (jet.hessian[0], east.gradient[0] - west.gradient[0]),
                (jet.hessian[1], north.gradient[0] - south.gradient[0]),
                (jet.hessian[2], north.gradient[1] - south.gradient[1]),
            ];
            for (exact, change) in pairs {
                assert!((exact - change / (2.0 * h)).abs() < 1e-6 * (1.0 + exact.abs()), "{text} at {x} {y}");
            }
        }
    }
}

#[test]
fn random_text_is_refused_or_evaluates_alike_in_bulk() {
    let pieces: Vec<_> =
        "x y x y 2 .5 e + - * / ^ ( ) ( ) | , ² √ sin( max( log( \\frac [ _ = é".split(' ').collect();
    let mut random = Random::new(2);
    let points: Vec<_> = (0..300).map(|_| [random.normal(), random.normal()]).collect();
    let mut read = 0;
    for _ in 0..10_000 {
        let text: String = (0..1 + random.below(8)).map(|_| pieces[random.below(pieces.len())]).collect();
        match Formula::parse(&text) {
            Err(error) => assert!(error.position().unwrap() <= text.chars().count(), "{text}"),
            Ok(f) => {
                read += 1;
                let values = f.values(&points);
                assert_eq!(values.len(), points.len());
                for i in [0, 255, 256, 299] {
                    let single = f.jet(points[i]).value;
                    assert!(single == values[i] || (single.is_nan() && values[i].is_nan()), "{text}");
                }
            }
        }
    }
    assert!(read > 300, "{read}");
}

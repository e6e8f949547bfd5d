//! The one field that takes a formula, equations or a matrix.
#![no_main]

use cgviz::{
    input::{
        Problem,
        formula::{Derivatives, Equations, Expression, MAX_VARIABLES},
        read_problem,
    },
    linalg::{Number, Scalar},
    problems::objective::Objective,
    words::markup,
};
use cgviz_fuzz::accepted;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let problem = read_problem(text).inspect_err(|error| assert!(error.position().is_some()));
    if let Some(Problem::Matrix { a, b }) = accepted(problem, text) {
        assert!(a.rows == a.columns && b.is_none_or(|b| b.len() == a.rows));
    }
    if let Some(system) = accepted(Equations::parse(text), text) {
        let n = system.dimension();
        assert!((1..=MAX_VARIABLES).contains(&n) && system.a().len() == n * n && system.markup().len() == n);
        assert!(system.a().iter().chain(system.b()).all(|entry| entry.value().is_finite()));
        accepted(system.check_symmetric(), text);
    }
    if let Some(f) = accepted(Expression::parse(text), text) {
        check(&f);
    }
});

fn check(f: &Expression) {
    assert!((1..=MAX_VARIABLES).contains(&f.dimension()) && !markup::plain(&f.statement()).is_empty());
    let floats: Vec<f64> = (0..f.dimension()).map(|i| 0.75 - 0.5 * i as f64).collect();
    assert_eq!(f.hessian(&f.at(&floats)).len(), floats.len().pow(2));
    let x: Vec<Number> = floats.into_iter().map(Number::meant).collect();
    let at = f.derivatives(&x);
    // The expansion and the differentiation are independent, and in fractions they agree to the last digit.
    if let Some(form) = f.quadratic() {
        let expanded = form.expression().derivatives(&x);
        let all = |at: Derivatives| [vec![at.value], at.gradient, at.hessian].concat();
        for (direct, expanded) in all(at).into_iter().zip(all(expanded)) {
            let both = [direct, expanded];
            assert!(!Number::all_exact(&both) || both[0] == both[1], "{both:?}");
        }
    }
}

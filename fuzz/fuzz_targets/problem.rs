//! The one field that takes a formula, equations or a matrix, and the options that take the same.
#![no_main]

use cgviz::{
    api::{minimize, solve},
    figure::Figure,
};
use cgviz_fuzz::{accepted, markup};

libfuzzer_sys::fuzz_target!(|text: &str| {
    for arithmetic in ["f64", "exact"] {
        let (a, arithmetic) = (Some(text.into()), Some(arithmetic.into()));
        let options = solve::Options { a, arithmetic, maxiter: Some(2.0), ..Default::default() };
        assert!(accepted(solve::solve(&options), text).is_none_or(|run| !run.x.is_empty()));
    }
    // Newton's method asks for the Hessian too.
    let (f, method) = (Some(text.into()), Some("newton".into()));
    let options = minimize::Options { f, method, maxiter: Some(2.0), ..Default::default() };
    assert!(accepted(minimize::minimize(options), text).is_none_or(|run| (1..=12).contains(&run.x.len())));

    let mut figure = Figure::default();
    figure.configure(&[("scene", "directions"), ("f", text), ("maxiter", "2"), ("panels", "table")]);
    let frame = figure.render();
    markup::check(&frame.summary, text);
    assert!(frame.alerts.iter().all(|alert| !alert.text.is_empty()));
});

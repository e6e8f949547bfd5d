//! Typed formulas.
#![no_main]

use cgviz::{input::formula::Formula, words::markup};

const POINTS: [[f64; 2]; 3] = [[0.0, 0.0], [0.7, -1.3], [-1e200, 1e-200]];

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Some(formula) = cgviz_fuzz::accepted(Formula::parse(text), text) else { return };
    assert!(!markup::plain(&formula.markup()).is_empty());
    // The level sets and the methods must see the same function.
    for (point, value) in POINTS.into_iter().zip(formula.values(&POINTS)) {
        let other = formula.jet(point).value;
        let close = (value - other).abs() <= 1e-9 * value.abs();
        assert!(close || !(value.is_finite() || other.is_finite()), "{value} is not {other} at {point:?}");
    }
});

//! The limits in `docs/limits.md` and `docs/formulas.md`, each from both sides.

use super::common::*;
use crate::problems::objective::{Examples, Logistic, Synthetic};
use crate::solvers::nonlinear::{Setup, fit::Fit};
use crate::solvers::{Stop, methods::Method};

/// Rows whose features all equal their number, with labels that alternate.
fn loss(rows: usize, features: usize) -> Logistic {
    let values = (0..rows * features).map(|i| (i / features) as f64).collect();
    Logistic { examples: Examples::dense(values, (0..rows).map(|i| [1.0, -1.0][i % 2]).collect()), mu: 1.0 }
}

#[test]
fn each_method_that_keeps_a_matrix_takes_500_unknowns() {
    for method in [Method::Newton, Method::DampedNewton, Method::Sr1, Method::Dfp, Method::Bfgs] {
        let is_taken = |n| Fit::new(loss(2, n), None, &[Setup::of(method)]).is_ok();
        assert_eq!([500, 501].map(is_taken), [true, false], "{method:?}");
    }
}

#[test]
fn synthetic_data_is_refused_past_10_million_entries() {
    let error = Synthetic { rows: 909_091, features: 11, ..Synthetic::default() }.generate().unwrap_err();
    assert!(error.to_string().contains("10000000 entries at most"), "{error}");
}

#[test]
fn two_thousand_samples_are_drawn_from_all_over_the_data() {
    for (rows, last) in [(2000, 1999.0), (2001, 1999.0), (4000, 3998.0)] {
        let points = Fit::new(loss(rows, 2), None, &[]).unwrap().report().points;
        assert_eq!((points.len(), points[0][0], points[1999][0]), (2000, 0.0, last));
    }
}

#[test]
fn a_minimum_past_1e30_times_the_start_counts_as_none() {
    let halving = Setup { stepsize: Some(0.5), ..Setup::of(Method::Gd) };
    let stop = |far: &str, x0| outcome(&format!("x^2/2 - {far} x"), &[x0], halving.clone()).run.stop;
    assert_eq!([stop("0.99e30", 0.0), stop("1.01e30", 0.0)], [Stop::Converged, Stop::Diverged]);
    assert_eq!([stop("0.99e33", 1e3), stop("1.01e33", 1e3)], [Stop::Converged, Stop::Diverged]);
}

#[test]
fn a_gradient_whose_square_is_no_double_stalls_with_a_note() {
    let scaled = |scale: &str| run(&format!("{scale}(x^2 + 2y^2)"), &[1.0, 1.0], Method::Sd);
    for (within, past) in [("1e150", "1e155"), ("1e-140", "1e-155")] {
        assert_eq!(scaled(within).stop, Stop::Converged, "{within}");
        let run = scaled(past);
        assert_eq!((run.stop, notes(&run)), (Stop::Stalled, vec!["nonlinear.out-of-range"]), "{past}");
    }
}

#[test]
fn fixed_steps_that_keep_climbing_stop_past_1e7() {
    // Each step doubles x, and 2²⁴ is the first power past the limit.
    let doubling = Setup { stepsize: Some(3.0), ..Setup::of(Method::Gd) };
    let run = outcome("x^2/2", &[1.0], doubling).run;
    assert_eq!((run.stop, run.steps), (Stop::Diverged, 24));
}

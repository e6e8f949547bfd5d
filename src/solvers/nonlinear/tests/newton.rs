//! Newton's rates, its failures and its invariance.

use super::common::*;
use crate::problems::objective::{Composed, Objective, multiply};
use crate::solvers::nonlinear::{
    Event, Setup, correct_digits, guaranteed_radius, minimizer::minimize, steepest_direction,
};
use crate::solvers::{Stop, methods::Method};

#[test]
fn within_the_guaranteed_radius_the_error_is_squared() {
    // f″ = 2 + x, so l = 2 and M = 1.
    let radius = guaranteed_radius(2.0, 1.0);
    for start in [-0.99, -0.5, 0.3, 0.99] {
        let run = run("x^2 + x^3/6", &[start * radius], Method::Newton);
        assert!(run.stop == Stop::Converged && run.steps <= 12);
        for pair in run.path.windows(2) {
            let (e, next) = (pair[0][0].abs(), pair[1][0].abs());
            assert!(next <= e * e / (2.0 * (2.0 - e)) + 1e-15 && next < e);
            assert!(correct_digits(next) >= (2.0 * correct_digits(e)).min(15.0));
        }
    }
    assert_eq!([1e-3, 5.0, 0.0, f64::NAN].map(correct_digits), [3.0, 0.0, 16.0, 0.0]);
}

#[test]
fn on_a_quartic_it_is_only_linear() {
    let run = run("x^4", &[1.0], Method::Newton);
    assert_eq!((run.stop, run.steps), (Stop::Converged, 16));
    assert!(run.path.windows(2).all(|pair| (pair[1][0] / pair[0][0] - 2.0 / 3.0).abs() < 1e-14));
}

#[test]
fn on_a_hyperbola_it_cubes_x_until_damped() {
    assert_eq!(run("sqrt(1 + x^2)", &[0.9], Method::Newton).stop, Stop::Converged);
    for start in [1.01, 1.1, -2.0, 30.0, 1000.0] {
        let wild = run("sqrt(1 + x^2)", &[start], Method::Newton);
        assert_eq!((wild.stop, notes(&wild)), (Stop::Diverged, vec!["nonlinear.runaway"]), "{start}");
        assert!((wild.path[1][0] / start.powi(3) + 1.0).abs() < 1e-6);
        let damped = run("sqrt(1 + x^2)", &[start], Method::DampedNewton);
        assert!(damped.stop == Stop::Converged && damped.x[0].abs() < 1e-7);
    }
}

#[test]
fn a_cycle_is_noted() {
    let run = outcome("x^4/4 - x^2 + 2x", &[0.05], Setup { maxiter: 30, ..Setup::of(Method::Newton) }).run;
    assert_eq!(run.stop, Stop::IterationLimit);
    assert_eq!(run.notes[0].to_string(), "The iterates repeat every 2 steps.");
    assert!(run.path[30][0].abs() < 1e-9 && (run.path[29][0] - 1.0).abs() < 1e-9);
}

#[test]
fn an_indefinite_hessian_sends_it_uphill_unless_damped() {
    let pure = outcome(HIMMELBLAU, &[0.0, 0.0], Setup::of(Method::Newton));
    assert!(pure.trace[0].slope > 0.0 && pure.run.f[1] > pure.run.f[0]);
    assert_eq!(pure.trace[0].turn, Some(Event::Indefinite));
    assert_eq!(pure.trace[0].matrix, [-42.0, 0.0, 0.0, -26.0]);
    let damped = outcome(HIMMELBLAU, &[0.0, 0.0], Setup::of(Method::DampedNewton));
    assert_eq!(damped.trace[0].turn, Some(Event::Modified));
    assert!(distance(&damped.run.x, &[3.0, 2.0]) < 1e-7);
    assert_eq!(damped.run.alpha.last(), Some(&1.0));
}

#[test]
fn a_skew_changes_the_gradient_path_but_not_newtons() {
    let (f, map, z0) = (formula(ROSENBROCK), [2.0, 1.5, -0.3, 1.0], [-0.8, 0.3]);
    let skewed = Composed { inner: &f, map: &map };
    let gap = |method| {
        let settings = Setup { maxiter: 4, ..Setup::of(method) };
        let plain = minimize(&f, &multiply(&map, &z0), settings.clone()).unwrap().run;
        let other = minimize(&skewed, &z0, settings).unwrap().run;
        plain.path.iter().zip(&other.path).map(|(x, z)| distance(x, &multiply(&map, z))).fold(0.0, f64::max)
    };
    assert!(gap(Method::Newton) < 1e-9 && gap(Method::Sd) > 0.01);
}

#[test]
fn the_steepest_direction_goes_from_the_gradients_to_newtons() {
    let f = formula("3x^2/2 + 2xy + 3y^2 - 2x + 8y");
    let at = f.at(&[-2.0, -2.0]);
    assert_eq!(steepest_direction(&[1.0, 0.0, 0.0, 1.0], &at.g), Some(vec![12.0, 8.0]));
    assert!(distance(&steepest_direction(&f.hessian(&at), &at.g).unwrap(), &[4.0, 0.0]) < 1e-14);
    assert_eq!(steepest_direction(&[2.0, 2.0, 2.0, 2.0], &at.g), None);
}

//! The guarantees of the gradient methods, and CG in the plane.

use super::common::*;
use crate::{
    linalg::vector::{self, add_scaled, difference, dot, norm},
    problems::{Analysis, Quadratic},
    solvers::{Driver, Measurement, Run, Setup, Step, Stepper, Stop, bounds, methods::Method},
    words::Message,
};

fn fixed(h: f64, maxiter: usize) -> Setup {
    Setup { stepsize: Some(h), maxiter: Some(maxiter), ..Setup::of(Method::Gd) }
}

#[test]
fn cg_takes_two_steps_and_steepest_descent_turns_right_angles() {
    for seed in 0..100 {
        let (problem, x0) = bowl(seed, 2, 2.0 + seed as f64 * 10.0);
        let cg = run(Method::Cg, &problem, &x0);
        assert_eq!((cg.stop, cg.steps), (Stop::Converged, 2));
        assert_close(&cg.f[2..], &[problem.value(&cg.x)], 1e-9);
        for x in run(Method::Sd, &problem, &x0).path.windows(3).take(2) {
            let turn =
                dot(&vector::unit(&difference(&x[1], &x[0])), &vector::unit(&difference(&x[2], &x[1])));
            assert!(turn.abs() < 1e-6);
        }
    }
}

#[test]
fn every_method_keeps_its_bound() {
    type Bound = fn(f64, usize) -> f64;
    let promises: [(Setup, Bound); 7] = [
        (Setup::of(Method::Gd), bounds::descent),
        (fixed(1.0 / 50.0, 2000), bounds::cautious_descent),
        (fixed(0.03, 2000), |kappa, k| bounds::fixed_step(1.0, kappa, 0.03, k)),
        (Setup::of(Method::Sd), bounds::descent),
        (Setup::of(Method::HeavyBall), bounds::heavy_ball),
        (Setup::of(Method::Nesterov), bounds::nesterov),
        (Setup::of(Method::Cg), bounds::cg),
    ];
    for seed in 0..18 {
        let (problem, x0) = bowl(seed, 2 + seed as usize % 9, 50.0);
        let analysis = Analysis::of(&problem).unwrap();
        for (settings, bound) in &promises {
            let run = checked(&problem, &x0, settings);
            assert_eq!(run.stop, Stop::Converged);
            let errors = analysis.energy_errors(&run.path);
            for (k, error) in errors.iter().enumerate() {
                assert!(*error <= (bound(50.0, k) + 1e-12) * errors[0], "{settings:?} at step {k}");
            }
        }
    }
}

#[test]
fn convex_bounds_hold_without_strong_convexity() {
    let values = [0.0, 1e-4, 1e-3, 1e-2, 0.1, 1.0];
    let rows: Vec<f64> = (0..36).map(|k| if k % 7 == 0 { values[k / 7] } else { 0.0 }).collect();
    let (problem, x0) = (Quadratic::dense(&rows, &[0.0; 6]).unwrap(), [0.0, 1.0, 1.0, 1.0, 1.0, 1.0]);
    let (gd, nesterov) = (run(Method::Gd, &problem, &x0), run(Method::Nesterov, &problem, &x0));
    for k in 0..2000 {
        assert!(gd.f[k] <= bounds::convex_descent(1.0, norm(&x0), k));
        assert!(nesterov.f[k] <= bounds::convex_nesterov(1.0, norm(&x0), k));
    }
}

#[test]
fn momentum_methods_match_their_usual_form() {
    let (problem, x0) = bowl(5, 4, 25.0);
    for (method, h, beta) in [(Method::HeavyBall, 4.0 / 36.0, 4.0 / 9.0), (Method::Nesterov, 0.04, 2.0 / 3.0)]
    {
        let (mut before, mut x) = (x0.clone(), x0.clone());
        for expected in &run(method, &problem, &x0).path[1..20] {
            let mut y = x.clone();
            add_scaled(&mut y, beta, &difference(&x, &before));
            let r = problem.residual(if method == Method::Nesterov { &y } else { &x });
            add_scaled(&mut y, h, &r);
            before = std::mem::replace(&mut x, y);
            assert_close(&x, expected, 1e-10);
        }
    }
}

#[test]
fn the_plane_rate_of_steepest_descent_is_exact() {
    let problem = Quadratic::dense(&[1.0, 0.0, 0.0, 100.0], &[0.0, 0.0]).unwrap();
    let analysis = Analysis::of(&problem).unwrap();
    for x0 in [[100.0, 1.0], [3.0, -1.0], [-1000.0, 1.0]] {
        for pair in analysis.energy_errors(&run(Method::Sd, &problem, &x0).path).windows(2).take(5) {
            assert_close(&[pair[1] / pair[0]], &[bounds::steepest_rate(100.0, x0[0], x0[1])], 1e-9);
        }
    }
    assert_close(&[bounds::steepest_rate(100.0, 100.0, -1.0)], &[bounds::descent_rate(100.0)], 1e-15);
    for x0 in [[0.0, 2.0], [2.0, 0.0]] {
        assert_eq!(
            (run(Method::Sd, &problem, &x0).steps, bounds::steepest_rate(100.0, x0[0], x0[1])),
            (1, 0.0)
        );
    }
}

#[test]
fn a_fixed_step_diverges_just_past_its_limit() {
    let limit = bounds::step_sizes(2.0, 7.0).limit;
    let stop = |h| checked(&shewchuk(), &[-2.0, -2.0], &fixed(h, 2000)).stop;
    assert_eq!(stop(0.99 * limit), Stop::Converged);
    assert_eq!(stop(1.0001 * limit), Stop::Diverged);
    assert_eq!(stop(1e6), Stop::Diverged);
}

#[test]
fn large_problems_are_tuned_by_estimates() {
    let (problem, x0) = bowl(1, 50, 100.0);
    let run = run(Method::HeavyBall, &problem, &x0);
    assert!(run.stop == Stop::Converged && run.steps < 130 && has_note(&run, "linear.estimated"));
}

/// Halves x, and claims a residual that is ten times too small.
struct Boaster(f64);

impl Stepper for Boaster {
    fn x(&self) -> Vec<f64> {
        vec![self.0]
    }

    fn reading(&self) -> Measurement {
        Measurement { f: self.0, residual: if self.0 == 1.0 { 1.0 } else { self.0 / 10.0 } }
    }

    fn step(&mut self, _: &mut Vec<Message>) -> Result<Step, Stop> {
        self.0 /= 2.0;
        Ok(Step { alpha: 0.5, beta: None })
    }

    fn true_residual(&mut self) -> f64 {
        self.0
    }
}

#[test]
fn the_driver_resumes_and_believes_only_the_true_residual() {
    let mut stepper = Boaster(1.0);
    let mut driver = Driver::new(&mut stepper, 1e-3, 100);
    assert!(!driver.advance(&mut stepper, 3));
    assert_eq!((driver.run().steps, driver.run().x[0]), (3, 0.125));
    assert!(driver.advance(&mut stepper, 50));
    assert_eq!((driver.run().stop, driver.run().steps), (Stop::Converged, 10));
}

#[test]
fn a_run_survives_postcard() {
    let run = run(Method::Cg, &Quadratic::dense(&[1.0, 1.0, 0.0, -1.0], &[1.0, 2.0]).unwrap(), &[0.0, 0.0]);
    assert_eq!(postcard::from_bytes::<Run>(&postcard::to_allocvec(&run).unwrap()).unwrap(), run);
}

//! Inputs on which linear solvers are known to go wrong.

use super::common::*;
use crate::{
    linalg::{Entries, Random, Symmetric, vector},
    problems::Quadratic,
    solvers::{Arithmetic, Precond, Preconditioner, Setup, Stop, linear::solver::solve, methods::Method},
};
use std::sync::Arc;

const ZERO: [f64; 2] = [0.0; 2];

fn dense(a: &[f64], b: &[f64]) -> Quadratic {
    Quadratic::dense(a, b).unwrap()
}

#[test]
fn a_solved_start_takes_no_step() {
    let thirds = dense(&[2.0, -1.0, -1.0, 2.0], &[1.0, 0.1]);
    for method in linear_methods() {
        for (problem, x0) in
            [(dense(&SHEWCHUK_A, &ZERO), ZERO), (shewchuk(), [2.0, -2.0]), (thirds.clone(), [0.7, 0.4])]
        {
            let run = run(method, &problem, &x0);
            assert_eq!((run.stop, run.steps, &run.x[..]), (Stop::Converged, 0, &x0[..]));
        }
    }
}

#[test]
fn a_zero_right_side_converges_in_two_steps() {
    let run = run(Method::Cg, &dense(&SHEWCHUK_A, &ZERO), &[1.0, 1.0]);
    assert_eq!((run.stop, run.steps), (Stop::Converged, 2));
    assert!(vector::norm(&run.x) < 1e-15);
}

#[test]
fn the_identity_takes_one_step_at_zero_tolerance() {
    for method in [Method::Gd, Method::Sd, Method::HeavyBall, Method::Nesterov, Method::Cg, Method::Pcg] {
        let settings = Setup { tol: 0.0, ..Setup::of(method) };
        let run = checked(&dense(&[1.0, 0.0, 0.0, 1.0], &SHEWCHUK_B), &ZERO, &settings);
        assert_eq!((run.stop, run.steps), (Stop::Converged, 1));
    }
}

#[test]
fn scale_changes_no_step_count() {
    for (a_scale, b_scale) in [(1.0, 1e-12), (1.0, 1e-170), (1e-120, 1e-120), (1e200, 1e200), (1e-150, 1e150)]
    {
        let problem = dense(&SHEWCHUK_A.map(|a| a * a_scale), &SHEWCHUK_B.map(|b| b * b_scale));
        for method in linear_methods() {
            let (scaled, plain) = (run(method, &problem, &ZERO), run(method, &shewchuk(), &ZERO));
            assert_eq!((scaled.stop, scaled.steps), (Stop::Converged, plain.steps), "{method:?}");
            assert_close(&scaled.x, &[2.0 * b_scale / a_scale, -2.0 * b_scale / a_scale], 1e-7);
        }
        let cg = run(Method::Cg, &problem, &ZERO);
        assert_eq!(cg.steps, 2);
        assert_close(&[cg.alpha[0] * a_scale], &[68.0 / 332.0], 1e-14);
    }
}

#[test]
fn a_saddle_stops_every_method_with_its_direction() {
    for second in [-1.0, -2.0] {
        let problem = dense(&[1.0, 0.0, 0.0, second], &[1.0, 1.0]);
        for method in linear_methods() {
            let run = run(method, &problem, &ZERO);
            assert_eq!(run.stop, Stop::NotPositiveDefinite, "{method:?}");
            assert!(has_note(&run, "linear.indefinite"));
            let d = run.bad_direction.unwrap();
            assert!(problem.a().product(&d, &d) <= 0.0 && (vector::norm(&d) - 1.0).abs() < 1e-15);
        }
    }
}

#[test]
fn a_saddle_that_is_reached_is_noted() {
    let run = run(Method::Cg, &dense(&[2.0, 0.0, 0.0, -1.0], &[1.0, 0.0]), &ZERO);
    assert!(run.stop == Stop::Converged && has_note(&run, "linear.indefinite"));
}

#[test]
fn a_level_trough_gives_one_of_many_minimisers() {
    for method in [Method::Gd, Method::Sd, Method::HeavyBall, Method::Nesterov, Method::Cg, Method::Pcg] {
        let run = run(method, &dense(&[1.0; 4], &[2.0, 2.0]), &ZERO);
        assert!(run.stop == Stop::Converged && has_note(&run, "linear.many-minimisers"));
        assert_close(&run.x, &[1.0, 1.0], 1e-12);
    }
}

#[test]
fn a_sloping_trough_has_no_minimum() {
    for a in [[1.0, 0.0, 0.0, 0.0], [0.1, 0.3, 0.3, 0.9], [0.0; 4]] {
        for method in linear_methods() {
            let run = run(method, &dense(&a, &[1.0, 1.0]), &ZERO);
            assert!(run.stop != Stop::Converged && has_note(&run, "linear.no-minimum"), "{method:?}");
        }
        let cg = run(Method::Cg, &dense(&a, &[1.0, 1.0]), &ZERO);
        assert_eq!(cg.stop, Stop::NotPositiveDefinite);
        assert!(cg.steps <= 1);
    }
}

#[test]
fn cg_goes_on_past_n_steps() {
    let values: Vec<f64> = (0..48).map(|i| 1e6f64.powf(f64::from(i) / 47.0)).collect();
    let a = Arc::new(rotated(&mut Random::new(1), &values));
    let problem = Quadratic::from_matrix(a.clone(), a.times(&[1.0; 48]), 0.0).unwrap();
    let run = run(Method::Cg, &problem, &[0.0; 48]);
    assert!(run.stop == Stop::Converged && run.steps > 100, "{}", run.steps);
    assert!(vector::norm(&problem.residual(&run.x)) <= 1e-8 * vector::norm(problem.b()));
}

#[test]
fn incomplete_cholesky_shifts_past_a_negative_pivot() {
    // Kershaw's matrix: positive definite, with a last IC(0) pivot of −5.
    let a = [3, -2, 0, 2, -2, 3, -2, 0, 0, -2, 3, -2, 2, 0, -2, 3].map(f64::from);
    let settings = Setup { precond: Some(Preconditioner::From(Precond::Ic0)), ..Setup::of(Method::Pcg) };
    let run = checked(&dense(&a, &[3.0, -1.0, -1.0, 3.0]), &[0.0; 4], &settings);
    assert!(run.stop == Stop::Converged && has_note(&run, "linear.shifted"));
    assert_close(&run.x, &[1.0; 4], 1e-8);
}

#[test]
fn hilbert_never_converges() {
    let a = Symmetric::dense(60, &|i, j| 1.0 / (i + j + 1) as f64);
    let problem = Quadratic::from_matrix(Arc::new(a), vec![1.0; 60], 0.0).unwrap();
    let run = run(Method::Cg, &problem, &[0.0; 60]);
    assert_ne!(run.stop, Stop::Converged);
    assert_close(&run.residual[run.steps..], &[vector::norm(&problem.residual(&run.x))], 1e-12);
}

#[test]
fn an_unreachable_tolerance_stalls_on_the_true_residual() {
    for (arithmetic, floor) in [(Arithmetic::F64, 1e-14), (Arithmetic::F32, 1e-5)] {
        for method in linear_methods() {
            let (problem, x0) = bowl(3, 8, 30.0);
            let run = checked(&problem, &x0, &Setup { tol: 0.0, arithmetic, ..Setup::of(method) });
            assert_eq!(run.stop, Stop::Stalled, "{method:?} {arithmetic:?}");
            assert!(run.residual[run.steps] < floor * run.residual[0]);
            for (x, &residual) in run.path.iter().zip(&run.residual) {
                assert_close(&[residual], &[vector::norm(&problem.residual(x))], 1e-3);
            }
        }
    }
}

#[test]
fn an_unsymmetric_matrix_is_symmetrised_however_it_is_written() {
    let triplets = vec![(1, 1, 6.0), (0, 1, 1.0), (0, 0, 3.0), (1, 0, 1.0), (0, 1, 2.0)];
    let sparse = Entries::Sparse { n: 2, triplets, mirrored: false };
    for entries in [sparse, Entries::Dense { n: 2, values: vec![3.0, 4.0, 0.0, 6.0] }] {
        let run = run(Method::Cg, &Quadratic::new(&entries, Some(&SHEWCHUK_B), 0.0).unwrap(), &ZERO);
        assert!(has_note(&run, "linear.symmetrised"));
        assert_close(&run.x, &[2.0, -2.0], 1e-14);
    }
}

#[test]
fn bad_input_names_its_cause() {
    let key = |a: &[f64], b: &[f64]| Quadratic::dense(a, b).unwrap_err().key().to_owned();
    assert_eq!(key(&[], &[]), "linear.not-square");
    assert_eq!(key(&[1.0; 3], &[1.0]), "linear.not-square");
    assert_eq!(key(&[1.0; 4], &[1.0]), "linear.wrong-length");
    assert_eq!(key(&[1.0, f64::NAN, 0.0, 1.0], &ZERO), "linear.not-finite");
    let refusal = |settings| solve(&shewchuk(), &ZERO, &settings).unwrap_err().key().to_owned();
    assert_eq!(refusal(Setup::of(Method::Bfgs)), "linear.nonlinear-method");
    assert_eq!(refusal(Setup { tol: f64::NAN, ..Setup::default() }), "linear.bad-tol");
}

#[test]
fn wild_numbers_never_give_nan_or_a_false_success() {
    let mut random = Random::new(7);
    let sizes = [0.0, 1.0, -1.0, 3.0, 1e-8, 1e16, 1e-160, 1e160, 1e-308, 5e-324, 1e308, -1e308];
    for _ in 0..1500 {
        let n = 1 + random.below(3);
        let mut draw = |count| (0..count).map(|_| sizes[random.below(sizes.len())]).collect::<Vec<f64>>();
        let (problem, x0) = (dense(&draw(n * n), &draw(n)), draw(n));
        let method = linear_methods()[random.below(linear_methods().len())];
        let arithmetic = Arithmetic::ALL[random
            .below(if matches!(method, Method::Gd | Method::HeavyBall | Method::Nesterov) { 2 } else { 3 })];
        let run = checked(&problem, &x0, &Setup { maxiter: Some(30), arithmetic, ..Setup::of(method) });
        assert!(vector::all_finite(&run.x));
        if run.stop == Stop::Converged && run.steps > 0 {
            assert!(run.residual[run.steps] <= 1e-8 * run.residual[0]);
        }
    }
}

//! The notes of a linear run are true, and none is missing.

use super::common::*;
use crate::{
    linalg::{Entries, Symmetric},
    problems::{Analysis, Definiteness, Quadratic},
    solvers::{Setup, Stop, linear::convergence::Subject, methods::Method},
};
use std::sync::Arc;

/// Second differences with a boundary value held by a `penalty`, so that x* = (1/n, 2/n, …, 1).
fn penalised(n: usize, penalty: f64) -> Quadratic {
    let entry = |i: usize, j: usize| match i - j {
        0 if i == n - 1 => penalty,
        0 => 2.0,
        1 => -1.0,
        _ => 0.0,
    };
    let b = (0..n).map(|i| if i == n - 1 { penalty } else { 0.0 }).collect();
    Quadratic::from_matrix(Arc::new(Symmetric::dense(n, &entry)), b, 0.0).unwrap()
}

#[test]
fn a_small_residual_with_a_large_error_is_noted() {
    for n in [3, 100] {
        let run = run(Method::Pcg, &penalised(n, 1e9), &vec![0.0; n]);
        assert_eq!((run.stop, run.steps, has_note(&run, "linear.inaccurate")), (Stop::Converged, 1, true));
    }
    let tight = checked(&penalised(3, 1e9), &[0.0; 3], &Setup { tol: 1e-14, ..Setup::of(Method::Pcg) });
    assert_close(&tight.x, &[1.0 / 3.0, 2.0 / 3.0, 1.0], 1e-8);
    assert_eq!(tight.notes, []);

    let hilbert = Arc::new(Symmetric::dense(10, &|i, j| 1.0 / (i + j + 1) as f64));
    let x: Vec<f64> = (0..10).map(|i| f64::from(i % 2)).collect();
    let problem = Quadratic::from_matrix(hilbert.clone(), hilbert.times(&x), 0.0).unwrap();
    assert!(has_note(&run(Method::Cg, &problem, &[0.0; 10]), "linear.inaccurate"));

    let report = report_of(Subject::Own(penalised(3, 1e9), vec![0.0; 3]), &only(&[Method::Pcg]));
    assert_eq!(report.curves[0].notes[0].key(), "linear.inaccurate");
}

#[test]
fn a_loose_tolerance_alone_draws_no_note() {
    for (seed, n) in [(1, 5), (2, 50)] {
        let (problem, x0) = bowl(seed, n, 100.0);
        assert_eq!(checked(&problem, &x0, &Setup { tol: 1e-2, ..Setup::default() }).notes, []);
    }
}

#[test]
fn bad_scaling_does_not_make_a_matrix_singular() {
    for penalty in [1e9, 1e16, 1e30, 1e200] {
        let analysis = Analysis::of(&penalised(3, penalty)).unwrap();
        assert_eq!(analysis.kind, Definiteness::Definite, "{penalty}");
        assert_close(&analysis.eigen.values[..2], &[1.0, 3.0], 1e-8);
        assert_close(&analysis.centre, &[1.0 / 3.0, 2.0 / 3.0, 1.0], 1e-8);
    }
    let kind = |coupling: f64| {
        let a = [1.0, coupling, 0.0, coupling, 1.0, 0.0, 0.0, 0.0, 1e30];
        Analysis::of(&Quadratic::dense(&a, &[1.0, 1.0, 1.0]).unwrap()).unwrap().kind
    };
    assert_eq!([kind(1.0), kind(2.0)], [Definiteness::ManyMinimisers, Definiteness::Indefinite]);
}

#[test]
fn rows_that_sum_to_zero_give_a_zero_default_b() {
    for values in [vec![1.0, -1.0, -1.0, 1.0], vec![0.3, -0.1, -0.2, -0.1, 0.3, -0.2, -0.2, -0.2, 0.4]] {
        let n = values.len().isqrt();
        let run = run(
            Method::Cg,
            &Quadratic::new(&Entries::Dense { n, values }, None, 0.0).unwrap(),
            &vec![0.0; n],
        );
        let keys: Vec<_> = run.notes.iter().map(|note| note.key()).collect();
        assert_eq!(
            (run.stop, keys),
            (Stop::Converged, vec!["linear.default-b-zero", "linear.many-minimisers"])
        );
    }
}

//! Preconditioned methods are the plain ones in other variables.

use super::common::*;
use crate::{
    linalg::{Entries, Symmetric},
    problems::Quadratic,
    solvers::{Precond, Preconditioner, Setup, Stop, Transformed, linear::solver::solve, methods::Method},
};

fn with(method: Method, preconditioner: &Preconditioner) -> Setup {
    Setup { precond: Some(preconditioner.clone()), ..Setup::of(method) }
}

fn m_of(problem: &Quadratic, kind: Precond) -> Vec<f64> {
    Transformed::of(problem, &Preconditioner::From(kind)).unwrap().m.to_rows()
}

#[test]
fn a_preconditioned_run_is_a_plain_run_on_the_transformed_problem() {
    for seed in 0..12 {
        let n = 2 + seed as usize % 6;
        let (problem, x0) = bowl(seed, n, 40.0);
        let given = Preconditioner::Given(bowl(seed + 100, n, 5.0).0.a().ldexp(7));
        for preconditioner in Precond::ALL.iter().map(|&kind| Preconditioner::From(kind)).chain([given]) {
            let transformed = Transformed::of(&problem, &preconditioner).unwrap();
            for method in [Method::Cg, Method::Sd] {
                let here = checked(&problem, &x0, &with(method, &preconditioner));
                let there = run(method, &transformed.problem, &transformed.to_y(&x0));
                assert_eq!(here.stop, Stop::Converged);
                assert_close(&here.alpha[..1], &there.alpha[..1], 1e-12);
                for (x, y) in here.path.iter().zip(&there.path).take(n) {
                    assert_close(x, &transformed.to_x(y), 1e-8);
                }
            }
        }
    }
}

#[test]
fn each_preconditioner_is_the_textbook_matrix() {
    assert_eq!(m_of(&shewchuk(), Precond::Jacobi), [3.0, 0.0, 0.0, 6.0]);
    assert_close(&m_of(&shewchuk(), Precond::Ssor), &[3.0, 2.0, 2.0, 6.0 + 4.0 / 3.0], 1e-15);
    // An arrow matrix: IC(0) matches A on its entries, and drops the fill between the two leaves.
    let arrow = [4.0, 1.0, 2.0, 1.0, 3.0, 0.0, 2.0, 0.0, 5.0];
    let triplets = vec![(0, 0, 4.0), (1, 0, 1.0), (1, 1, 3.0), (0, 2, 2.0), (2, 2, 5.0)];
    for entries in
        [Entries::Dense { n: 3, values: arrow.to_vec() }, Entries::Sparse { n: 3, triplets, mirrored: true }]
    {
        let problem = Quadratic::new(&entries, None, 0.0).unwrap();
        assert_close(&m_of(&problem, Precond::Ic0), &[4.0, 1.0, 2.0, 1.0, 3.0, 0.5, 2.0, 0.5, 5.0], 1e-15);
        assert_close(&m_of(&problem, Precond::Exact), &arrow, 1e-15);
    }
}

#[test]
fn the_exact_preconditioner_takes_one_step() {
    let (problem, x0) = bowl(1, 37, 1e4);
    let run = checked(&problem, &x0, &with(Method::Pcg, &Preconditioner::From(Precond::Exact)));
    assert_eq!((run.stop, run.steps), (Stop::Converged, 1));
}

#[test]
fn jacobi_mends_bad_scaling_but_not_a_diagonal_valley() {
    let kappa = |a: [f64; 4]| {
        let problem = Quadratic::dense(&a, &[1.0, 1.0]).unwrap();
        Transformed::of(&problem, &Preconditioner::From(Precond::Jacobi)).unwrap().analysis.kappa()
    };
    assert_close(
        &[kappa([1.0, 100.0, 100.0, 1e6]), kappa([10.0, 9.0, 9.0, 10.0])],
        &[11.0 / 9.0, 19.0],
        1e-13,
    );
}

#[test]
fn a_matrix_without_a_preconditioner_is_not_positive_definite() {
    let saddle = Quadratic::dense(&[1.0, 2.0, 2.0, 1.0], &[1.0, 1.0]).unwrap();
    let run = checked(&saddle, &[0.0, 0.0], &with(Method::Pcg, &Preconditioner::From(Precond::Exact)));
    let d = run.bad_direction.unwrap();
    assert!(run.stop == Stop::NotPositiveDefinite && saddle.a().product(&d, &d) < 0.0);

    let singular = Preconditioner::Given(Symmetric::dense(2, &|_, _| 2.0));
    assert_eq!(
        solve(&shewchuk(), &[0.0, 0.0], &with(Method::Pcg, &singular)).unwrap_err().key(),
        "linear.bad-m"
    );
}

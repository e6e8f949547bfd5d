//! Problems and checks that the tests share.

use crate::{
    linalg::{Eigen, Random, Symmetric, vector},
    problems::{Design, Quadratic},
    solvers::{
        Run, Setup,
        linear::{
            convergence::{Experiment, Plan, Report, Subject},
            solver::solve,
        },
        methods::Method,
    },
    words::Lang,
};
use std::sync::Arc;

pub(super) const SHEWCHUK_A: [f64; 4] = [3.0, 2.0, 2.0, 6.0];
pub(super) const SHEWCHUK_B: [f64; 2] = [2.0, -8.0];

pub(super) fn shewchuk() -> Quadratic {
    Quadratic::dense(&SHEWCHUK_A, &SHEWCHUK_B).unwrap()
}

/// Runs a method and checks what every run promises.
pub(super) fn checked(problem: &Quadratic, x0: &[f64], settings: &Setup) -> Run {
    let run = solve(problem, x0, settings).unwrap();
    assert_eq!((run.f.len(), run.residual.len()), (run.steps + 1, run.steps + 1));
    assert_eq!((run.alpha.len(), run.beta.len()), (run.steps, run.steps));
    assert_eq!(run.path.len(), if x0.len() <= 10 { run.steps + 1 } else { 0 });
    let numbers = [&run.x, &run.f, &run.residual, &run.alpha].into_iter().chain(&run.path).flatten();
    assert!(numbers.chain(run.beta.iter().flatten()).all(|value| !value.is_nan()), "{run:?}");
    assert!(run.notes.iter().all(|note| Lang::En.sentence(note.key()).is_some()));
    run
}

pub(super) fn run(method: Method, problem: &Quadratic, x0: &[f64]) -> Run {
    checked(problem, x0, &Setup::of(method))
}

pub(super) fn has_note(run: &Run, key: &str) -> bool {
    run.notes.iter().any(|note| note.key() == key)
}

/// Asserts that two vectors differ by at most `tol` of the expected one's length.
#[track_caller]
pub(super) fn assert_close(actual: &[f64], expected: &[f64], tol: f64) {
    assert_eq!(actual.len(), expected.len());
    let distance = vector::norm(&vector::difference(actual, expected));
    assert!(distance <= tol * vector::norm(expected), "{actual:?} is not {expected:?}");
}

pub(super) fn normals(random: &mut Random, n: usize) -> Vec<f64> {
    (0..n).map(|_| random.normal()).collect()
}

/// A matrix with these eigenvalues and random eigenvectors.
pub(super) fn rotated(random: &mut Random, values: &[f64]) -> Symmetric {
    let n = values.len();
    let vectors = Eigen::of_rows(n, &normals(random, n * n)).unwrap().vectors;
    Eigen { values: values.to_vec(), vectors }.function(&|value| value)
}

/// A problem with eigenvalues from 1 to `kappa`, and a start.
pub(super) fn bowl(seed: u64, n: usize, kappa: f64) -> (Quadratic, Vec<f64>) {
    let mut random = Random::new(seed);
    let mut values: Vec<f64> = (0..n).map(|_| 1.0 + (kappa - 1.0) * random.uniform()).collect();
    (values[0], values[n - 1]) = (1.0, kappa);
    let a = Arc::new(rotated(&mut random, &values));
    (Quadratic::from_matrix(a, normals(&mut random, n), 0.0).unwrap(), normals(&mut random, n))
}

/// The rows of GᵀG + I, for a G of whole numbers from −`size` to `size`.
pub(super) fn whole_matrix(random: &mut Random, n: usize, size: usize) -> Vec<f64> {
    let g: Vec<Vec<f64>> = (0..n).map(|_| whole_numbers(random, n, size)).collect();
    Symmetric::dense(n, &|i, j| vector::dot(&g[i], &g[j]) + f64::from(i == j)).to_rows()
}

pub(super) fn whole_numbers(random: &mut Random, n: usize, size: usize) -> Vec<f64> {
    (0..n).map(|_| random.below(2 * size + 1) as f64 - size as f64).collect()
}

/// Runs an experiment to its end, and checks what every report promises on the way.
pub(super) fn report_of(subject: Subject, plan: &Plan) -> Report {
    let mut experiment = Experiment::new(subject, plan).unwrap();
    loop {
        let before = experiment.progress();
        let done = experiment.advance().unwrap();
        let report = experiment.report();
        assert!(report.progress >= before && (report.progress == 1.0) == done);
        for curve in &report.curves {
            let iterates = curve.alpha.len() + 1;
            assert_eq!((curve.residual.len(), curve.updated.len()), (iterates, iterates));
            assert!([0, iterates].contains(&curve.error.len()) && (curve.stop.is_some() || !done));
            assert!(
                [&curve.residual, &curve.updated, &curve.error]
                    .into_iter()
                    .flatten()
                    .all(|value| *value >= 0.0)
            );
        }
        assert!(report.notes.iter().all(|note| Lang::En.sentence(note.key()).is_some()));
        if done {
            return report;
        }
    }
}

pub(super) fn designed(design: &Design, plan: &Plan) -> Report {
    report_of(Subject::Designed(design.clone()), plan)
}

pub(super) fn only(methods: &[Method]) -> Plan {
    Plan { methods: methods.to_vec(), ..Plan::default() }
}

pub(super) fn linear_methods() -> Vec<Method> {
    Method::ALL.iter().copied().filter(|method| method.linear().is_some()).collect()
}

//! Experiments: their curves, their spectra and their lessons in rounding.

use super::common::*;
use crate::{
    linalg::{Eigen, Random, Symmetric, vector},
    problems::{Analysis, Design, Family, Quadratic},
    solvers::{
        Arithmetic, Precond, Preconditioner, Stop, Transformed,
        linear::convergence::{Coverage, Experiment, Plan, Report, Subject},
        methods::Method,
    },
};
use std::sync::Arc;

fn everything() -> Plan {
    Plan { single: true, exact: true, orthogonality: true, ..only(&linear_methods()) }
}

fn has(report: &Report, key: &str) -> bool {
    report.notes.iter().any(|note| note.key() == key)
}

#[test]
fn curves_are_those_of_plain_runs() {
    let design = Design::new(Family::Random, 9, 1.0, 20.0);
    let (generated, report) = (design.generate().unwrap(), designed(&design, &only(&linear_methods())));
    let analysis = Analysis::of(&generated.problem).unwrap();
    for curve in &report.curves {
        let run = run(curve.method, &generated.problem, &generated.x0);
        assert_eq!((curve.stop, curve.alpha.len()), (Some(run.stop), run.steps));
        assert_close(&curve.residual, &run.residual, 1e-9);
        assert_close(&curve.error, &analysis.energy_errors(&run.path), 1e-9);
        assert_close(&curve.gap()[..1], &[run.f[0] - generated.problem.value(&analysis.centre)], 1e-12);
    }
}

#[test]
fn a_matrix_of_ones_own_gets_its_spectrum_and_solution_at_any_scale() {
    let (problem, x0) = bowl(4, 23, 300.0);
    let analysis = Analysis::of(&problem).unwrap();
    let error: Vec<f64> = analysis.eigen.components(&vector::difference(&x0, &analysis.centre));
    for power in [0, 401, -400] {
        let (a, b) = (Arc::new(problem.a().ldexp(power)), vector::ldexp(problem.b(), power));
        let subject = Subject::Own(Quadratic::from_matrix(a, b, 0.0).unwrap(), x0.clone());
        let report = report_of(subject, &only(&[Method::Cg, Method::HeavyBall]));
        assert_close(&report.spectrum.values, &vector::ldexp(&analysis.eigen.values, power), 1e-13);
        let sizes = |v: &[f64]| v.iter().map(|value| value.abs()).collect::<Vec<_>>();
        assert_close(&sizes(&report.spectrum.error), &sizes(&error), 1e-9);
        let first = analysis.energy_error(&x0).unwrap() * 2f64.powi(power).sqrt();
        assert_close(&report.curves[1].error[..1], &[first], 1e-12);
        assert!(!report.solution_lost && report.curves[0].stop == Some(Stop::Converged));
    }
}

#[test]
fn preconditioners_narrow_the_spectrum_of_poisson() {
    let design = Design::new(Family::Poisson2d, 100, 0.0, 0.0);
    let problem = design.generate().unwrap().problem;
    let mut steps = Vec::new();
    for &precond in Precond::ALL {
        let report = designed(&design, &Plan { precond, ..only(&[Method::Pcg]) });
        let transformed = Transformed::of(&problem, &Preconditioner::From(precond)).unwrap();
        assert_close(
            &report.preconditioned.values,
            &Eigen::of(transformed.problem.a()).unwrap().values,
            1e-11,
        );
        assert_eq!((report.pattern.entries, report.pattern.side), (460, 96));
        steps.push(report.curves[0].steps_to(1e-8).unwrap());
    }
    assert!(steps.is_sorted_by(|more, fewer| more > fewer) && steps[3] == 1, "{steps:?}");
}

#[test]
fn a_large_matrix_gets_estimates_and_partial_reports() {
    let design = Design::new(Family::Poisson2d, 1600, 0.0, 0.0);
    let (known, generated) = (designed(&design, &only(&[])).spectrum, design.generate().unwrap());
    let plan = Plan { orthogonality: true, ..only(&[Method::Cg]) };
    let mut experiment = Experiment::new(Subject::Own(generated.problem, generated.x0), &plan).unwrap();
    let mut lengths = Vec::new();
    while !experiment.advance().unwrap() {
        lengths.extend(experiment.report().curves.first().map(|curve| curve.residual.len()));
    }
    assert!(lengths.len() > 1 && lengths.is_sorted_by(|a, b| a < b));

    let report = experiment.report();
    assert_eq!((known.coverage, report.spectrum.coverage), (Coverage::Sampled, Coverage::Estimated));
    assert_close(&[report.spectrum.mu() / known.mu(), report.spectrum.l() / known.l()], &[1.0, 1.0], 1e-6);
    let (grid, steps) = (&report.orthogonality, report.curves[0].alpha.len());
    assert_eq!((grid.stride, grid.cosines.len()), (2, steps / 2 + 1));
    assert!(grid.cosines.iter().enumerate().all(|(i, row)| row.len() == i + 1 && row[i] > 0.999));
    assert_eq!(postcard::from_bytes::<Report>(&postcard::to_allocvec(&report).unwrap()).unwrap(), report);
}

#[test]
fn the_true_residual_stops_where_the_updated_one_goes_on() {
    let plan = Plan { tol: 0.0, single: true, ..only(&[Method::Cg]) };
    let report = designed(&Design::new(Family::Random, 60, 10.0, 100.0), &plan);
    for (curve, floor) in report.curves.iter().zip([1e-17..1e-14, 1e-8..1e-5]) {
        let last = curve.alpha.len();
        assert!(
            floor.contains(&(curve.residual[last] / curve.residual[0])) && curve.stop == Some(Stop::Stalled)
        );
        assert!(curve.updated[last] < 1e-3 * curve.residual[last]);
    }
}

#[test]
fn reorthogonalisation_restores_orthogonality_and_termination() {
    let outcome = |reorthogonalise| {
        let plan = Plan { reorthogonalise, orthogonality: true, ..only(&[Method::Cg]) };
        let report = designed(&Design::new(Family::Random, 60, 0.001, 100.0), &plan);
        let rows = report.orthogonality.cosines.iter().take(59);
        let worst = rows.map(|row| vector::largest(&row[..row.len() - 1])).fold(0.0, f64::max);
        (report.curves[0].steps_to(1e-8).unwrap(), worst)
    };
    let (plain, mended) = (outcome(false), outcome(true));
    assert!(plain.0 > 60 && plain.1 > 0.01 && mended.0 <= 60 && mended.1 < 1e-12, "{plain:?} {mended:?}");
}

#[test]
fn the_exact_curve_ends_at_zero_after_n_steps() {
    for family in [Family::Random, Family::Uniform, Family::Poisson1d, Family::Hilbert] {
        let report =
            designed(&Design::new(family, 8, 1.0, 1000.0), &Plan { exact: true, ..only(&[Method::Cg]) });
        let (floats, exact) = (&report.curves[0], &report.curves[1]);
        assert_eq!(
            (exact.arithmetic, &exact.residual[8..], &exact.notes[..]),
            (Arithmetic::Exact, &[0.0][..], &[][..])
        );
        assert_close(&exact.error[..4], &floats.error[..4], 1e-2);
    }
    // Its fractions would pass a thousand digits.
    for n in [12, 14, 24] {
        let hilbert =
            designed(&Design::new(Family::Hilbert, n, 0.0, 0.0), &Plan { exact: true, ..only(&[]) });
        let curve = &hilbert.curves[0];
        assert_eq!(
            (curve.stop, &curve.residual[n..], &curve.notes[..]),
            (Some(Stop::Converged), &[0.0][..], &[][..])
        );
        assert!(curve.error.is_sorted_by(|a, b| a > b));
        assert!(n > 12 || (curve.x[0], curve.x[11]) == (-12.0, 16_224_936.0), "{:?}", curve.x);
    }
    let large = designed(&Design::new(Family::Uniform, 60, 1.0, 10.0), &Plan { exact: true, ..only(&[]) });
    assert!(large.curves.is_empty() && has(&large, "linear.exact-too-large"));
}

#[test]
fn hilbert_says_what_rounding_has_lost() {
    let report = designed(&Design::new(Family::Hilbert, 60, 0.0, 0.0), &Plan::default());
    assert!(report.solution_lost && has(&report, "experiment.lost-eigenvalues"));
    assert!((40..=47).contains(&report.spectrum.lost()) && report.spectrum.kappa() == f64::INFINITY);
    assert!(
        report.curves.iter().all(|curve| curve.steps_to(1e-8).is_none() && curve.error[200] < curve.error[0])
    );
}

#[test]
fn a_singular_problem_has_errors_and_an_indefinite_one_has_none() {
    let singular = designed(&Design::new(Family::Random, 30, 0.0, 100.0), &only(&[Method::Cg]));
    assert!(
        singular.curves[0].stop == Some(Stop::Converged) && singular.curves[0].error.last() < Some(&1e-4)
    );
    let saddle = designed(&Design::given(&[-1.0, 2.0, 3.0]), &only(&[Method::Cg]));
    assert!(has(&saddle, "linear.indefinite") && saddle.curves[0].error.is_empty());
    assert_eq!(saddle.curves[0].stop, Some(Stop::NotPositiveDefinite));
}

#[test]
fn odd_problems_never_give_nan() {
    let mut random = Random::new(3);
    let sizes = [0.0, 0.0, 1.0, -1.0, 3.0, 1e-20, 1e20, 1e-170, 1e170, 1e308];
    for case in 0..200 {
        let (n, precond) = (1 + case % 4, Precond::ALL[random.below(4)]);
        let plan =
            Plan { steps: case % 9, precond, reorthogonalise: case % 3 == 0, tol: 0.0, ..everything() };
        let mut draw = |count| (0..count).map(|_| sizes[random.below(sizes.len())]).collect::<Vec<f64>>();
        let rows = draw(n * n);
        let problem =
            Quadratic::from_matrix(Arc::new(Symmetric::dense(n, &|i, j| rows[i * n + j])), draw(n), 0.0);
        assert_eq!(report_of(Subject::Own(problem.unwrap(), draw(n)), &plan).n, n);
        let design = Design::new(Family::ALL[case / 4 % 6], n, [0.0, 1.0][case / 24 % 2], 1.0);
        assert_eq!(designed(&design, &plan).curves.len(), linear_methods().len() + 2);
    }
}

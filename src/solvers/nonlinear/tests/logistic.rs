use super::common::*;
use crate::linalg::vector::{add_scaled, dot, norm};
use crate::linalg::{Eigen, Random};
use crate::problems::objective::{Examples, Logistic, Objective, Ray, Synthetic, multiply};
use crate::solvers::nonlinear::{
    MAX_MATRIX_ORDER, Restart, Setup,
    fit::{Fit, Report},
    minimizer::minimize,
};
use crate::solvers::{Stop, methods::Method};

fn synthetic(rows: usize, features: usize, mu: f64) -> Logistic {
    let examples =
        Synthetic { rows, features, informative: features.div_ceil(2), seed: 7 }.generate().unwrap();
    Logistic { examples, mu }
}

/// The same rows stored both ways. The sizes leave a remainder for every kernel.
fn dense_and_sparse() -> [Logistic; 2] {
    let (m, n, mut random) = (23, 7, Random::new(1));
    let (mut all, mut starts, mut columns, mut values) = (vec![0.0; m * n], vec![0], vec![], vec![]);
    for row in all.chunks_mut(n) {
        for (j, entry) in row.iter_mut().enumerate() {
            if random.uniform() < 0.35 {
                *entry = random.normal();
                columns.push(j as u32);
                values.push(*entry);
            }
        }
        starts.push(values.len());
    }
    let labels: Vec<_> = (0..m).map(|_| random.normal().signum()).collect();
    [Examples::dense(all, labels.clone()), Examples::sparse(n, starts, columns, values, labels)]
        .map(|examples| Logistic { examples, mu: 0.3 })
}

fn finish(mut fit: Fit) -> Report {
    while !fit.advance() {}
    fit.report()
}

#[test]
fn the_loss_and_its_derivatives_match_the_definition() {
    let (x, d, h) = ([0.5, -1.0, 2.0, 0.1, 0.0, -0.7, 1.0], [1.0, 0.3, -0.2, 0.9, -1.0, 0.4, 0.6], 1e-6);
    for loss in dense_and_sparse() {
        let data = &loss.examples;
        let term = |i: usize| (1.0 + (-data.labels()[i] * dot(&data.row(i), &x)).exp()).ln();
        let at = loss.at(&x);
        assert!((at.f - 0.15 * dot(&x, &x) - (0..23).map(term).sum::<f64>() / 23.0).abs() < 1e-14);

        let ray = Ray::new(&loss, &at, &d);
        let (ahead, behind) = (loss.at(&ray.point(h)), loss.at(&ray.point(-h)));
        assert!(((ahead.f - behind.f) / (2.0 * h) - dot(&at.g, &d)).abs() < 1e-8);
        let bent: Vec<_> = ahead.g.iter().zip(&behind.g).map(|(a, b)| (a - b) / (2.0 * h)).collect();
        assert!(distance(&loss.hessian_times(&at, &d), &bent) < 1e-8);
        assert!(distance(&multiply(&loss.hessian(&at), &d), &bent) < 1e-8);

        let (far, (value, slope)) = (loss.at(&ray.point(1.7)), loss.along(&ray, 1.7));
        assert!((value - far.f).abs() + (slope - dot(&far.g, &d)).abs() < 1e-13);
        assert!(distance(&loss.arrive(&ray, 1.7).g, &far.g) < 1e-14);

        let greatest = Eigen::of_rows(7, &loss.hessian(&loss.at(&[0.0; 7]))).unwrap().values[6];
        assert!((loss.smoothness().unwrap() - greatest).abs() < 1e-9);
    }
}

#[test]
fn the_loss_never_overflows() {
    let loss = Logistic { examples: Examples::dense(vec![1.0, 1.0], vec![1.0, -1.0]), mu: 0.0 };
    for x in [1e3, -1e200] {
        let at = loss.at(&[x]);
        assert_eq!((at.f, at.g[0], loss.hessian(&at)[0]), (x.abs() / 2.0, 0.5 * x.signum(), 0.0));
    }
}

#[test]
fn features_of_any_size_end_with_a_reason() {
    for (size, solvable) in [(0.0, true), (1e-20, true), (1e30, true), (1e-200, false), (1e200, false)] {
        let examples = Examples::dense(vec![size; 4], vec![1.0, 1.0, -1.0, 1.0]);
        let methods: Vec<_> =
            Method::nonlinear().map(|method| Setup { maxiter: 200, ..Setup::of(method) }).collect();
        for entry in finish(Fit::new(Logistic { examples, mu: 0.0 }, None, &methods).unwrap()).entries {
            let (run, method) = (&entry.run, entry.method);
            match run.stop {
                Stop::Converged => assert!(size == 0.0 || (run.x[0] * size - 3f64.ln()).abs() < 1e-6),
                Stop::IterationLimit => assert!(!solvable && method == Method::Gd),
                stop => assert!(
                    !solvable && run.notes.len() == 1,
                    "{size:e} {method:?} {stop:?} {:?}",
                    notes(run)
                ),
            }
        }
    }
}

#[test]
fn every_method_reaches_the_same_minimum() {
    for loss in dense_and_sparse().into_iter().chain([synthetic(60, 12, 0.1)]) {
        let report = finish(
            Fit::new(loss.clone(), None, &Vec::from_iter(Method::nonlinear().map(Setup::of))).unwrap(),
        );
        assert!(norm(&loss.at(&report.minimiser).g) < 1e-12 && !report.separable);
        for entry in &report.entries {
            let run = &entry.run;
            assert_eq!((entry.done, run.stop, entry.right), (true, Stop::Converged, report.right));
            assert!((0.0..1e-14).contains(&(run.f[run.steps] - report.minimum)), "{:?}", entry.method);
            assert_eq!(run.residual[run.steps], norm(&loss.at(&run.x).g));
            assert_eq!(entry.evaluations.len(), run.steps + 1);
        }
    }
}

#[test]
fn separable_data_without_a_penalty_has_no_minimiser() {
    let examples =
        Examples::dense(vec![1.0, 2.0, 2.0, 0.5, -1.0, -1.0, 0.2, -3.0], vec![1.0, 1.0, -1.0, -1.0]);
    for (mu, expected) in [(0.0, vec!["logistic.separable"]), (0.1, vec![])] {
        let methods: Vec<_> =
            Method::nonlinear().map(|method| Setup { maxiter: 200, ..Setup::of(method) }).collect();
        let report = finish(Fit::new(Logistic { examples: examples.clone(), mu }, None, &methods).unwrap());
        assert_eq!((report.separable, report.minimum == 0.0, report.right), (mu == 0.0, mu == 0.0, 4));
        assert!(report.entries.iter().all(|entry| notes(&entry.run) == expected));
        assert_eq!(report.points[3], [0.2, -3.0, -1.0]);
    }
}

#[test]
fn newton_copes_with_a_repeated_feature() {
    let data = synthetic(50, 2, 0.0).examples;
    let values = (0..50).flat_map(|i| [data.row(i)[0], data.row(i)[1], data.row(i)[0], 0.0]).collect();
    let loss = Logistic { examples: Examples::dense(values, data.labels().to_vec()), mu: 0.0 };
    for method in [Method::Newton, Method::DampedNewton] {
        let run = minimize(&loss, &[0.0; 4], Setup::of(method)).unwrap().run;
        assert!(run.stop == Stop::Converged && run.steps < 15 && norm(&run.x) < 20.0, "{run:?}");
    }
}

#[test]
fn a_fit_in_slices_is_the_fit_at_once() {
    let (loss, settings) = (synthetic(300, 110, 0.01), Setup { maxiter: 40, ..Setup::of(Method::CgPr) });
    let mut fit = Fit::new(loss.clone(), None, std::slice::from_ref(&settings)).unwrap();
    let mut progress = vec![fit.progress()];
    while !fit.advance() {
        let report = fit.report();
        assert!(report.entries[0].run.f.iter().all(|&f| f >= report.minimum));
        progress.push(fit.progress());
    }
    assert!(progress.len() > 2 && progress[0] == 0.0 && progress.is_sorted() && fit.progress() == 1.0);
    let report: Report = postcard::from_bytes(&postcard::to_allocvec(&fit.report()).unwrap()).unwrap();
    assert_eq!(report.entries[0].run, minimize(&loss, &[0.0; 110], settings).unwrap().run);
}

#[test]
fn on_the_lectures_data_restarts_rescue_fletcher_reeves() {
    let data = Synthetic::default();
    let loss = Logistic { examples: data.generate().unwrap(), mu: 1.0 };
    let steps = |method, restart| {
        let settings = Setup { restart, ..Setup::of(method) };
        minimize(&loss, &data.start(), settings).unwrap().run.steps
    };
    let plain = steps(Method::CgFr, Restart::Never);
    assert!(2 * steps(Method::CgPr, Restart::Never) < plain);
    assert!(3 * steps(Method::CgFr, Restart::Every(20)) < 2 * plain);
}

#[test]
fn synthetic_data_is_the_same_everywhere() {
    let examples = Synthetic { rows: 4, features: 3, informative: 2, seed: 1 }.generate().unwrap();
    let mut sum = vec![0.0; 3];
    (0..4).for_each(|i| add_scaled(&mut sum, examples.labels()[i], &examples.row(i)));
    assert_eq!(sum, [0.5111221130517969, -3.2352720040961254, 0.2405277598545016]);
}

#[test]
fn sizes_past_the_limits_are_refused() {
    for (rows, features) in [(1, 5), (5, 0), (usize::MAX, 2)] {
        let error = Synthetic { rows, features, ..Synthetic::default() }.generate().unwrap_err();
        assert_eq!(error.key(), "logistic.bad-size");
    }
    let fit = |n, method| {
        Fit::new(synthetic(2, n, 1.0), None, &[Setup::of(method)]).err().map(|e| e.key().to_owned())
    };
    assert_eq!(fit(MAX_MATRIX_ORDER, Method::Newton), None);
    assert_eq!(fit(MAX_MATRIX_ORDER + 1, Method::Lbfgs), None);
    assert_eq!(fit(MAX_MATRIX_ORDER + 1, Method::Newton).unwrap(), "nonlinear.matrix-too-large");
}

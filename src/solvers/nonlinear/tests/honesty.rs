//! A run never says `converged` away from a stationary point, and its notes are true.

use super::common::*;
use crate::api::minimize::{Data, Options, minimize};
use crate::input::formula::Expression;
use crate::linalg::{Random, vector::largest};
use crate::problems::objective::{Examples, Logistic, Objective, Synthetic};
use crate::solvers::nonlinear::{self, LineSearch, Setup, fit::Fit};
use crate::solvers::{Run, Stop, methods::Method};

const BROWN: &str = "(x - 1e6)^2 + (y - 2e-6)^2 + (xy - 2)^2";

fn posed(f: &str, x0: &str, method: Method) -> Options {
    Options {
        f: Some(f.into()),
        x0: Some(x0.into()),
        method: Some(method.name().into()),
        ..Options::default()
    }
}

fn fit(rows: &str, method: Method) -> Run {
    let (data, label) = (Some(Data::Text(rows.replace(' ', "\n"))), Some("3".into()));
    minimize(Options { data, label, method: Some(method.name().into()), ..Options::default() }).unwrap()
}

#[test]
fn a_steep_start_does_not_pass_for_convergence() {
    let cases: [(&str, &[f64], &[f64], f64); 4] = [
        ("x^4 + (y - 1)^2", &[1000.0, 0.0], &[0.0, 1.0], 3e-3),
        ("exp(x) - 2x", &[30.0], &[std::f64::consts::LN_2], 1e-7),
        (ROSENBROCK, &[-120.0, 100.0], &[1.0, 1.0], 1e-3),
        ("(x - 1e6)^4", &[0.0], &[1e6], 0.04),
    ];
    for (text, x0, minimiser, within) in cases {
        for scale in ["1", "1e-30", "1e30"] {
            for method in Method::nonlinear() {
                let settings = Setup { maxiter: 1500, ..Setup::of(method) };
                let run = outcome(&format!("{scale}({text})"), x0, settings).run;
                let about =
                    format!("{scale}({text}) {method:?} {:?} {:?} {:?}", run.stop, run.x, notes(&run));
                if run.stop == Stop::Converged {
                    assert!(distance(&run.x, minimiser) < within && run.notes.is_empty(), "{about}");
                } else {
                    let is_robust = matches!(
                        method,
                        Method::CgPrPlus | Method::DampedNewton | Method::Bfgs | Method::Lbfgs
                    );
                    assert!(!is_robust, "{about}");
                }
            }
        }
    }
    assert!(distance(&run("x^4 + (y - 1)^2", &[1000.0, 0.0], Method::CgPrPlus).x, &[0.0, 1.0]) < 1e-6);
    assert!(distance(&run(ROSENBROCK, &[-120.0, 100.0], Method::CgPrPlus).x, &[1.0, 1.0]) < 1e-6);
}

#[test]
fn an_explicit_tolerance_keeps_its_meaning_with_a_note() {
    let run = minimize(Options { tol: Some(1e-8), ..posed("exp(x) - 2x", "30", Method::Newton) }).unwrap();
    assert_eq!((run.stop, notes(&run)), (Stop::Converged, vec!["nonlinear.still-moving"]));
    assert_eq!(run.residual.iter().position(|&g| g <= 1e-8 * run.residual[0]), Some(run.steps));
}

#[test]
fn a_run_that_the_gradient_ends_rightly_takes_no_further_step() {
    for (text, x0) in
        [(ROSENBROCK, "-1.2 1"), (HIMMELBLAU, "0 0"), (BEALE, "1 1"), ("x^4", "1"), (LOG_SUM_EXP, "-1 1")]
    {
        for method in Method::nonlinear() {
            let options = Options { maxiter: Some(500.0), ..posed(text, x0, method) };
            let by_gradient = minimize(Options { tol: Some(1e-8), ..options.clone() }).unwrap();
            assert_eq!(minimize(options).unwrap(), by_gradient, "{text} {method:?}");
        }
    }
}

#[test]
fn features_in_very_different_units_are_fitted_or_named() {
    let rows = "1.7e9,1,1 1.7e9,1,1 1.7e9,1,0 1.7e9,-1,0 1.7e9,-1,0 1.7e9,-1,0 1.7e9,-1,1";
    // The two groups have the rates 2/3 and 1/4.
    let least = (3.0 * 3f64.ln() - 2.0 * 2f64.ln() + 4.0 * 4f64.ln() - 3.0 * 3f64.ln()) / 7.0;
    for method in Method::nonlinear() {
        let run = fit(rows, method);
        let is_fitted = (run.f[run.steps] - least).abs() < 1e-6;
        assert!(
            if run.stop == Stop::Converged { is_fitted } else { notes(&run).contains(&"logistic.scales") },
            "{method:?} {:?} {:?}",
            run.stop,
            notes(&run)
        );
    }
    assert_eq!(fit(rows, Method::Newton).stop, Stop::Converged);
}

#[test]
fn one_huge_feature_among_many_does_not_hide_the_rest() {
    let data = Synthetic { rows: 300, features: 50, informative: 5, seed: 2 }.generate().unwrap();
    let values =
        (0..300).flat_map(|i| [vec![if i % 6 == 0 { 3e10 } else { 1e10 }], data.row(i)].concat()).collect();
    let loss = Logistic { examples: Examples::dense(values, data.labels().to_vec()), mu: 0.0 };
    let methods = [Method::Sd, Method::CgPrPlus, Method::Lbfgs]
        .map(|method| Setup { maxiter: 60, ..Setup::of(method) });
    let mut fit = Fit::new(loss, None, &methods).unwrap();
    while !fit.advance() {}
    let report = fit.report();
    for run in report.entries.iter().map(|entry| &entry.run) {
        let is_fitted = run.f[run.steps] - report.minimum < 1e-6;
        assert!(
            if run.stop == Stop::Converged { is_fitted } else { notes(run) == ["logistic.scales"] },
            "{:?}",
            notes(run)
        );
    }
}

#[test]
fn data_that_a_plane_separates_but_for_rows_on_it_has_no_minimiser() {
    // The second is the first after a shear, so that no single feature gives it away.
    for rows in ["1,0,0 1,0,0 1,0,1 1,1,1 1,1,1", "1,-2,0 1,-2,0 1,-2,1 1,-1,1 1,-1,1 2,-4,0 -1,1,0"] {
        for method in [Method::CgPrPlus, Method::Newton, Method::Bfgs, Method::Lbfgs] {
            let run = fit(rows, method);
            assert_eq!(
                (run.stop, notes(&run).last()),
                (Stop::Diverged, Some(&"logistic.partly-separable")),
                "{rows} {method:?}"
            );
        }
    }
    let overlapping = fit("1,0,0 1,0,0 1,0,1 1,1,1 1,1,1 1,1,0", Method::Bfgs);
    assert_eq!(
        (overlapping.stop, notes(&overlapping).iter().any(|key| key.starts_with("logistic"))),
        (Stop::Converged, false)
    );
}

#[test]
fn a_smooth_function_is_never_told_that_it_has_a_kink() {
    assert_eq!(notes(&run(BROWN, &[1.0, 1.0], Method::CgFr)), ["nonlinear.scales"]);
    for method in searching() {
        for &search in LineSearch::ALL {
            let run = outcome(BROWN, &[1.0, 1.0], Setup { search, maxiter: 500, ..Setup::of(method) }).run;
            assert!(!notes(&run).contains(&"nonlinear.kink"), "{method:?} {search:?}");
        }
    }
    for (text, x0) in [
        ("abs(x^2 - 2) + y^2", 1.1),
        ("sqrt(abs(x^2 - 2)) + y^2", 1.1),
        ("max(x^2, 2 - x^2) + x/9 + y^2", 3.0),
    ] {
        assert_eq!(notes(&run(text, &[x0, 0.0], Method::CgPrPlus)), ["nonlinear.kink"], "{text}");
    }
}

#[test]
fn a_saddle_is_named_only_at_one() {
    assert!(!notes(&run(ROSENBROCK, &[-120.0, 100.0], Method::CgHs)).contains(&"nonlinear.saddle"));
    // Just inside a ring or a curve of minima the Hessian has a negative eigenvalue.
    for text in ["(x^2 + y^2 - 1)^2", "(xy - 1)^2", "x^4 + y^4", "x^2y^2 + 3", "x^4 - 100x^5 + y^2"] {
        for method in searching() {
            let run = outcome(text, &[0.005, 0.3], Setup { maxiter: 300, ..Setup::of(method) }).run;
            assert!(
                run.stop != Stop::Converged || run.notes.is_empty(),
                "{text} {method:?} {:?} {:?}",
                run.x,
                notes(&run)
            );
        }
    }
}

#[test]
fn a_level_valley_is_converged_in() {
    for text in [
        "(0.3x - 0.7y + 0.1)^2",
        "0.09x^2 - 0.42xy + 0.49y^2 + 5",
        "(x - y)^2 + (x + y - 2)^4",
        "cosh(x/3 + y/7)",
    ] {
        for method in [Method::CgPrPlus, Method::Newton, Method::DampedNewton, Method::Bfgs] {
            let run = run(text, &[1.3, -2.1], method);
            assert_eq!((run.stop, notes(&run)), (Stop::Converged, vec![]), "{text} {method:?}");
        }
    }
}

#[test]
fn the_tip_of_a_cone_does_not_shorten_the_fixed_step() {
    let run = run("sqrt(x^2 + y^2)", &[3.0, 4.0], Method::Gd);
    assert!(run.steps > 0 && run.f[1] < 4.0 && !notes(&run).contains(&"nonlinear.rounding"), "{run:?}");
    let timid = outcome("x^2", &[1.0], Setup { stepsize: Some(1e-20), ..Setup::of(Method::Gd) }).run;
    assert_eq!((timid.stop, notes(&timid)), (Stop::Stalled, vec!["nonlinear.too-short"]));
}

#[test]
fn a_degenerate_point_that_is_no_minimum_is_noted() {
    let cases: [(&str, &[f64]); 7] = [
        ("x^3", &[1.0]),
        ("x^5 + 7", &[1.0]),
        ("-x^4", &[0.0]),
        ("x^3 + y^2", &[1.0, 1.0]),
        ("x^3 - 3xy^2", &[0.0, 0.0]),
        ("x^4 + y^4 - 3x^2y^2", &[0.0, 0.0]),
        // Peano's surface has a minimum at the origin along every straight line.
        ("(y - x^2)(y - 2x^2)", &[0.0, 0.0]),
    ];
    for (text, x0) in cases {
        for method in Method::nonlinear() {
            let run = outcome(text, x0, Setup { maxiter: 100, ..Setup::of(method) }).run;
            assert!(
                run.stop != Stop::Converged || notes(&run) == ["nonlinear.not-minimum"],
                "{text} {method:?} {:?}",
                notes(&run)
            );
            assert!(method != Method::Newton || run.stop == Stop::Converged, "{text}");
        }
    }
}

#[test]
fn a_tail_is_neither_a_minimum_nor_unbounded() {
    for (text, x0) in [("exp(x)", 0.0), ("1/x^2", 1.0), ("exp(-x^2) + 5", 1.0)] {
        for method in searching().chain([Method::Newton]) {
            let run = outcome(text, &[x0], Setup { maxiter: 1000, ..Setup::of(method) }).run;
            let is_true = matches!(notes(&run)[..], ["nonlinear.still-moving" | "nonlinear.receding"]);
            assert!(
                run.stop != Stop::Converged && is_true,
                "{text} {method:?} {:?} {:?}",
                run.stop,
                notes(&run)
            );
        }
    }
    // A true plateau is a minimum.
    assert_eq!(run("max(0, x)^2", &[0.3], Method::Sd).stop, Stop::Converged);
}

/// Standard functions (most are in Moré, Garbow and Hillstrom, 1981), with their usual starts.
const STANDARD: [(&str, &[f64]); 16] = [
    (ROSENBROCK, &[-1.2, 1.0]),
    (HIMMELBLAU, &[1.0, 1.0]),
    (BEALE, &[1.0, 1.0]),
    (BROWN, &[1.0, 1.0]),
    (LOG_SUM_EXP, &[-1.0, 1.0]),
    ("(-13 + x + ((5 - y)y - 2)y)^2 + (-29 + x + ((y + 1)y - 14)y)^2", &[0.5, -2.0]),
    ("(1e4xy - 1)^2 + (exp(-x) + exp(-y) - 1.0001)^2", &[0.1, 1.0]),
    ("(x + 2y - 7)^2 + (2x + y - 5)^2", &[1.0, 1.0]),
    ("(4 - 2.1x^2 + x^4/3)x^2 + xy + (4y^2 - 4)y^2", &[1.0, 1.0]),
    ("2x^2 - 1.05x^4 + x^6/6 + xy + y^2", &[1.0, -1.0]),
    ("100(y - x^3)^2 + (1 - x)^2", &[-1.2, 1.0]),
    ("x^4 + (y - 1)^2", &[1.0, 0.1]),
    ("cosh(x/9) + cosh(y/3 - 1)", &[1.0, 1.0]),
    ("x^2 + y^2 + (x/2 + y)^2 + (x/2 + y)^4", &[1.0, 1.0]),
    ("(x1 + 10x2)^2 + 5(x3 - x4)^2 + (x2 - 2x3)^4 + 10(x1 - x4)^4", &[3.0, -1.0, 0.1, 1.0]),
    (
        "100(x2 - x1^2)^2 + (1 - x1)^2 + 90(x4 - x3^2)^2 + (1 - x3)^2 + 10(x2 + x4 - 2)^2 + (x2 - x4)^2/10",
        &[-3.0, -1.0, -3.0, -1.0],
    ),
];

/// Where a long run of plain Newton steps leads, solved by nalgebra and so apart from the library.
fn stationary_point(f: &Expression, x: &[f64]) -> Vec<f64> {
    let mut x = x.to_vec();
    for _ in 0..40 {
        let at = f.at(&x);
        let hessian = nalgebra::DMatrix::from_vec(x.len(), x.len(), f.hessian(&at));
        let Some(step) = hessian.lu().solve(&nalgebra::DVector::from_vec(at.g)) else { break };
        x.iter_mut().zip(&step).for_each(|(x, step)| *x -= step);
    }
    x
}

#[test]
fn in_a_sweep_of_standard_functions_every_convergence_is_at_a_stationary_point() {
    let (mut random, mut converged, mut runs) = (Random::new(13), 0, 0);
    for (text, usual) in STANDARD {
        let f = Expression::parse(text).unwrap();
        for distance in [1.0, 10.0, 100.0, 1000.0, 1e5] {
            let x0: Vec<f64> = usual.iter().map(|x| distance * x * (0.5 + random.uniform())).collect();
            for method in Method::nonlinear() {
                let settings =
                    Setup { search: LineSearch::ALL[random.below(3)], maxiter: 200, ..Setup::of(method) };
                let run = nonlinear::minimizer::minimize(&f, &x0, settings.clone()).unwrap().run;
                let about = format!("{text} from {x0:?}, {method:?} {:?}: {:?}", settings.search, run.x);
                assert!(
                    !notes(&run).iter().any(|key| ["nonlinear.kink", "nonlinear.unbounded"].contains(key)),
                    "{about} {:?}",
                    notes(&run)
                );
                if run.stop == Stop::Converged {
                    let off = super::common::distance(&run.x, &stationary_point(&f, &run.x));
                    assert!(off < 5e-3 + 1e-7 * largest(&run.x), "{about} is {off} away");
                    converged += 1;
                }
                runs += 1;
            }
        }
    }
    // Refusing to converge would pass the rest.
    assert!(2 * converged > runs, "{converged} of {runs}");
}

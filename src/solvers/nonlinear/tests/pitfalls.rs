//! Functions on which minimisers often go wrong.

use super::common::*;
use crate::solvers::nonlinear::{Event, LineSearch, Restart, Setup, minimizer::minimize, minimum_near};
use crate::solvers::{Stop, methods::Method};

/// Every method that searches, with every search.
fn searches() -> impl Iterator<Item = Setup> {
    searching()
        .flat_map(|method| LineSearch::ALL.iter().map(move |&search| Setup { search, ..Setup::of(method) }))
}

fn everything() -> impl Iterator<Item = Setup> {
    searches().chain([Method::Gd, Method::Newton].map(Setup::of))
}

#[test]
fn a_trial_outside_the_domain_is_a_step_too_long() {
    for settings in searches().chain([Setup::of(Method::Gd)]) {
        let run = outcome("x - log(x) + y^2", &[5.0, 1.0], settings.clone()).run;
        assert_eq!(run.stop, Stop::Converged, "{settings:?}");
        assert!(distance(&run.x, &[1.0, 0.0]) < 1e-6, "{settings:?}");
    }
}

#[test]
fn a_full_newton_step_out_of_the_domain_is_kept_for_the_picture() {
    let outcome = outcome("x - log(x) + y^2", &[5.0, 1.0], Setup::of(Method::Newton));
    assert_eq!((outcome.run.stop, notes(&outcome.run)), (Stop::Undefined, vec!["nonlinear.outside"]));
    assert_eq!(outcome.run.x, [5.0, 1.0]);
    assert!(distance(&outcome.trace[0].d, &[-20.0, -1.0]) < 1e-12);
}

#[test]
fn an_undefined_start_takes_no_step() {
    for (text, x0) in [("log(x) + y^2", [-1.0, 0.0]), ("1/x", [0.0, 0.0]), ("exp(x)", [1e3, 0.0])] {
        for method in Method::nonlinear() {
            let run = run(text, &x0, method);
            assert_eq!(
                (run.stop, run.steps, notes(&run)),
                (Stop::Undefined, 0, vec!["nonlinear.undefined-start"])
            );
        }
    }
}

#[test]
fn the_units_of_f_do_not_matter() {
    for scale in ["1e6", "1e-12", "1e100", "1e-100"] {
        for settings in everything() {
            let run = outcome(&format!("{scale}(x^2 + y^2)"), &[1.0, 1.0], settings.clone()).run;
            assert_eq!(run.stop, Stop::Converged, "{scale} {settings:?}");
            assert!(distance(&run.x, &[0.0, 0.0]) < 2e-8, "{scale} {settings:?}");
        }
        for method in searching().filter(|&method| method != Method::Sd) {
            let run = run(&format!("{scale}({ROSENBROCK})"), &[-1.2, 1.0], method);
            assert!(
                distance(&run.x, &[1.0, 1.0]) < 1e-4 && run.steps < 300,
                "{scale} {method:?} {}",
                run.steps
            );
        }
    }
}

#[test]
fn the_units_of_x_do_not_matter() {
    for scale in [1e-20, 1e-6, 1e6, 1e20] {
        let text = format!("(1 - x/{scale:e})^2 + 100(y/{scale:e} - (x/{scale:e})^2)^2");
        for method in searching().filter(|&method| method != Method::Sd) {
            let run = run(&text, &[-1.2 * scale, scale], method);
            assert!(distance(&run.x, &[scale, scale]) < 1e-4 * scale, "{scale} {method:?} {:?}", run.stop);
        }
    }
}

#[test]
fn a_huge_constant_never_fakes_convergence() {
    for settings in everything() {
        let run = outcome(
            &format!("{ROSENBROCK} + 1e16"),
            &[-1.2, 1.0],
            Setup { maxiter: 500, ..settings.clone() },
        )
        .run;
        match run.stop {
            Stop::Converged => assert!(distance(&run.x, &[1.0, 1.0]) < 1e-4, "{settings:?}"),
            stop => assert!(matches!(stop, Stop::Stalled | Stop::IterationLimit), "{settings:?} {stop:?}"),
        }
    }
}

#[test]
fn cancellation_in_f_does_not_stop_a_search() {
    for settings in searches() {
        let text = "x^2 - 2x + 1 + 5y^2 - 10y + 5 + (x - y)^4";
        let run = outcome(text, &[0.3, 0.1], Setup { tol: 1e-12, ..settings.clone() }).run;
        assert_eq!(run.stop, Stop::Converged, "{settings:?}");
    }
}

#[test]
fn a_kink_ends_at_the_best_point_seen() {
    for settings in searches() {
        let run = outcome("abs(x) + y^2", &[1.1, 0.0], Setup { maxiter: 200, ..settings.clone() }).run;
        assert!(run.x[0].abs() < 1e-8, "{settings:?} {:?}", run.x);
        assert!(run.f.iter().all(|&f| f >= run.f[run.steps]), "{settings:?}");
    }
    let run = run("abs(x^2 - 2) + y^2", &[1.1, 0.0], Method::CgPrPlus);
    assert_eq!((run.stop, notes(&run)), (Stop::LineSearchFailed, vec!["nonlinear.kink"]));
    assert!((run.x[0] - 2f64.sqrt()).abs() < 1e-12);
}

#[test]
fn the_edge_of_the_domain_is_named() {
    let run = run("sqrt(x - 1) + y^2", &[3.0, 0.0], Method::Bfgs);
    assert_eq!((run.stop, notes(&run)), (Stop::LineSearchFailed, vec!["nonlinear.edge"]));
    assert!((run.x[0] - 1.0).abs() < 1e-9);
}

#[test]
fn an_unbounded_function_diverges() {
    for text in ["x + y", "-exp(x) + y^2", "x^2 - y^2"] {
        for settings in everything().filter(|settings| text == "x + y" || settings.method != Method::Newton) {
            let run = outcome(text, &[1.0, 0.5], Setup { maxiter: 300, ..settings.clone() }).run;
            let found = (run.stop, notes(&run));
            assert_eq!(found, (Stop::Diverged, vec!["nonlinear.unbounded"]), "{text} {settings:?}");
        }
    }
    assert_eq!(minimum_near(&formula("x + y"), &[0.0, 0.0]), None);
}

#[test]
fn a_stationary_point_that_is_no_minimum_is_noted() {
    for settings in everything() {
        let run = outcome("x^2 - y^2", &[1.0, 0.0], settings.clone()).run;
        assert_eq!((run.stop, notes(&run)), (Stop::Converged, vec!["nonlinear.saddle"]), "{settings:?}");
        assert!(distance(&run.x, &[0.0, 0.0]) < 1e-7);
    }
    assert_eq!(notes(&run("cos(x)", &[0.3], Method::Newton)), ["nonlinear.maximum"]);
    assert_eq!(notes(&run("exp(x)", &[0.0], Method::Newton)), ["nonlinear.still-moving"]);
}

#[test]
fn newton_survives_a_singular_hessian() {
    for method in [Method::Newton, Method::DampedNewton] {
        let run = run("x^2 + y^4", &[1.0, 0.0], method);
        assert_eq!((run.stop, notes(&run)), (Stop::Converged, vec![]));
        assert!(distance(&run.x, &[0.0, 0.0]) < 1e-8);
    }
    let run = run("x^4 + x", &[0.0], Method::Newton);
    assert_eq!((run.stop, notes(&run)), (Stop::NotPositiveDefinite, vec!["nonlinear.singular"]));
}

#[test]
fn skipped_updates_and_resets_are_shown() {
    let loose = |method| Setup { search: LineSearch::Backtracking, ..Setup::of(method) };
    for method in [Method::Bfgs, Method::Dfp, Method::Lbfgs] {
        let outcome = outcome("cos(x/3)", &[0.1], loose(method));
        assert_eq!(outcome.trace[0].update, Some(Event::NegativeCurvature));
        assert_eq!((&outcome.trace[0].updated, outcome.run.stop), (&vec![1.0], Stop::Converged));
    }
    let uphill = outcome("cos(x/3)", &[0.1], loose(Method::Sr1));
    assert!(uphill.trace[0].updated[0] < 0.0);
    assert_eq!((uphill.trace[1].turn, &uphill.trace[1].matrix), (Some(Event::Reset), &vec![1.0]));
    // With s along (1, √8), v = s − y is perpendicular to y.
    let tiny = outcome("x^2 + y^2/4", &[0.5, 2.0 * 8f64.sqrt()], Setup::of(Method::Sr1));
    assert_eq!((tiny.trace[0].update, tiny.run.stop), (Some(Event::TinyDenominator), Stop::Converged));
}

#[test]
fn a_start_that_is_right_to_rounding_takes_no_step() {
    for method in Method::nonlinear() {
        for (text, x0) in
            [(ROSENBROCK, [1.0, 1.0]), ("(x^2 - 2)^2 + y^2", [2f64.sqrt(), 0.0]), ("7", [1.0, 2.0])]
        {
            let run = run(text, &x0, method);
            assert_eq!((run.stop, run.steps), (Stop::Converged, 0), "{text} {method:?}");
        }
    }
}

#[test]
fn a_tolerance_of_zero_ends_on_rounding() {
    for settings in everything() {
        let run = outcome(HIMMELBLAU, &[-3.0, 3.0], Setup { tol: 0.0, ..settings.clone() }).run;
        assert!(matches!(run.stop, Stop::Converged | Stop::Stalled), "{settings:?} {:?}", run.stop);
        assert!(run.f[run.steps] < 1e-24, "{settings:?}");
    }
}

#[test]
fn a_fixed_step_that_is_too_long_diverges() {
    let run = outcome(ROSENBROCK, &[-1.2, 1.0], Setup { stepsize: Some(0.1), ..Setup::of(Method::Gd) }).run;
    assert_eq!((run.stop, notes(&run)), (Stop::Diverged, vec!["nonlinear.runaway"]));
}

#[test]
fn bad_settings_are_refused_by_name() {
    let usual = Setup::of(Method::Bfgs);
    let cases = [
        (Setup::of(Method::Pcg), "nonlinear.linear-method"),
        (Setup { c1: 0.5, c2: Some(0.4), ..usual.clone() }, "nonlinear.bad-constants"),
        (Setup { c1: f64::NAN, ..usual.clone() }, "nonlinear.bad-constants"),
        (Setup { stepsize: Some(0.0), ..usual.clone() }, "linear.bad-stepsize"),
        (Setup { tol: -1.0, ..usual.clone() }, "linear.bad-tol"),
    ];
    for (settings, key) in cases {
        assert_eq!(minimize(&formula("x"), &[0.0], settings).unwrap_err().key(), key);
    }
    assert_eq!(minimize(&formula("x"), &[f64::NAN], usual).unwrap_err().key(), "nonlinear.bad-start");
    assert_eq!(Restart::parse("often").unwrap_err().key(), "nonlinear.bad-restart");
}

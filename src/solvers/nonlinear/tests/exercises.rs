//! Exercises from textbooks and course sheets, typed as they are posed.

use super::common::{distance, notes};
use crate::api::minimize::{Exercise, Minimized, Options, minimize_with};
use crate::api::solve;
use crate::solvers::{Fractions, Stop, methods::Method};

fn posed(f: &str, x0: &str, method: &str) -> Options {
    Options { f: Some(f.into()), x0: Some(x0.into()), method: Some(method.into()), ..Options::default() }
}

fn searching(linesearch: &str, options: Options) -> Options {
    Options { linesearch: Some(linesearch.into()), ..options }
}

/// The run in fractions, after checking that floats take the same first steps.
fn both(options: Options, mut exercise: Exercise) -> Minimized {
    let linesearch = options.linesearch.clone().or(Some("exact".into()));
    let floats = minimize_with(Options { linesearch, ..options.clone() }, &exercise).unwrap();
    exercise.arithmetic = Some("exact".into());
    let exact = minimize_with(options, &exercise).unwrap();
    for (x, y) in exact.run.path.iter().zip(&floats.run.path).take(4) {
        assert!(distance(x, y) < 1e-6, "{x:?} {y:?}");
    }
    for (h, g) in exact.h.iter().zip(&floats.h).take(2) {
        assert!(distance(h, g) < 1e-6, "{h:?} {g:?}");
    }
    assert_eq!((floats.run.exact, floats.h.is_empty()), (None, exact.h.is_empty()));
    exact
}

fn worked(options: Options) -> Minimized {
    both(options, Exercise::default())
}

fn fractions(found: &Minimized) -> &Fractions {
    found.run.exact.as_ref().unwrap()
}

fn path(found: &Minimized) -> Vec<String> {
    fractions(found).path.iter().map(|x| x.join(" ")).collect()
}

#[test]
fn every_beta_works_a_quadratic_as_linear_cg() {
    for method in Method::NONLINEAR_NAMES.iter().filter(|name| name.starts_with("cg-")) {
        let found = worked(posed("3/2x1^2+2x2^2+3/2x3^2+x1x3+2x2x3-3x1-x3", "0 0 0", method));
        assert_eq!(fractions(&found).alpha, ["5/18", "117/535", "107/130"], "{method}");
        assert_eq!(fractions(&found).beta, ["13/162", "810/11449", "0"].map(|beta| Some(beta.into())));
        assert_eq!(
            (path(&found)[3].as_str(), found.run.stop, notes(&found.run)),
            ("1 0 0", Stop::Converged, vec![])
        );
    }
}

#[test]
fn equations_carry_their_own_right_side() {
    let options = |a: &str| solve::Options { a: Some(a.into()), ..solve::Options::default() };
    let system = options("4x1+3x2=24; 3x1+4x2-x3=30; -x2+4x3=-24");
    assert!(distance(&solve::solve(&system).unwrap().x, &[3.0, 4.0, -5.0]) < 1e-12);
    let run = solve::solve(&solve::Options { arithmetic: Some("exact".into()), ..system.clone() }).unwrap();
    let exact = run.exact.unwrap();
    assert_eq!(
        (exact.alpha[0].as_str(), exact.path[3].join(" "), run.notes),
        ("57/388", "3 4 -5".into(), vec![])
    );
    assert_eq!(
        solve::solve(&solve::Options { b: Some("1 2 3".into()), ..system }).unwrap_err().key(),
        "option.own-b"
    );
    assert!(solve::solve(&options("2x + y = 1; 3y = 2")).unwrap_err().to_string().contains("symmetric"));
}

#[test]
fn steepest_ascent_reports_the_function_as_posed() {
    let found = worked(posed("max 6x1+2x1x2-2x2-2x1^2-x2^2", "0 0", "sd"));
    assert_eq!(path(&found)[1..3], ["6/5 -2/5", "8/5 4/5"]);
    assert_eq!((&found.run.f[..3], found.run.stop), (&[0.0, 4.0, 4.8][..], Stop::Converged));
    let note = |f, method| {
        minimize_with(posed(f, "1", method), &Exercise::default()).unwrap().run.notes[0].to_string()
    };
    assert!(note("max x^2", "bfgs").contains("unbounded above"));
    assert_eq!(note("max x^2", "newton"), "This is a minimum, not a maximum.");
}

#[test]
fn quasi_newton_methods_show_their_matrices() {
    for (method, h1) in [("dfp", "1/2 -1/2 -1/2 3/2"), ("bfgs", "1/2 -1/2 -1/2 5/2")] {
        let found = worked(posed("x1-x2+2x1^2+2x1x2+x2^2", "0 0", method));
        let h: Vec<_> = found.exact_h.iter().map(|h| h.join(" ")).collect();
        assert_eq!(h, ["1 0 0 1", h1, "1/2 -1/2 -1/2 1"]);
        assert_eq!(path(&found), ["0 0", "-1 1", "-1 3/2"]);
    }
    let found = worked(posed("x1^2+1/2x2^2+3", "[1 2]T", "sr1"));
    assert_eq!((fractions(&found).alpha[0].as_str(), &found.h[1][..]), ("2/3", &[0.5, 0.0, 0.0, 1.0][..]));
}

#[test]
fn the_true_inverse_as_h0_takes_newtons_step() {
    let exercise = Exercise { h0: Some("1/3 0; 0 1/7000000".into()), ..Exercise::default() };
    for method in ["sr1", "dfp", "bfgs"] {
        let found = both(posed("3/2x^2 + 3500000y^2", "1 1", method), exercise.clone());
        assert_eq!(
            (path(&found), found.exact_h[0].join(" ")),
            (vec!["1 1".into(), "0 0".into()], "1/3 0 0 1/7000000".into())
        );
    }
}

#[test]
fn newton_keeps_fractions_through_an_indefinite_hessian() {
    let found = worked(posed("2x1^4+x2^2-4x1x2+5x2", "0 0", "newton"));
    assert_eq!(path(&found)[1..3], ["5/4 0", "85/118 -125/118"]);
    assert_eq!(found.run.stop, Stop::Converged);
}

#[test]
fn an_irrational_step_goes_on_in_decimals_with_a_note() {
    let found = worked(posed("x^2+3(y-1)^4", "1 2", "cg-fr"));
    assert!(distance(&found.run.path[1], &[0.786736, 0.720418]) < 7e-7);
    assert!((found.run.beta[0].unwrap() - 0.0171932).abs() < 5e-8);
    assert!(found.run.notes.last().unwrap().to_string().contains("from step 1 on"));
    assert_eq!(fractions(&found).alpha[0].parse(), Ok(found.run.alpha[0]));

    let options = posed("(x1-4)^4+(x2-3)^2+4(x3+5)^4", "4 2 -1", "sd");
    let options = searching("exact", Options { maxiter: Some(3.0), ..options });
    for run in [worked(options.clone()).run, minimize_with(options, &Exercise::default()).unwrap().run] {
        assert!((run.alpha[0] - 0.00396712).abs() < 5e-9, "{}", run.alpha[0]);
        assert!(distance(&run.path[1], &[4.0, 2.007934, -5.062334]) < 7e-7, "{:?}", run.path[1]);
    }
}

#[test]
fn a_rational_minimiser_of_a_quartic_stays_a_fraction() {
    let exercise = Exercise { arithmetic: Some("exact".into()), ..Exercise::default() };
    let found = minimize_with(posed("(x - 1/3)^4", "2", "sd"), &exercise).unwrap();
    assert_eq!((path(&found), notes(&found.run)), (vec!["2".into(), "1/3".into()], vec![]));
}

#[test]
fn armijo_follows_the_exercises_constants() {
    let armijo = |f, x0, c1, alpha0, shrink| {
        let mut exercise = Exercise::default();
        (exercise.alpha0, exercise.shrink) = (Some(alpha0), Some(shrink));
        both(
            searching("backtracking", Options { c1: Some(c1), maxiter: Some(3.0), ..posed(f, x0, "sd") }),
            exercise,
        )
    };
    // The first step meets the condition with equality.
    let found = armijo("x^2+2y^2", "2 1", 0.25, 1.0, 0.5);
    assert_eq!(
        (&fractions(&found).alpha[..], path(&found).join("; ")),
        (&["1/2".into(), "1/4".into()][..], "2 1; 0 -1; 0 0".into())
    );
    // φ(α) = (1 − 2α)² needs α ≤ 0.9, and 40·0.9³⁷ is the first below that.
    assert!((armijo("x^2", "1", 0.1, 40.0, 0.9).run.alpha[0] - 40.0 * 0.9f64.powi(37)).abs() < 1e-12);
    assert_eq!(fractions(&armijo("x^2", "1", 0.1, 3.0, 1.0 / 3.0)).alpha[0], "1/3");
}

#[test]
fn any_method_takes_a_fixed_step() {
    let fixed = |method| {
        let options =
            Options { stepsize: Some(0.1), maxiter: Some(2.0), ..posed("x^2 + 2y^2", "1 1", method) };
        path(&worked(searching("fixed", options))).join("; ")
    };
    assert_eq!([fixed("gd"), fixed("sd")], ["1 1; 4/5 3/5; 16/25 9/25"; 2]);
    assert_eq!(fixed("newton"), "1 1; 9/10 9/10; 81/100 81/100");
    // β₀ = (64/25 + 144/25)/20 = 52/125.
    assert_eq!(fixed("cg-fr"), "1 1; 4/5 3/5; 348/625 121/625");
}

#[test]
fn every_method_with_every_search_ends_alike_in_both_arithmetics() {
    let exercise = Exercise { arithmetic: Some("exact".into()), ..Exercise::default() };
    for method in Method::nonlinear() {
        for search in ["exact", "wolfe", "backtracking"] {
            for f in ["(x - 1)^2 + 2(y + x)^2 + (x - 1)^4", "exp(x - 1) - x + (y + 1)^2"] {
                // Without restarts some formulas for β jam.
                let restart = method.name().starts_with("cg-").then(|| "2".into());
                let options = Options { restart, ..posed(f, "1/2 0", method.name()) };
                let run = minimize_with(searching(search, options), &exercise).unwrap().run;
                let exact = run.exact.as_ref().unwrap();
                assert_eq!((exact.path.len(), exact.beta.len()), (run.steps + 1, run.steps));
                assert!(
                    run.stop == Stop::Converged && distance(&run.x, &[1.0, -1.0]) < 1e-6,
                    "{f} {method:?} {search}"
                );
                let is_decimal = exact.path.concat().iter().any(|x| x.contains('.'));
                assert_eq!(
                    is_decimal,
                    notes(&run).iter().any(|key| key.contains("decimal")),
                    "{f} {method:?} {search}"
                );
            }
        }
    }
}

#[test]
fn twelve_variables_keep_their_path_and_matrices() {
    let terms: Vec<_> = (1..=12).map(|i| format!("{i}(x{i} - 1)^2")).collect();
    let found = worked(posed(&terms.join(" + "), &"0 ".repeat(12), "bfgs"));
    assert_eq!((found.run.steps, found.run.path.len(), found.h.len()), (12, 13, 13));
    assert_eq!((&found.run.x[..], found.exact_h[12][143].as_str()), (&[1.0; 12][..], "1/24"));
}

#[test]
fn bad_options_are_refused_by_name() {
    let refusal = |change: fn(&mut Exercise)| {
        let mut exercise = Exercise::default();
        change(&mut exercise);
        minimize_with(posed("x^2 + y^2", "1 1", "bfgs"), &exercise).unwrap_err().key().to_owned()
    };
    assert_eq!(refusal(|e| e.alpha0 = Some(0.0)), "nonlinear.bad-alpha0");
    assert_eq!(refusal(|e| e.shrink = Some(0.991)), "nonlinear.bad-shrink");
    assert_eq!(refusal(|e| e.shrink = Some(f64::NAN)), "nonlinear.bad-shrink");
    assert_eq!(refusal(|e| e.h0 = Some("1".into())), "nonlinear.h0-size");
    assert_eq!(refusal(|e| e.h0 = Some("1 2; 2 1".into())), "nonlinear.h0-not-definite");
    assert_eq!(refusal(|e| e.h0 = Some("1 1; 0 1".into())), "nonlinear.h0-not-definite");
    assert_eq!(refusal(|e| e.arithmetic = Some("f32".into())), "option.unknown-value");
}

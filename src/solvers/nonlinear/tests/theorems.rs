//! What the theory promises of the line searches, nonlinear CG and the quasi-Newton updates.

use super::common::*;
use crate::linalg::Random;
use crate::linalg::vector::{add_scaled, difference, dot, norm};
use crate::problems::objective::{Cost, Objective, Sample, multiply};
use crate::solvers::nonlinear::{
    Event, LineSearch, Outcome, Restart, Setup, minimizer::minimize, minimum_near,
};
use crate::solvers::{Stop, methods::Method};

/// ½xᵀAx − bᵀx with A = 2I + GᵀG. As A ≻ I, SR1 from H = I never turns uphill.
struct Bowl {
    a: Vec<f64>,
    b: Vec<f64>,
}

impl Bowl {
    fn random(n: usize, random: &mut Random) -> Bowl {
        let mut draw = || (0..n).map(|_| random.normal()).collect::<Vec<_>>();
        let g: Vec<_> = (0..n).map(|_| draw()).collect();
        let entry = |k: usize| dot(&g[k / n], &g[k % n]) + if k / n == k % n { 2.0 } else { 0.0 };
        Bowl { a: (0..n * n).map(entry).collect(), b: draw() }
    }

    /// The iterates of linear CG from zero, written out apart from the library's.
    fn cg_path(&self) -> Vec<Vec<f64>> {
        let (mut x, mut r, mut d) = (vec![0.0; self.b.len()], self.b.clone(), self.b.clone());
        let mut path = vec![x.clone()];
        for _ in 0..self.b.len() {
            let (rr, ad) = (dot(&r, &r), multiply(&self.a, &d));
            let alpha = rr / dot(&d, &ad);
            add_scaled(&mut x, alpha, &d);
            add_scaled(&mut r, -alpha, &ad);
            d = r.iter().zip(&d).map(|(own, d)| own + dot(&r, &r) / rr * d).collect();
            path.push(x.clone());
        }
        path
    }
}

impl Objective for Bowl {
    fn at(&self, x: &[f64]) -> Sample {
        let ax = multiply(&self.a, x);
        Sample::new(x, 0.5 * dot(x, &ax) - dot(&self.b, x), difference(&ax, &self.b), 1e-15 * dot(x, &ax))
    }

    fn hessian(&self, _: &Sample) -> Vec<f64> {
        self.a.clone()
    }

    fn cost(&self) -> Cost {
        Cost { trial: 1.0, product: 0.0 }
    }
}

const QUASI_NEWTON: [Method; 4] = [Method::Sr1, Method::Dfp, Method::Bfgs, Method::Lbfgs];

/// Runs on the usual test functions, from seeded starts.
fn samples(settings: Setup) -> Vec<(&'static str, Outcome)> {
    let mut random = Random::new(3);
    let texts = [ROSENBROCK, HIMMELBLAU, BEALE, LOG_SUM_EXP].repeat(3);
    let settings = Setup { maxiter: 25, tol: 1e-5, ..settings };
    texts
        .into_iter()
        .map(|text| (text, outcome(text, &[random.normal(), random.normal()], settings.clone())))
        .collect()
}

#[test]
fn with_exact_searches_on_a_quadratic_every_formula_is_linear_cg() {
    let mut random = Random::new(1);
    for n in [1, 2, 3, 4, 5, 6, 6, 6] {
        let bowl = Bowl::random(n, &mut random);
        let expected = bowl.cg_path();
        for method in searching().filter(|method| !matches!(method, Method::Sd | Method::DampedNewton)) {
            let settings = Setup { search: LineSearch::Exact, ..Setup::of(method) };
            let Outcome { run, trace } = minimize(&bowl, &vec![0.0; n], settings).unwrap();
            assert_eq!((run.stop, run.steps), (Stop::Converged, n), "{method:?}");
            for (x, cg) in run.path.iter().zip(&expected) {
                assert!(distance(x, cg) < 1e-8, "{method:?} n = {n}");
            }
            if QUASI_NEWTON[..3].contains(&method) {
                let product = multiply(&trace[n - 1].updated, &multiply(&bowl.a, &bowl.b));
                assert!(distance(&product, &bowl.b) < 1e-6, "{method:?} ends with H = A⁻¹");
            }
        }
    }
}

#[test]
fn each_beta_follows_its_formula() {
    for method in searching().filter(|method| method.name().starts_with("cg-")) {
        let Outcome { run, trace } =
            outcome(HIMMELBLAU, &[0.0, 0.0], Setup { c2: Some(0.4), ..Setup::of(method) });
        let mut checked = 0;
        for (k, pair) in trace.windows(2).enumerate().filter(|(_, pair)| pair[1].turn.is_none()) {
            let (g, d, h) = (&pair[0].g, &pair[0].d, &pair[1].g);
            let (y, f) = (&difference(h, g), formula(HIMMELBLAU));
            let bent = f.hessian_times(&f.at(&run.path[k + 1]), d);
            let mut hz = y.clone();
            add_scaled(&mut hz, -2.0 * dot(y, y) / dot(d, y), d);
            let beta = match method.name() {
                "cg-hs" => dot(h, y) / dot(d, y),
                "cg-fr" => dot(h, h) / dot(g, g),
                "cg-daniel" => dot(h, &bent) / dot(d, &bent),
                "cg-pr" => dot(h, y) / dot(g, g),
                "cg-pr-plus" => (dot(h, y) / dot(g, g)).max(0.0),
                "cg-cd" => dot(h, h) / -dot(d, g),
                "cg-ls" => dot(h, y) / -dot(d, g),
                "cg-dy" => dot(h, h) / dot(d, y),
                "cg-hz" => dot(&hz, h) / dot(d, y),
                other => panic!("write the published β of {other} here"),
            };
            assert!((pair[1].beta.unwrap() - beta).abs() <= 1e-9 * beta.abs(), "{method:?}");
            assert_eq!((run.beta[k], &pair[1].previous), (pair[1].beta, d));
            assert!(
                distance(&pair[1].d, &[beta * d[0] - h[0], beta * d[1] - h[1]]) <= 1e-9 * norm(&pair[1].d)
            );
            checked += 1;
        }
        assert!(checked >= 3, "{method:?}");
    }
}

#[test]
fn accepted_steps_meet_the_conditions_for_any_constants() {
    for (c1, c2) in [(1e-4, 0.9), (0.01, 0.02), (0.3, 0.4), (0.7, 0.8)] {
        for &search in LineSearch::ALL {
            for method in [Method::Sd, Method::CgFr, Method::CgPrPlus, Method::DampedNewton, Method::Bfgs] {
                let settings = Setup { c1, c2: Some(c2), search, ..Setup::of(method) };
                for (text, Outcome { run, trace }) in samples(settings.clone()) {
                    assert!(
                        matches!(run.stop, Stop::Converged | Stop::IterationLimit),
                        "{text} {settings:?}"
                    );
                    let (f, mut evaluations) = (formula(text), 1);
                    for (k, step) in trace.iter().enumerate() {
                        let (from, to) = (f.at(&run.path[k]), f.at(&run.path[k + 1]));
                        let (start, end) = (dot(&from.g, &step.d), dot(&to.g, &step.d));
                        let armijo = to.f <= from.f + c1 * step.alpha * start + 1e-14 * from.f.abs();
                        let met = match search {
                            LineSearch::Exact => to.f < from.f && end.abs() <= -1e-6 * start,
                            LineSearch::Wolfe => armijo && end.abs() <= -c2 * start,
                            LineSearch::Backtracking => armijo,
                        };
                        assert!(start < 0.0 && met, "{text} {settings:?} step {k}: {step:?}");
                        evaluations += step.search.as_ref().unwrap().trials.len();
                        assert_eq!(step.evaluations, evaluations);
                    }
                }
            }
        }
    }
}

#[test]
fn backtracking_halves_until_the_first_acceptable_trial() {
    let settings = Setup { search: LineSearch::Backtracking, ..Setup::of(Method::Sd) };
    let search = outcome(ROSENBROCK, &[0.9, 0.9], settings).trace.swap_remove(0).search.unwrap();
    assert!(search.trials.len() > 2);
    for pair in search.trials.windows(2) {
        assert!(!search.conditions.accepts(pair[0]) && pair[1].alpha == pair[0].alpha / 2.0);
    }
    assert!(search.conditions.accepts(search.chosen));
}

#[test]
fn updates_keep_the_secant_equation() {
    for method in QUASI_NEWTON {
        for (text, outcome) in samples(Setup::of(method)) {
            assert_eq!(outcome.trace[0].matrix, [1.0, 0.0, 0.0, 1.0]);
            for step in &outcome.trace {
                let h = &step.updated;
                assert!(distance(&multiply(h, &step.y), &step.s) < 1e-7 * norm(&step.s), "{method:?} {text}");
                assert!(method == Method::Sr1 || (h[0] > 0.0 && h[0] * h[3] > h[1] * h[2]));
                let hg = multiply(&step.matrix, &step.g);
                assert!(distance(&step.d, &[-hg[0], -hg[1]]) < 1e-7 * norm(&hg));
            }
        }
    }
}

#[test]
fn restarts_come_when_asked_and_step_along_the_gradient() {
    let trace =
        |restart| outcome(ROSENBROCK, &[-1.2, 1.0], Setup { restart, ..Setup::of(Method::CgFr) }).trace;
    // With c₂ < ½, Fletcher–Reeves always descends.
    assert!(trace(Restart::Never).iter().all(|step| step.turn.is_none()));
    for (k, step) in trace(Restart::Every(3)).iter().enumerate().skip(1) {
        assert_eq!(step.turn, (k % 3 == 0).then_some(Event::Periodic));
        assert_eq!(step.d == [-step.g[0], -step.g[1]], k % 3 == 0);
    }
    let powell = trace(Restart::Powell);
    assert!(powell.iter().any(|step| step.turn.is_some()));
    for pair in powell.windows(2) {
        let due = dot(&pair[0].g, &pair[1].g).abs() >= 0.2 * dot(&pair[1].g, &pair[1].g);
        assert_eq!(pair[1].turn, due.then_some(Event::Powell));
    }
}

#[test]
fn every_method_finds_a_minimum_from_seeded_starts() {
    let mut random = Random::new(5);
    for text in [ROSENBROCK, HIMMELBLAU, LOG_SUM_EXP].repeat(5) {
        let x0 = [1.5 * random.normal(), 1.5 * random.normal()];
        for method in searching().filter(|&method| method != Method::Sd || text != ROSENBROCK) {
            // The formulas with ‖g′‖² on top are known to jam without restarts.
            let jams = matches!(method, Method::CgFr | Method::CgCd | Method::CgDy);
            let restart = if jams { Restart::Powell } else { Restart::Never };
            let run = outcome(text, &x0, Setup { restart, ..Setup::of(method) }).run;
            assert_eq!((run.stop, notes(&run)), (Stop::Converged, vec![]), "{text} {x0:?} {method:?}");
            let best = minimum_near(&formula(text), &run.x).unwrap();
            assert!(distance(&best.x, &run.x) < 1e-3 && norm(&best.g) < 1e-11, "{text} {x0:?} {method:?}");
        }
        let fixed = outcome(text, &x0, Setup { maxiter: 300, ..Setup::of(Method::Gd) }).run;
        assert!(fixed.f.windows(2).all(|pair| pair[1] <= pair[0] + 1e-14), "{text} {x0:?}");
    }
}

//! Seeded random formulas: whatever they are, nothing panics, hangs or lies.

use super::common::*;
use crate::geometry::{Rect, contour::Relief, point, vector};
use crate::linalg::Random;
use crate::solvers::nonlinear::{LineSearch, Setup};
use crate::solvers::{Stop, methods::Method};

fn random_formula(random: &mut Random, depth: usize) -> String {
    let pick = |random: &mut Random, from: &'static str| {
        let choices: Vec<_> = from.split(' ').collect();
        choices[random.below(choices.len())]
    };
    if depth == 0 {
        return pick(random, "x y x y x y 0 2 0.5 1e150 1e-150").into();
    }
    let inner = random_formula(random, depth - 1);
    if random.uniform() < 0.4 {
        format!("{}({inner})", pick(random, "- sqrt abs exp log sin tan asin cosh softplus"))
    } else {
        let depth = random.below(depth);
        format!("({inner}){}({})", pick(random, "+ + - * * / ^"), random_formula(random, depth))
    }
}

#[test]
fn every_run_is_finite_and_honest() {
    let mut random = Random::new(1);
    for _ in 0..3000 {
        let text = random_formula(&mut random, 3);
        let scale = [0.0, 1.0, 1.0, 1.0, 1e-200, 1e200][random.below(6)];
        let x0 = [scale * random.normal(), scale * random.normal()];
        let methods: Vec<Method> = Method::nonlinear().collect();
        let (method, search) = (methods[random.below(methods.len())], LineSearch::ALL[random.below(3)]);
        let run = outcome(&text, &x0, Setup { search, maxiter: 30, ..Setup::of(method) }).run;
        let about = format!("{text} {x0:?} {method:?} {search:?}");
        assert!(run.path.iter().flatten().all(|x| x.is_finite()), "{about}");
        match run.stop {
            Stop::Converged => assert!(run.residual[run.steps] <= 1e-8 * run.residual[0] || run.steps == 0),
            Stop::IterationLimit => assert_eq!(run.steps, 30, "{about}"),
            _ => assert_eq!(run.notes.len(), 1, "{about}"),
        }
        if !matches!(method, Method::Gd | Method::Newton) {
            let rounding = |k: usize| 2.0 * formula(&text).jet([run.path[k][0], run.path[k][1]]).rounding;
            assert!(
                (0..run.steps).all(|k| run.f[k + 1] <= run.f[k] || run.f[k + 1] - run.f[k] <= rounding(k)),
                "{about}"
            );
        }
    }
}

#[test]
fn every_picture_has_rising_levels_and_stays_by_its_rectangle() {
    let mut random = Random::new(2);
    for _ in 0..150 {
        let text = random_formula(&mut random, 3);
        let formula = formula(&text);
        let f = |points: &[[f64; 2]]| formula.values(points);
        let half = [1e-100, 3.0, 3.0, 50.0, 1e100][random.below(5)];
        let rect = Rect::around(point(0.0, 0.0), vector(half, half));
        let relief = Relief::new(&f, rect, 20, 20);
        let values = relief.choose_levels(14);
        assert!(
            values.iter().all(|v| v.is_finite()) && values.is_sorted_by(|a, b| a < b),
            "{text} {values:?}"
        );
        let loops = relief.levels(&f, &values).into_iter().flat_map(|level| level.loops);
        assert!(
            loops.chain(relief.undefined(&f)).flatten().all(|p| rect.grown(0.3 * half).contains(p)),
            "{text}"
        );
    }
}

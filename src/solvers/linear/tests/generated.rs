//! Generated problems, and the theorems of CG's convergence on their spectra.

use super::common::*;
use crate::{
    linalg::{Eigen, Random, Symmetric, vector},
    problems::{Design, Family},
    solvers::{
        Setup, bounds, linear::convergence::Plan, linear::solver::error_left, methods::Method, polynomials::*,
    },
};

fn spectra() -> Vec<Design> {
    let wide = Design { width: 0.3, ..Design::new(Family::Clustered, 31, 2.0, 500.0) };
    let outliers = Design::given(&[1.0, 1.1, 1.2, 1.3, 1.4, 1.5, 40.0, 300.0, 1e4]);
    let families = [Family::Random, Family::Uniform, Family::Poisson1d, Family::Poisson2d];
    families.map(|family| Design::new(family, 27, 1.0, 100.0)).into_iter().chain([wide, outliers]).collect()
}

#[test]
fn the_lectures_table_is_reproduced() {
    let rows = [
        (Family::Random, 60, 0.001, 100.0, 87.0),
        (Family::Random, 60, 10.0, 100.0, 26.0),
        (Family::Random, 60, 10.0, 1000.0, 59.0),
        (Family::Clustered, 60, 10.0, 1000.0, 4.0),
        (Family::Clustered, 600, 10.0, 1000.0, 4.0),
        (Family::Uniform, 60, 1.0, 100.0, 42.0),
    ];
    for (family, n, mu, l, expected) in rows {
        let report = designed(&Design::new(family, n, mu, l), &only(&[Method::Cg]));
        assert_eq!((report.spectrum.mu(), report.spectrum.l()), (mu, l));
        assert_close(&[report.curves[0].steps_to(1e-8).unwrap() as f64], &[expected], 0.15);
    }
}

#[test]
fn the_modes_are_those_of_the_matrix() {
    for design in spectra() {
        let generated = design.generate().unwrap();
        let (a, modes, solution) =
            (generated.problem.a(), generated.modes.unwrap(), generated.solution.unwrap());
        assert_close(&Eigen::of(a).unwrap().values, &vector::sorted(&modes.values), 1e-13);
        assert!(solution.iter().all(|x| (-1e-12..1.0 + 1e-12).contains(x)));
        let (e, z) =
            (vector::difference(&generated.x0, &solution), vector::difference(&modes.start, &modes.solution));
        let diagonal = Symmetric::from_diagonal(modes.values);
        let moments =
            |a: &Symmetric, e: &[f64]| [vector::norm(e), a.product(e, e), vector::norm(&a.times(e))];
        assert_close(&moments(a, &e), &moments(&diagonal, &z), 1e-12);
    }
}

#[test]
fn a_seed_gives_the_same_bits_for_ever() {
    // Links carry only the seed, so a change in these numbers changes what old links show.
    let design = Design::new(Family::Random, 60, 10.0, 100.0);
    let b = design.generate().unwrap().problem.b().to_vec();
    assert_eq!((b[0], b[59]), (14.792566630842293, 20.57505862942481));
    assert_ne!(Design { seed: 2, ..design }.generate().unwrap().problem.b(), b);
}

#[test]
fn a_random_matrix_is_like_a_gaussian_product() {
    let mut random = Random::new(1);
    for freedom in [1, 2, 9] {
        let draws: Vec<f64> = (0..20_000).map(|_| random.chi_squared(freedom)).collect();
        let moments = [draws.iter().sum::<f64>() / 2e4, vector::dot(&draws, &draws) / 2e4];
        assert_close(&moments, &[freedom as f64, (freedom * (freedom + 2)) as f64], 0.05);
    }
    // By the Marchenko–Pastur law, 61% of the eigenvalues are below a quarter of the greatest.
    let generated = Design::new(Family::Random, 200, 0.0, 4.0).generate().unwrap();
    let below = generated.modes.unwrap().values.iter().filter(|&&value| value < 1.0).count();
    assert!((116..=128).contains(&below), "{below}");
    assert!(generated.problem.a().diagonal().iter().all(|entry| (0.5..1.6).contains(entry)));
}

#[test]
fn cg_keeps_every_bound() {
    for design in spectra() {
        let report = designed(&design, &Plan { reorthogonalise: true, ..only(&[Method::Cg]) });
        let (spectrum, curve) = (&report.spectrum, &report.curves[0]);
        assert!(curve.steps_to(1e-8).unwrap() <= spectrum.distinct().unwrap());
        for (k, error) in curve.error.iter().enumerate() {
            let bound = bounds::cg(spectrum.kappa(), k).min(bounds::outliers(&spectrum.values, k));
            assert!(*error <= (bound + 1e-10) * curve.error[0], "{design:?} at step {k}");
        }
    }
}

#[test]
fn r_distinct_eigenvalues_take_r_steps() {
    for clusters in 1..=7 {
        let design = Design { clusters, ..Design::new(Family::Clustered, 45, 1.0, 30.0) };
        let report = designed(&design, &only(&[Method::Cg]));
        assert_eq!(
            (report.spectrum.distinct(), report.curves[0].steps_to(1e-10)),
            (Some(clusters), Some(clusters))
        );
    }
}

#[test]
fn the_error_is_the_best_polynomial_of_the_first() {
    for design in &spectra()[..5] {
        let report = designed(design, &only(&[Method::Cg, Method::Gd]));
        let (spectrum, cg, gd) = (&report.spectrum, &report.curves[0], &report.curves[1]);
        let apply = |roots: &[f64]| -> Vec<f64> {
            spectrum
                .values
                .iter()
                .zip(&spectrum.error)
                .map(|(&value, e)| evaluate(roots, value) * e)
                .collect()
        };
        let energy = |e: &[f64]| Symmetric::from_diagonal(spectrum.values.clone()).product(e, e).sqrt();
        for k in 0..8 {
            let (best, fixed) =
                (apply(&ritz_values(&cg.alpha, &cg.beta, k)), apply(&fixed_step_roots(gd.alpha[0], k)));
            assert_close(&[energy(&best), energy(&fixed)], &[cg.error[k], gd.error[k]], 1e-9);
            assert!(energy(&best) <= energy(&apply(&chebyshev_roots(spectrum.mu(), spectrum.l(), k))));
            for (method, expected) in [(Method::Cg, best), (Method::Gd, fixed)] {
                let left = error_left(&spectrum.values, &spectrum.error, &Setup::of(method), k).unwrap();
                assert_close(&left, &expected, 1e-8);
            }
        }
    }
}

#[test]
fn polynomials_of_high_degree_keep_their_digits() {
    let (k, rate) = (2000, bounds::accelerated_rate(1e4));
    assert_close(&[evaluate(&chebyshev_roots(1.0, 1e4, k), 1e4)], &[2.0 * rate.powi(k as i32)], 1e-7);
    assert_eq!(evaluate(&fixed_step_roots(1.0, k + 1), 1e3), f64::MIN);
}

#[test]
fn an_edit_continues_from_the_generated_problem() {
    for design in spectra() {
        let before = designed(&design, &Plan::default());
        let mut eigenvalues = before.spectrum.editable();
        let same = designed(&Design { eigenvalues: eigenvalues.clone(), ..design.clone() }, &Plan::default());
        for (same, before) in same.curves.iter().zip(&before.curves) {
            assert_close(&same.error[..4], &before.error[..4], 1e-9);
        }

        eigenvalues[before.spectrum.places[0]] = before.spectrum.values[1];
        eigenvalues.push(1e5);
        let after = designed(&Design { eigenvalues, ..design }, &only(&[])).spectrum;
        assert_eq!((after.l(), after.distinct()), (1e5, before.spectrum.distinct()));
        assert_eq!(vector::sorted(&after.error[..before.n]), vector::sorted(&before.spectrum.error));
    }
}

#[test]
fn a_bad_design_is_refused() {
    let good = Design::new(Family::Clustered, 10, 1.0, 10.0);
    let cases = [
        (Design { n: 0, ..good.clone() }, "design.order"),
        (Design { n: 2001, ..good.clone() }, "design.order"),
        (Design::new(Family::Poisson1d, 200_001, 0.0, 0.0), "design.order"),
        (Design { mu: 11.0, ..good.clone() }, "design.ends"),
        (Design { l: f64::NAN, ..good.clone() }, "design.ends"),
        (Design::given(&[1.0, f64::INFINITY]), "design.ends"),
        (Design { clusters: 0, ..good.clone() }, "design.clusters"),
        (Design { family: Family::Hilbert, ..Design::given(&[1.0]) }, "design.not-editable"),
    ];
    for (design, key) in cases {
        assert_eq!(design.generate().unwrap_err().key(), key);
    }
}

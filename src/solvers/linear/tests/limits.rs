//! The limits in `docs/limits.md`, each from both sides.

use super::common::*;
use crate::{
    linalg::{Cholesky, Entries, Fraction, Integer, Number, Symmetric},
    problems::{Design, Family, Quadratic},
    solvers::{
        Arithmetic, Directions, Precond, Preconditioner, Setup, Stop,
        linear::{
            convergence::{Coverage, Experiment, Plan, Subject},
            solver::solve,
        },
        methods::Method,
    },
};
use std::sync::Arc;

/// diag(1, 2, 1, 2, …), with b all ones.
fn diagonal(n: usize) -> Quadratic {
    let a = Symmetric::from_diagonal((0..n).map(|i| (1 + i % 2) as f64).collect());
    Quadratic::from_matrix(Arc::new(a), vec![1.0; n], 0.0).unwrap()
}

fn refusal(problem: &Quadratic, settings: &Setup) -> Option<String> {
    solve(problem, &vec![0.0; problem.order()], settings).err().map(|error| error.to_string())
}

#[test]
fn conjugate_directions_take_600_unknowns() {
    let settings = Setup { directions: Directions::Axes, maxiter: Some(1), ..Setup::of(Method::Cd) };
    assert_eq!(refusal(&diagonal(600), &settings), None);
    assert!(refusal(&diagonal(601), &settings).unwrap().contains("at most 600 unknowns"));
}

#[test]
fn a_fraction_has_a_thousand_digits() {
    let (one, past) = (Integer::from(1), &Integer::power_of_ten(1000) * &Integer::from(2));
    let last = &Integer::power_of_ten(1000) + &Integer::from(-1);
    let is_kept = |top, bottom| Number::from(Fraction::new(top, bottom)).fraction().is_some();
    assert!(is_kept(&last, &one) && is_kept(&one, &last));
    assert!(!is_kept(&past, &one) && !is_kept(&one, &past));
}

#[test]
fn an_exact_run_takes_10_000_steps() {
    let problem = Quadratic::dense(&[1.0, 0.0, 0.0, 1e6], &[1.0, 1.0]).unwrap();
    for (maxiter, noted) in [(10_000, false), (10_001, true)] {
        let settings =
            Setup { arithmetic: Arithmetic::Exact, maxiter: Some(maxiter), ..Setup::of(Method::Sd) };
        let run = checked(&problem, &[0.0, 0.0], &settings);
        let found = (run.stop, run.steps, has_note(&run, "linear.work-limit"));
        assert_eq!(found, (Stop::IterationLimit, 10_000, noted));
    }
}

#[test]
fn the_exact_factor_holds_4_600_000_entries_below_its_diagonal() {
    // An entry in the first column fills its row, which is as long as its number.
    let filled = |past: u32| {
        let rows = (99_977..=100_023).map(|i| if i == 100_000 { past } else { i }).filter(|&i| i > 0);
        let triplets = rows.map(|i| (i, 0, 0.01)).chain((0..100_024).map(|i| (i, i, 1.0))).collect();
        Quadratic::new(&Entries::Sparse { n: 100_024, triplets, mirrored: true }, None, 0.0).unwrap()
    };
    assert!(Cholesky::complete(filled(0).a()).is_some());
    let exact = Setup { precond: Some(Preconditioner::From(Precond::Exact)), ..Setup::default() };
    assert!(refusal(&filled(1), &exact).unwrap().contains("more than 4600000 entries"));
}

#[test]
fn generated_problems_have_an_order_and_a_scale() {
    let is_taken = |design| Experiment::new(Subject::Designed(design), &only(&[])).is_ok();
    for (family, most) in [(Family::Random, 2000), (Family::Hilbert, 2000), (Family::Poisson2d, 200_000)] {
        assert_eq!([most, most + 1].map(|n| is_taken(Design::new(family, n, 1.0, 2.0))), [true, false]);
    }
    assert_eq!([2000, 2001].map(|n| is_taken(Design::given(&vec![1.0; n]))), [true, false]);
    assert_eq!([1e100, 1.01e100].map(|l| is_taken(Design::given(&[1.0, l]))), [true, false]);

    let edited = |n| Design { eigenvalues: vec![1.0], ..Design::new(Family::Poisson1d, n, 0.0, 0.0) };
    assert_eq!([1024, 1025].map(|n| is_taken(edited(n))), [true, false]);
}

#[test]
fn every_eigenvalue_of_ones_own_matrix_is_found_up_to_order_1000() {
    let coverage = |n| report_of(Subject::Own(diagonal(n), vec![0.0; n]), &only(&[])).spectrum.coverage;
    assert_eq!([1000, 1001].map(coverage), [Coverage::Full, Coverage::Estimated]);
}

#[test]
fn every_preconditioned_eigenvalue_of_a_generated_matrix_is_found_up_to_order_200() {
    let plan = Plan { steps: 1, ..only(&[Method::Pcg]) };
    let coverage = |n| designed(&Design::new(Family::Poisson1d, n, 0.0, 0.0), &plan).preconditioned.coverage;
    assert_eq!([200, 201].map(coverage), [Coverage::Full, Coverage::Estimated]);
}

#[test]
fn reorthogonalisation_keeps_8_million_numbers() {
    // Each step keeps 2n, so at n = 2,001 there is room for 1,999. Two steps solve the problem.
    let is_cut = |steps| {
        let plan = Plan { steps, reorthogonalise: true, ..only(&[Method::Cg]) };
        let report = report_of(Subject::Own(diagonal(2001), vec![0.0; 2001]), &plan);
        report.notes.iter().any(|note| note.key() == "experiment.few-kept")
    };
    assert_eq!([1999, 2000].map(is_cut), [false, true]);
}

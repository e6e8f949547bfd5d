//! The seven facts about conjugate directions: exactly in fractions, and to rounding in decimals.

use super::common::*;
use crate::{
    linalg::{Number, Order, Random, Scalar, ScalarExt, gram_schmidt, vector},
    problems::{ExactProblem, Quadratic},
    solvers::{
        Directions, Precond, Setup, Stop,
        methods::Method,
        worked::{Cell, Recipe, Worked, work},
    },
};

const READINGS: [fn(f64) -> Number; 2] = [Number::meant, Number::decimal];

/// Calls `check` on seeded problems worked by every conjugate method, in both arithmetics.
fn for_conjugate_methods(check: impl Fn(&ExactProblem, &Recipe, &Worked)) {
    for seed in 0..10 {
        let (mut random, n) = (Random::new(seed), 2 + seed as usize % 4);
        let problem =
            Quadratic::dense(&whole_matrix(&mut random, n, 2), &whole_numbers(&mut random, n, 9)).unwrap();
        let x0 = whole_numbers(&mut random, n, 3);
        let given = whole_matrix(&mut random, n, 1).chunks(n).map(vector::convert).collect();
        let choices =
            [Directions::Axes, Directions::Residual, Directions::Eigenvectors, Directions::Given(given)];
        let recipes =
            [Recipe::Cg, Recipe::CgFirstForm, Recipe::Pcg(Precond::Jacobi), Recipe::Pcg(Precond::Ssor)];
        for recipe in choices.map(Recipe::Conjugate).iter().chain(&recipes) {
            for read in READINGS {
                let problem = ExactProblem::from_floats(&problem, &x0, read).unwrap();
                let worked = work(&problem, recipe, 20).unwrap();
                let irrational = *recipe == Recipe::Conjugate(Directions::Eigenvectors);
                assert!(
                    irrational
                        || Number::all_exact(&worked.rows[worked.moves.len()].x)
                            == read(0.5).fraction().is_some()
                );
                check(&problem, recipe, &worked);
            }
        }
    }
}

/// Fractions must be identical; decimals must agree to rounding.
#[track_caller]
fn assert_same(found: &[Number], expected: &[Number]) {
    if Number::all_exact(found) && Number::all_exact(expected) {
        assert_eq!(found, expected);
    } else {
        let gap = vector::difference(&vector::values(found), &vector::values(expected));
        assert!(vector::norm(&gap) < 1e-9, "{gap:?}");
    }
}

#[track_caller]
fn assert_zero_where(grid: &[Vec<Cell>], zero: impl Fn(usize, usize) -> bool) {
    for (i, row) in grid.iter().enumerate() {
        for (_, cell) in row.iter().enumerate().filter(|(j, _)| zero(i, *j)) {
            assert!(cell.zero, "{:e} in row {i}", cell.value.value());
            assert_same(std::slice::from_ref(&cell.value), &[Number::of(0.0)]);
        }
    }
}

fn is_cg(recipe: &Recipe) -> bool {
    !matches!(recipe, Recipe::Conjugate(_))
}

#[test]
fn conjugate_directions_are_independent() {
    for_conjugate_methods(|_, _, worked| {
        assert_zero_where(&worked.grids.conjugacy, |i, j| i != j);
        assert!(
            worked
                .grids
                .conjugacy
                .iter()
                .enumerate()
                .all(|(i, row)| row[i].value.is_positive() && !row[i].zero)
        );
        let directions: Vec<Vec<f64>> = worked.moves.iter().map(|step| vector::values(&step.d)).collect();
        assert!(
            gram_schmidt(&directions, None, Order::Modified, true)
                .iter()
                .all(|stage| stage.failure.is_none())
        );
    });
}

#[test]
fn at_most_n_steps_reach_the_solution_and_f_splits_into_parabolas() {
    for_conjugate_methods(|problem, _, worked| {
        let last = &worked.rows[worked.moves.len()];
        assert!(worked.stop == Stop::Converged && worked.moves.len() <= problem.b().len());
        assert_same(&problem.a().times(&last.x), problem.b());
        assert_same(&last.x, worked.solution.as_ref().unwrap());
        let falls =
            worked.moves.iter().map(|step| (step.alpha.value.clone() * step.alpha.top.clone()).ldexp(-1));
        assert_same(
            &[falls.fold(worked.rows[0].f.clone(), |f, fall| f - fall)],
            std::slice::from_ref(&last.f),
        );
    });
}

#[test]
fn each_step_removes_one_component_of_the_error_for_good() {
    for_conjugate_methods(|_, _, worked| {
        for (k, row) in worked.rows.iter().enumerate() {
            let mut x = row.x.clone();
            worked.moves[k..]
                .iter()
                .for_each(|step| Number::add_scaled(&mut x, &Number::of(1.0), &step.shift));
            assert_same(&x, worked.solution.as_ref().unwrap());
        }
    });
}

#[test]
fn the_residual_is_orthogonal_to_earlier_directions() {
    for_conjugate_methods(|_, _, worked| assert_zero_where(&worked.grids.slopes, |i, k| i < k));
}

#[test]
fn the_residuals_of_cg_are_mutually_orthogonal() {
    for_conjugate_methods(|_, recipe, worked| {
        assert_zero_where(&worked.grids.residuals, |i, j| is_cg(recipe) && i != j);
    });
}

#[test]
fn the_residual_can_be_updated() {
    for_conjugate_methods(|problem, _, worked| {
        for (step, rows) in worked.moves.iter().zip(worked.rows.windows(2)) {
            let mut r = rows[0].r.clone();
            Number::add_scaled(&mut r, &-step.alpha.value.clone(), &problem.a().times(&step.d));
            assert_same(&r, &problem.a().residual(problem.b(), &rows[1].x));
            assert_same(&r, &rows[1].r);
        }
    });
}

#[test]
fn cg_needs_only_the_last_gram_schmidt_coefficient() {
    for_conjugate_methods(|_, recipe, worked| {
        assert_zero_where(&worked.grids.coefficients, |k, i| is_cg(recipe) && i + 1 < k);
        for (step, coefficients) in worked.moves.iter().zip(&worked.grids.coefficients) {
            let mut d = step.u.clone();
            for (cell, earlier) in coefficients.iter().zip(&worked.moves) {
                Number::add_scaled(&mut d, &-cell.value.clone(), &earlier.d);
            }
            assert_same(&d, &step.d);
        }
    });
}

#[test]
fn each_quotient_is_its_numerator_over_its_denominator() {
    for_conjugate_methods(|_, recipe, worked| {
        for step in &worked.moves {
            assert_eq!(step.beta.is_some(), is_cg(recipe));
            for quotient in step.beta.iter().chain([&step.alpha]) {
                assert_same(
                    &[quotient.top.clone() / quotient.bottom.clone()],
                    std::slice::from_ref(&quotient.value),
                );
            }
        }
    });
}

fn full_problem(read: fn(f64) -> Number) -> ExactProblem {
    let problem = Quadratic::dense(&[4.0, 1.0, 2.0, 1.0, 3.0, 1.0, 2.0, 1.0, 5.0], &[1.0, 2.0, 4.0]).unwrap();
    ExactProblem::from_floats(&problem, &[0.0; 3], read).unwrap()
}

#[test]
fn general_directions_need_every_projection_and_orthogonal_ones_miss() {
    for read in READINGS {
        let cd = work(&full_problem(read), &Recipe::Conjugate(Directions::Axes), 9).unwrap();
        assert!(cd.grids.coefficients.iter().flatten().all(|cell| !cell.zero));
        let cg = work(&full_problem(read), &Recipe::Cg, 9).unwrap();
        assert_eq!([cd.projections, cd.stored, cg.projections, cg.stored], [3, 2, 2, 1]);

        let plain = work(&full_problem(read), &Recipe::Orthogonal(Directions::Residual), 9).unwrap();
        assert_eq!(
            (plain.stop, plain.moves.len(), plain.notes[0].key()),
            (Stop::IterationLimit, 3, "linear.missed")
        );
        assert_same(&[Number::dot(&plain.moves[0].d, &plain.moves[2].d)], &[Number::of(0.0)]);
        assert!(!plain.grids.conjugacy[0][1].zero);

        let sd = work(&full_problem(read), &Recipe::Steepest, 12).unwrap();
        assert_zero_where(&sd.grids.residuals, |i, j| i.abs_diff(j) == 1);
        assert!(sd.moves.len() == 12 && !sd.grids.residuals[0][2].zero);
    }
}

#[test]
fn the_table_and_the_run_agree_at_any_scale() {
    for scale in [1.0, 1e-170, 1e200] {
        let problem = Quadratic::dense(&SHEWCHUK_A, &SHEWCHUK_B.map(|b| b * scale)).unwrap();
        let decimals = ExactProblem::from_floats(&problem, &[0.0, 0.0], Number::decimal).unwrap();
        for (method, recipe) in
            [(Method::Cg, Recipe::Cg), (Method::Cd, Recipe::Conjugate(Directions::Residual))]
        {
            let alpha: Vec<f64> = work(&decimals, &recipe, 9)
                .unwrap()
                .moves
                .iter()
                .map(|step| step.alpha.value.value())
                .collect();
            assert_close(&alpha, &checked(&problem, &[0.0, 0.0], &Setup::of(method)).alpha, 1e-14);
        }
    }
}

#[test]
fn failures_are_explained() {
    let saddle = Quadratic::dense(&[1.0, 0.0, 0.0, -2.0], &[1.0, 1.0]).unwrap();
    let worked =
        work(&ExactProblem::from_floats(&saddle, &[0.0, 0.0], Number::meant).unwrap(), &Recipe::Cg, 9)
            .unwrap();
    assert_eq!((worked.stop, worked.solution), (Stop::NotPositiveDefinite, None));
    assert_eq!(vector::values(&worked.bad_direction.unwrap()), [1.0, 1.0]);

    let given = [[1.0, 2.0, 0.0], [0.0, 0.0, 1.0], [2.0, 4.0, 3.0]].map(|u| vector::convert(&u)).to_vec();
    let refusal =
        work(&full_problem(Number::meant), &Recipe::Conjugate(Directions::Given(given)), 9).unwrap_err();
    assert_eq!(refusal.key(), "linear.dependent");
}

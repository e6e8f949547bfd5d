//! Eigenvalues and the kinds of quadratic.

use super::common::*;
use crate::{
    linalg::{Eigen, Lanczos, Random, Symmetric, Tridiagonal, vector},
    problems::{Analysis, Definiteness, Quadratic},
};

fn analysis(a: &[f64], b: &[f64]) -> Analysis {
    Analysis::of(&Quadratic::dense(a, b).unwrap()).unwrap()
}

#[track_caller]
fn assert_decomposes(n: usize, rows: &[f64]) {
    let eigen = Eigen::of_rows(n, rows).unwrap();
    assert!(eigen.values.is_sorted());
    assert_close(&eigen.function(&|value| value).to_rows(), rows, 1e-13);
    assert_close(
        &eigen.function(&|_| 1.0).to_rows(),
        &Symmetric::from_diagonal(vec![1.0; n]).to_rows(),
        1e-13,
    );
}

#[test]
fn eigenvectors_rebuild_the_matrix() {
    assert_decomposes(3, &[0.0, 1.0, 0.0, 1.0, 0.0, 1.0, 0.0, 1.0, 0.0]);
    assert_decomposes(3, &[0.0; 9]);
    let mut random = Random::new(1);
    for case in 0..2000 {
        let n = 1 + case % 6;
        let scale = [1.0, 1e200, 1e-200][case / 6 % 3];
        let spread = [1.0, 1e-4, 1e-9][case / 18 % 3];
        let values: Vec<f64> =
            (0..n).map(|_| scale * (random.below(2) as f64 + spread * random.normal())).collect();
        assert_decomposes(n, &rotated(&mut random, &values).to_rows());
        let whole: Vec<f64> = (0..n * n).map(|_| random.below(3) as f64 - 1.0).collect();
        assert_decomposes(n, &Symmetric::dense(n, &|i, j| whole[i * n + j]).to_rows());
    }
}

#[test]
fn the_small_eigenvalue_of_a_plane_keeps_its_digits() {
    // The determinant is exactly one, so κ = L² is about 4e15.
    let found = analysis(&[24_157_817.0, 14_930_352.0, 14_930_352.0, 9_227_465.0], &[0.0, 0.0]);
    assert_eq!(found.kind, Definiteness::Definite);
    assert_close(&[found.mu() * found.l()], &[1.0], 1e-15);
    assert_eq!(analysis(&[1.0, 0.0, 0.0, 1e16], &[1.0, 1.0]).kappa(), 1e16);
    assert_eq!(
        analysis(&[1.0, 0.0, 0.0, 0.0, 1e-20, 0.0, 0.0, 0.0, 1.0], &[1.0; 3]).kind,
        Definiteness::Definite
    );
}

#[test]
fn kinds_do_not_depend_on_scale() {
    let cases = [
        (SHEWCHUK_A, SHEWCHUK_B, Definiteness::Definite, Some([2.0, -2.0])),
        ([2.0; 4], [4.0, 4.0], Definiteness::ManyMinimisers, Some([1.0, 1.0])),
        ([0.1, 0.3, 0.3, 0.9], [1.0, 3.0], Definiteness::ManyMinimisers, Some([1.0, 3.0])),
        ([1.0, 0.0, 0.0, 0.0], [1.0, 1.0], Definiteness::NoMinimum, None),
        ([1.0, 0.0, 0.0, -2.0], [1.0, 1.0], Definiteness::Indefinite, Some([1.0, -0.5])),
        ([-1.0, 0.0, 0.0, 0.0], [1.0, 1.0], Definiteness::Indefinite, None),
    ];
    for (a, b, kind, stationary) in cases {
        for scale in [1.0, 1e-170, 1e200] {
            let found = analysis(&a.map(|a| a * scale), &b.map(|b| b * scale));
            assert_eq!((found.kind, found.stationary().is_some()), (kind, stationary.is_some()), "{a:?}");
            stationary.inspect(|x| assert_close(&found.centre, x, 1e-14));
        }
    }
}

#[test]
fn rotated_singular_matrices_are_singular() {
    let mut random = Random::new(2);
    for case in 0..300 {
        let a = rotated(&mut random, &[0.0, 1.0, 3.0, 20.0, 50.0][..3 + case % 3]);
        let x = normals(&mut random, a.order());
        assert_eq!(analysis(&a.to_rows(), &a.times(&x)).kind, Definiteness::ManyMinimisers);
        assert_eq!(analysis(&a.to_rows(), &x).kind, Definiteness::NoMinimum);
    }
}

#[test]
fn the_energy_error_outlives_the_digits_of_f() {
    let error = analysis(&SHEWCHUK_A, &SHEWCHUK_B).energy_error(&[2.0 + 1e-12, -2.0]).unwrap();
    assert_close(&[error], &[3f64.sqrt() * 1e-12], 1e-2);
}

#[test]
fn the_second_difference_matrix_has_its_known_spectrum() {
    let n = 300;
    let known: Vec<f64> =
        (1..=n).map(|k| 2.0 - 2.0 * (k as f64 * std::f64::consts::PI / 301.0).cos()).collect();
    assert_close(&Tridiagonal { diagonal: vec![2.0; n], beside: vec![-1.0; n] }.eigenvalues(), &known, 1e-14);

    let a = Symmetric::from_diagonal(known.clone());
    let mut lanczos = Lanczos::new(n);
    while !lanczos.is_done() {
        lanczos.step(&|v| a.times(v));
    }
    let top = vector::largest(&lanczos.estimates());
    assert!(top <= known[n - 1] + 1e-12 && top > known[n - 1] / 1.001);
}

//! Exact and single-precision arithmetic.

use super::common::*;
use crate::{
    linalg::{Fraction, Integer, Number, Random, Scalar, Symmetric},
    problems::Quadratic,
    solvers::{Arithmetic, Directions, Run, Setup, Stop, linear::solver::solve, methods::Method},
};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};
use std::sync::Arc;

fn exactly(method: Method) -> Setup {
    Setup { arithmetic: Arithmetic::Exact, ..Setup::of(method) }
}

fn reference_row(run: &Run) -> String {
    let exact = run.exact.as_ref().unwrap();
    let beta = exact.beta[0].as_ref().unwrap();
    [&exact.alpha[0], &exact.path[1].join(" "), beta, &exact.alpha[1], &exact.path[2].join(" ")]
        .map(String::clone)
        .join(" | ")
}

#[test]
fn the_reference_table_holds_to_the_last_digit() {
    let lectures = Quadratic::dense(&[2.0, -1.0, -1.0, 2.0], &[1.0, 0.0]).unwrap();
    let first = checked(&lectures, &[0.0, 0.0], &exactly(Method::Cg));
    assert_eq!(reference_row(&first), "1/2 | 1/2 0 | 1/4 | 2/3 | 2/3 1/3");
    let second = checked(&shewchuk(), &[-2.0, -2.0], &exactly(Method::Cg));
    assert_eq!(reference_row(&second), "13/75 | 2/25 -46/75 | 784/5625 | 75/182 | 2 -2");
    assert_eq!((second.stop, second.residual[2], second.f[2]), (Stop::Converged, 0.0, -10.0));
    assert_eq!((&second.alpha[..], second.beta[0]), (&[13.0 / 75.0, 75.0 / 182.0][..], Some(784.0 / 5625.0)));

    let floats = run(Method::Cg, &shewchuk(), &[-2.0, -2.0]);
    assert_close(&floats.alpha, &second.alpha, 1e-15);
    assert_close(&floats.path.concat(), &second.path.concat(), 1e-15);
}

fn integer(big: &BigInt) -> Integer {
    let bytes = big.magnitude().to_bytes_be();
    let size = bytes.iter().fold(Integer::default(), |n, &byte| &n.doubled(8) + &i64::from(byte).into());
    if big.is_negative() { -&size } else { size }
}

/// Terms of very different lengths take the short cuts in reducing a fraction.
#[test]
fn integers_agree_with_num_bigint() {
    let mut random = Random::new(9);
    let mut awkward = || {
        let mut n = BigInt::zero();
        for _ in 0..random.below(8) {
            let run = 1 + random.below(70);
            n = ((n + random.below(2)) << run) + random.below(3) - 1;
        }
        if random.below(2) == 0 { n } else { -n }
    };
    for case in 0..5000 {
        let (a, b) = (awkward(), awkward());
        let (x, y) = (integer(&a), integer(&b));
        assert_eq!((x.text(), x.bits() as u64), (a.to_string(), a.bits()));
        assert_eq!((&x + &y, &x * &y), (integer(&(&a + &b)), integer(&(&a * &b))));
        assert_eq!(x.doubled(case % 100).text(), (&a << (case % 100)).to_string());
        if !b.is_zero() {
            assert_eq!(x.divide(&y), (integer(&(&a / &b)), integer(&(&a % &b))));
            assert_eq!(Fraction::new(&x, &y).text(), BigRational::new(a, b).to_string());
        }
    }
    for edge in [i64::MIN, -1, 0, 999_999_999, 1_000_000_000, 1 << 30, 1 << 31, 10_i64.pow(18), i64::MAX] {
        assert_eq!(Integer::from(edge).text(), edge.to_string());
    }
}

#[test]
fn numbers_agree_with_num_rational() {
    let mut random = Random::new(4);
    let mut long = |limbs: usize| (0..limbs).fold(BigInt::from(1), |n, _| (n << 20) + random.below(1 << 20));
    for case in 0..300 {
        let common = long(case % 7);
        let a = BigRational::new(-long(case % 31) * &common, long(case % 23));
        let b = BigRational::new(long(case % 11), long(case % 29) * &common);
        let [x, y] = [&a, &b].map(|r| Number::from(Fraction::new(&integer(r.numer()), &integer(r.denom()))));
        let results = [x.clone() + y.clone(), x.clone() - y.clone(), x.clone() * y.clone(), y / x];
        for (found, expected) in results.iter().zip([&a + &b, &a - &b, &a * &b, &b / &a]) {
            assert_eq!((found.text(), Some(found.value())), (expected.to_string(), expected.to_f64()));
        }
    }
}

#[test]
fn floats_are_read_as_they_were_meant() {
    let cases =
        [(0.1, "1/10"), (-1.0 / 3.0, "-1/3"), (2.5e3, "2500"), (0.0, "0"), (0.333333, "333333/1000000")];
    for (value, text) in cases {
        assert_eq!(Number::meant(value).text(), text);
    }
    for value in [std::f64::consts::PI, -1e-170, f64::MAX, 1.0 + f64::EPSILON] {
        assert_eq!(Number::meant(value).value(), value);
    }
}

#[test]
fn twelve_unknowns_end_exactly_in_twelve_steps() {
    let mut random = Random::new(1);
    let (a, x) = (whole_matrix(&mut random, 12, 1), whole_numbers(&mut random, 12, 9));
    let b = Symmetric::dense(12, &|i, j| a[i * 12 + j]).times(&x);
    for method in [Method::Cd, Method::Cg, Method::Pcg] {
        let run =
            checked(&Quadratic::dense(&a, &b).unwrap(), &[0.0; 12], &Setup { tol: 0.0, ..exactly(method) });
        assert_eq!((run.stop, run.steps, &run.x, &run.notes[..]), (Stop::Converged, 12, &x, &[][..]));
    }
}

#[test]
fn fractions_solve_a_hilbert_matrix() {
    let a = Arc::new(Symmetric::dense(8, &|i, j| 1.0 / (i + j + 1) as f64));
    let problem = Quadratic::from_matrix(a, vec![1.0; 8], 0.0).unwrap();
    let run = checked(&problem, &[0.0; 8], &Setup { tol: 0.0, ..exactly(Method::Cg) });
    assert_eq!(run.exact.unwrap().path[8].join(" "), "-8 504 -7560 46200 -138600 216216 -168168 51480");
}

#[test]
fn long_fractions_go_on_as_decimals() {
    let problem = Quadratic::dense(&[4.0, 1.0, 0.5, 1.0, 3.0, 1.0, 0.5, 1.0, 2.0], &[1.0, 2.0, 3.0]).unwrap();
    let (exact, floats) =
        (checked(&problem, &[0.0; 3], &exactly(Method::Sd)), run(Method::Sd, &problem, &[0.0; 3]));
    assert_eq!((exact.stop, exact.steps), (Stop::Converged, floats.steps));
    assert!(has_note(&exact, "linear.too-long"));
    let alpha = exact.exact.unwrap().alpha;
    assert!(alpha[2].contains('/'));
    assert_eq!(alpha[exact.steps - 1].parse(), Ok(exact.alpha[exact.steps - 1]));
}

#[test]
fn eigenvectors_are_fractions_when_they_can_be() {
    let settings = Setup { directions: Directions::Eigenvectors, ..exactly(Method::Cd) };
    // The eigenvectors are (2, −1) and (1, 2), and x* − x₀ = (4, 0).
    assert_eq!(checked(&shewchuk(), &[-2.0, -2.0], &settings).exact.unwrap().alpha, ["8/5", "4/5"]);
    let golden =
        checked(&Quadratic::dense(&[2.0, 1.0, 1.0, 1.0], &[1.0, 0.0]).unwrap(), &[0.0, 0.0], &settings);
    assert!(golden.stop == Stop::Converged && has_note(&golden, "linear.irrational"));
}

#[test]
fn exact_runs_meet_extreme_scales_and_saddles() {
    let tiny = Quadratic::dense(&SHEWCHUK_A.map(|a| a * 1e-100), &[2e-170, -8e-170]).unwrap();
    let run = checked(&tiny, &[0.0, 0.0], &exactly(Method::Cg));
    assert_eq!((run.stop, run.steps), (Stop::Converged, 2));
    assert_close(&run.x, &[2e-70, -2e-70], 1e-14);
    let saddle = Quadratic::dense(&[1.0, 0.0, 0.0, -1.0], &[1.0, 1.0]).unwrap();
    assert_eq!(checked(&saddle, &[0.0, 0.0], &exactly(Method::Cg)).stop, Stop::NotPositiveDefinite);
}

#[test]
fn exact_arithmetic_states_its_limits() {
    let refusal = |n: usize, method| {
        let a = Arc::new(Symmetric::from_diagonal(vec![1.0; n]));
        let problem = Quadratic::from_matrix(a, vec![1.0; n], 0.0).unwrap();
        solve(&problem, &vec![0.0; n], &exactly(method)).err().map(|error| error.key().to_owned())
    };
    assert_eq!(refusal(24, Method::Cg), None);
    assert_eq!(refusal(25, Method::Cg).unwrap(), "linear.exact-too-large");
    assert_eq!(refusal(2, Method::Nesterov).unwrap(), "linear.not-exact");
}

#[test]
fn single_precision_rounds_to_f32() {
    let (problem, x0) = bowl(2, 21, 10.0);
    let single =
        checked(&problem, &x0, &Setup { arithmetic: Arithmetic::F32, tol: 1e-5, ..Setup::default() });
    assert!(single.stop == Stop::Converged && single.x.iter().all(|&x| f64::from(x as f32) == x));
    assert_close(&single.x, &run(Method::Cg, &problem, &x0).x, 1e-3);
}

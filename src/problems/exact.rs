//! A small quadratic whose numbers are fractions.

use super::quadratic::{Quadratic, default_b_note};
use crate::{
    linalg::{Cholesky, Number, Scalar, ScalarExt, Symmetric, vector},
    words::Message,
};
use std::sync::Arc;

/// The most unknowns in exact arithmetic.
pub const MAX_EXACT_ORDER: usize = 24;

/// f(x) = ½xᵀAx − bᵀx + c in [`Number`]s, with a start.
#[derive(Clone, Debug, PartialEq)]
pub struct ExactProblem {
    pub(crate) a: Arc<Symmetric<Number>>,
    pub(crate) b: Vec<Number>,
    pub(crate) c: Number,
    pub(crate) x0: Vec<Number>,
    floats: Quadratic,
}

impl ExactProblem {
    /// The problem with A given row by row, symmetrised and completed as by [`Quadratic::new`].
    /// The start defaults to zero.
    pub fn new(
        a: &[Number],
        b: Option<Vec<Number>>,
        c: Number,
        x0: Option<Vec<Number>>,
    ) -> Result<ExactProblem, Message> {
        let n = a.len().isqrt();
        if n == 0 || n * n != a.len() {
            return Err(say!("linear.not-square"));
        }
        ExactProblem::check_order(n)?;
        let symmetric = Symmetric::dense(n, &|i, j| match (&a[i * n + j], &a[j * n + i]) {
            (lower, upper) if lower == upper => lower.clone(),
            (lower, upper) => (lower.clone() + upper.clone()).ldexp(-1),
        });
        let mut notes = Vec::new();
        if symmetric.to_rows() != a {
            notes.push(say!("linear.symmetrised"));
        }
        let b = b.unwrap_or_else(|| {
            let sums = symmetric.times(&vec![Number::of(1.0); n]);
            notes.push(default_b_note(sums.iter().all(Number::is_zero)));
            sums
        });
        let x0 = x0.unwrap_or_else(|| vec![Number::of(0.0); n]);
        let floats =
            Quadratic::from_matrix(Arc::new(symmetric.map(&vector::values)), vector::values(&b), c.value())?;
        floats.check("A", &vec![floats.a().largest(); n])?;
        floats.check("x0", &vector::values(&x0))?;
        Ok(ExactProblem { a: Arc::new(symmetric), b, c, x0, floats: floats.with_notes(&notes) })
    }

    /// The problem that `problem` and `x0` stand for, with `read` applied to each number:
    /// [`Number::meant`] for fractions, or [`Number::decimal`].
    pub fn from_floats(
        problem: &Quadratic,
        x0: &[f64],
        read: fn(f64) -> Number,
    ) -> Result<ExactProblem, Message> {
        ExactProblem::check_order(problem.order())?;
        let all = |values: &[f64]| -> Vec<Number> { values.iter().map(|&value| read(value)).collect() };
        let exact = ExactProblem::new(
            &all(&problem.a().to_rows()),
            Some(all(problem.b())),
            read(problem.c()),
            Some(all(x0)),
        )?;
        Ok(ExactProblem { floats: problem.clone(), ..exact })
    }

    /// Refuses more than [`MAX_EXACT_ORDER`] unknowns.
    pub fn check_order(n: usize) -> Result<(), Message> {
        if n > MAX_EXACT_ORDER { Err(say!("linear.exact-too-large", MAX_EXACT_ORDER, n)) } else { Ok(()) }
    }

    /// A.
    pub fn a(&self) -> &Symmetric<Number> {
        &self.a
    }

    /// b.
    pub fn b(&self) -> &[Number] {
        &self.b
    }

    /// The nearest problem in `f64`, which also holds the notes.
    pub fn floats(&self) -> &Quadratic {
        &self.floats
    }

    /// x*, when A is positive definite.
    pub fn solution(&self) -> Option<Vec<Number>> {
        let mut x = self.b.clone();
        Cholesky::complete(&self.a)?.finish()?.solve(&mut x);
        Some(x)
    }
}

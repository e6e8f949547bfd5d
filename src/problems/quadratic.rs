//! f(x) = ½xᵀAx − bᵀx + c.

use crate::{
    linalg::{Entries, Symmetric, vector},
    words::Message,
};
use std::sync::Arc;

/// f(x) = ½xᵀAx − bᵀx + c, with A symmetric and every number finite. Clones share the matrix.
#[derive(Clone, Debug, PartialEq)]
pub struct Quadratic {
    a: Arc<Symmetric>,
    b: Vec<f64>,
    c: f64,
    notes: Vec<Message>,
}

impl Quadratic {
    /// The quadratic of a matrix as written. An unsymmetric A gives the same f as (A + Aᵀ)/2,
    /// which is used with a note. Without `b` it is A·1, with a note, so that all ones is a solution.
    pub fn new(a: &Entries, b: Option<&[f64]>, c: f64) -> Result<Quadratic, Message> {
        let (a, symmetrised) = Symmetric::from_entries(a)?;
        let mut notes = Vec::new();
        if symmetrised {
            notes.push(say!("linear.symmetrised"));
        }
        let b = b.map(<[f64]>::to_vec).unwrap_or_else(|| {
            let sums = row_sums(&a);
            notes.push(default_b_note(vector::largest(&sums) == 0.0));
            sums
        });
        Ok(Quadratic { notes, ..Quadratic::from_matrix(Arc::new(a), b, c)? })
    }

    /// The quadratic with A given row by row, and c = 0.
    pub fn dense(a: &[f64], b: &[f64]) -> Result<Quadratic, Message> {
        Quadratic::new(&Entries::Dense { n: a.len().isqrt(), values: a.to_vec() }, Some(b), 0.0)
    }

    /// The quadratic of a packed matrix.
    pub fn from_matrix(a: Arc<Symmetric>, b: Vec<f64>, c: f64) -> Result<Quadratic, Message> {
        let problem = Quadratic { a, b, c, notes: Vec::new() };
        problem.check("b", &problem.b)?;
        if !c.is_finite() {
            return Err(say!("linear.not-finite", "c"));
        }
        Ok(problem)
    }

    /// The same problem with `notes` put before its own.
    pub fn with_notes(self, notes: &[Message]) -> Quadratic {
        Quadratic { notes: [notes, &self.notes].concat(), ..self }
    }

    /// Checks that the vector called `name` is finite and fits A.
    pub fn check(&self, name: &str, v: &[f64]) -> Result<(), Message> {
        if v.len() != self.order() {
            Err(say!("linear.wrong-length", name, v.len(), self.order()))
        } else if !vector::all_finite(v) {
            Err(say!("linear.not-finite", name))
        } else {
            Ok(())
        }
    }

    /// The number of unknowns.
    pub fn order(&self) -> usize {
        self.a.order()
    }

    /// A.
    pub fn a(&self) -> &Arc<Symmetric> {
        &self.a
    }

    /// b.
    pub fn b(&self) -> &[f64] {
        &self.b
    }

    /// c.
    pub fn c(&self) -> f64 {
        self.c
    }

    /// What was changed or assumed in reading the problem.
    pub fn notes(&self) -> &[Message] {
        &self.notes
    }

    /// f(x).
    pub fn value(&self, x: &[f64]) -> f64 {
        self.a.product(x, x) / 2.0 - vector::dot(&self.b, x) + self.c
    }

    /// r = b − Ax, the negative gradient.
    pub fn residual(&self, x: &[f64]) -> Vec<f64> {
        self.a.residual(&self.b, x)
    }
}

/// A·1; zero if every sum is only the rounding of its terms, as 0.3 − 0.1 − 0.2 is. Such a b would
/// point anywhere, and so out of the range of a singular A.
fn row_sums(a: &Symmetric) -> Vec<f64> {
    let ones = vec![1.0; a.order()];
    let sums = a.times(&ones);
    let noise = 2.0 * f64::EPSILON * (a.order() as f64).sqrt();
    let is_noise = |(sum, size): (&f64, f64)| size.is_finite() && sum.abs() <= noise * size;
    // The first test spares an ordinary matrix the second pass.
    let may_vanish = vector::largest(&sums) <= noise * a.order() as f64 * a.largest();
    if may_vanish && sums.iter().zip(a.magnitudes(&ones)).all(is_noise) { vec![0.0; a.order()] } else { sums }
}

/// Says that b was taken to be A·1, which may be `zero`.
pub(super) fn default_b_note(zero: bool) -> Message {
    if zero { say!("linear.default-b-zero") } else { say!("linear.default-b") }
}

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
    /// which is used with a note. Without `b` it is A·1, with a note, so that x* is all ones.
    pub fn new(a: &Entries, b: Option<&[f64]>, c: f64) -> Result<Quadratic, Message> {
        let (a, symmetrised) = Symmetric::from_entries(a)?;
        let mut notes = Vec::new();
        if symmetrised {
            notes.push(say!("linear.symmetrised"));
        }
        let b = b.map(<[f64]>::to_vec).unwrap_or_else(|| {
            notes.push(say!("linear.default-b"));
            a.times(&vec![1.0; a.order()])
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

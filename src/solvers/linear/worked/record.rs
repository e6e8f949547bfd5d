//! The numbers of each iterate and each step.

use crate::linalg::Number;

/// A coefficient, with the two numbers that its formula divides.
#[derive(Clone, Debug, PartialEq)]
pub struct Quotient {
    /// The numerator, with the formula's sign.
    pub top: Number,
    /// The denominator.
    pub bottom: Number,
    /// The quotient.
    pub value: Number,
}

/// Iterate k.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    /// x_k.
    pub x: Vec<Number>,
    /// r_k.
    pub r: Vec<Number>,
    /// z_k = M⁻¹r_k; r_k itself without a preconditioner.
    pub z: Vec<Number>,
    /// f(x_k).
    pub f: Number,
}

/// The step from iterate k to iterate k + 1.
#[derive(Clone, Debug, PartialEq)]
pub struct Move {
    /// u_k, the vector that d_k was made from: z_k in the gradient methods.
    pub u: Vec<Number>,
    /// d_k.
    pub d: Vec<Number>,
    /// Ad_k.
    pub ad: Vec<Number>,
    /// α_k.
    pub alpha: Quotient,
    /// α_k d_k = x_{k+1} − x_k: the component of x* − x₀ that this step removes from the error.
    pub shift: Vec<Number>,
    /// β_k, in CG.
    pub beta: Option<Quotient>,
}

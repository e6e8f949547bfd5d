//! The eigenvalues of a generated problem, and its points along the eigenvectors.

/// A problem in the basis of its eigenvectors.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Modes {
    /// The eigenvalues, in no particular order.
    pub values: Vec<f64>,
    /// The components of x*; empty when only some eigenvalues are listed.
    pub solution: Vec<f64>,
    /// The components of x₀, likewise.
    pub start: Vec<f64>,
}

//! What a linear method may ask for as it starts.

use super::{iterate::Rule, seeds::Seed};
use crate::{linalg::Number, words::Message};

/// A method at its start, or what is wrong with its options.
pub(crate) type Started<T> = Result<Box<dyn Rule<T>>, Message>;

/// The problem and the options, in the normalised units. Each is worked out only if it is asked for.
pub(crate) trait Given {
    /// μ and L.
    fn extremes(&mut self) -> (f64, f64);

    /// The fixed step that was asked for, if any. The run notes one past 2/`l`.
    fn stepsize(&mut self, l: f64) -> Option<f64>;

    /// The vectors to make conjugate directions from, where this is the first `residual`.
    fn seeds(&mut self, residual: Vec<Number>) -> Result<Vec<Seed>, Message>;

    /// Whether each residual is to be made orthogonal to those before it.
    fn reorthogonalises(&self) -> bool;
}

//! The record of one method on one problem.

use crate::words::Message;
use serde::{Deserialize, Serialize};

/// The most unknowns for which a linear [`Run`] keeps every iterate. A nonlinear one keeps them up to 12.
pub const MAX_PATH_ORDER: usize = 10;

/// Why a run ended. A method that fails is a result, not an error.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Stop {
    /// The true residual or gradient met the tolerance.
    Converged,
    /// The steps allowed were used up. An unfinished run says this too.
    #[default]
    IterationLimit,
    /// A direction had zero or negative curvature.
    NotPositiveDefinite,
    /// The iterates or the values ran away.
    Diverged,
    /// Rounding allows no more progress.
    Stalled,
    /// No step along the direction was acceptable.
    LineSearchFailed,
    /// The function has no value at the iterate.
    Undefined,
}

impl Stop {
    /// The public name, such as `iteration-limit`.
    pub fn name(self) -> &'static str {
        match self {
            Stop::Converged => "converged",
            Stop::IterationLimit => "iteration-limit",
            Stop::NotPositiveDefinite => "not-positive-definite",
            Stop::Diverged => "diverged",
            Stop::Stalled => "stalled",
            Stop::LineSearchFailed => "line-search-failed",
            Stop::Undefined => "undefined",
        }
    }

    /// A short phrase for the reader.
    pub fn message(self) -> Message {
        Message::named("stop", self.name())
    }
}

/// What a method did, as plain data. It never holds NaN: a value that is undefined or beyond
/// the range of `f64` is infinite.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Run {
    /// The answer, or how far the method got.
    pub x: Vec<f64>,
    /// The number of steps taken.
    pub steps: usize,
    /// Why it ended.
    pub stop: Stop,
    /// f at each iterate: `steps + 1` values.
    pub f: Vec<f64>,
    /// The length of the residual or gradient at each iterate: `steps + 1` values.
    pub residual: Vec<f64>,
    /// α of each step: x_{k+1} = x_k + α_k d_k.
    pub alpha: Vec<f64>,
    /// β of each step, in the methods that have one: d_{k+1} = r_{k+1} + β_k d_k.
    pub beta: Vec<Option<f64>>,
    /// Every iterate, when there are few unknowns (see [`MAX_PATH_ORDER`]); otherwise empty.
    pub path: Vec<Vec<f64>>,
    /// What the reader should know about the problem or the run.
    pub notes: Vec<Message>,
    /// A unit direction from `x` with dᵀAd ≤ 0, when one stopped the run.
    pub bad_direction: Option<Vec<f64>>,
    /// The fractions of a run in exact arithmetic.
    pub exact: Option<Fractions>,
}

/// The numbers of an exact run as text, such as `-46/75`; decimals once they grew too long.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Fractions {
    /// Every iterate.
    pub path: Vec<Vec<String>>,
    /// α of each step.
    pub alpha: Vec<String>,
    /// β of each step, in the methods that have one.
    pub beta: Vec<Option<String>>,
}

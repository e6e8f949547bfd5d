//! What happened inside each step, for the figures.

use super::Search;
use crate::words::Message;

/// A departure from a method's plain formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// CG restarted after its N steps.
    Periodic,
    /// CG restarted by Powell's test.
    Powell,
    /// PR+ clipped a negative β to zero.
    Clipped,
    /// The direction did not lead downhill, so −g was taken.
    Reset,
    /// The last line search failed, so −g was taken.
    Retry,
    /// The Hessian is not positive definite, and Newton used it anyway.
    Indefinite,
    /// The Hessian is not positive definite, and damped Newton made its eigenvalues positive.
    Modified,
    /// The update was skipped, as sᵀy ≤ 0.
    NegativeCurvature,
    /// SR1 skipped its update, as vᵀy was nearly zero.
    TinyDenominator,
    /// H = I was far from the scale of f, and was scaled before its first update.
    Rescaled,
}

impl Event {
    /// Whether the method forgot its past and stepped along −g.
    pub fn is_restart(self) -> bool {
        matches!(self, Event::Periodic | Event::Powell | Event::Clipped | Event::Reset | Event::Retry)
    }

    /// A sentence for the reader.
    pub fn message(self) -> Message {
        Message::new(match self {
            Event::Periodic => "event.periodic",
            Event::Powell => "event.powell",
            Event::Clipped => "event.clipped",
            Event::Reset => "event.reset",
            Event::Retry => "event.retry",
            Event::Indefinite => "event.indefinite",
            Event::Modified => "event.modified",
            Event::NegativeCurvature => "event.negative-curvature",
            Event::TinyDenominator => "event.tiny-denominator",
            Event::Rescaled => "event.rescaled",
        })
    }
}

/// The step from x to x′ = x + αd. Vectors and matrices (row by row) are empty where a method has
/// none, and past [`MAX_PATH_ORDER`](crate::solvers::MAX_PATH_ORDER) unknowns.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct StepTrace {
    /// The gradient at x.
    pub g: Vec<f64>,
    /// The direction.
    pub d: Vec<f64>,
    /// In CG, the β of d = −g + β·`previous`; 0 after a restart, and none on the first step.
    pub beta: Option<f64>,
    /// In CG, the direction before.
    pub previous: Vec<f64>,
    /// α.
    pub alpha: f64,
    /// φ′(0) = gᵀd; positive when Newton goes uphill.
    pub slope: f64,
    /// The line search, unless the step is fixed.
    pub search: Option<Search>,
    /// What was unusual about the direction.
    pub turn: Option<Event>,
    /// What was unusual about the update of H.
    pub update: Option<Event>,
    /// The Hessian at x for Newton's methods; the H ≈ ∇²f⁻¹ of d = −Hg for quasi-Newton methods.
    pub matrix: Vec<f64>,
    /// H′, after the update.
    pub updated: Vec<f64>,
    /// s = x′ − x.
    pub s: Vec<f64>,
    /// y = g′ − g.
    pub y: Vec<f64>,
    /// Evaluations of f with its gradient up to x′, the one at x₀ included. Hessians do not count.
    pub evaluations: usize,
}

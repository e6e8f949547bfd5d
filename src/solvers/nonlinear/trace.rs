//! What happened inside each step, for the figures.

use super::{backtracking::TrialRecord, conditions::Search};
use crate::linalg::{Scalar, vector::values};
use crate::words::Message;

/// The most unknowns for which a nonlinear run keeps its iterates, vectors and matrices.
pub(crate) const MAX_RECORDED_ORDER: usize = 12;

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
/// none, and past 12 unknowns.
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

/// A coefficient as the two numbers that its formula divides.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Ratio<T> {
    pub top: T,
    pub bottom: T,
}

impl<T: Scalar> Ratio<T> {
    pub(crate) fn value(&self) -> T {
        self.top.clone() / self.bottom.clone()
    }
}

/// A step in the arithmetic of its run. The fields that [`StepTrace`] has too mean the same.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct StepRecord<T> {
    pub g: Vec<T>,
    pub d: Vec<T>,
    pub beta: Option<T>,
    pub previous: Vec<T>,
    pub slope: T,
    /// dᵀ∇²f d, when an exact search was answered by α = −`slope`/`curvature`.
    pub curvature: Option<T>,
    pub alpha: T,
    /// The trials of the search, if it needed any.
    pub trials: Vec<TrialRecord<T>>,
    pub search: Option<Search>,
    pub s: Vec<T>,
    pub y: Vec<T>,
    /// In CG, what the formula gives for the next β, before any restart.
    pub next_beta: Option<Ratio<T>>,
    pub matrix: Vec<T>,
    pub updated: Vec<T>,
    pub turn: Option<Event>,
    pub update: Option<Event>,
}

impl<T: Scalar> StepRecord<T> {
    /// The record of a step that has only its gradient so far.
    pub(super) fn new(g: Vec<T>) -> StepRecord<T> {
        StepRecord {
            g,
            d: Vec::new(),
            beta: None,
            previous: Vec::new(),
            slope: T::of(0.0),
            curvature: None,
            alpha: T::of(0.0),
            trials: Vec::new(),
            search: None,
            s: Vec::new(),
            y: Vec::new(),
            next_beta: None,
            matrix: Vec::new(),
            updated: Vec::new(),
            turn: None,
            update: None,
        }
    }

    /// The step in floats, reached after this many `evaluations`.
    pub(super) fn trace(&self, evaluations: usize) -> StepTrace {
        let kept = |v: &[T]| if self.g.len() <= MAX_RECORDED_ORDER { values(v) } else { Vec::new() };
        StepTrace {
            g: kept(&self.g),
            d: kept(&self.d),
            beta: self.beta.as_ref().map(T::value),
            previous: kept(&self.previous),
            alpha: self.alpha.value(),
            slope: self.slope.value(),
            search: self.search.clone(),
            turn: self.turn,
            update: self.update,
            matrix: kept(&self.matrix),
            updated: kept(&self.updated),
            s: kept(&self.s),
            y: kept(&self.y),
            evaluations,
        }
    }
}

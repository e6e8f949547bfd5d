//! What a line search looks for, and its record. It sees only φ(α) = f(x + αd) and φ′(α).

/// The most trials in one search.
pub(super) const MAX_TRIALS: usize = 80;
/// The c₂ that makes a search exact.
const EXACT: f64 = 1e-10;

crate::problems::named::named! {
    /// A way to choose α.
    pub LineSearch {
        /// A local minimiser of φ, to rounding.
        Exact "exact",
        /// Sufficient decrease, and |φ′(α)| ≤ c₂|φ′(0)|: the strong Wolfe conditions.
        Wolfe "wolfe",
        /// Shrinks α, by default to half, until the decrease is sufficient.
        Backtracking "backtracking",
    }
}

/// φ and φ′ at one α. Where f is undefined, both are +∞.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Trial {
    /// α.
    pub alpha: f64,
    /// φ(α).
    pub value: f64,
    /// φ′(α).
    pub slope: f64,
}

/// What a search is looking for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Conditions {
    /// The kind of search.
    pub kind: LineSearch,
    /// The constant of sufficient decrease; 0 in an exact search.
    pub c1: f64,
    /// The constant of the curvature condition; nearly 0 in an exact search.
    pub c2: f64,
    /// φ(0), and φ′(0) < 0.
    pub start: Trial,
    /// Changes in φ up to this are rounding.
    pub rounding: f64,
}

/// How a search ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// It found an acceptable step.
    Accepted,
    /// φ fell as far as it was followed.
    Unbounded,
    /// φ falls up to the edge of its domain.
    Edge,
    /// It closed in on a point with no acceptable step beside it: a kink, a jump, or rounding.
    Cornered,
}

/// The record of one search.
#[derive(Clone, Debug, PartialEq)]
pub struct Search {
    /// What it looked for.
    pub conditions: Conditions,
    /// What it tried, in order.
    pub trials: Vec<Trial>,
    /// The step to take: after a failure the lowest point seen, which may be the start.
    pub chosen: Trial,
    /// How it ended.
    pub ending: Ending,
}

impl Conditions {
    /// The conditions of one search. An exact one has constants of its own.
    pub fn new(kind: LineSearch, c1: f64, c2: f64, start: Trial, rounding: f64) -> Conditions {
        let (c1, c2) = if kind == LineSearch::Exact { (0.0, EXACT) } else { (c1, c2) };
        Conditions { kind, c1, c2, start, rounding: if rounding.is_finite() { rounding } else { 0.0 } }
    }

    /// Armijo's condition φ(α) ≤ φ(0) + c₁αφ′(0). Where rounding hides the change in φ, it takes
    /// the form that it has on a parabola, which needs only slopes (Hager and Zhang, 2005).
    pub fn decreases(&self, trial: Trial) -> bool {
        let change = trial.value - self.start.value;
        if change.abs() <= self.rounding {
            trial.slope <= (2.0 * self.c1 - 1.0) * self.start.slope
        } else {
            change <= self.c1 * trial.alpha * self.start.slope
        }
    }

    /// The strong curvature condition |φ′(α)| ≤ c₂|φ′(0)|.
    pub fn flattens(&self, trial: Trial) -> bool {
        trial.slope.abs() <= -self.c2 * self.start.slope
    }

    /// Whether the search would accept this step.
    pub fn accepts(&self, trial: Trial) -> bool {
        self.decreases(trial) && (self.kind == LineSearch::Backtracking || self.flattens(trial))
    }
}

impl Trial {
    /// The trial of these values, with those that are not finite sorted into −∞ and +∞.
    pub(super) fn new(alpha: f64, value: f64, slope: f64) -> Trial {
        match value {
            _ if value.is_finite() && slope.is_finite() => Trial { alpha, value, slope },
            // The slope overflows before the value does.
            ..-1e100 => Trial { alpha, value: f64::NEG_INFINITY, slope: f64::NEG_INFINITY },
            _ => Trial { alpha, value: f64::INFINITY, slope: f64::INFINITY },
        }
    }
}

impl Ending {
    /// The end of a search that could not get past `trial`.
    pub(super) fn blocked_by(trial: Trial) -> Ending {
        if trial.value == f64::INFINITY { Ending::Edge } else { Ending::Cornered }
    }
}

impl Search {
    /// The least value of φ that it saw.
    pub(super) fn lowest_value(&self) -> f64 {
        self.trials.iter().fold(self.conditions.start.value, |lowest, trial| lowest.min(trial.value))
    }
}

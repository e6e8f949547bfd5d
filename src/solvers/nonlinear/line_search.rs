//! Line searches. They see only φ(α) = f(x + αd) and φ′(α), and record what they try.

/// The most trials in one search.
const MAX_TRIALS: usize = 80;
/// The c₂ that makes a search exact.
const EXACT: f64 = 1e-10;

crate::solvers::method::named! {
    /// A way to choose α.
    LineSearch {
        /// A local minimiser of φ, to rounding.
        Exact "exact",
        /// Sufficient decrease, and |φ′(α)| ≤ c₂|φ′(0)|: the strong Wolfe conditions.
        Wolfe "wolfe",
        /// Halves α until the decrease is sufficient.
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

    /// Searches from the step `first`. Steps closer together than `grain` reach the same point,
    /// and if φ still falls at `far` it is unbounded.
    pub fn search(self, phi: &dyn Fn(f64) -> (f64, f64), first: f64, grain: f64, far: f64) -> Search {
        // φ falls at `low`. An acceptable step lies between there and `high`.
        let (mut low, mut high) = (self.start, None);
        let mut widths = [f64::INFINITY; 2];
        let (mut alpha, mut trials) = (first, Vec::new());
        let mut lowest = self.start;
        let (ending, chosen) = loop {
            let trial = evaluate(phi, alpha);
            trials.push(trial);
            if trial.value == f64::NEG_INFINITY {
                break (Ending::Unbounded, lowest);
            }
            let rises = trial.value > low.value + self.rounding;
            if self.accepts(trial) && !rises {
                break (Ending::Accepted, trial);
            }
            if trial.value < lowest.value && self.decreases(trial) {
                lowest = trial;
            }
            let before = low;
            if rises || trial.slope >= 0.0 || !self.decreases(trial) {
                high = Some(trial);
            } else {
                low = trial;
            }
            let Some(high) = high else {
                if alpha >= far || trials.len() == MAX_TRIALS {
                    break (Ending::Unbounded, trials[0]);
                }
                alpha = extrapolate(before, low, trials.len());
                continue;
            };
            let width = high.alpha - low.alpha;
            if width <= grain + 4.0 * f64::EPSILON * low.alpha || trials.len() == MAX_TRIALS {
                break self.give_up(low, high, lowest);
            }
            let share = if self.kind == LineSearch::Backtracking || high.value == f64::INFINITY {
                // Halving alone would never mend a first step of the wrong magnitude.
                if low.alpha == 0.0 && trials.len() >= 30 { 1e-4 } else { 0.5 }
            } else if width > 0.66 * widths[0] {
                0.5
            } else {
                self.interpolate(low, high)
            };
            widths = [widths[1], width];
            alpha = low.alpha + (share * width).max(0.5 * grain);
        };
        Search { conditions: self, trials, chosen, ending }
    }

    /// The end of a search whose bracket has closed.
    fn give_up(&self, low: Trial, high: Trial, lowest: Trial) -> (Ending, Trial) {
        let flatter = if high.slope.abs() < -low.slope && self.decreases(high) { high } else { low };
        if self.kind == LineSearch::Exact && flatter.slope.abs() <= -0.01 * self.start.slope {
            (Ending::Accepted, flatter)
        } else {
            (if high.value == f64::INFINITY { Ending::Edge } else { Ending::Cornered }, lowest)
        }
    }

    /// Where φ is least between two trials, as a share of the way. Exact on a parabola.
    fn interpolate(&self, low: Trial, high: Trial) -> f64 {
        // In units where the bracket is [0, 1] and φ′ is −1 at its start.
        let change = high.value - low.value;
        let (rise, slope) = (change / (-low.slope * (high.alpha - low.alpha)), high.slope / -low.slope);
        let parabola = 0.5 / (rise + 1.0);
        let (b, c) = (3.0 * rise + 2.0 - slope, slope - 1.0 - 2.0 * rise);
        let cubic = 1.0 / (b + (b * b + 3.0 * c).sqrt());
        let share = if change.abs() <= 1e3 * self.rounding && slope > 0.0 {
            1.0 / (1.0 + slope)
        } else if !(cubic > 0.0 && cubic < 1.0) {
            parabola
        } else if rise > 0.0 && cubic > parabola {
            // Below a steep wall the cubic goes too far and the parabola not far enough.
            0.5 * (cubic + parabola)
        } else {
            cubic
        };
        let most = if self.decreases(high) { 1.0 } else { 0.9 };
        if share > 0.0 && share < most { share } else { 0.5 }
    }
}

fn evaluate(phi: &dyn Fn(f64) -> (f64, f64), alpha: f64) -> Trial {
    match phi(alpha) {
        (value, slope) if value.is_finite() && slope.is_finite() => Trial { alpha, value, slope },
        // The slope overflows before the value does.
        (..-1e100, _) => Trial { alpha, value: f64::NEG_INFINITY, slope: f64::NEG_INFINITY },
        _ => Trial { alpha, value: f64::INFINITY, slope: f64::INFINITY },
    }
}

/// The next step while φ still falls: where the secant of φ′ is zero, within a growing limit.
fn extrapolate(before: Trial, last: Trial, trials: usize) -> f64 {
    let (least, most) = match trials {
        ..4 => (1.0, 10.0),
        4..10 => (2.0, 10.0),
        _ => (10.0, 1e4),
    };
    let zero = last.alpha + (last.alpha - before.alpha) * (last.slope / (before.slope - last.slope));
    if zero > last.alpha { zero.max(least * last.alpha).min(most * last.alpha) } else { most * last.alpha }
}

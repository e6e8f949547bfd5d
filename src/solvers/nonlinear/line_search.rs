//! The search for a step that meets Wolfe's conditions, or is exact: bracket one, then close in
//! (Nocedal and Wright, "Numerical Optimization", section 3.5).

use super::{
    backtracking::Armijo,
    conditions::{Conditions, Ending, LineSearch, MAX_TRIALS, Search, Trial},
};

impl Conditions {
    /// Searches from the step `first`. Steps closer together than `grain` reach the same point,
    /// and if φ still falls at `far` it is unbounded.
    pub fn search(self, phi: &dyn Fn(f64) -> (f64, f64), first: f64, grain: f64, far: f64) -> Search {
        if self.kind == LineSearch::Backtracking {
            let Trial { value, slope, .. } = self.start;
            let armijo = Armijo { value, slope, c1: self.c1, first, shrink: 0.5 };
            return armijo.search(self, &|&alpha| phi(alpha), grain).0;
        }
        // φ falls at `low`. An acceptable step lies between there and `high`.
        let (mut low, mut high) = (self.start, None);
        let mut widths = [f64::INFINITY; 2];
        let (mut alpha, mut trials) = (first, Vec::new());
        let mut lowest = self.start;
        let (ending, chosen) = loop {
            let (value, slope) = phi(alpha);
            let trial = Trial::new(alpha, value, slope);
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
            let share = if high.value == f64::INFINITY {
                // Halving alone would never mend a first step of the wrong magnitude.
                if low.alpha == 0.0 && trials.len() >= 30 { 1e-4 } else { 0.5 }
            } else if width > 0.66 * widths[0] {
                // Two interpolations that took off less than a third are creeping up on one end.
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
            (Ending::blocked_by(high), lowest)
        }
    }

    /// Where φ is least between two trials, as a share of the way. Exact on a parabola.
    fn interpolate(&self, low: Trial, high: Trial) -> f64 {
        // In units where the bracket is [0, 1] and φ′ is −1 at its start.
        let change = high.value - low.value;
        let (rise, slope) = (change / (-low.slope * (high.alpha - low.alpha)), high.slope / -low.slope);
        let parabola = 0.5 / (rise + 1.0);
        // The cubic is −t + bt² + ct³. This form of the root of its derivative holds as c → 0.
        let (b, c) = (3.0 * rise + 2.0 - slope, slope - 1.0 - 2.0 * rise);
        let cubic = 1.0 / (b + (b * b + 3.0 * c).sqrt());
        let share = if change.abs() <= 1e3 * self.rounding && slope > 0.0 {
            // The values are mostly rounding, so only the secant of the slopes is to be trusted.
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

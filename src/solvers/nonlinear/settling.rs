//! Whether x has settled.
//!
//! A gradient that is a tiny share of the first proves little after a steep start: for x⁴ + y²
//! from (1000, 0) that share is 40. Newton's step estimates the distance to the stationary point
//! itself, and is the same whatever the scale of f.

use super::{curvature::distance_to_go, trace::MAX_RECORDED_ORDER};
use crate::linalg::vector::{largest, norm, plus};
use crate::problems::objective::{Objective, Sample};

/// A variable has settled when Newton's step would move it by less than this share of the
/// [`unit`], or by less than [`RELATIVE`] of its own size. A gradient of 1e-8 leaves about this
/// much to go at a quartic minimum, so such a run ends where the textbook's does.
const ABSOLUTE: f64 = 1e-3;
const RELATIVE: f64 = 1e-8;

/// Once the gradient has misled, a run aims for this share of those limits, so that its answer has
/// about the digits that an ordinary run's has.
const STRICT: f64 = 1e-5;

/// The Newton steps that must all be short. On the wall of a curved valley the first leads only to
/// the floor, and it takes the next to show how far the floor runs.
const LOOK_AHEAD: usize = 3;

/// The length that counts as one: less if the whole run takes place on a smaller scale.
pub(super) fn unit(start: &[f64], x: &[f64]) -> f64 {
    Some(largest(start).max(largest(x))).filter(|&size| size > 0.0).map_or(1.0, |size| size.min(1.0))
}

/// How far a point is from a stationary one.
pub(super) struct Remainder {
    /// The estimate as a share of what is allowed.
    pub share: f64,
    /// The first Newton step, with its curvatures made positive; empty if none was needed.
    pub step: Vec<f64>,
    /// Where the steps led.
    pub ahead: Sample,
}

impl Remainder {
    /// What remains at `at`, in a run that began at `start`.
    pub(super) fn of(f: &dyn Objective, start: &Sample, at: &Sample) -> Remainder {
        let unit = unit(&start.x, &at.x);
        let mut remainder = Remainder { share: 0.0, step: Vec::new(), ahead: at.clone() };
        // With ∇²f ⪰ μI the minimiser is within ‖g‖/μ, which costs nothing to know.
        let bound = f.convexity().map_or(f64::INFINITY, |mu| norm(&at.g) / mu / (ABSOLUTE * unit));
        if bound <= STRICT {
            return remainder;
        } else if has_underflowed(f, start, at, unit) {
            return Remainder { share: f64::INFINITY, ..remainder };
        }
        // A convex function has no curved valleys.
        for k in 0..if f.convexity().is_some() { 1 } else { LOOK_AHEAD } {
            let step = distance_to_go(f, &remainder.ahead);
            let shares = step
                .iter()
                .zip(&at.x)
                .map(|(step, x)| step.abs() / (ABSOLUTE * unit).max(RELATIVE * x.abs()));
            remainder.share = shares.fold(remainder.share, f64::max);
            let next = (remainder.is_settled() && f.convexity().is_none())
                .then(|| f.at(&plus(&remainder.ahead.x, &1.0, &step)));
            if k == 0 {
                remainder.step = step;
            }
            match next.filter(Sample::is_finite) {
                Some(next) => remainder.ahead = next,
                None => break,
            }
        }
        remainder
    }

    pub(super) fn is_settled(&self) -> bool {
        self.share <= 1.0
    }
}

/// Whether some derivative is zero only because it has left the range of doubles, as that of eˣ
/// does below −745. On the way back to the start it then returns tiny, whereas at the rim of a
/// true plateau, like that of max(0, x)², it returns at the size of the rounding in x.
fn has_underflowed(f: &dyn Objective, start: &Sample, at: &Sample, unit: f64) -> bool {
    let underflows = |i: usize| {
        let slope = |coordinate: f64| {
            let mut x = at.x.clone();
            x[i] = coordinate;
            f.at(&x).g[i]
        };
        let (mut level, mut sloping) = (at.x[i], start.x[i]);
        let onwards = level + (ABSOLUTE * unit).copysign(level - sloping);
        if slope(onwards) != 0.0 || slope(sloping) == 0.0 {
            return false;
        }
        for _ in 0..120 {
            let middle = level.midpoint(sloping);
            *(if slope(middle) == 0.0 { &mut level } else { &mut sloping }) = middle;
        }
        slope(sloping).abs() < 1e-200
    };
    at.x.len() <= MAX_RECORDED_ORDER
        && (0..at.x.len()).any(|i| at.g[i] == 0.0 && start.g[i] != 0.0 && underflows(i))
}

/// The watch on a run whose gradient has met the tolerance.
#[derive(Default)]
pub(super) struct Settling {
    /// The step and the gradient's length at the last look, which found x unsettled.
    last: Option<(usize, f64)>,
    /// The step at which x, once found unsettled, first came within the ordinary limits.
    near_since: Option<usize>,
    /// The remainder with which the run was allowed to end.
    pub accepted: Option<Remainder>,
}

impl Settling {
    /// Whether it is worth a Hessian to look at this step: the gradient has halved, or ten have passed.
    pub(super) fn is_due(&self, step: usize, gradient: f64) -> bool {
        self.last.is_none_or(|(then, before)| gradient <= before / 2.0 || step >= then + 10)
    }

    /// Whether the run may end with this `remainder`. A slow method is not held to [`STRICT`] for
    /// much longer than it took to come near.
    pub(super) fn accepts(&mut self, step: usize, gradient: f64, remainder: &Remainder) -> bool {
        let misled = self.last.replace((step, gradient)).is_some();
        remainder.is_settled()
            && (!misled || remainder.share <= STRICT || step >= 2 * *self.near_since.get_or_insert(step) + 20)
    }
}

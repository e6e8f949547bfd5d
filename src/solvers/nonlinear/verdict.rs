//! Why a run ended, and what the reader should know about the point it reached.

use super::{
    conditions::{Ending, Search},
    settling::{Remainder, unit},
    stationary::{describe, is_flat_to_rounding, is_kink},
    trace::MAX_RECORDED_ORDER,
};
use crate::linalg::vector::{difference, extremes, norm};
use crate::problems::objective::{Objective, Sample};
use crate::solvers::Stop;
use crate::words::Message;

/// Curvatures this many times apart are worth naming: the variables' units differ by its root.
const BADLY_SCALED: f64 = 1e8;

/// What kept a method from taking another step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Breakdown {
    /// f falls as far as it was followed.
    Unbounded,
    /// Fixed steps climb without end.
    Runaway,
    /// A fixed step left the domain of f.
    Outside,
    /// A fixed step is too short to change x.
    Still,
    /// Searches end at the edge of the domain.
    Edge,
    /// Searches close in on a point without finding an acceptable step.
    Cornered,
    /// Newton's equation has no solution.
    Singular,
    /// gᵀg overflows or underflows.
    OutOfRange,
    /// f has been shown to have no minimiser.
    NoMinimiser,
    /// The limit on work is reached.
    Exhausted,
}

/// A finished run, as far as its verdict needs it.
pub(super) struct End<'a> {
    pub f: &'a dyn Objective,
    pub start: &'a Sample,
    pub at: &'a Sample,
    pub path: &'a [Vec<f64>],
    /// What the driver saw.
    pub stop: Stop,
    pub breakdown: Option<Breakdown>,
    /// What remains to go, if the gradient has met the tolerance.
    pub remainder: Option<Remainder>,
    /// The least value of f that was seen, trials included.
    pub lowest: f64,
    /// A search along −g that looks far. Fixed steps and backtracking never do.
    pub explore: &'a dyn Fn() -> Option<Search>,
}

impl End<'_> {
    /// The true reason for the end, and the note that goes with it.
    pub(super) fn verdict(&self) -> (Stop, Option<Message>) {
        if self.stop == Stop::Undefined {
            return (self.stop, Some(say!("nonlinear.undefined-start")));
        }
        let no_minimiser = self.f.no_minimiser(self.at).or_else(|| self.f.unattained(self.at));
        let (stop, note) = match &self.remainder {
            _ if self.breakdown == Some(Breakdown::NoMinimiser) => (Stop::Diverged, None),
            Some(remainder) if remainder.is_settled() => (Stop::Converged, self.describe(remainder)),
            // The caller's own tolerance ended the run.
            Some(_) if self.stop == Stop::Converged => (self.stop, Some(self.unsettled())),
            _ => self.failure(),
        };
        (stop, no_minimiser.or(note))
    }

    fn unit(&self) -> f64 {
        unit(&self.start.x, &self.at.x)
    }

    fn describe(&self, remainder: &Remainder) -> Option<Message> {
        let may_be_other = self.f.convexity().is_none() && self.at.x.len() <= MAX_RECORDED_ORDER;
        may_be_other.then(|| describe(self.f, self.at, remainder, self.unit())).flatten()
    }

    fn failure(&self) -> (Stop, Option<Message>) {
        let (at, start, is_small) = (self.at, self.start, self.remainder.is_some());
        let is_done = || Remainder::of(self.f, start, at).is_settled();
        let Some(breakdown) = self.breakdown else {
            let unsettled = || match is_small {
                true => Some(self.unsettled()),
                false => self.f.bad_scaling().filter(|_| !is_done()),
            };
            return self.falls_for_ever().unwrap_or_else(|| (self.stop, cycle(self.path).or_else(unsettled)));
        };
        let rounding = (Stop::Stalled, say!("nonlinear.rounding"));
        let (stop, note) = match breakdown {
            Breakdown::Unbounded | Breakdown::NoMinimiser => return self.receding(self.lowest),
            Breakdown::OutOfRange if at.f < -1e30 * (start.f.abs() + norm(&start.g)) => {
                return self.receding(at.f);
            }
            Breakdown::Exhausted => (Stop::IterationLimit, say!("nonlinear.exhausted")),
            Breakdown::Outside => (Stop::Undefined, say!("nonlinear.outside")),
            Breakdown::Edge => (Stop::LineSearchFailed, say!("nonlinear.edge")),
            Breakdown::Singular if at.f <= start.f => match self.falls_for_ever() {
                Some(verdict) => return verdict,
                None if is_small => (Stop::Stalled, self.unsettled()),
                None => (Stop::NotPositiveDefinite, say!("nonlinear.singular")),
            },
            Breakdown::Runaway | Breakdown::Singular => (Stop::Diverged, say!("nonlinear.runaway")),
            Breakdown::Cornered if is_kink(self.f, at, self.unit()) => {
                (Stop::LineSearchFailed, say!("nonlinear.kink"))
            }
            Breakdown::Cornered | Breakdown::OutOfRange | Breakdown::Still if is_small => {
                (Stop::Stalled, self.unsettled())
            }
            Breakdown::OutOfRange if norm(&at.g) <= 1e-7 * norm(&start.g) && is_done() => rounding,
            Breakdown::OutOfRange => (Stop::Stalled, say!("nonlinear.out-of-range")),
            Breakdown::Cornered | Breakdown::Still if is_done() || is_flat_to_rounding(self.f, at, 1e3) => {
                rounding
            }
            Breakdown::Still => (Stop::Stalled, say!("nonlinear.too-short")),
            Breakdown::Cornered => {
                (Stop::LineSearchFailed, self.scales().unwrap_or_else(|| say!("nonlinear.no-step")))
            }
        };
        (stop, Some(note))
    }

    fn falls_for_ever(&self) -> Option<(Stop, Option<Message>)> {
        let search = (self.explore)().filter(|search| search.ending == Ending::Unbounded)?;
        Some(self.receding(search.lowest_value()))
    }

    /// The verdict when x runs away downhill. That does not make f unbounded, as 1/x shows: it is
    /// called so only if it fell to `lowest` by several times its first value.
    fn receding(&self, lowest: f64) -> (Stop, Option<Message>) {
        let is_deep = self.start.f - lowest > 2.0 * self.start.f.abs();
        let levels_off = self.remainder.is_some() && lowest > -1e6 * self.start.f.abs().max(self.at.f.abs());
        let note =
            if is_deep && !levels_off { say!("nonlinear.unbounded") } else { say!("nonlinear.receding") };
        (Stop::Diverged, Some(note))
    }

    fn unsettled(&self) -> Message {
        self.scales().unwrap_or_else(|| say!("nonlinear.still-moving"))
    }

    /// Says that x has not settled and names the scales, if they are far apart.
    fn scales(&self) -> Option<Message> {
        self.f.bad_scaling().or_else(|| {
            let curvatures: Vec<f64> = self.f.hessian_diagonal(self.at).into_iter().map(f64::abs).collect();
            let [(flat, least), (sharp, most)] = extremes(&curvatures, f64::is_normal)?;
            (most > BADLY_SCALED * least).then(|| say!("nonlinear.scales", most, sharp + 1, least, flat + 1))
        })
    }
}

/// Notes a path that has come back to where it was a few steps before.
fn cycle(path: &[Vec<f64>]) -> Option<Message> {
    let gap =
        |period: usize| Some(norm(&difference(path.last()?, &path[path.len().checked_sub(period + 1)?])));
    let stride = gap(1)?;
    let period = (2..=8).find(|&period| gap(period).is_some_and(|gap| gap <= 1e-9 * stride))?;
    Some(say!("nonlinear.cycle", period))
}

/// A note about the minimising of −f, as it reads for someone who asked to maximise f.
pub(super) fn for_maximum(note: Message) -> Message {
    match note.key() {
        "nonlinear.unbounded" => say!("maximize.unbounded"),
        "nonlinear.receding" => say!("maximize.receding"),
        "nonlinear.edge" => say!("maximize.edge"),
        "nonlinear.saddle" => say!("maximize.saddle"),
        "nonlinear.maximum" => say!("maximize.minimum"),
        "nonlinear.not-minimum" => say!("maximize.not-maximum"),
        "nonlinear.still-moving" => say!("maximize.still-moving"),
        _ => note,
    }
}

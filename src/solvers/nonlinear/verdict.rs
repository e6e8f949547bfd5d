//! Why a run ended, and what the reader should know about the point it reached.

use super::{Ending, LineSearch, curvature::downhill_direction, descent::State, rule::scaled};
use crate::linalg::{
    Eigen,
    vector::{difference, dot, norm},
};
use crate::problems::objective::{Objective, Ray, Sample};
use crate::solvers::{MAX_PATH_ORDER, Run, Stop};
use crate::words::Message;

/// What kept a method from taking another step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Trouble {
    /// f falls without end.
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
    /// The limit on work is reached.
    Exhausted,
}

/// Whether the gradient is within `ulps` times what rounding x alone would make it.
pub(super) fn is_flat_to_rounding(f: &dyn Objective, at: &Sample, ulps: f64) -> bool {
    let flat = |(row, g): (&[f64], &f64)| {
        let change: f64 = row.iter().zip(&at.x).map(|(h, x)| (h * x).abs()).sum();
        change.is_finite() && g.abs() <= ulps * f64::EPSILON * change
    };
    at.x.len() <= MAX_PATH_ORDER && f.hessian(at).chunks(at.x.len()).zip(&at.g).all(flat)
}

/// Sets the stop of a finished run, and adds its notes.
pub(super) fn conclude(f: &dyn Objective, state: &State, run: &mut Run) {
    let note = match (run.stop, state.trouble) {
        (Stop::Converged, _) => describe_end(f, state),
        (Stop::Undefined, _) => Some(say!("nonlinear.undefined-start")),
        (Stop::IterationLimit, None) if !falls_for_ever(f, state) => cycle(&run.path),
        (_, trouble) => {
            let (stop, note) = explain(f, state, trouble.unwrap_or(Trouble::Unbounded));
            run.stop = stop;
            Some(note)
        }
    };
    run.notes.extend(f.no_minimiser(&state.at).or(note));
}

fn explain(f: &dyn Objective, state: &State, trouble: Trouble) -> (Stop, Message) {
    let at = &state.at;
    // At a kink the gradient stays large; at the limit of precision it does not.
    let is_rounding = || norm(&at.g) <= 1e-7 * norm(&state.start.g) || is_flat_to_rounding(f, at, 1e3);
    let unbounded = (Stop::Diverged, say!("nonlinear.unbounded"));
    match trouble {
        Trouble::Unbounded => unbounded,
        Trouble::OutOfRange if at.f < -1e30 * (state.start.f.abs() + norm(&state.start.g)) => unbounded,
        Trouble::Singular if at.f <= state.start.f => match falls_for_ever(f, state) {
            true => unbounded,
            false => (Stop::NotPositiveDefinite, say!("nonlinear.singular")),
        },
        Trouble::Runaway | Trouble::Singular => (Stop::Diverged, say!("nonlinear.runaway")),
        Trouble::Outside => (Stop::Undefined, say!("nonlinear.outside")),
        Trouble::Edge => (Stop::LineSearchFailed, say!("nonlinear.edge")),
        Trouble::Exhausted => (Stop::IterationLimit, say!("nonlinear.exhausted")),
        Trouble::Cornered if !is_rounding() => (Stop::LineSearchFailed, say!("nonlinear.kink")),
        Trouble::OutOfRange if !is_rounding() => (Stop::Stalled, say!("nonlinear.out-of-range")),
        _ => (Stop::Stalled, say!("nonlinear.rounding")),
    }
}

/// Whether f is unbounded along −g. Fixed steps and backtracking never look far enough to tell.
fn falls_for_ever(f: &dyn Objective, state: &State) -> bool {
    let d = scaled(-1.0, &state.at.g);
    let slope = -dot(&d, &d);
    slope.is_normal()
        && state.search(f, &Ray::new(f, &state.at, &d), slope, LineSearch::Wolfe).ending == Ending::Unbounded
}

/// A small gradient need not mean a minimum: the Hessian tells.
fn describe_end(f: &dyn Objective, State { at, start, .. }: &State) -> Option<Message> {
    let n = Some(at.x.len()).filter(|&n| n <= MAX_PATH_ORDER)?;
    let eigen = Eigen::of_rows(n, &f.hessian(at))?;
    let (least, greatest) = (eigen.values[0], eigen.values[n - 1]);
    let travelled = norm(&difference(&at.x, &start.x));
    // On a flat tail the curvature has some sign too, but there is no stationary point to name.
    if travelled > 0.0 && downhill_direction(&eigen, &at.g).is_some_and(|d| norm(&d) > 0.01 * travelled) {
        return Some(say!("nonlinear.still-moving"));
    }
    let name = || if greatest < 0.0 { say!("nonlinear.maximum") } else { say!("nonlinear.saddle") };
    (least < -1e-8 * greatest.abs()).then(name)
}

/// Notes a path that has come back to where it was a few steps before.
fn cycle(path: &[Vec<f64>]) -> Option<Message> {
    let gap =
        |period: usize| Some(norm(&difference(path.last()?, &path[path.len().checked_sub(period + 1)?])));
    let stride = gap(1)?;
    let period = (2..=8).find(|&period| gap(period).is_some_and(|gap| gap <= 1e-9 * stride))?;
    Some(say!("nonlinear.cycle", period))
}

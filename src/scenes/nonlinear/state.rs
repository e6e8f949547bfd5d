//! What is computed from the attributes.

use crate::geometry::Point;
use crate::kit::{Fault, Values};
use crate::problems::objective::{Objective, Sample};
use crate::scenes::parts::landscape::Landscape;
use crate::scenes::parts::lift::Lift;
use crate::scenes::parts::playback::Playback;
use crate::scenes::parts::race::{DETAILS, Track};
use crate::scenes::parts::smooth;
use crate::scenes::parts::system::X0;
use crate::solvers::Stop;
use crate::solvers::nonlinear::{self, StepTrace};

/// A method that runs alone takes this many steps in stages: first its direction, then the move.
const STAGED_STEPS: f64 = 4.0;

pub(super) struct Nonlinear {
    pub values: Values,
    pub landscape: Landscape,
    pub x0: Point,
    pub tracks: Vec<Track>,
    pub traces: Vec<Vec<StepTrace>>,
    pub playback: Playback,
    pub lift: Option<Lift>,
    /// The least value within reach of the best run, unless f falls for ever.
    pub minimum: Option<f64>,
    /// Where that is, if the best run was cut short on its way there.
    pub goal: Option<Point>,
}

/// The point of `sample`, if it is a strict minimum to a millionth of its distance from `x0`.
fn strict_minimum(f: &dyn Objective, sample: &Sample, x0: Point) -> Option<Point> {
    let newton_step = nonlinear::steepest_direction(&f.hessian(sample), &sample.g)?;
    let at = Point::of(&sample.x);
    (Point::of(&newton_step).vector().length() <= 1e-6 * (at - x0).length()).then_some(at)
}

impl Nonlinear {
    pub(super) fn read(values: &Values) -> Result<Nonlinear, Fault> {
        let (landscape, x0) = (Landscape::read(values)?, X0.point(values)?);
        let (tracks, traces) = smooth::race(values, &landscape.formula, &x0.array())?;
        let last = |track: &&Track| track.run.f[track.run.steps];
        let best = tracks.iter().reduce(|best, track| if last(&track) < last(&best) { track } else { best });
        let unbounded = tracks.iter().any(|track| track.run.notes.contains(&say!("nonlinear.unbounded")));
        let found = best
            .filter(|_| !unbounded)
            .and_then(|best| Some((best, nonlinear::minimum_near(&landscape.formula, &best.run.x)?)));
        let minimum = found.as_ref().map(|(best, sample)| sample.f.min(last(best)));
        let goal = found
            .filter(|(best, _)| best.run.stop == Stop::IterationLimit)
            .and_then(|(_, sample)| strict_minimum(&landscape.formula, &sample, x0));
        let playback = Playback::new(&Landscape::landmarks(values, x0, &tracks)?, &tracks);
        let lift = Lift::read(values)?;
        Ok(Nonlinear { values: values.clone(), landscape, x0, tracks, traces, playback, lift, minimum, goal })
    }

    pub(super) fn is_staged(&self, step: f64) -> bool {
        DETAILS.get(&self.values) && self.tracks.len() == 1 && step <= STAGED_STEPS
    }
}

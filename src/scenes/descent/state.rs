//! What is computed from the attributes.

use super::params::GRADIENTS;
use super::step::Step;
use crate::geometry::Point;
use crate::kit::{Fault, Values};
use crate::problems::Definiteness;
use crate::scenes::parts::bowl::Bowl;
use crate::scenes::parts::lift::Lift;
use crate::scenes::parts::linear;
use crate::scenes::parts::playback::Playback;
use crate::scenes::parts::race::{self, Track};
use crate::solvers::Stop;

pub(super) struct Descent {
    pub values: Values,
    pub bowl: Bowl,
    pub tracks: Vec<Track>,
    pub playback: Playback,
    pub lift: Option<Lift>,
}

impl Descent {
    pub(super) fn read(values: &Values) -> Result<Descent, Fault> {
        let bowl = Bowl::read(values)?;
        let tracks = linear::race(values, &bowl.system)?;
        let target = bowl.system.analysis.energy_error(&bowl.system.x0).map(|_| bowl.centre);
        let mut landmarks = landmarks(&bowl, &tracks);
        let first = race::followed(values, &tracks).and_then(|i| Step::of(&bowl, &tracks[i], (0, 1.0)));
        landmarks.extend(first.filter(|_| GRADIENTS.get(values)).map(|step| step.beyond(&bowl)));
        let playback = Playback::towards(target, &landmarks, &tracks);
        Ok(Descent { values: values.clone(), bowl, tracks, playback, lift: Lift::read(values)? })
    }
}

/// What the view should hold. A run that blows up shows only its first steps.
fn landmarks(bowl: &Bowl, tracks: &[Track]) -> Vec<Point> {
    let mut points = bowl.landmarks();
    let reach = 3.0 * (bowl.x0 - bowl.centre).length().max((points[3] - bowl.centre).length());
    if bowl.system.analysis.kind != Definiteness::Definite {
        // A saddle or a trough shows its shape only from both sides.
        points.push(bowl.centre - (bowl.x0 - bowl.centre) * 0.6);
    }
    for track in tracks {
        let beyond = track
            .run
            .bad_direction
            .as_ref()
            .map(|d| Point::of(&track.run.x) + Point::of(d).vector() * (reach / 9.0));
        points.extend(beyond.filter(|&p| (p - bowl.centre).length() < reach));
        let shown = if track.run.stop == Stop::Converged { 40 } else { 3 };
        points.extend(track.path.iter().take(shown).filter(|&&p| (p - bowl.centre).length() < reach));
    }
    points
}

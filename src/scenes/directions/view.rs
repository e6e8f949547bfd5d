//! What the picture holds, and how its view follows the steps.

use super::params::StepRule;
use super::working::Working;
use super::{Directions, drawn};
use crate::geometry::camera::Triple;
use crate::kit::{Fault, Values};
use crate::linalg::{Scalar, vector};
use crate::problems::Definiteness;
use crate::scenes::parts::{
    eased,
    playback::Playback,
    space::{Space, triple},
    system::System,
};
use crate::solvers::Stop;
use nalgebra::Matrix3;

/// The ellipsoid through the start, as the image of the unit ball.
pub(super) fn ellipsoid(system: &System) -> Option<Matrix3<f64>> {
    let analysis = &system.analysis;
    let radius = analysis.energy_error(&system.x0).filter(|radius| {
        radius.is_normal() && analysis.kind == Definiteness::Definite && system.x0.len() == 3
    })?;
    Some(Matrix3::from_fn(|i, j| analysis.eigen.vectors[j][i] * (radius / analysis.eigen.values[j].sqrt())))
}

/// The iterates that the view holds. Of a run that flies off, those are the first few.
fn in_view(working: &Working) -> Vec<Triple> {
    let count = if working.run.stop == Stop::Diverged { 3 } else { usize::MAX };
    working.rows.iter().take(count).map(|row| drawn(&row.x)).collect()
}

/// x* of a quadratic, or else the end of the path.
fn centre(system: Option<&System>, working: &Working) -> Triple {
    system.map(|system| triple(&system.analysis.centre)).or(in_view(working).pop()).unwrap_or_default()
}

/// The plane or space, whose floor lies below everything that is drawn.
pub(super) fn space(values: &Values, system: Option<&System>, working: &Working) -> Result<Space, Fault> {
    let (x0, centre) = (&working.rows[0].x, centre(system, working));
    let reach = (drawn(x0) - centre).amax();
    let depth = system
        .and_then(ellipsoid)
        .map(|shape| vector::norm(&[shape.m31, shape.m32, shape.m33]) + 0.1 * reach);
    Space::read(values, x0.len(), centre, depth.unwrap_or(reach))
}

impl Directions {
    pub(super) fn centre(&self) -> Triple {
        centre(self.system(), &self.working)
    }

    /// The points that the view holds.
    pub(super) fn landmarks(&self) -> Vec<Triple> {
        let (start, centre, moves) = (self.iterate(0), self.centre(), &self.working.moves);
        let mut points = [in_view(&self.working), vec![centre]].concat();
        points.extend(self.plan.own.iter().map(|u| start + triple(u)));
        points.extend(self.system().and_then(ellipsoid).map(|shape| centre + shape.column(0)));
        if self.lays_out_error() {
            points.extend(moves.iter().map(|step| start + drawn(&step.shift)));
        }
        if let Some(first) = moves.first().filter(|_| !self.space.is_deep()) {
            // The first search line is shown across its whole level set, and d₀ to scale if that costs little room.
            let is_near = (0.4..1.0).contains(&first.alpha.value.value());
            points.push(start + drawn(&first.shift) * 1.6);
            points.extend(is_near.then(|| start + drawn(&first.d)));
        }
        if let Some(step) = self.working.steps().first().filter(|_| self.plan.rule == Some(StepRule::Armijo))
        {
            let last_refused = step.trials.iter().rfind(|trial| !trial.accepted);
            let is_near = |alpha: &f64| *alpha <= 4.0 * step.alpha.value();
            let alpha = last_refused.map(|trial| trial.alpha.value()).filter(is_near);
            points.extend(alpha.map(|alpha| start + drawn(&step.d) * alpha));
        }
        points
    }

    /// How the view follows the steps in the plane. In Practice that would give the answer away.
    pub(super) fn playback(&self) -> Playback {
        let holds_still =
            self.practising() || self.lays_out_error() || self.working.run.stop == Stop::Diverged;
        let followed = if holds_still { vec![self.iterate(0)] } else { in_view(&self.working) };
        let in_plane = |points: Vec<Triple>| points.into_iter().map(|p| self.space.at(p)).collect::<Vec<_>>();
        Playback::stepwise(&in_plane(self.landmarks()), &in_plane(followed))
    }

    /// The step of the method that the view is fitted to at `step`. It moves on during the first line of
    /// each pass, and pulls back during the last line of all.
    pub(super) fn viewed(&self, step: f64) -> f64 {
        let moves_on =
            |&i: &usize| self.events.get(i + 1).is_none() || self.events[i - 1].k < self.events[i].k;
        (1..self.events.len()).filter(moves_on).map(|i| eased(step, i as f64)).sum()
    }
}

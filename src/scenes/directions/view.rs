//! What the picture holds, and how its view follows the steps.

use super::ground::{drawn, ellipsoid, in_view};
use super::params::StepRule;
use super::state::Directions;
use crate::geometry::camera::Triple;
use crate::linalg::Scalar;
use crate::scenes::parts::eased;
use crate::scenes::parts::playback::Playback;
use crate::scenes::parts::space::triple;
use crate::solvers::Stop;

impl Directions {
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

//! The flat picture: the paths on the contour map.

use super::direction;
use super::state::Nonlinear;
use crate::geometry::Map;
use crate::kit::Page;
use crate::picture::{Ink, Marker, Sheet};
use crate::scenes::parts::focus::Focus;
use crate::scenes::parts::race::{self, DETAILS};
use crate::scenes::parts::{phase, start};
use crate::solvers::Stop;
use crate::words::math;

impl Nonlinear {
    pub(super) fn draw(&self, sheet: &mut Sheet, page: &mut Page, focus: Option<Focus>) {
        let contours = self.landscape.draw(sheet, page, Map::IDENTITY);
        let under_way = |focus: &Focus| !page.resting && page.step <= focus.trace.len() as f64;
        let focus = focus.filter(|_| DETAILS.get(&self.values)).filter(under_way);
        if let Some(Focus { track, k, .. }) = focus {
            self.landscape.draw_level(sheet, &contours, track.path[k], track.ink.wash(0.5).pen(1.0));
        }
        let (mut walked, mut built) = (page.step, 1.0);
        if let Some(Focus { k, share, .. }) = focus.filter(|_| self.is_staged(page.step)) {
            (walked, built) =
                (k as f64 + phase(share, direction::BUILDING, 1.0), share / direction::BUILDING);
        }
        race::draw(sheet, &self.tracks, walked);
        self.mark_points(sheet, page.step);
        if let Some(focus) = focus {
            // With no other path to hide, the arrows are the subject.
            let size = if self.tracks.len() == 1 { 0.7 } else { 0.4 };
            sheet.passing(&mut |sheet| direction::draw(sheet, focus, built, size));
        }
        race::label(sheet, &self.tracks);
    }

    /// The start, the restarts up to `step`, and x*.
    fn mark_points(&self, sheet: &mut Sheet, step: f64) {
        for (track, trace) in self.tracks.iter().zip(&self.traces) {
            let restarts = trace
                .iter()
                .zip(&track.path)
                .take(step as usize + 1)
                .filter(|(step, _)| step.turn.is_some_and(|turn| turn.is_restart()));
            restarts.for_each(|(_, &at)| sheet.hollow(at, Marker::Circle, 4.2, track.ink));
        }
        start::draw(sheet, self.x0);
        let arrived = self.tracks.iter().find(|track| {
            let (first, last) = (track.run.f[0], track.run.f[track.run.steps]);
            // x* is where f* is, and not some other minimum that a run has found.
            let lowest = self.minimum.is_some_and(|least| last - least < 1e-4 * (first - least));
            track.run.stop == Stop::Converged && track.run.notes.is_empty() && lowest
        });
        if let Some(at) = arrived.map(|track| track.path[track.run.steps]).or(self.goal) {
            sheet.hollow(at, Marker::Star, 4.6, Ink::TEXT);
            sheet.label(at, math("x^*"), Ink::TEXT);
        }
    }
}

//! The step of a nonlinear run that is being explained.

use super::race::{self, Track};
use crate::kit::{Page, Values};
use crate::problems::objective::Objective;
use crate::solvers::nonlinear::StepTrace;

/// Step `k` of one run on `f`, from x_k to x_{k+1}.
#[derive(Clone, Copy)]
pub(crate) struct Focus<'a> {
    pub f: &'a dyn Objective,
    pub track: &'a Track,
    pub trace: &'a [StepTrace],
    pub k: usize,
    /// `trace[k]`.
    pub step: &'a StepTrace,
    /// How far the playhead is through it, from 0 to 1.
    pub share: f64,
}

impl<'a> Focus<'a> {
    /// The step at the playhead, of the method that is followed.
    pub(crate) fn of(
        page: &Page,
        values: &Values,
        f: &'a dyn Objective,
        tracks: &'a [Track],
        traces: &'a [Vec<StepTrace>],
    ) -> Option<Focus<'a>> {
        let i = race::followed(values, tracks)?;
        let (k, share) = page.focus(traces[i].len());
        Some(Focus { f, track: &tracks[i], trace: &traces[i], k, step: traces[i].get(k)?, share })
    }

    /// Says where the step departed from its method's plain formula.
    pub(crate) fn note_events(&self, page: &mut Page) {
        for event in [self.step.turn, self.step.update].into_iter().flatten() {
            page.note(say!("named", say!("race.step", self.k + 1), event.message()));
        }
    }
}

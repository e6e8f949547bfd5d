//! What is computed from the attributes.

use super::params::CHANGE;
use super::problem::Problem;
use super::runs::Runs;
use crate::kit::Values;
use crate::scenes::parts::coordinates::Factor;
use crate::scenes::parts::playback::Playback;
use crate::scenes::parts::race::{self, Track};
use crate::scenes::parts::twins::TwinViews;
use crate::words::Message;

pub(super) struct Preconditioning {
    pub values: Values,
    pub problem: Problem,
    pub runs: Runs,
    /// One for each picture.
    pub playbacks: [Playback; 2],
    pub views: TwinViews,
}

impl Preconditioning {
    /// Whether the playhead runs over the factors of S, and not over the iterates.
    pub(super) fn plays_change(&self) -> bool {
        CHANGE.get(&self.values)
    }

    /// How far the change of variables has got when the playhead is at `step`.
    pub(super) fn change_step(&self, step: f64) -> f64 {
        if self.plays_change() { step } else { self.problem.change.end() }
    }

    /// How far the methods have got.
    pub(super) fn iterate(&self, step: f64) -> f64 {
        if self.plays_change() { race::longest(self.tracks()) as f64 } else { step }
    }

    pub(super) fn tracks(&self) -> &[Track] {
        &self.runs.tracks
    }

    /// What the change of variables is doing at `step`.
    pub(super) fn stage(&self, step: f64) -> Message {
        match self.problem.change.factor(step) {
            None => say!("whitening.start"),
            Some(Factor::Turn) => say!("precond.turn"),
            Some(Factor::Stretch) => say!("precond.stretch"),
            Some(Factor::TurnBack) => say!("precond.turn-back"),
        }
    }
}

//! The playhead's motion. The scene sets the pace and the pauses, and `speed` scales both.

use super::Figure;
use crate::geometry::ticks;
use crate::kit::Edits;
use crate::kit::common::{SPEED, STEP};

/// The finest step that the attribute holds.
const GRAIN: f64 = 0.001;

/// A pause is spent creeping over this last part of a step, which the attribute rounds to the whole
/// step. So the position alone says how much of the pause is left.
const CREEP: f64 = 0.4 * GRAIN;

impl Figure {
    /// The edit that puts the playhead at `step`, within the timeline.
    pub fn seek(&self, step: f64) -> Edits {
        let mut edits = Edits::default();
        STEP.set(&mut edits, ticks::snap(step.min(self.last_step()).max(0.0), GRAIN));
        self.release_views(&mut edits);
        edits
    }

    /// Where the playhead is after playing from `step` for `seconds`.
    pub fn played(&self, step: f64, seconds: f64) -> f64 {
        let Some(scene) = self.current() else { return step };
        let (seconds, end, next) =
            (seconds * SPEED.get(&self.shared), scene.timeline().end, step.floor() + 1.0);
        let (moved, pause) = (step + seconds * scene.pace(step), scene.pause(next as usize));
        if pause <= 0.0 || next >= end {
            moved.min(end)
        } else if step < next - CREEP {
            moved.min(next - CREEP)
        } else {
            (step + CREEP * seconds / pause).min(next)
        }
    }
}

//! The steps of a scene, and the pace at which they play.

use crate::words::Message;

/// What the playhead runs over.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Timeline {
    /// The last step.
    pub end: f64,
    /// Where the playhead stands when `step` is not set.
    pub rest: f64,
    /// Steps a second.
    pub pace: f64,
    /// Whether playing speeds up as it goes, so that a long run ends in seconds.
    pub hurries: bool,
}

impl Timeline {
    /// The iterates of a run, shown whole at rest.
    pub fn iterates(end: usize) -> Timeline {
        Timeline { end: end as f64, rest: end as f64, pace: 0.9, hurries: true }
    }

    /// The stages of a construction, shown finished at rest.
    pub fn stages(end: usize, pace: f64) -> Timeline {
        Timeline { pace, hurries: false, ..Timeline::iterates(end) }
    }

    /// The usual words beside the scrubber.
    pub(crate) fn position(self, step: f64) -> Message {
        say!("play.position", step.ceil() as usize, self.end as usize)
    }
}

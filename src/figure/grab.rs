//! What a gesture remembers of the moment when it began.

use crate::geometry::{Point, Viewport};
use crate::kit::{Backdrop, Scene};
use std::rc::Rc;

/// A drag, or the movement of a slider, under way.
pub(super) struct Gesture {
    pub scene: Rc<dyn Scene>,
    pub step: f64,
    pub grab: Option<Grab>,
}

pub(super) struct Grab {
    /// The handle, or else what the background does.
    pub target: Result<String, Backdrop>,
    pub from: Point,
    pub view: Viewport,
}

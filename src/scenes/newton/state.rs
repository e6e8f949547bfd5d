//! What is computed from the attributes.

use crate::geometry::{Map, Point};
use crate::kit::Values;
use crate::scenes::parts::landscape::Landscape;
use crate::scenes::parts::playback::Playback;
use crate::scenes::parts::race::Track;
use crate::solvers::nonlinear::StepTrace;

/// The same methods, run on z ↦ f(`map`·z).
pub(super) struct Skewed {
    pub map: Map,
    pub tracks: Vec<Track>,
    pub playback: Playback,
}

/// What is shown.
pub(super) enum Lesson {
    /// One variable, between these ends.
    Line([f64; 2]),
    Model,
    /// The same methods run in skewed variables.
    Skew(Box<Skewed>),
    /// The user's metric.
    Metric(Map),
}

pub(super) struct Newton {
    pub values: Values,
    pub landscape: Landscape,
    pub x0: Vec<f64>,
    pub tracks: Vec<Track>,
    pub traces: Vec<Vec<StepTrace>>,
    pub playback: Playback,
    pub lesson: Lesson,
}

impl Newton {
    /// f, f′ and f″.
    pub(super) fn derivatives(&self, x: f64) -> [f64; 3] {
        let jet = self.landscape.formula.jet([x, 0.0]);
        [jet.value, if jet.value.is_nan() { f64::NAN } else { jet.gradient[0] }, jet.hessian[0]]
    }

    /// The Hessian at `p`.
    pub(super) fn hessian(&self, p: Point) -> Map {
        let [xx, xy, yy] = self.landscape.formula.jet(p.array()).hessian;
        Map::of(&[xx, xy, xy, yy])
    }
}

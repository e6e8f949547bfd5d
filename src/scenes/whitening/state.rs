//! What is computed from the attributes.

use super::pair::Pair;
use super::params::TRAP;
use crate::geometry::{Map, Point, Vector};
use crate::kit::{Fault, Values};
use crate::scenes::parts::bowl::Bowl;
use crate::scenes::parts::coordinates::{CoordinateChange, Factor};
use crate::scenes::parts::linear;
use crate::scenes::parts::race::Track;
use crate::scenes::parts::twins::{Side, TwinViews};
use crate::words::Message;

pub(super) struct Whitening {
    pub values: Values,
    pub bowl: Bowl,
    pub tracks: Vec<Track>,
    pub pair: Pair,
    /// What x − x* is multiplied by: first the turn Qᵀ, then the stretch Λ^(1/2). The trap stretches
    /// by Λ^(−1/2) instead, which makes the whole map W.
    pub change: CoordinateChange,
    pub views: TwinViews,
}

/// How one panel sees the problem: x is drawn at `origin` + `map`(x − x*).
pub(super) struct World {
    pub side: Side,
    pub origin: Point,
    pub map: Map,
    /// Whether the level sets have become circles.
    pub is_round: bool,
}

impl World {
    /// Where the point at `offset` from x* is drawn.
    pub(super) fn at(&self, offset: Vector) -> Point {
        self.origin + self.map.apply(offset)
    }
}

impl Whitening {
    pub(super) fn read(values: &Values) -> Result<Whitening, Fault> {
        let bowl = Bowl::read(values)?;
        bowl.system.require_definite()?;
        let tracks = linear::race(values, &bowl.system)?;
        let pair = Pair::read(values, &bowl)?;
        let stretches =
            bowl.ellipse.values.map(|value| value.powf(if TRAP.get(values) { -0.5 } else { 0.5 }));
        let change = CoordinateChange::new(&[Factor::Turn, Factor::Stretch], bowl.ellipse.first, stretches);
        Ok(Whitening { values: values.clone(), bowl, tracks, pair, change, views: TwinViews::default() })
    }

    pub(super) fn world(&self, side: Side, step: f64) -> World {
        let is_round = step >= self.change.end() && !TRAP.get(&self.values);
        match side {
            Side::Original => World { side, origin: self.bowl.centre, map: Map::IDENTITY, is_round: false },
            Side::Image => World { side, origin: Point::ZERO, map: self.change.map(step), is_round },
        }
    }

    /// What the change of coordinates is doing at `step`.
    pub(super) fn stage(&self, step: f64) -> Message {
        match self.change.factor(step) {
            None => say!("whitening.start"),
            Some(Factor::Turn) => say!("whitening.turn"),
            _ if TRAP.get(&self.values) => say!("whitening.squeeze"),
            _ => say!("whitening.stretch"),
        }
    }
}

//! The two vectors u and v, which can be locked conjugate.

use super::params::{CONJUGATE, U, V};
use crate::geometry::{Map, Point, Vector};
use crate::kit::{Control, Edits, Fault, Key, Numbers, Values};
use crate::scenes::parts::bowl::Bowl;
use crate::scenes::parts::cleaned;
use crate::words::{math, number};

const KEYS: [Key<Numbers>; 2] = [U, V];

pub(super) struct Pair {
    pub vectors: [Vector; 2],
    locked: bool,
    /// Λ^(1/2)Qᵀ, under which conjugate vectors are perpendicular.
    round: Map,
}

impl Pair {
    /// A vector that is not given is chosen to suit the problem, conjugate to the other.
    pub(super) fn read(values: &Values, bowl: &Bowl) -> Result<Pair, Fault> {
        let [x, y] = bowl.ellipse.values.map(f64::sqrt);
        let round = Map::diagonal(x, y).after(Map::turn(bowl.ellipse.first).transposed());
        let given = |key: Key<Numbers>| {
            (!key.is_blank(values)).then(|| key.point(values).map(Point::vector)).transpose()
        };
        let suited = bowl.ellipse.arms().apply(Vector::at_angle(-0.7)) * 1.5;
        let u = given(U)?
            .unwrap_or_else(|| Point::of(&suited.array().map(|part| number::round(part, 2))).vector());
        let mut pair = Pair { vectors: [u; 2], locked: CONJUGATE.get(values), round };
        pair.vectors[1] = given(V)?.unwrap_or_else(|| round.inverse().apply(round.apply(u).turned()));
        if pair.locked {
            pair.vectors[1] = pair.partner(0, u);
        }
        Ok(pair)
    }

    /// The vector conjugate to `moved`, with the A-length of the other and on the same side.
    fn partner(&self, index: usize, moved: Vector) -> Vector {
        let (own, other) = (self.round.apply(self.vectors[index]), self.round.apply(self.vectors[1 - index]));
        let side = if own.unit().cross(other) < 0.0 { -1.0 } else { 1.0 };
        let partner =
            self.round.inverse().apply(self.round.apply(moved).unit().turned() * (side * other.length()));
        if moved.length() > 0.0 && partner.point().is_finite() { partner } else { self.vectors[1 - index] }
    }

    /// Writes both vectors down, so that they stay as they are while something else changes.
    pub(super) fn pin(&self, edits: &mut Edits) {
        for (key, v) in KEYS.into_iter().zip(self.vectors) {
            key.set(edits, &v.array().map(|part| number::round(part, 14)));
        }
    }

    /// Moves one vector, and the other with it if they are locked.
    pub(super) fn moved(&self, index: usize, to: [f64; 2], edits: &mut Edits) {
        KEYS[index].set(edits, &to);
        if self.locked {
            let partner = self.partner(index, Point::of(&to).vector());
            KEYS[1 - index].set(edits, &partner.array().map(|part| number::round(part, 6)));
        }
    }

    /// The product and the angle in degrees, in the real world and then in the round one.
    pub(super) fn products(&self) -> [(f64, f64); 2] {
        [Map::IDENTITY, self.round].map(|map| {
            let [u, v] = self.vectors.map(|v| map.apply(v));
            let cosine = cleaned(u.unit().dot(v.unit()), 1.0);
            (cosine * u.length() * v.length(), u.unit().cross(v.unit()).abs().atan2(cosine).to_degrees())
        })
    }

    pub(super) fn adjust(&self, control: &mut Control) {
        if let Some(index) = KEYS.iter().position(|key| control.is(&[key])) {
            let v = self.vectors[index].array();
            control.automatic = Some(number::write_all(&v.map(|part| number::round(part, 4))));
            control.understood = Some(math(number::show_matrix(&v, 1)));
        }
    }
}

//! Linear maps of the plane.

use super::{Vector, vector};
use std::f64::consts::TAU;

/// A 2×2 matrix, held as the images of the two axes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Map(pub Vector, pub Vector);

impl Map {
    /// The map that moves nothing.
    pub const IDENTITY: Map = Map::diagonal(1.0, 1.0);

    /// The matrix with these four entries, row by row; a missing one is zero.
    pub fn of(rows: &[f64]) -> Map {
        let at = |i: usize| rows.get(i).copied().unwrap_or(0.0);
        Map(vector(at(0), at(2)), vector(at(1), at(3)))
    }

    /// The stretch by `x` and `y` along the axes.
    pub const fn diagonal(x: f64, y: f64) -> Map {
        Map(vector(x, 0.0), vector(0.0, y))
    }

    /// The turn that takes the first axis to the unit vector `first`.
    pub fn turn(first: Vector) -> Map {
        Map(first, first.turned())
    }

    /// The symmetric matrix with these eigenvalues, the first along the unit vector `first`.
    pub fn symmetric(first: Vector, values: [f64; 2]) -> Map {
        let Vector { x: c, y: s } = first;
        let off = (values[0] - values[1]) * c * s;
        Map(
            vector(values[0] * c * c + values[1] * s * s, off),
            vector(off, values[0] * s * s + values[1] * c * c),
        )
    }

    /// Takes the unit circle to the ellipse with these radii, the first along the unit vector `axis`.
    pub(crate) fn of_ellipse(axis: Vector, radii: [f64; 2]) -> Map {
        Map(axis * radii[0], axis.turned() * radii[1])
    }

    /// The entries, row by row.
    pub fn rows(self) -> [f64; 4] {
        [self.0.x, self.1.x, self.0.y, self.1.y]
    }

    /// The image of `v`.
    pub fn apply(self, v: Vector) -> Vector {
        self.0 * v.x + self.1 * v.y
    }

    /// The image of the `i`-th of `count` points spread evenly round the unit circle.
    pub(crate) fn on_rim(self, i: u32, count: u32) -> Vector {
        self.apply(Vector::at_angle(TAU * f64::from(i) / f64::from(count)))
    }

    /// The product `self` · `first`, which applies `first` first.
    pub fn after(self, first: Map) -> Map {
        Map(self.apply(first.0), self.apply(first.1))
    }

    /// The transpose.
    pub fn transposed(self) -> Map {
        Map(vector(self.0.x, self.1.x), vector(self.0.y, self.1.y))
    }

    /// The inverse, whose entries are not finite when the map is singular.
    pub fn inverse(self) -> Map {
        // Dividing by the size first keeps the determinant from overflowing.
        let size = self.0.length().max(self.1.length());
        let (u, v) = (self.0 / size, self.1 / size);
        let divisor = u.cross(v) * size;
        Map(vector(v.y, -u.y) / divisor, vector(-v.x, u.x) / divisor)
    }

    /// The image of the unit circle: the direction of its long axis, and both radii, long first.
    pub fn ellipse(self) -> (Vector, [f64; 2]) {
        // Any map is a scaled turn plus a scaled reflection; the radii are the sum and difference.
        let turn = vector(self.0.x + self.1.y, self.0.y - self.1.x) / 2.0;
        let flip = vector(self.0.x - self.1.y, self.0.y + self.1.x) / 2.0;
        let long = turn.length() + flip.length();
        let short = if long > 0.0 { (self.0 / long).cross(self.1).abs() } else { 0.0 };
        (Vector::at_angle((turn.angle() + flip.angle()) / 2.0), [long, short])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_image_of_the_circle_has_the_singular_values_as_radii() {
        let axis = Vector::at_angle(0.7);
        let map = Map::turn(axis).after(Map::diagonal(5.0, -0.25)).after(Map::turn(Vector::at_angle(2.0)));
        let (long, radii) = map.ellipse();
        assert!(long.cross(axis).abs() < 1e-14);
        assert!((radii[0] - 5.0).abs() < 1e-14 && (radii[1] - 0.25).abs() < 1e-14);
    }

    #[test]
    fn the_inverse_survives_extreme_scales() {
        let map = Map::of(&[3e-200, 2e-200, 1e-200, 6e-200]);
        let product = map.inverse().after(map).rows();
        assert!(product.iter().zip(Map::IDENTITY.rows()).all(|(a, b)| (a - b).abs() < 1e-15));
    }
}

//! Looking at space: a parallel projection, under which lengths along a line keep their ratios.

use super::{Map, Vector, vector};
use nalgebra::{Matrix3, Vector3};

/// A point or vector of space. The third axis is up.
pub type Triple = Vector3<f64>;

/// The directions of the screen, in space.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// To the right.
    pub right: Triple,
    /// Upwards.
    pub up: Triple,
    /// Out of the screen, towards the viewer.
    pub out: Triple,
}

impl Camera {
    /// The camera that stands `azimuth` degrees round from the first axis and `elevation` above the floor.
    pub fn new(azimuth: f64, elevation: f64) -> Camera {
        let (around, above) =
            (Vector::at_angle(azimuth.to_radians()), Vector::at_angle(elevation.to_radians()));
        let (right, out) = (
            Triple::new(-around.y, around.x, 0.0),
            Triple::new(around.x * above.x, around.y * above.x, above.y),
        );
        Camera { right, up: out.cross(&right), out }
    }

    /// `v` on the screen.
    pub fn project(&self, v: Triple) -> Vector {
        vector(self.right.dot(&v), self.up.dot(&v))
    }

    /// The vector in the plane of the screen that shows as `v`.
    pub fn lift(&self, v: Vector) -> Triple {
        self.right * v.x + self.up * v.y
    }

    /// Where an ellipsoid, the image of the unit ball under `shape`, turns away from the viewer:
    /// the pole of the visible half of the ball, and the outline on the screen.
    pub fn outline(&self, shape: &Matrix3<f64>) -> (Triple, Map) {
        let small = shape / shape.amax();
        let pole = small.tr_mul(&self.right).cross(&small.tr_mul(&self.up)).normalize()
            * small.determinant().signum();
        let [u, v] = perpendiculars(pole);
        (pole, Map(self.project(shape * u), self.project(shape * v)))
    }
}

/// Two unit vectors perpendicular to each other and to the unit vector `pole`.
pub fn perpendiculars(pole: Triple) -> [Triple; 2] {
    let first = pole.cross(&if pole.x.abs() < 0.6 { Triple::x() } else { Triple::y() }).normalize();
    [first, pole.cross(&first)]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_outline_of_an_ellipsoid_holds_it_and_touches_it() {
        let (camera, shape) =
            (Camera::new(31.0, 22.0), Matrix3::new(3.0, 1.0, 0.0, -0.5, 1.0, 0.4, 0.2, 0.0, -0.7));
        let (pole, outline) = camera.outline(&shape);
        assert!(camera.project(shape * pole).length() < 1e-12 && camera.out.dot(&(shape * pole)) > 0.0);
        let radius = |i: u32| {
            let on_ball = Camera::new(f64::from(i) * 137.5, f64::from(i % 180) - 90.0).out;
            outline.inverse().apply(camera.project(shape * on_ball)).length()
        };
        let largest = (0..5000).map(radius).fold(0.0, f64::max);
        assert!((0.999..=1.0 + 1e-12).contains(&largest), "{largest}");
    }
}

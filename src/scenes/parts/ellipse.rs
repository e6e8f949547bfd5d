//! A symmetric 2×2 matrix as an ellipse with a handle on each axis.

use crate::geometry::{Map, Point, Vector, ticks};
use crate::kit::{Drag, Edits, Fault, Key, Matrix, Numbers, Place, Values};
use crate::linalg::Eigen;
use crate::picture::{HandleId, Ink, Sheet};
use crate::words::number;

/// A handle keeps this many pixels from the centre, where it could not be picked up again.
const NEAREST: f64 = 14.0;

/// The vector from the centre to the handle on the second axis. Eigenvectors have no order or sign of
/// their own, so without it they would flip mid-drag.
pub(crate) const AXIS: Key<Numbers> = Key::numbers("axis", "", Place::Hidden);

/// The eigenvectors and eigenvalues of a matrix, in a steady order, and the size of its ellipse.
#[derive(Clone, Copy)]
pub(crate) struct MatrixEllipse {
    /// The attribute that holds the matrix, which is named by its letter.
    key: Key<Matrix>,
    /// The first eigenvector. The second is a quarter turn on, so Q is always a rotation.
    pub first: Vector,
    /// Their eigenvalues.
    pub values: [f64; 2],
    /// The radius along the second eigenvector.
    radius: f64,
}

impl MatrixEllipse {
    /// The ellipse of the matrix `key`, whose decomposition is `eigen`. Its long radius is `reach` until
    /// the user has dragged something.
    pub(crate) fn read(
        values: &Values,
        key: Key<Matrix>,
        eigen: &Eigen,
        reach: f64,
    ) -> Result<MatrixEllipse, Fault> {
        let (vector, eigenvalues) =
            (Point::of(&eigen.vectors[0]).vector(), [eigen.values[0], eigen.values[1]]);
        let hint = if AXIS.is_blank(values) { Vector::default() } else { AXIS.point(values)?.vector() };
        let mut ellipse = MatrixEllipse { key, first: vector, values: eigenvalues, radius: hint.length() };
        let hinted = ellipse.radius.is_normal();
        let swap = if hinted {
            hint.unit().dot(vector).abs() > hint.unit().cross(vector).abs()
        } else {
            eigenvalues[0].abs() > eigenvalues[1].abs()
        };
        if swap {
            (ellipse.first, ellipse.values) = (vector.turned(), [eigenvalues[1], eigenvalues[0]]);
        }
        if hinted && ellipse.values[0] == ellipse.values[1] {
            ellipse.first = -hint.unit().turned();
        }
        if (if hinted { ellipse.first.cross(hint) } else { ellipse.first.x + 1e-9 * ellipse.first.y }) < 0.0 {
            ellipse.first = -ellipse.first;
        }
        if !hinted {
            let ratio = (ellipse.values[0] / ellipse.values[1]).abs().sqrt();
            ellipse.radius = reach * if ratio > 0.0 { ratio } else { 0.5 };
        }
        Ok(ellipse)
    }

    /// The vectors from the centre to the two handles. One along a flat direction is not finite.
    pub(crate) fn arms(&self) -> Map {
        let long = self.radius * (self.values[1] / self.values[0]).abs().sqrt();
        Map(self.first * long, self.first.turned() * self.radius)
    }

    /// Draws the axes and their handles, and the ellipse if there is one.
    pub(crate) fn draw(&self, sheet: &mut Sheet, centre: Point, ink: Ink) {
        let arms = self.arms();
        if self.values[0].signum() == self.values[1].signum() && arms.0.point().is_finite() {
            sheet.ellipse(centre, arms, None, Some(ink.wash(0.6).pen(1.0)));
        }
        self.draw_handles(sheet, centre, ink, &|sheet, tip| {
            sheet.line(&[centre, tip], ink.wash(0.7).pen(1.0).dotted())
        });
    }

    /// Draws the handles that can be used, each over the line that `axis` draws to it.
    pub(crate) fn draw_handles(
        &self,
        sheet: &mut Sheet,
        centre: Point,
        ink: Ink,
        axis: &dyn Fn(&mut Sheet, Point),
    ) {
        let arms = self.arms();
        for (i, arm) in [arms.0, arms.1].into_iter().enumerate() {
            let (id, tip) = (HandleId::Axis(i), centre + arm);
            if arm.length() >= sheet.pixels(NEAREST - 3.0) && tip.is_finite() && sheet.allows(id) {
                axis(sheet, tip);
                sheet.dot(tip, 4.0, ink);
                sheet.offer(id, tip, ink, say!("handle.axis", i + 1, self.key.name.to_ascii_uppercase()));
            }
        }
    }

    /// Writes down the ellipse's size, so that it holds still while something else is dragged.
    pub(crate) fn pin(&self, edits: &mut Edits) {
        AXIS.set(edits, &self.arms().1.array().map(|value| ticks::snap(value, self.radius / 1000.0)));
    }

    /// Follows a drag of either handle, and returns the new matrix.
    pub(crate) fn drag(&self, drag: &Drag, centre: Point, edits: &mut Edits) -> Option<Map> {
        let Some(HandleId::Axis(index @ ..2)) = drag.id() else { return None };
        let (arm, was) = (drag.to - centre, (drag.from - centre).length());
        let (direction, length) =
            (Vector::at_angle(arm.angle()), arm.length().max(NEAREST * drag.view.pixel.x));
        let mut moved = *self;
        moved.values[index] *= (was / length).powi(2);
        if index == 0 {
            moved.first = direction;
        } else {
            (moved.first, moved.radius) = (-direction.turned(), length);
        }
        Some(moved.write(edits))
    }

    /// Keeps the least eigenvalue and the long radius, sets κ, and returns the new matrix.
    pub(crate) fn with_condition(&self, kappa: f64, edits: &mut Edits) -> Map {
        let flat = usize::from(self.values[1] < self.values[0]);
        let (least, arms) = (self.values[flat], self.arms());
        let least = if least > 0.0 { least } else { 1.0 };
        let long = [arms.0, arms.1]
            .map(Vector::length)
            .into_iter()
            .filter(|length| length.is_finite())
            .fold(0.0, f64::max);
        let mut moved = MatrixEllipse {
            values: [least * kappa; 2],
            radius: if flat == 1 { long } else { long / kappa.sqrt() },
            ..*self
        };
        moved.values[flat] = least;
        moved.write(edits)
    }

    /// Sets the matrix, with the fewest decimals that keep its smaller eigenvalue to four digits.
    fn write(&self, edits: &mut Edits) -> Map {
        let least = self.values[0].abs().min(self.values[1].abs());
        let mut entries = Map::symmetric(self.first, self.values).rows();
        if least > 0.0 {
            entries = entries.map(|entry| ticks::snap(entry, least / 1000.0));
        } else {
            // Rounded entries would no longer be singular, but a rounded factor is.
            let (value, along) = if self.values[1] == 0.0 {
                (self.values[0], self.first)
            } else {
                (self.values[1], self.first.turned())
            };
            let [x, y] =
                along.array().map(|part| ticks::snap(part * value.abs().sqrt(), value.abs().sqrt() / 500.0));
            entries = [x * x, x * y, x * y, y * y].map(|entry| number::round(entry * value.signum(), 12));
        }
        self.key.set(edits, &entries, 2);
        self.pin(edits);
        Map::of(&entries)
    }
}

//! The matrix of the A product.

use super::params::{A, USUAL};
use crate::geometry::camera::Triple;
use crate::kit::{Fault, Values};
use crate::linalg::{Eigen, Entries, Symmetric};
use crate::scenes::parts::ellipse::MatrixEllipse;
use crate::scenes::parts::space::{length, unit};
use crate::scenes::parts::system;
use nalgebra::Matrix3;

/// A positive definite A, in the plane or in space.
pub(super) struct Metric {
    /// A as typed, row by row.
    pub typed: Vec<f64>,
    pub matrix: Symmetric,
    /// Whether that differs from what was typed.
    pub symmetrised: bool,
    /// A^(1/2), which leads to the round world with the least turning.
    pub root: Matrix3<f64>,
    pub inverse_root: Matrix3<f64>,
    /// The ellipse with its handles, in the plane.
    pub ellipse: Option<MatrixEllipse>,
}

impl Metric {
    /// Reads A of order `n`. Its ellipse has the long radius `reach` until it is dragged.
    pub(super) fn read(values: &Values, n: usize, reach: f64) -> Result<Metric, Fault> {
        let typed = if A.is_blank(values) {
            USUAL[n - 2].1.to_vec()
        } else {
            system::read_square(values, A, (n, n))?.1
        };
        let (matrix, symmetrised) =
            Symmetric::from_entries(&Entries::Dense { n, values: typed.clone() }).map_err(A.fault())?;
        let eigen = Eigen::of(&matrix).ok_or_else(|| A.fault()(say!("linear.out-of-range")))?;
        if eigen.values[0] <= f64::EPSILON * eigen.values[n - 1] {
            return Err(A.fault()(say!("gs.definite", eigen.values[0])));
        }
        let power = |power: f64| {
            let rows = eigen.function(&|value| value.powf(power)).to_rows();
            Matrix3::from_fn(|i, j| if i < n && j < n { rows[i * n + j] } else { 0.0 })
        };

        let ellipse = (n == 2).then(|| MatrixEllipse::read(values, A, &eigen, reach)).transpose()?;
        Ok(Metric { typed, matrix, symmetrised, root: power(0.5), inverse_root: power(-0.5), ellipse })
    }

    /// ‖v‖_A.
    pub(super) fn length(&self, v: Triple) -> f64 {
        length(self.root * v)
    }

    /// The cosine of the angle between `u` and `v` in the round world.
    pub(super) fn cosine(&self, u: Triple, v: Triple) -> f64 {
        unit(self.root * unit(u)).dot(&unit(self.root * unit(v)))
    }
}

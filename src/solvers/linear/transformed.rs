//! The problem that preconditioned CG solves without ever forming it.

use super::{precondition::FactorBuilder, setup::Preconditioner};
use crate::{
    linalg::{Eigen, Symmetric, vector},
    problems::{Analysis, Quadratic},
    words::Message,
};
use std::sync::Arc;

/// A small problem in the variables y = Sx, where M = SᵀS.
#[derive(Clone, Debug, PartialEq)]
pub struct Transformed {
    /// M.
    pub m: Symmetric,
    /// S, the symmetric root of M. Of all the factors it turns the picture least.
    pub s: Symmetric,
    /// S⁻¹.
    pub s_inverse: Symmetric,
    /// The same f in terms of y: its matrix is S⁻ᵀAS⁻¹ and its right side S⁻ᵀb.
    pub problem: Quadratic,
    /// Its eigenvalues, κ and minimiser.
    pub analysis: Analysis,
    /// What happened in making M.
    pub notes: Vec<Message>,
}

impl Transformed {
    /// Transforms `problem` in O(n³) time. An error when there is no positive definite M.
    pub fn of(problem: &Quadratic, preconditioner: &Preconditioner) -> Result<Transformed, Message> {
        let (a, mut notes) = (problem.a(), Vec::new());
        let m = match preconditioner {
            Preconditioner::Given(m) => m.clone(),
            Preconditioner::From(kind) => FactorBuilder::new(*kind, a)?
                .finish(a, &mut notes)
                .ok_or_else(|| say!("linear.bad-pivot"))?
                .matrix(),
        };
        let fits = |eigen: &Eigen| eigen.values[0] > 0.0 && m.order() == a.order();
        let eigen = Eigen::of(&m).filter(fits).ok_or_else(|| say!("linear.bad-m"))?;
        let (s, s_inverse) = (eigen.function(&f64::sqrt), eigen.function(&|value| 1.0 / value.sqrt()));
        let rows = s_inverse.to_rows();
        let columns: Vec<&[f64]> = rows.chunks(a.order()).collect();
        let images: Vec<Vec<f64>> = columns.iter().map(|column| a.times(column)).collect();
        let matrix = Symmetric::dense(a.order(), &|i, j| vector::dot(columns[i], &images[j]));
        let problem = Quadratic::from_matrix(Arc::new(matrix), s_inverse.times(problem.b()), problem.c())?;
        Ok(Transformed { analysis: Analysis::of(&problem)?, m, s, s_inverse, problem, notes })
    }

    /// y = Sx.
    pub fn to_y(&self, x: &[f64]) -> Vec<f64> {
        self.s.times(x)
    }

    /// x = S⁻¹y.
    pub fn to_x(&self, y: &[f64]) -> Vec<f64> {
        self.s_inverse.times(y)
    }
}

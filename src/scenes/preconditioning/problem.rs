//! The valley, its preconditioner M, and the change of variables that M stands for.

use super::params::{M, PRECOND, Source};
use crate::geometry::{Map, Point, vector};
use crate::kit::{Fault, Key, Matrix, Values};
use crate::linalg::{Eigen, Entries, Symmetric};
use crate::scenes::parts::bowl::Bowl;
use crate::scenes::parts::coordinates::{CoordinateChange, Factor};
use crate::scenes::parts::ellipse::MatrixEllipse;
use crate::scenes::parts::system::{self, A};
use crate::scenes::parts::twins::Side;
use crate::solvers::linear::Transformed;
use crate::solvers::{Precond, Preconditioner};

pub(super) struct Problem {
    pub bowl: Bowl,
    pub preconditioner: Preconditioner,
    /// The attribute that is at fault if M fails.
    pub blamed: Key<Matrix>,
    pub transformed: Transformed,
    /// M's ellipse.
    pub ellipse: MatrixEllipse,
    /// S = QΛ^(1/2)Qᵀ, where M = QΛQᵀ. It acts on x − x*, so that the image stays centred while M changes.
    pub change: CoordinateChange,
}

impl Problem {
    pub(super) fn read(values: &Values) -> Result<Problem, Fault> {
        let bowl = Bowl::read(values)?;
        bowl.system.require_definite()?;
        let (preconditioner, blamed) = match PRECOND.get(values) {
            Source::Jacobi => (Preconditioner::From(Precond::Jacobi), A),
            Source::Ssor => (Preconditioner::From(Precond::Ssor), A),
            Source::Exact => (Preconditioner::From(Precond::Exact), A),
            Source::Own => {
                let entries = Entries::Dense { n: 2, values: system::read_square(values, M, (2, 2))?.1 };
                (Preconditioner::Given(Symmetric::from_entries(&entries).map_err(M.fault())?.0), M)
            }
        };
        let transformed = Transformed::of(&bowl.system.problem, &preconditioner).map_err(blamed.fault())?;
        let eigen = Eigen::of(&transformed.m).ok_or_else(|| blamed.fault()(say!("linear.bad-m")))?;

        // At first M's ellipse has the area of A's.
        let arms = bowl.ellipse.arms();
        let reach =
            arms.0.length().sqrt() * arms.1.length().sqrt() * (eigen.values[1] / eigen.values[0]).powf(0.25);
        let ellipse = MatrixEllipse::read(values, M, &eigen, reach)?;
        let change = match transformed.m.to_rows()[..] {
            // A diagonal M, such as Jacobi's, has the axes as its eigenvectors: there is nothing to turn.
            [x, 0.0, _, y] => {
                CoordinateChange::new(&[Factor::Stretch], vector(1.0, 0.0), [x.sqrt(), y.sqrt()])
            }
            _ => CoordinateChange::new(
                &[Factor::Turn, Factor::Stretch, Factor::TurnBack],
                ellipse.first,
                ellipse.values.map(f64::sqrt),
            ),
        };
        Ok(Problem { bowl, preconditioner, blamed, transformed, ellipse, change })
    }

    /// Where x₀ is on one side, when the change has reached `step`.
    pub(super) fn start(&self, side: Side, step: f64) -> Point {
        match side {
            Side::Original => self.bowl.x0,
            Side::Image => self.change.map(step).apply(self.bowl.x0 - self.bowl.centre).point(),
        }
    }

    /// A's ellipse with the area of M's: the shape that M is trying to have.
    pub(super) fn target(&self) -> Map {
        let (own, wanted) = (self.ellipse.arms(), self.bowl.ellipse.arms());
        let scale = (own.0.length() / wanted.0.length() * (own.1.length() / wanted.1.length())).sqrt();
        Map(wanted.0 * scale, wanted.1 * scale)
    }

    /// The condition number when the change has reached `step`.
    pub(super) fn kappa(&self, step: f64) -> f64 {
        if step >= self.change.end() {
            return self.transformed.analysis.kappa();
        }
        let [long, short] = self.change.map(step).after(self.target()).ellipse().1;
        (long / short).powi(2)
    }
}

//! What an experiment found, as plain data that is usable at any stage.

use crate::{
    linalg::{Symmetric, vector},
    solvers::{Arithmetic, Run, Stop, bounds, methods::Method},
    words::Message,
};
use serde::{Deserialize, Serialize};

/// The most cells along a side of a [`Pattern`] or an [`Orthogonality`] grid.
pub const GRID_SIDE: usize = 96;

/// How much of a spectrum is known.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Coverage {
    /// Every eigenvalue.
    #[default]
    Full,
    /// True eigenvalues that include both ends, but not all of them.
    Sampled,
    /// Lanczos estimates, which lie within the spectrum and are best at its ends.
    Estimated,
}

/// The eigenvalues of a matrix.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Spectrum {
    /// The eigenvalues, ascending; empty until they are found.
    pub values: Vec<f64>,
    /// How much of the spectrum they are.
    pub coverage: Coverage,
    /// The magnitude at or below which a computed eigenvalue is only rounding; zero when the
    /// eigenvalues are known by construction.
    pub floor: f64,
    /// The component of e₀ along each eigenvector; empty where that is not known.
    pub error: Vec<f64>,
    /// The place of each value in [`Design::eigenvalues`](crate::problems::Design::eigenvalues).
    pub places: Vec<usize>,
}

impl Spectrum {
    /// The spectrum of unsorted `values`, with the `error` along each if that is not empty.
    pub(super) fn new(values: &[f64], error: &[f64], coverage: Coverage) -> Spectrum {
        let places = vector::ascending(values);
        let ordered = |v: &[f64]| places.iter().filter_map(|&i| v.get(i).copied()).collect();
        Spectrum { values: ordered(values), error: ordered(error), coverage, floor: 0.0, places }
    }

    /// μ; zero when it is lost to rounding.
    pub fn mu(&self) -> f64 {
        self.values.first().copied().filter(|mu| mu.abs() > self.floor).unwrap_or(0.0)
    }

    /// L.
    pub fn l(&self) -> f64 {
        self.values.last().copied().unwrap_or(0.0)
    }

    /// κ; infinite unless μ is positive.
    pub fn kappa(&self) -> f64 {
        if self.mu() > 0.0 { self.l() / self.mu() } else { f64::INFINITY }
    }

    /// The κ that is known to be exceeded when μ is lost to rounding, and so is not known to be zero.
    pub(crate) fn kappa_exceeds(&self) -> Option<f64> {
        (self.lost() > 0 && self.mu() == 0.0).then(|| self.l() / self.floor)
    }

    /// How many eigenvalues are lost to rounding.
    pub fn lost(&self) -> usize {
        self.values.iter().filter(|value| value.abs() < self.floor).count()
    }

    /// The number of distinct eigenvalues other than zero, when all are known.
    pub fn distinct(&self) -> Option<usize> {
        let known = self.coverage == Coverage::Full && self.lost() == 0 && !self.values.is_empty();
        known.then(|| bounds::distinct(&self.values))
    }

    /// The values in the order of a design's list, ready to be moved, merged or added to.
    pub fn editable(&self) -> Vec<f64> {
        let mut list = self.values.clone();
        self.places.iter().zip(&self.values).for_each(|(&place, &value)| list[place] = value);
        list
    }
}

/// One method's progress. Each series has a value for every iterate.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Curve {
    /// The method.
    pub method: Method,
    /// Its arithmetic.
    pub arithmetic: Arithmetic,
    /// The last iterate; empty while it runs.
    pub x: Vec<f64>,
    /// f.
    pub f: Vec<f64>,
    /// ‖b − Ax‖.
    pub residual: Vec<f64>,
    /// The length of the residual that the method updates.
    pub updated: Vec<f64>,
    /// ‖e‖_A; empty when f has no minimum, and in the exact curve until it ends.
    pub error: Vec<f64>,
    /// α of each step.
    pub alpha: Vec<f64>,
    /// β of each step.
    pub beta: Vec<Option<f64>>,
    /// Why it ended; `None` while it runs.
    pub stop: Option<Stop>,
    /// What the reader should know about this run.
    pub notes: Vec<Message>,
}

impl Curve {
    /// The same steps as a [`Run`], without a path.
    pub(crate) fn run(&self) -> Run {
        let Curve { x, f, residual, alpha, beta, notes, stop, .. } = self.clone();
        Run {
            x,
            steps: alpha.len(),
            stop: stop.unwrap_or_default(),
            f,
            residual,
            alpha,
            beta,
            notes,
            ..Run::default()
        }
    }

    /// f − f* = ½‖e‖²_A at each iterate.
    pub(crate) fn gap(&self) -> Vec<f64> {
        self.error.iter().map(|error| error * error / 2.0).collect()
    }

    /// The first step at which the true residual is `tol` times the first.
    pub(crate) fn steps_to(&self, tol: f64) -> Option<usize> {
        self.residual.iter().position(|&residual| residual <= tol * self.residual[0])
    }
}

/// Where a matrix is not zero, coarsely.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Pattern {
    /// The cells along a side: n, up to [`GRID_SIDE`].
    pub side: usize,
    /// The entries that are not zero in each cell, row by row.
    pub cells: Vec<u32>,
    /// The entries that are not zero, in both halves.
    pub entries: usize,
}

impl Pattern {
    pub(super) fn of(a: &Symmetric) -> Pattern {
        let (n, side) = (a.order(), a.order().min(GRID_SIDE));
        let cell: Vec<usize> = (0..n).map(|i| i * side / n).collect();
        let mut cells = vec![0; side * side];
        a.visit(&mut |i, j, &value| {
            cells[cell[i] * side + cell[j]] += u32::from(value != 0.0);
            cells[cell[j] * side + cell[i]] += u32::from(value != 0.0 && i != j);
        });
        Pattern { side, entries: cells.iter().sum::<u32>() as usize, cells }
    }
}

/// How far CG's residuals are from orthogonal.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Orthogonality {
    /// Row and column i are for the residual of step i·`stride`.
    pub stride: usize,
    /// |cos| of the angle between residuals i and j, for j ≤ i.
    pub cosines: Vec<Vec<f64>>,
}

/// The findings of an experiment so far.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Report {
    /// The share of the work that is done; one only at the end.
    pub progress: f64,
    /// The number of unknowns; zero until the problem is made.
    pub n: usize,
    /// Where A is not zero.
    pub pattern: Pattern,
    /// The eigenvalues of A.
    pub spectrum: Spectrum,
    /// The eigenvalues of M⁻¹A, when `pcg` runs.
    pub preconditioned: Spectrum,
    /// ‖e₀‖, which the bounds for μ = 0 need, when x* is known.
    pub first_error: Option<f64>,
    /// Whether x* could not be found, so that errors are measured from the least f seen.
    pub solution_lost: bool,
    /// The methods' curves, then the `f32` and the exact one.
    pub curves: Vec<Curve>,
    /// The grid of CG's residuals, when it was asked for.
    pub orthogonality: Orthogonality,
    /// What the reader should know about the problem.
    pub notes: Vec<Message>,
}

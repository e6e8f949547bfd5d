//! Seeded test problems, which are the same on every machine.

use super::{
    Design, Family, Modes, Quadratic,
    poisson::{MAX_POISSON_MODES, Poisson},
    rotation::Rotation,
};
use crate::{
    linalg::{Random, Symmetric, Tridiagonal, vector},
    words::Message,
};
use std::sync::Arc;

/// The spread of the start, in standard normal vectors.
const START_SPREAD: f64 = 3.0;

/// A generated problem.
#[derive(Clone, Debug, PartialEq)]
pub struct Generated {
    /// f.
    pub problem: Quadratic,
    /// x₀.
    pub x0: Vec<f64>,
    /// x*, except for Hilbert's matrix.
    pub solution: Option<Vec<f64>>,
    /// Its eigenvalues and eigen-coordinates, except for Hilbert's matrix.
    pub modes: Option<Modes>,
    /// Whether A is its eigenvalues turned by a random rotation.
    pub rotated: bool,
}

/// A problem being generated, a piece at a time.
pub struct Generator {
    design: Design,
    stage: Stage,
}

enum Stage {
    Start,
    /// Finding the eigenvalues of GᵀG, from this row on.
    Wishart(Tridiagonal, usize),
    /// Turning the rows of Λ into those of A, from this round on.
    Rotating(Modes, Rotation, Vec<f64>, usize),
}

impl Design {
    /// The whole problem at once.
    pub fn generate(&self) -> Result<Generated, Message> {
        let mut generator = Generator::new(self)?;
        loop {
            if let Some(generated) = generator.advance(&mut 0)? {
                return Ok(generated);
            }
        }
    }

    /// An independent stream of this design's seed, so that no draw shifts another.
    fn stream(&self, purpose: u64) -> Random {
        Random::new(u64::from(self.seed) | purpose << 32)
    }

    /// x* uniform in [0, 1]ⁿ and a normal x₀, in whole 256ths so that their fractions are short.
    fn points(&self, n: usize, purpose: u64) -> (Vec<f64>, Vec<f64>) {
        let (mut random, mut solution, mut start) = (self.stream(purpose), Vec::new(), Vec::new());
        for _ in 0..n {
            solution.push(random.below(257) as f64 / 256.0);
            start.push((256.0 * START_SPREAD * random.normal()).floor() / 256.0);
        }
        (solution, start)
    }
}

impl Generator {
    /// Checks `design`, and does no work yet.
    pub fn new(design: &Design) -> Result<Generator, Message> {
        design.check()?;
        Ok(Generator { design: design.clone(), stage: Stage::Start })
    }

    /// Does the next piece, of at most O(n²), and adds its rough cost in multiplications to `work`.
    pub fn advance(&mut self, work: &mut usize) -> Result<Option<Generated>, Message> {
        let (design, n) = (&self.design, self.design.order());
        let values = match &mut self.stage {
            Stage::Start => match design.family {
                Family::Hilbert => {
                    *work += 4 * n * n;
                    let a = Symmetric::dense(n, &|i, j| 1.0 / (i + j + 1) as f64);
                    return finish(a, design.points(n, 0).1, None, None, false);
                }
                Family::Poisson1d | Family::Poisson2d => {
                    *work += 200 * n + 4 * n.min(MAX_POISSON_MODES).pow(2);
                    let (solution, x0) = design.points(n, 0);
                    let grid = Poisson::new(n, design.family == Family::Poisson2d);
                    let modes = grid.modes(&solution, &x0);
                    if design.eigenvalues.is_empty() {
                        return finish(grid.matrix(), x0, Some(solution), Some(modes), false);
                    }
                    self.rotate(modes);
                    return Ok(None);
                }
                Family::Random if design.eigenvalues.is_empty() => {
                    self.stage = Stage::Wishart(wishart(n, &mut design.stream(1)), 0);
                    return Ok(None);
                }
                _ => design.spaced_eigenvalues(),
            },
            Stage::Wishart(matrix, row) if *row < n => {
                *work += 60 * (n - *row);
                matrix.isolate(*row);
                *row += 1;
                return Ok(None);
            }
            Stage::Wishart(matrix, _) => design.stretched(&vector::sorted(&matrix.diagonal)),
            Stage::Rotating(modes, rotation, rows, round) => {
                let n = modes.values.len();
                *work += 3 * n * n;
                if rotation.turn_matrix(*round, rows) {
                    *round += 1;
                    return Ok(None);
                }
                let a = Symmetric::dense(n, &|i, j| rows[i * n + j]);
                let (x0, solution) = (rotation.apply(&modes.start), rotation.apply(&modes.solution));
                return finish(a, x0, Some(solution), Some(std::mem::take(modes)), true);
            }
        };
        let (solution, x0) = design.points(n, 0);
        let rotation = Rotation::new(n, &mut design.stream(2));
        self.rotate(Modes { values, solution: rotation.undo(&solution), start: rotation.undo(&x0) });
        Ok(None)
    }

    /// Puts any edited eigenvalues in place of those of `modes`, and begins to turn them into A.
    fn rotate(&mut self, mut modes: Modes) {
        let design = &self.design;
        if !design.eigenvalues.is_empty() {
            modes.values = design.eigenvalues.clone();
        }
        let n = modes.values.len();
        let (solution, start) = design.points(n.saturating_sub(modes.start.len()), 3);
        for (components, added) in [(&mut modes.solution, solution), (&mut modes.start, start)] {
            components.extend_from_slice(&added);
            components.truncate(n);
        }
        let rows = Symmetric::from_diagonal(modes.values.clone()).to_rows();
        self.stage = Stage::Rotating(modes, Rotation::new(n, &mut design.stream(2)), rows, 0);
    }
}

/// The problem with b = Ax*, or with b all ones when no x* is given.
fn finish(
    a: Symmetric,
    x0: Vec<f64>,
    solution: Option<Vec<f64>>,
    modes: Option<Modes>,
    rotated: bool,
) -> Result<Option<Generated>, Message> {
    let b = solution.as_ref().map_or_else(|| vec![1.0; x0.len()], |x| a.times(x));
    Ok(Some(Generated {
        problem: Quadratic::from_matrix(Arc::new(a), b, 0.0)?,
        x0,
        solution,
        modes,
        rotated,
    }))
}

/// A matrix whose eigenvalues are distributed as those of GᵀG for a square Gaussian G. Reflections
/// turn G into a bidiagonal B of independent χ variables (Silverstein, 1985); this is BBᵀ.
fn wishart(n: usize, random: &mut Random) -> Tridiagonal {
    let (mut matrix, mut below) = (Tridiagonal::default(), 0.0);
    for freedom in (1..=n).rev() {
        let own = random.chi_squared(freedom);
        matrix.diagonal.push(own + below);
        below = random.chi_squared(freedom - 1);
        matrix.beside.push((own * below).sqrt());
    }
    matrix
}

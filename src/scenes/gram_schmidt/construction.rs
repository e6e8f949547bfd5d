//! The construction as a sequence of operations, and where each vector is at any moment of it.

use crate::geometry::camera::Triple;
use crate::linalg::{Order, Stage, Symmetric, gram_schmidt};
use crate::scenes::parts::space::triple;
use crate::scenes::parts::{phase, sub};
use std::ops::Range;

/// What one step of the playhead does.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Operation {
    /// Vector `.0` is projected on direction `.1`.
    Project(usize, usize),
    /// That projection is subtracted.
    Subtract(usize, usize),
    Normalise,
}

/// The share of [`Operation::Subtract`] in which the projection slides up to the vector's tip.
pub(super) const SLIDING: Range<f64> = 0.0..0.42;
/// The share in which it is taken away.
pub(super) const SUBTRACTING: Range<f64> = 0.48..1.0;

pub(super) struct Construction {
    pub vectors: Vec<Vec<f64>>,
    pub order: Order,
    /// What became of each vector, up to the first that gave no direction.
    pub stages: Vec<Stage>,
    pub operations: Vec<Operation>,
}

impl Construction {
    pub(super) fn new(
        vectors: Vec<Vec<f64>>,
        a: Option<&Symmetric>,
        order: Order,
        normalise: bool,
    ) -> Construction {
        let stages = gram_schmidt(&vectors, a, order, false);
        let mut operations: Vec<Operation> = (1..stages.len())
            .flat_map(|k| (0..k).flat_map(move |i| [Operation::Project(k, i), Operation::Subtract(k, i)]))
            .collect();
        operations.extend(normalise.then_some(Operation::Normalise));
        Construction { vectors, order, stages, operations }
    }

    pub(super) fn normalises(&self) -> bool {
        self.operations.contains(&Operation::Normalise)
    }

    /// How many vectors give a direction.
    pub(super) fn rank(&self) -> usize {
        self.stages.iter().take_while(|stage| stage.failure.is_none()).count()
    }

    /// The operation that is under way at `step`, or has just finished.
    pub(super) fn operation(&self, step: f64) -> Option<Operation> {
        self.operations.get((step.ceil() as usize).checked_sub(1)?).copied()
    }

    /// How far the playhead is through the share `part` of `operation`, from 0 to 1.
    pub(super) fn progress(&self, operation: Operation, part: Range<f64>, step: f64) -> f64 {
        let index = self.operations.iter().position(|known| *known == operation);
        index.map_or(0.0, |index| phase(step - index as f64, part.start, part.end))
    }

    /// Whether the playhead has got to the end of `operation`.
    pub(super) fn is_done(&self, operation: Operation, step: f64) -> bool {
        self.progress(operation, 0.0..1.0, step) == 1.0
    }

    /// Whether every projection has been taken out of vector `k`.
    pub(super) fn is_finished(&self, k: usize, step: f64) -> bool {
        k == 0 || self.is_done(Operation::Subtract(k, k - 1), step)
    }

    pub(super) fn vector(&self, k: usize) -> Triple {
        triple(&self.vectors[k])
    }

    pub(super) fn direction(&self, k: usize) -> Triple {
        triple(&self.stages[k].d)
    }

    /// What is left of vector `k` before its projection on direction `i` is taken out.
    pub(super) fn before(&self, k: usize, i: usize) -> Triple {
        i.checked_sub(1).map_or(self.vector(k), |last| triple(&self.stages[k].projections[last].left))
    }

    /// The vector that is projected on direction `i`: u_k, or in the modified form what is left of it.
    pub(super) fn source(&self, k: usize, i: usize) -> Triple {
        if self.order == Order::Classical { self.vector(k) } else { self.before(k, i) }
    }

    /// Its name, as markup.
    pub(super) fn source_name(&self, k: usize, i: usize) -> String {
        if self.order == Order::Modified && i > 0 { "w".into() } else { sub("u", k) }
    }

    /// Its projection.
    pub(super) fn projection(&self, k: usize, i: usize) -> Triple {
        self.direction(i) * self.stages[k].projections[i].coefficient
    }

    /// The name of that, as markup.
    pub(super) fn projection_name(&self, k: usize, i: usize) -> String {
        format!("{}({})", sub("π", i), self.source_name(k, i))
    }

    /// What is left of vector `k` at `step`.
    pub(super) fn remainder(&self, k: usize, step: f64) -> Triple {
        let taken = |i: usize| self.progress(Operation::Subtract(k, i), SUBTRACTING, step);
        match (0..k).find(|&i| taken(i) < 1.0) {
            Some(i) => self.before(k, i) - self.projection(k, i) * taken(i),
            None => self.direction(k),
        }
    }
}

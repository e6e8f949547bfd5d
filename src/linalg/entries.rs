//! A square matrix as it was written down, before it is symmetrised and packed.

/// The entries of an `n` × `n` matrix, all finite.
#[derive(Clone, Debug, PartialEq)]
pub enum Entries {
    /// Every entry.
    Dense {
        /// The order.
        n: usize,
        /// The entries, row by row.
        values: Vec<f64>,
    },
    /// The entries that are not zero.
    Sparse {
        /// The order.
        n: usize,
        /// Row, column (both from 0) and value, in any order. Repeats add up.
        triplets: Vec<(u32, u32, f64)>,
        /// Whether each entry off the diagonal stands for its mirror image too.
        mirrored: bool,
    },
}

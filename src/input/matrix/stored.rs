//! A rectangle of floats, dense or sparse.

use crate::{linalg::Entries, words::Message};

/// Up to this order, a diagonal matrix is stored as a dense one.
const SMALL_ORDER: usize = 16;

/// A rectangle in the storage that its text suggests.
pub(super) struct Stored {
    pub rows: usize,
    pub columns: usize,
    /// A square matrix's storage; its `n` is the number of rows.
    pub entries: Entries,
    pub notes: Vec<Message>,
}

impl Stored {
    /// From every entry, row by row.
    pub(super) fn dense(rows: usize, columns: usize, values: Vec<f64>) -> Stored {
        Stored { rows, columns, entries: Entries::Dense { n: rows, values }, notes: Vec::new() }
    }

    /// From the entries (0, 0), (1, 1), … of a square matrix.
    pub(super) fn diagonal(values: Vec<f64>) -> Stored {
        let n = values.len();
        let triplets = (0..).zip(values).map(|(i, value)| (i, i, value)).collect();
        let entries = Entries::Sparse { n, triplets, mirrored: true };
        let sparse = Stored { rows: n, columns: n, entries, notes: Vec::new() };
        if n <= SMALL_ORDER { Stored::dense(n, n, sparse.into_values()) } else { sparse }
    }

    /// Every entry, row by row.
    pub(super) fn into_values(self) -> Vec<f64> {
        let columns = self.columns;
        match self.entries {
            Entries::Dense { values, .. } => values,
            Entries::Sparse { n, triplets, mirrored } => {
                let mut values = vec![0.0; n * columns];
                for (i, j, value) in triplets {
                    values[i as usize * columns + j as usize] += value;
                    if mirrored && i != j {
                        values[j as usize * columns + i as usize] += value;
                    }
                }
                values
            }
        }
    }
}

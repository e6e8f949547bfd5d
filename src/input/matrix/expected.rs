//! The shape that a caller expects, and its limits.

use crate::{
    input::limits::{MAX_DENSE_ORDER, MAX_ENTRIES, MAX_SPARSE_ORDER},
    words::Message,
};

/// What the caller can use, which settles some readings: `1,5; 2,5` is a matrix or a vector.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Expected {
    Any,
    Square,
    /// With its length, if that is known.
    Vector(Option<usize>),
}

impl Expected {
    pub(super) fn is_vector(self) -> bool {
        matches!(self, Expected::Vector(_))
    }

    pub(super) fn fits(self, rows: usize, columns: usize) -> bool {
        match self {
            Expected::Any => true,
            Expected::Square => rows == columns,
            Expected::Vector(_) => rows == 1 || columns == 1,
        }
    }

    /// Refuses the wrong shape, and a size past the limits for a `sparse` or a dense matrix.
    pub(super) fn check(self, rows: usize, columns: usize, sparse: bool) -> Result<(), Message> {
        Err(match self {
            Expected::Square if rows != columns => say!("input.not-square", rows, columns),
            _ if !self.fits(rows, columns) => say!("input.not-vector", rows, columns),
            _ if rows.max(columns) > MAX_SPARSE_ORDER => say!("input.too-large", MAX_SPARSE_ORDER),
            Expected::Square if !sparse && rows > MAX_DENSE_ORDER => {
                say!("input.dense-too-large", MAX_DENSE_ORDER)
            }
            Expected::Any if rows.saturating_mul(columns) > MAX_ENTRIES => {
                say!("input.too-many-entries", MAX_ENTRIES)
            }
            _ => return Ok(()),
        })
    }
}

//! A rectangle of numbers of any kind.

/// A rectangle of numbers, with at least one row and one column.
#[derive(Clone, Debug, PartialEq)]
pub struct Grid<T = f64> {
    /// The number of rows.
    pub rows: usize,
    /// The number of columns.
    pub columns: usize,
    /// The entries, row by row.
    pub values: Vec<T>,
}

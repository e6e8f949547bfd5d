//! Text into a rectangle of cells with the names of its columns, for matrices and data sets alike.

mod cells;
pub(crate) mod csv;
pub(crate) mod delimiter;
mod headings;
mod lines;
mod rectangle;

pub(crate) use cells::{Cells, counts};
pub(crate) use lines::Lines;
pub(crate) use rectangle::Table;

//! Text and files into numbers, with errors that name the cause and the place.
//!
//! `file` turns bytes into text. `table` cuts text into cells and sets titles and names aside, and
//! `number` reads one cell. On those stand the readers of a `matrix` or vector, and of a `dataset`.
//! [`formula`] reads algebra, and `problem` tells that from a matrix.
//! `docs/input.md` lists the accepted forms.

#[macro_use]
mod error;

pub mod formula;
pub mod limits;

mod cell;
mod dataset;
mod file;
mod lists;
mod matrix;
mod notation;
mod number;
mod problem;
mod table;
#[cfg(test)]
mod tests;
mod text;

pub(crate) use dataset::read_dataset_with_choices;
pub use dataset::{Dataset, Samples, read_dataset};
pub use file::decode;
pub(crate) use lists::{read_constants, read_vectors};
pub(crate) use matrix::Noted;
pub use matrix::{
    Grid, Noted as Reading, read_exact_grid, read_exact_matrix, read_exact_vector, read_grid,
    read_grid_noted, read_matrix, read_matrix_noted, read_vector, read_vector_noted,
};
pub(crate) use matrix::{read_exact_vector_expecting, read_vector_expecting};
pub(crate) use notation::Notation;
pub use number::read_number;
pub(crate) use problem::{Problem, read_problem};

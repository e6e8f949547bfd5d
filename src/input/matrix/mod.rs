//! Matrices and vectors. `market` and `octave` read files that declare their size, and `written` all
//! the rest; `form` chooses between them. `floats` and `exact` give the entries in either arithmetic.

mod exact;
mod expected;
mod floats;
mod form;
mod grid;
mod listed;
mod market;
mod names;
mod octave;
mod stored;
mod typed;
mod written;

pub(crate) use exact::read_exact_vector_expecting;
pub use exact::{read_exact_grid, read_exact_matrix, read_exact_vector};
pub(crate) use floats::read_vector_expecting;
pub use floats::{
    Noted, read_grid, read_grid_noted, read_matrix, read_matrix_noted, read_vector, read_vector_noted,
};
pub use grid::Grid;
pub(crate) use octave::check_octave_table;

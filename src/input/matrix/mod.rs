//! Matrices and vectors. `market` and `octave` read files that declare their size, and `written` all
//! the rest; `floats` and `exact` choose between them.

mod exact;
mod expected;
mod floats;
mod listed;
mod market;
mod names;
mod octave;
mod stored;
mod typed;
mod written;

pub use exact::{read_exact_grid, read_exact_matrix, read_exact_vector, read_exact_vector_expecting};
pub use floats::{
    Grid, Noted, read_grid, read_grid_noted, read_matrix, read_matrix_noted, read_number, read_vector,
    read_vector_expecting, read_vector_noted,
};
pub(crate) use octave::unlike_a_table as octave_unlike_a_table;

//! Text and files into numbers, with errors that name the cause and the place.
//!
//! Text is cut into cells (`typed` or `delimited`, into a `sheet`), `table` chooses between the
//! possible readings, and only then does `number` turn each cell into a float or a fraction.
//! `docs/input.md` lists the accepted forms.

pub mod formula;
pub mod limits;

mod archive;
mod dataset;
mod decode;
mod delimited;
mod exact;
mod grid;
mod labels;
mod libsvm;
mod lines;
mod market;
mod number;
mod sheet;
mod table;
mod text;
mod typed;

pub use dataset::{Dataset, Samples, read_dataset};
pub use decode::decode;
pub use exact::{read_exact_grid, read_exact_matrix, read_exact_vector};
pub use grid::{
    Grid, Reading, read_grid, read_grid_noted, read_matrix, read_matrix_noted, read_number, read_vector,
    read_vector_noted,
};

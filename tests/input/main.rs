//! The readers of typed text and files.

mod datasets;
mod files;
mod limits;
mod market;
mod octave;
mod properties;
mod tables;
mod typed;

use cgviz::{input, linalg::Entries, words::Message};

/// The reference matrix, row by row.
const A: [f64; 4] = [3.0, 2.0, 2.0, 6.0];

/// Every entry of the matrix in `text`, row by row.
#[track_caller]
fn matrix(text: &str) -> Vec<f64> {
    match input::read_matrix(text) {
        Err(error) => panic!("{text:?}: {error}"),
        Ok(Entries::Dense { values, .. }) => values,
        Ok(Entries::Sparse { n, triplets, mirrored }) => {
            let mut values = vec![0.0; n * n];
            for (i, j, value) in triplets {
                values[i as usize * n + j as usize] += value;
                if mirrored && i != j {
                    values[j as usize * n + i as usize] += value;
                }
            }
            values
        }
    }
}

/// Asserts that `result` is an error whose English sentence holds `expected`.
#[track_caller]
fn assert_refused<T>(result: Result<T, Message>, expected: &str) {
    let Err(error) = result else { panic!("accepted, but expected {expected:?}") };
    assert!(error.to_string().contains(expected), "{:?} lacks {expected:?}", error.to_string());
}

fn keys(notes: &[Message]) -> Vec<&str> {
    notes.iter().map(|note| note.key().trim_start_matches("input.note-")).collect()
}

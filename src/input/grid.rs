//! Numbers, vectors and matrices as floats, from any accepted form.

use super::{
    market, number,
    table::{Shape, Table},
    text::{Outcome, check_size, trim},
};
use crate::{linalg::Entries, words::Message};

/// Up to this order, `diag(…)` gives a dense matrix.
const SMALL_ORDER: usize = 16;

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

/// A value, and the choices that were made in reading it.
#[derive(Clone, Debug, PartialEq)]
pub struct Reading<T> {
    /// What was read.
    pub value: T,
    /// One sentence a choice, such as a header that was left out.
    pub notes: Vec<Message>,
}

/// A rectangle in the storage that its text suggests.
pub(super) struct Listing {
    pub rows: usize,
    pub columns: usize,
    /// A square matrix's storage; its `n` is the number of rows.
    pub entries: Entries,
    pub notes: Vec<Message>,
}

impl Listing {
    fn read(text: &str, shape: Shape) -> Result<Listing, Message> {
        check_size(text.len())?;
        let listing = match market::banner(text) {
            Some(start) => market::read(start, shape),
            None => Table::read(text, shape).map(Listing::from_table),
        };
        listing.map_err(|fault| fault.locate(text))
    }

    fn from_table(table: Table) -> Listing {
        let Table { rows, columns, values, notes, .. } = table;
        let entries = if table.wrapping.diagonal {
            let triplets = (0..).zip(values).map(|(i, value)| (i, i, value)).collect();
            let entries = Entries::Sparse { n: rows, triplets, mirrored: true };
            if rows <= SMALL_ORDER {
                Entries::Dense { n: rows, values: spread(entries, rows) }
            } else {
                entries
            }
        } else {
            Entries::Dense { n: rows, values }
        };
        Listing { rows, columns, entries, notes }
    }
}

/// Every entry of a rectangle, row by row.
fn spread(entries: Entries, columns: usize) -> Vec<f64> {
    match entries {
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

pub(super) fn read_shaped(text: &str, shape: Shape) -> Result<Reading<Grid>, Message> {
    let Listing { rows, columns, entries, notes } = Listing::read(text, shape)?;
    Ok(Reading { value: Grid { rows, columns, values: spread(entries, columns) }, notes })
}

/// One finite number: `-1.5e3`, `1/3`, `1,5`, `1.5D+02`, `10^6`, `−۲`.
pub fn read_number(text: &str) -> Result<f64, Message> {
    let cell = trim(text);
    let value: Outcome<f64> =
        if cell.is_empty() { Err(say!("input.empty").into()) } else { number::lone(cell) };
    value.map_err(|fault| fault.locate(text))
}

/// A row or a column: `2 -8`, `b = (2, -8)^T`, `[2; -8]`, CSV or Matrix Market.
pub fn read_vector(text: &str) -> Result<Vec<f64>, Message> {
    Ok(read_vector_noted(text)?.value)
}

/// [`read_vector`] with notes on how the text was understood.
pub fn read_vector_noted(text: &str) -> Result<Reading<Vec<f64>>, Message> {
    let Reading { value, notes } = read_shaped(text, Shape::Vector)?;
    Ok(Reading { value: value.values, notes })
}

/// Any rectangle, in any form that [`read_matrix`] takes.
pub fn read_grid(text: &str) -> Result<Grid, Message> {
    Ok(read_grid_noted(text)?.value)
}

/// [`read_grid`] with notes on how the text was understood.
pub fn read_grid_noted(text: &str) -> Result<Reading<Grid>, Message> {
    read_shaped(text, Shape::Any)
}

/// A square matrix, typed or pasted, or the text of a CSV or Matrix Market file.
///
/// ```
/// use cgviz::{input::read_matrix, linalg::Entries};
///
/// let expected = Entries::Dense { n: 2, values: vec![3.0, 2.0, 2.0, 6.0] };
/// assert_eq!(read_matrix("A = [3, 2; 2, 6]"), Ok(expected));
/// ```
pub fn read_matrix(text: &str) -> Result<Entries, Message> {
    Ok(read_matrix_noted(text)?.value)
}

/// [`read_matrix`] with notes on how the text was understood.
pub fn read_matrix_noted(text: &str) -> Result<Reading<Entries>, Message> {
    let listing = Listing::read(text, Shape::Square)?;
    Ok(Reading { value: listing.entries, notes: listing.notes })
}

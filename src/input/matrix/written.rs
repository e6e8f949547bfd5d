//! A matrix that is written out in full: the choice between the readings of its delimiters and commas.

use super::{
    expected::Expected,
    market, names,
    typed::{self, Surroundings, without_footer},
};
use crate::{
    input::{
        error::{ReadError, ReadResult},
        number::Punctuation,
        table::{Cells, Table, csv, delimiter},
        text::first_line,
    },
    words::Message,
};

/// One reading of a text, in which every cell is a number.
pub(super) struct Written<'a> {
    pub rows: usize,
    pub columns: usize,
    /// Row by row, or the diagonal alone.
    pub cells: Vec<&'a str>,
    /// The cells' values, times the factor.
    pub values: Vec<f64>,
    pub punctuation: Punctuation,
    pub surroundings: Surroundings<'a>,
    pub notes: Vec<Message>,
}

impl<'a> Written<'a> {
    pub(super) fn read(text: &'a str, expected: Expected) -> ReadResult<Written<'a>> {
        let written = Written::delimited(text, expected);
        let Some(sizes) = market::sizes_without_banner(text) else { return written };
        match written {
            Ok(mut written) if written.rows == written.columns || expected.is_vector() => {
                written.notes.extend((written.columns == 3).then(|| say!("input.note-no-banner")));
                Ok(written)
            }
            _ => Err(ReadError::at(sizes, say!("input.market-no-banner"))),
        }
    }

    /// Reads a table with a delimiter or, where that fails, typed text.
    fn delimited(whole: &'a str, expected: Expected) -> ReadResult<Written<'a>> {
        let text = without_footer(whole);
        let Some(delimiter) = delimiter::of_matrix(text).filter(|_| !delimiter::ends_in_bracket(text)) else {
            return Written::typed(whole, expected);
        };
        let cells = csv::split(text, delimiter, Cells::new(expected == Expected::Square));
        match cells
            .and_then(|cells| Written::new(whole, cells, Surroundings::default(), Some(delimiter), expected))
        {
            // Read as typed text, an empty cell would vanish and shift its neighbours.
            Err(error) if !matches!(error.message.key(), "input.empty-cell" | "input.comma-ambiguous") => {
                // The reading that got further is the likelier one, unless it only split names at
                // their spaces.
                Written::typed(whole, expected).map_err(|other| {
                    let split_names =
                        other.message.key() == "input.ragged" && !first_line(text).0.ends_with(';');
                    if other.address > error.address && !split_names { other } else { error }
                })
            }
            outcome => outcome,
        }
    }

    /// Reads typed text with commas between the numbers or, where that fits better, inside them.
    fn typed(whole: &'a str, expected: Expected) -> ReadResult<Written<'a>> {
        let text = without_footer(whole);
        let attempt = |decimal_comma| {
            let (cells, surroundings) = typed::split(text, expected, decimal_comma)?;
            Written::new(whole, cells, surroundings, None, expected)
        };
        let parted = attempt(false);
        if !text.contains(',') || parted.as_ref().is_ok_and(|written| written.surroundings.code) {
            return parted;
        }
        match (parted, attempt(true)) {
            (Err(_), Ok(mut joined)) => {
                joined
                    .notes
                    .extend(names::note_on_decimal_commas(&joined.cells).filter(|_| joined.columns == 1));
                Ok(joined)
            }
            // Something other than these commas parts the columns, as in `1,5 2,5`.
            (Ok(parted), Ok(joined)) if joined.columns > 1 && joined.values.len() < parted.values.len() => {
                match joined.cells.iter().find(|cell| cell.contains(',')) {
                    Some(cell) if joined.surroundings.loose_commas => {
                        Err(quoting!(cell, "input.comma-unclear"))
                    }
                    _ => Ok(if joined.surroundings.spaces { joined } else { parted }),
                }
            }
            (parted, Err(error)) if error.message.key() == "input.comma-ambiguous" => {
                parted.ok().filter(|written| !written.surroundings.spaces).ok_or(error)
            }
            (parted, _) => parted,
        }
    }

    fn new(
        text: &str,
        cells: Cells<'a>,
        surroundings: Surroundings<'a>,
        delimiter: Option<u8>,
        expected: Expected,
    ) -> ReadResult<Written<'a>> {
        let mut notes = Vec::new();
        let bare = cells.bare_rows == cells.rows();
        let mut table = Table::new(cells, &mut notes)?;
        if bare {
            names::set_aside(&mut table, text, delimiter, expected, &mut notes);
        }
        let Table { mut rows, mut columns, mut cells, .. } = table;
        if surroundings.transposed {
            cells = (0..cells.len()).map(|k| cells[k % rows * columns + k / rows]).collect();
            (rows, columns) = (columns, rows);
        }
        let punctuation = Punctuation::choose(&cells, delimiter != Some(b','), &mut notes)?;
        let factor = surroundings.factor.map_or(Ok(1.0), |factor| punctuation.float(factor))?;
        let mut values = Vec::with_capacity(cells.len());
        for cell in &cells {
            let value = factor * punctuation.float(cell)?;
            if value.is_infinite() {
                return Err(quoting!(cell, "input.overflow"));
            }
            values.push(value);
        }
        if surroundings.diagonal {
            Expected::Vector(None).check(rows, columns, false)?;
            (rows, columns) = (cells.len(), cells.len());
        }
        expected.check(rows, columns, surroundings.diagonal)?;
        Ok(Written { rows, columns, cells, values, punctuation, surroundings, notes })
    }
}

//! Chooses between the readings of a text: its delimiter, its commas, its header and index.

use super::{
    delimited,
    limits::{MAX_DENSE_ORDER, MAX_ENTRIES, MAX_SPARSE_ORDER},
    number::Marks,
    sheet::{Body, Sheet, counts},
    text::{Fault, Outcome, first_line},
    typed::{Splitter, Wrapping},
};
use crate::words::Message;

/// What the caller can use, which settles some readings: `1,5; 2,5` is a matrix or a vector.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Any,
    Square,
    Vector,
}

impl Shape {
    fn fits(self, rows: usize, columns: usize) -> bool {
        match self {
            Shape::Any => true,
            Shape::Square => rows == columns,
            Shape::Vector => rows == 1 || columns == 1,
        }
    }

    /// Refuses the wrong shape, and a size past the limits for a `sparse` or a dense matrix.
    pub fn check(self, rows: usize, columns: usize, sparse: bool) -> Result<(), Message> {
        Err(match self {
            Shape::Square if rows != columns => say!("input.not-square", rows, columns),
            _ if !self.fits(rows, columns) => say!("input.not-vector", rows, columns),
            _ if rows.max(columns) > MAX_SPARSE_ORDER => say!("input.too-large", MAX_SPARSE_ORDER),
            Shape::Square if !sparse && rows > MAX_DENSE_ORDER => {
                say!("input.dense-too-large", MAX_DENSE_ORDER)
            }
            Shape::Any if rows.saturating_mul(columns) > MAX_ENTRIES => {
                say!("input.too-many-entries", MAX_ENTRIES)
            }
            _ => return Ok(()),
        })
    }
}

/// One reading of a text, in which every cell is a number.
pub(super) struct Table<'a> {
    pub rows: usize,
    pub columns: usize,
    /// Row by row, or the diagonal alone.
    pub cells: Vec<&'a str>,
    /// The cells' values, times the factor.
    pub values: Vec<f64>,
    pub marks: Marks,
    pub wrapping: Wrapping<'a>,
    pub notes: Vec<Message>,
}

impl<'a> Table<'a> {
    pub fn read(text: &'a str, shape: Shape) -> Outcome<Table<'a>> {
        let Some(delimiter) = delimited::delimiter(text).filter(|_| !delimited::ends_in_bracket(text)) else {
            return Table::typed(text, shape);
        };
        let mut sheet = Sheet::new(shape == Shape::Square);
        let split = delimited::split(text, delimiter, &mut sheet);
        match split.and_then(|()| Table::new(sheet, Wrapping::default(), Some(delimiter), shape)) {
            // Read as typed text, an empty cell would vanish and shift its neighbours.
            Err(fault) if !matches!(fault.message.key(), "input.empty-cell" | "input.comma-ambiguous") => {
                // The reading that got further is the likelier one, unless it only split names at
                // their spaces.
                Table::typed(text, shape).map_err(|other| {
                    let split_names =
                        other.message.key() == "input.ragged" && !first_line(text).0.ends_with(';');
                    if other.address > fault.address && !split_names { other } else { fault }
                })
            }
            outcome => outcome,
        }
    }

    /// Reads typed text with commas between the numbers or, where that fits better, inside them.
    fn typed(text: &'a str, shape: Shape) -> Outcome<Table<'a>> {
        let attempt = |decimal_comma| {
            let mut splitter = Splitter::default();
            splitter.sheet.square = shape == Shape::Square;
            (splitter.decimal_comma, splitter.vector) = (decimal_comma, shape == Shape::Vector);
            splitter.split(text)?;
            Table::new(splitter.sheet, splitter.wrapping, None, shape)
        };
        let parted = attempt(false);
        if !text.as_bytes().contains(&b',') || parted.as_ref().is_ok_and(|table| table.wrapping.code) {
            return parted;
        }
        match (parted, attempt(true)) {
            (Err(_), Ok(joined)) => Ok(joined),
            // Something other than these commas parts the columns, as in `1,5 2,5`.
            (Ok(parted), Ok(joined)) if joined.columns > 1 && joined.values.len() < parted.values.len() => {
                match joined.cells.iter().find(|cell| cell.as_bytes().contains(&b',')) {
                    Some(cell) if joined.wrapping.loose_commas => {
                        Err(Fault::quoting(cell, say!("input.comma-unclear")))
                    }
                    _ => Ok(if joined.wrapping.spaces { joined } else { parted }),
                }
            }
            (parted, Err(fault)) if fault.message.key() == "input.comma-ambiguous" => {
                parted.ok().filter(|table| !table.wrapping.spaces).ok_or(fault)
            }
            (parted, _) => parted,
        }
    }

    fn new(
        sheet: Sheet<'a>,
        wrapping: Wrapping<'a>,
        delimiter: Option<u8>,
        shape: Shape,
    ) -> Outcome<Table<'a>> {
        let mut notes = Vec::new();
        let bare = sheet.bare_rows == sheet.rows();
        let mut body = sheet.body(&mut notes)?;

        // Without names, only the shape and a count from 0 give pandas' header or index away.
        let from_pandas = delimiter.is_some() && shape == Shape::Square && body.header.is_empty();
        if from_pandas && body.rows == body.columns + 1 && counts(&body.cells[..body.columns], 1, 0) {
            body.cells.drain(..body.columns);
            body.rows -= 1;
            notes.push(say!("input.note-header"));
        }
        if bare && body.columns > 1 && has_index(&body, shape, delimiter.is_some()) {
            let mut kept = vec![true; body.columns];
            kept[0] = false;
            body.keep_columns(&kept);
            notes.push(say!("input.note-index"));
        }

        let (mut rows, mut columns, mut cells) = (body.rows, body.columns, body.cells);
        if wrapping.transposed {
            cells = (0..cells.len()).map(|k| cells[k % rows * columns + k / rows]).collect();
            (rows, columns) = (columns, rows);
        }
        let marks = Marks::choose(&cells, delimiter != Some(b','), &mut notes)?;
        let factor = wrapping.factor.map_or(Ok(1.0), |factor| marks.float(factor))?;
        let mut values = Vec::with_capacity(cells.len());
        for cell in &cells {
            let value = factor * marks.float(cell)?;
            if value.is_infinite() {
                return Err(Fault::quoting(cell, say!("input.overflow")));
            }
            values.push(value);
        }
        if wrapping.diagonal {
            Shape::Vector.check(rows, columns, false)?;
            (rows, columns) = (cells.len(), cells.len());
        }
        shape.check(rows, columns, wrapping.diagonal)?;
        Ok(Table { rows, columns, cells, values, marks, wrapping, notes })
    }
}

/// Whether the first column names the rows. Numbers do so only on further evidence.
fn has_index(body: &Body, shape: Shape, delimited: bool) -> bool {
    let has_header = !body.header.is_empty();
    let numbered = body.is_numbered(0) || (has_header && body.is_numbered(1));
    let needed = !shape.fits(body.rows, body.columns) && shape.fits(body.rows, body.columns - 1);
    if body.has_row_names() {
        body.rows > 1 || has_header
    } else if body.header.first() == Some(&"") {
        // Above a square, a line that is one name short is rather a title.
        if needed { numbered || delimited } else { numbered && body.rows != body.columns }
    } else {
        numbered && needed && (has_header || (delimited && shape == Shape::Square))
    }
}

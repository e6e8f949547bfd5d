//! Read-outs: the typeset words, formulas and tables beside the pictures.

use crate::words::{Message, math};

/// One piece of a read-out.
#[derive(Clone, Debug, PartialEq)]
pub enum Readout {
    /// A sentence.
    Words(Message),
    /// A formula, or several that may share a line.
    Formulas(Vec<Message>),
    /// A table.
    Table(Table),
    /// An algorithm: each line's indent and text, and which line is lit.
    Listing(Vec<(usize, Message)>, Option<usize>),
    /// Pieces that belong together, set as one card among others.
    Card(Vec<Readout>),
    /// Buttons that each copy a text, named by its format.
    Copy(Vec<(&'static str, String)>),
}

impl Readout {
    /// One formula, from its markup.
    pub fn formula(markup: impl Into<String>) -> Readout {
        Readout::Formulas(vec![math(markup)])
    }
}

/// Rows of cells. The first row and the first column are headings.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Table {
    /// Its heading, if it has one of its own.
    pub caption: Option<Message>,
    /// The cells.
    pub rows: Vec<Vec<Cell>>,
    /// The row to light up.
    pub lit: Option<usize>,
    /// Whether each row is a step, and the headings after the first are the symbols of its numbers.
    pub is_of_steps: bool,
}

impl Table {
    pub(crate) fn new(rows: Vec<Vec<Cell>>, lit: Option<usize>) -> Table {
        Table { caption: None, rows, lit, is_of_steps: false }
    }

    pub(crate) fn of_steps(rows: Vec<Vec<Cell>>, lit: Option<usize>) -> Table {
        Table { is_of_steps: true, ..Table::new(rows, lit) }
    }
}

/// A cell of a table.
#[derive(Clone, Debug, PartialEq)]
pub struct Cell {
    /// What it says.
    pub content: Message,
    /// Whether it is shaded, as the entries of a grid that are not zero are.
    pub shaded: bool,
}

impl Cell {
    /// A cell of mathematics.
    pub fn math(markup: impl Into<String>) -> Cell {
        math(markup).into()
    }
}

impl From<Message> for Cell {
    fn from(content: Message) -> Cell {
        Cell { content, shaded: false }
    }
}

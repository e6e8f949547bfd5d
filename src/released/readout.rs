//! Read-outs, which can take no other kind, and tables, which cannot say what they are tables of.

use crate::kit::{self, Cell};
use crate::words::{Lang, Message, math};

/// One piece of a read-out.
#[derive(Clone, Debug, PartialEq)]
#[deprecated(note = "it serves the figures: use `figure::Figure`")]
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

/// Rows of cells. The first row and the first column are headings.
#[derive(Clone, Debug, Default, PartialEq)]
#[deprecated(note = "it serves the figures: use `figure::Figure`")]
pub struct Table {
    /// Its heading, if it has one of its own.
    pub caption: Option<Message>,
    /// The cells.
    pub rows: Vec<Vec<Cell>>,
    /// The row to light up.
    pub lit: Option<usize>,
}

impl Readout {
    /// One formula, from its markup.
    pub fn formula(markup: impl Into<String>) -> Readout {
        Readout::Formulas(vec![math(markup)])
    }

    pub(super) fn successor(self) -> kit::Readout {
        match self {
            Readout::Words(words) => kit::Readout::Words(words),
            Readout::Formulas(all) => kit::Readout::Formulas(all),
            Readout::Table(Table { caption, rows, lit }) => {
                kit::Readout::Table(kit::Table { caption, ..kit::Table::new(rows, lit) })
            }
            Readout::Listing(lines, lit) => kit::Readout::Listing(lines, lit),
            Readout::Card(pieces) => kit::Readout::Card(pieces.into_iter().map(Readout::successor).collect()),
            Readout::Copy(texts) => kit::Readout::Copy(texts),
        }
    }

    pub(super) fn showing(readout: kit::Readout) -> Readout {
        match readout {
            kit::Readout::Words(words) => Readout::Words(words),
            kit::Readout::Formulas(all) => Readout::Formulas(all),
            kit::Readout::Table(kit::Table { caption, rows, lit, .. }) => {
                Readout::Table(Table { caption, rows, lit })
            }
            kit::Readout::Listing(lines, lit) => Readout::Listing(lines, lit),
            kit::Readout::Card(pieces) => Readout::Card(pieces.into_iter().map(Readout::showing).collect()),
            kit::Readout::Copy(texts) => Readout::Copy(texts),
        }
    }
}

/// Read-outs as HTML.
#[deprecated(note = "use `figure::Frame::readout`")]
pub fn readouts(readouts: &[Readout], lang: Lang) -> String {
    crate::paint::html::typeset(&readouts.iter().cloned().map(Readout::successor).collect::<Vec<_>>(), lang)
}

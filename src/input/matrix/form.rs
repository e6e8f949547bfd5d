//! Which reader a text goes to.

use super::{expected::Expected, market, octave, stored::Stored, written::Written};
use crate::input::error::ReadResult;

/// A matrix as its text gave it.
pub(super) enum Form<'a> {
    /// From a file that declares its format, in floats.
    Declared(Stored),
    /// With the digits of each entry.
    Written(Written<'a>),
}

impl<'a> Form<'a> {
    pub(super) fn read(text: &'a str, expected: Expected) -> ReadResult<Form<'a>> {
        let market = market::banner(text).map(|rest| market::read(rest, expected));
        match market.or_else(|| octave::read(text, expected)) {
            Some(stored) => stored.map(Form::Declared),
            None => Written::read(text, expected).map(Form::Written),
        }
    }
}

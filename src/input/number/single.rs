//! A number that is no part of a table.

use super::punctuation::Punctuation;
use crate::{
    input::{error::ReadResult, text::trim},
    words::Message,
};

/// One finite number: `-1.5e3`, `1/3`, `1,5`, `1.5D+02`, `10^6`, `−۲`.
pub fn read_number(text: &str) -> Result<f64, Message> {
    // As in `α₀ = 0.1` and `≈ 0.1`.
    let is_name = |name: &str| {
        !name.starts_with(char::is_numeric)
            && name.chars().all(|c| c.is_alphanumeric() || "_{}\\".contains(c))
    };
    let named = text.split_once(['=', '≈']).filter(|(name, _)| is_name(trim(name)));
    let cell = trim(named.map_or(text, |(_, value)| value));
    let value: ReadResult<f64> =
        if cell.is_empty() { Err(say!("input.empty").into()) } else { standalone(cell) };
    value.map_err(|error| error.locate(text))
}

/// A number that stands alone, so that no neighbour says what its comma means.
pub(crate) fn standalone(cell: &str) -> ReadResult<f64> {
    match cell.parse::<f64>() {
        Ok(value) if value.is_finite() => Ok(value),
        _ => Punctuation::choose(&[cell], true, &mut Vec::new())?.float(cell),
    }
}

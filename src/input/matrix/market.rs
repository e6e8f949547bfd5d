//! The banner and the line of sizes of the Matrix Market exchange format.

use super::{
    expected::Expected,
    listed::{Fields, Listed, Symmetry, whole},
    stored::Stored,
};
use crate::input::{
    error::{ReadError, ReadResult},
    table::Lines,
    text::{first_line, head},
};

/// How far into a text the banner is looked for, in bytes.
const BANNER_REACH: usize = 2_000;
const BANNER: &str = "MatrixMarket";

/// What follows `%%MatrixMarket`, if `text` has that banner.
pub(super) fn banner(text: &str) -> Option<&str> {
    head(text, BANNER_REACH).match_indices('%').find_map(|(at, _)| {
        let (word, rest) = text[at + 1..].trim_start_matches(' ').split_at_checked(BANNER.len())?;
        word.eq_ignore_ascii_case(BANNER).then_some(rest)
    })
}

/// What the words of a banner declare.
struct Format {
    sparse: bool,
    pattern: bool,
    vector: bool,
    symmetry: Symmetry,
}

impl Format {
    fn read(words: &str) -> ReadResult<Format> {
        let (mut sparse, mut pattern, mut vector, mut symmetry) = (None, false, false, Symmetry::General);
        let mut lines = Lines::new(words, b'%');
        lines.advance();
        while let Some(word) = lines.field() {
            match word.to_ascii_lowercase().as_str() {
                "coordinate" => sparse = Some(true),
                "array" => sparse = Some(false),
                "pattern" => pattern = true,
                "vector" => vector = true,
                "symmetric" | "hermitian" => symmetry = Symmetry::Symmetric,
                "skew-symmetric" => symmetry = Symmetry::Skew,
                "matrix" | "real" | "double" | "integer" | "unsigned-integer" | "general" => {}
                _ => return Err(quoting!(word, "input.market-kind")),
            }
        }
        let sparse = sparse.ok_or_else(|| ReadError::at(words, say!("input.market-banner")))?;
        Ok(Format { sparse, pattern, vector, symmetry })
    }
}

/// Reads the text that follows the [`banner`].
pub(super) fn read(text: &str, expected: Expected) -> ReadResult<Stored> {
    let (words, rest) = first_line(text);
    let Format { sparse, pattern, vector, symmetry } = Format::read(words)?;
    let mut lines = Lines::new(rest, b'%');
    lines.advance();
    let size_line = lines.line();
    let bad_size = || quoting!(size_line, "input.market-size");
    let sizes = sizes(&mut lines).ok_or_else(bad_size)?;
    let (rows, columns, count) = match (&sizes[..], sparse) {
        (&[rows, columns, count], true) => (rows, columns, count),
        (&[rows, columns], false) => (rows, columns, 0),
        (&[rows, count], true) if vector => (rows, 1, count),
        (&[rows], false) if vector => (rows, 1, 0),
        _ => return Err(bad_size()),
    };
    if rows == 0 || columns == 0 {
        return Err(bad_size());
    }
    let at_size = |message| ReadError::at(size_line, message);
    if symmetry != Symmetry::General {
        Expected::Square.check(rows, columns, true).map_err(at_size)?;
    }
    expected.check(rows, columns, sparse).map_err(at_size)?;
    let listed = Listed::new(lines, size_line, [rows, columns], symmetry);
    if sparse {
        listed.sparse(count, Fields { column: sizes.len() == 3, value: !pattern })
    } else {
        listed.dense()
    }
}

/// The whole numbers of the current line: four at most, which is one too many.
fn sizes(lines: &mut Lines) -> Option<Vec<usize>> {
    std::iter::from_fn(|| lines.field()).take(4).map(whole).collect()
}

/// The line of sizes, if `text` has exactly the entries that it would declare below a banner.
pub(super) fn sizes_without_banner(text: &str) -> Option<&str> {
    let mut lines = Lines::new(text, b'%');
    let size_line = lines.advance()?;
    let sizes = sizes(&mut lines)?;
    let (&[rows @ (2..), columns] | &[rows @ (2..), columns, _]) = &sizes[..] else { return None };
    let (mut count, mut previous) = (0, None);
    while lines.advance().is_some() {
        let fields: Vec<&str> = std::iter::from_fn(|| lines.field()).take(4).collect();
        match (sizes.len(), &fields[..]) {
            (2, [_]) => {}
            (3, [i, j] | [i, j, _]) => {
                let place = (whole(i)?, whole(j)?);
                let inside = (1..=rows).contains(&place.0) && (1..=columns).contains(&place.1);
                (inside && previous.replace(place) != Some(place)).then_some(())?;
            }
            _ => return None,
        }
        count += 1;
    }
    let all = rows.checked_mul(columns)?;
    let declared = sizes.get(2).map_or([all, all.checked_add(rows)? / 2], |&listed| [listed; 2]);
    (count > 1 && (rows == columns || columns == 1) && declared.contains(&count)).then_some(size_line)
}

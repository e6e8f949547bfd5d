//! The entries that a Matrix Market or Octave file lists after its size.

use super::stored::Stored;
use crate::{
    input::{
        error::{ReadError, ReadResult},
        limits::MAX_ENTRIES,
        number,
        table::Lines,
        text::rest_of_line,
    },
    linalg::{Entries, sort_triplets},
    words::Message,
};

type Triplet = (u32, u32, f64);

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Symmetry {
    General,
    Symmetric,
    Skew,
}

/// A count or an index, also when a program wrote it as `1.0e+00`.
pub(super) fn whole(field: &str) -> Option<usize> {
    field.parse().ok().or_else(|| {
        let value = number::standalone(field).ok()?;
        (value >= 0.0 && value.fract() == 0.0).then_some(value as usize)
    })
}

/// An entry. Fortran leaves out the E of an exponent with three digits: `1.5-100`.
fn value(field: &str) -> ReadResult<f64> {
    number::standalone(field).or_else(|error| {
        let Some((mantissa, power)) = field.split_at_checked(field.len().saturating_sub(4)) else {
            return Err(error);
        };
        match format!("{mantissa}e{power}").parse::<f64>() {
            _ if !mantissa.contains('.') || !power.starts_with(['+', '-']) => Err(error),
            Ok(value) if value.is_finite() => Ok(value),
            Ok(_) => Err(quoting!(field, "input.overflow")),
            Err(_) => Err(error),
        }
    })
}

/// What a line of a sparse file holds.
#[derive(Clone, Copy)]
pub(super) struct Fields {
    /// A column follows the row; a vector has none.
    pub column: bool,
    /// A value follows; in a pattern it is 1.
    pub value: bool,
}

/// The entries of a file whose size has been read and checked.
pub(super) struct Listed<'a> {
    lines: Lines<'a>,
    /// The start of the last line that held data.
    last: &'a str,
    rows: usize,
    columns: usize,
    symmetry: Symmetry,
    notes: Vec<Message>,
}

impl<'a> Listed<'a> {
    /// The entries begin in the next of `lines`. If there is none, the error points at `last`.
    pub(super) fn new(
        lines: Lines<'a>,
        last: &'a str,
        [rows, columns]: [usize; 2],
        symmetry: Symmetry,
    ) -> Listed<'a> {
        Listed { lines, last, rows, columns, symmetry, notes: Vec::new() }
    }

    /// Reads `count` entries with their places.
    pub(super) fn sparse(mut self, count: usize, fields: Fields) -> ReadResult<Stored> {
        if count > MAX_ENTRIES {
            return Err(ReadError::at(self.last, say!("input.too-many-entries", MAX_ENTRIES)));
        }
        let mut triplets = self.coordinates(count, fields)?;
        self.merge_mirrored(&mut triplets)?;
        if self.symmetry == Symmetry::Skew {
            let mirrored: Vec<Triplet> =
                triplets.iter().filter(|t| t.0 != t.1).map(|&(i, j, value)| (j, i, -value)).collect();
            triplets.extend(mirrored);
        }
        let entries =
            Entries::Sparse { n: self.rows, triplets, mirrored: self.symmetry == Symmetry::Symmetric };
        Ok(Stored { rows: self.rows, columns: self.columns, entries, notes: self.notes })
    }

    /// Reads every entry, column by column.
    pub(super) fn dense(mut self) -> ReadResult<Stored> {
        let stored = Stored::dense(self.rows, self.columns, self.array()?);
        Ok(Stored { notes: self.notes, ..stored })
    }

    fn too_few(&self, found: usize, declared: usize) -> ReadError {
        ReadError::at(self.last, say!("input.market-too-few", found, declared))
    }

    fn bad_entry(&self) -> ReadError {
        quoting!(rest_of_line(self.last), "input.market-entry")
    }

    fn field(&mut self) -> ReadResult<&'a str> {
        self.lines.field().ok_or_else(|| self.bad_entry())
    }

    /// The next index, counted from 0.
    fn index(&mut self, size: usize) -> ReadResult<u32> {
        let field = self.field()?;
        match whole(field) {
            Some(index) if (1..=size).contains(&index) => Ok(index as u32 - 1),
            _ => Err(quoting!(field, "input.market-index", size)),
        }
    }

    fn coordinates(&mut self, count: usize, fields: Fields) -> ReadResult<Vec<Triplet>> {
        // A short file cannot claim more memory than its own length fills.
        let mut out = Vec::with_capacity(count.min(self.lines.bytes_left() / 4));
        while let Some(line) = self.lines.advance() {
            self.last = line;
            if out.len() == count {
                return Err(ReadError::at(line, say!("input.market-too-many", count)));
            }
            let i = self.index(self.rows)?;
            let j = if fields.column { self.index(self.columns)? } else { 0 };
            let value = if fields.value { value(self.field()?)? } else { 1.0 };
            if self.lines.field().is_some() {
                return Err(self.bad_entry());
            }
            out.push((i, j, value));
        }
        if out.len() < count { Err(self.too_few(out.len(), count)) } else { Ok(out) }
    }

    /// Makes each pair of mirrored entries count once, and keeps sums of repeats finite.
    fn merge_mirrored(&mut self, triplets: &mut Vec<Triplet>) -> ReadResult<()> {
        let general = self.symmetry == Symmetry::General;
        let both = !general && triplets.iter().any(|t| t.0 < t.1) && triplets.iter().any(|t| t.0 > t.1);
        if !both && triplets.iter().map(|t| t.2.abs()).sum::<f64>().is_finite() {
            return Ok(());
        }
        let sign = if self.symmetry == Symmetry::Skew { -1.0 } else { 1.0 };
        let place = |&(i, j, _): &Triplet| if general || i >= j { (i, j) } else { (j, i) };
        sort_triplets(triplets, !general);
        let (mut merged, mut doubled) = (Vec::new(), false);
        for repeats in triplets.chunk_by(|a, b| place(a) == place(b)) {
            let (i, j) = place(&repeats[0]);
            let sum = |mirrored: bool| {
                repeats.iter().filter(|t| (t.0 != i) == mirrored).map(|t| t.2).reduce(|a, b| a + b)
            };
            let (lower, upper) = (sum(false), sum(true).map(|sum| sign * sum));
            let value = lower.or(upper).unwrap_or_default();
            if value.is_infinite() {
                return Err(say!("input.overflow", "∞").into());
            }
            if let (Some(lower), Some(upper)) = (lower, upper) {
                check_mirror(lower, upper, i as usize, j as usize)?;
                doubled = true;
            }
            merged.push((i, j, value));
        }
        *triplets = merged;
        self.notes.extend(doubled.then(|| say!("input.note-both-triangles")));
        Ok(())
    }

    /// The entries, row by row, of a file that lists them by columns.
    fn array(&mut self) -> ReadResult<Vec<f64>> {
        let (rows, all) = (self.rows, self.rows * self.columns);
        let (declared, sign, skipped) = match self.symmetry {
            Symmetry::General => (all, 1.0, 0),
            Symmetry::Symmetric => ((all + rows) / 2, 1.0, 0),
            Symmetry::Skew => ((all - rows) / 2, -1.0, 1),
        };
        let mut listed = Vec::new();
        while let Some(line) = self.lines.advance() {
            self.last = line;
            while let Some(field) = self.lines.field().filter(|_| listed.len() <= all) {
                listed.push(value(field)?);
            }
            if listed.len() > all {
                break;
            }
        }
        let full = listed.len() == all;
        if listed.len() < declared {
            return Err(self.too_few(listed.len(), declared));
        } else if listed.len() > declared && !full {
            return Err(ReadError::at(self.last, say!("input.market-too-many", declared)));
        }
        let (mut values, mut listed) = (vec![0.0; all], listed.into_iter());
        for j in 0..self.columns {
            for (i, value) in (if full { 0 } else { j + skipped }..rows).zip(&mut listed) {
                values[i * self.columns + j] = value;
                if !full {
                    values[j * rows + i] = sign * value;
                } else if declared < all && i < j {
                    check_mirror(values[j * rows + i], sign * value, j, i)?;
                }
            }
        }
        self.notes.extend((full && declared < all).then(|| say!("input.note-both-triangles")));
        Ok(values)
    }
}

/// Refuses mirrored entries that differ by more than rounding.
fn check_mirror(lower: f64, upper: f64, i: usize, j: usize) -> Result<(), Message> {
    let agree = (lower - upper).abs() <= 1e-12 * lower.abs();
    if agree { Ok(()) } else { Err(say!("input.market-mirror", i + 1, j + 1)) }
}

//! The Matrix Market exchange format, as matrix and as vector.

use super::{
    grid::Listing,
    limits::MAX_ENTRIES,
    lines::Lines,
    number,
    table::Shape,
    text::{Fault, Outcome, first_line, is_among, trim},
};
use crate::{linalg::Entries, words::Message};

/// How far into a text the banner is looked for, in bytes.
const BANNER_REACH: usize = 2_000;
const BANNER: &[u8] = b"MatrixMarket";

type Triplet = (u32, u32, f64);

#[derive(Clone, Copy, PartialEq)]
enum Symmetry {
    General,
    Symmetric,
    Skew,
}

/// What follows `%%MatrixMarket`, if `text` has that banner.
pub(super) fn banner(text: &str) -> Option<&str> {
    let head = &text.as_bytes()[..text.len().min(BANNER_REACH)];
    let percents = (0..head.len()).filter(|&i| head[i] == b'%');
    percents.map(|i| text[i + 1..].trim_start_matches(' ')).find_map(|rest| {
        let (word, rest) = rest.split_at_checked(BANNER.len())?;
        word.as_bytes().eq_ignore_ascii_case(BANNER).then_some(rest)
    })
}

/// Reads the text that follows the [`banner`].
pub(super) fn read(text: &str, shape: Shape) -> Outcome<Listing> {
    let (words, rest) = first_line(text);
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
            _ if is_among(word, "matrix real double integer unsigned-integer general") => {}
            _ => return Err(Fault::quoting(word, say!("input.market-kind"))),
        }
    }
    let sparse = sparse.ok_or_else(|| Fault::at(words, say!("input.market-banner")))?;

    let mut lines = Lines::new(rest, b'%');
    lines.advance();
    let size_line = lines.line();
    let bad_size = || Fault::quoting(size_line, say!("input.market-size"));
    let mut sizes = Vec::new();
    while let Some(field) = lines.field().filter(|_| sizes.len() < 4) {
        sizes.push(whole(field).ok_or_else(bad_size)?);
    }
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
    let at_size = |message| Fault::at(size_line, message);
    if symmetry != Symmetry::General {
        Shape::Square.check(rows, columns, true).map_err(at_size)?;
    }
    shape.check(rows, columns, sparse).map_err(at_size)?;
    if count > MAX_ENTRIES {
        return Err(at_size(say!("input.too-many-entries", MAX_ENTRIES)));
    }

    let mut file = File { lines, last: size_line, rows, columns, symmetry, notes: Vec::new() };
    let entries = if sparse {
        let one_index = sizes.len() == 2;
        // A short file cannot claim more memory than its own length fills.
        let mut triplets = Vec::with_capacity(count.min(rest.len() / 4));
        file.coordinates(&mut triplets, count, one_index, pattern)?;
        file.settle(&mut triplets)?;
        Entries::Sparse { n: rows, triplets, mirrored: symmetry == Symmetry::Symmetric }
    } else {
        Entries::Dense { n: rows, values: file.array()? }
    };
    Ok(Listing { rows, columns, entries, notes: file.notes })
}

/// A count or an index, also when a program wrote it as `1.0e+00`.
fn whole(field: &str) -> Option<usize> {
    field.parse().ok().or_else(|| {
        let value = number::lone(field).ok()?;
        (value >= 0.0 && value.fract() == 0.0).then_some(value as usize)
    })
}

/// A file whose banner and size have been read.
struct File<'a> {
    lines: Lines<'a>,
    /// The start of the last line that held data.
    last: &'a str,
    rows: usize,
    columns: usize,
    symmetry: Symmetry,
    notes: Vec<Message>,
}

impl<'a> File<'a> {
    fn too_few(&self, found: usize, declared: usize) -> Fault {
        Fault::at(self.last, say!("input.market-too-few", found, declared))
    }

    fn bad_entry(&self) -> Fault {
        Fault::quoting(trim(first_line(self.last).0), say!("input.market-entry"))
    }

    fn field(&mut self) -> Outcome<&'a str> {
        self.lines.field().ok_or_else(|| self.bad_entry())
    }

    /// The next index, counted from 0.
    fn index(&mut self, size: usize) -> Outcome<u32> {
        let field = self.field()?;
        match whole(field) {
            Some(index) if (1..=size).contains(&index) => Ok(index as u32 - 1),
            _ => Err(Fault::quoting(field, say!("input.market-index", size))),
        }
    }

    fn coordinates(
        &mut self,
        out: &mut Vec<Triplet>,
        count: usize,
        one_index: bool,
        pattern: bool,
    ) -> Outcome<()> {
        while let Some(line) = self.lines.advance() {
            self.last = line;
            if out.len() == count {
                return Err(Fault::at(line, say!("input.market-too-many", count)));
            }
            let i = self.index(self.rows)?;
            let j = if one_index { 0 } else { self.index(self.columns)? };
            let value = if pattern { 1.0 } else { number::lone(self.field()?)? };
            if self.lines.field().is_some() {
                return Err(self.bad_entry());
            }
            out.push((i, j, value));
        }
        if out.len() < count { Err(self.too_few(out.len(), count)) } else { Ok(()) }
    }

    /// Makes each pair of mirrored entries count once, and keeps sums of repeats finite.
    fn settle(&mut self, triplets: &mut Vec<Triplet>) -> Outcome<()> {
        let general = self.symmetry == Symmetry::General;
        let sign = if self.symmetry == Symmetry::Skew { -1.0 } else { 1.0 };
        let both = !general && triplets.iter().any(|t| t.0 < t.1) && triplets.iter().any(|t| t.0 > t.1);
        if both || triplets.iter().map(|t| t.2.abs()).sum::<f64>().is_infinite() {
            sort_by_place(triplets, !general);
            let place = |t: &Triplet| place(t, !general);
            let (mut kept, mut next, mut doubled) = (0, 0, false);
            while let Some((i, j)) = triplets.get(next).map(place) {
                let mut sides: [Option<f64>; 2] = [None; 2];
                while let Some(t) = triplets.get(next).filter(|t| place(t) == (i, j)) {
                    *sides[usize::from(t.0 != i)].get_or_insert(0.0) +=
                        if t.0 == i { t.2 } else { sign * t.2 };
                    next += 1;
                }
                let value = sides[0].or(sides[1]).unwrap_or_default();
                if value.is_infinite() {
                    return Err(say!("input.overflow", "∞").into());
                }
                if let [Some(lower), Some(upper)] = sides {
                    check_mirror(lower, upper, i as usize, j as usize)?;
                    doubled = true;
                }
                triplets[kept] = (i, j, value);
                kept += 1;
            }
            triplets.truncate(kept);
            self.notes.extend(doubled.then(|| say!("input.note-both-triangles")));
        }
        if self.symmetry == Symmetry::Skew {
            for k in 0..triplets.len() {
                let (i, j, value) = triplets[k];
                triplets.extend((i != j).then_some((j, i, -value)));
            }
        }
        Ok(())
    }

    /// The entries, row by row, of a file that lists them by columns.
    fn array(&mut self) -> Outcome<Vec<f64>> {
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
                listed.push(number::lone(field)?);
            }
            if listed.len() > all {
                break;
            }
        }
        let full = listed.len() == all;
        if listed.len() < declared {
            return Err(self.too_few(listed.len(), declared));
        } else if listed.len() > declared && !full {
            return Err(Fault::at(self.last, say!("input.market-too-many", declared)));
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

/// Row and column; those of the mirror image for an entry above the diagonal, if `lower`.
fn place(t: &Triplet, lower: bool) -> (u32, u32) {
    if lower && t.0 < t.1 { (t.1, t.0) } else { (t.0, t.1) }
}

/// The readers' one sort, since each copy of one costs kilobytes.
pub(super) fn sort_by_place(triplets: &mut [Triplet], lower: bool) {
    triplets.sort_unstable_by_key(|t| place(t, lower));
}

/// Refuses mirrored entries that differ by more than rounding.
fn check_mirror(lower: f64, upper: f64, i: usize, j: usize) -> Result<(), Message> {
    let agree = (lower - upper).abs() <= 1e-12 * lower.abs();
    if agree { Ok(()) } else { Err(say!("input.market-mirror", i + 1, j + 1)) }
}

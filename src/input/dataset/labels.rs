//! Any two labels into −1 and +1.

use crate::input::{
    cell::is_unknown,
    error::{ReadError, ReadResult},
    number,
    text::shorten,
};

/// A column of labels with exactly two classes.
pub(super) struct Labels {
    /// −1 or +1, one a sample.
    pub signs: Vec<f64>,
    /// What became −1 and +1.
    pub classes: [String; 2],
}

impl Labels {
    /// The smaller number, or the earlier word, becomes −1.
    pub(super) fn read(cells: &[&str]) -> ReadResult<Labels> {
        let (mut seen, mut signs) = (Classes::default(), Vec::with_capacity(cells.len()));
        for &cell in cells {
            if is_missing_label(cell) {
                return Err(ReadError::at(cell, say!("input.label-missing")));
            }
            let Some(class) = seen.admit(cell) else {
                return Err(quoting!(cell, "input.three-labels", shorten(seen.0[0].0), shorten(seen.0[1].0)));
            };
            signs.push(if class == 0 { -1.0 } else { 1.0 });
        }
        let [mut negative, mut positive] = seen.0[..] else {
            return Err(say!("input.one-label", shorten(seen.0.first().map_or("", |only| only.0))).into());
        };
        let swap = match (negative.1, positive.1) {
            (Some(first), Some(second)) => first > second,
            _ => negative.0.to_ascii_lowercase() > positive.0.to_ascii_lowercase(),
        };
        if swap {
            (negative, positive) = (positive, negative);
            signs.iter_mut().for_each(|sign| *sign = -*sign);
        }
        Ok(Labels { signs, classes: [shorten(negative.0), shorten(positive.0)] })
    }
}

/// Whether `cell` holds no label. `None` may well be one.
pub(super) fn is_missing_label(cell: &str) -> bool {
    is_unknown(cell) && !cell.eq_ignore_ascii_case("none")
}

/// Whether the labels among `cells` are of exactly two classes.
pub(super) fn has_two_classes<'r, 'a: 'r>(cells: impl IntoIterator<Item = &'r &'a str>) -> bool {
    let mut seen = Classes::default();
    cells
        .into_iter()
        .all(|cell| seen.find(cell).is_some() || is_missing_label(cell) || seen.admit(cell).is_some())
        && seen.0.len() == 2
}

/// The labels met so far, two at most, each with its value if it is a number. Labels are the same if
/// they are equal as numbers (`1`, `+1`, `1.0`) or differ only in ASCII letter case.
#[derive(Default)]
struct Classes<'a>(Vec<(&'a str, Option<f64>)>);

impl<'a> Classes<'a> {
    /// The index of the class that is spelt like `cell`.
    fn find(&self, cell: &str) -> Option<usize> {
        self.0.iter().position(|known| known.0.eq_ignore_ascii_case(cell))
    }

    /// The index of the class of `cell`; none if it would be a third.
    fn admit(&mut self, cell: &'a str) -> Option<usize> {
        self.find(cell).or_else(|| {
            let value = number::standalone(cell).ok();
            let equal = self.0.iter().position(|known| value.is_some() && known.1 == value);
            if equal.is_some() || self.0.len() == 2 {
                return equal;
            }
            self.0.push((cell, value));
            Some(self.0.len() - 1)
        })
    }
}

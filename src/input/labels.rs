//! Any two labels into −1 and +1.

use super::{
    number::{self, is_missing},
    text::{Fault, Outcome, shorten},
};

/// A column of labels with exactly two classes.
pub(super) struct Labels {
    /// −1 or +1, one a sample.
    pub signs: Vec<f64>,
    /// What became −1 and +1.
    pub classes: [String; 2],
}

impl Labels {
    /// Maps every `step`-th cell. The smaller number, or the earlier word, becomes −1. Labels are the
    /// same if they are equal as numbers (`1`, `+1`, `1.0`) or differ only in ASCII letter case.
    pub fn read(cells: &[&str], step: usize) -> Outcome<Labels> {
        let mut seen: Vec<(&str, Option<f64>)> = Vec::new();
        let mut signs = Vec::new();
        for &cell in cells.iter().step_by(step) {
            let mut class = seen.iter().position(|known| known.0.eq_ignore_ascii_case(cell));
            if class.is_none() {
                if cell.is_empty() || (is_missing(cell) && !cell.eq_ignore_ascii_case("none")) {
                    return Err(Fault::at(cell, say!("input.label-missing")));
                }
                let value = number::lone(cell).ok();
                class = seen.iter().position(|known| value.is_some() && known.1 == value);
                if let (None, [first, second]) = (class, &seen[..]) {
                    let message = say!("input.three-labels", shorten(first.0), shorten(second.0));
                    return Err(Fault::quoting(cell, message));
                }
                seen.extend(class.is_none().then_some((cell, value)));
            }
            signs.push(if class.unwrap_or(seen.len() - 1) == 0 { -1.0 } else { 1.0 });
        }
        let [mut negative, mut positive] = seen[..] else {
            return Err(say!("input.one-label", shorten(seen.first().map_or("", |only| only.0))).into());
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

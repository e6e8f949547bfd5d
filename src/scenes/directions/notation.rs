//! The two notations of the courses, and exact numbers as markup.

use crate::linalg::{Number, Scalar};
use crate::words::number;

/// In a formula, a fraction with more characters than this is shown as a decimal. Tables keep it whole.
const LONGEST_INLINE: usize = 22;

/// r, d and A, or else g = −r, p and Q.
#[derive(Clone, Copy)]
pub struct Notation {
    pub gradients: bool,
}

impl Notation {
    /// A formula in this notation, for iterate `k` or in general.
    ///
    /// In `template`, R, D and A are the three letters, K and N are k and k + 1, `~` is a minus
    /// sign with gradients alone, `¬` one with residuals alone, and `∓` is − or + likewise.
    pub fn write(self, template: &str, k: Option<usize>) -> String {
        let mut out = String::new();
        for letter in template.chars() {
            let pair = match letter {
                'R' => ["r", "g"],
                'D' => ["d", "p"],
                'A' => ["A", "Q"],
                '~' => ["", "−"],
                '¬' => ["−", ""],
                '∓' => ["−", "+"],
                'K' | 'N' => {
                    let general = if letter == 'K' { "k" } else { "{k+1}" };
                    out += &k.map_or(general.into(), |k| format!("{{{}}}", k + usize::from(letter == 'N')));
                    continue;
                }
                _ => {
                    out.push(letter);
                    continue;
                }
            };
            out.push_str(pair[usize::from(self.gradients)]);
        }
        out
    }

    /// A residual as this notation has it.
    pub fn signed(self, residual: &[Number]) -> Vec<Number> {
        residual.iter().map(|part| if self.gradients { -part.clone() } else { part.clone() }).collect()
    }
}

/// A number in full: a stacked fraction while it is exact.
pub fn whole(value: &Number) -> String {
    if value.fraction().is_none() {
        return number::show_digits(value.value(), 6);
    }
    let text = value.text();
    let (sign, size) = text.strip_prefix('-').map_or(("", &*text), |size| ("−", size));
    match size.split_once('/') {
        Some((top, bottom)) => format!("{sign}\\frac{{{top}}}{{{bottom}}}"),
        None => format!("{sign}{size}"),
    }
}

fn is_long(value: &Number) -> bool {
    value.fraction().is_some() && value.text().len() > LONGEST_INLINE
}

/// A number for a formula.
pub fn brief(value: &Number) -> String {
    if is_long(value) { format!("≈{}", whole(&value.rounded())) } else { whole(value) }
}

/// A number on one line, to stand inside a fraction or a sentence.
pub fn flat(value: &Number) -> String {
    if is_long(value) { brief(value) } else { slashed(value) }
}

/// A number in full, on one line.
pub fn slashed(value: &Number) -> String {
    if value.fraction().is_some() { value.text().replace('-', "−") } else { whole(value) }
}

/// A number that multiplies what follows, in brackets if it is negative.
pub fn factor(value: &Number) -> String {
    if value.value() < 0.0 { format!("({})", brief(value)) } else { brief(value) }
}

/// `(a, b, c)` on one line.
pub fn tuple(values: &[Number]) -> String {
    format!("({})", values.iter().map(flat).collect::<Vec<_>>().join(", "))
}

/// A matrix given row by row.
pub fn matrix(values: &[Number], columns: usize) -> String {
    number::grid(&values.iter().map(flat).collect::<Vec<_>>(), columns)
}

/// A column vector.
pub fn column(values: &[Number]) -> String {
    matrix(values, 1)
}

//! The two notations of the courses.

use crate::linalg::Number;

/// The letters and signs in which formulas are written.
#[derive(Clone, Copy)]
pub(super) struct Notation {
    /// p and Q, in place of d and A.
    pub gpq: bool,
    /// g = −r, in place of r.
    pub gradients: bool,
    /// Whether the function that is minimised is −f.
    pub maximum: bool,
    /// f′ and f″, in place of ∇f and ∇²f.
    pub primes: bool,
}

impl Notation {
    /// A formula in this notation, for iterate `k` or in general.
    ///
    /// In `template`, R, D and A are the three letters, and K and N are k and k + 1. `~` is a minus sign with
    /// gradients alone, `¬` one with residuals alone, `∓` is − or + likewise, and `§` is one for a maximum.
    pub(super) fn write(self, template: &str, k: Option<usize>) -> String {
        let mut out = String::new();
        for letter in template.chars() {
            let (pair, second) = match letter {
                'R' => (["r", "g"], self.gradients),
                'D' => (["d", "p"], self.gpq),
                'A' => (["A", "Q"], self.gpq),
                '~' => (["", "−"], self.gradients),
                '¬' => (["−", ""], self.gradients),
                '∓' => (["−", "+"], self.gradients),
                '§' => (["", "−"], self.maximum),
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
            out.push_str(pair[usize::from(second)]);
        }
        if self.primes { out.replace("∇^2f", "f″").replace("∇f", "f′") } else { out }
    }

    /// A residual as this notation has it.
    pub(super) fn signed(self, residual: &[Number]) -> Vec<Number> {
        residual.iter().map(|part| if self.gradients { -part.clone() } else { part.clone() }).collect()
    }
}

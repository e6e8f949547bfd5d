//! The terms of a quadratic with matrices, in each notation: `xᵀAx`, `⟨Ax, x⟩`, `‖Ax − b‖²`.

use super::source::Source;
use crate::input::text::nesting;

/// The signs of a transpose, and those that open an inner product, close it, and enclose a norm.
const TRANSPOSES: [&str; 11] = ["^t", "^{t}", "^\\top", "^{\\top}", "^⊤", "^ᵀ", "ᵀ", "⊤", "ᵗ", ".'", "'"];
const OPENINGS: [&str; 3] = ["⟨", "<", "\\langle"];
const CLOSINGS: [&str; 3] = ["⟩", ">", "\\rangle"];
const BARS: [&str; 3] = ["‖", "||", "\\|"];
const SQUARES: [&str; 7] = ["²", "^2", "^{2}", "₂²", "²₂", "_2^2", "^2_2"];

pub(super) const BLANK: [char; 4] = [' ', '\n', '*', '$'];

/// What a factor multiplies. Each part is a name, numbers, or empty where it was left out.
pub(super) enum Term<'a> {
    /// xᵀMx.
    Square(&'a str),
    /// vᵀx.
    Linear(&'a str),
    /// ‖Mx − v‖².
    Residual(&'a str, &'a str),
}

/// What stands before the first of `signs` in `text`, and after it.
fn around<'a>(source: &Source, text: &'a str, signs: &[&str]) -> Option<(&'a str, &'a str)> {
    (0..text.len()).find_map(|at| Some((&text[..at], after(source, &text[at..], signs)?)))
}

/// What follows the one of `signs` that begins `text`.
fn after<'a>(source: &Source, text: &'a str, signs: &[&str]) -> Option<&'a str> {
    signs.iter().find_map(|sign| {
        let (start, rest) = text.split_at_checked(sign.chars().count())?;
        sign.chars().zip(0..).all(|(letter, at)| source.letter(&start[at..]) == letter).then_some(rest)
    })
}

/// What stands before the first xᵀ of `text`, and after it.
fn around_transposed_x<'a>(source: &Source, text: &'a str) -> Option<(&'a str, &'a str)> {
    // In `x^tan(y)` the t begins a name.
    let mut places = text.match_indices('x').filter(|(at, _)| !text[at + 1..].starts_with("^tan"));
    places.find_map(|(at, _)| Some((&text[..at], after(source, &text[at + 1..], &TRANSPOSES)?)))
}

/// What stands before the x that ends `text`.
fn before_x(text: &str) -> Option<&str> {
    Some(text.trim_end_matches(BLANK).strip_suffix('x')?.trim_matches(BLANK))
}

/// Whether `body` has a transposed x, an inner product or a norm. The signs that also mean "less than" and
/// "absolute value" count only beside a product such as Ax.
pub(super) fn has_vectors(source: &Source, body: &str) -> bool {
    let is_product =
        |three: &[char]| matches!(three, ['|' | '<' | ' ' | '-' | '−', 'A'..='D' | 'F'..='W', 'x']);
    around_transposed_x(source, body).or(around(source, body, &["‖", "⟨", "\\langle"])).is_some()
        || (body.contains(['|', '<']) && source.typed(body).windows(3).any(is_product))
}

/// `sum` cut before each sign that is outside brackets and norms.
pub(super) fn split<'a>(source: &Source, sum: &'a str) -> Vec<&'a str> {
    let (mut terms, mut start, mut depth, mut in_norm) = (Vec::new(), 0, 0, false);
    for (at, byte) in sum.bytes().enumerate() {
        depth += nesting(byte.into());
        in_norm ^= after(source, &sum[at..], &BARS).is_some();
        if depth == 0 && !in_norm && matches!(byte, b'+' | b'-') && !sum[start..at].trim().is_empty() {
            terms.push(&sum[std::mem::replace(&mut start, at)..at]);
        }
    }
    terms.push(&sum[start..]);
    terms
}

/// The factor of `term` and what it multiplies; nothing if it is in none of the notations.
pub(super) fn read<'a>(source: &Source, term: &'a str) -> Option<(&'a str, Term<'a>)> {
    let beside_x = |other: &'a str| before_x(other).map_or(Term::Linear(other), Term::Square);
    let is_blank = |rest: &str| rest.trim_matches(BLANK).is_empty();
    if let Some((factor, rest)) = around(source, term, &BARS) {
        let (inside, power) = around(source, rest, &BARS)?;
        after(source, power, &SQUARES).filter(|rest| is_blank(rest))?;
        Some((factor, residual(source, inside)?))
    } else if let Some((factor, rest)) = around(source, term, &OPENINGS) {
        let (inside, _) = around(source, rest, &CLOSINGS).filter(|(_, rest)| is_blank(rest))?;
        let first = before_x(inside).and_then(|rest| rest.strip_suffix(','));
        let second = || inside.trim_start().strip_prefix('x')?.trim_start().strip_prefix(',');
        Some((factor, beside_x(first.or_else(second)?)))
    } else if let Some((factor, rest)) = around_transposed_x(source, term) {
        Some((factor, beside_x(rest)))
    } else {
        let row = before_x(term)?;
        let bare =
            around(source, row, &TRANSPOSES).filter(|(_, rest)| rest.is_empty()).map_or(row, |found| found.0);
        let (factor, operand) = bare.split_at(bare.find('[').unwrap_or(bare.len().saturating_sub(1)));
        Some((factor, Term::Linear(operand)))
    }
}

/// `Mx`, `Mx − v` or `v − Mx`.
fn residual<'a>(source: &Source, inside: &'a str) -> Option<Term<'a>> {
    let (first, second) = match split(source, inside)[..] {
        [only] => (only, &inside[inside.len()..]),
        [first, second] => (first, second.strip_prefix('-').filter(|rest| !rest.trim().is_empty())?),
        _ => return None,
    };
    let (matrix, vector) = before_x(first).zip(Some(second)).or(before_x(second).zip(Some(first)))?;
    Some(Term::Residual(matrix, vector.trim_matches(BLANK)))
}

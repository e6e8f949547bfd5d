//! Lists as exercises print them, which no table could hold: named vectors, and points such as `(π/4, √2)`.

use super::{formula::Expression, matrix::read_exact_vector, text::nesting};
use crate::linalg::{Number, Scalar};

/// No list of an exercise is longer.
const MAX_LIST_BYTES: usize = 4_000;

/// `text` cut at each comma, semicolon and line end that is outside brackets.
fn items(text: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0;
    let is_between = move |letter| {
        depth += nesting(letter);
        depth == 0 && ",;\n".contains(letter)
    };
    let text = if text.len() > MAX_LIST_BYTES { "" } else { text };
    text.split(is_between).map(str::trim).filter(|item| !item.is_empty())
}

/// The entries of `n` vectors of `n` numbers, each written by itself: `d(0) = [1, 0]ᵀ, d(1) = [−3/8, 3/4]ᵀ`.
pub(crate) fn read_vectors(text: &str, n: usize) -> Option<Vec<Number>> {
    let vector = |item| read_exact_vector(item).ok().filter(|vector| vector.len() == n);
    let vectors: Vec<_> = items(text).map(vector).collect::<Option<_>>()?;
    (vectors.len() == n).then(|| vectors.into_iter().flatten().map(Number::from).collect())
}

/// A point whose `n` coordinates are formulas with no variable, parted by commas or semicolons.
pub(crate) fn read_constants(text: &str, n: usize) -> Option<Vec<Number>> {
    let read = |list: &str| {
        let constant = |item| Expression::parse(item).ok()?.constant();
        let point: Vec<Number> = items(list).map(constant).collect::<Option<_>>()?;
        (point.len() == n && point.iter().all(|entry| entry.value().is_finite())).then_some(point)
    };
    let unnamed = text.split_once('=').map_or(text, |(_, value)| value).trim();
    let bare = unnamed.trim_end_matches(['^', 'T', 'ᵀ', '\'']);
    read(unnamed).or_else(|| read(bare.strip_prefix(['(', '['])?.strip_suffix([')', ']'])?))
}

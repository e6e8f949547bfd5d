//! What an exercise gives a method to begin with: the first trial of backtracking, and the first H.

use crate::input;
use crate::kit::{Fault, Key, Matrix, Place, Values};
use crate::linalg::{Number, vector};

/// The first trial of backtracking.
pub(crate) const ALPHA0: Key<Option<f64>> = Key::optional_number("alpha0", (1e-100, 1e100), Place::Options);
/// The factor from each trial to the next.
pub(crate) const SHRINK: Key<f64> = Key::number("shrink", (0.001, 0.99), "0.5", Place::Options);
/// The first inverse Hessian of SR1, DFP and BFGS.
pub(crate) const H0: Key<Matrix> = Key::matrix("h0", "", Place::Options);

/// H₀ for `n` unknowns, row by row; nothing for I. A lone number, with or without `I` or `I₂`,
/// is that multiple of I.
pub(crate) fn read_h0(values: &Values, n: usize) -> Result<Option<Vec<Number>>, Fault> {
    let text = H0.typed(values);
    let unsized_text = text.trim_end_matches(|letter: char| letter.is_numeric() || "_{}nₙ".contains(letter));
    let factor = unsized_text.strip_suffix('I').unwrap_or(text).trim_end_matches([' ', '*', '·']);
    if factor.is_empty() || (factor.ends_with('=') && factor != text) {
        return Ok(None);
    }
    if let Ok(factor) = input::read_number(factor) {
        return Ok(Some(vector::identity(n, Number::meant(factor))));
    }
    let entries = input::read_exact_matrix(text).map_err(H0.fault())?.values;
    Ok(Some(Number::fractions(entries)))
}

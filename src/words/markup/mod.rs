//! The small TeX-like markup of sentences, labels and read-outs.
//!
//! | Written | Means |
//! | --- | --- |
//! | `$…$` or `\m{…}` | mathematics: Latin and small Greek letters lean, spaces are kept |
//! | `x_k`, `x_{k+1}`, `A^T`, `Λ^{−1/2}` | scripts, in mathematics only |
//! | `\frac{a}{b}`, `\sqrt{κ}` | a fraction, a root |
//! | `\mat{a&b\;c&d}` | a matrix, with `\;` between rows |
//! | `\t{min}` | upright text, taken letter for letter |
//! | `\b{…}` | bold |
//! | `\ink{cg}{…}` | the colour of an ink |
//! | `\lit{…}` | the factor at work, on a patch of light; in a picture, in the accent colour |
//! | `\$`, `\{`, `\}`, `\\` | the character itself |
//!
//! The rest needs no command. In the page:
//!
//! | Written | Is set as |
//! | --- | --- |
//! | `d_k^T` | an index and an exponent, one above the other |
//! | `(\frac{a}{b})^k`, `‖\mat{1\;2}‖` | brackets and bars that grow around a fraction, matrix or sum |
//! | `\m{(\mat{a&b})}` | a matrix in these brackets, not square ones; a space stands for no bracket |
//! | `\m{a + b}^2` | a script on a whole group |
//! | `Σ_{i<k}`, `Σ α_i`, `∑`, `∏`, `\t{min}_x` | a large sign, with its limits beneath outside sentences |
//! | `x̂`, `x̃`, `x̄` (combining marks) | accents |
//! | `a = −b`, `x_{k+1}` | TeX's spacing around operators, whatever spaces are written |
//! | `2 x`, `a,  b` | elsewhere a thin space for one space, and a quad for two |
//!
//! A long formula breaks after a relation, a comma, a plus or a minus. Pictures and plain text keep
//! everything on one line, with the spaces as written. `words::tex` makes markup from an author's TeX, and
//! `words::latex` turns it back.

mod escape;
mod node;
mod parser;
mod plain;

pub(crate) use escape::push_escaped;
pub use escape::verbatim;
pub(crate) use node::{LIT, Rows, THIN_SPACE, bracketed_matrix, is_base, is_sum};
pub use node::{Node, Style};
pub use parser::parse;
pub(crate) use plain::is_compound;
pub use plain::{flatten, plain};

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn mathematics_flattens_to_readable_text() {
        assert_eq!(plain("$α_0 = \\frac{r^Tr}{κ + 1}$"), "α₀ = rᵀr/(κ + 1)");
        assert_eq!(plain("$x_{k+1}$ and $\\mat{3&2\\;2&6}$"), "x_(k+1) and [3 2; 2 6]");
    }

    #[test]
    fn verbatim_text_is_never_markup() {
        for text in ["$x_1$", "\\frac{a}{b}}", "a\\;b & c\\", "<b>%1"] {
            assert_eq!(plain(&format!("${}$", verbatim(text))), text);
        }
    }
}

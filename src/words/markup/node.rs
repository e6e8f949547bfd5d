//! Parsed markup, and the patterns in it that every painter reads alike.

use crate::words::symbols::Class;

/// The name of the [`Node::Ink`] that `\lit` makes.
pub(crate) const LIT: &str = "lit";

/// Ends a [`Node::Variable`] whose last letter is an f, since its hook would swallow a prime or a star.
pub(crate) const THIN_SPACE: char = '\u{202f}';

/// One piece of parsed markup.
#[derive(Clone, Debug, PartialEq)]
pub enum Node {
    /// Upright characters.
    Text(String),
    /// Leaning letters.
    Variable(String),
    /// Text taken letter for letter, which keeps its own writing direction.
    Verbatim(String),
    /// Nodes set in one way.
    Group(Style, Vec<Node>),
    /// Nodes in the colour of the named ink.
    Ink(String, Vec<Node>),
    /// A numerator over a denominator.
    Fraction(Vec<Node>, Vec<Node>),
    /// Rows of cells.
    Matrix(Vec<Vec<Vec<Node>>>),
}

/// How a group is set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// As mathematics, always left to right.
    Math,
    /// As a subscript.
    Sub,
    /// As a superscript.
    Sup,
    /// Under a root sign.
    Root,
    /// In bold.
    Bold,
}

/// Whether what comes before `following` carries a script or an accent.
pub(crate) fn is_base(following: &[Node]) -> bool {
    match following.first() {
        Some(Node::Group(Style::Sub | Style::Sup, _)) => true,
        Some(Node::Text(text)) => text.starts_with(|next| Class::of(next) == Class::Accent),
        _ => false,
    }
}

/// Whether `letter` is a capital sigma that stands for a sum. `rest` is the rest of its node.
pub(crate) fn is_sum(letter: char, rest: &str, is_base: bool) -> bool {
    letter == 'Σ' && (rest.starts_with(' ') || rest.is_empty() && is_base)
}

/// The rows of a [`Node::Matrix`].
pub(crate) type Rows = [Vec<Vec<Node>>];

/// A matrix with brackets of its own choosing, if that is all there is in `nodes`.
pub(crate) fn bracketed_matrix(nodes: &[Node]) -> Option<(char, &Rows, char)> {
    let [Node::Text(open), Node::Matrix(rows), Node::Text(close)] = nodes else { return None };
    let (open, close) = (open.parse().ok()?, close.parse().ok()?);
    ("({|‖ ".contains(open) && ")}|‖ ".contains(close)).then_some((open, rows, close))
}

//! Markup as plain text, for errors, titles and screen readers.

use super::{Node, Style, THIN_SPACE, parse};

/// Markup as plain text: `x₀`, `dᵀAd`, `13/75`, `[3 2; 2 6]`.
pub fn plain(markup: &str) -> String {
    flatten(&parse(markup))
}

/// Parsed markup as plain text.
pub fn flatten(nodes: &[Node]) -> String {
    let mut out = String::new();
    for node in nodes {
        out += &match node {
            Node::Text(text) | Node::Verbatim(text) => text.clone(),
            Node::Variable(text) => text.trim_end_matches(THIN_SPACE).into(),
            Node::Group(Style::Sub, inner) => script(inner, "_", "0123456789", "₀₁₂₃₄₅₆₇₈₉"),
            Node::Group(Style::Sup, inner) => script(inner, "^", "0123456789−T⊤*", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ᵀᵀ*"),
            Node::Group(Style::Root, inner) => format!("√{}", bracketed(inner)),
            Node::Group(_, inner) | Node::Ink(_, inner) => flatten(inner),
            Node::Fraction(top, bottom) => format!("{}/{}", bracketed(top), bracketed(bottom)),
            Node::Matrix(rows) => {
                let row =
                    |row: &Vec<Vec<Node>>| row.iter().map(|cell| flatten(cell)).collect::<Vec<_>>().join(" ");
                format!("[{}]", rows.iter().map(row).collect::<Vec<_>>().join("; "))
            }
        };
    }
    out
}

/// A script in Unicode's small characters where they exist, and otherwise after `sign`.
fn script(nodes: &[Node], sign: &str, large: &str, small: &str) -> String {
    let shrink = |letter| small.chars().nth(large.chars().position(|c| c == letter)?);
    let text = bracketed(nodes);
    let shrunk: Option<String> = text.chars().map(shrink).collect();
    shrunk.unwrap_or_else(|| [sign, &text].concat())
}

fn bracketed(nodes: &[Node]) -> String {
    let text = flatten(nodes);
    if is_compound(&text) { format!("({text})") } else { text }
}

/// Whether plain text needs brackets to stand in a fraction or under a root, on one line.
pub(crate) fn is_compound(text: &str) -> bool {
    text.chars().skip(1).any(|letter| " +−/".contains(letter))
}

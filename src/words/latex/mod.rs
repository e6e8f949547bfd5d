//! Markup as LaTeX, for a document that loads `amsmath` and `amssymb`.
//!
//! Colours are left out, and a lit factor is boxed. Users' text is escaped.

mod letters;
mod row;

pub(crate) use row::join_rows;

use super::markup::{self, Node, Style};
use letters::escape;
use row::math;

/// Markup as running text, with its mathematics in `\(…\)`.
pub(crate) fn text(markup: &str) -> String {
    prose(&markup::parse(markup))
}

/// Markup that is mathematics throughout, as what goes between `\(` and `\)`.
pub(crate) fn formula(markup: &str) -> String {
    math(&markup::parse(&["\\m{", markup, "}"].concat()))
}

/// Markup as a line of a displayed formula, whether it is mathematics or words.
pub(crate) fn displayed(markup: &str) -> String {
    match &markup::parse(markup)[..] {
        [Node::Group(Style::Math, inner)] => math(inner),
        nodes => ["\\text{", &prose(nodes), "}"].concat(),
    }
}

fn prose(nodes: &[Node]) -> String {
    let mut out = String::new();
    for node in nodes {
        match node {
            Node::Text(text) | Node::Verbatim(text) => escape(text, &mut out),
            Node::Group(Style::Bold, inner) => out.extend(["\\textbf{", &prose(inner), "}"]),
            Node::Ink(_, inner) => out += &prose(inner),
            _ => out.extend(["\\(", &math(std::slice::from_ref(node)), "\\)"]),
        }
    }
    out
}

//! Parsed mathematics as MathML Core, spaced by TeX's rules.
//!
//! The spaces of the markup stay between the elements, where they take no room but keep the text readable.

mod atom;
mod row;

use super::tags;
use crate::words::markup::{self, Node};
use crate::words::symbols::Class;
use atom::Atom;
use row::Row;

/// A formula with more atoms than this may break after a relation or a sum's sign. One in brackets
/// breaks only after twice as many, and after three times as many it breaks anywhere.
/// Digits are not counted, so that a drag moves no break.
const UNBROKEN: usize = 8;

/// Appends a formula. Chromium breaks no line inside `<math>`, so a long one is several in a row.
///
/// Browsers leave MathML out of the name of a control or heading, so a formula that may be part of
/// one is `labelled` with its plain text.
pub(super) fn write(nodes: &[Node], labelled: bool, out: &mut String) {
    let atoms = Row::of(nodes, false, false);
    // A bare number needs no layout, and tables are full of them.
    if let [Atom { number: Some(number), .. }] = &atoms[..] {
        return out.push_str(number);
    }
    let total: usize = atoms.iter().map(|atom| atom.size).sum();
    let (mut size, mut depth) = (0, 0_usize);
    out.push_str("<math");
    if labelled {
        tags::attribute("aria-label", &markup::flatten(nodes), out);
    }
    out.push('>');
    for (i, atom) in atoms.iter().enumerate() {
        out.push_str(&atom.xml);
        size += atom.size;
        match atom.class {
            Class::Open => depth += 1,
            Class::Close => depth = depth.saturating_sub(1),
            _ => {}
        }
        let least = if depth == 0 { 3 } else { 2 * UNBROKEN };
        let due = atom.breaks && total > UNBROKEN && size >= least || size >= 3 * UNBROKEN;
        if due && i + 1 < atoms.len() {
            out.push_str("</math><wbr><math>");
            size = 0;
        }
    }
    out.push_str("</math>");
}

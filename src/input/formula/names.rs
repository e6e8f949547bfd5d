//! The names of variables, and those that a formula lists as its own: `f(t) =`, `J(θ₀, θ₁) =`, `L(w) = w₁² + w₂²`.

use super::{limits::MAX_VARIABLES, source::Source, statement::Statement};
use crate::input::text::lowered_digit;

/// How the variables are named.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Naming {
    /// x, y and z.
    Letters,
    /// x₁, x₂, …
    Subscripts,
}

impl Naming {
    /// The name of variable `i`, counted from 0.
    pub(super) fn variable(self, i: usize) -> String {
        match ["x", "y", "z"].get(i) {
            Some(&letter) if self == Naming::Letters => letter.into(),
            _ => format!("x_{{{}}}", i + 1),
        }
    }
}

/// A letter, and its subscript.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Name {
    pub letter: char,
    pub index: Option<usize>,
}

impl Name {
    /// The first character of `rest` with any subscript after it, and the length of both.
    pub(super) fn read(source: &Source, rest: &str) -> (Name, usize) {
        let (index, length) = subscript(source, &rest[1..]).unzip();
        (Name { letter: source.letter(rest), index }, 1 + length.unwrap_or(0))
    }

    /// Whether a formula may use it without listing it.
    fn is_usual(self) -> bool {
        matches!((self.letter, self.index), ('x'..='z', None) | ('x', Some(1..)))
    }
}

/// The variables of `statement` in their order, unless they are the usual ones; and the list that names each.
pub(super) fn own<'a>(source: &Source, statement: &Statement<'a>) -> (Vec<Name>, Option<&'a str>) {
    let whole = |item: &str| {
        let (name, length) = Name::read(source, Some(item.trim()).filter(|item| !item.is_empty())?);
        (name.letter.is_alphabetic() && length == item.trim().len()).then_some(name)
    };
    let names: Option<Vec<Name>> = statement.arguments.and_then(|list| list.split(',').map(whole).collect());
    let names = names.filter(|names| !names.iter().all(|name| name.is_usual())).unwrap_or_default();
    match names[..] {
        [Name { letter, index: None }] => components(source, statement.body, letter),
        _ => None,
    }
    .map_or((names, statement.arguments), |components| (components, None))
}

/// The components of the vector `letter`, if `body` has its first. A lone `t2` is likelier a slip for t².
fn components(source: &Source, body: &str, letter: char) -> Option<Vec<Name>> {
    let named = |index| Name { letter, index: Some(index) };
    let is_used = |index| (0..body.len()).any(|at| Name::read(source, &body[at..]).0 == named(index));
    let first = (0..=1).find(|&index| is_used(index))?;
    Some((first..first + MAX_VARIABLES).map(named).collect())
}

/// The subscript that begins `rest`, and its length.
pub(super) fn subscript(source: &Source, rest: &str) -> Option<(usize, usize)> {
    let digit = |&letter: &char| lowered_digit(letter).map(usize::from);
    let lowered: Vec<usize> = source.typed(rest).iter().map_while(digit).take(3).collect();
    if !lowered.is_empty() {
        return Some((lowered.iter().fold(0, |number, digit| 10 * number + digit), lowered.len()));
    }
    let forms = [("", ""), ("_", ""), ("_{", "}"), ("_(", ")")];
    forms.iter().find_map(|(open, close)| enclosed_index(rest, open, close))
}

/// The whole number between `open` and `close` at the start of `text`, and the length of all three.
pub(super) fn enclosed_index(text: &str, open: &str, close: &str) -> Option<(usize, usize)> {
    let inside = text.strip_prefix(open)?;
    let digits = inside.bytes().take_while(u8::is_ascii_digit).count();
    let index = inside[..digits].parse().unwrap_or(usize::MAX);
    (digits > 0 && inside[digits..].starts_with(close)).then_some((index, open.len() + digits + close.len()))
}

//! What stands around a formula: `min`, `f(x₁, x₂) =`, `@(x)`, `→ max`.

use super::source::Source;
use crate::input::text::{bracket, nesting};

/// Whether a function is to be made small or large.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Goal {
    /// `min`, or nothing said.
    #[default]
    Minimize,
    /// `max`.
    Maximize,
}

/// A longer spelling comes before the shorter one that it begins with.
const GOALS: [(Goal, &[&str]); 2] = [
    (
        Goal::Minimize,
        &["minimize", "minimise", "minimum of", "minimum", "min", "argmin", "минимизировать", "کمینه"],
    ),
    (
        Goal::Maximize,
        &["maximize", "maximise", "maximum of", "maximum", "max", "argmax", "максимизировать", "بیشینه"],
    ),
];

const ARROWS: [&str; 5] = ["→", "⟶", "->", "\\to", "\\rightarrow"];
const CONSTRAINTS: [&str; 3] = ["s.t.", "subject to", "such that"];
const BLANK: [char; 3] = [' ', '\n', '$'];

/// A text taken apart. Each part is a slice of [`Source::plain`].
pub(super) struct Statement<'a> {
    pub goal: Option<Goal>,
    /// Whether the function was given a name, as in `f =`.
    pub named: bool,
    /// The variables in `f(x, y) =`, where they are listed one by one.
    pub arguments: Option<&'a str>,
    pub body: &'a str,
}

impl<'a> Statement<'a> {
    pub(super) fn read(source: &'a Source) -> Statement<'a> {
        let mut statement = Statement { goal: None, named: false, arguments: None, body: &source.plain };
        statement.take_leading_goal(source);
        // Twice, for `z = f(x, y) =`.
        statement.take_name(source);
        statement.take_name(source);
        statement.take_lambda(source);
        statement.take_trailing_goal(source);
        statement
    }

    /// Where constraints begin, if there are any.
    pub(super) fn constraints(&self) -> Option<&'a str> {
        CONSTRAINTS.iter().find_map(|words| Some(&self.body[self.body.find(words)?..]))
    }

    fn take_leading_goal(&mut self, source: &Source) {
        let text = self.body.trim_start_matches(BLANK).trim_start_matches('\\');
        let found = goals().find_map(|(goal, word)| {
            let (start, rest) = text.split_at_checked(word.chars().count())?;
            is_spelt(source, start, word).then_some((goal, rest))
        });
        let Some((goal, rest)) = found.filter(|(_, rest)| !is_call(rest)) else { return };
        // The variables under the word, as in `\min_{x \in R^2}`.
        let rest = rest.strip_prefix("\\limits").unwrap_or(rest);
        let rest = match rest.strip_prefix('_') {
            Some(under) => bracket(under).map_or(under.get(1..).unwrap_or(under), |(_, after)| after),
            None => rest,
        };
        let unpunctuated = rest.strip_prefix(". ").or(rest.trim_start().strip_prefix(':'));
        (self.goal, self.body) = (Some(goal), unpunctuated.unwrap_or(rest));
    }

    /// Takes `→ min`, and the stop that ends a sentence or a line of MATLAB.
    fn take_trailing_goal(&mut self, source: &Source) {
        let trimmed = self.body.trim_end_matches(BLANK);
        if let Some(unpunctuated) = trimmed.strip_suffix(['.', ';']) {
            self.body = unpunctuated;
        }
        if let Some((goal, rest)) = trailing_goal(source, self.body).filter(|_| self.goal.is_none()) {
            (self.goal, self.body) = (Some(goal), rest);
        }
    }

    /// Takes `f =` or `f(x, y) =`.
    fn take_name(&mut self, source: &Source) {
        let Some((head, rest)) = self.body.split_once('=') else { return };
        let head = head.trim_matches(BLANK).trim_end_matches([':', ' ']);
        let (name, arguments) = match head.split_once('(') {
            Some((name, list)) if list.ends_with(')') => {
                (name.trim_end_matches("\\left").trim_end(), Some(&list[..list.len() - 1]))
            }
            _ => (head, None),
        };
        let is_name = match name.as_bytes() {
            // These name the function unless they are unknowns, as in `y = 2x; x + y = 3`.
            &[letter @ (b'y' | b'z')] => {
                let body = rest.trim_start().strip_prefix("f(").and_then(|chained| chained.split_once('='));
                let body = body.map_or(rest, |(_, body)| body).replace("numpy", "");
                !body.contains([char::from(letter), '='])
                    && !arguments.is_some_and(|list| list.contains(['+', '-']))
            }
            [b'x', ..] => false,
            // `?` is a Greek letter, or a subscript after the first.
            [b'a'..=b'w' | b'?', subscript @ ..] if subscript.iter().all(|c| b"_0123456789?".contains(c)) => {
                true
            }
            _ => matches!(name, "\\phi" | "\\varphi") || lambda(rest).is_some(),
        };
        if is_name {
            (self.named, self.body) = (true, rest);
            self.list(source, arguments);
        }
    }

    fn take_lambda(&mut self, source: &Source) {
        if let Some((arguments, body)) = lambda(self.body) {
            (self.named, self.body) = (true, body);
            self.list(source, Some(arguments));
        }
    }

    fn list(&mut self, source: &Source, arguments: Option<&'a str>) {
        // Neither `\mathbf{x}` nor `x₁, …, xₙ` says how many variables there are.
        let vague = |list: &str| {
            let is_sign = |item: &str| item == "?" && !('α'..='ω').contains(&source.letter(item));
            let elided = list
                .split(',')
                .map(str::trim)
                .any(|item| item == "..." || is_sign(item) || item.ends_with("dots"));
            elided || (list.contains('\\') && !list.contains(',') && list.contains('x'))
        };
        self.arguments = arguments.filter(|list| !vague(list)).or(self.arguments);
    }
}

fn goals() -> impl Iterator<Item = (Goal, &'static str)> {
    GOALS.into_iter().flat_map(|(goal, words)| words.iter().map(move |&word| (goal, word)))
}

/// The goal of the `→ min` that ends `text`, and what stands before the arrow.
pub(super) fn trailing_goal<'a>(source: &Source, text: &'a str) -> Option<(Goal, &'a str)> {
    let before = |text: &'a str, word: &str| {
        let text = text.trim_end_matches(BLANK);
        let (rest, end) = text.split_at(text.len().checked_sub(word.chars().count())?);
        is_spelt(source, end, word).then_some(rest)
    };
    goals().find_map(|(goal, word)| {
        let rest = before(text, word)?.trim_end_matches('\\');
        Some((goal, ARROWS.iter().find_map(|arrow| before(rest, arrow))?))
    })
}

/// Whether `part` of `source` is `word`, in any letter case.
fn is_spelt(source: &Source, part: &str, word: &str) -> bool {
    part == word || source.quote(part).to_lowercase() == word
}

/// Whether `rest`, after `min` or `max`, holds the arguments of the function of that name: a bracket
/// with a comma, or with a single name that still waits for one.
fn is_call(rest: &str) -> bool {
    let rest = rest.trim_start();
    let rest = rest.strip_prefix("\\left").unwrap_or(rest).trim_start_matches('\\');
    let mut depth = 0;
    for (at, byte) in rest.bytes().enumerate() {
        depth += nesting(byte.into());
        match depth {
            ..=0 => return at > 0 && rest[1..at].bytes().all(|inner| inner.is_ascii_alphanumeric()),
            1 if byte == b',' => return true,
            _ => {}
        }
    }
    false
}

/// The arguments and the body of MATLAB's `@(x) …` or Python's `lambda x: …`.
fn lambda(text: &str) -> Option<(&str, &str)> {
    let text = text.trim_start();
    match text.strip_prefix('@') {
        Some(rest) => bracket(rest.trim_start()),
        None => text.strip_prefix("lambda ")?.split_once(':'),
    }
}

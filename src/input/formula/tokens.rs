//! Characters into tokens. The spellings of Python, MATLAB, LaTeX and print all meet here.

use super::{
    function::{Function, NAMES},
    limits::MAX_VARIABLES,
    names::{Name, Naming, enclosed_index, subscript},
    program::Operator,
    source::Source,
};
use crate::{
    input::{number::vulgar_fraction, text::raised_digit},
    words::Message,
};
use std::f64::consts::{E, PI};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Symbol {
    /// A number in digits.
    Digits(f64),
    /// A fraction of one character, such as ½.
    Vulgar(f64, f64),
    /// π or e.
    Irrational(f64),
    /// 0 is x₁, or x.
    Variable(usize),
    /// A function of one argument.
    Unary(Function),
    /// A function of two arguments.
    Binary(Operator),
    /// LaTeX's `\frac`.
    Fraction,
    /// An exponent in raised digits.
    Raised(f64),
    /// One of `+ - * / ^ , | √ = ;` or a bracket.
    Sign(char),
    End,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub symbol: Symbol,
    /// Its characters in ASCII.
    pub text: &'a str,
    /// The position of the first character.
    pub at: usize,
    /// That character, as typed.
    pub letter: char,
}

/// Spellings other than the functions' names.
const SPELLINGS: [(&str, Symbol); 18] = [
    ("x", Symbol::Variable(0)),
    ("y", Symbol::Variable(1)),
    ("z", Symbol::Variable(2)),
    ("e", Symbol::Irrational(E)),
    ("pi", Symbol::Irrational(PI)),
    ("min", Symbol::Binary(Operator::Min)),
    ("max", Symbol::Binary(Operator::Max)),
    ("pow", Symbol::Binary(Operator::Power)),
    ("frac", Symbol::Fraction),
    ("dfrac", Symbol::Fraction),
    ("tfrac", Symbol::Fraction),
    ("cdot", Symbol::Sign('*')),
    ("times", Symbol::Sign('*')),
    ("**", Symbol::Sign('^')),
    (".^", Symbol::Sign('^')),
    (".*", Symbol::Sign('*')),
    ("./", Symbol::Sign('/')),
    ("==", Symbol::Sign('=')),
];

/// Text that means nothing here.
const IGNORED: [&str; 14] = [
    " ", "\n", "np.", "numpy.", "math.", "\\left", "\\right", "\\quad", "\\qquad", "\\,", "\\;", "\\!", "\\",
    "$",
];

/// The tokens of `part` of `source`, the last of them [`Symbol::End`]. It may hold this many `variables`,
/// which have these `names` if there are any.
pub(super) fn read<'a>(
    source: &'a Source,
    part: &'a str,
    variables: usize,
    names: &[Name],
) -> Result<Vec<Token<'a>>, Message> {
    let from_zero = part.contains("x[0]") || part.contains("x(0)");
    let lexer = Lexer { source, variables, names, from_zero, round_subscripts: has_round_subscripts(part) };
    let (mut tokens, mut rest) = (Vec::new(), part);
    while !rest.is_empty() {
        if let Some(after) = IGNORED.iter().find_map(|ignored| rest.strip_prefix(ignored)) {
            rest = after;
            continue;
        }
        let at = source.position(rest);
        let (symbol, length) = match raised_variable(source.typed(rest)) {
            Some((index, signs)) => {
                let sign =
                    |sign| Token { symbol: Symbol::Sign(sign), text: "", at, letter: source.typed[at] };
                tokens.extend(signs.chars().map(sign));
                rest = &rest[signs.len() - 1..];
                lexer.variable(index + 1, &rest[..1])?
            }
            None => lexer.symbol(rest)?,
        };
        tokens.push(Token { symbol, text: &rest[..length], at, letter: source.typed[at] });
        rest = &rest[length..];
    }
    tokens.push(Token { symbol: Symbol::End, text: rest, at: source.position(rest), letter: ' ' });
    Ok(tokens)
}

/// How the variables among `tokens` were named.
pub(super) fn naming(tokens: &[Token]) -> Naming {
    let subscripted = |token: &Token| matches!(token.symbol, Symbol::Variable(_)) && token.text.len() > 1;
    if tokens.iter().any(subscripted) { Naming::Subscripts } else { Naming::Letters }
}

/// Whether `word` is made of known names, a variable among them: `xy` and `xsin`, but not `array`.
pub(super) fn holds_variable(mut word: &str) -> bool {
    let mut found = false;
    while let Some((symbol, length)) = longest_spelling(word) {
        found |= matches!(symbol, Symbol::Variable(_));
        word = &word[length..];
    }
    found && word.is_empty()
}

/// Whether `x(2)` is MATLAB's x₂ in `text`, and not twice x. It is beside an `x(1)`, which nobody
/// means as a product, and where no variable is spelt in another way.
fn has_round_subscripts(text: &str) -> bool {
    let text = text.replace("exp", "").replace("max", "").replace("numpy", "");
    let subscripts: Vec<Option<usize>> = text
        .match_indices(['x', 'y', 'z'])
        .map(|(at, _)| enclosed_index(&text[at..], "x(", ")").map(|(index, _)| index))
        .collect();
    subscripts.iter().any(|index| matches!(index, Some(0 | 1)))
        || subscripts.iter().all(|index| matches!(index, Some(..=MAX_VARIABLES)))
}

struct Lexer<'a> {
    source: &'a Source,
    variables: usize,
    names: &'a [Name],
    /// Indices in brackets count from 0, as in Python, and not from 1, as in Julia and MATLAB.
    from_zero: bool,
    round_subscripts: bool,
}

impl Lexer<'_> {
    /// The symbol that begins `rest`, and its length.
    fn symbol(&self, rest: &str) -> Result<(Symbol, usize), Message> {
        let (typed, at) = (self.source.typed(rest), self.source.position(rest));
        if let Some((number, length)) = self.own_name(rest)?.or_else(|| self.subscripted(rest)) {
            return self.variable(number, &rest[..length]);
        } else if let Some((top, bottom)) = vulgar_fraction(typed[0]) {
            return Ok((Symbol::Vulgar(top.into(), bottom.into()), 1));
        } else if let Some(found) = raised(typed) {
            return Ok(found);
        }
        let length = number_length(rest.as_bytes());
        if let Ok(value) = rest[..length].parse::<f64>() {
            return match value.is_finite() {
                true => Ok((Symbol::Digits(value), length)),
                false => Err(say!("formula.huge-number", &rest[..length]).at(at)),
            };
        }
        let first = char::from(rest.as_bytes()[0]);
        match longest_spelling(rest) {
            // `y2` is not a product.
            Some((Symbol::Variable(_) | Symbol::Irrational(_), length))
                if rest[length..].starts_with(|c| matches!(c, '0'..='9' | '_')) =>
            {
                Err(self.unknown_word(at))
            }
            Some((Symbol::Variable(i), length)) => self.variable(i + 1, &rest[..length]),
            Some(found) => Ok(found),
            None if "+-*/^,|()[]{}=;".contains(first) => Ok((Symbol::Sign(first), 1)),
            None if first.is_ascii_alphabetic() => Err(self.unknown_word(at)),
            None if typed[0] == 'π' => Ok((Symbol::Irrational(PI), 1)),
            None if typed[0] == '√' => Ok((Symbol::Sign('√'), 1)),
            None if matches!(typed[0], '<' | '>' | '≤' | '≥') => Err(say!("formula.constraint").at(at)),
            None => Err(say!("formula.unexpected", typed[0]).at(at)),
        }
    }

    /// The number, from 1, of the formula's own name that begins `rest`, and its length; unless that is the start
    /// of a longer word. Beside such names x, y and z are unknown.
    fn own_name(&self, rest: &str) -> Result<Option<(usize, usize)>, Message> {
        if self.names.is_empty() || longest_spelling(rest).is_some_and(|(_, length)| length > 1) {
            return Ok(None);
        }
        let (name, length) = Name::read(self.source, rest);
        if let Some(index) = self.names.iter().position(|&own| own == name) {
            return Ok(Some((index + 1, length)));
        }
        let is_variable =
            "xyz".contains(name.letter) || self.names.iter().any(|own| own.letter == name.letter);
        if is_variable { Err(self.unknown(&rest[..length])) } else { Ok(None) }
    }

    /// The number, from 1, of an x with a subscript at the start of `rest`, and its length.
    fn subscripted(&self, rest: &str) -> Option<(usize, usize)> {
        let round = enclosed_index(rest, "x(", ")").filter(|_| self.round_subscripts);
        if let Some((index, length)) = round.or_else(|| enclosed_index(rest, "x[", "]")) {
            return Some((index.saturating_add(self.from_zero.into()), length));
        }
        subscript(self.source, rest.strip_prefix('x')?).map(|(number, length)| (number, 1 + length))
    }

    /// The variable with this `number`, counted from 1, which was written as `name`.
    fn variable(&self, number: usize, name: &str) -> Result<(Symbol, usize), Message> {
        if (1..=self.variables).contains(&number) {
            Ok((Symbol::Variable(number - 1), name.len()))
        } else {
            Err(self.unknown(name))
        }
    }

    /// The error for the whole word around `at`.
    fn unknown_word(&self, at: usize) -> Message {
        let (before, after) = self.source.plain.as_bytes().split_at(at);
        let start = at - before.iter().rev().take_while(|c| c.is_ascii_alphabetic()).count();
        let end = at + after.iter().take_while(|&&c| c.is_ascii_alphanumeric() || c == b'_').count();
        self.unknown(&self.source.plain[start..end])
    }

    fn unknown(&self, name: &str) -> Message {
        let known = match self.variables {
            _ if (1..=self.variables).contains(&self.names.len()) => say!("formula.listed-variables"),
            MAX_VARIABLES => say!("formula.variables", MAX_VARIABLES),
            _ => say!("formula.plane-variables"),
        };
        say!("formula.unknown-name", self.source.quote(name), known).at(self.source.position(name))
    }
}

/// The longest match wins, so that `exp` is not e·x·p while `xy` is x·y.
fn longest_spelling(rest: &str) -> Option<(Symbol, usize)> {
    let functions = NAMES.into_iter().map(|(name, function)| (name, Symbol::Unary(function)));
    let matches = SPELLINGS.into_iter().chain(functions).filter(|(name, _)| rest.starts_with(name));
    matches.map(|(name, symbol)| (symbol, name.len())).max_by_key(|found| found.1)
}

/// The length of the digits, point and exponent at the start. In `2e-x` the e is Euler's number.
fn number_length(text: &[u8]) -> usize {
    let digits = |from: usize| from + text[from..].iter().take_while(|c| c.is_ascii_digit()).count();
    let mut end = digits(0);
    if text.get(end) == Some(&b'.') {
        end = digits(end + 1);
    }
    match text[end..] {
        [b'e', b'0'..=b'9', ..] | [b'e', b'+' | b'-', b'0'..=b'9', ..] => digits(end + 2),
        _ => end,
    }
}

/// An exponent such as `²` or `⁻¹⁰` at the start. It has three digits at most.
fn raised(typed: &[char]) -> Option<(Symbol, usize)> {
    let start = usize::from(typed[0] == '⁻');
    let (mut value, mut end) = (0.0, start);
    for &letter in typed[start..].iter().take(3) {
        let Some(digit) = raised_digit(letter) else { break };
        (value, end) = (10.0 * value + f64::from(digit), end + 1);
    }
    (end > start).then_some((Symbol::Raised(if start == 1 { -value } else { value }), end))
}

/// A whole exponent such as `ˣ` or `⁻ʸ` at the start: its variable, and the signs that go before that.
fn raised_variable(typed: &[char]) -> Option<(usize, &'static str)> {
    let (signs, rest) = typed.strip_prefix(&['⁻']).map_or(("^", typed), |rest| ("^-", rest));
    let index = "ˣʸᶻ".chars().position(|letter| rest.first() == Some(&letter))?;
    let goes_on = rest.get(1).is_some_and(|&next| "^⁻ˣʸᶻ".contains(next) || raised_digit(next).is_some());
    (!goes_on).then_some((index, signs))
}

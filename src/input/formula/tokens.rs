//! Characters into tokens. The spellings of Python, MATLAB, LaTeX and print all meet here.

use super::{
    MAX_LENGTH, Op, Operator,
    function::{Function, NAMES},
};
use crate::words::Message;
use std::f64::consts::{E, PI};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    /// A number in digits.
    Digits(f64),
    /// A variable, π or e.
    Name(Op),
    /// A function of one argument.
    Unary(Function),
    /// A function of two arguments.
    Binary(Operator),
    /// LaTeX's `\frac`.
    Fraction,
    /// An exponent in raised digits.
    Raised(f64),
    /// One of `+ - * / ^ , | √` or a bracket.
    Sign(char),
    End,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    /// The position of the first character.
    pub at: usize,
    /// That character, as typed.
    pub letter: char,
}

const X: Kind = Kind::Name(Op::Variable(0));
const Y: Kind = Kind::Name(Op::Variable(1));

/// Spellings other than the functions' names.
const SPELLINGS: [(&str, Kind); 20] = [
    ("x", X),
    ("y", Y),
    ("x1", X),
    ("x2", Y),
    ("x_1", X),
    ("x_2", Y),
    ("x_{1}", X),
    ("x_{2}", Y),
    ("e", Kind::Name(Op::Number(E))),
    ("pi", Kind::Name(Op::Number(PI))),
    ("min", Kind::Binary(Operator::Min)),
    ("max", Kind::Binary(Operator::Max)),
    ("pow", Kind::Binary(Operator::Power)),
    ("frac", Kind::Fraction),
    ("cdot", Kind::Sign('*')),
    ("times", Kind::Sign('*')),
    ("**", Kind::Sign('^')),
    (".^", Kind::Sign('^')),
    (".*", Kind::Sign('*')),
    ("./", Kind::Sign('/')),
];

/// Text that means nothing here.
const IGNORED: [&str; 9] = [" ", "np.", "numpy.", "math.", "\\left", "\\right", "\\,", "\\", "$"];

/// What may stand before an equals sign, without its spaces.
const HEADS: [&str; 6] = ["f", "z", "f(x)", "f(x,y)", "f(x1,x2)", "f(x_1,x_2)"];

/// The tokens of `text`, the last of them [`Kind::End`].
pub(super) fn read(text: &str) -> Result<Vec<Token>, Message> {
    let typed: Vec<char> = text.chars().take(MAX_LENGTH + 1).collect();
    if typed.len() > MAX_LENGTH {
        return Err(say!("formula.too-long", MAX_LENGTH).at(MAX_LENGTH));
    }
    let plain: String = typed.iter().map(|&letter| ascii(letter)).collect();
    let mut at = match plain.split_once('=') {
        Some((head, _)) if HEADS.contains(&head.replace(' ', "").as_str()) => head.len() + 1,
        _ => 0,
    };
    let mut tokens = Vec::new();
    while let Some(&letter) = typed.get(at) {
        if let Some(ignored) = IGNORED.iter().find(|ignored| plain[at..].starts_with(**ignored)) {
            at += ignored.len();
            continue;
        }
        let (kind, length) = token(&plain, &typed, at)?;
        tokens.push(Token { kind, at, letter });
        at += length;
    }
    tokens.push(Token { kind: Kind::End, at, letter: ' ' });
    Ok(tokens)
}

/// One ASCII character for each typed one, so that positions carry over; `?` if there is none.
fn ascii(letter: char) -> char {
    let digit = |zero: char| char::from(b'0' + (letter as u32 - zero as u32) as u8);
    match letter {
        '−' | '–' => '-',
        '·' | '×' | '⋅' | '∗' => '*',
        '÷' => '/',
        '٫' => '.',
        '۰'..='۹' => digit('۰'),
        '٠'..='٩' => digit('٠'),
        '\t' | '\n' | '\r' | '\u{a0}' | '\u{2000}'..='\u{200f}' | '\u{202f}' => ' ',
        _ if letter.is_ascii() => letter.to_ascii_lowercase(),
        _ => '?',
    }
}

/// The token that starts at `at`, and its length.
fn token(plain: &str, typed: &[char], at: usize) -> Result<(Kind, usize), Message> {
    let rest = &plain[at..];
    match typed[at..] {
        ['x', '₁', ..] => return Ok((X, 2)),
        ['x', '₂', ..] => return Ok((Y, 2)),
        // Python counts from 0 and Julia from 1.
        ['x', '[', index @ '0'..='9', ']', ..] => {
            return match index as usize - '0' as usize + usize::from(plain.contains("x[0]")) {
                1 => Ok((X, 4)),
                2 => Ok((Y, 4)),
                _ => Err(say!("formula.unknown-name", &rest[..4]).at(at)),
            };
        }
        ['π', ..] => return Ok((Kind::Name(Op::Number(PI)), 1)),
        ['½', ..] => return Ok((Kind::Digits(0.5), 1)),
        ['√', ..] => return Ok((Kind::Sign('√'), 1)),
        _ => {}
    }
    if let Some(found) = raised(&typed[at..]) {
        return Ok(found);
    }
    let length = number_length(rest.as_bytes());
    if let Ok(value) = rest[..length].parse::<f64>() {
        return match value.is_finite() {
            true => Ok((Kind::Digits(value), length)),
            false => Err(say!("formula.huge-number", &rest[..length]).at(at)),
        };
    }
    let first = char::from(rest.as_bytes()[0]);
    match longest_spelling(rest) {
        // `x3` and `y2` are not products.
        Some((Kind::Name(_), length)) if rest[length..].starts_with(|c| matches!(c, '0'..='9' | '_')) => {
            Err(unknown_name(plain, typed, at))
        }
        Some(found) => Ok(found),
        None if "+-*/^,|()[]{}".contains(first) => Ok((Kind::Sign(first), 1)),
        None if first.is_ascii_alphabetic() => Err(unknown_name(plain, typed, at)),
        None => Err(say!("formula.unexpected", typed[at]).at(at)),
    }
}

/// The longest match wins, so that `exp` is not e·x·p while `xy` is x·y.
fn longest_spelling(rest: &str) -> Option<(Kind, usize)> {
    let mut best = (Kind::End, 0);
    let mut offer = |name: &str, kind| {
        if name.len() > best.1 && rest.starts_with(name) {
            best = (kind, name.len());
        }
    };
    SPELLINGS.iter().for_each(|&(name, kind)| offer(name, kind));
    NAMES.iter().for_each(|&(name, function)| offer(name, Kind::Unary(function)));
    (best.1 > 0).then_some(best)
}

/// The error for the whole word around `at`.
fn unknown_name(plain: &str, typed: &[char], at: usize) -> Message {
    let (before, after) = plain.as_bytes().split_at(at);
    let start = at - before.iter().rev().take_while(|c| c.is_ascii_alphabetic()).count();
    let end = at + after.iter().take_while(|&&c| c.is_ascii_alphanumeric() || c == b'_').count();
    say!("formula.unknown-name", typed[start..end].iter().collect::<String>()).at(start)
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
fn raised(typed: &[char]) -> Option<(Kind, usize)> {
    let start = usize::from(typed[0] == '⁻');
    let (mut value, mut end) = (0.0, start);
    for &letter in typed[start..].iter().take(3) {
        let Some(digit) = "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|c| c == letter) else { break };
        (value, end) = (10.0 * value + digit as f64, end + 1);
    }
    (end > start).then_some((Kind::Raised(if start == 1 { -value } else { value }), end))
}

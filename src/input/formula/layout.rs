//! What only arranges a system of equations on the page.

use super::tokens::{Symbol, Token};
use crate::input::text::{bracket, nesting};

/// `plain` with a semicolon wherever an equation ends, and with spaces for what only arranges the
/// equations: LaTeX's environments and `&`, their numbers, and a full stop. Positions stay.
pub(super) fn without_layout(plain: &str) -> String {
    let mut out = String::new();
    // Whether the equation under way has had its equals sign, and how many have.
    let (mut equated, mut count) = (false, 0);
    while let Some(letter) = plain[out.len()..].chars().next() {
        let rest = &plain[out.len()..];
        let complete = equated && !out.trim_end().ends_with(['+', '-', '*', '/', '=']);
        let ends = |text: &str| {
            text.trim_start_matches([' ', '$']).bytes().next().is_none_or(|next| b"\n;,".contains(&next))
        };
        let label = format!(" ({count})");
        let (first, length) = if let Some(length) = environment(rest) {
            (' ', length)
        } else if let Some(word) = ["\\\\", " and "].iter().find(|word| rest.starts_with(**word)) {
            (if equated { ';' } else { ' ' }, word.len())
        } else if complete && rest.strip_prefix(&label).is_some_and(ends) {
            (' ', label.len())
        } else if letter == '&' || (letter == '.' && ends(&rest[1..])) {
            (' ', 1)
        } else {
            (if letter == '\n' && complete { ';' } else { letter }, 1)
        };
        count += usize::from(first == '=' && !equated);
        equated = first == '=' || (equated && first != ';' && first != ',');
        out.push(first);
        out += &" ".repeat(length - 1);
    }
    out
}

/// The length of the `\begin{…}` or `\end{…}` that begins `text`, with the columns of an array.
fn environment(text: &str) -> Option<usize> {
    let (name, rest) = bracket(text.strip_prefix("\\begin").or(text.strip_prefix("\\end"))?)?;
    let columns = bracket(rest).filter(|_| name == "array" && text.starts_with("\\begin"));
    Some(text.len() - columns.map_or(rest, |(_, after)| after).len())
}

/// `tokens` without the brace or bracket that gathers all the equations, closed or not.
pub(super) fn without_brace<'a>(tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    let depth = |tokens: &[Token]| -> i32 {
        let step = |token: &Token| if let Symbol::Sign(sign) = token.symbol { nesting(sign) } else { 0 };
        tokens.iter().map(step).sum()
    };
    let mut tokens = tokens.to_vec();
    let first_side = tokens.iter().position(|token| token.symbol == Symbol::Sign('=')).unwrap_or(0);
    if first_side > 0 && (1..=first_side).all(|end| depth(&tokens[..end]) > 0) && tokens[0].text != "(" {
        tokens.remove(0);
        let last = tokens.iter().rposition(|token| !matches!(token.symbol, Symbol::Sign(';') | Symbol::End));
        if let Some(last) = last.filter(|&last| depth(&tokens) < 0 && depth(&tokens[last..]) < 0) {
            tokens.remove(last);
        }
    }
    tokens
}

//! What people and programs put beside the numbers: a name, a factor, a transpose, labels, a footer.

use crate::input::text::{
    before, cut, first_line, fold, head, is_among, last_line, lowered_digit, nesting, peek, skip_spaces, trim,
};

const TRANSPOSES: &[&str] = &[
    "'",
    ".'",
    "T",
    ".T",
    "^T",
    "ᵀ",
    "ᵗ",
    "^'",
    "^⊤",
    "⊤",
    "^\\top",
    "^\\intercal",
    "^\\mathsfT",
    "^\\mathrmT",
    "^\\textT",
];

/// The line that begins `here`, if it ends in a colon, which makes it a title.
pub(super) fn title(here: &str) -> Option<&str> {
    Some(first_line(head(here, 200)).0).filter(|line| trim(line).ends_with(':'))
}

/// What follows the `A =` or `A <-` that begins `here`.
pub(super) fn after_name(here: &str) -> Option<&str> {
    let (name, _) = cut(first_line(head(here, 200)).0, "=<");
    let is_name = name.len() < 40
        && name.matches(' ').count() <= 3
        && name.chars().map(nesting).sum::<i32>() == 0
        && !matches!(peek(name), '0'..='9' | '-' | '.');
    let rest = &here[name.len()..];
    rest.strip_prefix('=').or(rest.strip_prefix("<-")).filter(|_| is_name)
}

/// What follows the `(x, y) =` that begins `text`.
pub(super) fn after_tuple_of_names(text: &str) -> Option<&str> {
    let text = skip_spaces(text);
    let rest = after_name(text).filter(|_| text.starts_with(['(', '[']))?;
    before(text, rest).split(',').enumerate().all(|(index, name)| is_coordinate(name, index)).then_some(rest)
}

/// What follows the `y =` or `x₂ =` that begins `here`, if that names the coordinate with this `index`.
pub(super) fn after_coordinate(here: &str, index: usize) -> Option<&str> {
    after_name(here).filter(|rest| is_coordinate(before(here, rest), index))
}

/// Whether the letters and digits of `name` are those of the coordinate with this `index`.
fn is_coordinate(name: &str, index: usize) -> bool {
    let on_the_line = |letter| lowered_digit(letter).map_or(letter, |digit| char::from(b'0' + digit));
    let name: String = name.chars().map(on_the_line).filter(char::is_ascii_alphanumeric).collect();
    // A start is also written (x₀, y₀).
    let letter = name.strip_suffix('0').unwrap_or(&name);
    name == format!("x{}", index + 1) || ["x", "y", "z"].get(index) == Some(&letter)
}

/// `cell` as a factor and what follows it, if `rest` begins with a bracket or `\begin`, or with a `*`
/// and then one of those or a new line.
pub(super) fn factor<'a>(cell: &'a str, rest: &'a str) -> Option<(&'a str, &'a str)> {
    let next = skip_spaces(rest);
    let (factor, rest) = match (cell.strip_suffix('*'), next.strip_prefix('*')) {
        (Some(factor), _) => (factor, next),
        (_, Some(rest)) => (cell, skip_spaces(rest)),
        _ if next.starts_with(['[', '(']) => (cell, next),
        _ if next.starts_with("\\begin") || next.starts_with("\\left") => (cell, next),
        _ => return None,
    };
    matches!(peek(rest), '\n' | '[' | '(' | '\\').then_some((factor, rest))
}

/// Whether `rest`, after the last bracket, begins with a transpose; and what follows that or a full stop.
pub(super) fn suffix(rest: &str) -> (bool, &str) {
    let next = skip_spaces(rest);
    let suffix = cut(head(next, 20), " \n;$").0;
    let bare: String = suffix.chars().map(fold).filter(|letter| !matches!(letter, '{' | '}')).collect();
    let bare = ["\\]", "\\)", "."].iter().find_map(|end| bare.strip_suffix(end)).unwrap_or(&bare);
    let transposed = is_among(bare, TRANSPOSES);
    (transposed, if transposed || suffix == "." { &next[suffix.len()..] } else { rest })
}

/// `text` without the line that pandas prints last: `Name: b, dtype: float64` or `[2 rows x 2 columns]`.
pub(crate) fn without_footer(text: &str) -> &str {
    let line = last_line(text);
    let is_footer = line.contains("dtype: ") || (line.contains(" rows x ") && line.ends_with(" columns]"));
    if is_footer { before(text, line) } else { text }
}

/// Whether the next line goes on with a long vector of R, which begins each line with its position.
pub(super) fn continues_vector(rest: &str) -> bool {
    let label = trim(head(rest, 40)).strip_prefix('[').and_then(r_label);
    label.is_some_and(|(label, _)| !label.contains(',') && label != "1")
}

/// The inside of one of R's labels, and what follows it. Unlike a list, `[1]` precedes a number.
pub(super) fn r_label(after: &str) -> Option<(&str, &str)> {
    let length = after.bytes().take_while(|byte| matches!(byte, b'0'..=b'9' | b',')).count();
    let (label, rest) = (&after[..length], after[length..].strip_prefix(']')?);
    let position = label.strip_suffix(',').unwrap_or(label).parse::<usize>().is_ok()
        && rest.starts_with(' ')
        && matches!(peek(skip_spaces(rest)), '0'..='9' | '-' | 'N' | 'I');
    (position || label.strip_prefix(',').is_some_and(|column| column.parse::<usize>().is_ok()))
        .then_some((label, rest))
}

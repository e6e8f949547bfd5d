//! The small TeX-like markup of sentences, labels and read-outs.
//!
//! | Written | Means |
//! | --- | --- |
//! | `$…$` or `\m{…}` | mathematics: Latin and small Greek letters lean, spaces are kept |
//! | `x_k`, `x_{k+1}`, `A^T`, `Λ^{−1/2}` | scripts, in mathematics only |
//! | `\frac{a}{b}`, `\sqrt{κ}` | a fraction, a root |
//! | `\mat{a&b\;c&d}` | a matrix, with `\;` between rows |
//! | `\t{min}` | upright text, taken letter for letter |
//! | `\b{…}` | bold |
//! | `\ink{cg}{…}` | the colour of an ink |
//! | `\lit{…}` | the factor at work, on a patch of light; in a picture, in the accent colour |
//! | `\$`, `\{`, `\}`, `\\` | the character itself |
//!
//! The rest needs no command. In the page:
//!
//! | Written | Is set as |
//! | --- | --- |
//! | `d_k^T` | an index and an exponent, one above the other |
//! | `(\frac{a}{b})^k`, `‖\mat{1\;2}‖` | brackets and bars that grow around a fraction, matrix or sum |
//! | `\m{(\mat{a&b})}` | a matrix in these brackets, not square ones; a space stands for no bracket |
//! | `\m{a + b}^2` | a script on a whole group |
//! | `Σ_{i<k}`, `Σ α_i`, `∑`, `∏`, `\t{min}_x` | a large sign, with its limits beneath outside sentences |
//! | `x̂`, `x̃`, `x̄` (combining marks) | accents |
//! | `a = −b`, `x_{k+1}` | TeX's spacing around operators, whatever spaces are written |
//! | `2 x`, `a,  b` | elsewhere a thin space for one space, and a quad for two |
//!
//! A long formula breaks after a relation, a comma, a plus or a minus. Pictures and plain text keep
//! everything on one line, with the spaces as written. [`tex`](super::tex) makes markup from an author's
//! TeX, and [`latex`](crate::paint::latex) turns it back.

use super::symbols::Class;
use std::{iter::Peekable, str::Chars};

/// The name of the [`Node::Ink`] that `\lit` makes.
pub(crate) const LIT: &str = "lit";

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

/// Markup that shows `text` letter for letter, whatever it holds.
pub fn verbatim(text: &str) -> String {
    let mut out = String::from("\\t{");
    for letter in text.chars() {
        if matches!(letter, '\\' | '}') {
            out.push('\\');
        }
        out.push(letter);
    }
    out + "}"
}

/// Parses markup. Every text parses: an unclosed group ends with the text.
pub fn parse(markup: &str) -> Vec<Node> {
    Parser(markup.chars().peekable()).until(false, &[]).0
}

struct Parser<'a>(Peekable<Chars<'a>>);

/// Stands for the `\;` between matrix rows in a list of stops.
const ROW_END: char = '\n';
const THIN_SPACE: char = '\u{202f}';

impl Parser<'_> {
    /// The nodes up to the first of `stops`, and the stop that was met.
    fn until(&mut self, math: bool, stops: &[char]) -> (Vec<Node>, Option<char>) {
        let mut nodes = Vec::new();
        while let Some(mut letter) = self.0.next() {
            if letter == '\\' && self.0.next_if_eq(&';').is_some() {
                letter = ROW_END;
            }
            // The hook of a leaning f would swallow a prime or a star.
            if let (Some(Node::Variable(text)), '′' | '″' | '^') = (nodes.last_mut(), letter)
                && text.ends_with('f')
            {
                text.push(THIN_SPACE);
            }
            match letter {
                _ if stops.contains(&letter) => return (nodes, Some(letter)),
                '$' => nodes.push(Node::Group(Style::Math, self.until(true, &['$']).0)),
                '_' if math => nodes.push(Node::Group(Style::Sub, self.argument(true))),
                // The T of a transpose is a sign, not a variable.
                '^' if math && self.0.next_if_eq(&'T').is_some() => {
                    nodes.push(Node::Group(Style::Sup, vec![Node::Text("T".into())]));
                }
                '^' if math => nodes.push(Node::Group(Style::Sup, self.argument(true))),
                '\\' => nodes.push(self.command(math)),
                _ => push_letter(&mut nodes, letter, math),
            }
        }
        (nodes, None)
    }

    /// A braced group, or else one character.
    fn argument(&mut self, math: bool) -> Vec<Node> {
        let mut nodes = Vec::new();
        match self.0.next() {
            Some('{') => nodes = self.until(math, &['}']).0,
            Some(letter) => push_letter(&mut nodes, letter, math),
            None => {}
        }
        nodes
    }

    /// The text of a braced group, in which only a backslash is special.
    fn raw_argument(&mut self) -> String {
        self.0.next_if_eq(&'{');
        let mut text = String::new();
        while let Some(letter) = self.0.next().filter(|&letter| letter != '}') {
            text.extend(if letter == '\\' { self.0.next() } else { Some(letter) });
        }
        text
    }

    fn command(&mut self, math: bool) -> Node {
        let name: String = std::iter::from_fn(|| self.0.next_if(char::is_ascii_lowercase)).collect();
        match name.as_str() {
            "m" => Node::Group(Style::Math, self.argument(true)),
            "b" => Node::Group(Style::Bold, self.argument(math)),
            "sqrt" => Node::Group(Style::Root, self.argument(math)),
            "t" => Node::Verbatim(self.raw_argument()),
            "ink" => Node::Ink(self.raw_argument(), self.argument(math)),
            LIT => Node::Ink(name, self.argument(math)),
            "frac" => Node::Fraction(self.argument(math), self.argument(math)),
            "mat" => self.matrix(),
            "" => Node::Text(self.0.next().into_iter().collect()),
            _ => Node::Text(name),
        }
    }

    fn matrix(&mut self) -> Node {
        self.0.next_if_eq(&'{');
        let (mut rows, mut row) = (Vec::new(), Vec::new());
        loop {
            let (cell, stop) = self.until(true, &['&', ROW_END, '}']);
            row.push(cell);
            if stop != Some('&') {
                rows.push(std::mem::take(&mut row));
            }
            if matches!(stop, Some('}') | None) {
                return Node::Matrix(rows);
            }
        }
    }
}

fn push_letter(nodes: &mut Vec<Node>, letter: char, math: bool) {
    let leans =
        math && (letter.is_ascii_alphabetic() || matches!(letter, 'α'..='ω' | 'ϵ' | 'ϑ' | 'ϕ' | 'ϱ' | '∂'));
    match (nodes.last_mut(), leans) {
        (Some(Node::Variable(text)), true) | (Some(Node::Text(text)), false) => text.push(letter),
        (_, true) => nodes.push(Node::Variable(letter.into())),
        (_, false) => nodes.push(Node::Text(letter.into())),
    }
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn mathematics_flattens_to_readable_text() {
        assert_eq!(plain("$α_0 = \\frac{r^Tr}{κ + 1}$"), "α₀ = rᵀr/(κ + 1)");
        assert_eq!(plain("$x_{k+1}$ and $\\mat{3&2\\;2&6}$"), "x_(k+1) and [3 2; 2 6]");
    }

    #[test]
    fn verbatim_text_is_never_markup() {
        for text in ["$x_1$", "\\frac{a}{b}}", "a\\;b & c\\", "<b>%1"] {
            assert_eq!(plain(&format!("${}$", verbatim(text))), text);
        }
    }
}

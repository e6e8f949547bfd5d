//! Parsed mathematics as LaTeX, with `\left` and `\right` around what is tall.

use super::letters::{symbol, upright};
use crate::words::markup::{self, Node, Style, THIN_SPACE};
use crate::words::symbols::{self, Class};

/// A formula so far.
#[derive(Default)]
struct Row {
    out: String,
    /// Where the last atom starts.
    last: usize,
    /// The signs of the scripts that the last atom has.
    scripts: String,
    /// Where each bracket that is still open stands, its character, and whether it holds something tall.
    open: Vec<(usize, char, bool)>,
}

/// What goes between `\(` and `\)`.
pub(super) fn math(nodes: &[Node]) -> String {
    let mut row = Row::default();
    row.nodes(nodes);
    row.out.trim().into()
}

fn is_tall(node: &Node) -> bool {
    match node {
        Node::Fraction(..) | Node::Matrix(_) => true,
        Node::Group(Style::Sub | Style::Sup, _) | Node::Text(_) | Node::Variable(_) | Node::Verbatim(_) => {
            false
        }
        Node::Group(_, inner) | Node::Ink(_, inner) => inner.iter().any(is_tall),
    }
}

impl Row {
    fn atom(&mut self, latex: &str, tall: bool) {
        self.last = self.out.len();
        self.scripts.clear();
        self.out.push_str(latex);
        self.open.iter_mut().for_each(|open| open.2 |= tall);
    }

    /// TeX refuses a second script of one kind, and a prime counts as an exponent.
    fn script(&mut self, sign: char, latex: &str) {
        if self.scripts.contains(sign) && !(latex.starts_with('\'') && self.out.ends_with('\'')) {
            self.atom("{}", false);
        }
        self.scripts.push(sign);
        self.out.truncate(self.out.trim_end().len().max(self.last));
        self.out.push_str(latex);
    }

    fn nodes(&mut self, nodes: &[Node]) {
        for (i, node) in nodes.iter().enumerate() {
            let is_base = markup::is_base(&nodes[i + 1..]);
            let latex = match node {
                Node::Text(text) | Node::Variable(text) => {
                    self.text(text, is_base);
                    continue;
                }
                Node::Group(style @ (Style::Sub | Style::Sup), inner) => {
                    let sign = if *style == Style::Sub { '_' } else { '^' };
                    let script =
                        if *inner == [Node::Text("T".into())] { "\\mathsf{T}".into() } else { math(inner) };
                    self.script(sign, &format!("{sign}{{{script}}}"));
                    continue;
                }
                Node::Ink(name, inner) if name == markup::LIT => ["\\boxed{", &math(inner), "}"].concat(),
                Node::Group(Style::Math, inner) | Node::Ink(_, inner) => {
                    match markup::bracketed_matrix(inner) {
                        Some((open, rows, close)) => matrix(open, rows, close),
                        None if is_base => ["{", &math(inner), "}"].concat(),
                        None => {
                            self.nodes(inner);
                            continue;
                        }
                    }
                }
                Node::Verbatim(text) => upright(text),
                Node::Group(Style::Root, inner) => ["\\sqrt{", &math(inner), "}"].concat(),
                Node::Group(Style::Bold, inner) => ["\\boldsymbol{", &math(inner), "}"].concat(),
                Node::Fraction(top, bottom) => ["\\frac{", &math(top), "}{", &math(bottom), "}"].concat(),
                Node::Matrix(rows) => matrix('[', rows, ']'),
            };
            self.atom(&latex, is_tall(node));
        }
    }

    fn text(&mut self, text: &str, is_base: bool) {
        for (at, letter) in text.char_indices() {
            let rest = &text[at + letter.len_utf8()..];
            let letter = if markup::is_sum(letter, rest, is_base) { '∑' } else { letter };
            let (latex, class) = (symbol(letter), Class::of(letter));
            match class {
                _ if matches!(letter, '′' | '″' | '°') => self.script('^', &latex),
                _ if letter == THIN_SPACE => {}
                _ if letter == ' ' && rest.starts_with(' ') => self.atom("\\quad ", false),
                _ if letter == ' ' && self.out.ends_with(' ') => {}
                Class::Accent => {
                    let base = self.out.split_off(self.last);
                    self.atom(&format!("{}{{{}}}", latex.trim_end(), base.trim_end()), false);
                }
                Class::Close | Class::Bar
                    if self.open.last().is_some_and(|open| class == Class::Close || open.1 == letter) =>
                {
                    let grown = self.open.pop().filter(|open| open.2);
                    grown.iter().for_each(|open| self.out.insert_str(open.0, "\\left"));
                    self.atom(&[if grown.is_some() { "\\right" } else { "" }, &latex].concat(), false);
                    self.last = grown.map_or(self.last, |open| open.0);
                }
                _ => {
                    self.atom(&latex, class == Class::Large);
                    self.open.extend(
                        matches!(class, Class::Open | Class::Bar).then_some((self.last, letter, false)),
                    );
                }
            }
            // An accent or a script must not take in a bracket that is still open.
            if matches!(class, Class::Open | Class::Bar)
                && self.open.last().is_some_and(|open| open.0 == self.last)
            {
                self.last = self.out.len();
            }
        }
    }
}

fn matrix(open: char, rows: &markup::Rows, close: char) -> String {
    let name = symbols::environment(open, close);
    let row = |row: &Vec<Vec<Node>>| row.iter().map(|cell| math(cell)).collect::<Vec<_>>().join(" & ");
    let body = join_rows(rows.iter().map(row).collect(), " \\\\ ");
    match rows.iter().map(Vec::len).max() {
        // The matrices of amsmath stop at ten columns.
        Some(columns @ 11..) => {
            let [open, close] =
                [open, close].map(|letter| if letter == ' ' { ".".into() } else { symbol(letter) });
            format!(
                "\\left{open}\\begin{{array}}{{{}}} {body} \\end{{array}}\\right{close}",
                "c".repeat(columns)
            )
        }
        _ => format!("\\begin{{{name}}} {body} \\end{{{name}}}"),
    }
}

/// A square bracket or star at the start of a row would be taken for an option of the `\\` before it.
pub(crate) fn join_rows(rows: Vec<String>, between: &str) -> String {
    let guarded = |row: String| if row.starts_with(['[', '*']) { ["{}", &row].concat() } else { row };
    rows.into_iter().map(guarded).collect::<Vec<_>>().join(between)
}

//! Markup and read-outs as LaTeX, for a document that loads `amsmath` and `amssymb`.
//!
//! Colours are left out, and a lit factor is boxed. Users' text is escaped.

use crate::kit::{Readout, Table};
use crate::words::markup::{self, Node, Style};
use crate::words::symbols::{self, Class};
use crate::words::{Lang, Message};

/// Markup as running text, with its mathematics in `\(…\)`.
pub(crate) fn text(markup: &str) -> String {
    prose(&markup::parse(markup))
}

/// Markup that is mathematics throughout, as what goes between `\(` and `\)`.
pub(crate) fn formula(markup: &str) -> String {
    math(&markup::parse(&["\\m{", markup, "}"].concat()))
}

/// Read-outs as paragraphs, displayed formulas and tables. Buttons are left out.
pub(crate) fn readouts(readouts: &[Readout], lang: Lang) -> String {
    let pieces = readouts.iter().map(|piece| readout(piece, lang)).filter(|piece| !piece.is_empty());
    pieces.collect::<Vec<_>>().join("\n")
}

fn readout(piece: &Readout, lang: Lang) -> String {
    let say = |message: &Message| text(&message.markup(lang));
    match piece {
        Readout::Words(words) => say(words) + "\n",
        Readout::Formulas(all) if !all.is_empty() => {
            let displayed = |one: &Message| match &markup::parse(&one.markup(lang))[..] {
                [Node::Group(Style::Math, inner)] => math(inner),
                nodes => ["\\text{", &prose(nodes), "}"].concat(),
            };
            environment("gather*", "", all.iter().map(displayed).collect())
        }
        Readout::Table(table) => tabular(table, &say),
        Readout::Listing(lines, _) => {
            let line = |(indent, line): &(usize, Message)| "\\quad ".repeat(*indent) + &say(line);
            environment("tabular", "{l}", lines.iter().map(line).collect())
        }
        Readout::Card(pieces) => readouts(pieces, lang),
        Readout::Formulas(_) | Readout::Copy(_) => String::new(),
    }
}

fn tabular(table: &Table, say: &dyn Fn(&Message) -> String) -> String {
    let Some(columns) = table.rows.iter().map(Vec::len).max() else { return String::new() };
    let rows = table.rows.iter().enumerate().map(|(i, row)| {
        let cells: Vec<String> = row.iter().map(|cell| say(&cell.content)).collect();
        [if i == 1 { "\\hline\n" } else { "" }, &cells.join(" & ")].concat()
    });
    let caption = table.caption.as_ref().map(|caption| say(caption) + "\n\n").unwrap_or_default();
    caption + &environment("tabular", &format!("{{{}}}", "c".repeat(columns.max(1))), rows.collect())
}

fn environment(name: &str, columns: &str, rows: Vec<String>) -> String {
    format!("\\begin{{{name}}}{columns}\n{}\n\\end{{{name}}}\n", join_rows(rows, " \\\\\n"))
}

/// A square bracket or star at the start of a row would be taken for an option of the `\\` before it.
fn join_rows(rows: Vec<String>, between: &str) -> String {
    let guarded = |row: String| if row.starts_with(['[', '*']) { ["{}", &row].concat() } else { row };
    rows.into_iter().map(guarded).collect::<Vec<_>>().join(between)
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

fn escape(text: &str, out: &mut String) {
    for letter in text.chars() {
        match letter {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => out.extend(['\\', letter]),
            '\\' => out.push_str("\\textbackslash{}"),
            '^' => out.push_str("\\textasciicircum{}"),
            '~' => out.push_str("\\textasciitilde{}"),
            '\u{a0}' | '\u{202f}' => out.push('~'),
            '\0'..' ' => out.push(' '),
            // Text fonts lack these.
            _ if "<>|−".contains(letter)
                || !letter.is_ascii()
                    && Class::of(letter) != Class::Accent
                    && symbols::command(letter).is_some() =>
            {
                out.extend(["\\(", symbol(letter).trim_end(), "\\)"])
            }
            _ => out.push(letter),
        }
    }
}

/// One character in mathematics. A command that is a word ends with a space.
fn symbol(letter: char) -> String {
    let written = match letter {
        '−' => "-",
        '′' => "'",
        '″' => "''",
        '°' => "^\\circ ",
        '‖' => "\\|",
        '≔' => ":=",
        '–' => "\\text{--}",
        '\u{a0}' => "~",
        '\u{202f}' => "",
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => return format!("\\{letter}"),
        ' '..='~' if !"\\^~".contains(letter) => return letter.into(),
        _ => {
            return match (symbols::command(letter), symbols::alphabet_of(letter)) {
                (Some(name), _) => format!("\\{name} "),
                (_, Some((name, capital))) => format!("\\{name}{{{capital}}}"),
                _ => upright(letter.encode_utf8(&mut [0; 4])),
            };
        }
    };
    written.into()
}

fn upright(text: &str) -> String {
    if symbols::is_function(text) {
        return format!("\\{text} ");
    }
    let mut out = String::new();
    escape(text, &mut out);
    match text {
        "Σ" => "\\Sigma ".into(),
        _ if text.bytes().all(|byte| byte.is_ascii_alphabetic()) => format!("\\mathrm{{{out}}}"),
        _ => format!("\\text{{{out}}}"),
    }
}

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

fn math(nodes: &[Node]) -> String {
    let mut row = Row::default();
    row.nodes(nodes);
    row.out.trim().into()
}

fn is_tall(node: &Node) -> bool {
    match node {
        Node::Fraction(..) | Node::Matrix(_) => true,
        Node::Group(Style::Sub | Style::Sup, _) | Node::Variable(_) | Node::Verbatim(_) => false,
        Node::Group(_, inner) | Node::Ink(_, inner) => inner.iter().any(is_tall),
        Node::Text(_) => false,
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
                _ if letter == '\u{202f}' => {}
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
    let name = match (open, close) {
        ('(', _) => "pmatrix",
        ('|', _) => "vmatrix",
        ('‖', _) => "Vmatrix",
        ('{', ' ') => "cases",
        ('{', _) => "Bmatrix",
        (' ', _) => "matrix",
        _ => "bmatrix",
    };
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

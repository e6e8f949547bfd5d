//! One formula in TeX into markup, by recursive descent.

use crate::words::Message;
use crate::words::markup::{self, push_escaped};
use crate::words::symbols::{self, Class};

/// The most characters in one formula.
const LONGEST: usize = 2000;
/// The most groups, arguments and matrices inside each other.
const DEEPEST: usize = 20;

/// Commands for sizes and fine spacing, which the typesetting chooses by itself.
const IGNORED: &str = "! big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr middle limits nolimits \
    displaystyle textstyle";

/// The markup of one formula in TeX, given without `\(` and `\)`.
pub(crate) fn formula(tex: &str) -> Result<String, Message> {
    if tex.chars().nth(LONGEST).is_some() {
        return Err(say!("tex.too-long", LONGEST));
    }
    let mut reader = Reader { rest: tex, depth: 0, face: "mathit", script: false };
    Ok(reader.until("", &[""])?.0)
}

/// A formula so far, spaced as one would type it, since plain text and pictures keep the spaces.
#[derive(Default)]
struct Row {
    markup: String,
    /// The class of the last piece, and whether a space is due after it.
    last: Option<(Class, bool)>,
    /// The signs of the scripts that the last piece has.
    scripts: String,
    /// Whether it may have more than one token.
    braced: bool,
}

impl Row {
    fn push(&mut self, markup: &str, class: Class, script: bool) {
        let (last, due) = self.last.unwrap_or((Class::Open, false));
        let spaced = match class {
            Class::Binary => last.ends_operand() && !script,
            Class::Relation => !script,
            _ => class == Class::Large,
        };
        let clings = matches!(class, Class::Close | Class::Punctuation | Class::Space)
            || (last, class) == (Class::Large, Class::Open)
            || (last, class) == (Class::Relation, Class::Relation);
        if !clings && (due || spaced && last.ends_operand()) {
            self.markup.push(' ');
        }
        self.markup.push_str(markup);
        self.scripts.clear();
        self.last = Some(match class {
            Class::Space => (last, false),
            _ => (class, spaced || class == Class::Punctuation && !script),
        });
    }
}

struct Reader<'a> {
    rest: &'a str,
    depth: usize,
    /// The command that has chosen the alphabet.
    face: &'a str,
    script: bool,
}

type Read<T> = Result<T, Message>;

impl<'a> Reader<'a> {
    /// The next character or command, or nothing at the end.
    fn token(&mut self) -> &'a str {
        let text = self.rest.trim_ascii_start();
        let first = |text: &str| text.chars().next().map_or(0, char::len_utf8);
        let length = match text.strip_prefix('\\') {
            Some(name) => 1 + name.bytes().take_while(u8::is_ascii_alphabetic).count().max(first(name)),
            None => first(text),
        };
        self.rest = &text[length..];
        &text[..length]
    }

    fn take(&mut self, sign: &str) -> bool {
        self.rest.trim_ascii_start().strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    fn deeper<T>(&mut self, read: &dyn Fn(&mut Self) -> Read<T>) -> Read<T> {
        if self.depth > DEEPEST {
            return Err(say!("tex.too-deep", DEEPEST));
        }
        let (face, script) = (self.face, self.script);
        self.depth += 1;
        let result = read(self);
        (self.depth, self.face, self.script) = (self.depth - 1, face, script);
        result
    }

    /// What follows `opener` up to the first of `stops`, and the stop that was met.
    fn until(&mut self, opener: &str, stops: &[&str]) -> Read<(String, &'a str)> {
        self.deeper(&|reader| {
            let mut row = Row { braced: true, ..Row::default() };
            loop {
                match reader.token() {
                    stop if stops.contains(&stop) => return Ok((row.markup, stop)),
                    "" => return Err(say!("tex.unclosed", opener)),
                    token => reader.piece(token, &mut row)?,
                }
            }
        })
    }

    /// A braced group, or else one token, for the command `owner`.
    fn argument(&mut self, owner: &str) -> Read<String> {
        match self.token() {
            "{" => Ok(self.until("{", &["}"])?.0),
            "" | "}" | "^" | "_" | "&" | "\\\\" => Err(say!("tex.no-argument", owner)),
            token => self.deeper(&|reader| {
                let mut row = Row::default();
                reader.piece(token, &mut row).map(|()| row.markup)
            }),
        }
    }

    fn argument_in(&mut self, face: &'a str, owner: &str) -> Read<String> {
        let before = std::mem::replace(&mut self.face, face);
        let argument = self.argument(owner);
        self.face = before;
        argument
    }

    /// The words of a braced group, without the braces inside it.
    fn text(&mut self, owner: &str) -> Read<String> {
        if !self.take("{") {
            return Err(say!("tex.no-argument", owner));
        }
        let (mut text, mut open, mut letters) = (String::new(), 1, self.rest.chars());
        while open > 0 {
            match letters.next().ok_or_else(|| say!("tex.unclosed", "{"))? {
                '{' => open += 1,
                '}' => open -= 1,
                '\\' if !letters.as_str().starts_with(|next: char| next.is_ascii_alphabetic()) => {
                    text.extend(letters.next())
                }
                letter => text.push(letter),
            }
        }
        self.rest = letters.as_str();
        Ok(text)
    }

    fn piece(&mut self, token: &'a str, row: &mut Row) -> Read<()> {
        let name = token.strip_prefix('\\').unwrap_or_default();
        let markup = match token {
            "^" | "_" => return self.attach(token, row),
            "}" | "&" | "$" | "#" | "\\" | "\\\\" | "\\(" | "\\right" | "\\end" => {
                return Err(say!("tex.misplaced", token));
            }
            "{" => ["\\m{", &self.until("{", &["}"])?.0, "}"].concat(),
            "\\frac" | "\\dfrac" | "\\tfrac" => {
                ["\\frac{", &self.argument(token)?, "}{", &self.argument(token)?, "}"].concat()
            }
            "\\binom" => {
                ["\\m{(\\mat{", &self.argument(token)?, "\\;", &self.argument(token)?, "})}"].concat()
            }
            "\\sqrt" if self.take("[") => {
                ["\\m{}^{", &self.until("[", &["]"])?.0, "}\\sqrt{", &self.argument(token)?, "}"].concat()
            }
            "\\sqrt" => ["\\sqrt{", &self.argument(token)?, "}"].concat(),
            "\\text" | "\\textrm" | "\\mbox" => markup::verbatim(&self.text(token)?),
            "\\mathrm" | "\\mathsf" | "\\mathtt" => self.argument_in("mathrm", token)?,
            "\\mathit" | "\\mathbb" | "\\mathcal" => self.argument_in(name, token)?,
            "\\mathbf" => ["\\b{", &self.argument_in("mathrm", token)?, "}"].concat(),
            "\\boldsymbol" | "\\bm" => ["\\b{", &self.argument(token)?, "}"].concat(),
            "\\boxed" => ["\\lit{", &self.argument(token)?, "}"].concat(),
            "\\begin" => self.matrix()?,
            "\\left" => {
                let (open, inside) = (self.bracket(token)?, self.until(token, &["\\right"])?.0);
                let close = self.bracket("\\right")?;
                row.push(&open, Class::Open, self.script);
                row.push(&(inside + &close), Class::Close, self.script);
                return Ok(());
            }
            _ if name == "operatorname" || symbols::is_function(name) => {
                self.take("*");
                let name = if name == "operatorname" { self.text(token)? } else { name.into() };
                row.push(&markup::verbatim(&name), Class::Large, self.script);
                return Ok(());
            }
            _ if IGNORED.split_ascii_whitespace().any(|ignored| ignored == name) => return Ok(()),
            _ => return self.symbol(token, row),
        };
        row.push(&markup, Class::Ordinary, self.script);
        Ok(())
    }

    fn attach(&mut self, sign: &str, row: &mut Row) -> Read<()> {
        if row.scripts.contains(sign) {
            return Err(say!("tex.double-script", sign));
        }
        let outer = std::mem::replace(&mut self.script, true);
        let script = self.argument(sign)?;
        self.script = outer;
        row.scripts.push_str(sign);
        match (sign, &*script) {
            ("^", "T") => row.markup.push_str("^T"),
            ("^", "′") => row.markup.push('′'),
            ("^", "∘") => row.markup.push('°'),
            _ => row.markup.extend([sign, "{", &script, "}"]),
        }
        row.last.get_or_insert((Class::Ordinary, false));
        Ok(())
    }

    fn symbol(&mut self, token: &'a str, row: &mut Row) -> Read<()> {
        let letter = match token {
            "-" => '−',
            "'" => '′',
            "~" | "\\ " => '\u{a0}',
            "\\qquad" => {
                row.push("\u{2003}", Class::Space, self.script);
                '\u{2003}'
            }
            "\\not" if self.take("=") => '≠',
            "\\not" if self.take("\\in") => '∉',
            _ => character(token).ok_or_else(|| say!("tex.unknown", token))?,
        };
        let (mut markup, mut class) = (String::new(), Class::of(letter));
        match self.face {
            _ if class == Class::Accent && token.starts_with('\\') => {
                (markup, class) = (format!("\\m{{{}}}{letter}", self.argument(token)?), Class::Ordinary);
            }
            // In the markup a capital sigma before an index is a sum.
            _ if letter == 'Σ' => markup = markup::verbatim("Σ"),
            // Upright letters in a row are one name, unless only the first is the argument.
            "mathrm" if letter.is_ascii_alphabetic() => {
                let more =
                    self.rest.bytes().take_while(|byte| row.braced && byte.is_ascii_alphabetic()).count();
                markup = markup::verbatim(&[token, &self.rest[..more]].concat());
                self.rest = &self.rest[more..];
            }
            face => push_escaped(symbols::in_alphabet(face, letter).unwrap_or(letter), &mut markup),
        }
        if class == Class::Bar && !row.last.is_some_and(|last| last.0.ends_operand()) {
            class = Class::Open;
        }
        row.push(&markup, class, self.script);
        Ok(())
    }

    /// The bracket after `\left` or `\right`. It needs no size, since brackets grow by themselves.
    fn bracket(&mut self, owner: &str) -> Read<String> {
        let mut markup = String::new();
        match character(self.token()) {
            Some('.') => {}
            Some('<') => markup.push('⟨'),
            Some('>') => markup.push('⟩'),
            Some(letter) if matches!(Class::of(letter), Class::Open | Class::Close | Class::Bar) => {
                push_escaped(letter, &mut markup)
            }
            _ => return Err(say!("tex.no-bracket", owner)),
        }
        Ok(markup)
    }

    fn matrix(&mut self) -> Read<String> {
        let name = self.text("\\begin")?;
        let opener = ["\\begin{", &name, "}"].concat();
        let (mut open, mut close) = (String::new(), String::new());
        match symbols::brackets(&name).ok_or_else(|| say!("tex.unknown", &*opener))? {
            // The markup's matrices have these unless they bring their own.
            ('[', ']') => {}
            (first, last) => {
                push_escaped(first, &mut open);
                push_escaped(last, &mut close);
            }
        }
        let mut cells = String::new();
        loop {
            let (cell, stop) = self.until(&opener, &["&", "\\\\", "\\end"])?;
            cells += &cell;
            match stop {
                "&" => cells.push('&'),
                "\\\\" if !self.rest.trim_ascii_start().starts_with("\\end") => cells.push_str("\\;"),
                "\\end" if self.text(stop)? != name => return Err(say!("tex.unclosed", opener)),
                "\\end" => return Ok(["\\m{", &open, "\\mat{", &cells, "}", &close, "}"].concat()),
                _ => {}
            }
        }
    }
}

/// The one character that a token stands for.
fn character(token: &str) -> Option<char> {
    match token.strip_prefix('\\') {
        Some(name @ ("{" | "}" | "$" | "%" | "&" | "#")) => name.chars().next(),
        Some(name) => symbols::character(name),
        None => token.chars().next(),
    }
}

//! Cuts what people type, and what programs print, into a sheet: brackets, calls and LaTeX.

mod latex;
mod printed;

use super::{
    limits::MAX_NESTING,
    number::{self, is_word},
    sheet::Sheet,
    text::{Fault, Outcome, cut, fold, head, is_among, is_comment, peek, skip_spaces, trim},
};

const TRANSPOSES: &str = "' .' .T ^T ᵀ ^⊤ ⊤ ^\\top ^\\intercal ^\\mathsfT ^\\mathrmT ^\\textT";

/// NumPy wraps a long vector at 75 columns, so a shorter line was ended on purpose.
const WRAPPED_LINE: usize = 50;

/// What stands around the cells and changes their meaning.
#[derive(Default)]
pub(super) struct Wrapping<'a> {
    /// A number that multiplies every entry, as in MATLAB's `1.0e+03 *`.
    pub factor: Option<&'a str>,
    pub transposed: bool,
    /// The cells are the diagonal of a matrix.
    pub diagonal: bool,
    /// Square brackets or braces enclose the cells, as in program code.
    pub code: bool,
    /// A comma had a space after it.
    pub loose_commas: bool,
    /// Two cells had only space between them.
    pub spaces: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Bracket {
    List,
    /// As in `np.array(…)`.
    Call,
    /// As in `np.float64(…)`, around one number.
    Cast,
    /// From `\begin` to `\end`.
    Latex,
}

/// The state of one pass over a text.
#[derive(Default)]
pub(super) struct Splitter<'a> {
    pub sheet: Sheet<'a>,
    pub wrapping: Wrapping<'a>,
    /// A comma between two digits belongs to the number.
    pub decimal_comma: bool,
    /// A vector is wanted, so a long line in brackets goes on in the next.
    pub vector: bool,
    rest: &'a str,
    /// Each open bracket, with its text.
    open: Vec<(Bracket, &'a str)>,
    /// How many brackets enclose the numbers, once there is one.
    depth: Option<usize>,
    /// The line began with a word, so its brackets are only characters.
    prose: bool,
    after_comma: bool,
}

impl<'a> Splitter<'a> {
    /// Fills the sheet and the wrapping from `text`.
    pub fn split(&mut self, text: &'a str) -> Outcome<()> {
        self.rest = text;
        let mut line_start = text.len();
        while let Some(letter) = self.rest.chars().next() {
            let here = self.rest;
            let (sign, after) = here.split_at(letter.len_utf8());
            self.rest = after;
            match fold(letter) {
                '#' | '%' | '/' | '`' if self.begins_comment(here) => self.rest = cut(here, "\n").1,
                ' ' | '"' | '`' | '$' => {}
                '\n' if here.starts_with("\r\n") => {}
                '\n' => {
                    self.end_line(line_start - here.len());
                    line_start = after.len();
                }
                ',' | '&' if self.after_comma => return Err(Fault::at(sign, say!("input.empty-cell"))),
                ',' | '&' => {
                    self.after_comma = true;
                    self.wrapping.loose_commas |= peek(after) == ' ';
                }
                // `[[3; 2] [2; 6]]` joins columns, not rows.
                ';' if self.count(Bracket::List) > 1 => return Err(unexpected(sign)),
                ';' => self.end_row(false),
                '[' if self.skip_r_label(after)? => {}
                '[' | '(' | '{' if !self.prose => self.enter(Bracket::List, sign)?,
                ']' | ')' | '}' if !self.prose => self.leave(sign)?,
                '\\' if letter == '\\' && self.command(here)? => {}
                _ => self.cell(here)?,
            }
        }
        if let Some(&(_, sign)) = self.open.last() {
            return Err(Fault::quoting(sign, say!("input.unclosed")));
        }
        self.end_row(true);
        Ok(())
    }

    fn count(&self, kind: Bracket) -> usize {
        self.open.iter().filter(|open| open.0 == kind).count()
    }

    fn in_latex(&self) -> bool {
        matches!(self.open.last(), Some((Bracket::Latex, _)))
    }

    /// After a bare number, `%` is a per cent sign and `//` a fraction.
    fn begins_comment(&self, here: &str) -> bool {
        is_comment(here) && (here.starts_with('#') || self.sheet.at_row_start() || !self.open.is_empty())
    }

    fn end_row(&mut self, bare: bool) {
        self.sheet.end_row(bare);
        (self.prose, self.after_comma) = (false, false);
    }

    fn end_line(&mut self, length: usize) {
        let wrapped = (self.vector || self.wrapping.diagonal) && (self.after_comma || length >= WRAPPED_LINE);
        if self.open.is_empty() {
            if !printed::continues_vector(self.rest) {
                self.end_row(true);
            }
        } else if !(wrapped || self.in_latex() || self.count(Bracket::List) > 1) {
            self.end_row(false);
        }
    }

    fn enter(&mut self, kind: Bracket, sign: &'a str) -> Outcome<()> {
        if self.open.len() == MAX_NESTING || (kind == Bracket::List && self.count(kind) == 2) {
            return Err(Fault::at(sign, say!("input.nested")));
        }
        self.wrapping.code |= peek(sign) != '(';
        self.after_comma = false;
        self.open.push((kind, sign));
        Ok(())
    }

    fn leave(&mut self, sign: &'a str) -> Outcome<()> {
        let Some((kind, opening)) = self.open.pop() else { return Err(unexpected(sign)) };
        if !matches!((peek(opening), peek(sign)), ('(', ')') | ('[', ']') | ('{', '}') | ('\\', '\\')) {
            return Err(unexpected(sign));
        }
        if kind != Bracket::Cast {
            self.end_row(false);
        }
        if self.open.is_empty() {
            let next = skip_spaces(self.rest);
            let suffix = cut(head(next, 20), " \n;$").0;
            let rest = &next[suffix.len()..];
            let mut bare = String::new();
            bare.extend(suffix.chars().map(fold).filter(|letter| !matches!(letter, '{' | '}')));
            if is_among(bare.strip_suffix("\\]").or(bare.strip_suffix("\\)")).unwrap_or(&bare), TRANSPOSES) {
                (self.wrapping.transposed, self.rest) = (true, rest);
            } else if suffix == "." {
                self.rest = rest;
            }
        }
        Ok(())
    }

    /// The length of the cell that begins `here`; at least one character.
    fn cell_length(&self, here: &str) -> usize {
        let (latex, mut braces, mut previous) = (self.in_latex(), 0, ' ');
        for (i, letter) in here.char_indices() {
            let letter = fold(letter);
            let ends = match letter {
                '0'..='9' | '.' | '-' => false,
                '\\' => ["\\\\", "\\end", "\\begin", "\\right", "\\left", "\\cr", "\\]", "\\)"]
                    .iter()
                    .any(|stop| here[i..].starts_with(stop)),
                '&' | '\n' => true,
                _ if latex => letter == '%',
                '{' if matches!(previous, 'c' | '}' | '^') || here[i..].starts_with("{,}") => {
                    braces += 1;
                    false
                }
                '}' if braces > 0 => {
                    braces -= 1;
                    false
                }
                ',' if braces > 0 => false,
                ',' if self.decimal_comma && previous.is_ascii_digit() => {
                    !here.get(i + 1..).is_some_and(|next| peek(next).is_ascii_digit())
                }
                ' ' | ',' | ';' | '"' | '`' | '$' => true,
                '[' | ']' | '(' | ')' | '{' | '}' => !self.prose,
                _ => false,
            };
            if ends && i > 0 {
                return i;
            }
            previous = letter;
        }
        here.len()
    }

    fn cell(&mut self, here: &'a str) -> Outcome<()> {
        let starts_row = self.open.is_empty() && self.sheet.at_row_start();
        if starts_row && self.depth.is_none() && self.preamble(here)? {
            return Ok(());
        }
        let mut cell;
        (cell, self.rest) = here.split_at(self.cell_length(here));
        cell = trim(cell);
        if !self.prose && is_word(cell) {
            if self.call(cell)? {
                return Ok(());
            } else if is_among(cell, "Column Columns") && self.depth.is_some() {
                return Err(Fault::at(cell, say!("input.wrapped")));
            } else if !starts_row {
                return Err(Fault::quoting(cell, say!("input.not-number")));
            }
            self.prose = true;
            (cell, self.rest) = here.split_at(self.cell_length(here));
        }
        if !self.prose {
            if starts_row && self.depth.is_none() && self.take_factor(cell) {
                return Ok(());
            }
            let depth = self.open.len() - self.count(Bracket::Cast);
            if *self.depth.get_or_insert(depth) != depth || self.wrapping.transposed {
                return Err(number::lone(cell).err().unwrap_or_else(|| unexpected(cell)));
            }
        }
        self.wrapping.spaces |= !(self.prose || self.after_comma || self.sheet.at_row_start());
        self.after_comma = false;
        self.sheet.push(cell)
    }

    /// Enters the call that `word` names, if it is known to leave its numbers as they are.
    fn call(&mut self, word: &str) -> Outcome<bool> {
        if word.starts_with("dtype") && self.count(Bracket::Call) > 0 {
            self.rest = cut(self.rest, ")").1;
            return Ok(true);
        }
        let name = word.bytes().rposition(|byte| byte == b'.').map_or(word, |dot| &word[dot + 1..]);
        let Some(sign) = self.rest.get(..1).filter(|sign| matches!(*sign, "(" | "[")) else {
            return Ok(false);
        };
        let kind = if is_among(name, "array asarray matrix mat tensor vector c rbind") {
            Bracket::Call
        } else if is_among(name, "float64 int64") {
            Bracket::Cast
        } else if is_among(name, "diag diagm diagonal DiagonalMatrix") && self.depth.is_none() {
            (self.wrapping.diagonal, self.sheet.square) = (true, false);
            Bracket::Call
        } else {
            return Ok(false);
        };
        self.rest = &self.rest[1..];
        self.enter(kind, sign).map(|()| true)
    }
}

fn unexpected(sign: &str) -> Fault {
    Fault::quoting(sign, say!("input.brackets"))
}

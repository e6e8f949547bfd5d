//! Cuts what people type, and what programs print, into cells: brackets, calls and LaTeX.

mod latex;
mod printed;

pub(super) use printed::without_footer;

use super::expected::Expected;
use crate::input::{
    cell::is_word,
    error::{ReadError, ReadResult},
    limits::MAX_NESTING,
    number,
    table::Cells,
    text::{cut, fold, is_among, is_comment, peek, trim},
};
use latex::Command;

/// NumPy wraps a long vector at 75 columns, so a shorter line was ended on purpose.
const WRAPPED_LINE: usize = 50;

/// What stands around the cells and changes their meaning.
#[derive(Default)]
pub(super) struct Surroundings<'a> {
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
struct Scanner<'a> {
    cells: Cells<'a>,
    surroundings: Surroundings<'a>,
    /// A comma between two digits belongs to the number.
    decimal_comma: bool,
    /// A vector is wanted, so a long line in brackets goes on in the next.
    vector: bool,
    rest: &'a str,
    /// Each open bracket, with its text.
    open: Vec<(Bracket, &'a str)>,
    /// How many brackets enclose the numbers, once there is one.
    depth: Option<usize>,
    /// How many of those are plain lists. All but the inner two must enclose the whole matrix.
    lists: usize,
    /// The line began with a word, so its brackets are only characters.
    prose: bool,
    after_comma: bool,
    /// How many entries of a vector were given by name, as in `x = 1, y = 2`.
    coordinates: usize,
    /// The brackets around the whole matrix have closed, so another number would be in a third dimension.
    complete: bool,
}

/// The cells of `text`, and what stands around them. With `decimal_comma`, a comma between two digits
/// belongs to the number.
pub(super) fn split(
    text: &str,
    expected: Expected,
    decimal_comma: bool,
) -> ReadResult<(Cells<'_>, Surroundings<'_>)> {
    let cells = Cells::new(expected == Expected::Square);
    let mut scanner = Scanner { cells, decimal_comma, vector: expected.is_vector(), ..Scanner::default() };
    scanner.scan(text)?;
    Ok((scanner.cells, scanner.surroundings))
}

impl<'a> Scanner<'a> {
    fn scan(&mut self, text: &'a str) -> ReadResult<()> {
        self.rest = printed::after_tuple_of_names(text).unwrap_or(text);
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
                ',' | '&' if self.after_comma => return Err(ReadError::at(sign, say!("input.empty-cell"))),
                ',' | '&' => {
                    self.after_comma = true;
                    self.surroundings.loose_commas |= peek(after) == ' ';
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
            return Err(quoting!(sign, "input.unclosed"));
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
        is_comment(here) && (here.starts_with('#') || self.cells.at_row_start() || !self.open.is_empty())
    }

    fn end_row(&mut self, bare: bool) {
        self.cells.end_row(bare);
        (self.prose, self.after_comma) = (false, false);
    }

    fn end_line(&mut self, length: usize) {
        let wrapped =
            (self.vector || self.surroundings.diagonal) && (self.after_comma || length >= WRAPPED_LINE);
        if self.open.is_empty() {
            if !printed::continues_vector(self.rest) {
                self.end_row(true);
            }
        } else if !(wrapped || self.in_latex() || self.count(Bracket::List) > 1) {
            self.end_row(false);
        }
    }

    fn enter(&mut self, kind: Bracket, sign: &'a str) -> ReadResult<()> {
        if self.open.len() == MAX_NESTING {
            return Err(ReadError::at(sign, say!("input.nested", MAX_NESTING)));
        }
        self.surroundings.code |= peek(sign) != '(';
        self.after_comma = false;
        self.open.push((kind, sign));
        Ok(())
    }

    fn leave(&mut self, sign: &'a str) -> ReadResult<()> {
        let Some((kind, opening)) = self.open.pop() else { return Err(unexpected(sign)) };
        if !matches!((peek(opening), peek(sign)), ('(', ')') | ('[', ']') | ('{', '}') | ('\\', '\\')) {
            return Err(unexpected(sign));
        }
        if kind != Bracket::Cast {
            self.end_row(false);
        }
        let lists = self.count(Bracket::List);
        self.complete |= kind == Bracket::List && self.lists > 2 && lists + 2 == self.lists;
        if self.open.is_empty() {
            let transposed;
            (transposed, self.rest) = printed::suffix(self.rest);
            self.surroundings.transposed |= transposed;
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

    fn cell(&mut self, here: &'a str) -> ReadResult<()> {
        let starts_row = self.open.is_empty() && self.cells.at_row_start();
        let named_in_turn = self.vector && self.open.is_empty() && self.coordinates == self.cells.count();
        if let Some(rest) = named_in_turn.then(|| printed::after_coordinate(here, self.coordinates)).flatten()
        {
            (self.rest, self.coordinates) = (rest, self.coordinates + 1);
            return Ok(());
        } else if starts_row && self.depth.is_none() {
            if let Some(title) = printed::title(here) {
                self.rest = &here[title.len()..];
                return self.cells.push(title);
            } else if let Some(rest) = printed::after_name(here) {
                self.rest = rest;
                return Ok(());
            }
        }
        let mut cell;
        (cell, self.rest) = here.split_at(self.cell_length(here));
        cell = trim(cell);
        if !self.prose && is_word(cell) {
            if self.call(cell)? {
                return Ok(());
            } else if is_among(cell, &["Column", "Columns"]) && self.depth.is_some() {
                return Err(ReadError::at(cell, say!("input.wrapped")));
            } else if !starts_row {
                return Err(quoting!(cell, "input.not-number"));
            }
            self.prose = true;
            (cell, self.rest) = here.split_at(self.cell_length(here));
        }
        if !self.prose {
            let may_be_factor = starts_row && self.depth.is_none() && self.surroundings.factor.is_none();
            if let Some((factor, rest)) = may_be_factor.then(|| printed::factor(cell, self.rest)).flatten() {
                (self.surroundings.factor, self.rest) = (Some(factor), rest);
                return Ok(());
            }
            let depth = self.open.len() - self.count(Bracket::Cast);
            if *self.depth.get_or_insert(depth) != depth || self.surroundings.transposed {
                return Err(number::standalone(cell).err().unwrap_or_else(|| unexpected(cell)));
            } else if self.complete {
                return Err(ReadError::at(cell, say!("input.nested-3d")));
            }
            self.lists = self.lists.max(self.count(Bracket::List));
        }
        self.surroundings.spaces |= !(self.prose || self.after_comma || self.cells.at_row_start());
        self.after_comma = false;
        self.cells.push(cell)
    }

    /// Acts on the LaTeX command that begins `here`, unless it is part of a number.
    fn command(&mut self, here: &'a str) -> ReadResult<bool> {
        let Some((command, name, rest)) = latex::command(here) else { return Ok(false) };
        self.rest = rest;
        match command {
            Command::Begin => self.enter(Bracket::Latex, name)?,
            Command::EndRow => self.end_row(false),
            Command::End => self.leave(name)?,
            Command::Nothing => {}
        }
        Ok(true)
    }

    /// Skips R's `[,1]`, `[1,]` or `[1]`; `after` follows the opening bracket.
    fn skip_r_label(&mut self, after: &'a str) -> ReadResult<bool> {
        let Some((label, rest)) = printed::r_label(after).filter(|_| self.open.is_empty()) else {
            return Ok(false);
        };
        if label.starts_with(',') && self.depth.is_some() {
            return Err(ReadError::at(after, say!("input.wrapped")));
        }
        self.rest = rest;
        Ok(true)
    }

    /// Enters the call that `word` names, if it is known to leave its numbers as they are.
    fn call(&mut self, word: &str) -> ReadResult<bool> {
        if word.starts_with("dtype") && self.count(Bracket::Call) > 0 {
            self.rest = cut(self.rest, ")").1;
            return Ok(true);
        }
        let name = word.rsplit_once('.').map_or(word, |(_, name)| name);
        let Some(sign) = self.rest.get(..1).filter(|sign| matches!(*sign, "(" | "[")) else {
            return Ok(false);
        };
        let kind = if is_among(name, &["array", "asarray", "matrix", "mat", "tensor", "vector", "c", "rbind"])
        {
            Bracket::Call
        } else if is_among(name, &["float64", "int64"]) {
            Bracket::Cast
        } else if is_among(name, &["diag", "diagm", "diagonal", "DiagonalMatrix"]) && self.depth.is_none() {
            (self.surroundings.diagonal, self.cells.square) = (true, false);
            Bracket::Call
        } else {
            return Ok(false);
        };
        self.rest = &self.rest[1..];
        self.enter(kind, sign).map(|()| true)
    }
}

fn unexpected(sign: &str) -> ReadError {
    quoting!(sign, "input.brackets")
}

//! What Octave's `save -text` writes: each variable under comments that give its name, type and size.

use super::{
    expected::Expected,
    listed::{Fields, Listed, Symmetry, whole},
    stored::Stored,
};
use crate::input::{
    error::{ReadError, ReadResult},
    limits::MAX_SPARSE_ORDER,
    table::Lines,
    text::{before, head, rest_of_line, shorten, trim},
};

/// How far into a text the first type is looked for, in bytes.
const TYPE_REACH: usize = 2_000;
/// The most variables among which the one that fits is looked for.
const MAX_VARIABLES: usize = 100;

/// The words of Octave's types. A comment such as `# type: stiffness` is nobody's format.
const TYPE_WORDS: &[&str] = &[
    "global",
    "float",
    "bool",
    "complex",
    "sparse",
    "diagonal",
    "permutation",
    "matrix",
    "scalar",
    "range",
    "double_range",
    "null_matrix",
    "string",
    "sq_string",
    "null_string",
    "cell",
    "struct",
    "function",
    "handle",
    "class",
    "lazy_index",
];

struct Variable<'a> {
    name: &'a str,
    /// As the file has it, such as `sparse matrix`.
    kind: &'a str,
    /// What follows the line of the type, up to the next variable.
    body: &'a str,
}

/// Reads the only variable of `text`, or the only one with the expected shape. None if it is not
/// Octave's, or is a plain table under a comment.
pub(super) fn read(text: &str, expected: Expected) -> Option<ReadResult<Stored>> {
    let variables = variables(text)?;
    // What a cell or a structure holds is listed like variables, and is none.
    let container = variables.iter().find(|variable| variable.is("cell") || variable.is("struct"));
    Some(match (container, &variables[..]) {
        (Some(container), _) => Err(quoting!(container.kind, "input.octave-type")),
        (_, [only]) if only.is_by_rows() && only.declared("rows").is_none() => return None,
        (_, [only]) => only.read(expected),
        _ => read_fitting(&variables, expected),
    })
}

/// Refuses an Octave file that would be misread as a table with comments.
pub(crate) fn check_octave_table(text: &str) -> ReadResult<()> {
    match &variables(text).unwrap_or_default()[..] {
        [] => Ok(()),
        [only] if only.is_by_rows() => Ok(()),
        [first, ..] => Err(ReadError::at(first.kind, say!("input.octave-table"))),
    }
}

fn variables(text: &str) -> Option<Vec<Variable<'_>>> {
    let is_type_word = |word: &str| {
        TYPE_WORDS.contains(&word)
            || word.trim_start_matches('u').starts_with("int") && word.ends_with(char::is_numeric)
    };
    comment(head(text, TYPE_REACH), "type").filter(|kind| kind.split(' ').all(is_type_word))?;
    let sections = text.split("# name:").filter_map(|section| {
        let kind = comment(head(section, TYPE_REACH), "type")?;
        let body = &section[before(section, kind).len() + kind.len()..];
        Some(Variable { name: rest_of_line(section), kind, body })
    });
    Some(sections.take(MAX_VARIABLES + 1).collect::<Vec<_>>()).filter(|variables| !variables.is_empty())
}

/// The value in the first line of the form `# key: value`.
fn comment<'a>(text: &'a str, key: &str) -> Option<&'a str> {
    let value =
        |line: &'a str| trim(trim(line).strip_prefix(['#', '%'])?).strip_prefix(key)?.strip_prefix(':');
    text.split(['\n', '\r']).find_map(value).map(trim)
}

fn read_fitting(variables: &[Variable], expected: Expected) -> ReadResult<Stored> {
    let wanted = if expected == Expected::Any { Expected::Square } else { expected };
    let mut fitting = variables.iter().filter_map(|variable| {
        let stored = variable.read(wanted).ok().filter(|stored| stored.rows.max(stored.columns) > 1)?;
        Some((variable.name, stored))
    });
    match (fitting.next(), fitting.next()) {
        (Some((name, mut stored)), None) if variables.len() <= MAX_VARIABLES => {
            stored.notes.push(say!("input.note-variable", shorten(name)));
            Ok(stored)
        }
        _ => {
            let names: Vec<&str> = variables.iter().map(|variable| variable.name).collect();
            Err(say!("input.octave-several", shorten(&names.join(", "))).into())
        }
    }
}

impl<'a> Variable<'a> {
    fn is(&self, word: &str) -> bool {
        self.kind.split(' ').any(|own| own == word)
    }

    fn declared(&self, key: &str) -> Option<usize> {
        whole(comment(head(self.body, TYPE_REACH), key)?)
    }

    /// Whether it is a full real matrix with a row a line.
    fn is_by_rows(&self) -> bool {
        let special = ["complex", "sparse", "diagonal", "permutation"].iter().any(|word| self.is(word));
        self.is("matrix") && !special && self.declared("ndims").is_none()
    }

    fn read(&self, expected: Expected) -> ReadResult<Stored> {
        let check = |size: [usize; 2], sparse: bool| match size {
            [0, _] | [_, 0] => Err(ReadError::at(self.kind, say!("input.empty"))),
            [rows, columns] => {
                expected.check(rows, columns, sparse).map_err(|error| ReadError::at(self.kind, error))
            }
        };
        let refusal = || quoting!(self.kind, "input.octave-type");
        let size = self.declared("rows").zip(self.declared("columns")).map(<[usize; 2]>::from);
        if self.is("complex") || self.is("permutation") {
            Err(refusal())
        } else if self.is("scalar") || self.kind.ends_with("bool") {
            self.listed(self.lines(), [1, 1]).dense()
        } else if self.kind.ends_with("range") {
            let values = self.range()?;
            check([1, values.len()], false)?;
            Ok(Stored::dense(1, values.len(), values))
        } else if self.is("sparse") {
            let (order, count) = self.extent();
            let size = size.unwrap_or([order; 2]);
            check(size, true)?;
            let fields = Fields { column: true, value: true };
            self.listed(self.lines(), size).sparse(self.declared("nnz").unwrap_or(count), fields)
        } else if self.is("diagonal") {
            let [rows, columns] = size.unwrap_or([self.extent().1; 2]);
            check([rows, columns], true)?;
            Expected::Square.check(rows, columns, true)?;
            Ok(Stored::diagonal(self.listed(self.lines(), [rows, 1]).dense()?.into_values()))
        } else if let Some([rows, columns]) = size.filter(|_| self.is_by_rows()) {
            check([rows, columns], false)?;
            let values = self.listed(self.lines(), [rows * columns, 1]).dense()?.into_values();
            Ok(Stored::dense(rows, columns, values))
        } else if self.is("matrix") && self.declared("ndims") == Some(2) {
            // Integers and truth values: the size in a line of its own, and then column after column.
            let mut lines = self.lines();
            lines.advance();
            let size =
                lines.field().and_then(whole).zip(lines.field().and_then(whole)).ok_or_else(refusal)?.into();
            check(size, false)?;
            self.listed(lines, size).dense()
        } else if self.is("matrix") && self.declared("ndims").is_some() {
            Err(ReadError::at(self.kind, say!("input.nested-3d")))
        } else {
            Err(refusal())
        }
    }

    fn lines(&self) -> Lines<'a> {
        Lines::new(self.body, b'%')
    }

    fn listed(&self, lines: Lines<'a>, size: [usize; 2]) -> Listed<'a> {
        Listed::new(lines, self.kind, size, Symmetry::General)
    }

    /// The largest index and the number of lines, for a file that has lost the comments on its size.
    fn extent(&self) -> (usize, usize) {
        let (mut lines, mut largest, mut count) = (self.lines(), 0, 0);
        while lines.advance().is_some() {
            largest = [lines.field(), lines.field()]
                .into_iter()
                .flatten()
                .filter_map(whole)
                .fold(largest, usize::max);
            count += 1;
        }
        (largest, count)
    }

    /// The entries of `base:increment:limit`. With an increment of zero, the limit is the length.
    fn range(&self) -> ReadResult<Vec<f64>> {
        let terms = self.listed(self.lines(), [3, 1]).dense()?.into_values();
        let (base, limit, increment) = (terms[0], terms[1], terms[2]);
        // 0:0.1:0.3 has four entries, though the quotient is a little below three.
        let steps = (limit - base) / increment * (1.0 + 4.0 * f64::EPSILON);
        let length = if increment == 0.0 { limit } else { steps.floor() + 1.0 } as usize;
        if length > MAX_SPARSE_ORDER {
            return Err(ReadError::at(self.kind, say!("input.too-large", MAX_SPARSE_ORDER)));
        }
        let (low, high) = if increment == 0.0 { (base, base) } else { (base.min(limit), base.max(limit)) };
        Ok((0..length).map(|i| (base + i as f64 * increment).clamp(low, high)).collect())
    }
}

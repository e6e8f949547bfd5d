//! The table of iterates, on the page and as LaTeX, Markdown and CSV.

use super::numerals::{Numerals, bracketed, clear_rounding};
use crate::kit::{Cell, Readout, Table};
use crate::linalg::{Number, Scalar};
use crate::solvers::Run;
use crate::solvers::nonlinear::StepTrace;
use crate::words::{latex, markup, number};
use std::ops::Range;

/// The most characters across a tuple, of which three must fit side by side on a slide.
const WIDEST_TUPLE: usize = 14;

/// The page of `rows` that holds row `lit`, or else the first, where a page is `length` rows.
pub(crate) fn window(rows: Range<usize>, length: usize, lit: Option<usize>) -> Range<usize> {
    let offset = lit.map_or(0, |k| k.min(rows.end.saturating_sub(1)).saturating_sub(rows.start));
    let start = rows.start + offset - offset.checked_rem(length).unwrap_or(0);
    start..rows.end.min(start.saturating_add(length))
}

/// One quantity, step by step.
pub(crate) struct Column {
    /// Its symbol, as markup: `x_k`, `f(x_k)`.
    pub heading: String,
    /// Its numbers in each row; none where it is not known.
    pub cells: Vec<Vec<Number>>,
    /// Whether the numbers are the rows of a square matrix.
    pub is_matrix: bool,
}

impl Column {
    /// A column of numbers or vectors.
    pub(crate) fn new(heading: impl Into<String>, cells: impl IntoIterator<Item = Vec<Number>>) -> Column {
        Column { heading: heading.into(), cells: cells.into_iter().collect(), is_matrix: false }
    }

    fn cell(&self, k: usize) -> &[Number] {
        self.cells.get(k).map_or(&[], Vec::as_slice)
    }

    /// The most numbers in one cell.
    fn size(&self) -> usize {
        self.cells.iter().map(Vec::len).max().unwrap_or(0)
    }

    /// Whether the vector of row `k` is too wide to be written across.
    fn is_wide(&self, k: usize, numerals: Numerals) -> bool {
        let width = |entry: &String| entry.split('/').map(|term| term.chars().count()).max().unwrap_or(0) + 2;
        match self.cell(k) {
            cell if self.is_matrix || cell.len() < 2 => false,
            cell => cell.len() > 3 || numerals.slashed(cell).iter().map(width).sum::<usize>() > WIDEST_TUPLE,
        }
    }

    fn markup(&self, k: usize, numerals: Numerals, upright: bool) -> String {
        match self.cell(k) {
            [] => String::new(),
            [one] => numerals.one(one),
            cell if self.is_matrix => numerals.matrix(cell, cell.len().isqrt()),
            cell if upright => numerals.column(cell),
            cell => bracketed(&numerals.stacked(cell)),
        }
    }

    fn ascii(&self, k: usize, numerals: Numerals) -> String {
        let entries = numerals.ascii(self.cell(k));
        if !self.is_matrix || entries.is_empty() {
            return bracketed(&entries);
        }
        let rows: Vec<String> = entries.chunks(entries.len().isqrt()).map(|row| row.join(" ")).collect();
        format!("[{}]", rows.join("; "))
    }

    /// The heading of entry `i` in a file: `alpha`, `x2`, `H1_2`.
    fn name(&self, i: usize) -> String {
        let symbol = self.heading.split(['_', '(']).next().unwrap_or_default();
        let symbol = match symbol {
            "α" => "alpha",
            "β" => "beta",
            "f′" => "df",
            "f″" => "d2f",
            ascii => ascii,
        };
        let n = self.size().isqrt();
        match self.size() {
            1 => symbol.into(),
            _ if self.is_matrix => format!("{symbol}{}_{}", i / n + 1, i % n + 1),
            _ => format!("{symbol}{}", i + 1),
        }
    }
}

/// Some rows of a table.
pub(crate) struct Iterates {
    columns: Vec<Column>,
    rows: Range<usize>,
    numerals: Numerals,
}

impl Iterates {
    /// The table of the steps in `rows`. A column with nothing in it is left out.
    pub(crate) fn new(mut columns: Vec<Column>, rows: Range<usize>, numerals: Numerals) -> Iterates {
        columns.retain(|column| rows.clone().any(|k| !column.cell(k).is_empty()));
        Iterates { columns, rows, numerals }
    }

    /// x, g, d, α, β, f and H of a run in floats, for those of the steps in `rows` that it has.
    pub(crate) fn of_run(run: &Run, trace: &[StepTrace], rows: Range<usize>, numerals: Numerals) -> Iterates {
        let rows = rows.start..rows.end.min(run.steps + 1);
        let column = |heading: &str, cell: &dyn Fn(usize) -> Option<Vec<f64>>| {
            Column::new(heading, (0..rows.end).map(|k| Number::decimals(&cell(k).unwrap_or_default())))
        };
        let taken = &trace[..run.steps.min(trace.len())];
        let last_gradient =
            || taken.last().map(|step| step.g.iter().zip(&step.y).map(|(g, y)| g + y).collect());
        let mut columns = vec![
            column("x_k", &|k| run.path.get(k).cloned()),
            column("g_k", &|k| trace.get(k).map(|step| step.g.clone()).or_else(last_gradient)),
            column("d_k", &|k| taken.get(k).map(|step| step.d.clone())),
            column("α_k", &|k| taken.get(k).map(|step| vec![step.alpha])),
            column("β_k", &|k| Some(vec![taken.get(k + 1)?.beta?])),
            column("f(x_k)", &|k| run.f.get(k).map(|&f| vec![f])),
        ];
        // The matrix of Newton's steps is the Hessian, and is never updated.
        let inverse = |k: usize| match taken.get(k) {
            Some(step) => (!step.updated.is_empty()).then(|| step.matrix.clone()),
            None => taken.last().map(|step| step.updated.clone()),
        };
        columns.push(Column { is_matrix: true, ..column("H_k", &inverse) });
        for vectors in &mut columns[..3] {
            clear_rounding(vectors.cells.iter_mut().map(Vec::as_mut_slice));
        }
        Iterates::new(columns, rows, numerals)
    }

    /// The table with step `lit` lit, and the buttons that copy it. Matrices have a table of their own below.
    ///
    /// In a block named `table`, each row wraps to fit a phone.
    pub(crate) fn readouts(&self, lit: Option<usize>) -> Vec<Readout> {
        self.readouts_within(lit, [usize::MAX; 2])
    }

    /// The same with as many rows around the lit one as keep the two tables within their `most` numbers.
    /// The copies have every row.
    pub(crate) fn readouts_within(&self, lit: Option<usize>, most: [usize; 2]) -> Vec<Readout> {
        let (mut readouts, marked, mut is_part) = (Vec::new(), self.marked(), false);
        for (matrices, most) in [false, true].into_iter().zip(most) {
            let own: Vec<usize> =
                (0..self.columns.len()).filter(|&i| self.columns[i].is_matrix == matrices).collect();
            let size: usize = own.iter().map(|&i| self.columns[i].size()).sum();
            let Some(length) = most.checked_div(size) else { continue };
            let shown = window(self.rows.clone(), length, lit);
            is_part |= shown != self.rows;
            let is_filled = |&k: &usize| own.iter().any(|&i| !self.columns[i].cell(k).is_empty());
            let steps: Vec<usize> = shown.filter(is_filled).collect();
            let row = |line: usize| {
                let texts = [&marked[line][0]].into_iter().chain(own.iter().map(|&i| &marked[line][i + 1]));
                texts.map(Cell::math).collect()
            };
            if !steps.is_empty() {
                let rows =
                    [0].into_iter().chain(steps.iter().map(|k| k - self.rows.start + 1)).map(row).collect();
                let lit = steps.iter().position(|&k| Some(k) == lit).map(|index| index + 1);
                readouts.push(Readout::Table(Table::of_steps(rows, lit)));
            }
        }
        readouts.extend(is_part.then(|| Readout::Words(say!("iterates.part"))));
        let mut cells = self.columns.iter().flat_map(|column| self.rows.clone().map(|k| column.cell(k)));
        if cells.any(|cell| self.numerals.shortens(cell)) {
            readouts.push(Readout::Words(say!("iterates.shortened")));
        }
        readouts.push(Readout::Copy(vec![
            ("LaTeX", Self::latex(&marked)),
            ("Markdown", self.markdown()),
            ("CSV", self.csv()),
        ]));
        readouts
    }

    /// The table as markup. The vectors stand upright together, once one of them has to.
    fn marked(&self) -> Vec<Vec<String>> {
        let is_wide = |k| self.columns.iter().any(|column| column.is_wide(k, self.numerals));
        let upright = self.rows.clone().any(is_wide);
        self.texts(&str::to_string, &|k| {
            self.columns.iter().map(|column| column.markup(k, self.numerals, upright)).collect()
        })
    }

    /// The headings and the rows as text, with k in front.
    fn texts(
        &self,
        heading: &dyn Fn(&str) -> String,
        cells: &dyn Fn(usize) -> Vec<String>,
    ) -> Vec<Vec<String>> {
        let headings = ["k"].into_iter().chain(self.columns.iter().map(|column| &*column.heading));
        let row = |k: usize| [vec![k.to_string()], cells(k)].concat();
        [headings.map(heading).collect()].into_iter().chain(self.rows.clone().map(row)).collect()
    }

    fn latex(marked: &[Vec<String>]) -> String {
        let line =
            |row: &Vec<String>| row.iter().map(|cell| latex::formula(cell)).collect::<Vec<_>>().join(" & ");
        let lines: Vec<String> = marked.iter().map(line).collect();
        let (alignment, body) = ("c".repeat(marked[0].len() - 1), lines[1..].join(" \\\\[2pt]\n"));
        format!(
            "\\[\n\\begin{{array}}{{c|{alignment}}}\n{} \\\\ \\hline\n{body}\n\\end{{array}}\n\\]\n",
            lines[0]
        )
    }

    fn markdown(&self) -> String {
        let heading = |name: &str| markup::plain(&name.replace("_k", ""));
        let mut rows = self
            .texts(&heading, &|k| self.columns.iter().map(|column| column.ascii(k, self.numerals)).collect());
        rows.insert(1, vec!["---".into(); self.columns.len() + 1]);
        rows.iter().map(|row| format!("| {} |\n", row.join(" | "))).collect()
    }

    /// One number a cell. A spreadsheet would take a fraction for a date, so each comes as a decimal too.
    fn csv(&self) -> String {
        let (mut decimals, mut fractions) = (Vec::new(), Vec::new());
        let mut exact = false;
        for column in &self.columns {
            let shown: Vec<_> = self.rows.clone().map(|k| self.numerals.shown(column.cell(k))).collect();
            exact |= shown.iter().flatten().any(|value| value.fraction().is_some());
            for i in 0..column.size() {
                let entries = || shown.iter().map(|cell| cell.get(i).filter(|value| value.is_finite()));
                let decimal =
                    |value: &Number| Some(value.value()).filter(|value| value.is_finite()).map(number::write);
                decimals.push((
                    column.name(i),
                    entries().map(|value| value.and_then(decimal)).collect::<Vec<_>>(),
                ));
                fractions.push((
                    column.name(i) + "_exact",
                    entries().map(|value| value.map(Number::text)).collect(),
                ));
            }
        }
        decimals.extend(fractions.into_iter().filter(|_| exact));
        let mut lines: Vec<String> =
            ["k".into()].into_iter().chain(self.rows.clone().map(|k| k.to_string())).collect();
        for (name, entries) in decimals {
            for (line, text) in lines.iter_mut().zip([Some(name)].into_iter().chain(entries)) {
                line.extend([",", &text.unwrap_or_default()]);
            }
        }
        lines.join("\n") + "\n"
    }
}

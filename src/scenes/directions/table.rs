//! The table of iterates, on the page and as LaTeX, Markdown and CSV.

use super::{Directions, notation};
use crate::linalg::{Number, Scalar};
use crate::scenes::kit::{Cell, Readout, Table};
use crate::solvers::Method;
use crate::words::{markup, number};

/// A column: its heading as markup, and its numbers in each row. One that is not known is empty.
type Column = (String, Vec<Vec<Number>>);

impl Directions {
    /// The columns after k, for the iterates up to `known`, whose own step is left out.
    fn columns(&self, known: usize) -> Vec<Column> {
        let (rows, moves) =
            (&self.worked.rows[..self.worked.rows.len().min(known.saturating_add(1))], &self.worked.moves);
        let mut columns = Vec::new();
        for name in ["x_k", "R_k", "z_k", "D_k", "α_k", "β_k", "f(x_k)"] {
            let cell = |k: usize| match (name, moves.get(k).filter(|_| k < known)) {
                ("x_k", _) => rows[k].x.clone(),
                ("R_k", _) => self.notation.signed(&rows[k].r),
                ("z_k", _) if self.method == Method::Pcg => self.notation.signed(&rows[k].z),
                ("f(x_k)", _) => vec![rows[k].f.clone()],
                ("D_k", Some(step)) => step.d.clone(),
                ("α_k", Some(step)) => vec![step.alpha.value.clone()],
                ("β_k", Some(step)) if k + 1 < moves.len().min(known) => {
                    step.beta.iter().map(|beta| beta.value.clone()).collect()
                }
                _ => Vec::new(),
            };
            let cells: Vec<_> = (0..rows.len()).map(cell).collect();
            if cells.iter().any(|cell| !cell.is_empty()) {
                columns.push((self.notation.write(name, None), cells));
            }
        }
        columns
    }

    /// The table up to iterate `known`, with row `lit` lit, and the buttons that copy it.
    pub(super) fn table(&self, known: usize, lit: Option<usize>) -> Vec<Readout> {
        let columns = self.columns(known);
        let long = self.system().x0.len() > 3;
        let shown = texts(&columns, &str::to_string, &|cell| match cell {
            [_, _, ..] if long => number::grid(&cell.iter().map(notation::slashed).collect::<Vec<_>>(), 1),
            _ => bracketed(cell, &notation::whole, ["(", ")"]),
        });
        let rows = shown.into_iter().map(|row| row.into_iter().map(Cell::math).collect()).collect();
        let formats =
            vec![("LaTeX", latex(&columns)), ("Markdown", markdown(&columns)), ("CSV", csv(&columns))];
        vec![
            Readout::Table(Table { caption: None, rows, lit: lit.map(|row| row + 1) }),
            Readout::Copy(formats),
        ]
    }
}

/// The headings and the rows as text, with k in front.
fn texts(
    columns: &[Column],
    heading: &dyn Fn(&str) -> String,
    cell: &dyn Fn(&[Number]) -> String,
) -> Vec<Vec<String>> {
    let mut rows = vec![vec![heading("k")]];
    rows.extend((0..columns[0].1.len()).map(|k| vec![k.to_string()]));
    for (name, cells) in columns {
        rows[0].push(heading(name));
        rows[1..].iter_mut().zip(cells).for_each(|(row, numbers)| row.push(cell(numbers)));
    }
    rows
}

fn bracketed(cell: &[Number], write: &dyn Fn(&Number) -> String, [open, close]: [&str; 2]) -> String {
    let list = cell.iter().map(write).collect::<Vec<_>>().join(", ");
    if cell.len() > 1 { [open, &list, close].concat() } else { list }
}

/// A number as ASCII; nothing for a decimal that has overflowed.
fn text(value: &Number) -> String {
    if value.fraction().is_some() || value.value().is_finite() { value.text() } else { String::new() }
}

fn latex(columns: &[Column]) -> String {
    let number = |value: &Number| notation::whole(value).replace('−', "-").replace('×', "\\times ");
    let heading = |name: &str| name.replace('α', "\\alpha").replace('β', "\\beta");
    let rows = texts(columns, &heading, &|cell| bracketed(cell, &number, ["\\left(", "\\right)"]));
    let lines: Vec<String> = rows.iter().map(|row| row.join(" & ")).collect();
    let (alignment, body) = ("c".repeat(columns.len()), lines[1..].join(" \\\\[2pt]\n"));
    format!(
        "\\[\n\\begin{{array}}{{c|{alignment}}}\n{} \\\\ \\hline\n{body}\n\\end{{array}}\n\\]\n",
        lines[0]
    )
}

fn markdown(columns: &[Column]) -> String {
    let mut rows = texts(columns, &|name| markup::plain(&name.replace("_k", "")), &|cell| {
        bracketed(cell, &text, ["(", ")"])
    });
    rows.insert(1, vec!["---".into(); columns.len() + 1]);
    rows.iter().map(|row| format!("| {} |\n", row.join(" | "))).collect()
}

/// One number a cell. A spreadsheet would take a fraction for a date, so each comes as a decimal too.
fn csv(columns: &[Column]) -> String {
    let mut flat: Vec<Column> = Vec::new();
    let exact =
        columns.iter().flat_map(|column| column.1.iter().flatten()).any(|value| value.fraction().is_some());
    for suffix in ["", "_exact"].into_iter().take(1 + usize::from(exact)) {
        for (name, cells) in columns {
            let (name, width) = (
                name.split(['_', '(']).next().unwrap_or_default().replace('α', "alpha").replace('β', "beta"),
                cells[0].len(),
            );
            for i in 0..width {
                let pick = |cell: &Vec<Number>| {
                    cell.get(i)
                        .map(|value| if suffix.is_empty() { value.rounded() } else { value.clone() })
                        .into_iter()
                        .collect()
                };
                flat.push((
                    if width > 1 { format!("{name}{}{suffix}", i + 1) } else { format!("{name}{suffix}") },
                    cells.iter().map(pick).collect(),
                ));
            }
        }
    }
    texts(&flat, &str::to_string, &|cell| bracketed(cell, &text, ["", ""]))
        .iter()
        .map(|row| row.join(",") + "\n")
        .collect()
}

//! Read-outs as LaTeX, for a document that loads `amsmath` and `amssymb`.

use crate::kit::{Readout, Table};
use crate::words::latex::{displayed, join_rows, text};
use crate::words::{Lang, Message};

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
            environment("gather*", "", all.iter().map(|one| displayed(&one.markup(lang))).collect())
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

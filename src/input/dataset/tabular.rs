//! A data set from a table with one sample a row.

use super::{
    columns::{self, Role, is_gap},
    label_column,
    labels::{Labels, has_two_classes, is_missing_label},
    samples::{Dataset, Samples, check_counts},
};
use crate::{
    input::{
        cell::is_label_name,
        error::ReadResult,
        number::Punctuation,
        table::{Cells, Lines, Table, csv, delimiter},
        text::{before, last_line, shorten},
    },
    words::Message,
};

/// The data set with the label in the column `wanted`, and the columns to choose the label from.
pub(super) fn read(text: &str, wanted: Option<&str>) -> ReadResult<(Dataset, Vec<String>)> {
    let (delimiter, mut notes) = (delimiter::of_samples(text), Vec::new());
    let mut table = read_table(text, delimiter, &mut notes)?;
    let candidates = label_column::candidates(&table);
    let label = match wanted {
        Some(name) => {
            label_column::find(&table, name).ok_or_else(|| say!("input.no-column", shorten(name)))?
        }
        None => label_column::guess(&table, &candidates),
    };
    let others = candidates.into_iter().filter(|&j| j != label);
    let choices: Vec<String> =
        [label].into_iter().chain(others).map(|j| label_column::handle(&table, j)).collect();
    let doubts = if wanted.is_none() { doubt_on_label(&table, label, &choices) } else { None };
    let name = |j: usize| table.header.get(j).filter(|name| !name.is_empty()).map(|&name| name.into());
    let names: Vec<String> =
        (0..table.columns).map(|j| name(j).unwrap_or_else(|| (j + 1).to_string())).collect();

    let roles = columns::roles(&table, text, label);
    notes.extend(notes_on_columns(&roles, &names));
    notes.extend(drop_incomplete_rows(&mut table, &roles)?);
    let labels = Labels::read(&table.column(label).copied().collect::<Vec<_>>())?;
    table.retain_columns(|j| roles[j] == Role::Feature);
    let punctuation = Punctuation::choose(&table.cells, delimiter != Some(b','), &mut notes)?;
    let values = table.cells.iter().map(|cell| punctuation.float(cell)).collect::<ReadResult<_>>()?;

    let mut dataset = Dataset::new(labels, table.columns, Samples::Dense(values), notes)?;
    dataset.notes.insert(0, say!("input.note-label-column", shorten(&names[label])));
    dataset.notes.extend(doubts);
    Ok((Dataset { label_column: Some(label), columns: names, ..dataset }, choices))
}

/// The cells of at least two columns, with their names wherever those were written.
fn read_table<'a>(text: &'a str, delimiter: Option<u8>, notes: &mut Vec<Message>) -> ReadResult<Table<'a>> {
    let mut table = Table::new(split(text, delimiter)?, notes)?;
    check_counts(table.rows, table.columns - 1)?;
    if table.columns == 1 {
        return Err(say!("input.no-features").into());
    }
    if table.has_counting_row() {
        notes.extend(settle_counting_row(&mut table));
    } else if table.header.is_empty()
        && let Some(names) = names_in_comment(before(text, table.cells[0]), delimiter, table.columns)
    {
        table.header = names;
        notes.push(say!("input.note-header"));
    }
    Ok(table)
}

fn split(text: &str, delimiter: Option<u8>) -> ReadResult<Cells<'_>> {
    match delimiter {
        Some(delimiter) => csv::split(text, delimiter, Cells::default()),
        None => Lines::new(text, b'%').into_cells(),
    }
}

/// The names in the comment that ends `above`, where NumPy's `savetxt` puts them, or after a first
/// column named `#`. One must name the label, or a remark of as many words would pass for them.
fn names_in_comment(above: &str, delimiter: Option<u8>, columns: usize) -> Option<Vec<&str>> {
    let line = last_line(above.trim_end_matches('"'));
    let cells = split(line.strip_prefix(['#', '%'])?, delimiter).ok().filter(|cells| cells.rows() == 1)?;
    let names = cells.row(0);
    (names.len() == columns && names.iter().any(|name| is_label_name(name))).then(|| names.to_vec())
}

/// Decides whether a first row of 0, 1, 2, … is pandas' header or a sample. Where it could be either,
/// the note names both.
fn settle_counting_row(table: &mut Table) -> Option<Message> {
    table.raise_header();
    let row = shorten(&table.header.join(", "));
    let Some(&label) = label_column::candidates(table).first() else {
        table.lower_header();
        return None;
    };
    if !has_two_classes(table.column(label).chain([&table.header[label]])) {
        return Some(say!("input.note-header"));
    }
    // Few samples count up to 3 by chance, or have a whole number where all the others have decimals.
    let has_decimals = |j: usize| table.column(j).all(|cell| cell.contains('.'));
    if table.columns > 3 || (table.rows > 3 && (0..table.columns).any(has_decimals)) {
        return Some(say!("input.note-names-or-sample", row));
    }
    table.lower_header();
    Some(say!("input.note-sample-or-names", row))
}

/// Why a guessed `label` may be the wrong one. It is the first of the `choices`.
fn doubt_on_label(table: &Table, label: usize, choices: &[String]) -> Option<Message> {
    match label_column::named(table) {
        _ if table.header.get(label).is_some_and(|name| is_label_name(name)) => None,
        Some(named) => Some(say!("input.note-not-two-values", shorten(table.header[named]))),
        None => {
            choices.get(1).map(|other| say!("input.note-other-labels", choices.len() - 1, shorten(other)))
        }
    }
}

/// One note for each reason to leave columns out.
fn notes_on_columns(roles: &[Role], names: &[String]) -> Vec<Message> {
    let left_out = |role: Role| {
        let first = roles.iter().position(|&own| own == role)?;
        Some((roles.iter().filter(|&&own| own == role).count(), shorten(&names[first])))
    };
    let notes = [
        left_out(Role::Names).map(|(count, first)| say!("input.note-skipped", count, first)),
        left_out(Role::Mixed).map(|(count, first)| say!("input.note-mixed", count, first)),
        left_out(Role::Gaps).map(|(count, first)| say!("input.note-mostly-missing", count, first)),
    ];
    notes.into_iter().flatten().collect()
}

/// Removes the rows that lack the label or a feature, with a note that counts them.
fn drop_incomplete_rows(table: &mut Table, roles: &[Role]) -> ReadResult<Option<Message>> {
    let all = table.rows;
    let is_lacking = |(cell, role): (&&str, &Role)| match role {
        Role::Label => is_missing_label(cell),
        Role::Feature => is_gap(cell),
        Role::Names | Role::Mixed | Role::Gaps => false,
    };
    let label = roles.iter().position(|&role| role == Role::Label).unwrap_or_default();
    let had_two_classes = has_two_classes(table.column(label));
    table.retain_rows(|row| !row.iter().zip(roles).any(is_lacking));
    let dropped = all - table.rows;
    if dropped > 0 && (table.rows == 0 || (had_two_classes && !has_two_classes(table.column(label)))) {
        return Err(say!("input.too-few-complete", dropped, all).into());
    }
    Ok((dropped > 0).then(|| say!("input.note-dropped", dropped, all)))
}

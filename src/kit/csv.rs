//! Curves as CSV. Every cell is a number or a name of ours, so none needs quotes.

use crate::solvers::Run;
use crate::words::number;

/// f and the residual of each run, one row a step.
pub(crate) fn csv_of_runs(runs: &[(&str, Run)]) -> String {
    let mut out = String::from("method,step,f,residual\n");
    runs.iter().for_each(|(name, run)| csv_rows(name, &[&run.f, &run.residual], &mut out));
    out
}

/// Appends one row a step: `name`, the step, and each column's value if it has a finite one.
pub fn csv_rows(name: &str, columns: &[&[f64]], out: &mut String) {
    for k in 0..columns.iter().map(|column| column.len()).max().unwrap_or(0) {
        out.extend([name, ",", &k.to_string()]);
        for column in columns {
            out.push(',');
            out.extend(column.get(k).filter(|value| value.is_finite()).map(|&value| number::write(value)));
        }
        out.push('\n');
    }
}

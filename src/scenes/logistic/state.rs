//! What a report of the fit holds.

use crate::geometry::{Point, Vector};
use crate::kit::{Fault, Values, unpack};
use crate::scenes::parts::race::Track;
use crate::solvers::nonlinear::fit::Report;
use crate::words::Message;

pub(super) struct Regression {
    pub values: Values,
    pub report: Report,
    pub notes: Vec<Message>,
    /// The label's column, and then the others with two values. None unless the data is a table.
    pub label_choices: Vec<String>,
    pub tracks: Vec<Track>,
    /// The start, when there are two features.
    pub x0: Vector,
}

impl Regression {
    /// From a report of the fit, which may be partial.
    pub(super) fn read(values: &Values, report: &[u8]) -> Result<Regression, Fault> {
        let (report, notes, label_choices, x0): (Report, _, _, Vec<f64>) = unpack(report)?;
        let tracks = report.entries.iter().map(|entry| Track::new(entry.method, entry.run.clone())).collect();
        Ok(Regression {
            values: values.clone(),
            report,
            notes,
            label_choices,
            tracks,
            x0: Point::of(&x0).vector(),
        })
    }

    /// The length at which x₀ is drawn among the data. Only its direction sets the boundary.
    pub(super) fn arm(&self) -> f64 {
        0.6 * self.report.points.iter().map(|p| p[0].abs().max(p[1].abs())).fold(0.0, f64::max)
    }
}

//! Scene `logistic`: the methods on a large fitting problem.

mod data;
mod fitting;
mod params;
mod state;

use super::parts::race::{self, Track};
use super::parts::system::X0;
use super::parts::{progress, smooth};
use crate::geometry::ticks;
use crate::kit::{Build, Change, Control, Drag, Edits, Long, Page, Param, Scene, Slot, Spec, Timeline};
use crate::solvers::Run;
use crate::solvers::nonlinear::Restart;
use crate::words::{Math, Message, number};
use params::{DATA, LABEL, M, N, PARAMS, PRESETS, SEED};
use state::Regression;

pub(crate) static SPEC: Spec = Spec {
    name: "logistic",
    params: PARAMS,
    presets: PRESETS,
    build: Build::Long(Long {
        is_short: fitting::is_short,
        start: fitting::start,
        present: |values, report| Ok(Box::new(Regression::read(values, report)?)),
    }),
};

impl Regression {
    /// Says how often each method restarted, since a restart that is asked for may never come.
    fn note_restarts(&self, page: &mut Page) {
        let known = race::known(page);
        for entry in self.report.entries.iter().filter(|entry| entry.done && entry.run.steps <= known) {
            let (method, count) = (entry.method, entry.restarts.len());
            if entry.restart != Restart::Never && smooth::is_nonlinear_cg(method) {
                let words =
                    if count == 0 { say!("logistic.no-restart") } else { say!("logistic.restarts", count) };
                page.note(say!("named", method.message(), words));
            }
        }
    }
}

impl Scene for Regression {
    fn show(&self, page: &mut Page) {
        race::hold_back(page, &self.values);
        let (report, flat) = (&self.report, !self.report.points.is_empty());
        if flat {
            self.show_data(page);
        }
        let costs: Vec<Vec<usize>> = report.entries.iter().map(|entry| entry.evaluations.clone()).collect();
        for minimum in [Some(report.minimum), None] {
            progress::show(
                page,
                if flat { Slot::Side } else { Slot::Stage },
                &self.values,
                &self.tracks,
                &costs,
                minimum,
            );
        }
        page.summary.push(say!(
            "logistic.summary",
            report.rows,
            report.minimiser.len(),
            Math(number::show_digits(report.minimum, 12)),
            report.right
        ));
        self.notes.iter().for_each(|note| page.note(note.clone()));
        let finished: Vec<Track> = self
            .tracks
            .iter()
            .zip(&report.entries)
            .filter(|(_, entry)| entry.done)
            .map(|(track, _)| track.clone())
            .collect();
        race::report(page, &finished);
        self.note_restarts(page);
    }

    fn panels(&self) -> &'static [&'static str] {
        &["data", "gap", "gradient"]
    }

    fn timeline(&self) -> Timeline {
        race::timeline(&self.values, &self.tracks)
    }

    fn position(&self, step: f64) -> Message {
        race::position(&self.values, step, self.timeline().end)
    }

    fn drag(&self, drag: &Drag, edits: &mut Edits) {
        let length = if self.x0.length() > 0.0 { self.x0.length() } else { 1.0 / self.arm() };
        X0.set(
            edits,
            &(drag.to.vector().unit() * length).array().map(|part| ticks::snap(part, length / 1000.0)),
        );
    }

    fn edit(&self, change: &Change, edits: &mut Edits) {
        smooth::edit_restart(change, "20", edits);
        if change.is(&[&DATA]) {
            edits.remove(&[&LABEL]);
        }
        // A start for other features no longer fits, even if it is the preset's.
        if change.is(&[&DATA, &N]) && !X0.is_blank(&self.values) {
            X0.blank(edits);
        }
    }

    fn adjust(&self, control: &mut Control, _: f64) {
        smooth::adjust_restart(&self.values, control);
        let own = !DATA.is_blank(&self.values);
        control.show_if(&[&M, &N, &SEED], !own);
        control.show_if(&[&LABEL], !self.label_choices.is_empty());
        if control.is(&[&LABEL]) {
            control.automatic = self.label_choices.first().cloned();
        }
        control.show_if(&[&X0], self.report.minimiser.len() <= 10);
    }

    fn choices(&self, param: &Param) -> Vec<String> {
        if param.name == LABEL.name { self.label_choices.clone() } else { Vec::new() }
    }

    fn runs(&self) -> Vec<(&'static str, Run)> {
        race::runs(&self.tracks)
    }
}

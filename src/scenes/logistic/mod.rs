//! Scene `logistic`: the methods on a large fitting problem.

mod fitting;

use super::parts::smooth::{self, OFFERED, RESTART};
use super::parts::{
    race::{self, MAXITER, METHODS, Track},
    scaled,
    system::X0,
};
use crate::geometry::{Point, Rect, Vector, ticks, vector};
use crate::kit::common::VIEW;
use crate::kit::{
    Build, Built, Change, Control, Drag, Edits, Key, Long, Page, Param, Place, Preset, Scene, Slot, Spec,
    Text, Timeline, Values, params, unpack,
};
use crate::picture::{HandleId, Ink, Marker, Sheet};
use crate::solvers::Run;
use crate::solvers::nonlinear::{Restart, fit::Report};
use crate::words::{Math, Message, number};

const MU: Key<f64> = Key::number("mu", (0.0, 1e100), "1", Place::Bar).log_slider(0.001, 10.0).work();
const M: Key<usize> =
    Key::whole("m", (2.0, 100_000.0), "1000", Place::Problem).log_slider(20.0, 5000.0).work();
const N: Key<usize> = Key::whole("n", (1.0, 5000.0), "300", Place::Problem).log_slider(2.0, 1000.0).work();
const SEED: Key<usize> = Key::whole("seed", (0.0, 4_294_967_295.0), "1", Place::Problem).work();
const DATA: Key<Text> = Key::source("data", Place::Problem).work();
const LABEL: Key<Text> = Key::text("label", "", Place::Problem).work();

pub(crate) static SPEC: Spec = Spec {
    name: "logistic",
    params: params![
        METHODS.among(OFFERED).with_default("gd sd cg-fr cg-pr").work(),
        MU,
        M,
        N,
        SEED,
        X0.with_default("").work(),
        DATA,
        LABEL,
        smooth::RESTARTS,
        smooth::PERIOD,
        smooth::SEARCH.work(),
        race::COUNT,
        race::AHEAD,
        race::TOL.work(),
        MAXITER.with_default("200").work(),
        RESTART.work(),
    ],
    presets: &[
        Preset("mu-1", &[]),
        Preset("mu-1-restart-20", &[RESTART.is("20")]),
        Preset("mu-1-restart-50", &[RESTART.is("50")]),
        Preset("mu-0", &[MU.is("0")]),
        Preset("mu-10", &[MU.is("10")]),
        Preset("mu-10-restart-20", &[MU.is("10"), RESTART.is("20")]),
        Preset("mu-1-restart-5", &[RESTART.is("5"), METHODS.is("sd cg-fr cg-pr")]),
        Preset(
            "two-features",
            &[MU.is("0.01"), M.is("150"), N.is("2"), X0.is("3 1"), METHODS.is("gd cg-pr"), MAXITER.is("60")],
        ),
    ],
    build: Build::Long(Long { is_short: fitting::is_short, start: fitting::start, present }),
};

struct Regression {
    values: Values,
    report: Report,
    notes: Vec<Message>,
    /// The label's column, and then the others with two values. None unless the data is a table.
    label_choices: Vec<String>,
    tracks: Vec<Track>,
    /// The start, when there are two features.
    x0: Vector,
}

fn present(values: &Values, report: &[u8]) -> Built {
    let (report, notes, label_choices, x0): (Report, _, _, Vec<f64>) = unpack(report)?;
    let tracks = report.entries.iter().map(|entry| Track::new(entry.method, entry.run.clone())).collect();
    Ok(Box::new(Regression {
        values: values.clone(),
        report,
        notes,
        label_choices,
        tracks,
        x0: Point::of(&x0).vector(),
    }))
}

impl Regression {
    /// The length at which x₀ is drawn among the data. Only its direction sets the boundary.
    fn arm(&self) -> f64 {
        0.6 * self.report.points.iter().map(|p| p[0].abs().max(p[1].abs())).fold(0.0, f64::max)
    }

    /// Says how often each method restarted, since a restart that is asked for may never come.
    fn note_restarts(&self, page: &mut Page) {
        let known = if page.holds_back { page.step as usize } else { usize::MAX };
        for entry in self.report.entries.iter().filter(|entry| entry.done && entry.run.steps <= known) {
            let (method, count) = (entry.method, entry.restarts.len());
            if entry.restart != Restart::Never && smooth::is_nonlinear_cg(method) {
                let words =
                    if count == 0 { say!("logistic.no-restart") } else { say!("logistic.restarts", count) };
                page.note(say!("named", method.message(), words));
            }
        }
    }

    /// The samples, and each method's boundary aᵀx = 0 at `step`.
    fn draw_data(&self, sheet: &mut Sheet, step: f64) {
        let reach = sheet.pixels(sheet.size.length()) + sheet.view.centre.vector().length();
        let boundary =
            |normal: Vector| [-1.0, 1.0].map(|side| (normal.unit().turned() * (side * reach)).point());
        let normals = self.tracks.iter().map(|track| {
            let k = (step as usize).min(track.run.steps);
            track.path[k].towards(track.path[(k + 1).min(track.run.steps)], step.fract()).vector()
        });
        let normals: Vec<Vector> = normals.collect();
        if let Some(&normal) = normals.last() {
            let ([from, to], out) = (boundary(normal), normal.unit() * reach);
            sheet.fill(&[from, to, to + out, from + out], Ink::LEVEL.tint(0.13));
        }
        sheet.axes();
        // The marks are as large as the room for each sample allows.
        let room = sheet.size.x.min(sheet.size.y) / (self.report.points.len() as f64).sqrt();
        let radius = (0.13 * room).clamp(2.8, 4.4);
        for sample in &self.report.points {
            match sample[2] > 0.0 {
                true => sheet.mark(Point::of(sample), Marker::Circle, radius, Ink::TEXT.wash(0.75)),
                false => sheet.hollow(Point::of(sample), Marker::Square, 0.8 * radius, Ink::MUTED),
            }
        }
        sheet.aside(0, &say!("logistic.legend"), Ink::MUTED);
        sheet.line(&boundary(self.x0), Ink::TEXT.wash(0.5).pen(1.1).dashed());
        for (i, (track, &normal)) in self.tracks.iter().zip(&normals).enumerate() {
            let hides = i > 0 && normal.unit().cross(normals[i - 1].unit()).abs() < 0.005;
            sheet.line(
                &boundary(normal),
                if hides { track.ink.pen(2.2).alternating() } else { track.ink.pen(2.2) },
            );
            sheet.label_end(&boundary(normal), say!("bold", track.short_name()), track.ink);
        }
        // The arrow is there to be dragged: the dashed boundary already shows the start.
        if !sheet.allows(HandleId::Start) {
            return;
        }
        let tip = (self.x0.unit() * self.arm()).point();
        sheet.arrow(Point::ZERO, tip, Ink::FIRST.pen(1.8));
        sheet.offer(HandleId::Start, tip, Ink::FIRST, say!("handle.x0"));
        let factor = number::round(self.arm() / self.x0.length(), 2);
        let name = scaled::name(if factor.is_normal() { factor } else { 1.0 }, "x_0");
        sheet.label_towards(tip, self.x0, name, Ink::FIRST);
    }
}

impl Scene for Regression {
    fn show(&self, page: &mut Page) {
        race::hold_back(page, &self.values);
        let (report, flat) = (&self.report, !self.report.points.is_empty());
        if flat {
            let mut points: Vec<Point> = report.points.iter().map(|sample| Point::of(sample)).collect();
            points.extend(Rect::around(Point::ZERO, vector(0.8, 0.8) * self.arm()).corners());
            page.plane("data", Slot::Stage, say!("logistic.data"), VIEW.name, &points, &mut |sheet, page| {
                self.draw_data(sheet, page.step)
            });
        }
        let costs: Vec<Vec<usize>> = report.entries.iter().map(|entry| entry.evaluations.clone()).collect();
        for minimum in [Some(report.minimum), None] {
            race::show_progress(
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
        if control.param.name == LABEL.name {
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

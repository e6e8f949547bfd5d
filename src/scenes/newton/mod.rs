//! Scene `newton`: what Newton and quasi-Newton methods do with curvature.

mod digits;
mod learning;
mod line;
mod metric;
mod model;
mod params;
mod skew;
mod state;

use super::parts::checking::{self, WORK_THROUGH};
use super::parts::ellipse::AXIS;
use super::parts::focus::Focus;
use super::parts::formulas::{self, FORMULAS};
use super::parts::landscape::{F, Landscape, RANGE};
use super::parts::playback::Playback;
use super::parts::race::{self, AHEAD, METHODS};
use super::parts::smooth;
use super::parts::system::{self, X0};
use crate::geometry::Point;
use crate::kit::common::{STEP, VIEW, VIEW2};
use crate::kit::{Build, Built, Change, Control, Drag, Edits, Page, Scene, Spec, Timeline, Values};
use crate::picture::HandleId;
use crate::solvers::Run;
use crate::words::Message;
use params::{CONVEXITY, LESSON, LIPSCHITZ, M, PARAMS, PRESETS, SKEW, Topic};
use state::{Lesson, Newton};

pub(crate) static SPEC: Spec =
    Spec { name: "newton", params: PARAMS, presets: PRESETS, build: Build::Quick(build) };

fn build(values: &Values) -> Built {
    let landscape = Landscape::read(values)?;
    let x0 = system::read_fitting(values, X0, landscape.formula.dimension(), 1.0)?;
    let (tracks, traces) = smooth::race(values, &landscape.formula, &x0)?;
    let landmarks =
        if x0.len() == 1 { Vec::new() } else { Landscape::landmarks(values, Point::of(&x0), &tracks)? };
    let lesson = match LESSON.get(values) {
        _ if x0.len() == 1 => Lesson::Line(line::range(values, &tracks, x0[0])?),
        Topic::Skew => skew::read(values, &landscape, &x0, &landmarks)?,
        Topic::Metric => Lesson::Metric(metric::read(values)?),
        Topic::Model => Lesson::Model,
    };

    let playback = match lesson {
        Lesson::Model if tracks.iter().all(|track| smooth::is_newton(track.method)) => {
            Playback::closely(&landmarks, &tracks)
        }
        Lesson::Model | Lesson::Skew(_) => Playback::new(&landmarks, &tracks),
        Lesson::Line(_) | Lesson::Metric(_) => Playback::new(&landmarks, &[]),
    };
    Ok(Box::new(Newton { values: values.clone(), landscape, x0, tracks, traces, playback, lesson }))
}

impl Newton {
    /// The step that shows the lesson, for a figure at rest.
    fn telling_step(&self) -> usize {
        let end = race::longest(&self.tracks);
        let Some(i) = race::followed(&self.values, &self.tracks) else { return end };
        match &self.lesson {
            _ if !AHEAD.get(&self.values) => 0,
            Lesson::Line(range) => line::telling_step(&self.tracks[i], *range).min(end),
            Lesson::Model if smooth::is_newton(self.tracks[i].method) => end.min(1),
            Lesson::Model => self.steps_to_learn(&self.tracks[i], &self.traces[i]),
            _ => end,
        }
    }

    fn show_formulas(&self, page: &mut Page, focus: Focus) {
        formulas::show_if_asked(page, &self.values, focus.title(), &|| {
            let mut cards = focus.cards();
            if let Lesson::Line(range) = self.lesson {
                cards.extend(self.error_bound(focus, range));
            }
            cards
        });
    }
}

impl Scene for Newton {
    fn show(&self, page: &mut Page) {
        race::hold_back(page, &self.values);
        page.summary.push(say!("sentence", self.landscape.understood()));
        let focus = Focus::of(page, &self.values, &self.landscape.formula, &self.tracks, &self.traces);
        match &self.lesson {
            Lesson::Line(range) => self.show_line(page, *range, focus),
            Lesson::Model => self.show_model(page, focus),
            Lesson::Skew(skewed) => self.show_skew(page, skewed),
            Lesson::Metric(metric) => return self.show_metric(page, *metric),
        }
        race::report(page, &self.tracks);
        if let Some(focus) = focus {
            self.show_formulas(page, focus);
            checking::show_table(page, &self.values, focus);
            focus.note_events(page);
        }
    }

    fn panels(&self) -> &'static [&'static str] {
        &[
            "main",
            "function",
            "derivative",
            "digits",
            "taylor",
            "learnt",
            "metric",
            "original",
            "skewed",
            "gap",
            "gradient",
            "formulas",
            "table",
        ]
    }

    fn timeline(&self) -> Timeline {
        match self.lesson {
            Lesson::Metric(_) => {
                Timeline { rest: if M.is_set(&self.values) { 0.0 } else { 1.0 }, ..Timeline::stages(1, 0.3) }
            }
            _ => Timeline {
                rest: self.telling_step() as f64,
                ..Timeline::iterates(race::longest(&self.tracks))
            },
        }
    }

    /// The first steps have stages to be watched. The later ones wait only for the view.
    fn pace(&self, step: f64) -> f64 {
        let pace = match &self.lesson {
            Lesson::Metric(_) => 0.3,
            Lesson::Skew(skewed) => (0.9 * (step / 2.5).max(1.0)).min(skewed.playback.limit(step)),
            Lesson::Line(_) | Lesson::Model => 0.4 + 0.5 * (step - 3.0).max(0.0),
        };
        pace.min(self.playback.limit(step))
    }

    fn pause(&self, step: usize) -> f64 {
        if step <= 3 && matches!(self.lesson, Lesson::Line(_) | Lesson::Model) { 0.4 } else { 0.0 }
    }

    fn drag(&self, drag: &Drag, edits: &mut Edits) {
        match (&self.lesson, drag.id()) {
            (Lesson::Line(range), _) => {
                RANGE.set(edits, range);
                X0.set(edits, &[drag.snapped().x]);
            }
            (Lesson::Skew(skewed), Some(HandleId::StartImage)) => X0.set(
                edits,
                &Drag { to: skewed.map.apply(drag.to.vector()).point(), ..*drag }.snapped().array(),
            ),
            (Lesson::Metric(metric), Some(HandleId::Axis(_))) => self.drag_ball(*metric, drag, edits),
            _ => X0.set(edits, &drag.snapped().array()),
        }
    }

    fn edit(&self, change: &Change, edits: &mut Edits) {
        if change.is(&[&WORK_THROUGH]) {
            checking::work_through(&SPEC, &self.values, &self.tracks, edits);
        } else if change.is(&[&F]) {
            edits.remove(&[&RANGE, &AXIS, &CONVEXITY, &LIPSCHITZ]);
        } else if change.is(&[&X0, &M]) {
            edits.remove(&[&RANGE, &AXIS]);
        } else if change.is(&[&LESSON]) {
            edits.remove(&[&STEP, &VIEW, &VIEW2]);
        } else if change.is(&[&SKEW]) {
            edits.remove(&[&VIEW2]);
        }
    }

    fn adjust(&self, control: &mut Control, _: f64) {
        self.landscape.adjust(&self.x0, control);
        smooth::adjust_first_guess(&self.values, control);
        checking::adjust(&self.values, &self.tracks, control);
        race::adjust(&self.values, control);
        let measuring = matches!(self.lesson, Lesson::Metric(_));
        control.show_if(&[&LESSON], self.x0.len() == 2);
        control.show_if(&[&SKEW], matches!(self.lesson, Lesson::Skew(..)));
        control.show_if(&[&M], measuring);
        control.show_if(&[&METHODS, &FORMULAS, &WORK_THROUGH], !measuring);
        for key in [CONVEXITY, LIPSCHITZ] {
            control.show_if(&[&key], self.x0.len() == 1 && self.constant_applies(key));
        }
    }

    fn csv(&self) -> String {
        checking::csv(&self.tracks, self.x0.len())
    }

    fn runs(&self) -> Vec<(&'static str, Run)> {
        race::runs(&self.tracks)
    }

    fn position(&self, step: f64) -> Message {
        match self.lesson {
            Lesson::Metric(_) => say!("metric.position", (100.0 * step).round() as usize),
            _ => race::position(&self.values, step, self.timeline().end),
        }
    }
}

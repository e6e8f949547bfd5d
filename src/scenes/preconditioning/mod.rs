//! Scene `preconditioning`: a cheap change of variables makes the valley rounder.
//!
//! `params` declares the attributes. `problem` and `runs` compute what `state` holds, and `pictures` and
//! `readouts` fill the page from that. This file answers gestures.

mod params;
mod pictures;
mod problem;
mod readouts;
mod runs;
mod state;

use super::parts::ellipse::AXIS;
use super::parts::race;
use super::parts::system::{A, B, X0};
use super::parts::twins::{self, Side, TwinViews};
use crate::geometry::ticks;
use crate::kit::common::{STEP, VIEW2};
use crate::kit::{Build, Built, Change, Control, Drag, Edits, Page, Scene, Spec, Timeline, Values};
use crate::picture::HandleId;
use crate::solvers::Run;
use crate::words::{Message, math, number};
use params::{CHANGE, M, PARAMS, PRECOND, PRESETS, Source};
use problem::Problem;
use runs::Runs;
use state::Preconditioning;

pub(crate) static SPEC: Spec =
    Spec { name: "preconditioning", params: PARAMS, presets: PRESETS, build: Build::Quick(build) };

fn build(values: &Values) -> Built {
    let problem = Problem::read(values)?;
    let runs = Runs::of(&problem, values)?;
    let playbacks = pictures::playbacks(&problem, &runs, CHANGE.get(values));
    Ok(Box::new(Preconditioning {
        values: values.clone(),
        problem,
        runs,
        playbacks,
        views: TwinViews::default(),
    }))
}

impl Preconditioning {
    /// Follows a drag of y₀.
    fn move_image(&self, drag: &Drag, edits: &mut Edits) {
        let back = self.problem.change.map(self.change_step(drag.step)).inverse();
        let x0 = self.problem.bowl.centre + back.apply(drag.to.vector());
        X0.set(edits, &x0.array().map(|part| ticks::snap(part, drag.view.pixel.x * back.ellipse().1[1])));
    }
}

impl Scene for Preconditioning {
    fn show(&self, page: &mut Page) {
        if !self.plays_change() {
            race::hold_back(page, &self.values);
        }
        self.show_pictures(page);
        self.show_convergence(page);
        self.show_matrices(page);
        self.summarise(page);
    }

    fn panels(&self) -> &'static [&'static str] {
        &["original", "transformed", "convergence", "matrices"]
    }

    fn timeline(&self) -> Timeline {
        if self.plays_change() {
            self.problem.change.timeline()
        } else {
            race::timeline(&self.values, self.tracks())
        }
    }

    fn pace(&self, step: f64) -> f64 {
        let [original, image] = &self.playbacks;
        if self.plays_change() { self.timeline().pace } else { original.pace(step).min(image.limit(step)) }
    }

    fn pause(&self, step: usize) -> f64 {
        if self.plays_change() { 1.0 } else { self.playbacks[0].pause(step) }
    }

    fn position(&self, step: f64) -> Message {
        if self.plays_change() {
            self.stage(step)
        } else {
            race::position(&self.values, step, self.timeline().end)
        }
    }

    fn drag(&self, drag: &Drag, edits: &mut Edits) {
        let problem = &self.problem;
        if problem.ellipse.drag(drag, problem.bowl.centre, edits).is_some() {
            // The transformed picture is the result here, and its size follows M's.
            edits.remove(&[&VIEW2]);
            if self.plays_change() {
                edits.remove(&[&STEP]);
            }
            return PRECOND.set(edits, Source::Own);
        }
        match drag.id() {
            Some(HandleId::StartPreconditioned) => self.move_image(drag, edits),
            _ => problem.bowl.drag(drag, edits),
        }
        problem.ellipse.pin(edits);
        if let Ok(moved) = Problem::read(&twins::edited(SPEC.params, &self.values, edits)) {
            let (side, step) = (Side::opposite(drag), self.change_step(drag.step));
            self.views.keep_in_sight(side, &[problem.start(side, step)], &[moved.start(side, step)], edits);
        }
    }

    fn edit(&self, change: &Change, edits: &mut Edits) {
        if change.is(&[&A, &B, &X0, &M, &PRECOND]) {
            edits.remove(&[&AXIS, &VIEW2]);
        }
        // The playhead is about to count other things.
        if change.is(&[&CHANGE]) || self.plays_change() && change.is(&[&M, &PRECOND]) {
            edits.remove(&[&STEP, &VIEW2]);
        }
    }

    fn adjust(&self, control: &mut Control, _: f64) {
        self.problem.bowl.adjust(control);
        if control.is(&[&M]) {
            control.only_if(PRECOND.get(&self.values) == Source::Own);
            control.understood = Some(math(number::show_matrix(&self.problem.transformed.m.to_rows(), 2)));
        }
    }

    fn runs(&self) -> Vec<(&'static str, Run)> {
        race::runs(self.tracks())
    }
}

//! Scene `preconditioning`: a cheap change of variables makes the valley rounder.
//!
//! This file declares the attributes and answers gestures. `problem` and `runs` compute, and
//! `pictures` and `readouts` fill the page.

mod pictures;
mod problem;
mod readouts;
mod runs;

use super::parts::coordinates::Factor;
use super::parts::ellipse::AXIS;
use super::parts::playback::Playback;
use super::parts::race::{self, AHEAD, MAXITER, TOL, Track};
use super::parts::system::{A, B, X0};
use super::parts::twins::{self, Side, TwinViews};
use crate::geometry::ticks;
use crate::kit::common::{STEP, VIEW2};
use crate::kit::{
    Build, Built, Change, Choice, Control, Drag, Edits, Key, Matrix, Page, Place, Preset, Scene, Set, Spec,
    Timeline, Values, params,
};
use crate::picture::HandleId;
use crate::solvers::Run;
use crate::words::{Message, math, number};
use problem::{Problem, Source};
use runs::{Runs, Variant};

const PRECOND: Key<Choice<Source>> = Key::choice("precond", "precond", "jacobi", Place::Bar);
const METHODS: Key<Set<Variant>> = Key::any_of("methods", "method", "sd psd cg pcg", Place::Bar);
const CHANGE: Key<bool> = Key::switch("change", false, Place::Bar);
const M: Key<Matrix> = Key::matrix("m", "1 0; 0 1", Place::Problem);
const VALLEYS: Key<usize> = Key::whole("valleys", (1.0, 50.0), "1", Place::Problem);

pub(crate) static SPEC: Spec = Spec {
    name: "preconditioning",
    params: params![
        PRECOND,
        METHODS,
        CHANGE,
        A.with_default("1 -1; -1 16"),
        B.with_default("0 0"),
        X0.with_default("-6 -1"),
        M,
        VALLEYS,
        AHEAD,
        TOL,
        MAXITER,
        AXIS,
    ],
    presets: &[
        Preset("bad-scaling", &[]),
        Preset("diagonal-valley", &[A.is("5 -4; -4 5"), X0.is("-4 -3")]),
        Preset("shape-it", &[A.is("2 -3; -3 8"), X0.is("-6 -1.5"), PRECOND.is("own"), METHODS.is("sd psd")]),
        Preset("perfect", &[A.is("2 -3; -3 8"), X0.is("-6 -1.5"), PRECOND.is("exact"), METHODS.is("cg pcg")]),
        Preset("sixty-unknowns", &[VALLEYS.is("30"), METHODS.is("cg pcg")]),
    ],
    build: Build::Quick(build),
};

struct Preconditioning {
    values: Values,
    problem: Problem,
    runs: Runs,
    /// One for each picture.
    playbacks: [Playback; 2],
    views: TwinViews,
}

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
    /// Whether the playhead runs over the factors of S, and not over the iterates.
    fn plays_change(&self) -> bool {
        CHANGE.get(&self.values)
    }

    /// How far the change of variables has got when the playhead is at `step`.
    fn change_step(&self, step: f64) -> f64 {
        if self.plays_change() { step } else { self.problem.change.end() }
    }

    /// How far the methods have got.
    fn iterate(&self, step: f64) -> f64 {
        if self.plays_change() { race::longest(self.tracks()) as f64 } else { step }
    }

    fn tracks(&self) -> &[Track] {
        &self.runs.tracks
    }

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
        match self.problem.change.factor(step) {
            _ if !self.plays_change() => race::position(&self.values, step, self.timeline().end),
            None => say!("whitening.start"),
            Some(Factor::Turn) => say!("precond.turn"),
            Some(Factor::Stretch) => say!("precond.stretch"),
            Some(Factor::TurnBack) => say!("precond.turn-back"),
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

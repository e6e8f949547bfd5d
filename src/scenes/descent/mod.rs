//! Scene `descent`: why steepest descent zigzags while CG takes two steps.

mod components;
mod convergence;
mod ground;
mod lifted;
mod overlay;
mod parabolas;
mod params;
mod picture;
mod readouts;
mod state;
mod step;

use super::parts::race::{self, STEPSIZE, Track};
use super::parts::system::C;
use super::parts::{lift, linear};
use crate::kit::{Backdrop, Build, Change, Control, Drag, Edits, Page, Readout, Scene, Slot, Spec, Timeline};
use crate::solvers::methods::Takes;
use crate::solvers::{Run, bounds};
use crate::words::Message;
use params::{BOUNDS, GRADIENTS, PARAMS, PRESETS};
use state::Descent;
use step::Step;

pub(crate) static SPEC: Spec = Spec {
    name: "descent",
    params: PARAMS,
    presets: PRESETS,
    build: Build::Quick(|values| Ok(Box::new(Descent::read(values)?))),
};

impl Descent {
    /// The panels and read-outs beside the picture. Without a `step`, they are of the whole run.
    fn show_sides(&self, page: &mut Page, followed: Option<&Track>, step: Option<&Step>) {
        let (bowl, playhead) = (&self.bowl, page.step);
        convergence::show_chart(page, bowl, &self.tracks, &self.values);
        if let Some(track) = followed.filter(|track| track.run.steps > 0) {
            let title = step.map_or(say!("descent.searches"), |step| say!("descent.search", step.k + 1));
            page.chart("search", Slot::Side, title, Backdrop::Still, &|sheet| match step {
                Some(step) => parabolas::draw_one(sheet, step),
                None => parabolas::draw_all(sheet, bowl, track),
            });
        }
        if let Some(track) = followed.filter(|_| page.is_requested("components")) {
            page.chart("components", Slot::Side, say!("descent.components"), Backdrop::Scrub, &|sheet| {
                components::draw_chart(sheet, bowl, track, playhead)
            });
        }
        if page.is_requested("statement") {
            let formulas = || vec![Readout::Formulas(readouts::statement(bowl, C.get(&self.values)))];
            page.readouts("statement", Slot::Below, say!("descent.statement"), &formulas);
        }
        let bounds = || convergence::formulas(bowl, &self.tracks, playhead);
        if page.is_requested("bounds") {
            page.readouts("bounds", Slot::Side, say!("descent.bounds"), &bounds);
        }
        page.readouts("numbers", Slot::Fold, say!("descent.numbers"), &|| {
            let with_bounds = BOUNDS.get(&self.values) && bowl.system.analysis.kappa().is_finite();
            [readouts::numbers(bowl, step), if with_bounds { bounds() } else { Vec::new() }].concat()
        });
    }
}

impl Scene for Descent {
    fn show(&self, page: &mut Page) {
        race::hold_back(page, &self.values);
        let followed = race::followed(&self.values, &self.tracks).map(|i| &self.tracks[i]);
        // At rest on the finished picture, and once its run is over, no one step is the subject.
        let is_overview = page.resting && page.step == self.timeline().end && !GRADIENTS.get(&self.values);
        let step = followed
            .filter(|track| !is_overview && page.step <= track.run.steps as f64)
            .and_then(|track| Step::of(&self.bowl, track, page.focus(track.run.steps)));
        self.show_picture(page, followed, step.as_ref());
        self.show_sides(page, followed, step.as_ref());

        if !page.is_requested("statement") {
            let formulas = readouts::statement(&self.bowl, C.get(&self.values)).into_iter();
            let stated = formulas.reduce(|first, next| say!("descent.and", first, next));
            page.summary.extend(stated.map(|stated| say!("sentence", stated)));
        }
        let kappa = self.bowl.system.analysis.kappa();
        page.summary.extend(kappa.is_finite().then(|| say!("descent.kappa", kappa)));
        self.bowl.system.annotate(page);
        race::report(page, &self.tracks);
    }

    fn panels(&self) -> &'static [&'static str] {
        &["main", "convergence", "search", "numbers", "statement", "components", "bounds"]
    }

    fn timeline(&self) -> Timeline {
        let timeline = race::timeline(&self.values, &self.tracks);
        // The gradients belong to one step, and the first is the largest.
        if GRADIENTS.get(&self.values) {
            Timeline { rest: timeline.rest.min(1.0), ..timeline }
        } else {
            timeline
        }
    }

    fn pace(&self, step: f64) -> f64 {
        self.playback.pace(step)
    }

    fn pause(&self, step: usize) -> f64 {
        self.playback.pause(step)
    }

    fn position(&self, step: f64) -> Message {
        race::position(&self.values, step, self.timeline().end)
    }

    fn drag(&self, drag: &Drag, edits: &mut Edits) {
        match self.lift {
            Some(lift) => {
                self.bowl.ellipse.pin(edits);
                lift.drag(drag, self.bowl.x0, edits);
            }
            None => self.bowl.drag(drag, edits),
        }
    }

    fn edit(&self, change: &Change, edits: &mut Edits) {
        self.bowl.edit(change, edits);
        lift::edit(change, edits);
    }

    fn adjust(&self, control: &mut Control, _: f64) {
        self.bowl.adjust(control);
        let analysis = &self.bowl.system.analysis;
        race::adjust(&self.values, control);
        if control.is(&[&STEPSIZE]) {
            control.only_if(linear::any_takes(&self.values, Takes::Stepsize));
            let sizes = bounds::step_sizes(analysis.mu(), analysis.l());
            if !linear::fit_step_slider(control, &sizes, sizes.best) {
                control.param.slider = Some((0.001, 1.0, true));
            }
        }
    }

    fn runs(&self) -> Vec<(&'static str, Run)> {
        race::runs(&self.tracks)
    }
}

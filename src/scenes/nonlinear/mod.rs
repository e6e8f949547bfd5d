//! Scene `nonlinear`: what survives when f is not quadratic.

mod direction;
mod params;
mod picture;
mod relief;
mod search;
mod state;

use super::parts::checking::{self, WORK_THROUGH};
use super::parts::focus::Focus;
use super::parts::formulas::{self, FORMULAS};
use super::parts::lift;
use super::parts::progress::{self, MEASURE, Measure};
use super::parts::race::{self, METHODS, STEPSIZE};
use super::parts::smooth::{self, C1, C2, SEARCH};
use super::parts::system::X0;
use crate::kit::{Backdrop, Build, Change, Control, Drag, Edits, Page, Scene, Slot, Spec, Timeline};
use crate::solvers::Run;
use crate::solvers::methods::Method;
use crate::solvers::nonlinear::LineSearch;
use crate::words::{Message, number};
use params::{PARAMS, PRESETS};
use state::Nonlinear;

pub(crate) static SPEC: Spec = Spec {
    name: "nonlinear",
    params: PARAMS,
    presets: PRESETS,
    build: Build::Quick(|values| Ok(Box::new(Nonlinear::read(values)?))),
};

impl Nonlinear {
    /// The line search at the playhead. At rest, where no one step is meant, the α of them all.
    fn show_search(&self, page: &mut Page, focus: Focus) {
        let Focus { track, k, .. } = focus;
        if page.resting && !page.is_requested("search") {
            page.chart(
                "search",
                Slot::Side,
                say!("search.all", track.short_name()),
                Backdrop::Scrub,
                &|sheet| search::draw_all(sheet, track),
            );
        } else {
            let share = if self.is_staged(page.step) { page.step - k as f64 } else { 1.0 };
            page.chart(
                "search",
                Slot::Side,
                say!("search.title", track.short_name(), k + 1),
                Backdrop::Still,
                &|sheet| search::draw(sheet, focus, share),
            );
        }
    }

    fn show_formulas(&self, page: &mut Page, focus: Focus) {
        formulas::show_if_asked(page, &self.values, focus.title(), &|| focus.cards());
        let has_beta = smooth::is_nonlinear_cg(focus.track.method);
        if page.is_requested("betas") || (FORMULAS.get(&self.values) && has_beta) {
            let slot = if page.is_requested("betas") { Slot::Side } else { Slot::Below };
            page.readouts("betas", slot, say!("formulas.betas", focus.k + 1), &|| focus.betas());
        }
    }
}

impl Scene for Nonlinear {
    fn show(&self, page: &mut Page) {
        race::hold_back(page, &self.values);
        let focus = Focus::of(page, &self.values, &self.landscape.formula, &self.tracks, &self.traces);
        match self.lift {
            Some(lift) => self.show_surface(page, lift, focus),
            None => self.playback.main(page, &mut |sheet, page| self.draw(sheet, page, focus)),
        }
        let costs: Vec<Vec<usize>> = self
            .traces
            .iter()
            .map(|trace| [1].into_iter().chain(trace.iter().map(|step| step.evaluations)).collect())
            .collect();
        let minimum = self.minimum.filter(|_| MEASURE.get(&self.values) == Measure::Gap);
        progress::show(page, Slot::Side, &self.values, &self.tracks, &costs, minimum);
        if let Some(focus) = focus {
            self.show_search(page, focus);
            self.show_formulas(page, focus);
            checking::show_table(page, &self.values, focus);
            if !page.resting {
                focus.note_events(page);
            }
        }
        page.summary.push(say!("sentence", self.landscape.understood()));
        race::report(page, &self.tracks);
        if self.traces.iter().flatten().any(|step| step.turn.is_some_and(|turn| turn.is_restart())) {
            page.note(say!("nonlinear.rings"));
        }
    }

    fn panels(&self) -> &'static [&'static str] {
        &["main", "gap", "gradient", "search", "formulas", "betas", "table"]
    }

    fn timeline(&self) -> Timeline {
        race::timeline(&self.values, &self.tracks)
    }

    fn position(&self, step: f64) -> Message {
        race::position(&self.values, step, self.timeline().end)
    }

    fn pace(&self, step: f64) -> f64 {
        if self.is_staged(step) { 0.35 } else { self.playback.pace(step) }
    }

    fn pause(&self, step: usize) -> f64 {
        self.playback.pause(step)
    }

    fn drag(&self, drag: &Drag, edits: &mut Edits) {
        match self.lift {
            Some(lift) => lift.drag(drag, self.x0, edits),
            None => X0.set(edits, &drag.snapped().array()),
        }
    }

    fn edit(&self, change: &Change, edits: &mut Edits) {
        smooth::edit_restart(change, "2", edits);
        lift::edit(change, edits);
        if change.is(&[&WORK_THROUGH]) {
            checking::work_through(&SPEC, &self.values, &self.tracks, edits);
        }
    }

    fn adjust(&self, control: &mut Control, _: f64) {
        self.landscape.adjust(&self.x0.array(), control);
        smooth::adjust_restart(&self.values, control);
        smooth::adjust_first_guess(&self.values, control);
        checking::adjust(&self.values, &self.tracks, control);
        race::adjust(&self.values, control);
        control.show_if(&[&STEPSIZE], METHODS.has(&self.values, Method::Gd));
        control.show_if(&[&C1], SEARCH.get(&self.values) != LineSearch::Exact);
        control.show_if(&[&C2], SEARCH.get(&self.values) == LineSearch::Wolfe);
        if control.is(&[&STEPSIZE]) {
            let fixed = self
                .tracks
                .iter()
                .find(|track| track.method == Method::Gd)
                .and_then(|gd| gd.run.alpha.first());
            control.automatic = fixed.map(|&step| number::write(number::round(step, 4)));
        } else if control.is(&[&C2]) {
            let followed = race::followed(&self.values, &self.tracks).map(|i| self.tracks[i].method);
            let settings = followed.and_then(|method| smooth::settings(&self.values, method).ok());
            control.automatic = settings.map(|settings| number::write(settings.curvature_constant()));
        }
    }

    fn csv(&self) -> String {
        checking::csv(&self.tracks, 2)
    }

    fn runs(&self) -> Vec<(&'static str, Run)> {
        race::runs(&self.tracks)
    }
}

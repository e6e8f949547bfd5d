//! Scene `directions`: the algorithm line by line, in exact numbers.
//!
//! `problem` reads what was posed, `plan` has a solver work it, and `working` sets out what that did.
//! `program` puts the lines in order, and `linear` or `smooth` writes each with its numbers. The rest
//! draws, tabulates and marks that working.

mod action;
mod answer;
mod controls;
mod drags;
mod exercise;
mod facts;
mod graph;
mod ground;
mod linear;
mod lines;
mod marking;
mod notation;
mod numbers;
mod params;
mod picture;
mod plan;
mod practice;
mod problem;
mod program;
mod slips;
mod smooth;
mod state;
mod table;
mod view;
mod working;

use super::parts::eased;
use super::parts::race::{self, AHEAD};
use crate::kit::{Build, Change, Control, Drag, Edits, Page, Param, Scene, Slot, Spec, Timeline};
use crate::solvers::Run;
use crate::solvers::methods::Method;
use crate::solvers::nonlinear::Event as Departure;
use crate::words::Message;
use params::{CHECK, GUESSES, METHOD, PARAMS, PRESETS, REVEAL};
use program::{Event, Line};
use state::Directions;

pub(crate) static SPEC: Spec = Spec {
    name: "directions",
    params: PARAMS,
    presets: PRESETS,
    build: Build::Quick(|values| Ok(Box::new(Directions::read(values)?))),
};

impl Directions {
    /// The line under way at `step`, and how far it has got.
    fn event(&self, step: f64) -> Option<(Event, f64)> {
        let index = (step.ceil() as usize).checked_sub(1)?;
        Some((*self.events.get(index)?, step - index as f64))
    }

    /// How far the iterate has come at `step`, in steps of the method.
    fn walked(&self, step: f64) -> f64 {
        let share = |(index, event): (usize, &Event)| {
            if event.line == Line::Step { eased(step, index as f64) } else { 0.0 }
        };
        self.events.iter().enumerate().map(share).sum()
    }

    /// The number of lines after which the picture shows what sets the method apart.
    fn lesson(&self) -> usize {
        let after =
            |line: Line| self.events.iter().position(|event| event.line == line).map(|index| index + 1);
        let lesson = match () {
            _ if self.lays_out_error() => Some(0),
            _ if self.space.is_deep() => None,
            _ if self.plan.learns_inverse() => after(Line::Update),
            _ if self.plan.is_newton() => after(Line::Newton),
            _ if self.plan.is_conjugate() || self.plan.has_beta() => after(Line::Turn),
            _ if self.plan.lists_trials() => after(Line::Length),
            _ => None,
        };
        lesson.unwrap_or(self.events.len()).max(1)
    }

    fn show_lines(&self, page: &mut Page, table_slot: Slot) {
        let event = self.event(page.step);
        race::hold_back(page, &self.values);
        // With `ahead` off, the table and the summary wait for the playhead too.
        let waits = !AHEAD.get(&self.values) && page.step < self.events.len() as f64;
        let known = if waits { self.walked(page.step) as usize } else { usize::MAX };
        if self.is_pictured() {
            self.draw(page, self.walked(page.step), event);
        }
        let event = event.map(|event| event.0);
        page.readouts("listing", Slot::Side, say!("directions.listing"), &|| vec![self.listing(event)]);
        // A count of lines means nothing without the listing, and gives away how many steps there will be.
        if !AHEAD.get(&self.values) || page.blocks.iter().all(|block| block.id != "listing") {
            let step = event.map_or(0, |event| event.k + 1);
            page.position = Some(say!("race.step", step));
        }
        if let Some(event) = event {
            page.readouts("line", Slot::Side, say!("directions.line"), &|| self.worked_line(event));
        }
        page.readouts("table", table_slot, say!("directions.table"), &|| {
            self.table(known, event.map(|event| event.row()))
        });
        if let Some((recipe, worked)) = self.linear() {
            let walked = self.walked(page.step) as usize;
            page.readouts("facts", Slot::Fold, say!("directions.facts"), &|| {
                self.facts(recipe, worked, walked)
            });
        }
        // The listing does not show a reset, and a student's own working parts from ours there.
        let turns = self.working.steps().iter().take(known).map(|step| step.turn);
        if let Some((k, Some(reset))) = turns.enumerate().find(|turn| turn.1 == Some(Departure::Reset)) {
            page.note(say!("named", say!("race.step", k + 1), reset.message()));
        }
        page.summary.extend((!waits).then(|| self.outcome()));
    }
}

impl Scene for Directions {
    fn show(&self, page: &mut Page) {
        let table_slot = if self.is_pictured() { Slot::Below } else { Slot::Stage };
        if self.practising() {
            self.practise(page, table_slot);
        } else {
            self.show_lines(page, table_slot);
        }
        if self.problem.is_maximum() {
            page.note(say!("directions.maximum"));
        }
        if METHOD.get(&self.values) == Method::Cg && self.plan.method != Method::Cg {
            page.note(say!("directions.not-quadratic", self.plan.method.message()));
        }
        self.system().inspect(|system| system.annotate(page));
        self.working.run.notes.iter().for_each(|note| page.note(note.clone()));
    }

    fn panels(&self) -> &'static [&'static str] {
        &["main", "listing", "line", "table", "facts"]
    }

    fn timeline(&self) -> Timeline {
        if self.practising() {
            return Timeline {
                rest: 0.0,
                ..Timeline::stages(self.working.moves.len().saturating_sub(1), 1.0)
            };
        }
        Timeline { rest: self.lesson() as f64, ..Timeline::stages(self.events.len(), 0.6) }
    }

    fn drag(&self, drag: &Drag, edits: &mut Edits) {
        self.follow(drag, edits);
    }

    fn edit(&self, change: &Change, edits: &mut Edits) {
        self.respond(change, edits);
    }

    fn adjust(&self, control: &mut Control, step: f64) {
        self.offer(control, step as usize);
        self.fill_in(control, step as usize);
    }

    fn label(&self, param: &Param, step: f64) -> Option<Message> {
        self.symbol(param, step as usize)
    }

    fn submits(&self, button: &Param) -> &'static [&'static Param] {
        if [CHECK.name, REVEAL.name].contains(&button.name) { GUESSES } else { &[] }
    }

    fn runs(&self) -> Vec<(&'static str, Run)> {
        vec![(self.plan.method.name(), self.working.run.clone())]
    }

    fn position(&self, step: f64) -> Message {
        match self.practising() {
            true => say!("play.position", step as usize + 1, self.working.moves.len()),
            false => say!("directions.position", step.ceil() as usize, self.events.len()),
        }
    }
}

//! Scene `directions`: the algorithm line by line, in exact numbers.
//!
//! `problem` reads what was posed and `working` has a solver work it. `lines` puts its lines in order, and
//! `linear` or `smooth` writes each with its numbers. The rest draws, tabulates and marks that working.

mod action;
mod answer;
mod controls;
mod drags;
mod exercise;
mod facts;
mod graph;
mod linear;
mod lines;
mod notation;
mod params;
mod picture;
mod practice;
mod problem;
mod slips;
mod smooth;
mod table;
mod view;
mod working;

use super::parts::{
    numerals::Numerals,
    race::{self, AHEAD},
    space::{Space, triple},
    system::System,
};
use crate::geometry::camera::Triple;
use crate::kit::{
    Build, Built, Change, Control, Drag, Edits, Page, Param, Scene, Slot, Spec, Timeline, Values,
};
use crate::linalg::{Number, vector};
use crate::solvers::{Run, Stop, methods::Method, nonlinear::Event as Departure};
use crate::words::{Math, Message};
use answer::{Asked, Guess};
use lines::{Event, Line};
use notation::Notation;
use params::{CHECK, COMPONENTS, GUESSES, Letters, METHOD, NOTATION, PRACTICE, REVEAL};
use picture::Ground;
use problem::Problem;
use std::cell::RefCell;
use working::{Plan, Working};

pub(crate) static SPEC: Spec =
    Spec { name: "directions", params: params::PARAMS, presets: params::PRESETS, build: Build::Quick(build) };

struct Directions {
    values: Values,
    problem: Problem,
    plan: Plan,
    working: Working,
    events: Vec<Event>,
    ground: Ground,
    space: Space,
    guesses: Vec<(Asked, Guess)>,
    /// The step whose first wrong line was last looked into, and the slip in it.
    last_slip: RefCell<Option<(usize, Option<Message>)>>,
    notation: Notation,
    numerals: Numerals,
}

fn build(values: &Values) -> Built {
    let (problem, system) = Problem::read(values)?;
    let plan = Plan::read(values, &problem)?;
    let working = plan.work(&problem)?;
    let guesses = if PRACTICE.get(values) { answer::read(values, problem.order())? } else { Vec::new() };
    let space = view::space(values, system.as_ref(), &working)?;
    let gpq = NOTATION.get(values) == Letters::Gpq;
    Ok(Box::new(Directions {
        values: values.clone(),
        events: lines::events(&plan, &working),
        ground: Ground::read(values, system, &problem)?,
        notation: Notation {
            gpq,
            gradients: gpq || plan.recipe().is_none(),
            maximum: problem.is_maximum(),
            primes: problem.order() == 1,
        },
        numerals: Numerals::read(values),
        problem,
        plan,
        working,
        space,
        guesses,
        last_slip: RefCell::default(),
    }))
}

impl Directions {
    /// The analysis of the problem, if it is a quadratic.
    fn system(&self) -> Option<&System> {
        match &self.ground {
            Ground::Bowl(bowl) => Some(&bowl.system),
            Ground::Landscape(_) => None,
            Ground::Graph(_, system) | Ground::Beyond(system) => system.as_deref(),
        }
    }

    fn practising(&self) -> bool {
        PRACTICE.get(&self.values)
    }

    fn is_pictured(&self) -> bool {
        self.problem.order() <= 3
    }

    /// Whether the steps to come are drawn. They make up the error only if they end at x*.
    fn lays_out_error(&self) -> bool {
        COMPONENTS.get(&self.values) && self.working.run.stop == Stop::Converged && !self.practising()
    }

    /// The line under way at `step`, and how far it has got.
    fn event(&self, step: f64) -> Option<(Event, f64)> {
        let index = (step.ceil() as usize).checked_sub(1)?;
        Some((*self.events.get(index)?, step - index as f64))
    }

    /// How far the iterate has come at `step`, in steps of the method.
    fn walked(&self, step: f64) -> f64 {
        let share = |(index, event): (usize, &Event)| {
            if event.line == Line::Step { super::parts::eased(step, index as f64) } else { 0.0 }
        };
        self.events.iter().enumerate().map(share).sum()
    }

    /// The number of lines after which the picture shows what sets the method apart.
    fn lesson(&self) -> usize {
        let after =
            |line: Line| self.events.iter().position(|event| event.line == line).map(|index| index + 1);
        let lesson = match self.plan.family() {
            _ if self.lays_out_error() => Some(0),
            _ if self.space.is_deep() => None,
            _ if self.plan.learns_inverse() => after(Line::Update),
            _ if self.plan.is_newton() => after(Line::Newton),
            _ if self.plan.is_conjugate() || self.plan.has_beta() => after(Line::Turn),
            Some(_) if self.plan.lists_trials() => after(Line::Length),
            _ => None,
        };
        lesson.unwrap_or(self.events.len()).max(1)
    }

    fn outcome(&self) -> Message {
        let (steps, method) = (self.working.moves.len(), self.plan.method);
        let name = match method {
            Method::Sd if self.problem.is_maximum() => say!("directions.ascent"),
            _ => method.message(),
        };
        let x = Math(self.stated("x_K", steps, &self.working.rows[steps].x));
        match self.working.run.stop {
            Stop::Converged => say!("directions.reached", name, steps, x),
            Stop::IterationLimit => say!("directions.short", steps, x),
            stop => say!("race.result", name, say!("race.stopped", steps, stop.message())),
        }
    }

    /// `x_1 = (1/2, 0)`, for a sentence.
    fn stated(&self, name: &str, k: usize, value: &[Number]) -> String {
        let (name, relation) = (self.notation.write(name, Some(k)), self.numerals.relation(value));
        format!("{name} {relation} {}", self.numerals.tuple(value))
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

/// A vector of the worked problem, for drawing.
fn drawn(numbers: &[Number]) -> Triple {
    triple(&vector::values(numbers))
}

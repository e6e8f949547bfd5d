//! Scene `directions`: the algorithm line by line, in exact numbers.

mod action;
mod facts;
mod listing;
mod notation;
mod picture;
mod practice;
mod problem;
mod table;

use super::kit::{
    Build, Built, Change, Control, Drag, Edits, Kind, Page, Param, Place, Preset, Scene, Slot, Spec,
    Timeline, Values,
};
use super::parts::{
    bowl::{self, Bowl},
    space::{self, Space, triple},
    system::{self, System},
};
use crate::geometry::camera::Triple;
use crate::linalg::{Number, vector};
use crate::solvers::linear::worked::{Recipe, Worked};
use crate::solvers::{Method, Run, Stop};
use crate::words::{Math, Message, number};
use listing::{Event, Line};
use notation::Notation;

const FIVE: &str = "4 -1 0 0 1; -1 3 -1 0 0; 0 -1 2 -1 0; 0 0 -1 3 0; 1 0 0 0 2";
const THREE: &str = "3 -2 2; -2 4 0; 2 0 4";

pub static SPEC: Spec = Spec {
    name: "directions",
    params: &[
        Param::new("methods", Kind::Choice("method", &["cg", "cd", "sd", "pcg"]), "cg", Place::Bar),
        Param::new(
            "directions",
            Kind::Choice("seeds", &["residual", "axes", "eigenvectors", "own"]),
            "axes",
            Place::Bar,
        ),
        Param::new("orthogonal", Kind::Switch, "false", Place::Bar),
        Param::new("practice", Kind::Switch, "false", Place::Bar),
        Param::new("guess", Kind::Vector, "", Place::Bar),
        Param::new("reveal", Kind::Button, "", Place::Bar),
        Param::new("next", Kind::Button, "", Place::Bar),
        Param { default: "2 -1; -1 2", ..system::A },
        Param { default: "1 0", ..system::B },
        Param { default: "0 0", ..system::X0 },
        Param::new("u", Kind::Matrix, "", Place::Problem),
        Param::new("arithmetic", Kind::Choice("arithmetic", &["exact", "f64"]), "exact", Place::Options),
        Param::new("notation", Kind::Choice("notation", &["rda", "gpq"]), "rda", Place::Options),
        Param::new("form", Kind::Choice("form", &["short", "first"]), "short", Place::Options),
        Param::new("components", Kind::Switch, "false", Place::Options),
        Param::new("maxiter", Kind::Whole(0.0, 48.0), "", Place::Options),
        Param::new("revealed", Kind::Whole(0.0, 48.0), "", Place::Hidden),
        bowl::AXIS,
        bowl::ANCHOR,
        space::ORBIT,
    ],
    presets: &[
        Preset("lecture", &[]),
        Preset("shewchuk", system::SHEWCHUK),
        Preset(
            "from-axes",
            &[("a", "3 2; 2 6"), ("b", "2 -8"), ("x0", "-2 1"), ("methods", "cd"), ("components", "true")],
        ),
        Preset(
            "only-orthogonal",
            &[("a", "3 2; 2 6"), ("b", "2 -8"), ("x0", "-2 1"), ("methods", "cd"), ("orthogonal", "true")],
        ),
        Preset("three-steps", &[("a", THREE), ("b", "0 0 0"), ("x0", "-4 -2 4"), ("orbit", "-72 18")]),
        Preset("five-unknowns", &[("a", FIVE), ("b", "1 0 0 0 0"), ("x0", "0 0 0 0 0")]),
    ],
    build: Build::Quick(build),
};

/// The most unknowns. Each keystroke works the whole problem again in fractions.
const LARGEST_ORDER: usize = 12;

/// What the problem is drawn on.
enum Ground {
    Plane(Box<Bowl>),
    /// Space for three unknowns, and nothing for more.
    Beyond(Box<System>),
}

struct Directions {
    values: Values,
    ground: Ground,
    space: Space,
    method: Method,
    recipe: Recipe,
    worked: Worked,
    /// The user's own vectors, when the directions are made from those.
    own: Vec<Vec<f64>>,
    guess: Option<Vec<Number>>,
    notation: Notation,
    events: Vec<Event>,
}

fn build(values: &Values) -> Built {
    let system = System::read(values, (2, LARGEST_ORDER))?;
    let (n, method) = (system.x0.len(), Method::from_name(values.text("methods")).unwrap_or(Method::Cg));
    let (recipe, own) = problem::recipe(values, method, n)?;
    let worked = problem::work(values, &system, &recipe)?;
    let guess = values.flag("practice") && !values.text("guess").is_empty();
    let guess = guess.then(|| problem::exact_vector(values, "guess", n)).transpose()?;
    let space = Space::read(values, n, triple(&system.analysis.centre), picture::depth(&system))?;
    let ground = if n == 2 {
        Ground::Plane(Box::new(Bowl::of(system, values)?))
    } else {
        Ground::Beyond(Box::new(system))
    };
    let (notation, events) =
        (Notation { gradients: values.text("notation") == "gpq" }, listing::events(&recipe, &worked));
    Ok(Box::new(Directions {
        values: values.clone(),
        ground,
        space,
        method,
        recipe,
        worked,
        own,
        guess,
        notation,
        events,
    }))
}

impl Directions {
    fn system(&self) -> &System {
        match &self.ground {
            Ground::Plane(bowl) => &bowl.system,
            Ground::Beyond(system) => system,
        }
    }

    fn practising(&self) -> bool {
        self.values.flag("practice")
    }

    /// Whether the steps to come are drawn. They make up the error only if they end at x*.
    fn lays_out_error(&self) -> bool {
        self.values.flag("components") && self.worked.stop == Stop::Converged && !self.practising()
    }

    /// Whether the method promises to end in n steps.
    fn is_conjugate(&self) -> bool {
        !matches!(self.recipe, Recipe::Steepest | Recipe::Orthogonal(_))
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

    fn outcome(&self) -> Message {
        let (steps, last) = (self.worked.moves.len(), &self.worked.rows[self.worked.moves.len()]);
        let x = Math(format!("x_{{{steps}}} = {}", notation::tuple(&last.x)));
        match self.worked.stop {
            Stop::Converged => say!("directions.reached", self.method.message(), steps, x),
            Stop::IterationLimit => say!("directions.short", steps, x),
            stop => say!("race.result", self.method.message(), say!("race.stopped", steps, stop.message())),
        }
    }
}

impl Scene for Directions {
    fn show(&self, page: &mut Page) {
        let pictured = self.system().x0.len() <= 3;
        let table_slot = if pictured { Slot::Below } else { Slot::Stage };
        if self.practising() {
            self.practise(page, table_slot);
        } else {
            let event = self.event(page.step);
            if pictured {
                self.draw(page, self.walked(page.step), event);
            }
            let event = event.map(|event| event.0);
            page.readouts("listing", Slot::Side, say!("directions.listing"), &|| vec![self.listing(event)]);
            if let Some(event) = event {
                page.readouts("line", Slot::Side, say!("directions.line"), &|| self.worked_line(event));
            }
            page.readouts("table", table_slot, say!("directions.table"), &|| {
                self.table(usize::MAX, event.map(|event| event.row()))
            });
            let walked = self.walked(page.step) as usize;
            page.readouts("facts", Slot::Fold, say!("directions.facts"), &|| self.facts(walked));
            page.summary.push(self.outcome());
        }
        self.system().annotate(page);
        self.worked.notes.iter().for_each(|note| page.note(note.clone()));
    }

    fn timeline(&self) -> Timeline {
        if self.practising() {
            return Timeline {
                rest: 0.0,
                ..Timeline::stages(self.worked.moves.len().saturating_sub(1), 1.0)
            };
        }
        // At rest it shows the line that sets these methods apart, the making of the second direction,
        // unless the point is the error before any step, or the whole path.
        let turn = self
            .events
            .iter()
            .position(|event| event.line == Line::Turn)
            .filter(|_| self.is_conjugate() && !self.space.is_deep());
        let telling = if self.lays_out_error() { Some(0) } else { turn };
        let whole = Timeline::stages(self.events.len(), 0.6);
        Timeline { rest: telling.map_or(whole.end, |index| index as f64 + 1.0), ..whole }
    }

    fn drag(&self, drag: &Drag, edits: &mut Edits) {
        let (start, grain) = (triple(&self.system().x0), drag.view.pixel.x);
        match (drag.handle, drag.index("u"), &self.ground) {
            ("orbit", ..) => self.space.turn(drag, edits),
            ("guess", ..) => edits.numbers(
                "guess",
                &self.space.snapped(self.space.dragged(drag, self.guessed(drag.step)), grain),
            ),
            (_, Some(index), _) => {
                let mut own = self.own.clone();
                own[index] =
                    self.space.snapped(self.space.dragged(drag, start + triple(&own[index])) - start, grain);
                edits.matrix("u", &own.concat(), own.len());
            }
            (.., Ground::Plane(bowl)) => bowl.drag(drag, edits),
            _ => edits.numbers("x0", &self.space.snapped(self.space.dragged(drag, start), grain)),
        }
    }

    fn edit(&self, change: &Change, edits: &mut Edits) {
        match change.name {
            "reveal" => edits.numbers("revealed", &[change.step.floor()]),
            "next" => {
                edits.numbers("step", &[change.step.floor() + 1.0]);
                edits.clear_all(&["guess", "revealed"]);
            }
            "methods" | "practice" | "a" | "b" | "x0" => {
                edits.clear_all(&["guess", "revealed", "step", "axis", "anchor"])
            }
            _ => {}
        }
    }

    fn adjust(&self, control: &mut Control, step: f64) {
        self.system().adjust(control);
        let (n, revealed) = (self.system().x0.len(), self.is_revealed(step));
        match control.param.name {
            "a" | "b" | "x0" => {
                control.understood =
                    problem::understood(&self.values, control.param.name, n).or(control.understood.take())
            }
            "directions" | "orthogonal" => control.only_if(self.method == Method::Cd),
            "form" => control.only_if(self.method == Method::Cg),
            "components" => control.only_if(n <= 3 && self.worked.stop == Stop::Converged),
            "guess" => control.only_if(self.practising()),
            "reveal" => control.only_if(self.practising() && !revealed),
            "next" => control.only_if(self.practising() && revealed && step < self.timeline().end),
            "maxiter" => control.automatic = Some(problem::usual_steps(&self.recipe, n).to_string()),
            "u" => {
                control.only_if(!self.own.is_empty());
                control.automatic =
                    Some(self.own.iter().map(|u| number::write_all(u)).collect::<Vec<_>>().join("; "));
            }
            _ => {}
        }
    }

    fn runs(&self) -> Vec<(&'static str, Run)> {
        vec![(self.method.name(), self.worked.run())]
    }

    fn position(&self, step: f64) -> Message {
        match self.practising() {
            true => say!("play.position", step as usize + 1, self.worked.moves.len()),
            false => say!("directions.position", step.ceil() as usize, self.events.len()),
        }
    }
}

/// A vector of the worked problem, for drawing.
fn drawn(numbers: &[Number]) -> Triple {
    triple(&vector::values(numbers))
}

//! Scene `nonlinear`: what survives when f is not quadratic.

mod search;

use super::kit::{
    Backdrop, Build, Built, Change, Control, Drag, Edits, Kind, Page, Param, Place, Preset, Scene, Slot,
    Spec, Timeline, Values,
};
use super::parts::landscape::{self, Landscape};
use super::parts::smooth::{self, METHODS};
use super::parts::{
    indexed,
    race::{self, Racer},
    sub,
};
use crate::geometry::{Map, Point};
use crate::picture::{Ink, Marker, Sheet};
use crate::solvers::nonlinear::{self, StepTrace};
use crate::solvers::{Run, Stop};
use crate::words::{math, number};

const LOGISTIC: &str =
    "softplus(-2x-y) + softplus(-x-2y) + softplus(x-y) + softplus(y/2-x/4) + (x^2+y^2)/100";

pub static SPEC: Spec = Spec {
    name: "nonlinear",
    params: &[
        race::methods(METHODS, "sd cg-pr-plus bfgs"),
        smooth::SEARCH.at(Place::Bar),
        Param::new("f", Kind::Text, "(1-x)^2 + 100(y-x^2)^2", Place::Problem),
        Param::new("x0", Kind::Vector, "-1.2 1", Place::Problem),
        Param::new("follow", Kind::Choice("method", METHODS), "cg-pr-plus", Place::Options),
        race::DETAILS,
        smooth::RESTARTS,
        smooth::PERIOD,
        race::MEASURE,
        race::COUNT,
        Param::new("stepsize", Kind::Number(1e-300, 1e300), "", Place::Options),
        Param::new("c1", Kind::Number(0.0, 1.0), "1e-4", Place::Options),
        Param::new("c2", Kind::Number(0.0, 1.0), "", Place::Options),
        race::TOL,
        Param::new("maxiter", Kind::Whole(0.0, 2000.0), "100", Place::Options),
        smooth::RESTART,
        landscape::RANGE,
    ],
    presets: &[
        Preset("rosenbrock", &[("range", "-1.3 0 1.3 1.3")]),
        Preset(
            "himmelblau",
            &[("f", "(x^2+y-11)^2 + (x+y^2-7)^2"), ("x0", "0.5 -0.2"), ("range", "-4 -3.2 4 3.2")],
        ),
        Preset(
            "beale",
            &[
                ("f", "(1.5-x+xy)^2 + (2.25-x+xy^2)^2 + (2.625-x+xy^3)^2"),
                ("x0", "0.5 -1.2"),
                ("range", "0 -1.2 3.6 1"),
            ],
        ),
        Preset(
            "quartic",
            &[
                ("f", "(x-2y)^4 + (x-2y)^2 + (x+y)^4/40 + (x+y)^2/8"),
                ("x0", "-2.5 -0.3"),
                ("range", "-2.5 -1.2 1.2 1"),
            ],
        ),
        Preset(
            "log-sum-exp",
            &[("f", "log(exp(x+3y) + exp(x-3y) + exp(-x))"), ("x0", "3 0.8"), ("range", "-1.2 -1 3 1")],
        ),
        Preset("logistic-loss", &[("f", LOGISTIC), ("x0", "-2 4"), ("range", "-3 -1 6 5")]),
    ],
    build: Build::Quick(build),
};

struct Nonlinear {
    values: Values,
    landscape: Landscape,
    x0: Point,
    racers: Vec<Racer>,
    traces: Vec<Vec<StepTrace>>,
    landmarks: Vec<Point>,
    /// The least value within reach of the best run, unless f falls for ever.
    minimum: Option<f64>,
}

fn build(values: &Values) -> Built {
    let (landscape, x0) = (Landscape::read(values)?, values.point("x0")?);
    let (racers, traces) = smooth::race(values, &landscape.formula, &x0.array())?;
    let last = |racer: &&Racer| racer.run.f[racer.run.steps];
    let best = racers.iter().reduce(|best, racer| if last(&racer) < last(&best) { racer } else { best });
    let unbounded = racers.iter().any(|racer| racer.run.notes.contains(&say!("nonlinear.unbounded")));
    let minimum = best
        .filter(|_| !unbounded)
        .and_then(|best| Some(nonlinear::minimum_near(&landscape.formula, &best.run.x)?.f.min(last(&best))));
    let landmarks = Landscape::landmarks(values, x0, &racers)?;
    Ok(Box::new(Nonlinear { values: values.clone(), landscape, x0, racers, traces, landmarks, minimum }))
}

impl Nonlinear {
    fn draw(&self, sheet: &mut Sheet, page: &mut Page, focus: Option<(&Racer, usize, &StepTrace)>) {
        let contours = self.landscape.draw(sheet, page, Map::IDENTITY);
        let focus = focus.filter(|_| self.values.flag("details") && !page.resting);
        if let Some((racer, k, _)) = focus {
            self.landscape.draw_level(sheet, &contours, racer.path[k], racer.ink.wash(0.5).pen(1.0));
        }
        race::draw(sheet, &self.racers, page.step);
        for (racer, trace) in self.racers.iter().zip(&self.traces) {
            let restarts = trace
                .iter()
                .zip(&racer.path)
                .take(page.step as usize + 1)
                .filter(|(step, _)| step.turn.is_some_and(|turn| turn.is_restart()));
            restarts.for_each(|(_, &at)| sheet.hollow(at, Marker::Circle, 4.2, racer.ink));
        }
        sheet.knob("x0", self.x0, Ink::TEXT, say!("handle.x0"));
        sheet.label(self.x0, indexed("x", 0), Ink::TEXT);
        if let Some(end) = self.racers.iter().find(|racer| {
            let (first, last) = (racer.run.f[0], racer.run.f[racer.run.steps]);
            // x* is where f* is, and not some other minimum that a run has found.
            let lowest = self.minimum.is_some_and(|least| last - least < 1e-4 * (first - least));
            racer.run.stop == Stop::Converged && racer.run.notes.is_empty() && lowest
        }) {
            sheet.hollow(end.path[end.run.steps], Marker::Star, 4.6, Ink::TEXT);
            sheet.label(end.path[end.run.steps], math("x^*"), Ink::TEXT);
        }
        focus.inspect(|&(racer, k, step)| draw_direction(sheet, racer, k, step));
        race::label(sheet, &self.racers);
    }
}

/// −g + βd put together, at one scale, since the true lengths are seldom in view.
fn draw_direction(sheet: &mut Sheet, racer: &Racer, k: usize, step: &StepTrace) {
    let [downhill, d] = [-Point::of(&step.g).vector(), Point::of(&step.d).vector()];
    let (at, room) = (racer.path[k], sheet.pixels(90.0));
    let sums = step.beta.is_some_and(|beta| beta != 0.0);
    let scale = room / d.length().max(if sums { downhill.length() } else { 0.0 });
    let bend = at + if sums { downhill * scale } else { downhill.unit() * (0.6 * room) };
    let plain = downhill == d;
    sheet.named_arrow(
        at,
        at + d * scale,
        racer.ink.pen(2.6),
        math(sub("d", k) + &if plain { format!(" = −{}", sub("g", k)) } else { String::new() }),
    );
    if !plain {
        sheet.named_arrow(at, bend, Ink::TEXT.pen(1.5), math(format!("−{}", sub("g", k))));
    }
    if sums {
        sheet.named_arrow(
            bend,
            at + d * scale,
            Ink::THIRD.pen(1.8),
            math(format!("β{}", sub("d", k.saturating_sub(1)))),
        );
    }
}

impl Scene for Nonlinear {
    fn show(&self, page: &mut Page) {
        let focus = race::followed(&self.values, &self.racers).and_then(|i| {
            let (k, _) = page.focus(self.traces[i].len());
            Some((&self.racers[i], k, self.traces[i].get(k)?))
        });
        page.main(&self.landmarks, &mut |sheet, page| self.draw(sheet, page, focus));
        let costs: Vec<Vec<usize>> = self
            .traces
            .iter()
            .map(|trace| [1].into_iter().chain(trace.iter().map(|step| step.evaluations)).collect())
            .collect();
        let minimum = self.minimum.filter(|_| self.values.text("measure") == "gap");
        race::show_progress(page, Slot::Side, &self.values, &self.racers, &costs, minimum);
        if let Some((racer, k, step)) = focus {
            let title = say!("search.title", racer.short_name(), k + 1);
            page.chart("search", Slot::Side, title, Backdrop::Still, &|sheet| {
                search::draw(sheet, &self.landscape.formula, racer, k, step)
            });
            if !page.resting {
                smooth::note_events(page, k, step);
            }
        }
        page.summary.push(say!("sentence", self.landscape.understood()));
        race::report(page, &self.racers);
        if self.traces.iter().flatten().any(|step| step.turn.is_some_and(|turn| turn.is_restart())) {
            page.note(say!("nonlinear.rings"));
        }
    }

    fn timeline(&self) -> Timeline {
        Timeline::iterates(race::longest(&self.racers))
    }

    fn drag(&self, drag: &Drag, edits: &mut Edits) {
        edits.numbers("x0", &drag.snapped().array());
    }

    fn edit(&self, change: &Change, edits: &mut Edits) {
        smooth::edit_restart(change, "2", edits);
    }

    fn adjust(&self, control: &mut Control, _: f64) {
        self.landscape.adjust(&self.x0.array(), control);
        smooth::adjust_restart(&self.values, control);
        race::adjust(&self.values, control);
        match control.param.name {
            "stepsize" => {
                control.only_if(self.values.has("methods", "gd"));
                let fixed = self
                    .racers
                    .iter()
                    .find(|racer| racer.ink.name() == "gd")
                    .and_then(|gd| gd.run.alpha.first());
                control.automatic = fixed.map(|&step| number::write(number::round(step, 4)));
            }
            "c1" => control.only_if(self.values.text("linesearch") != "exact"),
            "c2" => {
                control.only_if(self.values.text("linesearch") == "wolfe");
                let followed = race::followed(&self.values, &self.racers).map(|i| self.racers[i].method);
                let settings = followed.and_then(|method| smooth::settings(&self.values, method).ok());
                control.automatic = settings.map(|settings| number::write(settings.curvature_constant()));
            }
            _ => {}
        }
    }

    fn runs(&self) -> Vec<(&'static str, Run)> {
        race::runs(&self.racers)
    }
}

//! Scene `newton`: what Newton and quasi-Newton methods do with curvature.

mod line;
mod metric;
mod model;
mod skew;

use super::kit::{
    Build, Built, Change, Control, Drag, Edits, Kind, Page, Param, Place, Preset, Scene, Spec, Timeline,
    Values,
};
use super::parts::landscape::{self, Landscape};
use super::parts::{
    bowl,
    race::{self, Racer},
    smooth, system,
};
use crate::geometry::{Map, Point};
use crate::solvers::Run;
use crate::solvers::nonlinear::StepTrace;
use crate::words::Message;

const METHODS: &[&str] = &["newton", "damped-newton", "sr1", "dfp", "bfgs", "sd"];
const BOWL: &str = "exp(x+y) + exp(-x) + exp(-y) + (x-3y)^2/2";
const ROOT: &str = "sqrt(1+x^2)";

pub static SPEC: Spec = Spec {
    name: "newton",
    params: &[
        race::methods(METHODS, "newton"),
        Param::new("lesson", Kind::Choice("lesson", &["model", "skew", "metric"]), "model", Place::Bar),
        Param::new("skew", Kind::Number(-10.0, 10.0), "1.5", Place::Bar).slider(-3.0, 3.0),
        Param::new("f", Kind::Text, BOWL, Place::Problem),
        Param::new("x0", Kind::Vector, "-2.4 -0.3", Place::Problem),
        Param::new("m", Kind::Matrix, "1 0; 0 1", Place::Problem),
        Param::new("convexity", Kind::Number(1e-300, 1e300), "", Place::Problem),
        Param::new("lipschitz", Kind::Number(1e-300, 1e300), "", Place::Problem),
        Param::new("follow", Kind::Choice("method", METHODS), "newton", Place::Options),
        smooth::SEARCH,
        Param { default: "1e-14", ..race::TOL },
        Param::new("maxiter", Kind::Whole(0.0, 2000.0), "40", Place::Options),
        landscape::RANGE,
        bowl::AXIS,
    ],
    presets: &[
        Preset(
            "doubling",
            &[
                ("f", "x^2 + x^3/6"),
                ("x0", "-1.2"),
                ("range", "-2.2 2"),
                ("convexity", "2"),
                ("lipschitz", "1"),
            ],
        ),
        Preset("flat", &[("f", "x^4"), ("x0", "1"), ("range", "-0.6 1.2")]),
        Preset("overshoot", &[("f", ROOT), ("x0", "1.05"), ("range", "-4 4"), ("maxiter", "6")]),
        Preset(
            "damped",
            &[
                ("f", ROOT),
                ("x0", "1.5"),
                ("range", "-4 4"),
                ("methods", "damped-newton"),
                ("linesearch", "backtracking"),
            ],
        ),
        Preset("cycle", &[("f", "x^4/4 - x^2 + 2x"), ("x0", "0"), ("range", "-2.4 2"), ("maxiter", "12")]),
        Preset("taylor", &[("range", "-2.4 -1 0.8 0.8")]),
        Preset(
            "learning",
            &[("range", "-2.4 -1 0.8 0.8"), ("methods", "bfgs"), ("linesearch", "exact"), ("tol", "1e-8")],
        ),
        Preset(
            "uphill",
            &[
                ("f", "(x^2+y-11)^2 + (x+y^2-7)^2"),
                ("x0", "0.6 0.2"),
                ("range", "-3 -2.4 3.4 2.4"),
                ("methods", "newton damped-newton"),
            ],
        ),
        Preset(
            "invariance",
            &[
                ("range", "-2.4 -1 0.8 0.8"),
                ("lesson", "skew"),
                ("methods", "newton sd"),
                ("linesearch", "exact"),
                ("tol", "1e-6"),
                ("maxiter", "200"),
            ],
        ),
        Preset(
            "unit-ball",
            &[
                ("f", "(x-2y)^2 + (x+y)^2/6 + (x+y)^4/100"),
                ("range", "-3 -1.4 0.4 0.4"),
                ("x0", "-2.2 -0.5"),
                ("lesson", "metric"),
            ],
        ),
    ],
    build: Build::Quick(build),
};

/// What is shown.
enum Lesson {
    /// One variable, between these ends.
    Line([f64; 2]),
    Model,
    /// The same methods run in skewed variables.
    Skew(Map, Vec<Racer>),
    /// The user's metric.
    Metric(Map),
}

struct Newton {
    values: Values,
    landscape: Landscape,
    x0: Vec<f64>,
    racers: Vec<Racer>,
    traces: Vec<Vec<StepTrace>>,
    landmarks: Vec<Point>,
    lesson: Lesson,
}

fn build(values: &Values) -> Built {
    let landscape = Landscape::read(values)?;
    let x0 = system::read_fitting(values, "x0", landscape.formula.dimension(), 1.0)?;
    let (racers, traces) = smooth::race(values, &landscape.formula, &x0)?;
    let lesson = match values.text("lesson") {
        _ if x0.len() == 1 => Lesson::Line(line::range(values, &racers, x0[0])?),
        "skew" => skew::read(values, &landscape, &x0)?,
        "metric" => Lesson::Metric(metric::read(values)?),
        _ => Lesson::Model,
    };
    let landmarks =
        if x0.len() == 1 { Vec::new() } else { Landscape::landmarks(values, Point::of(&x0), &racers)? };
    Ok(Box::new(Newton { values: values.clone(), landscape, x0, racers, traces, landmarks, lesson }))
}

/// The step being explained.
#[derive(Clone, Copy)]
struct Focus<'a> {
    racer: &'a Racer,
    k: usize,
    share: f64,
    step: &'a StepTrace,
}

impl Newton {
    fn focus(&self, page: &Page) -> Option<Focus<'_>> {
        let i = race::followed(&self.values, &self.racers)?;
        let (k, share) = page.focus(self.traces[i].len());
        Some(Focus { racer: &self.racers[i], k, share, step: self.traces[i].get(k)? })
    }

    /// The Hessian at `p`.
    fn hessian(&self, p: Point) -> Map {
        let [xx, xy, yy] = self.landscape.formula.jet(p.array()).hessian;
        Map::of(&[xx, xy, xy, yy])
    }
}

impl Scene for Newton {
    fn show(&self, page: &mut Page) {
        page.summary.push(say!("sentence", self.landscape.understood()));
        let focus = self.focus(page);
        match &self.lesson {
            Lesson::Line(range) => self.show_line(page, *range, focus),
            Lesson::Model => self.show_model(page, focus),
            Lesson::Skew(map, skewed) => self.show_skew(page, *map, skewed),
            Lesson::Metric(metric) => return self.show_metric(page, *metric),
        }
        race::report(page, &self.racers);
        if let Some(Focus { k, step, .. }) = focus {
            smooth::note_events(page, k, step);
        }
    }

    fn timeline(&self) -> Timeline {
        match self.lesson {
            Lesson::Metric(_) => {
                Timeline { rest: if self.values.is_set("m") { 0.0 } else { 0.5 }, ..Timeline::stages(1, 0.3) }
            }
            _ => Timeline::iterates(race::longest(&self.racers)),
        }
    }

    fn drag(&self, drag: &Drag, edits: &mut Edits) {
        match (&self.lesson, drag.handle) {
            (Lesson::Line(range), _) => {
                edits.numbers("range", range);
                edits.numbers("x0", &[drag.snapped().x]);
            }
            (Lesson::Skew(map, _), "z0") => edits
                .numbers("x0", &Drag { to: map.apply(drag.to.vector()).point(), ..*drag }.snapped().array()),
            (Lesson::Metric(metric), handle) if handle != "x0" => self.drag_ball(*metric, drag, edits),
            _ => edits.numbers("x0", &drag.snapped().array()),
        }
    }

    fn edit(&self, change: &Change, edits: &mut Edits) {
        let stale: &[&'static str] = match change.name {
            "f" => &["range", "axis", "convexity", "lipschitz"],
            "x0" | "m" => &["range", "axis"],
            "lesson" => &["step", "view", "view2"],
            "skew" => &["view2"],
            _ => &[],
        };
        edits.clear_all(stale);
    }

    fn adjust(&self, control: &mut Control, _: f64) {
        self.landscape.adjust(&self.x0, control);
        race::adjust(&self.values, control);
        let measuring = matches!(self.lesson, Lesson::Metric(_));
        match control.param.name {
            "lesson" => control.only_if(self.x0.len() == 2),
            "skew" => control.only_if(matches!(self.lesson, Lesson::Skew(..))),
            "m" => control.only_if(measuring),
            "methods" => control.only_if(!measuring),
            "convexity" | "lipschitz" => {
                control.only_if(self.x0.len() == 1 && self.constants_apply(control.param.name))
            }
            _ => {}
        }
    }

    fn runs(&self) -> Vec<(&'static str, Run)> {
        race::runs(&self.racers)
    }

    fn position(&self, step: f64) -> Message {
        match self.lesson {
            Lesson::Metric(_) => say!("metric.position", (100.0 * step).round() as usize),
            _ => say!("play.position", step.ceil() as usize, race::longest(&self.racers)),
        }
    }
}

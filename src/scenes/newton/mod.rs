//! Scene `newton`: what Newton and quasi-Newton methods do with curvature.

mod digits;
mod learning;
mod line;
mod metric;
mod model;
mod skew;

use super::parts::checking::{self, WORK_THROUGH};
use super::parts::first_guess::{ALPHA0, H0, SHRINK};
use super::parts::formulas::{self, FORMULAS};
use super::parts::landscape::{F, Landscape, RANGE};
use super::parts::numerals::DIGITS;
use super::parts::{
    ellipse::AXIS,
    playback::Playback,
    race::{self, FOLLOW, METHODS, TOL, Track},
    smooth::{self, SEARCH},
    system::{self, X0},
};
use crate::geometry::{Map, Point};
use crate::kit::common::{STEP, VIEW, VIEW2};
use crate::kit::{
    Build, Built, Change, Choice, Control, Drag, Edits, Key, Matrix, Page, Place, Preset, Scene, Spec,
    Timeline, Values, choices, params,
};
use crate::picture::HandleId;
use crate::solvers::nonlinear::StepTrace;
use crate::solvers::{Run, methods::Method};
use crate::words::Message;

const OFFERED: &[&str] = &["newton", "damped-newton", "sr1", "dfp", "bfgs", "sd"];
const BOWL: &str = "exp(x+y) + exp(-x) + exp(-y) + (x-3y)^2/2";
const ROOT: &str = "sqrt(1+x^2)";

choices! {
    /// The lesson that is asked for, where f has two variables.
    enum Topic {
        Model = "model",
        Skew = "skew",
        Metric = "metric",
    }
}

const LESSON: Key<Choice<Topic>> = Key::choice("lesson", "lesson", "model", Place::Bar);
const SKEW: Key<f64> = Key::number("skew", (-10.0, 10.0), "1.5", Place::Bar).slider(-3.0, 3.0);
const M: Key<Matrix> = Key::matrix("m", "1 0; 0 1", Place::Problem);
const CONVEXITY: Key<Option<f64>> = Key::optional_number("convexity", (1e-300, 1e300), Place::Problem);
const LIPSCHITZ: Key<Option<f64>> = Key::optional_number("lipschitz", (1e-300, 1e300), Place::Problem);
const MAXITER: Key<usize> = Key::whole("maxiter", (0.0, 2000.0), "40", Place::Options);

pub(crate) static SPEC: Spec = Spec {
    name: "newton",
    params: params![
        METHODS.among(OFFERED).with_default("newton"),
        LESSON,
        SKEW,
        F.with_default(BOWL),
        X0.with_default("-2.4 -0.3"),
        M,
        CONVEXITY,
        LIPSCHITZ,
        WORK_THROUGH,
        FOLLOW.among(OFFERED).with_default("newton"),
        FORMULAS,
        race::AHEAD,
        SEARCH,
        ALPHA0,
        SHRINK,
        H0,
        DIGITS,
        TOL.with_default("1e-14"),
        MAXITER,
        RANGE,
        AXIS,
    ],
    presets: &[
        Preset(
            "doubling",
            &[F.is("x^2 + x^3/6"), X0.is("-1.2"), RANGE.is("-2.2 2"), CONVEXITY.is("2"), LIPSCHITZ.is("1")],
        ),
        Preset("flat", &[F.is("x^4"), X0.is("1"), RANGE.is("-0.6 1.2")]),
        Preset("overshoot", &[F.is(ROOT), X0.is("1.05"), RANGE.is("-4 4"), MAXITER.is("6")]),
        Preset(
            "damped",
            &[
                F.is(ROOT),
                X0.is("1.5"),
                RANGE.is("-4 4"),
                METHODS.is("damped-newton"),
                SEARCH.is("backtracking"),
            ],
        ),
        Preset("cycle", &[F.is("x^4/4 - x^2 + 2x"), X0.is("0"), RANGE.is("-2.4 2"), MAXITER.is("12")]),
        Preset("taylor", &[RANGE.is("-2.4 -1 0.8 0.8")]),
        Preset(
            "learning",
            &[RANGE.is("-2.4 -1 0.8 0.8"), METHODS.is("bfgs"), SEARCH.is("exact"), TOL.is("1e-8")],
        ),
        Preset(
            "uphill",
            &[
                F.is("(x^2+y-11)^2 + (x+y^2-7)^2"),
                X0.is("0.6 0.2"),
                RANGE.is("-3 -2.4 3.4 2.4"),
                METHODS.is("newton damped-newton"),
            ],
        ),
        Preset(
            "invariance",
            &[
                RANGE.is("-2.4 -1 0.8 0.8"),
                LESSON.is("skew"),
                METHODS.is("newton sd"),
                SEARCH.is("exact"),
                TOL.is("1e-6"),
                MAXITER.is("200"),
            ],
        ),
        Preset(
            "unit-ball",
            &[
                F.is("(x-2y)^2 + (x+y)^2/6 + (x+y)^4/100"),
                RANGE.is("-3 -1.4 0.4 0.4"),
                X0.is("-2.2 -0.5"),
                LESSON.is("metric"),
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
    Skew(Box<skew::Skewed>),
    /// The user's metric.
    Metric(Map),
}

struct Newton {
    values: Values,
    landscape: Landscape,
    x0: Vec<f64>,
    tracks: Vec<Track>,
    traces: Vec<Vec<StepTrace>>,
    playback: Playback,
    lesson: Lesson,
}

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
    let is_newtons = |track: &Track| matches!(track.method, Method::Newton | Method::DampedNewton);
    let playback = match lesson {
        Lesson::Model if tracks.iter().all(is_newtons) => Playback::closely(&landmarks, &tracks),
        Lesson::Model | Lesson::Skew(_) => Playback::new(&landmarks, &tracks),
        Lesson::Line(_) | Lesson::Metric(_) => Playback::new(&landmarks, &[]),
    };
    Ok(Box::new(Newton { values: values.clone(), landscape, x0, tracks, traces, playback, lesson }))
}

/// The step being explained.
#[derive(Clone, Copy)]
struct Focus<'a> {
    track: &'a Track,
    trace: &'a [StepTrace],
    k: usize,
    share: f64,
    step: &'a StepTrace,
}

impl Newton {
    fn focus(&self, page: &Page) -> Option<Focus<'_>> {
        let i = race::followed(&self.values, &self.tracks)?;
        let (k, share) = page.focus(self.traces[i].len());
        Some(Focus { track: &self.tracks[i], trace: &self.traces[i], k, share, step: self.traces[i].get(k)? })
    }

    /// The step that shows the lesson, for a figure at rest.
    fn telling_step(&self) -> usize {
        let end = race::longest(&self.tracks);
        let Some(i) = race::followed(&self.values, &self.tracks) else { return end };
        match (&self.lesson, self.tracks[i].method) {
            _ if !race::AHEAD.get(&self.values) => 0,
            (Lesson::Line(range), _) => line::telling_step(&self.tracks[i], *range).min(end),
            (Lesson::Model, Method::Newton | Method::DampedNewton) => end.min(1),
            (Lesson::Model, _) => self.steps_to_learn(&self.tracks[i], &self.traces[i]),
            _ => end,
        }
    }

    fn show_formulas(&self, page: &mut Page, focus: Focus) {
        let Focus { track, trace, k, .. } = focus;
        let step = formulas::Step { f: &self.landscape.formula, track, trace, k };
        formulas::show_if_asked(page, &self.values, step.title(), &|| {
            let mut cards = step.cards();
            if let Lesson::Line(range) = self.lesson {
                cards.extend(self.error_bound(focus, range));
            }
            cards
        });
    }

    /// The Hessian at `p`.
    fn hessian(&self, p: Point) -> Map {
        let [xx, xy, yy] = self.landscape.formula.jet(p.array()).hessian;
        Map::of(&[xx, xy, xy, yy])
    }
}

impl Scene for Newton {
    fn show(&self, page: &mut Page) {
        race::hold_back(page, &self.values);
        page.summary.push(say!("sentence", self.landscape.understood()));
        let focus = self.focus(page);
        match &self.lesson {
            Lesson::Line(range) => self.show_line(page, *range, focus),
            Lesson::Model => self.show_model(page, focus),
            Lesson::Skew(skewed) => self.show_skew(page, skewed),
            Lesson::Metric(metric) => return self.show_metric(page, *metric),
        }
        race::report(page, &self.tracks);
        if let Some(focus) = focus {
            self.show_formulas(page, focus);
            checking::show_table(page, &self.values, focus.track, focus.trace);
            smooth::note_events(page, focus.k, focus.step);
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

//! Scene `descent`: why steepest descent zigzags while CG takes two steps.

mod components;
mod convergence;
mod ground;
mod lifted;
mod overlay;
mod step;

use super::parts::lift::{self, LIFT, Lift, ORBIT};
use super::parts::race::{self, AHEAD, DETAILS, FOLLOW, MAXITER, METHODS, STEPSIZE, TOL, Track};
use super::parts::{
    bowl::{self, Bowl},
    ellipse::AXIS,
    levels,
    playback::Playback,
    system::{self, A, B, C, X0},
};
use crate::geometry::Point;
use crate::kit::common::VIEW;
use crate::kit::{
    Backdrop, Build, Built, Change, Control, Drag, Edits, Key, Page, Place, Preset, Readout, Scene, Slot,
    Spec, Timeline, Values, params,
};
use crate::picture::{Ink, Sheet};
use crate::problems::Definiteness;
use crate::solvers::linear::solver::solve;
use crate::solvers::methods::{Takes, names};
use crate::solvers::{Run, Setup, Stop, bounds, methods::Method};
use crate::words::{Message, math, number};
use lifted::Solid;
use step::Step;

/// The linear methods that need no directions and no preconditioner.
const OFFERED: &[&str] = names!([Sd, Cg], |method| !matches!(
    method.takes(),
    None | Some(Takes::Directions | Takes::Preconditioner { always: true })
));

const FIELD: Key<bool> = Key::switch("field", false, Place::Options);
const GRADIENTS: Key<bool> = Key::switch("gradients", false, Place::Options);
const EQUATIONS: Key<bool> = Key::switch("equations", false, Place::Options);
const EIGENVECTORS: Key<bool> = Key::switch("eigenvectors", false, Place::Options);
const OVERLAY: Key<bool> = Key::switch("overlay", false, Place::Options);
const BOUNDS: Key<bool> = Key::switch("bounds", true, Place::Options);

pub(crate) static SPEC: Spec = Spec {
    name: "descent",
    params: params![
        METHODS.among(OFFERED).with_default("sd cg"),
        bowl::KAPPA,
        LIFT,
        STEPSIZE.at(Place::Bar).slider(0.0, 1.0),
        A,
        B,
        X0,
        C,
        FIELD,
        GRADIENTS,
        EQUATIONS,
        EIGENVECTORS,
        OVERLAY,
        BOUNDS,
        DETAILS,
        AHEAD,
        FOLLOW.among(OFFERED),
        TOL,
        MAXITER,
        AXIS,
        bowl::ANCHOR,
        ORBIT,
    ],
    presets: &[
        Preset("valley", &[]),
        Preset("lecture", system::LECTURE),
        Preset("shewchuk", system::SHEWCHUK),
        Preset(
            "fixed-step",
            &[A.is("2 0; 0 20"), B.is("0 0"), X0.is("-4 2"), METHODS.is("gd cg"), STEPSIZE.is("0.015")],
        ),
        Preset("ten-degrees", system::TEN_DEGREES),
        Preset("round", &[A.is("2 0; 0 2"), B.is("2 2"), X0.is("-3 -1")]),
        Preset("worst-start", &[A.is("1 0; 0 8"), B.is("0 0"), X0.is("-8 1"), OVERLAY.is("true")]),
        Preset("trough", &[A.is("1 1; 1 1"), B.is("2 2"), X0.is("-2 0")]),
        Preset("saddle", &[A.is("1 0; 0 -1"), B.is("0 0"), X0.is("-3 1"), METHODS.is("cg")]),
    ],
    build: Build::Quick(build),
};

struct Descent {
    values: Values,
    bowl: Bowl,
    tracks: Vec<Track>,
    playback: Playback,
    lift: Option<Lift>,
}

fn build(values: &Values) -> Built {
    let bowl = Bowl::read(values)?;
    let mut tracks = Vec::new();
    for method in METHODS.get(values) {
        let settings = Setup {
            tol: TOL.get(values),
            maxiter: Some(MAXITER.get(values)),
            stepsize: STEPSIZE.get(values),
            ..Setup::of(method)
        };
        let run = solve(&bowl.system.problem, &bowl.system.x0, &settings).map_err(A.fault())?;
        tracks.push(Track::new(method, run));
    }
    let target = bowl.system.analysis.energy_error(&bowl.system.x0).map(|_| bowl.centre);
    let mut landmarks = landmarks(&bowl, &tracks);
    let first = race::followed(values, &tracks).and_then(|i| Step::of(&bowl, &tracks[i], (0, 1.0)));
    landmarks.extend(first.filter(|_| GRADIENTS.get(values)).map(|step| step.beyond(&bowl)));
    let playback = Playback::towards(target, &landmarks, &tracks);
    Ok(Box::new(Descent { values: values.clone(), bowl, tracks, playback, lift: Lift::read(values)? }))
}

/// What the view should hold. A run that blows up shows only its first steps.
fn landmarks(bowl: &Bowl, tracks: &[Track]) -> Vec<Point> {
    let mut points = bowl.landmarks();
    let reach = 3.0 * (bowl.x0 - bowl.centre).length().max((points[3] - bowl.centre).length());
    if bowl.system.analysis.kind != Definiteness::Definite {
        // A saddle or a trough shows its shape only from both sides.
        points.push(bowl.centre - (bowl.x0 - bowl.centre) * 0.6);
    }
    for track in tracks {
        let beyond = track
            .run
            .bad_direction
            .as_ref()
            .map(|d| Point::of(&track.run.x) + Point::of(d).vector() * (reach / 9.0));
        points.extend(beyond.filter(|&p| (p - bowl.centre).length() < reach));
        let shown = if track.run.stop == Stop::Converged { 40 } else { 3 };
        points.extend(track.path.iter().take(shown).filter(|&&p| (p - bowl.centre).length() < reach));
    }
    points
}

/// What the playhead points at.
#[derive(Clone, Copy)]
struct Moment<'a> {
    playhead: f64,
    /// The step that is marked on the picture.
    step: Option<&'a Step<'a>>,
    /// The run whose error is split along the eigenvectors.
    split: Option<&'a Track>,
}

impl Descent {
    /// Draws the flat picture but for the names of the paths, with level sets `spacing` apart.
    fn draw(&self, sheet: &mut Sheet, spacing: f64, moment: Moment) {
        self.draw_ground(sheet, spacing);
        let bowl = &self.bowl;
        if let Some(track) = moment.split {
            components::draw_parts(sheet, bowl, track, moment.playhead);
        }
        if let Some(step) = moment.step.filter(|_| !GRADIENTS.get(&self.values)) {
            sheet.passing(&mut |sheet| step.draw_beneath(sheet, bowl));
        }
        race::draw(sheet, &self.tracks, moment.playhead);
        self.draw_failures(sheet);
        bowl.draw_points(sheet);
        sheet.passing(&mut |sheet| match moment.step {
            Some(step) if GRADIENTS.get(&self.values) => step.draw_gradients(sheet, bowl),
            Some(step) if self.lift.is_none() => step.draw_above(sheet),
            _ => {}
        });
    }

    fn draw_ground(&self, sheet: &mut Sheet, spacing: f64) {
        let (bowl, analysis) = (&self.bowl, &self.bowl.system.analysis);
        levels::draw(sheet, &bowl.conic(), spacing);
        sheet.axes();
        if OVERLAY.get(&self.values) && analysis.kind == Definiteness::Definite && analysis.kappa() > 1.0 {
            overlay::draw(sheet, bowl);
        } else if EIGENVECTORS.get(&self.values) && analysis.mu() < analysis.l() {
            ground::draw_axes(sheet, bowl);
        }
        if FIELD.get(&self.values) {
            ground::draw_field(sheet, bowl);
        }
        if EQUATIONS.get(&self.values) {
            ground::draw_equations(sheet, bowl);
        }
        if analysis.kind == Definiteness::ManyMinimisers && analysis.l() > 0.0 {
            let (axis, reach) = (bowl.conic().axis, sheet.pixels(sheet.size.length()));
            sheet.full_line(bowl.centre, axis, Ink::TEXT.wash(0.6).pen(1.4).dashed());
            sheet.label_end(
                &[bowl.centre - axis * reach, bowl.centre + axis * reach],
                say!("descent.minimisers"),
                Ink::TEXT,
            );
        }
        match sheet.close_up {
            _ if self.lift.is_some() => {}
            Some(_) => sheet.passing(&mut |sheet| ground::draw_handles(sheet, bowl)),
            None => ground::draw_handles(sheet, bowl),
        }
    }

    /// The directions without positive curvature at which runs have stopped.
    fn draw_failures(&self, sheet: &mut Sheet) {
        let horizon = sheet.horizon;
        let failed = self.tracks.iter().filter(|track| !track.ends_after(horizon)).filter_map(|track| {
            Some((Point::of(&track.run.x), Point::of(track.run.bad_direction.as_ref()?).vector()))
        });
        for (i, (at, direction)) in failed.enumerate() {
            let tip = at + direction * sheet.pixels(80.0);
            sheet.full_line(at, direction, Ink::WARN.wash(0.6).pen(1.0).dashed());
            sheet.arrow(at, tip, Ink::WARN.pen(2.2));
            if i == 0 {
                sheet.label_towards(tip, direction, math("d^TAd ≤ 0"), Ink::WARN);
            }
        }
    }

    fn show_surface(&self, page: &mut Page, lift: Lift, moment: Moment) {
        let (bowl, conic) = (&self.bowl, self.bowl.conic());
        let fitted = lifted::fitted(&conic, self.playback.home(), bowl.x0, lift);
        let world = page.given_view(VIEW.name).unwrap_or(fitted);
        self.playback.hold_still();
        lift.main(page, world, &mut |sheet, _| {
            let solid = Solid::new(conic, bowl.x0, world, sheet, lift);
            let mut flat = sheet.floor(solid.floor);
            self.draw(&mut flat, ground::spacing(bowl, &sheet.view), moment);
            solid.draw(sheet, lift, flat, &|sheet, surface| {
                moment.step.inspect(|step| step.draw_cut(sheet, surface));
                surface.draw_race(sheet, &self.tracks, bowl.x0, moment.playhead);
                if bowl.system.analysis.kind == Definiteness::Definite {
                    surface.pin(sheet, bowl.centre, "f(x^*)");
                }
            });
        });
    }

    /// The panels and read-outs beside the picture. Without a `step`, they are of the whole run.
    fn show_sides(&self, page: &mut Page, followed: Option<&Track>, step: Option<&Step>) {
        let (bowl, playhead) = (&self.bowl, page.step);
        convergence::show_chart(page, bowl, &self.tracks, &self.values);
        if let Some(track) = followed.filter(|track| track.run.steps > 0) {
            let title = step.map_or(say!("descent.searches"), |step| say!("descent.search", step.k + 1));
            page.chart("search", Slot::Side, title, Backdrop::Still, &|sheet| match step {
                Some(step) => step.draw_parabola(sheet),
                None => step::draw_parabolas(sheet, bowl, track),
            });
        }
        if let Some(track) = followed.filter(|_| page.is_requested("components")) {
            page.chart("components", Slot::Side, say!("descent.components"), Backdrop::Scrub, &|sheet| {
                components::draw_chart(sheet, bowl, track, playhead)
            });
        }
        if page.is_requested("statement") {
            let formulas = || vec![Readout::Formulas(step::statement(bowl, C.get(&self.values)))];
            page.readouts("statement", Slot::Below, say!("descent.statement"), &formulas);
        }
        let bounds = || convergence::formulas(bowl, &self.tracks, playhead);
        if page.is_requested("bounds") {
            page.readouts("bounds", Slot::Side, say!("descent.bounds"), &bounds);
        }
        page.readouts("numbers", Slot::Fold, say!("descent.numbers"), &|| {
            let with_bounds = BOUNDS.get(&self.values) && bowl.system.analysis.kappa().is_finite();
            [step::numbers(bowl, step), if with_bounds { bounds() } else { Vec::new() }].concat()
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
        let moment = Moment {
            playhead: page.step,
            step: step.as_ref().filter(|_| DETAILS.get(&self.values) || GRADIENTS.get(&self.values)),
            split: followed.filter(|_| page.is_requested("components")),
        };
        match self.lift {
            Some(lift) => self.show_surface(page, lift, moment),
            None => self.playback.main(page, &mut |sheet, page| {
                self.draw(sheet, ground::spacing(&self.bowl, &sheet.view), moment);
                let marked = followed.filter(|_| DETAILS.get(&self.values));
                marked
                    .and_then(|track| Step::of(&self.bowl, track, (0, 1.0)))
                    .inspect(|first| first.keep_clear(sheet));
                // Beside its path, a name would lie in the way of the steps' own marks.
                match marked.is_some() && page.step < self.timeline().end {
                    true => race::list(sheet, &self.tracks),
                    false => race::label(sheet, &self.tracks),
                }
            }),
        }
        self.show_sides(page, followed, step.as_ref());

        if !page.is_requested("statement") {
            let formulas = step::statement(&self.bowl, C.get(&self.values)).into_iter();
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
            control.only_if(METHODS.has(&self.values, Method::Gd));
            let sizes = bounds::step_sizes(analysis.mu(), analysis.l());
            if sizes.limit.is_normal() && sizes.limit > 0.0 {
                control.param.slider = Some((sizes.limit * 0.005, sizes.limit * 1.1, false));
                control.automatic = Some(number::write(number::round(sizes.best, 4)));
                control.marks = vec![
                    (sizes.cautious, math("1/L")),
                    (sizes.best, math("2/(L+μ)")),
                    (sizes.limit, math("2/L")),
                ];
            } else {
                control.param.slider = Some((0.001, 1.0, true));
            }
        }
    }

    fn runs(&self) -> Vec<(&'static str, Run)> {
        race::runs(&self.tracks)
    }
}

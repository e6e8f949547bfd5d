//! Scene `nonlinear`: what survives when f is not quadratic.

mod direction;
mod search;

use super::parts::checking::{self, WORK_THROUGH};
use super::parts::first_guess::{ALPHA0, H0, SHRINK};
use super::parts::formulas::{self, FORMULAS, Step};
use super::parts::landscape::{F, Landscape, RANGE};
use super::parts::lift::{self, LIFT, Lift, ORBIT};
use super::parts::numerals::DIGITS;
use super::parts::playback::Playback;
use super::parts::relief::Race;
use super::parts::smooth::{self, C1, C2, OFFERED, SEARCH};
use super::parts::{
    indexed, phase,
    race::{self, DETAILS, FOLLOW, MEASURE, METHODS, Measure, STEPSIZE, Track},
    system::X0,
};
use crate::geometry::{Map, Point};
use crate::kit::{
    Backdrop, Build, Built, Change, Control, Drag, Edits, Key, Page, Place, Preset, Scene, Slot, Spec,
    Timeline, Values, params,
};
use crate::picture::{HandleId, Ink, Marker, Sheet};
use crate::problems::objective::{Objective, Sample};
use crate::solvers::nonlinear::{self, LineSearch, StepTrace};
use crate::solvers::{Run, Stop, methods::Method};
use crate::words::{Message, math, number};

const LOGISTIC: &str =
    "softplus(-2x-y) + softplus(-x-2y) + softplus(x-y) + softplus(y/2-x/4) + (x^2+y^2)/100";

const MAXITER: Key<usize> = Key::whole("maxiter", (0.0, 2000.0), "100", Place::Options);

/// A method that runs alone takes this many steps in stages: first its direction, then the move.
const STAGED_STEPS: f64 = 4.0;

pub(crate) static SPEC: Spec = Spec {
    name: "nonlinear",
    params: params![
        METHODS.among(OFFERED).with_default("sd cg-pr-plus bfgs"),
        LIFT,
        F.with_default("(1-x)^2 + 100(y-x^2)^2"),
        X0.with_default("-1.2 1"),
        WORK_THROUGH,
        FOLLOW.among(OFFERED).with_default("cg-pr-plus"),
        DETAILS,
        FORMULAS,
        SEARCH,
        smooth::RESTARTS,
        smooth::PERIOD,
        race::AHEAD,
        MEASURE,
        race::COUNT,
        STEPSIZE,
        C1,
        C2,
        ALPHA0,
        SHRINK,
        H0,
        DIGITS,
        race::TOL,
        MAXITER,
        smooth::RESTART,
        RANGE,
        ORBIT,
    ],
    presets: &[
        Preset("rosenbrock", &[RANGE.is("-1.3 0 1.3 1.3")]),
        Preset("restart", &[RANGE.is("-1.3 0 1.3 1.3"), METHODS.is("cg-fr"), smooth::RESTART.is("powell")]),
        Preset(
            "himmelblau",
            &[F.is("(x^2+y-11)^2 + (x+y^2-7)^2"), X0.is("0.5 -0.2"), RANGE.is("-4 -3.2 4 3.2")],
        ),
        Preset(
            "beale",
            &[
                F.is("(1.5-x+xy)^2 + (2.25-x+xy^2)^2 + (2.625-x+xy^3)^2"),
                X0.is("0.5 -1.2"),
                RANGE.is("0 -1.2 3.6 1"),
            ],
        ),
        Preset(
            "quartic",
            &[
                F.is("(x-2y)^4 + (x-2y)^2 + (x+y)^4/40 + (x+y)^2/8"),
                X0.is("-2.5 -0.3"),
                RANGE.is("-2.5 -1.2 1.2 1"),
            ],
        ),
        Preset(
            "log-sum-exp",
            &[F.is("log(exp(x+3y) + exp(x-3y) + exp(-x))"), X0.is("3 0.8"), RANGE.is("-1.2 -1 3 1")],
        ),
        Preset("logistic-loss", &[F.is(LOGISTIC), X0.is("-2 4"), RANGE.is("-3 -1 6 5")]),
    ],
    build: Build::Quick(build),
};

struct Nonlinear {
    values: Values,
    landscape: Landscape,
    x0: Point,
    tracks: Vec<Track>,
    traces: Vec<Vec<StepTrace>>,
    playback: Playback,
    lift: Option<Lift>,
    /// The least value within reach of the best run, unless f falls for ever.
    minimum: Option<f64>,
    /// Where that is, if the best run was cut short on its way there.
    goal: Option<Point>,
}

/// The point of `sample`, if it is a strict minimum to a millionth of its distance from `x0`.
fn strict_minimum(f: &dyn Objective, sample: &Sample, x0: Point) -> Option<Point> {
    let newton_step = nonlinear::steepest_direction(&f.hessian(sample), &sample.g)?;
    let at = Point::of(&sample.x);
    (Point::of(&newton_step).vector().length() <= 1e-6 * (at - x0).length()).then_some(at)
}

fn build(values: &Values) -> Built {
    let (landscape, x0) = (Landscape::read(values)?, X0.point(values)?);
    let (tracks, traces) = smooth::race(values, &landscape.formula, &x0.array())?;
    let last = |track: &&Track| track.run.f[track.run.steps];
    let best = tracks.iter().reduce(|best, track| if last(&track) < last(&best) { track } else { best });
    let unbounded = tracks.iter().any(|track| track.run.notes.contains(&say!("nonlinear.unbounded")));
    let found = best
        .filter(|_| !unbounded)
        .and_then(|best| Some((best, nonlinear::minimum_near(&landscape.formula, &best.run.x)?)));
    let minimum = found.as_ref().map(|(best, sample)| sample.f.min(last(best)));
    let goal = found
        .filter(|(best, _)| best.run.stop == Stop::IterationLimit)
        .and_then(|(_, sample)| strict_minimum(&landscape.formula, &sample, x0));
    let playback = Playback::new(&Landscape::landmarks(values, x0, &tracks)?, &tracks);
    let lift = Lift::read(values)?;
    Ok(Box::new(Nonlinear {
        values: values.clone(),
        landscape,
        x0,
        tracks,
        traces,
        playback,
        lift,
        minimum,
        goal,
    }))
}

impl Nonlinear {
    /// The step at the playhead, of the method that is followed.
    fn focus(&self, page: &Page) -> Option<Step<'_>> {
        let i = race::followed(&self.values, &self.tracks)?;
        let (trace, (k, _)) = (&self.traces[i], page.focus(self.traces[i].len()));
        (k < trace.len()).then(|| Step { f: &self.landscape.formula, track: &self.tracks[i], trace, k })
    }

    fn is_staged(&self, step: f64) -> bool {
        DETAILS.get(&self.values) && self.tracks.len() == 1 && step <= STAGED_STEPS
    }

    fn draw(&self, sheet: &mut Sheet, page: &mut Page, focus: Option<Step>) {
        let contours = self.landscape.draw(sheet, page, Map::IDENTITY);
        let under_way = |step: &Step| !page.resting && page.step <= step.trace.len() as f64;
        let focus = focus.filter(|_| DETAILS.get(&self.values)).filter(under_way);
        if let Some(Step { track, k, .. }) = focus {
            self.landscape.draw_level(sheet, &contours, track.path[k], track.ink.wash(0.5).pen(1.0));
        }
        let (mut walked, mut built) = (page.step, 1.0);
        if let Some(Step { k, .. }) = focus.filter(|_| self.is_staged(page.step)) {
            let share = page.step - k as f64;
            (walked, built) =
                (k as f64 + phase(share, direction::BUILDING, 1.0), share / direction::BUILDING);
        }
        race::draw(sheet, &self.tracks, walked);
        self.mark_points(sheet, page.step);
        if let Some(Step { track, trace, k, .. }) = focus {
            // With no other path to hide, the arrows are the subject.
            let size = if self.tracks.len() == 1 { 0.7 } else { 0.4 };
            sheet.passing(&mut |sheet| direction::draw(sheet, track, k, &trace[k], built, size));
        }
        race::label(sheet, &self.tracks);
    }

    /// The start, the restarts up to `step`, and x*.
    fn mark_points(&self, sheet: &mut Sheet, step: f64) {
        for (track, trace) in self.tracks.iter().zip(&self.traces) {
            let restarts = trace
                .iter()
                .zip(&track.path)
                .take(step as usize + 1)
                .filter(|(step, _)| step.turn.is_some_and(|turn| turn.is_restart()));
            restarts.for_each(|(_, &at)| sheet.hollow(at, Marker::Circle, 4.2, track.ink));
        }
        sheet.offer_dot(HandleId::Start, self.x0, Ink::TEXT, say!("handle.x0"));
        sheet.label(self.x0, indexed("x", 0), Ink::TEXT);
        let arrived = self.tracks.iter().find(|track| {
            let (first, last) = (track.run.f[0], track.run.f[track.run.steps]);
            // x* is where f* is, and not some other minimum that a run has found.
            let lowest = self.minimum.is_some_and(|least| last - least < 1e-4 * (first - least));
            track.run.stop == Stop::Converged && track.run.notes.is_empty() && lowest
        });
        if let Some(at) = arrived.map(|track| track.path[track.run.steps]).or(self.goal) {
            sheet.hollow(at, Marker::Star, 4.6, Ink::TEXT);
            sheet.label(at, math("x^*"), Ink::TEXT);
        }
    }

    /// The line search at the playhead. At rest, where no one step is meant, the α of them all.
    fn show_search(&self, page: &mut Page, Step { f, track, trace, k }: Step) {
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
                &|sheet| search::draw(sheet, f, track, k, &trace[k], share),
            );
        }
    }

    fn show_formulas(&self, page: &mut Page, step: Step) {
        formulas::show_if_asked(page, &self.values, step.title(), &|| step.cards());
        let has_beta = formulas::beta_letters(step.track.method).is_some();
        if page.is_requested("betas") || (FORMULAS.get(&self.values) && has_beta) {
            let slot = if page.is_requested("betas") { Slot::Side } else { Slot::Below };
            page.readouts("betas", slot, say!("formulas.betas", step.k + 1), &|| step.betas());
        }
    }
}

impl Scene for Nonlinear {
    fn show(&self, page: &mut Page) {
        race::hold_back(page, &self.values);
        let focus = self.focus(page);
        let race = Race { x0: self.x0, tracks: &self.tracks, playback: &self.playback, lift: self.lift };
        let search =
            focus.map(|step| (step.track, step.k)).filter(|_| DETAILS.get(&self.values) && !page.resting);
        self.landscape.show_main(page, &race, search, &mut |sheet, page| self.draw(sheet, page, focus));
        let costs: Vec<Vec<usize>> = self
            .traces
            .iter()
            .map(|trace| [1].into_iter().chain(trace.iter().map(|step| step.evaluations)).collect())
            .collect();
        let minimum = self.minimum.filter(|_| MEASURE.get(&self.values) == Measure::Gap);
        race::show_progress(page, Slot::Side, &self.values, &self.tracks, &costs, minimum);
        if let Some(step) = focus {
            self.show_search(page, step);
            self.show_formulas(page, step);
            checking::show_table(page, &self.values, step.track, step.trace);
            if !page.resting {
                smooth::note_events(page, step.k, &step.trace[step.k]);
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

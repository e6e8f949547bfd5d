//! Scene `descent`: why steepest descent zigzags while CG takes two steps.

mod convergence;
mod overlay;
mod step;

use super::kit::{
    Backdrop, Build, Built, Change, Control, Drag, Edits, Fault, Kind, Page, Param, Place, Preset, Scene,
    Slot, Spec, Timeline, Values,
};
use super::parts::race::{self, Racer};
use super::parts::{
    bowl::{self, Bowl},
    system,
};
use crate::geometry::Point;
use crate::picture::{Ink, Sheet};
use crate::problems::Kind as Shape;
use crate::solvers::{self, Run, Settings, Stop, bounds};
use crate::words::{math, number};
use step::Step;

const METHODS: &[&str] = &["sd", "cg", "gd", "heavy-ball", "nesterov"];

pub static SPEC: Spec = Spec {
    name: "descent",
    params: &[
        race::methods(METHODS, "sd cg"),
        bowl::KAPPA,
        Param::new("stepsize", Kind::Number(1e-300, 1e300), "", Place::Bar).slider(0.0, 1.0),
        system::A,
        system::B,
        system::X0,
        Param::new("c", Kind::Number(-1e300, 1e300), "0", Place::Problem),
        Param::new("overlay", Kind::Switch, "false", Place::Options),
        Param::new("bounds", Kind::Switch, "true", Place::Options),
        race::DETAILS,
        Param::new("follow", Kind::Choice("method", METHODS), "sd", Place::Options),
        race::TOL,
        race::maxiter("1000"),
        bowl::AXIS,
        bowl::ANCHOR,
    ],
    presets: &[
        Preset("valley", &[]),
        Preset("lecture", system::LECTURE),
        Preset("shewchuk", system::SHEWCHUK),
        Preset(
            "fixed-step",
            &[("a", "2 0; 0 20"), ("b", "0 0"), ("x0", "-4 2"), ("methods", "gd cg"), ("stepsize", "0.015")],
        ),
        Preset("ten-degrees", system::TEN_DEGREES),
        Preset("round", &[("a", "2 0; 0 2"), ("b", "2 2"), ("x0", "-3 -1")]),
        Preset("worst-start", &[("a", "1 0; 0 8"), ("b", "0 0"), ("x0", "-8 1"), ("overlay", "true")]),
        Preset("trough", &[("a", "1 1; 1 1"), ("b", "2 2"), ("x0", "-2 0")]),
        Preset("saddle", &[("a", "1 0; 0 -1"), ("b", "0 0"), ("x0", "-3 1"), ("methods", "cg")]),
    ],
    build: Build::Quick(build),
};

struct Descent {
    values: Values,
    bowl: Bowl,
    racers: Vec<Racer>,
}

fn build(values: &Values) -> Built {
    let bowl = Bowl::read(values)?;
    let mut racers = Vec::new();
    for method in values.methods() {
        let settings = Settings {
            tol: values.number("tol"),
            maxiter: Some(values.count("maxiter")),
            stepsize: values.optional("stepsize"),
            ..Settings::of(method)
        };
        let run = solvers::solve(&bowl.system.problem, &bowl.system.x0, &settings).map_err(Fault::of("a"))?;
        racers.push(Racer::new(method, run));
    }
    Ok(Box::new(Descent { values: values.clone(), bowl, racers }))
}

impl Descent {
    /// What the view should hold. A run that blows up shows only its first steps.
    fn landmarks(&self) -> Vec<Point> {
        let mut points = self.bowl.landmarks();
        let reach =
            3.0 * (self.bowl.x0 - self.bowl.centre).length().max((points[3] - self.bowl.centre).length());
        if self.bowl.system.analysis.kind != Shape::Definite {
            // A saddle or a trough shows its shape only from both sides.
            points.push(self.bowl.centre - (self.bowl.x0 - self.bowl.centre) * 0.6);
        }
        for racer in &self.racers {
            let beyond = racer
                .run
                .bad_direction
                .as_ref()
                .map(|d| Point::of(&racer.run.x) + Point::of(d).vector() * (reach / 9.0));
            points.extend(beyond.filter(|&p| (p - self.bowl.centre).length() < reach));
            let shown = if racer.run.stop == Stop::Converged { 40 } else { 3 };
            points
                .extend(racer.path.iter().take(shown).filter(|&&p| (p - self.bowl.centre).length() < reach));
        }
        points
    }

    fn draw(&self, sheet: &mut Sheet, playhead: f64, step: Option<&Step>) {
        let (bowl, definite) = (&self.bowl, self.bowl.system.analysis.kind == Shape::Definite);
        bowl.draw_ground(sheet);
        let overlaid = self.values.flag("overlay") && definite && bowl.system.analysis.kappa() > 1.0;
        if overlaid {
            overlay::draw(sheet, bowl);
        }
        if bowl.system.analysis.kind == Shape::ManyMinimisers && bowl.system.analysis.l() > 0.0 {
            let (axis, reach) = (bowl.conic().axis, sheet.pixels(sheet.size.length()));
            sheet.full_line(bowl.centre, axis, Ink::TEXT.wash(0.6).pen(1.4).dashed());
            sheet.label_end(
                &[bowl.centre - axis * reach, bowl.centre + axis * reach],
                say!("descent.minimisers"),
                Ink::TEXT,
            );
        }
        bowl.oval.draw(sheet, bowl.centre, Ink::MUTED);
        let step = step.filter(|_| self.values.flag("details"));
        step.inspect(|step| step.draw_beneath(sheet, bowl));
        race::draw(sheet, &self.racers, playhead);
        let failed = self.racers.iter().filter_map(|racer| {
            Some((Point::of(&racer.run.x), Point::of(racer.run.bad_direction.as_ref()?).vector()))
        });
        let failed: Vec<_> = failed.collect();
        for (at, direction) in &failed {
            sheet.full_line(*at, *direction, Ink::WARN.wash(0.6).pen(1.0).dashed());
            sheet.arrow(*at, *at + *direction * sheet.pixels(80.0), Ink::WARN.pen(2.2));
        }
        bowl.draw_points(sheet);
        step.inspect(|step| step.draw_above(sheet));
        race::label(sheet, &self.racers);
        if let Some((at, direction)) = failed.first() {
            sheet.label_towards(
                *at + *direction * sheet.pixels(80.0),
                *direction,
                math("d^TAd ≤ 0"),
                Ink::WARN,
            );
        }
    }
}

impl Scene for Descent {
    fn show(&self, page: &mut Page) {
        let step = race::followed(&self.values, &self.racers)
            .map(|i| &self.racers[i])
            .and_then(|racer| Step::of(&self.bowl, racer, page.focus(racer.run.steps)));
        page.main(&self.landmarks(), &mut |sheet, page| {
            self.draw(sheet, page.step, step.as_ref());
        });
        convergence::show(page, &self.bowl, &self.racers, &self.values);
        if let Some(step) = &step {
            page.chart("search", Slot::Side, say!("descent.search", step.k + 1), Backdrop::Still, &|sheet| {
                step.draw_parabola(sheet)
            });
        }
        page.readouts("numbers", Slot::Fold, say!("descent.numbers"), &|| {
            step::numbers(&self.bowl, step.as_ref())
        });

        let kappa = self.bowl.system.analysis.kappa();
        page.summary.extend(kappa.is_finite().then(|| say!("descent.kappa", kappa)));
        self.bowl.system.annotate(page);
        race::report(page, &self.racers);
    }

    fn timeline(&self) -> Timeline {
        Timeline::iterates(race::longest(&self.racers))
    }

    fn drag(&self, drag: &Drag, edits: &mut Edits) {
        self.bowl.drag(drag, edits);
    }

    fn edit(&self, change: &Change, edits: &mut Edits) {
        self.bowl.edit(change, edits);
    }

    fn adjust(&self, control: &mut Control, _: f64) {
        self.bowl.adjust(control);
        let analysis = &self.bowl.system.analysis;
        race::adjust(&self.values, control);
        if control.param.name == "stepsize" {
            control.only_if(self.values.has("methods", "gd"));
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
        race::runs(&self.racers)
    }
}

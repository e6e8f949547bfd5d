//! Scene `whitening`: A-orthogonal means perpendicular, in the world where the ellipses are circles.

mod pair;
mod readouts;
mod worlds;

use super::kit::{
    Build, Built, Change, Control, Drag, Edits, Fault, Kind, Page, Param, Place, Preset, Scene, Slot, Spec,
    Timeline, Values,
};
use super::parts::race::{self, Racer};
use super::parts::{
    bowl::{self, Bowl},
    eased, system,
};
use crate::geometry::{Map, Point, Vector, Viewport, ticks};
use crate::solvers::{self, Run, Settings};
use crate::words::Message;
use pair::Pair;

pub static SPEC: Spec = Spec {
    name: "whitening",
    params: &[
        race::methods(&["cg", "sd"], "cg"),
        Param::new("conjugate", Kind::Switch, "false", Place::Bar),
        bowl::KAPPA,
        system::A,
        system::B,
        system::X0,
        Param::new("u", Kind::Vector, "", Place::Problem),
        Param::new("v", Kind::Vector, "", Place::Problem),
        Param::new("pair", Kind::Switch, "true", Place::Options),
        Param::new("grid", Kind::Switch, "true", Place::Options),
        Param::new("gradient", Kind::Switch, "false", Place::Options),
        Param::new("trap", Kind::Switch, "false", Place::Options),
        bowl::AXIS,
    ],
    presets: &[
        Preset("tilted", &[("a", "2 -2; -2 5"), ("b", "0 0"), ("x0", "-4 0.5")]),
        Preset("lecture", system::LECTURE),
        Preset("shewchuk", system::SHEWCHUK),
        Preset("ten-degrees", system::TEN_DEGREES),
        Preset("zigzag-image", &[("methods", "sd"), ("pair", "false")]),
        Preset(
            "wrong-map",
            &[("a", "3 2; 2 6"), ("b", "2 -8"), ("x0", "-2 -2"), ("trap", "true"), ("pair", "false")],
        ),
    ],
    build: Build::Quick(build),
};

struct Whitening {
    values: Values,
    bowl: Bowl,
    racers: Vec<Racer>,
    pair: Pair,
}

fn build(values: &Values) -> Built {
    let bowl = Bowl::read(values)?;
    bowl.system.require_definite()?;
    let mut racers = Vec::new();
    for method in values.methods() {
        let settings = Settings { maxiter: Some(1000), ..Settings::of(method) };
        racers.push(Racer::new(
            method,
            solvers::solve(&bowl.system.problem, &bowl.system.x0, &settings).map_err(Fault::of("a"))?,
        ));
    }
    let pair = Pair::read(values, &bowl)?;
    Ok(Box::new(Whitening { values: values.clone(), bowl, racers, pair }))
}

impl Whitening {
    /// What x − x* has been multiplied by at `step`: first the turn Qᵀ, then the stretch Λ^(1/2).
    /// The trap stretches by Λ^(−1/2) instead, which makes the whole map W.
    fn carry(&self, step: f64) -> Map {
        let turn = Map::turn(Vector::at_angle(-self.bowl.oval.first.angle() * eased(step, 0.0)));
        let power = eased(step, 1.0) * if self.values.flag("trap") { -0.5 } else { 0.5 };
        let [x, y] = self.bowl.oval.values.map(|value| value.powf(power));
        Map::diagonal(x, y).after(turn)
    }

    fn landmarks(&self) -> Vec<Point> {
        let (mut points, arms) = (self.bowl.landmarks(), self.bowl.oval.arms());
        points.extend([self.bowl.centre - arms.0, self.bowl.centre - arms.1]);
        points.extend(self.racers.iter().flat_map(|racer| racer.path.iter().take(3)));
        if self.values.flag("pair") {
            points.extend(self.pair.vectors.map(|v| self.bowl.centre + v));
        }
        points
    }
}

impl Scene for Whitening {
    fn show(&self, page: &mut Page) {
        let (landmarks, mut real): (_, Option<Viewport>) = (self.landmarks(), None);
        page.plane("real", Slot::Stage, say!("world.real"), "view", &landmarks, &mut |sheet, _| {
            real = Some(sheet.view);
            self.draw_real(sheet);
        });
        let finished = self.carry(2.0);
        let images: Vec<Point> =
            landmarks.iter().map(|&p| finished.apply(p - self.bowl.centre).point()).collect();
        let title = match page.step {
            step if step < 2.0 => self.position(step),
            _ if self.values.flag("trap") => say!("whitening.trap-world"),
            _ => say!("world.round"),
        };
        page.plane("round", Slot::Stage, title, "view2", &images, &mut |sheet, page| {
            self.draw_carried(sheet, &real.unwrap_or(sheet.view), page.step);
        });
        self.explain(page);
        self.bowl.system.annotate(page);
    }

    fn timeline(&self) -> Timeline {
        Timeline::stages(2, 0.55)
    }

    fn drag(&self, drag: &Drag, edits: &mut Edits) {
        let home = self.carry(drag.step).inverse();
        let carried = drag.handle.starts_with('z');
        let offset = if carried { home.apply(drag.to.vector()) } else { drag.to - self.bowl.centre };
        let grain = drag.view.pixel.x * if carried { home.ellipse().1[1] } else { 1.0 };
        let snapped = |v: Vector| v.array().map(|part| ticks::snap(part, grain));
        self.bowl.oval.pin(edits);
        self.pair.pin(edits);
        match drag.handle {
            "z0" => edits.numbers("x0", &snapped(self.bowl.centre.vector() + offset)),
            "u" | "zu" => self.pair.moved(0, snapped(offset), edits),
            "v" | "zv" => self.pair.moved(1, snapped(offset), edits),
            _ => self.bowl.drag(drag, edits),
        }
    }

    fn edit(&self, change: &Change, edits: &mut Edits) {
        self.bowl.edit(change, edits);
        if matches!(change.name, "conjugate" | "kappa") {
            self.pair.pin(edits);
        }
    }

    fn adjust(&self, control: &mut Control, _: f64) {
        self.bowl.adjust(control);
        if matches!(control.param.name, "u" | "v" | "conjugate") {
            control.only_if(self.values.flag("pair"));
            self.pair.adjust(control);
        }
    }

    fn runs(&self) -> Vec<(&'static str, Run)> {
        race::runs(&self.racers)
    }

    fn position(&self, step: f64) -> Message {
        match step.ceil() {
            0.0 => say!("whitening.start"),
            1.0 => say!("whitening.turn"),
            _ if self.values.flag("trap") => say!("whitening.squeeze"),
            _ => say!("whitening.stretch"),
        }
    }
}

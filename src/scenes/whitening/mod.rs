//! Scene `whitening`: A-orthogonal means perpendicular, in the world where the ellipses are circles.

mod contents;
mod pair;
mod readouts;
mod worlds;

use super::parts::race::{self, METHODS, Track};
use super::parts::{
    bowl::{Bowl, KAPPA},
    coordinates::{CoordinateChange, Factor},
    ellipse::AXIS,
    system::{self, A, B, X0},
    twins::{self, Side, TwinViews},
};
use crate::geometry::{Point, Vector, ticks};
use crate::kit::{
    Build, Change, Control, Drag, Edits, Fault, Key, Numbers, Page, Place, Preset, Scene, Spec, Timeline,
    Values, params,
};
use crate::picture::HandleId;
use crate::solvers::linear::solver::solve;
use crate::solvers::{Run, Setup};
use crate::words::Message;
use pair::Pair;

const CONJUGATE: Key<bool> = Key::switch("conjugate", false, Place::Bar);
const U: Key<Numbers> = Key::numbers("u", "", Place::Problem);
const V: Key<Numbers> = Key::numbers("v", "", Place::Problem);
const PAIR: Key<bool> = Key::switch("pair", true, Place::Options);
const EIGENVECTORS: Key<bool> = Key::switch("eigenvectors", true, Place::Options);
const GRID: Key<bool> = Key::switch("grid", true, Place::Options);
const GRADIENT: Key<bool> = Key::switch("gradient", false, Place::Options);
const TRAP: Key<bool> = Key::switch("trap", false, Place::Options);

pub(crate) static SPEC: Spec = Spec {
    name: "whitening",
    params: params![
        METHODS.among(&["cg", "sd"]).with_default("cg"),
        CONJUGATE,
        KAPPA,
        A,
        B,
        X0,
        U,
        V,
        PAIR,
        EIGENVECTORS,
        GRID,
        GRADIENT,
        TRAP,
        AXIS,
    ],
    presets: &[
        Preset("tilted", &[A.is("2 -2; -2 5"), B.is("0 0"), X0.is("-4 0.5")]),
        Preset("lecture", system::LECTURE),
        Preset("shewchuk", system::SHEWCHUK),
        Preset("ten-degrees", system::TEN_DEGREES),
        Preset("zigzag-image", &[METHODS.is("sd"), PAIR.is("false")]),
        Preset(
            "wrong-map",
            &[A.is("3 2; 2 6"), B.is("2 -8"), X0.is("-2 -2"), TRAP.is("true"), PAIR.is("false")],
        ),
    ],
    build: Build::Quick(|values| Ok(Box::new(Whitening::read(values)?))),
};

struct Whitening {
    values: Values,
    bowl: Bowl,
    tracks: Vec<Track>,
    pair: Pair,
    /// What x − x* is multiplied by: first the turn Qᵀ, then the stretch Λ^(1/2). The trap stretches
    /// by Λ^(−1/2) instead, which makes the whole map W.
    change: CoordinateChange,
    views: TwinViews,
}

impl Whitening {
    fn read(values: &Values) -> Result<Whitening, Fault> {
        let bowl = Bowl::read(values)?;
        bowl.system.require_definite()?;
        let mut tracks = Vec::new();
        for method in METHODS.get(values) {
            let settings = Setup { maxiter: Some(1000), ..Setup::of(method) };
            let run = solve(&bowl.system.problem, &bowl.system.x0, &settings).map_err(A.fault())?;
            tracks.push(Track::new(method, run));
        }
        let pair = Pair::read(values, &bowl)?;
        let stretches =
            bowl.ellipse.values.map(|value| value.powf(if TRAP.get(values) { -0.5 } else { 0.5 }));
        let change = CoordinateChange::new(&[Factor::Turn, Factor::Stretch], bowl.ellipse.first, stretches);
        Ok(Whitening { values: values.clone(), bowl, tracks, pair, change, views: TwinViews::default() })
    }

    /// Where x₀, u and v are on one side.
    fn twins(&self, side: Side, step: f64) -> Vec<Point> {
        let (world, mut offsets) = (self.world(side, step), vec![self.bowl.x0 - self.bowl.centre]);
        offsets.extend(self.pair.vectors.iter().filter(|_| PAIR.get(&self.values)));
        offsets.into_iter().map(|offset| world.at(offset)).collect()
    }

    /// Puts the dragged handle in its new place, in whichever world it is held.
    fn move_handle(&self, drag: &Drag, edits: &mut Edits) {
        let held = if Side::opposite(drag) == Side::Image { Side::Original } else { Side::Image };
        let world = self.world(held, drag.step);
        let back = world.map.inverse();
        let (offset, grain) = (back.apply(drag.to - world.origin), drag.view.pixel.x * back.ellipse().1[1]);
        let snapped = |v: Vector| v.array().map(|part| ticks::snap(part, grain));
        self.bowl.ellipse.pin(edits);
        self.pair.pin(edits);
        match drag.id() {
            Some(HandleId::StartImage) => X0.set(edits, &snapped(self.bowl.centre.vector() + offset)),
            Some(HandleId::U | HandleId::UImage) => self.pair.moved(0, snapped(offset), edits),
            Some(HandleId::V | HandleId::VImage) => self.pair.moved(1, snapped(offset), edits),
            _ => self.bowl.drag(drag, edits),
        }
    }
}

impl Scene for Whitening {
    fn show(&self, page: &mut Page) {
        self.show_worlds(page);
        self.show_readouts(page);
        self.summarise(page);
        self.bowl.system.annotate(page);
    }

    fn panels(&self) -> &'static [&'static str] {
        &["real", "round", "matrices", "maps", "pair"]
    }

    fn timeline(&self) -> Timeline {
        self.change.timeline()
    }

    fn pause(&self, _: usize) -> f64 {
        1.0
    }

    fn drag(&self, drag: &Drag, edits: &mut Edits) {
        self.move_handle(drag, edits);
        if let Ok(moved) = Whitening::read(&twins::edited(SPEC.params, &self.values, edits)) {
            let side = Side::opposite(drag);
            self.views.keep_in_sight(
                side,
                &self.twins(side, drag.step),
                &moved.twins(side, drag.step),
                edits,
            );
        }
    }

    fn edit(&self, change: &Change, edits: &mut Edits) {
        self.bowl.edit(change, edits);
        if change.is(&[&CONJUGATE, &KAPPA]) {
            self.pair.pin(edits);
        }
    }

    fn adjust(&self, control: &mut Control, _: f64) {
        self.bowl.adjust(control);
        if control.is(&[&U, &V, &CONJUGATE]) {
            control.only_if(PAIR.get(&self.values));
            self.pair.adjust(control);
        }
    }

    fn runs(&self) -> Vec<(&'static str, Run)> {
        race::runs(&self.tracks)
    }

    fn position(&self, step: f64) -> Message {
        match self.change.factor(step) {
            None => say!("whitening.start"),
            Some(Factor::Turn) => say!("whitening.turn"),
            _ if TRAP.get(&self.values) => say!("whitening.squeeze"),
            _ => say!("whitening.stretch"),
        }
    }
}

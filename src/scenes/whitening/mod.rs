//! Scene `whitening`: A-orthogonal means perpendicular, in the world where the ellipses are circles.

mod angle;
mod contents;
mod pair;
mod params;
mod readouts;
mod state;
mod worlds;

use super::parts::bowl::KAPPA;
use super::parts::race;
use super::parts::system::X0;
use super::parts::twins::{self, Side};
use crate::geometry::{Point, Vector, ticks};
use crate::kit::{Build, Change, Control, Drag, Edits, Page, Scene, Spec, Timeline};
use crate::picture::HandleId;
use crate::solvers::Run;
use crate::words::Message;
use params::{CONJUGATE, PAIR, PARAMS, PRESETS, U, V};
use state::Whitening;

pub(crate) static SPEC: Spec = Spec {
    name: "whitening",
    params: PARAMS,
    presets: PRESETS,
    build: Build::Quick(|values| Ok(Box::new(Whitening::read(values)?))),
};

impl Whitening {
    /// Where x₀, u and v are on one side.
    fn twins(&self, side: Side, step: f64) -> Vec<Point> {
        let (world, mut offsets) = (self.world(side, step), vec![self.bowl.x0 - self.bowl.centre]);
        offsets.extend(self.pair.vectors.iter().filter(|_| PAIR.get(&self.values)));
        offsets.into_iter().map(|offset| world.at(offset)).collect()
    }

    /// Puts the dragged handle in its new place, in whichever world it is held.
    fn move_handle(&self, drag: &Drag, edits: &mut Edits) {
        let world = self.world(Side::of(drag), drag.step);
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
        self.stage(step)
    }
}

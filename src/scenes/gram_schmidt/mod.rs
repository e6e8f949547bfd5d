//! Scene `gram-schmidt`: how orthogonal and A-orthogonal directions are built.

mod camera;
mod construction;
mod drawing;
mod metric;
mod panels;
mod parabolas;
mod params;
mod projection;
mod state;
mod working;
mod world;

use super::parts::ellipse::AXIS;
use super::parts::space::triple;
use super::parts::twins::{self, Side};
use crate::geometry::Point;
use crate::kit::common::{STEP, VIEW, VIEW2};
use crate::kit::{Build, Change, Control, Drag, Edits, Page, Scene, Spec, Timeline};
use crate::picture::HandleId;
use crate::words::{Math, Message, math, number};
use construction::Operation;
use nalgebra::Matrix3;
use params::{A, HELD, NORMALISE, ORDER, PARABOLAS, PARAMS, PRESETS, PRODUCT, U0, U1, U2, VECTORS};
use state::GramSchmidt;
use world::World;

pub(crate) static SPEC: Spec = Spec {
    name: "gram-schmidt",
    params: PARAMS,
    presets: PRESETS,
    build: Build::Quick(|values| Ok(Box::new(GramSchmidt::read(values)?))),
};

impl GramSchmidt {
    /// Where the given vectors end on one side.
    fn tips(&self, side: Side, step: f64) -> Vec<Point> {
        let world = World::new(self, side, step, false);
        (0..self.construction.vectors.len()).map(|k| world.at(self.construction.vector(k))).collect()
    }

    /// Follows a drag of vector `index`, in the world that `there` leads to and `back` returns from.
    fn move_vector(&self, index: usize, [there, back]: [Matrix3<f64>; 2], drag: &Drag, edits: &mut Edits) {
        let space = self.space_at(drag.step);
        let moved = back * space.dragged(drag, there * triple(&self.construction.vectors[index]));
        VECTORS[index].set(edits, &space.snapped(moved, drag.view.pixel.x / there.amax()));
        if self.follows_construction() {
            let orbit = self.camera.orbit(drag.step);
            HELD.set(edits, &[drag.step, number::round(orbit.x, 5), number::round(orbit.y, 5)]);
        }
    }
}

impl Scene for GramSchmidt {
    fn show(&self, page: &mut Page) {
        self.show_worlds(page);
        self.summarise(page);
        if self.shows_parabolas(page) {
            self.show_parabolas(page);
        }
        self.show_working(page);
        self.show_check(page);
        if self.metric().is_some_and(|metric| metric.symmetrised) {
            page.note(say!("gs.symmetrised"));
        }
    }

    fn panels(&self) -> &'static [&'static str] {
        &["main", "real", "round", "parabolas", "working", "check"]
    }

    fn timeline(&self) -> Timeline {
        Timeline::stages(self.construction.operations.len(), 0.3)
    }

    fn pace(&self, step: f64) -> f64 {
        match self.construction.operation(step.floor() + 1.0) {
            // The camera moves first.
            Some(Operation::Project(..)) if self.space.is_deep() => 0.22,
            Some(Operation::Normalise) => 0.5,
            _ => self.timeline().pace,
        }
    }

    fn pause(&self, _: usize) -> f64 {
        1.0
    }

    fn drag(&self, drag: &Drag, edits: &mut Edits) {
        let ellipse = self.metric().and_then(|metric| metric.ellipse);
        ellipse.inspect(|ellipse| ellipse.pin(edits));
        match (drag.id(), self.metric()) {
            (Some(HandleId::Vector(index)), _) => {
                self.move_vector(index, [Matrix3::identity(); 2], drag, edits)
            }
            (Some(HandleId::VectorImage(index)), Some(metric)) => {
                self.move_vector(index, [metric.root, metric.inverse_root], drag, edits);
            }
            (Some(HandleId::Orbit), _) => {
                // Views that were fitted stay so, or the vectors would turn out of them.
                edits.0.retain(|edit| ![VIEW.name, VIEW2.name].contains(&edit.0));
                edits.remove(&[&HELD]);
                return self.space_at(drag.step).turn(drag, edits);
            }
            _ => _ = ellipse.and_then(|ellipse| ellipse.drag(drag, Point::ZERO, edits)),
        }
        if self.metric().is_some()
            && let Ok(moved) = GramSchmidt::read(&twins::edited(SPEC.params, &self.values, edits))
        {
            let side = Side::opposite(drag);
            self.views.keep_in_sight(side, &self.tips(side, drag.step), &moved.tips(side, drag.step), edits);
        }
    }

    fn edit(&self, change: &Change, edits: &mut Edits) {
        if change.is(&[&A]) {
            edits.remove(&[&AXIS]);
        } else if change.is(&[&PRODUCT, &NORMALISE]) {
            edits.remove(&[&VIEW, &VIEW2, &STEP]);
        }
        if change.is(&[&U0, &U1, &U2, &A, &PRODUCT]) {
            edits.remove(&[&HELD]);
        }
    }

    fn adjust(&self, control: &mut Control, _: f64) {
        let n = self.construction.vectors.len();
        control.show_if(&[&ORDER, &U2], n == 3);
        control.show_if(&[&A], self.metric().is_some() || PARABOLAS.get(&self.values));
        let (entries, columns) = match (VECTORS[..n].iter().position(|key| control.is(&[key])), &self.a) {
            (Some(index), _) => (&self.construction.vectors[index], 1),
            (None, Ok(a)) if control.is(&[&A]) => (&a.typed, n),
            _ => return,
        };
        control.automatic = Some(entries.chunks(n).map(number::write_all).collect::<Vec<_>>().join("; "));
        control.understood = Some(math(number::show_matrix(entries, columns)));
    }

    fn position(&self, step: f64) -> Message {
        match self.construction.operation(step) {
            None => say!("gs.start"),
            Some(Operation::Project(k, i)) => say!("gs.drop", Math(self.construction.source_name(k, i)), i),
            Some(Operation::Subtract(..)) => say!("gs.subtract"),
            Some(Operation::Normalise) => say!("gs.normalise"),
        }
    }
}

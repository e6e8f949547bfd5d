//! Scene `gram-schmidt`: how orthogonal and A-orthogonal directions are built.

mod camera;
mod construction;
mod metric;
mod panels;
mod parabolas;
mod projection;
mod working;
mod world;

use super::parts::ellipse::AXIS;
use super::parts::space::{self, Space, triple};
use super::parts::system;
use super::parts::twins::{self, Side, TwinViews};
use crate::geometry::{Point, camera::Triple, point};
use crate::kit::common::{STEP, VIEW, VIEW2};
use crate::kit::{
    Build, Change, Choice, Control, Drag, Edits, Fault, Key, Matrix, Numbers, Page, Place, Preset, Scene,
    Spec, Timeline, Values, choices, params,
};
use crate::linalg::{Order, vector};
use crate::picture::{HandleId, Ink};
use crate::words::{Math, Message, math, number};
use camera::CameraPath;
use construction::{Construction, Operation};
use metric::Metric;
use nalgebra::Matrix3;
use world::World;

/// The colour of each vector and of the direction that is made from it.
const INKS: [Ink; 3] = [Ink::FIRST, Ink::SECOND, Ink::THIRD];

/// The vectors and the matrix that stand in, in the plane and in space, for any that is not given.
const USUAL: [(&[f64], &[f64]); 2] = [
    (&[4.0, 1.0, 2.0, 3.0], &[2.0, -1.0, -1.0, 3.0]),
    (&[4.0, 0.0, 0.0, 2.0, 4.0, 0.0, 2.0, 3.0, 3.0], &[2.0, 0.5, 0.0, 0.5, 2.0, -1.0, 0.0, -1.0, 3.0]),
];

choices! {
    /// The inner product.
    enum Product {
        Ordinary = "ordinary",
        A = "a",
    }
}

choices! {
    /// Whether u_k itself is projected, or what is left of it so far.
    enum Form {
        Classical = "classical",
        Modified = "modified",
    }
}

const PRODUCT: Key<Choice<Product>> = Key::choice("product", "product", "ordinary", Place::Bar);
const ORDER: Key<Choice<Form>> = Key::choice("order", "order", "classical", Place::Bar);
const NORMALISE: Key<bool> = Key::switch("normalise", false, Place::Bar);
const U0: Key<Numbers> = Key::numbers("u0", "", Place::Problem);
const U1: Key<Numbers> = Key::numbers("u1", "", Place::Problem);
const U2: Key<Numbers> = Key::numbers("u2", "", Place::Problem);
const VECTORS: [Key<Numbers>; 3] = [U0, U1, U2];
const A: Key<Matrix> = system::A.with_default("");
const PARABOLAS: Key<bool> = Key::switch("parabolas", false, Place::Options);
/// The reader's own camera. Until there is one, the camera follows the construction.
const ORBIT: Key<Numbers> = space::ORBIT.with_default("");
/// A step, and the orbit to keep there. The best view depends on the vectors, so without it the camera
/// would move under a drag of one.
const HELD: Key<Numbers> = Key::numbers("held", "", Place::Hidden);

pub(crate) static SPEC: Spec = Spec {
    name: "gram-schmidt",
    params: params![PRODUCT, ORDER, NORMALISE, U0, U1, U2, A, PARABOLAS, AXIS, ORBIT, HELD],
    presets: &[
        Preset("two-vectors", &[]),
        Preset("a-product", &[PRODUCT.is("a"), U0.is("4 0"), U1.is("3.5 2.5")]),
        Preset("dependent", &[U0.is("2 1"), U1.is("4 2")]),
        Preset("three-vectors", &[U0.is("4 0 0")]),
        Preset("three-conjugate", &[U0.is("4 0 0"), PRODUCT.is("a")]),
        Preset(
            "nearly-dependent",
            &[U0.is("1 1e-8 1e-8"), U1.is("1 1e-8 0"), U2.is("1 0 1e-8"), NORMALISE.is("true")],
        ),
        Preset(
            "parabolas",
            &[PRODUCT.is("a"), system::A.is("2 -3; -3 8"), U0.is("6 0"), U1.is("5 2"), PARABOLAS.is("true")],
        ),
    ],
    build: Build::Quick(|values| Ok(Box::new(GramSchmidt::read(values)?))),
};

struct GramSchmidt {
    values: Values,
    construction: Construction,
    /// A. The ordinary product goes on without it, so it may be at fault.
    a: Result<Metric, Fault>,
    /// The plane, or space as the reader's own camera sees it.
    space: Space,
    camera: CameraPath,
    views: TwinViews,
}

/// The length of `v`, without overflow.
fn length(v: Triple) -> f64 {
    vector::norm(v.as_slice())
}

/// `v` at length one, or zero if it has no direction.
fn unit(v: Triple) -> Triple {
    if length(v).is_normal() { v / length(v) } else { Triple::zeros() }
}

/// Two vectors of the plane or three of space, as the first that is given decides.
fn read_vectors(values: &Values) -> Result<Vec<Vec<f64>>, Fault> {
    let given = VECTORS.into_iter().find(|key| !key.is_blank(values));
    let n = given.map_or(Ok(2), |key| key.list(values).map(|list| list.len()))?;
    let Some(usual) = USUAL.get(n.wrapping_sub(2)) else {
        return Err(given.unwrap_or(U0).fault()(say!("gs.length", n)));
    };
    let read = |(key, usual): (Key<Numbers>, &[f64])| match key.vector(values, n) {
        Err(_) if !key.is_set(values) || key.is_blank(values) => Ok(usual.to_vec()),
        typed => typed,
    };
    VECTORS.into_iter().zip(usual.0.chunks(n)).map(read).collect()
}

impl GramSchmidt {
    fn read(values: &Values) -> Result<GramSchmidt, Fault> {
        let (vectors, conjugate) = (read_vectors(values)?, PRODUCT.get(values) == Product::A);
        let n = vectors.len();
        let a = match Metric::read(values, n, 0.45 * vector::norm(&vectors[0]).max(vector::norm(&vectors[1])))
        {
            Err(fault) if conjugate || PARABOLAS.get(values) => return Err(fault),
            a => a,
        };
        let order = match ORDER.get(values) {
            Form::Classical => Order::Classical,
            Form::Modified => Order::Modified,
        };
        let matrix = a.as_ref().ok().filter(|_| conjugate).map(|a| &a.matrix);
        let construction = Construction::new(vectors, matrix, order, NORMALISE.get(values));
        let orbit = if ORBIT.is_blank(values) { Point::ZERO } else { ORBIT.point(values)? };
        let held = (!HELD.is_blank(values)).then(|| HELD.vector(values, 3)).transpose()?;
        let camera = match n {
            3 => CameraPath::plan(
                &construction,
                held.map(|held| (held[0], point(held[1] % 360.0, held[2] % 360.0))),
            ),
            _ => CameraPath::default(),
        };
        let space = Space::new(n, orbit, Triple::zeros(), 0.0);
        Ok(GramSchmidt {
            values: values.clone(),
            construction,
            a,
            space,
            camera,
            views: TwinViews::default(),
        })
    }

    /// A, under the A product.
    fn metric(&self) -> Option<&Metric> {
        self.a.as_ref().ok().filter(|_| PRODUCT.get(&self.values) == Product::A)
    }

    fn follows_construction(&self) -> bool {
        self.space.is_deep() && ORBIT.is_blank(&self.values)
    }

    fn space_at(&self, step: f64) -> Space {
        if self.follows_construction() { self.space.seen_from(self.camera.orbit(step)) } else { self.space }
    }

    fn shows_parabolas(&self, page: &Page) -> bool {
        PARABOLAS.get(&self.values) || page.is_requested("parabolas")
    }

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

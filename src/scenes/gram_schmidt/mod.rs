//! Scene `gram-schmidt`: how orthogonal and A-orthogonal directions are built.

mod picture;
mod working;

use super::kit::{
    Build, Built, Change, Control, Drag, Edits, Fault, Kind, Page, Param, Place, Preset, Scene, Spec,
    Timeline, Values,
};
use super::parts::oval::{Names, Oval};
use super::parts::space::{self, Space, triple};
use super::parts::{bowl, sub, system};
use crate::geometry::{Point, camera::Triple};
use crate::linalg::{Eigen, Entries, Order, Stage, Symmetric, gram_schmidt, vector};
use crate::words::{Math, Message, math, number};
use nalgebra::Matrix3;

const VECTORS: [&str; 3] = ["u0", "u1", "u2"];
static NAMES: Names = Names { matrix: "a", axis: "axis", letter: "A" };

/// The vectors and the matrix that stand in, in the plane and in space, for any that is not given.
const USUAL: [(&[f64], &[f64]); 2] = [
    (&[4.0, 1.0, 2.0, 3.0], &[2.0, -1.0, -1.0, 3.0]),
    (&[4.0, 0.0, 0.0, 2.0, 4.0, 0.0, 2.0, 3.0, 3.0], &[2.0, 0.5, 0.0, 0.5, 2.0, -1.0, 0.0, -1.0, 3.0]),
];

pub static SPEC: Spec = Spec {
    name: "gram-schmidt",
    params: &[
        Param::new("product", Kind::Choice("product", &["ordinary", "a"]), "ordinary", Place::Bar),
        Param::new("order", Kind::Choice("order", &["classical", "modified"]), "classical", Place::Bar),
        Param::new("normalise", Kind::Switch, "false", Place::Bar),
        Param::new("u0", Kind::Vector, "", Place::Problem),
        Param::new("u1", Kind::Vector, "", Place::Problem),
        Param::new("u2", Kind::Vector, "", Place::Problem),
        Param::new("a", Kind::Matrix, "", Place::Problem),
        bowl::AXIS,
        space::ORBIT,
    ],
    presets: &[
        Preset("two-vectors", &[]),
        Preset("a-product", &[("product", "a"), ("u0", "4 0"), ("u1", "3.5 2.5")]),
        Preset("dependent", &[("u0", "2 1"), ("u1", "4 2")]),
        Preset("three-vectors", &[("u0", "4 0 0"), ("orbit", "40 20")]),
        Preset("three-conjugate", &[("u0", "4 0 0"), ("product", "a"), ("orbit", "40 20")]),
        Preset(
            "nearly-dependent",
            &[
                ("u0", "1 1e-8 1e-8"),
                ("u1", "1 1e-8 0"),
                ("u2", "1 0 1e-8"),
                ("normalise", "true"),
                ("orbit", "52 18"),
            ],
        ),
    ],
    build: Build::Quick(build),
};

/// The A product.
struct Metric {
    /// A as typed, row by row.
    typed: Vec<f64>,
    /// A^(1/2), which leads to the round world with the least turning, and its inverse.
    root: Matrix3<f64>,
    home: Matrix3<f64>,
    /// The ellipse with its handles, in the plane.
    oval: Option<Oval>,
}

/// One stage of the animation.
#[derive(Clone, Copy, PartialEq)]
enum Act {
    /// The projection of vector `.0` on direction `.1` drops.
    Drop(usize, usize),
    /// It is subtracted.
    Subtract(usize, usize),
    Normalise,
}

struct GramSchmidt {
    vectors: Vec<Vec<f64>>,
    metric: Option<Metric>,
    order: Order,
    stages: Vec<Stage>,
    acts: Vec<Act>,
    space: Space,
    notes: Vec<Message>,
}

fn build(values: &Values) -> Built {
    let given = VECTORS.into_iter().find(|name| !values.text(name).is_empty());
    let n = given.map_or(Ok(2), |name| values.list(name).map(|list| list.len()))?;
    let Some(usual) = USUAL.get(n.wrapping_sub(2)) else {
        return Err(Fault::of(given.unwrap_or("u0"))(say!("gs.length", n)));
    };
    let mut vectors = Vec::new();
    for (name, usual) in VECTORS.into_iter().zip(usual.0.chunks(n)) {
        let fits = values.vector(name, n);
        vectors.push(if fits.is_ok() || values.is_set(name) && !values.text(name).is_empty() {
            fits?
        } else {
            usual.to_vec()
        });
    }
    let (mut notes, mut matrix, mut metric) = (Vec::new(), None, None);
    if values.text("product") == "a" {
        let typed = if values.text("a").is_empty() {
            usual.1.to_vec()
        } else {
            system::read_square(values, "a", (n, n))?.1
        };
        let (a, symmetrised) =
            Symmetric::from_entries(&Entries::Dense { n, values: typed.clone() }).map_err(Fault::of("a"))?;
        notes.extend(symmetrised.then(|| say!("gs.symmetrised")));
        metric = Some(Metric::new(
            values,
            &a,
            typed,
            0.45 * vector::norm(&vectors[0]).max(vector::norm(&vectors[1])),
        )?);
        matrix = Some(a);
    }
    let order = if values.text("order") == "modified" { Order::Modified } else { Order::Classical };
    let stages = gram_schmidt(&vectors, matrix.as_ref(), order, false);
    let mut acts: Vec<Act> = (1..stages.len())
        .flat_map(|k| (0..k).flat_map(move |i| [Act::Drop(k, i), Act::Subtract(k, i)]))
        .collect();
    acts.extend(values.flag("normalise").then_some(Act::Normalise));
    let space = Space::read(values, n, Triple::zeros(), 0.0)?;
    Ok(Box::new(GramSchmidt { vectors, metric, order, stages, acts, space, notes }))
}

impl Metric {
    fn new(values: &Values, a: &Symmetric, typed: Vec<f64>, reach: f64) -> Result<Metric, Fault> {
        let (n, eigen) =
            (a.order(), Eigen::of(a).ok_or_else(|| Fault::of("a")(say!("linear.out-of-range")))?);
        if eigen.values[0] <= f64::EPSILON * eigen.values[n - 1] {
            return Err(Fault::of("a")(say!("gs.definite", eigen.values[0])));
        }
        let power = |power: f64| {
            let rows = eigen.function(&|value| value.powf(power)).to_rows();
            Matrix3::from_fn(|i, j| if i < n && j < n { rows[i * n + j] } else { 0.0 })
        };
        let oval = (n == 2).then(|| {
            Oval::read(
                values,
                &NAMES,
                Point::of(&eigen.vectors[0]).vector(),
                [eigen.values[0], eigen.values[1]],
                reach,
            )
        });
        Ok(Metric { typed, root: power(0.5), home: power(-0.5), oval: oval.transpose()? })
    }
}

impl GramSchmidt {
    /// The act under way at `step`.
    fn act(&self, step: f64) -> Option<Act> {
        self.acts.get((step.ceil() as usize).checked_sub(1)?).copied()
    }
}

impl Scene for GramSchmidt {
    fn show(&self, page: &mut Page) {
        self.draw(page);
        self.explain(page);
        page.notes.clone_from(&self.notes);
    }

    fn timeline(&self) -> Timeline {
        Timeline::stages(self.acts.len(), 0.7)
    }

    fn drag(&self, drag: &Drag, edits: &mut Edits) {
        let oval = self.metric.as_ref().and_then(|metric| metric.oval);
        oval.inspect(|oval| oval.pin(edits));
        let (home, index) = match (drag.index("u"), drag.index("zu"), &self.metric) {
            (Some(index), ..) => (Matrix3::identity(), index),
            (_, Some(index), Some(metric)) => (metric.home, index),
            _ if drag.handle == "orbit" => return self.space.turn(drag, edits),
            _ => {
                oval.and_then(|oval| oval.drag(drag, Point::ZERO, edits));
                return;
            }
        };
        let there = self
            .metric
            .as_ref()
            .filter(|_| drag.handle.starts_with('z'))
            .map_or(Matrix3::identity(), |metric| metric.root);
        let moved = home * self.space.dragged(drag, there * triple(&self.vectors[index]));
        edits.numbers(VECTORS[index], &self.space.snapped(moved, drag.view.pixel.x / there.amax()));
    }

    fn edit(&self, change: &Change, edits: &mut Edits) {
        match change.name {
            "a" => edits.clear("axis"),
            "product" | "normalise" => edits.clear_all(&["view", "view2", "step"]),
            _ => {}
        }
    }

    fn adjust(&self, control: &mut Control, _: f64) {
        let n = self.vectors.len();
        let (entries, columns) = match (control.param.name, &self.metric) {
            ("order", _) => return control.only_if(n == 3),
            ("a", None) => return control.only_if(false),
            ("a", Some(metric)) => (&metric.typed, n),
            (name, _) => match VECTORS.iter().position(|known| *known == name) {
                Some(index) if index < n => (&self.vectors[index], 1),
                index => return control.only_if(index.is_none()),
            },
        };
        control.automatic = Some(entries.chunks(n).map(number::write_all).collect::<Vec<_>>().join("; "));
        control.understood = Some(math(number::show_matrix(entries, columns)));
    }

    fn position(&self, step: f64) -> Message {
        match self.act(step) {
            None => say!("gs.start"),
            Some(Act::Drop(k, i)) => say!(
                "gs.drop",
                Math(if self.order == Order::Modified && i > 0 { "w".into() } else { sub("u", k) }),
                i
            ),
            Some(Act::Subtract(..)) => say!("gs.subtract"),
            Some(Act::Normalise) => say!("gs.normalise"),
        }
    }
}

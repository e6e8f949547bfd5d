//! What is computed from the attributes.

use super::camera::CameraPath;
use super::construction::Construction;
use super::metric::Metric;
use super::params::{Form, HELD, NORMALISE, ORBIT, ORDER, PARABOLAS, PRODUCT, Product, U0, USUAL, VECTORS};
use crate::geometry::camera::Triple;
use crate::geometry::{Point, point};
use crate::kit::{Fault, Key, Numbers, Page, Values};
use crate::linalg::{Order, vector};
use crate::picture::Ink;
use crate::scenes::parts::space::Space;
use crate::scenes::parts::twins::TwinViews;

/// The colour of each vector and of the direction that is made from it.
pub(super) const INKS: [Ink; 3] = [Ink::FIRST, Ink::SECOND, Ink::THIRD];

pub(super) struct GramSchmidt {
    pub values: Values,
    pub construction: Construction,
    /// A. The ordinary product goes on without it, so it may be at fault.
    pub a: Result<Metric, Fault>,
    /// The plane, or space as the reader's own camera sees it.
    pub space: Space,
    pub camera: CameraPath,
    pub views: TwinViews,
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
    pub(super) fn read(values: &Values) -> Result<GramSchmidt, Fault> {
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
    pub(super) fn metric(&self) -> Option<&Metric> {
        self.a.as_ref().ok().filter(|_| PRODUCT.get(&self.values) == Product::A)
    }

    pub(super) fn follows_construction(&self) -> bool {
        self.space.is_deep() && ORBIT.is_blank(&self.values)
    }

    pub(super) fn space_at(&self, step: f64) -> Space {
        if self.follows_construction() { self.space.seen_from(self.camera.orbit(step)) } else { self.space }
    }

    pub(super) fn shows_parabolas(&self, page: &Page) -> bool {
        PARABOLAS.get(&self.values) || page.is_requested("parabolas")
    }
}

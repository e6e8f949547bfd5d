//! Gram–Schmidt: d_k = u_k − Σ_{i<k} π_i(u_k), with π_i(u) = (⟨d_i,u⟩/⟨d_i,d_i⟩)d_i.

use super::{Number, Scalar, Symmetric, vector};

/// What is left of a vector counts as nothing when it is this share of the vector or less.
const DEPENDENT: f64 = 1e-12;

/// Which vector each projection is taken of. The two agree in exact arithmetic.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Order {
    /// Always u_k itself.
    #[default]
    Classical,
    /// What is left of u_k so far, which loses less to rounding.
    Modified,
}

/// Directions that are orthogonal in some product ⟨u,v⟩ = uᵀAv.
#[derive(Clone, Debug)]
pub struct Basis<T = f64> {
    /// Each d, with Ad and dᵀAd.
    members: Vec<(Vec<T>, Vec<T>, T)>,
}

impl<T> Default for Basis<T> {
    fn default() -> Basis<T> {
        Basis { members: Vec::new() }
    }
}

impl<T: Scalar> Basis<T> {
    /// The number of directions.
    pub fn count(&self) -> usize {
        self.members.len()
    }

    /// Adds `d`, given its `image` Ad and its `square` dᵀAd.
    pub fn push(&mut self, d: &[T], image: &[T], square: T) {
        self.members.push((d.to_vec(), image.to_vec(), square));
    }

    /// Takes the projection on each direction out of `u`. After each, `record` is given the
    /// numerator and the denominator of its coefficient, and what is left.
    pub fn reduce(&self, u: &[T], order: Order, record: &mut dyn FnMut(&T, &T, &[T])) -> Vec<T> {
        let mut left = u.to_vec();
        for (d, image, square) in &self.members {
            let product = T::dot(image, if order == Order::Classical { u } else { &left });
            T::add_scaled(&mut left, &-(product.clone() / square.clone()), d);
            record(&product, square, &left);
        }
        left
    }
}

/// One projection, taken out of a vector.
#[derive(Clone, Debug, PartialEq)]
pub struct Projection {
    /// ⟨d_i, u⟩.
    pub product: f64,
    /// ⟨d_i, d_i⟩.
    pub square: f64,
    /// Their quotient: the multiple of d_i that is taken out.
    pub coefficient: f64,
    /// What is left afterwards.
    pub left: Vec<f64>,
}

/// Why a vector gave no direction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// It is zero, or lies in the span of those before it.
    Dependent,
    /// What is left has dᵀAd ≤ 0, so uᵀAv is not an inner product.
    NotPositive,
}

/// How one vector became a direction.
#[derive(Clone, Debug, PartialEq)]
pub struct Stage {
    /// Its projection on each earlier direction.
    pub projections: Vec<Projection>,
    /// ⟨d,d⟩ before normalising.
    pub square: f64,
    /// The direction, normalised if that was asked for and is possible.
    pub d: Vec<f64>,
    /// Why there is no direction, in which case this is the last stage.
    pub failure: Option<Failure>,
}

/// Orthogonalises finite `vectors` of one length, at any scale: in the product of `a`, or in the
/// ordinary one without it. It ends early at a vector that gives no direction.
pub fn gram_schmidt(
    vectors: &[Vec<f64>],
    a: Option<&Symmetric>,
    order: Order,
    normalise: bool,
) -> Vec<Stage> {
    let a = a.map(|a| (a.map(&Number::decimals), a.curvature_weights()));
    let (mut basis, mut stages) = (Basis::<Number>::default(), Vec::new());
    for u in vectors {
        let mut projections = Vec::new();
        let mut d = basis.reduce(&Number::decimals(u), order, &mut |product, square, left| {
            let (coefficient, left) = ((product.clone() / square.clone()).value(), vector::values(left));
            projections.push(Projection {
                product: product.value(),
                square: square.value(),
                coefficient,
                left,
            });
        });
        let image = |d: &[Number]| a.as_ref().map_or_else(|| d.to_vec(), |(a, _)| a.times(d));
        let square = Number::dot(&d, &image(&d));
        let left = vector::values(&d);
        let flat =
            a.as_ref().map_or(0.0, |(_, w)| f64::EPSILON * vector::weighted_square(w, &vector::unit(&left)));
        let failure = if vector::norm(&left) <= DEPENDENT * vector::norm(u) {
            Some(Failure::Dependent)
        } else {
            ((square.clone() / Number::dot(&d, &d)).value() <= flat).then_some(Failure::NotPositive)
        };
        if normalise && failure.is_none() {
            let length = square.root();
            d.iter_mut().for_each(|value| *value = value.clone() / length.clone());
        }
        stages.push(Stage { projections, square: square.value(), d: vector::values(&d), failure });
        if failure.is_some() {
            break;
        }
        let image = image(&d);
        basis.push(&d, &image, Number::dot(&d, &image));
    }
    stages
}

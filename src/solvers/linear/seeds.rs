//! The vectors u₀ … u_{n−1} that conjugate directions are made from.

use crate::{
    linalg::{Basis, Eigen, Number, Order, Scalar, Symmetric, vector},
    words::Message,
};

/// The most unknowns for conjugate directions, which store n² numbers and take O(n³) time.
pub const MAX_DIRECTIONS: usize = 600;

/// A choice of the vectors u₀ … u_{n−1}.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Directions {
    /// The first residual, then the axes but for the last one that the residual can stand for.
    #[default]
    Residual,
    /// The axes.
    Axes,
    /// The eigenvectors, from the least eigenvalue up: of length one, or in exact arithmetic in
    /// fractions when they have such a form.
    Eigenvectors,
    /// These n independent vectors.
    Given(Vec<Vec<Number>>),
}

/// The vector `u`·2^`power`, with `u` near one in size.
#[derive(Clone)]
pub(crate) struct Seed {
    pub u: Vec<Number>,
    pub power: i32,
}

impl Directions {
    /// The choices that have a name.
    pub const NAMES: &[&str] = &["residual", "axes", "eigenvectors"];

    /// The choice with this name.
    pub fn from_name(name: &str) -> Option<Directions> {
        let place = Directions::NAMES.iter().position(|known| *known == name)?;
        [Directions::Residual, Directions::Axes, Directions::Eigenvectors].get(place).cloned()
    }

    /// The vectors for the matrix `a`, of which `exact` is a multiple in fractions if there is
    /// one, and for the first `residual`.
    pub(super) fn seeds(
        &self,
        a: &Symmetric,
        exact: Option<&Symmetric<Number>>,
        residual: Seed,
    ) -> Result<Vec<Seed>, Message> {
        let n = a.order();
        if n > MAX_DIRECTIONS {
            return Err(say!("linear.too-many-directions", MAX_DIRECTIONS));
        }
        let mut seeds = Vec::new();
        let mut replaced = None;
        match self {
            Directions::Given(vectors) => {
                check_independent(vectors, n)?;
                for u in vectors {
                    let power = vector::exponent(vector::largest(&vector::values(u)));
                    seeds.push(Seed { u: Number::all_ldexp(u, -power), power });
                }
            }
            Directions::Eigenvectors => {
                for q in Eigen::of(a).ok_or_else(|| say!("linear.out-of-range"))?.vectors {
                    let u = exact.and_then(|a| in_fractions(a, &q)).unwrap_or_else(|| Number::decimals(&q));
                    seeds.push(Seed { u, power: 0 });
                }
            }
            Directions::Residual => {
                let r = vector::unit(&Number::proportions(&residual.u));
                replaced = r.iter().rposition(|value| value.abs() > 1e-3);
                seeds.extend(replaced.map(|_| residual));
            }
            Directions::Axes => {}
        }
        let (zero, one) = (Number::of(0.0), Number::of(1.0));
        for i in (0..n).filter(|&i| Some(i) != replaced).take(n - seeds.len()) {
            let mut u = vec![zero.clone(); n];
            u[i] = one.clone();
            seeds.push(Seed { u, power: 0 });
        }
        Ok(seeds)
    }
}

fn check_independent(vectors: &[Vec<Number>], n: usize) -> Result<(), Message> {
    if vectors.len() != n || vectors.iter().any(|u| u.len() != n || !vector::all_finite(&vector::values(u))) {
        return Err(say!("linear.bad-directions", n));
    }
    let mut basis = Basis::default();
    for (k, u) in vectors.iter().enumerate() {
        let d = basis.reduce(&vector::unit(&vector::values(u)), Order::Modified, &mut |_, _, _| {});
        let square = vector::dot(&d, &d);
        if square < 1e-24 {
            return Err(say!("linear.dependent", k));
        }
        basis.push(&d, &d, square);
    }
    Ok(())
}

/// The multiple of the eigenvector `q` whose least component is ±1, if simple fractions near it
/// make an exact eigenvector of `a`.
fn in_fractions(a: &Symmetric<Number>, q: &[f64]) -> Option<Vec<Number>> {
    let least = q.iter().map(|value| value.abs()).filter(|&size| size > 1e-7).fold(1.0, f64::min);
    let mut u = Vec::new();
    for value in q {
        u.push(Number::near(value / least, 1e-11 / least)?);
    }
    let mut rest = a.times(&u);
    let eigenvalue = Number::dot(&u, &rest) / Number::dot(&u, &u);
    Number::add_scaled(&mut rest, &-eigenvalue, &u);
    rest.iter().all(|value| value.is_zero() && value.fraction().is_some()).then_some(u)
}

//! The attributes and presets of the scene.

use crate::kit::{Choice, Key, Matrix, Numbers, Param, Place, Preset, choices, params};
use crate::scenes::parts::ellipse::AXIS;
use crate::scenes::parts::{space, system};

/// The vectors and the matrix that stand in, in the plane and in space, for any that is not given.
pub(super) const USUAL: [(&[f64], &[f64]); 2] = [
    (&[4.0, 1.0, 2.0, 3.0], &[2.0, -1.0, -1.0, 3.0]),
    (&[4.0, 0.0, 0.0, 2.0, 4.0, 0.0, 2.0, 3.0, 3.0], &[2.0, 0.5, 0.0, 0.5, 2.0, -1.0, 0.0, -1.0, 3.0]),
];

choices! {
    /// The inner product.
    pub(super) enum Product {
        Ordinary = "ordinary",
        A = "a",
    }
}

choices! {
    /// Whether u_k itself is projected, or what is left of it so far.
    pub(super) enum Form {
        Classical = "classical",
        Modified = "modified",
    }
}

pub(super) const PRODUCT: Key<Choice<Product>> = Key::choice("product", "product", "ordinary", Place::Bar);
pub(super) const ORDER: Key<Choice<Form>> = Key::choice("order", "order", "classical", Place::Bar);
pub(super) const NORMALISE: Key<bool> = Key::switch("normalise", false, Place::Bar);
pub(super) const U0: Key<Numbers> = Key::numbers("u0", "", Place::Problem);
pub(super) const U1: Key<Numbers> = Key::numbers("u1", "", Place::Problem);
pub(super) const U2: Key<Numbers> = Key::numbers("u2", "", Place::Problem);
pub(super) const VECTORS: [Key<Numbers>; 3] = [U0, U1, U2];
pub(super) const A: Key<Matrix> = system::A.with_default("");
pub(super) const PARABOLAS: Key<bool> = Key::switch("parabolas", false, Place::Options);
/// The reader's own camera. Until there is one, the camera follows the construction.
pub(super) const ORBIT: Key<Numbers> = space::ORBIT.with_default("");
/// A step, and the orbit to keep there. The best view depends on the vectors, so without it the camera
/// would move under a drag of one.
pub(super) const HELD: Key<Numbers> = Key::numbers("held", "", Place::Hidden);

pub(super) const PARAMS: &[Param] =
    params![PRODUCT, ORDER, NORMALISE, U0, U1, U2, A, PARABOLAS, AXIS, ORBIT, HELD];

pub(super) const PRESETS: &[Preset] = &[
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
];

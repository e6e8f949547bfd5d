//! The scenes. Each turns its parameters and the playhead into panels and read-outs.

mod parts;

pub(crate) mod descent;
pub(crate) mod directions;
pub(crate) mod gram_schmidt;
pub(crate) mod logistic;
pub(crate) mod newton;
pub(crate) mod nonlinear;
pub(crate) mod preconditioning;
pub(crate) mod spectrum;
pub(crate) mod whitening;

#[allow(deprecated)]
pub use crate::released::{kit, scene::SCENES};

use crate::kit::Spec;

/// Every scene, in lecture order. The first is the default.
pub(crate) static SPECS: &[&Spec] = &[
    &descent::SPEC,
    &whitening::SPEC,
    &gram_schmidt::SPEC,
    &directions::SPEC,
    &preconditioning::SPEC,
    &spectrum::SPEC,
    &nonlinear::SPEC,
    &newton::SPEC,
    &logistic::SPEC,
];

/// The names of the scenes.
pub fn names() -> Vec<&'static str> {
    SPECS.iter().map(|spec| spec.name).collect()
}

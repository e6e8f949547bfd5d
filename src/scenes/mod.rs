//! The scenes. Each turns its parameters and the playhead into panels and read-outs.

pub mod kit;
mod parts;

mod descent;
mod directions;
mod gram_schmidt;
mod logistic;
mod newton;
mod nonlinear;
mod preconditioning;
mod spectrum;
mod whitening;

/// Every scene, in lecture order. The first is the default.
pub static SCENES: &[&kit::Spec] = &[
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
    SCENES.iter().map(|spec| spec.name).collect()
}

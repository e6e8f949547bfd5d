//! The attributes and presets of the scene.

use crate::kit::{Key, Param, Place, Preset, params};
use crate::scenes::parts::bowl;
use crate::scenes::parts::ellipse::AXIS;
use crate::scenes::parts::lift::{LIFT, ORBIT};
use crate::scenes::parts::race::{AHEAD, DETAILS, FOLLOW, MAXITER, METHODS, STEPSIZE, TOL};
use crate::scenes::parts::system::{self, A, B, C, X0};
use crate::solvers::methods::{Takes, names};

/// The linear methods that need no directions and no preconditioner.
const OFFERED: &[&str] = names!([Sd, Cg], |method| !matches!(
    method.takes(),
    None | Some(Takes::Directions | Takes::Preconditioner { always: true })
));

pub(super) const FIELD: Key<bool> = Key::switch("field", false, Place::Options);
pub(super) const GRADIENTS: Key<bool> = Key::switch("gradients", false, Place::Options);
pub(super) const EQUATIONS: Key<bool> = Key::switch("equations", false, Place::Options);
pub(super) const EIGENVECTORS: Key<bool> = Key::switch("eigenvectors", false, Place::Options);
pub(super) const OVERLAY: Key<bool> = Key::switch("overlay", false, Place::Options);
pub(super) const BOUNDS: Key<bool> = Key::switch("bounds", true, Place::Options);

pub(super) const PARAMS: &[Param] = params![
    METHODS.among(OFFERED).with_default("sd cg"),
    bowl::KAPPA,
    LIFT,
    STEPSIZE.at(Place::Bar).slider(0.0, 1.0),
    A,
    B,
    X0,
    C,
    FIELD,
    GRADIENTS,
    EQUATIONS,
    EIGENVECTORS,
    OVERLAY,
    BOUNDS,
    DETAILS,
    AHEAD,
    FOLLOW.among(OFFERED),
    TOL,
    MAXITER,
    AXIS,
    bowl::ANCHOR,
    ORBIT,
];

pub(super) const PRESETS: &[Preset] = &[
    Preset("valley", &[]),
    Preset("lecture", system::LECTURE),
    Preset("shewchuk", system::SHEWCHUK),
    Preset(
        "fixed-step",
        &[A.is("2 0; 0 20"), B.is("0 0"), X0.is("-4 2"), METHODS.is("gd cg"), STEPSIZE.is("0.015")],
    ),
    Preset("ten-degrees", system::TEN_DEGREES),
    Preset("round", &[A.is("2 0; 0 2"), B.is("2 2"), X0.is("-3 -1")]),
    Preset("worst-start", &[A.is("1 0; 0 8"), B.is("0 0"), X0.is("-8 1"), OVERLAY.is("true")]),
    Preset("trough", &[A.is("1 1; 1 1"), B.is("2 2"), X0.is("-2 0")]),
    Preset("saddle", &[A.is("1 0; 0 -1"), B.is("0 0"), X0.is("-3 1"), METHODS.is("cg")]),
];

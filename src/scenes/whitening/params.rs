//! The attributes and presets of the scene.

use crate::kit::{Key, Numbers, Param, Place, Preset, params};
use crate::scenes::parts::bowl::KAPPA;
use crate::scenes::parts::ellipse::AXIS;
use crate::scenes::parts::race::METHODS;
use crate::scenes::parts::system::{self, A, B, X0};

pub(super) const CONJUGATE: Key<bool> = Key::switch("conjugate", false, Place::Bar);
pub(super) const U: Key<Numbers> = Key::numbers("u", "", Place::Problem);
pub(super) const V: Key<Numbers> = Key::numbers("v", "", Place::Problem);
pub(super) const PAIR: Key<bool> = Key::switch("pair", true, Place::Options);
pub(super) const EIGENVECTORS: Key<bool> = Key::switch("eigenvectors", true, Place::Options);
pub(super) const GRID: Key<bool> = Key::switch("grid", true, Place::Options);
pub(super) const GRADIENT: Key<bool> = Key::switch("gradient", false, Place::Options);
pub(super) const TRAP: Key<bool> = Key::switch("trap", false, Place::Options);

pub(super) const PARAMS: &[Param] = params![
    METHODS.among(&["cg", "sd"]).with_default("cg"),
    CONJUGATE,
    KAPPA,
    A,
    B,
    X0,
    U,
    V,
    PAIR,
    EIGENVECTORS,
    GRID,
    GRADIENT,
    TRAP,
    AXIS,
];

pub(super) const PRESETS: &[Preset] = &[
    Preset("tilted", &[A.is("2 -2; -2 5"), B.is("0 0"), X0.is("-4 0.5")]),
    Preset("lecture", system::LECTURE),
    Preset("shewchuk", system::SHEWCHUK),
    Preset("ten-degrees", system::TEN_DEGREES),
    Preset("zigzag-image", &[METHODS.is("sd"), PAIR.is("false")]),
    Preset("wrong-map", &[A.is("3 2; 2 6"), B.is("2 -8"), X0.is("-2 -2"), TRAP.is("true"), PAIR.is("false")]),
];

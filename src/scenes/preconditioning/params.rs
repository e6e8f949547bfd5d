//! The attributes and presets of the scene.

use crate::kit::{Choice, Key, Matrix, Param, Place, Preset, Set, choices, params};
use crate::scenes::parts::ellipse::AXIS;
use crate::scenes::parts::race::{AHEAD, MAXITER, TOL};
use crate::scenes::parts::system::{A, B, X0};

choices! {
    /// Where M comes from.
    pub(super) enum Source {
        Jacobi = "jacobi",
        Ssor = "ssor",
        Exact = "exact",
        Own = "own",
    }
}

choices! {
    /// A method, with or without M.
    pub(super) enum Variant {
        Sd = "sd",
        Psd = "psd",
        Cg = "cg",
        Pcg = "pcg",
    }
}

pub(super) const PRECOND: Key<Choice<Source>> = Key::choice("precond", "precond", "jacobi", Place::Bar);
pub(super) const METHODS: Key<Set<Variant>> = Key::any_of("methods", "method", "sd psd cg pcg", Place::Bar);
pub(super) const CHANGE: Key<bool> = Key::switch("change", false, Place::Bar);
pub(super) const M: Key<Matrix> = Key::matrix("m", "1 0; 0 1", Place::Problem);
pub(super) const VALLEYS: Key<usize> = Key::whole("valleys", (1.0, 50.0), "1", Place::Problem);

pub(super) const PARAMS: &[Param] = params![
    PRECOND,
    METHODS,
    CHANGE,
    A.with_default("1 -1; -1 16"),
    B.with_default("0 0"),
    X0.with_default("-6 -1"),
    M,
    VALLEYS,
    AHEAD,
    TOL,
    MAXITER,
    AXIS,
];

pub(super) const PRESETS: &[Preset] = &[
    Preset("bad-scaling", &[]),
    Preset("diagonal-valley", &[A.is("5 -4; -4 5"), X0.is("-4 -3")]),
    Preset("shape-it", &[A.is("2 -3; -3 8"), X0.is("-6 -1.5"), PRECOND.is("own"), METHODS.is("sd psd")]),
    Preset("perfect", &[A.is("2 -3; -3 8"), X0.is("-6 -1.5"), PRECOND.is("exact"), METHODS.is("cg pcg")]),
    Preset("sixty-unknowns", &[VALLEYS.is("30"), METHODS.is("cg pcg")]),
];

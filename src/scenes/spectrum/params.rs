//! The attributes and presets of the scene.

use crate::kit::{Button, Choice, Key, Numbers, Param, Place, Preset, Set, Text, choices, params};
use crate::problems::Family;
use crate::scenes::parts::formulas::FORMULAS;
use crate::scenes::parts::race::{AHEAD, METHODS, STEPSIZE, TOL};
use crate::solvers::Precond;
use crate::solvers::methods::{Takes, names};

choices! {
    /// How the error is measured.
    pub(super) enum Measure {
        Gap = "gap",
        Residual = "residual",
        Energy = "energy",
    }
}

choices! {
    /// What theory promises.
    pub(super) enum Bound {
        Root = "root",
        Outliers = "outliers",
        Gradient = "gradient",
        Distinct = "distinct",
    }
}

choices! {
    /// A lesson on rounding.
    pub(super) enum Rounding {
        F32 = "f32",
        Exact = "exact",
        Updated = "updated",
        Orthogonality = "orthogonality",
    }
}

choices! {
    /// The axis of eigenvalues.
    pub(super) enum Spacing {
        Auto = "auto",
        Linear = "linear",
        Log = "log",
    }
}

pub(super) const PRECOND: Key<Choice<Precond>> =
    Key::choice("precond", "precond", "jacobi", Place::Bar).among(&["jacobi", "ssor", "ic0"]).work();
pub(super) const ADD: Key<Button> = Key::button("add", Place::Bar);
pub(super) const FAMILY: Key<Choice<Family>> =
    Key::choice("family", "family", "random", Place::Problem).work();
pub(super) const N: Key<usize> =
    Key::whole("n", (1.0, 200_000.0), "60", Place::Problem).log_slider(2.0, 600.0).work();
pub(super) const MU: Key<f64> =
    Key::number("mu", (0.0, 1e100), "10", Place::Problem).log_slider(0.001, 100.0).work();
pub(super) const L: Key<f64> =
    Key::number("l", (1e-100, 1e100), "1000", Place::Problem).log_slider(100.0, 1e5).work();
pub(super) const CLUSTERS: Key<usize> =
    Key::whole("clusters", (1.0, 2000.0), "4", Place::Problem).slider(1.0, 20.0).work();
pub(super) const SPREAD: Key<f64> =
    Key::number("spread", (0.0, 1.0), "0", Place::Problem).slider(0.0, 1.0).work();
pub(super) const SEED: Key<usize> = Key::whole("seed", (0.0, 4_294_967_295.0), "1", Place::Problem).work();
pub(super) const EIGENVALUES: Key<Numbers> = Key::numbers("eigenvalues", "", Place::Problem).work();
pub(super) const A: Key<Text> = Key::source("a", Place::Problem).work();
pub(super) const B: Key<Text> = Key::source("b", Place::Problem).work();
pub(super) const MEASURE: Key<Set<Measure>> = Key::any_of("measure", "measure", "gap", Place::Options);
pub(super) const BOUNDS: Key<Set<Bound>> = Key::any_of("bounds", "bound", "root distinct", Place::Options);
pub(super) const ROUNDING: Key<Set<Rounding>> =
    Key::any_of("rounding", "rounding", "", Place::Options).work();
pub(super) const REORTHOGONALISE: Key<bool> = Key::switch("reorthogonalise", false, Place::Options).work();
pub(super) const SCALE: Key<Choice<Spacing>> = Key::choice("scale", "scale", "auto", Place::Options);
pub(super) const FACTOR: Key<bool> = Key::switch("factor", false, Place::Options);
pub(super) const MAXITER: Key<Option<usize>> =
    Key::optional_whole("maxiter", (0.0, 100_000.0), Place::Options).work();

/// A cluster of 21 eigenvalues, and three far from it.
const OUTLIERS: &str = "10 10.2 10.4 10.6 10.8 11 11.2 11.4 11.6 11.8 12 12.2 12.4 12.6 12.8 13 13.2 13.4 13.6 13.8 14 110 160 200";

/// The linear methods that keep no n directions.
const OFFERED: &[&str] = names!([], |method| !matches!(method.takes(), None | Some(Takes::Directions)));

pub(super) const PARAMS: &[Param] = params![
    METHODS.among(OFFERED).with_default("gd sd cg").work(),
    PRECOND,
    ADD,
    STEPSIZE.work(),
    FAMILY,
    N,
    MU,
    L,
    CLUSTERS,
    SPREAD,
    SEED,
    EIGENVALUES,
    A,
    B,
    MEASURE,
    BOUNDS,
    FORMULAS,
    FACTOR,
    AHEAD,
    ROUNDING,
    REORTHOGONALISE,
    SCALE,
    TOL.work(),
    MAXITER,
];

pub(super) const PRESETS: &[Preset] = &[
    Preset("clustered", &[FAMILY.is("clustered")]),
    Preset("clustered-600", &[FAMILY.is("clustered"), N.is("600")]),
    Preset(
        "outliers",
        &[
            EIGENVALUES.is(OUTLIERS),
            N.is("24"),
            L.is("200"),
            METHODS.is("sd cg"),
            MEASURE.is("energy"),
            BOUNDS.is("root outliers"),
            MAXITER.is("20"),
        ],
    ),
    Preset(
        "step-size",
        &[
            FAMILY.is("uniform"),
            N.is("10"),
            L.is("100"),
            METHODS.is("gd"),
            STEPSIZE.is("0.01"),
            FACTOR.is("true"),
            MEASURE.is("energy"),
            BOUNDS.is("gradient"),
            MAXITER.is("60"),
        ],
    ),
    Preset("convex", &[MU.is("0.001"), L.is("100")]),
    Preset("singular", &[MU.is("0"), L.is("100"), BOUNDS.is("gradient")]),
    Preset("strongly-convex", &[L.is("100"), BOUNDS.is("root gradient")]),
    Preset("ill-conditioned", &[]),
    Preset("uniform", &[FAMILY.is("uniform"), MU.is("1"), L.is("100")]),
    Preset("hilbert", &[FAMILY.is("hilbert"), MEASURE.is("residual")]),
    Preset("poisson-1d", &[FAMILY.is("poisson-1d")]),
    Preset("poisson-2d", &[FAMILY.is("poisson-2d"), N.is("900"), METHODS.is("sd cg pcg"), PRECOND.is("ic0")]),
    Preset(
        "rounding",
        &[
            MU.is("0.1"),
            L.is("100"),
            METHODS.is("cg"),
            MEASURE.is("residual"),
            BOUNDS.is(""),
            ROUNDING.is("f32 updated orthogonality"),
            TOL.is("0"),
        ],
    ),
];

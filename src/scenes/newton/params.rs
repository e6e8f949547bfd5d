//! The attributes and presets of the scene.

use crate::kit::{Choice, Key, Matrix, Param, Place, Preset, choices, params};
use crate::scenes::parts::checking::WORK_THROUGH;
use crate::scenes::parts::ellipse::AXIS;
use crate::scenes::parts::first_guess::{ALPHA0, H0, SHRINK};
use crate::scenes::parts::formulas::FORMULAS;
use crate::scenes::parts::landscape::{F, RANGE};
use crate::scenes::parts::numerals::DIGITS;
use crate::scenes::parts::race::{self, FOLLOW, METHODS, TOL};
use crate::scenes::parts::smooth::SEARCH;
use crate::scenes::parts::system::X0;

const OFFERED: &[&str] = &["newton", "damped-newton", "sr1", "dfp", "bfgs", "sd"];
const BOWL: &str = "exp(x+y) + exp(-x) + exp(-y) + (x-3y)^2/2";
const ROOT: &str = "sqrt(1+x^2)";

choices! {
    /// The lesson that is asked for, where f has two variables.
    pub(super) enum Topic {
        Model = "model",
        Skew = "skew",
        Metric = "metric",
    }
}

pub(super) const LESSON: Key<Choice<Topic>> = Key::choice("lesson", "lesson", "model", Place::Bar);
pub(super) const SKEW: Key<f64> = Key::number("skew", (-10.0, 10.0), "1.5", Place::Bar).slider(-3.0, 3.0);
pub(super) const M: Key<Matrix> = Key::matrix("m", "1 0; 0 1", Place::Problem);
pub(super) const CONVEXITY: Key<Option<f64>> =
    Key::optional_number("convexity", (1e-300, 1e300), Place::Problem);
pub(super) const LIPSCHITZ: Key<Option<f64>> =
    Key::optional_number("lipschitz", (1e-300, 1e300), Place::Problem);
const MAXITER: Key<usize> = Key::whole("maxiter", (0.0, 2000.0), "40", Place::Options);

pub(super) const PARAMS: &[Param] = params![
    METHODS.among(OFFERED).with_default("newton"),
    LESSON,
    SKEW,
    F.with_default(BOWL),
    X0.with_default("-2.4 -0.3"),
    M,
    CONVEXITY,
    LIPSCHITZ,
    WORK_THROUGH,
    FOLLOW.among(OFFERED).with_default("newton"),
    FORMULAS,
    race::AHEAD,
    SEARCH,
    ALPHA0,
    SHRINK,
    H0,
    DIGITS,
    TOL.with_default("1e-14"),
    MAXITER,
    RANGE,
    AXIS,
];

pub(super) const PRESETS: &[Preset] = &[
    Preset(
        "doubling",
        &[F.is("x^2 + x^3/6"), X0.is("-1.2"), RANGE.is("-2.2 2"), CONVEXITY.is("2"), LIPSCHITZ.is("1")],
    ),
    Preset("flat", &[F.is("x^4"), X0.is("1"), RANGE.is("-0.6 1.2")]),
    Preset("overshoot", &[F.is(ROOT), X0.is("1.05"), RANGE.is("-4 4"), MAXITER.is("6")]),
    Preset(
        "damped",
        &[F.is(ROOT), X0.is("1.5"), RANGE.is("-4 4"), METHODS.is("damped-newton"), SEARCH.is("backtracking")],
    ),
    Preset("cycle", &[F.is("x^4/4 - x^2 + 2x"), X0.is("0"), RANGE.is("-2.4 2"), MAXITER.is("12")]),
    Preset("taylor", &[RANGE.is("-2.4 -1 0.8 0.8")]),
    Preset(
        "learning",
        &[RANGE.is("-2.4 -1 0.8 0.8"), METHODS.is("bfgs"), SEARCH.is("exact"), TOL.is("1e-8")],
    ),
    Preset(
        "uphill",
        &[
            F.is("(x^2+y-11)^2 + (x+y^2-7)^2"),
            X0.is("0.6 0.2"),
            RANGE.is("-3 -2.4 3.4 2.4"),
            METHODS.is("newton damped-newton"),
        ],
    ),
    Preset(
        "invariance",
        &[
            RANGE.is("-2.4 -1 0.8 0.8"),
            LESSON.is("skew"),
            METHODS.is("newton sd"),
            SEARCH.is("exact"),
            TOL.is("1e-6"),
            MAXITER.is("200"),
        ],
    ),
    Preset(
        "unit-ball",
        &[
            F.is("(x-2y)^2 + (x+y)^2/6 + (x+y)^4/100"),
            RANGE.is("-3 -1.4 0.4 0.4"),
            X0.is("-2.2 -0.5"),
            LESSON.is("metric"),
        ],
    ),
];

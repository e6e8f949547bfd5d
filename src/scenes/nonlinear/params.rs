//! The attributes and presets of the scene.

use crate::kit::{Key, Param, Place, Preset, params};
use crate::scenes::parts::checking::WORK_THROUGH;
use crate::scenes::parts::first_guess::{ALPHA0, H0, SHRINK};
use crate::scenes::parts::formulas::FORMULAS;
use crate::scenes::parts::landscape::{F, RANGE};
use crate::scenes::parts::lift::{LIFT, ORBIT};
use crate::scenes::parts::numerals::DIGITS;
use crate::scenes::parts::progress::{self, MEASURE};
use crate::scenes::parts::race::{self, DETAILS, FOLLOW, METHODS, STEPSIZE};
use crate::scenes::parts::smooth::{self, C1, C2, OFFERED, SEARCH};
use crate::scenes::parts::system::X0;

const LOGISTIC: &str =
    "softplus(-2x-y) + softplus(-x-2y) + softplus(x-y) + softplus(y/2-x/4) + (x^2+y^2)/100";

const MAXITER: Key<usize> = Key::whole("maxiter", (0.0, 2000.0), "100", Place::Options);

pub(super) const PARAMS: &[Param] = params![
    METHODS.among(OFFERED).with_default("sd cg-pr-plus bfgs"),
    LIFT,
    F.with_default("(1-x)^2 + 100(y-x^2)^2"),
    X0.with_default("-1.2 1"),
    WORK_THROUGH,
    FOLLOW.among(OFFERED).with_default("cg-pr-plus"),
    DETAILS,
    FORMULAS,
    SEARCH,
    smooth::RESTARTS,
    smooth::PERIOD,
    race::AHEAD,
    MEASURE,
    progress::COUNT,
    STEPSIZE,
    C1,
    C2,
    ALPHA0,
    SHRINK,
    H0,
    DIGITS,
    race::TOL,
    MAXITER,
    smooth::RESTART,
    RANGE,
    ORBIT,
];

pub(super) const PRESETS: &[Preset] = &[
    Preset("rosenbrock", &[RANGE.is("-1.3 0 1.3 1.3")]),
    Preset("restart", &[RANGE.is("-1.3 0 1.3 1.3"), METHODS.is("cg-fr"), smooth::RESTART.is("powell")]),
    Preset("himmelblau", &[F.is("(x^2+y-11)^2 + (x+y^2-7)^2"), X0.is("0.5 -0.2"), RANGE.is("-4 -3.2 4 3.2")]),
    Preset(
        "beale",
        &[
            F.is("(1.5-x+xy)^2 + (2.25-x+xy^2)^2 + (2.625-x+xy^3)^2"),
            X0.is("0.5 -1.2"),
            RANGE.is("0 -1.2 3.6 1"),
        ],
    ),
    Preset(
        "quartic",
        &[
            F.is("(x-2y)^4 + (x-2y)^2 + (x+y)^4/40 + (x+y)^2/8"),
            X0.is("-2.5 -0.3"),
            RANGE.is("-2.5 -1.2 1.2 1"),
        ],
    ),
    Preset(
        "log-sum-exp",
        &[F.is("log(exp(x+3y) + exp(x-3y) + exp(-x))"), X0.is("3 0.8"), RANGE.is("-1.2 -1 3 1")],
    ),
    Preset("logistic-loss", &[F.is(LOGISTIC), X0.is("-2 4"), RANGE.is("-3 -1 6 5")]),
];

//! The attributes and presets of the scene.

use crate::kit::{Key, Param, Place, Preset, Text, params};
use crate::scenes::parts::progress;
use crate::scenes::parts::race::{self, MAXITER, METHODS};
use crate::scenes::parts::smooth::{self, OFFERED, RESTART};
use crate::scenes::parts::system::X0;

pub(super) const MU: Key<f64> =
    Key::number("mu", (0.0, 1e100), "1", Place::Bar).log_slider(0.001, 10.0).work();
pub(super) const M: Key<usize> =
    Key::whole("m", (2.0, 100_000.0), "1000", Place::Problem).log_slider(20.0, 5000.0).work();
pub(super) const N: Key<usize> =
    Key::whole("n", (1.0, 5000.0), "300", Place::Problem).log_slider(2.0, 1000.0).work();
pub(super) const SEED: Key<usize> = Key::whole("seed", (0.0, 4_294_967_295.0), "1", Place::Problem).work();
pub(super) const DATA: Key<Text> = Key::source("data", Place::Problem).work();
pub(super) const LABEL: Key<Text> = Key::text("label", "", Place::Problem).work();

pub(super) const PARAMS: &[Param] = params![
    METHODS.among(OFFERED).with_default("gd sd cg-fr cg-pr").work(),
    MU,
    M,
    N,
    SEED,
    X0.with_default("").work(),
    DATA,
    LABEL,
    smooth::RESTARTS,
    smooth::PERIOD,
    smooth::SEARCH.work(),
    progress::COUNT,
    race::AHEAD,
    race::TOL.work(),
    MAXITER.with_default("200").work(),
    RESTART.work(),
];

pub(super) const PRESETS: &[Preset] = &[
    Preset("mu-1", &[]),
    Preset("mu-1-restart-20", &[RESTART.is("20")]),
    Preset("mu-1-restart-50", &[RESTART.is("50")]),
    Preset("mu-0", &[MU.is("0")]),
    Preset("mu-10", &[MU.is("10")]),
    Preset("mu-10-restart-20", &[MU.is("10"), RESTART.is("20")]),
    Preset("mu-1-restart-5", &[RESTART.is("5"), METHODS.is("sd cg-fr cg-pr")]),
    Preset(
        "two-features",
        &[MU.is("0.01"), M.is("150"), N.is("2"), X0.is("3 1"), METHODS.is("gd cg-pr"), MAXITER.is("60")],
    ),
];

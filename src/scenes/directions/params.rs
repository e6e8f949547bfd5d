//! The attributes and presets of the scene.

use crate::kit::{Button, Choice, Key, Matrix, Numbers, Param, Place, Preset, Text, choices, params};
use crate::scenes::parts::bowl::ANCHOR;
use crate::scenes::parts::ellipse::AXIS;
use crate::scenes::parts::first_guess::{ALPHA0, H0, SHRINK};
use crate::scenes::parts::numerals::{DIGITS, FRACTIONS};
use crate::scenes::parts::race::{AHEAD, DETAILS, STEPSIZE};
use crate::scenes::parts::smooth::{C1, C2, PERIOD, RESTART, RESTARTS};
use crate::scenes::parts::space::ORBIT;
use crate::scenes::parts::system::{self, A, B, X0};
use crate::scenes::parts::{checking, landscape};
use crate::solvers::Arithmetic;
use crate::solvers::methods::{Method, names};
use crate::solvers::nonlinear::Family;

const FIVE: &str = "4 -1 0 0 1; -1 3 -1 0 0; 0 -1 2 -1 0; 0 0 -1 3 0; 1 0 0 0 2";
const THREE: &str = "3 -2 2; -2 4 0; 2 0 4";

choices! {
    /// The vectors that conjugate directions are made from.
    pub(super) enum Seeds {
        Residual = "residual",
        Axes = "axes",
        Eigenvectors = "eigenvectors",
        Own = "own",
    }
}

choices! {
    /// The letters for the residual or gradient, the direction and the matrix.
    pub(super) enum Letters {
        Rda = "rda",
        Gpq = "gpq",
    }
}

choices! {
    /// How CG is written.
    pub(super) enum Form {
        Short = "short",
        First = "first",
    }
}

choices! {
    /// How α is chosen.
    pub(super) enum StepRule {
        Exact = "exact",
        Fixed = "fixed",
        Armijo = "backtracking",
        Wolfe = "wolfe",
    }
}

/// The linear methods and the usual β's, and then every other method that has lines to show.
const OFFERED: &[&str] = names!([Cg, Cd, Sd, Pcg, Gd, CgFr, CgPr, CgPrPlus], |method| !matches!(
    method.family(),
    None | Some(Family::Lbfgs)
));

const ANY: (f64, f64) = (-1e300, 1e300);
const STEPS: (f64, f64) = (0.0, checking::MOST_STEPS as f64);

pub(super) const F: Key<Text> = landscape::F.at(Place::Bar);
pub(super) const METHOD: Key<Choice<Method>> =
    Key::choice("methods", "method", "cg", Place::Bar).among(OFFERED);
pub(super) const DIRECTIONS: Key<Choice<Seeds>> = Key::choice("directions", "seeds", "axes", Place::Bar);
pub(super) const ORTHOGONAL: Key<bool> = Key::switch("orthogonal", false, Place::Bar);
pub(super) const RULE: Key<Choice<StepRule>> = Key::choice("linesearch", "steprule", "exact", Place::Bar);
pub(super) const PRACTICE: Key<bool> = Key::switch("practice", false, Place::Bar);
pub(super) const EXERCISE: Key<Text> = Key::text("exercise", "", Place::Bar);
pub(super) const ANOTHER: Key<Button> = Key::button("another", Place::Bar);
pub(super) const GUESS_BETA: Key<Option<f64>> = Key::optional_number("guessbeta", ANY, Place::Bar);
pub(super) const GUESS_H: Key<Matrix> = Key::matrix("guessh", "", Place::Bar);
pub(super) const GUESS_D: Key<Numbers> = Key::numbers("guessd", "", Place::Bar);
pub(super) const GUESS_ALPHA: Key<Option<f64>> = Key::optional_number("guessalpha", ANY, Place::Bar);
pub(super) const GUESS: Key<Numbers> = Key::numbers("guess", "", Place::Bar);
pub(super) const CHECK: Key<Button> = Key::button("check", Place::Bar);
pub(super) const REVEAL: Key<Button> = Key::button("reveal", Place::Bar);
pub(super) const NEXT: Key<Button> = Key::button("next", Place::Bar);
pub(super) const U: Key<Matrix> = Key::matrix("u", "", Place::Bar);
pub(super) const M: Key<Matrix> = Key::matrix("m", "", Place::Bar);
pub(super) const ARITHMETIC: Key<Choice<Arithmetic>> =
    Key::choice("arithmetic", "arithmetic", "exact", Place::Options).among(&["exact", "f64"]);
pub(super) const NOTATION: Key<Choice<Letters>> = Key::choice("notation", "notation", "rda", Place::Options);
pub(super) const FORM: Key<Choice<Form>> = Key::choice("form", "form", "short", Place::Options);
pub(super) const COMPONENTS: Key<bool> = Key::switch("components", false, Place::Options);
pub(super) const MAXITER: Key<Option<usize>> = Key::optional_whole("maxiter", STEPS, Place::Options);
pub(super) const CHECKED: Key<Option<usize>> = Key::optional_whole("checked", STEPS, Place::Hidden);
pub(super) const REVEALED: Key<Option<usize>> = Key::optional_whole("revealed", STEPS, Place::Hidden);

/// The fields of Practice, in the order of the lines.
pub(super) const GUESSES: &[&Param] =
    &[&GUESS_BETA.param, &GUESS_H.param, &GUESS_D.param, &GUESS_ALPHA.param, &GUESS.param];

pub(super) const PARAMS: &[Param] = params![
    F,
    X0.with_default("0 0").at(Place::Bar),
    METHOD,
    DIRECTIONS,
    U,
    ORTHOGONAL,
    M,
    RULE,
    STEPSIZE.at(Place::Bar),
    ALPHA0.at(Place::Bar),
    SHRINK.at(Place::Bar),
    C1.at(Place::Bar),
    C2.at(Place::Bar),
    H0.at(Place::Bar),
    PRACTICE,
    EXERCISE,
    ANOTHER,
    GUESS_BETA,
    GUESS_H,
    GUESS_D,
    GUESS_ALPHA,
    GUESS,
    CHECK,
    REVEAL,
    NEXT,
    A.with_default("2 -1; -1 2"),
    B.with_default("1 0"),
    MAXITER,
    ARITHMETIC,
    DIGITS,
    FRACTIONS,
    NOTATION,
    FORM,
    RESTARTS,
    PERIOD,
    RESTART,
    COMPONENTS,
    AHEAD,
    DETAILS.at(Place::Hidden),
    CHECKED,
    REVEALED,
    AXIS,
    ANCHOR,
    ORBIT,
];

pub(super) const PRESETS: &[Preset] = &[
    Preset("lecture", &[]),
    Preset("shewchuk", system::SHEWCHUK),
    Preset(
        "from-axes",
        &[A.is("3 2; 2 6"), B.is("2 -8"), X0.is("-2 1"), METHOD.is("cd"), COMPONENTS.is("true")],
    ),
    Preset(
        "only-orthogonal",
        &[A.is("3 2; 2 6"), B.is("2 -8"), X0.is("-2 1"), METHOD.is("cd"), ORTHOGONAL.is("true")],
    ),
    Preset("three-steps", &[A.is(THREE), B.is("0 0 0"), X0.is("-4 -2 4"), ORBIT.is("-72 18")]),
    Preset("five-unknowns", &[A.is(FIVE), B.is("1 0 0 0 0"), X0.is("0 0 0 0 0")]),
    Preset(
        "armijo-trials",
        &[F.is("x^2 + 3y^2"), X0.is("3 1"), METHOD.is("sd"), RULE.is("backtracking"), C1.is("0.4")],
    ),
    Preset("newton-by-hand", &[F.is("x^4 + 2y^2 - 2xy"), X0.is("1 1"), METHOD.is("newton")]),
    Preset("bfgs-by-hand", &[F.is("x1^2 + x1x2 + x2^2 - 2x1"), METHOD.is("bfgs")]),
];

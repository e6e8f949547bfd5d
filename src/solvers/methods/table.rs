//! Every method, one row each, in lecture order. `row.rs` says what the columns mean.

use super::bound::Bound;
use super::row::{Linear, Look, Marker, Takes, methods};
use crate::solvers::linear::{cd, momentum, reorthogonalised, steepest};
use crate::solvers::nonlinear::beta::{Beta, Term::*};
use crate::solvers::nonlinear::{family::Family, quasi_newton::Update};

methods! {
    /// Gradient descent with a fixed step.
    Gd "gd" {
        initials: None,
        look: Look(0x8f6200, 0xf2c14e, Marker::Square),
        linear: Some(Linear {
            rule: momentum::fixed_step,
            takes: Takes::Stepsize,
            bound: Some(Bound::FIXED_STEP),
            conjugate: false,
            rational: false,
            in_eigenbasis: true,
        }),
        nonlinear: Some(Family::Gradient { searches: false }),
    }
    /// Steepest descent: the gradient with a line search.
    Sd "sd" {
        initials: None,
        look: Look(0xc8480a, 0xff9254, Marker::Circle),
        linear: Some(Linear {
            rule: steepest::rule,
            takes: Takes::Preconditioner { always: false },
            bound: Some(Bound::DESCENT),
            conjugate: false,
            rational: true,
            in_eigenbasis: true,
        }),
        nonlinear: Some(Family::Gradient { searches: true }),
    }
    /// Polyak's heavy ball.
    HeavyBall "heavy-ball" {
        initials: None,
        look: Look(0x00775a, 0x4fd6a8, Marker::Up),
        linear: Some(Linear {
            rule: momentum::heavy_ball,
            takes: Takes::Nothing,
            bound: Some(Bound::HEAVY_BALL),
            conjugate: false,
            rational: false,
            in_eigenbasis: true,
        }),
        nonlinear: None,
    }
    /// Nesterov's accelerated gradient.
    Nesterov "nesterov" {
        initials: None,
        look: Look(0xb03a86, 0xf591cd, Marker::Down),
        linear: Some(Linear {
            rule: momentum::nesterov,
            takes: Takes::Nothing,
            bound: Some(Bound::NESTEROV),
            conjugate: false,
            rational: false,
            in_eigenbasis: true,
        }),
        nonlinear: None,
    }
    /// Conjugate directions.
    Cd "cd" {
        initials: None,
        look: Look(0x00708a, 0x55cfe6, Marker::Square),
        linear: Some(Linear {
            rule: cd::rule,
            takes: Takes::Directions,
            bound: None,
            conjugate: true,
            rational: true,
            in_eigenbasis: false,
        }),
        nonlinear: None,
    }
    /// Conjugate gradients.
    Cg "cg" {
        initials: Some("CG"),
        look: Look(0x0a62b8, 0x6cb6ff, Marker::Diamond),
        linear: Some(Linear {
            rule: reorthogonalised::cg_as_asked,
            takes: Takes::Preconditioner { always: false },
            bound: Some(Bound::CG),
            conjugate: true,
            rational: true,
            in_eigenbasis: false,
        }),
        nonlinear: None,
    }
    /// Preconditioned conjugate gradients.
    Pcg "pcg" {
        initials: Some("PCG"),
        look: Look(0x6d3fc0, 0xbfa1ff, Marker::Star),
        linear: Some(Linear {
            rule: reorthogonalised::cg_as_asked,
            takes: Takes::Preconditioner { always: true },
            bound: None,
            conjugate: true,
            rational: true,
            in_eigenbasis: false,
        }),
        nonlinear: None,
    }
    /// Nonlinear CG of Hestenes and Stiefel.
    CgHs "cg-hs" {
        initials: Some("HS"),
        look: Look(0x00708a, 0x55cfe6, Marker::Square),
        linear: None,
        nonlinear: Some(Family::Conjugate(Beta::ratio(NextDotY, DDotY))),
    }
    /// Nonlinear CG of Fletcher and Reeves.
    CgFr "cg-fr" {
        initials: Some("FR"),
        look: Look(0x6d3fc0, 0xbfa1ff, Marker::Up),
        linear: None,
        nonlinear: Some(Family::Conjugate(Beta::ratio(NextSquared, LastSquared))),
    }
    /// Daniel's nonlinear CG.
    CgDaniel "cg-daniel" {
        initials: None,
        look: Look(0x55720a, 0xb4d45a, Marker::Diamond),
        linear: None,
        nonlinear: Some(Family::Conjugate(Beta::ratio(NextHessianD, DHessianD))),
    }
    /// Nonlinear CG of Polak and Ribière.
    CgPr "cg-pr" {
        initials: Some("PR"),
        look: Look(0x1f3f8f, 0xa9c4ff, Marker::Down),
        linear: None,
        nonlinear: Some(Family::Conjugate(Beta::ratio(NextDotY, LastSquared))),
    }
    /// Polak–Ribière with β clipped at zero.
    CgPrPlus "cg-pr-plus" {
        initials: Some("PR+"),
        look: Look(0x0a62b8, 0x6cb6ff, Marker::Diamond),
        linear: None,
        nonlinear: Some(Family::Conjugate(Beta::ratio(NextDotY, LastSquared).clipped())),
    }
    /// Fletcher's conjugate descent, whose initials are those of conjugate directions.
    CgCd "cg-cd" {
        initials: None,
        look: Look(0x7a4a2b, 0xd9ab88, Marker::Down),
        linear: None,
        nonlinear: Some(Family::Conjugate(Beta::ratio(NextSquared, MinusDDotLast))),
    }
    /// Nonlinear CG of Liu and Storey.
    CgLs "cg-ls" {
        initials: Some("LS"),
        look: Look(0x9330a8, 0xe39bf2, Marker::Square),
        linear: None,
        nonlinear: Some(Family::Conjugate(Beta::ratio(NextDotY, MinusDDotLast))),
    }
    /// Nonlinear CG of Dai and Yuan.
    CgDy "cg-dy" {
        initials: Some("DY"),
        look: Look(0x3f6470, 0x9cc6cf, Marker::Circle),
        linear: None,
        nonlinear: Some(Family::Conjugate(Beta::ratio(NextSquared, DDotY))),
    }
    /// Nonlinear CG of Hager and Zhang.
    CgHz "cg-hz" {
        initials: Some("HZ"),
        look: Look(0x4350d6, 0x939dff, Marker::Star),
        linear: None,
        nonlinear: Some(Family::Conjugate(Beta::ratio(NextDotCorrectedY, DDotY))),
    }
    /// Newton's method with full steps.
    Newton "newton" {
        initials: None,
        look: Look(0xb03a86, 0xf591cd, Marker::Star),
        linear: None,
        nonlinear: Some(Family::Newton { damped: false }),
    }
    /// Newton's method with a line search.
    DampedNewton "damped-newton" {
        initials: None,
        look: Look(0x7d1d4a, 0xffc0d6, Marker::Diamond),
        linear: None,
        nonlinear: Some(Family::Newton { damped: true }),
    }
    /// The symmetric rank-one update.
    Sr1 "sr1" {
        initials: None,
        look: Look(0xa3302a, 0xff9d96, Marker::Up),
        linear: None,
        nonlinear: Some(Family::QuasiNewton(Update::Sr1)),
    }
    /// The Davidon–Fletcher–Powell update.
    Dfp "dfp" {
        initials: None,
        look: Look(0x6b6b00, 0xd6d66b, Marker::Down),
        linear: None,
        nonlinear: Some(Family::QuasiNewton(Update::Dfp)),
    }
    /// The Broyden–Fletcher–Goldfarb–Shanno update.
    Bfgs "bfgs" {
        initials: None,
        look: Look(0x00775a, 0x4fd6a8, Marker::Square),
        linear: None,
        nonlinear: Some(Family::QuasiNewton(Update::Bfgs)),
    }
    /// BFGS with limited memory.
    Lbfgs "lbfgs" {
        initials: None,
        look: Look(0x2c5a2c, 0xa5dba0, Marker::Star),
        linear: None,
        nonlinear: Some(Family::Lbfgs),
    }
}

//! Which rule each method follows. The lists of methods, here and in the scenes, come from this.

use crate::solvers::Method;

/// The formula for the β of nonlinear CG.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Beta {
    HestenesStiefel,
    FletcherReeves,
    Daniel,
    PolakRibiere,
    PolakRibierePlus,
    ConjugateDescent,
    LiuStorey,
    DaiYuan,
    HagerZhang,
}

/// The formula for the next H of a quasi-Newton method.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Update {
    Sr1,
    Dfp,
    Bfgs,
}

/// A way to choose directions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Gradient,
    Conjugate(Beta),
    Newton { damped: bool },
    QuasiNewton(Update),
    Lbfgs,
}

impl Family {
    /// The rule of `method`; none for a method that needs a quadratic.
    pub const fn of(method: Method) -> Option<Family> {
        Some(match method {
            Method::HeavyBall | Method::Nesterov | Method::Cd | Method::Cg | Method::Pcg => return None,
            Method::Gd | Method::Sd => Family::Gradient,
            Method::CgHs => Family::Conjugate(Beta::HestenesStiefel),
            Method::CgFr => Family::Conjugate(Beta::FletcherReeves),
            Method::CgDaniel => Family::Conjugate(Beta::Daniel),
            Method::CgPr => Family::Conjugate(Beta::PolakRibiere),
            Method::CgPrPlus => Family::Conjugate(Beta::PolakRibierePlus),
            Method::CgCd => Family::Conjugate(Beta::ConjugateDescent),
            Method::CgLs => Family::Conjugate(Beta::LiuStorey),
            Method::CgDy => Family::Conjugate(Beta::DaiYuan),
            Method::CgHz => Family::Conjugate(Beta::HagerZhang),
            Method::Newton => Family::Newton { damped: false },
            Method::DampedNewton => Family::Newton { damped: true },
            Method::Sr1 => Family::QuasiNewton(Update::Sr1),
            Method::Dfp => Family::QuasiNewton(Update::Dfp),
            Method::Bfgs => Family::QuasiNewton(Update::Bfgs),
            Method::Lbfgs => Family::Lbfgs,
        })
    }

    /// Whether it keeps an n × n matrix.
    pub fn keeps_matrix(self) -> bool {
        matches!(self, Family::Newton { .. } | Family::QuasiNewton(_))
    }

    /// Whether it learns an H ≈ ∇²f⁻¹.
    pub fn learns_inverse(self) -> bool {
        matches!(self, Family::QuasiNewton(_) | Family::Lbfgs)
    }

    /// The usual c₂. Methods whose full step is usually right can do with a loose search; DFP
    /// mends a poor H too slowly for that.
    pub(super) fn curvature_constant(self) -> f64 {
        match self {
            Family::Newton { damped: true }
            | Family::QuasiNewton(Update::Sr1 | Update::Bfgs)
            | Family::Lbfgs => 0.9,
            Family::Newton { damped: false } | Family::QuasiNewton(Update::Dfp) => 0.1,
            Family::Gradient | Family::Conjugate(_) => 0.1,
        }
    }
}

const COUNT: usize = {
    let (mut count, mut i) = (0, 0);
    while i < Method::ALL.len() {
        count += Family::of(Method::ALL[i]).is_some() as usize;
        i += 1;
    }
    count
};

/// The methods that [`minimize`](super::minimize) runs.
pub const METHODS: [Method; COUNT] = {
    let (mut methods, mut count, mut i) = ([Method::Gd; COUNT], 0, 0);
    while i < Method::ALL.len() {
        if Family::of(Method::ALL[i]).is_some() {
            methods[count] = Method::ALL[i];
            count += 1;
        }
        i += 1;
    }
    methods
};

/// Their public names.
pub const METHOD_NAMES: [&str; METHODS.len()] = {
    let (mut names, mut i) = ([""; METHODS.len()], 0);
    while i < names.len() {
        names[i] = Method::NAMES[METHODS[i] as usize];
        i += 1;
    }
    names
};

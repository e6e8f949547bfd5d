//! The columns of the table of methods. None has a default, so a row that lacks one does not compile.

use super::bound::Bound;
use crate::solvers::linear::{
    given::{Given, Started},
    iterate::Iterate,
    metric::Metric,
};

/// The mark on a method's iterates, which tells methods apart without colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names are the shapes")]
pub enum Marker {
    Circle,
    Square,
    Diamond,
    Up,
    Down,
    Star,
}

/// The colour in the light theme and in the dark one, as `0xRRGGBB`, and the marker.
#[derive(Clone, Copy)]
pub(crate) struct Look(pub u32, pub u32, pub Marker);

/// The option that a linear method has besides the tolerance and the steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Takes {
    Nothing,
    Stepsize,
    Directions,
    /// M. A method that `always` has one takes Jacobi's unless it is given another.
    Preconditioner {
        always: bool,
    },
}

/// A method for Ax = b, in the arithmetic `T`.
pub(crate) struct Linear<T> {
    /// Makes its stepper, at this start and with this M.
    pub rule: fn(&Iterate<T>, Metric<T>, &mut dyn Given) -> Started<T>,
    pub takes: Takes,
    /// What theory promises of it from μ and L, with no preconditioner.
    pub bound: Option<Bound>,
    /// Whether it would end within n steps but for rounding, and so is allowed fewer.
    pub conjugate: bool,
    /// Whether it can be run in fractions.
    pub rational: bool,
    /// Whether it takes the same steps in the basis of the eigenvectors, rounding and all. A generated
    /// problem is then run there, in O(n) a step.
    pub in_eigenbasis: bool,
}

/// Declares `Method` from its rows.
macro_rules! methods {
    ($($(#[$doc:meta])* $variant:ident $name:literal {
        initials: $initials:expr, look: $look:expr, linear: $linear:expr, nonlinear: $nonlinear:expr,
    })*) => {
        crate::problems::named::named! {
            /// A method of minimisation.
            pub(crate) Method { $($(#[$doc])* $variant $name,)* }
        }

        $(const _: () = crate::words::slots::check(concat!("method.", $name), 0);)*

        impl Method {
            /// What stands for its name on a picture, if that is too long.
            pub(super) const fn initials(self) -> Option<&'static str> {
                match self { $(Method::$variant => $initials,)* }
            }

            /// Its colours and marker, which it keeps everywhere.
            pub(crate) const fn look(self) -> Look {
                match self { $(Method::$variant => $look,)* }
            }

            /// How it solves Ax = b in the arithmetic `T`, if it does.
            pub(crate) const fn linear_in<T: crate::linalg::Scalar>(self) -> Option<Linear<T>> {
                match self { $(Method::$variant => $linear,)* }
            }

            /// How it chooses directions on any smooth function, unless it needs a quadratic.
            pub(crate) const fn family(self) -> Option<Family> {
                match self { $(Method::$variant => $nonlinear,)* }
            }
        }
    };
}
pub(super) use methods;

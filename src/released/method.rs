//! The list of methods, which as an exhaustive enum can take no other.

use crate::solvers::methods;
use crate::words::Message;
use serde::{Deserialize, Serialize};

macro_rules! released {
    ($($(#[$doc:meta])* $variant:ident,)*) => {
        /// A method of minimisation.
        #[deprecated(note = "this list cannot grow: name the method in `api::solve` or `api::minimize`")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        pub enum Method {
            $($(#[$doc])* $variant,)*
        }

        impl Method {
            /// Every value, in lecture order.
            pub const ALL: &[Method] = &[$(Method::$variant),*];

            /// The public names, in the order of `ALL`.
            pub const NAMES: &[&str] = &[$(methods::Method::NAMES[methods::Method::$variant as usize]),*];

            pub(super) fn successor(self) -> methods::Method {
                match self { $(Method::$variant => methods::Method::$variant,)* }
            }
        }
    };
}

released! {
    /// Gradient descent with a fixed step.
    Gd,
    /// Steepest descent: the gradient with a line search.
    Sd,
    /// Polyak's heavy ball.
    HeavyBall,
    /// Nesterov's accelerated gradient.
    Nesterov,
    /// Conjugate directions.
    Cd,
    /// Conjugate gradients.
    Cg,
    /// Preconditioned conjugate gradients.
    Pcg,
    /// Nonlinear CG of Hestenes and Stiefel.
    CgHs,
    /// Nonlinear CG of Fletcher and Reeves.
    CgFr,
    /// Daniel's nonlinear CG.
    CgDaniel,
    /// Nonlinear CG of Polak and Ribière.
    CgPr,
    /// Polak–Ribière with β clipped at zero.
    CgPrPlus,
    /// Fletcher's conjugate descent.
    CgCd,
    /// Nonlinear CG of Liu and Storey.
    CgLs,
    /// Nonlinear CG of Dai and Yuan.
    CgDy,
    /// Nonlinear CG of Hager and Zhang.
    CgHz,
    /// Newton's method with full steps.
    Newton,
    /// Newton's method with a line search.
    DampedNewton,
    /// The symmetric rank-one update.
    Sr1,
    /// The Davidon–Fletcher–Powell update.
    Dfp,
    /// The Broyden–Fletcher–Goldfarb–Shanno update.
    Bfgs,
    /// BFGS with limited memory.
    Lbfgs,
}

impl Method {
    /// The methods that [`solve`](crate::solvers::solve) runs.
    pub const LINEAR: &[Method] = Method::ALL.split_at(Method::Pcg as usize + 1).0;

    /// The public name.
    pub fn name(self) -> &'static str {
        self.successor().name()
    }

    /// The value with this public name.
    pub fn from_name(name: &str) -> Option<Method> {
        Method::ALL.iter().copied().find(|method| method.name() == name)
    }

    /// The full name, for the reader.
    pub fn message(self) -> Message {
        self.successor().message()
    }

    /// The way back from [`Method::successor`]. A wrapper runs no method but those it was given, and CG.
    pub(super) fn of(method: methods::Method) -> Method {
        Method::from_name(method.name()).expect("only released methods were asked for")
    }
}

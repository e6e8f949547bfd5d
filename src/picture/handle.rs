//! What can be dragged, and the names that pages know it by.

use super::Ink;
use crate::geometry::Point;
use crate::words::Message;
use std::fmt;

/// Something that can be dragged.
#[derive(Clone, Debug, PartialEq)]
pub struct Handle {
    /// Its `data-handle`.
    pub name: String,
    /// What a screen reader calls it.
    pub label: Message,
    /// Its place in pixels.
    pub at: Point,
    /// Its place in the world.
    pub value: Point,
    /// Its colour.
    pub ink: Ink,
}

/// Declares [`HandleId`] with the `data-handle` of each variant. A numbered one adds its index.
macro_rules! handles {
    (
        single { $($(#[$doc:meta])* $single:ident = $name:literal,)* }
        numbered { $($(#[$about:meta])* $numbered:ident = $family:literal,)* }
    ) => {
        /// Which handle it is.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum HandleId {
            $($(#[$doc])* $single,)*
            $($(#[$about])* $numbered(usize),)*
        }

        impl HandleId {
            /// The handle with this `data-handle`.
            pub(crate) fn from_name(name: &str) -> Option<HandleId> {
                let index = |family: &str| name.strip_prefix(family)?.parse().ok();
                match name {
                    $($name => Some(HandleId::$single),)*
                    _ => None$(.or_else(|| index($family).map(HandleId::$numbered)))*,
                }
            }
        }

        impl fmt::Display for HandleId {
            fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
                match self {
                    $(HandleId::$single => f.write_str($name),)*
                    $(HandleId::$numbered(index) => write!(f, "{}{index}", $family),)*
                }
            }
        }
    };
}

handles! {
    single {
        /// x₀.
        Start = "x0",
        /// x₀ in the round or the skewed world.
        StartImage = "z0",
        /// x₀ in the preconditioned world.
        StartPreconditioned = "y0",
        /// x₀ on the graph of f′.
        StartSlope = "slope0",
        /// x*.
        Minimiser = "xstar",
        /// The fixed step h.
        StepSize = "h",
        /// The camera.
        Orbit = "orbit",
        /// A student's guess.
        Guess = "guess",
        /// The first of a pair of vectors.
        U = "u",
        /// The second.
        V = "v",
        /// The first in the round world.
        UImage = "zu",
        /// The second in the round world.
        VImage = "zv",
    }
    numbered {
        /// The end of an ellipse's axis.
        Axis = "axis",
        /// One of the vectors that directions are made from.
        Vector = "u",
        /// The same in the round world.
        VectorImage = "zu",
        /// An eigenvalue.
        Eigenvalue = "lambda",
    }
}

//! Enums that an attribute can name.

use crate::problems::Family;
use crate::solvers::nonlinear::LineSearch;
use crate::solvers::{Arithmetic, Precond, methods::Method};

/// An enum whose values have names in attributes.
pub(crate) trait Named: Copy + PartialEq + 'static {
    /// Every value, in the order of a menu.
    const ALL: &'static [Self];
    /// Their names, in the same order.
    const NAMES: &'static [&'static str];

    fn name(self) -> &'static str;

    fn from_name(name: &str) -> Option<Self> {
        Self::NAMES.iter().position(|known| *known == name).map(|i| Self::ALL[i])
    }
}

/// Declares an enum of a scene's own as [`Named`].
macro_rules! choices {
    ($(#[$about:meta])* $vis:vis enum $type:ident { $($(#[$doc:meta])* $variant:ident = $name:literal),* $(,)? }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        $vis enum $type {
            $($(#[$doc])* $variant,)*
        }

        impl $crate::kit::Named for $type {
            const ALL: &'static [Self] = &[$($type::$variant),*];
            const NAMES: &'static [&'static str] = &[$($name),*];

            fn name(self) -> &'static str {
                Self::NAMES[self as usize]
            }
        }
    };
}
pub(crate) use choices;

/// The solvers' enums have their names already.
macro_rules! already_named {
    ($($type:ident)*) => {$(
        impl Named for $type {
            const ALL: &'static [Self] = $type::ALL;
            const NAMES: &'static [&'static str] = $type::NAMES;

            fn name(self) -> &'static str {
                $type::name(self)
            }
        }
    )*};
}

already_named!(Arithmetic Family LineSearch Method Precond);

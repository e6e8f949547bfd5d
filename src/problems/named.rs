//! Enums whose values have public names.

/// Declares an enum whose variants have public names, with `ALL`, `name` and `from_name`.
macro_rules! named {
    ($(#[$about:meta])* $vis:vis $type:ident { $($(#[$doc:meta])* $variant:ident $name:literal,)* }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        $vis enum $type {
            $($(#[$doc])* $variant,)*
        }

        impl $type {
            /// Every value, in lecture order.
            $vis const ALL: &[$type] = &[$($type::$variant),*];

            /// The public names, in the order of `ALL`.
            $vis const NAMES: &[&str] = &[$($name),*];

            /// The public name.
            $vis fn name(self) -> &'static str {
                Self::NAMES[self as usize]
            }

            /// The value with this public name.
            $vis fn from_name(name: &str) -> Option<$type> {
                Self::NAMES.iter().position(|known| *known == name).map(|i| Self::ALL[i])
            }
        }
    };
}

pub(crate) use named;

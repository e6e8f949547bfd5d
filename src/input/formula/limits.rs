//! How much of a formula is taken.

/// The most characters in a formula.
pub const MAX_LENGTH: usize = 1000;
/// The most characters in a system of equations.
pub(crate) const MAX_EQUATIONS_LENGTH: usize = 4000;
/// The most brackets, signs and exponents inside one another.
pub const MAX_NESTING: usize = 40;
/// The most exponents on top of one another.
pub const MAX_TOWER: usize = 6;
/// The most variables in a formula or a system of equations.
pub(crate) const MAX_VARIABLES: usize = 12;

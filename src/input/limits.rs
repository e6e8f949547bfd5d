//! How much the readers take. Past a limit they refuse before they allocate for it.

/// Bytes of a text or file, also after unpacking.
pub const MAX_BYTES: usize = 256_000_000;

/// The order of a matrix that is written out in full.
pub const MAX_DENSE_ORDER: usize = 2_000;

/// The order of a sparse or diagonal matrix, and the length of a vector.
pub const MAX_SPARSE_ORDER: usize = 200_000;

/// Listed entries of a sparse matrix or data set, and cells of a table.
pub const MAX_ENTRIES: usize = 5_000_000;

/// Rows of a data set.
pub const MAX_SAMPLES: usize = 1_000_000;

/// Features of a data set.
pub const MAX_FEATURES: usize = 200_000;

/// Brackets and calls inside each other.
pub const MAX_NESTING: usize = 8;

/// Lines of text above the numbers.
pub(crate) const MAX_TITLES: usize = 50;

/// Entries of a vector or grid that is read as fractions.
pub const MAX_EXACT_ENTRIES: usize = 10_000;

/// Digits of a number that is read as a fraction, and the size of its exponent.
pub const MAX_EXACT_DIGITS: usize = 400;

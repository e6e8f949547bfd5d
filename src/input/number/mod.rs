//! One cell into one number.

mod ascii;
mod exact;
mod punctuation;
mod single;

pub(crate) use ascii::vulgar_fraction;
pub(crate) use exact::{decimal_fraction, quotient};
pub(crate) use punctuation::{Punctuation, is_number};
pub use single::read_number;
pub(crate) use single::standalone;

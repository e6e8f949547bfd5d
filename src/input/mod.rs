//! Text and files into numbers, with errors that name the cause and the place.

pub mod formula;

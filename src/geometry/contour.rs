//! Level sets of any function.

//! Smooth functions beyond quadratics.

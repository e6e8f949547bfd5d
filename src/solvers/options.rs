//! The named options of the linear methods.

use crate::problems::named::named;

named! {
    /// The numbers that a linear method computes with.
    pub Arithmetic {
        /// Double precision.
        F64 "f64",
        /// Single precision.
        F32 "f32",
        /// Fractions.
        Exact "exact",
    }
}

named! {
    /// A way to make the preconditioner M from A.
    pub Precond {
        /// The diagonal of A.
        Jacobi "jacobi",
        /// Symmetric successive over-relaxation with ω = 1: (D + L)D⁻¹(D + L)ᵀ.
        Ssor "ssor",
        /// Cholesky's factorisation, kept to the entries where A is not zero.
        Ic0 "ic0",
        /// A itself.
        Exact "exact",
    }
}

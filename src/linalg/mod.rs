//! Numbers, matrices and the kernels that the solvers are made of.

mod assemble;
mod decomposition;
mod eigen;
mod entries;
mod factor;
mod fraction;
mod gram_schmidt;
mod integer;
mod inverse;
mod jacobi;
mod kernels;
mod lanczos;
mod long;
mod number;
mod random;
mod scalar;
mod symmetric;
mod tridiagonal;
pub mod vector;

#[doc(hidden)]
pub use assemble::Rows;
pub(crate) use assemble::sort_triplets;
#[doc(hidden)]
pub use decomposition::Decomposition;
pub use eigen::Eigen;
pub use entries::Entries;
#[doc(hidden)]
pub use factor::{Cholesky, Factor, MAX_FACTOR_ENTRIES};
pub use fraction::Fraction;
#[doc(hidden)]
pub use gram_schmidt::{Basis, Failure, Order, Projection, Stage, gram_schmidt};
pub use integer::Integer;
pub(crate) use inverse::inverse;
#[doc(hidden)]
pub use lanczos::Lanczos;
pub(crate) use long::LongFloat;
pub(crate) use number::MAX_BITS;
pub use number::{MAX_DIGITS, Number};
#[doc(hidden)]
pub use random::Random;
pub use scalar::Scalar;
pub(crate) use scalar::ScalarExt;
pub use symmetric::Symmetric;
#[doc(hidden)]
pub use tridiagonal::Tridiagonal;

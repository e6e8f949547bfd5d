//! Numbers, matrices and the kernels that the solvers are made of.

mod assemble;
mod decomposition;
mod eigen;
mod entries;
mod factor;
mod fraction;
mod gram_schmidt;
mod integer;
mod kernels;
mod lanczos;
mod number;
mod random;
mod scalar;
mod symmetric;
mod tridiagonal;
pub mod vector;

pub use assemble::Rows;
pub use decomposition::Decomposition;
pub use eigen::Eigen;
pub use entries::Entries;
pub use factor::{Cholesky, Factor, MAX_FACTOR_ENTRIES};
pub use fraction::Fraction;
pub use gram_schmidt::{Basis, Failure, Order, Projection, Stage, gram_schmidt};
pub use integer::Integer;
pub use lanczos::Lanczos;
pub use number::{MAX_DIGITS, Number};
pub use random::Random;
pub use scalar::Scalar;
pub use symmetric::Symmetric;
pub use tridiagonal::Tridiagonal;

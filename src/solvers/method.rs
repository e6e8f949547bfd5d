//! The public names of the methods and of their options.

pub(super) use crate::problems::named::named;
use crate::words::Message;

named! {
    /// A method of minimisation.
    Method {
        /// Gradient descent with a fixed step.
        Gd "gd",
        /// Steepest descent: the gradient with a line search.
        Sd "sd",
        /// Polyak's heavy ball.
        HeavyBall "heavy-ball",
        /// Nesterov's accelerated gradient.
        Nesterov "nesterov",
        /// Conjugate directions.
        Cd "cd",
        /// Conjugate gradients.
        Cg "cg",
        /// Preconditioned conjugate gradients.
        Pcg "pcg",
        /// Nonlinear CG of Hestenes and Stiefel.
        CgHs "cg-hs",
        /// Nonlinear CG of Fletcher and Reeves.
        CgFr "cg-fr",
        /// Daniel's nonlinear CG.
        CgDaniel "cg-daniel",
        /// Nonlinear CG of Polak and Ribière.
        CgPr "cg-pr",
        /// Polak–Ribière with β clipped at zero.
        CgPrPlus "cg-pr-plus",
        /// Fletcher's conjugate descent.
        CgCd "cg-cd",
        /// Nonlinear CG of Liu and Storey.
        CgLs "cg-ls",
        /// Nonlinear CG of Dai and Yuan.
        CgDy "cg-dy",
        /// Nonlinear CG of Hager and Zhang.
        CgHz "cg-hz",
        /// Newton's method with full steps.
        Newton "newton",
        /// Newton's method with a line search.
        DampedNewton "damped-newton",
        /// The symmetric rank-one update.
        Sr1 "sr1",
        /// The Davidon–Fletcher–Powell update.
        Dfp "dfp",
        /// The Broyden–Fletcher–Goldfarb–Shanno update.
        Bfgs "bfgs",
        /// BFGS with limited memory.
        Lbfgs "lbfgs",
    }
}

impl Method {
    /// The methods that [`solve`](super::solve) runs.
    pub const LINEAR: &[Method] = Method::ALL.split_at(Method::Pcg as usize + 1).0;

    /// The full name, for the reader.
    pub fn message(self) -> Message {
        Message::named("method", self.name())
    }
}

named! {
    /// The numbers that a linear method computes with.
    Arithmetic {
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
    Precond {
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

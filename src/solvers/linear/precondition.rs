//! Makes the preconditioner that was asked for.

use crate::{
    linalg::{Cholesky, Factor, MAX_FACTOR_ENTRIES, Scalar, Symmetric},
    solvers::Precond,
    words::Message,
};

/// The shift that IC(0) tries after its first bad pivot, as a share of the diagonal.
const FIRST_SHIFT: f64 = 0.001;

/// A matrix that needs a larger shift than this is far from positive definite.
const MAX_SHIFT: f64 = 5000.0;

/// A preconditioner being made, a row at a time.
pub(super) enum FactorBuilder<T> {
    /// Rows remain. IC(0) carries its current shift.
    Factoring(Cholesky<T>, Option<f64>),
    /// It is made, or A turned out not to be positive definite.
    Done(Option<Factor<T>>),
}

impl<T: Scalar> FactorBuilder<T> {
    /// Starts on the M of this kind for `a`.
    pub(super) fn new(kind: Precond, a: &Symmetric<T>) -> Result<FactorBuilder<T>, Message> {
        let jacobi = Factor::from_parts(Symmetric::from_diagonal(a.diagonal().to_vec()));
        Ok(match kind {
            _ if jacobi.is_none() => FactorBuilder::Done(None),
            Precond::Jacobi => FactorBuilder::Done(jacobi),
            Precond::Ssor => FactorBuilder::Done(Factor::from_parts(a.clone())),
            Precond::Ic0 => FactorBuilder::Factoring(Cholesky::incomplete(a, 0.0), Some(0.0)),
            Precond::Exact => {
                let too_large = || say!("linear.factor-too-large", MAX_FACTOR_ENTRIES);
                FactorBuilder::Factoring(Cholesky::complete(a).ok_or_else(too_large)?, None)
            }
        })
    }

    /// Goes on for about `work` multiplications. After a bad pivot, IC(0) starts again with
    /// twice the shift.
    pub(super) fn advance(
        self,
        a: &Symmetric<T>,
        mut work: usize,
        notes: &mut Vec<Message>,
    ) -> FactorBuilder<T> {
        let FactorBuilder::Factoring(mut cholesky, mut shift) = self else { return self };
        while work > 0 && !cholesky.is_done() {
            let spent = match (cholesky.next_row(), &mut shift) {
                (Some(spent), _) => spent,
                (None, Some(shift)) if *shift < MAX_SHIFT => {
                    *shift = FIRST_SHIFT.max(2.0 * *shift);
                    cholesky = Cholesky::incomplete(a, *shift);
                    a.stored()
                }
                (None, _) => return FactorBuilder::Done(None),
            };
            work = work.saturating_sub(spent);
        }
        if !cholesky.is_done() {
            return FactorBuilder::Factoring(cholesky, shift);
        }
        if let Some(shift) = shift.filter(|&shift| shift > 0.0) {
            notes.push(say!("linear.shifted", shift));
        }
        FactorBuilder::Done(cholesky.finish())
    }

    /// Goes on to the end. `None` when A is not positive definite.
    pub(super) fn finish(mut self, a: &Symmetric<T>, notes: &mut Vec<Message>) -> Option<Factor<T>> {
        loop {
            match self {
                FactorBuilder::Done(factor) => return factor,
                _ => self = self.advance(a, usize::MAX, notes),
            }
        }
    }
}

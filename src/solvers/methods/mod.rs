//! The table of methods, and the lists that follow from it.

mod bound;
mod row;
mod table;
#[cfg(test)]
mod tests;

pub(crate) use bound::{Bound, Constants};
pub use row::Marker;
pub(crate) use row::{Linear, Look, Takes};
pub(crate) use table::Method;

use crate::words::Message;

/// A constant list of names: those of the `first` methods, then those of the others that are `wanted`.
macro_rules! names {
    ([$($first:ident),*], |$method:ident| $wanted:expr) => {{
        use $crate::solvers::methods::Method;
        const LIST: ([&str; Method::ALL.len()], usize) = {
            let first: &[Method] = &[$(Method::$first),*];
            let (mut names, mut listed) = ([""; Method::ALL.len()], [false; Method::ALL.len()]);
            let (mut count, mut i) = (0, 0);
            while i < first.len() + Method::ALL.len() {
                let $method = if i < first.len() { first[i] } else { Method::ALL[i - first.len()] };
                if !listed[$method as usize] && (i < first.len() || $wanted) {
                    (names[count], listed[$method as usize]) = (Method::NAMES[$method as usize], true);
                    count += 1;
                }
                i += 1;
            }
            (names, count)
        };
        LIST.0.split_at(LIST.1).0
    }};
}
pub(crate) use names;

impl Method {
    /// The names of the methods for Ax = b.
    pub(crate) const LINEAR_NAMES: &[&str] = names!([], |method| method.linear().is_some());

    /// The names of the methods for any smooth function.
    pub(crate) const NONLINEAR_NAMES: &[&str] = names!([], |method| method.family().is_some());

    /// The methods for any smooth function.
    pub(crate) fn nonlinear() -> impl Iterator<Item = Method> {
        Method::ALL.iter().copied().filter(|method| method.family().is_some())
    }

    /// How it solves Ax = b, if it does.
    pub(crate) const fn linear(self) -> Option<Linear<f64>> {
        self.linear_in()
    }

    /// Its own option as a method for Ax = b.
    pub(crate) const fn takes(self) -> Option<Takes> {
        if let Some(linear) = self.linear() { Some(linear.takes) } else { None }
    }

    /// Whether it has a preconditioner even when none is asked for.
    pub(crate) const fn is_preconditioned(self) -> bool {
        matches!(self.takes(), Some(Takes::Preconditioner { always: true }))
    }

    /// The full name, for the reader.
    pub(crate) fn message(self) -> Message {
        Message::named("method", self.name())
    }

    /// The name, or its initials where that is too long for a picture.
    pub(crate) fn short_name(self) -> Message {
        self.initials().map_or(self.message(), |initials| say!("just", initials))
    }
}

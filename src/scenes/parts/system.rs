//! A small typed problem: A, b and the start.

use crate::input;
use crate::kit::{Control, Fault, Key, Matrix, Numbers, Page, Place, Values};
use crate::linalg::Entries;
use crate::problems::{Analysis, Definiteness, Quadratic};
use crate::words::{Message, math, number};

/// The matrix. With [`B`] and [`X0`] it makes a valley in which steepest descent zigzags well.
pub(crate) const A: Key<Matrix> = Key::matrix("a", "2 -3; -3 8", Place::Problem);
/// The right-hand side.
pub(crate) const B: Key<Numbers> = Key::numbers("b", "1 2", Place::Problem);
/// The start.
pub(crate) const X0: Key<Numbers> = Key::numbers("x0", "-4 -0.5", Place::Problem);

/// The constant term of f.
pub(crate) const C: Key<f64> = Key::number("c", (-1e300, 1e300), "0", Place::Problem);

/// The example worked in the lectures.
pub(crate) const LECTURE: &[(&str, &str)] = &[A.is("2 -1; -1 2"), B.is("1 0"), X0.is("0 0")];
/// The example of Shewchuk's introduction to CG.
pub(crate) const SHEWCHUK: &[(&str, &str)] = &[A.is("3 2; 2 6"), B.is("2 -8"), X0.is("-2 -2")];
/// Eigenvalues 1 and 5, turned by 10°.
pub(crate) const TEN_DEGREES: &[(&str, &str)] =
    &[A.is("1.12061475843 -0.684040286651; -0.684040286651 4.87938524157"), B.is("0 0"), X0.is("4 4")];

/// A quadratic with its analysis and a start.
pub(crate) struct System {
    /// The problem.
    pub problem: Quadratic,
    /// Its eigenvalues, kind and stationary point.
    pub analysis: Analysis,
    /// A as typed, row by row, before it was symmetrised.
    pub typed: Vec<f64>,
    /// The start.
    pub x0: Vec<f64>,
    notes: Vec<Message>,
}

/// Reads the square matrix `key`, whose order must lie in `orders`: its order, entries and notes.
pub(crate) fn read_square(
    values: &Values,
    key: Key<Matrix>,
    orders: (usize, usize),
) -> Result<(usize, Vec<f64>, Vec<Message>), Fault> {
    let input::Noted { value: grid, notes } =
        input::read_grid_noted(key.typed(values)).map_err(key.fault())?;
    if grid.rows == grid.columns && (orders.0..=orders.1).contains(&grid.rows) {
        return Ok((grid.rows, grid.values, notes));
    }
    // Only to a reader that expects a square do pandas' numbers for the rows or columns stand out.
    if let Ok(input::Noted { value: Entries::Dense { n, values }, notes }) =
        input::read_matrix_noted(key.typed(values))
        && (orders.0..=orders.1).contains(&n)
    {
        return Ok((n, values, notes));
    }
    Err(key.fault()(match orders {
        (least, most) if least == most => say!("system.order", grid.rows, grid.columns, least),
        (least, most) => say!("system.orders", grid.rows, grid.columns, least, most),
    }))
}

/// Reads a vector for a problem of order `n`. One that the user has left alone and that no longer
/// fits is filled with `filler`, so that typing a larger A is enough.
pub(crate) fn read_fitting(
    values: &Values,
    key: Key<Numbers>,
    n: usize,
    filler: f64,
) -> Result<Vec<f64>, Fault> {
    key.vector(values, n).or_else(|fault| {
        if key.is_set(values) && !key.is_blank(values) { Err(fault) } else { Ok(vec![filler; n]) }
    })
}

impl System {
    /// Reads `a`, `b`, `c` and `x0`, as far as the scene has them.
    pub(crate) fn read(values: &Values, orders: (usize, usize)) -> Result<System, Fault> {
        let (n, typed, notes) = read_square(values, A, orders)?;
        let b = read_fitting(values, B, n, if B.is_blank(values) { 0.0 } else { 1.0 })?;
        let x0 = read_fitting(values, X0, n, 0.0)?;
        System::new(typed, &b, C.get(values), x0, notes).map_err(A.fault())
    }

    /// Analyses the problem with the matrix `typed`. `notes` say how that was read.
    pub(crate) fn new(
        typed: Vec<f64>,
        b: &[f64],
        c: f64,
        x0: Vec<f64>,
        mut notes: Vec<Message>,
    ) -> Result<System, Message> {
        let problem = Quadratic::new(&Entries::Dense { n: b.len(), values: typed.clone() }, Some(b), c)?;
        let analysis = Analysis::of(&problem)?;
        notes.extend(problem.notes().iter().cloned().chain(analysis.kind.note()));
        Ok(System { problem, analysis, typed, x0, notes })
    }

    /// Refuses a matrix that is not positive definite.
    pub(crate) fn require_definite(&self) -> Result<(), Fault> {
        match self.analysis.kind {
            Definiteness::Definite => Ok(()),
            _ => Err(A.fault()(say!("system.definite", self.analysis.mu()))),
        }
    }

    /// The symmetrised A, row by row.
    pub(crate) fn matrix(&self) -> Vec<f64> {
        let n = self.x0.len();
        (0..n * n).map(|i| self.typed[i] / 2.0 + self.typed[i % n * n + i / n] / 2.0).collect()
    }

    /// Says how the problem was read.
    pub(crate) fn annotate(&self, page: &mut Page) {
        self.notes.iter().for_each(|note| page.note(note.clone()));
    }

    /// Shows A, b and the start as they were understood.
    pub(crate) fn adjust(&self, control: &mut Control) {
        let (entries, columns) = match () {
            _ if control.is(&[&A]) => (&self.typed[..], self.x0.len()),
            _ if control.is(&[&B]) => (self.problem.b(), 1),
            _ if control.is(&[&X0]) => (&self.x0[..], 1),
            _ => return,
        };
        control.automatic = (columns == 1).then(|| number::write_all(entries));
        control.understood = Some(math(number::show_matrix(entries, columns)));
    }
}

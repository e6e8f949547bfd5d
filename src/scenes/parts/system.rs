//! A small typed problem: A, b and the start.

use crate::input;
use crate::linalg::Entries;
use crate::problems::{Analysis, Kind as Shape, Quadratic};
use crate::scenes::kit::{Control, Fault, Kind, Page, Param, Place, Values};
use crate::words::{Message, math, number};

/// The matrix. With [`B`] and [`X0`] it makes a valley in which steepest descent zigzags well.
pub const A: Param = Param::new("a", Kind::Matrix, "2 -3; -3 8", Place::Problem);
/// The right-hand side.
pub const B: Param = Param::new("b", Kind::Vector, "1 2", Place::Problem);
/// The start.
pub const X0: Param = Param::new("x0", Kind::Vector, "-4 -0.5", Place::Problem);

/// The example worked in the lectures.
pub const LECTURE: &[(&str, &str)] = &[("a", "2 -1; -1 2"), ("b", "1 0"), ("x0", "0 0")];
/// The example of Shewchuk's introduction to CG.
pub const SHEWCHUK: &[(&str, &str)] = &[("a", "3 2; 2 6"), ("b", "2 -8"), ("x0", "-2 -2")];
/// Eigenvalues 1 and 5, turned by 10°.
pub const TEN_DEGREES: &[(&str, &str)] =
    &[("a", "1.12061475843 -0.684040286651; -0.684040286651 4.87938524157"), ("b", "0 0"), ("x0", "4 4")];

/// A quadratic with its analysis and a start.
pub struct System {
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

/// Reads the square matrix `name`, whose order must lie in `orders`: its order, entries and notes.
pub fn read_square(
    values: &Values,
    name: &'static str,
    orders: (usize, usize),
) -> Result<(usize, Vec<f64>, Vec<Message>), Fault> {
    let input::Reading { value: grid, notes } =
        input::read_grid_noted(values.text(name)).map_err(Fault::of(name))?;
    if grid.rows == grid.columns && (orders.0..=orders.1).contains(&grid.rows) {
        return Ok((grid.rows, grid.values, notes));
    }
    let message = if orders.0 == orders.1 { say!("system.order") } else { say!("system.orders") };
    Err(Fault::of(name)(message.with(grid.rows).with(grid.columns).with(orders.0).with(orders.1)))
}

/// Reads a vector for a problem of order `n`. One that the user has left alone and that no longer
/// fits is filled with `filler`, so that typing a larger A is enough.
pub fn read_fitting(values: &Values, name: &'static str, n: usize, filler: f64) -> Result<Vec<f64>, Fault> {
    values.vector(name, n).or_else(|fault| {
        if values.is_set(name) && !values.text(name).is_empty() { Err(fault) } else { Ok(vec![filler; n]) }
    })
}

impl System {
    /// Reads `a`, `b`, `c` and `x0`, as far as the scene has them.
    pub fn read(values: &Values, orders: (usize, usize)) -> Result<System, Fault> {
        let (n, typed, mut notes) = read_square(values, "a", orders)?;
        let b = read_fitting(values, "b", n, if values.text("b").is_empty() { 0.0 } else { 1.0 })?;
        let x0 = read_fitting(values, "x0", n, 0.0)?;
        let problem =
            Quadratic::new(&Entries::Dense { n, values: typed.clone() }, Some(&b), values.number("c"))
                .map_err(Fault::of("a"))?;
        let analysis = Analysis::of(&problem).map_err(Fault::of("a"))?;
        notes.extend(problem.notes().iter().cloned().chain(analysis.kind.note()));
        Ok(System { problem, analysis, typed, x0, notes })
    }

    /// Refuses a matrix that is not positive definite.
    pub fn require_definite(&self) -> Result<(), Fault> {
        match self.analysis.kind {
            Shape::Definite => Ok(()),
            _ => Err(Fault::of("a")(say!("system.definite", self.analysis.mu()))),
        }
    }

    /// The symmetrised A, row by row.
    pub fn matrix(&self) -> Vec<f64> {
        let n = self.x0.len();
        (0..n * n).map(|i| self.typed[i] / 2.0 + self.typed[i % n * n + i / n] / 2.0).collect()
    }

    /// Says how the problem was read.
    pub fn annotate(&self, page: &mut Page) {
        self.notes.iter().for_each(|note| page.note(note.clone()));
    }

    /// Shows A, b and the start as they were understood.
    pub fn adjust(&self, control: &mut Control) {
        let (entries, columns) = match control.param.name {
            "a" => (&self.typed[..], self.x0.len()),
            "b" => (self.problem.b(), 1),
            "x0" => (&self.x0[..], 1),
            _ => return,
        };
        control.automatic = (columns == 1).then(|| number::write_all(entries));
        control.understood = Some(math(number::show_matrix(entries, columns)));
    }
}

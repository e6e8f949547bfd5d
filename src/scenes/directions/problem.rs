//! Reading the problem exactly, however it was posed.

use super::exercise::Exercise;
use super::params::{ARITHMETIC, EXERCISE, F};
use crate::input::{
    self,
    formula::{Expression, Goal, MAX_VARIABLES, QuadraticForm},
};
use crate::kit::{Fault, Key, Matrix, Numbers, Param, Values};
use crate::linalg::{Number, Scalar, vector};
use crate::problems::ExactProblem;
use crate::scenes::parts::system::{self, A, B, System, X0};
use crate::solvers::Arithmetic;

/// Where the problem came from.
#[derive(Clone, PartialEq)]
pub(super) enum Source {
    /// The attributes `a` and `b`.
    Fields,
    /// A formula in `f`.
    Formula,
    /// Equations, or A and b, in `f`.
    System,
    /// A seed, which gave this formula.
    Exercise(String),
}

/// A function, and a start.
#[derive(Clone)]
pub(super) struct Problem {
    pub source: Source,
    /// The user's own f, if it was given as a formula.
    pub formula: Option<Expression>,
    /// The function to minimise, if it is a quadratic.
    pub quadratic: Option<ExactProblem>,
    pub x0: Vec<Number>,
}

/// `exact` as it is, unless decimals are asked for.
pub(super) fn in_arithmetic(values: &Values, exact: &[Number]) -> Vec<Number> {
    let keep = ARITHMETIC.get(values) == Arithmetic::Exact;
    exact.iter().map(|number| if keep { number.clone() } else { number.rounded() }).collect()
}

/// The entries of a matrix, row by row.
pub(super) fn exact_matrix(values: &Values, key: Key<Matrix>) -> Result<Vec<Number>, Fault> {
    Ok(Number::fractions(input::read_exact_matrix(key.typed(values)).map_err(key.fault())?.values))
}

/// A vector with `n` entries. One that the user has left alone and that does not fit is all `filler`.
fn exact_vector(values: &Values, key: Key<Numbers>, n: usize, filler: f64) -> Result<Vec<Number>, Fault> {
    let filled = system::read_fitting(values, key, n, filler)?;
    if key.vector(values, n).is_err() {
        return Ok(vector::convert(&filled));
    }
    Ok(Number::fractions(input::read_exact_vector_expecting(key.typed(values), n).map_err(key.fault())?))
}

/// The start. Exercises write the origin of any space as 0.
fn start(values: &Values, n: usize) -> Result<Vec<Number>, Fault> {
    if X0.vector(values, 1).is_ok_and(|x0| x0 == [0.0]) {
        return Ok(vec![Number::of(0.0); n]);
    }
    exact_vector(values, X0, n, 0.0).or_else(|fault| input::read_constants(X0.typed(values), n).ok_or(fault))
}

/// What the text of a problem says: how it is written, its formula, and its A, b and c.
type Statement = (Source, Option<Expression>, Option<QuadraticForm>);

fn without_constant(source: Source, a: Vec<Number>, b: Vec<Number>) -> Statement {
    (source, None, Some(QuadraticForm { a, b, c: Number::of(0.0) }))
}

/// The attribute `b`, for a matrix of order `n`.
fn right_side(values: &Values, n: usize) -> Result<Vec<Number>, Fault> {
    exact_vector(values, B, n, if B.is_blank(values) { 0.0 } else { 1.0 })
}

fn read_text(text: &str) -> Result<Statement, Fault> {
    Ok(match input::read_problem(text).map_err(F.fault())? {
        input::Problem::Formula(f) => {
            let quadratic = f.to_minimize().quadratic();
            (Source::Formula, Some(f), quadratic)
        }
        input::Problem::Equations(equations) => {
            without_constant(Source::System, equations.a().to_vec(), equations.b().to_vec())
        }
        input::Problem::Matrix { a, .. } if a.rows > MAX_VARIABLES => {
            return Err(F.fault()(say!("system.orders", a.rows, a.columns, 1_usize, MAX_VARIABLES)));
        }
        input::Problem::Matrix { b: None, .. } => return Err(F.fault()(say!("directions.no-b"))),
        input::Problem::Matrix { a, b: Some(b) } => {
            without_constant(Source::System, Number::fractions(a.values), Number::fractions(b))
        }
    })
}

impl Problem {
    /// Reads `f`, or else `exercise`, or else `a` and `b`. A quadratic comes with its analysis.
    pub(super) fn read(values: &Values) -> Result<(Problem, Option<System>), Fault> {
        let is_typed = F.is_set(values) && !F.is_blank(values);
        let exercise = (!is_typed && !EXERCISE.is_blank(values)).then(|| Exercise::of(EXERCISE.get(values)));
        let mut notes = Vec::new();
        let (source, formula, form) = if let Some(exercise) = &exercise {
            let text = exercise.formula();
            let (_, formula, form) = read_text(&text)?;
            (Source::Exercise(text), formula, form)
        } else if F.is_blank(values) {
            let n;
            (n, _, notes) = system::read_square(values, A, (2, MAX_VARIABLES))?;
            without_constant(Source::Fields, exact_matrix(values, A)?, right_side(values, n)?)
        } else {
            read_text(F.get(values))?
        };
        let n = form.as_ref().map(|form| form.b.len()).or(formula.as_ref().map(Expression::dimension));
        let x0 = match exercise {
            Some(exercise) if !X0.is_set(values) || X0.is_blank(values) => exercise.start(),
            _ => start(values, n.unwrap_or(1))?,
        };
        let mut problem = Problem { source, formula, quadratic: None, x0: in_arithmetic(values, &x0) };
        let Some(QuadraticForm { a, b, c }) = form else { return Ok((problem, None)) };

        let [a, b, c] = [&a[..], &b, &[c]].map(|numbers| in_arithmetic(values, numbers));
        let blame = problem.param().fault();
        let [typed, floats, start] = [&a, &b, &x0].map(|numbers| vector::values(numbers));
        let system = System::new(typed, &floats, c[0].value(), start, notes).map_err(&blame)?;
        let exact = ExactProblem::new(&a, Some(b), c[0].clone(), Some(problem.x0.clone()));
        problem.quadratic = Some(exact.map_err(&blame)?);
        Ok((problem, Some(system)))
    }

    pub(super) fn order(&self) -> usize {
        self.x0.len()
    }

    pub(super) fn is_maximum(&self) -> bool {
        self.formula.as_ref().is_some_and(|f| f.goal() == Goal::Maximize)
    }

    /// The attribute to blame when it cannot be worked.
    pub(super) fn param(&self) -> &'static Param {
        if self.source == Source::Fields { &A.param } else { &F.param }
    }

    /// A, b and c, if it is a quadratic.
    pub(super) fn form(&self) -> Option<QuadraticForm> {
        let exact = self.quadratic.as_ref()?;
        Some(QuadraticForm { a: exact.a().to_rows(), b: exact.b().to_vec(), c: exact.c.clone() })
    }

    /// Another quadratic, from the same start.
    pub(super) fn with_form(&self, form: &QuadraticForm) -> Option<Problem> {
        let exact = ExactProblem::new(&form.a, Some(form.b.clone()), form.c.clone(), Some(self.x0.clone()));
        Some(Problem {
            source: Source::System,
            formula: None,
            quadratic: Some(exact.ok()?),
            x0: self.x0.clone(),
        })
    }

    /// The same function, from another start.
    pub(super) fn starting_at(&self, x0: &[Number]) -> Option<Problem> {
        let moved = Problem { x0: x0.to_vec(), ..self.clone() };
        self.form().map_or(Some(moved.clone()), |form| moved.with_form(&form))
    }

    /// f as a formula, however it was given.
    pub(super) fn expression(&self) -> Option<Expression> {
        self.formula.clone().or_else(|| Some(self.form()?.expression()))
    }
}

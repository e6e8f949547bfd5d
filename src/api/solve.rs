//! `cgviz.solve`: options as a caller gives them, and a run out.

use super::{
    options::{method, note_unused, with_position},
    source::{floats, fractions},
};
use crate::{
    input::{self, Notation, formula::Equations},
    linalg::{Entries, Number, Scalar, vector::values},
    problems::{ExactProblem, Quadratic},
    solvers::{
        Arithmetic, DEFAULT_TOL, Directions, Precond, Preconditioner, Run, Setup,
        linear::solver,
        methods::{Method, Takes},
    },
    words::Message,
};

#[doc(hidden)]
pub use super::options::{about, choice, step_limit};
pub use super::source::Source;

/// The options of [`solve`]. Only `a` is required.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Options {
    /// A, or the text of a system of equations, which carries its own b.
    pub a: Option<Source>,
    /// b; by default A·1.
    pub b: Option<Source>,
    /// The start; by default zero.
    pub x0: Option<Source>,
    /// The name of one of the linear methods, such as `sd`; by default `cg`.
    pub method: Option<String>,
    /// The tolerance, relative to the first residual.
    pub tol: Option<f64>,
    /// The most steps: a whole number, or infinity for as many as are affordable.
    pub maxiter: Option<f64>,
    /// The name of a [`Precond`].
    pub precond: Option<String>,
    /// The name of an [`Arithmetic`].
    pub arithmetic: Option<String>,
    /// The step of `gd`.
    pub stepsize: Option<f64>,
    /// For `cd`: `residual`, `axes`, `eigenvectors`, or a matrix with one vector a row.
    pub directions: Option<Source>,
}

/// Solves Ax = b. An error names the option at fault and the cause.
///
/// ```
/// use cgviz::api::solve::{Options, solve};
///
/// let (a, b) = (Some("2 -1; -1 2".into()), Some("1 0".into()));
/// let run = solve(&Options { a, b, arithmetic: Some("exact".into()), ..Options::default() })?;
/// assert_eq!(run.exact.unwrap().path[2], ["2/3", "1/3"]);
/// # Ok::<(), cgviz::words::Message>(())
/// ```
pub fn solve(options: &Options) -> Result<Run, Message> {
    let mut notes = Vec::new();
    let settings = settings(options, &mut notes)?;
    let a = options.a.as_ref().ok_or_else(|| say!("option.missing", "a"))?;
    // A file is decoded once, however often it is read.
    let decoded = match a {
        Source::Bytes(bytes) => Some(Source::Text(about("a", input::decode(bytes))?)),
        _ => None,
    };
    let a = decoded.as_ref().unwrap_or(a);
    let equations = about("a", equations(a))?;
    if equations.is_some() && options.b.is_some() {
        return Err(say!("option.own-b"));
    }
    let problem = match &equations {
        Some(system) => {
            let entries = Entries::Dense { n: system.dimension(), values: values(system.a()) };
            Quadratic::new(&entries, Some(&values(system.b())), 0.0)?
        }
        None => {
            let entries = about("a", a.matrix(&mut notes))?;
            let (Entries::Dense { n, .. } | Entries::Sparse { n, .. }) = entries;
            Quadratic::new(&entries, floats("b", &options.b, n, &mut notes)?.as_deref(), 0.0)?
        }
    };
    let n = problem.order();
    let x0 = floats("x0", &options.x0, n, &mut notes)?;
    let mut run = if settings.arithmetic == Arithmetic::Exact {
        ExactProblem::check_order(n)?;
        let (a, b) = match &equations {
            Some(system) => (system.a().to_vec(), Some(system.b().to_vec())),
            None => (about("a", a.exact_matrix())?, fractions("b", &options.b, n)?),
        };
        solver::solve_exact(
            &ExactProblem::new(&a, b, Number::of(0.0), fractions("x0", &options.x0, n)?)?,
            &settings,
        )?
    } else {
        solver::solve(&problem, &x0.unwrap_or_else(|| vec![0.0; n]), &settings)?
    };
    run.notes.splice(..0, notes);
    Ok(run)
}

/// [`solve`] for a problem that is put together already, as a large sparse one is best. The options have
/// no `a` or `b`.
///
/// ```
/// use cgviz::api::solve::{Options, solve_problem};
/// use cgviz::{linalg::Entries, problems::Quadratic};
///
/// // The diagonal matrix with 1, 2, 3, 1, 2, 3, … has three eigenvalues, so CG takes three steps.
/// let triplets = (0..9000).map(|i| (i, i, f64::from(1 + i % 3))).collect();
/// let problem = Quadratic::new(&Entries::Sparse { n: 9000, triplets, mirrored: true }, None, 0.0)?;
/// assert_eq!(solve_problem(&problem, &Options::default())?.steps, 3);
/// # Ok::<(), cgviz::words::Message>(())
/// ```
pub fn solve_problem(problem: &Quadratic, options: &Options) -> Result<Run, Message> {
    let mut notes = Vec::new();
    let settings = settings(options, &mut notes)?;
    note_unused(&[("a", options.a.is_some()), ("b", options.b.is_some())], "solve_problem", &mut notes);
    let n = problem.order();
    let x0 = floats("x0", &options.x0, n, &mut notes)?.unwrap_or_else(|| vec![0.0; n]);
    let mut run = solver::solve(problem, &x0, &settings)?;
    run.notes.splice(..0, notes);
    Ok(run)
}

/// The system that `a` spells out, if it does.
fn equations(a: &Source) -> Result<Option<Equations>, Message> {
    let Source::Text(text) = a else { return Ok(None) };
    if Notation::of(text) != Notation::Equations {
        return Ok(None);
    }
    let system = Equations::parse(text).map_err(with_position)?;
    system.check_symmetric()?;
    Ok(Some(system))
}

fn settings(options: &Options, notes: &mut Vec<Message>) -> Result<Setup, Message> {
    let method = method(options.method.as_deref(), Method::LINEAR_NAMES)?.unwrap_or(Method::Cg);
    let precond = choice("precond", options.precond.as_deref(), Precond::NAMES)?;
    let arithmetic = choice("arithmetic", options.arithmetic.as_deref(), Arithmetic::NAMES)?;
    let takes = method.takes();
    let unused = [
        ("precond", precond.is_some() && !matches!(takes, Some(Takes::Preconditioner { .. }))),
        ("stepsize", options.stepsize.is_some() && takes != Some(Takes::Stepsize)),
        ("directions", options.directions.is_some() && takes != Some(Takes::Directions)),
    ];
    note_unused(&unused, method.name(), notes);
    Ok(Setup {
        method,
        tol: options.tol.unwrap_or(DEFAULT_TOL),
        maxiter: step_limit(options.maxiter)?,
        stepsize: options.stepsize,
        precond: precond.map(|i| Preconditioner::From(Precond::ALL[i])),
        directions: options.directions.as_ref().map(directions).transpose()?.unwrap_or_default(),
        arithmetic: Arithmetic::ALL[arithmetic.unwrap_or(0)],
        ..Setup::default()
    })
}

fn directions(source: &Source) -> Result<Directions, Message> {
    if let Source::Text(name) = source
        && name.bytes().all(|byte| byte.is_ascii_alphabetic())
    {
        let unknown =
            || say!("option.unknown-value", "directions", name.as_str(), Directions::NAMES.join(", "));
        return Directions::from_name(name).ok_or_else(unknown);
    }
    about("directions", source.matrix(&mut Vec::new()))?;
    let rows = about("directions", source.exact_matrix())?;
    Ok(Directions::Given(rows.chunks(rows.len().isqrt().max(1)).map(<[Number]>::to_vec).collect()))
}

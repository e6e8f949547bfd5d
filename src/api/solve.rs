//! `cgviz.solve`: options as a caller gives them, and a run out.

use crate::{
    input::{self, Grid, limits::MAX_DENSE_ORDER},
    linalg::{Entries, Fraction, Number, Scalar},
    problems::{ExactProblem, Quadratic},
    solvers::{self, Arithmetic, DEFAULT_TOL, Directions, Method, Precond, Preconditioner, Run, Settings},
    words::Message,
};
use std::borrow::Cow;

/// A matrix or a vector as it was given.
#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    /// Any text that the page accepts.
    Text(String),
    /// The bytes of a file, which may be gzipped.
    Bytes(Vec<u8>),
    /// A list of numbers; for a matrix, its rows one after another.
    List(Vec<f64>),
    /// Rows of numbers.
    Rows(Grid),
}

impl From<&str> for Source {
    fn from(text: &str) -> Source {
        Source::Text(text.into())
    }
}

/// The options of [`solve`]. Only `a` is required.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Options {
    /// A.
    pub a: Option<Source>,
    /// b; by default A·1.
    pub b: Option<Source>,
    /// The start; by default zero.
    pub x0: Option<Source>,
    /// The name of one of [`Method::LINEAR`]; by default `cg`.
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
    let entries = about("a", a.matrix(&mut notes))?;
    let mut vector = |name, source: &Option<Source>| {
        source.as_ref().map(|v| about(name, v.vector(&mut notes))).transpose()
    };
    let (b, x0) = (vector("b", &options.b)?, vector("x0", &options.x0)?);
    let problem = Quadratic::new(&entries, b.as_deref(), 0.0)?;
    drop(entries);
    let mut run = if settings.arithmetic == Arithmetic::Exact {
        ExactProblem::check_order(problem.order())?;
        let vector = |name, source: &Option<Source>| {
            source.as_ref().map(|v| about(name, v.fractions(false))).transpose()
        };
        let (b, x0) = (vector("b", &options.b)?, vector("x0", &options.x0)?);
        solvers::solve_exact(
            &ExactProblem::new(&about("a", a.fractions(true))?, b, Number::of(0.0), x0)?,
            &settings,
        )?
    } else {
        solvers::solve(&problem, &x0.unwrap_or_else(|| vec![0.0; problem.order()]), &settings)?
    };
    notes.append(&mut run.notes);
    Ok(Run { notes, ..run })
}

/// Says which option an error is about.
pub fn about<T>(option: &str, result: Result<T, Message>) -> Result<T, Message> {
    result.map_err(|cause| say!("option.about", option, cause))
}

/// The place among `names` of the value given for `option`, if one was given.
pub fn choice(option: &str, given: Option<&str>, names: &[&str]) -> Result<Option<usize>, Message> {
    let Some(given) = given else { return Ok(None) };
    let place = names.iter().position(|name| *name == given);
    place.map(Some).ok_or_else(|| say!("option.unknown-value", option, given, names.join(", ")))
}

/// `maxiter` as a count; infinity is the greatest count.
pub fn step_limit(maxiter: Option<f64>) -> Result<Option<usize>, Message> {
    match maxiter {
        Some(steps) if !(steps >= 0.0 && steps.floor() == steps) => Err(say!("option.bad-maxiter")),
        _ => Ok(maxiter.map(|steps| steps as usize)),
    }
}

fn settings(options: &Options, notes: &mut Vec<Message>) -> Result<Settings, Message> {
    let method = choice("method", options.method.as_deref(), &Method::NAMES[..Method::LINEAR.len()])?;
    let method = method.map_or(Method::Cg, |i| Method::ALL[i]);
    let precond = choice("precond", options.precond.as_deref(), Precond::NAMES)?;
    let arithmetic = choice("arithmetic", options.arithmetic.as_deref(), Arithmetic::NAMES)?;
    let unused = [
        ("precond", precond.is_some() && !matches!(method, Method::Sd | Method::Cg | Method::Pcg)),
        ("stepsize", options.stepsize.is_some() && method != Method::Gd),
        ("directions", options.directions.is_some() && method != Method::Cd),
    ];
    for (option, _) in unused.iter().filter(|option| option.1) {
        notes.push(say!("option.unused", *option, method.name()));
    }
    Ok(Settings {
        method,
        tol: options.tol.unwrap_or(DEFAULT_TOL),
        maxiter: step_limit(options.maxiter)?,
        stepsize: options.stepsize,
        precond: precond.map(|i| Preconditioner::From(Precond::ALL[i])),
        directions: options.directions.as_ref().map(directions).transpose()?.unwrap_or_default(),
        arithmetic: Arithmetic::ALL[arithmetic.unwrap_or(0)],
        ..Settings::default()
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
    let rows = about("directions", source.fractions(true))?;
    Ok(Directions::Given(rows.chunks(rows.len().isqrt().max(1)).map(<[Number]>::to_vec).collect()))
}

/// What a source holds, once a file is decoded.
enum Content<'a> {
    Text(Cow<'a, str>),
    Numbers(&'a [f64]),
}

impl Source {
    fn content(&self) -> Result<Content<'_>, Message> {
        Ok(match self {
            Source::Text(text) => Content::Text(Cow::Borrowed(text)),
            Source::Bytes(bytes) => Content::Text(Cow::Owned(input::decode(bytes)?)),
            Source::List(values) | Source::Rows(Grid { values, .. }) => Content::Numbers(values),
        })
    }

    fn matrix(&self, notes: &mut Vec<Message>) -> Result<Entries, Message> {
        match (self.content()?, self) {
            (Content::Text(text), _) => {
                let mut reading = input::read_matrix_noted(&text)?;
                notes.append(&mut reading.notes);
                Ok(reading.value)
            }
            (_, Source::Rows(grid)) if grid.rows != grid.columns => {
                Err(say!("option.not-square", grid.rows, grid.columns))
            }
            (Content::Numbers(values), _) if values.len().isqrt() > MAX_DENSE_ORDER => {
                Err(say!("option.too-large", MAX_DENSE_ORDER))
            }
            (Content::Numbers(values), _) => {
                Ok(Entries::Dense { n: values.len().isqrt(), values: values.to_vec() })
            }
        }
    }

    /// The vector, adding to `notes` how its text was understood.
    pub fn vector(&self, notes: &mut Vec<Message>) -> Result<Vec<f64>, Message> {
        match (self.content()?, self) {
            (Content::Text(text), _) => {
                let mut reading = input::read_vector_noted(&text)?;
                notes.append(&mut reading.notes);
                Ok(reading.value)
            }
            (_, Source::Rows(grid)) if grid.rows.min(grid.columns) > 1 => Err(say!("option.not-vector")),
            (Content::Numbers(values), _) => Ok(values.to_vec()),
        }
    }

    /// The entries of a `square` matrix or else of a vector, read exactly.
    fn fractions(&self, square: bool) -> Result<Vec<Number>, Message> {
        let numbers = |fractions: Vec<Fraction>| fractions.into_iter().map(Number::from).collect();
        Ok(match self.content()? {
            Content::Text(text) if square => numbers(input::read_exact_matrix(&text)?.values),
            Content::Text(text) => numbers(input::read_exact_vector(&text)?),
            Content::Numbers(values) => values.iter().map(|&value| Number::meant(value)).collect(),
        })
    }
}

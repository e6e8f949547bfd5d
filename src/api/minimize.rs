//! `cgviz.minimize`: options as a caller gives them, and a run out.

use super::{
    data,
    options::{about, choice, method, note_unused, step_limit, with_position},
    source::{Source, floats, fractions},
};
use crate::{
    input::formula::{Expression, Goal, MAX_VARIABLES},
    linalg::{Entries, Number, Scalar, vector},
    problems::objective::{Logistic, Objective},
    solvers::{
        Run,
        methods::Method,
        nonlinear::{self, Family, LineSearch, MAX_MATRIX_ORDER, MAX_RECORDED_ORDER, Restart, Setup, worked},
    },
    words::Message,
};

pub use super::data::Data;
#[doc(hidden)]
pub use super::data::examples;

/// The options of [`minimize`]. Either `f` or `data` is required.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Options {
    /// A formula in up to 12 variables, which may begin with `min` or `max`.
    pub f: Option<String>,
    /// The data of a logistic loss.
    pub data: Option<Data>,
    /// The name of a CSV file's label column, or its number from 1.
    pub label: Option<String>,
    /// The logistic loss's μ; by default 0.
    pub mu: Option<f64>,
    /// The start; by default zero.
    pub x0: Option<Source>,
    /// The name of one of the nonlinear methods, such as `bfgs`; by default `cg-pr-plus`.
    pub method: Option<String>,
    /// The name of a [`LineSearch`], or `fixed`; by default `wolfe`.
    pub linesearch: Option<String>,
    /// The constant of sufficient decrease.
    pub c1: Option<f64>,
    /// The constant of the curvature condition.
    pub c2: Option<f64>,
    /// `never`, `powell` or a number of steps.
    pub restart: Option<String>,
    /// The step of `gd`, or of any method with the search `fixed`.
    pub stepsize: Option<f64>,
    /// The tolerance, relative to the first gradient. Without it, x must settle too.
    pub tol: Option<f64>,
    /// The most steps: a whole number, or infinity for as many as are affordable.
    pub maxiter: Option<f64>,
}

/// The further options of [`minimize_with`], as exercises set them. Start from the default.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Exercise {
    /// `f64`, or `exact` for fractions while the numbers are rational. That makes the search
    /// `exact` by default.
    pub arithmetic: Option<String>,
    /// The first trial of backtracking. It makes that the default search.
    pub alpha0: Option<f64>,
    /// The factor of backtracking, by default ½. It too makes that the default search.
    pub shrink: Option<f64>,
    /// The first inverse Hessian of `sr1`, `dfp` and `bfgs`; by default I.
    pub h0: Option<Source>,
}

/// What [`minimize_with`] returns.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Minimized {
    /// The run. Its `f` is the caller's own, after `max` too.
    pub run: Run,
    /// H₀, H₁, …, each row by row, in a quasi-Newton run of up to 12 unknowns; otherwise empty.
    pub h: Vec<Vec<f64>>,
    /// The same as text, in exact arithmetic.
    pub exact_h: Vec<Vec<String>>,
}

/// Minimises a formula or a logistic loss. An error names the option at fault and the cause.
///
/// ```
/// use cgviz::api::minimize::{Options, minimize};
///
/// let (f, x0) = (Some("x - log(x) + y^2".into()), Some("5 1".into()));
/// let run = minimize(Options { f, x0, ..Options::default() })?;
/// assert!((run.x[0] - 1.0).abs() < 1e-6);
/// # Ok::<(), cgviz::words::Message>(())
/// ```
pub fn minimize(options: Options) -> Result<Run, Message> {
    Ok(minimize_with(options, &Exercise::default())?.run)
}

/// [`minimize`] with the options of an exercise, and with the matrices of a quasi-Newton method.
///
/// ```
/// use cgviz::api::minimize::{Exercise, Options, minimize_with};
///
/// let (f, method) = (Some("x1 - x2 + 2x1^2 + 2x1x2 + x2^2".into()), Some("dfp".into()));
/// let mut exercise = Exercise::default();
/// exercise.arithmetic = Some("exact".into());
/// let found = minimize_with(Options { f, method, ..Options::default() }, &exercise)?;
/// assert_eq!(found.exact_h[1], ["1/2", "-1/2", "-1/2", "3/2"]);
/// # Ok::<(), cgviz::words::Message>(())
/// ```
pub fn minimize_with(options: Options, exercise: &Exercise) -> Result<Minimized, Message> {
    let mut notes = Vec::new();
    let exact = choice("arithmetic", exercise.arithmetic.as_deref(), &["f64", "exact"])? == Some(1);
    let setup = setup(&options, exercise, exact, &mut notes)?;
    let start = |n: usize, notes: &mut Vec<Message>| {
        floats("x0", &options.x0, n, notes).map(|x0| x0.unwrap_or_else(|| vec![0.0; n]))
    };
    let mut found = match (options.f, options.data) {
        (Some(text), None) if options.mu.is_none() && options.label.is_none() => {
            let f = about("f", Expression::parse(&text).map_err(with_position))?;
            let x0 = start(f.dimension(), &mut notes)?;
            // A formula in x alone may be taken in the plane.
            if !(f.dimension()..=f.dimension().max(2)).contains(&x0.len()) {
                return Err(say!("nonlinear.wrong-length", x0.len(), f.dimension()));
            } else if exact {
                in_fractions(
                    &f,
                    &fractions("x0", &options.x0, f.dimension())?.unwrap_or_else(|| vector::convert(&x0)),
                    setup,
                )?
            } else {
                let mut found = in_floats(&f.to_minimize(), &x0, setup)?;
                if f.goal() == Goal::Maximize {
                    worked::restore_maximum(&mut found.run);
                }
                found
            }
        }
        (None, Some(_)) if exact => return Err(say!("minimize.exact-data")),
        (None, Some(data)) => {
            let examples = about("data", data::read(data, options.label.as_deref(), &mut notes))?;
            let x0 = start(examples.features(), &mut notes)?;
            let loss = Logistic { examples, mu: options.mu.unwrap_or(0.0) };
            loss.check(&x0)?;
            in_floats(&loss, &x0, setup)?
        }
        _ => return Err(say!("minimize.one-problem")),
    };
    found.run.notes.splice(..0, notes);
    Ok(found)
}

/// [`minimize`] for a function of your own, from `x0`. The options have no `f`, `data` or `x0`.
///
/// ```
/// use cgviz::api::minimize::{Options, minimize_objective};
/// use cgviz::problems::objective::{Cost, Objective, Sample};
///
/// /// f(x) = eˣ − 2x.
/// struct Own;
///
/// impl Objective for Own {
///     fn at(&self, x: &[f64]) -> Sample {
///         Sample::new(x, x[0].exp() - 2.0 * x[0], vec![x[0].exp() - 2.0], 4.0 * f64::EPSILON)
///     }
///     fn hessian(&self, at: &Sample) -> Vec<f64> {
///         vec![at.x[0].exp()]
///     }
///     fn cost(&self) -> Cost {
///         Cost { trial: 10.0, product: 10.0 }
///     }
/// }
///
/// let options = Options { method: Some("newton".into()), ..Options::default() };
/// assert!((minimize_objective(&Own, &[0.0], &options)?.x[0] - 2f64.ln()).abs() < 1e-8);
/// # Ok::<(), cgviz::words::Message>(())
/// ```
pub fn minimize_objective(f: &dyn Objective, x0: &[f64], options: &Options) -> Result<Run, Message> {
    let mut notes = Vec::new();
    let setup = setup(options, &Exercise::default(), false, &mut notes)?;
    let posed = [("f", options.f.is_some()), ("data", options.data.is_some()), ("x0", options.x0.is_some())];
    note_unused(&posed, "minimize_objective", &mut notes);
    let mut run = in_floats(f, x0, setup)?.run;
    run.notes.splice(..0, notes);
    Ok(run)
}

fn in_floats(f: &dyn Objective, x0: &[f64], setup: Setup) -> Result<Minimized, Message> {
    let first = first_inverse(&setup, x0.len()).map(|h| vector::values(&h));
    let nonlinear::Outcome { run, trace } = nonlinear::minimizer::minimize(f, x0, setup)?;
    let h = inverses(first, trace.into_iter().take(run.steps).map(|step| (step.matrix, step.updated)));
    Ok(Minimized { run, h, exact_h: Vec::new() })
}

fn in_fractions(f: &Expression, x0: &[Number], setup: Setup) -> Result<Minimized, Message> {
    let first = first_inverse(&setup, x0.len());
    let worked::Worked { run, steps, .. } = worked::work(f, x0, setup)?;
    let h = inverses(first, steps.into_iter().take(run.steps).map(|step| (step.matrix, step.updated)));
    let exact_h = h.iter().map(|h| h.iter().map(Number::text).collect()).collect();
    Ok(Minimized { run, h: h.iter().map(|h| vector::values(h)).collect(), exact_h })
}

/// H₀, if the run is to report its matrices.
fn first_inverse(setup: &Setup, n: usize) -> Option<Vec<Number>> {
    let is_reported = n <= MAX_RECORDED_ORDER && setup.method.family()?.learns_inverse();
    is_reported.then(|| setup.h0.clone().unwrap_or_else(|| vector::identity(n, Number::of(1.0))))
}

/// The H that each step used, which is I again after a reset, and then the last update.
fn inverses<T>(first: Option<Vec<T>>, steps: impl Iterator<Item = (Vec<T>, Vec<T>)>) -> Vec<Vec<T>> {
    let Some(first) = first else { return Vec::new() };
    let mut all = vec![first];
    for (used, updated) in steps {
        all.pop();
        all.extend([used, updated]);
    }
    all
}

fn setup(
    options: &Options,
    exercise: &Exercise,
    exact: bool,
    notes: &mut Vec<Message>,
) -> Result<Setup, Message> {
    let method = method(options.method.as_deref(), Method::NONLINEAR_NAMES)?.unwrap_or(Method::CgPrPlus);
    let (family, usual) = (method.family(), Setup::of(method));
    // The name after those of the searches is `fixed`.
    let named =
        choice("linesearch", options.linesearch.as_deref(), &[LineSearch::NAMES, &["fixed"]].concat())?;
    let is_fixed = named == Some(LineSearch::ALL.len());
    let search = match named.and_then(|i| LineSearch::ALL.get(i)) {
        Some(&search) => search,
        None if exercise.alpha0.or(exercise.shrink).is_some() && !is_fixed => LineSearch::Backtracking,
        None if exact => LineSearch::Exact,
        None => usual.search,
    };
    let searches = family.is_some_and(Family::searches);
    let takes_h0 = matches!(family, Some(Family::QuasiNewton(_)));
    let of_backtracking = [("alpha0", exercise.alpha0.is_some()), ("shrink", exercise.shrink.is_some())];
    let unused = [
        ("linesearch", named.is_some() && !is_fixed && !searches),
        ("restart", options.restart.is_some() && !matches!(family, Some(Family::Conjugate(_)))),
        ("stepsize", options.stepsize.is_some() && method != Method::Gd && !is_fixed),
        ("h0", exercise.h0.is_some() && !takes_h0),
    ];
    note_unused(&unused, method.name(), notes);
    if !searches {
        note_unused(&of_backtracking, method.name(), notes);
    } else if let Some(name) = options.linesearch.as_deref().filter(|_| search != LineSearch::Backtracking) {
        note_unused(&of_backtracking, name, notes);
    }
    Ok(Setup {
        search,
        c1: options.c1.unwrap_or(usual.c1),
        c2: options.c2,
        restart: options.restart.as_deref().map_or(Ok(usual.restart), Restart::parse)?,
        stepsize: options.stepsize,
        tol: options.tol.unwrap_or(usual.tol),
        maxiter: step_limit(options.maxiter)?.unwrap_or(usual.maxiter),
        settle: Some(options.tol.is_none()),
        fixed: (is_fixed && method != Method::Gd).then(|| options.stepsize.unwrap_or(1.0)),
        alpha0: exercise.alpha0,
        shrink: exercise.shrink.unwrap_or(usual.shrink),
        h0: exercise.h0.as_ref().filter(|_| takes_h0).map(|h0| about("h0", square(h0, exact))).transpose()?,
        ..usual
    })
}

/// A square matrix, row by row: in fractions if the run is `exact`.
fn square(source: &Source, exact: bool) -> Result<Vec<Number>, Message> {
    match source.matrix(&mut Vec::new())? {
        Entries::Dense { n, .. } | Entries::Sparse { n, .. } if n > MAX_MATRIX_ORDER => {
            Err(say!("option.too-large", MAX_MATRIX_ORDER))
        }
        Entries::Dense { n, values } if !exact || n > MAX_VARIABLES => Ok(Number::decimals(&values)),
        Entries::Dense { .. } | Entries::Sparse { .. } => source.exact_matrix(),
    }
}

//! `cgviz.minimize`: options as a caller gives them, and a run out.

use super::solve::{Source, about, choice, step_limit};
use crate::{
    input::{self, Dataset, Samples, formula::Formula},
    linalg::vector::all_finite,
    problems::objective::{Examples, Logistic, Objective},
    solvers::{
        Method, Run,
        nonlinear::{self, LineSearch, METHODS, Restart, Settings},
    },
    words::Message,
};

/// The rows of a logistic regression as they were given.
#[derive(Clone, Debug, PartialEq)]
pub enum Data {
    /// The text of a LIBSVM or CSV file.
    Text(String),
    /// The bytes of such a file, which may be gzipped.
    Bytes(Vec<u8>),
    /// Numbers.
    Arrays {
        /// The features, row by row.
        x: Vec<f64>,
        /// One of two values a row; the lesser becomes −1.
        y: Vec<f64>,
    },
}

/// The options of [`minimize`]. Either `f` or `data` is required.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Options {
    /// A formula in x and y.
    pub f: Option<String>,
    /// The data of a logistic loss.
    pub data: Option<Data>,
    /// The name of a CSV file's label column, or its number from 1.
    pub label: Option<String>,
    /// The logistic loss's μ; by default 0.
    pub mu: Option<f64>,
    /// The start; by default zero.
    pub x0: Option<Source>,
    /// The name of one of [`METHODS`]; by default `cg-pr-plus`.
    pub method: Option<String>,
    /// The name of a [`LineSearch`]; by default `wolfe`.
    pub linesearch: Option<String>,
    /// The constant of sufficient decrease.
    pub c1: Option<f64>,
    /// The constant of the curvature condition.
    pub c2: Option<f64>,
    /// `never`, `powell` or a number of steps.
    pub restart: Option<String>,
    /// The step of `gd`.
    pub stepsize: Option<f64>,
    /// The tolerance, relative to the first gradient.
    pub tol: Option<f64>,
    /// The most steps: a whole number, or infinity for as many as are affordable.
    pub maxiter: Option<f64>,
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
    let mut notes = Vec::new();
    let settings = settings(&options, &mut notes)?;
    let x0 = options.x0.as_ref().map(|x0| about("x0", x0.vector(&mut notes))).transpose()?;
    let (f, x0): (Box<dyn Objective>, _) = match (options.f, options.data) {
        (Some(text), None) if options.mu.is_none() && options.label.is_none() => {
            let formula = about("f", Formula::parse(&text).map_err(with_position))?;
            let x0 = x0.unwrap_or_else(|| vec![0.0; formula.dimension()]);
            if !(formula.dimension()..=2).contains(&x0.len()) {
                return Err(say!("nonlinear.wrong-length", x0.len(), formula.dimension()));
            }
            (Box::new(formula), x0)
        }
        (None, Some(data)) => {
            let examples = about("data", read(data, options.label.as_deref(), &mut notes))?;
            let x0 = x0.unwrap_or_else(|| vec![0.0; examples.features()]);
            let loss = Logistic { examples, mu: options.mu.unwrap_or(0.0) };
            loss.check(&x0)?;
            (Box::new(loss), x0)
        }
        _ => return Err(say!("minimize.one-problem")),
    };
    let mut run = nonlinear::minimize(&*f, &x0, settings)?.run;
    notes.append(&mut run.notes);
    Ok(Run { notes, ..run })
}

fn settings(options: &Options, notes: &mut Vec<Message>) -> Result<Settings, Message> {
    let method = choice("method", options.method.as_deref(), &METHODS.map(Method::name))?;
    let method = method.map_or(Method::CgPrPlus, |i| METHODS[i]);
    let search = choice("linesearch", options.linesearch.as_deref(), LineSearch::NAMES)?;
    let unused = [
        ("linesearch", search.is_some() && matches!(method, Method::Gd | Method::Newton)),
        ("restart", options.restart.is_some() && !method.name().starts_with("cg-")),
        ("stepsize", options.stepsize.is_some() && method != Method::Gd),
    ];
    for (option, _) in unused.iter().filter(|option| option.1) {
        notes.push(say!("option.unused", *option, method.name()));
    }
    let usual = Settings::of(method);
    Ok(Settings {
        method,
        search: search.map_or(usual.search, |i| LineSearch::ALL[i]),
        c1: options.c1.unwrap_or(usual.c1),
        c2: options.c2,
        restart: options.restart.as_deref().map_or(Ok(usual.restart), Restart::parse)?,
        stepsize: options.stepsize,
        tol: options.tol.unwrap_or(usual.tol),
        maxiter: step_limit(options.maxiter)?.unwrap_or(usual.maxiter),
        ..usual
    })
}

/// A caller has no field in which the place could be marked, so the sentence says it.
fn with_position(error: Message) -> Message {
    let position = error.position().unwrap_or(0);
    say!("minimize.at", position + 1, error)
}

fn read(data: Data, label: Option<&str>, notes: &mut Vec<Message>) -> Result<Examples, Message> {
    let text = match data {
        Data::Text(text) => text,
        Data::Bytes(bytes) => input::decode(&bytes)?,
        Data::Arrays { x, y } => return from_arrays(x, y, notes),
    };
    let mut dataset = input::read_dataset(&text, label)?;
    notes.append(&mut dataset.notes);
    Ok(examples(dataset))
}

/// The rows of a file that has been read, as a logistic loss takes them.
pub fn examples(Dataset { features, values, labels, .. }: Dataset) -> Examples {
    match values {
        Samples::Dense(values) => Examples::dense(values, labels),
        Samples::Sparse { starts, indices, values } => {
            Examples::sparse(features, starts, indices, values, labels)
        }
    }
}

fn from_arrays(x: Vec<f64>, mut y: Vec<f64>, notes: &mut Vec<Message>) -> Result<Examples, Message> {
    if x.is_empty() || !x.len().is_multiple_of(y.len()) || !all_finite(&x) || !all_finite(&y) {
        return Err(say!("minimize.bad-arrays"));
    }
    let (low, high) = y.iter().fold((y[0], y[0]), |(low, high), &label| (label.min(low), label.max(high)));
    if low == high || y.iter().any(|&label| low < label && label < high) {
        return Err(say!("minimize.two-labels"));
    }
    if (low, high) != (-1.0, 1.0) {
        notes.push(say!("input.note-labels", low, high));
    }
    y.iter_mut().for_each(|label| *label = if *label == low { -1.0 } else { 1.0 });
    Ok(Examples::dense(x, y))
}

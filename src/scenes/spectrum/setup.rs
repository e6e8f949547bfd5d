//! From attributes to an experiment.

use crate::input;
use crate::problems::{Design, Family, Quadratic};
use crate::scenes::kit::{Fault, Values, Work, pack};
use crate::solvers::experiment::{Experiment, Plan, Subject};
use crate::solvers::{Method, Precond};
use crate::words::Message;

/// The generated problem, unless the user has given a matrix.
pub fn design(values: &Values) -> Result<Option<Design>, Fault> {
    let Some(family) = Family::from_name(values.text("family")).filter(|_| values.text("a").is_empty())
    else {
        return Ok(None);
    };
    Ok(Some(Design {
        clusters: values.count("clusters"),
        width: values.number("spread"),
        seed: values.number("seed") as u32,
        eigenvalues: if values.text("eigenvalues").is_empty() {
            Vec::new()
        } else {
            values.list("eigenvalues")?
        },
        ..Design::new(family, values.count("n"), values.number("mu"), values.number("l"))
    }))
}

/// Enough steps to see CG end, and few enough to see how.
pub fn usual_steps(design: Option<&Design>, n: usize) -> usize {
    match design.map(|design| (design.family, design.clusters)) {
        Some((Family::Clustered, clusters)) => (4 * clusters).clamp(40, 200),
        Some((Family::Poisson1d, _)) => (n + n / 2).clamp(200, 20_000),
        Some((Family::Poisson2d, _)) => (5 * n.isqrt()).max(200),
        Some(_) => 200,
        None => (10 * n).clamp(1000, 20_000),
    }
}

/// Whether the experiment takes a few milliseconds at most.
pub fn is_short(values: &Values) -> bool {
    let Ok(design) = design(values) else { return true };
    let Some(design) = design.filter(|_| !values.has("rounding", "exact")) else { return false };
    let n = design.n.max(design.eigenvalues.len());
    let steps = values.optional("maxiter").unwrap_or(usual_steps(Some(&design), n) as f64);
    let depth = if values.flag("reorthogonalise") { steps } else { 0.0 };
    n <= 100 && n as f64 * (n as f64 + 40.0 + depth) * steps * (values.methods().len() + 1) as f64 <= 1e7
}

struct Running {
    experiment: Experiment,
    /// How the files were read.
    notes: Vec<Message>,
    blamed: &'static str,
}

pub fn start(values: &Values) -> Result<Box<dyn Work>, Fault> {
    let (design, mut notes) = (design(values)?, Vec::new());
    let (subject, n, blamed) = match &design {
        Some(design) => {
            let blamed = if !design.eigenvalues.is_empty() {
                "eigenvalues"
            } else if design.mu > design.l {
                "mu"
            } else {
                "n"
            };
            (Subject::Designed(design.clone()), design.order(), blamed)
        }
        None => {
            let a = input::read_matrix_noted(values.raw("a")).map_err(Fault::of("a"))?;
            let b = (!values.text("b").is_empty())
                .then(|| input::read_vector(values.raw("b")))
                .transpose()
                .map_err(Fault::of("b"))?;
            let blame = |message: Message| {
                Fault::of(if message.key() == "linear.wrong-length" { "b" } else { "a" })(message)
            };
            let problem = Quadratic::new(&a.value, b.as_deref(), 0.0).map_err(blame)?;
            let n = problem.order();
            notes = a.notes;
            (Subject::Own(problem, vec![0.0; n]), n, "a")
        }
    };
    let plan = Plan {
        methods: [values.methods(), vec![Method::Cg]].concat(),
        steps: values.optional("maxiter").map_or(usual_steps(design.as_ref(), n), |steps| steps as usize),
        tol: values.number("tol"),
        precond: Precond::from_name(values.text("precond")).unwrap_or(Precond::Jacobi),
        single: values.has("rounding", "f32"),
        exact: values.has("rounding", "exact"),
        reorthogonalise: values.flag("reorthogonalise"),
        orthogonality: values.has("rounding", "orthogonality"),
    };
    Ok(Box::new(Running {
        experiment: Experiment::new(subject, &plan).map_err(Fault::of(blamed))?,
        notes,
        blamed,
    }))
}

impl Work for Running {
    fn advance(&mut self) -> Result<f64, Fault> {
        let done = self.experiment.advance().map_err(Fault::of(self.blamed))?;
        Ok(if done { 1.0 } else { self.experiment.progress().min(0.999) })
    }

    fn report(&self) -> Vec<u8> {
        let mut report = self.experiment.report();
        report.notes.extend_from_slice(&self.notes);
        if report.curves.is_empty() && report.progress < 1.0 { Vec::new() } else { pack(&report) }
    }
}

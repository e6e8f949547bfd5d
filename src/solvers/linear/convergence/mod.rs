//! The convergence experiments in n dimensions, done in slices so that they can be shown as they
//! grow and be dropped at any time. Memory is proportional to the entries plus the steps.

mod eigensolver;
mod instance;
mod measured;
mod orthogonality;
mod plan;
mod report;

pub use eigensolver::{MAX_FULL_SPECTRUM, MAX_LIVE_SPECTRUM};
pub use orthogonality::MAX_GRID_NUMBERS;
pub(crate) use plan::Plan;
pub use plan::{MAX_EXPERIMENT_STEPS, Subject};
pub use report::{Coverage, GRID_SIDE, Orthogonality, Pattern, Spectrum};
pub(crate) use report::{Curve, Report};

use super::{precondition::FactorBuilder, reorthogonalised, setup::MAX_WORK};
use crate::{
    linalg::vector,
    problems::{Generated, Generator},
    solvers::{Arithmetic, Setup, Stop, methods::Method},
    words::Message,
};
use eigensolver::Eigensolver;
use instance::Instance;
use measured::MeasuredRun;
use std::sync::Arc;

/// The multiplications of one slice: two or three milliseconds.
const SLICE: usize = 3_000_000;

/// A reference solve has found x* when its residual is this share of the first.
const FOUND: f64 = 1e-11;

/// The same when only rounding stopped it and no eigenvalue is lost.
const FOUND_TO_ROUNDING: f64 = 1e-7;

/// What is being done, in order.
enum Phase {
    Generating(Box<Generator>),
    Loading(Box<Generated>),
    /// Looking for x*, if it is not known.
    Solving(Box<MeasuredRun>),
    /// Finding the eigenvalues of A, if they are not known.
    Eigenvalues(Box<Eigensolver>),
    Factoring(FactorBuilder<f64>),
    /// Starting the method at this place.
    Starting(usize),
    /// Stepping the run at this place; they take turns, so that the curves grow together.
    Stepping(usize),
    /// Finding the eigenvalues of M⁻¹A.
    PreconditionedEigenvalues(Box<Eigensolver>),
    Done,
}

/// An experiment in progress.
pub(crate) struct Experiment {
    plan: Plan,
    methods: Vec<(Method, Arithmetic)>,
    generated: bool,
    phase: Phase,
    instance: Option<Instance>,
    runs: Vec<MeasuredRun>,
    /// The residual of the reference solve as a share of its first, and the least f that it saw.
    reached: (f64, f64),
    /// All but the curves and the grid.
    report: Report,
}

impl Experiment {
    /// Checks the subject and the plan, and does next to no work.
    pub(crate) fn new(subject: Subject, plan: &Plan) -> Result<Experiment, Message> {
        let mut methods = Vec::new();
        let twins = [(plan.single, Arithmetic::F32), (plan.exact, Arithmetic::Exact)];
        for &method in &plan.methods {
            Setup { tol: plan.tol, ..Setup::of(method) }.check()?;
            if !methods.contains(&(method, Arithmetic::F64)) {
                methods.push((method, Arithmetic::F64));
            }
        }
        methods.extend(twins.iter().filter(|twin| twin.0).map(|twin| (Method::Cg, twin.1)));
        let (generated, phase) = match subject {
            Subject::Designed(design) => (true, Phase::Generating(Box::new(Generator::new(&design)?))),
            Subject::Own(problem, x0) => {
                problem.check("x0", &x0)?;
                let ones = vec![1.0; x0.len()];
                let solution = (problem.a().times(&ones) == problem.b()).then_some(ones);
                (
                    false,
                    Phase::Loading(Box::new(Generated {
                        problem,
                        x0,
                        solution,
                        modes: None,
                        rotated: false,
                    })),
                )
            }
        };
        let plan = Plan { steps: plan.steps.min(MAX_EXPERIMENT_STEPS), ..plan.clone() };
        let (runs, report) = (Vec::new(), Report::default());
        Ok(Experiment {
            plan,
            methods,
            generated,
            phase,
            instance: None,
            runs,
            reached: (0.0, f64::INFINITY),
            report,
        })
    }

    /// Works for a few milliseconds, or for a few products with A if those take longer, and says
    /// whether the experiment is over. After an error it is over.
    pub(crate) fn advance(&mut self) -> Result<bool, Message> {
        let mut work = 0;
        while work < SLICE && !matches!(self.phase, Phase::Done) {
            let phase = std::mem::replace(&mut self.phase, Phase::Done);
            self.phase = self.next(phase, &mut work)?;
        }
        self.report.progress = self.report.progress.max(self.estimate_progress());
        Ok(matches!(self.phase, Phase::Done))
    }

    /// The share of the work that is done. It never falls, and is one only at the end.
    pub(crate) fn progress(&self) -> f64 {
        self.report.progress
    }

    /// The findings so far, copied in time proportional to the steps.
    pub(crate) fn report(&self) -> Report {
        let mut report = self.report.clone();
        let seen = self.runs.iter().flat_map(|measured| &measured.driver.run().f);
        let least = report.solution_lost.then(|| seen.fold(self.reached.1, |least, &f| least.min(f)));
        for measured in &self.runs {
            let mut curve = measured.curve(least);
            curve.notes.retain(|note| !report.notes.contains(note));
            report.curves.push(curve);
            if let Some(sampler) = &measured.sampler {
                report.orthogonality = sampler.grid.clone();
            }
        }
        report
    }

    fn estimate_progress(&self) -> f64 {
        let share = |measured: &MeasuredRun| measured.driver.progress();
        match &self.phase {
            Phase::Generating(_) | Phase::Loading(_) => 0.02,
            Phase::Solving(measured) => 0.05 + 0.1 * share(measured),
            Phase::Eigenvalues(eigensolver) => 0.15 + 0.15 * eigensolver.progress(),
            Phase::Factoring(FactorBuilder::Factoring(cholesky, _)) => 0.3 + 0.05 * cholesky.progress(),
            Phase::Factoring(_) | Phase::Starting(_) => 0.35,
            Phase::Stepping(_) => {
                0.35 + 0.5 * self.runs.iter().map(share).sum::<f64>() / self.runs.len().max(1) as f64
            }
            Phase::PreconditionedEigenvalues(eigensolver) => 0.85 + 0.14 * eigensolver.progress(),
            Phase::Done => 1.0,
        }
    }

    /// Does one piece of `phase`, adds its cost to `work`, and returns what is to be done next.
    fn next(&mut self, phase: Phase, work: &mut usize) -> Result<Phase, Message> {
        let Some(instance) = &mut self.instance else {
            return match phase {
                Phase::Generating(mut generator) => Ok(match generator.advance(work)? {
                    Some(generated) => Phase::Loading(Box::new(generated)),
                    None => Phase::Generating(generator),
                }),
                Phase::Loading(generated) => self.load(*generated, work),
                _ => Ok(Phase::Done),
            };
        };
        let (a, a_power) = (instance.view.normalised.a.clone(), instance.view.normalised.a_power);
        Ok(match phase {
            Phase::Solving(mut measured) if !measured.driver.is_done() => {
                measured.driver.advance(&mut measured.linear, 1);
                *work += 2 * a.stored() + 16 * a.order() + 1000;
                Phase::Solving(measured)
            }
            Phase::Solving(measured) => {
                let run = measured.driver.run();
                let share =
                    if run.stop == Stop::Converged { 0.0 } else { run.residual[run.steps] / run.residual[0] };
                self.reached = (share, run.f.iter().fold(f64::INFINITY, |least, &f| least.min(f)));
                if share <= FOUND || (run.stop == Stop::Stalled && share <= FOUND_TO_ROUNDING) {
                    instance.view.set_solution(&run.x);
                }
                *work += 4 * a.stored();
                Phase::Eigenvalues(Box::new(Eigensolver::plain(a, instance.view.first_error())))
            }
            Phase::Eigenvalues(mut eigensolver) => match eigensolver.advance(a_power, work) {
                Some(spectrum) => self.record_spectrum(spectrum),
                None => Phase::Eigenvalues(eigensolver),
            },
            Phase::Factoring(FactorBuilder::Done(factor)) => {
                instance.factor = factor.map(Arc::new);
                Phase::Starting(0)
            }
            Phase::Factoring(builder) => {
                *work += SLICE;
                Phase::Factoring(builder.advance(&a, SLICE, &mut self.report.notes))
            }
            Phase::Starting(place) => {
                let Some(&(method, arithmetic)) = self.methods.get(place) else {
                    return Ok(Phase::Stepping(0));
                };
                *work += 8 * a.stored();
                // A method that this problem is too large for is left out, with the reason.
                match instance.start(&self.plan, method, arithmetic, &self.report.spectrum) {
                    Ok(measured) => self.runs.push(measured),
                    Err(reason) => self.report.notes.push(reason),
                }
                Phase::Starting(place + 1)
            }
            Phase::Stepping(turn) => {
                let count = self.runs.len();
                let next = (turn..turn + count).map(|i| i % count).find(|&i| !self.runs[i].driver.is_done());
                match (next, instance.factor.take_if(|_| next.is_none())) {
                    (Some(i), _) => {
                        *work = work.saturating_add(self.runs[i].step());
                        Phase::Stepping(i + 1)
                    }
                    (None, Some(m)) => Phase::PreconditionedEigenvalues(Box::new(
                        Eigensolver::preconditioned(a, m, self.generated),
                    )),
                    (None, None) => Phase::Done,
                }
            }
            Phase::PreconditionedEigenvalues(mut eigensolver) => match eigensolver.advance(0, work) {
                Some(spectrum) => {
                    self.report.preconditioned = spectrum;
                    Phase::Done
                }
                None => Phase::PreconditionedEigenvalues(eigensolver),
            },
            Phase::Generating(_) | Phase::Loading(_) | Phase::Done => Phase::Done,
        })
    }

    /// Takes up the problem, and goes on to whatever is not known about it.
    fn load(&mut self, generated: Generated, work: &mut usize) -> Result<Phase, Message> {
        let instance = self.instance.insert(Instance::new(generated)?);
        let (a, n) = (instance.view.normalised.a.clone(), instance.view.problem.order());
        *work += 8 * a.stored();
        (self.report.n, self.report.pattern) = (n, Pattern::of(&a));
        self.report.notes.extend_from_slice(instance.view.problem.notes());
        let kept = reorthogonalised::affordable(n);
        if self.plan.reorthogonalise && kept < n.min(self.plan.steps) {
            self.report.notes.push(say!("experiment.few-kept", kept));
        }
        Ok(match instance.known_spectrum() {
            Some(spectrum) => self.record_spectrum(spectrum),
            None if instance.view.reference.is_some() => {
                Phase::Eigenvalues(Box::new(Eigensolver::plain(a, instance.view.first_error())))
            }
            None => {
                // Hilbert's matrix has to follow a slider, and more steps would not find its x*.
                let affordable = (MAX_WORK / 4.0 / (a.stored() + 4 * n) as f64) as usize;
                let steps = if self.generated { 100 } else { (20 * n).max(1000).min(affordable) };
                Phase::Solving(Box::new(instance.reference_solve(steps)?))
            }
        })
    }

    /// Records the spectrum and what follows from it, and goes on to the preconditioner.
    fn record_spectrum(&mut self, mut spectrum: Spectrum) -> Phase {
        let (Some(instance), report) = (&mut self.instance, &mut self.report) else { return Phase::Done };
        if spectrum.lost() > 0 {
            report.notes.push(say!("experiment.lost-eigenvalues", spectrum.lost(), spectrum.floor));
            if self.reached.0 > FOUND {
                (instance.view.reference, spectrum.error) = (None, Vec::new());
            }
        }
        if spectrum.mu() < 0.0 {
            report.notes.push(say!("linear.indefinite"));
        } else if instance.view.reference.is_none() {
            report.solution_lost = true;
            report.notes.push(say!("experiment.lost-solution"));
        }
        report.first_error = instance.view.first_error().map(|error| vector::norm(&error));
        report.spectrum = spectrum;
        if !self.plan.methods.iter().any(|method| method.is_preconditioned()) {
            return Phase::Starting(0);
        }
        FactorBuilder::new(self.plan.precond, &instance.view.normalised.a)
            .map(Phase::Factoring)
            .unwrap_or_else(|reason| {
                report.notes.push(reason);
                self.methods.retain(|method| !method.0.is_preconditioned());
                Phase::Starting(0)
            })
    }
}

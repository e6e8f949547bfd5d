//! The convergence experiments in n dimensions, done in slices so that they can be shown as they
//! grow and be dropped at any time. Memory is proportional to the entries plus the steps.
//!
//! ```
//! use cgviz::{problems::{Design, Family}, solvers::experiment::{Experiment, Plan, Subject}};
//!
//! let design = Design::new(Family::Clustered, 60, 10.0, 1000.0);
//! let mut experiment = Experiment::new(Subject::Designed(design), &Plan::default())?;
//! while !experiment.advance()? {}
//! assert_eq!(experiment.report().curves[2].steps_to(1e-8), Some(4));
//! # Ok::<(), cgviz::words::Message>(())
//! ```

mod field;
mod orthogonality;
mod plan;
mod racer;
mod report;
mod survey;

pub use orthogonality::MAX_GRID_NUMBERS;
pub use plan::{MAX_EXPERIMENT_STEPS, Plan, Subject};
pub use report::{Coverage, Curve, GRID_SIDE, Orthogonality, Pattern, Report, Spectrum};
pub use survey::{MAX_FULL_SPECTRUM, MAX_LIVE_SPECTRUM};

use super::{precondition::Making, reorthogonalised, settings::MAX_WORK};
use crate::{
    linalg::vector,
    problems::{Generated, Generator},
    solvers::{Arithmetic, Method, Settings, Stop},
    words::Message,
};
use field::Field;
use racer::Racer;
use std::sync::Arc;
use survey::Survey;

/// The multiplications of one slice: two or three milliseconds.
const SLICE: usize = 3_000_000;

/// A reference solve has found x* when its residual is this share of the first.
const FOUND: f64 = 1e-11;

/// The same when only rounding stopped it and no eigenvalue is lost.
const FOUND_TO_ROUNDING: f64 = 1e-7;

/// What is being done, in order.
enum Phase {
    Generating(Box<Generator>),
    Adopting(Box<Generated>),
    /// Looking for x*, if it is not known.
    Solving(Box<Racer>),
    /// Finding the eigenvalues of A, if they are not known.
    Surveying(Box<Survey>),
    Factoring(Making<f64>),
    /// Starting the entrant at this place.
    Starting(usize),
    /// Stepping the racer at this place; they take turns, so that the curves grow together.
    Racing(usize),
    /// Finding the eigenvalues of M⁻¹A.
    Resurveying(Box<Survey>),
    Done,
}

/// An experiment in progress.
pub struct Experiment {
    plan: Plan,
    entrants: Vec<(Method, Arithmetic)>,
    generated: bool,
    phase: Phase,
    field: Option<Field>,
    racers: Vec<Racer>,
    /// The residual of the reference solve as a share of its first, and the least f that it saw.
    reached: (f64, f64),
    /// All but the curves and the grid.
    report: Report,
}

impl Experiment {
    /// Checks the subject and the plan, and does next to no work.
    pub fn new(subject: Subject, plan: &Plan) -> Result<Experiment, Message> {
        let mut entrants = Vec::new();
        let twins = [(plan.single, Arithmetic::F32), (plan.exact, Arithmetic::Exact)];
        for &method in &plan.methods {
            Settings { tol: plan.tol, ..Settings::of(method) }.check()?;
            if !entrants.contains(&(method, Arithmetic::F64)) {
                entrants.push((method, Arithmetic::F64));
            }
        }
        entrants.extend(twins.iter().filter(|twin| twin.0).map(|twin| (Method::Cg, twin.1)));
        let (generated, phase) = match subject {
            Subject::Designed(design) => (true, Phase::Generating(Box::new(Generator::new(&design)?))),
            Subject::Own(problem, x0) => {
                problem.check("x0", &x0)?;
                let ones = vec![1.0; x0.len()];
                let solution = (problem.a().times(&ones) == problem.b()).then_some(ones);
                (
                    false,
                    Phase::Adopting(Box::new(Generated {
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
        let (racers, report) = (Vec::new(), Report::default());
        Ok(Experiment {
            plan,
            entrants,
            generated,
            phase,
            field: None,
            racers,
            reached: (0.0, f64::INFINITY),
            report,
        })
    }

    /// Works for a few milliseconds, or for a few products with A if those take longer, and says
    /// whether the experiment is over. After an error it is over.
    pub fn advance(&mut self) -> Result<bool, Message> {
        let mut work = 0;
        while work < SLICE && !matches!(self.phase, Phase::Done) {
            let phase = std::mem::replace(&mut self.phase, Phase::Done);
            self.phase = self.next(phase, &mut work)?;
        }
        self.report.progress = self.report.progress.max(self.estimate_progress());
        Ok(matches!(self.phase, Phase::Done))
    }

    /// The share of the work that is done. It never falls, and is one only at the end.
    pub fn progress(&self) -> f64 {
        self.report.progress
    }

    /// The findings so far, copied in time proportional to the steps.
    pub fn report(&self) -> Report {
        let mut report = self.report.clone();
        let seen = self.racers.iter().flat_map(|racer| &racer.driver.run().f);
        let least = report.solution_lost.then(|| seen.fold(self.reached.1, |least, &f| least.min(f)));
        for racer in &self.racers {
            let mut curve = racer.curve(least);
            curve.notes.retain(|note| !report.notes.contains(note));
            report.curves.push(curve);
            if let Some(sampler) = &racer.sampler {
                report.orthogonality = sampler.grid.clone();
            }
        }
        report
    }

    fn estimate_progress(&self) -> f64 {
        let share = |racer: &Racer| racer.driver.progress();
        match &self.phase {
            Phase::Generating(_) | Phase::Adopting(_) => 0.02,
            Phase::Solving(racer) => 0.05 + 0.1 * share(racer),
            Phase::Surveying(survey) => 0.15 + 0.15 * survey.progress(),
            Phase::Factoring(Making::Factoring(cholesky, _)) => 0.3 + 0.05 * cholesky.progress(),
            Phase::Factoring(_) | Phase::Starting(_) => 0.35,
            Phase::Racing(_) => {
                0.35 + 0.5 * self.racers.iter().map(share).sum::<f64>() / self.racers.len().max(1) as f64
            }
            Phase::Resurveying(survey) => 0.85 + 0.14 * survey.progress(),
            Phase::Done => 1.0,
        }
    }

    /// Does one piece of `phase`, adds its cost to `work`, and returns what is to be done next.
    fn next(&mut self, phase: Phase, work: &mut usize) -> Result<Phase, Message> {
        let Some(field) = &mut self.field else {
            return match phase {
                Phase::Generating(mut generator) => Ok(match generator.advance(work)? {
                    Some(generated) => Phase::Adopting(Box::new(generated)),
                    None => Phase::Generating(generator),
                }),
                Phase::Adopting(generated) => self.adopt(*generated, work),
                _ => Ok(Phase::Done),
            };
        };
        let (a, a_power) = (field.view.scaled.a.clone(), field.view.scaled.a_power);
        Ok(match phase {
            Phase::Solving(mut racer) if !racer.driver.is_done() => {
                racer.driver.advance(&mut racer.linear, 1);
                *work += 2 * a.stored() + 16 * a.order() + 1000;
                Phase::Solving(racer)
            }
            Phase::Solving(racer) => {
                let run = racer.driver.run();
                let share =
                    if run.stop == Stop::Converged { 0.0 } else { run.residual[run.steps] / run.residual[0] };
                self.reached = (share, run.f.iter().fold(f64::INFINITY, |least, &f| least.min(f)));
                if share <= FOUND || (run.stop == Stop::Stalled && share <= FOUND_TO_ROUNDING) {
                    field.view.set_solution(&run.x);
                }
                *work += 4 * a.stored();
                Phase::Surveying(Box::new(Survey::plain(a, field.view.first_error())))
            }
            Phase::Surveying(mut survey) => match survey.advance(a_power, work) {
                Some(spectrum) => self.settle(spectrum),
                None => Phase::Surveying(survey),
            },
            Phase::Factoring(Making::Done(factor)) => {
                field.factor = factor.map(Arc::new);
                Phase::Starting(0)
            }
            Phase::Factoring(making) => {
                *work += SLICE;
                Phase::Factoring(making.advance(&a, SLICE, &mut self.report.notes))
            }
            Phase::Starting(place) => {
                let Some(&(method, arithmetic)) = self.entrants.get(place) else {
                    return Ok(Phase::Racing(0));
                };
                *work += 8 * a.stored();
                // A method that this problem is too large for is left out, with the reason.
                match field.racer(&self.plan, method, arithmetic, &self.report.spectrum) {
                    Ok(racer) => self.racers.push(racer),
                    Err(reason) => self.report.notes.push(reason),
                }
                Phase::Starting(place + 1)
            }
            Phase::Racing(turn) => {
                let count = self.racers.len();
                let next =
                    (turn..turn + count).map(|i| i % count).find(|&i| !self.racers[i].driver.is_done());
                match (next, field.factor.take_if(|_| next.is_none())) {
                    (Some(i), _) => {
                        *work = work.saturating_add(self.racers[i].step());
                        Phase::Racing(i + 1)
                    }
                    (None, Some(m)) => {
                        Phase::Resurveying(Box::new(Survey::preconditioned(a, m, self.generated)))
                    }
                    (None, None) => Phase::Done,
                }
            }
            Phase::Resurveying(mut survey) => match survey.advance(0, work) {
                Some(spectrum) => {
                    self.report.preconditioned = spectrum;
                    Phase::Done
                }
                None => Phase::Resurveying(survey),
            },
            Phase::Generating(_) | Phase::Adopting(_) | Phase::Done => Phase::Done,
        })
    }

    /// Takes up the problem, and goes on to whatever is not known about it.
    fn adopt(&mut self, generated: Generated, work: &mut usize) -> Result<Phase, Message> {
        let field = self.field.insert(Field::new(generated)?);
        let (a, n) = (field.view.scaled.a.clone(), field.view.problem.order());
        *work += 8 * a.stored();
        (self.report.n, self.report.pattern) = (n, Pattern::of(&a));
        self.report.notes.extend_from_slice(field.view.problem.notes());
        let kept = reorthogonalised::affordable(n);
        if self.plan.reorthogonalise && kept < n.min(self.plan.steps) {
            self.report.notes.push(say!("experiment.few-kept", kept));
        }
        Ok(match field.known_spectrum() {
            Some(spectrum) => self.settle(spectrum),
            None if field.view.reference.is_some() => {
                Phase::Surveying(Box::new(Survey::plain(a, field.view.first_error())))
            }
            None => {
                // Hilbert's matrix has to follow a slider, and more steps would not find its x*.
                let affordable = (MAX_WORK / 4.0 / (a.stored() + 4 * n) as f64) as usize;
                let steps = if self.generated { 100 } else { (20 * n).max(1000).min(affordable) };
                Phase::Solving(Box::new(field.reference_solve(steps)?))
            }
        })
    }

    /// Records the spectrum and what follows from it, and goes on to the preconditioner.
    fn settle(&mut self, mut spectrum: Spectrum) -> Phase {
        let (Some(field), report) = (&mut self.field, &mut self.report) else { return Phase::Done };
        if spectrum.lost() > 0 {
            report.notes.push(say!("experiment.lost-eigenvalues", spectrum.lost(), spectrum.floor));
            if self.reached.0 > FOUND {
                (field.view.reference, spectrum.error) = (None, Vec::new());
            }
        }
        if spectrum.mu() < 0.0 {
            report.notes.push(say!("linear.indefinite"));
        } else if field.view.reference.is_none() {
            report.solution_lost = true;
            report.notes.push(say!("experiment.lost-solution"));
        }
        report.first_error = field.view.first_error().map(|error| vector::norm(&error));
        report.spectrum = spectrum;
        if !self.plan.methods.contains(&Method::Pcg) {
            return Phase::Starting(0);
        }
        Making::new(self.plan.precond, &field.view.scaled.a).map(Phase::Factoring).unwrap_or_else(|reason| {
            report.notes.push(reason);
            self.entrants.retain(|entrant| entrant.0 != Method::Pcg);
            Phase::Starting(0)
        })
    }
}

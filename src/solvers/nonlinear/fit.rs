//! Several methods on one logistic regression, a few milliseconds at a time.

use super::{
    minimizer::Minimizer,
    setup::{Restart, Setup},
};
use crate::problems::objective::{Logistic, Objective};
use crate::solvers::{Run, methods::Method};
use crate::words::Message;
use serde::{Deserialize, Serialize};

/// The most rows in the `points` of a report.
pub const MAX_POINTS: usize = 2000;
/// The multiply-adds in one call of [`Fit::advance`].
const SLICE: f64 = 6e6;

/// A fit in progress.
pub(crate) struct Fit {
    loss: Logistic,
    /// The methods asked for, and last the reference solve.
    minimizers: Vec<Minimizer>,
}

/// How a fit stands.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Report {
    /// The methods, in the order asked for.
    pub entries: Vec<Entry>,
    /// f*: the least value that a reference solve or any method has reached; 0 if `separable`.
    pub minimum: f64,
    /// The best x of the reference solve.
    pub minimiser: Vec<f64>,
    /// Whether μ = 0 and a plane splits the labels, so that there is no minimiser.
    pub separable: bool,
    /// m.
    pub rows: usize,
    /// The rows that `minimiser` classifies right.
    pub right: usize,
    /// With two features, up to [`MAX_POINTS`] evenly chosen rows: both features, then the label.
    pub points: Vec<[f64; 3]>,
}

/// One method's part in a fit.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Entry {
    pub method: Method,
    /// The restarts that were asked for.
    pub restart: Restart,
    /// The run so far.
    pub run: Run,
    /// Whether the run is over.
    pub done: bool,
    /// The evaluations spent on reaching each iterate: `steps + 1` values.
    pub evaluations: Vec<usize>,
    /// The iterates at which the method restarted or was reset.
    pub restarts: Vec<usize>,
    /// The rows that the last iterate classifies right.
    pub right: usize,
}

impl Fit {
    /// Starts one run for each of `methods`, from `x0` or else from zero.
    pub(crate) fn new(loss: Logistic, x0: Option<&[f64]>, methods: &[Setup]) -> Result<Fit, Message> {
        let zero = vec![0.0; loss.examples.features()];
        let x0 = x0.unwrap_or(&zero);
        loss.check(x0)?;
        // Newton's method is blind to the units of the features, but dear with many of them.
        let reference = if x0.len() <= 100 { (Method::DampedNewton, 100) } else { (Method::Lbfgs, 3000) };
        let reference = Setup { tol: 1e-12, maxiter: reference.1, ..Setup::of(reference.0) };
        let mut minimizers = Vec::new();
        for setup in methods {
            minimizers.push(Minimizer::new(&loss, x0, setup.clone())?);
        }
        minimizers.push(Minimizer::new(&loss, &zero, Setup { settle: Some(true), ..reference })?);
        Ok(Fit { loss, minimizers })
    }

    /// Works for a few milliseconds, or for one step if that is longer, and says whether the fit
    /// is over. The method that has had the least work goes next, so the curves grow together.
    pub(crate) fn advance(&mut self) -> bool {
        let mut spent = 0.0;
        while spent < SLICE {
            let running = self.minimizers.iter_mut().filter(|minimizer| !minimizer.is_done());
            let Some(minimizer) = running.min_by_key(|minimizer| minimizer.work() as u64) else {
                return true;
            };
            spent -= minimizer.work();
            minimizer.advance(&self.loss, 1);
            spent += minimizer.work();
        }
        self.minimizers.iter().all(Minimizer::is_done)
    }

    /// How much is done, from 0 to 1. It never falls.
    pub(crate) fn progress(&self) -> f64 {
        let share = |minimizer: &Minimizer| {
            let (run, settings) = (minimizer.run(), minimizer.setup());
            let least = run.residual.iter().fold(f64::INFINITY, |least, &residual| least.min(residual));
            let digits = (least / run.residual[0]).ln() / settings.tol.ln();
            let limits = (run.steps as f64 / settings.maxiter as f64).max(minimizer.work() / settings.work);
            if minimizer.is_done() { 1.0 } else { limits.max(digits).min(1.0) }
        };
        self.minimizers.iter().map(share).sum::<f64>() / self.minimizers.len() as f64
    }

    /// The options of each method in turn; for `gd`, the step is 1/L unless one was given.
    pub(crate) fn setups(&self) -> impl Iterator<Item = &Setup> {
        self.minimizers[..self.minimizers.len() - 1].iter().map(Minimizer::setup)
    }

    /// The fit as it stands.
    pub(crate) fn report(&self) -> Report {
        let examples = &self.loss.examples;
        let mut report = Report { minimum: f64::INFINITY, rows: examples.rows(), ..Report::default() };
        for minimizer in &self.minimizers {
            report.separable |= self.loss.no_minimiser(minimizer.at()).is_some();
            report.minimum = minimizer.run().f.iter().fold(report.minimum, |least, &f| least.min(f));
            report.entries.push(Entry::of(minimizer));
        }
        if let Some(reference) = report.entries.pop() {
            (report.minimiser, report.right) = (reference.run.x, reference.right);
        }
        if report.separable {
            report.minimum = 0.0;
        }
        if examples.features() == 2 {
            let shown = report.rows.min(MAX_POINTS);
            for k in 0..shown {
                let i = (k as u64 * report.rows as u64 / shown as u64) as usize;
                let row = examples.row(i);
                report.points.push([row[0], row[1], examples.labels()[i]]);
            }
        }
        report
    }
}

impl Entry {
    fn of(minimizer: &Minimizer) -> Entry {
        let (mut evaluations, mut restarts) = (vec![1], Vec::new());
        for (k, step) in minimizer.trace()[..minimizer.run().steps].iter().enumerate() {
            evaluations.push(step.evaluations);
            if step.turn.is_some_and(|turn| turn.is_restart()) {
                restarts.push(k);
            }
        }
        let (run, done) = (minimizer.run().clone(), minimizer.is_done());
        Entry {
            method: minimizer.setup().method,
            restart: minimizer.setup().restart,
            run,
            done,
            evaluations,
            restarts,
            right: Logistic::classified_right(minimizer.at()),
        }
    }
}

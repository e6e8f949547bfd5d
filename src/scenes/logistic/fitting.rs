//! From attributes to a fit, in slices short enough to run on the page.

use super::params::{DATA, LABEL, M, MU, N, SEED};
use crate::kit::{Fault, Values, Work, pack};
use crate::linalg::Lanczos;
use crate::problems::objective::{Examples, Logistic, Sampler, Synthetic};
use crate::scenes::parts::race::{MAXITER, METHODS};
use crate::scenes::parts::smooth;
use crate::scenes::parts::system::X0;
use crate::solvers::methods::Method;
use crate::solvers::nonlinear::Setup;
use crate::solvers::nonlinear::fit::Fit;
use crate::words::Message;
use crate::{api, input};

/// The entries of synthetic data that one slice makes: a few milliseconds.
const ENTRIES: usize = 100_000;

/// Whether the fit takes a few milliseconds at most.
pub(super) fn is_short(values: &Values) -> bool {
    let steps = METHODS.get(values).len() * MAXITER.get(values) + 50;
    let size = M.get(values) as f64 * (N.get(values) + 20) as f64 * steps as f64;
    DATA.is_blank(values) && size < 4e6 && N.get(values) <= 30
}

/// What is being done, in order.
#[derive(Default)]
enum Phase {
    Sampling(Sampler),
    /// Finding L for the fixed step 1/L, if that is among the methods.
    Measuring(Logistic, Lanczos),
    Fitting(Fit),
    #[default]
    Failed,
}

struct Fitting {
    phase: Phase,
    mu: f64,
    setups: Vec<Setup>,
    x0: Vec<f64>,
    /// How the data was read.
    notes: Vec<Message>,
    label_choices: Vec<String>,
}

fn measuring(examples: Examples, mu: f64) -> Phase {
    let lanczos = Lanczos::new(examples.features());
    Phase::Measuring(Logistic { examples, mu }, lanczos)
}

pub(super) fn start(values: &Values) -> Result<Box<dyn Work>, Fault> {
    let mu = MU.get(values);
    let (phase, notes, label_choices, mut x0) = if DATA.is_blank(values) {
        let features = N.get(values);
        let synthetic = Synthetic {
            rows: M.get(values),
            features,
            informative: features.div_ceil(3).max(2),
            seed: SEED.get(values) as u64,
        };
        (
            Phase::Sampling(Sampler::new(&synthetic).map_err(M.fault())?),
            Vec::new(),
            Vec::new(),
            synthetic.start(),
        )
    } else {
        let label = Some(LABEL.get(values)).filter(|label| !label.is_empty());
        let (mut dataset, choices) = input::read_dataset_with_choices(DATA.untrimmed(values), label)
            .map_err(if label.is_some() { LABEL } else { DATA }.fault())?;
        let (notes, x0) = (std::mem::take(&mut dataset.notes), vec![0.0; dataset.features]);
        (measuring(api::minimize::examples(dataset), mu), notes, choices, x0)
    };
    if !X0.is_blank(values) {
        x0 = X0.vector(values, x0.len())?;
    }
    let mut setups = Vec::new();
    for method in METHODS.get(values) {
        setups.push(smooth::setup(values, method)?);
    }
    Ok(Box::new(Fitting { phase, mu, setups, x0, notes, label_choices }))
}

impl Fitting {
    /// One more step towards L, and once that is known or not needed, the start of the runs.
    fn measure(&mut self, loss: Logistic, mut lanczos: Lanczos) -> Result<Phase, Fault> {
        if let Some(fixed) = self.setups.iter_mut().find(|setup| setup.method == Method::Gd) {
            let Some(l) = loss.advance_smoothness(&mut lanczos) else {
                return Ok(Phase::Measuring(loss, lanczos));
            };
            fixed.stepsize = Some(1.0 / l).filter(|_| l.is_normal());
        }
        Fit::new(loss, Some(&self.x0), &self.setups).map(Phase::Fitting).map_err(METHODS.fault())
    }
}

impl Work for Fitting {
    fn advance(&mut self) -> Result<f64, Fault> {
        let progress;
        (self.phase, progress) = match std::mem::take(&mut self.phase) {
            Phase::Sampling(mut sampler) => match sampler.advance(ENTRIES) {
                1.0 => (measuring(sampler.finish(), self.mu), 0.05),
                share => (Phase::Sampling(sampler), 0.05 * share),
            },
            Phase::Measuring(loss, lanczos) => (self.measure(loss, lanczos)?, 0.05),
            Phase::Fitting(mut fit) => {
                let progress = if fit.advance() { 1.0 } else { 0.05 + 0.949 * fit.progress() };
                (Phase::Fitting(fit), progress)
            }
            Phase::Failed => (Phase::Failed, 1.0),
        };
        Ok(progress)
    }

    fn report(&self) -> Vec<u8> {
        match &self.phase {
            Phase::Fitting(fit) => {
                pack(&(fit.report(), &self.notes, &self.label_choices, &self.x0[..self.x0.len().min(2)]))
            }
            _ => Vec::new(),
        }
    }
}

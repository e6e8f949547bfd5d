//! Finds the spectrum of A or of M⁻¹A: in full where that is affordable, else by Lanczos.

use super::{Coverage, Spectrum};
use crate::linalg::{Decomposition, Factor, Lanczos, ScalarExt, Symmetric, vector};
use std::sync::Arc;

/// The most unknowns for which all eigenvalues are computed.
pub const MAX_FULL_SPECTRUM: usize = 1_000;

/// The same for M⁻¹A of a generated problem, which has to follow a slider.
pub const MAX_LIVE_SPECTRUM: usize = 200;

/// The Lanczos steps for such a problem when it is larger.
const LIVE_STEPS: usize = 48;

enum Stage {
    /// Building the preconditioned matrix, a row at a time.
    Forming(Vec<f64>),
    Decomposing(Decomposition),
    /// With the most steps.
    Estimating(Lanczos, usize),
}

/// A spectrum being found, in the normalised units.
pub(super) struct Eigensolver {
    a: Arc<Symmetric>,
    factor: Option<Arc<Factor>>,
    has_error: bool,
    stage: Stage,
}

impl Eigensolver {
    /// Starts on `a`, with the components of `error` if that is given.
    pub(super) fn plain(a: Arc<Symmetric>, error: Option<Vec<f64>>) -> Eigensolver {
        let (n, has_error) = (a.order(), error.is_some());
        let stage = match n {
            ..=MAX_FULL_SPECTRUM => {
                Stage::Decomposing(Decomposition::new(&a.to_rows(), error.unwrap_or(vec![0.0; n])))
            }
            _ => Stage::Estimating(Lanczos::new(n), Lanczos::STEPS),
        };
        Eigensolver { a, factor: None, has_error, stage }
    }

    /// Starts on M⁻¹A, which is quick if it has to be `live`.
    pub(super) fn preconditioned(a: Arc<Symmetric>, factor: Arc<Factor>, live: bool) -> Eigensolver {
        let (most, steps) =
            if live { (MAX_LIVE_SPECTRUM, LIVE_STEPS) } else { (MAX_FULL_SPECTRUM, Lanczos::STEPS) };
        let n = a.order();
        let stage =
            if n <= most { Stage::Forming(Vec::new()) } else { Stage::Estimating(Lanczos::new(n), steps) };
        Eigensolver { a, factor: Some(factor), has_error: false, stage }
    }

    /// The share of the work that is done.
    pub(super) fn progress(&self) -> f64 {
        match &self.stage {
            Stage::Forming(rows) => 0.5 * rows.len() as f64 / (self.a.order() as f64).powi(2),
            Stage::Decomposing(work) if self.factor.is_some() => 0.5 + 0.5 * work.progress(),
            Stage::Decomposing(work) => work.progress(),
            Stage::Estimating(lanczos, most) => lanczos.steps() as f64 / *most as f64,
        }
    }

    /// Does the next piece and adds its cost to `work`. The last returns the spectrum, with the
    /// eigenvalues times 2^`power`.
    pub(super) fn advance(&mut self, power: i32, work: &mut usize) -> Option<Spectrum> {
        let (a, n) = (&self.a, self.a.order());
        let product = a.stored() + 10 * n + self.factor.as_ref().map_or(0, |m| 2 * m.parts().stored());
        let times =
            |v: &[f64]| self.factor.as_ref().map_or_else(|| a.times(v), |m| m.transformed_times(a, v));
        let mut spectrum = match &mut self.stage {
            Stage::Forming(rows) if rows.len() < n * n => {
                *work += product;
                rows.extend_from_slice(&times(&vector::axis(n, rows.len() / n)));
                return None;
            }
            Stage::Forming(rows) => {
                *work += 2 * n * n;
                self.stage = Stage::Decomposing(Decomposition::new(rows, vec![0.0; n]));
                return None;
            }
            Stage::Decomposing(decomposition) => {
                let (values, error) = decomposition.advance(work)?;
                Spectrum::new(values, if self.has_error { error } else { &[] }, Coverage::Full)
            }
            Stage::Estimating(lanczos, most) if !lanczos.is_done() && lanczos.steps() < *most => {
                *work += 2 * product;
                lanczos.step(&times);
                return None;
            }
            Stage::Estimating(lanczos, _) => Spectrum::new(&lanczos.estimates(), &[], Coverage::Estimated),
        };
        // A nearly singular M can overflow the products; there is then nothing to show.
        if !vector::all_finite(&spectrum.values) {
            return Some(Spectrum::default());
        }
        let noise = 2.0 * f64::EPSILON * (spectrum.values.len() as f64).sqrt();
        spectrum.floor = (noise * vector::largest(&spectrum.values)).ldexp(power);
        spectrum.values = vector::ldexp(&spectrum.values, power);
        Some(spectrum)
    }
}

//! The axis of eigenvalues, which the charts and the drags share.

use super::params::{SCALE, Spacing};
use super::state::Spectrum;
use crate::picture::Axis;
use crate::problems::Family;

#[derive(Clone, Copy)]
pub(super) struct Scale {
    pub log: bool,
    pub axis: Axis,
}

impl Scale {
    pub(super) fn place(self, lambda: f64) -> f64 {
        if self.log { lambda.log10() } else { lambda }
    }

    pub(super) fn lambda(self, place: f64) -> f64 {
        if self.log { 10.0_f64.powf(place) } else { place }
    }
}

impl Spectrum {
    /// The axis depends on the design and not on the eigenvalues within it, so a drag never moves it.
    pub(super) fn scale(&self) -> Scale {
        let spectrum = &self.report.spectrum;
        let least = spectrum.values.iter().copied().find(|&value| value > spectrum.floor).unwrap_or(1.0);
        let (mu, l) = match self.design.as_ref().map(|design| (design.family, design)) {
            Some((Family::Poisson1d, _)) => (least, 4.0),
            Some((Family::Poisson2d, _)) => (least, 8.0),
            Some((Family::Hilbert, _)) | None => (least, spectrum.l()),
            Some((_, design)) => (if design.mu > 0.0 { design.mu } else { least }, design.l),
        };
        let fitted = self.design.as_ref().is_none_or(|design| design.family == Family::Hilbert);
        let log = match SCALE.get(&self.values) {
            Spacing::Auto => fitted && l > 1e3 * mu && spectrum.mu() >= 0.0,
            Spacing::Log => l > 0.0,
            Spacing::Linear => false,
        };
        let high =
            if spectrum.l() <= 1.15 * l && spectrum.l() > 0.02 * l { 1.15 * l } else { 1.15 * spectrum.l() };
        let low = if least >= mu / 2.0 { mu / 2.0 } else { least / 2.0 };
        let linear = Axis::linear((1.1 * spectrum.mu()).min(-0.03 * high), high.max(0.0));
        Scale { log, axis: if log { Axis::log(low.log10(), high.log10()) } else { linear } }
    }
}

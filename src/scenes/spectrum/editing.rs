//! Dragging, merging and adding eigenvalues.

use super::params::EIGENVALUES;
use super::state::Spectrum;
use crate::geometry::ticks;
use crate::kit::{Drag, Edits};
use crate::picture::HandleId;
use crate::words::number;

/// A dragged eigenvalue merges with one that is this many pixels away.
const MERGING: f64 = 5.0;

impl Spectrum {
    /// Moves an eigenvalue with all that equal it, and merges them with any that they reach.
    pub(super) fn drag_eigenvalue(&self, drag: &Drag, edits: &mut Edits) {
        let (mut list, scale, pixel) = (self.report.spectrum.editable(), self.scale(), drag.view.pixel.x);
        let Some(HandleId::Eigenvalue(place)) = drag.id() else { return };
        let Some(&from) = list.get(place) else { return };
        let moves = |value: f64| (value - from).abs() <= 1e-12 * from.abs();
        let free = if scale.log {
            number::round(scale.lambda(drag.to.x), 3)
        } else {
            ticks::snap(drag.to.x.max(pixel), pixel)
        };
        let gap = |value: f64| (scale.place(value) - drag.to.x).abs();
        let near = list.iter().copied().filter(|&value| {
            !moves(value) && gap(value) < MERGING * pixel && (value - from) * (free - from) > 0.0
        });
        let to = near.reduce(|best, value| if gap(value) < gap(best) { value } else { best }).unwrap_or(free);
        list.iter_mut().filter(|value| moves(**value)).for_each(|value| *value = to);
        write(&list, edits);
    }

    /// Adds an eigenvalue in the middle of the widest gap.
    pub(super) fn add_eigenvalue(&self, edits: &mut Edits) {
        let (spectrum, mut widest) = (&self.report.spectrum, (0.0, self.report.spectrum.l() / 2.0));
        for pair in spectrum.values.windows(2).filter(|pair| pair[1] > pair[0]) {
            if pair[1] - pair[0] > widest.0 {
                widest = (pair[1] - pair[0], (pair[0] + pair[1]) / 2.0);
            }
        }
        write(&[spectrum.editable(), vec![widest.1]].concat(), edits);
    }
}

fn write(list: &[f64], edits: &mut Edits) {
    EIGENVALUES.set(edits, &list.iter().map(|&value| number::round(value, 6)).collect::<Vec<_>>());
}

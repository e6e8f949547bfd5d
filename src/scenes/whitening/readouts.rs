//! The live matrices, the two maps, and the products of u and v.

use super::angle;
use super::params::{PAIR, TRAP};
use super::state::Whitening;
use crate::geometry::Map;
use crate::kit::{Page, Readout, Slot};
use crate::scenes::parts::coordinates::Factor;
use crate::scenes::parts::{UNKNOWN, cleaned, named_matrix};
use crate::words::{Math, Message, number};

/// `name` = the matrix, to three digits, without the rounding of terms as large as `size`.
fn matrix(name: &str, map: Map, size: f64) -> Message {
    let entries = map.rows().map(|entry| number::round(cleaned(entry, size), 3));
    named_matrix(name, &entries)
}

fn degrees(size: f64) -> Math {
    Math(angle::degrees(size, 3))
}

impl Whitening {
    /// Whether u and v are shown, and have an angle between them.
    fn is_paired(&self) -> bool {
        PAIR.get(&self.values) && self.pair.vectors.iter().all(|v| v.length() > 0.0)
    }

    pub(super) fn show_readouts(&self, page: &mut Page) {
        let ([first, second], kappa) = (self.bowl.ellipse.values, self.bowl.system.analysis.kappa());
        let q = Map::turn(self.bowl.ellipse.first);
        let w = Map::diagonal(1.0 / first.sqrt(), 1.0 / second.sqrt()).after(q.transposed());
        page.readouts("matrices", Slot::Side, say!("whitening.matrices"), &|| {
            vec![Readout::Formulas(vec![
                matrix("Q", q, 1.0),
                matrix("Λ", Map::diagonal(first, second), 0.0),
                matrix("W = Λ^{−1/2}Q^T", w, 1e-3 / first.max(second).sqrt()),
                matrix("WAW^T", w.after(self.bowl.a).after(w.transposed()), kappa.sqrt()),
            ])]
        });
        page.readouts("maps", Slot::Side, say!("whitening.maps"), &|| {
            [say!("whitening.points"), say!("whitening.gradients"), say!("whitening.back")]
                .map(Readout::Words)
                .into()
        });
        let [(plain, real_angle), (energy, round_angle)] = self.pair.products();
        if self.is_paired() && !TRAP.get(&self.values) {
            let round = match page.step < self.change.end() {
                true => say!("whitening.energy", Math(UNKNOWN.into()), Math(UNKNOWN.into())),
                false => say!("whitening.energy", energy, degrees(round_angle)),
            };
            page.readouts("pair", Slot::Side, say!("whitening.pair"), &|| {
                vec![
                    Readout::Words(say!("whitening.plain", plain, degrees(real_angle))),
                    Readout::Words(round.clone()),
                ]
            });
        }
    }

    /// Says what the picture shows at the playhead, and not what it has yet to show.
    pub(super) fn summarise(&self, page: &mut Page) {
        let (kappa, [_, (_, round_angle)]) = (self.bowl.system.analysis.kappa(), self.pair.products());
        if page.step < self.change.end() {
            return page.summary.push(match self.change.factor(page.step) {
                None => say!("change.before"),
                Some(Factor::Turn) => say!("change.turning"),
                _ if TRAP.get(&self.values) => say!("change.squeezing"),
                _ => say!("change.stretching"),
            });
        }
        if TRAP.get(&self.values) {
            return page.summary.push(say!("whitening.trap", kappa, kappa * kappa));
        }
        if !self.is_paired() && self.tracks.iter().all(|track| track.run.steps < 2) {
            page.summary.push(say!("change.round"));
        }
        if self.is_paired() {
            page.summary.push(if round_angle == 90.0 {
                say!("whitening.conjugate")
            } else {
                say!("whitening.not-conjugate", degrees(round_angle))
            });
        }
        for track in self.tracks.iter().filter(|track| track.run.steps > 1) {
            page.summary.push(Message::named("whitening.path", track.method.name()));
        }
    }
}

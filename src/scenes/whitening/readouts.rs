//! The live matrices, the two maps, and the products of u and v.

use super::Whitening;
use crate::geometry::Map;
use crate::scenes::kit::{Page, Readout, Slot};
use crate::scenes::parts::cleaned;
use crate::words::{Math, Message, math, number};

/// `name` = the matrix, to three digits, without the rounding of terms as large as `size`.
fn matrix(name: &str, map: Map, size: f64) -> Message {
    let entries = map.rows().map(|entry| number::round(cleaned(entry, size), 3));
    math(format!("{name} = {}", number::show_matrix(&entries, 2)))
}

impl Whitening {
    pub(super) fn explain(&self, page: &mut Page) {
        let ([first, second], kappa) = (self.bowl.oval.values, self.bowl.system.analysis.kappa());
        let q = Map::turn(self.bowl.oval.first);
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
        // An angle that is nearly right gets the digits that show it is not.
        let degrees = |angle: f64| {
            let digits = (3..16).find(|&digits| number::round(angle, digits) != 90.0).unwrap_or(3);
            Math(number::show_digits(angle, digits))
        };
        let paired = self.values.flag("pair") && self.pair.vectors.iter().all(|v| v.length() > 0.0);
        if paired && !self.values.flag("trap") {
            page.readouts("pair", Slot::Side, say!("whitening.pair"), &|| {
                vec![
                    Readout::Words(say!("whitening.plain", plain, degrees(real_angle))),
                    Readout::Words(say!("whitening.energy", energy, degrees(round_angle))),
                ]
            });
        }
        if self.values.flag("trap") {
            return page.summary.push(say!("whitening.trap", kappa, kappa * kappa));
        }
        if paired {
            page.summary.push(if round_angle == 90.0 {
                say!("whitening.conjugate")
            } else {
                say!("whitening.not-conjugate", degrees(round_angle))
            });
        }
        for racer in self.racers.iter().filter(|racer| racer.run.steps > 1) {
            page.summary.push(Message::named("whitening.path", racer.method.name()));
        }
    }
}

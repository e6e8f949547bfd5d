//! Practice: the next iterate is hidden until the student has guessed it.

use super::listing::{Event, Line};
use super::{Directions, drawn};
use crate::geometry::camera::Triple;
use crate::linalg::vector;
use crate::scenes::kit::{Page, Slot};
use crate::scenes::parts::sub;
use crate::words::{Math, Message, number};

impl Directions {
    pub(super) fn is_revealed(&self, step: f64) -> bool {
        self.values.optional("revealed") == Some(step.floor())
    }

    /// Where the guess is. Until there is one it waits a little way from the last iterate.
    pub(super) fn guessed(&self, step: f64) -> Triple {
        let reach = (drawn(&self.worked.rows[0].x) - super::triple(&self.system().analysis.centre)).amax();
        let waiting = drawn(&self.worked.rows[step as usize].x) + Triple::new(-0.1, 0.2, 0.0) * reach;
        self.guess.as_deref().map_or(waiting, drawn)
    }

    pub(super) fn practise(&self, page: &mut Page, table_slot: Slot) {
        let k = page.step as usize;
        let revealed = self.is_revealed(page.step) && k < self.worked.moves.len();
        let known = k + usize::from(revealed);
        if table_slot != Slot::Stage {
            self.draw(page, known as f64, None);
        }
        page.readouts("listing", Slot::Side, say!("directions.listing"), &|| vec![self.listing(None)]);
        if revealed {
            let direction = if k == 0 {
                Event { line: Line::FirstDirection, k }
            } else {
                Event { line: Line::Turn, k: k - 1 }
            };
            let lines = [direction, Event { line: Line::Length, k }, Event { line: Line::Step, k }];
            page.readouts("line", Slot::Side, say!("practice.working"), &|| {
                lines.map(|event| self.worked_line(event).remove(0)).into()
            });
        }
        page.readouts("table", table_slot, say!("directions.table"), &|| self.table(known, Some(known)));
        page.summary.push(match revealed {
            _ if self.worked.moves.is_empty() => self.outcome(),
            true => self.verdict(k),
            false => say!("practice.ask", Math(sub("x", k + 1))),
        });
    }

    /// How close the guess came, as a share of the step.
    fn verdict(&self, k: usize) -> Message {
        let answer = &self.worked.rows[k + 1].x;
        let stated = Math(format!("{} = {}", sub("x", k + 1), super::notation::tuple(answer)));
        let Some(guess) = &self.guess else { return say!("practice.answer", stated) };
        let miss = vector::norm(&vector::difference(&vector::values(guess), &vector::values(answer)));
        let share = miss / vector::norm(&vector::values(&self.worked.moves[k].shift));
        match share {
            _ if guess == answer || miss == 0.0 => say!("practice.exact", stated),
            ..0.05 => say!("practice.close", stated, miss, number::round(100.0 * share, 2)),
            _ => say!("practice.far", stated, miss, number::round(100.0 * share, 2)),
        }
    }
}

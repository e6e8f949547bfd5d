//! Practice: the next step is hidden until the student has worked it, or gives up.

use super::answer::{Asked, Mark};
use super::params::CHECKED;
use super::program::{Event, Line};
use super::state::Directions;
use crate::kit::{Page, Readout, Slot};
use crate::linalg::vector;
use crate::words::{Math, Message, number};

fn both(first: Message, second: Message) -> Message {
    say!("practice.both", first, second)
}

impl Directions {
    pub(super) fn practise(&self, page: &mut Page, table_slot: Slot) {
        let k = page.step as usize;
        let known = k + usize::from(self.is_revealed(k));
        if self.is_pictured() {
            self.draw(page, known as f64, None);
        }
        page.readouts("listing", Slot::Side, say!("directions.listing"), &|| vec![self.listing(None)]);
        if known > k {
            page.readouts("line", Slot::Side, say!("practice.working"), &|| self.step_working(k));
        }
        page.readouts("table", table_slot, say!("directions.table"), &|| self.table(known, Some(known)));
        page.summary.push(self.verdict(k));
    }

    /// The numbers of every line from the gradient at x_k to x_{k+1}.
    fn step_working(&self, k: usize) -> Vec<Readout> {
        let is_in_step =
            |event: &&Event| event.at() == k && !matches!(event.line, Line::FirstResidual | Line::Residual);
        let numbers = |&event: &Event| {
            let mut readouts = self.worked_line(event);
            readouts.pop();
            readouts
        };
        self.events.iter().filter(is_in_step).flat_map(numbers).collect()
    }

    fn name(&self, asked: Asked, k: usize) -> Math {
        let (template, k) = asked.symbol(k);
        Math(self.notation.write(template, Some(k)))
    }

    /// `α_0 = 1/2`.
    fn statement(&self, asked: Asked, k: usize) -> Math {
        let ((template, index), answer) = (asked.symbol(k), self.answer(asked, k).unwrap_or_default());
        Math(match asked {
            Asked::Inverse => {
                let matrix = self.numerals.matrix(&answer, self.problem.order());
                format!("{} {} {matrix}", self.name(asked, k).0, self.numerals.relation(&answer))
            }
            _ => self.stated(template, index, &answer),
        })
    }

    /// The question of step `k`, or what there is to say of the answers to it.
    pub(super) fn verdict(&self, k: usize) -> Message {
        if self.working.moves.is_empty() {
            return self.outcome();
        }
        let (marks, is_revealed) = (self.marks(k), self.is_revealed(k));
        if let Some(&(asked, mark)) = marks.iter().find(|mark| mark.1 > Mark::Rounded) {
            let complaint = self.complaint(asked, mark, k, marks[0].0 == asked);
            return if is_revealed { both(complaint, self.correction(asked, k)) } else { complaint };
        }
        let (next, x) = (self.name(Asked::Point, k), self.statement(Asked::Point, k));
        let point = self.guess(Asked::Point).zip(self.answer(Asked::Point, k));
        let is_carried = point.is_some_and(|(guess, answer)| guess.mark(&answer) > Mark::Rounded);
        let verdict = match marks.last() {
            Some((Asked::Point, _)) if marks.iter().all(|mark| mark.1 == Mark::Exact) => {
                say!("practice.exact", x)
            }
            Some((Asked::Point, _)) if !is_carried && self.rescaling(k).is_some() => {
                say!("practice.rescaled", x)
            }
            Some((Asked::Point, _)) if is_carried => say!("practice.carried", x),
            Some((Asked::Point, _)) => say!("practice.rounded", x),
            _ if is_revealed => say!("practice.answer", x),
            Some(_) => say!("practice.so-far", next),
            None if CHECKED.get(&self.values) == Some(k) => say!("practice.empty"),
            None => say!("practice.ask", next),
        };
        let is_over = is_revealed && k + 1 == self.working.moves.len();
        if is_over { both(verdict, say!("practice.last")) } else { verdict }
    }

    /// Names the first wrong line, and the slip in it. `is_first` if no earlier line was answered.
    fn complaint(&self, asked: Asked, mark: Mark, k: usize, is_first: bool) -> Message {
        let name = self.name(asked, k);
        if mark == Mark::Nearly {
            return say!("practice.nearly", name);
        }
        let wrong = if is_first { say!("practice.wrong", name) } else { say!("practice.first-wrong", name) };
        if asked == Asked::Length && self.rescaling(k).is_some() {
            return both(wrong, say!("slip.rescaled"));
        }
        match self.guess(asked).and_then(|guess| self.slip(asked, k, guess)) {
            Some(slip) => both(wrong, slip),
            None if is_first && asked == Asked::Point && !self.is_revealed(k) => {
                both(wrong, say!("practice.earlier"))
            }
            None => wrong,
        }
    }

    /// The right answer, and for the iterate how far off the guess is, as a share of the step.
    fn correction(&self, asked: Asked, k: usize) -> Message {
        let stated = self.statement(asked, k);
        let Some(guess) = self.guess(asked).filter(|_| asked == Asked::Point) else {
            return say!("practice.answer", stated);
        };
        let miss =
            vector::norm(&vector::difference(&guess.values, &vector::values(&self.working.rows[k + 1].x)));
        let share = miss / vector::norm(&vector::values(&self.working.moves[k].shift));
        say!("practice.far", stated, miss, number::round(100.0 * share, 2))
    }
}

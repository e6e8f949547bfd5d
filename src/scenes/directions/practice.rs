//! Practice: the next step is hidden until the student has worked it, or gives up.

use super::answer::{Asked, Guess, Mark};
use super::lines::{Event, Line};
use super::params::{CHECKED, REVEALED, StepRule};
use super::{Directions, drawn};
use crate::geometry::camera::Triple;
use crate::kit::{Page, Readout, Slot};
use crate::linalg::{Number, Scalar, vector};
use crate::solvers::linear::worked::Recipe;
use crate::words::{Math, Message, number};

/// The cosine between a direction and the same one rounded to three digits is larger than this.
const PARALLEL: f64 = 1.0 - 1e-5;

fn both(first: Message, second: Message) -> Message {
    say!("practice.both", first, second)
}

impl Directions {
    pub(super) fn answer(&self, asked: Asked, k: usize) -> Option<Vec<Number>> {
        asked.answer(&self.plan, &self.working, k)
    }

    pub(super) fn guess(&self, asked: Asked) -> Option<&Guess> {
        self.guesses.iter().find(|guess| guess.0 == asked).map(|guess| &guess.1)
    }

    /// The mark of each line of step `k` that was answered, once marks have been asked for.
    pub(super) fn marks(&self, k: usize) -> Vec<(Asked, Mark)> {
        let is_judged = [CHECKED, REVEALED].iter().any(|key| key.get(&self.values) == Some(k));
        let mut marks = Vec::new();
        for (asked, guess) in self.guesses.iter().filter(|_| is_judged) {
            let Some(answer) = self.answer(*asked, k) else { continue };
            let follows =
                self.carried(*asked, k, &marks).is_some_and(|own| guess.mark(&own) <= Mark::Rounded)
                    || (*asked == Asked::Direction && self.rescaling(k).is_some());
            let is_other = *asked == Asked::Length && self.rescaling(k).is_some();
            let mark = if is_other { Mark::Wrong } else { guess.mark(&answer) };
            marks.push((*asked, mark.min(if follows { Mark::Rounded } else { Mark::Wrong })));
        }
        marks
    }

    /// How many times longer the student's direction is, if it is the right one at a length of their own. An exact
    /// search makes up for that, unless a β goes on to use the length.
    fn rescaling(&self, k: usize) -> Option<f64> {
        let (guess, right) = (self.guess(Asked::Direction)?, &self.working.moves.get(k)?.d);
        let (own, d) = (&guess.values, vector::values(right));
        let factor = vector::norm(own) / vector::norm(&d);
        let cosine = vector::dot(&vector::unit(own), &vector::unit(&d));
        let is_free = self.plan.rule == Some(StepRule::Exact) && !self.plan.has_beta();
        (is_free && cosine > PARALLEL && guess.mark(right) > Mark::Nearly).then_some(factor)
    }

    /// The line `asked` of step `k`, worked from those of the student's earlier lines that `marks` accept.
    fn carried(&self, asked: Asked, k: usize, marks: &[(Asked, Mark)]) -> Option<Vec<Number>> {
        let own = |line| Some(&self.guess(line).filter(|_| marks.contains(&(line, Mark::Rounded)))?.values);
        let (row, step) = (&self.working.rows[k], &self.working.moves[k]);
        let moved = |from: &[Number], by: f64, along: &[f64]| -> Vec<f64> {
            from.iter().zip(along).map(|(from, along)| from.value() + by * along).collect()
        };
        let times = |matrix: &[f64], v: &[f64]| -> Vec<f64> {
            matrix.chunks(v.len()).map(|row| vector::dot(row, v)).collect()
        };
        let d = match (own(Asked::Direction), own(Asked::Beta), own(Asked::Inverse)) {
            (Some(d), ..) => d.clone(),
            (_, Some(beta), _) => moved(&step.u, beta[0], &vector::values(&self.working.moves[k - 1].d)),
            (.., Some(h)) => times(h, &vector::values(&row.r)),
            _ => vector::values(&step.d),
        };
        let alpha = match (own(Asked::Length), self.problem.form()) {
            (Some(alpha), _) => alpha[0],
            (_, Some(form)) if asked == Asked::Length && self.plan.rule == Some(StepRule::Exact) => {
                // CG's numerator has no d in it.
                let top = match self.plan.recipe() {
                    Some(Recipe::Cg | Recipe::Pcg(_)) => step.alpha.top.value(),
                    _ => vector::dot(&d, &vector::values(&row.r)),
                };
                top / vector::dot(&d, &times(&vector::values(&form.a), &d))
            }
            _ => step.alpha.value.value() / self.rescaling(k).unwrap_or(1.0),
        };
        Some(Number::decimals(&match asked {
            Asked::Direction => d,
            Asked::Length => vec![alpha],
            Asked::Point => moved(&row.x, alpha, &d),
            Asked::Beta | Asked::Inverse => return None,
        }))
    }

    /// Whether the working of step `k` is on show: because it was asked for, or has been got right.
    pub(super) fn is_revealed(&self, k: usize) -> bool {
        let marks = self.marks(k);
        let is_solved = marks.iter().all(|mark| mark.1 <= Mark::Rounded)
            && marks.iter().any(|mark| mark.0 == Asked::Point);
        k < self.working.moves.len() && (is_solved || REVEALED.get(&self.values) == Some(k))
    }

    /// Where the guess is. Until there is one it waits a little way from the last iterate.
    pub(super) fn guessed(&self, k: usize) -> Triple {
        let reach = (self.iterate(0) - self.centre()).amax();
        let aside = if self.problem.order() > 1 { Triple::new(-0.1, 0.2, 0.0) } else { Triple::x() * 0.35 };
        let waiting = drawn(&self.working.rows[k].x) + aside * reach;
        self.guess(Asked::Point).map_or(waiting, |guess| super::triple(&guess.values))
    }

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

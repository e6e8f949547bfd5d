//! Marking a step's answers, each in the light of the student's earlier ones.

use super::answer::{Asked, Guess, Mark};
use super::params::{CHECKED, REVEALED, StepRule};
use super::state::Directions;
use crate::geometry::camera::Triple;
use crate::linalg::{Number, Scalar, vector};
use crate::scenes::parts::space::triple;
use crate::solvers::linear::worked::Recipe;

/// The cosine between a direction and the same one rounded to three digits is larger than this.
const PARALLEL: f64 = 1.0 - 1e-5;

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
    pub(super) fn rescaling(&self, k: usize) -> Option<f64> {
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
        let waiting = self.iterate(k) + aside * reach;
        self.guess(Asked::Point).map_or(waiting, |guess| triple(&guess.values))
    }
}

//! The usual slips. Each is recognised by working the step with that slip in it.

use super::answer::{Asked, Guess, Mark};
use super::state::Directions;
use super::working::inverse;
use crate::input::formula::QuadraticForm;
use crate::linalg::{Number, Scalar, ScalarExt, vector};
use crate::words::{Math, Message};

impl Directions {
    /// The slip that leads to `guess` for the line `asked` of step `k`, if a known one does.
    pub(super) fn slip(&self, asked: Asked, k: usize, guess: &Guess) -> Option<Message> {
        // Finding it takes several runs, and every frame asks.
        let mut known = self.last_slip.borrow_mut();
        known.take_if(|known| known.0 != k);
        known.get_or_insert_with(|| (k, self.find_slip(asked, k, guess))).1.clone()
    }

    fn find_slip(&self, asked: Asked, k: usize, guess: &Guess) -> Option<Message> {
        let fits = |answer: &[Number]| guess.mark(answer) < Mark::Wrong;
        let forgotten = || self.forgotten(asked, k).filter(|(answer, _)| fits(answer)).map(|slip| slip.1);
        let within_line =
            || self.within_line(asked, k).into_iter().find(|slip| fits(&slip.0)).map(|slip| slip.1);
        // From the origin a wrong sign of b also reverses d, but without an f there is no b to misread.
        let is_plain = asked == Asked::Direction && self.problem.formula.is_none();
        forgotten()
            .or_else(|| is_plain.then(within_line).flatten())
            .or_else(|| self.misread(asked, k, &fits))
            .or_else(within_line)
            .or_else(|| self.rescaled(asked, k, guess))
    }

    /// A and b taken wrongly from f.
    fn misread(&self, asked: Asked, k: usize, fits: &dyn Fn(&[Number]) -> bool) -> Option<Message> {
        // Later on, a lone small fraction fits one of these too often by chance.
        let form =
            self.problem.form().filter(|_| k == 0 || matches!(asked, Asked::Direction | Asked::Point))?;
        let n = self.problem.order();
        // A with its diagonal, and the rest, times these powers of two.
        let with_a = |diagonal: i32, others: i32| {
            let entry =
                |(i, a): (usize, &Number)| a.ldexp(if i.is_multiple_of(n + 1) { diagonal } else { others });
            QuadraticForm { a: form.a.iter().enumerate().map(entry).collect(), ..form.clone() }
        };
        let formula = |template: &str| Math(self.notation.write(template, None));
        let f = formula("§f = \\frac{1}{2}x^TAx − b^Tx + c");
        let half = say!("slip.half", f.clone(), formula("A"));
        let slips = [
            (
                QuadraticForm { b: form.b.iter().map(|b| -b.clone()).collect(), ..form.clone() },
                say!("slip.sign-of-b", f),
            ),
            (with_a(-1, -1), half.clone()),
            (with_a(1, 1), half.clone()),
            (with_a(-1, 0), half),
            (with_a(0, 1), say!("slip.cross-term", formula("A"))),
            (with_a(0, -1), say!("slip.cross-term", formula("A"))),
        ];
        let leads_there = |form: &QuadraticForm| {
            let working = self.plan.cut_to(k + 1).work(&self.problem.with_form(form)?).ok()?;
            Some(fits(&asked.answer(&self.plan, &working, k)?))
        };
        slips.into_iter().find(|slip| leads_there(&slip.0) == Some(true)).map(|slip| slip.1)
    }

    /// A step of steepest descent where the method remembers its past.
    fn forgotten(&self, asked: Asked, k: usize) -> Option<(Vec<Number>, Message)> {
        let message = match self.plan.has_beta() {
            _ if k == 0 => return None,
            true => say!("slip.no-beta", Math(self.notation.write("β_KD_K", Some(k - 1)))),
            false if self.plan.learns_inverse() => {
                say!("slip.no-update", Math(self.notation.write("H_K", Some(k))))
            }
            false => return None,
        };
        let plan = self.plan.forgetful();
        let working = plan.work(&self.problem.starting_at(&self.working.rows[k].x)?).ok()?;
        let answer =
            if asked == Asked::Beta { vec![Number::of(0.0)] } else { asked.answer(&plan, &working, 0)? };
        Some((answer, message))
    }

    /// What one line gives when its own formula is misremembered.
    fn within_line(&self, asked: Asked, k: usize) -> Vec<(Vec<Number>, Message)> {
        let Some(right) = asked.answer(&self.plan, &self.working, k) else { return Vec::new() };
        let (x, step) = (&self.working.rows[k].x, &self.working.moves[k]);
        let moved = |from: &[Number], by: Number, along: &[Number]| {
            let mut to = from.to_vec();
            Number::add_scaled(&mut to, &by, along);
            to
        };
        let sign = (right.iter().map(|part| -part.clone()).collect(), say!("slip.sign"));
        match asked {
            Asked::Beta | Asked::Length => {
                vec![sign, (vec![Number::of(1.0) / right[0].clone()], say!("slip.upside-down"))]
            }
            Asked::Inverse => vec![(inverse(&right), say!("slip.inverse"))],
            Asked::Direction => {
                let earlier = k.checked_sub(1).map(|k| &self.working.moves[k]);
                let subtracted = earlier
                    .and_then(|last| Some(moved(&step.u, -last.beta.as_ref()?.value.clone(), &last.d)));
                let subtracted = subtracted.map(|d| (d, say!("slip.minus-beta")));
                [(sign.0, say!("slip.uphill"))].into_iter().chain(subtracted).collect()
            }
            Asked::Point => vec![
                (moved(x, -step.alpha.value.clone(), &step.d), say!("slip.backwards")),
                (moved(x, Number::of(1.0), &step.d), say!("slip.no-alpha")),
                (step.shift.clone(), say!("slip.no-start", Math(self.notation.write("x_K", Some(k))))),
            ],
        }
    }

    /// A direction that points the right way with another length, as in books that normalise it.
    fn rescaled(&self, asked: Asked, k: usize, guess: &Guess) -> Option<Message> {
        let d = vector::values(&self.working.moves[k].d);
        let factor = vector::norm(&guess.values) / vector::norm(&d);
        let scaled: Vec<f64> = d.iter().map(|part| part * factor).collect();
        let is_parallel = factor > 0.0 && guess.mark(&Number::decimals(&scaled)) <= Mark::Rounded;
        (asked == Asked::Direction && d.len() > 1 && is_parallel).then(|| say!("slip.length"))
    }
}

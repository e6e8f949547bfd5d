//! Which controls apply, what they show, and what a change of one does to the rest.

use super::answer::{Asked, Mark};
use super::exercise::next_seed;
use super::params::*;
use super::problem::{Source, exact_matrix};
use super::state::Directions;
use crate::kit::common::{STEP, VIEW};
use crate::kit::{Change, Control, Edits, Param};
use crate::linalg::{Number, Scalar};
use crate::scenes::parts::bowl::ANCHOR;
use crate::scenes::parts::ellipse::AXIS;
use crate::scenes::parts::first_guess::{ALPHA0, H0, SHRINK};
use crate::scenes::parts::numerals::FRACTIONS;
use crate::scenes::parts::race::{AHEAD, STEPSIZE};
use crate::scenes::parts::smooth::{self, C1, C2};
use crate::scenes::parts::system::{A, B, X0};
use crate::solvers::methods::Method;
use crate::solvers::nonlinear::Family;
use crate::solvers::{Arithmetic, Stop};
use crate::words::{Message, math, number};
use std::slice::from_ref;

/// A vector or a matrix as it would be typed.
fn typed(entries: &[Number], columns: usize) -> String {
    let row = |row: &[Number]| row.iter().map(spelt).collect::<Vec<_>>().join(" ");
    entries.chunks(columns).map(row).collect::<Vec<_>>().join("; ")
}

/// A number as a decimal if that is exact, and otherwise as a fraction.
fn spelt(value: &Number) -> String {
    let is_short = number::round(value.value(), 12) == value.value();
    if is_short { number::write(value.value()) } else { value.text() }
}

/// Takes away the answers of Practice and their marks.
pub(super) fn forget_answers(edits: &mut Edits) {
    edits.remove(GUESSES);
    edits.remove(&[&CHECKED, &REVEALED]);
}

impl Directions {
    pub(super) fn respond(&self, change: &Change, edits: &mut Edits) {
        smooth::edit_restart(change, &self.problem.order().to_string(), edits);
        if change.is(&[&CHECK]) {
            CHECKED.set(edits, change.step as usize);
        } else if change.is(&[&REVEAL]) {
            REVEALED.set(edits, change.step as usize);
        } else if change.is(GUESSES) {
            edits.remove(&[&CHECKED]);
        } else if change.is(&[&NEXT]) {
            STEP.set(edits, change.step.floor() + 1.0);
            forget_answers(edits);
        } else if change.is(&[&F, &A, &B, &X0, &METHOD, &RULE, &PRACTICE, &EXERCISE, &ANOTHER]) {
            edits.remove(&[&STEP, &AXIS, &ANCHOR]);
            forget_answers(edits);
        }
        if change.is(&[&F]) {
            // The view that a drag left is another function's.
            edits.remove(&[&VIEW]);
        }
        if change.is(&[&ANOTHER]) {
            EXERCISE.set(edits, &next_seed(EXERCISE.get(&self.values)));
        }
        if change.is(&[&ANOTHER, &EXERCISE]) {
            edits.remove(&[&F, &X0, &U, &M, &H0, &VIEW]);
        } else if change.is(&[&F]) && matches!(self.problem.source, Source::Exercise(_)) {
            // An exercise that is edited becomes the user's own, from the same start.
            edits.remove(&[&EXERCISE]);
            edits.set(X0.name, &typed(&self.problem.x0, self.problem.order()));
        }
    }

    /// Hides a control that does not apply. `k` is the step that Practice asks for.
    pub(super) fn offer(&self, control: &mut Control, k: usize) {
        let (plan, practising) = (&self.plan, self.practising());

        control.show_if(&[&A, &B], self.problem.source == Source::Fields);
        control.show_if(&[&DIRECTIONS, &ORTHOGONAL], plan.method == Method::Cd);
        control.show_if(&[&U], !plan.own.is_empty());
        control.show_if(&[&M], plan.method == Method::Pcg);
        control.show_if(&[&FORM], plan.method == Method::Cg);
        control.show_if(&[&RULE], plan.method.family().is_some_and(Family::searches));
        control.show_if(&[&STEPSIZE], plan.rule == Some(StepRule::Fixed));
        control.show_if(&[&ALPHA0, &SHRINK], plan.rule == Some(StepRule::Armijo));
        control.show_if(&[&C1], plan.lists_trials());
        control.show_if(&[&C2], plan.rule == Some(StepRule::Wolfe));
        control.show_if(&[&H0], plan.learns_inverse());
        control.show_if(&[&FRACTIONS], ARITHMETIC.get(&self.values) == Arithmetic::Exact);
        control.show_if(
            &[&COMPONENTS],
            matches!(self.problem.order(), 2 | 3) && self.working.run.stop == Stop::Converged,
        );
        control.show_if(&[&AHEAD], !practising);
        control.show_if(&[&ANOTHER, &CHECK], practising);
        control.show_if(&[&EXERCISE], EXERCISE.is_set(&self.values));
        for asked in Asked::ALL {
            control.show_if(&[asked.param()], practising && self.answer(asked, k).is_some());
        }
        if control.is(&[&REVEAL, &NEXT]) {
            let (is_revealed, steps) = (self.is_revealed(k), self.working.moves.len());
            control.show_if(&[&REVEAL], practising && !is_revealed && k < steps);
            control.show_if(&[&NEXT], practising && is_revealed && k + 1 < steps);
        }
        smooth::adjust_restart(&self.values, control);
    }

    /// Gives a control the value in use, and what its text was understood as.
    pub(super) fn fill_in(&self, control: &mut Control, k: usize) {
        let (problem, numerals, n) = (&self.problem, self.numerals, self.problem.order());
        let is = |param: &Param| control.is(&[param]);
        let (automatic, understood) = if is(&F) {
            (self.problem_text(), self.problem_understood())
        } else if is(&X0) {
            // Plain numbers need no echo, and nor does a text that looks like its echo.
            let (text, echo) = (X0.typed(&self.values), numerals.tuple(&problem.x0));
            let bare = |text: &str| text.replace(' ', "").replace('−', "-");
            let is_plain = text.chars().all(|letter| "0123456789 -./".contains(letter));
            (Some(typed(&problem.x0, n)), (!is_plain && bare(text) != bare(&echo)).then(|| math(echo)))
        } else if is(&A) {
            (None, exact_matrix(&self.values, A).ok().map(|a| math(numerals.matrix(&a, a.len().isqrt()))))
        } else if is(&B) {
            problem.form().map(|form| (typed(&form.b, n), math(numerals.column(&form.b)))).unzip()
        } else if is(&H0) {
            let h0 = self.plan.setup().and_then(|setup| setup.h0.as_ref());
            (Some("I".into()), h0.map(|h0| math(numerals.matrix(h0, n))))
        } else if is(&M) {
            let diagonal =
                problem.form().map(|form| form.a.iter().step_by(n + 1).map(spelt).collect::<Vec<_>>());
            let is_jacobi = M.is_blank(&self.values);
            (
                diagonal.map(|entries| format!("diag({})", entries.join(", "))),
                is_jacobi.then(|| say!("precond.jacobi")),
            )
        } else if is(&U) {
            (Some(self.plan.own.iter().map(|u| number::write_all(u)).collect::<Vec<_>>().join("; ")), None)
        } else if is(&MAXITER) {
            (Some(self.plan.steps.to_string()), None)
        } else if is(&STEPSIZE) {
            (self.working.moves.first().map(|step| spelt(&step.alpha.value)), None)
        } else if is(&ALPHA0) {
            (Some("1".into()), None)
        } else if is(&C2) {
            (self.plan.setup().map(|setup| number::write(setup.curvature_constant())), None)
        } else if is(&CHECK) && self.practising() {
            (None, Some(self.verdict(k)))
        } else if let Some((_, mark)) = self.marks(k).into_iter().find(|mark| is(mark.0.param())) {
            (None, Some(if mark <= Mark::Rounded { say!("trial.yes") } else { say!("trial.no") }))
        } else {
            return;
        };
        (control.automatic, control.understood) = (automatic, understood);
    }

    /// The problem in use as it would be typed, when it does not come from the field.
    fn problem_text(&self) -> Option<String> {
        match &self.problem.source {
            Source::Exercise(formula) => Some(formula.clone()),
            Source::Fields => {
                let (form, n) = (self.problem.form()?, self.problem.order());
                let name = self.notation.write("A", None);
                Some(format!("{name} = [{}], b = [{}]", typed(&form.a, n), typed(&form.b, n)))
            }
            Source::Formula | Source::System => None,
        }
    }

    /// The formula, or for a quadratic its A, b and c. An exercise leaves those to the student.
    fn problem_understood(&self) -> Option<Message> {
        let (problem, numerals) = (&self.problem, self.numerals);
        let write = |template: &str| self.notation.write(template, None);
        let system = problem.form().map(|form| {
            let (a, b) = (numerals.matrix(&form.a, problem.order()), numerals.column(&form.b));
            let [is_a, is_b, is_c] =
                [&form.a[..], &form.b, from_ref(&form.c)].map(|part| numerals.relation(part));
            (
                format!("{} {is_a} {a},  b {is_b} {b}", write("A")),
                format!("c {is_c} {}", numerals.flat(&form.c)),
            )
        });
        let (statement, system) = match (&problem.source, system) {
            (Source::Fields, _) => return None,
            (Source::System, Some((system, _))) => ("Ax = b", system),
            (Source::Formula, Some((system, c))) => {
                ("§f = \\frac{1}{2}x^TAx − b^Tx + c", format!("{system},  {c}"))
            }
            _ => return Some(math(problem.formula.as_ref()?.statement())),
        };
        Some(say!("directions.with", math(write(statement)), math(system)))
    }

    /// The label of a field that is named by a symbol of the notation.
    pub(super) fn symbol(&self, param: &Param, k: usize) -> Option<Message> {
        let asked = Asked::ALL.into_iter().find(|asked| asked.param().name == param.name);
        let (template, k) =
            asked.map(|asked| asked.symbol(k)).or((param.name == A.name).then_some(("A", k)))?;
        Some(math(self.notation.write(template, Some(k))))
    }
}

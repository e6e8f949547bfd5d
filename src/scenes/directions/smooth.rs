//! The lines of the methods for any smooth function: each as a formula, in numbers, and in words.

use super::params::StepRule;
use super::program::{Event, Line};
use super::state::Directions;
use super::working::inverse;
use crate::kit::{Cell, Readout, Table};
use crate::linalg::{Number, Scalar};
use crate::scenes::parts::numerals::clear_rounding;
use crate::solvers::nonlinear::worked::StepRecord;
use crate::solvers::nonlinear::{Event as Departure, Family, Products, Update};
use crate::words::{Math, Message, math};

const DECREASE: &str = "§f(x_K + αD_K) ≤ §f(x_K) + c_1αg_K^TD_K";
const CURVATURE: &str = "|∇f(x_K + αD_K)^TD_K| ≤ c_2|g_K^TD_K|";

/// The most trials of one search that are listed; the last is always among them.
const LISTED_TRIALS: usize = 24;

/// The line for β or for the next H, with the letter that it uses.
fn rule_template(family: Option<Family>) -> String {
    let (line, letter) = match family {
        Some(Family::Conjugate(formula)) => {
            let [top, bottom] = formula.letters();
            let ratio = format!("\\frac{{{top}}}{{{bottom}}}").replace("∇^2f ", "∇^2f(x_N)");
            let letter = ratio.contains('y').then_some("y = g_N − g_K");
            (
                if formula.is_clipped {
                    format!("β_K = \\t{{max}}(0, {ratio})")
                } else {
                    format!("β_K = {ratio}")
                },
                letter,
            )
        }
        Some(Family::QuasiNewton(formula)) => {
            let (rule, letter) = formula.letters();
            (format!("H_N = {rule}"), letter)
        }
        _ => return String::new(),
    };
    letter.map_or(line.clone(), |letter| format!("{line},  {letter}"))
}

impl Directions {
    /// A line of the listing.
    pub(super) fn smooth_text(&self, line: Line) -> Message {
        let (plan, write) = (&self.plan, |template: &str| self.notation.write(template, None));
        math(write(&match line {
            Line::FirstResidual => "g_0 = §∇f(x_0)".into(),
            Line::FirstDirection if plan.learns_inverse() => "D_0 = −H_0g_0".into(),
            Line::FirstDirection => "D_0 = −g_0".into(),
            Line::Hessian => "F_K = §∇^2f(x_K)".into(),
            Line::Newton => "D_K = −F_K^{−1}g_K".into(),
            Line::Length => match plan.rule {
                Some(StepRule::Armijo) => {
                    return say!("line.first-of", Math(self.trial_steps()), Math(write(DECREASE)));
                }
                Some(StepRule::Wolfe) => {
                    return say!("line.meets", Math(write(DECREASE)), Math(write(CURVATURE)));
                }
                Some(StepRule::Fixed) => "α_K = h".into(),
                _ if self.problem.quadratic.is_some() => "α_K = −g_K^TD_K / D_K^TAD_K".into(),
                _ if self.notation.maximum => "α_K = \\t{argmax}_α f(x_K + αD_K)".into(),
                _ => "α_K = \\t{argmin}_α f(x_K + αD_K)".into(),
            },
            Line::Step if plan.rule.is_none() => "x_N = x_K + D_K".into(),
            Line::Step => "x_N = x_K + α_KD_K".into(),
            Line::Residual => "g_N = §∇f(x_N)".into(),
            Line::Beta | Line::Update => rule_template(plan.family()),
            Line::Secant => "s = x_N − x_K,  y = g_N − g_K".into(),
            Line::Turn if plan.learns_inverse() => "D_N = −H_Ng_N".into(),
            Line::Turn if plan.has_beta() => "D_N = −g_N + β_KD_K".into(),
            Line::Turn => String::from("D_N = −g_N"),
        }))
    }

    /// The first steps that Armijo's search would try.
    fn trial_steps(&self) -> String {
        let (first, shrink) =
            self.plan.setup().map_or((1.0, 0.5), |setup| (setup.alpha0.unwrap_or(1.0), setup.shrink));
        let steps = std::iter::successors(Some(Number::meant(first)), |step| {
            Some(step.clone() * Number::meant(shrink))
        });
        let steps: Vec<Number> = steps
            .take(3)
            .map(|step| if Number::all_exact(&self.problem.x0) { step } else { step.rounded() })
            .collect();
        self.numerals.slashed(&steps).join(", ") + ", …"
    }

    pub(super) fn smooth_numbers(&self, Event { line, k }: Event) -> Vec<Readout> {
        let (working, numerals, n) = (&self.working, self.numerals, self.problem.order());
        let vector = |name: &str, result: &[Number]| self.equation(name, k, "", result, 1);
        let square = |name: &str, result: &[Number]| {
            (!result.is_empty()).then(|| self.equation(name, k, "", result, n))
        };
        let gradient = |j: usize| self.notation.signed(&working.rows[j].r);
        let at_point = |name: &str, j: usize| {
            let point = numerals.slashed(&working.rows[j].x).join(", ");
            let sum = format!("{}({point})", self.notation.write("§∇f", None));
            vec![self.equation(name, k, &sum, &gradient(j), 1)]
        };
        // After a reset the direction is −g, whatever the matrix was.
        let through_matrix = |name: &str, j: usize, power: &str| {
            let is_plain = matches!(working.steps()[j].turn, None | Some(Departure::Indefinite));
            let (matrix, g) = (working.matrix(j), gradient(j));
            let product = match (&matrix[..], &g[..]) {
                ([h], [g]) if power.is_empty() => format!("−{} · {}", numerals.factor(h), numerals.factor(g)),
                ([f], [g]) => format!("−\\frac{{{}}}{{{}}}", numerals.flat(g), numerals.flat(f)),
                _ => format!("−{}{power}{}", numerals.matrix(&matrix, n), numerals.column(&g)),
            };
            vec![self.equation(name, k, if is_plain { &product } else { "" }, &working.moves[j].d, 1)]
        };
        let formulas = match line {
            Line::FirstResidual => at_point("g_0", 0),
            Line::FirstDirection if self.plan.learns_inverse() => through_matrix("D_0", 0, ""),
            Line::FirstDirection => vec![vector("D_0", &working.moves[0].d)],
            Line::Hessian => square("F_K", &working.matrix(k)).into_iter().collect(),
            Line::Newton => through_matrix("D_K", k, "^{−1}"),
            Line::Length => return self.search_numbers(k),
            Line::Step => vec![self.step_numbers(k)],
            Line::Residual => at_point("g_N", k + 1),
            Line::Beta => self.beta_numbers(k),
            Line::Secant => vec![vector("s", &working.steps()[k].s), vector("y", &working.steps()[k].y)],
            Line::Update => {
                let updated = &working.steps()[k].updated;
                let results = [square("H_N", updated), square("B_N = H_N^{−1}", &inverse(updated))];
                self.update_terms(k).into_iter().chain(results.into_iter().flatten()).collect()
            }
            Line::Turn if self.plan.learns_inverse() => through_matrix("D_N", k + 1, ""),
            Line::Turn => vec![self.turn_numbers(k)],
        };
        vec![Readout::Formulas(formulas)]
    }

    /// The y of β's formula, β by that formula, and then the zero that a restart puts in its place.
    fn beta_numbers(&self, k: usize) -> Vec<Message> {
        let Some(mut beta) = self.working.moves[k].beta.clone() else { return Vec::new() };
        let used = std::mem::replace(&mut beta.value, beta.top.clone() / beta.bottom.clone());
        let by_formula = beta.value.is_finite().then(|| self.quotient("β_K", k, &beta));
        let is_restart = used.is_zero() && !beta.value.is_zero();
        let y = rule_template(self.plan.family())
            .contains('y')
            .then(|| self.equation("y", k, "", &self.working.steps()[k].y, 1));
        y.into_iter()
            .chain(by_formula)
            .chain(is_restart.then(|| math(self.notation.write("β_K ← 0", Some(k)))))
            .collect()
    }

    /// The products in the formula of the update, as a student works them on the way.
    fn update_terms(&self, k: usize) -> Vec<Message> {
        let StepRecord { s, y, matrix, .. } = &self.working.steps()[k];
        let Some(Family::QuasiNewton(update)) = self.plan.family() else { return Vec::new() };
        let Products { sy, hy, yhy, v, vy } = Products::new(matrix, s, y);
        let terms = match update {
            Update::Sr1 => vec![("v", v), ("v^Ty", vec![vy])],
            Update::Dfp | Update::Bfgs => {
                let has_rho = update == Update::Bfgs && sy.is_positive();
                let rho = has_rho.then(|| ("ρ", vec![Number::of(1.0) / sy.clone()]));
                [("s^Ty", vec![sy])]
                    .into_iter()
                    .chain(rho)
                    .chain([("H_Ky", hy), ("y^TH_Ky", vec![yhy])])
                    .collect()
            }
        };
        let term = |(name, mut value): (&str, Vec<Number>)| {
            clear_rounding([&mut value[..]]);
            self.equation(name, k, "", &value, 1)
        };
        terms.into_iter().map(term).collect()
    }

    fn search_numbers(&self, k: usize) -> Vec<Readout> {
        let (step, alpha) = (&self.working.steps()[k], &self.working.moves[k].alpha);
        if step.curvature.is_some() {
            let quotient = if self.problem.quadratic.is_some() {
                "α_K"
            } else {
                "α_K = \\frac{−g_K^TD_K}{D_K^T(§∇^2f)D_K}"
            };
            return vec![Readout::Formulas(vec![self.quotient(quotient, k, alpha)])];
        }
        let number = |name: &str, value: &Number| self.equation(name, k, "", std::slice::from_ref(value), 1);
        let chosen = number("α_K", &alpha.value);
        if self.plan.rule == Some(StepRule::Exact) {
            let lowest = number("f(x_K + α_KD_K)", &self.working.rows[k + 1].f);
            return vec![Readout::Formulas(vec![chosen, lowest])];
        } else if !self.plan.lists_trials() {
            return vec![Readout::Formulas(vec![chosen])];
        }
        let start = vec![number("f(x_K)", &self.working.rows[k].f), number("g_K^TD_K", &step.slope)];
        vec![Readout::Formulas(start), self.trials(k, step), Readout::Formulas(vec![chosen])]
    }

    /// The trials of a search, each with the numbers that decide it.
    fn trials(&self, k: usize, step: &StepRecord<Number>) -> Readout {
        let with_slope = self.plan.rule == Some(StepRule::Wolfe);
        let heading = |template: &str| Cell::math(self.notation.write(template, Some(k)));
        let mut rows = vec![vec![heading("α"), heading("§f"), say!("trial.bound").into()]];
        rows[0].extend(
            with_slope.then(|| say!("trial.slope").into()).into_iter().chain([say!("trial.accepted").into()]),
        );
        let number = |value: &Number| match value.is_finite() {
            true => Cell::math(self.numerals.flat(value)),
            false => say!("stop.undefined").into(),
        };
        let last = step.trials.len().saturating_sub(1);
        for (i, trial) in step.trials.iter().enumerate() {
            if i + 1 < LISTED_TRIALS || i == last {
                let mut row: Vec<Cell> = [&trial.alpha, &trial.value, &trial.bound].map(number).into();
                row.extend(with_slope.then(|| number(&trial.slope)));
                row.push(if trial.accepted { say!("trial.yes") } else { say!("trial.no") }.into());
                rows.push(row);
            } else if i + 1 == LISTED_TRIALS {
                rows.push(vec![Cell::math("⋮")]);
            }
        }
        Readout::Table(Table::new(rows, None))
    }

    pub(super) fn smooth_meaning(&self, event: Event) -> Message {
        let (plan, steps) = (&self.plan, self.working.steps());
        let departure = match event.line {
            Line::Update => steps[event.k].update,
            Line::FirstDirection | Line::Newton | Line::Beta | Line::Turn => steps[event.at()].turn,
            _ => None,
        };
        let is_exact = plan.rule == Some(StepRule::Exact);
        departure.map(Departure::message).unwrap_or_else(|| match event.line {
            Line::Residual if is_exact => say!("line.perpendicular"),
            Line::FirstResidual | Line::Residual => say!("line.gradient"),
            Line::FirstDirection | Line::Turn if plan.learns_inverse() => say!("line.learnt"),
            Line::FirstDirection => say!("line.downhill"),
            Line::Hessian => say!("line.hessian"),
            Line::Newton => say!("line.newton"),
            Line::Length => match plan.rule {
                Some(StepRule::Armijo) => say!("line.armijo"),
                Some(StepRule::Wolfe) => say!("line.wolfe"),
                Some(StepRule::Fixed) => say!("line.fixed"),
                _ if self.problem.quadratic.is_some() => say!("line.length"),
                _ => say!("line.search"),
            },
            Line::Step if is_exact => say!("line.step"),
            Line::Step => say!("line.move"),
            Line::Beta => say!("line.keep"),
            Line::Secant => say!("line.secant"),
            Line::Update => say!("line.update"),
            Line::Turn if plan.has_beta() => say!("line.bend"),
            Line::Turn => say!("line.forget"),
        })
    }
}

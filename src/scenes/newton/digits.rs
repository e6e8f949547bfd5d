//! One variable: the digits that each step gains, and the bound that promises them.

use super::params::{CONVEXITY, LIPSCHITZ};
use super::state::Newton;
use crate::geometry::ticks;
use crate::kit::{Cell, Key, Readout, Table};
use crate::scenes::parts::focus::Focus;
use crate::scenes::parts::landscape::F;
use crate::scenes::parts::race::Track;
use crate::solvers::methods::Method;
use crate::solvers::nonlinear::{MOST_DIGITS, correct_digits, guaranteed_radius, minimum_near};
use crate::words::math;
use crate::words::number::{self, show};

/// The rows of the table of digits.
const ROWS: usize = 9;
/// The places at which f″ is sampled to estimate M.
const SAMPLES: u32 = 200;

impl Newton {
    /// A preset's l and M say nothing about a function that the user has typed.
    pub(super) fn constant_applies(&self, key: Key<Option<f64>>) -> bool {
        key.is_set(&self.values) || !F.is_set(&self.values) || key.is_blank(&self.values)
    }

    /// l and M, if both are given.
    pub(super) fn constants(&self) -> Option<(f64, f64)> {
        let constant = |key: Key<Option<f64>>| key.get(&self.values).filter(|_| self.constant_applies(key));
        constant(CONVEXITY).zip(constant(LIPSCHITZ))
    }

    /// x*: the minimum below the end of the run, or else below the start.
    pub(super) fn target(&self, focus: Option<Focus>) -> Option<f64> {
        let end = focus.map_or(&self.x0, |focus| &focus.track.run.x);
        let below = |x: &&Vec<f64>| {
            Some(minimum_near(&self.landscape.formula, x)?.x[0]).filter(|&x| self.derivatives(x)[2] >= 0.0)
        };
        // Where f″ vanishes the search stops a hair from a round x*, which would cap the digits counted.
        let x = [end, &self.x0].iter().find_map(below)?;
        [ticks::snap(x, 1e-4), x].into_iter().find(|&x| self.derivatives(x)[1] == 0.0).or(Some(x))
    }

    /// l = f″(x*), and as M the steepest that f″ is seen to be between the ends of the axis.
    fn estimated_constants(&self, target: f64, [left, right]: [f64; 2]) -> (f64, f64) {
        let gap = (right - left) / f64::from(SAMPLES);
        let curvature = |i: u32| self.derivatives(left + gap * f64::from(i))[2];
        let slopes = (0..SAMPLES).map(|i| (curvature(i + 1) - curvature(i)).abs() / gap);
        (self.derivatives(target)[2], slopes.fold(0.0, f64::max))
    }

    /// What l and M mean, and what they promise for this step of Newton's method.
    pub(super) fn error_bound(&self, focus: Focus, range: [f64; 2]) -> Option<Readout> {
        let target = self.target(Some(focus)).filter(|_| focus.track.method == Method::Newton)?;
        let (l, m) = self.constants().unwrap_or_else(|| self.estimated_constants(target, range));
        let error = |k: usize| focus.track.path.get(k).map(|at| (at.x - target).abs());
        let (k, e, next) = (focus.k, error(focus.k)?, error(focus.k + 1)?);
        let mut lines = vec![Readout::Formulas(vec![
            math(format!("f″(x^*) ≥ l = {}", show(l))),
            math(format!("\\frac{{|f″(u) − f″(v)|}}{{|u − v|}} ≤ M = {}", show(m))),
        ])];
        lines.extend(self.constants().is_none().then(|| Readout::Words(say!("newton.estimated"))));
        let (old, new) = (format!("|e_{{{k}}}|"), format!("|e_{{{}}}|", k + 1));
        let letters = format!("{new} ≤ \\frac{{M{old}^2}}{{2(l − M{old})}}");
        if l > m * e {
            let numbers = format!("\\frac{{{0}·({1})^2}}{{2({2} − {0}·{1})}}", show(m), show(e), show(l));
            let bound = show(m * e * e / (2.0 * (l - m * e)));
            lines.push(Readout::formula(format!("{letters} = {numbers} = {bound}")));
        } else {
            lines.extend([Readout::formula(letters), Readout::Words(say!("newton.no-promise", e, l / m))]);
        }
        lines.push(Readout::Formulas(vec![
            math(format!("{new} = |x_{{{}}} − x^*| = {}", k + 1, show(next))),
            math(format!("2l/(3M) = {}", show(guaranteed_radius(l, m)))),
        ]));
        Some(Readout::Card(lines))
    }
}

/// The iterates around row `lit`, each with its correct decimal places. Rows past `known` are blank.
pub(super) fn table(track: &Track, target: Option<f64>, lit: usize, known: usize, digits: usize) -> Readout {
    let first = lit.saturating_sub(ROWS - 2);
    let mut rows = vec![vec![Cell::math("k"), Cell::math("x_k"), say!("newton.right").into()]];
    for (k, at) in track.path.iter().enumerate().skip(first).take(ROWS) {
        let right = target.map_or(f64::NAN, |target| correct_digits((at.x - target).abs()).floor());
        let cell = |markup: String| Cell::math(if k <= known { markup } else { String::new() });
        rows.push(vec![
            Cell::math(k.to_string()),
            cell(number::show_digits(at.x, digits)),
            cell(if right == MOST_DIGITS { "≥ " } else { "" }.to_string() + &show(right)),
        ]);
    }
    Readout::Table(Table::of_steps(rows, Some(lit + 1 - first)))
}

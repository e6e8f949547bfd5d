//! A student's answers, and whether each is right to the digits given.

use super::params::{GUESS, GUESS_ALPHA, GUESS_BETA, GUESS_D, GUESS_H, GUESSES, StepRule};
use super::plan::Plan;
use super::working::Working;
use crate::input;
use crate::kit::{Fault, Key, Numbers, Param, Values};
use crate::linalg::{Number, vector};
use crate::scenes::parts::system;

/// A line that Practice asks for, on the way from x_k to x_{k+1}.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Asked {
    Beta,
    Inverse,
    Direction,
    Length,
    Point,
}

impl Asked {
    /// In the order of the lines.
    pub(super) const ALL: [Asked; 5] =
        [Asked::Beta, Asked::Inverse, Asked::Direction, Asked::Length, Asked::Point];

    /// The field that takes it.
    pub(super) fn param(self) -> &'static Param {
        GUESSES[self as usize]
    }

    /// Its symbol as a template, and the k to put in for step `k`.
    pub(super) fn symbol(self, k: usize) -> (&'static str, usize) {
        match self {
            Asked::Beta => ("β_K", k.saturating_sub(1)),
            Asked::Inverse => ("H_K", k),
            Asked::Direction => ("D_K", k),
            Asked::Length => ("α_K", k),
            Asked::Point => ("x_N", k),
        }
    }

    /// The right answer in step `k`, if the method has that line to work there.
    pub(super) fn answer(self, plan: &Plan, working: &Working, k: usize) -> Option<Vec<Number>> {
        let step = working.moves.get(k)?;
        match self {
            Asked::Beta => Some(vec![working.moves[k.checked_sub(1)?].beta.as_ref()?.value.clone()]),
            Asked::Inverse => (k > 0 && plan.learns_inverse()).then(|| working.matrix(k)),
            Asked::Direction => Some(step.d.clone()),
            Asked::Length => {
                plan.rule.filter(|&rule| rule != StepRule::Fixed).map(|_| vec![step.alpha.value.clone()])
            }
            Asked::Point => Some(working.rows[k + 1].x.clone()),
        }
    }
}

/// How good an answer is. The worst of its entries decides.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Mark {
    Exact,
    /// Right to the digits given.
    Rounded,
    /// Off in its last digits, as when rounded numbers were carried along.
    Nearly,
    Wrong,
}

/// An answer as it was written.
pub(super) struct Guess {
    pub values: Vec<f64>,
    /// What the last digit of each entry is worth; zero for one that is meant exactly.
    units: Vec<f64>,
}

/// The answers that have been given, for a problem of `n` unknowns.
pub(super) fn read(values: &Values, n: usize) -> Result<Vec<(Asked, Guess)>, Fault> {
    let vector = |key: Key<Numbers>| (!key.is_blank(values)).then(|| key.vector(values, n)).transpose();
    let matrix =
        (!GUESS_H.is_blank(values)).then(|| system::read_square(values, GUESS_H, (n, n))).transpose()?;
    let given = [
        GUESS_BETA.get(values).map(|beta| vec![beta]),
        matrix.map(|(_, entries, _)| entries),
        vector(GUESS_D)?,
        GUESS_ALPHA.get(values).map(|alpha| vec![alpha]),
        vector(GUESS)?,
    ];
    let guess = |(asked, entries): (Asked, Option<_>)| {
        Some((asked, Guess::new(entries?, values.given(asked.param()))))
    };
    Ok(Asked::ALL.into_iter().zip(given).filter_map(guess).collect())
}

/// Whatever in `text` could be a decimal: its value, and what its last digit is worth.
fn decimals(text: &str) -> Vec<(f64, f64)> {
    let digits = |text: &str| text.find(|letter: char| !letter.is_numeric()).unwrap_or(text.len());
    let decimal = |(at, mark): (usize, &str)| {
        let (before, after) = (&text[..at], &text[at + mark.len()..]);
        let whole = &before[before.trim_end_matches(char::is_numeric).len()..];
        let (places, rest) = after.split_at(digits(after));
        let power = rest.strip_prefix(['e', 'E']).and_then(|rest| {
            let sign = rest.len() - rest.trim_start_matches(['-', '−', '+']).len();
            input::read_number(&rest[..sign + digits(&rest[sign..])]).ok()
        });
        let scale = 10.0_f64.powf(power.unwrap_or(0.0));
        let value = input::read_number(&format!("{whole}.{places}")).ok().filter(|_| !places.is_empty())?;
        Some((value * scale, scale * 0.1_f64.powi(places.chars().count() as i32)))
    };
    text.match_indices(['.', ',', '٫']).filter_map(decimal).collect()
}

impl Guess {
    /// `values` are what `text` was read as. A decimal is as precise as its digits, trailing zeros
    /// included, and a fraction is exact. So is a whole number, unless it stands beside decimals.
    fn new(values: Vec<f64>, text: &str) -> Guess {
        let decimals = decimals(text);
        let unit = |value: &f64| {
            let written =
                decimals.iter().find(|decimal| (decimal.0 - value.abs()).abs() <= 1e-12 * decimal.0);
            written.map(|decimal| decimal.1)
        };
        let finest = values.iter().filter_map(unit).reduce(f64::min).unwrap_or(0.0);
        let units =
            values.iter().map(|value| unit(value).unwrap_or(if value.fract() == 0.0 { finest } else { 0.0 }));
        Guess { units: units.collect(), values }
    }

    pub(super) fn mark(&self, answer: &[Number]) -> Mark {
        let answer = vector::values(answer);
        let (size, has_digits) = (vector::largest(&answer), vector::largest(&self.values) > 0.0);
        let mark = |((&given, &unit), &right): ((&f64, &f64), &f64)| {
            let gap = (given - right).abs();
            // Cutting digits off is as good as rounding them, once there are three.
            let is_cut = gap < unit && given.abs() < right.abs() && given.abs() >= 100.0 * unit;
            match () {
                _ if gap <= 1e-12 * size => Mark::Exact,
                _ if has_digits && (gap <= 0.500_001 * unit || is_cut) => Mark::Rounded,
                _ if unit > 0.0 && gap <= 0.005 * size => Mark::Nearly,
                _ => Mark::Wrong,
            }
        };
        let marks = self.values.iter().zip(&self.units).zip(&answer).map(mark);
        marks
            .max()
            .filter(|_| answer.len() == self.values.len() && vector::all_finite(&answer))
            .unwrap_or(Mark::Wrong)
    }
}

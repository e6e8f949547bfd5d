//! A linear method as the driver sees it: in the problem's units, and honest about rounding.
//!
//! The updated residual costs nothing but drifts from b − Ax, and goes on falling after the true
//! one has stopped. So the true one is computed now and then, and at every step once the two
//! are about to part. When they have parted the method restarts from the true one, for as long as
//! that helps.

use super::{
    accuracy,
    iterate::FLATNESS,
    normalised::Normalised,
    recurrence::{Recurrence, Vector},
};
use crate::{
    linalg::{ScalarExt, vector},
    problems::{Analysis, Definiteness},
    solvers::{Measurement, Run, Step, Stepper, Stop},
    words::Message,
};

/// The residual is checked whenever it has fallen this many times, and whenever it is within
/// this many times the drift; so a recorded residual is the true one to about four digits.
const CHECK: f64 = 1e4;

/// The two residuals have parted when the true one is this many times the updated one.
const PARTED: f64 = 10.0;

/// Left to part, the updated residual is followed down to this share of the first: four digits
/// past the rounding of a double, which is enough to see the gap.
const UNGUARDED_END: f64 = 1e-20;

/// The least residual in `f32` and in `f64`, where the first is about one. rᵀr and dᵀAd are squares,
/// and must stay clear of underflow (1e-38 and 1e-308) even along a small eigenvalue.
const LEAST_SINGLE: f64 = 1e-15;
const LEAST_DOUBLE: f64 = 1e-130;

/// A residual within this many roundings of the terms of Ax is noise. It allows for the errors
/// that many steps have added up.
const NOISE: f64 = 100.0;

/// A linear method under way.
pub(super) struct LinearStepper {
    pub(super) recurrence: Box<dyn Recurrence>,
    pub(super) normalised: Normalised,
    c: f64,
    /// The shape of the problem, when it is small.
    pub(super) analysis: Option<Analysis>,
    /// What is known before the first step.
    pub(super) notes: Vec<Message>,
    /// Whether the fixed step is past 2/L.
    pub(super) overshoots: bool,
    /// The updated residual at which to stop, when the two are left to part.
    unguarded: Option<f64>,
    /// The length of the residual: the true one if `checked`.
    residual: f64,
    checked: bool,
    check_below: f64,
    /// The true residual at the last restart.
    restarted_at: Option<f64>,
}

impl LinearStepper {
    pub(super) fn new(recurrence: Box<dyn Recurrence>, normalised: Normalised, c: f64) -> LinearStepper {
        let mut linear = LinearStepper {
            recurrence,
            normalised,
            c,
            analysis: None,
            notes: Vec::new(),
            overshoots: false,
            unguarded: None,
            residual: 0.0,
            checked: false,
            check_below: 0.0,
            restarted_at: None,
        };
        linear.check();
        linear
    }

    /// Lets the two residuals part, in order to show it: the method never restarts, and goes on
    /// until the updated one is far below rounding.
    pub(super) fn unguard(&mut self) {
        self.unguarded = Some(UNGUARDED_END * self.residual);
    }

    /// b − Ax in the normalised units.
    pub(super) fn true_r(&self) -> Vec<f64> {
        if self.recurrence.epsilon() == 0.0 {
            return self.recurrence.vector(Vector::R);
        }
        self.normalised.a.residual(&self.normalised.b, &self.recurrence.vector(Vector::X))
    }

    /// Computes the true residual, and decides when to do so next.
    fn check(&mut self) {
        let r = self.true_r();
        let drift = vector::norm(&vector::difference(&r, &self.recurrence.vector(Vector::R)));
        self.residual = vector::norm(&r);
        self.check_below = (self.residual / CHECK).max(drift * CHECK);
        self.checked = true;
    }

    /// Restarts from the true residual if the updated one has left it, unless that no longer helps.
    fn guard(&mut self, notes: &mut Vec<Message>) -> Result<(), Stop> {
        let updated = self.recurrence.residual();
        if self.unguarded.is_none() && self.residual > PARTED * updated {
            match self.restarted_at.replace(self.residual) {
                // A restart that has not even halved the true residual shows it to be at its floor.
                Some(last) if self.residual > last / 2.0 => return Err(Stop::Stalled),
                Some(_) => {}
                None => notes.push(say!("linear.restarted")),
            }
            self.recurrence.restart(&self.true_r());
        }
        let least = if self.recurrence.epsilon() > f64::EPSILON { LEAST_SINGLE } else { LEAST_DOUBLE };
        if self.recurrence.residual() < self.unguarded.unwrap_or(0.0).max(least) {
            Err(Stop::Stalled)
        } else {
            Ok(())
        }
    }

    /// Whether the flat or falling d that stopped the method is an artefact of rounding: of
    /// single precision, or of a residual that is only noise.
    fn is_false_alarm(&self) -> bool {
        let (a, d) = (&self.normalised.a, vector::unit(&self.recurrence.vector(Vector::D)));
        let epsilon = self.recurrence.epsilon();
        let flat = FLATNESS * f64::EPSILON * vector::weighted_square(&self.normalised.weights, &d);
        let curvature = a.product(&d, &d);
        let sizes = [a.magnitudes(&self.recurrence.vector(Vector::X)), a.magnitudes(&self.normalised.x0)];
        let noise = NOISE * epsilon * (vector::norm(&sizes[0]) + vector::norm(&sizes[1]));
        let residual = vector::norm(&self.true_r());
        let curves_in_doubles = epsilon > f64::EPSILON && curvature > flat;
        // On a sloping trough x runs away and its noise grows with it, past a residual that is real.
        // So the residual must also have lost half the digits of b.
        let is_noise = residual <= noise.min(epsilon.sqrt() * vector::norm(&self.normalised.b).max(1.0));
        curves_in_doubles || (curvature >= -flat && is_noise)
    }

    /// Says why A is not positive definite, and along which direction.
    fn explain_curvature(&self, run: &mut Run) {
        let (a, mut d) = (&self.normalised.a, vector::unit(&self.recurrence.vector(Vector::D)));
        // Twice the margin that stopped the method, as this product rounds differently from that one.
        let flat =
            |d: &[f64]| 2.0 * FLATNESS * f64::EPSILON * vector::weighted_square(&self.normalised.weights, d);
        // A preconditioner that could not be made leaves no bad direction of its own.
        if a.product(&d, &d) > flat(&d) {
            let axis = a.diagonal().iter().position(|&value| value <= 0.0);
            let eigenvector = self.analysis.as_ref().map(|analysis| analysis.eigen.vectors[0].clone());
            match eigenvector.or(axis.map(|i| vector::axis(d.len(), i))) {
                Some(found) => d = found,
                None => return run.notes.push(say!("linear.bad-pivot")),
            }
        }
        let falls = a.product(&d, &d) < -flat(&d);
        run.notes.push(if falls { say!("linear.negative-curvature") } else { say!("linear.zero-curvature") });
        run.bad_direction = Some(d);
    }
}

impl Stepper for LinearStepper {
    fn x(&self) -> Vec<f64> {
        vector::ldexp(&self.recurrence.vector(Vector::X), self.normalised.x_power)
    }

    fn reading(&self) -> Measurement {
        let f = self.recurrence.f().ldexp(self.normalised.r_power() + self.normalised.x_power) + self.c;
        Measurement { f, residual: self.residual.ldexp(self.normalised.r_power()) }
    }

    fn step(&mut self, notes: &mut Vec<Message>) -> Result<Step, Stop> {
        self.guard(notes)?;
        let step = match self.recurrence.step(self.normalised.x_power) {
            Err(Stop::NotPositiveDefinite) if self.is_false_alarm() => Err(Stop::Stalled),
            other => other,
        }?;
        (self.residual, self.checked) = (self.recurrence.residual(), false);
        if self.residual <= self.check_below && self.unguarded.is_none() {
            self.check();
        }
        Ok(step)
    }

    fn true_residual(&mut self) -> f64 {
        if !self.checked {
            self.check();
        }
        self.residual.ldexp(self.normalised.r_power())
    }

    fn starts_solved(&self) -> bool {
        let epsilon = self.recurrence.epsilon();
        epsilon > 0.0 && self.normalised.is_rounding(&self.recurrence.vector(Vector::R), 2.0 * epsilon)
    }

    fn conclude(&mut self, run: &mut Run) {
        self.notes.append(&mut run.notes);
        run.notes = std::mem::take(&mut self.notes);
        if !vector::all_finite(&self.x()) || run.stop == Stop::Undefined {
            run.stop = Stop::Diverged;
            run.notes.push(say!("linear.out-of-range"));
        } else if run.stop != Stop::Diverged {
            run.residual[run.steps] = self.true_residual();
        }
        match run.stop {
            Stop::IterationLimit if self.overshoots && run.residual[run.steps] > run.residual[0] => {
                run.stop = Stop::Diverged;
            }
            Stop::Converged if run.residual[run.steps] > 0.0 && run.steps > 0 => {
                let (x, share) =
                    (self.recurrence.vector(Vector::X), run.residual[run.steps] / run.residual[0]);
                run.notes.extend(accuracy::doubt(&self.normalised, &x, &self.true_r(), share));
            }
            Stop::NotPositiveDefinite => self.explain_curvature(run),
            Stop::Stalled => run.notes.push(say!("linear.stalled")),
            _ => {}
        }
        let has_negative = self.normalised.a.diagonal().iter().any(|&value| value < 0.0);
        let kind = self.analysis.as_ref().map(|analysis| analysis.kind);
        run.notes
            .extend(kind.or(has_negative.then_some(Definiteness::Indefinite)).and_then(Definiteness::note));
        self.recurrence.conclude(run);
    }
}

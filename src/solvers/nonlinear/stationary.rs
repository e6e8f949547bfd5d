//! What kind of stationary point a run has reached. Nothing is claimed without evidence.

use super::{settling::Remainder, trace::MAX_RECORDED_ORDER};
use crate::linalg::{
    Eigen,
    vector::{self, dot, largest, plus},
};
use crate::problems::objective::{Objective, Sample, multiply};
use crate::words::Message;

/// An eigenvalue below this share of the greatest may have the wrong sign.
const RESOLVED: f64 = 1e-8;

/// The radii at which f is sampled around a degenerate point double from this share of the unit,
/// this many times: to a twentieth of it.
const FIRST_RADIUS: f64 = 1e-4;
const RADII: i32 = 10;

/// A note if the settled point `at` is not a minimum, or cannot be told from its surroundings.
///
/// An eigenvalue of the Hessian decides only if it is still the same a few Newton steps on. At a
/// degenerate point it is not: 6x is positive all the way down x³ to zero, and just inside a ring
/// of minima one eigenvalue is negative. Along such eigenvectors f itself is sampled.
pub(super) fn describe(f: &dyn Objective, at: &Sample, remainder: &Remainder, unit: f64) -> Option<Message> {
    let eigen = Eigen::of_rows(at.x.len(), &f.hessian(at))?;
    let (later, greatest) = (f.hessian(&remainder.ahead), largest(&eigen.values));
    let (firm, soft): (Vec<_>, Vec<_>) =
        eigen.vectors.iter().zip(eigen.values.iter().copied()).partition(|&(q, value)| {
            value.abs() > RESOLVED * greatest
                && (dot(q, &multiply(&later, q)) - value).abs() <= 0.25 * value.abs()
        });
    match firm.iter().filter(|(_, value)| *value < 0.0).count() {
        0 if soft.is_empty() => return None,
        0 => {}
        falling if falling == at.x.len() => return Some(say!("nonlinear.maximum")),
        _ if firm.iter().any(|(_, value)| *value > 0.0) => return Some(say!("nonlinear.saddle")),
        _ => return Some(say!("nonlinear.not-minimum")),
    }

    // A true minimum lies lower than `at` too, but by less than the first-order gain of Newton's step.
    let gain = dot(&at.g, &remainder.step).abs();
    let scale = FIRST_RADIUS * unit.max(0.01 * largest(&at.x));
    let mut is_level = firm.is_empty();
    for direction in directions(&soft.iter().map(|(q, _)| q.as_slice()).collect::<Vec<_>>()) {
        for k in 0..RADII {
            let beside = f.at(&plus(&at.x, &(scale * 2f64.powi(k)), &direction));
            // One Newton step in the firm directions follows a valley that bends.
            let floor = firm
                .iter()
                .fold(beside.x.clone(), |x, (q, value)| plus(&x, &(-dot(q, &beside.g) / value), q));
            let lower = Some(f.at(&floor)).filter(|floor| floor.f < beside.f).unwrap_or(beside);
            let margin = 4.0 * (gain + at.rounding + lower.rounding);
            is_level &= largest(&lower.g) == 0.0;
            if lower.f < at.f - margin {
                return Some(say!("nonlinear.not-minimum"));
            } else if lower.f > at.f + margin || !lower.is_finite() {
                // Whatever lies beyond a rise is another basin.
                break;
            }
        }
    }
    is_level.then(|| say!("nonlinear.level"))
}

/// Both ways along each of the `axes`, along the diagonals of each pair, and along their sum.
fn directions(axes: &[&[f64]]) -> Vec<Vec<f64>> {
    let mut found = Vec::new();
    for (i, axis) in axes.iter().enumerate() {
        found.push(axis.to_vec());
        found.extend(axes[..i].iter().flat_map(|other| [1.0, -1.0].map(|sign| plus(axis, &sign, other))));
    }
    found.extend(axes.iter().map(|axis| axis.to_vec()).reduce(|sum, axis| plus(&sum, &1.0, &axis)));
    found.iter().map(|v| vector::unit(v)).flat_map(|v| [vector::negated(&v), v]).collect()
}

/// Whether the gradient is within `ulps` times what rounding x alone would make it.
pub(super) fn is_flat_to_rounding(f: &dyn Objective, at: &Sample, ulps: f64) -> bool {
    let flat = |(row, g): (&[f64], &f64)| {
        let change: f64 = row.iter().zip(&at.x).map(|(h, x)| (h * x).abs()).sum();
        change.is_finite() && g.abs() <= ulps * f64::EPSILON * change
    };
    at.x.len() <= MAX_RECORDED_ORDER && f.hessian(at).chunks(at.x.len()).zip(&at.g).all(flat)
}

/// Whether f or its slope along the gradient jumps at `at`. Across a sixteenth of the width a smooth
/// function changes by a sixteenth, or less; at a kink, a jump or a pole the change stays.
pub(super) fn is_kink(f: &dyn Objective, at: &Sample, unit: f64) -> bool {
    let u = vector::unit(&at.g);
    let size: f64 = at.x.iter().zip(&u).map(|(x, u)| (x * u).abs()).sum();
    let changes = |width: f64| {
        let [below, above] = [-width, width].map(|t| f.at(&plus(&at.x, &t, &u)));
        ((above.f - below.f).abs(), (dot(&above.g, &u) - dot(&below.g, &u)).abs())
    };
    // Far above the spacing of doubles, to which a search closes in, and far below any feature of f.
    let width = 1e-10 * size.max(0.01 * unit);
    let (narrow, wide) = (changes(width), changes(16.0 * width));
    // Rounding errors do not shrink with the width either.
    let noise = 1e3 * at.rounding;
    let value_jumps = narrow.0 > 0.25 * wide.0 && narrow.0 > noise;
    let slope_jumps = narrow.1 > 0.25 * wide.1 && narrow.1 * size.max(unit) > noise;
    value_jumps || slope_jumps
}

//! Round numbers for axes and for dragged values.

use crate::words::number;

/// The whole power of `base` that is nearest to a positive `value` in ratio.
pub fn nearest_power(value: f64, base: f64) -> f64 {
    base.powf((value.ln() / base.ln()).round())
}

/// The least of 1, 2 and 5 times a power of ten that is at least `least`.
pub fn round_step(least: f64) -> f64 {
    let power = decade(least);
    [1.0, 2.0, 5.0].into_iter().map(|m| m * power).find(|&step| step >= least).unwrap_or(10.0 * power)
}

/// The greatest power of ten that is at most `value`.
pub fn decade(value: f64) -> f64 {
    10.0_f64.powf(value.log10().floor())
}

/// The multiples of `step` from `low` to `high`; none if there would be more than 200.
pub fn multiples(low: f64, high: f64, step: f64) -> Vec<f64> {
    let first = (low / step - 1e-9).ceil();
    let count = (high / step + 1e-9).floor() - first + 1.0;
    let count = if count <= 200.0 && step.is_finite() { count as u32 } else { 0 };
    (0..count).map(|i| (first + f64::from(i)) * step + 0.0).collect()
}

/// `value` with no more decimals than tell it from a neighbour `grain` away.
pub fn snap(value: f64, grain: f64) -> f64 {
    let step = decade(grain);
    let snapped = (value / step).round() * step;
    if snapped.is_finite() { number::round(snapped, 15) } else { value }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_are_round_and_never_endless() {
        assert_eq!(multiples(-0.7, 1.2, round_step(0.3)), [-0.5, 0.0, 0.5, 1.0]);
        assert!(multiples(0.0, f64::INFINITY, 1.0).is_empty());
        assert!(multiples(0.0, 1.0, 0.0).is_empty());
        assert!(multiples(f64::NAN, 1.0, 1.0).is_empty());
    }

    #[test]
    fn a_snapped_value_is_a_short_decimal() {
        assert_eq!(snap(0.2999731, 0.013), 0.3);
        assert_eq!(snap(-1.23456e-170, 2e-172), -1.23e-170);
    }
}

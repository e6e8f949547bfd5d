//! Which levels to draw.
//!
//! Levels are quantiles of the samples, so poles and huge ranges cannot use them up. The k-th
//! holds an area that grows as k², which spaces the rings of a bowl evenly.

use super::{
    grid::{Grid, MARGIN},
    march,
};

/// About how many samples are ranked.
const SAMPLES: usize = 3000;
/// The most crossings for each vertex. Past that a picture is noise, and slow to paint.
const CROWDING: f64 = 1.0;

pub(super) fn choose(grid: &Grid, count: usize) -> Vec<f64> {
    let ranked = ranked_samples(grid);
    let mut levels: Vec<f64> = Vec::new();
    let Some(&(mut below)) = ranked.first() else { return levels };
    let quantile = |k: usize| {
        let radius = (k as f64 + 0.6) / (count as f64 + 0.2);
        ranked[((radius * radius * ranked.len() as f64) as usize).min(ranked.len() - 1)]
    };
    for k in 0..count {
        let (value, above) = (quantile(k), quantile(k + 1));
        // A plateau gets one level, at its edge; rounding noise gets none.
        if above - value > 1e-14 * value.abs() {
            let gap = if value > below { (value - below).min(above - value) } else { 0.0 };
            levels.push(round(value, gap / 4.0));
            below = value;
        }
    }
    while levels.len() > 1 && crossings(grid, &levels) > CROWDING * grid.values.len().max(20_000) as f64 {
        levels = levels.iter().skip(1).step_by(2).copied().collect();
    }
    levels
}

/// Finite values from all over the rectangle, rising.
fn ranked_samples(grid: &Grid) -> Vec<f64> {
    let (columns, rows) = (grid.width - 2 * MARGIN, grid.height - 2 * MARGIN);
    let mut samples = Vec::with_capacity(SAMPLES);
    for k in 0..SAMPLES {
        // Steps of the golden ratio never fall in time with a periodic function.
        let i = ((k as f64 * 0.618_033_988_749_895).fract() * columns as f64) as usize;
        let value = grid.values[(MARGIN + k * rows / SAMPLES) * grid.width + MARGIN + i];
        if value.is_finite() {
            samples.push(value);
        }
    }
    crate::linalg::vector::sorted(&samples)
}

/// `value` to the nearest multiple of the greatest power of ten within `slack`.
fn round(value: f64, slack: f64) -> f64 {
    let digits = value.abs().log10().floor() - slack.log10().floor() + 1.0;
    if digits < 1.0 { 0.0 } else { crate::words::number::round(value, digits.min(17.0) as usize) }
}

/// About how many grid edges `levels` cross: twice those in the rows.
fn crossings(grid: &Grid, levels: &[f64]) -> f64 {
    let bands = march::bands(grid, &grid.values, levels);
    2.0 * bands.windows(2).map(|pair| u32::from(pair[0].abs_diff(pair[1]))).sum::<u32>() as f64
}

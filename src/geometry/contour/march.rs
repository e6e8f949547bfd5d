//! Marching squares: which grid edges each loop crosses, in order.

use super::grid::Grid;

/// A grid edge that a level crosses: the vertex at or below the level, then the other.
pub(super) type Edge = (usize, usize);

/// For each vertex, how many of the rising `levels` lie below it.
/// Undefined vertices and the outer ring are above them all.
pub(super) fn bands(grid: &Grid, heights: &[f64], levels: &[f64]) -> Vec<u8> {
    let mut bands = vec![levels.len() as u8; heights.len()];
    let mut band = 0;
    for j in 1..grid.height - 1 {
        let row = j * grid.width + 1..(j + 1) * grid.width - 1;
        for (out, &height) in bands[row.clone()].iter_mut().zip(&heights[row]) {
            // Neighbours are nearly always in the same band, so the search starts from the last.
            while band > 0 && height <= levels[band - 1] {
                band -= 1;
            }
            while band < levels.len() && (height > levels[band] || height.is_nan()) {
                band += 1;
            }
            *out = band as u8;
        }
    }
    bands
}

/// For each level its loops, each with the lower ground on the same side.
pub(super) fn loops(grid: &Grid, heights: &[f64], bands: &[u8], levels: &[f64]) -> Vec<Vec<Vec<Edge>>> {
    let mut found = Vec::new();
    found.resize_with(levels.len(), Vec::new);
    // One bit a level: whether a loop has crossed the edge to the left of the vertex.
    let mut crossed = vec![0u32; bands.len()];
    for (left, pair) in bands.windows(2).enumerate() {
        for level in pair[1]..pair[0] {
            let start = (left + 1, left);
            if crossed[start.0] >> level & 1 == 1 {
                continue;
            }
            let (mut edge, mut edges) = (start, Vec::new());
            while edges.is_empty() || edge != start {
                crossed[edge.0] |= u32::from(edge.1 + 1 == edge.0) << level;
                edges.push(edge);
                let (low, high) = edge;
                let (by_low, by_high) = ahead(edge, grid.width);
                edge = match (bands[by_low] <= level, bands[by_high] <= level) {
                    (true, false) => (by_low, by_high),
                    (true, true) => (by_high, high),
                    (false, true)
                        if joined(grid, heights, [low, by_high], [high, by_low], levels[level as usize]) =>
                    {
                        (by_high, high)
                    }
                    (false, _) => (low, by_low),
                };
            }
            found[level as usize].push(edges);
        }
    }
    found
}

/// The far side of the cell that a loop enters across `edge`.
fn ahead((low, high): Edge, width: usize) -> Edge {
    if high == low + 1 {
        (low + width, high + width)
    } else if high + 1 == low {
        (low - width, high - width)
    } else if high > low {
        (low - 1, high - 1)
    } else {
        (low + 1, high + 1)
    }
}

/// Whether the two `lows` at opposite corners of a cell belong to one piece of low ground.
/// The answer is the same from either side of the cell, or loops would not close.
fn joined(grid: &Grid, heights: &[f64], lows: [usize; 2], highs: [usize; 2], level: f64) -> bool {
    let folds = |[a, b]: [usize; 2]| grid.fold(a) + grid.fold(b);
    let sum = |[a, b]: [usize; 2]| heights[a] + heights[b];
    folds(lows) == 2.0 || (folds(highs) != -2.0 && sum(lows) + sum(highs) <= 4.0 * level)
}

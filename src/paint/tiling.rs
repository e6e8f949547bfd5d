//! Shares a rectangle among a figure's pictures, leaving none of it blank.

use crate::geometry::{Point, Rect, point, vector};

/// Pixels between pictures.
pub(crate) const GAP: f64 = 12.0;
/// The least width at which a picture's labels have room, and so the least that pictures share a row at.
const NARROWEST: f64 = 190.0;
/// Widths over heights: of a main picture that has a row to itself, one that shares it, and a chart.
const LONE: f64 = 1.5;
const SHARING: f64 = 1.05;
const CHART: f64 = 1.45;
/// The height that a main picture is given even if it is narrow, and the most that a row of charts takes.
const LOWEST: f64 = 260.0;

/// The places of `large` main pictures and then of `small` others. They fill the `height` if there is one.
pub(crate) fn tile(large: usize, small: usize, width: f64, height: Option<f64>) -> Vec<Rect> {
    let column = (width * if large == 1 { 0.36 } else { 0.3 }).round();
    let wide = match height {
        Some(height) => width > 1.3 * height && small <= 3,
        None => large == 1 && small <= 2 && column >= NARROWEST,
    };
    let beside = small > 0 && wide && column >= 0.75 * NARROWEST;
    let stage = if beside { width - GAP - column } else { width };

    let mut rows = Vec::new();
    let across = if wide && height.is_some() { large } else { fitting(stage, NARROWEST) };
    for count in row_lengths(large, across) {
        let each = stage / count as f64;
        let natural = if count > 1 { each / SHARING } else { each / LONE };
        let least = if large > 1 { 0.0 } else { LOWEST.min(each) };
        rows.push((
            count,
            if beside { natural.max(width / 2.0).max(NARROWEST * small as f64) } else { natural.max(least) },
        ));
    }
    for count in row_lengths(if beside { 0 } else { small }, fitting(width, NARROWEST).min(3)) {
        rows.push((count, (width / count as f64 / CHART).min(LOWEST).min(0.4 * width.max(450.0))));
    }

    let natural: f64 = rows.iter().map(|row| row.1).sum();
    let gaps = GAP * (rows.len() as f64 - 1.0);
    let height = height.unwrap_or((natural + gaps).round());
    let (mut places, mut top) = (Vec::new(), 0.0);
    for (count, share) in rows {
        let tall = (height - gaps) * share / natural;
        let each = part(stage, count);
        places.extend((0..count).map(|i| place(point(i as f64 * (each + GAP), top), each, tall)));
        top += tall + GAP;
    }
    if beside {
        let each = part(height, small);
        places.extend((0..small).map(|i| place(point(stage + GAP, i as f64 * (each + GAP)), column, each)));
    }
    places
}

/// How many pictures of the width `each` go into a row. One always does.
fn fitting(width: f64, each: f64) -> usize {
    (((width + GAP) / (each + GAP)) as usize).max(1)
}

/// Deals `count` pictures into the fewest rows of at most `across`, as evenly as can be.
fn row_lengths(count: usize, across: usize) -> impl Iterator<Item = usize> {
    let rows = count.div_ceil(across.max(1));
    (0..rows).map(move |row| (count + row) / rows)
}

/// One of `count` equal parts of a length, with gaps between them.
fn part(length: f64, count: usize) -> f64 {
    (length + GAP) / count as f64 - GAP
}

fn place(min: Point, width: f64, height: f64) -> Rect {
    Rect { min, max: min + vector(width, height) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_pictures_and_their_gaps_cover_the_rectangle_exactly_once() {
        for (large, small) in (1..=3).flat_map(|large| (0..=5).map(move |small| (large, small))) {
            for (width, height) in [(200.0, None), (420.0, None), (700.0, Some(434.0)), (1500.0, None)] {
                let places = tile(large, small, width, height);
                let bottom = places.iter().map(|place| place.max.y).fold(0.0, f64::max);
                let padded: Vec<Rect> = places.iter().map(|place| place.grown(GAP / 2.0)).collect();
                let area: f64 = padded.iter().map(|place| place.size().x * place.size().y).sum();
                let case = format!("{large} and {small} in {width}");
                assert_eq!(places.len(), large + small, "{case}");
                assert!((bottom - height.unwrap_or(bottom)).abs() < 1e-9, "{case}");
                assert!((area - (width + GAP) * (bottom + GAP)).abs() < 1e-6, "{case}");
                for place in &places {
                    assert!(place.max.x <= width + 1e-9, "{case}");
                    assert_eq!(
                        padded.iter().filter(|other| other.contains(place.centre())).count(),
                        1,
                        "{case}"
                    );
                }
            }
        }
    }
}

//! Finds each name a place beside what it names: inside the picture, off other names and points,
//! and over as few lines as possible.
//!
//! What moves with the playhead is kept in a layer of its own, which the other names never see. So
//! they stay put while a figure plays, although no frame knows of the one before.

use super::{Ink, Pen, text::Text};
use crate::geometry::{Point, Rect, Vector, vector};

/// The side of a cell of the map of lines, in pixels.
const CELL: f64 = 6.0;

/// What it costs a name to cover a cell of a strong line, and of a hairline, in quarters.
const STRONG: u8 = 6;
const HAIRLINE: u8 = 2;

/// A name that waits for a place.
#[derive(Clone, Debug)]
pub(super) struct Label {
    pub text: Text,
    /// The pixels it may stand beside, best first.
    pub anchors: Vec<Point>,
    /// The side it would rather stand on; zero for any.
    pub side: Vector,
    /// Pixels to leave between the anchor and the name.
    pub gap: f64,
    /// A name that is dropped rather than moved or laid over a line, such as a tick's.
    pub optional: bool,
}

/// What is already on a sheet.
#[derive(Clone, Debug)]
pub(super) struct Occupancy {
    columns: usize,
    /// For each cell, the weight of the heaviest line through it.
    lines: Vec<u8>,
    taken: Vec<Rect>,
}

impl Occupancy {
    pub(super) fn new(size: Vector) -> Occupancy {
        let columns = (size.x / CELL) as usize + 1;
        Occupancy { columns, lines: vec![0; columns * ((size.y / CELL) as usize + 1)], taken: Vec::new() }
    }

    /// Adds all that is on `other`, a layer of the same size.
    pub(super) fn merge(&mut self, other: &Occupancy) {
        self.lines.iter_mut().zip(&other.lines).for_each(|(cell, weight)| *cell = *weight.max(cell));
        self.taken.extend(&other.taken);
    }

    fn cell(&self, p: Point) -> (usize, usize) {
        let rows = self.lines.len() / self.columns;
        (((p.x / CELL) as usize).min(self.columns - 1), ((p.y / CELL) as usize).min(rows - 1))
    }

    /// Records a line, which names had better not cover unless it is faint.
    pub(super) fn add_line(&mut self, points: &[Point], pen: Pen) {
        let weight = match pen.paint.opacity {
            0.35.. if pen.width > 1.0 => STRONG,
            0.55.. if pen.paint.ink != Ink::LEVEL && pen.paint.strength == 1.0 => HAIRLINE,
            _ => return,
        };
        for pair in points.windows(2) {
            let step = pair[1] - pair[0];
            let count = (step.x.abs().max(step.y.abs()) / CELL) as u32 + 1;
            for i in 0..=count {
                let (column, row) = self.cell(pair[0] + step * (f64::from(i) / f64::from(count)));
                let cell = &mut self.lines[row * self.columns + column];
                *cell = weight.max(*cell);
            }
        }
    }

    /// Records pixels that no name may cover.
    pub(super) fn take(&mut self, rect: Rect) {
        self.taken.push(rect);
    }

    /// The cost of the lines under `rect`, or nothing if the place is not free.
    fn cost(&self, rect: Rect, within: Rect) -> Option<f64> {
        if !(within.contains(rect.min) && within.contains(rect.max))
            || self.taken.iter().any(|taken| taken.overlaps(rect))
        {
            return None;
        }
        let (from, to) = (self.cell(rect.min), self.cell(rect.max));
        let in_row = |row: usize| {
            self.lines[row * self.columns..][from.0..=to.0]
                .iter()
                .map(|&weight| usize::from(weight))
                .sum::<usize>()
        };
        Some((from.1..=to.1).map(in_row).sum::<usize>() as f64 / 4.0)
    }

    /// Gives the label its best place, or none if every place is taken.
    pub(super) fn place(&mut self, label: Label, within: Rect) -> Option<Text> {
        const SIDES: [(f64, f64); 8] =
            [(1., -1.), (1., 0.), (0., -1.), (-1., -1.), (-1., 0.), (0., 1.), (1., 1.), (-1., 1.)];
        let half = label.text.extent() / 2.0;
        let mut best: Option<(f64, Rect, f64)> = None;
        for (rank, &anchor) in label.anchors.iter().enumerate() {
            for (further, (x, y)) in
                [0.0, 9.0, 22.0].into_iter().flat_map(|further| SIDES.map(|side| (further, side)))
            {
                let side = vector(x, y).unit();
                let penalty = rank as f64 * 0.4 + further * 0.45 + 2.0 * (1.0 - side.dot(label.side));
                if best.is_some_and(|best| best.0 <= penalty)
                    || (label.optional && (further > 0.0 || side != label.side))
                {
                    continue;
                }
                let mut centre = anchor + side * (label.gap + further) + vector(x * half.x, y * half.y);
                if x == 0.0 && half.x > within.size().x / 4.0 {
                    // A name this long may have no room on either side, so it slides in from the edge.
                    centre.x = centre.x.min(within.max.x - half.x - 1.0).max(within.min.x + half.x + 1.0);
                }
                let rect = Rect::around(centre, half);
                let Some(lines) = self.cost(rect, within).filter(|&lines| !label.optional || lines == 0.0)
                else {
                    continue;
                };
                if best.is_none_or(|best| lines + penalty < best.0) {
                    best = Some((lines + penalty, rect, (1.0 - x) / 2.0));
                }
            }
        }
        let (_, rect, align) = best?;
        self.take(Rect::around(rect.centre(), half + vector(5.0, 1.0)));
        Some(Text { at: rect.centre() + vector((2.0 * align - 1.0) * half.x, 0.0), align, ..label.text })
    }
}

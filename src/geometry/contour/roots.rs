//! Where the true function meets a level, on many short segments at once.

use super::{grid::Probe, march::Edge};
use crate::geometry::Point;

/// Evaluations spent on one segment at most: bisection then comes within 1/1000 of it.
const ROUNDS: usize = 9;

/// A closed polygon: its last point joins its first.
pub type Loop = Vec<Point>;

/// A segment with f at or below the level at its start, and above it or undefined at its end.
pub(super) struct Bracket {
    from: Point,
    to: Point,
    /// Shares of the way along, each with f minus the level there.
    low: (f64, f64),
    high: (f64, f64),
    /// The best guess at the crossing.
    t: f64,
    /// How near the level is near enough.
    tolerance: f64,
}

impl Bracket {
    /// Each end comes with f minus the level there.
    pub(super) fn new((from, low): (Point, f64), (to, high): (Point, f64)) -> Bracket {
        // An end exactly on the level may be on a plateau, whose edge only bisection finds.
        let t = if low < 0.0 && (high - low).is_finite() { low / (low - high) } else { 0.5 };
        Bracket {
            from,
            to,
            low: (0.0, low),
            high: (1.0, high),
            t,
            tolerance: 0.2 * high.min(-low).min(1e300),
        }
    }

    pub(super) fn guess(&self) -> Point {
        self.from.towards(self.to, self.t)
    }

    /// Takes in the `excess` of f over the level at the guess, and says whether to go on.
    /// The next guess is on the parabola through three points, since a chord is far off on an
    /// edge that starts at a valley floor.
    fn learn(&mut self, excess: f64, round: usize) -> bool {
        let ((a, fa), (b, fb), t) = (self.low, self.high, self.t);
        let (before, after) = ((excess - fa) / (t - a), (fb - excess) / (b - t));
        let bend = (after - before) / (b - a);
        let slope = before + bend * (t - a);
        let root = t - 2.0 * excess / (slope + (slope * slope - 4.0 * bend * excess).sqrt());
        *if excess <= 0.0 { &mut self.low } else { &mut self.high } = (t, excess);
        let near = excess.abs() < self.tolerance && (fb - fa).is_finite();
        if self.low.0 < root && root < self.high.0 && (near || round % 3 != 2) {
            self.t = root;
        } else if !near {
            self.t = 0.5 * (self.low.0 + self.high.0);
        }
        !near
    }
}

/// Improves the guess of every bracket.
pub(super) fn solve(probe: &mut Probe, brackets: &mut [Bracket], level: f64) {
    let mut open: Vec<_> = brackets.iter_mut().filter(|bracket| bracket.from != bracket.to).collect();
    for round in 0..ROUNDS {
        let points: Vec<_> = open.iter().map(|bracket| bracket.guess()).collect();
        let Some(values) = probe.values(&points) else { return };
        let mut values = values.iter();
        open.retain_mut(|bracket| values.next().is_some_and(|value| bracket.learn(value - level, round)));
    }
}

/// The points at which `loops` cross their grid edges.
pub(super) fn crossings(probe: &mut Probe, heights: &[f64], loops: &[Vec<Edge>], level: f64) -> Vec<Loop> {
    let grid = probe.grid;
    let mut brackets = Vec::new();
    for &(low, high) in loops.iter().flatten() {
        let (from, to) = (grid.place(low), grid.place(high));
        brackets.push(match grid.inset(to) == 0.0 {
            true => Bracket::new((from, -1.0), (from, 1.0)),
            false => Bracket::new((from, heights[low] - level), (to, heights[high] - level)),
        });
    }
    solve(probe, &mut brackets, level);
    let (mut rest, mut out) = (brackets.as_slice(), Vec::new());
    for edges in loops {
        let own;
        (own, rest) = rest.split_at(edges.len());
        out.push(own.iter().map(Bracket::guess).collect());
    }
    out
}

//! The samples, and the sliding of vertices onto valley floors and ridge crests.

use crate::geometry::{Point, Rect, Vector, point, vector};

/// Rings of vertices outside the rectangle. The outer one counts as above every level, which
/// closes all loops along the inner one.
pub(super) const MARGIN: usize = 2;
/// Evaluations allowed to each stage after the sampling, for each vertex.
const BUDGET: usize = 4;
/// Evaluations spent on one floor or crest at most.
const ROUNDS: usize = 16;

/// A function evaluated at many points at once. NaN means undefined.
pub type Field<'a> = &'a dyn Fn(&[[f64; 2]]) -> Vec<f64>;

#[derive(Clone, Debug)]
pub(super) struct Grid {
    /// Vertices in a row, margins included.
    pub width: usize,
    pub height: usize,
    /// f at each vertex, row by row.
    pub values: Vec<f64>,
    /// For each vertex, 0 or its place in `slides` counted from 1.
    slid: Vec<u32>,
    slides: Vec<Slide>,
    origin: Point,
    cell: Vector,
}

/// A search for the least of `sign`·f along a grid line, near one vertex.
#[derive(Clone, Debug)]
struct Slide {
    vertex: usize,
    along: Vector,
    sign: f64,
    /// Three offsets in rising order, with `sign`·f at each. The middle is the lowest.
    known: [(f64, f64); 3],
}

/// The function in grid coordinates, with a limit on the work that a wild one can cause.
pub(super) struct Probe<'a> {
    f: Field<'a>,
    pub grid: &'a Grid,
    left: usize,
}

impl<'a> Probe<'a> {
    pub(super) fn new(f: Field<'a>, grid: &'a Grid) -> Probe<'a> {
        Probe { f, grid, left: BUDGET * grid.values.len().max(20_000) }
    }

    /// f at `points`, or nothing if there are none or the budget is spent.
    pub(super) fn values(&mut self, points: &[Point]) -> Option<Vec<f64>> {
        self.left = self.left.checked_sub(points.len()).filter(|_| !points.is_empty())?;
        Some((self.f)(&points.iter().map(|&p| self.grid.to_plane(p).array()).collect::<Vec<_>>()))
    }
}

impl Grid {
    pub(super) fn new(f: Field, rect: Rect, columns: usize, rows: usize) -> Grid {
        let (width, height) = (columns + 1 + 2 * MARGIN, rows + 1 + 2 * MARGIN);
        let cell = vector(rect.size().x / columns as f64, rect.size().y / rows as f64);
        let origin = rect.min - cell * MARGIN as f64;
        let mut values = Vec::with_capacity(width * height);
        let mut row: Vec<_> = (0..width).map(|i| [origin.x + i as f64 * cell.x, 0.0]).collect();
        for j in 0..height {
            row.iter_mut().for_each(|p| p[1] = origin.y + j as f64 * cell.y);
            values.extend_from_slice(&f(&row));
        }
        let slid = vec![0; values.len()];
        let mut grid = Grid { width, height, values, slid, slides: Vec::new(), origin, cell };
        let mut slides = grid.extrema();
        grid.search(f, &mut slides);
        for (k, slide) in slides.iter().enumerate() {
            grid.values[slide.vertex] = slide.sign * slide.known[1].1;
            grid.slid[slide.vertex] = k as u32 + 1;
        }
        Grid { slides, ..grid }
    }

    pub(super) fn to_plane(&self, p: Point) -> Point {
        self.origin + vector(p.x * self.cell.x, p.y * self.cell.y)
    }

    /// Where a vertex is, in cells.
    pub(super) fn place(&self, vertex: usize) -> Point {
        let home = point((vertex % self.width) as f64, (vertex / self.width) as f64);
        self.slide(vertex).map_or(home, |slide| home + slide.along * slide.known[1].0)
    }

    /// 1 for a vertex on a valley floor, −1 on a crest, and otherwise 0.
    pub(super) fn fold(&self, vertex: usize) -> f64 {
        self.slide(vertex).map_or(0.0, |slide| slide.sign)
    }

    /// How many cells `p` is inside the outer ring.
    pub(super) fn inset(&self, p: Point) -> f64 {
        let (right, top) = ((self.width - 1) as f64 - p.x, (self.height - 1) as f64 - p.y);
        let least = |a: f64, b: f64| if a < b { a } else { b };
        least(least(p.x, right), least(p.y, top))
    }

    fn slide(&self, vertex: usize) -> Option<&Slide> {
        self.slides.get((self.slid[vertex] as usize).wrapping_sub(1))
    }

    /// The vertices that are lowest or highest among their neighbours in a row or a column.
    /// One that is both slides the way f bends more, which is across the valley.
    fn extrema(&self) -> Vec<Slide> {
        let (w, v) = (self.width, self.values.as_slice());
        let mut slides = Vec::new();
        for j in 1..self.height - 1 {
            for i in 1..w - 1 {
                let k = j * w + i;
                let (here, left, right, below, above) = (v[k], v[k - 1], v[k + 1], v[k - w], v[k + w]);
                if (left < here) != (right <= here) && (below < here) != (above <= here) {
                    continue;
                }
                // Undefined ground is a wall, and ground that falls towards it a valley.
                let wall = |value: f64| if value.is_nan() { f64::INFINITY } else { value };
                let [left, right, below, above] = [left, right, below, above].map(wall);
                let bend = |before: f64, after: f64, inner: bool| {
                    let turns = inner && (before < here) != (here < after);
                    let bend = before + after - 2.0 * here;
                    if turns && here.is_finite() && !bend.is_nan() { bend } else { 0.0 }
                };
                let in_row = bend(left, right, i > 1 && i < w - 2);
                let in_column = bend(below, above, j > 1 && j < self.height - 2);
                let (bend, along, before, after) = match in_row.abs() > in_column.abs() {
                    true => (in_row, vector(1.0, 0.0), left, right),
                    false => (in_column, vector(0.0, 1.0), below, above),
                };
                if bend != 0.0 {
                    let sign = bend.signum();
                    let known = [(-1.0, sign * before), (0.0, sign * here), (1.0, sign * after)];
                    slides.push(Slide { vertex: k, along, sign, known });
                }
            }
        }
        slides
    }

    /// Runs all the searches together, one evaluation each a round.
    fn search(&self, f: Field, slides: &mut [Slide]) {
        let mut probe = Probe::new(f, self);
        for round in 0..ROUNDS {
            let (mut trials, mut points) = (Vec::new(), Vec::new());
            for (k, slide) in slides.iter().enumerate() {
                if let Some(t) = slide.trial(round) {
                    trials.push((k, t));
                    points.push(self.place(slide.vertex) + slide.along * t);
                }
            }
            let Some(values) = probe.values(&points) else { return };
            for (&(k, t), value) in trials.iter().zip(values) {
                slides[k].learn(t, value);
            }
        }
    }
}

impl Slide {
    /// The bottom of the parabola through the known points, until that stops moving. Parabolas
    /// creep at a kink, so every third trial cuts the wider side instead.
    fn trial(&self, round: usize) -> Option<f64> {
        let [(a, fa), (b, fb), (c, fc)] = self.known;
        if !(fa + fc).is_finite() {
            return Some(0.5 * (b + if fa.is_finite() { c } else { a }));
        }
        let (p, q) = ((b - a) * (fc - fb), (c - b) * (fa - fb));
        let shift = 0.5 * ((c - b) * q - (b - a) * p) / (p + q);
        let wider = if c - b > b - a { c - b } else { a - b };
        (shift.abs() > 1e-5).then_some(b + if round % 3 == 2 { 0.3 * wider } else { shift })
    }

    fn learn(&mut self, t: f64, value: f64) {
        let side = if t < self.known[1].0 { 0 } else { 2 };
        let found = (t, self.sign * value);
        if found.1 < self.known[1].1 {
            self.known[2 - side] = self.known[1];
            self.known[1] = found;
        } else {
            self.known[side] = found;
        }
    }
}

//! The surface of f above its contour map, with paths on it and their shadows below.
//!
//! The flat picture is drawn as ever and laid down as the floor. Its level sets rise, and a skin of
//! shaded faces, painted from the back, fades in between them. Lines come last, and are fainter where
//! the skin hides them. All of it is plain polygons, so it needs no GPU and is the same in SVG.

use super::lift::Lift;
use super::phase;
use super::polygon::{convex_hull, swollen};
use super::race::{self, Track};
use crate::geometry::camera::Triple;
use crate::geometry::conic::Region;
use crate::geometry::terrain::{self, Height, Terrain, foot};
use crate::geometry::{Point, Rect, Vector, Viewport, clip, thin, vector};
use crate::picture::{DOT_RADIUS, Ink, Laying, Paint, Pen, Sheet, UNSEEN, path_pen, walked};
use crate::words::math;

/// The height of the surface, and of the gap under it, as shares of the floor's half diagonal.
const TALL: f64 = 0.6;
const GAP: f64 = 0.34;
/// A face whose normal makes a smaller cosine than this with the line of sight is seen from its edge.
const EDGE_ON: f64 = 0.25;
/// A skin that is less opaque than this changes no colour.
const FAINTEST: f64 = 0.02;
/// A line is followed over the surface in pieces of about this many pixels.
const PIECE: f64 = 7.0;
/// The most pieces of one segment.
const MOST_PIECES: f64 = 120.0;
/// A path that climbs higher than this, where the surface ends at 1, has left the picture.
const CEILING: f64 = 1.7;

/// A graph to show. Its heights run from 0 to `top`, which is 1 or a little more.
pub(crate) struct Graph<'a> {
    /// The part of the plane under it.
    pub floor: Rect,
    pub terrain: &'a Terrain,
    /// The terrain that the view is fitted to, which no drag of the start may change.
    pub fitted: &'a Terrain,
    pub top: f64,
    pub height: Height<'a>,
    /// The height again, quickly and perhaps roughly, for telling what is hidden.
    pub rough: Height<'a>,
}

/// A graph in its place on a sheet.
pub(crate) struct Surface<'a> {
    graph: Graph<'a>,
    lift: Lift,
    /// The floor's half diagonal, which is the unit of space.
    unit: f64,
    /// Where the middle of the floor is drawn.
    origin: Point,
    /// That middle, and how a unit along each axis of the graph shows.
    middle: Point,
    axes: [Vector; 3],
}

impl<'a> Surface<'a> {
    /// Lays `flat`, a picture of the graph's floor, on `sheet`, and raises the surface from it.
    pub(crate) fn draw(sheet: &mut Sheet, lift: Lift, graph: Graph<'a>, flat: Sheet) -> Surface<'a> {
        let surface = Surface::fit(sheet, lift, graph);
        let (levels, from, to) = (flat.level_sets(), flat.view, sheet.view);
        let laying = Laying {
            place: &|p| to.to_pixels(surface.on_floor(from.to_world(p))),
            fade: lift.share,
            is_hidden: &|p| surface.opacity() > 0.5 && surface.hides(from.to_world(p), Some(-GAP / TALL)),
        };
        sheet.lay(flat, &laying);
        let edge = surface.graph.floor.corners().map(|corner| surface.on_floor(corner));
        sheet.loops(&[edge.to_vec()], None, Some(Ink::MUTED.tint(0.3).pen(1.0)));
        if surface.opacity() > FAINTEST {
            surface.draw_skin(sheet);
        }
        surface.draw_levels(sheet, &levels);
        surface
    }

    /// Zooms the sheet from its flat view towards one that holds the surface and most of its floor.
    fn fit(sheet: &mut Sheet, lift: Lift, graph: Graph<'a>) -> Surface<'a> {
        // The view leads the lift, or the surface would rise out of it on the way.
        let (floor, share) = (graph.floor, lift.share * (2.0 - lift.share));
        let (unit, across) = (floor.size().length() / 2.0, lift.floor());
        let axes = [across.0, across.1, lift.camera.project(Triple::z()) * (lift.share * unit)];
        let surface = Surface { graph, lift, unit, origin: Point::ZERO, middle: floor.centre(), axes };
        let corners = floor.corners().map(|corner| surface.on_floor(floor.centre().towards(corner, 0.94)));
        let outline = surface.graph.fitted.faces.iter().map(|face| surface.at(foot(face[0]), face[0].z));
        let bounds = Rect::holding(&outline.chain(corners).collect::<Vec<_>>()).unwrap_or_default();
        let room = Rect { min: Point::ZERO, max: (sheet.size * 0.88).point() };
        let flat = sheet.view.pixel.x;
        let pixel = flat * (Viewport::square(bounds, room).pixel.x / flat).powf(share);
        sheet.view.pixel = vector(pixel, pixel);
        // The names of the paths are listed above it.
        let centred = sheet.view.centre - bounds.centre().vector() - vector(0.0, 0.02 * sheet.size.y * pixel);
        Surface { origin: floor.centre().towards(centred, share), ..surface }
    }

    /// A point of the graph's space, in units and from the middle of the floor, at full lift.
    fn in_space(&self, p: Triple) -> Triple {
        let across = (foot(p) - self.middle) / self.unit;
        Triple::new(across.x, across.y, GAP + TALL * p.z)
    }

    /// Where the point at the height `z` above `p` is drawn.
    fn at(&self, p: Point, z: f64) -> Point {
        let (across, [right, away, up]) = (p - self.middle, self.axes);
        self.origin + right * across.x + away * across.y + up * (GAP + TALL * z)
    }

    fn on_floor(&self, p: Point) -> Point {
        self.at(p, -GAP / TALL)
    }

    /// The height above `p`, or NaN if that is out of the picture.
    fn height(&self, p: Point) -> f64 {
        let z = (self.graph.height)(p);
        if (-0.3..=CEILING).contains(&z) && self.graph.floor.contains(p) { z } else { f64::NAN }
    }

    /// Where the point of the surface above `p` is drawn.
    fn above(&self, p: Point) -> Point {
        self.at(p, self.height(p))
    }

    /// Whether the skin hides the point above `p`: at the height `z`, or else on the skin.
    fn hides(&self, p: Point, z: Option<f64>) -> bool {
        let (graph, out) = (&self.graph, self.lift.camera.out);
        let from = Triple::new(p.x, p.y, z.unwrap_or_else(|| (graph.rough)(p)));
        let ray = Triple::new(out.x * self.unit, out.y * self.unit, out.z / (TALL * self.lift.share));
        terrain::blocks(graph.floor, graph.top, graph.rough, from, ray)
    }

    /// How opaque the skin is. The level sets rise first, so that the eye can follow them.
    fn opacity(&self) -> f64 {
        phase(self.lift.share, 0.0, 0.55)
    }

    fn draw_skin(&self, sheet: &mut Sheet) {
        let (camera, opacity) = (self.lift.camera, self.opacity());
        // The light is over the viewer's left shoulder, wherever the viewer stands.
        let light = (camera.out * 0.55 + camera.up * 0.45 - camera.right * 0.7).normalize();
        let mut faces = Vec::with_capacity(self.graph.terrain.faces.len());
        for face in &self.graph.terrain.faces {
            let (mut middle, mut normal) = (Triple::zeros(), Triple::zeros());
            let first = self.in_space(face[0]);
            let mut last = Triple::zeros();
            for &corner in &face[1..] {
                let arm = self.in_space(corner) - first;
                (middle, normal, last) = (middle + arm, normal + last.cross(&arm), arm);
            }
            let middle = first + middle / face.len() as f64;
            let Some(normal) = normal.try_normalize(0.0) else { continue };
            let depth = (1.0 - (middle.z - GAP) / TALL).clamp(0.0, 1.0);
            let is_top =
                normal.dot(&camera.out) + normal.z * camera.out.z * (1.0 / self.lift.share - 1.0) >= 0.0;
            let shadow = (1.0 - normal.dot(&light) * if is_top { 1.0 } else { -1.0 }) / 2.0;
            let strength =
                if is_top { 0.05 + 0.2 * depth * depth + 0.5 * shadow } else { 0.17 + 0.42 * shadow };
            faces.push((middle.dot(&camera.out), face, strength, normal.dot(&camera.out).abs() < EDGE_ON));
        }
        faces.sort_by(|a, b| a.0.total_cmp(&b.0));
        for (_, face, strength, is_edge_on) in faces {
            let pixels: Vec<Point> =
                face.iter().map(|&p| sheet.view.to_pixels(self.at(foot(p), p.z))).collect();
            // Seen from its edge a face folds over itself, which would leave a notch in the outline.
            let pixels = if is_edge_on { convex_hull(&pixels) } else { pixels };
            let paint = Paint { ink: Ink::LEVEL, strength, opacity };
            sheet.area(Region::Loops(vec![swollen(pixels, 0.6 * opacity.powi(3))]), Some(paint), None);
        }
    }

    fn draw_levels(&self, sheet: &mut Sheet, levels: &[Vec<Point>]) {
        let mut lines = Seen::default();
        for level in levels {
            let z = (self.graph.height)(level[level.len() / 2]);
            if (0.0..self.graph.top).contains(&z) {
                self.follow(sheet, level, &|_| z, &mut lines);
            }
        }
        let mut rim = Seen::default();
        for &[from, to] in &self.graph.terrain.border {
            let hidden = self.hides(foot(from).towards(foot(to), 0.5), None);
            rim.add([from, to].map(|p| self.at(foot(p), p.z)), hidden);
        }
        let share = (4.0 * self.lift.share).min(1.0);
        lines.thinned(sheet).draw(sheet, Ink::LEVEL.wash(0.6 * share).pen(0.9), 1.0 - 0.7 * self.opacity());
        rim.draw(sheet, Ink::LEVEL.wash(self.opacity()).pen(1.4), 0.3);
    }

    /// Adds the line above `points`, at the heights that `height` gives, to `lines`.
    fn follow(&self, sheet: &Sheet, points: &[Point], height: Height, lines: &mut Seen) {
        for piece in clip::line(points, self.graph.floor.grown(-1e-9 * self.unit)) {
            let mut last = (piece[0], self.at(piece[0], height(piece[0])));
            // Where it was last asked whether the line is hidden, and the answer.
            let mut asked: Option<(Point, bool)> = None;
            for pair in piece.windows(2) {
                let length = (pair[1] - pair[0]).length() / sheet.pixels(PIECE);
                let count = length.ceil().min(MOST_PIECES);
                for i in 1..=count as u32 {
                    let p = pair[0].towards(pair[1], f64::from(i) / count);
                    // The thousands of steps that end a run are all within a pixel.
                    if (p - last.0).length() > sheet.pixels(0.3) {
                        let next = (p, self.at(p, height(p)));
                        let middle = last.0.towards(p, 0.5);
                        let near = asked.take_if(|asked| (middle - asked.0).length() < sheet.pixels(PIECE));
                        let answer = near.unwrap_or_else(|| (middle, self.hides(middle, None)));
                        lines.add([last.1, next.1], asked.insert(answer).1);
                        last = next;
                    }
                }
            }
        }
    }

    /// A line on the surface above `points`. Its hidden parts keep the share `behind` of their strength.
    fn line(&self, sheet: &mut Sheet, points: &[Point], pen: Pen, behind: f64) {
        let mut lines = Seen::default();
        self.follow(sheet, points, &|p| self.height(p), &mut lines);
        lines.thinned(sheet).draw(sheet, pen, 1.0 - (1.0 - behind) * self.opacity());
    }

    /// The paths as far as `step`, the shortest on top, with their names and the start at `x0`.
    pub(crate) fn draw_race(&self, sheet: &mut Sheet, tracks: &[Track], x0: Point, step: f64) {
        let mut order: Vec<&Track> = tracks.iter().collect();
        order.sort_by_key(|track| std::cmp::Reverse(track.run.steps));
        for track in order {
            let (ink, steps, so_far) = (track.ink, track.run.steps, walked(&track.path, step));
            sheet.keep_clear(&track.path.iter().map(|&p| self.on_floor(p)).collect::<Vec<_>>());
            sheet.passing(&mut |sheet| {
                if sheet.horizon.is_none() {
                    self.line(sheet, &track.path[(step as usize).min(steps)..], ink.wash(0.35).pen(1.0), 0.6);
                }
                let pen = path_pen(steps, ink);
                self.line(sheet, &so_far, Pen { width: pen.width + 0.5 * self.lift.share, ..pen }, 0.72);
                let raised: Vec<Point> = so_far.iter().map(|&p| self.above(p)).collect();
                sheet.iterates(&raised, steps, step, ink.solid());
                if let Some(&under_way) = so_far.last().filter(|_| step < steps as f64) {
                    self.thread(sheet, under_way, ink);
                }
            });
        }
        race::list(sheet, tracks);
        self.pin(sheet, x0, "f(x_0)");
        // The skin may have covered the handle.
        sheet.dot(self.on_floor(x0), DOT_RADIUS, Ink::TEXT);
    }

    fn thread(&self, sheet: &mut Sheet, p: Point, ink: Ink) {
        sheet.line(&[self.on_floor(p), self.above(p)], ink.wash(0.5).pen(1.0).dashed());
    }

    /// Marks and names the point of the surface above `p`, with a thread down to the floor.
    pub(crate) fn pin(&self, sheet: &mut Sheet, p: Point, name: &str) {
        self.thread(sheet, p, Ink::TEXT);
        sheet.dot(self.above(p), 3.6, Ink::TEXT);
        if self.lift.share > 0.5 {
            let outwards = self.above(p) - self.at(self.graph.floor.centre(), 0.5);
            sheet.label_towards(self.above(p), outwards, math(name), Ink::TEXT);
        }
    }

    /// The upright plane of a line search from `from` along `direction`, and the curve in which it
    /// cuts the surface.
    pub(crate) fn draw_cut(&self, sheet: &mut Sheet, from: Point, direction: Vector, ink: Ink) {
        let (along, top) = (direction.unit() * (2.0 * self.unit), self.graph.top);
        let Some((start, end)) = clip::segment(from - along, from + along, self.graph.floor) else { return };
        let is_shown = |p: &Point| (0.0..=top).contains(&(self.graph.height)(*p));
        let line: Vec<Point> = (0..=400).map(|i| start.towards(end, f64::from(i) / 400.0)).collect();
        let (Some(first), Some(last)) = (line.iter().position(is_shown), line.iter().rposition(is_shown))
        else {
            return;
        };
        let (cut, margin) = (&line[first..=last], along * 0.03);
        let (start, end, opacity) = (line[first] - margin, line[last] + margin, self.opacity());
        let plane = vec![
            self.on_floor(start),
            self.on_floor(end),
            self.at(end, top + 0.1),
            self.at(start, top + 0.1),
        ];
        let on_curve = |&p: &Point| self.at(p, (self.graph.height)(p).clamp(0.0, top));
        let mut inside: Vec<Point> = cut.iter().step_by(2).map(on_curve).collect();
        inside.extend([line[last], line[first]].map(|p| self.at(p, top)));
        sheet.passing(&mut |sheet| {
            sheet.loops(
                std::slice::from_ref(&plane),
                Some(ink.wash(0.08 * opacity)),
                Some(ink.wash(0.5 * opacity).pen(1.0)),
            );
            sheet.fill(&inside, Ink::PAPER.wash(0.45 * opacity));
            let mut lines = Seen::default();
            let on_surface = |p: Point| if is_shown(&p) { (self.graph.height)(p) } else { f64::NAN };
            self.follow(sheet, cut, &on_surface, &mut lines);
            lines.draw(sheet, Ink::TEXT.wash(0.85 * opacity).pen(1.6), 0.6);
        });
    }
}

/// Lines on the surface, sorted by whether they can be seen.
#[derive(Default)]
struct Seen {
    visible: Vec<Vec<Point>>,
    hidden: Vec<Vec<Point>>,
}

impl Seen {
    fn add(&mut self, [from, to]: [Point; 2], hidden: bool) {
        if !(from.is_finite() && to.is_finite()) {
            return;
        }
        let lines = if hidden { &mut self.hidden } else { &mut self.visible };
        match lines.last_mut() {
            Some(line) if line.last() == Some(&from) => line.push(to),
            _ => lines.push(vec![from, to]),
        }
    }

    /// Without the points that make no difference on `sheet`.
    fn thinned(mut self, sheet: &Sheet) -> Seen {
        self.visible
            .iter_mut()
            .chain(&mut self.hidden)
            .for_each(|line| thin::line(line, sheet.pixels(UNSEEN)));
        self
    }

    fn draw(&self, sheet: &mut Sheet, pen: Pen, behind: f64) {
        let faint = Paint { opacity: pen.paint.opacity * behind, ..pen.paint };
        let thin = faint.pen(pen.width * (0.5 + 0.5 * behind));
        self.hidden.iter().for_each(|line| sheet.line(line, thin));
        self.visible.iter().for_each(|line| sheet.line(line, pen));
    }
}

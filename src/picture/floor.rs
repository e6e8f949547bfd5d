//! Laying one sheet on another in perspective, as the floor of a picture in space.

use super::labels::Label;
use super::{HandleId, Ink, Paint, Pen, Shape, Sheet};
use crate::geometry::conic::Region;
use crate::geometry::{Map, Point, Rect, Vector, clip, thin};

/// A circle of no more pixels than this is a marker, which faces the viewer however the floor lies.
const MARKER: f64 = 6.0;

/// The pixels that a line in space may stray by.
pub(crate) const UNSEEN: f64 = 0.12;

/// How a sheet is laid down.
pub(crate) struct Laying<'a> {
    /// From its pixels to those of the sheet that it is laid on. The map is affine.
    pub place: &'a dyn Fn(Point) -> Point,
    /// From 0, as it was drawn, to 1, as pale as a shadow and with its numbers outside its edge.
    pub fade: f64,
    /// Whether one of its pixels is hidden, so that a name there would seem to be on something else.
    pub is_hidden: &'a dyn Fn(Point) -> bool,
}

/// The edge of a region as polygons, within a quarter of a pixel.
fn polygons(region: &Region) -> Vec<Vec<Point>> {
    match region {
        Region::Loops(loops) => loops.clone(),
        &Region::Ellipse { centre, axis, radii } => {
            let shape = Map::of_ellipse(axis, radii);
            let count = (4.5 * radii[0].max(radii[1]).sqrt()).clamp(12.0, 400.0) as u32;
            vec![(0..count).map(|i| centre + shape.on_rim(i, count)).collect()]
        }
    }
}

/// The parts of a polygon's edge that lie in `rect`.
fn edge_within(polygon: &[Point], rect: Rect) -> Vec<Vec<Point>> {
    clip::line(&[polygon, &polygon[..polygon.len().min(1)]].concat(), rect)
}

impl Sheet {
    /// An empty floor for this sheet, at its scale, which shows exactly `world`.
    pub(crate) fn floor(&self, world: Rect) -> Sheet {
        let mut sheet = Sheet::new(world.size() / self.view.pixel.x, world, self.lang);
        (sheet.allowed, sheet.horizon, sheet.is_floor) = (self.allowed.clone(), self.horizon, true);
        sheet
    }

    /// The edges of the bands of the contour map, in the world.
    pub(crate) fn level_sets(&self) -> Vec<Vec<Point>> {
        let bands = self.shapes.iter().filter_map(|shape| match shape {
            Shape::Area(region, Some(fill), Some(_)) if fill.ink == Ink::LEVEL => Some(region),
            _ => None,
        });
        let edges = bands.flat_map(polygons).flat_map(|polygon| edge_within(&polygon, self.view.pixels));
        edges.map(|edge| edge.into_iter().map(|p| self.view.to_world(p)).collect()).collect()
    }

    /// Draws all that is on `floor`. Of its handles only the start remains, since the others would
    /// move the floor itself.
    pub(crate) fn lay(&mut self, mut floor: Sheet, laying: &Laying) {
        let frame = floor.view.pixels;
        floor.shapes.iter().for_each(|shape| self.lay_shape(shape, frame, laying));
        let passing = floor.passing.take().map(|(_, names)| names).unwrap_or_default();
        let start = floor
            .handles
            .into_iter()
            .find(|handle| HandleId::from_name(&handle.name) == Some(HandleId::Start));
        let shows = |at: Point| start.as_ref().is_some_and(|start| start.at == at) || !(laying.is_hidden)(at);
        let moved = |mut label: Label| {
            label.anchors.retain(|&at| shows(at));
            let anchor = *label.anchors.first()?;
            let side = (laying.place)(anchor + label.side) - (laying.place)(anchor);
            label.side = if label.optional {
                // A number has one place, square to the screen.
                let side = if laying.fade > 0.1 { -side } else { side };
                let (x, y) =
                    if side.x.abs() > side.y.abs() { (side.x.signum(), 0.0) } else { (0.0, side.y.signum()) };
                Vector { x, y }
            } else {
                side.unit()
            };
            label.anchors.iter_mut().for_each(|at| *at = (laying.place)(*at));
            Some(label)
        };
        self.unplaced.extend(floor.unplaced.into_iter().filter_map(moved));
        self.passing(&mut |sheet| sheet.unplaced.extend(passing.iter().cloned().filter_map(moved)));
        if let Some(handle) = start {
            let at = self.view.to_world((laying.place)(handle.at));
            if self.shows(at) {
                self.offer(HandleId::Start, at, handle.ink, handle.label);
                self.handles.last_mut().into_iter().for_each(|offered| offered.value = handle.value);
            }
        }
    }

    fn lay_shape(&mut self, shape: &Shape, frame: Rect, laying: &Laying) {
        // Seen at a slant, a curve needs fewer points.
        let placed = |points: &[Point]| {
            let mut placed = points.iter().map(|&p| (laying.place)(p)).collect();
            thin::line(&mut placed, UNSEEN);
            placed
        };
        let faded = |paint: Paint| match paint.ink {
            Ink::LEVEL => Paint { strength: paint.strength * (1.0 - 0.4 * laying.fade), ..paint },
            Ink::TEXT | Ink::PAPER => paint,
            _ => Paint { opacity: paint.opacity * (1.0 - 0.45 * laying.fade), ..paint },
        };
        // The floor's level sets thin to a pixel even on a projector: wider, they take six times as long to paint.
        let thinned = 1.0 - 0.26 * (8.0 * laying.fade).min(1.0);
        let faded_pen = |pen: Pen| match faded(pen.paint) {
            paint if paint.ink == Ink::LEVEL => {
                let paint = Paint { strength: (paint.strength / thinned).min(1.0), ..paint };
                Pen { paint, width: pen.width * thinned, ..pen }
            }
            paint => Pen { paint, ..pen },
        };
        match shape {
            Shape::Lines(lines, pen) => {
                // Names keep off whole paths by other means, and must not dodge the part that grows.
                let pieces =
                    lines.iter().flat_map(|line| clip::line(line, frame)).map(|piece| placed(&piece));
                self.shapes.push(Shape::Lines(pieces.collect(), faded_pen(*pen)));
            }
            &Shape::Area(Region::Ellipse { centre, axis, radii }, fill, pen)
                if radii[0] == radii[1] && radii[0] <= MARKER =>
            {
                let marker = Region::Ellipse { centre: (laying.place)(centre), axis, radii };
                self.area(marker, fill.map(faded), pen.map(faded_pen));
            }
            Shape::Area(region, fill, pen) => {
                let loops = polygons(region).into_iter().map(|ring| placed(&clip::polygon(&ring, frame)));
                self.area(Region::Loops(loops.collect()), fill.map(faded), pen.map(faded_pen));
            }
            Shape::Text(_) | Shape::Plot(_) => {}
        }
    }
}

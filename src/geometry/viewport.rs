//! The one transform between a problem's units and pixels, for drawing and for dragging.

use super::{Point, Rect, Vector, vector};

/// A point further than this many pixels is brought closer along its own direction, so that
/// clipping a line to it keeps both its slope and its precision.
const FAR: f64 = 1e12;

/// Shows a rectangle of the world in a rectangle of pixels. World y runs up, pixel y down.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    /// The pixels covered.
    pub pixels: Rect,
    /// The world point in the middle.
    pub centre: Point,
    /// The world size of one pixel along each axis.
    pub pixel: Vector,
}

impl Viewport {
    /// Shows all of `world` with one scale for both axes.
    pub fn square(world: Rect, pixels: Rect) -> Viewport {
        let stretched = Viewport::stretched(world, pixels);
        let pixel = stretched.pixel.x.max(stretched.pixel.y);
        Viewport { pixel: vector(pixel, pixel), ..stretched }
    }

    /// Shows exactly `world`, each axis at its own scale.
    pub fn stretched(world: Rect, pixels: Rect) -> Viewport {
        let (size, room) = (world.size(), pixels.size());
        let pixel = vector(size.x / room.x.max(1.0), size.y / room.y.max(1.0));
        Viewport { pixels, centre: world.centre(), pixel }
    }

    /// Where `p` is drawn.
    pub fn to_pixels(&self, p: Point) -> Point {
        let offset = p - self.centre;
        let mut step = self.step(offset);
        if step.x.abs().max(step.y.abs()) > FAR {
            let small = offset / offset.x.abs().max(offset.y.abs());
            step = vector(small.x, -small.y * (self.pixel.x / self.pixel.y)).unit() * FAR;
        }
        self.pixels.centre() + step
    }

    /// The vector `v` in pixels.
    pub fn step(&self, v: Vector) -> Vector {
        vector(v.x / self.pixel.x, -v.y / self.pixel.y)
    }

    /// The world point under the pixel `p`.
    pub fn to_world(&self, p: Point) -> Point {
        let step = p - self.pixels.centre();
        self.centre + vector(step.x * self.pixel.x, -step.y * self.pixel.y)
    }

    /// The part of the world that shows.
    pub fn world(&self) -> Rect {
        let half = self.pixels.size() / 2.0;
        Rect::around(self.centre, vector(half.x * self.pixel.x, half.y * self.pixel.y))
    }
}

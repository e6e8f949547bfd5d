//! The lines of a chart, through plotters, on either painter's backend.

use crate::geometry::point;
use crate::picture::{Ink, Palette, Pen, Plot, Shape};
use plotters::coord::{cartesian::Cartesian2d, types::RangedCoordf64};
use plotters::prelude::{DrawingBackend, IntoDrawingArea, PathElement, RGBAColor, ShapeStyle};
use plotters_backend::{BackendColor, BackendStyle, DrawingErrorKind};
use std::cell::{Cell, RefCell};
use std::convert::Infallible;

/// plotters counts whole pixels, so it draws this many times too large and the painter scales it down.
pub(super) const OVERSAMPLING: f64 = 16.0;

/// Draws `plot`. plotters has no dashes that survive scaling, so `prepare` sets each line's.
pub(super) fn draw<B: DrawingBackend>(plot: &Plot, backend: B, palette: &Palette, prepare: &dyn Fn(Pen)) {
    let fine = |pixels: f64| (pixels * OVERSAMPLING).round() as i32;
    let (frame, ranges) = (plot.frame, plot.ranges);
    let axes = Cartesian2d::<RangedCoordf64, RangedCoordf64>::new(
        ranges.min.x..ranges.max.x,
        ranges.min.y..ranges.max.y,
        (fine(frame.min.x)..fine(frame.max.x), fine(frame.max.y)..fine(frame.min.y)),
    );
    let area = Boundless(backend).into_drawing_area().apply_coord_spec(axes);
    for (points, pen) in &plot.lines {
        prepare(*pen);
        let [red, green, blue] = palette.rgb(pen.paint);
        let color = RGBAColor(red, green, blue, pen.paint.opacity);
        let style = ShapeStyle { color, filled: false, stroke_width: fine(pen.width) as u32 };
        let line = PathElement::new(points.iter().map(|p| (p.x, p.y)).collect::<Vec<_>>(), style);
        // Neither backend can fail to draw a path.
        let _ = area.draw(&line);
    }
}

/// What [`draw`] draws, as shapes in the picture's pixels.
pub(super) fn lines(plot: &Plot, palette: &Palette) -> Vec<Shape> {
    let (pen, lines) = (Cell::new(Ink::TEXT.pen(1.0)), RefCell::new(Vec::new()));
    draw(plot, Recorder { pen: &pen, lines: &lines }, palette, &|next| pen.set(next));
    lines.into_inner()
}

/// Gives a backend a size of its own choosing: plotters bends any line that passes the edge of
/// what it takes for the surface, and the oversampled drawing is larger than the real one.
struct Boundless<B>(B);

impl<B: DrawingBackend> DrawingBackend for Boundless<B> {
    type ErrorType = B::ErrorType;

    fn get_size(&self) -> (u32, u32) {
        (1 << 24, 1 << 24)
    }

    fn ensure_prepared(&mut self) -> Drawn<B::ErrorType> {
        Ok(())
    }

    fn present(&mut self) -> Drawn<B::ErrorType> {
        Ok(())
    }

    fn draw_pixel(&mut self, at: (i32, i32), colour: BackendColor) -> Drawn<B::ErrorType> {
        self.0.draw_pixel(at, colour)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = (i32, i32)>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Drawn<B::ErrorType> {
        self.0.draw_path(path, style)
    }
}

/// What a backend's calls return.
type Drawn<E> = Result<(), DrawingErrorKind<E>>;

/// A plotters backend that hands back what it is asked to draw, at its true size.
struct Recorder<'a> {
    pen: &'a Cell<Pen>,
    lines: &'a RefCell<Vec<Shape>>,
}

impl DrawingBackend for Recorder<'_> {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        (0, 0)
    }

    fn ensure_prepared(&mut self) -> Drawn<Infallible> {
        Ok(())
    }

    fn present(&mut self) -> Drawn<Infallible> {
        Ok(())
    }

    fn draw_pixel(&mut self, at: (i32, i32), colour: BackendColor) -> Drawn<Infallible> {
        self.draw_path([at, at], &colour)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = (i32, i32)>>(
        &mut self,
        path: I,
        _: &S,
    ) -> Drawn<Infallible> {
        let points =
            path.into_iter().map(|(x, y)| point(f64::from(x) / OVERSAMPLING, f64::from(y) / OVERSAMPLING));
        self.lines.borrow_mut().push(Shape::Lines(vec![points.collect()], self.pen.get()));
        Ok(())
    }
}

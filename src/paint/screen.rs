//! A canvas that remembers what it shows, so that a frame in motion repaints only what has changed.

use super::canvas::{self, Painter, Widths};
use super::damage;
use crate::geometry::{Point, Rect, point};
use crate::picture::{Ink, Palette, Shape};
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d as Context, HtmlCanvasElement};

/// Fewer shapes are painted again sooner than they are copied.
const WORTH_KEEPING: usize = 8;

/// A canvas, and how to paint on it.
pub(crate) struct Target<'a> {
    pub context: &'a Context,
    /// The picture's size.
    pub size: Point,
    /// Device pixels to one of the picture's.
    pub scale: f64,
    pub palette: &'a Palette,
    pub widths: &'a mut Widths,
}

/// What one canvas shows.
#[derive(Default)]
pub(crate) struct Screen {
    shapes: Option<Vec<Shape>>,
    /// Whether it was painted in part, which may leave an edge a shade off.
    patched: bool,
    ground: Option<Ground>,
}

/// A picture of the lowest shapes, such as the level sets, for as long as those above them move.
struct Ground {
    canvas: HtmlCanvasElement,
    /// How many shapes it stands for. It leaves out their words, which go on top of everything.
    count: usize,
}

impl Screen {
    /// Makes the canvas show `shapes`. At rest its pixels depend on nothing else.
    pub(crate) fn show(&mut self, shapes: &[Shape], in_motion: bool, target: &mut Target) {
        let last = self.shapes.take().filter(|_| in_motion || !self.patched);
        if last.as_deref() == Some(shapes) {
            self.shapes = last;
            return;
        }
        self.patched = in_motion && last.is_some_and(|last| self.patch(&last, shapes, target));
        if !self.patched {
            self.ground = None;
            canvas::prepare(target.context, target.scale, target.palette);
            canvas::paint(target.context, shapes, target.palette, target.widths);
        }
        self.shapes = Some(shapes.to_vec());
    }

    /// Paints only where `old` and `new` differ. If that is everywhere it paints nothing, and says so.
    fn patch(&mut self, old: &[Shape], new: &[Shape], target: &mut Target) -> bool {
        let (context, scale) = (target.context, target.scale);
        let whole = Rect { min: Point::ZERO, max: target.size };
        let mut ruler = Painter::new(context, target.palette, target.widths);
        let Some(damage) = damage::between(old, new, whole, &mut |run| ruler.width(run)) else {
            return false;
        };
        let still = damage::common_start(old, new);
        self.ground = self.ground.take().filter(|ground| ground.count <= still);
        if self.ground.is_none() && still >= WORTH_KEEPING {
            self.ground = Ground::of(&new[..still], target);
        }

        // A clip through the middle of the device's pixels would leave a seam.
        let snap = |at: f64| (at * scale).round().clamp(0.0, 1e5) / scale;
        let [min, max] = [damage.min, damage.max].map(|p| point(snap(p.x), snap(p.y)));
        context.save();
        context.begin_path();
        context.rect(min.x, min.y, max.x - min.x, max.y - min.y);
        context.clip();
        let mut painter = Painter::new(context, target.palette, target.widths);
        if let Some(Ground { canvas, .. }) = &self.ground {
            let [width, height] = [canvas.width(), canvas.height()].map(|side| f64::from(side) / scale);
            let _ =
                context.draw_image_with_html_canvas_element_and_dw_and_dh(canvas, 0.0, 0.0, width, height);
        } else {
            painter.use_fill(Ink::PAPER.solid());
            context.fill_rect(min.x, min.y, max.x - min.x, max.y - min.y);
        }
        let (below, above) = new.split_at(self.ground.as_ref().map_or(0, |ground| ground.count));
        painter.shapes(&mut below.iter().filter(is_text).chain(above), Some(Rect { min, max }));
        context.restore();
        true
    }
}

fn is_text(shape: &&Shape) -> bool {
    matches!(shape, Shape::Text(_))
}

impl Ground {
    /// Nothing if the browser will not give another canvas.
    fn of(shapes: &[Shape], target: &mut Target) -> Option<Ground> {
        let canvas: HtmlCanvasElement = target.context.canvas()?.clone_node().ok()?.unchecked_into();
        let context: Context = canvas.get_context("2d").ok()??.unchecked_into();
        canvas::prepare(&context, target.scale, target.palette);
        Painter::new(&context, target.palette, target.widths)
            .shapes(&mut shapes.iter().filter(|shape| !is_text(shape)), None);
        Some(Ground { canvas, count: shapes.len() })
    }
}

impl Drop for Ground {
    /// The pixels go now, not at the next garbage collection: Safari allows only so many.
    fn drop(&mut self) {
        self.canvas.set_width(0);
    }
}

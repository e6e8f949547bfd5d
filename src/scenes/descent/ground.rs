//! What lies under the paths: the level sets, and on request the field of −g and the lines of Ax = b.

use crate::geometry::{Point, Vector, Viewport, point, ticks, vector};
use crate::picture::{Ink, Sheet};
use crate::scenes::parts::bowl::Bowl;
use crate::scenes::parts::levels;
use crate::words::math;
use crate::words::number::show;

/// About how many pixels apart the arrows of the field are.
const FIELD_GAP: f64 = 46.0;

/// The gap between level sets that suits `view` and puts the handles of A on one of them.
pub(super) fn spacing(bowl: &Bowl, view: &Viewport) -> f64 {
    let arms = bowl.ellipse.arms();
    levels::spacing(arms.0.length().min(arms.1.length()), view)
}

/// Draws the handles that shape A. Their ellipse is one of the level sets, so it needs no line of its own.
pub(super) fn draw_handles(sheet: &mut Sheet, bowl: &Bowl) {
    bowl.ellipse.draw_handles(sheet, bowl.centre, Ink::MUTED, &|sheet, tip| {
        if sheet.shows(tip) {
            sheet.line(&[bowl.centre, tip], Ink::MUTED.wash(0.5).pen(1.0).dotted());
        }
    });
}

/// Draws the lines along the eigenvectors, which are the axes of the level sets.
pub(super) fn draw_axes(sheet: &mut Sheet, bowl: &Bowl) {
    let along = bowl.conic().axis * sheet.pixels(sheet.size.length());
    for arm in [along, along.turned()] {
        sheet.full_line(bowl.centre, arm, Ink::SECOND.wash(0.8).pen(1.2).dashed());
        sheet.label_near_end(&[bowl.centre - arm, bowl.centre + arm], say!("descent.axis"), Ink::SECOND);
    }
}

/// The residual b − Ax at `p`, which is −g.
pub(super) fn downhill(bowl: &Bowl, p: Point) -> Vector {
    Point::of(&bowl.system.problem.residual(&p.array())).vector()
}

/// Draws −g on a grid. The lengths grow with the gradient's, but more slowly, so that all can be seen.
pub(super) fn draw_field(sheet: &mut Sheet, bowl: &Bowl) {
    let (world, name) = (sheet.view.world(), say!("descent.field"));
    if !sheet.is_floor {
        sheet.list(&name, &name, Ink::MUTED);
    }
    let gap = ticks::nearest_power(sheet.pixels(FIELD_GAP).max(world.size().length() / 30.0), 2.0_f64.sqrt());
    let longest = world.corners().map(|p| downhill(bowl, p).length()).into_iter().fold(0.0, f64::max);
    for y in ticks::multiples(world.min.y, world.max.y, gap) {
        for x in ticks::multiples(world.min.x, world.max.x, gap) {
            if sheet.has_words_near(point(x, y), 12.0) {
                continue;
            }
            let r = downhill(bowl, point(x, y));
            let half = r.unit() * (0.45 * gap * (r.length() / longest).powf(0.4));
            sheet.arrow(point(x, y) - half, point(x, y) + half, Ink::MUTED.tint(0.85).pen(1.0));
        }
    }
}

/// Draws and names the line on which each equation of Ax = b holds.
pub(super) fn draw_equations(sheet: &mut Sheet, bowl: &Bowl) {
    let (middle, reach) = (sheet.view.centre, sheet.pixels(sheet.size.length()));
    let residual = downhill(bowl, middle).array();
    for (i, (row, ink)) in [(bowl.a.0, Ink::FIRST), (bowl.a.1, Ink::SECOND)].into_iter().enumerate() {
        if row == vector(0.0, 0.0) {
            continue;
        }
        let (nearest, along) =
            (middle + row.unit() * (residual[i] / row.length()), row.unit().turned() * reach);
        let (ends, pen) = ([nearest - along, nearest + along], ink.pen(1.8));
        // The two are one line when A is singular and there is a solution.
        sheet.line(&ends, if i == 1 && bowl.ellipse.values.contains(&0.0) { pen.alternating() } else { pen });
        let name = format!("{} = {}", left_side(row), show(bowl.system.problem.b()[i]));
        sheet.label_near_end(&ends, math(name), ink);
    }
}

/// A row of A times x, as markup: `2x_1 − x_2`.
fn left_side(row: Vector) -> String {
    let mut side = String::new();
    for (factor, name) in [(row.x, "x_1"), (row.y, "x_2")].into_iter().filter(|term| term.0 != 0.0) {
        let sign = match (side.is_empty(), factor < 0.0) {
            (true, true) => "−",
            (true, false) => "",
            (false, true) => " − ",
            (false, false) => " + ",
        };
        side.extend([sign, &if factor.abs() == 1.0 { String::new() } else { show(factor.abs()) }, name]);
    }
    side
}

//! The plane shaded by how slowly steepest descent converges from each start.

use crate::geometry::{Point, Vector, point, vector};
use crate::picture::{Ink, Sheet};
use crate::scenes::parts::bowl::Bowl;
use crate::solvers::{bounds, methods::Method};

/// The number of shades.
const SHADES: i32 = 20;

/// The rate depends only on the direction from x*, so the shades are nested wedges around the
/// worst lines, each as dark as the steps that a digit costs there. κ must be above one.
pub(super) fn draw(sheet: &mut Sheet, bowl: &Bowl) {
    let (kappa, flat) = (bowl.system.analysis.kappa(), bowl.conic().axis);
    let reach = 1e4 * ((sheet.view.centre - bowl.centre).length() + sheet.pixels(sheet.size.length()));
    let ray = |along: f64, across: f64| -> Point {
        let unit = vector(along, across).unit();
        bowl.centre + (flat * unit.x + flat.turned() * unit.y) * reach
    };
    let cost = |spread: f64| -1.0 / bounds::steepest_rate(kappa, kappa, spread).ln();
    let widest = 30.0 * kappa;
    let mut outer = 0.0;
    for shade in (1..=SHADES).rev() {
        let spread = |shade: f64| widest.powf(shade / f64::from(SHADES));
        let (edge, share) = (spread(shade.into()), cost(spread(f64::from(shade) - 0.5)) / cost(1.0));
        let wedge = |(x, y): (f64, f64)| {
            vec![bowl.centre, ray(x * kappa, y * edge), ray(x * kappa, y), ray(x * kappa, y / edge)]
        };
        if share > outer && share.is_finite() {
            sheet.loops(
                &[(1.0, 1.0), (1.0, -1.0), (-1.0, 1.0), (-1.0, -1.0)].map(wedge),
                Some(Method::Sd.ink().wash(0.27 * (share - outer))),
                None,
            );
            outer = share;
        }
    }
    let worst = say!("descent.worst", bounds::descent_rate(kappa));
    let lines: [(Vector, bool); 4] = [
        (vector(0.0, 1.0), true),
        (vector(kappa, 1.0), false),
        (vector(kappa, -1.0), false),
        (vector(1.0, 0.0), true),
    ];
    for (i, (direction, best)) in lines.into_iter().enumerate() {
        let (ink, ends) = (
            if best { Ink::SECOND } else { Ink::WARN },
            [ray(-direction.x, -direction.y), ray(direction.x, direction.y)],
        );
        sheet.line(&ends, if best { ink.wash(0.8).pen(1.2).dashed() } else { ink.pen(2.2).dotted() });
        if i < 2 {
            // The legend is at the top, so the upright line is named at its lower end.
            let ends = if best == (ends[0].y < ends[1].y) { [ends[1], ends[0]] } else { ends };
            sheet.label_end(&ends, if best { say!("descent.best") } else { worst.clone() }, ink);
        }
    }
    sheet.write(&say!("descent.legend"), point(sheet.size.x - 10.0, 16.0), 1.0, 12.5, Ink::TEXT);
}

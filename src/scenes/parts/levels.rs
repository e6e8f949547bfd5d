//! A quadratic's level sets, for a view that may be closing in on its centre.

use crate::geometry::conic::Conic;
use crate::geometry::{Map, Point, Viewport, ticks};
use crate::linalg::Eigen;
use crate::picture::Sheet;

/// The gap between level sets that suits `view` and puts one of them `short` from the centre, across the valley.
pub(crate) fn spacing(short: f64, view: &Viewport) -> f64 {
    let spacing = short * ticks::nearest_power(usual_spacing(view) / short, 2.0);
    if spacing.is_normal() { spacing } else { Conic::spacing(view) }
}

fn usual_spacing(view: &Viewport) -> f64 {
    view.world().size().length() / 28.0
}

/// Draws the level sets, `spacing` apart across the valley. As the view closes in, a new one fades in
/// between every two.
pub(crate) fn draw(sheet: &mut Sheet, conic: &Conic, spacing: f64) {
    let view = sheet.view;
    let ratio = conic.curvatures[0] / conic.curvatures[1];
    let across = |p: Point| {
        let offset = (p - conic.centre) / spacing;
        (conic.axis.dot(offset) * ratio.sqrt()).hypot(conic.axis.cross(offset))
    };
    let furthest = view.world().corners().map(across).into_iter().fold(0.0, f64::max);
    if !(ratio > 0.0 && conic.curvatures[1] > 0.0 && sheet.shows(conic.centre) && furthest < 200.0) {
        return sheet.levels(conic, spacing);
    }
    let grown = (spacing / usual_spacing(&view)).log2() + 0.5;
    let newest = sheet.close_up.map_or(1.0, |up| (2.0 * grown).max(2.0 - up.magnification).clamp(0.0, 1.0));
    for i in (1..=furthest.ceil() as u32).rev() {
        let edge = if i % 2 == 1 { newest } else { 1.0 };
        let depth = (1.0 - (f64::from(i) + 1.0 - edge) / furthest).max(0.0);
        let through = conic.centre + conic.axis.turned() * (spacing * f64::from(i));
        sheet.fading_band(conic.through(&view, through), depth, edge);
    }
}

/// The level sets of ½δᵀMδ about `centre`, unless an entry of M is not finite.
pub(crate) fn conic(matrix: Map, centre: Point) -> Option<Conic> {
    let eigen = Eigen::of_rows(2, &matrix.rows())?;
    let flat = usize::from(eigen.values[1].abs() < eigen.values[0].abs());
    let curvatures = [eigen.values[flat], eigen.values[1 - flat]];
    centre.is_finite().then(|| Conic {
        centre,
        axis: Point::of(&eigen.vectors[flat]).vector(),
        curvatures,
        slope: 0.0,
    })
}

//! A quadratic in the plane: its level sets, and the handles that move and shape it.

use super::oval::{Names, Oval};
use super::system::System;
use crate::geometry::{Map, Point, conic::Conic, ticks};
use crate::input;
use crate::picture::{Ink, Sheet};
use crate::problems::Kind as Shape;
use crate::scenes::kit::{Change, Control, Drag, Edits, Fault, Kind, Param, Place, Values};
use crate::words::{math, number};

/// The slider that stretches the valley.
pub const KAPPA: Param =
    Param::new("kappa", Kind::Number(1.0, 1e16), "", Place::Bar).log_slider(1.0, 1000.0).derived();
/// The vector from x* to the handle on the second axis.
pub const AXIS: Param = Param::new("axis", Kind::Vector, "", Place::Hidden);

/// Which of a trough's many minimisers carries the handles: the one nearest this point.
pub const ANCHOR: Param = Param::new("anchor", Kind::Vector, "", Place::Hidden);

static NAMES: Names = Names { matrix: "a", axis: "axis", letter: "A" };

/// A 2×2 problem with its geometry.
pub struct Bowl {
    /// The problem.
    pub system: System,
    /// A.
    pub a: Map,
    /// The start.
    pub x0: Point,
    /// x*, or the point that stands in for it when there is none.
    pub centre: Point,
    /// The eigenvectors and eigenvalues.
    pub oval: Oval,
}

impl Bowl {
    /// Reads a 2×2 problem.
    pub fn read(values: &Values) -> Result<Bowl, Fault> {
        Bowl::of(System::read(values, (2, 2))?, values)
    }

    /// The geometry of a 2×2 problem.
    pub fn of(system: System, values: &Values) -> Result<Bowl, Fault> {
        let (x0, mut centre, eigen) =
            (Point::of(&system.x0), Point::of(&system.analysis.centre), &system.analysis.eigen);
        let vector = Point::of(&eigen.vectors[0]).vector();
        if system.analysis.kind == Shape::ManyMinimisers {
            // Until one is dragged, it is the one that the methods reach.
            let anchor = if values.text("anchor").is_empty() { x0 } else { values.point("anchor")? };
            centre = centre + vector * vector.dot(anchor - centre);
        }
        let scale = [(x0 - centre).length(), centre.vector().length(), 2.0]
            .into_iter()
            .find(|&length| length > 1e-9 * centre.vector().length());
        let oval = Oval::read(
            values,
            &NAMES,
            vector,
            [eigen.values[0], eigen.values[1]],
            0.45 * scale.unwrap_or(2.0),
        )?;
        Ok(Bowl { a: Map::of(&system.matrix()), system, x0, centre, oval })
    }

    /// The level sets.
    pub fn conic(&self) -> Conic {
        let Oval { first, values: [a, b], .. } = self.oval;
        let (axis, curvatures) = if a.abs() <= b.abs() { (first, [a, b]) } else { (first.turned(), [b, a]) };
        let downhill = -Point::of(&self.system.analysis.slope).vector();
        // When A is zero the only direction that matters is downhill.
        let axis = if curvatures[1] == 0.0 && downhill.length() > 0.0 { downhill.unit() } else { axis };
        Conic { centre: self.centre, axis, curvatures, slope: axis.dot(downhill) }
    }

    /// Points that a view should hold: the start, x* and the ellipse's handles.
    pub fn landmarks(&self) -> Vec<Point> {
        let arms = self.oval.arms();
        vec![self.x0, self.centre, self.centre + arms.0, self.centre + arms.1]
    }

    /// Draws the level sets and the coordinate axes.
    pub fn draw_ground(&self, sheet: &mut Sheet) {
        sheet.levels(&self.conic(), Conic::spacing(&sheet.view));
        sheet.axes();
    }

    /// Draws x* and the start, with their handles and names.
    pub fn draw_points(&self, sheet: &mut Sheet) {
        if self.system.analysis.stationary().is_some() {
            sheet.knob("xstar", self.centre, Ink::TEXT, say!("handle.xstar"));
            sheet.dot(self.centre, 2.2, Ink::PAPER);
        }
        sheet.knob("x0", self.x0, Ink::TEXT, say!("handle.x0"));
        sheet.label(self.x0, math("x_0"), Ink::TEXT);
        match self.system.analysis.kind {
            Shape::Definite | Shape::ManyMinimisers => sheet.label(self.centre, math("x^*"), Ink::TEXT),
            Shape::Indefinite if self.system.analysis.stationary().is_some() => {
                let name =
                    if self.system.analysis.l() > 0.0 { say!("bowl.saddle") } else { say!("bowl.maximum") };
                sheet.label(self.centre, name, Ink::TEXT);
            }
            _ => {}
        }
    }

    /// Follows a drag of the start, of x* or of an axis.
    pub fn drag(&self, drag: &Drag, edits: &mut Edits) {
        self.oval.pin(edits);
        match drag.handle {
            "x0" => {
                edits.numbers("x0", &drag.snapped().array());
                edits.clear("anchor");
            }
            "xstar" => self.set_centre(self.a, drag.snapped(), edits),
            _ => self
                .oval
                .drag(drag, self.centre, edits)
                .into_iter()
                .for_each(|a| self.set_centre(a, self.centre, edits)),
        }
    }

    /// Follows the κ slider, and lets a typed problem choose its own ellipse.
    pub fn edit(&self, change: &Change, edits: &mut Edits) {
        match change.name {
            "a" | "b" | "x0" => edits.clear_all(&["axis", "anchor"]),
            "kappa" => {
                if let Ok(kappa) = input::read_number(change.value) {
                    self.set_centre(self.oval.with_condition(kappa, edits), self.centre, edits);
                }
            }
            _ => {}
        }
    }

    /// Fills in κ and the problem as understood.
    pub fn adjust(&self, control: &mut Control) {
        self.system.adjust(control);
        if control.param.name == "kappa" {
            let kappa = self.system.analysis.kappa();
            control.only_if(self.system.analysis.kind != Shape::Indefinite);
            control.automatic =
                Some(if kappa.is_finite() { number::write(number::round(kappa, 3)) } else { "∞".into() });
        }
    }

    /// Sets b so that the minimiser under the matrix `a` is `centre`.
    fn set_centre(&self, a: Map, centre: Point, edits: &mut Edits) {
        if self.oval.values.contains(&0.0) {
            // A singular system has a solution only if b is right to the last digit.
            let centre =
                Point::of(&centre.array().map(|value| ticks::snap(value, centre.vector().length() / 1e4)));
            edits.numbers("anchor", &centre.array());
            edits.numbers("b", &a.apply(centre.vector()).array().map(|value| number::round(value, 15)));
        } else {
            edits.numbers("b", &a.apply(centre.vector()).array().map(|value| number::round(value, 12)));
        }
    }
}

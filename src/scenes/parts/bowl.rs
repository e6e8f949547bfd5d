//! A quadratic in the plane: its level sets, and the handles that move and shape it.

use super::ellipse::{AXIS, MatrixEllipse};
use super::race::Track;
use super::start;
use super::system::{A, B, System, X0};
use crate::geometry::conic::Conic;
use crate::geometry::{Map, Point, Vector, ticks};
use crate::input;
use crate::kit::{Change, Control, Drag, Edits, Fault, Key, Numbers, Place, Values};
use crate::picture::{HandleId, Ink, Sheet};
use crate::problems::Definiteness;
use crate::words::{math, number};

/// The slider that stretches the valley.
pub(crate) const KAPPA: Key<Option<f64>> =
    Key::optional_number("kappa", (1.0, 1e16), Place::Bar).log_slider(1.0, 1000.0).derived();
/// Which of a trough's many minimisers carries the handles: the one nearest this point.
pub(crate) const ANCHOR: Key<Numbers> = Key::numbers("anchor", "", Place::Hidden);

/// A 2×2 problem with its geometry.
pub(crate) struct Bowl {
    /// The problem.
    pub system: System,
    /// A.
    pub a: Map,
    /// The start.
    pub x0: Point,
    /// x*, or the point that stands in for it when there is none.
    pub centre: Point,
    /// The eigenvectors and eigenvalues.
    pub ellipse: MatrixEllipse,
}

impl Bowl {
    /// Reads a 2×2 problem.
    pub(crate) fn read(values: &Values) -> Result<Bowl, Fault> {
        Bowl::of(System::read(values, (2, 2))?, values)
    }

    /// The geometry of a 2×2 problem.
    pub(crate) fn of(system: System, values: &Values) -> Result<Bowl, Fault> {
        let (x0, mut centre, eigen) =
            (Point::of(&system.x0), Point::of(&system.analysis.centre), &system.analysis.eigen);

        if system.analysis.kind == Definiteness::ManyMinimisers {
            // Until one is dragged, it is the one that the methods reach.
            let anchor = if ANCHOR.is_blank(values) { x0 } else { ANCHOR.point(values)? };
            let flat = Point::of(&eigen.vectors[0]).vector();
            centre = centre + flat * flat.dot(anchor - centre);
        }
        let scale = [(x0 - centre).length(), centre.vector().length(), 2.0]
            .into_iter()
            .find(|&length| length > 1e-9 * centre.vector().length());
        let ellipse = MatrixEllipse::read(values, A, eigen, 0.45 * scale.unwrap_or(2.0))?;
        Ok(Bowl { a: Map::of(&system.matrix()), system, x0, centre, ellipse })
    }

    /// The level sets.
    pub(crate) fn conic(&self) -> Conic {
        let MatrixEllipse { first, values: [a, b], .. } = self.ellipse;
        let (axis, curvatures) = if a.abs() <= b.abs() { (first, [a, b]) } else { (first.turned(), [b, a]) };
        let downhill = -Point::of(&self.system.analysis.slope).vector();
        // When A is zero the only direction that matters is downhill.
        let axis = if curvatures[1] == 0.0 && downhill.length() > 0.0 { downhill.unit() } else { axis };
        Conic { centre: self.centre, axis, curvatures, slope: axis.dot(downhill) }
    }

    /// Points that a view should hold: the start, x* and the ellipse's handles.
    pub(crate) fn landmarks(&self) -> Vec<Point> {
        let arms = self.ellipse.arms();
        vec![self.x0, self.centre, self.centre + arms.0, self.centre + arms.1]
    }

    /// x − x* at each point of `path`.
    pub(crate) fn offsets(&self, path: &[Point]) -> Vec<Vector> {
        path.iter().map(|&x| x - self.centre).collect()
    }

    /// What a view of a change of coordinates should hold, as offsets from x*: the start, an ellipse with
    /// these `arms`, and the first steps.
    pub(crate) fn surroundings(&self, arms: Map, tracks: &[Track]) -> Vec<Vector> {
        let mut offsets = vec![self.x0 - self.centre, arms.0, arms.1, -arms.0, -arms.1];
        offsets.extend(tracks.iter().flat_map(|track| track.path.iter().take(3)).map(|&x| x - self.centre));
        offsets
    }

    /// Draws the level sets and the coordinate axes.
    pub(crate) fn draw_ground(&self, sheet: &mut Sheet) {
        sheet.levels(&self.conic(), Conic::spacing(&sheet.view));
        sheet.axes();
    }

    /// Draws x* and the start, with their handles and names.
    pub(crate) fn draw_points(&self, sheet: &mut Sheet) {
        if self.system.analysis.stationary().is_some() {
            sheet.offer_dot(HandleId::Minimiser, self.centre, Ink::TEXT, say!("handle.xstar"));
            sheet.dot(self.centre, 2.2, Ink::PAPER);
        }
        start::offer(sheet, HandleId::Start, self.x0);
        sheet.label_towards(self.x0, self.x0 - self.centre, math("x_0"), Ink::TEXT);
        match self.system.analysis.kind {
            Definiteness::Definite | Definiteness::ManyMinimisers => {
                sheet.label_towards(self.centre, self.centre - self.x0, math("x^*"), Ink::TEXT)
            }
            Definiteness::Indefinite if self.system.analysis.stationary().is_some() => {
                let name =
                    if self.system.analysis.l() > 0.0 { say!("bowl.saddle") } else { say!("bowl.maximum") };
                sheet.label(self.centre, name, Ink::TEXT);
            }
            _ => {}
        }
    }

    /// Follows a drag of the start, of x* or of an axis.
    pub(crate) fn drag(&self, drag: &Drag, edits: &mut Edits) {
        self.ellipse.pin(edits);
        match drag.id() {
            Some(HandleId::Start) => {
                X0.set(edits, &drag.snapped().array());
                edits.remove(&[&ANCHOR]);
            }
            Some(HandleId::Minimiser) => self.set_centre(self.a, drag.snapped(), edits),
            _ => self
                .ellipse
                .drag(drag, self.centre, edits)
                .into_iter()
                .for_each(|a| self.set_centre(a, self.centre, edits)),
        }
    }

    /// Follows the κ slider, and lets a typed problem choose its own ellipse.
    pub(crate) fn edit(&self, change: &Change, edits: &mut Edits) {
        if change.is(&[&A, &B, &X0]) {
            edits.remove(&[&AXIS, &ANCHOR]);
        } else if change.is(&[&KAPPA])
            && let Ok(kappa) = input::read_number(change.value)
        {
            self.set_centre(self.ellipse.with_condition(kappa, edits), self.centre, edits);
        }
    }

    /// Fills in κ and the problem as understood.
    pub(crate) fn adjust(&self, control: &mut Control) {
        self.system.adjust(control);
        if control.is(&[&KAPPA]) {
            let kappa = self.system.analysis.kappa();
            control.only_if(self.system.analysis.kind != Definiteness::Indefinite);
            control.automatic =
                Some(if kappa.is_finite() { number::write(number::round(kappa, 3)) } else { "∞".into() });
        }
    }

    /// Sets b so that the minimiser under the matrix `a` is `centre`.
    fn set_centre(&self, a: Map, centre: Point, edits: &mut Edits) {
        if self.ellipse.values.contains(&0.0) {
            // A singular system has a solution only if b is right to the last digit.
            let centre =
                Point::of(&centre.array().map(|value| ticks::snap(value, centre.vector().length() / 1e4)));
            ANCHOR.set(edits, &centre.array());
            B.set(edits, &a.apply(centre.vector()).array().map(|value| number::round(value, 15)));
        } else {
            B.set(edits, &a.apply(centre.vector()).array().map(|value| number::round(value, 12)));
        }
    }
}

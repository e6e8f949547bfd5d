//! What the problem is drawn on, and where that lies.

use super::problem::Problem;
use super::working::Working;
use crate::geometry::camera::Triple;
use crate::input::formula::Expression;
use crate::kit::{Fault, Values};
use crate::linalg::{Number, vector};
use crate::problems::Definiteness;
use crate::scenes::parts::bowl::Bowl;
use crate::scenes::parts::landscape::Landscape;
use crate::scenes::parts::space::{Space, triple};
use crate::scenes::parts::system::System;
use crate::solvers::Stop;
use nalgebra::Matrix3;

/// What the problem is drawn on.
pub(super) enum Ground {
    Bowl(Box<Bowl>),
    Landscape(Box<Landscape>),
    /// The user's own f, in one unknown.
    Graph(Box<Expression>, Option<Box<System>>),
    /// Space for three unknowns, and nothing for more.
    Beyond(Option<Box<System>>),
}

impl Ground {
    pub(super) fn read(values: &Values, system: Option<System>, problem: &Problem) -> Result<Ground, Fault> {
        let n = problem.order();
        if let Some(f) = (n == 1).then(|| problem.expression()).flatten() {
            return Ok(Ground::Graph(Box::new(f), system.map(Box::new)));
        }
        Ok(match system {
            Some(system) if n == 2 => Ground::Bowl(Box::new(Bowl::of(system, values)?)),
            None if n == 2 => Ground::Landscape(Box::new(Landscape::read(values)?)),
            system => Ground::Beyond(system.map(Box::new)),
        })
    }
}

/// A vector of the worked problem, for drawing.
pub(super) fn drawn(numbers: &[Number]) -> Triple {
    triple(&vector::values(numbers))
}

/// The ellipsoid through the start, as the image of the unit ball.
pub(super) fn ellipsoid(system: &System) -> Option<Matrix3<f64>> {
    let analysis = &system.analysis;
    let radius = analysis.energy_error(&system.x0).filter(|radius| {
        radius.is_normal() && analysis.kind == Definiteness::Definite && system.x0.len() == 3
    })?;
    Some(Matrix3::from_fn(|i, j| analysis.eigen.vectors[j][i] * (radius / analysis.eigen.values[j].sqrt())))
}

/// The iterates that the view holds. Of a run that flies off, those are the first few.
pub(super) fn in_view(working: &Working) -> Vec<Triple> {
    let count = if working.run.stop == Stop::Diverged { 3 } else { usize::MAX };
    working.rows.iter().take(count).map(|row| drawn(&row.x)).collect()
}

/// x* of a quadratic, or else the end of the path.
pub(super) fn centre(system: Option<&System>, working: &Working) -> Triple {
    system.map(|system| triple(&system.analysis.centre)).or(in_view(working).pop()).unwrap_or_default()
}

/// The plane or space, whose floor lies below everything that is drawn.
pub(super) fn space(values: &Values, system: Option<&System>, working: &Working) -> Result<Space, Fault> {
    let (x0, centre) = (&working.rows[0].x, centre(system, working));
    let reach = (drawn(x0) - centre).amax();
    let depth = system
        .and_then(ellipsoid)
        .map(|shape| vector::norm(&[shape.m31, shape.m32, shape.m33]) + 0.1 * reach);
    Space::read(values, x0.len(), centre, depth.unwrap_or(reach))
}

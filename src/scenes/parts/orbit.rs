//! The handle that turns a camera.

use crate::geometry::{Point, ticks};
use crate::kit::Drag;
use crate::picture::{HandleId, Ink, Sheet};

/// Offers it at `hub`, where the axes of a compass meet.
pub(crate) fn offer(sheet: &mut Sheet, hub: Point) {
    if sheet.allows(HandleId::Orbit) {
        sheet.dot(hub, 3.0, Ink::MUTED);
        sheet.offer(HandleId::Orbit, hub, Ink::MUTED, say!("handle.orbit"));
    }
}

/// Where `drag` takes a camera from `orbit`, at `rate` degrees a pixel and within these `elevations`.
pub(crate) fn dragged(orbit: Point, drag: &Drag, rate: f64, elevations: (f64, f64)) -> [f64; 2] {
    let (around, above) = (orbit.x - drag.offset.x * rate, orbit.y + drag.offset.y * rate);
    [around % 360.0, above.clamp(elevations.0, elevations.1)].map(|degrees| ticks::snap(degrees, 0.1))
}

//! Drags, which snap to round values so that the fractions stay short.

use super::controls::forget_answers;
use super::ground::Ground;
use super::params::{CHECKED, GUESS, U};
use super::state::Directions;
use crate::geometry::camera::Triple;
use crate::geometry::{Point, ticks};
use crate::kit::{Drag, Edits};
use crate::picture::HandleId;
use crate::scenes::parts::space::triple;
use crate::scenes::parts::system::X0;
use crate::words::number;

/// Round values lie this many pixels apart at least, and two and a half times that at most.
const SPACING: f64 = 12.0;

impl Directions {
    /// Where `drag` takes the point that was at `from`, measured from `origin`.
    fn rounded(&self, drag: &Drag, from: Triple, origin: Triple) -> Vec<f64> {
        let (mut to, n) = (self.space.dragged(drag, from), self.problem.order());
        // The height on a graph is no coordinate.
        to.iter_mut().skip(n).for_each(|part| *part = 0.0);
        if drag.offset.length() <= 1.0 {
            // The fine step of the keyboard.
            return self.space.snapped(to - origin, drag.view.pixel.x)[..n].to_vec();
        }
        let spacing = ticks::round_step(SPACING * drag.view.pixel.x);
        // An arrow key moves less than the spacing, so a move along one axis leans to the next value.
        let (moved, is_straight) = (to - from, drag.offset.x == 0.0 || drag.offset.y == 0.0);
        let lean = |i: usize| if is_straight && i == moved.iamax() { 0.35 * moved[i].signum() } else { 0.0 };
        let round = |i: usize| number::round(((to[i] - origin[i]) / spacing + lean(i)).round() * spacing, 14);
        (0..n).map(round).collect()
    }

    pub(super) fn follow(&self, drag: &Drag, edits: &mut Edits) {
        let (start, origin) = (self.iterate(0), Triple::zeros());
        match (drag.id(), &self.ground) {
            (Some(HandleId::Orbit), _) => return self.space.turn(drag, edits),
            (Some(HandleId::Guess), _) => {
                GUESS.set(edits, &self.rounded(drag, self.guessed(drag.step as usize), origin));
                return edits.remove(&[&CHECKED]);
            }
            (Some(HandleId::Vector(index)), _) => {
                let mut own = self.plan.own.clone();
                own[index] = self.rounded(drag, start + triple(&own[index]), start);
                U.set(edits, &own.concat(), own.len());
            }
            (_, Ground::Bowl(bowl)) => {
                let to = Point::of(&self.rounded(drag, triple(&drag.from.array()), origin));
                bowl.drag(&Drag { to, ..*drag }, edits);
            }
            _ => X0.set(edits, &self.rounded(drag, start, origin)),
        }
        if self.practising() {
            forget_answers(edits);
        }
    }
}

//! The listing, and any one of its lines worked out.

use super::program::{Event, Line, program};
use super::state::Directions;
use crate::kit::Readout;
use crate::solvers::Stop;
use crate::words::{Math, math};

impl Directions {
    /// The algorithm, with the line of `event` lit.
    pub(super) fn listing(&self, event: Option<Event>) -> Readout {
        let (start, pass) = program(&self.plan);
        let text = |line: Line| match self.plan.recipe() {
            Some(recipe) => math(self.notation.write(self.linear_template(recipe, line), None)),
            None => self.smooth_text(line),
        };
        let mut lines: Vec<_> = start.iter().map(|&line| (0, text(line))).collect();
        lines.push((0, say!("directions.repeat", Math(self.notation.write("R_K = 0", None)))));
        lines.extend(pass.iter().map(|&line| (1, text(line))));
        let index = event.and_then(|event| start.iter().chain(pass).position(|&line| line == event.line));
        Readout::Listing(lines, index.map(|index| index + usize::from(index >= start.len())))
    }

    /// The line of `event` with its numbers, after any product that it needs, and last what it means.
    pub(super) fn worked_line(&self, event: Event) -> Vec<Readout> {
        let (mut readouts, meaning) = match self.linear() {
            Some((recipe, worked)) => {
                (self.linear_numbers(recipe, worked, event), self.linear_meaning(recipe, worked, event))
            }
            None => (self.smooth_numbers(event), self.smooth_meaning(event)),
        };
        let is_last = matches!(event.line, Line::FirstResidual | Line::Residual)
            && event.at() == self.working.moves.len()
            && self.working.run.stop == Stop::Converged;
        readouts.push(Readout::Words(match is_last {
            true if self.plan.recipe().is_some() => say!("line.done"),
            true => say!("line.stationary"),
            false => meaning,
        }));
        readouts
    }
}

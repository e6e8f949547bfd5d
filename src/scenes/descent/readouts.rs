//! The problem and the current step, in numbers.

use super::step::Step;
use crate::kit::Readout;
use crate::scenes::parts::bowl::Bowl;
use crate::scenes::parts::{named_matrix, sub};
use crate::words::number::{show, show_tuple};
use crate::words::{Message, math};

/// f with this problem's A and b, and its c unless that is zero.
pub(super) fn statement(bowl: &Bowl, c: f64) -> Vec<Message> {
    let mut formulas = vec![
        math(["f(x) = \\frac{1}{2}x^TAx − b^Tx", if c == 0.0 { "" } else { " + c" }].concat()),
        named_matrix("A", &bowl.system.matrix()),
        named_matrix("b", bowl.system.problem.b()),
    ];
    formulas.extend((c != 0.0).then(|| math(format!("c = {}", show(c)))));
    formulas
}

/// The problem's and the step's numbers.
pub(super) fn numbers(bowl: &Bowl, step: Option<&Step>) -> Vec<Readout> {
    let analysis = &bowl.system.analysis;
    let mut facts = vec![
        math("f(x) = \\frac{1}{2}x^TAx − b^Tx + c"),
        math(format!("μ = {}", show(analysis.mu()))),
        math(format!("L = {}", show(analysis.l()))),
    ];
    facts.extend(analysis.stationary().map(|_| math(format!("x^* = {}", show_tuple(&bowl.centre.array())))));
    let mut readouts = vec![Readout::Formulas(facts)];
    if let Some(step) = step {
        let equals = |symbol: &str, k: usize, value: String| math(format!("{} = {value}", sub(symbol, k)));
        let (k, descent) = (step.k, -step.gradients[0].dot(step.direction));
        let ratio =
            format!("\\frac{{d^Tr}}{{d^TAd}} = \\frac{{{}}}{{{}}} = ", show(descent), show(step.curvature));
        readouts.push(Readout::Words(say!("named", step.track.name.clone(), say!("descent.step", k + 1))));
        readouts.push(Readout::Formulas(vec![
            equals("x", k, show_tuple(&step.ends[0].array())),
            equals("r", k, format!("−{} = {}", sub("g", k), show_tuple(&(-step.gradients[0]).array()))),
            equals("d", k, show_tuple(&step.direction.array())),
            equals("α", k, if step.searches() { ratio } else { String::new() } + &show(step.alpha)),
            equals("x", k + 1, show_tuple(&step.ends[1].array())),
            math(format!("f({}) = {}", sub("x", k + 1), show(step.track.run.f[k + 1]))),
        ]));
    } else {
        readouts.push(Readout::Words(say!("descent.pick-step")));
    }
    readouts
}

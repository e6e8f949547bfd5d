//! For checking a nonlinear run by hand: its table, its CSV, and the way to Step by step.

use super::first_guess::{ALPHA0, H0, SHRINK};
use super::focus::Focus;
use super::iterates::Iterates;
use super::landscape::F;
use super::numerals::{DIGITS, Numerals};
use super::race::{self, Track};
use super::smooth::{C1, C2, RESTART, SEARCH};
use super::system::X0;
use crate::kit::common::{OPEN, PANELS, STEP, VIEW, VIEW2};
use crate::kit::{Button, Control, Edits, Key, Page, Place, Readout, Slot, Spec, Values, csv_rows};
use crate::solvers::nonlinear::{Family, LineSearch};
use crate::words::number;

/// Carries the problem and the followed method to the scene `directions`.
pub(crate) const WORK_THROUGH: Key<Button> = Key::button("work-through", Place::Problem);

/// The rows of the table at one time.
const ROWS: usize = 50;
/// The most steps that Step by step works through.
pub(crate) const MOST_STEPS: usize = 48;

/// Adds the table of one run: the rows around the playhead, or at rest the first.
pub(crate) fn show_table(page: &mut Page, values: &Values, Focus { track, trace, .. }: Focus) {
    let lit = (!page.resting).then(|| (page.step as usize).min(track.run.steps));
    let first = lit.map_or(0, |k| k - k % ROWS);
    let end = (first + ROWS).min(race::known(page).saturating_add(1));
    page.readouts("table", Slot::Fold, say!("checking.table", track.name.clone()), &|| {
        let mut readouts =
            Iterates::of_run(&track.run, trace, first..end, Numerals::read(values)).readouts(lit);
        readouts.extend((track.run.steps >= ROWS).then(|| Readout::Words(say!("checking.more", ROWS))));
        readouts
    });
}

/// One row for each method and step: f, ‖g‖, and the `n` coordinates of x.
pub(crate) fn csv(tracks: &[Track], n: usize) -> String {
    let mut out = String::from("method,step,f,residual");
    out.extend((1..=n).map(|i| format!(",x{i}")));
    out.push('\n');
    for Track { method, run, .. } in tracks {
        let coordinates: Vec<Vec<f64>> = (0..n).map(|i| run.path.iter().map(|x| x[i]).collect()).collect();
        let columns: Vec<&[f64]> =
            [&run.f, &run.residual].into_iter().chain(&coordinates).map(Vec::as_slice).collect();
        csv_rows(method.name(), &columns, &mut out);
    }
    out
}

/// The run that Step by step can work through. It has no listing for L-BFGS.
fn workable<'a>(values: &Values, tracks: &'a [Track]) -> Option<&'a Track> {
    Some(&tracks[race::followed(values, tracks)?])
        .filter(|track| track.method.family() != Some(Family::Lbfgs))
}

/// Shows the button only where it leads somewhere.
pub(crate) fn adjust(values: &Values, tracks: &[Track], control: &mut Control) {
    control.show_if(&[&WORK_THROUGH], workable(values, tracks).is_some());
}

/// The edits that leave the scene `from` for Step by step, where the followed method takes the same steps.
pub(crate) fn work_through(from: &Spec, values: &Values, tracks: &[Track], edits: &mut Edits) {
    let Some(Track { method, run, .. }) = workable(values, tracks) else { return };
    from.params.iter().filter(|param| !param.derived).for_each(|param| edits.clear(param.name));
    edits.remove(&[&STEP, &VIEW, &VIEW2, &PANELS, &OPEN]);
    edits.clear("preset");
    edits.set("scene", "directions");
    edits.set(race::METHODS.name, method.name());
    edits.set(race::MAXITER.name, &run.steps.clamp(1, MOST_STEPS).to_string());
    X0.set(edits, &run.path[0]);
    F.set(edits, F.get(values));
    for param in [C1.param, C2.param, ALPHA0.param, SHRINK.param, H0.param, RESTART.param, DIGITS.param] {
        let text = values.given(&param).trim_ascii();
        if !text.is_empty() && text != param.default {
            edits.set(param.name, text);
        }
    }
    match (method.family(), run.alpha.first()) {
        (Some(Family::Gradient { searches: false }), Some(&step)) => {
            edits.set(race::STEPSIZE.name, &number::write(step))
        }
        (Some(family), _) if family.searches() => {
            SEARCH.set(edits, SEARCH.get(values));
            // In fractions an inexact search would start from another first trial.
            if SEARCH.get(values) != LineSearch::Exact {
                edits.set("arithmetic", "f64");
            }
        }
        _ => {}
    }
}

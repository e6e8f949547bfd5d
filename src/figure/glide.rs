//! The way from a figure's attributes to others: numbers move, the view follows, and the rest is cut.

use super::Figure;
use crate::geometry::Rect;
use crate::input;
use crate::kit::common::{HANDLES, INWARD, Inward, PANELS, SPEED, STEP, VIEWS};
use crate::kit::{Edits, Param, ParamKind, Place};
use crate::words::number;
use serde::Serialize;

/// The seconds for a change that is there to be watched, and for one that only gets somewhere.
const SHOWN_SECONDS: f64 = 2.0;
const QUICK_SECONDS: f64 = 0.7;

/// The seconds in which the playhead crosses a chart, if that is more than a few steps.
const SWEEP_SECONDS: f64 = 4.0;
const FEW_STEPS: f64 = 10.0;

/// What the element needs to know of a glide.
#[derive(Clone, Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub(crate) struct GlidePlan {
    /// How long the numbers take to move.
    seconds: f64,
    /// Whether something changes at once, so that the old picture should fade out.
    cuts: bool,
    /// The step to play from, once the numbers have arrived.
    #[serde(skip_serializing_if = "Option::is_none")]
    plays_from: Option<f64>,
}

/// The attributes that move between two states.
#[derive(Default)]
pub(crate) struct Glide {
    pub plan: GlidePlan,
    moves: Vec<Move>,
}

/// One attribute's numbers at both ends.
struct Move {
    name: &'static str,
    ends: [Vec<f64>; 2],
    columns: usize,
    pacing: Pacing,
}

#[derive(Clone, Copy, PartialEq)]
enum Pacing {
    /// Equal differences in equal times.
    Linear,
    /// Equal ratios in equal times.
    Geometric,
    /// A view zooms at an even rate about the one point that both ends show in the same place.
    Zoom,
}

impl Figure {
    /// Plans the way to `attributes`. Going `forward`, a later `step` is played at the scene's pace.
    pub(crate) fn glide_to(&self, attributes: &[(&str, &str)], forward: bool) -> Glide {
        let mut target = Figure { host: self.host.clone(), ..Figure::default() };
        // Only the shared attributes are needed of another scene, whose own may be slow to compute.
        let same_scene = target.read_shared(attributes).name == self.spec.name;
        let steps = (STEP.get(&self.shared).filter(|_| same_scene), STEP.get(&target.shared));
        let mut glide = Glide::default();
        glide.plan.plays_from = match steps {
            (Some(from), Some(to)) if forward && from < to => Some(from),
            (None, Some(to)) if forward && to > 0.0 => Some(0.0),
            _ => None,
        };
        if !same_scene {
            glide.plan.cuts = true;
            return glide;
        }
        // A chart has no first steps to dwell on, so a long run crosses it evenly.
        let sweeps = !self.has_plane()
            && steps.0.is_some()
            && glide.plan.plays_from.zip(steps.1).is_some_and(|(from, to)| to - from > FEW_STEPS);
        glide.plan.plays_from = glide.plan.plays_from.filter(|_| !sweeps);
        let first_step = glide.plan.plays_from.map(number::write);
        let start = first_step.iter().map(|step| (STEP.name, step.as_str()));
        target.configure(&start.chain(attributes.iter().copied()).collect::<Vec<_>>());
        target.render();

        let same_problem = glide.add_parameters(self, &target);
        let shown = forward && !glide.moves.is_empty();
        // Long work has no timeline until it has been done.
        let last = steps.1.filter(|_| target.current().is_none()).unwrap_or(target.step());
        match (steps.0, glide.plan.plays_from.or(steps.1)) {
            (from, to) if from == to => {}
            (Some(_), Some(_)) if sweeps || !glide.plan.cuts => {
                glide.add(STEP.name, [self.step(), last].map(|step| vec![step]), 1, Pacing::Linear)
            }
            _ => glide.plan.cuts = true,
        }
        if same_problem {
            glide.add_views(self, &target);
        }
        let seconds = if sweeps {
            SWEEP_SECONDS
        } else if shown {
            SHOWN_SECONDS
        } else {
            QUICK_SECONDS
        };
        glide.plan.seconds = if glide.moves.is_empty() { 0.0 } else { seconds / SPEED.get(&target.shared) };
        glide
    }

    /// The numbers that `param` stands for, automatic or not, and how many make a row.
    fn numbers_of(&self, param: &Param) -> Option<(Vec<f64>, usize)> {
        let given = self.computed.as_ref()?.values.given(param).trim_ascii();
        let text = if given.is_empty() { self.adjusted(param.name)?.automatic? } else { given.into() };
        match param.kind {
            ParamKind::Number(..) => Some((vec![input::read_number(&text).ok()?], 1)),
            ParamKind::Vector => input::read_vector(&text).ok().map(|list| (list.clone(), list.len())),
            ParamKind::Matrix => input::read_grid(&text).ok().map(|grid| (grid.values, grid.columns)),
            _ => None,
        }
    }

    fn has_plane(&self) -> bool {
        VIEWS.iter().any(|view| self.world_of(view.name).is_some())
    }

    /// What the picture whose view is the attribute `name` shows now.
    fn world_of(&self, name: &str) -> Option<(&'static str, Rect)> {
        self.pictures().find_map(|(block, panel)| {
            Some((block.id, panel.backdrop.view().filter(|view| view.0 == name)?.1))
        })
    }
}

impl Glide {
    fn add(&mut self, name: &'static str, ends: [Vec<f64>; 2], columns: usize, pacing: Pacing) {
        if ends[0] != ends[1] {
            self.moves.push(Move { name, ends, columns: columns.max(1), pacing });
        }
    }

    /// Says whether the problem has a way there. If it has none, nothing moves: a start would only fly
    /// across a function that it has nothing to do with.
    fn add_parameters(&mut self, from: &Figure, to: &Figure) -> bool {
        let (Some(before), Some(after)) = (&from.given, &to.given) else { return true };
        self.plan.cuts = [PANELS, HANDLES].iter().any(|key| key.get(&from.shared) != key.get(&to.shared));
        let changed = || from.spec.params.iter().filter(|param| before.given(param) != after.given(param));
        for param in changed() {
            // Work is done afresh in each frame, which is worth it for one slider and not for another problem.
            let glides = !param.feeds_work || changed().count() == 1;
            match from.numbers_of(param).zip(to.numbers_of(param)).filter(|_| glides) {
                Some(((start, columns), (end, _))) if start.len() == end.len() => {
                    let logarithmic = param.slider.is_some_and(|slider| slider.2) && start[0] * end[0] > 0.0;
                    let pacing = if logarithmic { Pacing::Geometric } else { Pacing::Linear };
                    self.add(param.name, [start, end], columns, pacing);
                }
                None if param.place != Place::Problem => self.plan.cuts = true,
                _ => {
                    (self.plan.cuts, self.moves) = (true, Vec::new());
                    return false;
                }
            }
        }
        true
    }

    fn add_views(&mut self, from: &Figure, to: &Figure) {
        // Under a lone number, such as the lift, a scene moves its own camera smoothly.
        let smooth = !self.plan.cuts && self.moves.iter().all(|moved| moved.ends[0].len() == 1);
        for view in VIEWS {
            let fitted = view.is_blank(&from.shared) && view.is_blank(&to.shared);
            if let Some((start, end)) = from.world_of(view.name).zip(to.world_of(view.name))
                && start.0 == end.0
                && !(smooth && fitted)
            {
                self.add(view.name, [start.1, end.1].map(|world| world.numbers().into()), 4, Pacing::Zoom);
            }
        }
    }

    /// The moving attributes after this share of the time, eased at both ends.
    pub(crate) fn at(&self, share: f64) -> Edits {
        let t = share.clamp(0.0, 1.0);
        let mut edits = Edits::default();
        for moved in &self.moves {
            edits.matrix(moved.name, &moved.at(t * t * (3.0 - 2.0 * t)), moved.columns);
            if moved.pacing == Pacing::Zoom {
                // Both ends have closed in already, as far as they will.
                INWARD.set(&mut edits, Inward::Never);
            }
        }
        edits
    }
}

impl Move {
    fn at(&self, t: f64) -> Vec<f64> {
        let [from, to] = &self.ends;
        let geometric = |i: usize| from[i] * (to[i] / from[i]).powf(t);
        // Every side and corner of a zooming view is linear in its width.
        let share = match self.pacing {
            Pacing::Zoom if (to[2] / from[2] - 1.0).abs() > 1e-3 => {
                (geometric(2) - from[2]) / (to[2] - from[2])
            }
            _ => t,
        };
        let value = |i: usize| match self.pacing {
            Pacing::Geometric => geometric(i),
            Pacing::Linear | Pacing::Zoom => from[i] * (1.0 - share) + to[i] * share,
        };
        (0..from.len()).map(|i| number::round(value(i), 12)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn glide(from: &[(&str, &str)], to: &[(&str, &str)], forward: bool) -> Glide {
        let mut figure = Figure::default();
        figure.configure(from);
        figure.render();
        figure.glide_to(to, forward)
    }

    fn value(glide: &Glide, share: f64, name: &str) -> Option<String> {
        glide.at(share).0.into_iter().find(|edit| edit.0 == name)?.1
    }

    #[test]
    fn numbers_move_from_the_values_in_use_and_the_view_goes_with_them() {
        let glide = glide(&[("preset", "round")], &[("a", "4 2; 2 6"), ("x0", "5 1")], true);
        assert_eq!(value(&glide, 0.0, "a").unwrap(), "2 0; 0 2");
        assert_eq!(value(&glide, 0.5, "a").unwrap(), "3 1; 1 4");
        assert_eq!(value(&glide, 1.0, "x0").unwrap(), "5 1");
        assert_ne!(value(&glide, 0.0, "view"), value(&glide, 1.0, "view"));
        assert!(!glide.plan.cuts && glide.plan.seconds > 1.0);
    }

    #[test]
    fn a_zoom_is_even_and_keeps_its_fixed_point() {
        let glide = glide(&[("view", "4 2 16 8")], &[("view", "0.25 0.125 1 0.5")], true);
        assert_eq!(value(&glide, 0.5, "view").unwrap(), "1 0.5 4 2");
    }

    #[test]
    fn a_later_step_is_played_going_forward_and_wound_going_back() {
        assert_eq!(glide(&[("step", "1")], &[("step", "3")], true).plan.plays_from, Some(1.0));
        assert_eq!(glide(&[], &[("step", "3")], true).plan.plays_from, Some(0.0));
        let back = glide(&[("step", "3")], &[("step", "1")], false);
        assert_eq!((back.plan.plays_from, value(&back, 0.5, "step").unwrap()), (None, "2".into()));
    }

    #[test]
    fn a_long_run_crosses_a_chart_evenly() {
        let at = |step| [("panels", "convergence"), ("step", step)];
        let sweep = glide(&at("0"), &at("80"), true);
        assert_eq!((sweep.plan.plays_from, value(&sweep, 0.5, "step").unwrap()), (None, "40".into()));
    }

    #[test]
    fn so_does_one_whose_work_is_still_to_be_done() {
        let at = |step| [("scene", "logistic"), ("step", step)];
        assert_eq!(value(&glide(&at("0"), &at("80"), true), 0.5, "step").unwrap(), "40");
    }

    #[test]
    fn one_number_of_short_work_glides() {
        let at = |h| [("scene", "spectrum"), ("stepsize", h)];
        let slide = glide(&at("0.001"), &at("0.0015"), true);
        assert!(!slide.plan.cuts && value(&slide, 0.5, "stepsize") != value(&slide, 1.0, "stepsize"));
    }

    #[test]
    fn nothing_moves_on_the_way_to_another_function() {
        let other = glide(&[("scene", "nonlinear")], &[("scene", "nonlinear"), ("preset", "beale")], true);
        assert!(other.plan.cuts && other.moves.is_empty());
    }

    #[test]
    fn other_methods_or_another_scene_are_cut() {
        assert!(glide(&[], &[("methods", "sd")], true).plan.cuts);
        let other = glide(&[("step", "1")], &[("scene", "whitening"), ("step", "2")], true);
        assert!(other.plan.cuts && other.moves.is_empty() && other.plan.plays_from == Some(0.0));
    }
}

//! How a race plays: its pace, and a view that follows the paths inward as they converge.
//!
//! The view depends on the playhead alone. It closes in about the point that the paths approach, and
//! pulls back during the last step, so that playing ends on the whole picture.

use super::eased;
use super::race::{self, Track};
use crate::geometry::{Point, Rect};
use crate::kit::common::VIEW;
use crate::kit::{Backdrop, Key, Numbers, Page, Slot};
use crate::picture::{CloseUp, Sheet};
use crate::solvers::Stop;
use crate::words::Message;
use std::cell::RefCell;

/// The share of the way from the target to the view's edge that those steps are kept to.
const FILL: f64 = 0.36;
/// The seconds that closing in by a power of ten takes.
const SECONDS_A_DECADE: f64 = 1.3;
/// The first steps, which are played slowly and with a pause, since they show the pattern.
const OPENING: usize = 3;

/// How closely the view keeps up with the iterates.
#[derive(Clone, Copy)]
struct Chase {
    /// A race of no more steps than this is seen whole.
    short: usize,
    /// How many of the steps already taken stay in view.
    trail: usize,
    /// The most powers of ten to close in by in one step.
    fastest: f64,
    /// How many steps the closing in is averaged over.
    smoothing: usize,
    /// The share of a step that it takes.
    lasting: f64,
    /// The fewest powers of ten that are worth leaving the whole view for.
    least: f64,
}

/// A zigzag shrinks by turns a lot and a little, which an even number of steps averages out.
const STEADY: Chase = Chase { short: 12, trail: 2, fastest: 0.3, smoothing: 4, lasting: 1.0, least: 0.0 };
/// Steps that double the correct digits would be out of sight before an average caught up, so the view
/// gets there before each is taken.
const CLOSE: Chase = Chase { short: 3, trail: 1, fastest: 2.5, smoothing: 1, lasting: 0.5, least: 0.0 };
/// Each step is looked at by itself, so the view holds only it and those to come.
const STEPWISE: Chase = Chase { short: 2, trail: 0, fastest: 5.0, smoothing: 1, lasting: 1.0, least: 0.3 };

/// The pace and the view at each step of a race.
pub(crate) struct Playback {
    home: Rect,
    target: Option<Point>,
    /// The start and the target, which a whole view shows.
    ends: Vec<Point>,
    /// The most powers of ten to close in by.
    deepest: u32,
    chase: Chase,
    /// For each iterate, what holds the paths from then on.
    ahead: Vec<Rect>,
    /// The longest move of each step, as a share of the first view's diagonal.
    moves: Vec<f64>,
    /// The powers of ten that the last frame's view closes in by at each iterate. They set the pace, and
    /// never the next picture.
    decades: RefCell<Vec<f64>>,
}

impl Playback {
    /// For a view of `landmarks` that closes in on the end of the longest run that converges.
    pub(crate) fn new(landmarks: &[Point], tracks: &[Track]) -> Playback {
        let converged = tracks.iter().filter(|track| track.run.stop == Stop::Converged);
        let end = converged.max_by_key(|track| track.run.steps).and_then(|track| track.path.last());
        // Near a minimum f changes by the square of the distance, so closer than this it is rounding.
        Playback { deepest: 5, ..Playback::towards(end.copied(), landmarks, tracks) }
    }

    /// The same, for runs that converge faster than linearly.
    pub(crate) fn closely(landmarks: &[Point], tracks: &[Track]) -> Playback {
        Playback { chase: CLOSE, ..Playback::new(landmarks, tracks) }
    }

    /// For a view that closes in on the end of one `path`, whose steps are worked line by line.
    pub(crate) fn stepwise(landmarks: &[Point], path: &[Point]) -> Playback {
        let whole = Playback::along(path.last().copied(), landmarks, &[path], path.len().saturating_sub(1));
        Playback { deepest: 5, chase: STEPWISE, ..whole }
    }

    /// For a view that closes in on `target`, the minimiser of a quadratic.
    pub(crate) fn towards(target: Option<Point>, landmarks: &[Point], tracks: &[Track]) -> Playback {
        let paths: Vec<&[Point]> = tracks.iter().map(|track| &track.path[..]).collect();
        Playback::along(target, landmarks, &paths, race::longest(tracks))
    }

    fn along(target: Option<Point>, landmarks: &[Point], paths: &[&[Point]], steps: usize) -> Playback {
        let home = Rect::fitting(landmarks);
        let mut held: Vec<Point> = target.into_iter().collect();
        let hold = |k: usize| {
            held.extend(paths.iter().filter_map(|path| path.get(k)));
            let rect = Rect::holding(&held).unwrap_or_default();
            held = vec![rect.min, rect.max];
            rect
        };
        let mut ahead: Vec<Rect> = (0..=steps).rev().map(hold).collect();
        ahead.reverse();
        let length = |path: &[Point], k: usize| {
            let (from, to) = (*path.get(k)?, *path.get(k + 1)?);
            (home.contains(from) || home.contains(to)).then(|| (to - from).length() / home.size().length())
        };
        let longest = |k| paths.iter().filter_map(|path| length(path, k)).fold(0.0, f64::max);
        let moves = (0..steps).map(longest).collect();
        let ends = paths.iter().take(1).map(|path| path[0]).chain(target).collect();
        Playback { home, target, ends, deepest: 12, chase: STEADY, ahead, moves, decades: RefCell::default() }
    }

    fn is_last(&self, k: usize) -> bool {
        k + 1 == self.moves.len()
    }

    /// The powers of ten that the view has closed in by before step `k`, and after it.
    fn closing(&self, k: usize) -> [f64; 2] {
        [k, k + 1].map(|k| self.decades.borrow().get(k).copied().unwrap_or(0.0))
    }

    /// The most steps a second that leave the view time to close in, or to pull back.
    pub(crate) fn limit(&self, step: f64) -> f64 {
        match self.closing(step as usize) {
            [from, _] if from > 0.0 && self.is_last(step as usize) => 1.0 / (0.8 + 0.3 * from),
            [from, to] if to > from => 1.0 / (SECONDS_A_DECADE * (to - from)),
            _ => f64::INFINITY,
        }
    }

    /// Steps a second. A step takes longer the further it goes on the screen and the more the view
    /// closes in, and less as its like becomes familiar.
    pub(crate) fn pace(&self, step: f64) -> f64 {
        let k = (step as usize).min(self.moves.len().saturating_sub(1));
        let Some(travel) = self.moves.get(k) else { return 1.0 };
        let [from, _] = self.closing(k);
        let shown =
            (travel * 10.0_f64.powf(from) / 0.25).sqrt().clamp(if k < OPENING { 0.5 } else { 0.15 }, 1.0);
        let familiar = (k as f64 / OPENING as f64).max(1.0);
        (familiar / (1.5 * shown)).min(self.limit(k as f64))
    }

    /// The seconds to wait on reaching the iterate `k`.
    pub(crate) fn pause(&self, k: usize) -> f64 {
        if k <= OPENING { 0.4 } else { 0.0 }
    }

    /// The view that holds every landmark.
    pub(crate) fn home(&self) -> Rect {
        self.home
    }

    /// Says that the view stands still for now, so that no time is spent on closing in.
    pub(crate) fn hold_still(&self) {
        self.decades.take();
    }

    /// Adds the lone main picture.
    pub(crate) fn main(&self, page: &mut Page, draw: &mut dyn FnMut(&mut Sheet, &mut Page)) {
        self.plane(page, "main", say!("descent.picture"), VIEW, draw);
    }

    /// Adds a picture on the stage, in the view that `key` holds if it holds one.
    pub(crate) fn plane(
        &self,
        page: &mut Page,
        id: &'static str,
        title: Message,
        key: Key<Numbers>,
        draw: &mut dyn FnMut(&mut Sheet, &mut Page),
    ) {
        self.plane_at(page.step, page, id, title, key, draw);
    }

    /// The same, for a scene whose playhead does not count the steps of the path.
    pub(crate) fn plane_at(
        &self,
        step: f64,
        page: &mut Page,
        id: &'static str,
        title: Message,
        key: Key<Numbers>,
        draw: &mut dyn FnMut(&mut Sheet, &mut Page),
    ) {
        // The view to start from, and the part of the plane in which the paths are kept.
        let (home, frame) = match page.given_view(key.name).map(|given| (given, page.shown(id, given))) {
            Some((given, _)) if !page.goes_inward() => (given, None),
            Some((given, shown)) if self.ends.iter().all(|&p| shown.contains(p)) => (given, Some(shown)),
            // One that was written down on the way in has lost sight of the start.
            _ => (self.home, Some(self.home)),
        };
        self.decades.replace(frame.and_then(|frame| self.closing_in(frame)).unwrap_or_default());
        let k = step as usize;
        let share = if self.is_last(k) {
            eased(step, k as f64)
        } else {
            (step.fract() / self.chase.lasting).min(1.0)
        };
        let [from, to] = self.closing(k);
        let magnification = 10.0_f64.powf(from + (to - from) * share);
        let close_up = self
            .target
            .filter(|_| magnification > 1.0 && !page.resting)
            .map(|about| CloseUp { about, magnification });
        let world = close_up.map_or(home, |up| shrunk(home, up.about, magnification));
        page.panel(id, Slot::Stage, title, world, Backdrop::Pan(key.name, world), &mut |sheet, page| {
            (sheet.can_follow, sheet.close_up) = (true, close_up);
            draw(sheet, page);
        });
    }

    /// The powers of ten to close in by at each iterate but the last, from a view of `frame`.
    fn closing_in(&self, frame: Rect) -> Option<Vec<f64>> {
        let (Chase { short, trail, fastest, smoothing, least, .. }, steps) = (self.chase, self.moves.len());
        let target = self.target.filter(|&target| steps > short && frame.contains(target))?;
        let viewable = |decades: &f64| shrunk(frame, target, 10.0_f64.powf(decades + 1.0)).is_viewable();
        let deepest = (0..=self.deepest).map(f64::from).take_while(viewable).last()?;
        let (low, high, mut last) = (frame.min - target, frame.max - target, 0.0_f64);
        let wanted = |k: usize| {
            let paths = self.ahead[k.saturating_sub(trail)];
            let (min, max) = (paths.min - target, paths.max - target);
            // The share of the way to the frame's edge that they reach.
            let reach = (min.x / low.x).max(min.y / low.y).max(max.x / high.x).max(max.y / high.y);
            last = (FILL / reach.abs()).log10().min(last + fastest).min(deepest).max(0.0);
            if last < least { 0.0 } else { last }
        };
        let wanted: Vec<f64> = (0..=steps).map(wanted).collect();
        let recent = |k: usize| {
            (0..smoothing).map(|back| wanted[(k + smoothing / 4).saturating_sub(back)]).sum::<f64>()
        };
        Some((0..steps).map(|k| recent(k) / smoothing as f64).collect())
    }
}

/// `rect`, made `times` smaller about the point `about`.
pub(crate) fn shrunk(rect: Rect, about: Point, times: f64) -> Rect {
    Rect { min: about.towards(rect.min, 1.0 / times), max: about.towards(rect.max, 1.0 / times) }
}

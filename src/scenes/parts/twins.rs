//! Two panels that show one problem in two coordinate systems. While a handle is dragged in one, the
//! other widens its view as far as it must to keep the twin in sight.

use crate::geometry::{Point, Rect, Viewport};
use crate::kit::common::VIEWS;
use crate::kit::{Drag, Edits, Param, Values};
use crate::picture::{HandleId, Sheet};
use std::cell::Cell;
use std::rc::Rc;

/// Pixels that a twin keeps from the edge of its panel.
const MARGIN: f64 = 26.0;

/// One of the two panels.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Side {
    /// The problem as given, whose view is `view`.
    Original,
    /// Its image, whose view is `view2`.
    Image,
}

impl Side {
    /// The side on which `drag` is.
    pub(crate) fn of(drag: &Drag) -> Side {
        use HandleId::{StartImage, StartPreconditioned, UImage, VImage, VectorImage};
        match drag.id() {
            Some(StartImage | StartPreconditioned | UImage | VImage | VectorImage(_)) => Side::Image,
            _ => Side::Original,
        }
    }

    /// The side on which it is not.
    pub(crate) fn opposite(drag: &Drag) -> Side {
        if Side::of(drag) == Side::Image { Side::Original } else { Side::Image }
    }
}

/// What each panel showed when it was last drawn. A drag knows only the view of its own.
#[derive(Default)]
pub(crate) struct TwinViews([Cell<Option<Viewport>>; 2]);

impl TwinViews {
    /// Notes the view of a panel that is being drawn.
    pub(crate) fn record(&self, side: Side, sheet: &Sheet) {
        self.0[side as usize].set(Some(sheet.view));
    }

    /// Widens the view of `side` to hold points that move from `before` to `after`. One that the
    /// reader had already zoomed away from is left alone.
    pub(crate) fn keep_in_sight(&self, side: Side, before: &[Point], after: &[Point], edits: &mut Edits) {
        let Some(view) = self.0[side as usize].get() else { return };
        let margin = MARGIN.min(view.pixels.size().y / 4.0).min(view.pixels.size().x / 4.0) * view.pixel.x;
        let inner = view.world().grown(-margin);
        let moves = before.iter().zip(after).filter(|(was, now)| was != now && view.world().contains(**was));
        let mut points: Vec<Point> = moves.map(|(_, &now)| now).filter(|&now| !inner.contains(now)).collect();
        if points.is_empty() {
            return;
        }
        points.extend(inner.corners());
        let Some(hull) = Rect::holding(&points) else { return };
        let zoom = (hull.size().x / inner.size().x).max(hull.size().y / inner.size().y);
        let wider = hull.grown(margin * zoom);
        if wider.is_viewable() {
            VIEWS[side as usize].set(edits, &wider.numbers());
        }
    }
}

/// The values of `params` once `edits` are made, for a look at where a drag leads.
pub(crate) fn edited(params: &'static [Param], values: &Values, edits: &Edits) -> Values {
    let current: Vec<_> = params.iter().map(|param| (param.name, values.given(param))).collect();
    Values::new(params, &current, &|name| {
        edits.0.iter().find(|edit| edit.0 == name)?.1.as_deref().map(Rc::from)
    })
}

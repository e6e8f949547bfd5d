//! One world at one moment: where its points are drawn, and how far the construction has got.

use super::construction::{Construction, Operation};
use super::metric::Metric;
use super::state::GramSchmidt;
use crate::geometry::camera::Triple;
use crate::geometry::conic::Conic;
use crate::geometry::{Map, Point, vector};
use crate::scenes::parts::space::Space;
use crate::scenes::parts::twins::Side;
use nalgebra::Matrix3;
use std::ops::Range;

pub(super) struct World<'a> {
    pub construction: &'a Construction,
    /// The matrix of the product, unless that is the ordinary one.
    pub metric: Option<&'a Metric>,
    /// The matrix of f, if its parabolas are shown.
    pub quadratic: Option<&'a Metric>,
    pub side: Side,
    pub space: Space,
    /// From the real world to this one.
    pub map: Matrix3<f64>,
    pub step: f64,
}

impl<'a> World<'a> {
    pub(super) fn new(scene: &'a GramSchmidt, side: Side, step: f64, with_parabolas: bool) -> World<'a> {
        let metric = scene.metric();
        World {
            construction: &scene.construction,
            metric,
            quadratic: scene.a.as_ref().ok().filter(|_| with_parabolas),
            side,
            space: scene.space_at(step),
            map: metric.filter(|_| side == Side::Image).map_or(Matrix3::identity(), |metric| metric.root),
            step,
        }
    }

    /// Where the real world's point `p` is drawn.
    pub(super) fn at(&self, p: Triple) -> Point {
        self.space.at(self.map * p)
    }

    /// How far the share `part` of `operation` has got.
    pub(super) fn progress(&self, operation: Operation, part: Range<f64>) -> f64 {
        self.construction.progress(operation, part, self.step)
    }

    /// Whether orthogonal vectors are perpendicular here.
    pub(super) fn is_round(&self) -> bool {
        self.side == Side::Image || self.metric.is_none()
    }

    /// The points at distance one in the product of `metric`, as the image of the unit ball.
    pub(super) fn ball(&self, metric: Option<&Metric>) -> Matrix3<f64> {
        metric
            .filter(|_| self.side == Side::Original)
            .map_or(Matrix3::identity(), |metric| metric.inverse_root)
    }

    /// The same in the plane.
    pub(super) fn disc(&self, metric: Option<&Metric>) -> Map {
        let ball = self.ball(metric);
        Map(vector(ball.m11, ball.m21), vector(ball.m12, ball.m22))
    }

    /// The level sets of the product, in the plane.
    pub(super) fn conic(&self) -> Conic {
        Conic::of_ellipse(Point::ZERO, self.disc(self.metric)).0
    }
}

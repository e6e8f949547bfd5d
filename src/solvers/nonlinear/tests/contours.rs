use super::common::*;
use crate::geometry::contour::{Level, Loop, Relief};
use crate::geometry::{Point, Rect, point, vector};
use crate::linalg::Random;
use std::cell::Cell;
use std::f64::consts::PI;

fn view(half_width: f64) -> Rect {
    Rect::around(point(0.013, 0.007), vector(half_width, half_width / 1.5))
}

/// The chosen levels and the undefined region.
fn picture(text: &str, rect: Rect) -> (Vec<Level>, Vec<Loop>) {
    let formula = formula(text);
    let f = |points: &[[f64; 2]]| formula.values(points);
    let relief = Relief::new(&f, rect, 150, 100);
    (relief.levels(&f, &relief.choose_levels(14)), relief.undefined(&f))
}

fn level(text: &str, rect: Rect, value: f64) -> Vec<Loop> {
    let formula = formula(text);
    let f = |points: &[[f64; 2]]| formula.values(points);
    Relief::new(&f, rect, 150, 100).level(&f, value)
}

fn sides(loops: &[Loop]) -> impl Iterator<Item = (Point, Point)> {
    loops.iter().flat_map(|ring| ring.iter().copied().zip(ring.iter().copied().cycle().skip(1)))
}

/// By the even-odd rule.
fn inside(loops: &[Loop], p: Point) -> bool {
    let crosses = |(a, b): &(Point, Point)| {
        (a.y > p.y) != (b.y > p.y) && a.towards(*b, (p.y - a.y) / (b.y - a.y)).x > p.x
    };
    sides(loops).filter(crosses).count() % 2 == 1
}

fn area(loops: &[Loop]) -> f64 {
    sides(loops).map(|(a, b)| a.vector().cross(b.vector()) / 2.0).sum::<f64>().abs()
}

#[test]
fn circles_are_round_at_any_size_with_few_points() {
    let cell = 6.0 / 150.0;
    for radius in [0.03, 0.1, 0.5, 1.9] {
        let loops = level("x^2 + y^2", view(3.0), radius * radius);
        assert_eq!(loops.len(), 1);
        for (a, b) in sides(&loops) {
            assert!((a.vector().length() - radius).abs() < 0.002 * cell);
            assert!(radius - a.towards(b, 0.5).vector().length() < 0.035 * cell, "{radius}");
        }
        assert!(loops[0].len() < 250, "{}", loops[0].len());
    }
}

#[test]
fn filling_the_loops_paints_exactly_the_low_ground() {
    let mut random = Random::new(1);
    let texts =
        [ROSENBROCK, HIMMELBLAU, BEALE, "x + y", "xy", "sin(2x)cos(3y)", "1/x + y", "x - log(x) + y^2"];
    for text in texts.into_iter().chain(["exp(x^2 + y^4)", "abs(x) + abs(y)", "log(x^2 + y^2)"]) {
        let ((levels, undefined), f) = (picture(text, view(4.5)), formula(text));
        assert_eq!(levels.len(), 14, "{text}");
        assert!(levels.windows(2).all(|pair| pair[0].value < pair[1].value));
        for _ in 0..150 {
            let p = point(9.0 * random.uniform() - 4.48, 5.98 * random.uniform() - 2.98);
            let near = Rect::around(p, vector(0.004, 0.004)).corners();
            let values = f.values(&near.map(Point::array));
            let agrees = |loops: &[Loop], test: &dyn Fn(f64) -> bool| {
                values.iter().any(|&v| test(v) == inside(loops, p))
            };
            assert!(agrees(&undefined, &f64::is_nan), "{text} {p:?}");
            assert!(levels.iter().all(|level| agrees(&level.loops, &|v| v <= level.value)), "{text} {p:?}");
        }
    }
}

#[test]
fn a_valley_thinner_than_a_cell_stays_in_one_piece() {
    // The shear (x, y − x²) keeps areas, so the level 1 of (1 − x)² + c(y − x²)² holds π/√c.
    for (c, half_width) in [(100.0, 7.0), (100.0, 20.0), (1e4, 7.0)] {
        let loops = level(&format!("(1 - x)^2 + {c}(y - x^2)^2"), view(half_width), 1.0);
        assert_eq!(loops.len(), 1, "{c} {half_width}");
        assert!((area(&loops) * f64::sqrt(c) / PI - 1.0).abs() < 0.1, "{c} {half_width}");
    }
    for degrees in (0..180).step_by(5) {
        let (sin, cos) = f64::from(degrees).to_radians().sin_cos();
        let valley = format!("({cos}x + {sin}y)^2 + 1e6({sin}x - {cos}y)^2");
        assert_eq!(level(&valley, view(3.0), 1.0).len(), 1, "{degrees}");
        assert_eq!(level(&format!("-({valley})"), view(3.0), -1.0).len(), 2, "a ridge at {degrees}");
    }
}

#[test]
fn the_lowest_level_rings_all_four_minima_of_himmelblau() {
    let lowest = &picture(HIMMELBLAU, view(7.0)).0[0].loops;
    assert_eq!(lowest.len(), 4);
    for (x, y) in [(3.0, 2.0), (-2.805, 3.131), (-3.779, -3.283), (3.584, -1.848)] {
        assert!(inside(lowest, point(x, y)));
    }
}

#[test]
fn loops_close_outside_the_rectangle() {
    let rect = view(3.0);
    let loops = level("x", rect, 0.5);
    assert!(loops.len() == 1 && loops[0].len() < 10);
    for (a, b) in sides(&loops) {
        let middle = a.towards(b, 0.5);
        assert!((middle.x - 0.5).abs() < 1e-9 || !rect.grown(0.03).contains(middle));
    }
}

#[test]
fn the_undefined_region_has_a_smooth_edge() {
    let undefined = picture("sqrt(x^2 + y^2 - 1)", view(3.0)).1;
    assert!((area(&undefined) - PI).abs() < 0.005);
    let (levels, everywhere) = picture("sqrt(-1 - x^2)", view(3.0));
    assert!(levels.is_empty() && view(3.0).corners().iter().all(|&p| inside(&everywhere, p)));
}

#[test]
fn ground_that_falls_to_the_edge_of_its_domain_is_one_ring() {
    assert_eq!(level("sqrt(3 - x^2 - y^2)", view(3.0), 0.1).len(), 2);
}

#[test]
fn flat_functions_and_empty_views_have_no_levels() {
    for text in ["3", "0", "sin(x)^2 + cos(x)^2", "exp(1000)"] {
        assert_eq!(picture(text, view(3.0)), (vec![], vec![]), "{text}");
    }
    for half_width in [0.0, f64::NAN, f64::INFINITY] {
        assert_eq!(picture(ROSENBROCK, view(half_width)), (vec![], vec![]));
    }
    let plateau = &picture("max(x^2 + y^2, 1)", view(3.0)).0[0];
    assert!(plateau.value == 1.0 && (area(&plateau.loops) - PI).abs() < 0.01);
}

#[test]
fn work_is_bounded_however_wild_the_function() {
    for (text, most) in [(ROSENBROCK, 2.2), ("sin(1e5xy)", 12.0)] {
        let (formula, count) = (formula(text), Cell::new(0));
        let f = |points: &[[f64; 2]]| {
            count.set(count.get() + points.len());
            formula.values(points)
        };
        let relief = Relief::new(&f, view(3.0), 180, 120);
        let levels = relief.levels(&f, &relief.choose_levels(14));
        let points: usize = levels.iter().map(|level| sides(&level.loops).count()).sum();
        assert!(
            f64::from(count.get() as u32) < most * 21_600.0 && points < 100_000,
            "{text} {count:?} {points}"
        );
    }
}

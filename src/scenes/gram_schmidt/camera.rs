//! Where the camera stands in space. Until the reader turns it, it goes to face each projection.

use super::construction::{Construction, Operation};
use crate::geometry::camera::{Camera, Triple};
use crate::geometry::{Point, Vector, point};
use crate::scenes::parts::space::unit;
use crate::scenes::parts::{eased, phase};
use std::ops::Range;

/// The share of [`Operation::Project`] in which the camera moves, before anything else does.
pub(super) const MOVING: Range<f64> = 0.0..0.35;

/// The orbits that are tried are this many degrees apart.
const SPACING: i32 = 10;
/// The lowest and the highest, in those units. From lower down or higher up the floor gives no depth.
const ELEVATIONS: Range<i32> = 2..6;
/// How many of those units a shot may stray round from the middle one, so that the viewer keeps their bearings.
const STRAY: i32 = 4;

/// What a shot must show.
struct Subject {
    /// The steps over which the camera comes to it.
    arrival: Range<f64>,
    /// Unit vectors that must neither point at the viewer nor hide each other.
    vectors: Vec<Triple>,
    /// The unit normal of a plane to face, or zero.
    normal: Triple,
}

/// The camera's way, as orbits: degrees round from the first axis, and above the floor.
#[derive(Default)]
pub(super) struct CameraPath {
    shots: Vec<(Range<f64>, Point)>,
    /// The step at which a drag holds the camera, and how far that is from where it would stand.
    held: Option<(f64, Vector)>,
}

impl CameraPath {
    /// The best shots that lie near each other. `held` is a step and the orbit to keep there.
    pub(super) fn plan(construction: &Construction, held: Option<(f64, Point)>) -> CameraPath {
        let (subjects, turn) = (subjects(construction), 360 / SPACING);
        let orbit = |around: i32, above: i32| point(f64::from(around * SPACING), f64::from(above * SPACING));
        // For each subject and azimuth, the best elevation and its score.
        let at_azimuth = |subject: &Subject, around: i32| {
            best(&mut ELEVATIONS.map(|above| (subject.score(orbit(around, above)), above)))
        };
        let table: Vec<Vec<(f64, i32)>> = subjects
            .iter()
            .map(|subject| (0..turn).map(|around| at_azimuth(subject, around)).collect())
            .collect();
        let entry = |row: &[(f64, i32)], around: i32| row[around.rem_euclid(turn) as usize];
        let near = |row: &[(f64, i32)], middle: i32| {
            let score = |stray: i32| entry(row, middle + stray).0 - 0.02 * f64::from(stray.abs());
            best(&mut (-STRAY..=STRAY).map(|stray| (score(stray), middle + stray)))
        };
        // Of two middles that are as good, the one nearer the front wins.
        let total = |middle: i32| {
            table.iter().map(|row| near(row, middle).0).sum::<f64>() - 0.02 * f64::from(middle.abs())
        };
        let middle = best(&mut (-turn / 2..turn / 2).map(|middle| (total(middle), middle))).1;
        let shots = subjects.iter().zip(&table).map(|(subject, row)| {
            let around = near(row, middle).1;
            (subject.arrival.clone(), orbit(around, entry(row, around).1))
        });
        let path = CameraPath { shots: shots.collect(), held: None };
        CameraPath { held: held.map(|(step, orbit)| (step, orbit - path.orbit(step))), ..path }
    }

    /// Where the camera is at `step`.
    pub(super) fn orbit(&self, step: f64) -> Point {
        let mut orbit = self.shots.first().map_or(Point::ZERO, |shot| shot.1);
        for (arrival, shot) in self.shots.iter().skip(1) {
            orbit = orbit.towards(*shot, phase(step, arrival.start, arrival.end));
        }
        self.held.map_or(orbit, |(held, offset)| orbit + offset * (1.0 - eased((step - held).abs(), 0.0)))
    }

    /// Every place where it stops.
    pub(super) fn stops(&self) -> impl Iterator<Item = Point> {
        self.shots.iter().map(|shot| shot.1)
    }
}

/// The candidate with the highest score.
fn best(candidates: &mut dyn Iterator<Item = (f64, i32)>) -> (f64, i32) {
    candidates.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default()
}

/// The given vectors, then the triangle of each projection, then the finished directions.
fn subjects(construction: &Construction) -> Vec<Subject> {
    let given: Vec<Triple> = (0..construction.vectors.len()).map(|k| construction.vector(k)).collect();
    let subject = |arrival, vectors: &[Triple], normal| Subject {
        arrival,
        vectors: vectors.iter().map(|&v| unit(v)).filter(|v| v.amax() > 0.0).collect(),
        normal: unit(normal),
    };
    let (mut subjects, mut end) = (vec![subject(0.0..0.0, &given, Triple::zeros())], 0.0);
    for (index, operation) in construction.operations.iter().enumerate() {
        let Operation::Project(k, i) = *operation else { continue };
        let (start, source, along) = (index as f64, construction.source(k, i), construction.direction(i));
        let mut vectors = vec![source, construction.before(k, i + 1), source - construction.projection(k, i)];
        vectors.extend((0..k).map(|j| construction.direction(j)).chain(given.iter().copied()));
        subjects.push(subject(start..start + MOVING.end, &vectors, unit(along).cross(&unit(source))));
        end = start + 2.0;
    }
    if end > 0.0 {
        let directions: Vec<Triple> = (0..construction.rank()).map(|k| construction.direction(k)).collect();
        subjects.push(subject(end - 0.4..end, &[directions, given].concat(), Triple::zeros()));
    }
    subjects
}

impl Subject {
    /// How well it shows from `orbit`: the more of its lengths and angles survive, the higher.
    fn score(&self, orbit: Point) -> f64 {
        let camera = Camera::new(orbit.x, orbit.y);
        let (mut shortest, mut narrowest) = (1.0_f64, 1.0_f64);
        for (i, &u) in self.vectors.iter().enumerate() {
            let seen = camera.project(u);
            shortest = shortest.min(seen.length());
            for &v in self.vectors[..i].iter().filter(|&&v| (u - v).norm() > 0.05) {
                narrowest = narrowest.min((seen.unit() - camera.project(v).unit()).length() / (u - v).norm());
            }
        }
        // A low camera shows heights best, and a plane that is faced squarely looks flat.
        shortest + 0.8 * narrowest + 1.5 * self.normal.dot(&camera.out).abs().min(0.8) - orbit.y / 200.0
    }
}

//! Points, vectors and rectangles of the plane, in the problem's units or in pixels.

use std::ops::{Add, Div, Mul, Neg, Sub};

/// A place.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    /// The first coordinate.
    pub x: f64,
    /// The second coordinate.
    pub y: f64,
}

/// A difference of two places.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Vector {
    /// The first component.
    pub x: f64,
    /// The second component.
    pub y: f64,
}

/// The point (x, y).
pub const fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

/// The vector (x, y).
pub const fn vector(x: f64, y: f64) -> Vector {
    Vector { x, y }
}

impl Point {
    /// The origin.
    pub const ZERO: Point = point(0.0, 0.0);

    /// The first two of `coordinates`; a missing one is zero.
    pub fn of(coordinates: &[f64]) -> Point {
        let at = |i: usize| coordinates.get(i).copied().unwrap_or(0.0);
        point(at(0), at(1))
    }

    /// The vector from the origin to here.
    pub fn vector(self) -> Vector {
        vector(self.x, self.y)
    }

    /// The coordinates.
    pub fn array(self) -> [f64; 2] {
        [self.x, self.y]
    }

    /// The point a share `t` of the way to `other`.
    pub fn towards(self, other: Point, t: f64) -> Point {
        self + (other - self) * t
    }

    /// Whether both coordinates are finite.
    pub fn is_finite(self) -> bool {
        self.x.is_finite() && self.y.is_finite()
    }
}

impl Vector {
    /// The unit vector at `angle` radians from the first axis.
    pub fn at_angle(angle: f64) -> Vector {
        vector(angle.cos(), angle.sin())
    }

    /// The point that this vector reaches from the origin.
    pub fn point(self) -> Point {
        point(self.x, self.y)
    }

    /// The components.
    pub fn array(self) -> [f64; 2] {
        [self.x, self.y]
    }

    /// The ordinary inner product.
    pub fn dot(self, other: Vector) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// The signed area of the parallelogram of the two vectors.
    pub fn cross(self, other: Vector) -> f64 {
        self.x * other.y - self.y * other.x
    }

    /// The length, which neither overflows nor underflows on the way.
    pub fn length(self) -> f64 {
        // The careful way takes several times as long, and a frame measures thousands of lengths.
        let square = self.x * self.x + self.y * self.y;
        if square > 1e-280 && square < 1e280 { square.sqrt() } else { self.x.hypot(self.y) }
    }

    /// The angle from the first axis, in radians from −π to π.
    pub fn angle(self) -> f64 {
        self.y.atan2(self.x)
    }

    /// The vector of length one in this direction; zero stays zero.
    pub fn unit(self) -> Vector {
        let length = self.length();
        if length > 0.0 { self / length } else { self }
    }

    /// The vector turned a quarter from the first axis towards the second.
    pub fn turned(self) -> Vector {
        vector(-self.y, self.x)
    }
}

macro_rules! operators {
    ($($name:ident $method:ident($a:ident: $left:ty, $b:ident: $right:ty) -> $out:ident $x:expr, $y:expr;)*) => {$(
        impl $name<$right> for $left {
            type Output = $out;
            fn $method(self, $b: $right) -> $out {
                let $a = self;
                $out { x: $x, y: $y }
            }
        }
    )*};
}

operators! {
    Add add(p: Point, v: Vector) -> Point p.x + v.x, p.y + v.y;
    Sub sub(p: Point, v: Vector) -> Point p.x - v.x, p.y - v.y;
    Sub sub(p: Point, q: Point) -> Vector p.x - q.x, p.y - q.y;
    Add add(u: Vector, v: Vector) -> Vector u.x + v.x, u.y + v.y;
    Sub sub(u: Vector, v: Vector) -> Vector u.x - v.x, u.y - v.y;
    Mul mul(v: Vector, s: f64) -> Vector v.x * s, v.y * s;
    Div div(v: Vector, s: f64) -> Vector v.x / s, v.y / s;
}

impl Neg for Vector {
    type Output = Vector;
    fn neg(self) -> Vector {
        self * -1.0
    }
}

/// A rectangle with sides along the axes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    /// The corner with the least coordinates.
    pub min: Point,
    /// The corner with the greatest coordinates.
    pub max: Point,
}

impl Rect {
    /// The rectangle that reaches `half` to each side of `centre`.
    pub fn around(centre: Point, half: Vector) -> Rect {
        Rect { min: centre - half, max: centre + half }
    }

    /// The least rectangle that holds the finite ones of `points`, if there are any.
    pub fn holding(points: &[Point]) -> Option<Rect> {
        let mut finite = points.iter().copied().filter(|p| p.is_finite());
        let first = finite.next()?;
        Some(finite.fold(Rect { min: first, max: first }, |rect, p| Rect {
            min: point(rect.min.x.min(p.x), rect.min.y.min(p.y)),
            max: point(rect.max.x.max(p.x), rect.max.y.max(p.y)),
        }))
    }

    /// The width and the height.
    pub fn size(self) -> Vector {
        self.max - self.min
    }

    /// The middle.
    pub fn centre(self) -> Point {
        self.min.towards(self.max, 0.5)
    }

    /// The rectangle with `margin` added on every side.
    pub fn grown(self, margin: f64) -> Rect {
        let step = vector(margin, margin);
        Rect { min: self.min - step, max: self.max + step }
    }

    /// The corners, in order around the edge.
    pub fn corners(self) -> [Point; 4] {
        [self.min, point(self.max.x, self.min.y), self.max, point(self.min.x, self.max.y)]
    }

    /// Whether `p` is inside or on the edge.
    pub fn contains(self, p: Point) -> bool {
        (self.min.x..=self.max.x).contains(&p.x) && (self.min.y..=self.max.y).contains(&p.y)
    }

    /// Whether the two rectangles share any area.
    pub fn overlaps(self, other: Rect) -> bool {
        self.min.x < other.max.x
            && other.min.x < self.max.x
            && self.min.y < other.max.y
            && other.min.y < self.max.y
    }
}

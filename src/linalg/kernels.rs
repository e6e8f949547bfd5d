//! The inner loops of `f64` and `f32`.
//!
//! Lanes are 128 bits wide and summed in a fixed order, with no fused multiply-add, so every
//! machine rounds alike. The loops are unrolled by hand, since a build for size unrolls nothing.

use super::{Scalar, Symmetric};
use wide::{f32x4, f64x2};

macro_rules! kernels {
    ($module:ident, $float:ident, $lanes:ident, $width:literal) => {
        mod $module {
            use super::*;

            /// Two sets of lanes: what one pass of a loop handles.
            type Block = [[$float; $width]; 2];

            /// The whole blocks among the first `n` elements, and the rest.
            #[inline(always)]
            fn blocks(v: &[$float], n: usize) -> (&[Block], &[$float]) {
                let (whole, rest) = v[..n].split_at(n - n % (2 * $width));
                (whole.as_chunks().0.as_chunks().0, rest)
            }

            #[inline(always)]
            fn blocks_mut(v: &mut [$float], n: usize) -> (&mut [Block], &mut [$float]) {
                let (whole, rest) = v[..n].split_at_mut(n - n % (2 * $width));
                (whole.as_chunks_mut().0.as_chunks_mut().0, rest)
            }

            #[inline(always)]
            fn load(block: &Block) -> ($lanes, $lanes) {
                ($lanes::new(block[0]), $lanes::new(block[1]))
            }

            #[inline(always)]
            fn total(lanes: $lanes) -> $float {
                lanes.to_array().iter().fold(0.0, |sum, lane| sum + lane)
            }

            /// Multiplies by four full rows of the lower half at once, over their first `n`
            /// columns, and by the columns that mirror them. Each x and y is loaded once for four
            /// entries. Returns the rows' sums.
            #[inline(always)]
            fn four_rows(
                rows: [&[$float]; 4],
                factors: &[$float],
                n: usize,
                x: &[$float],
                y: &mut [$float],
            ) -> [$float; 4] {
                let (x, y) = (x[..n].as_chunks::<$width>().0, y[..n].as_chunks_mut::<$width>().0);
                let count = x.len();
                let row = |k: usize| &rows[k].as_chunks::<$width>().0[..count];
                let (a, b, c, d, y) = (row(0), row(1), row(2), row(3), &mut y[..count]);
                let factor = |k: usize| $lanes::splat(factors[k]);
                let (fa, fb, fc, fd) = (factor(0), factor(1), factor(2), factor(3));
                let [mut sa, mut sb, mut sc, mut sd] = [$lanes::ZERO; 4];
                for j in 0..count {
                    let x = $lanes::new(x[j]);
                    let (a, b, c, d) =
                        ($lanes::new(a[j]), $lanes::new(b[j]), $lanes::new(c[j]), $lanes::new(d[j]));
                    (sa, sb, sc, sd) = (sa + a * x, sb + b * x, sc + c * x, sd + d * x);
                    y[j] = ($lanes::new(y[j]) + ((a * fa + b * fb) + (c * fc + d * fd))).to_array();
                }
                [total(sa), total(sb), total(sc), total(sd)]
            }

            /// y = Ax when every row of the lower half is full.
            fn multiply_dense(a: &Symmetric<$float>, x: &[$float], y: &mut [$float]) {
                let n = a.order();
                let row = |i: usize| &a.below[a.shape.row(i)];
                for first in (0..n).step_by(4) {
                    let (mut sums, mut done) = ([0.0; 4], 0);
                    if first + 4 <= n {
                        let rows = [row(first), row(first + 1), row(first + 2), row(first + 3)];
                        (sums, done) = (four_rows(rows, &x[first..first + 4], first, x, y), first);
                    }
                    for (i, mut sum) in (first..n).zip(sums) {
                        for (j, value) in (done..i).zip(&row(i)[done..]) {
                            sum += value * x[j];
                            y[j] += value * x[i];
                        }
                        y[i] = sum + a.diagonal[i] * x[i];
                    }
                }
            }

            /// y = Ax when the columns are listed. Rows only add to earlier components, so y needs
            /// no clearing.
            fn multiply_sparse(a: &Symmetric<$float>, x: &[$float], y: &mut [$float]) {
                let n = a.order();
                let (x, y, ends) = (&x[..n], &mut y[..n], &a.shape.starts[1..=n]);
                let (columns, below) = (&a.shape.columns[..], &a.below[..a.shape.columns.len()]);
                let mut k = 0;
                for (i, diagonal) in a.diagonal.iter().enumerate() {
                    let (own, end) = (x[i], (ends[i] as usize).min(columns.len()));
                    let mut sum = diagonal * own;
                    while k < end {
                        let (j, value) = (columns[k] as usize, below[k]);
                        sum += value * x[j];
                        y[j] += value * own;
                        k += 1;
                    }
                    y[i] = sum;
                }
            }

            impl Scalar for $float {
                fn of(value: f64) -> $float {
                    value as $float
                }

                fn value(&self) -> f64 {
                    *self as f64
                }

                fn scaled(&self, power: i32) -> $float {
                    libm::scalbn(self.value(), power) as $float
                }

                fn epsilon(&self) -> f64 {
                    $float::EPSILON as f64
                }

                fn is_positive(&self) -> bool {
                    *self > 0.0
                }

                fn is_zero(&self) -> bool {
                    *self == 0.0
                }

                #[inline(never)]
                fn dot(u: &[$float], v: &[$float]) -> $float {
                    let n = u.len().min(v.len());
                    let ((u, u_rest), (v, v_rest)) = (blocks(u, n), blocks(v, n));
                    let (mut first, mut second) = ($lanes::ZERO, $lanes::ZERO);
                    for (u, v) in u.iter().zip(v) {
                        let (u, v) = (load(u), load(v));
                        (first, second) = (first + u.0 * v.0, second + u.1 * v.1);
                    }
                    u_rest.iter().zip(v_rest).fold(total(first + second), |sum, (u, v)| sum + u * v)
                }

                #[inline(never)]
                fn dot_and_weigh(d: &[$float], v: &[$float], w: &[$float]) -> ($float, f64) {
                    let n = d.len();
                    let (ds, vs, ws) = (blocks(d, n).0, blocks(v, n).0, blocks(w, n).0);
                    let (mut dots, mut squares) = ($lanes::ZERO, $lanes::ZERO);
                    for i in 0..ds.len() {
                        let (d, v, w) = (load(&ds[i]), load(&vs[i]), load(&ws[i]));
                        dots += d.0 * v.0 + d.1 * v.1;
                        squares += w.0 * d.0 * d.0 + w.1 * d.1 * d.1;
                    }
                    let (mut dot, mut square) = (total(dots), total(squares));
                    for i in n - n % (2 * $width)..n {
                        (dot, square) = (dot + d[i] * v[i], square + w[i] * d[i] * d[i]);
                    }
                    (dot, square as f64)
                }

                #[inline(never)]
                fn advance(
                    x: &mut [$float],
                    r: &mut [$float],
                    alpha: &$float,
                    [d, v, b]: [&[$float]; 3],
                ) -> ($float, $float) {
                    let (n, factor) = (x.len(), $lanes::splat(*alpha));
                    let (xs, rs) = (blocks_mut(x, n).0, blocks_mut(r, n).0);
                    let (ds, vs, bs) = (blocks(d, n).0, blocks(v, n).0, blocks(b, n).0);
                    let (mut squares, mut dots) = ($lanes::ZERO, $lanes::ZERO);
                    for i in 0..xs.len() {
                        let (x, d, r, v) = (load(&xs[i]), load(&ds[i]), load(&rs[i]), load(&vs[i]));
                        let x = (x.0 + factor * d.0, x.1 + factor * d.1);
                        let r = (r.0 - factor * v.0, r.1 - factor * v.1);
                        let b = load(&bs[i]);
                        squares += r.0 * r.0 + r.1 * r.1;
                        dots += x.0 * (b.0 + r.0) + x.1 * (b.1 + r.1);
                        xs[i] = [x.0.to_array(), x.1.to_array()];
                        rs[i] = [r.0.to_array(), r.1.to_array()];
                    }
                    let (mut square, mut dot) = (total(squares), total(dots));
                    for i in n - n % (2 * $width)..n {
                        (x[i], r[i]) = (x[i] + alpha * d[i], r[i] - alpha * v[i]);
                        (square, dot) = (square + r[i] * r[i], dot + x[i] * (b[i] + r[i]));
                    }
                    (square, dot)
                }

                #[inline(never)]
                fn add_scaled(y: &mut [$float], alpha: &$float, x: &[$float]) {
                    let (n, factor) = (y.len().min(x.len()), $lanes::splat(*alpha));
                    let ((y, y_rest), (x, x_rest)) = (blocks_mut(y, n), blocks(x, n));
                    for (y, x) in y.iter_mut().zip(x) {
                        let (old, x) = (load(y), load(x));
                        *y = [(old.0 + factor * x.0).to_array(), (old.1 + factor * x.1).to_array()];
                    }
                    y_rest.iter_mut().zip(x_rest).for_each(|(y, x)| *y += alpha * x);
                }

                #[inline(never)]
                fn scale_and_add(d: &mut [$float], beta: &$float, z: &[$float]) {
                    let (n, factor) = (d.len().min(z.len()), $lanes::splat(*beta));
                    let ((d, d_rest), (z, z_rest)) = (blocks_mut(d, n), blocks(z, n));
                    for (d, z) in d.iter_mut().zip(z) {
                        let (old, z) = (load(d), load(z));
                        *d = [(z.0 + factor * old.0).to_array(), (z.1 + factor * old.1).to_array()];
                    }
                    d_rest.iter_mut().zip(z_rest).for_each(|(d, z)| *d = z + beta * *d);
                }

                fn multiply(a: &Symmetric<$float>, x: &[$float], y: &mut [$float]) {
                    if a.shape.columns.is_empty() && !a.below.is_empty() {
                        multiply_dense(a, x, y);
                    } else {
                        multiply_sparse(a, x, y);
                    }
                }
            }
        }
    };
}

kernels!(double, f64, f64x2, 2);
kernels!(single, f32, f32x4, 4);

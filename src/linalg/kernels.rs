//! The inner loops of `f64` and `f32`.
//!
//! Lanes are 128 bits wide and summed in a fixed order, with no fused multiply-add, so every
//! machine rounds alike. A compiler may not reorder a sum of floats, so the lanes are written out.
//! In WebAssembly a call near a loop drives its sums out of their registers, so each loop is a
//! function of its own (`inline(never)`), with plain indices up to the shortest length, which
//! need no bounds check.

use super::{Scalar, Symmetric};
use wide::{f32x4, f64x2};

macro_rules! shortest {
    ($first:expr $(, $other:expr)*) => {{
        let mut length = $first.len();
        $(if $other.len() < length {
            length = $other.len();
        })*
        length
    }};
}

macro_rules! kernels {
    ($module:ident, $float:ident, $lanes:ident, [$($lane:literal),*]) => {
        mod $module {
            use super::*;

            const WIDTH: usize = [$($lane),*].len();

            /// Two sets of lanes: what one pass of a loop handles.
            type Block = [[$float; WIDTH]; 2];

            #[inline(always)]
            fn blocks(v: &[$float]) -> &[Block] {
                v.as_chunks().0.as_chunks().0
            }

            #[inline(always)]
            fn blocks_mut(v: &mut [$float]) -> &mut [Block] {
                v.as_chunks_mut().0.as_chunks_mut().0
            }

            #[inline(always)]
            fn load(block: &Block) -> ($lanes, $lanes) {
                ($lanes::new(block[0]), $lanes::new(block[1]))
            }

            #[inline(always)]
            fn splat(value: $float) -> $lanes {
                $lanes::new([$({ let _ = $lane; value }),*])
            }

            #[inline(always)]
            fn total(lanes: $lanes) -> $float {
                let lanes = lanes.to_array();
                0.0 $(+ lanes[$lane])*
            }

            /// Multiplies by four rows of the lower half at once, over as many columns as `x` has,
            /// and by the columns that mirror them. Each x and y is loaded once for four entries.
            /// Returns the rows' sums.
            #[inline(never)]
            fn four_rows(rows: [&[$float]; 4], own: &[$float; 4], x: &[$float], y: &mut [$float]) -> [$float; 4] {
                let (x, y) = (x.as_chunks::<WIDTH>().0, y.as_chunks_mut::<WIDTH>().0);
                let (a, b) = (rows[0].as_chunks::<WIDTH>().0, rows[1].as_chunks::<WIDTH>().0);
                let (c, d) = (rows[2].as_chunks::<WIDTH>().0, rows[3].as_chunks::<WIDTH>().0);
                let (xa, xb, xc, xd) = (splat(own[0]), splat(own[1]), splat(own[2]), splat(own[3]));
                let (mut sa, mut sb, mut sc, mut sd) = ($lanes::ZERO, $lanes::ZERO, $lanes::ZERO, $lanes::ZERO);
                for j in 0..shortest!(x, y, a, b, c, d) {
                    let (x, a, b) = ($lanes::new(x[j]), $lanes::new(a[j]), $lanes::new(b[j]));
                    let (c, d) = ($lanes::new(c[j]), $lanes::new(d[j]));
                    (sa, sb, sc, sd) = (sa + a * x, sb + b * x, sc + c * x, sd + d * x);
                    y[j] = ($lanes::new(y[j]) + ((a * xa + b * xb) + (c * xc + d * xd))).to_array();
                }
                [total(sa), total(sb), total(sc), total(sd)]
            }

            /// y = Ax when every row of the lower half is full.
            fn multiply_dense(diagonal: &[$float], below: &[$float], x: &[$float], y: &mut [$float]) {
                let (mut sums, mut done, mut start) = ([0.0; 4], 0, 0);
                for i in 0..diagonal.len() {
                    if i % 4 == 0 {
                        (sums, done) = ([0.0; 4], 0);
                        if let Some(own) = x[i..].first_chunk() {
                            let rest = &below[start..];
                            let rows = [rest, &rest[i..], &rest[2 * i + 1..], &rest[3 * i + 3..]];
                            (sums, done) = (four_rows(rows, own, &x[..i], y), i);
                        }
                    }
                    let mut sum = sums[i % 4];
                    for j in done..i {
                        sum += below[start + j] * x[j];
                        y[j] += below[start + j] * x[i];
                    }
                    y[i] = sum + diagonal[i] * x[i];
                    start += i;
                }
            }

            /// y = Ax when the columns are listed. Rows only add to earlier components, so y needs
            /// no clearing.
            fn multiply_sparse(a: &Symmetric<$float>, x: &[$float], y: &mut [$float]) {
                let (diagonal, below) = (a.diagonal.as_slice(), a.below.as_slice());
                let (ends, columns) = (&a.sparsity.starts[1..], a.sparsity.columns.as_slice());
                let (entries, n, mut k) = (shortest!(columns, below), shortest!(diagonal, ends, x, y), 0);
                let (x, y) = (&x[..n], &mut y[..n]);
                for i in 0..n {
                    let (own, end) = (x[i], (ends[i] as usize).min(entries));
                    let mut sum = diagonal[i] * own;
                    macro_rules! take {
                        () => {
                            let (j, value) = (columns[k] as usize, below[k]);
                            sum += value * x[j];
                            y[j] += value * own;
                            k += 1;
                        };
                    }
                    // Entering a loop costs a browser more than an entry does, and most rows are short.
                    if k < end {
                        take!();
                        if k < end {
                            take!();
                            if k < end {
                                take!();
                                while k < end {
                                    take!();
                                }
                            }
                        }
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
                    let (us, vs) = (blocks(u), blocks(v));
                    let (count, mut first, mut second) = (shortest!(us, vs), $lanes::ZERO, $lanes::ZERO);
                    for i in 0..count {
                        let (u, v) = (load(&us[i]), load(&vs[i]));
                        (first, second) = (first + u.0 * v.0, second + u.1 * v.1);
                    }
                    let mut sum = total(first + second);
                    for i in count * 2 * WIDTH..shortest!(u, v) {
                        sum += u[i] * v[i];
                    }
                    sum
                }

                #[inline(never)]
                fn dot_and_weigh(d: &[$float], v: &[$float], w: &[$float]) -> ($float, f64) {
                    let (ds, vs, ws) = (blocks(d), blocks(v), blocks(w));
                    let (count, mut dots, mut squares) = (shortest!(ds, vs, ws), $lanes::ZERO, $lanes::ZERO);
                    for i in 0..count {
                        let (d, v, w) = (load(&ds[i]), load(&vs[i]), load(&ws[i]));
                        dots += d.0 * v.0 + d.1 * v.1;
                        squares += w.0 * d.0 * d.0 + w.1 * d.1 * d.1;
                    }
                    let (mut dot, mut square) = (total(dots), total(squares));
                    for i in count * 2 * WIDTH..shortest!(d, v, w) {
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
                    let (xs, rs, ds, vs, bs) = (blocks_mut(x), blocks_mut(r), blocks(d), blocks(v), blocks(b));
                    let (count, factor) = (shortest!(xs, rs, ds, vs, bs), splat(*alpha));
                    let (mut squares, mut dots) = ($lanes::ZERO, $lanes::ZERO);
                    for i in 0..count {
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
                    for i in count * 2 * WIDTH..shortest!(x, r, d, v, b) {
                        (x[i], r[i]) = (x[i] + alpha * d[i], r[i] - alpha * v[i]);
                        (square, dot) = (square + r[i] * r[i], dot + x[i] * (b[i] + r[i]));
                    }
                    (square, dot)
                }

                #[inline(never)]
                fn add_scaled(y: &mut [$float], alpha: &$float, x: &[$float]) {
                    let (ys, xs, factor) = (blocks_mut(y), blocks(x), splat(*alpha));
                    let count = shortest!(ys, xs);
                    for i in 0..count {
                        let (y, x) = (load(&ys[i]), load(&xs[i]));
                        ys[i] = [(y.0 + factor * x.0).to_array(), (y.1 + factor * x.1).to_array()];
                    }
                    for i in count * 2 * WIDTH..shortest!(y, x) {
                        y[i] += alpha * x[i];
                    }
                }

                #[inline(never)]
                fn scale_and_add(d: &mut [$float], beta: &$float, z: &[$float]) {
                    let (ds, zs, factor) = (blocks_mut(d), blocks(z), splat(*beta));
                    let count = shortest!(ds, zs);
                    for i in 0..count {
                        let (d, z) = (load(&ds[i]), load(&zs[i]));
                        ds[i] = [(z.0 + factor * d.0).to_array(), (z.1 + factor * d.1).to_array()];
                    }
                    for i in count * 2 * WIDTH..shortest!(d, z) {
                        d[i] = z[i] + beta * d[i];
                    }
                }

                fn multiply(a: &Symmetric<$float>, x: &[$float], y: &mut [$float]) {
                    if a.sparsity.columns.is_empty() && !a.below.is_empty() {
                        multiply_dense(&a.diagonal, &a.below, &x[..a.order()], y);
                    } else {
                        multiply_sparse(a, x, y);
                    }
                }
            }
        }
    };
}

kernels!(double, f64, f64x2, [0, 1]);
kernels!(single, f32, f32x4, [0, 1, 2, 3]);

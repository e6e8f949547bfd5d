//! Labelled rows of features, dense or sparse, and their products.

use crate::linalg::vector::{add_scaled, dot};
use wide::f64x2;

/// At least one row aᵢ of at least one feature, each row with a label yᵢ = ±1.
#[derive(Clone, Debug, PartialEq)]
pub struct Examples {
    features: usize,
    labels: Vec<f64>,
    /// The stored entries, row by row.
    values: Vec<f64>,
    sparse: Option<Pattern>,
}

/// Compressed sparse rows.
#[derive(Clone, Debug, PartialEq)]
struct Pattern {
    starts: Vec<usize>,
    columns: Vec<u32>,
}

impl Examples {
    /// From every entry, row by row, with one label a row.
    pub fn dense(values: Vec<f64>, labels: Vec<f64>) -> Examples {
        assert!(!values.is_empty() && values.len().is_multiple_of(labels.len()));
        Examples { features: values.len() / labels.len(), labels, values, sparse: None }
    }

    /// From compressed rows: row i is `starts[i]..starts[i + 1]` of `columns` and `values`.
    /// Rows that are mostly full are stored dense, which is faster.
    pub fn sparse(
        features: usize,
        starts: Vec<usize>,
        columns: Vec<u32>,
        values: Vec<f64>,
        labels: Vec<f64>,
    ) -> Examples {
        assert!(features > 0 && !labels.is_empty() && starts.len() == labels.len() + 1);
        let all = Examples { features, labels, values, sparse: Some(Pattern { starts, columns }) };
        if all.rows().saturating_mul(features) > 2 * all.values.len() {
            return all;
        }
        let mut values = vec![0.0; all.rows() * features];
        for (i, row) in values.chunks_mut(features).enumerate() {
            all.add_row(i, 1.0, row);
        }
        Examples::dense(values, all.labels)
    }

    /// m.
    pub fn rows(&self) -> usize {
        self.labels.len()
    }

    /// n.
    pub fn features(&self) -> usize {
        self.features
    }

    /// The yᵢ.
    pub fn labels(&self) -> &[f64] {
        &self.labels
    }

    /// aᵢ, with its zeros.
    pub fn row(&self, i: usize) -> Vec<f64> {
        let mut row = vec![0.0; self.features];
        self.add_row(i, 1.0, &mut row);
        row
    }

    /// The price of one product in dense multiply-adds.
    pub(super) fn product_cost(&self) -> f64 {
        self.values.len() as f64 * if self.sparse.is_some() { 3.0 } else { 1.0 }
    }

    /// yᵢaᵢᵀx for each row.
    pub(super) fn margins(&self, x: &[f64]) -> Vec<f64> {
        let mut margins = self.labels.clone();
        let blocks = self.blocks();
        for (four, rows) in margins.as_chunks_mut::<4>().0[..blocks.len()].iter_mut().zip(blocks) {
            let [a, b, c, d] = dot_four(rows, x);
            *four = [four[0] * a, four[1] * b, four[2] * c, four[3] * d];
        }
        for (i, margin) in margins.iter_mut().enumerate().skip(4 * self.blocks().len()) {
            *margin *= match self.stored(i) {
                (values, None) => dot(values, x),
                (values, Some(columns)) => values.iter().zip(columns).map(|(a, &j)| a * x[j as usize]).sum(),
            };
        }
        margins
    }

    /// Σ wᵢyᵢaᵢ.
    pub(super) fn combine(&self, w: &[f64]) -> Vec<f64> {
        let mut sum = vec![0.0; self.features];
        for ((rows, w), y) in self.blocks().zip(w.as_chunks::<4>().0).zip(self.labels.as_chunks::<4>().0) {
            add_four([w[0] * y[0], w[1] * y[1], w[2] * y[2], w[3] * y[3]], rows, &mut sum);
        }
        for (i, weight) in w.iter().enumerate().skip(4 * self.blocks().len()) {
            self.add_row(i, weight * self.labels[i], &mut sum);
        }
        sum
    }

    /// Σ wᵢaᵢaᵢᵀ, row by row.
    pub(super) fn gram(&self, w: &[f64]) -> Vec<f64> {
        let n = self.features;
        let mut gram = vec![0.0; n * n];
        for (k, rows) in self.blocks().enumerate() {
            for j in 0..n {
                let weights = std::array::from_fn(|i| w[4 * k + i] * rows[i * n + j]);
                add_four(weights, rows, &mut gram[j * n..=j * n + j]);
            }
        }
        for (i, weight) in w.iter().enumerate().skip(4 * self.blocks().len()) {
            let (values, columns) = self.stored(i);
            for (k, value) in values.iter().enumerate() {
                let j = columns.map_or(k, |columns| columns[k] as usize);
                self.add_row(i, weight * value, &mut gram[j * n..][..n]);
            }
        }
        // The blocks filled in the lower triangle only.
        for j in 0..n {
            (0..j).for_each(|k| gram[k * n + j] = gram[j * n + k]);
        }
        gram
    }

    /// Folds each feature's yᵢaᵢⱼ, with the row i that it is in, into one value a feature.
    pub(super) fn fold_features<T: Clone>(&self, start: T, fold: impl Fn(&mut T, usize, f64)) -> Vec<T> {
        let mut folded = vec![start; self.features];
        for (i, label) in self.labels.iter().enumerate() {
            match self.stored(i) {
                (values, None) => folded.iter_mut().zip(values).for_each(|(own, a)| fold(own, i, label * a)),
                (values, Some(columns)) => {
                    values
                        .iter()
                        .zip(columns)
                        .for_each(|(a, &j)| fold(&mut folded[j as usize], i, label * a));
                }
            }
        }
        folded
    }

    /// Dense rows four at a time, which reads the vector a quarter as often. Sparse rows have none.
    fn blocks(&self) -> std::slice::ChunksExact<'_, f64> {
        (if self.sparse.is_some() { &[] } else { self.values.as_slice() }).chunks_exact(4 * self.features)
    }

    fn stored(&self, i: usize) -> (&[f64], Option<&[u32]>) {
        match &self.sparse {
            None => (&self.values[i * self.features..][..self.features], None),
            Some(Pattern { starts, columns }) => {
                (&self.values[starts[i]..starts[i + 1]], Some(&columns[starts[i]..starts[i + 1]]))
            }
        }
    }

    fn add_row(&self, i: usize, weight: f64, sum: &mut [f64]) {
        match self.stored(i) {
            (values, None) => add_scaled(sum, weight, values),
            (values, Some(columns)) => {
                values.iter().zip(columns).for_each(|(a, &j)| sum[j as usize] += weight * a);
            }
        }
    }
}

/// The first `pairs` pairs of entries in row `i` of four.
#[inline(always)]
fn pairs_of(rows: &[f64], i: usize, pairs: usize) -> &[[f64; 2]] {
    &rows[i * (rows.len() / 4)..].as_chunks().0[..pairs]
}

#[inline(always)]
fn total(lanes: f64x2) -> f64 {
    let [first, second] = lanes.to_array();
    first + second
}

/// The products of four rows with `x`. It makes no calls, which would drive the sums out of registers.
#[inline(never)]
fn dot_four(rows: &[f64], x: &[f64]) -> [f64; 4] {
    let (pairs, odd) = x.as_chunks::<2>();
    let n = pairs.len();
    let (a, b, c, d) =
        (pairs_of(rows, 0, n), pairs_of(rows, 1, n), pairs_of(rows, 2, n), pairs_of(rows, 3, n));
    let mut sums = [f64x2::ZERO; 4];
    for j in 0..n {
        let x = f64x2::new(pairs[j]);
        sums[0] += f64x2::new(a[j]) * x;
        sums[1] += f64x2::new(b[j]) * x;
        sums[2] += f64x2::new(c[j]) * x;
        sums[3] += f64x2::new(d[j]) * x;
    }
    let mut products = [total(sums[0]), total(sums[1]), total(sums[2]), total(sums[3])];
    if let [end] = odd {
        (0..4).for_each(|i| products[i] += end * rows[(i + 1) * x.len() - 1]);
    }
    products
}

/// Adds four weighted rows to `sum`, which may be shorter than they are.
fn add_four(weights: [f64; 4], rows: &[f64], sum: &mut [f64]) {
    let (pairs, odd) = sum.as_chunks_mut::<2>();
    let n = pairs.len();
    let (a, b, c, d) =
        (pairs_of(rows, 0, n), pairs_of(rows, 1, n), pairs_of(rows, 2, n), pairs_of(rows, 3, n));
    let [p, q, r, s] = weights;
    let (p, q, r, s) = (f64x2::splat(p), f64x2::splat(q), f64x2::splat(r), f64x2::splat(s));
    for j in 0..n {
        let terms =
            (p * f64x2::new(a[j]) + q * f64x2::new(b[j])) + (r * f64x2::new(c[j]) + s * f64x2::new(d[j]));
        pairs[j] = (f64x2::new(pairs[j]) + terms).to_array();
    }
    if let [end] = odd {
        (0..4).for_each(|i| *end += weights[i] * rows[i * (rows.len() / 4) + 2 * n]);
    }
}

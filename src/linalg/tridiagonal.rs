//! Symmetric tridiagonal matrices: the form in which large spectra are computed.

use super::vector;

/// A symmetric tridiagonal matrix.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Tridiagonal {
    /// The diagonal.
    pub diagonal: Vec<f64>,
    /// `beside[i]` couples rows i and i + 1. A last one that couples to nothing is ignored.
    pub beside: Vec<f64>,
}

/// Sweeps allowed for one eigenvalue. Two or three are usual.
const MAX_SWEEPS: usize = 60;

impl Tridiagonal {
    /// The eigenvalues, ascending, in O(n²) time.
    pub fn eigenvalues(mut self) -> Vec<f64> {
        let power = vector::exponent(vector::largest(&self.diagonal).max(vector::largest(&self.beside)));
        self.diagonal = vector::ldexp(&self.diagonal, -power);
        self.beside = vector::ldexp(&self.beside, -power);
        for i in 0..self.diagonal.len() {
            self.isolate(i);
        }
        vector::ldexp(&vector::sorted(&self.diagonal), power)
    }

    /// Turns `diagonal[first]` into an eigenvalue by implicit QL sweeps with Wilkinson's shift,
    /// in O(n) time. Earlier rows must be isolated already, and the entries be of moderate size.
    pub fn isolate(&mut self, first: usize) {
        self.isolate_carrying(first, &mut []);
    }

    /// [`isolate`](Self::isolate), applying each turn to the vector `carried` too.
    ///
    /// A sweep is one step of the QL algorithm on T − σI, without subtracting σ from the diagonal,
    /// which would wash out small eigenvalues. Only the first plane rotation, at the foot of the
    /// block, depends on σ. It leaves one entry outside the band, the bulge; each further rotation
    /// moves that up a row until it leaves at the top. By the implicit Q theorem the result is the
    /// shifted step's, in which `beside[first]` falls cubically.
    pub fn isolate_carrying(&mut self, first: usize, carried: &mut [f64]) {
        let n = self.diagonal.len();
        self.beside.resize(n, 0.0);
        let (d, e) = (&mut self.diagonal[..], &mut self.beside[..]);
        for _ in 0..MAX_SWEEPS {
            // The block ends at a coupling that is only rounding of its neighbours. The absolute
            // term splits it between zeros too, before the squares below underflow.
            let coupled = |i: usize| e[i].abs() > f64::EPSILON * (d[i].abs() + d[i + 1].abs()) + 1e-140;
            let last = (first..n - 1).find(|&i| !coupled(i)).unwrap_or(n - 1);
            if last == first {
                return;
            }
            // σ is the eigenvalue of the leading 2 × 2 block that is nearer d[first]. The root takes
            // the sign of `ratio`, so the two never cancel.
            let ratio = (d[first + 1] - d[first]) / (2.0 * e[first]);
            let shift = d[first] - e[first] / (ratio + (ratio * ratio + 1.0).sqrt().copysign(ratio));
            // `lead` is the entry that the next rotation folds the bulge into. A rotation keeps the
            // trace, so what it adds to d[i + 1] is `moved` out of d[i] by the next.
            let (mut sin, mut cos, mut moved, mut lead) = (1.0, 1.0, 0.0, d[last] - shift);
            for i in (first..last).rev() {
                let (bulge, kept) = (sin * e[i], cos * e[i]);
                let length = (bulge * bulge + lead * lead).sqrt();
                e[i + 1] = length;
                (sin, cos) = if length > 0.0 { (bulge / length, lead / length) } else { (0.0, 1.0) };
                let lower = d[i + 1] - moved;
                let mixed = (d[i] - lower) * sin + 2.0 * cos * kept;
                moved = sin * mixed;
                d[i + 1] = lower + moved;
                lead = cos * mixed - kept;
                if let Some([upper, lower]) = carried.get_mut(i..i + 2) {
                    (*upper, *lower) = (cos * *upper - sin * *lower, sin * *upper + cos * *lower);
                }
            }
            d[first] -= moved;
            (e[first], e[last]) = (lead, 0.0);
        }
    }
}

//! Dense vectors.

/// Entries this small are rounding errors.
pub(super) const NEGLIGIBLE: f64 = 1e-11;
/// A matrix that has no larger pivot is singular.
pub(super) const SINGULAR: f64 = 1e-9;

/// Adds `factor` times `source` to `target`.
pub(super) fn add_multiple(target: &mut [f64], factor: f64, source: &[f64]) {
    if factor != 0.0 {
        for (target, source) in target.iter_mut().zip(source) {
            *target += factor * source;
        }
    }
}

/// The dot product. It keeps four separate sums, which the compiler may then compute side by side.
pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    let (a, a_rest) = a.as_chunks::<4>();
    let (b, b_rest) = b.as_chunks::<4>();
    let mut sums = [0.0; 4];
    for (a, b) in a.iter().zip(b) {
        for lane in 0..4 {
            sums[lane] += a[lane] * b[lane];
        }
    }
    sums.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum::<f64>()
}

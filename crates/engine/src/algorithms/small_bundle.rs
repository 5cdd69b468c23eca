//! Where Corollary 5 draws the line between small bundles and large ones.

/// ⌊m^(b/(b+1))⌋, the most items in a bundle that counts on heads. It is exact: floating point
/// alone gives 3 for m = 8 and b = 2, and the answer is 4.
pub fn largest_small_bundle(m: u32, b: u32) -> u32 {
    // d^(b+1) ≤ m^b, by logarithms where they leave no doubt.
    let fits = |d: u32| {
        let margin =
            f64::from(b) * libm::log1p(f64::from(m - d) / f64::from(d)) - libm::log(f64::from(d));
        if margin.abs() > 1e-12 { margin > 0.0 } else { d == 1 || power(d, b + 1) <= power(m, b) }
    };
    let mut low = 0;
    let mut high = m;
    while low < high {
        let middle = low + (high - low).div_ceil(2);
        if fits(middle) {
            low = middle;
        } else {
            high = middle - 1;
        }
    }
    low
}

/// A power as its length and its digits to the base 2^32, so that two compare as numbers.
fn power(base: u32, exponent: u32) -> (usize, Vec<u32>) {
    let mut digits = vec![1_u32];
    for _ in 0..exponent {
        let mut carry = 0;
        for digit in &mut digits {
            let product = u64::from(*digit) * u64::from(base) + carry;
            *digit = product as u32;
            carry = product >> 32;
        }
        if carry > 0 {
            digits.push(carry as u32);
        }
    }
    digits.reverse();
    (digits.len(), digits)
}

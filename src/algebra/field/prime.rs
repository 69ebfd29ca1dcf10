//! Arithmetic mod a prime below 2^31 with no division, on one element or on four.

use crate::algebra::lanes::Lanes;

#[derive(Clone, Copy)]
pub(crate) struct Prime {
    pub p: u32,
    /// The length of p in bits.
    bits: u32,
    /// ⌊4^bits / p⌋, for Barrett's reduction.
    reciprocal: u64,
    pub inverse: f64,
}

impl Prime {
    pub fn new(p: u32) -> Self {
        let bits = p.ilog2() + 1;
        Self { p, bits, reciprocal: (1 << (2 * bits)) / u64::from(p), inverse: 1.0 / f64::from(p) }
    }

    #[inline(always)]
    pub fn mul(&self, a: u32, b: u32) -> u32 {
        let (product, p) = (u64::from(a) * u64::from(b), u64::from(self.p));
        // At most two short of the true quotient.
        let quotient = ((product >> (self.bits - 1)) * self.reciprocal) >> (self.bits + 1);
        let rest = product - quotient * p;
        let rest = rest.min(rest.wrapping_sub(p));
        rest.min(rest.wrapping_sub(p)) as u32
    }

    /// Σ a[i·stride]·b[i], reduced once.
    pub fn dot(&self, a: &[u32], stride: usize, b: &[u32]) -> u32 {
        let multiple = u64::from(self.p) << (63 - self.bits);
        let mut sum = 0;
        for (i, &b) in b.iter().enumerate() {
            sum += u64::from(a[i * stride]) * u64::from(b);
            sum = sum.min(sum.wrapping_sub(multiple));
        }
        (sum % u64::from(self.p)) as u32
    }

    /// Any words mod p, which need not be prime for this.
    pub fn reduce_each(&self, words: &mut [u32]) {
        if self.p.is_power_of_two() {
            return words.iter_mut().for_each(|word| *word &= self.p - 1);
        }
        // Floats are made from signed words, so 2^31 is taken off and its residue put back.
        let (wide, half, one) = (self.wide(), Lanes::splat(1 << 31), Lanes::splat(1));
        let ((fours, rest), back) = (words.as_chunks_mut(), Lanes::splat((1 << 31) % self.p));
        for four in fours {
            wide.add(wide.mul(Lanes::load(four).sub(half), one), back).store(four);
        }
        rest.iter_mut().for_each(|word| *word %= self.p);
    }

    pub fn wide(&self) -> Wide {
        Wide { p: Lanes::splat(self.p), inverse: self.inverse }
    }
}

/// The same arithmetic on four elements. Of x and x ± p, the one in range is the smaller, since
/// the other has wrapped around or is too large.
#[derive(Clone, Copy)]
pub(crate) struct Wide {
    p: Lanes,
    inverse: f64,
}

impl Wide {
    #[inline(always)]
    pub fn raised(self, x: Lanes) -> Lanes {
        x.min(x.add(self.p))
    }

    #[inline(always)]
    pub fn add(self, a: Lanes, b: Lanes) -> Lanes {
        a.add(b).min(a.add(b).sub(self.p))
    }

    #[inline(always)]
    pub fn sub(self, a: Lanes, b: Lanes) -> Lanes {
        self.raised(a.sub(b))
    }

    /// For any signed `a`. Floating point gives the quotient, and wrapping integers what is left.
    /// Shoup's method is slower here, since wasm has no quick way to the top half of a product.
    #[inline(always)]
    pub fn mul(self, a: Lanes, b: Lanes) -> Lanes {
        self.raised(a.mul(b).sub(a.rounded_product(b, self.inverse).mul(self.p)))
    }
}

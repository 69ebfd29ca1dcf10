//! Products of powers of x1 … x16.

use super::MAX_VARIABLES;
use crate::algebra::field::Field;

/// A byte for each exponent, x1's highest. So the integers' order is the lexicographic one, and
/// their sum is the product.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Monomial(u128);

impl Monomial {
    pub const ONE: Self = Self(0);

    pub fn variable(index: usize) -> Self {
        Self(1 << (8 * (MAX_VARIABLES - 1 - index)))
    }

    pub fn times(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }

    pub fn exponents(self) -> [u8; MAX_VARIABLES] {
        self.0.to_be_bytes()
    }

    pub fn degree(self) -> usize {
        // No degree passes 255, so the top byte of this product is the sum of the bytes.
        let halves = (self.0 >> 64) as u64 + self.0 as u64;
        (halves.wrapping_mul(0x0101_0101_0101_0101) >> 56) as usize
    }

    /// Each variable's index, as often as it is a factor.
    pub fn factors(mut self) -> impl Iterator<Item = usize> {
        std::iter::from_fn(move || {
            let index = (self.0 != 0).then(|| self.0.leading_zeros() as usize / 8)?;
            self.0 -= Self::variable(index).0;
            Some(index)
        })
    }

    /// A row of `inputs` for each variable, as long as `out`.
    pub fn at_each(self, field: &Field, inputs: &[u32], out: &mut [u32]) {
        let width = out.len();
        let mut rows = self.factors().map(|index| &inputs[index * width..][..width]);
        match rows.next() {
            Some(first) => out.copy_from_slice(first),
            None => out.fill(1),
        }
        rows.for_each(|row| field.multiply_each(out, row));
    }
}

/// The standard hasher would take most of an expansion's time.
#[derive(Default)]
pub(super) struct Mixer(u64);

impl std::hash::Hasher for Mixer {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_u64(byte.into()));
    }

    fn write_u64(&mut self, word: u64) {
        let mixed = self.0 ^ word;
        self.0 = (mixed ^ (mixed >> 29)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    }

    fn write_u128(&mut self, word: u128) {
        self.write_u64((word >> 64) as u64);
        self.write_u64(word as u64);
    }

    fn finish(&self) -> u64 {
        self.0.rotate_left(32)
    }
}

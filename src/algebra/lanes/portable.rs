//! The lanes as plain arrays, for every target without SIMD128.

use std::array::from_fn;

#[derive(Clone, Copy)]
pub(crate) struct Lanes([u32; 4]);

impl Lanes {
    pub fn splat(word: u32) -> Self {
        Self([word; 4])
    }

    pub fn load(words: &[u32; 4]) -> Self {
        Self(*words)
    }

    pub fn store(self, words: &mut [u32; 4]) {
        *words = self.0;
    }

    fn each(self, other: Self, combine: impl Fn(u32, u32) -> u32) -> Self {
        Self(from_fn(|i| combine(self.0[i], other.0[i])))
    }

    pub fn add(self, other: Self) -> Self {
        self.each(other, u32::wrapping_add)
    }

    pub fn sub(self, other: Self) -> Self {
        self.each(other, u32::wrapping_sub)
    }

    pub fn mul(self, other: Self) -> Self {
        self.each(other, u32::wrapping_mul)
    }

    pub fn min(self, other: Self) -> Self {
        self.each(other, u32::min)
    }

    pub fn xor(self, other: Self) -> Self {
        self.each(other, |a, b| a ^ b)
    }

    pub fn rotate_left<const BITS: u32>(self) -> Self {
        Self(self.0.map(|word| word.rotate_left(BITS)))
    }

    /// The integer nearest to a·b·factor. The words are signed, and it must fit one.
    pub fn rounded_product(self, other: Self, factor: f64) -> Self {
        self.each(other, |a, b| {
            (f64::from(a as i32) * f64::from(b as i32) * factor).round_ties_even() as i32 as u32
        })
    }

    /// The eight words, taking one from each side in turn.
    pub fn zip(self, other: Self) -> (Self, Self) {
        let ([a, b, c, d], [e, f, g, h]) = (self.0, other.0);
        (Self([a, e, b, f]), Self([c, g, d, h]))
    }

    /// Undoes `zip`.
    pub fn unzip(self, other: Self) -> (Self, Self) {
        let ([a, e, b, f], [c, g, d, h]) = (self.0, other.0);
        (Self([a, b, c, d]), Self([e, f, g, h]))
    }

    /// The first two words twice, and the last two twice.
    pub fn halves(self) -> (Self, Self) {
        let [a, b, c, d] = self.0;
        (Self([a, b, a, b]), Self([c, d, c, d]))
    }
}

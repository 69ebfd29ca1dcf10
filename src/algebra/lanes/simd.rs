//! The lanes in SIMD128. `portable.rs` says what each operation does.

use std::arch::wasm32::*;

#[derive(Clone, Copy)]
pub(crate) struct Lanes(pub v128);

/// Adding this to a float rounds it to an integer, which is then the low word of its bits.
const ROUNDER: f64 = (3u64 << 51) as f64;

impl Lanes {
    #[inline(always)]
    pub fn splat(word: u32) -> Self {
        Self(u32x4_splat(word))
    }

    #[inline(always)]
    pub fn load(words: &[u32; 4]) -> Self {
        // SAFETY: the array is 16 bytes, and the instruction needs no alignment.
        Self(unsafe { v128_load(words.as_ptr().cast()) })
    }

    #[inline(always)]
    pub fn store(self, words: &mut [u32; 4]) {
        // SAFETY: as in `load`.
        unsafe { v128_store(words.as_mut_ptr().cast(), self.0) }
    }

    #[inline(always)]
    pub fn add(self, other: Self) -> Self {
        Self(u32x4_add(self.0, other.0))
    }

    #[inline(always)]
    pub fn sub(self, other: Self) -> Self {
        Self(u32x4_sub(self.0, other.0))
    }

    #[inline(always)]
    pub fn mul(self, other: Self) -> Self {
        Self(u32x4_mul(self.0, other.0))
    }

    #[inline(always)]
    pub fn min(self, other: Self) -> Self {
        Self(u32x4_min(self.0, other.0))
    }

    #[inline(always)]
    pub fn xor(self, other: Self) -> Self {
        Self(v128_xor(self.0, other.0))
    }

    #[inline(always)]
    pub fn rotate_left<const BITS: u32>(self) -> Self {
        Self(v128_or(u32x4_shl(self.0, BITS), u32x4_shr(self.0, 32 - BITS)))
    }

    /// `other` meets the factor first, since it is often the same throughout a loop.
    #[inline(always)]
    pub fn rounded_product(self, other: Self, factor: f64) -> Self {
        let ([a, b], [c, d], factor) = (self.floats(), other.floats(), f64x2_splat(factor));
        Self::rounded([f64x2_mul(a, f64x2_mul(c, factor)), f64x2_mul(b, f64x2_mul(d, factor))])
    }

    /// Signed words as two pairs of floats.
    #[inline(always)]
    pub fn floats(self) -> [v128; 2] {
        let high = u64x2_shuffle::<1, 1>(self.0, self.0);
        [f64x2_convert_low_i32x4(self.0), f64x2_convert_low_i32x4(high)]
    }

    /// The nearest integers, with negative ones wrapped around.
    #[inline(always)]
    pub fn rounded([low, high]: [v128; 2]) -> Self {
        let rounder = f64x2_splat(ROUNDER);
        Self(u32x4_shuffle::<0, 2, 4, 6>(f64x2_add(low, rounder), f64x2_add(high, rounder)))
    }

    #[inline(always)]
    pub fn zip(self, other: Self) -> (Self, Self) {
        let (a, b) = (self.0, other.0);
        (Self(u32x4_shuffle::<0, 4, 1, 5>(a, b)), Self(u32x4_shuffle::<2, 6, 3, 7>(a, b)))
    }

    #[inline(always)]
    pub fn unzip(self, other: Self) -> (Self, Self) {
        let (a, b) = (self.0, other.0);
        (Self(u32x4_shuffle::<0, 2, 4, 6>(a, b)), Self(u32x4_shuffle::<1, 3, 5, 7>(a, b)))
    }

    #[inline(always)]
    pub fn halves(self) -> (Self, Self) {
        let a = self.0;
        (Self(u64x2_shuffle::<0, 0>(a, a)), Self(u64x2_shuffle::<1, 1>(a, a)))
    }
}

//! Four 32-bit words with wrapping arithmetic: SIMD128 in wasm, and plain arrays anywhere else.

#[cfg_attr(target_feature = "simd128", path = "simd.rs")]
#[cfg_attr(not(target_feature = "simd128"), path = "portable.rs")]
mod target;

pub(crate) use target::Lanes;

impl Lanes {
    /// The columns of four rows.
    #[inline(always)]
    pub fn transposed([a, b, c, d]: [Self; 4]) -> [Self; 4] {
        let ((ac_low, ac_high), (bd_low, bd_high)) = (a.zip(c), b.zip(d));
        let ((first, second), (third, fourth)) = (ac_low.zip(bd_low), ac_high.zip(bd_high));
        [first, second, third, fourth]
    }
}

/// Whether no word exceeds a limit.
pub(crate) fn is_at_most(words: &[u32], limit: u32) -> bool {
    let ((fours, rest), ones) = (words.as_chunks(), Lanes::splat(u32::MAX));
    // The largest word has the least complement.
    let (mut least, mut complements) = (ones, [0; 4]);
    for four in fours {
        least = least.min(Lanes::load(four).xor(ones));
    }
    least.store(&mut complements);
    complements.iter().all(|&complement| !complement <= limit)
        && rest.iter().all(|&word| word <= limit)
}

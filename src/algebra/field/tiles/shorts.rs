//! For p up to 65,537, twice as fast as floats. An element is cut in two, x = low + 2^8·high, and
//! one instruction gives w·low + (2^8·w)·high for four elements, from 16-bit factors.

use std::arch::wasm32::*;

use super::{Sliding, Tile};
use crate::algebra::field::prime::Prime;
use crate::algebra::lanes::Lanes;

const WIDTH: usize = 32;
/// A term is at most 2^24, so this many and what was carried stay below 2^31.
const RUN: usize = 120;

/// Each w and 2^8·w, as their residues nearest zero. Nothing if the field is too large, or they do
/// not fit 16 bits, as one element of GF(65,537) does not.
fn pairs(prime: &Prime, weights: &[u32]) -> Option<Vec<u32>> {
    let mut pairs = (prime.p <= 65_537).then(|| weights.to_vec())?;
    pairs.resize(weights.len().next_multiple_of(4), 0);
    let (p, half, mut unfit) = (u32x4_splat(prime.p), u32x4_splat(prime.p / 2), u32x4_splat(0));
    let mut short = |w: Lanes| {
        unfit = v128_or(unfit, u32x4_eq(w.0, u32x4_splat(1 << 15)));
        u32x4_sub(w.0, v128_and(i32x4_gt(w.0, half), p))
    };
    for four in pairs.as_chunks_mut().0 {
        let weights = Lanes::load(four);
        let (low, high) =
            (short(weights), short(prime.wide().mul(weights, Lanes::splat(256 % prime.p))));
        Lanes(v128_or(v128_and(low, u32x4_splat(0xffff)), u32x4_shl(high, 16))).store(four);
    }
    pairs.truncate(weights.len());
    (prime.p < 65_537 || !v128_any_true(unfit)).then_some(pairs)
}

#[inline(always)]
fn cut(four: &[u32; 4]) -> v128 {
    let x = Lanes::load(four).0;
    v128_or(v128_and(x, u32x4_splat(0xff)), u32x4_shl(u32x4_shr(x, 8), 16))
}

/// Does the whole tiles, or none if the weights do not suit. Returns the columns done.
pub(super) fn product(
    prime: &Prime,
    weights: &[u32],
    inputs: &[u32],
    width: usize,
    out: &mut [u32],
) -> usize {
    let (depth, whole) = (inputs.len() / width, width - width % WIDTH);
    let Some(pairs) = (whole > 0).then(|| pairs(prime, weights)).flatten() else { return 0 };
    let mut panel = vec![[u32x4_splat(0); 8]; depth];
    for first in (0..whole).step_by(WIDTH) {
        for (row, tile) in panel.iter_mut().enumerate() {
            let words = inputs[row * width + first..][..WIDTH].as_chunks().0;
            *tile = tile!(|i| cut(&words[i]));
        }
        let mut at = first;
        for pairs in pairs.chunks_exact(depth) {
            row(prime, pairs, |k| panel[k], &mut out[at..]);
            at += width;
        }
    }
    whole
}

/// Convolves by tiles if the weights suit this method, and returns whether they did.
pub(super) fn slide(prime: &Prime, sliding: &Sliding, out: &mut [u32]) -> bool {
    let Some(pairs) = pairs(prime, &sliding.weights) else { return false };
    let mut words = sliding.padded.clone();
    words.as_chunks_mut().0.iter_mut().for_each(|four| Lanes(cut(four)).store(four));
    for (i, out) in out.chunks_mut(WIDTH).enumerate() {
        let (used, start) = sliding.reach(i * WIDTH, WIDTH);
        let tile = |k: usize| {
            let fours = words[start + k..][..WIDTH].as_chunks().0;
            tile!(|i| Lanes::load(&fours[i]).0)
        };
        row(prime, &pairs[used], tile, out);
    }
    true
}

/// Writes the weighted sum of the tiles to the start of `out`.
#[inline(always)]
fn row(prime: &Prime, pairs: &[u32], tile: impl Fn(usize) -> Tile, out: &mut [u32]) {
    let (p, inverse) = (u32x4_splat(prime.p), f32x4_splat(prime.inverse as f32));
    // Adding this rounds a float to an integer, and leaves that in its low bits.
    let rounder = f32x4_splat((3u32 << 22) as f32);
    let (mut sums, mut next, depth) = ([u32x4_splat(0); 8], 0, pairs.len());
    while next < depth {
        let end = depth.min(next + RUN);
        while next < end {
            if pairs[next] != 0 {
                let (pair, row) = (u32x4_splat(pairs[next]), tile(next));
                sums = tile!(|i| i32x4_add(sums[i], i32x4_dot_i16x8(pair, row[i])));
            }
            next += 1;
        }
        // Weights are at most p/2, so the quotient is below 2^15, and single precision finds it.
        sums = tile!(|i| {
            let quotient = f32x4_add(f32x4_mul(f32x4_convert_i32x4(sums[i]), inverse), rounder);
            i32x4_sub(sums[i], i32x4_mul(i32x4_sub(quotient, rounder), p))
        });
    }
    let (wide, words) = (prime.wide(), out[..WIDTH].as_chunks_mut().0);
    tile!(|i| wide.raised(Lanes(sums[i])).store(&mut words[i]));
}

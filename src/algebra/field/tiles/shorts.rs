//! For p up to 65,537, twice as fast as floats. An element is cut in two, x = low + 2^8·high, and
//! one instruction gives w·low + (2^8·w)·high for four elements, from 16-bit factors.

use std::arch::wasm32::*;

use super::Tile;
use crate::algebra::field::prime::Prime;
use crate::algebra::lanes::Lanes;

const WIDTH: usize = 32;
/// A term is at most 2^24, so this many and what was carried stay below 2^31.
const RUN: usize = 120;

/// w and 2^8·w, each as its residue nearest zero. Of GF(65,537), one element does not fit.
fn pair(prime: &Prime, weight: u32) -> Option<u32> {
    let short = |w: u32| i16::try_from(w as i32 - if w > prime.p / 2 { prime.p as i32 } else { 0 });
    let (low, high) = (short(weight).ok()?, short(prime.mul(weight, 256 % prime.p)).ok()?);
    Some(u32::from(low as u16) | u32::from(high as u16) << 16)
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
    if prime.p > 65_537 || whole == 0 {
        return 0;
    }
    let mut pairs = Vec::with_capacity(weights.len());
    for &weight in weights {
        let Some(pair) = pair(prime, weight) else { return 0 };
        pairs.push(pair);
    }
    let mut panel = vec![[u32x4_splat(0); 8]; depth];
    for first in (0..whole).step_by(WIDTH) {
        for (row, tile) in panel.iter_mut().enumerate() {
            let words = inputs[row * width + first..][..WIDTH].as_chunks().0;
            *tile = tile!(|i| {
                let x = Lanes::load(&words[i]).0;
                v128_or(v128_and(x, u32x4_splat(0xff)), u32x4_shl(u32x4_shr(x, 8), 16))
            });
        }
        let mut at = first;
        for pairs in pairs.chunks_exact(depth) {
            let (sums, wide) = (row(prime, pairs, &panel), prime.wide());
            let words = out[at..][..WIDTH].as_chunks_mut().0;
            tile!(|i| wide.raised(Lanes(sums[i])).store(&mut words[i]));
            at += width;
        }
    }
    whole
}

/// The weighted sum of the rows, between −p and p.
#[inline(always)]
fn row(prime: &Prime, pairs: &[u32], panel: &[Tile]) -> Tile {
    let (p, inverse) = (u32x4_splat(prime.p), f32x4_splat(prime.inverse as f32));
    // Adding this rounds a float to an integer, and leaves that in its low bits.
    let rounder = f32x4_splat((3u32 << 22) as f32);
    let (mut sums, mut next, depth) = ([u32x4_splat(0); 8], 0, pairs.len().min(panel.len()));
    while next < depth {
        let end = depth.min(next + RUN);
        while next < end {
            if pairs[next] != 0 {
                let (pair, row) = (u32x4_splat(pairs[next]), &panel[next]);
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
    sums
}

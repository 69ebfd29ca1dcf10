//! For any p. Floats hold integers below 2^53 exactly, and wasm multiplies them faster than 64-bit
//! words.

use std::arch::wasm32::*;
use std::ops::Range;

use super::{Sliding, Tile};
use crate::algebra::field::prime::Prime;
use crate::algebra::lanes::Lanes;

const WIDTH: usize = 16;
/// Above this, too few products fit a float, so weights are taken half at a time.
const SMALL: u32 = 1 << 24;

/// Does the whole tiles among the last `columns`, and returns the column after them.
pub(super) fn product(
    prime: &Prime,
    weights: &[u32],
    inputs: &[u32],
    columns: Range<usize>,
    out: &mut [u32],
) -> usize {
    let width = columns.end;
    let (depth, whole) = (inputs.len() / width, width - width % WIDTH);
    let mut panel = Vec::new();
    for first in (columns.start..whole).step_by(WIDTH) {
        panel.clear();
        for row in 0..depth {
            let words = inputs[row * width + first..][..WIDTH].as_chunks().0;
            let tile: Tile = tile!(|i| Lanes::load(&words[i / 2]).floats()[i % 2]);
            panel.push(tile);
        }
        let mut at = first;
        for weights in weights.chunks_exact(depth) {
            row(prime, weights, |k| panel[k], &mut out[at..]);
            at += width;
        }
    }
    whole
}

pub(super) fn slide(prime: &Prime, sliding: &Sliding, out: &mut [u32]) {
    let floats: Vec<f64> = sliding.padded.iter().map(|&word| f64::from(word as i32)).collect();
    for (i, out) in out.chunks_mut(WIDTH).enumerate() {
        let (used, start) = sliding.reach(i * WIDTH, WIDTH);
        let tile = |k: usize| {
            let twos: &[[f64; 2]] = floats[start + k..][..WIDTH].as_chunks().0;
            // SAFETY: two floats are 16 bytes, and the instruction needs no alignment.
            tile!(|i| unsafe { v128_load(twos[i].as_ptr().cast()) })
        };
        row(prime, &sliding.weights[used], tile, out);
    }
}

/// Writes the weighted sum of the tiles to the start of `out`.
#[inline(always)]
fn row(prime: &Prime, weights: &[u32], tile: impl Fn(usize) -> Tile, out: &mut [u32]) {
    let (mut sums, mut low) = ([f64x2_splat(0.0); WIDTH / 2], u32::MAX);
    if prime.p >= SMALL {
        sums = accumulate(prime, sums, weights, &tile, |weight| weight >> 16);
        (sums, low) = (tile!(|i| f64x2_mul(sums[i], f64x2_splat(65536.0))), 0xffff);
    }
    sums = accumulate(prime, sums, weights, &tile, |weight| weight & low);
    let out = out[..WIDTH].as_chunks_mut().0;
    let wide = prime.wide();
    let [a, b, c, d, e, f, g, h] = sums;
    wide.raised(Lanes::rounded([a, b])).store(&mut out[0]);
    wide.raised(Lanes::rounded([c, d])).store(&mut out[1]);
    wide.raised(Lanes::rounded([e, f])).store(&mut out[2]);
    wide.raised(Lanes::rounded([g, h])).store(&mut out[3]);
}

/// Adds the weighted rows, and leaves each sum between −p and p.
#[inline(always)]
fn accumulate(
    prime: &Prime,
    mut sums: Tile,
    weights: &[u32],
    tile: impl Fn(usize) -> Tile,
    part: impl Fn(u32) -> u32,
) -> Tile {
    // A product is below 2^48, so this many and what was carried stay below 2^53.
    const RUN: usize = 30;
    let (p, inverse) = (f64x2_splat(prime.p.into()), f64x2_splat(prime.inverse));
    for first in (0..weights.len()).step_by(RUN) {
        for (k, &weight) in (first..).zip(&weights[first..weights.len().min(first + RUN)]) {
            // Where a server's point is a node, all its weights but one are zero.
            if weight != 0 {
                let (weight, row) = (f64x2_convert_low_i32x4(u32x4_splat(part(weight))), tile(k));
                sums = tile!(|i| f64x2_add(sums[i], f64x2_mul(weight, row[i])));
            }
        }
        sums = tile!(|i| {
            let quotient = f64x2_nearest(f64x2_mul(sums[i], inverse));
            f64x2_sub(sums[i], f64x2_mul(quotient, p))
        });
    }
    sums
}

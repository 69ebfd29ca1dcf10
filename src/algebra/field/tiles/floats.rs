//! For any p. Floats hold integers below 2^53 exactly, and wasm multiplies them faster than 64-bit
//! words.

use std::arch::wasm32::*;
use std::ops::Range;

use super::Tile;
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
            let words = out[at..][..WIDTH].as_chunks_mut().0.try_into().expect("a tile is whole");
            if prime.p < SMALL {
                row::<false>(prime, weights, &panel, words);
            } else {
                row::<true>(prime, weights, &panel, words);
            }
            at += width;
        }
    }
    whole
}

#[inline(always)]
fn row<const LARGE: bool>(prime: &Prime, weights: &[u32], panel: &[Tile], out: &mut [[u32; 4]; 4]) {
    let mut sums = [f64x2_splat(0.0); WIDTH / 2];
    if LARGE {
        sums = accumulate(prime, sums, weights, panel, |weight| weight >> 16);
        sums = tile!(|i| f64x2_mul(sums[i], f64x2_splat(65536.0)));
    }
    sums = accumulate(prime, sums, weights, panel, |w| if LARGE { w & 0xffff } else { w });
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
    panel: &[Tile],
    part: impl Fn(u32) -> u32,
) -> Tile {
    // A product is below 2^48, so this many and what was carried stay below 2^53.
    const RUN: usize = 30;
    let (p, inverse) = (f64x2_splat(prime.p.into()), f64x2_splat(prime.inverse));
    assert!(!weights.is_empty() && weights.len() == panel.len());
    for (weights, panel) in weights.chunks(RUN).zip(panel.chunks(RUN)) {
        for (&weight, row) in weights.iter().zip(panel) {
            // Where a server's point is a node, all its weights but one are zero.
            if weight != 0 {
                let weight = f64x2_convert_low_i32x4(u32x4_splat(part(weight)));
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

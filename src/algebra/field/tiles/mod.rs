//! Matrix products and convolutions mod p in SIMD128, a tile of columns at a time. A tile has eight
//! sums: enough to hide an addition's latency, and few enough to stay in registers.

use std::arch::wasm32::v128;
use std::ops::Range;

use super::prime::Prime;

type Tile = [v128; 8];

/// Written out, so that the sums stay in registers whatever the compiler unrolls.
macro_rules! tile {
    (|$i:ident| $entry:expr) => {
        tile!($i, $entry, 0 1 2 3 4 5 6 7)
    };
    ($i:ident, $entry:expr, $($index:literal)*) => {
        [$({ let $i = $index; $entry }),*]
    };
}

mod floats;
mod shorts;

/// `Field::product` on as many of the first columns as fill whole tiles. Returns their number.
pub(super) fn product(
    prime: &Prime,
    weights: &[u32],
    inputs: &[u32],
    width: usize,
    out: &mut [u32],
) -> usize {
    let done = shorts::product(prime, weights, inputs, width, out);
    floats::product(prime, weights, inputs, done..width, out)
}

/// The widest tile.
const MARGIN: usize = 32;

/// A convolution as a matrix product, whose rows are one factor moved along by a term each.
struct Sliding {
    /// The other factor, highest term first.
    weights: Vec<u32>,
    /// With a margin of zeros at each end.
    padded: Vec<u32>,
    /// The first coefficient wanted.
    start: usize,
}

impl Sliding {
    /// The weights that count in a tile of results, and where the first one's row starts.
    fn reach(&self, column: usize, width: usize) -> (Range<usize>, usize) {
        // Weight k meets term `lowest + k − count` of the factor, for the tile's first result.
        let (count, lowest) = (self.weights.len(), self.start + column + 1);
        let first = (count + 1).saturating_sub(lowest + width);
        let end = (count + self.padded.len() - 2 * MARGIN).saturating_sub(lowest);
        (first..end.clamp(first, count), MARGIN + lowest + first - count)
    }
}

/// `Field::convolution`.
pub(super) fn convolution(
    prime: &Prime,
    short: &[u32],
    long: &[u32],
    wanted: Range<usize>,
) -> Vec<u32> {
    let sliding = Sliding {
        weights: short.iter().rev().copied().collect(),
        padded: [&[0; MARGIN], long, &[0; MARGIN]].concat(),
        start: wanted.start,
    };
    let mut out = vec![0; wanted.len().next_multiple_of(MARGIN)];
    if !shorts::slide(prime, &sliding, &mut out) {
        floats::slide(prime, &sliding, &mut out);
    }
    out.truncate(wanted.len());
    out
}

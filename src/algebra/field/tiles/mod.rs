//! The matrix product mod p in SIMD128, a tile of columns at a time. A tile has eight sums: enough
//! to hide an addition's latency, and few enough to stay in registers.

use std::arch::wasm32::v128;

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

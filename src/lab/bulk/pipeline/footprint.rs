//! The bytes that a bulk run holds at its peak, for `memory::check`.

use super::keeps_weights;
use crate::algebra::keystream::Stream;
use crate::algebra::poly::Resampler;
use crate::lab::Fault;
use crate::memory::flat;
use crate::scheme::{Plan, footprint};

/// A tree of points takes about this many field elements for each, with its transforms.
const TREE_WORDS: usize = 24;

/// The bytes that a run holds when each block has `width` chunks.
pub(super) fn bytes(plan: &Plan, faults: &[Fault], width: usize) -> u64 {
    let Plan { field, params, derived, .. } = plan;
    let (n, l, s, row) = (params.n, derived.l, derived.s, params.k + params.x);
    let queries = flat([n, s, l, derived.f]) + footprint::asking(plan);

    // Each of these is kept for every row or round, or else for one at a time.
    let (rows, rounds) = if keeps_weights(plan) { (l, s) } else { (1, 1) };
    let encoder = Resampler::kept_weights(field, row, n, params.m * width) + TREE_WORDS * row;
    let mask = Resampler::kept_weights(field, params.mask_symbols(), n, width);
    let check = Resampler::kept_weights(field, params.dimension(), n - params.d(), width);
    let weights = flat([rows, encoder]) + flat([rounds, mask + check + 3 * TREE_WORDS * n]);

    let lies: usize = faults.iter().map(|fault| if fault.round.is_some() { 1 } else { s }).sum();
    let readers =
        flat([s, TREE_WORDS * derived.e + n]) + 2 * lies as u64 * size_of::<Stream>() as u64;

    // A chunk's symbols, shares and answers, then what it takes to decode it and to check the result.
    let chunk = l * params.m * (row + n) + n * s + 16 * n + l * (5 * params.k + derived.f);
    queries + weights + readers + flat([width, chunk])
}

//! Section III-C: answers. The mask ψ hides everything about them but the results (Theorem 1).

use super::{Plan, Purpose, Query, Seed, Share};
use crate::algebra::function::Scratch;
use crate::algebra::keystream::Stream;
use crate::algebra::poly::Resampler;

/// (22): a round's common randomness z_1, z_2, …, and after it that of any further chunks.
pub(crate) fn common_randomness(key: &Seed, round: usize) -> Stream {
    key.stream(Purpose::Mask, round, 0)
}

/// (22) for files of one chunk. Without server privacy there are no z's, and ψ is zero.
pub(crate) fn mask_symbols(plan: &Plan, key: &Seed, round: usize) -> Vec<u32> {
    common_randomness(key, round).row(plan.q(), plan.params.mask_symbols())
}

/// (25): from the z's to ψ(α_1) … ψ(α_N). ψ is zero at the round's β's (23), and z_j at α_j (24).
pub(crate) fn mask_encoder(plan: &Plan, round: usize) -> Resampler {
    let nodes = plan.round_points_and_alphas(round, plan.params.mask_symbols());
    plan.towards_servers(nodes, plan.derived.e)
}

/// Evaluates the mask ψ of (25) at one server's point α.
pub(crate) fn mask_at(plan: &Plan, round: usize, symbols: &[u32], server: usize) -> u32 {
    // Without server privacy ψ is zero, and its encoder would be most of an answer's cost.
    if symbols.is_empty() {
        return 0;
    }
    let encoder = plan.mask_encoder.get(round, || mask_encoder(plan, round));
    encoder.apply_at(&plan.field, symbols, server)
}

/// The sum in (26): each row's function, applied to that row of the share. By Remark 4 a symbol may
/// be a whole row of chunks. `weights` holds one server's queries of any number of rounds, and `out`
/// gets a symbol for each.
pub(crate) fn sums<'a>(
    plan: &Plan,
    weights: &[u32],
    share: impl Fn(usize) -> &'a [u32],
    scratch: &mut Scratch,
    out: &mut [u32],
) {
    plan.span.sums(&plan.field, weights, plan.derived.l, share, scratch, out);
}

/// The sum in (26), for one query and a share of one chunk.
pub(crate) fn sum(plan: &Plan, share: &Share, query: &Query) -> u32 {
    let (mut sum, row) = ([0], |row| share.symbols.row(row));
    sums(plan, &query.weights.flat, row, &mut Scratch::default(), &mut sum);
    sum[0]
}

/// A server's answer (26), given the random symbols z that fix the round's mask.
pub(crate) fn masked(plan: &Plan, share: &Share, query: &Query, symbols: &[u32]) -> u32 {
    let mask = mask_at(plan, query.round - 1, symbols, share.server - 1);
    plan.field.add(sum(plan, share, query), mask)
}

//! The bytes that each part of a run holds at its peak, for `memory::check`. Only the tables that
//! can reach megabytes are counted. `tests/api/memory.test.js` runs each call up to its refusal.

use super::Plan;
use crate::algebra::poly::{Resampler, is_by_trees};
use crate::memory::{flat, lists};

pub(crate) fn files(Plan { params, derived, .. }: &Plan) -> u64 {
    lists([params.m, derived.l], params.k)
}

pub(crate) fn storage_noise(Plan { params, derived, .. }: &Plan) -> u64 {
    lists([params.m, derived.l], params.x)
}

/// The owner's noise, one row's weights, and the N shares.
pub(crate) fn storing(plan @ Plan { field, params, derived, .. }: &Plan) -> u64 {
    let weights = Resampler::kept_weights(field, params.k + params.x, params.n, params.m);
    storage_noise(plan) + flat([weights]) + flat([params.n, derived.l, params.m])
}

/// What the user holds while she makes one round's queries.
pub(crate) fn asking(Plan { field, params, derived, .. }: &Plan) -> u64 {
    let shape = (derived.l * derived.f, params.t);
    let holds_all = is_by_trees(field, derived.e + params.t, shape);
    lists([derived.l, derived.f], params.t) + if holds_all { flat([params.n, shape.0]) } else { 0 }
}

/// The S × N queries.
#[cfg(feature = "wasm")]
pub(crate) fn queries(Plan { params, derived, .. }: &Plan) -> u64 {
    (size_of::<super::Query>() * derived.s * params.n) as u64
        + lists([derived.s, params.n], derived.l * derived.f)
}

/// Every round's answers, with ζ, the liars and the results that they decode to.
pub(crate) fn decoding(Plan { params, derived, .. }: &Plan) -> u64 {
    // An answer or a result that may be missing takes the room of two elements.
    flat([derived.s, 4, params.n])
        + lists([derived.s, derived.l], derived.delta)
        + lists([1, derived.l], 2 * params.k)
}

/// The basis of the candidates' span, term by term.
pub(crate) fn basis(Plan { params, span, .. }: &Plan) -> u64 {
    span.basis.iter().map(|function| lists([1, function.term_count()], params.m + 1)).sum()
}

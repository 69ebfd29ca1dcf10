//! How the N servers are spent, and what a round's faults use up. The page only draws these.

use serde::Serialize;
use tsify::Tsify;

use crate::scheme::Params;

/// @internal The terms of (11) and what follows from them, even where N does not suffice.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Budget {
    g: usize,
    /// 0 where N is too small.
    e: usize,
    /// G(K+X−1).
    coding: usize,
    /// G(K+X−1) + T.
    d: usize,
    /// 2B.
    for_liars: usize,
    least_n: usize,
    least_q: u32,
    bounds: DegreeBounds,
}

/// @internal The highest degrees in α of φ, of ρ, and of ψ and ζ.
#[derive(Serialize, Tsify)]
struct DegreeBounds {
    storage: usize,
    query: usize,
    answer: usize,
}

impl Budget {
    pub fn of(params: &Params) -> Self {
        Self {
            g: params.g,
            e: params.e(),
            coding: params.coding(),
            d: params.d(),
            for_liars: params.spare() - params.u,
            least_n: params.least_n(),
            least_q: params.least_q(),
            bounds: DegreeBounds {
                storage: params.k + params.x - 1,
                query: (params.e() + params.t).saturating_sub(1),
                answer: params.dimension().saturating_sub(1),
            },
        }
    }
}

/// @internal One round's faults against Lemma 2.
#[derive(Serialize, Tsify)]
pub(crate) struct FaultCost {
    /// 2·liars + silent, and 2B + U.
    spent: usize,
    allowed: usize,
    /// The answers that came, and how many fix ζ.
    arrived: usize,
    needed: usize,
    /// The lies that the rest can correct; negative if too few came.
    radius: isize,
}

impl FaultCost {
    pub fn of(params: &Params, liars: usize, silent: usize) -> Self {
        let (arrived, needed) = (params.n - silent, params.dimension());
        let radius = (arrived as isize - needed as isize).div_euclid(2);
        Self { spent: 2 * liars + silent, allowed: params.spare(), arrived, needed, radius }
    }
}

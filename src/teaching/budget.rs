//! How the N servers are spent, and what a round's faults use up. The page only draws these.

use serde::{Deserialize, Serialize};

use crate::scheme::Params;

/// @internal The terms of (11) and what follows from them, even where N does not suffice.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Budget {
    g: usize,
    /// E, or 0 where N is too small.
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
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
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
            for_liars: params.for_liars(),
            least_n: params.least_n(),
            least_q: params.least_q(),
            bounds: DegreeBounds {
                storage: params.storage_degree(),
                query: (params.e() + params.t).saturating_sub(1),
                answer: params.dimension().saturating_sub(1),
            },
        }
    }
}

/// @internal The parameters that appear in (11). They need not be feasible.
#[derive(Clone, Copy, Debug, Deserialize, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Demands {
    n: usize,
    k: usize,
    x: usize,
    t: usize,
    b: usize,
    u: usize,
    g: usize,
}

impl Demands {
    pub fn of(&Params { n, k, x, t, b, u, g, .. }: &Params) -> Self {
        Self { n, k, x, t, b, u, g }
    }

    /// How these demands spend the servers, with so many results a round, or else with all that fit.
    pub fn spend(self, results: Option<usize>) -> Spent {
        let Self { n, k, x, t, b, u, g } = self;
        let params = Params { n, k, x, t, b, u, g, m: 1, server_privacy: true };
        let results = results.unwrap_or(params.e());
        Spent {
            n,
            results,
            coding: params.coding(),
            hiding: t,
            liars: params.for_liars(),
            silence: u,
            needed: params.servers_for(results.max(1)),
        }
    }
}

/// @internal The number of servers that each term of (11) takes.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Spent {
    n: usize,
    results: usize,
    coding: usize,
    hiding: usize,
    liars: usize,
    silence: usize,
    /// The sum of the terms, counting at least one result.
    needed: usize,
}

/// @internal One round's faults against Lemma 2.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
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

//! How many servers a target rate takes, for guarantees that the scenario's own N may not meet.

use serde::Serialize;

use crate::algebra::function::Span;
use crate::error::Result;
use crate::lab::Scenario;
use crate::scheme::{Cost, Derived, MAX_SERVERS, Params};

/// @internal One choice of N.
#[derive(Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Offer {
    n: usize,
    derived: Derived,
    cost: Cost,
}

/// @internal
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Advice {
    /// The largest N that misses the target, if any such N is feasible.
    short: Option<Offer>,
    /// The K smallest that reach it. Each later N has the gcd of one of these, and uploads more.
    offers: Vec<Offer>,
    /// The one of them with the least upload.
    lightest: Option<Offer>,
}

pub(crate) fn advise(scenario: &Scenario, target: f64) -> Result<Advice> {
    let (field, candidates, params) = scenario.settings().choose_field()?;
    let f = Span::of(&field, &candidates).basis.len();
    let offer = |n: usize| {
        let params = Params { n, ..params };
        let derived = params.derive(f).ok()?;
        Some(Offer { n, derived, cost: Cost::by_theorem(&params, &derived) })
    };
    // Division rounds correctly, so a rate equal to the target compares as equal.
    let reaches = |Offer { cost, .. }: &Offer| cost.rate[0] as f64 / cost.rate[1] as f64 >= target;
    let all = (params.least_n()..=MAX_SERVERS).filter_map(offer);
    let offers: Vec<Offer> = all.filter(reaches).take(params.k).collect();
    Ok(Advice {
        short: offer(offers.first().map_or(MAX_SERVERS, |fewest| fewest.n - 1)),
        lightest: offers.iter().min_by_key(|offer| offer.cost.upload).cloned(),
        offers,
    })
}

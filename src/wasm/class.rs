//! The page's calls that serve the Class view.

use wasm_bindgen::prelude::*;

use super::convert::{input, output, typed};
use super::{Returned, scenario_from};
use crate::scheme::Plan;
use crate::teaching::class;

/// @internal
#[wasm_bindgen(js_name = _deal, unchecked_return_type = "Deal")]
pub fn deal(
    #[wasm_bindgen(
        unchecked_param_type = "{ heads: number, word: string, seed: string, liars: number, scenario?: Scenario, isOnPhones?: boolean }"
    )]
    class: &JsValue,
) -> Returned {
    output(&input(class, "class", class::deal)?)
}

/// @internal The round counts from 1.
#[wasm_bindgen(js_name = _tally, unchecked_return_type = "Tally")]
pub fn tally(
    #[wasm_bindgen(unchecked_param_type = "Plan")] plan: &JsValue,
    round: usize,
    #[wasm_bindgen(unchecked_param_type = "(number | null)[]")] answers: JsValue,
) -> Returned {
    let plan = input(plan, "plan", |plan| Plan::read(plan, Plan::STREAMED))?;
    output(&class::tally::tally(&plan, round.wrapping_sub(1), &typed::<Vec<_>>(answers)?)?)
}

/// @internal The secret counts from 1.
#[wasm_bindgen(js_name = _pool, unchecked_return_type = "Pooled")]
pub fn pool(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "number[]")] servers: &[usize],
    secret: usize,
) -> Returned {
    output(&class::pool::pool(&scenario_from(scenario)?, servers, secret.wrapping_sub(1))?)
}

//! The calls that JavaScript can make. Each converts its arguments, and hands them to the crate.
//!
//! This file and `roles.rs` hold the public calls, with `runBulk` in `bulk.rs`. A call that is marked
//! internal, and whose name starts with `_`, serves only the page and may change in any release.

mod bulk;
mod class;
mod convert;
mod copy;
mod ordinary;
mod page;
mod roles;
mod stage;

use wasm_bindgen::prelude::*;

use crate::lab::audit::read_servers;
use crate::lab::{self, Assumption, Scenario, SchemeId, Word};
use convert::{input, output};

type Returned = Result<JsValue, JsValue>;

fn scenario_from(value: &JsValue) -> crate::error::Result<Scenario> {
    input(value, "scenario", Scenario::read)
}

/// Runs the whole protocol.
#[wasm_bindgen(unchecked_return_type = "Transcript")]
pub fn run(#[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue) -> Returned {
    output(&lab::run(&scenario_from(scenario)?)?)
}

/// Decodes a Reed–Solomon word with errors and erasures; `null` if no codeword is within reach.
#[wasm_bindgen(unchecked_return_type = "Decoded | null")]
pub fn decode(#[wasm_bindgen(unchecked_param_type = "Word")] word: &JsValue) -> Returned {
    output(&lab::decode(&input(word, "word", Word::read)?)?)
}

/// The files, from the first K + X shares that are not `null`.
#[wasm_bindgen(unchecked_return_type = "number[][][]")]
pub fn rebuild(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "(number[][] | null)[]")] shares: &JsValue,
) -> Returned {
    let shares = input(shares, "shares", |all| all.list(|share| share.optional(|s| s.rows())))?;
    output(&lab::rebuild(&scenario_from(scenario)?, &shares)?)
}

/// What these servers learn by pooling their shares and queries.
#[wasm_bindgen(unchecked_return_type = "Audit")]
pub fn audit(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "number[]")] servers: &JsValue,
) -> Returned {
    let scenario = scenario_from(scenario)?;
    output(&lab::audit(&scenario, &input(servers, "servers", read_servers)?)?)
}

/// What these servers, and the user, learn when one of the scheme's assumptions is dropped.
#[wasm_bindgen(unchecked_return_type = "Leakage")]
pub fn weaken(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Assumption")] assumption: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "number[]")] servers: &JsValue,
) -> Returned {
    let scenario = scenario_from(scenario)?;
    let assumption = input(assumption, "assumption", Assumption::read)?;
    output(&lab::weaken(&scenario, assumption, &input(servers, "servers", read_servers)?)?)
}

/// The costs of this scheme and of earlier ones, by the paper's formulas.
#[wasm_bindgen(unchecked_return_type = "Comparison[]")]
pub fn compare(#[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue) -> Returned {
    output(&lab::compare(&scenario_from(scenario)?)?)
}

/// Runs the paper's scheme, or a reconstruction of an earlier one, and counts its costs.
#[wasm_bindgen(js_name = runScheme, unchecked_return_type = "SchemeRun")]
pub fn run_scheme(
    #[wasm_bindgen(unchecked_param_type = "SchemeId")] id: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
) -> Returned {
    output(&lab::run_scheme(input(id, "id", SchemeId::read)?, &scenario_from(scenario)?)?)
}

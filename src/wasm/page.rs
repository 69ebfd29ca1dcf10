//! The page's quick calls, which edit a scenario and serve Privacy, Costs and Exercises.

use wasm_bindgen::prelude::*;

use super::convert::{input, output, typed};
use super::{Returned, scenario_from};
use crate::lab::SchemeId;
use crate::scheme::Plan;
use crate::teaching::attack::census;
use crate::teaching::{draft, exercise, heist, planner, race, stage};

/// @internal
#[wasm_bindgen(js_name = _advise, unchecked_return_type = "Advice")]
pub fn advise(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
    target: f64,
) -> Returned {
    output(&planner::advise(&scenario_from(scenario)?, target)?)
}

/// @internal
#[wasm_bindgen(js_name = _race, unchecked_return_type = "Race")]
pub fn race(
    #[wasm_bindgen(unchecked_param_type = "Exclude<SchemeId, 'sppc'>")] rival: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
) -> Returned {
    output(&race::race(input(rival, "rival", SchemeId::read)?, &scenario_from(scenario)?)?)
}

/// @internal
#[wasm_bindgen(js_name = _census, unchecked_return_type = "Census")]
pub fn census(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Target")] target: JsValue,
    #[wasm_bindgen(unchecked_param_type = "number[]")] servers: &[usize],
) -> Returned {
    output(&census::census(&scenario_from(scenario)?, typed(target)?, servers)?)
}

/// @internal
#[wasm_bindgen(js_name = _predict, unchecked_return_type = "Prediction")]
pub fn predict(#[wasm_bindgen(unchecked_param_type = "Dots")] dots: JsValue) -> Returned {
    output(&stage::predict(typed::<stage::Dots>(dots)?)?)
}

/// @internal
#[wasm_bindgen(js_name = _budget, unchecked_return_type = "Budget")]
pub fn budget(#[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue) -> Returned {
    output(&draft::budget(&scenario_from(scenario)?)?)
}

/// @internal
#[wasm_bindgen(js_name = _outline, unchecked_return_type = "Outline")]
pub fn outline(#[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue) -> Returned {
    output(&draft::outline(&scenario_from(scenario)?)?)
}

/// @internal
#[wasm_bindgen(js_name = _work)]
pub fn work(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
) -> Result<f64, JsValue> {
    Ok(draft::work(&scenario_from(scenario)?)?)
}

/// @internal
#[wasm_bindgen(js_name = _heistWork)]
pub fn heist_work(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Switch")] switch: JsValue,
) -> Result<f64, JsValue> {
    Ok(heist::work(&scenario_from(scenario)?.check(Plan::STREAMED)?, typed(switch)?))
}

/// @internal
#[wasm_bindgen(js_name = _limits, unchecked_return_type = "Limits")]
pub fn limits() -> Returned {
    output(&draft::limits())
}

/// @internal
#[wasm_bindgen(js_name = _nextField)]
pub fn next_field(from: f64, by: f64) -> Option<u32> {
    draft::next_field(from.round() as u32, by > 0.0)
}

/// @internal
#[wasm_bindgen(js_name = _grownField)]
pub fn grown_field(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
    least: u32,
) -> Option<u32> {
    draft::grown_field(&scenario_from(scenario).ok()?, least)
}

/// @internal
#[wasm_bindgen(js_name = _refit, unchecked_return_type = "Scenario")]
pub fn refit(#[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue) -> Returned {
    output(&draft::refit(&scenario_from(scenario)?)?)
}

/// @internal Throws what a stage would, without running anything; fills in the defaults.
#[wasm_bindgen(js_name = _check, unchecked_return_type = "Scenario")]
pub fn check(#[wasm_bindgen(unchecked_param_type = "unknown")] scenario: &JsValue) -> Returned {
    let scenario = scenario_from(scenario)?;
    scenario.check(Plan::STREAMED)?;
    output(&scenario)
}

/// @internal
#[wasm_bindgen(js_name = _pose, unchecked_return_type = "Posed")]
pub fn pose(seed: &str, kind: &str, is_homework: Option<bool>) -> Returned {
    output(&exercise::pose(seed, kind, is_homework == Some(true))?)
}

/// @internal Whether the answer is right, and what it implies.
#[wasm_bindgen(js_name = _mark, unchecked_return_type = "Marked")]
pub fn mark(
    seed: &str,
    kind: &str,
    #[wasm_bindgen(unchecked_param_type = "number[]")] answer: &[f64],
    is_homework: Option<bool>,
) -> Returned {
    output(&exercise::pose(seed, kind, is_homework == Some(true))?.mark(answer)?)
}

//! The calls that serve the page. They may change in any release.

use js_sys::Function;
use wasm_bindgen::prelude::*;

use super::convert::{input, json, output};
use super::{Returned, scenario_from};
use crate::lab::audit::read_servers;
use crate::lab::{Fault, SchemeId, run_reporting};
use crate::scheme::Plan;
use crate::teaching::attack::census::{self, Target};
use crate::teaching::{draft, exercise, planner, race, stage, story};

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
    #[wasm_bindgen(unchecked_param_type = "'data' | 'function' | 'user'")] target: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "number[]")] servers: &JsValue,
) -> Returned {
    let target = input(target, "target", |target| match target.text()?.as_str() {
        "data" => Ok(Target::Data),
        "function" => Ok(Target::Function),
        "user" => Ok(Target::User),
        _ => target.refuse("data, function or user"),
    })?;
    let servers = input(servers, "servers", read_servers)?;
    output(&census::census(&scenario_from(scenario)?, target, &servers)?)
}

/// @internal
#[wasm_bindgen(js_name = _predict, unchecked_return_type = "Prediction")]
pub fn predict(#[wasm_bindgen(unchecked_param_type = "object")] dots: &JsValue) -> Returned {
    output(&input(dots, "dots", stage::predict)?)
}

/// @internal
#[wasm_bindgen(js_name = _budget, unchecked_return_type = "Budget")]
pub fn budget(#[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue) -> Returned {
    output(&draft::budget(&scenario_from(scenario)?)?)
}

/// @internal
#[wasm_bindgen(js_name = _work)]
pub fn work(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
) -> Result<f64, JsValue> {
    Ok(draft::work(&scenario_from(scenario)?)?)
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
#[wasm_bindgen(js_name = _story, unchecked_return_type = "SceneNumbers")]
pub fn story(#[wasm_bindgen(unchecked_param_type = "object")] handles: &JsValue) -> Returned {
    output(&input(handles, "handles", story::tell)?)
}

fn posed(seed: &JsValue, kind: &JsValue) -> crate::error::Result<exercise::Posed> {
    let seed = input(seed, "seed", |seed| seed.text())?;
    input(kind, "kind", |kind| exercise::pose(&seed, kind))
}

/// @internal
#[wasm_bindgen(js_name = _pose, unchecked_return_type = "Posed")]
pub fn pose(
    #[wasm_bindgen(unchecked_param_type = "string")] seed: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "string")] kind: &JsValue,
) -> Returned {
    output(&posed(seed, kind)?)
}

/// @internal Whether the answer is right, and what it implies.
#[wasm_bindgen(js_name = _mark, unchecked_return_type = "Marked")]
pub fn mark(
    #[wasm_bindgen(unchecked_param_type = "string")] seed: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "string")] kind: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "number[]")] answer: &JsValue,
) -> Returned {
    let posed = posed(seed, kind)?;
    output(&input(answer, "answer", |answer| posed.mark(answer))?)
}

/// @internal
#[wasm_bindgen(js_name = _Stage)]
pub struct Stage {
    stage: stage::Stage,
    progress: Function,
}

fn report(progress: &Function) -> impl Fn(f64) {
    // A listener's failure is no reason to stop the run.
    |done| drop(progress.call1(&JsValue::NULL, &done.into()))
}

/// @internal `run`, as JSON.
#[wasm_bindgen(js_name = _transcript)]
pub fn transcript(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "(done: number) => void")] progress: &Function,
) -> Result<String, JsValue> {
    let transcript = run_reporting(&scenario_from(scenario)?, &report(progress))?;
    Ok(json(&transcript)?)
}

#[wasm_bindgen(js_class = _Stage)]
impl Stage {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "(done: number) => void")] progress: Function,
    ) -> Result<Self, JsValue> {
        let stage = stage::Stage::new(&scenario_from(scenario)?, &report(&progress))?;
        Ok(Self { stage, progress })
    }

    #[wasm_bindgen(unchecked_return_type = "Overview")]
    pub fn overview(&self) -> Returned {
        output(&self.stage.overview())
    }

    #[wasm_bindgen(unchecked_return_type = "View")]
    pub fn view(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Fault[]")] faults: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "Focus")] focus: &JsValue,
    ) -> Returned {
        let faults = input(faults, "faults", |faults| faults.list(Fault::read))?;
        let focus = input(focus, "focus", stage::Focus::read)?;
        output(&self.stage.view(&faults, focus, &report(&self.progress))?)
    }

    #[wasm_bindgen(unchecked_return_type = "Finding")]
    pub fn attack(
        &self,
        #[wasm_bindgen(unchecked_param_type = "object")] attack: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "Focus")] focus: &JsValue,
    ) -> Returned {
        let (focus, progress) =
            (input(focus, "focus", stage::Focus::read)?, report(&self.progress));
        output(&input(attack, "attack", |attack| self.stage.attack(attack, focus, &progress))?)
    }
}

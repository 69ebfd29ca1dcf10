//! The page's calls on a whole run, which may take long enough to report their progress.

use js_sys::{Array, Function, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, console};

use super::convert::{input, json, output, typed};
use super::{Returned, scenario_from};
use crate::lab::{Fault, run_reporting};
use crate::teaching::stage;

/// An exception must not pass through the wasm, so a listener's failure is logged and the run goes on.
fn report(progress: &Function) -> impl Fn(f64) {
    |done| {
        if let Err(error) = progress.call1(&JsValue::NULL, &done.into()) {
            console::error_1(&error);
        }
    }
}

/// @internal The result of `run` as a file of JSON, which leaves a worker without being copied.
#[wasm_bindgen(js_name = _transcript)]
pub fn transcript(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "(done: number) => void")] progress: &Function,
) -> Result<Blob, JsValue> {
    let text = json(&run_reporting(&scenario_from(scenario)?, &report(progress))?)?;
    Blob::new_with_u8_array_sequence(&Array::of1(&Uint8Array::from(&text[..])))
}

/// @internal
#[wasm_bindgen(js_name = _Stage)]
pub struct Stage {
    stage: stage::Stage,
    progress: Function,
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

    #[wasm_bindgen(unchecked_return_type = "Closeup")]
    pub fn view(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Fault[]")] faults: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "Focus")] focus: JsValue,
    ) -> Returned {
        let faults = input(faults, "faults", |faults| faults.list(Fault::read))?;
        output(&self.stage.view(&faults, typed(focus)?, &report(&self.progress))?)
    }

    #[wasm_bindgen(unchecked_return_type = "Finding")]
    pub fn attack(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Attack")] attack: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Focus")] focus: JsValue,
    ) -> Returned {
        let attack: stage::Attack = typed(attack)?;
        output(&self.stage.attack(&attack, typed(focus)?, &report(&self.progress))?)
    }
}

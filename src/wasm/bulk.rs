//! Long columns stay in JavaScript's memory, and are copied in and out a block at a time.

use js_sys::{Array, Float64Array, Function, JsString, Reflect, Uint8Array, Uint32Array};
use wasm_bindgen::prelude::*;

use super::convert::{input, output};
use super::{Returned, scenario_from};
use crate::algebra::function::MAX_VARIABLES;
use crate::error::{Error, Result};
use crate::lab::bulk;
use crate::teaching::data::{self, Stretch, Task, Understood};

fn columns_from<T: JsCast>(columns: &JsValue, kind: &str) -> Result<Vec<T>> {
    let refuse = || {
        Error::new("columns", format!("columns must be a list of M {kind}s, one for each file."))
    };
    let list = columns.dyn_ref::<Array>().filter(|list| list.length() as usize <= MAX_VARIABLES);
    let column = |i| Reflect::get_u32(columns, i).and_then(JsValue::dyn_into).map_err(|_| refuse());
    (0..list.ok_or_else(refuse)?.length()).map(column).collect()
}

/// Runs the protocol on M columns of one length, which take the place of the scenario's files.
#[wasm_bindgen(js_name = runBulk, unchecked_return_type = "BulkRun")]
pub fn run_bulk(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Uint32Array[]")] columns: &JsValue,
) -> Returned {
    let scenario = scenario_from(scenario)?;
    let columns: Vec<Uint32Array> = columns_from(columns, "Uint32Array")?;
    let lengths: Vec<usize> = columns.iter().map(|column| column.length() as usize).collect();
    let read = |file: usize, start: usize, into: &mut [u32]| {
        columns[file].subarray(start as u32, (start + into.len()) as u32).copy_to(into);
    };
    // Not before the first results, by which time the lengths have been checked.
    let result = std::cell::LazyCell::new(|| Uint32Array::new_with_length(lengths[0] as u32));
    let run = bulk::stream(&scenario, &lengths, &read, &mut |start, values| {
        result.subarray(start as u32, (start + values.len()) as u32).copy_from(values);
    })?;
    let returned = output(&run)?;
    if run.failed == 0 {
        Reflect::set(&returned, &"result".into(), &result)?;
    }
    Ok(returned)
}

fn unaccented(letter: char) -> char {
    let parts = String::from(JsString::from(letter).normalize("NFD"));
    let mut parts = parts.chars();
    parts
        .next()
        .filter(|_| parts.all(|mark| ('\u{300}'..='\u{36f}').contains(&mark)))
        .unwrap_or(letter)
}

/// @internal
#[wasm_bindgen(js_name = _understand, unchecked_return_type = "Understood")]
pub fn understand(
    #[wasm_bindgen(unchecked_param_type = "{ formula: string, names: string[], noun: string }")]
    written: &JsValue,
) -> Returned {
    output(&input(written, "formula", |written| Understood::read(written, unaccented))?)
}

/// @internal `bytes` are for the marks, then for the watched server's share and answers.
#[wasm_bindgen(js_name = _compute, unchecked_return_type = "Computed | null")]
pub fn compute(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "object")] task: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Float64Array[]")] columns: &JsValue,
    values: &Float64Array,
    #[wasm_bindgen(unchecked_param_type = "Uint8Array[]")] bytes: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "(done: number) => boolean")] goes_on: &Function,
) -> Returned {
    let (scenario, task) =
        (scenario_from(scenario)?, input(task, "task", |task| Task::read(task, unaccented))?);
    let columns: Vec<Float64Array> = columns_from(columns, "Float64Array")?;
    let bytes: Vec<Uint8Array> = columns_from(bytes, "Uint8Array")?;
    let lengths: Vec<usize> = columns.iter().map(|column| column.length() as usize).collect();
    let read = |file: usize, start: usize, into: &mut [f64]| {
        columns[file].subarray(start as u32, (start + into.len()) as u32).copy_to(into);
    };
    let write = |stretch: &Stretch| {
        let (start, end) = (stretch.start as u32, (stretch.start + stretch.values.len()) as u32);
        values.subarray(start, end).copy_from(&stretch.values);
        for (all, part) in bytes.iter().zip([&stretch.marks, &stretch.share, &stretch.answers]) {
            all.subarray(start, start + part.len() as u32).copy_from(part);
        }
    };
    let goes_on = |done: f64| goes_on.call1(&JsValue::NULL, &done.into()) != Ok(JsValue::FALSE);
    output(&data::compute(&scenario, &task, &lengths, &read, &write, &goes_on)?)
}

//! The calls on long columns. These stay in JavaScript's memory, and are copied a block at a time.

use js_sys::{
    Array, ArrayBuffer, Float64Array, Function, JsString, Reflect, Symbol, Uint8Array, Uint32Array,
};
use wasm_bindgen::prelude::*;

use super::convert::{output, typed};
use super::copy::is_array;
use super::{Returned, scenario_from};
use crate::algebra::function::MAX_VARIABLES;
use crate::error::{Error, Result};
use crate::lab::bulk;
use crate::teaching::data::task::{Task, Written};
use crate::teaching::data::{self, Stretch};

/// A new typed array of this kind. Unlike js-sys's constructors, it catches what JavaScript throws.
fn construct<T: JsCast>(kind: &str, arguments: &[JsValue]) -> Option<T> {
    let class: Function = Reflect::get(&js_sys::global(), &kind.into()).ok()?.unchecked_into();
    Some(Reflect::construct(&class, &arguments.iter().collect::<Array>()).ok()?.unchecked_into())
}

/// A view of our own on a column's memory, so that none of the caller's code runs when it is read.
fn view_of<T: JsCast>(column: &JsValue, kind: &str) -> Option<T> {
    let get = |key: &JsValue| Reflect::get(column, key).ok();
    if !ArrayBuffer::is_view(column) || get(&Symbol::to_string_tag())? != kind {
        return None;
    }
    construct(kind, &[get(&"buffer".into())?, get(&"byteOffset".into())?, get(&"length".into())?])
}

fn columns_from<T: JsCast>(columns: &JsValue, kind: &str) -> Result<Vec<T>> {
    let refuse = |more: &str| {
        let message = format!("columns must be a list of M {kind}s, one for each file.{more}");
        Error::new("columns", message)
    };
    let count = (is_array(columns) == Ok(true))
        .then(|| Reflect::get(columns, &"length".into()).ok()?.as_f64())
        .flatten()
        .filter(|&count| count <= MAX_VARIABLES as f64);
    let column = |i: u32| {
        let view = Reflect::get_u32(columns, i).ok().and_then(|column| view_of(&column, kind));
        view.ok_or_else(|| {
            refuse(&format!(
                " Column {} is something else, or has been transferred. If it is wrapped in a \
                 Proxy, as reactive state is, give the array inside.",
                i + 1
            ))
        })
    };
    (0..count.ok_or_else(|| refuse(""))? as u32).map(column).collect()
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
    let length = bulk::common_length(&lengths, scenario.m)?;
    let result: Uint32Array = construct("Uint32Array", &[length.into()]).ok_or_else(|| {
        Error::new("columns", "The results need more memory than there is. Run it in parts.")
    })?;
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
pub fn understand(#[wasm_bindgen(unchecked_param_type = "Written")] written: JsValue) -> Returned {
    output(&typed::<Written>(written)?.understand(unaccented)?)
}

/// @internal `bytes` are for the marks, then for the watched server's share and answers.
#[wasm_bindgen(js_name = _compute, unchecked_return_type = "Computed | null")]
pub fn compute(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Task")] task: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Float64Array[]")] columns: &JsValue,
    values: &Float64Array,
    #[wasm_bindgen(unchecked_param_type = "Uint8Array[]")] bytes: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "(done: number) => boolean")] goes_on: &Function,
) -> Returned {
    let (scenario, task) = (scenario_from(scenario)?, typed::<Task>(task)?);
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
    output(&data::compute(&scenario, &task, unaccented, &lengths, &read, &write, &goes_on)?)
}

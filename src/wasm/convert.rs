//! Values and errors across the boundary. No input, however odd, may trap.

use js_sys::{Array, ArrayBuffer, Float64Array, JSON, Object, Reflect};
use serde::Serialize;
use serde_json::{Number, Value};
use wasm_bindgen::prelude::*;

use crate::error::{Error, Result};
use crate::input::Input;

/// Deeper than any input, so it also stops a value that contains itself.
const MAX_DEPTH: usize = 8;
const MAX_VALUES: usize = 1 << 23;

pub(super) fn input<T>(
    value: &JsValue,
    name: &str,
    read: impl Fn(&Input) -> Result<T>,
) -> Result<T> {
    read(&Input::new(&copy(value, name, false)?, name))
}

/// `input` for another party's message. A refusal names the message, whichever part is wrong. A
/// `value` in it is read as a number or not at all, so that no nonsense there can spoil the rest.
pub(super) fn message<T>(
    value: &JsValue,
    name: &str,
    read: impl Fn(&Input) -> Result<T>,
) -> Result<T> {
    read(&Input::message(&copy(value, name, true)?, name))
}

fn copy(value: &JsValue, name: &str, is_message: bool) -> Result<Value> {
    let mut copier = Copier { remaining: MAX_VALUES, key: name.into(), is_message };
    copier.copy(value, 0).map_err(|what| {
        Error::new(&copier.key, format!("{} holds {what}. Give plain JSON values.", copier.key))
    })
}

pub(super) fn output(value: &impl Serialize) -> std::result::Result<JsValue, JsValue> {
    JSON::parse(&serde_json::to_string(value).map_err(JsError::from)?)
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.0.message);
        if let Ok(details) = output(&error.0) {
            Object::assign(&thrown, details.unchecked_ref());
        }
        thrown.into()
    }
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = Number, js_name = isFinite, thread_local_v2)]
    static IS_FINITE: JsValue;
    #[wasm_bindgen(catch, js_namespace = ["Array", "prototype", "every"], js_name = call)]
    fn every(list: &JsValue, test: &JsValue) -> std::result::Result<bool, JsValue>;
    #[wasm_bindgen(catch, js_namespace = Float64Array, js_name = from)]
    fn floats(list: &JsValue) -> std::result::Result<Float64Array, JsValue>;
}

/// A list of nothing but numbers, in one crossing of the boundary instead of several for each.
fn numbers(list: &JsValue, length: usize) -> Option<Value> {
    IS_FINITE.with(|test| every(list, test)).ok().filter(|&all| all)?;
    let floats = floats(list).ok().filter(|floats| floats.length() as usize == length)?;
    floats.to_vec().into_iter().map(number).collect()
}

fn number(float: f64) -> Option<Value> {
    let whole = (float.fract() == 0.0 && float.abs() < 1e15).then(|| Number::from(float as i64));
    whole.or(Number::from_f64(float)).map(Value::Number)
}

struct Copier {
    remaining: usize,
    /// The top-level key being copied, to blame.
    key: String,
    is_message: bool,
}

impl Copier {
    fn copy(&mut self, value: &JsValue, depth: usize) -> std::result::Result<Value, &'static str> {
        if let Some(float) = value.as_f64() {
            return number(float).ok_or("NaN or an infinity");
        }
        if let Some(plain) =
            value.as_string().map(Value::String).or(value.as_bool().map(Value::Bool))
        {
            return Ok(plain);
        }
        if value.is_null_or_undefined() {
            return Ok(Value::Null);
        }
        if !value.is_object() {
            return Err("a BigInt, a function or a symbol");
        }
        if depth == MAX_DEPTH {
            return Err("values nested too deeply");
        }

        let unreadable = |_| "a value that cannot be read";
        let get = |key: &JsValue| Reflect::get(value, key).map_err(unreadable);
        if Array::is_array(value) || ArrayBuffer::is_view(value) {
            let length = get(&"length".into())?.as_f64().unwrap_or(0.0) as usize;
            self.remaining = self.remaining.checked_sub(length).ok_or("more than 2^23 values")?;
            if let Some(numbers) = numbers(value, length) {
                return Ok(numbers);
            }
            let entry =
                |i| self.copy(&Reflect::get_u32(value, i as u32).map_err(unreadable)?, depth + 1);
            return (0..length).map(entry).collect();
        }
        let mut object = serde_json::Map::new();
        for key in Reflect::own_keys(value).map_err(unreadable)? {
            let Some(name) = key.as_string() else { continue };
            if depth == 0 && !self.is_message {
                self.key.clone_from(&name);
            }
            self.remaining = self.remaining.checked_sub(1).ok_or("more than 2^23 values")?;
            if self.is_message && name == "value" {
                let found = get(&key).ok().and_then(|entry| number(entry.as_f64()?));
                object.extend(found.map(|number| (name, number)));
                continue;
            }
            let entry = get(&key)?;
            if !entry.is_undefined() {
                object.insert(name, self.copy(&entry, depth + 1)?);
            }
        }
        Ok(Value::Object(object))
    }
}

//! Copies the argument of a public call out of JavaScript, checking each size before it copies.
//!
//! The caller may pass anything: a list of four billion holes, an object that contains itself, or a
//! Proxy that throws. serde-wasm-bindgen would run out of memory or stack on these, or let an
//! exception pass through the wasm, so it reads only the page's own calls. Here each is refused.

use js_sys::{ArrayBuffer, Float64Array, JsString, Reflect};
use serde_json::{Number, Value};
use wasm_bindgen::prelude::*;

use crate::algebra::function::MAX_CHARACTERS;
use crate::error::{Error, Result, grouped};
use crate::lab::standalone::MAX_POINTS;
use crate::memory;
use crate::scheme::settings::check_candidate_count;

/// No valid input is nested this deeply. The limit also stops a value that contains itself.
const MAX_DEPTH: usize = 8;
const MAX_VALUES: usize = 1 << 23;
/// Any text but a seed is cut to this many UTF-16 units. A character takes at most two, so a formula
/// that is too long is still too long after the cut, and is refused with the usual message.
const KEPT_UNITS: u32 = 2 * (MAX_CHARACTERS as u32 + 1);
/// A plan's mark is no longer than this.
const MARK_UNITS: u32 = 16;
/// The size of one node of the B-tree that holds an object. A node has room for 11 keys.
const OBJECT_BYTES: usize = 12 * (size_of::<String>() + size_of::<Value>());

pub(super) fn copy(value: &JsValue, name: &str, is_message: bool) -> Result<Value> {
    let key = name.into();
    let proved = memory::ASSUMED_FREE as usize;
    Copier { remaining: MAX_VALUES, bytes: 0, proved, key, is_message }.copy(value, 0)
}

#[wasm_bindgen]
extern "C" {
    /// It throws for a revoked Proxy. An exception that passes through the wasm leaks its stack, so
    /// every call on a caller's value must be one that catches.
    #[wasm_bindgen(catch, js_namespace = Array, js_name = isArray)]
    pub(super) fn is_array(value: &JsValue) -> std::result::Result<bool, JsValue>;
    #[wasm_bindgen(js_namespace = Number, js_name = isFinite, thread_local_v2)]
    static IS_FINITE: JsValue;
    #[wasm_bindgen(catch, js_namespace = ["Array", "prototype", "every"], js_name = call)]
    fn every(list: &JsValue, test: &JsValue) -> std::result::Result<bool, JsValue>;
    #[wasm_bindgen(catch, js_namespace = Float64Array, js_name = from)]
    fn floats(list: &JsValue) -> std::result::Result<Float64Array, JsValue>;
}

/// Copies a list that holds only numbers in one call into JavaScript, instead of several for each.
fn numbers(list: &JsValue, length: usize) -> Option<Value> {
    IS_FINITE.with(|test| every(list, test)).ok().filter(|&all| all)?;
    let floats = floats(list).ok().filter(|floats| floats.length() as usize == length)?;
    floats.to_vec().into_iter().map(number).collect()
}

fn number(float: f64) -> Option<Value> {
    let whole = (float.fract() == 0.0 && float.abs() < 1e15).then(|| Number::from(float as i64));
    whole.or(Number::from_f64(float)).map(Value::Number)
}

/// A message's mark. Anything but a short text or nothing becomes `false`, which no plan accepts.
fn mark(entry: std::result::Result<JsValue, JsValue>) -> Value {
    let Ok(entry) = entry else { return Value::Bool(false) };
    match entry.dyn_ref::<JsString>() {
        Some(text) if text.length() <= MARK_UNITS => Value::String(text.into()),
        _ if entry.is_null_or_undefined() => Value::Null,
        _ => Value::Bool(false),
    }
}

struct Copier {
    remaining: usize,
    /// The memory that the copy takes so far.
    bytes: usize,
    /// The memory that is known to be available for it.
    proved: usize,
    /// The top-level key that is being copied, which a refusal names.
    key: String,
    is_message: bool,
}

impl Copier {
    fn refusal(&self, what: &str) -> Error {
        Error::new(&self.key, format!("{} holds {what}. Give plain JSON values.", self.key))
    }

    /// Counts what is about to be copied, and refuses it unless there is memory for it.
    fn claim(&mut self, values: usize, bytes: usize) -> Result<()> {
        let remaining = self.remaining.checked_sub(values);
        self.remaining = remaining.ok_or_else(|| self.refusal("more than 2^23 values"))?;
        self.bytes = self.bytes.saturating_add(bytes);
        if self.bytes > self.proved {
            // What is copied is then read into values of its own, which take as much again.
            let ahead = self.bytes / 4;
            if !memory::has_room(self.bytes as u64 + bytes as u64 + ahead as u64) {
                let message = format!("{} needs more memory than there is. Give less.", self.key);
                return Err(Error::new(&self.key, message));
            }
            self.proved = self.bytes + ahead;
        }
        Ok(())
    }

    fn text(&mut self, text: &JsString, is_whole: bool) -> Result<String> {
        let kept = if is_whole { text.length() } else { text.length().min(KEPT_UNITS) };
        self.claim(0, (kept as usize).saturating_mul(3))?;
        Ok(text.slice(0, kept).into())
    }

    fn copy(&mut self, value: &JsValue, depth: usize) -> Result<Value> {
        if let Some(float) = value.as_f64() {
            return number(float).ok_or_else(|| self.refusal("NaN or an infinity"));
        }
        if let Some(text) = value.dyn_ref() {
            let is_seed = depth == 0 || (depth == 1 && self.key == "seed");
            return self.text(text, is_seed).map(Value::String);
        }
        match value.as_bool() {
            Some(flag) => Ok(Value::Bool(flag)),
            _ if value.is_null_or_undefined() => Ok(Value::Null),
            _ if !value.is_object() => Err(self.refusal("a BigInt, a function or a symbol")),
            _ if depth == MAX_DEPTH => Err(self.refusal("values nested too deeply")),
            _ if self.readable(is_array(value))? || ArrayBuffer::is_view(value) => {
                self.list(value, depth)
            }
            _ => self.object(value, depth),
        }
    }

    fn readable<T>(&self, read: std::result::Result<T, JsValue>) -> Result<T> {
        read.map_err(|_| self.refusal("a value that cannot be read, such as a revoked Proxy"))
    }

    fn list(&mut self, list: &JsValue, depth: usize) -> Result<Value> {
        let length = self.readable(Reflect::get(list, &"length".into()))?;
        let length = length.as_f64().unwrap_or(0.0) as usize;
        self.claim(length, 0)?;
        if self.key == "candidates" && depth == 1 && length > 0 {
            check_candidate_count(length)?;
        }
        // Only faults and answers come in lists that are longer than the longest word.
        if length > MAX_POINTS && !["faults", "answers"].contains(&self.key.as_str()) {
            let (key, count, most) =
                (&self.key, grouped(length as u64), grouped(MAX_POINTS as u64));
            let message = format!("{key} holds a list of {count} entries. Give at most {most}.");
            return Err(Error::new(key, message));
        }
        self.claim(0, length * size_of::<Value>())?;
        if let Some(numbers) = numbers(list, length) {
            return Ok(numbers);
        }
        let mut entries = Vec::with_capacity(length);
        for i in 0..length as u32 {
            entries.push(self.copy(&self.readable(Reflect::get_u32(list, i))?, depth + 1)?);
        }
        Ok(Value::Array(entries))
    }

    fn object(&mut self, object: &JsValue, depth: usize) -> Result<Value> {
        let mut copied = serde_json::Map::new();
        for (i, key) in self.readable(Reflect::own_keys(object))?.iter().enumerate() {
            let Some(name) = key.dyn_ref() else { continue };
            let name = self.text(name, false)?;
            if depth == 0 && !self.is_message {
                self.key.clone_from(&name);
            }
            // A node is at least half full before there is another.
            self.claim(1, if i % 6 == 0 { OBJECT_BYTES } else { 0 })?;
            let entry = Reflect::get(object, &key);
            if self.is_message && name == "value" {
                let found = entry.ok().and_then(|entry| number(entry.as_f64()?));
                copied.extend(found.map(|number| (name, number)));
                continue;
            }
            if self.is_message && name == "plan" {
                copied.insert(name, mark(entry));
                continue;
            }
            let entry = self.readable(entry)?;
            if !entry.is_undefined() {
                copied.insert(name, self.copy(&entry, depth + 1)?);
            }
        }
        Ok(Value::Object(copied))
    }
}

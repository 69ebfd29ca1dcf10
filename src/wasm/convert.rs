//! Values and errors across the boundary.

use js_sys::{JSON, Object};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::copy::copy;
use crate::error::{Error, Result};
use crate::input::Input;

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

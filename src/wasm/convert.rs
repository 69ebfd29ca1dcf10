//! Values and errors across the boundary.

use std::io;

use js_sys::{JSON, Object};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::copy::copy;
use crate::error::{Error, Result};
use crate::input::Input;
use crate::memory;

pub(super) fn input<T>(
    value: &JsValue,
    name: &str,
    read: impl Fn(&Input) -> Result<T>,
) -> Result<T> {
    read(&Input::new(&copy(value, name, false)?, name))
}

/// `input` for another party's message. A refusal names the message, whichever part is wrong. A
/// `value` or a `plan` in it is never refused, so that no nonsense there can spoil the rest.
pub(super) fn message<T>(
    value: &JsValue,
    name: &str,
    read: impl Fn(&Input) -> Result<T>,
) -> Result<T> {
    read(&Input::message(&copy(value, name, true)?, name))
}

pub(super) fn output(value: &impl Serialize) -> std::result::Result<JsValue, JsValue> {
    JSON::parse(&json(value)?)
}

/// Refuses a value whose text the memory cannot hold.
pub(super) fn json(value: &impl Serialize) -> Result<String> {
    let mut text = Text(Vec::new());
    match serde_json::to_writer(&mut text, value) {
        Ok(()) => Ok(String::from_utf8(text.0).expect("JSON is UTF-8")),
        Err(_) => Err(memory::refusal()),
    }
}

/// Bytes that report a lack of memory, where a plain `Vec` would trap.
struct Text(Vec<u8>);

impl Text {
    /// Doubling is quickest, but near the end of the memory a smaller step may still fit.
    #[cold]
    fn grow(&mut self, more: usize) -> io::Result<()> {
        let step = more.max(self.0.len() / 16);
        Ok(self.0.try_reserve(more).or_else(|_| self.0.try_reserve_exact(step))?)
    }
}

impl io::Write for Text {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.write_all(bytes).map(|()| bytes.len())
    }

    #[inline]
    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        if self.0.capacity() - self.0.len() < bytes.len() {
            self.grow(bytes.len())?;
        }
        self.0.extend_from_slice(bytes);
        Ok(())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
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

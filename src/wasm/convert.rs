//! Converts values and errors between JavaScript and Rust.
//!
//! The argument of a public call may be anything, so `input` copies it with every size checked, and
//! its refusals name the way out. The page's own arguments are checked by TypeScript, so `typed` lets
//! serde read them. Results go out as JSON, whose text can be refused when memory runs short.

use std::io;

use js_sys::{JSON, Object};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use super::copy::copy;
use crate::error::{Error, Result};
use crate::input::Input;
use crate::memory;

/// Reads an argument that the page built itself.
pub(super) fn typed<T: DeserializeOwned>(value: JsValue) -> std::result::Result<T, JsValue> {
    Ok(serde_wasm_bindgen::from_value(value)?)
}

/// Reads an argument that came from a user or from another program.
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
    JSON::parse(str::from_utf8(&json(value)?).expect("JSON is UTF-8"))
}

/// The value as JSON, or a refusal if the memory cannot hold that text.
pub(super) fn json(value: &impl Serialize) -> Result<Vec<u8>> {
    let mut text = Text(Vec::new());
    serde_json::to_writer(&mut text, value).map_err(|_| memory::refusal())?;
    Ok(text.0)
}

/// A buffer that returns an error when memory runs out, where a plain `Vec` would trap.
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

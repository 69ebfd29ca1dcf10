//! The one error type: what is wrong, where, and what would work.

use serde::Serialize;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// A refused input. Its message says what is wrong and what would work.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{}", .0.message)]
pub struct Error(pub(crate) Box<Problem>);

/// What an `Error` thrown by this module carries.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Problem {
    pub message: String,
    /// The key of the refused input.
    pub field: String,
    /// For a formula: which candidate, counted from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub candidate: Option<usize>,
    /// For a formula: which character, counted from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub position: Option<usize>,
    /// @internal
    #[serde(skip_serializing_if = "Option::is_none")]
    pub clash: Option<Clash>,
    /// @internal
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fix: Option<u32>,
}

/// @internal Two public points that must differ and do not.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Clash {
    pub property: u8,
    pub places: [PointName; 2],
}

/// @internal A public point's name, counted from 1.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub(crate) enum PointName {
    Alpha { server: usize },
    Beta { row: usize, column: usize },
}

impl Error {
    /// The key of the refused input, such as `"n"` or `"candidates"`.
    pub fn field(&self) -> &str {
        &self.0.field
    }

    pub(crate) fn new(field: &str, message: impl Into<String>) -> Self {
        Self(Box::new(Problem {
            message: message.into(),
            field: field.into(),
            ..Problem::default()
        }))
    }

    /// Offers a value of the refused input that would work.
    pub(crate) fn with_fix(mut self, value: Option<usize>) -> Self {
        self.0.fix = value.and_then(|value| u32::try_from(value).ok());
        self
    }
}

/// 4096 as "4,096".
pub(crate) fn grouped(number: u64) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

/// "a", "a and b", "a, b and c".
pub(crate) fn listed(parts: &[impl ToString]) -> String {
    let mut parts: Vec<String> = parts.iter().map(ToString::to_string).collect();
    let last = parts.pop().unwrap_or_default();
    if parts.is_empty() { last } else { format!("{} and {last}", parts.join(", ")) }
}

/// Advises a number from 1 to `last`.
pub(crate) fn use_up_to(last: usize) -> String {
    if last == 1 { "Use 1".into() } else { format!("Use 1 to {last}") }
}

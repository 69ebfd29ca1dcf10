//! What only the page needs. None of it is public, and it may change in any release.

pub(crate) mod attack;
#[cfg(feature = "wasm")]
pub(crate) mod budget;
#[cfg(feature = "wasm")]
pub(crate) mod class;
#[cfg(feature = "wasm")]
pub(crate) mod data;
#[cfg(feature = "wasm")]
pub(crate) mod draft;
#[cfg(feature = "wasm")]
pub(crate) mod exercise;
#[cfg(feature = "wasm")]
pub(crate) mod planner;
#[cfg(feature = "wasm")]
pub(crate) mod race;
#[cfg(feature = "wasm")]
pub(crate) mod stage;
pub(crate) mod story;

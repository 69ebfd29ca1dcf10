//! Four 32-bit words with wrapping arithmetic: SIMD128 in wasm, and plain arrays anywhere else.

#[cfg_attr(target_feature = "simd128", path = "simd.rs")]
#[cfg_attr(not(target_feature = "simd128"), path = "portable.rs")]
mod target;

pub(crate) use target::Lanes;

//! Makes a bug in the wasm say where it is, in place of a bare “unreachable”.

use wasm_bindgen::prelude::wasm_bindgen;

/// @internal
#[wasm_bindgen(start, js_name = _start)]
pub fn start() {
    console_error_panic_hook::set_once();
}

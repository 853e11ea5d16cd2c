//! The WebAssembly bindings. They convert and forward, and decide nothing.
//!
//! Without features they are a module for Watch, with the families that the build names. With `full`
//! they are the module for the API and the rest of the page. With `homework` they judge a student's program.
//!
//! Positions are in the request's unit, from 0.

// Watch uses only a part of what it shares with the rest.
#![cfg_attr(not(feature = "full"), allow(dead_code))]

mod examples;
#[cfg(feature = "full")]
mod full;
#[cfg(feature = "homework")]
mod homework;
mod result;
mod session;
mod summary;
mod unicode;
mod wire;

use wasm_bindgen::prelude::*;

/// It is a smaller download than the standard library's allocator.
#[cfg(target_family = "wasm")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
    unicode::OF_BROWSER.install();
}

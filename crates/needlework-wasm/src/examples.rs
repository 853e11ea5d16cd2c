//! Inputs that the page offers, made on request.

use needlework::{Algorithm, hashing, samples};
use wasm_bindgen::prelude::*;

use crate::wire::{Thrown, to_js};

/// The pattern and the text of an algorithm's best or worst case.
#[wasm_bindgen(js_name = extremeCase, unchecked_return_type = "[string, string]")]
pub fn extreme_case(algorithm: &str, worst: bool, n: f64, m: f64) -> Result<JsValue, Thrown> {
    let algorithm: Algorithm = algorithm.parse()?;
    let case = if worst { algorithm.worst_case() } else { algorithm.best_case() };
    Ok(to_js(&case.input(n as usize, m as usize)?))
}

/// A prime modulus of 31 bits.
#[wasm_bindgen(js_name = randomPrime)]
pub fn random_prime(seed: u32) -> u32 {
    hashing::random_prime(seed.into())
}

/// The built-in DNA.
#[wasm_bindgen]
pub fn dna() -> String {
    samples::dna()
}

/// The built-in Fibonacci word.
#[wasm_bindgen(js_name = fibonacciWord)]
pub fn fibonacci_word() -> String {
    samples::fibonacci_word()
}

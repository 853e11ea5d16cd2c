//! Searches that count nothing, for JavaScript to time. All run over the same UTF-8 bytes, since
//! that is what `memmem` takes, and each builds its tables afresh.

use std::hint::black_box;

use crate::wire::{Request, Thrown};
use memchr::memmem::Finder;
use needlework::internal::Folding;
use needlework::{Find, Options, Searcher, Unit};
use wasm_bindgen::prelude::*;

/// A pattern and a text, ready to be searched again and again.
#[wasm_bindgen]
pub struct Stopwatch {
    pattern: Vec<u8>,
    text: Vec<u8>,
    options: Options,
    /// How many matches are wanted.
    wanted: usize,
}

#[wasm_bindgen]
impl Stopwatch {
    /// The request's unit and algorithm are not used.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "SearchRequest")] request: &JsValue,
    ) -> Result<Self, Thrown> {
        let request = Request::new(request)?;
        let folding = Folding { unit: Unit::Character, ..request.folding()? };
        Ok(Self {
            pattern: folding.fold(&request.pattern()?).into_bytes(),
            text: folding.fold(&request.text()?).into_bytes(),
            options: request.options()?,
            wanted: if request.find()? == Find::First { 1 } else { usize::MAX },
        })
    }

    /// The pattern and the text as they are searched, for the browser's own search.
    pub fn strings(&self) -> Vec<String> {
        [&self.pattern, &self.text].map(|bytes| String::from_utf8_lossy(bytes).into_owned()).into()
    }

    /// Searches this many `times`, and gives the number of matches.
    pub fn search(&self, algorithm: &str, times: u32) -> Result<usize, Thrown> {
        let (algorithm, mut found) = (algorithm.parse()?, 0);
        for _ in 0..times {
            let searcher =
                Searcher::with_options(algorithm, black_box(&self.pattern), self.options)?;
            found = black_box(searcher.matches(black_box(&self.text)).count());
        }
        Ok(found)
    }

    /// The same with memchr's `memmem`. Its own iterator would skip overlapping matches.
    pub fn memmem(&self, times: u32) -> usize {
        let mut found = 0;
        for _ in 0..times {
            let (finder, text) = (Finder::new(black_box(&self.pattern)), black_box(&self.text));
            let mut from = 0;
            let next = || {
                from += finder.find(&text[from..])? + 1;
                Some(from)
            };
            found = black_box(std::iter::from_fn(next).take(self.wanted).count());
        }
        found
    }
}

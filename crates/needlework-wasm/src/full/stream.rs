//! Counting the matches in a file that is too large to hold.

use crate::wire::{Request, Thrown, copy_in, to_js};
use js_sys::JsString;
use needlework::Reading;
use needlework::file::{ChunkDecoder, Encoding, Note};
use needlework::stream::StreamSearcher;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// The starts of so many matches are kept. Keeping all would make memory grow with the file.
const MOST_STARTS: usize = 20;

/// A streamed count so far.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct StreamCount<'a> {
    symbols: u64,
    comparisons: u64,
    matches: u64,
    first_starts: &'a [u64],
    encoding: Option<Encoding>,
    notes: &'a [Note],
}

/// KMP over a file that comes in chunks.
#[wasm_bindgen]
pub struct Stream {
    decoder: ChunkDecoder,
    reading: Reading,
    searcher: StreamSearcher<u32>,
    matches: u64,
    first_starts: Vec<u64>,
}

#[wasm_bindgen]
impl Stream {
    /// A count that has read nothing.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(
            unchecked_param_type = "Pick<SearchRequest, 'pattern' | 'unit' | 'ignoreCase'>"
        )]
        request: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "DecodeOptions")] options: &JsValue,
    ) -> Result<Self, Thrown> {
        let request = Request::new(request)?;
        let reading = request.reading()?;
        let searcher = StreamSearcher::new(&reading.pattern(&request.pattern()?)?)?;
        let decoder = ChunkDecoder::new(super::files::choices(options)?);
        Ok(Self { decoder, reading, searcher, matches: 0, first_starts: Vec::new() })
    }

    /// Reads on. A chunk is of a few megabytes at most.
    #[wasm_bindgen(unchecked_return_type = "StreamCount")]
    pub fn feed(&mut self, chunk: &[u8], is_last: bool) -> Result<JsValue, Thrown> {
        let normalize = |text: String| {
            if text.is_ascii() { text } else { copy_in(&JsString::from(text).normalize("NFC")) }
        };
        let mut text = self.decoder.push(chunk, normalize)?;
        if is_last {
            text += &self.decoder.finish(normalize)?;
        }
        self.searcher.feed(&self.reading.text(&text)?, |start| {
            self.matches += 1;
            self.first_starts.extend((self.first_starts.len() < MOST_STARTS).then_some(start));
        });
        let (encoding, notes) = self.decoder.verdict().unzip();
        Ok(to_js(&StreamCount {
            symbols: self.searcher.position(),
            comparisons: self.searcher.comparisons(),
            matches: self.matches,
            first_starts: &self.first_starts,
            encoding,
            notes: notes.unwrap_or_default(),
        }))
    }
}

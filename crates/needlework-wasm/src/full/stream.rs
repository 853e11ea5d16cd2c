//! Counting the matches in a file that is too large to hold.

use super::transcoder::Transcoder;
use crate::unicode::to_nfc;
use crate::wire::{Ready, Request, Thrown, copy_in, to_js};
use needlework::file::{ChunkDecoder, Note};
use needlework::internal::Folding;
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
    #[tsify(type = "string | undefined")]
    encoding: Option<Ready>,
    notes: Vec<Note>,
}

/// KMP over a file that comes in chunks.
#[wasm_bindgen]
pub struct Stream {
    decoder: ChunkDecoder,
    transcoder: Option<Transcoder>,
    folding: Folding,
    pattern: String,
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
            unchecked_param_type = "Pick<SearchRequest, 'pattern' | 'unit' | 'ignoreCase' | 'ignoreAccents'>"
        )]
        request: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "DecodeOptions")] options: &JsValue,
    ) -> Result<Self, Thrown> {
        let request = Request::new(request)?;
        let folding = request.folding()?;
        let pattern = request.pattern()?;
        let searcher = StreamSearcher::new(&folding.pattern(&pattern)?)?;
        let (instructions, transcoder) = super::files::instructions(options)?;
        let decoder = ChunkDecoder::with_instructions(instructions);
        Ok(Self {
            decoder,
            transcoder,
            folding,
            pattern,
            searcher,
            matches: 0,
            first_starts: Vec::new(),
        })
    }

    /// Reads on. A chunk is of a few kilobytes, since it may unpack to a thousand times as much.
    #[wasm_bindgen(unchecked_return_type = "StreamCount")]
    pub fn feed(&mut self, chunk: &[u8], is_last: bool) -> Result<JsValue, Thrown> {
        let normalize = |text: String| {
            if text.is_ascii() { text } else { copy_in(&to_nfc(&text.into())) }
        };
        let transcoded =
            self.transcoder.as_mut().map(|each| each.pass(chunk, is_last)).transpose()?;
        let mut text = self.decoder.push(transcoded.as_deref().unwrap_or(chunk), normalize)?;
        if is_last {
            text += &self.decoder.finish(normalize)?;
        }
        let verdict = self.decoder.verdict();
        // Sequences are put in upper case, so a pattern in lower case must be read to agree.
        let is_sequence = |note: &Note| matches!(note, Note::Fasta | Note::Fastq | Note::Genbank);
        if !self.folding.ignore_case
            && verdict.is_some_and(|(_, notes)| notes.iter().any(is_sequence))
        {
            self.folding.ignore_case = true;
            self.searcher = StreamSearcher::new(&self.folding.pattern(&self.pattern)?)?;
        }
        self.searcher.feed(&self.folding.text(&text)?, |start| {
            self.matches += 1;
            self.first_starts.extend((self.first_starts.len() < MOST_STARTS).then_some(start));
        });
        let (encoding, notes) = verdict
            .map(|(encoding, notes)| Transcoder::verdict(self.transcoder.as_ref(), encoding, notes))
            .unzip();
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

//! Reading a file.

use crate::wire::{Request, Thrown, to_js};
use js_sys::{JsString, Reflect, Uint8Array};
use needlework::Error;
use needlework::file::{self, Choices, Encoding, Note};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// What the caller knows about a file.
#[derive(Tsify)]
#[serde(rename_all = "camelCase")]
#[allow(dead_code, reason = "it gives the TypeScript type of what `choices` reads")]
struct DecodeOptions {
    /// Reads it in this encoding, even if it looks like no text at all.
    #[tsify(optional)]
    encoding: Option<Encoding>,
    /// Keeps its line ends and accents, and does not treat it as FASTA.
    #[tsify(optional)]
    as_is: Option<bool>,
}

pub fn choices(options: &JsValue) -> Result<Choices, Error> {
    let options = Request::options_of(options)?;
    let encodings = [
        ("utf-8", Encoding::Utf8),
        ("utf-16le", Encoding::Utf16Le),
        ("utf-16be", Encoding::Utf16Be),
        ("windows-1252", Encoding::Windows1252),
    ];
    let encoding =
        options.choice("encoding", "utf-8, utf-16le, utf-16be or windows-1252", &encodings)?;
    Ok(Choices { encoding, as_is: options.flag("asIs")? })
}

/// Refuses a file that is too large to be worth reading.
#[wasm_bindgen(js_name = checkFileSize)]
pub fn check_file_size(bytes: f64) -> Result<(), Thrown> {
    Ok(file::check_size(bytes as usize)?)
}

/// The text of a file.
#[wasm_bindgen(unchecked_return_type = "Decoded")]
pub fn decode(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array | undefined")] bytes: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "DecodeOptions")] options: &JsValue,
) -> Result<JsValue, Thrown> {
    let expected = "a Uint8Array or an ArrayBuffer";
    let bytes: &Uint8Array =
        bytes.dyn_ref().ok_or(Error::BadOption { name: "the bytes", expected })?;
    file::check_size(bytes.length() as usize)?;
    let choices = choices(options)?;
    let mut decoded = file::decode(&bytes.to_vec(), choices)?;
    let read = JsString::from(std::mem::take(&mut decoded.text));
    let text = if choices.as_is { read.clone() } else { read.normalize("NFC") };
    if text != read {
        decoded.notes.push(Note::ComposedAccents);
    }
    let result = to_js(&decoded);
    Reflect::set(&result, &"text".into(), &text).unwrap_throw();
    Ok(result)
}

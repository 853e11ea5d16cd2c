//! The browser's Unicode tables. Every module asks them about normal forms, and those that bring no
//! tables of their own ask them everything.

use std::cell::RefCell;

use js_sys::{Function, JsString, RegExp};
use needlework::internal::{Arrangement, Class, Listing, Unicode};
use wasm_bindgen::prelude::*;

pub static OF_BROWSER: Unicode = Unicode {
    upper: |letter| remembered(0, letter, &|letter| single(letter.to_upper_case())),
    lower: |letter| remembered(1, letter, &|letter| single(letter.to_lower_case())),
    is_unprintable: |character| matches(r"[\p{C}\p{Z}]", character),
    cannot_stand_alone: |character| matches(r"[\p{C}\p{Z}\p{Grapheme_Extend}]", character),
    is_in: if Listing::any_draws(Arrangement::Nested) { is_in } else { |_, _| false },
};

thread_local! {
    static NORMALIZE: RefCell<Option<Function>> = const { RefCell::new(None) };
}

/// Gives the function that puts a string into NFC. The platform's own is quadratic on a long run of marks.
#[wasm_bindgen(js_name = normalizeWith)]
pub fn normalize_with(
    #[wasm_bindgen(unchecked_param_type = "(string: string) => string")] normalize: Function,
) {
    NORMALIZE.set(Some(normalize));
}

pub fn to_nfc(string: &JsString) -> JsString {
    let normal = NORMALIZE.with_borrow(|normalize| {
        Some(normalize.as_ref()?.call1(&JsValue::NULL, string).unwrap_throw())
    });
    normal.map_or_else(|| string.normalize("NFC"), JsCast::unchecked_into)
}

/// The first and the last character of a character's canonical decomposition.
pub fn decompose(character: char) -> [char; 2] {
    let first =
        remembered(2, character, &|whole| String::from(whole.normalize("NFD")).chars().next());
    let last = remembered(3, character, &|whole| String::from(whole.normalize("NFD")).pop());
    [first, last].map(|part| part.unwrap_or(character))
}

fn matches(class: &str, character: char) -> bool {
    RegExp::new(class, "u").test(character.encode_utf8(&mut [0; 4]))
}

fn is_in(class: Class, character: char) -> bool {
    let source = match class {
        Class::Digit => r"\p{Nd}",
        Class::Word => r"[\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}]",
        Class::Space => r"\p{White_Space}",
    };
    let ask = |_: JsString| matches(source, character).then_some('y');
    remembered(4 + class as usize, character, &ask).is_some()
}

fn single(string: JsString) -> Option<char> {
    let string = String::from(string);
    let mut characters = string.chars();
    characters.next().filter(|_| characters.next().is_none())
}

/// Each answer to one of the numbered questions is kept, since a long text asks about the same few
/// characters millions of times.
fn remembered(
    question: usize,
    character: char,
    ask: &dyn Fn(JsString) -> Option<char>,
) -> Option<char> {
    const NOT_ASKED: u32 = u32::MAX;
    const NONE: u32 = u32::MAX - 1;
    thread_local!(static ANSWERS: RefCell<[Vec<u32>; 7]> = const { RefCell::new([const { Vec::new() }; 7]) });
    ANSWERS.with_borrow_mut(|answers| {
        let (answers, place) = (&mut answers[question], character as usize);
        answers.resize(answers.len().max(place + 1), NOT_ASKED);
        if answers[place] == NOT_ASKED {
            let string = JsValue::from_str(character.encode_utf8(&mut [0; 4])).unchecked_into();
            answers[place] = ask(string).map_or(NONE, u32::from);
        }
        char::from_u32(answers[place])
    })
}

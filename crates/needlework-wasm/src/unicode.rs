//! The browser's Unicode tables, for the modules that bring none.

use std::cell::RefCell;

use js_sys::{JsString, RegExp};
use needlework::internal::Unicode;
use wasm_bindgen::prelude::*;

pub static OF_BROWSER: Unicode = Unicode {
    upper: |letter| case_of(letter, true),
    lower: |letter| case_of(letter, false),
    is_unprintable: |character| is_in(r"[\p{C}\p{Z}]", character),
    cannot_stand_alone: |character| is_in(r"[\p{C}\p{Z}\p{Grapheme_Extend}]", character),
};

fn is_in(class: &str, character: char) -> bool {
    RegExp::new(class, "u").test(character.encode_utf8(&mut [0; 4]))
}

/// Each answer is kept, since a long text asks about the same few letters millions of times.
fn case_of(letter: char, upper: bool) -> Option<char> {
    const NOT_ASKED: u32 = 0;
    const SEVERAL: u32 = u32::MAX;
    thread_local!(static ANSWERS: RefCell<Vec<u32>> = const { RefCell::new(Vec::new()) });
    ANSWERS.with_borrow_mut(|answers| {
        let place = 2 * letter as usize + usize::from(upper);
        answers.resize(answers.len().max(place + 1), NOT_ASKED);
        if answers[place] == NOT_ASKED {
            let string: JsString =
                JsValue::from_str(letter.encode_utf8(&mut [0; 4])).unchecked_into();
            let changed =
                String::from(if upper { string.to_upper_case() } else { string.to_lower_case() });
            let mut letters = changed.chars();
            answers[place] =
                letters.next().filter(|_| letters.next().is_none()).map_or(SEVERAL, u32::from);
        }
        char::from_u32(answers[place])
    })
}

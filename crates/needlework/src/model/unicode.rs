//! The few facts of Unicode that the crate needs. Their tables are 15 kB of a download, so a build
//! for the page asks the browser instead.

use std::sync::OnceLock;

use unicode_properties::GeneralCategory::*;
use unicode_properties::UnicodeGeneralCategory;

use crate::linked;

/// Where the facts come from.
pub struct Unicode {
    /// A letter's upper-case form, if that is one character.
    pub upper: fn(char) -> Option<char>,
    /// Likewise its lower-case form.
    pub lower: fn(char) -> Option<char>,
    /// Whether it is a control, a space, or not yet or only privately assigned.
    pub is_unprintable: fn(char) -> bool,
    /// Whether it is unprintable, or a mark that joins the character before it.
    pub cannot_stand_alone: fn(char) -> bool,
    /// Whether it is in a class of regular expressions.
    pub is_in: fn(Class, char) -> bool,
}

/// What `\d`, `\w` and `\s` stand for, as in Unicode's Technical Standard 18.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    /// A decimal digit of any script.
    Digit,
    /// A letter, a mark, a digit, a joiner, or a sign such as `_`.
    Word,
    /// White space.
    Space,
}

static HOST: OnceLock<&Unicode> = OnceLock::new();

impl Unicode {
    /// Rust escapes an unprintable character anywhere, and a combining one only at a string's start.
    const OF_RUST: Self = Self {
        upper: |letter| single(letter.to_uppercase()),
        lower: |letter| single(letter.to_lowercase()),
        is_unprintable: |character| format!("a{character}").escape_debug().count() > 2,
        cannot_stand_alone: |character| character.to_string().escape_debug().count() > 1,
        is_in: |class, character| match (class, character.general_category()) {
            (Class::Space, _) => character.is_whitespace(),
            (_, DecimalNumber) => true,
            (Class::Digit, _) => false,
            (_, NonspacingMark | SpacingMark | EnclosingMark | ConnectorPunctuation) => true,
            _ => character.is_alphabetic() || matches!(character, '\u{200C}' | '\u{200D}'),
        },
    };

    /// Serves a build that has no tables of its own. It must be called before any text is read.
    pub fn install(&'static self) {
        if !linked::UNICODE_TABLES {
            HOST.get_or_init(|| self);
        }
    }

    /// The one that this build uses.
    pub fn get() -> &'static Self {
        if linked::UNICODE_TABLES {
            &Self::OF_RUST
        } else {
            HOST.get().expect("no Unicode is installed")
        }
    }
}

fn single(mut letters: impl ExactSizeIterator<Item = char>) -> Option<char> {
    if letters.len() == 1 { letters.next() } else { None }
}

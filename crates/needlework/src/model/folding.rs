//! Which characters count as the same. Each folds to one, so no position moves.

use super::symbols::fold_case;
use crate::{Error, Reading, Unit, limits};

/// A [`Reading`] that may ignore accents too.
#[derive(Clone, Copy, Debug, Default)]
#[allow(missing_docs, reason = "the fields are as in `Reading`")]
pub struct Folding {
    pub unit: Unit,
    pub ignore_case: bool,
    /// Set, accents are ignored. It gives a character's canonical decomposition, as its first
    /// character and its last. That comes from the caller, whose platform has the tables.
    pub decompose: Option<fn(char) -> [char; 2]>,
}

impl From<Reading> for Folding {
    fn from(Reading { unit, ignore_case }: Reading) -> Self {
        Self { unit, ignore_case, decompose: None }
    }
}

/// No character outside these is changed by ignoring accents.
pub(crate) const ACCENTED: std::ops::RangeInclusive<char> = '\u{A0}'..='\u{202F}';

impl Folding {
    /// As [`Reading::text`].
    pub fn text(self, text: &str) -> Result<Vec<u32>, Error> {
        let limit = limits::TEXT_SYMBOLS;
        self.symbols(text, limit).ok_or(Error::TextTooLarge { limit })
    }

    /// As [`Reading::pattern`].
    pub fn pattern(self, pattern: &str) -> Result<Vec<u32>, Error> {
        let limit = limits::PATTERN_SYMBOLS;
        self.symbols(pattern, limit).ok_or(Error::PatternTooLarge { limit })
    }

    /// One that gives the symbols as they were typed.
    #[must_use]
    pub fn as_typed(self) -> Self {
        Self { unit: self.unit, ..Self::default() }
    }

    /// Whether it makes any two characters the same.
    pub fn folds(self) -> bool {
        self.ignore_case || self.decompose.is_some()
    }

    /// The string with each character folded.
    pub fn fold(self, string: &str) -> String {
        string.chars().map(|character| self.folded(character)).collect()
    }

    #[inline]
    fn folded(self, typed: char) -> char {
        let plain = self.unaccented(typed);
        if self.ignore_case { fold_case(plain) } else { plain }
    }

    /// Only the marks of the Latin, Greek and Cyrillic scripts are accents. Elsewhere, as in `が`
    /// and `≠`, a mark makes another letter or sign.
    #[inline]
    pub(crate) fn unaccented(self, typed: char) -> char {
        let Some(decompose) = self.decompose.filter(|_| ACCENTED.contains(&typed)) else {
            return typed;
        };
        let base = match decompose(typed) {
            // The Greek signs that decompose do so to a mark on a sign, and not on a letter.
            [base @ ('A'..='Z' | 'a'..='z' | 'Æ'..='ʯ' | 'Α'..='ӿ'), '\u{300}'..='\u{36F}'] => {
                base
            }
            _ => typed,
        };
        match base {
            '‘' | '’' | '‚' | '‛' | 'ʼ' => '\'',
            '“' | '”' | '„' | '‟' => '"',
            '\u{A0}' | '\u{2007}' | '\u{202F}' => ' ',
            // A stroke is no mark to Unicode, but it is to a reader.
            'Ø' => 'O',
            'ø' => 'o',
            'Ł' => 'L',
            'ł' => 'l',
            'Đ' => 'D',
            'đ' => 'd',
            other => other,
        }
    }

    fn symbols(self, string: &str, limit: usize) -> Option<Vec<u32>> {
        let length = match self.unit {
            Unit::Character => string.chars().count(),
            Unit::Byte => string.len(),
        };
        if length > limit {
            return None;
        }
        let mut symbols = Vec::with_capacity(length);
        if length == string.len() && !self.folds() {
            symbols.extend(string.bytes().map(u32::from));
            return Some(symbols);
        }
        for typed in string.chars() {
            match self.unit {
                Unit::Character => symbols.push(self.folded(typed).into()),
                // Few accented letters are as long as their plain forms, so bytes keep their accents.
                Unit::Byte => {
                    let folded = Self { decompose: None, ..self }.folded(typed);
                    let kept = if folded.len_utf8() == typed.len_utf8() { folded } else { typed };
                    symbols.extend(kept.encode_utf8(&mut [0; 4]).bytes().map(u32::from));
                }
            }
        }
        Some(symbols)
    }
}

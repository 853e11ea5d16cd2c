//! Counts such as `{2,5}`. An NFA cannot count, so they are written out as copies.

use super::Fault;
use super::parse::{Parser, fault};
use super::syntax::PartKind;
use crate::{Error, limits};

/// As many parts as the longest expression without counts can have, with some to spare.
const MOST_PARTS: usize = 3 * limits::REGEX_SYMBOLS;

impl Parser {
    /// Reads the count after a `{`: its least, and its most if it has one.
    pub(super) fn count(&mut self) -> Result<(usize, Option<usize>), Error> {
        let malformed = fault(Fault::CountedRepetition, self.at - 1);
        let least = self.number().ok_or(malformed.clone())?;
        let most = if self.skips(',') { self.number() } else { Some(least) };
        let is_whole = self.skips('}') && most.is_none_or(|most| least <= most);
        if is_whole { Ok((least, most)) } else { Err(malformed) }
    }

    fn number(&mut self) -> Option<usize> {
        let mut number = None;
        while let Some(digit) = self.peek().and_then(|each| each.to_digit(10)) {
            number = Some(number.unwrap_or(0usize).saturating_mul(10).saturating_add(digit as _));
            self.at += 1;
        }
        number
    }

    /// Repeats the last part, which was written from `start` and is made of the parts from `first` on.
    /// `x{2,4}` becomes `xxx?x?`, and `x{2,}` becomes `xx+`.
    pub(super) fn write_out(
        &mut self,
        (least, most): (usize, Option<usize>),
        start: usize,
        first: usize,
    ) -> Result<usize, Error> {
        let original = self.parts.split_off(first);
        let copies = most.unwrap_or(least.max(1));
        let symbols = original.iter().filter(|part| part.inside.is_empty()).count();
        self.copied = self.copied.saturating_add(symbols.saturating_mul(copies.saturating_sub(1)));
        let parts = (original.len() + 1).saturating_mul(copies).saturating_add(first);
        if self.copied >= limits::REGEX_SYMBOLS || parts > MOST_PARTS {
            return Err(Error::RegexTooLarge { limit: limits::REGEX_SYMBOLS });
        }
        let mut items = Vec::new();
        for nth in 0..copies {
            let moved = self.parts.len() - first;
            self.parts.extend(original.iter().cloned().map(|mut part| {
                part.inside.iter_mut().for_each(|inner| *inner += moved);
                part
            }));
            let copy = self.parts.len() - 1;
            items.push(match most {
                None if least == 0 => self.around(PartKind::Star, start, copy),
                None if nth + 1 == copies => self.around(PartKind::Plus, start, copy),
                _ if nth >= least => self.around(PartKind::Optional, start, copy),
                _ => copy,
            });
        }
        Ok(self.join(PartKind::Sequence, start, items))
    }
}

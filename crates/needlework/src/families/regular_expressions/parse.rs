//! From the source of a regular expression to its parts, by recursive descent. The limit on nesting
//! keeps the recursion shallow, here and in all that walks the tree.

use super::Fault;
use super::syntax::{Part, PartKind, Syntax, Takes};
use crate::model::symbols::fold_case;
use crate::{Error, Reading, Unit, limits};

pub(super) fn parse(source: &str, reading: Reading) -> Result<Syntax, Error> {
    let width = |character: char| if reading.unit == Unit::Byte { character.len_utf8() } else { 1 };
    let length = source.chars().map(width).sum();
    match length {
        0 => return Err(Error::EmptyPattern),
        1..=limits::REGEX_SYMBOLS => {}
        _ => return Err(Error::PatternTooLarge { limit: limits::REGEX_SYMBOLS }),
    }
    let mut offsets = vec![0];
    source
        .chars()
        .for_each(|character| offsets.push(offsets[offsets.len() - 1] + width(character)));
    let mut parser =
        Parser { source: source.chars().collect(), offsets, reading, at: 0, parts: Vec::new() };
    parser.choice(0)?;
    if parser.peek().is_some() {
        return Err(fault(Fault::StrayClose, parser.at));
    }
    Ok(Syntax { parts: parser.parts, length, ignore_case: reading.ignore_case })
}

fn fault(fault: Fault, position: usize) -> Error {
    Error::BadRegex { fault, position }
}

struct Parser {
    source: Vec<char>,
    /// Where each character starts, and the last ends, in symbols.
    offsets: Vec<usize>,
    reading: Reading,
    /// In characters.
    at: usize,
    parts: Vec<Part>,
}

/// Each of the grammar's methods gives the index of the part that it read.
impl Parser {
    fn peek(&self) -> Option<char> {
        self.source.get(self.at).copied()
    }

    fn next(&mut self) -> Option<char> {
        self.peek().inspect(|_| self.at += 1)
    }

    fn skips(&mut self, character: char) -> bool {
        let found = self.peek() == Some(character);
        self.at += usize::from(found);
        found
    }

    fn add(&mut self, kind: PartKind, start: usize, inside: Vec<usize>, takes: Takes) -> usize {
        let span = self.offsets[start]..self.offsets[self.at];
        self.parts.push(Part { kind, span, inside, takes });
        self.parts.len() - 1
    }

    fn join(&mut self, kind: PartKind, start: usize, inside: Vec<usize>) -> usize {
        match inside[..] {
            [] => self.add(PartKind::Empty, start, inside, Takes::Nothing),
            [only] => only,
            _ => self.add(kind, start, inside, Takes::Nothing),
        }
    }

    fn choice(&mut self, depth: usize) -> Result<usize, Error> {
        let (start, mut branches) = (self.at, Vec::new());
        loop {
            let (first, mut items) = (self.at, Vec::new());
            while !matches!(self.peek(), None | Some('|' | ')')) {
                items.push(self.repetition(depth)?);
            }
            branches.push(self.join(PartKind::Sequence, first, items));
            if !self.skips('|') {
                return Ok(self.join(PartKind::Choice, start, branches));
            }
        }
    }

    fn repetition(&mut self, depth: usize) -> Result<usize, Error> {
        let start = self.at;
        let atom = self.atom(depth)?;
        let mut kind = match self.peek() {
            Some('*') => PartKind::Star,
            Some('+') => PartKind::Plus,
            Some('?') => PartKind::Optional,
            _ => return Ok(atom),
        };
        self.at += 1;
        // A star swallows the repetition before it, so that `a****` is not a deep tree.
        while self.skips('*') {
            kind = PartKind::Star;
        }
        if matches!(self.peek(), Some('?' | '+')) {
            return Err(fault(Fault::LazyOrPossessive, self.at));
        }
        Ok(self.add(kind, start, vec![atom], Takes::Nothing))
    }

    fn atom(&mut self, depth: usize) -> Result<usize, Error> {
        let start = self.at;
        let takes = match self.next() {
            Some('(') if self.peek() == Some('?') => return Err(fault(Fault::SpecialGroup, start)),
            Some('(') if depth == limits::REGEX_DEPTH => {
                return Err(Error::RegexTooDeep { limit: limits::REGEX_DEPTH });
            }
            Some('(') => {
                let inside = self.choice(depth + 1)?;
                return self.skips(')').then_some(inside).ok_or(fault(Fault::OpenGroup, start));
            }
            Some('*' | '+' | '?') | None => return Err(fault(Fault::NothingToRepeat, start)),
            Some('{') => return Err(fault(Fault::CountedRepetition, start)),
            Some('^' | '$') => return Err(fault(Fault::Anchor, start)),
            Some('.') => Takes::set(vec![('\n'.into(), '\n'.into())], true),
            Some('[') => self.set(start)?,
            Some('\\') => {
                let escaped = self.escape()?;
                return self.literal(escaped, start);
            }
            Some(literal) => return self.literal(literal, start),
        };
        Ok(self.add(PartKind::Symbol, start, Vec::new(), takes))
    }

    /// A character of several bytes is their sequence, so that `ç*` repeats the whole of it.
    fn literal(&mut self, character: char, start: usize) -> Result<usize, Error> {
        let symbols = self.reading.pattern(character.encode_utf8(&mut [0; 4]))?;
        let mut inside = Vec::new();
        for (nth, &symbol) in symbols.iter().enumerate() {
            let part = self.add(PartKind::Symbol, start, Vec::new(), Takes::One(symbol));
            if symbols.len() > 1 {
                let byte = self.offsets[self.at] - symbols.len() + nth;
                self.parts[part].span = byte..byte + 1;
            }
            inside.push(part);
        }
        Ok(self.join(PartKind::Sequence, start, inside))
    }

    /// The character that the backslash just read stands for.
    fn escape(&mut self) -> Result<char, Error> {
        let backslash = self.at - 1;
        let refusal = match self.next() {
            Some('n') => return Ok('\n'),
            Some('r') => return Ok('\r'),
            Some('t') => return Ok('\t'),
            None => Fault::TrailingBackslash,
            Some('d' | 'D' | 'w' | 'W' | 's' | 'S' | 'p' | 'P') => Fault::NamedClass,
            Some('b' | 'B' | 'A' | 'z' | 'Z' | '<' | '>') => Fault::Anchor,
            Some('1'..='9' | 'k') => Fault::BackReference,
            Some(letter) if letter.is_ascii_alphanumeric() => Fault::UnknownEscape,
            Some(sign) => return Ok(sign),
        };
        Err(fault(refusal, backslash))
    }

    /// A `]` that comes first, and a `-` that comes first or last, stand for themselves.
    fn set(&mut self, bracket: usize) -> Result<Takes, Error> {
        let negated = self.skips('^');
        let mut ranges = Vec::new();
        while ranges.is_empty() || !self.skips(']') {
            let start = self.at;
            let low = self.member(bracket)?;
            let ends_here = matches!(self.source.get(self.at + 1), None | Some(']'));
            let high = if !ends_here && self.skips('-') { self.member(bracket)? } else { low };
            if high < low {
                return Err(fault(Fault::BackwardRange, start));
            }
            ranges.push((low.into(), high.into()));
            if self.reading.ignore_case && low == high {
                ranges.push((fold_case(low).into(), fold_case(low).into()));
            }
        }
        Ok(Takes::set(ranges, negated))
    }

    fn member(&mut self, bracket: usize) -> Result<char, Error> {
        let start = self.at;
        let member = match self.next() {
            None => return Err(fault(Fault::OpenSet, bracket)),
            Some('[') if matches!(self.peek(), Some(':' | '=' | '.')) && self.closes_name() => {
                return Err(fault(Fault::NamedClass, start));
            }
            Some('\\') => self.escape()?,
            Some(member) => member,
        };
        if self.reading.unit == Unit::Byte && !member.is_ascii() {
            return Err(fault(Fault::WideSet, start));
        }
        Ok(member)
    }

    /// Whether the sign after a `[` comes again before the next `]`, as in `[:alpha:]`.
    fn closes_name(&self) -> bool {
        let rest = &self.source[self.at..];
        rest.iter().position(|&c| c == ']').is_some_and(|end| end > 1 && rest[end - 1] == rest[0])
    }
}

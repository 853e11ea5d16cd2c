//! From the source of a regular expression to its parts, by recursive descent. The limit on nesting
//! keeps the recursion shallow, here and in all that walks the tree.

use super::Fault;
use super::sets::Takes;
use super::syntax::{Part, PartKind, Syntax};
use crate::model::folding::Folding;
use crate::model::unicode::Class;
use crate::{Error, Notation, Unit, limits};

/// Groups within the limit, each with a choice, a sequence and a count in it, stay below this.
const TALLEST_TREE: usize = 5 * limits::REGEX_DEPTH;

pub(super) fn parse(source: &str, folding: Folding, notation: Notation) -> Result<Syntax, Error> {
    let width = |character: char| if folding.unit == Unit::Byte { character.len_utf8() } else { 1 };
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
    let is_textbook = notation == Notation::Textbook;
    if is_textbook && source.chars().all(is_separator) {
        return Err(Error::EmptyPattern);
    }
    let (source, parts) = (source.chars().collect(), Vec::new());
    let mut parser = Parser { source, offsets, folding, is_textbook, at: 0, parts, copied: 0 };
    parser.choice(0)?;
    if parser.peek().is_some() {
        return Err(fault(Fault::StrayClose, parser.at));
    }
    if height(&parser.parts) > TALLEST_TREE {
        return Err(Error::RegexTooDeep { limit: limits::REGEX_DEPTH });
    }
    Ok(Syntax { parts: parser.parts, length, ignore_case: folding.ignore_case })
}

/// Counts can be stacked, and so make a tall tree with no groups.
fn height(parts: &[Part]) -> usize {
    let mut heights: Vec<usize> = Vec::with_capacity(parts.len());
    for part in parts {
        heights.push(part.inside.iter().map(|&inner| heights[inner] + 1).max().unwrap_or(0));
    }
    heights.pop().unwrap_or(0)
}

/// In the textbook's notation.
fn is_separator(character: char) -> bool {
    character.is_whitespace() || matches!(character, '·' | '⋅' | '∘')
}

pub(super) fn fault(fault: Fault, position: usize) -> Error {
    Error::BadRegex { fault, position }
}

pub(super) struct Parser {
    pub source: Vec<char>,
    /// Where each character starts, and the last ends, in symbols.
    offsets: Vec<usize>,
    pub folding: Folding,
    is_textbook: bool,
    /// In characters.
    pub at: usize,
    pub parts: Vec<Part>,
    /// How many symbols the counts have added.
    pub copied: usize,
}

/// What a backslash and the character after it stand for.
pub(super) enum Escaped {
    Character(char),
    /// With whether its members are wanted, or all others.
    Class((Class, bool)),
}

/// Each of the grammar's methods gives the index of the part that it read.
impl Parser {
    pub fn peek(&self) -> Option<char> {
        self.source.get(self.at).copied()
    }

    pub fn next(&mut self) -> Option<char> {
        self.peek().inspect(|_| self.at += 1)
    }

    pub fn skips(&mut self, character: char) -> bool {
        let found = self.peek() == Some(character);
        self.at += usize::from(found);
        found
    }

    fn add(&mut self, kind: PartKind, start: usize, inside: Vec<usize>, takes: Takes) -> usize {
        let span = self.offsets[start]..self.offsets[self.at];
        self.parts.push(Part { kind, span, inside, takes });
        self.parts.len() - 1
    }

    pub fn join(&mut self, kind: PartKind, start: usize, inside: Vec<usize>) -> usize {
        match inside[..] {
            [] => self.add(PartKind::Empty, start, inside, Takes::Nothing),
            [only] => only,
            _ => self.add(kind, start, inside, Takes::Nothing),
        }
    }

    /// A repetition of this `kind` around the part `inner`.
    pub fn around(&mut self, kind: PartKind, start: usize, inner: usize) -> usize {
        self.add(kind, start, vec![inner], Takes::Nothing)
    }

    /// The next character that means something, and its place.
    fn ahead(&self) -> Option<(usize, char)> {
        let mut rest = (self.at..).zip(self.source[self.at..].iter().copied());
        rest.find(|&(_, each)| !(self.is_textbook && is_separator(each)))
    }

    fn is_union(&self, sign: char) -> bool {
        sign == '|' || self.is_textbook && matches!(sign, '+' | '∪')
    }

    fn choice(&mut self, depth: usize) -> Result<usize, Error> {
        let (mut start, mut branches, mut union_before) = (None, Vec::new(), None);
        loop {
            self.at = self.ahead().map_or(self.source.len(), |(at, _)| at);
            let (first, mut items) = (self.at, Vec::new());
            while let Some((at, _)) = self.ahead().filter(|&(_, c)| c != ')' && !self.is_union(c)) {
                self.at = at;
                items.push(self.repetition(depth)?);
            }
            // `a+` is most likely meant as repetition, and must not pass for "a or nothing".
            let union = self.ahead().filter(|&(_, sign)| self.is_union(sign));
            let lone = union_before.into_iter().chain(union).find(|&(_, sign)| sign != '|');
            if let (Some((at, _)), []) = (lone, &items[..]) {
                return Err(fault(Fault::LoneUnion, at));
            }
            branches.push(self.join(PartKind::Sequence, first, items));
            let start = *start.get_or_insert(first);
            let Some((at, _)) = union else {
                let choice = self.join(PartKind::Choice, start, branches);
                self.at = self.ahead().map_or(self.source.len(), |(at, _)| at);
                return Ok(choice);
            };
            (self.at, union_before) = (at + 1, union);
        }
    }

    /// The kind of the repetition sign that comes next, and where it ends. Books raise the sign, which
    /// is typed with `^`.
    fn sign_ahead(&self) -> Option<(PartKind, usize)> {
        let (at, sign) = self.ahead()?;
        Some(match (sign, self.source.get(at + 1), self.is_textbook) {
            ('*', ..) | ('∗', _, true) => (PartKind::Star, at + 1),
            ('+', _, false) | ('⁺', _, true) => (PartKind::Plus, at + 1),
            ('?', ..) => (PartKind::Optional, at + 1),
            ('^', Some('*' | '∗'), true) => (PartKind::Star, at + 2),
            ('^', Some('+'), true) => (PartKind::Plus, at + 2),
            _ => return None,
        })
    }

    fn repetition(&mut self, depth: usize) -> Result<usize, Error> {
        let (start, first) = (self.at, self.parts.len());
        let mut part = self.atom(depth)?;
        let mut is_repeated = false;
        loop {
            if let Some((brace, '{')) = self.ahead() {
                self.at = brace + 1;
                let count = self.count()?;
                part = self.write_out(count, start, first)?;
            } else if let Some((mut kind, end)) = self.sign_ahead() {
                if is_repeated && kind != PartKind::Star {
                    return Err(fault(Fault::LazyOrPossessive, end - 1));
                }
                self.at = end;
                // A star swallows the repetition before it, so that `a****` is not a deep tree.
                while let Some((PartKind::Star, end)) = self.sign_ahead() {
                    (kind, self.at) = (PartKind::Star, end);
                }
                part = self.around(kind, start, part);
            } else {
                return Ok(part);
            }
            is_repeated = true;
        }
    }

    fn atom(&mut self, depth: usize) -> Result<usize, Error> {
        let start = self.at;
        if self.sign_ahead().is_some() {
            return Err(fault(Fault::NothingToRepeat, start));
        }
        let (kind, takes) = match self.next() {
            Some('(') if self.peek() == Some('?') => return Err(fault(Fault::SpecialGroup, start)),
            Some('(') if depth == limits::REGEX_DEPTH => {
                return Err(Error::RegexTooDeep { limit: limits::REGEX_DEPTH });
            }
            Some('(') => {
                let inside = self.choice(depth + 1)?;
                return self.skips(')').then_some(inside).ok_or(fault(Fault::OpenGroup, start));
            }
            None => return Err(fault(Fault::NothingToRepeat, start)),
            Some('{') => {
                return Err(self.count().err().unwrap_or(fault(Fault::NothingToRepeat, start)));
            }
            Some('^') => (PartKind::LineStart, Takes::Nothing),
            Some('$') => (PartKind::LineEnd, Takes::Nothing),
            Some('ε' | 'ϵ' | 'λ') if self.is_textbook => (PartKind::Empty, Takes::Nothing),
            Some('∅') if self.is_textbook => (PartKind::Nothing, Takes::Nothing),
            Some('.') => (PartKind::Symbol, Takes::any_but_line_end()),
            Some('[') => (PartKind::Symbol, self.set(start)?),
            Some('\\') => match self.escape()? {
                Escaped::Character(escaped) => return self.literal(escaped, start),
                Escaped::Class(class) => (PartKind::Symbol, self.class_alone(class)),
            },
            Some(literal) => return self.literal(literal, start),
        };
        Ok(self.add(kind, start, Vec::new(), takes))
    }

    /// A character of several bytes is their sequence, so that `ç*` repeats the whole of it.
    fn literal(&mut self, character: char, start: usize) -> Result<usize, Error> {
        let symbols = self.folding.pattern(character.encode_utf8(&mut [0; 4]))?;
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

    /// For the backslash just read.
    pub fn escape(&mut self) -> Result<Escaped, Error> {
        let backslash = self.at - 1;
        let class = |class, letter: char| Ok(Escaped::Class((class, letter.is_ascii_lowercase())));
        let refusal = match self.next() {
            Some('n') => return Ok(Escaped::Character('\n')),
            Some('r') => return Ok(Escaped::Character('\r')),
            Some('t') => return Ok(Escaped::Character('\t')),
            Some(letter @ ('d' | 'D')) => return class(Class::Digit, letter),
            Some(letter @ ('w' | 'W')) => return class(Class::Word, letter),
            Some(letter @ ('s' | 'S')) => return class(Class::Space, letter),
            None => Fault::TrailingBackslash,
            Some('p' | 'P') => Fault::NamedClass,
            Some('b' | 'B' | 'A' | 'z' | 'Z' | '<' | '>') => Fault::Anchor,
            Some('1'..='9' | 'k') => Fault::BackReference,
            Some(letter) if letter.is_ascii_alphanumeric() => Fault::UnknownEscape,
            Some(sign) => return Ok(Escaped::Character(sign)),
        };
        Err(fault(refusal, backslash))
    }
}

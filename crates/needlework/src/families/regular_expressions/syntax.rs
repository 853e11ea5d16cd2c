//! A regular expression as a tree of parts.

use std::ops::Range;

use crate::model::symbols::fold_case;
use crate::model::unicode::Unicode;

#[derive(Debug)]
pub(super) struct Syntax {
    /// Each comes after the parts inside it, so the last is the whole expression.
    pub parts: Vec<Part>,
    /// How many symbols the source has.
    pub length: usize,
    pub ignore_case: bool,
}

/// A piece of an expression, which becomes a piece of the NFA.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Part {
    /// What it does with the parts inside it.
    pub kind: PartKind,
    /// Where it is written, in symbols.
    pub span: Range<usize>,
    /// The parts inside it, as indices into [`Nfa::parts`](super::Nfa::parts).
    pub inside: Vec<usize>,
    /// The symbols that it takes, if it is a [`PartKind::Symbol`].
    pub(super) takes: Takes,
}

/// The ways to make an expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "js", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "js", serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum PartKind {
    /// The empty string.
    Empty,
    /// One symbol: a literal, `.` or a set.
    Symbol,
    /// Several parts, one after the other.
    Sequence,
    /// Any one of several parts.
    Choice,
    /// `*`
    Star,
    /// `+`
    Plus,
    /// `?`
    Optional,
}

/// A set of symbols.
#[derive(Clone, Debug)]
pub(super) enum Takes {
    Nothing,
    One(u32),
    /// The `ranges` are inclusive, in order and apart.
    Set {
        ranges: Vec<(u32, u32)>,
        negated: bool,
    },
}

impl Takes {
    pub fn set(mut listed: Vec<(u32, u32)>, negated: bool) -> Self {
        listed.sort_unstable();
        let mut ranges: Vec<(u32, u32)> = Vec::new();
        for (low, high) in listed {
            match ranges.last_mut() {
                Some((_, reach)) if low <= *reach => *reach = high.max(*reach),
                _ => ranges.push((low, high)),
            }
        }
        Self::Set { ranges, negated }
    }

    /// Where case is ignored, `symbol` is folded, and a set may list it in upper case.
    #[inline]
    pub fn has(&self, symbol: u32, ignore_case: bool) -> bool {
        match self {
            Self::Nothing => false,
            Self::One(one) => symbol == *one,
            Self::Set { ranges, negated } => {
                let lists = |symbol: u32| {
                    let place = ranges.partition_point(|&(_, high)| high < symbol);
                    ranges.get(place).is_some_and(|&(low, _)| low <= symbol)
                };
                (lists(symbol) || ignore_case && upper_case(symbol).is_some_and(lists)) != *negated
            }
        }
    }
}

fn upper_case(folded: u32) -> Option<u32> {
    let letter = char::from_u32(folded)?;
    (Unicode::get().upper)(letter).filter(|&upper| fold_case(upper) == letter).map(u32::from)
}

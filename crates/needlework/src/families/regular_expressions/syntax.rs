//! A regular expression as a tree of parts.

use std::ops::Range;

use super::sets::Takes;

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
    /// `^`
    LineStart,
    /// `$`
    LineEnd,
    /// `∅`, which matches no string at all.
    Nothing,
}

//! What can be wrong with a regular expression.

/// A mistake in a regular expression, or syntax from another dialect.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "js", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "js", serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum Fault {
    /// A `(` has no `)`.
    OpenGroup,
    /// A `)` has no `(`.
    StrayClose,
    /// A `[` has no `]`.
    OpenSet,
    /// Such as `[z-a]`.
    BackwardRange,
    /// A `*`, `+` or `?` follows nothing.
    NothingToRepeat,
    /// The last symbol is a `\`.
    TrailingBackslash,
    /// A set has a character of several bytes, and the symbols are bytes.
    WideSet,
    /// Such as `{2}`.
    CountedRepetition,
    /// Such as `^`, `$` or `\b`.
    Anchor,
    /// Such as `\d` or `[:alpha:]`.
    NamedClass,
    /// Such as `\1`.
    BackReference,
    /// Such as `*?` or `++`.
    LazyOrPossessive,
    /// Such as `(?:` or `(?=`.
    SpecialGroup,
    /// A `\` before any other letter.
    UnknownEscape,
}

impl Fault {
    pub(crate) fn in_words(self) -> &'static str {
        match self {
            Self::OpenGroup => "this ( is never closed",
            Self::StrayClose => "this ) closes nothing",
            Self::OpenSet => "this [ is never closed",
            Self::BackwardRange => "this range runs backward",
            Self::NothingToRepeat => "there is nothing to repeat",
            Self::TrailingBackslash => "this \\ escapes nothing",
            Self::WideSet => "a set of bytes cannot hold a character of several bytes",
            Self::CountedRepetition => "counted repetition, such as {2}, is not supported",
            Self::Anchor => "anchors, such as ^, $ and \\b, are not supported",
            Self::NamedClass => "named classes, such as \\d and [:alpha:], are not supported",
            Self::BackReference => "back-references, such as \\1, are not supported",
            Self::LazyOrPossessive => "lazy and possessive repetition are not supported",
            Self::SpecialGroup => {
                "groups that start with (?, such as look-ahead, are not supported"
            }
            Self::UnknownEscape => "this escape is not supported",
        }
    }
}

//! A search for many patterns or for a regular expression, whichever it is.

use std::ops::{ControlFlow, Range};

use crate::families::many_patterns::{self as many, Dictionary};
use crate::families::regular_expressions::{self as regex, Regex};
use crate::model::cost::Complexity;
use crate::model::table::Cell;
use crate::run::probe::Counter;
use crate::{Error, Family, Options, Outcome, Phase, Probe, Reading, Reason, Step, Symbol, limits};
use many::search::ManyReason;
use regex::simulate::RegexReason;

/// The kinds of [`Recognizer`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "js", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "js", serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum MachineId {
    /// A [`Dictionary`], with one pattern to a line.
    AhoCorasick,
    /// A [`Regex`].
    RegexNfa,
}

impl MachineId {
    /// Every kind.
    pub const ALL: &[Self] = &[Self::AhoCorasick, Self::RegexNfa];

    /// The kind with this [`id`](Self::id).
    pub fn named(id: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|kind| kind.id() == id)
    }

    /// Its stable name in links and requests.
    pub fn id(self) -> &'static str {
        match self {
            Self::AhoCorasick => "aho-corasick",
            Self::RegexNfa => "regex-nfa",
        }
    }

    /// Its name in English.
    pub fn name(self) -> &'static str {
        match self {
            Self::AhoCorasick => "Aho–Corasick",
            Self::RegexNfa => "Regular expression (NFA)",
        }
    }

    /// The family that it belongs to.
    pub fn family(self) -> Family {
        match self {
            Self::AhoCorasick => Family::ManyPatterns,
            Self::RegexNfa => Family::RegularExpressions,
        }
    }

    /// Its time and space. For many patterns `m` is their total length, and `z` the matches.
    pub fn complexity(self) -> Complexity {
        match self {
            Self::AhoCorasick => Complexity::new(["O(m)", "O(m)"], ["O(n + z)", "O(m)"]),
            Self::RegexNfa => Complexity::new(["O(m)", "O(m)"], ["O(n·m)", "O(m + z)"]),
        }
    }

    /// What its reads tend to at best, and at worst.
    pub fn reads(self) -> [&'static str; 2] {
        match self {
            Self::AhoCorasick => ["n", "n"],
            Self::RegexNfa => ["n", "n·m"],
        }
    }

    /// The phases of its run, the search last.
    pub fn phases(self) -> &'static [&'static Phase] {
        match self {
            Self::AhoCorasick => many::PHASES,
            Self::RegexNfa => regex::PHASES,
        }
    }
}

/// A [`Dictionary`] or a [`Regex`], for code that shows or runs either.
#[derive(Clone, Debug)]
#[allow(missing_docs, reason = "each variant is named after what it holds")]
pub enum Recognizer {
    Dictionary(Dictionary),
    Regex(Regex),
}

impl Recognizer {
    /// Reads `source` as patterns, one to a line, or as a regular expression.
    ///
    /// # Errors
    /// As [`Dictionary::of_lines`] and [`Regex::with_options`].
    pub fn new(
        id: MachineId,
        source: &str,
        reading: Reading,
        options: Options,
    ) -> Result<Self, Error> {
        Ok(match id {
            MachineId::AhoCorasick => {
                Self::Dictionary(Dictionary::of_lines(source, reading, options)?)
            }
            MachineId::RegexNfa => Self::Regex(Regex::with_options(source, reading, options)?),
        })
    }

    /// Its kind.
    pub fn id(&self) -> MachineId {
        match self {
            Self::Dictionary(_) => MachineId::AhoCorasick,
            Self::Regex(_) => MachineId::RegexNfa,
        }
    }

    /// Tells a whole run to a `probe` of your own, and gives the probe back.
    pub fn run<S: Symbol, P: Probe>(&self, text: &[S], probe: P) -> P {
        match self {
            Self::Dictionary(dictionary) => dictionary.run(text, probe),
            Self::Regex(regex) => regex.run(text, probe),
        }
    }

    /// Searches `text` and counts the work. A long run tells the `watcher` now and then how far it
    /// has come, from 0 to 1.
    pub fn count_watched<S: Symbol>(&self, text: &[S], watcher: &mut dyn FnMut(f32)) -> Findings {
        self.run(text, Collector::new(self.options(), text.len(), watcher)).finish()
    }

    fn options(&self) -> Options {
        match self {
            Self::Dictionary(dictionary) => dictionary.options,
            Self::Regex(regex) => regex.options,
        }
    }
}

/// What a counted run found. Its lists are in the order in which the matches were reported.
///
/// A run stops short, as at its budget, before a match past [`limits::MATCHES`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Findings {
    /// The counts, and where each match starts.
    pub outcome: Outcome,
    /// Where each match ends.
    pub ends: Vec<usize>,
    /// For a [`Dictionary`], the pattern of each match.
    pub patterns: Vec<usize>,
}

impl Findings {
    /// The part of the text that the `nth` match covers.
    pub fn span(&self, nth: usize) -> Range<usize> {
        self.outcome.matches[nth]..self.ends[nth]
    }

    /// For a [`Regex`], whether the whole of a text of `n` symbols, 1 or more, is in its language.
    /// If it is, that is the leftmost and the longest match.
    pub(crate) fn covers(&self, n: usize) -> bool {
        !self.ends.is_empty() && self.span(0) == (0..n)
    }
}

/// Counts, and keeps what a match has besides its start.
pub(crate) struct Collector<'a> {
    counter: Counter<'a>,
    ends: Vec<usize>,
    patterns: Vec<usize>,
}

impl<'a> Collector<'a> {
    pub(crate) fn new(
        options: Options,
        text_length: usize,
        watcher: &'a mut dyn FnMut(f32),
    ) -> Self {
        let counter = Counter::new(options.budget, text_length, watcher);
        Self { counter, ends: Vec::new(), patterns: Vec::new() }
    }

    pub(crate) fn finish(self) -> Findings {
        Findings { outcome: self.counter.finish(), ends: self.ends, patterns: self.patterns }
    }
}

impl Probe for Collector<'_> {
    #[inline(always)]
    fn step(&mut self, step: Step) -> ControlFlow<()> {
        let (end, pattern) = match step.reason {
            Reason::ManyReason(ManyReason::PatternEnds { i, pattern, .. }) => {
                (i + 1, Some(pattern))
            }
            Reason::RegexReason(RegexReason::Longest { end, .. }) => (end, None),
            _ => return self.counter.step(step),
        };
        if self.ends.len() == limits::MATCHES {
            return ControlFlow::Break(());
        }
        self.counter.step(step)?;
        self.ends.push(end);
        self.patterns.extend(pattern);
        ControlFlow::Continue(())
    }

    #[inline(always)]
    fn write(&mut self, cell: Cell, value: i32) {
        self.counter.write(cell, value);
    }
}

//! Aho–Corasick: many patterns in one pass over the text.
//!
//! The patterns go into a [`Trie`]. Each state gets a failure link, as in KMP, and an output link to
//! the nearest state on its failure chain at which a pattern ends. For patterns of `m` symbols in
//! all and `z` matches, that takes `O(m)` time and space, and the search `O(n + z)`.
//!
//! It is the algorithm of Aho and Corasick's paper of 1975, with output links in place of its merged
//! output sets, and with states numbered as there.

pub mod links;
pub mod search;
pub mod trie;
mod view;

use std::ops::Range;
use std::sync::OnceLock;

pub use trie::Trie;
pub use view::{Growth, Hit, Listing, StateRow, TrieCue, TrieEdge};
pub(crate) use view::{Index, picture};

use crate::families::knuth_morris_pratt::kmp;
use crate::run::narrator::{Narrator, OrStop};
use crate::run::probe::Silent;
use crate::run::recognizer::{Collector, Findings};
use crate::{Error, Find, Options, Phase, Probe, Reading, Symbol, limits};

pub(crate) const PHASES: &[&Phase] = &[&trie::BUILD, &links::BUILD, &search::SEARCH];

/// Past this many patterns × text symbols, the KMP runs are not made for their count.
const MOST_KMP_WORK: u64 = 20_000_000;

/// Patterns to be searched for together. Each gets its own matches, even if it equals another.
///
/// ```
/// use needlework::machines::Dictionary;
///
/// let dictionary = Dictionary::new(["he", "she", "his", "hers"].map(str::as_bytes))?;
/// assert_eq!(dictionary.matches(b"ushers"), [vec![2], vec![1], vec![], vec![2]]);
/// assert_eq!(dictionary.count(b"ushers").outcome.counts.reads, 6);
/// # Ok::<(), needlework::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Dictionary {
    symbols: Vec<u32>,
    /// Where each pattern lies in `symbols`. There is at least one, and none is empty.
    spans: Vec<Range<usize>>,
    pub(crate) options: Options,
    /// For uncounted searches and for pictures. A counted run builds its own.
    trie: OnceLock<Trie>,
}

/// What one `kmp` run for each pattern reads, all together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "js", derive(serde::Serialize, tsify::Tsify))]
pub struct KmpReads {
    /// The reads, or a number that they cannot be below.
    pub reads: u64,
    /// `false` if the runs would have taken too long, so that `reads` is only that bound.
    pub exact: bool,
}

impl Dictionary {
    /// Makes a dictionary with the default [`Options`].
    ///
    /// # Errors
    /// If there is no pattern, one is empty, or together they are past [`limits::PATTERN_SYMBOLS`].
    pub fn new<S: Symbol>(
        patterns: impl IntoIterator<Item = impl AsRef<[S]>>,
    ) -> Result<Self, Error> {
        Self::with_options(patterns, Options::default())
    }

    /// The same with other `options`. [`Find::First`] asks for each pattern's first match.
    pub fn with_options<S: Symbol>(
        patterns: impl IntoIterator<Item = impl AsRef<[S]>>,
        options: Options,
    ) -> Result<Self, Error> {
        let (mut symbols, mut spans) = (Vec::new(), Vec::new());
        for pattern in patterns {
            let start = symbols.len();
            limits::check_pattern(pattern.as_ref().len())?;
            symbols.extend(pattern.as_ref().iter().map(|&symbol| symbol.into()));
            limits::check_pattern(symbols.len())?;
            spans.push(start..symbols.len());
        }
        Self::checked(symbols, spans, options)
    }

    /// Takes each line of `source` that is not empty as a pattern, or fails as [`Self::new`] does.
    pub fn of_lines(source: &str, reading: Reading, options: Options) -> Result<Self, Error> {
        let limit = limits::PATTERN_SYMBOLS;
        let symbols = reading.text(source).map_err(|_| Error::PatternTooLarge { limit })?;
        let (mut spans, mut start) = (Vec::new(), 0);
        for line in symbols.split(|&symbol| symbol == '\n'.into() || symbol == '\r'.into()) {
            spans.extend((!line.is_empty()).then_some(start..start + line.len()));
            start += line.len() + 1;
        }
        Self::checked(symbols, spans, options)
    }

    fn checked(
        symbols: Vec<u32>,
        spans: Vec<Range<usize>>,
        options: Options,
    ) -> Result<Self, Error> {
        limits::check_pattern(spans.iter().map(Range::len).sum())?;
        Ok(Self { symbols, spans, options, trie: OnceLock::new() })
    }

    /// Where each pattern lies: in the source of [`Self::of_lines`], or else among all the patterns
    /// put end to end.
    pub fn spans(&self) -> &[Range<usize>] {
        &self.spans
    }

    /// The automaton, with its links.
    pub fn trie(&self) -> &Trie {
        self.trie.get_or_init(|| {
            let built = self.build(&mut Narrator::new(Silent, Find::All));
            built.expect("a silent probe never stops a run")
        })
    }

    /// For each pattern, where it starts in `text`. Nothing is counted, and no limit applies.
    pub fn matches<S: Symbol>(&self, text: &[S]) -> Vec<Vec<usize>> {
        let lists = search::Lists(vec![Vec::new(); self.spans.len()]);
        let mut tell = Narrator::new(lists, Find::All);
        let _ = search::search(self.trie(), text, self.options.find, &mut tell);
        tell.probe.0
    }

    /// Searches `text` and counts the work, within the budget.
    pub fn count<S: Symbol>(&self, text: &[S]) -> Findings {
        self.run(text, Collector::new(self.options, text.len(), &mut |_| ())).finish()
    }

    /// Tells a whole run, the building first, to a `probe` of your own, and gives the probe back.
    pub fn run<S: Symbol, P: Probe>(&self, text: &[S], probe: P) -> P {
        // One pattern's first match does not end the run, so the search itself sees to `find`.
        let mut tell = Narrator::new(probe, Find::All);
        let searched = self
            .build(&mut tell)
            .and_then(|trie| search::search(&trie, text, self.options.find, &mut tell));
        tell.end(searched)
    }

    /// What it would cost to find the same matches with one run of `kmp` for each pattern.
    pub fn kmp_reads(&self, text: &[u32]) -> KmpReads {
        let (find, n) = (self.options.find, text.len() as u64);
        let exact = self.spans.len() as u64 * n <= MOST_KMP_WORK;
        let reads = if exact {
            let one = |span: &Range<usize>| kmp::reads(&self.symbols[span.clone()], text, find);
            self.spans.iter().map(one).sum()
        } else if find == Find::All {
            self.spans.len() as u64 * n
        } else {
            // Each run reads as far as its pattern's first match.
            let reach = |(starts, span): (Vec<usize>, &Range<usize>)| {
                starts.first().map_or(n, |start| (start + span.len()) as u64)
            };
            self.matches(text).into_iter().zip(&self.spans).map(reach).sum()
        };
        KmpReads { reads, exact }
    }

    fn build<P: Probe>(&self, tell: &mut Narrator<P>) -> OrStop<Trie> {
        let mut trie = trie::build(&self.symbols, &self.spans, tell)?;
        links::add(&mut trie, tell)?;
        Ok(trie)
    }
}

//! The library's front door: a pattern and an algorithm, ready for any text.

use std::ops::Range;
use std::sync::OnceLock;

use crate::catalogue::Prepared;
use crate::model::alphabet::Alphabet;
use crate::model::definition::Entry;
use crate::model::table::{Shape, Tables};
use crate::run::method::Input;
use crate::run::narrator::Narrator;
use crate::run::probe::{Counter, Listener, Seeker, Silent};
use crate::structures::hashing::Hashing;
use crate::{
    Algorithm, Detail, Error, Family, Find, Matches, Options, Outcome, Probe, Step, Symbol, limits,
};

/// A pattern and the algorithm that looks for it.
#[derive(Clone, Debug)]
pub struct Searcher<S> {
    algorithm: Algorithm,
    /// Never empty.
    pattern: Vec<S>,
    pub(crate) options: Options,
    /// Built on the first uncounted search, and kept. A counted run builds its own, since that is
    /// part of what it counts and of what its budget limits.
    prepared: OnceLock<Prepared>,
}

impl<S: Symbol> Searcher<S> {
    /// Makes a searcher with the default [`Options`].
    ///
    /// # Errors
    /// If the pattern is empty, or it or its table is past the [`limits`].
    pub fn new(algorithm: Algorithm, pattern: &[S]) -> Result<Self, Error> {
        Self::with_options(algorithm, pattern, Options::default())
    }

    /// Makes a searcher, or fails as [`Searcher::new`] does or on an option out of its range.
    pub fn with_options(
        algorithm: Algorithm,
        pattern: &[S],
        options: Options,
    ) -> Result<Self, Error> {
        options.check()?;
        limits::check_pattern(pattern.len())?;
        let mut tables = algorithm.phases().iter().flat_map(|phase| phase.tables);
        if tables.any(|table| table.shape == Shape::Transitions) {
            let cells = Alphabet::of(pattern).len() as u64 * (pattern.len() as u64 + 1);
            if cells > limits::TABLE_CELLS as u64 {
                return Err(Error::TableTooLarge { cells, limit: limits::TABLE_CELLS });
            }
        }
        Ok(Self { algorithm, pattern: pattern.to_vec(), options, prepared: OnceLock::new() })
    }

    /// The algorithm.
    pub fn algorithm(&self) -> Algorithm {
        self.algorithm
    }

    /// The pattern.
    pub fn pattern(&self) -> &[S] {
        &self.pattern
    }

    /// How it would hash the windows of `text`, if it is of the Rabin–Karp family.
    pub fn hashing(&self, text: &[S]) -> Option<Hashing> {
        let hashes = self.algorithm.family() == Family::RabinKarp;
        hashes.then(|| Hashing::new(self.options, [&self.pattern, text]))
    }

    /// Where the pattern starts in `text`, in order. Nothing is counted, and no budget applies.
    pub fn matches<'a>(&'a self, text: &'a [S]) -> Matches<'a, S> {
        Matches::new(self.prepared(), self.input(text), self.options.find)
    }

    /// Where the pattern first starts in `text`.
    pub fn find(&self, text: &[S]) -> Option<usize> {
        self.matches(text).next()
    }

    /// Searches `text` and counts the work.
    pub fn count(&self, text: &[S]) -> Outcome {
        self.count_watched(text, &mut |_| ())
    }

    /// As [`count`](Self::count), but a long run tells the `watcher` now and then how far it has
    /// come, from 0 to 1.
    pub fn count_watched(&self, text: &[S], watcher: &mut dyn FnMut(f32)) -> Outcome {
        self.run(text, Counter::new(self.options.budget, text.len(), watcher)).finish()
    }

    /// How many numbers the search keeps from its preprocessing. No budget applies.
    pub fn table_size(&self) -> usize {
        self.prepared().size()
    }

    /// The tables, and the windows and states that a search of `text` goes through.
    pub fn detail(&self, text: &[S]) -> Detail {
        Detail::gather(self, text)
    }

    /// The steps with these `numbers`, as far as the run and its budget go. The steps before them
    /// are run but not kept.
    pub fn trace(&self, text: &[S], numbers: Range<u64>) -> Vec<Step> {
        struct Trace(Vec<Step>);
        impl Listener for Trace {
            fn step(&mut self, _: u64, step: Step) {
                self.0.push(step);
            }
        }
        let mut trace = Trace(Vec::new());
        self.seek(text, numbers.clone(), numbers.start, &mut trace);
        trace.0
    }

    /// Tells a whole run, preprocessing first, to a `probe` of your own, and gives the probe back.
    /// Only the probe limits the run: the budget does not.
    pub fn run<P: Probe>(&self, text: &[S], probe: P) -> P {
        let mut tell = Narrator::new(probe, self.options.find);
        let searched = Prepared::new(self.algorithm, &self.pattern, &mut tell)
            .and_then(|prepared| prepared.search(self.input(text), &mut tell));
        tell.end(searched)
    }

    /// Runs a [`Seeker`], within the budget.
    pub(crate) fn seek<'a>(
        &self,
        text: &[S],
        heard: Range<u64>,
        closes_at: u64,
        listener: &'a mut dyn Listener,
    ) -> Seeker<'a> {
        let end = heard.end.min(self.options.budget.saturating_add(1));
        let tables = Tables::blank(self.algorithm.phases(), &self.pattern);
        let heard = heard.start.min(end)..end;
        self.run(text, Seeker::new(heard, closes_at, listener, tables, text.len()))
    }

    fn prepared(&self) -> &Prepared {
        self.prepared.get_or_init(|| {
            let mut tell = Narrator::new(Silent, Find::All);
            Prepared::new(self.algorithm, &self.pattern, &mut tell)
                .expect("a silent probe never stops a run")
        })
    }

    fn input<'a>(&'a self, text: &'a [S]) -> Input<'a, S> {
        Input { pattern: &self.pattern, text, hashing: self.hashing(text) }
    }
}

impl Searcher<u32> {
    /// A cell of one of its tables, for that table's definition.
    pub(crate) fn entry<'a>(
        &'a self,
        text: &'a [u32],
        symbol: Option<u32>,
        at: usize,
    ) -> Entry<'a> {
        Entry { p: &self.pattern, m: self.pattern.len(), text, options: self.options, at, symbol }
    }
}

//! Searching a text that comes in chunks and is never held.
//!
//! KMP never backs up, so all that it carries from one chunk to the next is how much of the pattern
//! is matched. Its memory depends on the pattern alone.

use std::ops::ControlFlow;

use crate::families::knuth_morris_pratt::kmp::Kmp;
use crate::run::method::{Input, Method};
use crate::run::narrator::Narrator;
use crate::{Action, Error, Find, Probe, Step, Symbol, limits};

/// The loop of [`Algorithm::Kmp`](crate::Algorithm::Kmp), paused between chunks. However the text is
/// cut, its matches and its count are those of the whole.
///
/// ```
/// use needlework::stream::StreamSearcher;
///
/// let mut searcher = StreamSearcher::new(b"aba")?;
/// let mut starts = Vec::new();
/// for chunk in [&b"ab"[..], b"ab", b"a"] {
///     searcher.feed(chunk, |start| starts.push(start));
/// }
/// assert_eq!((starts, searcher.comparisons()), (vec![0, 2], 5));
/// # Ok::<(), needlework::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct StreamSearcher<S> {
    pattern: Vec<S>,
    kmp: Kmp,
    matched: usize,
    position: u64,
    comparisons: u64,
}

impl<S: Symbol> StreamSearcher<S> {
    /// Makes a searcher that has read nothing.
    ///
    /// # Errors
    /// If the pattern is empty, or past [`limits::PATTERN_SYMBOLS`].
    pub fn new(pattern: &[S]) -> Result<Self, Error> {
        limits::check_pattern(pattern.len())?;
        let kmp = Kmp::prepare(Input::of(pattern), &mut Narrator::silent())
            .expect("a silent probe never stops a run");
        Ok(Self { pattern: pattern.to_vec(), kmp, matched: 0, position: 0, comparisons: 0 })
    }

    /// Reads on, and calls `found` with the start of each match that ends in this `chunk`, counted
    /// from the start of the stream.
    pub fn feed(&mut self, chunk: &[S], found: impl FnMut(u64)) {
        let listener = Listener { offset: self.position, comparisons: 0, found };
        let mut tell = Narrator::new(listener, Find::All);
        let matched = self.kmp.scan(&self.pattern, chunk, [0, self.matched], &mut tell);
        self.matched = matched.expect("this probe never stops a run");
        self.position += chunk.len() as u64;
        self.comparisons += tell.probe.comparisons;
    }

    /// How many symbols it has read.
    pub fn position(&self) -> u64 {
        self.position
    }

    /// How many comparisons that took.
    pub fn comparisons(&self) -> u64 {
        self.comparisons
    }
}

struct Listener<F> {
    offset: u64,
    comparisons: u64,
    found: F,
}

impl<F: FnMut(u64)> Probe for Listener<F> {
    #[inline(always)]
    fn step(&mut self, step: Step) -> ControlFlow<()> {
        match step.action {
            Action::Compare { .. } => self.comparisons += 1,
            // A match that began in an earlier chunk has a start that wrapped below 0.
            Action::Match { start } => {
                (self.found)(self.offset.wrapping_add_signed(start as isize as i64));
            }
            _ => {}
        }
        ControlFlow::Continue(())
    }
}

//! Regular expressions, by Thompson's construction and a simulation of the set of live states.
//!
//! An expression of `m` symbols has an NFA of `O(m)` states. One pass over the text, in
//! `O(n·m)`, tells whether the whole of it is accepted and finds its leftmost-longest matches.
//!
//! | syntax | matches |
//! | --- | --- |
//! | `a`, `\*`, `\n`, `\r`, `\t` | that symbol |
//! | `.` | any symbol but a line end |
//! | `[a-z]`, `[^…]` | one symbol of a set, or outside it |
//! | `(…)`, `x\|y` | a group, and either side, which may be empty |
//! | `x*`, `x+`, `x?` | any number, at least one, at most one |
//!
//! What other dialects have besides is refused by name: see [`Fault`].

mod fault;
pub mod nfa;
mod parse;
pub mod simulate;
mod syntax;
mod view;

use std::ops::Range;
use std::sync::Arc;

pub use fault::Fault;
pub use nfa::{Move, MoveKind, Nfa};
pub use syntax::{Part, PartKind};
pub use view::{NfaCue, Thread};
pub(crate) use view::{Trail, picture};

use crate::run::narrator::Narrator;
use crate::run::probe::Silent;
use crate::run::recognizer::{Collector, Findings};
use crate::{Error, Find, Options, Phase, Probe, Reading, Symbol};

pub(crate) const PHASES: &[&Phase] = &[&nfa::BUILD, &simulate::SEARCH];

/// A regular expression, ready for any text.
///
/// ```
/// use needlework::machines::Regex;
///
/// let regex = Regex::new("(A*B|AC)D")?;
/// assert!(regex.accepts(b"AAAABD"));
/// assert_eq!(regex.matches(b"ACD, BD, AAC"), [0..3, 5..7]);
/// # Ok::<(), needlework::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Regex {
    nfa: Arc<Nfa>,
    pub(crate) options: Options,
}

impl Regex {
    /// Reads an expression for texts of characters, with the default [`Options`].
    ///
    /// # Errors
    /// If it is empty, has a [`Fault`], or is past the [`limits`](crate::limits).
    pub fn new(source: &str) -> Result<Self, Error> {
        Self::with_options(source, Reading::default(), Options::default())
    }

    /// The same, for texts that were made by this `reading`.
    pub fn with_options(source: &str, reading: Reading, options: Options) -> Result<Self, Error> {
        let syntax = Arc::new(parse::parse(source, reading)?);
        let nfa = Nfa::build(&syntax, &mut Narrator::new(Silent, Find::All));
        Ok(Self { nfa: Arc::new(nfa.expect("a silent probe never stops a run")), options })
    }

    /// The automaton.
    pub fn nfa(&self) -> &Nfa {
        &self.nfa
    }

    /// Whether the whole of `text` is in its language. No budget applies.
    pub fn accepts<S: Symbol>(&self, text: &[S]) -> bool {
        self.accepted(&self.unlimited(Find::First).count(text), text.len())
    }

    /// Whether a counted run that had these `findings` accepted its text of `n` symbols. One that
    /// was cut short has not.
    pub fn accepted(&self, findings: &Findings, n: usize) -> bool {
        if n == 0 {
            findings.outcome.complete && self.nfa.accepts_nothing_read()
        } else {
            findings.covers(n)
        }
    }

    /// The leftmost-longest matches that are not empty. They do not overlap. No budget applies.
    pub fn matches<S: Symbol>(&self, text: &[S]) -> Vec<Range<usize>> {
        let mut tell = Narrator::new(simulate::Spans::default(), self.options.find);
        let _ = simulate::search(&self.nfa, text, &mut tell);
        tell.probe.0
    }

    /// Searches `text` and counts the work, within the budget.
    pub fn count<S: Symbol>(&self, text: &[S]) -> Findings {
        self.run(text, Collector::new(self.options, text.len(), &mut |_| ())).finish()
    }

    /// Tells a whole run, the building first, to a `probe` of your own, and gives the probe back.
    pub fn run<S: Symbol, P: Probe>(&self, text: &[S], probe: P) -> P {
        let mut tell = Narrator::new(probe, self.options.find);
        let searched = Nfa::build(&self.nfa.syntax, &mut tell)
            .and_then(|nfa| simulate::search(&nfa, text, &mut tell));
        tell.end(searched)
    }

    fn unlimited(&self, find: Find) -> Self {
        Self { nfa: self.nfa.clone(), options: self.options.find(find).budget(u64::MAX) }
    }
}

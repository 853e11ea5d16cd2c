//! What the families with a tape, and no alignments, show beside it.

use super::many_patterns::{Listing, StateRow, TrieCue};
use super::regular_expressions::{NfaCue, Thread};

/// The automaton at one step. Long lists hold only the part around the action.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "js", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "js", serde(tag = "kind", rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum AutomatonState {
    /// Aho–Corasick's.
    Trie {
        /// The states that the step names: each one's number, and the start and the end of what it
        /// spells among the patterns.
        spelled: Vec<[usize; 3]>,
        /// The table of links.
        states: Vec<StateRow>,
        /// The patterns, with their matches.
        listings: Vec<Listing>,
        /// The pattern being inserted, or else the last that matched.
        pattern: Option<usize>,
        /// What to light up.
        #[cfg_attr(feature = "js", serde(skip))]
        cue: TrieCue,
    },
    /// A regular expression's.
    Nfa {
        /// The live states before the current symbol.
        before: Vec<Thread>,
        /// And after it, as far as they are known.
        after: Vec<Thread>,
        /// The states that this step added.
        added: Vec<usize>,
        /// What to light up.
        #[cfg_attr(feature = "js", serde(skip))]
        cue: NfaCue,
    },
}

//! What a step lights up in the trie, and how much of it is built.

use super::Trie;

/// What a step lights up in the trie.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct TrieCue {
    /// The current state.
    pub state: usize,
    /// Another that the step speaks of: a suffix being tried, or where a pattern ends.
    pub other: Option<usize>,
    /// The edge just taken, or just made.
    pub edge: Option<TrieEdge>,
    /// How much of the automaton exists so far.
    pub growth: Growth,
}

/// An edge, named by a state of which there is only one of its kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TrieEdge {
    /// The edge of the trie into this state.
    Into(usize),
    /// The failure link from this state. The root's is the loop for symbols with no edge.
    Failure(usize),
    /// The output link from this state.
    Output(usize),
}

/// How far the building has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs, reason = "each variant's line explains its fields")]
pub enum Growth {
    /// So many `states` exist, so many `patterns` are marked, and there are no links.
    Trie { states: usize, patterns: usize },
    /// The states before `state`, breadth first, have their links, and it has `made` of its two.
    Links { state: usize, made: u8 },
    /// It is finished.
    #[default]
    Whole,
}

impl Growth {
    /// Whether this `state` exists yet.
    pub fn has_state(self, state: usize) -> bool {
        !matches!(self, Self::Trie { states, .. } if state >= states)
    }

    /// Whether a pattern is marked at this `state` yet.
    pub fn has_mark(self, trie: &Trie, state: usize) -> bool {
        let marked = if let Self::Trie { patterns, .. } = self { patterns } else { usize::MAX };
        trie.patterns(state).next().is_some_and(|pattern| pattern < marked)
    }

    /// How many of this `state`'s links are settled: none, the failure link, or the output link too.
    pub fn links(self, trie: &Trie, state: usize) -> u8 {
        match self {
            Self::Trie { .. } => 0,
            Self::Links { state: current, made } if current == state => made,
            Self::Links { state: current, .. } => {
                2 * u8::from((trie.depth(state), state) < (trie.depth(current), current))
            }
            Self::Whole => 2,
        }
    }
}

//! The trie of the patterns: one state for each distinct prefix.
//!
//! A table of states × symbols would not fit, and is not needed. States are numbered as they are
//! made, so most edges lead to the next number and take no room. The others, at most one for each
//! pattern, go into a hash table.

use std::ops::Range;

use crate::run::prelude::*;

pseudocode! {
    mod line {
        "for each pattern";
        "  q ← 0";
        "  for each symbol c of it";
        "    if q has no edge for c";
        GROW: "      make one, to a new state";
        WALK: "    q ← edge(q, c)";
        MARK: "  mark q with the pattern";
    }
}

pub(super) const BUILD: Phase = Phase::building(&[], line::CODE, || TrieReason::BeginTrie.into())
    .with_variables(&[amount("q")]);
const EDGES: TableSpec = TableSpec::single("edge", Values::Amounts, Definition::NONE);

const NO_PATTERN: u32 = u32::MAX;

#[derive(Clone, Copy, Debug)]
pub(super) struct State {
    parent: u32,
    /// On the edge from the parent.
    symbol: u32,
    depth: u32,
    /// Where the first pattern that passes through it starts, among the dictionary's symbols.
    origin: u32,
    /// The first pattern that ends here.
    pattern: u32,
    pub fail: u32,
    /// 0 if there is no output link.
    pub out: u32,
    /// Whether any of its edges is in the hash table.
    branches: bool,
}

/// The Aho–Corasick automaton. State 0 is the root.
///
/// ```
/// use needlework::machines::Dictionary;
///
/// let dictionary = Dictionary::new(["he", "she"].map(str::as_bytes))?;
/// let trie = dictionary.trie();
/// let she = b"she".iter().try_fold(0, |state, &c| trie.edge(state, c.into())).unwrap();
/// assert_eq!((she, trie.failure(she), trie.output(she)), (5, 2, Some(2)));
/// # Ok::<(), needlework::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Trie {
    pub(super) states: Vec<State>,
    /// The states whose parent is not the one before them, by parent and symbol; 0 where free. Its
    /// length is a power of two, and it is never more than half full.
    slots: Vec<u32>,
    /// For each pattern, the next one that equals it.
    twins: Vec<u32>,
}

impl Trie {
    /// How many states there are.
    pub fn size(&self) -> usize {
        self.states.len()
    }

    /// Where the edge for `symbol` leads from `state`, if there is one.
    #[inline(always)]
    pub fn edge(&self, state: usize, symbol: u32) -> Option<usize> {
        let is_it = |child: &State| child.parent == state as u32 && child.symbol == symbol;
        if self.states.get(state + 1).is_some_and(is_it) {
            return Some(state + 1);
        }
        if !self.states[state].branches {
            return None;
        }
        let taken = self.slots_for(state, symbol).map(|slot| self.slots[slot] as usize);
        taken.take_while(|&child| child != 0).find(|&child| is_it(&self.states[child]))
    }

    /// The state whose edge leads to this one, and that edge's symbol. The root has none.
    pub fn parent(&self, state: usize) -> Option<(usize, u32)> {
        let State { parent, symbol, .. } = self.states[state];
        (state != 0).then_some((parent as usize, symbol))
    }

    /// How many symbols lead to it from the root.
    pub fn depth(&self, state: usize) -> usize {
        self.states[state].depth as usize
    }

    /// Where those symbols lie, as for [`Dictionary::spans`](super::Dictionary::spans).
    pub fn spelling(&self, state: usize) -> Range<usize> {
        let start = self.states[state].origin as usize;
        start..start + self.depth(state)
    }

    /// The state of its longest proper suffix that is in the trie.
    pub fn failure(&self, state: usize) -> usize {
        self.states[state].fail as usize
    }

    /// The state of its longest proper suffix that is a pattern.
    pub fn output(&self, state: usize) -> Option<usize> {
        Some(self.states[state].out as usize).filter(|&out| out != 0)
    }

    /// The patterns that it spells, in order.
    pub fn patterns(&self, state: usize) -> impl Iterator<Item = usize> {
        let known = |pattern: u32| (pattern != NO_PATTERN).then_some(pattern as usize);
        std::iter::successors(known(self.states[state].pattern), move |&at| known(self.twins[at]))
    }

    #[inline(always)]
    pub(super) fn ends_a_pattern(&self, state: usize) -> bool {
        self.states[state].pattern != NO_PATTERN
    }

    pub(super) fn pattern_count(&self) -> usize {
        self.twins.len()
    }

    #[inline(always)]
    fn slots_for(&self, state: usize, symbol: u32) -> impl Iterator<Item = usize> + use<> {
        let key = (state as u64) << 32 | u64::from(symbol);
        let first = key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - self.slots.len().ilog2());
        let mask = self.slots.len() - 1;
        (first as usize..).map(move |slot| slot & mask)
    }

    fn grow(&mut self, parent: usize, symbol: u32, origin: usize) -> usize {
        let child = self.states.len();
        let depth = self.states[parent].depth + 1;
        self.states.push(State {
            parent: parent as u32,
            symbol,
            depth,
            origin: origin as u32,
            ..ROOT
        });
        if child != parent + 1 {
            self.states[parent].branches = true;
            let free = self.slots_for(parent, symbol).find(|&slot| self.slots[slot] == 0);
            self.slots[free.expect("the table is never full")] = child as u32;
        }
        child
    }
}

const ROOT: State = State {
    parent: 0,
    symbol: 0,
    depth: 0,
    origin: 0,
    pattern: NO_PATTERN,
    fail: 0,
    out: 0,
    branches: false,
};

pub(super) fn build<P: Probe>(
    symbols: &[u32],
    spans: &[Range<usize>],
    tell: &mut Narrator<P>,
) -> OrStop<Trie> {
    tell.begin(&BUILD)?;
    let slots = vec![0; (2 * spans.len()).next_power_of_two()];
    let mut trie = Trie { states: vec![ROOT], slots, twins: vec![NO_PATTERN; spans.len()] };
    // For the first of several equal patterns, the latest of them.
    let mut last_twin: Vec<u32> = (0..spans.len() as u32).collect();
    for (pattern, span) in spans.iter().enumerate() {
        let mut q = 0;
        for &c in &symbols[span.clone()] {
            if let Some(to) = trie.edge(q, c) {
                let states = trie.size();
                tell.note(line::WALK, TrieReason::SharedEdge { pattern, from: q, to, states })?;
                q = to;
            } else {
                let to = trie.grow(q, c, span.start);
                tell.note(line::GROW | line::WALK, TrieReason::NewEdge { pattern, from: q, to })?;
                tell.write(EDGES.at(0), to as isize);
                q = to;
            }
        }
        let repeated = trie.ends_a_pattern(q);
        if repeated {
            let latest = &mut last_twin[trie.states[q].pattern as usize];
            trie.twins[*latest as usize] = pattern as u32;
            *latest = pattern as u32;
        } else {
            trie.states[q].pattern = pattern as u32;
        }
        let states = trie.size();
        tell.note(line::MARK, TrieReason::Marked { pattern, state: q, states, repeated })?;
        tell.write(EDGES.at(0), pattern as isize);
    }
    Ok(trie)
}

reasons! {
    /// Why the trie grows as it does. It has `states` states so far.
    TrieReason {
        /// Building begins.
        BeginTrie,
        /// An earlier pattern began as this `pattern` does, so the edge `from` a state `to` the next
        /// is there.
        SharedEdge { pattern: usize, from: usize, to: usize, states: usize },
        /// No earlier pattern went on `from` this state as this one does, so `to` is new.
        NewEdge { pattern: usize, from: usize, to: usize },
        /// The `pattern` ends at `state`; if it is `repeated`, so did an earlier one.
        Marked { pattern: usize, state: usize, states: usize, repeated: bool },
    }
}

impl Cue for TrieReason {
    fn assign(self, _m: usize, variables: &mut Variables) {
        if let Self::SharedEdge { from, to, .. } | Self::NewEdge { from, to, .. } = self {
            variables.change("q", from, to);
        }
    }
}

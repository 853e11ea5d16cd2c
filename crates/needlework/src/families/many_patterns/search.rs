//! The search. It fetches each text symbol once, and compares none: it looks edges up.
//!
//! When only each pattern's first match is wanted, an output chain is followed only as far as a
//! state that has reported before, since the rest of it has too. So `a`, `aa`, `aaa`, … in a text of
//! `a`s take linear time.

use std::ops::ControlFlow;

use super::Trie;
use crate::run::prelude::*;
use crate::{Find, Reason, Step};

pseudocode! {
    mod line {
        "q ← 0";
        "for i ← 0 to n − 1" | "for i ← 1 to n";
        "  while q has no edge for text[i]";
        "    if q = 0";
        STAY: "      next i";
        FAIL: "    q ← fail[q]";
        FOLLOW: "  q ← edge(q, text[i])";
        "  for u ← q, out[q], out[out[q]], …";
        REPORT: "    report each pattern marked at u";
    }
}

pub(super) const SEARCH: Phase = Phase::search(line::CODE, || ManyReason::BeginMany.into())
    .with_pointer("i")
    .with_variables(&[I, amount("q"), amount("u")]);

pub(super) fn search<S: Symbol, P: Probe>(
    trie: &Trie,
    text: &[S],
    find: Find,
    tell: &mut Narrator<P>,
) -> OrStop<Ending> {
    const BITS: usize = usize::BITS as usize;
    let [first, mut q, mut patterns_found] = tell.begin_or_resume(&SEARCH)?;
    let once = find == Find::First;
    // One bit for each state: whether it has reported.
    let mut reported = tell.saved_list().to_vec();
    reported.resize(if once { trie.size().div_ceil(BITS) } else { 0 }, 0);
    'text: for (i, &symbol) in text.iter().enumerate().skip(first) {
        tell.checkpoint_with_list([i, q, patterns_found], || reported.iter().copied())?;
        let mut action = Action::Read { i };
        let to = loop {
            if let Some(to) = trie.edge(q, symbol.into()) {
                break to;
            }
            if q == 0 {
                tell.step(line::STAY, action, ManyReason::StayAtRoot { i })?;
                continue 'text;
            }
            let to = trie.failure(q);
            tell.step(line::FAIL, action, ManyReason::TakeFailure { i, from: q, to })?;
            (q, action) = (to, Action::Note);
        };
        tell.step(line::FOLLOW, action, ManyReason::TakeEdge { i, from: q, to })?;
        q = to;

        let (mut from, mut next) =
            (q, if trie.ends_a_pattern(q) { Some(q) } else { trie.output(q) });
        while let Some(u) = next {
            if once {
                if reported[u / BITS] >> (u % BITS) & 1 == 1 {
                    break;
                }
                reported[u / BITS] |= 1 << (u % BITS);
            }
            let start = i + 1 - trie.depth(u);
            for pattern in trie.patterns(u) {
                let reason = ManyReason::PatternEnds { i, pattern, state: q, from, to: u };
                tell.found_span(line::REPORT, start..i + 1, Some(pattern), reason)?;
                patterns_found += usize::from(once);
            }
            (from, next) = (u, trie.output(u));
        }
        if patterns_found == trie.pattern_count() {
            return Ok(Ending::FirstMatch);
        }
    }
    Ok(Ending::TextRead)
}

/// The probe that only sorts the matches by pattern.
pub(super) struct Lists(pub Vec<Vec<usize>>);

impl Probe for Lists {
    #[inline(always)]
    fn step(&mut self, step: Step) -> ControlFlow<()> {
        if let Reason::ManyReason(ManyReason::PatternEnds { pattern, .. }) = step.reason
            && let Action::Match { start } = step.action
        {
            self.0[pattern].push(start);
        }
        ControlFlow::Continue(())
    }
}

reasons! {
    /// Why the automaton moves as it does on `text[i]`.
    ManyReason {
        /// The search begins.
        BeginMany,
        /// No pattern starts with it.
        StayAtRoot { i: usize },
        /// No edge `from` this state has it, so the failure link leads `to` a shorter suffix.
        TakeFailure { i: usize, from: usize, to: usize },
        /// Its edge leads `from` one state `to` another.
        TakeEdge { i: usize, from: usize, to: usize },
        /// In this `state` a `pattern` ends. It is marked at `to`: the state itself, or where the
        /// output link `from` another leads.
        PatternEnds { i: usize, pattern: usize, state: usize, from: usize, to: usize },
    }
}

impl Cue for ManyReason {
    fn assign(self, _m: usize, variables: &mut Variables) {
        variables.forget("u");
        match self {
            Self::BeginMany | Self::StayAtRoot { .. } => variables.set("q", 0),
            Self::TakeFailure { from, to, .. } | Self::TakeEdge { from, to, .. } => {
                variables.change("q", from, to)
            }
            Self::PatternEnds { i, state, to, .. } => {
                variables.set("i", i);
                variables.set("q", state);
                variables.set("u", to);
            }
        }
    }
}

//! What Sunday's two searches with a sorted pattern share: the good-suffix rule for any [`order`], and
//! the search that takes the larger of that shift and Quick Search's.
//!
//! Each shift is tried against the turns until one refutes it, which takes `O(m²)` at worst.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::families::boyer_moore::quick_search::QuickSearch;
use crate::run::prelude::*;
use crate::structures::order::{self, SHIFTS_CELLS, Turns};
use crate::structures::shift;

pseudocode! {
    mod build_line {
        "for d ← 1 to m, while an entry is empty";
        "  for k ← 0 to m − 1" | "  for k ← 1 to m";
        "    j ← order[k]";
        "    if j < d" | "    if j ≤ d";
        PASSED: "      slide[k] ← d, if empty";
        TEST: "    else if pattern[j] ≠ pattern[j − d]";
        CHANGED: "      slide[k] ← d, if empty; next d";
        WHOLE: "  slide[m] ← d, if empty" | "  slide[m + 1] ← d, if empty";
    }
}

pseudocode! {
    mod line {
        "s ← 0" | "s ← 1";
        "while s ≤ n − m" | "while s ≤ n − m + 1";
        "  for k ← 0 to m − 1" | "  for k ← 1 to m";
        "    j ← order[k]";
        TEST: "    if text[s + j] ≠ pattern[j]: break" | "    if text[s+j−1] ≠ pattern[j]: break";
        REPORT: "  if all were equal: report s";
        ORDER: "  a ← slide[k]";
        NEXT: "  b ← jump[text[s + m]], or 1";
        SHIFT: "  s ← s + max(a, b)";
    }
}

/// It fills these `tables`: the shifts for one order.
pub(super) const fn building(tables: &'static [&'static TableSpec]) -> Phase {
    const VARIABLES: &[Variable] = &[Variable::amount("d", Follows::ComparedWindow), order::K];
    Phase::building(tables, build_line::CODE, || SortedReason::BeginSlides.into())
        .with_variables(VARIABLES)
}

pub(super) const SEARCH: Phase = Phase::search(line::CODE, || SortedReason::BeginSorted.into())
    .with_ghosts(2)
    .with_variables(&[S, J_RISING, order::K, shift::FIRST_OFFER, shift::SECOND_OFFER]);

/// The `m` positions by their keys, from the least. Of equals, the rightmost comes first.
pub(super) fn sorted(m: usize, key: impl Fn(usize) -> isize) -> Vec<usize> {
    let keyed = BinaryHeap::from_iter((0..m).map(|j| (key(j), Reverse(j))));
    keyed.into_sorted_vec().into_iter().map(|(_, Reverse(j))| j).collect()
}

#[derive(Clone, Debug)]
pub(crate) struct SortedSearch {
    turns: Turns,
    past_end: QuickSearch,
}

impl SortedSearch {
    /// `turns` has its order already, and gets its shifts in the `phase` that [`building`] made.
    pub fn new<S: Symbol, P: Probe>(
        mut turns: Turns,
        phase: &Phase,
        input: Input<S>,
        tell: &mut Narrator<P>,
    ) -> OrStop<Self> {
        let (pattern, m) = (input.pattern, input.pattern.len());
        tell.begin(phase)?;
        turns.shifts = vec![0; m + 1];
        let (mut d, mut empty) = (0, m + 1);
        while empty > 0 {
            d += 1;
            for k in 0..=m {
                let j = turns.order.get(k).copied().unwrap_or(m);
                let (lines, is_last) = match j {
                    _ if k == m => (build_line::WHOLE, true),
                    _ if j < d => (build_line::PASSED, false),
                    _ if tell.compare(
                        Test::only(build_line::TEST),
                        (pattern, j),
                        (pattern, j - d),
                    )? =>
                    {
                        continue;
                    }
                    _ => (build_line::CHANGED, true),
                };
                let taken = turns.shifts[k] == 0;
                tell.slide(lines, d, 0, SortedReason::SlideFits { d, k, j, taken })?;
                if taken {
                    (turns.shifts[k], empty) = (d, empty - 1);
                    tell.write(SHIFTS_CELLS.at(k), d as isize);
                }
                if is_last || empty == 0 {
                    break;
                }
            }
        }
        Ok(Self { turns, past_end: QuickSearch::prepare(input, tell)? })
    }

    pub fn size(&self) -> usize {
        self.turns.size() + self.past_end.size()
    }

    #[inline(never)]
    pub fn search<S: Symbol, P: Probe>(
        &self,
        input: Input<S>,
        tell: &mut Narrator<P>,
    ) -> OrStop<Ending> {
        let (m, text) = (input.pattern.len(), input.text);
        let [mut s] = tell.begin_or_resume(&SEARCH)?;
        while s + m <= text.len() {
            tell.checkpoint([s])?;
            let k = self.turns.scan(input, s, line::TEST, tell)?;
            if k == m {
                tell.found(line::REPORT, s)?;
            }
            let offers = [self.turns.offer(k), self.past_end.peek(Lines::NONE, text, s + m, tell)?];
            s = shift::choose([line::ORDER, line::NEXT, line::SHIFT], s, offers, tell)?;
        }
        Ok(Ending::NoRoom)
    }
}

reasons! {
    /// Why the shifts for a sorted pattern are what they are.
    SortedReason {
        /// Building begins.
        BeginSlides,
        /// A shift of `d` would serve a failure at turn `k`, which is at `pattern[j]`. It is `taken`,
        /// unless a smaller one was.
        SlideFits { d: usize, k: usize, j: usize, taken: bool },
        /// The search begins.
        BeginSorted,
    }
}

impl Cue for SortedReason {
    fn assign(self, _m: usize, variables: &mut Variables) {
        if let Self::SlideFits { d, k, .. } = self {
            variables.set("d", d);
            variables.set("k", k);
        }
    }

    fn point(self, m: usize, cues: &mut Cues) {
        if let Self::SlideFits { k, j, .. } = self
            && k < m
        {
            cues.marks.focus = Some(j);
            cues.uses(order::ORDER_CELLS.at(k));
        }
    }
}

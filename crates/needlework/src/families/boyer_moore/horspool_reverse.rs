//! [`horspool`](super::horspool), comparing from right to left, as Levitin and Ziviani print it.
//!
//! The windows are the same, and only the order within each differs. So can the count.

use super::horspool::{self, Horspool};
use crate::run::prelude::*;
use crate::structures::distances;
use crate::structures::scan::scan_leftward;

pseudocode! {
    mod line {
        "s ← 0" | "s ← 1";
        "while s ≤ n − m" | "while s ≤ n − m + 1";
        "  j ← m − 1" | "  j ← m";
        "  while j ≥ 0" | "  while j ≥ 1";
        TEST: "    if text[s + j] ≠ pattern[j]: break" | "    if text[s+j−1] ≠ pattern[j]: break";
        RETREAT: "    j ← j − 1";
        REPORT: "  if j < 0: report s" | "  if j = 0: report s";
        SHIFT: "  s ← s + shift[text[s + m − 1]]";
    }
}

const SEARCH: Phase =
    Phase::search(line::CODE, || ReverseHorspoolReason::BeginHorspoolReverse.into())
        .with_variables(&[S, J_FALLING]);
const TEST: Test = Test { line: line::TEST, if_equal: line::RETREAT };

#[derive(Clone, Debug)]
pub(crate) struct HorspoolReverse(Horspool);

impl Method for HorspoolReverse {
    const INFO: Info = Info {
        id: "horspool-reverse",
        name: "Horspool (from the right)",
        phases: &[&horspool::BUILD, &SEARCH],
        reports: &[&distances::TABLE],
        access: Access::Comparisons,
        graph: None,
        complexity: Complexity::new(["O(m)", "O(σ)"], ["O(n·m)", "O(σ)"]),
        bound: None,
        best: Case::new(ALL_B, ALL_A, Formula::N_OVER_M),
        worst: Case::new(B_FIRST, ALL_A, Formula::N_TIMES_M),
    };

    fn prepare<S: Symbol, P: Probe>(input: Input<S>, tell: &mut Narrator<P>) -> OrStop<Self> {
        Horspool::prepare(input, tell).map(Self)
    }

    fn size(&self) -> usize {
        self.0.size()
    }

    fn search<S: Symbol, P: Probe>(
        &self,
        input: Input<S>,
        tell: &mut Narrator<P>,
    ) -> OrStop<Ending> {
        let m = input.pattern.len();
        let [mut s] = tell.begin_or_resume(&SEARCH)?;
        while let Some(&symbol) = input.text.get(s + m - 1) {
            tell.checkpoint([s])?;
            if scan_leftward(input, s, 0..m, TEST, tell)?.is_none() {
                tell.found(line::REPORT, s)?;
            }
            s = self.0.offer(symbol).follow(line::SHIFT, s, tell)?;
        }
        Ok(Ending::NoRoom)
    }
}

reasons! {
    /// This search's own reasons. Those for its shifts are in [`shift`](crate::structures::shift).
    ReverseHorspoolReason {
        /// The search begins.
        BeginHorspoolReverse,
    }
}

impl Cue for ReverseHorspoolReason {}

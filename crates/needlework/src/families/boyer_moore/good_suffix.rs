//! Feofiloff's second Boyer–Moore algorithm: the weak good-suffix rule alone.
//!
//! The pattern slides to the nearest place that agrees with the suffix just matched. It looks up no
//! text symbol, so it needs no alphabet; but when nothing matched it can slide only one place.
//!
//! ```
//! # use needlework::{Algorithm, Searcher};
//! let detail = Searcher::new(Algorithm::GoodSuffix, b"abcab")?.detail(b"xxcabcab");
//! assert_eq!(detail.windows, [0, 3]);
//! # Ok::<(), needlework::Error>(())
//! ```

use crate::run::prelude::*;
use crate::structures::reach::{self, Reach};
use crate::structures::scan::scan_leftward;
use crate::structures::suffix;

pseudocode! {
    mod line {
        "s ← 0" | "s ← 1";
        "while s ≤ n − m" | "while s ≤ n − m + 1";
        "  j ← m − 1" | "  j ← m";
        "  while j ≥ 0" | "  while j ≥ 1";
        TEST: "    if text[s + j] ≠ pattern[j]: break" | "    if text[s+j−1] ≠ pattern[j]: break";
        RETREAT: "    j ← j − 1";
        "  if j < 0" | "  if j = 0";
        REPORT: "    report s";
        "  if j = m − 1" | "  if j = m";
        ONE: "    s ← s + 1";
        "  else";
        SHIFT: "    s ← s + m − 1 − reach[j + 1]" | "    s ← s + m − reach[j + 1]";
    }
}

const SEARCH: Phase = Phase::search(line::CODE, || GoodSuffixReason::BeginGoodSuffix.into())
    .with_variables(&[S, J_FALLING]);
const TEST: Test = Test { line: line::TEST, if_equal: line::RETREAT };

#[derive(Clone, Debug)]
pub(crate) struct GoodSuffix(Reach);

impl Method for GoodSuffix {
    const INFO: Info = Info {
        id: "good-suffix",
        name: "Boyer–Moore (good suffix)",
        phases: &[&suffix::BUILD, &reach::BUILD, &SEARCH],
        reports: &[&reach::TABLE],
        access: Access::Comparisons,
        graph: None,
        complexity: Complexity::new(["O(m)", "O(m)"], ["O(n·m)", "O(m)"]),
        bound: None,
        best: Case::new(B_LAST, ALL_B, Formula::TWO_N_OVER_M),
        worst: Case::new(ALL_A, ALL_A, Formula::N_TIMES_M),
    };

    fn prepare<S: Symbol, P: Probe>(input: Input<S>, tell: &mut Narrator<P>) -> OrStop<Self> {
        Reach::build(input.pattern, tell).map(Self)
    }

    fn size(&self) -> usize {
        self.0.size()
    }

    fn search<S: Symbol, P: Probe>(
        &self,
        input: Input<S>,
        tell: &mut Narrator<P>,
    ) -> OrStop<Ending> {
        let (m, n) = (input.pattern.len(), input.text.len());
        let [mut s] = tell.begin_or_resume(&SEARCH)?;
        while s + m <= n {
            tell.checkpoint([s])?;
            let mismatch = scan_leftward(input, s, 0..m, TEST, tell)?;
            if mismatch.is_none() {
                tell.found(line::REPORT, s)?;
            }
            let lines = if mismatch == Some(m - 1) { line::ONE } else { line::SHIFT };
            s = self.0.offer(mismatch).follow(lines, s, tell)?;
        }
        Ok(Ending::NoRoom)
    }
}

reasons! {
    /// This search's own reasons. Those for its shifts are in [`shift`](crate::structures::shift).
    GoodSuffixReason {
        /// The search begins.
        BeginGoodSuffix,
    }
}

impl Cue for GoodSuffixReason {}

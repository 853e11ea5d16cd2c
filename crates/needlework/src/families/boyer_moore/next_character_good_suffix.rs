//! Feofiloff's third Boyer–Moore algorithm: the larger of the shifts that
//! [`next_character`](super::next_character) and [`good_suffix`](super::good_suffix) would make.
//!
//! ```
//! # use needlework::{Algorithm, Searcher};
//! let detail = Searcher::new(Algorithm::NextCharacterGoodSuffix, b"abcab")?.detail(b"xxcabbcab");
//! assert_eq!(detail.windows, [0, 3, 4]);
//! # Ok::<(), needlework::Error>(())
//! ```

use super::next_character::peek;
use crate::run::prelude::*;
use crate::structures::last::{self, Last};
use crate::structures::reach::{self, Reach};
use crate::structures::scan::scan_leftward;
use crate::structures::shift;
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
        PEEK: "  if s + m < n: c ← text[s + m]" | "  if s + m ≤ n: c ← text[s + m]";
        NEXT: "  a ← m − last[c], or 1 if s + m = n" | "  a ← m + 1 − last[c], or 1 if s+m > n";
        GOOD: "  b ← m−1−reach[j+1], or 1 if j = m−1" | "  b ← m − reach[j + 1], or 1 if j = m";
        SHIFT: "  s ← s + max(a, b)";
    }
}

const SEARCH: Phase = Phase::search(line::CODE, || BothReason::BeginBoth.into())
    .with_ghosts(2)
    .with_variables(&[S, J_FALLING, shift::FIRST_OFFER, shift::SECOND_OFFER]);
const TEST: Test = Test { line: line::TEST, if_equal: line::RETREAT };

#[derive(Clone, Debug)]
pub(crate) struct Both {
    last: Last,
    reach: Reach,
}

impl Method for Both {
    const INFO: Info = Info {
        id: "next-character-good-suffix",
        name: "Boyer–Moore (next + good suffix)",
        phases: &[&last::BUILD, &suffix::BUILD, &reach::BUILD, &SEARCH],
        reports: &[&last::TABLE, &reach::TABLE],
        access: Access::Comparisons,
        graph: None,
        complexity: Complexity::new(["O(m)", "O(m)"], ["O(n·m)", "O(m)"]),
        bound: None,
        best: Case::new(ALL_B, ALL_A, Formula::TWO_N_OVER_M),
        worst: Case::new(ALL_A, ALL_A, Formula::N_TIMES_M),
    };

    fn prepare<S: Symbol, P: Probe>(input: Input<S>, tell: &mut Narrator<P>) -> OrStop<Self> {
        Ok(Self {
            last: Last::build(input.pattern, tell)?,
            reach: Reach::build(input.pattern, tell)?,
        })
    }

    fn size(&self) -> usize {
        self.last.size() + self.reach.size()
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
            let offers =
                [peek(&self.last, input, s, line::PEEK, tell)?, self.reach.offer(mismatch)];
            s = shift::choose([line::NEXT, line::GOOD, line::SHIFT], s, offers, tell)?;
        }
        Ok(Ending::NoRoom)
    }
}

reasons! {
    /// This search's own reasons. Those for its shifts are in [`shift`].
    BothReason {
        /// The search begins.
        BeginBoth,
    }
}

impl Cue for BothReason {}

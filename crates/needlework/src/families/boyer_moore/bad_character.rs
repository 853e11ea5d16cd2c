//! Boyer–Moore with the bad-character rule alone, as in Sedgewick and Wayne's *Algorithms*, 5.3.
//!
//! After a mismatch, the pattern slides until its last copy of the text's symbol lies under that
//! symbol, or by one place if that would be backward. About `n/m` comparisons on a large alphabet,
//! and `n·m` at worst.
//!
//! ```
//! # use needlework::{Algorithm, Searcher};
//! let detail = Searcher::new(Algorithm::BadCharacter, b"NEEDLE")?.detail(b"INAHAYSTACKNEEDLEINA");
//! assert_eq!(detail.windows, [0, 6, 11, 12]);
//! # Ok::<(), needlework::Error>(())
//! ```

use crate::run::prelude::*;
use crate::structures::last::{self, Last};
use crate::structures::scan::scan_leftward;
use crate::structures::shift::{Offer, Rule};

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
        ONE: "    s ← s + 1";
        "  else";
        SHIFT: "    s ← s + max(1, j − last[text[s+j]])" | "    s ← s + max(1, j − last[text[s+j−1]])";
    }
}

const SEARCH: Phase = Phase::search(line::CODE, || BadCharacterReason::BeginBadCharacter.into())
    .with_ghosts(1)
    .with_variables(&[S, J_FALLING]);
const TEST: Test = Test { line: line::TEST, if_equal: line::RETREAT };

#[derive(Clone, Debug)]
pub(crate) struct BadCharacter(Last);

impl Method for BadCharacter {
    const INFO: Info = Info {
        id: "bad-character",
        name: "Boyer–Moore (bad character)",
        phases: &[&last::BUILD, &SEARCH],
        reports: &[&last::TABLE],
        access: Access::Comparisons,
        graph: None,
        complexity: Complexity::new(["O(m)", "O(σ)"], ["O(n·m)", "O(σ)"]),
        bound: None,
        best: Case::new(ALL_B, ALL_A, Formula::N_OVER_M),
        worst: Case::new(B_FIRST, ALL_A, Formula::N_TIMES_M),
    };

    fn prepare<S: Symbol, P: Probe>(input: Input<S>, tell: &mut Narrator<P>) -> OrStop<Self> {
        Last::build(input.pattern, tell).map(Self)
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
            s = match scan_leftward(input, s, 0..m, TEST, tell)? {
                Some(j) => {
                    self.0.bad_character(j, input.text[s + j]).follow(line::SHIFT, s, tell)?
                }
                None => {
                    tell.found(line::REPORT, s)?;
                    Offer::new(Rule::AfterMatch, 1).follow(line::ONE, s, tell)?
                }
            };
        }
        Ok(Ending::NoRoom)
    }
}

reasons! {
    /// This search's own reasons. Those for its shifts are in [`shift`](crate::structures::shift).
    BadCharacterReason {
        /// The search begins.
        BeginBadCharacter,
    }
}

impl Cue for BadCharacterReason {}

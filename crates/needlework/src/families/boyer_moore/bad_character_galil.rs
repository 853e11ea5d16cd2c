//! [`bad_character`](super::bad_character) with Galil's rule, as Georgia Tech's CS1332 teaches it.
//!
//! After a match the pattern slides by its period, which π gives, and the overlap is not compared again.
//! Without the good suffix, a text with no match can still cost `n·m`.

use crate::run::prelude::*;
use crate::structures::last::{self, Last};
use crate::structures::prefix;
use crate::structures::scan::scan_leftward;
use crate::structures::shift::{Offer, Rule};

pseudocode! {
    mod line {
        "s ← 0, known ← 0" | "s ← 1, known ← 0";
        "while s ≤ n − m" | "while s ≤ n − m + 1";
        "  j ← m − 1" | "  j ← m";
        "  while j ≥ known" | "  while j > known";
        TEST: "    if text[s + j] ≠ pattern[j]: break" | "    if text[s+j−1] ≠ pattern[j]: break";
        RETREAT: "    j ← j − 1";
        "  if j < known" | "  if j = known";
        REPORT: "    report s";
        PERIOD: "    known ← π[m − 1], s ← s + m − known" | "    known ← π[m], s ← s + m − known";
        "  else known ← 0";
        SHIFT: "    s ← s + max(1, j − last[text[s+j]])" | "    s ← s + max(1, j − last[text[s+j−1]])";
    }
}

const SEARCH: Phase = Phase::search(line::CODE, || BadGalilReason::BeginBadGalil.into())
    .with_ghosts(1)
    .with_variables(&[S, J_FALLING, KNOWN]);
const TEST: Test = Test { line: line::TEST, if_equal: line::RETREAT };

#[derive(Clone, Debug)]
pub(crate) struct BadGalil {
    last: Last,
    border: usize,
}

impl Method for BadGalil {
    const INFO: Info = Info {
        id: "bad-character-galil",
        name: "Boyer–Moore (bad character + Galil)",
        phases: &[&last::BUILD, &prefix::BORDERS, &SEARCH],
        reports: &[&last::TABLE, &prefix::TABLE],
        access: Access::Comparisons,
        graph: None,
        complexity: Complexity::new(["O(m)", "O(m)"], ["O(n·m)", "O(σ)"]),
        bound: None,
        best: Case::new(ALL_B, ALL_A, Formula::N_OVER_M),
        worst: Case::new(B_FIRST, ALL_A, Formula::N_TIMES_M),
    };

    fn prepare<S: Symbol, P: Probe>(input: Input<S>, tell: &mut Narrator<P>) -> OrStop<Self> {
        let last = Last::build(input.pattern, tell)?;
        let border = prefix::build(&prefix::BORDERS, input.pattern, tell)?[input.pattern.len() - 1];
        Ok(Self { last, border })
    }

    fn size(&self) -> usize {
        self.last.size() + 1
    }

    fn search<S: Symbol, P: Probe>(
        &self,
        input: Input<S>,
        tell: &mut Narrator<P>,
    ) -> OrStop<Ending> {
        let (m, n) = (input.pattern.len(), input.text.len());
        let [mut s, mut known] = tell.begin_or_resume(&SEARCH)?;
        while s + m <= n {
            tell.checkpoint([s, known])?;
            if let Some(j) = scan_leftward(input, s, known..m, TEST, tell)? {
                known = 0;
                s = self.last.bad_character(j, input.text[s + j]).follow(line::SHIFT, s, tell)?;
            } else {
                tell.found(line::REPORT, s)?;
                known = self.border;
                s = Offer::new(Rule::Border { known }, m - known).follow(line::PERIOD, s, tell)?;
            }
        }
        Ok(Ending::NoRoom)
    }
}

reasons! {
    /// This search's own reasons. Those for its shifts are in [`shift`](crate::structures::shift).
    BadGalilReason {
        /// The search begins.
        BeginBadGalil,
    }
}

impl Cue for BadGalilReason {}

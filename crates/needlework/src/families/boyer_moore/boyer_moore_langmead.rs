//! Boyer–Moore as Langmead's course has it: the extended bad-character rule, and the weak good suffix.
//!
//! The bad character goes to its nearest copy *left of the mismatch*, so it never points backward. The
//! good suffix may bring the symbol that failed to the same place again.

use crate::run::prelude::*;
use crate::structures::chains::{self, Chains};
use crate::structures::reach::{self, Reach};
use crate::structures::scan::scan_leftward;
use crate::structures::shift::{self, Offer, Rule};
use crate::structures::{last, suffix};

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
        PERIOD: "    s ← s + m − 1 − reach[0]" | "    s ← s + m − reach[1]";
        "  else";
        BAD: "    a ← j − nearest copy left of j";
        GOOD: "    b ← m − 1 − reach[j + 1], or 1" | "    b ← m − reach[j + 1], or 1";
        SHIFT: "    s ← s + max(a, b)";
    }
}

const SEARCH: Phase = Phase::search(line::CODE, || LangmeadReason::BeginLangmead.into())
    .with_ghosts(2)
    .with_variables(&[S, J_FALLING, shift::FIRST_OFFER, shift::SECOND_OFFER]);
const TEST: Test = Test { line: line::TEST, if_equal: line::RETREAT };

#[derive(Clone, Debug)]
pub(crate) struct Langmead {
    chains: Chains,
    reach: Reach,
}

impl Method for Langmead {
    const INFO: Info = Info {
        id: "boyer-moore-langmead",
        name: "Boyer–Moore (Langmead)",
        phases: &[&chains::BUILD, &suffix::BUILD, &reach::BUILD, &SEARCH],
        reports: &[&last::TABLE, &chains::PREVIOUS, &reach::TABLE],
        access: Access::Comparisons,
        graph: None,
        complexity: Complexity::new(["O(m)", "O(m)"], ["O(n·m)", "O(m)"]),
        bound: None,
        best: Case::new(ALL_B, ALL_A, Formula::N_OVER_M),
        worst: Case::new(ALL_A, ALL_A, Formula::N_TIMES_M),
    };

    fn prepare<S: Symbol, P: Probe>(input: Input<S>, tell: &mut Narrator<P>) -> OrStop<Self> {
        Ok(Self {
            chains: Chains::build(input.pattern, tell)?,
            reach: Reach::build(input.pattern, tell)?,
        })
    }

    fn size(&self) -> usize {
        self.chains.size() + self.reach.size()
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
            s = if let Some(j) = scan_leftward(input, s, 0..m, TEST, tell)? {
                let symbol = input.text[s + j];
                // The copies passed on the way have all been compared, so this at most doubles the work.
                let nearest = self.chains.positions(symbol).find(|&copy| copy < j);
                let rule = Rule::NearestLeft { j, symbol: symbol.into() };
                let bad = Offer::new(rule, nearest.map_or(j + 1, |copy| j - copy));
                let offers = [bad, self.reach.offer(Some(j))];
                shift::choose([line::BAD, line::GOOD, line::SHIFT], s, offers, tell)?
            } else {
                tell.found(line::REPORT, s)?;
                self.reach.offer(None).follow(line::PERIOD, s, tell)?
            };
        }
        Ok(Ending::NoRoom)
    }
}

reasons! {
    /// This search's own reasons. Those for its shifts are in [`shift`](crate::structures::shift).
    LangmeadReason {
        /// The search begins.
        BeginLangmead,
    }
}

impl Cue for LangmeadReason {}

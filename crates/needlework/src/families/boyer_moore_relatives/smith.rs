//! Smith's search of 1991: the larger of Horspool's shift and Sunday's.
//!
//! The symbol past the window mostly allows more than the one over the pattern's end, but not always.

use crate::families::boyer_moore::horspool::{self, Horspool};
use crate::families::boyer_moore::quick_search::{self, QuickSearch};
use crate::run::prelude::*;
use crate::structures::scan::scan_rightward;
use crate::structures::{distances, shift};

pseudocode! {
    mod line {
        "s ← 0" | "s ← 1";
        "while s ≤ n − m" | "while s ≤ n − m + 1";
        "  for j ← 0 to m − 1" | "  for j ← 1 to m";
        TEST: "    if text[s + j] ≠ pattern[j]: break" | "    if text[s+j−1] ≠ pattern[j]: break";
        REPORT: "  if all were equal: report s";
        END: "  if s + m = n: stop" | "  if s + m > n: stop";
        LAST: "  a ← shift[text[s + m − 1]]";
        NEXT: "  b ← jump[text[s + m]]";
        SHIFT: "  s ← s + max(a, b)";
    }
}

const SEARCH: Phase = Phase::search(line::CODE, || SmithReason::BeginSmith.into())
    .with_ghosts(2)
    .with_variables(&[S, J_RISING, shift::FIRST_OFFER, shift::SECOND_OFFER]);

#[derive(Clone, Debug)]
pub(crate) struct Smith(Horspool, QuickSearch);

impl Method for Smith {
    const INFO: Info = Info {
        id: "smith",
        name: "Smith",
        phases: &[&horspool::BUILD, &quick_search::BUILD, &SEARCH],
        reports: &[&distances::TABLE, &distances::PAST_END],
        access: Access::Comparisons,
        graph: None,
        complexity: Complexity::new(["O(m)", "O(σ)"], ["O(n·m)", "O(σ)"]),
        bound: None,
        best: Case::new(ALL_B, ALL_A, Formula::THREE_N_OVER_M),
        worst: Case::new(ALL_A, ALL_A, Formula::N_TIMES_M),
    };

    fn prepare<S: Symbol, P: Probe>(input: Input<S>, tell: &mut Narrator<P>) -> OrStop<Self> {
        Ok(Self(Horspool::prepare(input, tell)?, QuickSearch::prepare(input, tell)?))
    }

    fn size(&self) -> usize {
        self.0.size() + self.1.size()
    }

    fn search<S: Symbol, P: Probe>(
        &self,
        input: Input<S>,
        tell: &mut Narrator<P>,
    ) -> OrStop<Ending> {
        let (m, text) = (input.pattern.len(), input.text);
        let [mut s] = tell.begin_or_resume(&SEARCH)?;
        while s + m <= text.len() {
            tell.checkpoint([s])?;
            let i = s + m - 1;
            match scan_rightward(input, s, 0..m, Test::only(line::TEST), tell)? {
                None => tell.found(line::REPORT, s)?,
                Some(j) if j + 1 < m && i + 1 < text.len() => {
                    tell.step(Lines::NONE, Action::Read { i }, SmithReason::ReadUnseen { i })?;
                }
                Some(_) => {}
            }
            let next = self.1.peek(Lines::NONE, text, s + m, tell)?;
            s = if s + m == text.len() {
                next.follow(line::END, s, tell)?
            } else {
                shift::choose(
                    [line::LAST, line::NEXT, line::SHIFT],
                    s,
                    [self.0.offer(text[i]), next],
                    tell,
                )?
            };
        }
        Ok(Ending::NoRoom)
    }
}

reasons! {
    /// This search's own reasons. Those for its shifts are in [`shift`].
    SmithReason {
        /// The search begins.
        BeginSmith,
        /// The shift needs `text[i]`, which is in the window but was not compared.
        ReadUnseen { i: usize },
    }
}

impl Cue for SmithReason {}

//! Berry and Ravindran's search of 1999: Quick Search with the *two* symbols past the window.
//!
//! It can shift by `m + 2`, and pays two reads for it.

use crate::families::boyer_moore::next_character::NextCharacterReason;
use crate::run::prelude::*;
use crate::structures::pairs::{self, Pairs};
use crate::structures::scan::scan_rightward;
use crate::structures::shift::{Offer, Rule};

pseudocode! {
    mod line {
        "s ← 0" | "s ← 1";
        "while s ≤ n − m" | "while s ≤ n − m + 1";
        "  for j ← 0 to m − 1" | "  for j ← 1 to m";
        TEST: "    if text[s + j] ≠ pattern[j]: break" | "    if text[s+j−1] ≠ pattern[j]: break";
        REPORT: "  if all were equal: report s";
        PEEK: "  a ← text[s + m]";
        PEEK_FURTHER: "  b ← text[s + m + 1]";
        SHIFT: "  s ← s + pair[a][b]";
        AT_END: "    or the least that the text's end allows";
    }
}

const SEARCH: Phase =
    Phase::search(line::CODE, || BerryReason::BeginBerry.into()).with_variables(&[S, J_RISING]);

#[derive(Clone, Debug)]
pub(crate) struct BerryRavindran(Pairs);

impl Method for BerryRavindran {
    const INFO: Info = Info {
        id: "berry-ravindran",
        name: "Berry–Ravindran",
        phases: &[&pairs::BUILD_AHEAD, &SEARCH],
        reports: &[&pairs::AHEAD],
        access: Access::Comparisons,
        graph: None,
        complexity: Complexity::new(["O(m + σ²)", "O(σ²)"], ["O(n·m)", "O(σ²)"]),
        bound: None,
        best: Case::new(ALL_B, ALL_A, Formula::THREE_N_OVER_M),
        worst: Case::new(ALL_A, ALL_A, Formula::N_TIMES_M),
    };

    fn prepare<S: Symbol, P: Probe>(input: Input<S>, tell: &mut Narrator<P>) -> OrStop<Self> {
        Pairs::ahead(input.pattern, tell).map(Self)
    }

    fn longest_shift(m: usize, _n: usize) -> usize {
        m + 2
    }

    fn size(&self) -> usize {
        self.0.size()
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
            if scan_rightward(input, s, 0..m, Test::only(line::TEST), tell)?.is_none() {
                tell.found(line::REPORT, s)?;
            }
            let i = s + m;
            let Some(&first) = text.get(i) else {
                Offer::new(Rule::TextEnd, 1).follow(line::AT_END, s, tell)?;
                break;
            };
            tell.step(line::PEEK, Action::Read { i }, NextCharacterReason::Peek { i })?;
            if let Some(&second) = text.get(i + 1) {
                tell.step(
                    line::PEEK_FURTHER,
                    Action::Read { i: i + 1 },
                    BerryReason::PeekFurther { i: i + 1 },
                )?;
                s = self.0.offer(first, second).follow(line::SHIFT, s, tell)?;
            } else {
                let d = self.0.least_after(first);
                s += d;
                tell.slide(line::AT_END, s, 0, BerryReason::HalfPair { i, d })?;
            }
        }
        Ok(Ending::NoRoom)
    }
}

reasons! {
    /// This search's own reasons.
    BerryReason {
        /// The search begins.
        BeginBerry,
        /// `text[i]` is the second symbol past the window.
        PeekFurther { i: usize },
        /// `text[i]` is the text's last symbol, and the least entry of its row is `d`.
        HalfPair { i: usize, d: usize },
    }
}

impl Cue for BerryReason {
    fn point(self, _m: usize, cues: &mut Cues) {
        match self {
            Self::BeginBerry => {}
            Self::PeekFurther { i } => cues.span(Lane::Top, Role::Pair, i - 1..i + 1),
            Self::HalfPair { i, .. } => cues.marks.focus = Some(i),
        }
    }
}

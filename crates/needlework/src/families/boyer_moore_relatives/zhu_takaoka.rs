//! Zhu and Takaoka's search of 1987: Boyer–Moore whose bad character is the window's last two symbols.
//!
//! Over a small alphabet every symbol lies near the pattern's end, but a given pair need not.

use super::smith::SmithReason;
use crate::run::prelude::*;
use crate::structures::pairs::{self, Pairs};
use crate::structures::scan::scan_leftward;
use crate::structures::shift::{self, Offer, Rule};
use crate::structures::strong_suffix::{self, StrongSuffix};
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
        PERIOD: "    s ← s + period";
        "  else";
        PAIR: "    a ← pair[text[s+m−2]][text[s+m−1]]";
        GOOD: "    b ← goodSuffix[j]";
        SHIFT: "    s ← s + max(a, b)";
    }
}

const SEARCH: Phase = Phase::search(line::CODE, || ZhuTakaokaReason::BeginZhuTakaoka.into())
    .with_ghosts(2)
    .with_variables(&[S, J_FALLING, shift::FIRST_OFFER, shift::SECOND_OFFER]);
const TEST: Test = Test { line: line::TEST, if_equal: line::RETREAT };

#[derive(Clone, Debug)]
pub(crate) struct ZhuTakaoka(Pairs, StrongSuffix);

impl Method for ZhuTakaoka {
    const INFO: Info = Info {
        id: "zhu-takaoka",
        name: "Zhu–Takaoka",
        phases: &[&pairs::BUILD_BEHIND, &suffix::BUILD, &strong_suffix::BUILD, &SEARCH],
        reports: &[&pairs::BEHIND, &strong_suffix::TABLE],
        access: Access::Comparisons,
        graph: None,
        complexity: Complexity::new(["O(m + σ²)", "O(m + σ²)"], ["O(n·m)", "O(m + σ²)"]),
        bound: None,
        best: Case::new(ALL_B, ALL_A, Formula::TWO_N_OVER_M),
        worst: Case::new(ALL_A, ALL_A, Formula::N_TIMES_M),
    };

    fn prepare<S: Symbol, P: Probe>(input: Input<S>, tell: &mut Narrator<P>) -> OrStop<Self> {
        Ok(Self(Pairs::behind(input.pattern, tell)?, StrongSuffix::build(input.pattern, tell)?))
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
            s = if let Some(j) = scan_leftward(input, s, 0..m, TEST, tell)? {
                // A pattern of one symbol has no pair, and all its entries are 1.
                let i = s + m.saturating_sub(2);
                if i < s + j {
                    tell.step(Lines::NONE, Action::Read { i }, SmithReason::ReadUnseen { i })?;
                }
                let offers = [self.0.offer(text[i], text[s + m - 1]), self.1.offer(j)];
                shift::choose([line::PAIR, line::GOOD, line::SHIFT], s, offers, tell)?
            } else {
                tell.found(line::REPORT, s)?;
                Offer::new(Rule::Period { known: 0 }, self.1.period()).follow(
                    line::PERIOD,
                    s,
                    tell,
                )?
            };
        }
        Ok(Ending::NoRoom)
    }
}

reasons! {
    /// This search's own reasons. Those for its shifts are in [`shift`](crate::structures::shift).
    ZhuTakaokaReason {
        /// The search begins.
        BeginZhuTakaoka,
    }
}

impl Cue for ZhuTakaokaReason {}

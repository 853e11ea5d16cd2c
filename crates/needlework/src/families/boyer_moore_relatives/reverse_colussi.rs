//! Colussi's reverse search, of 1994: the last symbol first, and then the positions that rule out the
//! least shifts. When the last symbol fails, the shift also agrees with the end of the window before.
//!
//! The handbook states at most `2n` comparisons. That holds only up to the first match, since nothing is
//! kept after one: `aaa` in `aaaaaaa` costs 15.

use super::reverse_colussi_tables::{self as tables, Grid};
use crate::run::prelude::*;
use crate::structures::order::{self, Turns};
use crate::structures::suffix;

pseudocode! {
    mod line {
        "s ← 0, d ← m" | "s ← 1, d ← m";
        "while s ≤ n − m" | "while s ≤ n − m + 1";
        "  for k ← 0 to m − 1" | "  for k ← 1 to m";
        "    j ← order[k]";
        TEST: "    if text[s + j] ≠ pattern[j]: break" | "    if text[s+j−1] ≠ pattern[j]: break";
        REPORT: "  if all were equal: report s";
        AFTER: "  if k = 0: d ← after[text[s + j]][d]" | "  if k = 1: d ← after[text[s+j−1]][d]";
        ORDER: "  else d ← slide[k]";
        SHIFT: "  s ← s + d";
    }
}

const SEARCH: Phase =
    Phase::search(line::CODE, || ReverseColussiReason::BeginReverseColussi.into())
        .with_variables(&[S, J_RISING, order::K]);

#[derive(Clone, Debug)]
pub(crate) struct ReverseColussi(Turns, Grid);

impl Method for ReverseColussi {
    const INFO: Info = Info {
        id: "reverse-colussi",
        name: "Reverse Colussi",
        phases: &[&suffix::BUILD, &tables::BUILD_ORDER, &tables::BUILD_GRID, &SEARCH],
        reports: &[&tables::ORDER, &tables::SHIFTS, &tables::GRID],
        access: Access::Comparisons,
        graph: None,
        complexity: Complexity::new(["O(m²)", "O(m·σ)"], ["O(n·m)", "O(m·σ)"]),
        bound: None,
        best: Case::new(ALL_B, ALL_A, Formula::N_OVER_M),
        worst: Case::new(ALL_A, ALL_A, Formula::N_TIMES_M),
    };

    fn prepare<S: Symbol, P: Probe>(input: Input<S>, tell: &mut Narrator<P>) -> OrStop<Self> {
        Ok(Self(tables::turns(input.pattern, tell)?, Grid::build(input.pattern, tell)?))
    }

    fn size(&self) -> usize {
        self.0.size() + self.1.size()
    }

    fn search<S: Symbol, P: Probe>(
        &self,
        input: Input<S>,
        tell: &mut Narrator<P>,
    ) -> OrStop<Ending> {
        let m = input.pattern.len();
        // How much of the window before lies in this one.
        let [mut s, mut overlap] = tell.begin_or_resume(&SEARCH)?;
        while let Some(&symbol) = input.text.get(s + m - 1) {
            tell.checkpoint([s, overlap])?;
            let (k, from) = (self.0.scan(input, s, line::TEST, tell)?, s);
            if k == m {
                tell.found(line::REPORT, s)?;
            }
            if k > 0 {
                s = self.0.offer(k).follow(line::ORDER | line::SHIFT, s, tell)?;
            } else {
                let (i, before) = (s + m - 1, m - overlap);
                let d = self.1.get(symbol, before);
                s += d;
                let reason = ReverseColussiReason::ByBothEnds {
                    i,
                    symbol: symbol.into(),
                    before,
                    overlaps: overlap > 0,
                    d,
                };
                tell.slide(line::AFTER | line::SHIFT, s, 0, reason)?;
            }
            overlap = m - (s - from);
        }
        Ok(Ending::NoRoom)
    }
}

reasons! {
    /// This search's own reasons.
    ReverseColussiReason {
        /// The search begins.
        BeginReverseColussi,
        /// `text[i]`, which is `symbol`, failed at the end, after a shift of `before` from a window that
        /// `overlaps` this one, or not. The entry is `d`.
        ByBothEnds { i: usize, symbol: u32, before: usize, overlaps: bool, d: usize },
    }
}

impl Cue for ReverseColussiReason {
    /// A peg marks where the window before ended. A bracket there would run into the turns' numbers.
    fn pin(self) -> Option<Pin> {
        let Self::ByBothEnds { i, before, overlaps: true, .. } = self else { return None };
        Some(Pin { column: i - before, number: None, lasting: false })
    }

    fn point(self, _m: usize, cues: &mut Cues) {
        if let Self::ByBothEnds { i, symbol, before, .. } = self {
            cues.uses(tables::GRID.of(symbol, before - 1));
            cues.marks.focus = Some(i);
            cues.tie(Lane::Pattern, Role::LastCharacter, i..i + 1);
        }
    }
}

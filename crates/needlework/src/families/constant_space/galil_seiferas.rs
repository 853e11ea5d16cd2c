//! Galil and Seiferas's search, of 1983: the first that was linear in constant space.
//!
//! The part after the [cut](super::prefix_periods) has at most one short period. So after `q` of its symbols
//! match, the shift is that period if they are just its extent, and otherwise `⌊q/4⌋ + 1` is safe. The part
//! before the cut is compared only where the rest has matched. At most `5n` comparisons.
//!
//! The handbook's code compares the two strings' terminators, and so misses a match at the text's end.

use super::prefix_periods::{self, Decomposition, POWER, show_periods};
use crate::run::prelude::*;
use crate::structures::scan::scan_rightward;

pseudocode! {
    mod line {
        "s ← 0, q ← 0" | "s ← 1, q ← 0";
        "while s ≤ n − m" | "while s ≤ n − m + 1";
        "  for each j from cut + q on";
        TEST: "    if text[s + j] ≠ pattern[j]: break" | "    if text[s+j−1] ≠ pattern[j]: break";
        ADVANCE: "    q ← q + 1";
        LEFT: "  if all were equal: compare before the cut";
        REPORT: "    if all were equal: report s";
        "  if q = extent";
        PERIOD: "    s ← s + period, q ← q − period";
        QUARTER: "  else s ← s + 1 + ⌊q/4⌋, q ← 0";
    }
}

const SEARCH: Phase = Phase::search(line::CODE, || SeiferasReason::BeginSeiferas.into())
    .with_variables(&[S, J_RISING, Variable::amount("q", Follows::Equalities)]);
const TEST: Test = Test { line: line::TEST, if_equal: line::ADVANCE };

#[derive(Clone, Debug)]
pub(crate) struct GalilSeiferas(Decomposition);

impl Method for GalilSeiferas {
    const INFO: Info = Info {
        id: "galil-seiferas",
        name: "Galil–Seiferas",
        phases: &[&prefix_periods::BUILD, &SEARCH],
        reports: &[&prefix_periods::CUT, &prefix_periods::PERIOD, &prefix_periods::EXTENT],
        access: Access::Comparisons,
        graph: None,
        complexity: Complexity::new(["O(m)", "O(1)"], ["O(n)", "O(1)"]),
        bound: Some(Formula::new("5n", |n, _| 5 * n)),
        best: Case::new(ALL_B, ALL_A, Formula::N),
        worst: Case::new(B_LAST, |m, at| at % m == m - 1, Formula::new("4n", |n, _| 4 * n)),
    };

    fn prepare<S: Symbol, P: Probe>(input: Input<S>, tell: &mut Narrator<P>) -> OrStop<Self> {
        prefix_periods::decompose(input.pattern, tell).map(Self)
    }

    fn size(&self) -> usize {
        3
    }

    fn search<S: Symbol, P: Probe>(
        &self,
        input: Input<S>,
        tell: &mut Narrator<P>,
    ) -> OrStop<Ending> {
        let (m, Decomposition { cut, period, extent }) = (input.pattern.len(), self.0);
        let [mut s, mut known] = tell.begin_or_resume(&SEARCH)?;
        while s + m <= input.text.len() {
            tell.checkpoint([s, known])?;
            let end = scan_rightward(input, s, cut + known..m, TEST, tell)?.unwrap_or(m);
            if end == m && scan_rightward(input, s, 0..cut, Test::only(line::LEFT), tell)?.is_none()
            {
                tell.found(line::REPORT, s)?;
            }
            let (q, from) = (end - cut, s);
            let (lines, reason);
            if q == extent {
                (s, known) = (s + period, q - period);
                (lines, reason) =
                    (line::PERIOD, SeiferasReason::WholeExtent { s: from, cut, period, extent });
            } else {
                (s, known) = (s + 1 + q / POWER, 0);
                (lines, reason) = (line::QUARTER, SeiferasReason::Quarter { cut, q });
            }
            tell.step(lines, Action::Slide { window: s as isize, known_from: cut, known }, reason)?;
        }
        Ok(Ending::NoRoom)
    }
}

reasons! {
    /// Why the pattern moves as it does.
    SeiferasReason {
        /// The search begins.
        BeginSeiferas,
        /// Just the `extent` after the `cut` matched at window `s`, so the shift is its `period`.
        WholeExtent { s: usize, cut: usize, period: usize, extent: usize },
        /// `q` symbols after the `cut` matched, which is not the extent.
        Quarter { cut: usize, q: usize },
    }
}

impl Cue for SeiferasReason {
    fn assign(self, _m: usize, variables: &mut Variables) {
        let (from, to) = match self {
            Self::BeginSeiferas => (0, 0),
            Self::WholeExtent { period, extent, .. } => (extent, extent - period),
            Self::Quarter { q, .. } => (q, 0),
        };
        variables.change("q", from, to);
    }

    fn point(self, _m: usize, cues: &mut Cues) {
        if let Self::WholeExtent { s, cut, period, extent } = self {
            cues.used.extend([prefix_periods::PERIOD.at(0), prefix_periods::EXTENT.at(0)]);
            show_periods(Lane::Top, s + cut, period, extent, cues);
        }
    }

    fn linger(self, _m: usize, cues: &mut Cues) {
        if let Self::WholeExtent { cut, .. } | Self::Quarter { cut, .. } = self {
            cues.marks.cut = Some(cut).filter(|&cut| cut > 0);
        }
    }
}

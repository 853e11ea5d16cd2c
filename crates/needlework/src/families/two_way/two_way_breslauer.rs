//! [`two_way`](super::two_way) with fewer comparisons: at most `n + ⌊(n − m)/2⌋`, the bound of
//! Breslauer (1996).
//!
//! Once a right part has matched, no text up to that window's end is compared again. To afford
//! that, every window that overlaps it must lie one of the pattern's [`periods`] further on.
//!
//! The rule was worked out from the paper's abstract, not read from the paper. The conformance
//! suite checks the bound on all short binary and ternary inputs.
//!
//! ```
//! # use needlework::{Algorithm, Searcher};
//! let searcher = Searcher::new(Algorithm::TwoWayBreslauer, b"aaabaa")?;
//! assert_eq!(searcher.count(b"aaabaaabaaabaa").counts.comparisons, 14); // `two-way` makes 18
//! # Ok::<(), needlework::Error>(())
//! ```

use super::two_way::TwoWayReason;
use crate::run::prelude::*;
use crate::structures::cut;
use crate::structures::periods::{self, Periods};
use crate::structures::scan::scan_leftward;
use crate::structures::scan::scan_rightward;

pseudocode! {
    mod line {
        START: "s ← 0, seen ← 0" | "s ← 1, seen ← 1";
        "while s ≤ n − m" | "while s ≤ n − m + 1";
        "  known ← max(0, seen − s)";
        "  for j ← max(cut, known) to m − 1" | "  for j ← max(cut, known + 1) to m";
        RIGHT: "    if text[s + j] ≠ pattern[j]: break" | "    if text[s+j−1] ≠ pattern[j]: break";
        "  if one differed";
        PASS: "    s ← s + j − cut + 1";
        "    if s < seen and s−seen+m is no period";
        ROUND: "      s ← seen − m + the next period";
        "  else";
        "    for j ← cut − 1 downto known" | "    for j ← cut − 1 downto known + 1";
        LEFT: "      if text[s + j] ≠ pattern[j]: break" | "      if text[s+j−1] ≠ pattern[j]: break";
        "    if all were equal";
        REPORT: "      report s";
        SHIFT: "    seen ← s + m, s ← s + period";
    }
}

const SEARCH: Phase = Phase::search(line::CODE, || BreslauerReason::BeginBreslauer.into())
    .with_variables(&[S, J_RISING, KNOWN]);

#[derive(Clone, Debug)]
pub(crate) struct Breslauer {
    cut: usize,
    periods: Periods,
}

impl Method for Breslauer {
    const INFO: Info = Info {
        id: "two-way-breslauer",
        name: "Two-Way (Breslauer)",
        phases: &[&cut::FIRST, &cut::SECOND, &periods::BORDERS, &periods::BUILD, &SEARCH],
        reports: &[&cut::CUT],
        access: Access::Comparisons,
        graph: None,
        complexity: Complexity::new(["O(m)", "O(m)"], ["O(n)", "O(log m)"]),
        bound: Some(Formula::new("n + ⌊(n − m)/2⌋", |n, m| n + (n - m) / 2)),
        best: Case::new(B_LAST, ALL_B, Formula::TWO_N_OVER_M),
        worst: Case::new(
            B_IN_THE_MIDDLE,
            |m, at| at % m == m / 2,
            Formula::new("1.5n", |n, _| 3 * n / 2),
        ),
    };

    fn prepare<S: Symbol, P: Probe>(input: Input<S>, tell: &mut Narrator<P>) -> OrStop<Self> {
        Ok(Self {
            cut: cut::find(input.pattern, tell)?.start,
            periods: Periods::build(input.pattern, tell)?,
        })
    }

    fn size(&self) -> usize {
        1 + self.periods.size()
    }

    fn search<S: Symbol, P: Probe>(
        &self,
        input: Input<S>,
        tell: &mut Narrator<P>,
    ) -> OrStop<Ending> {
        let (m, n) = (input.pattern.len(), input.text.len());
        let (cut, period) = (self.cut, self.periods.at_least(1));
        let [mut s, mut seen] = tell.begin_or_resume(&SEARCH)?;
        if !tell.is_resuming() {
            tell.note(line::START, TwoWayReason::FromCut { cut })?;
        }
        while s + m <= n {
            tell.checkpoint([s, seen])?;
            let known = seen.saturating_sub(s);
            let right = cut.max(known)..m;
            if let Some(j) = scan_rightward(input, s, right, Test::only(line::RIGHT), tell)? {
                let past = s + j - cut + 1;
                s = if past < seen {
                    seen - m + self.periods.at_least(past + m - seen)
                } else {
                    past
                };
                let known = seen.saturating_sub(s);
                if s == past {
                    tell.slide(
                        line::PASS,
                        s,
                        known,
                        TwoWayReason::PassMismatch { s, cut, j, known },
                    )?;
                } else {
                    let reason = BreslauerReason::RoundUp { s, cut, past, known };
                    tell.slide(line::PASS | line::ROUND, s, known, reason)?;
                }
                continue;
            }
            if scan_leftward(input, s, known..cut, Test::only(line::LEFT), tell)?.is_none() {
                tell.found(line::REPORT, s)?;
            }
            (seen, s) = (s + m, s + period);
            tell.slide(
                line::SHIFT,
                s,
                seen - s,
                BreslauerReason::Seen { s, cut, known: seen - s },
            )?;
        }
        Ok(Ending::NoRoom)
    }
}

reasons! {
    /// What this variant adds to Two-Way's reasons. `s` is the new window, whose first `known`
    /// symbols lie under text that has been seen.
    BreslauerReason {
        /// The search begins.
        BeginBreslauer,
        /// The window `past` the mismatch would contradict what was seen.
        RoundUp { s: usize, cut: usize, past: usize, known: usize },
        /// The right part matched, so the pattern moves by its period.
        Seen { s: usize, cut: usize, known: usize },
    }
}

impl Cue for BreslauerReason {
    fn point(self, _m: usize, cues: &mut Cues) {
        if let Self::Seen { .. } = self {
            cues.uses(periods::PERIOD.at(0));
        }
    }

    fn linger(self, m: usize, cues: &mut Cues) {
        match self {
            Self::BeginBreslauer => {}
            Self::RoundUp { s, cut, known, .. } | Self::Seen { s, cut, known } => {
                cut::show(cut, s, known, m, cues)
            }
        }
    }
}

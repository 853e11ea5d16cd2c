//! [`boyer_moore`](super::boyer_moore) with Galil's rule of 1979, which makes it linear.
//!
//! After a match the pattern slides by its period, so its first `m − period` symbols lie under text
//! that is known to equal them. The next scan stops short of those. Any mismatch forgets them.
//!
//! ```
//! # use needlework::{Algorithm, Searcher};
//! let detail = Searcher::new(Algorithm::BoyerMooreGalil, b"abab")?.detail(b"abababab");
//! assert_eq!(detail.windows, [0, 2, 4]);
//! # Ok::<(), needlework::Error>(())
//! ```

use super::boyer_moore::BoyerMoore;
use crate::run::prelude::*;
use crate::structures::last;
use crate::structures::scan::scan_leftward;
use crate::structures::shift::{self, Offer, Rule};
use crate::structures::strong_suffix;
use crate::structures::suffix;

pseudocode! {
    mod line {
        "s ← 0, known ← 0, period ← goodSuffix[0]" | "s ← 1, known ← 0, period ← goodSuffix[1]";
        "while s ≤ n − m" | "while s ≤ n − m + 1";
        "  j ← m − 1" | "  j ← m";
        "  while j ≥ known" | "  while j > known";
        TEST: "    if text[s + j] ≠ pattern[j]: break" | "    if text[s+j−1] ≠ pattern[j]: break";
        RETREAT: "    j ← j − 1";
        "  if j < known" | "  if j = known";
        REPORT: "    report s";
        PERIOD: "    s ← s + period, known ← m − period";
        "  else";
        BAD: "    a ← j − last[text[s + j]]" | "    a ← j − last[text[s+j−1]]";
        GOOD: "    b ← goodSuffix[j]";
        SHIFT: "    s ← s + max(a, b), known ← 0";
    }
}

const SEARCH: Phase = Phase::search(line::CODE, || GalilReason::BeginGalil.into())
    .with_ghosts(2)
    .with_variables(&[S, J_FALLING, KNOWN, shift::FIRST_OFFER, shift::SECOND_OFFER]);
const TEST: Test = Test { line: line::TEST, if_equal: line::RETREAT };

#[derive(Clone, Debug)]
pub(crate) struct Galil(BoyerMoore);

impl Method for Galil {
    const INFO: Info = Info {
        id: "boyer-moore-galil",
        name: "Boyer–Moore–Galil",
        phases: &[&last::BUILD, &suffix::BUILD, &strong_suffix::BUILD, &SEARCH],
        reports: &[&last::TABLE, &strong_suffix::TABLE],
        access: Access::Comparisons,
        graph: None,
        complexity: Complexity::new(["O(m)", "O(m)"], ["O(n)", "O(m)"]),
        bound: None,
        best: Case::new(ALL_B, ALL_A, Formula::N_OVER_M),
        // Each `b` of the text is one place further off than the period expects.
        worst: Case::new(
            B_IN_THE_MIDDLE,
            |m, at| at % (m / 2 + 2) == m / 2,
            Formula::new("3n", |n, _| 3 * n),
        ),
    };

    fn prepare<S: Symbol, P: Probe>(input: Input<S>, tell: &mut Narrator<P>) -> OrStop<Self> {
        BoyerMoore::prepare(input, tell).map(Self)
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
        let period = self.0.good_suffix.period();
        let [mut s, mut known] = tell.begin_or_resume(&SEARCH)?;
        while s + m <= n {
            tell.checkpoint([s, known])?;
            if let Some(j) = scan_leftward(input, s, known..m, TEST, tell)? {
                let offers = self.0.offers(j, input.text[s + j]);
                s = shift::choose([line::BAD, line::GOOD, line::SHIFT], s, offers, tell)?;
                known = 0;
            } else {
                tell.found(line::REPORT, s)?;
                known = m - period;
                s = Offer::new(Rule::Period { known }, period).follow(line::PERIOD, s, tell)?;
            }
        }
        Ok(Ending::NoRoom)
    }
}

reasons! {
    /// This search's own reasons. Those for its shifts are in [`shift`].
    GalilReason {
        /// The search begins.
        BeginGalil,
    }
}

impl Cue for GalilReason {}
